package scenarios

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// detail holds a value that is more than one number.
type detail struct {
	loads    []beam.Load
	floors   []FloorsAt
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
	force        = number.Between(0, 100000, number.Forces...).WithUnit()
	lineLoad     = number.Between(0, 10000, number.LineLoads...).WithUnit()
	alongBeam    = number.Between(-50, 100, number.M, number.CM, number.MM)
	floorCounts  = wholeNumber(1, 200)
	barCount     = wholeNumber(1, 1000)
	legCount     = wholeNumber(2, 40)
	givenBars    = millimetres(6.3, 8, 10, 12.5, 16, 20, 25, 32)
	mainBars     = millimetres(12.5, 16, 20, 25, 32)
	stirrupSizes = millimetres(5, 6.3, 8, 10, 12.5)
	stirrupPitch = number.Between(1, 100, number.CM, number.MM)
)

func millimetres(sizes ...float64) number.Quantity {
	return number.Quantity{Units: []number.Unit{number.MM}, Sizes: sizes}
}

// loadList is further loads, as in 800kN@4m + 72kN/m@0..2m + 8floors@5.2m.
type loadList struct{ compound }

func (k loadList) parse(text string, c number.Context) (Value, error) {
	if meansAbsent(text) {
		return Value{}, nil
	}
	terms := splitSum(text, maxMoreLoads+1)
	if len(terms) > maxMoreLoads {
		return Value{}, i18n.New("more than %d loads; merge some", "mais de %d cargas; agrupe algumas", maxMoreLoads)
	}

	var d detail
	for _, term := range terms {
		value, where, ok := strings.Cut(term, "@")
		if !ok {
			return Value{}, notAllowed(text, k)
		}
		if err := d.addLoad(value, where, number.Context{Mark: c.Mark, Unsure: c.Unsure}); err != nil {
			return Value{}, i18n.At(strings.TrimSpace(term), err)
		}
	}
	return Value{form: plain, detail: &d}, nil
}

// splitSum cuts text into at most so many terms, at each + that is not the sign of an exponent.
func splitSum(text string, most int) []string {
	var terms []string
	start := 0
	for i := 0; i < len(text) && len(terms) < most-1; i++ {
		if text[i] == '+' && !opensExponent(text[:i]) {
			terms = append(terms, text[start:i])
			start = i + 1
		}
	}
	return append(terms, text[start:])
}

// opensExponent reports whether text ends as 1e and 2.E do.
func opensExponent(text string) bool {
	n := len(text)
	return n >= 2 && strings.ContainsAny(text[n-1:], "eE") && strings.ContainsAny(text[n-2:n-1], "0123456789.,")
}

// floorWords may follow a count of floors, as spelling keys.
var floorWords = []string{"floors", "floor", "pavimentos", "pavimento", "pav", "andares", "andar"}

// addLoad reads the two sides of an @, as floors or as any other load.
func (d *detail) addLoad(value, where string, c number.Context) error {
	value = strings.TrimSpace(value)
	count := strings.TrimRightFunc(value, unicode.IsLetter)
	if !slices.Contains(floorWords, spelling.Key(value[len(count):])) {
		load, err := parseLoad(value, where, c)
		d.loads = append(d.loads, load)
		return err
	}
	floors, floorsErr := floorCounts.Parse(count, c)
	at, atErr := alongBeam.Parse(where, c)
	d.floors = append(d.floors, FloorsAt{Floors: int(floors), At: alongBeam.Inside(at)})
	return cmp.Or(floorsErr, atErr)
}

// parseLoad reads the two sides of an @: a force at a point, or a line load over a stretch.
func parseLoad(value, where string, c number.Context) (beam.Load, error) {
	if start, end, spread := strings.Cut(where, ".."); spread {
		return parseLineLoad(value, start, end, c)
	}
	size, sizeErr := force.Parse(value, c)
	at, atErr := alongBeam.Parse(where, c)
	return beam.PointLoad(force.Inside(size), alongBeam.Inside(at)), cmp.Or(sizeErr, atErr)
}

func parseLineLoad(value, start, end string, c number.Context) (beam.Load, error) {
	size, sizeErr := lineLoad.Parse(value, c)
	to, toErr := alongBeam.Parse(end, c)

	// In 50..200cm, the unit of the end serves the start too.
	endReading, _ := number.Scan(end)
	c.Unit = endReading.Unit
	from, fromErr := alongBeam.Parse(start, c)

	if err := cmp.Or(sizeErr, toErr, fromErr); err != nil {
		return beam.Load{}, err
	}
	if from >= to {
		return beam.Load{}, i18n.New("the stretch is empty or reversed; write it from left to right, as in 0..2m",
			"o trecho é vazio ou invertido; escreva da esquerda para a direita, como em 0..2m")
	}
	return beam.Load{Value: lineLoad.Inside(size), From: alongBeam.Inside(from), To: alongBeam.Inside(to)}, nil
}

