package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// strategy is all that differs between a span alone and a frame. A scenario has one, chosen once.
//
// The two are kept apart on purpose. A lone span has one pattern of load and a closed form for its deflection, so its
// search for bars is exact. A frame has an envelope, and is solved again for each layout, so its search is local.
// Everything else takes the bays, sections and bearings that a strategy lists, and never asks which it was.
type strategy interface {
	analysis
	deflection
	barSearch
	description
}

// analysis fills in the forces of one height. Its steps are called in this order.
type analysis interface {
	// tooDeep reports whether a height is beyond the methods in use. No other step is then asked for a design.
	tooDeep(b *basis, span beam.Span, h float64) bool

	// layOut lists the bays from left to right, and the critical sections, the main span's first.
	layOut(b *basis, f *forces)

	// findMoments gives each bay its patterns of design load, and each section its design moment.
	findMoments(b *basis, f *forces)

	// finish lists the bearings, and finds the moments in service and whatever deflection needs.
	finish(b *basis, f *forces)

	// appendRuns adds the bars of laid sections, each group with where it stops.
	appendRuns(runs []BarRun, b *basis, f *forces, laid []Bending) []BarRun
}

// description tells of a beam that is sized already. No search waits for it.
type description interface {
	// method is Result.Method.
	method(s *scenarios.Scenario) Method

	// findLeastReactions completes the bearings.
	findLeastReactions(f *forces)

	// describeParts lists the Sections and the Bays of an evaluated Whole.
	describeParts(w *Whole, r *Result)

	// runsToPlace gives the runs of Whole.Schedule, and its UncutRatio.
	runsToPlace(w *Whole) (runs []BarRun, uncutRatio float64)

	// working is the part of Result.Working that only this strategy has.
	working(f *forces) Working

	// diagram is Result.Diagram.
	diagram(r *Result, c Combination) beam.Diagram
}

// deflection evaluates what depends on all the sections together. Like evaluate, it must be pure.
type deflection interface {
	// checkWhole records those checks, on an evaluation whose sections are laid.
	checkWhole(b *basis, f *forces, e *evaluation)

	// complete sets all of e.service, checked or not.
	complete(b *basis, f *forces, e *evaluation)

	// deflectionAt is the range of the long-term deflection at x, on a complete evaluation. Downward is positive.
	deflectionAt(b *basis, f *forces, e *evaluation, x float64) (least, most float64)
}

// barSearch finds bars for the search's current height. A design lasts until the next is asked for.
type barSearch interface {
	// firstStep is where a search over heights may begin: every step below it fails.
	firstStep(w *search) int

	// excludesMoments reports whether no layout could resist the design moments, which are all that is analysed yet.
	excludesMoments(w *search) bool

	// lightest returns a design that passes, or nil. It is the lightest of all only if the strategy says so.
	lightest(w *search) *design

	// lightestOfSize is lightest for one size of bar, among the designs that are lighter than some steel.
	// It is for a height at which some design passes, and for a beam with bars left to design.
	lightestOfSize(w *search, bar float64, most steel) *design

	// closestSound returns the sound design that does best in service, or nil if none is sound.
	closestSound(w *search) *design

	// leastInService is a lower bound on the utilization in service of laid bars. It may be 0.
	leastInService(b *basis, f *forces, laid []Bending) float64
}

// The strategies. Their methods stand in the files of each step.
type (
	loneSpan       struct{} // simple, propped, fixed or a cantilever
	continuousBeam struct{} // with a neighbouring span, an overhang or framed columns
)

func strategyOf(s *scenarios.Scenario) strategy {
	if s.Continuous() {
		return continuousBeam{}
	}
	return loneSpan{}
}
