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
	s.values, s.items = append(s.values, v), append(s.items, cmp.Or(p.Text(v), none))
	return nil
}

// addRange reads from:to[:step]. A unit on any part serves the parts without one.
func (s *setting) addRange(p *Param, item string, c number.Context) error {
	parts := strings.Split(item, ":")
	if len(parts) > 3 || strings.TrimSpace(parts[0]) == "" || strings.TrimSpace(parts[1]) == "" {
		return i18n.New("%q is not a range; write from:to or from:to:step", "%q não é um intervalo; escreva de:até ou de:até:passo", item)
	}
	for _, part := range parts {
		r, _ := number.Scan(part)
		c.Unit = cmp.Or(r.Unit, c.Unit)
	}
	from, err1 := p.kind.parse(strings.TrimSpace(parts[0]), c)
	to, err2 := p.kind.parse(strings.TrimSpace(parts[1]), c)
	step, err3 := rangeStep(p, parts, c)
	if err := cmp.Or(err1, err2, err3); err != nil {
		return i18n.At(item, err)
	}
	count := math.Floor((to.number-from.number)/step+1e-6) + 1
	switch {
	case from.form != to.form || !from.Given():
		return i18n.New("%q is not a range; both ends must be numbers of one kind", "%q não é um intervalo; os dois extremos devem ser números do mesmo tipo", item)
	case !(step > 0):
		return i18n.New("the range %q is empty; use a step above 0", "o intervalo %q é vazio; use um passo maior que 0", item)
	case to.number < from.number:
		return i18n.New("the range %q is reversed; put the smaller value first", "o intervalo %q está invertido; ponha o menor valor primeiro", item)
	case count+float64(len(s.values)) > MaxAxisValues:
		return i18n.New("the range %q has %.0f values and the limit is %d; use a larger step",
			"o intervalo %q tem %.0f valores e o limite é %d; use um passo maior", item, count, MaxAxisValues)
	case count == 1 && to.number > from.number:
		return i18n.New("the step of %q is longer than the range; give a smaller one, as from:to:step",
			"o passo de %q é maior que o intervalo; informe um menor, como de:até:passo", item)
	}
	for i := range int(count) {
		v := Value{number: min(number.Clean(from.number+float64(i)*step), to.number), form: from.form}
		if q := p.kind.quantity(); v.form == plain && !q.Allows(v.number) {
			return i18n.At(item, notAllowed(p.Text(v), p.kind))
		}
		s.values = append(s.values, v)
	}
	s.items = append(s.items, p.Text(from)+":"+p.Text(to)+":"+p.Text(Value{number: step, form: from.form}))
	return nil
}

// rangeStep is 1 of the range's unit, unless given.
func rangeStep(p *Param, parts []string, c number.Context) (float64, error) {
	q, text := p.kind.quantity(), "1"
	if k, ok := p.kind.(*place); ok {
		q, _ = k.scale(c.Unit)
	}
	if len(parts) == 3 {
		text = parts[2]
	}
	return q.Convert(text, c)
}

// addList reads the text of a flag: items separated by ; or else by commas.
// With repeated set, a lone comma in a number that usually has decimals is its mark.
func (s *setting) addList(p *Param, text string, repeated bool) error {
	items, c, err := splitList(p, text, repeated)
	for _, item := range items {
		if err == nil {
			err = s.add(p, item, c)
		}
	}
	return err
}

func splitList(p *Param, text string, repeated bool) (items []string, c number.Context, err error) {
	if strings.Contains(text, ";") {
		return strings.Split(strings.TrimSuffix(strings.TrimSpace(text), ";"), ";"), c, nil
	}
	// A bar of 12,5 mm can be nothing else, since 12 is no size.
	if _, compound := p.kind.(interface{ isCompound() }); compound || p.Numeric() && p.Choices() != nil {
		if _, err := p.kind.parse(text, c); err == nil {
			return []string{text}, c, nil
		}
	}
	items = strings.Split(text, ",")
	if !p.usuallyDecimal() || strings.Contains(text, ".") || !tightComma().MatchString(text) {
		return items, c, nil
	}
	if repeated && (len(items) == 2 || strings.Contains(text, ":")) {
		return []string{text}, c, nil
	}
	last, _ := number.Scan(items[len(items)-1])
	if !ascendingIntegers(strings.TrimSuffix(strings.TrimSpace(text), last.Unit)) {
		return nil, c, eitherWay(text)
	}
	return items, number.Context{Unit: last.Unit}, nil
}

var tightComma = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d,\d`) })

func (p *Param) usuallyDecimal() bool {
	m, ok := p.kind.(*measure)
	return ok && m.decimals || p.name == "position"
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

func withDots(text string) string {
	return regexp.MustCompile(`(\d+),(\d+)`).ReplaceAllString(text, "$1.$2")
}

// eitherWay refuses commas that could be decimal marks or separators, showing both spellings.
func eitherWay(text string) error {
	pairs := withDots(text)
	if strings.Contains(text, ":") {
		return i18n.New("a comma in %q could be a decimal mark or a separator; write decimals with a dot (%s) and separate with ;",
			"a vírgula em %q pode ser decimal ou separador; escreva os decimais com ponto (%s) e separe com ;", text, pairs)
	}
	return i18n.New("a comma in %q could be a decimal mark or a separator; write %s for decimals, or \"%s\" for separate values",
		"a vírgula em %q pode ser decimal ou separador; escreva %s para decimais, ou \"%s\" para valores separados",
		text, pairs, strings.ReplaceAll(strings.ReplaceAll(text, " ", ""), ",", ";"))
}

// distinct refuses a value given twice, which would give two beams one cell of a table.
func (s *setting) distinct(p *Param) error {
	if len(s.items) == 1 {
		return nil
	}
	seen := make(map[string]bool, len(s.values))
	for _, v := range s.values {
		text := cmp.Or(p.Text(v), none)
		if seen[text] {
			return i18n.Twice(text)
		}
		seen[text] = true
	}
	return nil
}
