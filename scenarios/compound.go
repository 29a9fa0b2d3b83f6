package scenarios

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// detail holds a value that is more than one number.
type detail struct {
	loads    []beam.Load
	bars     beam.Bars
	stirrups beam.Stirrups
}

// compound is what the kinds with a detail share.
type compound struct{}

func (compound) quantity() *number.Quantity { return nil }
func (compound) choices() []Value           { return nil }
func (compound) isCompound()                {}

func (v Value) details() detail {
	if v.detail == nil {
		return detail{}
	}
	return *v.detail
}

const maxMoreLoads = 50

var (
	force        = number.Between(0, 100000, number.KN, number.TF).WithUnit()
	lineLoad     = number.Between(0, 10000, number.KNPerM, number.TFPerM).WithUnit()
	alongSpan    = number.Between(0, 50, number.M, number.CM, number.MM)
	barCount     = number.Quantity{Units: []number.Unit{number.None}, Min: 1, Max: 1000, Whole: true}
	legCount     = number.Quantity{Units: []number.Unit{number.None}, Min: 2, Max: 40, Whole: true}
	givenBars    = millimetres(6.3, 8, 10, 12.5, 16, 20, 25, 32)
	mainBars     = millimetres(12.5, 16, 20, 25, 32)
	stirrupSizes = millimetres(5, 6.3, 8, 10, 12.5)
	stirrupPitch = number.Between(1, 100, number.CM, number.MM)
)

func millimetres(sizes ...float64) number.Quantity {
	return number.Quantity{Units: []number.Unit{number.MM}, Sizes: sizes}
}

// loadList is further loads, as in 800kN@4m + 72kN/m@0..2m.
type loadList struct{ compound }

func (k loadList) parse(text string, c number.Context) (Value, error) {
	if meansAbsent(text) {
		return Value{}, nil
	}
	terms := strings.SplitN(text, "+", maxMoreLoads+1)
	if len(terms) > maxMoreLoads {
		return Value{}, i18n.New("more than %d loads; merge some", "mais de %d cargas; agrupe algumas", maxMoreLoads)
	}
	var d detail
	for _, term := range terms {
		value, where, ok := strings.Cut(term, "@")
		if !ok {
			return Value{}, notAllowed(text, k)
		}
		load, err := parseLoad(value, where, number.Context{Mark: c.Mark})
		if err != nil {
			return Value{}, i18n.At(strings.TrimSpace(term), err)
		}
		d.loads = append(d.loads, load)
	}
	return Value{form: plain, detail: &d}, nil
}

func parseLoad(value, where string, c number.Context) (beam.Load, error) {
	first, last, spread := strings.Cut(where, "..")
	if !spread {
		p, err1 := force.Parse(value, c)
		at, err2 := alongSpan.Parse(where, c)
		return beam.PointLoad(force.Inside(p), alongSpan.Inside(at)), cmp.Or(err1, err2)
	}
	w, err1 := lineLoad.Parse(value, c)
	to, err2 := alongSpan.Parse(last, c)
	end, _ := number.Scan(last)
	c.Unit = end.Unit
	from, err3 := alongSpan.Parse(first, c)
	err := cmp.Or(err1, err2, err3)
	if err == nil && from >= to {
		err = i18n.New("the stretch is empty or reversed; write it from left to right, as in 0..2m",
			"o trecho é vazio ou invertido; escreva da esquerda para a direita, como em 0..2m")
	}
	return beam.Load{Value: lineLoad.Inside(w), From: alongSpan.Inside(from), To: alongSpan.Inside(to)}, err
}

func (loadList) text(v Value) string {
	var terms []string
	for _, l := range v.details().loads {
		from, to := number.Format(l.From/beam.M), number.Format(l.To/beam.M)
		if l.Point() {
			terms = append(terms, number.Exact(l.Value)+"kN@"+from+"m")
		} else {
			terms = append(terms, number.Exact(l.Value/beam.KNPerM)+"kN/m@"+from+".."+to+"m")
		}
	}
	return strings.Join(terms, " + ")
}

func (loadList) get(s *Scenario) Value {
	if len(s.MoreLoads) == 0 {
		return Value{}
	}
	return Value{form: plain, detail: &detail{loads: s.MoreLoads}}
}

func (loadList) set(s *Scenario, v Value) { s.MoreLoads = slices.Clip(v.details().loads) }

