package beam

import "cmp"

// Supports says how the ends of a span are held.
type Supports uint8

// The support conditions. The left end is the restrained one of a propped span,
// and the root of a cantilever.
const (
	Simple Supports = iota
	Propped
	Fixed
	Cantilever
	Framed // built into columns. As a Span alone it is Fixed, with the Fixity that they give
)

// RestrainedEnds counts the ends that hog beside a sagging span: none for a cantilever.
func (s Supports) RestrainedEnds() int {
	switch s {
	case Propped:
		return 1
	case Fixed, Framed:
		return 2
	default:
		return 0
	}
}

// Span is the static scheme of a beam.
type Span struct {
	Length   float64
	Supports Supports
	Leftward bool    // a cantilever points left, and so meets a clockwise couple the other way round
	Fixity   float64 // share of its fully fixed moment that a restrained end takes
}

// Validate refuses a span, or loads on it, that Analyse cannot describe.
func (s Span) Validate(loads []Load) error {
	err := cmp.Or(
		within("Length", s.Length, 1, 1000*M),
		within("Supports", float64(s.Supports), 0, float64(Framed)),
		within("Fixity", s.Fixity, 0, 1),
	)
	for _, l := range loads {
		err = cmp.Or(err, l.validate(s.Length))
	}
	return err
}

// Reference is the length that slenderness and deflection limits refer to: twice a cantilever's (table 13.3).
func (s Span) Reference() float64 {
	if s.Supports == Cantilever {
		return 2 * s.Length
	}
	return s.Length
}

// Deep reports whether a beam of height h is a deep beam, to which none of
// these formulas apply (22.4.1).
func (s Span) Deep(h float64) bool {
	least := 2.0 // span over height
	if s.Supports.RestrainedEnds() > 0 {
		least = 3
	}
	return s.Reference() < least*h-slack
}

// The coefficients of lateral stability (15.10).
const (
	StableSpanRatio   = 50  // the most that the span may be, over the width
	StableHeightShare = 0.4 // βfl of table 15.1: the least that the width may be, over the height
)

// StableWidth is the least width of the compressed face of an unbraced beam of height h (15.10).
func (s Span) StableWidth(h float64) float64 {
	return max(s.Reference()/StableSpanRatio, StableHeightShare*h)
}

// FaceHeightShare of the height is the most that the effective span reaches into a support (14.6.2.4).
const FaceHeightShare = 0.3

// FaceDistance is the distance from the face of a support to the end of the effective span (14.6.2.4).
func FaceDistance(supportWidth, h float64) float64 { return min(supportWidth/2, FaceHeightShare*h) }
