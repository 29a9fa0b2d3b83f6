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

	md         float64
	longestArm float64
	stockiness float64 // the weight of the truss for the span's own proportions

	weighs bool // some layout could give the truss a weight
	floors bool // it is the least that a reduced shear may leave for the stirrups
}

// deepForSections reports whether a height is beyond what the methods in use can design.
func deepForSections(b *basis, span beam.Span, h float64) bool {
	switch {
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
	case !b.strutAndTie || f.span.Supports.RestrainedEnds() > 0:
		return NoTruss
	case f.span.Supports == beam.Simple && f.span.Deep(h):
		return DeepTruss
	case f.span.Supports == beam.Simple:
		return SpanTruss
	case f.span.Deep(h) || f.firstColumn()-f.face <= deepest(b, h):
		return Corbel
	default:
		return NoTruss
	}
}

// findTruss divides the design loads between the supports, if the truss can have any bearing.
func (f *forces) findTruss(b *basis) {
	t := &f.truss
	h := f.shape.H
	t.longestArm = beam.LongestArm(f.span.Reference(), h)
	t.stockiness = beam.Nearness(f.span.Reference() / h)
	t.floors = b.strutAndTie && b.ReduceShear
	t.parts[0] = t.parts[0][:0]
	t.parts[1] = t.parts[1][:0]

	longestZ := min(t.longestArm, deepest(b, h))
	near := t.stockiness > 0 || f.nearestColumn < beam.Slender*longestZ
	t.weighs = t.kind == Corbel || t.kind != NoTruss && near
	if t.weighs || t.floors {
		f.splitLoads()
	}
}

// splitLoads fills in the parts of the truss and its moment.
func (f *forces) splitLoads() {
	t := &f.truss
	further := t.gammaN / f.gammaN // what the design loads do not have yet
	t.parts[0], t.parts[1] = f.ultimate.SplitLoads(t.parts[0][:0], t.parts[1][:0])
	for _, parts := range t.parts {
		for i := range parts {
			parts[i].Force *= further
		}
	}
	t.md = 0
	for i := range f.sections {
		t.md = max(t.md, further*f.sections[i].md)
	}
}
