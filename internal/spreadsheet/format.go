package spreadsheet

import (
	"errors"
	"io/fs"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/nfp"

	"github.com/transferbeam/transferbeam/internal/number"
)

// format is how a cell shows its number.
type format struct {
	id   int    // of a built-in format
	code string // of any other

	date, percent bool
	scaled        bool   // it shows thousands or millions
	unit          string // that it writes beside the number

	printer *printer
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
	byID := map[int]*format{}
	for _, style := range s.Cells {
		id := style.Format
		general := id == 0 && codes[id] == "" || strings.EqualFold(codes[id], "General")
		if byID[id] == nil && !general {
			byID[id] = newFormat(id, codes[id], shared)
		}
		b.formats = append(b.formats, byID[id])
	}
	return nil
}

var (
	quotedText = regexp.MustCompile(`"[^"]*"|\\.`)
	// A comma after the last digit divides by a thousand.
	scalingComma = regexp.MustCompile(`[0#?],+($|[^0#?,])`)
)

func newFormat(id int, code string, p *printer) *format {
	f := &format{id: id, code: code, printer: p}
	if code == "" { // ECMA-376, 18.8.30
		f.percent = id == 9 || id == 10
		f.date = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58
		return f
	}

	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return f
	}
	literal := ""
	for _, token := range sections[0].Items { // the section for positive numbers
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			f.date = true
		case nfp.TokenTypePercent:
			f.percent = true
		case nfp.TokenTypeLiteral:
			literal += token.TValue
		case nfp.TokenTypeCurrencyLanguage:
			symbol, _, _ := strings.Cut(strings.Trim(token.TValue, "[$]"), "-")
			literal += symbol
		}
	}
	if unit := strings.Trim(literal, " ()[],."); number.DimensionOf(unit) != number.NotAUnit {
		f.unit = unit
	}
	f.scaled = scalingComma.MatchString(quotedText.ReplaceAllString(code, " "))
	return f
}

// show writes a stored number as the format, which may be nil, shows it.
func (f *format) show(stored string) string {
	const shownDigits = 15
	value, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return stored
	}
	if f != nil {
		if shown, err := f.printer.print(f, stored); err == nil {
			return trim(shown)
		}
	}

	text := strconv.FormatFloat(value, 'f', -1, 64)
	if len(strings.Trim(strings.Replace(text, ".", "", 1), "-0")) > shownDigits {
		return strconv.FormatFloat(value, 'G', shownDigits, 64)
	}
	return text
}
