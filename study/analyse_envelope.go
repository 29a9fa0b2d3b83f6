package study

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// For strength, each bay of a frame is either fully factored or at its least, and either has its columns
// or does not have them yet. The envelope is the worst of every combination of those states. A bay feels the
// others only through the moments at its ends, so the extremes of those, from each side, give all its patterns.

// state is one way in which a bay may be loaded, with what that alone does to the whole frame.
type state struct {
	loads   []beam.Load
	free    beam.Diagram // the bay as if it stood alone
	effects []effect     // on each bay
}

// effect is the forces at the start and at the end of a bay. Moments are positive when they hog.
type effect struct{ moment, reaction [2]float64 }

func (continuousBeam) findMoments(b *basis, f *forces) {
	for i := range f.bays {
		f.findStates(i)
	}
	for i := range f.bays {
		y := &f.bays[i]
		f.findPatterns(i)
		for j := range y.patterns {
			f.noteMoments(y, &y.patterns[j])
		}
		if fixed, applies := f.withInnerSupportsFixed(b, y); applies {
			f.noteSagging(y, &fixed)
		}
	}
}

// findStates solves the frame with bay i alone loaded, in each of its states. The first is the heaviest.
func (f *forces) findStates(i int) {
	fr := &f.frame
	y := &f.bays[i]
	full := y.ultimate(f.scenario)
	count := 2
	if slices.ContainsFunc(y.given, beam.Load.Point) {
		count = 4
	}

	y.states = grown(y.states, count)
	f.unload()
	for j := range y.states {
		st := &y.states[j]
		factors := [2]factors{full, permanent(f.scenario)}[j%2]
		st.loads = y.appendLoads(st.loads[:0], &f.loading, factors, j < 2)
		st.free = y.span.Analyse(st.loads)

		fr.solver.Bays[i].Loads = st.loads
		st.effects = resized(st.effects, len(f.bays))
		lines := fr.solve()
		for k := range lines {
			st.effects[k].moment = [2]float64{lines[k].MLeft, lines[k].MRight}
			st.effects[k].reaction = [2]float64{lines[k].RLeft, lines[k].RRight}
		}
	}
}

// findPatterns combines each state of bay i with the extremes of what the bays on each side do to it.
func (f *forces) findPatterns(i int) {
	y := &f.bays[i]
	y.patterns = y.patterns[:0]
	if y.overhang() { // nothing reaches it
		for j := range y.states {
			y.patterns = append(y.patterns, y.states[j].free)
		}
		return
	}

	fromLeft, lefts := extremeMoments(f.bays[:i], i, 0)
	fromRight, rights := extremeMoments(f.bays[i+1:], i, 1)
	for j := range y.states {
		own := y.states[j].effects[i].moment
		for _, left := range fromLeft[:lefts] {
			for _, right := range fromRight[:rights] {
				y.patterns = append(y.patterns, y.states[j].free)
				y.patterns[len(y.patterns)-1].Hold(own[0]+left[0]+right[0], own[1]+left[1]+right[1])
			}
		}
	}
}

// extremeMoments returns the end moments that some bays, all beyond one end of bay
// i, give it when they hog that end least and when they hog it most. With no bays they are one.
func extremeMoments(others []bay, i, end int) (moments [2][2]float64, count int) {
	if len(others) == 0 {
		return moments, 1
	}
	for j := range others {
		states := others[j].states
		least, most := states[0].effects[i].moment, states[0].effects[i].moment
		for k := range states {
			moment := states[k].effects[i].moment
			if moment[end] < least[end] {
				least = moment
			}
			if moment[end] > most[end] {
				most = moment
			}
		}
		for side := range 2 {
			moments[0][side] += least[side]
			moments[1][side] += most[side]
		}
	}
	return moments, 2
}

// noteMoments raises the design moments of a bay's sections to those of a pattern.
func (f *forces) noteMoments(y *bay, d *beam.Diagram) {
	for end, moment := range [2]float64{d.MLeft, d.MRight} {
		if i := y.hogging[end]; i != none && moment > f.sections[i].md {
			f.sections[i].md = moment
		}
	}
	if !y.overhang() {
		f.noteSagging(y, d)
	}
}

func (f *forces) noteSagging(y *bay, d *beam.Diagram) {
	s := &f.sections[y.sagging]
	if moment, x := d.PeakSagging(); moment >= s.md {
		s.md = moment
		s.at = y.onBeam(x)
	}
}

