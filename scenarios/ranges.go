package scenarios

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// MaxAxisValues is the most values that one parameter may take in a grid.
const MaxAxisValues = 1_000_000

// setting is the values given for one parameter.
type setting struct {
	values []Value
	items  []string // the same values as text that reads back, with ranges unexpanded
	place  string   // where they were given
}

// add reads one value or one range.
func (s *setting) add(p *Param, item string, c number.Context) error {
	item = strings.TrimSpace(item)
	if item == "" {
		return i18n.New("a value is empty; use %v", "há um valor vazio; use %v", p.kind.allowed())
	}
	if p.Numeric() && strings.Contains(item, ":") {
		return s.addRange(p, item, c)
	}

	v, err := p.kind.parse(item, c)
	if err != nil {
		return err
	}
	s.values = append(s.values, v)
	s.items = append(s.items, p.item(v))
	return nil
}

// item is Text for a place that cannot be left empty.
func (p *Param) item(v Value) string { return cmp.Or(p.Text(v), none) }

// addRange reads from:to[:step]. A unit on any part serves the parts without one.
func (s *setting) addRange(p *Param, item string, c number.Context) error {
	parts := strings.Split(item, ":")
	first := strings.TrimSpace(parts[0])
	last := strings.TrimSpace(parts[1])
	if len(parts) > 3 || first == "" || last == "" {
		return i18n.New(
			"%q is not a range; write from:to or from:to:step",
			"%q não é um intervalo; escreva de:até ou de:até:passo",
			item)
	}

	for _, part := range parts {
		r, _ := number.Scan(part)
		c.Unit = cmp.Or(r.Unit, c.Unit)
	}
	from, fromErr := p.kind.parse(first, c)
	to, toErr := p.kind.parse(last, c)
	step, stepErr := rangeStep(p, parts, c)
	if err := cmp.Or(fromErr, toErr, stepErr); err != nil {
		return i18n.At(item, err)
	}

	m, isMeasure := p.kind.(*measure)
	fromNought := isMeasure && m.isNought(first)
	if fromNought {
		from.form = plain
	}

	const slack = 1e-6 // of a step, so that rounding does not lose the last value
	count := math.Floor((to.number-from.number)/step+slack) + 1
	switch {
	case from.form != to.form || from.form != plain && from.form != distance:
		return i18n.New(
			"%q is not a range; both ends must be numbers of one kind",
			"%q não é um intervalo; os dois extremos devem ser números do mesmo tipo",
			item)
	case !(step > 0):
		return i18n.New("the range %q is empty; use a step above 0", "o intervalo %q é vazio; use um passo maior que 0", item)
	case to.number < from.number:
		return i18n.New(
			"the range %q is reversed; put the smaller value first",
			"o intervalo %q está invertido; ponha o menor valor primeiro",
			item)
	case count+float64(len(s.values)) > MaxAxisValues:
		return i18n.New("the range %q has %.0f values and the limit is %d; use a larger step",
			"o intervalo %q tem %.0f valores e o limite é %d; use um passo maior", item, count, MaxAxisValues)
	case count == 1 && to.number > from.number:
		return i18n.New("the step of %q is longer than the range; give a smaller one, as from:to:step",
			"o passo de %q é maior que o intervalo; informe um menor, como de:até:passo", item)
	}

	for i := range int(count) {
		x := number.Clean(from.number + float64(i)*step)
		v := Value{number: min(x, to.number), form: from.form}
		if fromNought && i == 0 {
			v = Value{}
		}
		if v.form == plain && !p.kind.quantity().Allows(v.number) {
			err := notAllowed(p.Text(v), p.kind)
			return i18n.At(item, err)
		}
		s.values = append(s.values, v)
	}
	stepText := p.Text(Value{number: step, form: from.form})
	s.items = append(s.items, p.Text(from)+":"+p.Text(to)+":"+stepText)
	return nil
}

// rangeStep is 1 of the range's unit, unless given.
func rangeStep(p *Param, parts []string, c number.Context) (float64, error) {
	q := p.kind.quantity()
	if k, ok := p.kind.(*place); ok {
		q, _ = k.scale(c.Unit)
	}
	text := "1"
	if len(parts) == 3 {
		text = parts[2]
	}
	return q.Convert(text, c)
}

