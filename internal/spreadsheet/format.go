package spreadsheet

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/nfp"
)

// format is how a cell shows a number: one section of a code such as `[=0]"-";0" tf"`.
type format struct {
	id   int    // of a built-in format
	code string // of any other

	date, percent bool
	scaled        bool   // it shows thousands or millions
	before, after string // the texts round the number
	unit          string // among those
	digits        digits
	condition     condition

	printer *printer
}

// digits is how a format writes the number itself.
type digits uint8

const (
	noDigits digits = iota
	generalDigits
	patternDigits
)

// condition is such as >=1000. The zero value always holds.
type condition struct {
	operator string
	operand  float64
}

func (c condition) holds(value float64) bool {
	met := "="
	switch {
	case value < c.operand:
		met = "<"
	case value > c.operand:
		met = ">"
	}
	return c.operator == "" || strings.Contains(c.operator, met)
}

// builtIn is a format of ECMA-376, 18.8.30.
func builtIn(id int, p *printer) *format {
	return &format{
		id:      id,
		percent: id == 9 || id == 10,
		date:    id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58,
		digits:  patternDigits,
		printer: p,
	}
}

// newFormat reads one section of a code, and tells whether it is the one for text.
func newFormat(code string, p *printer) (f *format, ofText bool) {
	f = &format{code: code, printer: p}
	parser := nfp.NumberFormatParser()
	for _, parsed := range parser.Parse(strings.ReplaceAll(code, ";", " ")) { // it would split at a quoted one
		for _, token := range parsed.Items {
			f.add(token)
		}
		ofText = parsed.Type == nfp.TokenSectionText
	}
	f.unit = cmp.Or(unitAmong(f.after), unitAmong(f.before))
	return f, ofText
}

func (f *format) add(token nfp.Token) {
	literal := &f.after
	if f.digits == noDigits {
		literal = &f.before
	}
	switch token.TType {
	case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
		f.date = true
		f.digits = patternDigits
	case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder:
		f.digits = patternDigits
	case nfp.TokenTypeGeneral, nfp.TokenTypeTextPlaceHolder:
		f.digits = generalDigits
	case nfp.TokenTypePercent:
		f.percent = true
	case nfp.TokenTypeLiteral:
		*literal += token.TValue
	case nfp.TokenTypeCurrencyLanguage:
		symbol, _, _ := strings.Cut(strings.Trim(token.TValue, "[$]"), "-")
		*literal += symbol
	case nfp.TokenTypeCondition:
		operand := strings.TrimLeft(token.TValue, "<=>")
		f.condition.operator = strings.TrimSuffix(token.TValue, operand)
		f.condition.operand, _ = strconv.ParseFloat(strings.TrimSpace(operand), 64)
		f.code = strings.Replace(f.code, "["+token.TValue+"]", "", 1)
	}
}

// trust makes the first section of a code serve every number, as Options.Trusting asks.
func (f *format) trust(code string) {
	f.code = code
	f.condition = condition{}
	f.unit = strings.Trim(f.before+f.after, " ()[],.")
	if !isUnit(f.unit) {
		f.unit = ""
	}
	if f.digits == noDigits {
		f.digits = patternDigits
	}
}

var (
	label      = regexp.MustCompile(`[^\s=:]+\s*[=:]`) // as in "N = "
	per        = regexp.MustCompile(`(?i)\s*/\s*|\s+(por|per)\s+`)
	eachMember = regexp.MustCompile(`(?i)/(pilar|column|viga|beam)\b`)
)

// unitAmong finds the unit in a text of a format. One such as "tf/floor" is kept whole, and fits no column.
func unitAmong(text string) string {
	const punctuation = " ()[],.;*"
	if whole := strings.Trim(text, punctuation); isUnit(whole) {
		return whole
	}
	text = per.ReplaceAllString(label.ReplaceAllString(text, " "), "/")
	for word := range strings.FieldsSeq(eachMember.ReplaceAllString(text, "")) {
		word = strings.Trim(word, punctuation)
		if head, _, _ := strings.Cut(strings.ReplaceAll(word, "-", "/"), "/"); isUnit(head) || isUnit(word) {
			return word
		}
	}
	return ""
}

// word is what a format shows in place of any number, as `"yes";;"no"` does, or "".
func (f *format) word() string {
	if f == nil || f.digits != noDigits || !strings.ContainsFunc(f.before, unicode.IsLetter) {
		return ""
	}
	return f.before
}

// show writes a stored number as the format, which may be nil, shows it.
func (f *format) show(stored string) string {
	value, err := strconv.ParseFloat(stored, 64)
	switch {
	case err != nil:
		return stored
	case f == nil:
		return general(value)
	case f.digits == generalDigits: // the printer would drop the texts
		return trim(f.before + general(value) + f.after)
	case f.digits == noDigits:
		return trim(f.before)
	}
	shown, err := f.printer.print(f, stored)
	if err != nil {
		return general(value)
	}
	return trim(shown)
}

// general writes a number as the format General does.
func general(value float64) string {
	const shownDigits = 15
	text := strconv.FormatFloat(value, 'f', -1, 64)
	if len(strings.Trim(strings.Replace(text, ".", "", 1), "-0")) > shownDigits {
		return strconv.FormatFloat(value, 'G', shownDigits, 64)
	}
	return text
}
