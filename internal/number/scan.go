// Package number reads numbers and units as people write them, with either
// decimal mark, and refuses what could be read in two ways.
package number

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Mark is a decimal mark, or 0 if unknown.
type Mark byte

// The marks.
const (
	Dot   Mark = '.'
	Comma Mark = ','
)

func (m Mark) other() Mark {
	if m == Dot {
		return Comma
	}
	return Dot
}

// Reading is a number at the start of a text.
type Reading struct {
	Value float64
	Mark  Mark   // the decimal mark that Value assumes, if the text has any mark
	Unit  string // the rest of the text
	// Decimals is how many digits follow Mark.
	Decimals int
	// Ambiguous is set for a text such as 1.400, which is a thousand times
	// Value if its mark groups digits.
	Ambiguous bool
}

// Scan reads a finite number, with optional sign, groups and exponent.
func Scan(text string) (Reading, bool) {
	sign, rest := cutSign(strings.TrimSpace(text))
	digits, rest := cutDigits(rest)
	exponent, rest := cutExponent(rest)

	plain, r, ok := ungroup(digits)
	value, err := strconv.ParseFloat(plain+exponent, 64)
	if !ok || err != nil {
		return Reading{}, false
	}
	r.Value = sign * value
	r.Unit = strings.TrimSpace(rest)
	r.Ambiguous = r.Ambiguous && exponent == ""
	return r, true
}

func cutSign(text string) (sign float64, rest string) {
	first, size := utf8.DecodeRuneInString(text)
	switch first {
	case '-', '−':
		return -1, text[size:]
	case '+':
		return 1, text[size:]
	default:
		return 1, text
	}
}

// groupSpacers are the spaces and apostrophes that may stand between groups of digits.
const groupSpacers = " \u00a0\u202f\u2009'’"

// cutDigits takes digits and marks. A space or apostrophe before a digit comes back as '_'.
func cutDigits(text string) (digits, rest string) {
	var groups []byte // those before the last
	for {
		end := 0
		for end < len(text) && (isDigit(text, end) || text[end] == '.' || text[end] == ',') {
			end++
		}

		next, size := utf8.DecodeRuneInString(text[end:])
		spaced := end > 0 && strings.ContainsRune(groupSpacers, next)
		if !spaced || !isDigit(text, end+size) {
			return string(groups) + text[:end], text[end:]
		}
		groups = append(groups, text[:end]+"_"...)
		text = text[end+size:]
	}
}

// cutExponent takes an exponent such as e-3, if text starts with one.
func cutExponent(text string) (exponent, rest string) {
	if text == "" || text[0] != 'e' && text[0] != 'E' {
		return "", text
	}
	end := 1
	if end < len(text) && (text[end] == '-' || text[end] == '+') {
		end++
	}
	if !isDigit(text, end) {
		return "", text
	}
	for isDigit(text, end) {
		end++
	}
	return text[:end], text[end:]
}

func isDigit(text string, i int) bool { return i < len(text) && text[i] >= '0' && text[i] <= '9' }

// ungroup rewrites digits with no groups and a decimal dot.
func ungroup(digits string) (plain string, r Reading, ok bool) {
	whole, fraction, mark := cutFraction(digits)
	r.Mark = mark
	r.Decimals = len(fraction)

	if at := strings.IndexAny(whole, ".,_"); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		if !areThousands(groups) {
			return "", r, false
		}
		whole = strings.Join(groups, "")
	} else {
		r.Ambiguous = len(fraction) == 3 && isLeadingGroup(whole)
	}

	if fraction == "" {
		return whole, r, !strings.ContainsAny(whole, ".,_")
	}
	return whole + "." + fraction, r, !strings.Contains(fraction, "_")
}

// cutFraction splits digits at the decimal mark: the last mark, unless that one
// comes more than once and so groups digits.
func cutFraction(digits string) (whole, fraction string, decimal Mark) {
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 {
		return digits, "", 0
	}
	mark := Mark(digits[last])
	repeated := strings.IndexByte(digits, digits[last]) < last
	if repeated {
		return digits, "", mark.other()
	}
	return digits[:last], digits[last+1:], mark
}

// areThousands reports whether groups of digits are like those of 1 234 567.
func areThousands(groups []string) bool {
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return false
		}
	}
	return isLeadingGroup(groups[0])
}

func isLeadingGroup(digits string) bool {
	return len(digits) >= 1 && len(digits) <= 3 && digits[0] != '0'
}

// Clean rounds away the noise of binary arithmetic, keeping nine decimals.
func Clean(x float64) float64 { return Round(x, 9) }

// Round keeps the given decimals, and never gives -0.
func Round(x float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	if math.Abs(x)*scale >= 1<<52 { // too large to have such decimals
		return x
	}
	rounded := math.Round(x*scale) / scale
	if rounded == 0 {
		return 0
	}
	return rounded
}

// Format writes a number in full, with a decimal dot.
func Format(x float64) string { return strconv.FormatFloat(Clean(x), 'f', -1, 64) }

// Exact is Format for text that will be read again: 1.234 becomes 1.2340, which
// nobody takes for 1234.
func Exact(x float64) string {
	text := Format(x)
	if r, _ := Scan(text); r.Ambiguous {
		return text + "0"
	}
	return text
}
