package study

import (
	"github.com/transferbeam/transferbeam/beam"
)

// TrussKind is the way in which strut and tie applies to a beam.
type TrussKind uint8

// The kinds.
const (
	NoTruss   TrussKind = iota // it is switched off, or the beam is restrained, or a cantilever that is no corbel
	SpanTruss                  // a simple span, whose sectional demands it may add to
	DeepTruss                  // a simple span under twice its height
	Corbel                     // a cantilever or an overhang that is short, or loaded within d of its support
)

// trussForces is what strut and tie needs to know of a height. Its forces include γn.
type trussForces struct {
	kind   TrussKind
	gammaN float64
	parts  [2][]beam.Part // that the left support carries, and the right

	// Scratch memory.
	spare   []beam.Part
	loads   []beam.Load
	factors corbelFactors

	md         float64
	nearest    float64 // the least distance from a column to a support
	face       float64 // from the axis of a corbel's support
	longestArm float64
	stockiness float64 // the weight of the truss for the span's own proportions
}

// trussKind classes a bay.
func (f *forces) trussKind(b *basis, y *bay) TrussKind {
	switch {
	case !b.strutAndTie, !beam.Downward(y.given):
		return NoTruss
	case f.isCorbel(y):
		return Corbel
	case f.deep:
		return DeepTruss
	case !y.pinned():
		return NoTruss
	default:
		return SpanTruss
	}
}

// findTrusses classes each bay, and divides its design loads between its supports if the truss can have any bearing.
func (f *forces) findTrusses(b *basis) {
	h := f.shape.H
	f.trussHasSay = false
	for i := range f.bays {
		y := &f.bays[i]
		t := &y.truss
		t.kind = f.trussKind(b, y)
		t.gammaN = b.trussGammaN()
		if t.kind == Corbel {
			t.gammaN = y.gammaN.full
		}
		t.face = f.face
		t.longestArm = beam.LongestArm(y.span.Reference(), h)
		t.stockiness = beam.Nearness(y.span.Reference() / h)
		t.nearest = f.nearestColumn(y)
		for end := range y.seats {
			for _, s := range y.seats[end] {
				t.nearest = min(t.nearest, s.arm())
			}
		}

		longestZ := min(t.longestArm, deepest(b, h))
		near := t.stockiness > 0 || t.nearest < beam.Slender*longestZ
		weighs := t.kind == Corbel || t.kind != NoTruss && near
		if weighs {
			f.sections[y.own()].truss = t
		}
		if weighs || b.trussFloors() {
			f.trussHasSay = true
			f.splitLoads(b, y)
		}
	}
}

// splitLoads fills in the parts and the moment of a bay's truss. Of a column over a support, it takes only what spills.
func (f *forces) splitLoads(b *basis, y *bay) {
	t := &y.truss
	further := b.trussGammaN() // that the design loads do not have yet
	if y.overhang() {
		f.splitOverhang(y, further)
		further = 1
	} else {
		f.splitSpan(y)
	}

	t.md *= further
	for end := range t.parts {
		t.parts[end] = y.seats[end].inTruss(t.parts[end])
		for i := range t.parts[end] {
			t.parts[end][i].Force *= further
		}
	}
}

// splitSpan gives each support the parts of the pattern that loads it most.
func (f *forces) splitSpan(y *bay) {
	t := &y.truss
	left, right := &y.patterns[0], &y.patterns[0]
	for i := range y.patterns {
		d := &y.patterns[i]
		if d.RLeft > left.RLeft {
			left = d
		}
		if d.RRight > right.RRight {
			right = d
		}
	}
	t.parts[0], t.parts[1] = left.SplitLoads(t.parts[0][:0], t.parts[1][:0])
	if right != left {
		t.spare, t.parts[1] = right.SplitLoads(t.spare[:0], t.parts[1][:0])
	}
	t.md = max(left.MLeft, right.MRight, f.sections[y.sagging].md)
}

// splitOverhang gives the root every load, each times its own γn or that of the truss, whichever is more.
// The moment is the overhang's own, whatever the other side of its support has.
func (f *forces) splitOverhang(y *bay, gammaN float64) {
	t := &y.truss
	t.factors = y.gammaN
	t.factors.least = max(t.factors.least, gammaN)
	design := Ultimate.factors(f.scenario)
	design.gammaN = &t.factors
	t.loads = y.appendLoads(t.loads[:0], &f.loading, design, true)
	d := y.span.Analyse(t.loads)
	t.parts[0], t.parts[1] = d.SplitLoads(t.parts[0][:0], t.parts[1][:0])
	t.md = max(d.MLeft, y.seats[0].moment())
}
