package scenarios

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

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