// withInnerSupportsFixed is a fully loaded span, fixed wherever it meets another
// span on a pin. Its sagging is the least that the span may be designed for (14.6.6.1 a).
func (f *forces) withInnerSupportsFixed(b *basis, y *bay) (d beam.Diagram, applies bool) {
	left := y.place == RightSpan || y.place == MainSpan && b.LeftSpan > 0
	right := y.place == LeftSpan || y.place == MainSpan && b.RightSpan > 0
	if b.Supports == beam.Framed || !left && !right {
		return d, false
	}
	fixed := beam.Span{Length: y.span.Length, Supports: beam.Fixed, Fixity: 1}.Analyse(y.states[0].loads)

	// Freeing one end of a fixed span carries half of its moment over to the other.
	d = y.states[0].free
	switch {
	case left && right:
		d.Hold(fixed.MLeft, fixed.MRight)
	case left:
		d.Hold(fixed.MLeft+fixed.MRight/2, 0)
	default:
		d.Hold(0, fixed.MRight+fixed.MLeft/2)
	}
	return d, true
}

// findReach finds the stretch over which each section's bars are in tension: where the
// envelope has its sign, and beyond that by the shift of the tension diagram, which is at most d.
func (f *forces) findReach(b *basis) {
	for i := range f.sections {
		f.sections[i].from = f.sections[i].at
		f.sections[i].to = f.sections[i].at
	}
	for i := range f.bays {
		y := &f.bays[i]
		for end := range y.seats {
			for _, s := range y.seats[end] {
				edge := y.onBeam(y.fromEnd(end, s.Reach))
				f.sections[y.sectionOver(end)].reach(edge, edge)
			}
		}
		if y.overhang() {
			f.sections[y.own()].reach(y.from, y.to)
			continue
		}
		for j := range y.patterns {
			if !f.reachedAlready(y, &y.patterns[j]) {
				f.noteReach(y, &y.patterns[j])
			}
		}
		if fixed, applies := f.withInnerSupportsFixed(b, y); applies {
			from, to := fixed.Sagging()
			f.sections[y.sagging].reach(y.onBeam(from), y.onBeam(to))
		}

		// All the bottom bars reach an end support, whose tie they are (18.3.2.4).
		if i == 0 {
			f.sections[y.sagging].reach(y.from, y.from)
		}
		if i == len(f.bays)-1 {
			f.sections[y.sagging].reach(y.to, y.to)
		}
	}
	f.frame.shift = deepest(b, f.shape.H)
}

// reachedAlready reports whether a pattern sags only within the reach of its span's section, and hogs
// only within those of the sections at the ends. Its moment is concave, so four places tell.
func (f *forces) reachedAlready(y *bay, d *beam.Diagram) bool {
	span := &f.sections[y.sagging]
	outerLeft, outerRight := y.within(span.from), y.within(span.to)
	innerLeft, innerRight := outerLeft, outerRight
	if i := y.hogging[0]; i != none {
		innerLeft = y.within(f.sections[i].to)
	}
	if i := y.hogging[1]; i != none {
		innerRight = y.within(f.sections[i].from)
	}
	nested := outerLeft <= innerLeft && innerLeft < innerRight && innerRight <= outerRight
	if !nested || !d.Downward() {
		return false
	}
	sagsBetween := d.Moment(innerLeft) > -slack && d.Moment(innerRight) > -slack
	return sagsBetween && (outerLeft < slack || d.Moment(outerLeft) < 0) &&
		(outerRight > d.Length-slack || d.Moment(outerRight) < 0)
}

func (f *forces) noteReach(y *bay, d *beam.Diagram) {
	from, to := d.Sagging()
	if from < to {
		f.sections[y.sagging].reach(y.onBeam(from), y.onBeam(to))
	}
	if i := y.hogging[0]; i != none && d.MLeft > slack {
		f.sections[i].reach(y.from, y.onBeam(from))
	}
	if i := y.hogging[1]; i != none && d.MRight > slack {
		f.sections[i].reach(y.onBeam(to), y.to)
	}
}

// reach extends the stretch in which a section's bars are in tension.
func (s *section) reach(from, to float64) {
	s.from = math.Min(s.from, from)
	s.to = math.Max(s.to, to)
}

// grown returns a slice of length n that keeps the old elements, and so the memory that they hold.
func grown[T any](s []T, n int) []T {
	s = s[:cap(s)]
	for len(s) < n {
		var zero T
		s = append(s, zero)
	}
	return s[:n]
}
