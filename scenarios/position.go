package scenarios

import "github.com/transferbeam/transferbeam/beam"

// Position is the place of a column. The zero value is midspan, or the tip of a cantilever.
type Position struct {
	value float64
	form  form
}

// Fraction places the column at a fraction of the span, from the left end.
func Fraction(f float64) Position { return Position{value: f, form: plain} }

// Distance places the column at a distance from the left end of the span. On an
// overhang or a neighbouring span, it is negative or longer than the span.
func Distance(d float64) Position { return Position{value: d, form: distance} }

// LeftTip places the column at the tip of the left overhang.
func LeftTip() Position { return Position{form: leftTip} }

// RightTip places the column at the tip of the right overhang, or of a cantilever.
func RightTip() Position { return Position{form: rightTip} }

// On is the distance from the left end of a span that stands alone. Scenario.Place serves any beam.
func (p Position) On(s beam.Span) float64 { return p.within(s, 0, s.Length) }

// within is the distance from the left end of a span, on a beam that runs between two places.
func (p Position) within(s beam.Span, from, to float64) float64 {
	switch {
	case p.form == distance:
		return min(p.value, to)
	case p.form == plain:
		return p.value * s.Length
	case p.form == leftTip:
		return from
	case p.form == rightTip, s.Supports == beam.Cantilever:
		return to
	default:
		return s.Length / 2
	}
}

// Place is the distance of a position from the left support of the main span.
func (s *Scenario) Place(p Position, span beam.Span) float64 {
	from, to := s.Ends(span)
	return p.within(span, from, to)
}

// Ends are the places of the two ends of the whole beam, from the left support of its main span.
func (s *Scenario) Ends(span beam.Span) (from, to float64) {
	return 0 - max(s.LeftSpan, s.LeftOverhang), span.Length + max(s.RightSpan, s.RightOverhang)
}

// FloorsAt is a further column, given by the floors that it carries.
type FloorsAt struct {
	Floors int
	At     float64
}

// AppendLoads adds every characteristic load but the uniform one and the self
// weight: the column, the second column, and the further loads, in that order.
func (s *Scenario) AppendLoads(loads []beam.Load, span beam.Span) []beam.Load {
	from, to := s.Ends(span)
	if column := s.ColumnLoad(); column > 0 {
		loads = append(loads, beam.PointLoad(column, s.Position.within(span, from, to)))
		if s.SecondPosition != (Position{}) {
			loads = append(loads, beam.PointLoad(column, s.SecondPosition.within(span, from, to)))
		}
	}
	for _, more := range s.MoreLoads {
		if more.Value > 0 {
			loads = append(loads, beam.Load{Value: more.Value, From: min(more.From, to), To: min(more.To, to)})
		}
	}
	for _, more := range s.MoreFloors {
		loads = append(loads, beam.PointLoad(s.FloorsLoad(more.Floors), min(more.At, to)))
	}
	return loads
}
