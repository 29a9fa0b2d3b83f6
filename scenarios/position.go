package scenarios

import (
	"cmp"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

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

// place is a fraction of the span, a distance if it has a unit of length, or a tip.
type place struct {
	fraction, length number.Quantity
	field            func(*Scenario) *Position
	zero             string // what the zero Position stands for: auto or none
}

func newPlace(zero string, field func(*Scenario) *Position) *place {
	return &place{
		fraction: number.Between(0, 1, number.None, number.Percent),
		length:   alongBeam,
		field:    field,
		zero:     zero,
	}
}

var tips = map[form]option{
	leftTip:  {"left_tip", "ponta_esquerda"},
	rightTip: {"right_tip", "ponta_direita"},
}

func (p *place) parse(text string, c number.Context) (Value, error) {
	if meansAbsent(text) {
		return Value{}, nil
	}
	if !startsWithDigit(text) {
		for tip, names := range tips {
			if names.spelt(spelling.Key(text)) {
				return Value{form: tip}, nil
			}
		}
	}
	r, _ := number.Scan(text)
	q, form := p.scale(cmp.Or(r.Unit, c.Unit))
	n, err := q.Parse(text, c)
	twoReadings := r.Ambiguous && form == distance // which the error shows
	if err != nil && !twoReadings {
		err = notAllowed(text, p)
	}
	return Value{number: n, form: form}, err
}

// scale is the quantity and the form of a position written in a unit.
func (p *place) scale(unit string) (*number.Quantity, form) {
	if _, ok := p.length.Unit(unit); ok && unit != "" {
		return &p.length, distance
	}
	return &p.fraction, plain
}

func (p *place) text(v Value) string {
	switch {
	case v.form == absent && p.zero == auto:
		return auto
	case v.form == absent:
		return ""
	case v.form == distance:
		return number.Format(v.number) + "m"
	case v.form == plain:
		return number.Format(v.number)
	default:
		return tips[v.form][0]
	}
}

// show names a tip in words.
func (p *place) show(v Value, l i18n.Lang) string {
	if names, isTip := tips[v.form]; isTip {
		return strings.ReplaceAll(names[l], "_", " ")
	}
	return l.F(p.text(v))
}

func (p *place) get(s *Scenario) Value {
	at := p.field(s)
	if at.form == distance {
		return Value{number: p.length.Outside(at.value), form: distance}
	}
	return Value{number: at.value, form: at.form}
}

func (p *place) set(s *Scenario, v Value) {
	at := p.field(s)
	*at = Position{value: v.number, form: v.form}
	if v.form == distance {
		at.value = p.length.Inside(v.number)
	}
}

func (p *place) valid(s *Scenario) bool {
	switch v := p.get(s); v.form {
	case distance:
		return p.length.Allows(v.number)
	case plain:
		return p.fraction.Allows(v.number)
	default:
		return true
	}
}

func (p *place) allowed() i18n.Message {
	if p.zero == auto {
		return i18n.New(
			"0 to 1, a distance such as 2.1m, left_tip, right_tip or auto",
			"uma fração do vão de 0 a 1, uma distância como 2,1m, \"ponta esquerda\", \"ponta direita\" ou auto")
	}
	return i18n.New(
		"0 to 1, a distance such as 2.1m, left_tip or right_tip",
		"uma fração do vão de 0 a 1, uma distância como 2,1m, \"ponta esquerda\" ou \"ponta direita\"")
}

func (p *place) quantity() *number.Quantity { return &p.fraction }
func (*place) choices() []Value             { return nil }
