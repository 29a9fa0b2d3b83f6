package scenarios

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// Area is the floor area that the column carries. An interior column of a
// continuous floor takes 1.1 of the spacing each way.
func (s *Scenario) Area() float64 {
	if s.ColumnSpacing > 0 {
		side := 1.1 * s.ColumnSpacing
		return side * side
	}
	return s.TributaryArea
}

// ColumnLoad is the characteristic load of the column.
func (s *Scenario) ColumnLoad() float64 {
	if s.Floors > 0 {
		return s.FloorsLoad(s.Floors)
	}
	return s.Load
}

// FloorsLoad is the characteristic load of a column that carries some floors.
func (s *Scenario) FloorsLoad(floors int) float64 { return float64(floors) * s.Area() * s.FloorLoad }

// NominalCover is Cover, or the cover of the exposure class.
func (s *Scenario) NominalCover() float64 {
	if s.Cover > 0 {
		return s.Cover
	}
	return s.Exposure.Durability().Cover
}

// SpanAt is the static scheme at a height, on which a clear span's effective span depends.
func (s *Scenario) SpanAt(h float64) beam.Span {
	span := beam.Span{Length: s.Span, Supports: s.Supports, Fixity: s.Fixity}
	if s.ClearSpan > 0 {
		supports := 2.0
		if s.Supports == beam.Cantilever {
			supports = 1
		}
		span.Length = s.ClearSpan + supports*beam.FaceDistance(s.SupportWidth, h)
	}
	if s.Supports == beam.Framed {
		shape := s.ShapeAt(span, h)
		inertia, _ := shape.Gross()
		span.Fixity = beam.SpringFixity(s.SupportSpring(), inertia, span.Length)
	}
	return span
}

// ShapeAt is the gross section of a height, with the flange that counts over a span.
func (s *Scenario) ShapeAt(span beam.Span, h float64) beam.Shape {
	if s.Hf > 0 {
		if bf := s.FlangeWidth(span); bf > 0 {
			return beam.Shape{Bw: s.Bw, H: h, Bf: bf, Hf: s.Hf}
		}
	}
	return beam.Shape{Bw: s.Bw, H: h}
}

// heldAs is the main span with the supports that hog at as many ends as it does, which shortens its sagging.
func (s *Scenario) heldAs(span beam.Span) beam.Span {
	switch {
	case span.Supports != beam.Simple:
	case s.HogsLeft() && s.HogsRight():
		span.Supports = beam.Fixed
	case s.Continuous():
		span.Supports = beam.Propped
	}
	return span
}

// FlangeWidth is the width of flange that counts over a span, or 0 for a rectangle.
func (s *Scenario) FlangeWidth(span beam.Span) float64 {
	if !flanged.holds(s) {
		return 0
	}

	inner, outer := s.slabs(span)
	effective := s.heldAs(span).FlangeWidth(s.Bw, inner, outer)
	if s.Bf == 0 {
		return effective
	}
	return min(effective, s.Bf)
}

// slabs are the widths that the two sides of a flange may use. With no neighbour given, the span stands for "no limit".
func (s *Scenario) slabs(span beam.Span) (inner, outer float64) {
	inner = cmp.Or(s.BeamDistance/2, span.Length)
	return inner, cmp.Or(s.SlabOverhang, inner)
}

// FlangeSide is the width of the wider side of the flange, or 0 for a rectangle.
func (s *Scenario) FlangeSide(span beam.Span) float64 {
	overhangs := max(0, s.FlangeWidth(span)-s.Bw)
	inner, outer := s.slabs(span)
	narrower := s.heldAs(span).FlangeWidth(0, min(inner, outer), 0)
	return max(overhangs/2, overhangs-narrower)
}

// Loaded reports whether the beam carries anything but its own weight.
func (s *Scenario) Loaded() bool {
	carries := func(l beam.Load) bool { return l.Value > 0 }
	return s.ColumnLoad() > 0 || s.UDL > 0 || len(s.MoreFloors) > 0 || slices.ContainsFunc(s.MoreLoads, carries)
}

// Specification is the part of the scenario that describes the materials.
func (s *Scenario) Specification() beam.Specification {
	return beam.Specification{
		Edition:      s.Rules.Edition(),
		Fck:          s.Fck,
		Aggregate:    s.Aggregate,
		Steel:        s.Steel,
		StirrupSteel: s.StirrupSteel,
		GammaC:       s.GammaC,
		GammaS:       s.GammaS,
	}
}

// AppendBarSizes adds the diameters that the main bars may take, thinnest first.
func (s *Scenario) AppendBarSizes(to []float64) []float64 {
	return appendSizes(to, mainBars.Sizes, s.Bar, s.MaxBar)
}

// AppendStirrupSizes is AppendBarSizes for stirrups, which 18.3.3.2 limits to bw/10.
func (s *Scenario) AppendStirrupSizes(to []float64) []float64 {
	largest := min(s.MaxStirrup, s.Bw/10)
	if s.StirrupSteel == beam.CA60 {
		largest = min(largest, 10*beam.MM)
	}
	if s.StirrupSteel == beam.CA25 && s.Rules != Published {
		largest = min(largest, beam.MaxSmoothStirrup)
	}
	return appendSizes(to, stirrupSizes.Sizes, s.Stirrup, largest)
}

// appendSizes adds the one size chosen, or else all up to the largest.
func appendSizes(to, millimetres []float64, chosen, largest float64) []float64 {
	if chosen > 0 {
		return append(to, chosen)
	}
	for _, mm := range millimetres {
		size := mm / 10
		if size <= largest+hair {
			to = append(to, size)
		}
	}
	return to
}