func (loadList) valid(s *Scenario) bool {
	return len(s.MoreLoads) <= maxMoreLoads && !slices.ContainsFunc(s.MoreLoads, func(l beam.Load) bool {
		inRange := l.Point() && force.Allows(l.Value) || lineLoad.Allows(l.Value/beam.KNPerM)
		return !(inRange && l.Value >= 0 && l.From >= 0 && l.To >= l.From && alongSpan.Allows(l.To/beam.M))
	})
}

func (loadList) allowed() i18n.Message {
	return i18n.New("downward loads such as 800kN@4m + 72kN/m@0..2m", "cargas para baixo, como 800kN@4m + 72kN/m@0..2m")
}

// parseBars reads 18x25, with any of the usual signs for a diameter.
func parseBars(text string, count, sizes *number.Quantity, k kind) (beam.Bars, error) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("xX×øØφϕ⌀", r) })
	if len(parts) != 2 {
		return beam.Bars{}, notAllowed(text, k)
	}
	n, err1 := count.Parse(parts[0], number.Context{})
	diameter, err2 := sizes.Parse(parts[1], number.Context{})
	if err := cmp.Or(err1, err2); err != nil {
		return beam.Bars{}, i18n.At(text, err)
	}
	return beam.Bars{Count: int(n), Diameter: sizes.Inside(diameter)}, nil
}

// barGroup is given bars, as in 18x25.
type barGroup struct {
	compound
	field func(*Scenario) *beam.Bars
}

func (k barGroup) parse(text string, _ number.Context) (Value, error) {
	if meansAbsent(text) {
		return Value{}, nil
	}
	bars, err := parseBars(text, &barCount, &givenBars, k)
	return Value{form: plain, detail: &detail{bars: bars}}, err
}

func (barGroup) text(v Value) string {
	if !v.Given() {
		return ""
	}
	return fmt.Sprintf("%dx%s", v.detail.bars.Count, number.Format(v.detail.bars.Diameter/beam.MM))
}

func (k barGroup) get(s *Scenario) Value {
	if bars := *k.field(s); bars != (beam.Bars{}) {
		return Value{form: plain, detail: &detail{bars: bars}}
	}
	return Value{}
}

func (k barGroup) set(s *Scenario, v Value) { *k.field(s) = v.details().bars }

func (k barGroup) valid(s *Scenario) bool {
	b := *k.field(s)
	return b == beam.Bars{} || barCount.Allows(float64(b.Count)) && givenBars.Allows(b.Diameter/beam.MM)
}

func (barGroup) allowed() i18n.Message {
	return i18n.New("count x diameter in mm, such as 18x25", "quantidade x diâmetro em mm, como 18x25")
}

// stirrupGroup is given stirrups, as in 4x10@12.
type stirrupGroup struct{ compound }

func (k stirrupGroup) parse(text string, _ number.Context) (Value, error) {
	if meansAbsent(text) {
		return Value{}, nil
	}
	legs, pitch, ok := strings.Cut(strings.Replace(text, "c/", "@", 1), "@")
	if !ok {
		return Value{}, notAllowed(text, k)
	}
	bars, err1 := parseBars(legs, &legCount, &stirrupSizes, k)
	spacing, err2 := stirrupPitch.Parse(pitch, number.Context{})
	s := beam.Stirrups{Legs: bars.Count, Diameter: bars.Diameter, Spacing: spacing}
	return Value{form: plain, detail: &detail{stirrups: s}}, cmp.Or(err1, err2)
}

func (stirrupGroup) text(v Value) string {
	if !v.Given() {
		return ""
	}
	s := v.detail.stirrups
	return fmt.Sprintf("%dx%s@%s", s.Legs, number.Format(s.Diameter/beam.MM), number.Format(s.Spacing))
}

func (stirrupGroup) get(s *Scenario) Value {
	if s.Stirrups == (beam.Stirrups{}) {
		return Value{}
	}
	return Value{form: plain, detail: &detail{stirrups: s.Stirrups}}
}

func (stirrupGroup) set(s *Scenario, v Value) { s.Stirrups = v.details().stirrups }

func (stirrupGroup) valid(s *Scenario) bool {
	t := s.Stirrups
	return t == beam.Stirrups{} ||
		legCount.Allows(float64(t.Legs)) && stirrupSizes.Allows(t.Diameter/beam.MM) && stirrupPitch.Allows(t.Spacing)
}

func (stirrupGroup) allowed() i18n.Message {
	return i18n.New("legs x diameter in mm @ spacing in cm, such as 4x10@12", "ramos x diâmetro em mm @ espaçamento em cm, como 4x10@12")
}
