package scenarios

import (
	"cmp"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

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
