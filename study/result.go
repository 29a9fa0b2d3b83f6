package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Status is the outcome for one beam.
type Status string

// The outcomes.
const (
	OK         Status = "ok"
	Fails      Status = "fails"       // the given height fails a check, or a proviso fails it under Strict
	NoSolution Status = "no_solution" // no height up to MaxHeight passes
	DeepBeam   Status = "deep_beam"   // it is, or would have to be, a deep beam
)

// Result is a sized or checked beam. It shares no memory with the scenario that it came from.
type Result struct {
	Scenario scenarios.Scenario
	Status   Status
	Height   float64 // found or given; 0 if the search found none

	// Governs is the reason for the answer. Reason is that check in numbers, at
	// ReasonHeight: the step below a height that was found, the last height of a
	// search that found none, or the height itself if it was given or is the cheapest.
	// Designed stirrups are cut to need, so here they count against the most that could be built.
	Governs      Rule
	Reason       Check
	ReasonHeight float64

	// Design is set only if Designed reports true.
	Design
	Quantities Quantities

	warnings warnings
	working  Working
	bars     keptBars

	ofLightest      Quantities // of the lightest layout, if the design has thicker bars; else zero
	lightestUnknown bool       // the search had no need to find that layout
}

// keptBars are the bars of each critical section, in the order of the analysis, which gives their places and faces.
// The usual number stay inline, so that sizing allocates nothing.
type keptBars struct {
	inline [5]sectionBars
	more   []sectionBars
}

// keep takes the sections in turn.
func (k *keptBars) keep(i int, bars sectionBars) {
	if i < len(k.inline) {
		k.inline[i] = bars
		return
	}
	k.more = append(k.more, bars)
}

func (k *keptBars) at(i int) sectionBars {
	if i < len(k.inline) {
		return k.inline[i]
	}
	return k.more[i-len(k.inline)]
}

// describe fills in the design that was chosen, with its warnings and quantities.
func (r *Result) describe(b *basis, f *forces, e *evaluation) {
	details := complete(b, f, e)
	warnings := findWarnings(b, f, e, &details)
	r.adopt(b, f, e, &details, &warnings)
	if b.Strict && r.HasProviso() {
		r.Status = Fails
	}
}

// adopt puts a complete evaluation in the place of any design that r had.
func (r *Result) adopt(b *basis, f *forces, e *evaluation, d *Details, w *warnings) {
	r.Details = *d
	r.warnings = *w
	r.Quantities = measure(b, f, e)

	r.Span = f.span
	r.SelfWeight = f.selfWeight
	r.gammaN = f.bays[f.bayOf(MainSpan)].gammaN
	r.GammaN = r.gammaN.greatest(f.given)
	r.Web = e.web
	r.Service = e.service
	r.verdict = e.verdict
	r.verdict.byRule[ruleIndex[StirrupArea]] = e.web.Check() // of the stirrups adopted, unlike checkStirrups
	main := f.carryingBay().own()
	r.Main = e.sections[main]
	r.MainPlace = f.sections[main].place
	r.Support = Bending{}
	r.bars.more = nil
	for i := range f.sections {
		s, laid := &f.sections[i], &e.sections[i]
		r.bars.keep(i, laid.bars())
		hogsMost := !r.Restrained() || s.md > r.Support.Md*(1+slack)
		if s.atSupport && hogsMost {
			r.Support = *laid
			r.SupportPlace = s.place
		}
	}

	r.working = b.strategy.working(f)
	r.working.Materials = b.materials
	r.working.Cover = b.cover
	r.working.Theta = b.theta
	r.working.MainAt = f.sections[main].at
}

// Working holds the numbers behind a Design that it does not hold itself, for a calculation sheet.
type Working struct {
	Materials beam.Materials
	Cover     float64
	Theta     float64 // of the struts, in degrees

	MainAt float64 // the place of the Main section

	// The rest is of a span alone. Whole describes a continuous beam.
	RLeft, RRight float64 // design reactions
	MLeft, MRight float64 // design end moments, positive when they hog
	Sag, SagAt    float64 // the peak of the quasi-permanent elastic line, times EI, and its place
}

// Working returns the numbers with which a designed beam was evaluated.
func (r *Result) Working() Working { return r.working }

// Designed reports whether there is a section to describe, adequate or not.
func (r *Result) Designed() bool { return r != nil && (r.Status == OK || r.Status == Fails) }

// Headroom is the clear height under the beam. It reports false if there is no beam, or no FloorHeight.
func (r *Result) Headroom() (headroom float64, known bool) {
	if r.Height == 0 || r.Scenario.FloorHeight == 0 {
		return 0, false
	}
	return r.Scenario.HeadroomAt(r.Height), true
}

// Fits reports whether the beam is adequate and leaves MinHeadroom, if that is asked for.
// The headroom never changes the height or the Status.
func (r *Result) Fits() bool { return r.Status == OK && r.Scenario.LeavesHeadroom(r.Height) }

// reanalyse returns the basis and the forces of a designed beam, or nil for any other.
func (r *Result) reanalyse() (*basis, *forces) {
	b, f := new(basis), new(forces)
	if !r.Designed() || b.prepare(&r.Scenario) != nil {
		return nil, nil
	}
	analyse(b, r.Height, f)
	return b, f
}
