package beam

import "cmp"

// Shape is the concrete outline: a rectangle Bw × H or, if Hf is not 0, a T
// whose flange Bf × Hf is on the compressed face.
type Shape struct {
	Bw, H, Bf, Hf float64
}

// Overhangs is the width of the flange outside the web, both sides together.
func (s *Shape) Overhangs() float64 {
	if s.Hf == 0 {
		return 0
	}
	return s.Bf - s.Bw
}

// Area is the gross area.
func (s *Shape) Area() float64 { return s.Bw*s.H + s.Overhangs()*s.Hf }

// Gross returns the inertia of the concrete alone, and the distance from its
// centroid to the tension face.
func (s *Shape) Gross() (ic, yt float64) {
	if s.Hf == 0 {
		return s.Bw * s.H * s.H * s.H * (1.0 / 12), s.H / 2
	}
	web := s.Bw * s.H
	flange := s.Overhangs() * s.Hf
	top := (web*s.H + flange*s.Hf) / (2 * (web + flange)) // from the compressed face to the centroid
	// The inertia about the compressed face, moved to the centroid.
	return (web*s.H*s.H+flange*s.Hf*s.Hf)/3 - (web+flange)*top*top, s.H - top
}

// Section is a shape with its steel, each group lumped at its centroid (17.2.4.1).
type Section struct {
	Shape
	D, DPrime float64 // depths of As and Asc from the compressed face
	As, Asc   float64 // tension and compression steel
}

// Validate refuses a section that the formulas cannot describe.
func (s *Section) Validate() error {
	const longest = 100 * M
	err := cmp.Or(
		within("Bw", s.Bw, 1, longest),
		within("H", s.H, 1, longest),
		within("Hf", s.Hf, 0, s.H),
		within("D", s.D, 1, s.H),
		within("DPrime", s.DPrime, 0, 0.99*s.D),
		within("As", s.As, 0, s.Bw*s.H),
		within("Asc", s.Asc, 0, s.Bw*s.H),
	)
	if err == nil && s.Hf > 0 {
		return within("Bf", s.Bf, s.Bw, longest)
	}
	return err
}

// FlangeWidth is the effective width of 14.6.2.2. Left and right are the widths
// of slab on offer: half the clear distance to the next beam, or the overhang.
func (s Span) FlangeWidth(bw, left, right float64) float64 {
	// The share of the span that lies between the points of zero moment.
	share := [...]float64{1, 0.75, 0.6}[s.Supports.RestrainedEnds()]
	reach := 0.1 * share * s.Length
	return bw + min(reach, left) + min(reach, right)
}

// Skin is the side-face steel of 17.3.5.2.3.
type Skin struct {
	Area    float64 // on each face
	Spacing float64 // at most
}

// Skin returns the side-face steel, which only beams over 60 cm need (17.3.5.2.3).
func (s *Section) Skin() Skin {
	if s.H <= 60*CM {
		return Skin{}
	}
	return Skin{
		Area:    min(0.001*s.Bw, 5*CM2PerM) * s.H,
		Spacing: min(20*CM, s.D/3),
	}
}