// addList reads the text of a flag: items separated by ; or else by commas.
// With repeated set, a lone comma in a number that usually has decimals is its mark.
func (s *setting) addList(p *Param, text string, repeated bool) error {
	items, c, err := splitList(p, text, repeated)
	if err != nil {
		return err
	}
	c.Listed = true
	for _, item := range items {
		if err := s.add(p, item, c); err != nil {
			return err
		}
	}
	return nil
}

// distinct refuses a value given twice, which would give two beams one cell of a table.
func (s *setting) distinct(p *Param) error {
	if len(s.items) == 1 {
		return nil
	}
	seen := make(map[string]bool, len(s.values))
	for _, v := range s.values {
		text := p.item(v)
		if seen[text] {
			return i18n.Twice(p.shown(v))
		}
		seen[text] = true
	}
	return nil
}

// splitList tells the commas that separate items from those that are decimal
// marks. The context has the unit that the items share, as in 4,5,6m.
func splitList(p *Param, text string, repeated bool) (items []string, c number.Context, err error) {
	if strings.Contains(text, ";") {
		list := strings.TrimSuffix(strings.TrimSpace(text), ";")
		return strings.Split(list, ";"), c, nil
	}
	if p.surelyOneValue(text) {
		return []string{text}, c, nil
	}

	items = strings.Split(text, ",")
	inDoubt := p.usuallyDecimal() && !strings.Contains(text, ".") && tightComma().MatchString(text)
	if !inDoubt {
		return items, c, nil
	}
	if repeated && (len(items) == 2 || strings.Contains(text, ":")) {
		return []string{text}, c, nil
	}

	// Only a run such as 4,5,6 is plainly a list.
	last, _ := number.Scan(items[len(items)-1])
	numbers := strings.TrimSuffix(strings.TrimSpace(text), last.Unit)
	if meansAbsent(items[0]) { // as in none,4,5,6
		_, numbers, _ = strings.Cut(numbers, ",")
	}
	if !ascendingIntegers(numbers) {
		return nil, c, eitherWay(text)
	}
	return items, number.Context{Unit: last.Unit}, nil
}

// surelyOneValue reports whether text, commas and all, can only be one value:
// a bar of 12,5 mm can be nothing else, since 12 is no size.
func (p *Param) surelyOneValue(text string) bool {
	_, isCompound := p.kind.(interface{ isCompound() })
	hasSizes := p.Numeric() && p.Choices() != nil
	if !isCompound && !hasSizes {
		return false
	}
	_, err := p.kind.parse(text, number.Context{})
	return err == nil
}

// tightComma matches a comma between digits, which may be a decimal mark.
var tightComma = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d,\d`) })

// usuallyDecimal reports whether 5,3 could well be one value of the parameter.
func (p *Param) usuallyDecimal() bool {
	switch k := p.kind.(type) {
	case *measure:
		return k.decimals
	case *place:
		return true
	default:
		return false
	}
}

// ascendingIntegers reports whether text is three or more of them, joined by bare commas.
func ascendingIntegers(text string) bool {
	items := strings.Split(strings.TrimSpace(text), ",")
	previous := -1
	for _, item := range items {
		n, err := strconv.Atoi(item)
		if err != nil || n <= previous || item != strconv.Itoa(n) {
			return false
		}
		previous = n
	}
	return len(items) >= 3
}

// withDots reads each comma between two numbers as a decimal mark.
func withDots(text string) string {
	return regexp.MustCompile(`(\d+),(\d+)`).ReplaceAllString(text, "$1.$2")
}

// eitherWay refuses commas that could be decimal marks or separators, showing both spellings.
func eitherWay(text string) error {
	dotted := withDots(text)
	if strings.Contains(text, ":") {
		return i18n.New(
			"a comma in %q could be a decimal mark or a separator; write decimals with a dot (%s) and separate with ;",
			"a vírgula em %q pode ser decimal ou separador; escreva os decimais com ponto (%s) e separe com ;",
			text, dotted)
	}
	separated := strings.NewReplacer(" ", "", ",", ";").Replace(text)
	return i18n.New(
		"a comma in %q could be a decimal mark or a separator; write %s for decimals, or \"%s\" for separate values",
		"a vírgula em %q pode ser decimal ou separador; escreva %s para decimais, ou \"%s\" para valores separados",
		text, dotted, separated)
}
