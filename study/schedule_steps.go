package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// A propped or a fixed span is held to the steel cap at each section alone. Where the tension bars of
// its span and of its support would break the cap side by side, they are cut off in steps (18.3.2.3.1).

const (
	mostSteps     = 4   // of one section's bars; more would not be built
	stationCount  = 400 // intervals of the span, at whose ends the moment is read
	pastLastForce = 10  // diameters that a bar goes beyond the place where it carries nothing
)

// runsToPlace cuts off no bar if the cap allows that, and else takes the fewest steps that keep it.
func (loneSpan) runsToPlace(w *Whole) (runs []BarRun, uncutRatio float64) {
	web := w.basis.Bw * w.forces.shape.H

	// A section may pass the cap itself: if it fails, or if only its required steel is counted.
	room := w.basis.MaxSteelRatio * web
	for i := range w.Sections {
		layout := &w.Sections[i].Layout
		room = max(room, layout.Tension.Area()+layout.Compression.Area())
	}
	room *= 1 + slack

	uncut := mostSteel(w.Runs)
	if uncut <= room {
		return w.Runs, 0
	}
	for steps := 1; steps <= mostSteps; steps++ {
		runs = w.steppedRuns(steps)
		if mostSteel(runs) <= room {
			return runs, uncut / web
		}
	}
	return nil, uncut / web
}

// steppedRuns cuts off the tension bars of each section of a restrained span in some number of steps.
func (w *Whole) steppedRuns(steps int) (runs []BarRun) {
	span, support := &w.Sections[0], &w.Sections[1]
	bottom, top := w.throughBottom(), span.Layout.Compression.Bars
	runs = append(runs,
		w.endToEnd(bottom, false),
		w.endToEnd(support.Layout.Compression.Bars, false),
		w.endToEnd(top, true),
	)
	runs = w.appendSteps(runs, span, bottom, steps)
	for i := 1; i < len(w.Sections); i++ {
		runs = w.appendSteps(runs, &w.Sections[i], top, steps)
	}
	return runs
}

func (w *Whole) endToEnd(bars beam.Bars, top bool) BarRun {
	anchorage := fullAnchorage(w.basis, bars.Diameter, top)
	return BarRun{Bars: bars, Top: top, From: w.From - anchorage, To: w.To + anchorage}
}

// throughBottom is the span's bars that go on into a restrained end: a third of them or, if it hogs by more than
// half the span's moment, a quarter (18.3.2.4 b). They are enough for its tie, and for the compression counted there.
func (w *Whole) throughBottom() beam.Bars {
	span, support := &w.Sections[0], &w.Sections[1]
	all := span.Layout.Tension.Bars
	area := all.Area() / 4
	for i := 1; i < len(w.Sections); i++ {
		if w.Sections[i].Md <= span.Md/2 {
			area = max(area, all.Area()/3)
		}
		area = max(area, w.Reactions[i-1].Anchorage.Tie/w.basis.materials.Steel.Fyd)
	}
	area = max(area, span.Minimum.As, support.Layout.Compression.Area())
	return someOf(all, area)
}

// someOf is the fewest of some bars that give an area: at least two, and at most all.
func someOf(all beam.Bars, area float64) beam.Bars {
	count := int(math.Ceil(float64(all.Count)*area/all.Area() - slack))
	return beam.Bars{Count: min(max(2, count), all.Count), Diameter: all.Diameter}
}

// appendSteps shares out the tension bars of a section, beyond those that run through its face already.
// Each run holds the bars of the longer ones too.
func (w *Whole) appendSteps(runs []BarRun, s *Section, through beam.Bars, steps int) []BarRun {
	all := s.Layout.Tension.Bars
	var kept int
	if through.Diameter == all.Diameter {
		kept = min(through.Count, all.Count)
	}
	least := someOf(all, s.Minimum.As).Count
	for left := steps; kept < all.Count; left-- {
		count := max(least, kept+(all.Count-kept+left-1)/left)
		runs = append(runs, w.stepRun(s, kept, count))
		kept = count
	}
	return runs
}

// stepRun is how far a section needs more than some of its bars, up to a count.
//
// Each bar takes an equal strip of the section's Md, so the bars that were added for stiffness or against cracks
// go as far as the rest. A bar's force grows evenly over its anchorage, from where it stops.
func (w *Whole) stepRun(s *Section, kept, count int) BarRun {
	all := s.Layout.Tension.Bars
	anchorage := fullAnchorage(w.basis, all.Diameter, s.Hogging)
	run := BarRun{Bars: beam.Bars{Count: count, Diameter: all.Diameter}, Top: s.Hogging, From: s.At, To: s.At}
	anchor := func(from, to, length float64) {
		run.From = min(run.From, max(from, w.From)-length)
		run.To = max(run.To, min(to, w.To)+length)
	}
	anchor(s.At, s.At, anchorage)
	if !s.Hogging && w.forces.span.Supports == beam.Propped { // they are the tie of its pin (18.3.2.4)
		anchor(w.To, w.To, anchorage)
	}

	// One interval more covers whatever lies between two stations.
	interval := (w.To - w.From) / stationCount
	shift := w.greatestShift(s) + interval
	for i := range stationCount + 1 {
		x := w.From + interval*float64(i)
		needed := float64(all.Count) * w.shareOfMoment(s, x)
		if needed > float64(kept) {
			usage := min(1, (needed-float64(kept))/float64(count-kept))
			anchor(x-shift, x+shift, max(usage*anchorage, pastLastForce*all.Diameter))
		}
	}
	return run
}

// shareOfMoment is the moment that a section's tension bars take at x, over their own Md.
func (w *Whole) shareOfMoment(s *Section, x float64) float64 {
	y := &w.forces.bays[0]
	moment := y.patterns[0].Moment(x)
	if s.Hogging {
		end := int(s.Place - LeftSupport)
		peak := w.Sections[0].At
		if s.BothEnds && (x > peak) != (end == 1) { // that is the other end's
			return 0
		}
		moment = -moment
		if y.seats[end].over(y.fromEnd(end, x)) {
			moment = max(moment, y.seats[end].moment())
		}
	}
	if moment <= 0 {
		return 0
	}
	return moment / max(s.Md, moment)
}

// greatestShift is aℓ of the stretch that has most (17.4.2.2 c), at the depth of a section.
func (w *Whole) greatestShift(s *Section) (shift float64) {
	f, e := w.forces, &w.evaluation
	for i := range f.shearSpans {
		shift = max(shift, zone(w.basis, f, &f.shearSpans[i], e.sections, &e.web).Shear.Shift)
	}
	return shift * s.Section.D / e.web.D
}
