package study

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// frame is a continuous beam: a main span with a neighbour, an overhang or framed columns.
// Places are from the left support of the main span, but for those within a bay.
type frame struct {
	shift   float64   // of the tension diagram, at most
	springs []float64 // at each support, over the modulus
	inertia float64   // of the gross section, which all the bays share

	cases []serviceCase // under the quasi-permanent combination, for each pattern of live load
	early serviceCase   // before the walls

	solver   beam.Continuous // scratch memory
	lines    []beam.Line
	frequent serviceCase
}

// tooDeep reports whether some bay is too short for its height (22.4.1). An
// overhang counts only if it carries a column, and with the truss it is then a corbel.
func (continuousBeam) tooDeep(b *basis, span beam.Span, h float64) bool {
	for _, length := range [...]float64{span.Length, b.LeftSpan, b.RightSpan} {
		held := beam.Span{Length: length, Supports: beam.Propped}
		if length > 0 && held.Deep(h) {
			return true
		}
	}
	if b.strutAndTie {
		return false
	}
	var memory [4]beam.Load
	for _, load := range b.AppendLoads(memory[:0], span) {
		left := load.From < 0 && b.LeftOverhang > 0 && b.LeftOverhang < h-slack
		right := load.From > span.Length && b.RightOverhang > 0 && b.RightOverhang < h-slack
		if load.Point() && (left || right) {
			return true
		}
	}
	return false
}

// layOut lists the bays, the supports and the critical sections, with no forces yet.
func (continuousBeam) layOut(b *basis, f *forces) {
	fr, length := &f.frame, f.span.Length
	fr.inertia, _ = f.shape.Gross()
	fr.springs = fr.springs[:0]

	main := f.addSagging(b, MainSpan, f.shape)
	left, right := none, none
	if b.HogsLeft() {
		left = f.addHogging(b, LeftSupport, 0)
	}
	if b.HogsRight() {
		right = f.addHogging(b, RightSupport, length)
	}

	switch {
	case b.LeftSpan > 0:
		own := f.addSagging(b, LeftSpan, f.neighbourShape(b, b.LeftSpan))
		fr.springs = append(fr.springs, 0)
		f.addFrameBay(LeftSpan, -b.LeftSpan, 0, own, [2]int{none, left})
	case b.LeftOverhang > 0:
		f.addFrameBay(LeftOverhang, -b.LeftOverhang, 0, none, [2]int{left, none})
	}
	fr.springs = append(fr.springs, b.SupportSpring())
	f.addFrameBay(MainSpan, 0, length, main, [2]int{left, right})
	fr.springs = append(fr.springs, b.SupportSpring())
	switch {
	case b.RightSpan > 0:
		own := f.addSagging(b, RightSpan, f.neighbourShape(b, b.RightSpan))
		f.addFrameBay(RightSpan, length, length+b.RightSpan, own, [2]int{right, none})
		fr.springs = append(fr.springs, 0)
	case b.RightOverhang > 0:
		f.addFrameBay(RightOverhang, length, length+b.RightOverhang, none, [2]int{right, none})
	}
}

func (continuousBeam) finish(b *basis, f *forces) {
	f.findReach(b)
	f.findFrameBearings(b)
	f.findServiceCases()
}

// findLeastReactions has nothing to add: the bearings of a frame have theirs.
func (continuousBeam) findLeastReactions(*forces) {}

// working is empty: Whole has the forces of a frame.
func (continuousBeam) working(*forces) Working { return Working{} }

func (continuousBeam) diagram(r *Result, c Combination) beam.Diagram {
	_, f := r.reanalyse()
	if f == nil {
		return beam.Diagram{}
	}
	f.solveCase(&f.frame.frequent, c.factors(f.scenario), 0)
	return f.frame.lines[f.bayOf(MainSpan)].Diagram
}

// addFrameBay starts at the last support so far, or at the first if it is a left overhang.
func (f *forces) addFrameBay(place Place, from, to float64, sagging int, hogging [2]int) {
	y := f.addBay(place, from, to, sagging, hogging)
	y.support = max(0, len(f.frame.springs)-1)
}

func (f *forces) addHogging(b *basis, place Place, at float64) int {
	f.sections = append(f.sections, f.hoggingSection(b))
	s := &f.sections[len(f.sections)-1]
	s.place = place
	s.at = at
	return len(f.sections) - 1
}

// neighbourShape is the section of a neighbouring span, which if it is short can use less of the flange.
func (f *forces) neighbourShape(b *basis, length float64) beam.Shape {
	shape := b.ShapeAt(beam.Span{Length: length, Supports: beam.Propped}, f.shape.H)
	shape.Bf = min(shape.Bf, f.shape.Bf)
	return shape
}

// solve finds the elastic forces of the gross section, under the loads that the solver has.
func (fr *frame) solve() []beam.Line {
	fr.solver.Springs = resized(fr.solver.Springs, len(fr.springs))
	for i, spring := range fr.springs {
		fr.solver.Springs[i] = spring / fr.inertia // the bays have a flexibility of 1
	}
	fr.lines = fr.solver.Solve(fr.lines)
	return fr.lines
}

// unload gives the solver the bays, with no loads.
func (f *forces) unload() {
	fr := &f.frame
	fr.solver.Bays = resized(fr.solver.Bays, len(f.bays))
	for i := range f.bays {
		fr.solver.Bays[i] = beam.Bay{Length: f.bays[i].span.Length, Overhang: f.bays[i].overhang()}
	}
}

// symmetric reports whether the beam and its loads are the same seen from either side.
func (f *forces) symmetric() bool {
	same := func(a, b float64) bool { return math.Abs(a-b) <= slack }
	for i := range f.bays {
		y, mirror := &f.bays[i], &f.bays[len(f.bays)-1-i]
		if !same(y.span.Length, mirror.span.Length) || y.overhang() != mirror.overhang() {
			return false
		}
	}
	for _, load := range f.given {
		mirrors := func(other beam.Load) bool {
			return same(load.Value, other.Value) &&
				same(load.From, f.span.Length-other.To) && same(load.To, f.span.Length-other.From)
		}
		if !slices.ContainsFunc(f.given, mirrors) {
			return false
		}
	}
	return true
}
