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
	Corbel                     // a cantilever loaded within d of its support
)

// trussForces is what strut and tie needs to know of a height. Its forces include γn.
type trussForces struct {
	kind   TrussKind
	gammaN float64
	parts  [2][]beam.Part // that the left support carries, and the right

	spare []beam.Part // scratch memory

	md         float64
	nearest    float64 // the least distance from a column to a support
	face       float64 // from the axis of a corbel's support
	longestArm float64
	stockiness float64 // the weight of the truss for the span's own proportions

	floors bool // it is the least that a reduced shear may leave for the stirrups
}

// deepForSections reports whether a height is beyond what the methods in use can design.
func deepForSections(b *basis, span beam.Span, h float64) bool {
	switch {
	case b.Continuous():
		return deepFrame(b, span, h)
	case !b.strutAndTie || span.Supports.RestrainedEnds() > 0:
		return span.Deep(h)
	case span.Supports == beam.Cantilever:
		return false // however short, it is a corbel
	default:
		return span.Length < h-slack
	}
}

// trussKind classes a beam. A corbel is judged by the greatest d that its height
// allows, so that no choice of bars can take it out of that class.
func (f *forces) trussKind(b *basis) TrussKind {
	h := f.shape.H
	switch {
	case !b.strutAndTie || f.continuous || f.span.Supports.RestrainedEnds() > 0:
		return NoTruss
	case f.span.Supports == beam.Simple && f.span.Deep(h):
		return DeepTruss
	case f.span.Supports == beam.Simple:
		return SpanTruss
	case f.span.Deep(h) || firstColumn(f.given)-f.face <= deepest(b, h):
		return Corbel
	default:
		return NoTruss
	}
}

// begin starts on the truss of a span or a bay, whose kind is known.
// It returns the further factor on that span's design loads, which is 1 but for a corbel.
func (t *trussForces) begin(b *basis, span beam.Span, f *forces) (gammaN float64) {
	t.face = f.face
	t.longestArm = beam.LongestArm(span.Reference(), f.shape.H)
	t.stockiness = beam.Nearness(span.Reference() / f.shape.H)
	t.floors = b.strutAndTie && b.ReduceShear
	t.parts[0] = t.parts[0][:0]
	t.parts[1] = t.parts[1][:0]

	t.gammaN = 1
	if b.strutAndTie {
		t.gammaN = max(1, b.GammaN)
	}
	if t.kind != Corbel {
		return 1
	}
	t.gammaN = max(t.gammaN, beam.CorbelGammaN)
	return t.gammaN
}

// findTruss divides the design loads of a span alone between its supports, if the truss can have any bearing.
func (f *forces) findTruss(b *basis) {
	t := &f.truss
	t.nearest = f.nearestColumn
	longestZ := min(t.longestArm, deepest(b, f.shape.H))
	near := t.stockiness > 0 || f.nearestColumn < beam.Slender*longestZ
	weighs := t.kind == Corbel || t.kind != NoTruss && near
	if weighs {
		f.sections[0].truss = t
	}
	f.trussHasSay = weighs || t.floors
	if f.trussHasSay {
		f.splitLoads()
	}
}

// splitLoads fills in the parts and the moment of the truss of a span alone.
func (f *forces) splitLoads() {
	t := &f.truss
	t.parts[0], t.parts[1] = f.ultimate.SplitLoads(t.parts[0][:0], t.parts[1][:0])
	t.md = 0
	for i := range f.sections {
		t.md = max(t.md, f.sections[i].md)
	}
	t.scale(t.gammaN / f.gammaN)
}

// scale applies as much of γn as the design loads do not have yet.
func (t *trussForces) scale(further float64) {
	t.md *= further
	for _, parts := range t.parts {
		for i := range parts {
			parts[i].Force *= further
		}
	}
}