func (loadList) text(v Value) string {
	var terms []string
	for _, l := range v.details().loads {
		from := number.Format(l.From / beam.M)
		to := number.Format(l.To / beam.M)
		switch {
		case l.Kind == beam.Couple:
			terms = append(terms, number.Exact(l.Value/beam.M)+"kNm@"+from+"m")
		case l.Point():
			terms = append(terms, number.Exact(l.Value)+"kN@"+from+"m")
		default:
			terms = append(terms, number.Exact(l.Value/beam.KNPerM)+"kN/m@"+from+".."+to+"m")
		}
	}
	for _, l := range v.details().floors {
		terms = append(terms, fmt.Sprintf("%dfloors@%sm", l.Floors, number.Format(l.At/beam.M)))
	}
	return strings.Join(terms, " + ")
}

// show counts floors in the reader's language.
func (k loadList) show(v Value, l i18n.Lang) string {
	return strings.ReplaceAll(l.F(k.text(v)), "floors", l.T("floors", "pavimentos"))
}

func (loadList) get(s *Scenario) Value {
	if len(s.MoreLoads)+len(s.MoreFloors) == 0 {
		return Value{}
	}
	return Value{form: plain, detail: &detail{loads: s.MoreLoads, floors: s.MoreFloors}}
}

func (loadList) set(s *Scenario, v Value) {
	s.MoreLoads = slices.Clip(v.details().loads)
	s.MoreFloors = slices.Clip(v.details().floors)
}

func (loadList) valid(s *Scenario) bool {
	for _, l := range s.MoreLoads {
		inRange := l.Point() && force.Allows(l.Value) || lineLoad.Allows(l.Value/beam.KNPerM)
		placed := alongBeam.Allows(l.From/beam.M) && l.To >= l.From && alongBeam.Allows(l.To/beam.M)
		if !inRange || !placed {
			return false
		}
	}
	for _, l := range s.MoreFloors {
		if !floorCounts.Allows(float64(l.Floors)) || !alongBeam.Allows(l.At/beam.M) {
			return false
		}
	}
	return beam.Downward(s.MoreLoads) && len(s.MoreLoads)+len(s.MoreFloors) <= maxMoreLoads
}

func (loadList) allowed() i18n.Message {
	return i18n.New(
		"downward loads such as 800kN@4m + 72kN/m@0..2m + 8floors@5.2m",
		"cargas para baixo, como 800kN@4m + 72kN/m@0..2m + 8pavimentos@5,2m")
}

// parseBars reads 18x25, with any of the usual signs for a diameter.
func parseBars(text string, count, sizes *number.Quantity, k kind) (beam.Bars, error) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("xX×øØφϕ⌀", r) })
	if len(parts) != 2 {
		return beam.Bars{}, notAllowed(text, k)
	}
	n, countErr := count.Parse(parts[0], number.Context{})
	diameter, diameterErr := sizes.Parse(parts[1], number.Context{})
	if err := cmp.Or(countErr, diameterErr); err != nil {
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
	bars := *k.field(s)
	if bars == (beam.Bars{}) {
		return true
	}
	return barCount.Allows(float64(bars.Count)) && givenBars.Allows(bars.Diameter/beam.MM)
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
	withAt := strings.Replace(text, "c/", "@", 1) // Brazilian drawings write 4x10 c/ 12
	legsText, pitchText, ok := strings.Cut(withAt, "@")
	if !ok {
		return Value{}, notAllowed(text, k)
	}

	legs, legsErr := parseBars(legsText, &legCount, &stirrupSizes, k)
	spacing, spacingErr := stirrupPitch.Parse(pitchText, number.Context{})
	stirrups := beam.Stirrups{Legs: legs.Count, Diameter: legs.Diameter, Spacing: spacing}
	return Value{form: plain, detail: &detail{stirrups: stirrups}}, cmp.Or(legsErr, spacingErr)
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
	if s.Stirrups == (beam.Stirrups{}) {
		return true
	}
	return legCount.Allows(float64(s.Stirrups.Legs)) &&
		stirrupSizes.Allows(s.Stirrups.Diameter/beam.MM) &&
		stirrupPitch.Allows(s.Stirrups.Spacing)
}

func (stirrupGroup) allowed() i18n.Message {
	return i18n.New(
		"legs x diameter in mm @ spacing in cm, such as 4x10@12",
		"ramos x diâmetro em mm @ espaçamento em cm, como 4x10@12")
}
