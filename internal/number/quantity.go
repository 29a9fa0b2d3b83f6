package number

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Quantity says which numbers a setting accepts. Values are in its first unit.
type Quantity struct {
	Units     []Unit
	Min, Max  float64
	Sizes     []float64 // if set, the only values allowed
	Whole     bool
	NeedsUnit bool // a bare number is refused
}

// Context is what surrounds a number: its column's unit and its file's decimal mark.
type Context struct {
	Unit string
	Mark Mark
	// Unsure is set where Mark does not rule out that the same sign groups thousands, as in 6.2 beside 2.150.
	Unsure bool
	// Most is the greatest value, in the first unit, that is not absurd for what the number describes; 0 if unknown.
	Most   float64
	Listed bool // a comma may separate values there
}

// mostPlausible is the greatest value that doubts a decimal mark, in any first unit: the heaviest load in kN.
const mostPlausible = 100_000

// Between is a quantity with a range.
func Between(lo, hi float64, units ...Unit) Quantity {
	if len(units) == 0 {
		units = []Unit{None}
	}
	return Quantity{Units: units, Min: lo, Max: hi}
}

// WithUnit is the same quantity, refusing a bare number.
func (q Quantity) WithUnit() Quantity {
	q.NeedsUnit = true
	return q
}

// Unit finds the unit that text spells.
func (q *Quantity) Unit(text string) (*Unit, bool) {
	for i := range q.Units {
		if q.Units[i].Is(text) {
			return &q.Units[i], true
		}
	}
	return &q.Units[0], text == "" && !q.NeedsUnit
}

// Parse reads one value and checks it.
func (q *Quantity) Parse(text string, c Context) (float64, error) {
	value, err := q.Convert(text, c)
	if err == nil && !q.Allows(value) {
		return 0, i18n.NotAllowed(strings.TrimSpace(text), q.Allowed())
	}
	return value, err
}

// Convert reads one value without checking its range.
func (q *Quantity) Convert(text string, c Context) (float64, error) {
	text = strings.TrimSpace(text)
	r, ok := Scan(text)
	if !ok {
		return 0, i18n.New("%q is not a number; use %v", "%q não é um número; use %v", text, q.Allowed())
	}

	if r.Unit == "" {
		r.Unit = c.Unit
	}
	unit, ok := q.Unit(r.Unit)
	switch {
	case !ok && r.Unit == "":
		return 0, i18n.New("%q has no unit; write %s%s or %s%s", "%q está sem unidade; escreva %s%s ou %s%s",
			text, text, q.Units[0].Symbol, text, q.Units[1].Symbol)
	case !ok:
		return 0, i18n.New(
			"%q ends in %q, which is not a unit here; use %v",
			"%q termina em %q, que não é uma unidade válida aqui; use %v",
			text, r.Unit, q.Allowed())
	}

	scale := unit.Scale / q.Units[0].Scale
	asDecimal := Clean(r.Value * scale)
	if !r.Ambiguous {
		return asDecimal, nil
	}

	// The text is like 1.400. The file's decimal mark settles it, or else the range.
	asGrouped := Clean(1000 * r.Value * scale)
	switch {
	case c.Mark == r.Mark && (!c.Unsure || math.Abs(asGrouped) > cmp.Or(c.Most, mostPlausible)):
		return asDecimal, nil
	case c.Mark == r.Mark.other() && (q.Allows(asGrouped) || !q.Allows(asDecimal)):
		return asGrouped, nil
	case q.Allows(asGrouped):
		return 0, i18n.New("%q could mean %v or %v; write %s or %s", "%q pode ser %v ou %v; escreva %s ou %s",
			text, r.Value, 1000*r.Value, c.toType(r.Value), Format(1000*r.Value))
	}
	return asDecimal, nil
}

// toType writes a number to be typed in its place: with the decimal mark that holds there, or else with the reader's.
func (c Context) toType(value float64) i18n.Message {
	dotted := Exact(value)
	withComma := i18n.PT.Decimal(dotted)
	switch {
	case c.Mark == Comma:
		return i18n.Plain(withComma)
	case c.Mark == Dot || c.Listed:
		return i18n.Plain(dotted)
	default:
		return i18n.Pair(dotted, withComma)
	}
}

// Allows reports whether a value is in range. NaN is not.
func (q *Quantity) Allows(value float64) bool {
	const slack = 1e-9
	if q.Sizes != nil {
		return slices.ContainsFunc(q.Sizes, func(size float64) bool { return math.Abs(size-value) < slack })
	}
	if q.Whole && value != math.Trunc(value) {
		return false
	}
	return value >= q.Min-slack && value <= q.Max+slack
}

// Allowed describes the range.
func (q *Quantity) Allowed() i18n.Message {
	unit := Printed(q.Units[0].Symbol)
	if unit != "" && unit != Degrees.Symbol {
		unit = " " + unit
	}
	switch {
	case q.Sizes != nil:
		list := i18n.New("%v", "%v", q.Sizes[0])
		last := len(q.Sizes) - 1
		for _, size := range q.Sizes[1:last] {
			list = i18n.New("%v, %v", "%v; %v", list, size)
		}
		return i18n.New("%v or %v%s", "%v ou %v%s", list, q.Sizes[last], unit)
	case q.Whole:
		return i18n.New("a whole number from %v to %v", "um número inteiro de %v a %v", q.Min, q.Max)
	case q.Units[0].Symbol == Days.Symbol:
		return i18n.New("%v to %v d", "%v a %v dias", q.Min, q.Max)
	case q.NeedsUnit:
		return i18n.New("%v to %v%s, written with %s or %s", "%v a %v%s, sempre com a unidade: %s ou %s",
			q.Min, q.Max, unit, q.Units[0].Symbol, q.Units[1].Symbol)
	default:
		return i18n.New("%v to %v%s", "%v a %v%s", q.Min, q.Max, unit)
	}
}

// Inside converts a value to the engine's units. Dividing by a whole number
// keeps 6.3 mm and 6.3*beam.MM the same float.
func (q *Quantity) Inside(value float64) float64 {
	scale := q.Units[0].Scale
	if scale < 1 {
		return math.Round(value*1e9) / (1e9 * math.Round(1/scale))
	}
	return Clean(value * scale)
}

// Outside is the inverse of Inside.
func (q *Quantity) Outside(value float64) float64 { return Clean(value / q.Units[0].Scale) }
