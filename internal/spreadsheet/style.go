package spreadsheet

import (
	"cmp"
	"errors"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// style is the formats of a cell. The zero value is General.
type style struct {
	numbers []*format // the first whose condition holds is used
	text    *format
}

// of is the format that shows a stored number, or nil for General.
func (s *style) of(stored string) *format {
	value, _ := strconv.ParseFloat(stored, 64)
	for _, f := range s.numbers {
		if f.condition.holds(value) {
			return f
		}
	}
	return nil
}

// styles is the part that gives each style its format.
type styles struct {
	Codes []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Cells []struct {
		Format int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

func (b *workbook) loadFormats(name string, date1904 bool) error {
	var s styles
	if err := b.decode(name, &s); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	codes := map[int]string{}
	for _, c := range s.Codes {
		codes[c.ID] = c.Code
	}

	shared := &printer{date1904: date1904}
	byID := map[int]*style{}
	for _, cell := range s.Cells {
		id := cell.Format
		if byID[id] == nil {
			byID[id] = newStyle(id, codes[id], shared, b.trusting)
		}
		b.styles = append(b.styles, byID[id])
	}
	return nil
}

var (
	quotedText = regexp.MustCompile(`"[^"]*"|\\.`)
	// A section runs to a semicolon that is not quoted.
	section = regexp.MustCompile(`((?:"[^"]*"|\\.|[^;])*);`)
	// A comma after the last digit divides by a thousand.
	scalingComma = regexp.MustCompile(`[0#?],+($|[^0#?,])`)
	scalingWord  = regexp.MustCompile(`(?i)\bmil\b|milh|thousand|million|[x×] ?10`)
)

func newStyle(id int, code string, p *printer, trusting bool) *style {
	switch {
	case id == 0 && code == "", strings.EqualFold(code, "General"):
		return &style{}
	case code == "":
		return &style{numbers: []*format{builtIn(id, p)}}
	}

	s := &style{}
	for _, match := range section.FindAllStringSubmatch(code+";", -1) {
		f, ofText := newFormat(match[1], p)
		f.scaled = scalingComma.MatchString(quotedText.ReplaceAllString(code, " "))
		if trusting {
			f.trust(code)
			return &style{numbers: []*format{f}}
		}
		f.scaled = f.scaled || scalingWord.MatchString(f.after)
		if ofText {
			s.text = f
		} else {
			s.numbers = append(s.numbers, f)
		}
	}
	s.divide(code)
	return s
}

// divide shares out the numbers among the sections of a code.
func (s *style) divide(code string) {
	conditional := slices.ContainsFunc(s.numbers, func(f *format) bool { return f.condition.operator != "" })
	switch len(s.numbers) {
	case 0:
		if s.text != nil { // @ shows a number as General does
			s.numbers = []*format{s.text}
		}
	case 1:
	case 2:
		s.numbers[0].condition.operator = cmp.Or(s.numbers[0].condition.operator, ">=")
	default:
		s.numbers[0].condition.operator = cmp.Or(s.numbers[0].condition.operator, ">")
		s.numbers[1].condition.operator = cmp.Or(s.numbers[1].condition.operator, "<")
	}

	unit := ""
	for _, f := range s.numbers {
		unit = cmp.Or(unit, f.unit)
	}
	for _, f := range s.numbers {
		if !conditional { // the printer knows signs, though not conditions
			f.code = code
		}
		if !conditional || f.digits == noDigits { // a dash for zero is in the unit of the others
			f.unit = cmp.Or(f.unit, unit)
		}
	}
}
