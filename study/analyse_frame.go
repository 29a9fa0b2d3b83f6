package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// frame is a continuous beam: a main span with a neighbour, an overhang or framed columns.
// Places are from the left support of the main span, but for those within a bay.
type frame struct {
	bays    []bay     // from left to right
	springs []float64 // at each support, over the modulus
	inertia float64   // of the gross section, which all the bays share

	cases []serviceCase // under the quasi-permanent combination, for each pattern of live load
	early serviceCase   // before the walls

	solver   beam.Continuous // scratch memory
	lines    []beam.Line
	frequent serviceCase
}

// none stands for an index where there is no section.
const none = -1

// bay is a span or an overhang. Places within it run from its left end or, in an overhang, from its root.
type bay struct {
	place    Place
	from, to float64
	span     beam.Span
	leftward bool // its places run from right to left

	sagging int    // the index of its own section
	hogging [2]int // the indices of the sections at its start and its end
	support int    // the index of the support at its start

	given    []beam.Load // characteristic, but for the uniform load and the self weight
	gammaN   float64     // the further factor on its design loads
	states   []state
	patterns []beam.Diagram // the design forces that make up its envelope
	truss    trussForces
}

func (y *bay) overhang() bool { return y.span.Supports == beam.Cantilever }

// within turns a place on the beam into one within the bay.
func (y *bay) within(x float64) float64 {
	if y.leftward {
		return y.to - x
	}
	return x - y.from
}

// onBeam turns a place within the bay into one on the beam.
func (y *bay) onBeam(x float64) float64 {
	if y.leftward {
		return y.to - x
	}
	return y.from + x
}

// own is the section that carries the bay's loads: its span's, or an overhang's root.
func (y *bay) own() int {
	if y.overhang() {
		return y.hogging[0]
	}
	return y.sagging
}

// deepFrame reports whether some bay is too short for its height (22.4.1). An
// overhang counts only if it carries a column, and with the truss it is then a corbel.
func deepFrame(b *basis, span beam.Span, h float64) bool {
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
func (f *forces) layOut(b *basis) {
	fr, length := &f.frame, f.span.Length
	fr.inertia, _ = f.shape.Gross()
	fr.bays = fr.bays[:0]
	fr.springs = fr.springs[:0]
	f.sections = f.sections[:0]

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
		fr.addBay(LeftSpan, -b.LeftSpan, 0, own, [2]int{none, left})
	case b.LeftOverhang > 0:
		fr.addBay(LeftOverhang, -b.LeftOverhang, 0, none, [2]int{left, none})
	}
	fr.springs = append(fr.springs, b.SupportSpring())
	fr.addBay(MainSpan, 0, length, main, [2]int{left, right})
	fr.springs = append(fr.springs, b.SupportSpring())
	switch {
	case b.RightSpan > 0:
		own := f.addSagging(b, RightSpan, f.neighbourShape(b, b.RightSpan))
		fr.addBay(RightSpan, length, length+b.RightSpan, own, [2]int{right, none})
		fr.springs = append(fr.springs, 0)
	case b.RightOverhang > 0:
		fr.addBay(RightOverhang, length, length+b.RightOverhang, none, [2]int{right, none})
	}

	for i := range fr.bays {
		f.shareLoads(&fr.bays[i])
		f.classBay(b, &fr.bays[i])
	}
}

func (f *forces) addSagging(b *basis, place Place, shape beam.Shape) int {
	f.sections = append(f.sections, section{place: place, shape: shape, minimum: b.materials.Minimum(&shape)})
	return len(f.sections) - 1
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

// addBay starts at the last support so far, or at the first if it is a left overhang.
// It keeps the memory of an old bay.
func (fr *frame) addBay(place Place, from, to float64, sagging int, hogging [2]int) {
	if len(fr.bays) == cap(fr.bays) {
		fr.bays = append(fr.bays, bay{})
	} else {
		fr.bays = fr.bays[:len(fr.bays)+1]
	}
	y := &fr.bays[len(fr.bays)-1]
	y.place = place
	y.from, y.to = from, to
	y.span = beam.Span{Length: to - from}
	if sagging == none {
		y.span.Supports = beam.Cantilever
	}
	y.leftward = place == LeftOverhang
	y.sagging = sagging
	y.hogging = hogging
	y.support = max(0, len(fr.springs)-1)
}

// carries reports whether a point load at x is the bay's. One over a support of the main span is the main span's.
func (y *bay) carries(x float64) bool {
	switch y.place {
	case MainSpan:
		return x >= y.from && x <= y.to
	case LeftSpan, LeftOverhang:
		return x < y.to
	default:
		return x > y.from
	}
}

// shareLoads gives a bay its part of the loads.
func (f *forces) shareLoads(y *bay) {
	y.given = y.given[:0]
	for _, load := range f.given {
		from, to := max(load.From, y.from), min(load.To, y.to)
		switch {
		case load.Point() && y.carries(load.From):
			y.given = append(y.given, beam.PointLoad(load.Value, max(0, y.within(load.From))))
		case !load.Point() && from < to:
			start, end := y.within(from), y.within(to)
			y.given = append(y.given, beam.Load{Value: load.Value, From: min(start, end), To: max(start, end)})
		}
	}
}

// classBay finds whether an overhang is a corbel, and starts on its truss.
func (f *forces) classBay(b *basis, y *bay) {
	t := &y.truss
	first := firstColumn(y.given)
	short := y.span.Deep(f.shape.H) && first < math.MaxFloat32
	t.kind = NoTruss
	if b.strutAndTie && y.overhang() && (short || first-f.face <= deepest(b, f.shape.H)) {
		t.kind = Corbel
		f.sections[y.own()].truss = t
	}
	y.gammaN = t.begin(b, y.span, f)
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
func (fr *frame) unload() {
	fr.solver.Bays = resized(fr.solver.Bays, len(fr.bays))
	for i := range fr.bays {
		fr.solver.Bays[i] = beam.Bay{Length: fr.bays[i].span.Length, Overhang: fr.bays[i].overhang()}
	}
}

// appendLoads adds a bay's factored loads, with or without its columns.
func (y *bay) appendLoads(loads []beam.Load, l *loading, f factors, columns bool) []beam.Load {
	for _, load := range y.given {
		if columns || !load.Point() {
			load.Value *= f.applied
			loads = append(loads, load)
		}
	}
	return append(loads, beam.Load{Value: l.uniform(f), To: y.span.Length})
}

// permanent are the least loads that there always are: no live load, and no factor.
func permanent(s *scenarios.Scenario) factors { return factors{applied: 1 - s.LiveShare, weight: 1} }
