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

func (m Mark) other() Mark { return Dot + Comma - m }

// Reading is a number at the start of a text.
type Reading struct {
	Value float64
	Mark  Mark   // the decimal mark that Value assumes, if the text has any mark
	Unit  string // the rest of the text
	// Ambiguous is set for a text such as 1.400, which is a thousand times
	// Value if its mark groups digits.
	Ambiguous bool
}

// Scan reads a finite number, with optional sign, groups and exponent.
func Scan(text string) (Reading, bool) {
	text = strings.TrimSpace(text)
	sign := 1.0
	if r, size := utf8.DecodeRuneInString(text); r == '-' || r == '−' {
		sign, text = -1, text[size:]
	} else if r == '+' {
		text = text[size:]
	}
	digits, rest := cutDigits(text)
	exponent, rest := cutExponent(rest)
	plain, r, ok := ungroup(digits)
	value, err := strconv.ParseFloat(plain+exponent, 64)
	if !ok || err != nil {
		return Reading{}, false
	}
	r.Value, r.Unit, r.Ambiguous = sign*value, strings.TrimSpace(rest), r.Ambiguous && exponent == ""
	return r, true
}

// cutDigits takes digits and marks. A space or apostrophe before a digit comes back as '_'.
func cutDigits(text string) (digits, rest string) {
	end := 0
	for end < len(text) && (isDigit(text, end) || text[end] == '.' || text[end] == ',') {
		end++
	}
	r, size := utf8.DecodeRuneInString(text[end:])
	if end > 0 && size > 0 && strings.ContainsRune(" \u00a0\u202f\u2009'’", r) && isDigit(text, end+size) {
		digits, rest = cutDigits(text[end+size:])
		return text[:end] + "_" + digits, rest
	}
	return text[:end], text[end:]
}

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
	whole, fraction := digits, ""
	if last := strings.LastIndexAny(digits, ".,"); last >= 0 {
		r.Mark = Mark(digits[last])
		if strings.IndexByte(digits, digits[last]) == last {
			whole, fraction = digits[:last], digits[last+1:]
		} else { // a decimal mark comes once
			r.Mark = r.Mark.other()
		}
	}
	first := strings.IndexAny(whole, ".,_")
	if first < 0 {
		r.Ambiguous = len(fraction) == 3 && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0'
	} else {
		groups := strings.Split(whole, whole[first:first+1])
		for i, g := range groups {
			if len(g) > 3 || g == "" || i > 0 && len(g) < 3 || i == 0 && g[0] == '0' {
				return "", r, false
			}
		}
		whole = strings.Join(groups, "")
	}
	if fraction == "" {
		return whole, r, !strings.ContainsAny(whole, ".,_")
	}
	return whole + "." + fraction, r, !strings.Contains(fraction, "_")
}

// Clean rounds away the noise of binary arithmetic, keeping nine decimals.
func Clean(x float64) float64 { return Round(x, 9) }

// Round keeps the given decimals, and never gives -0.
func Round(x float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	if math.Abs(x)*scale >= 1<<52 {
		return x
	}
	if x = math.Round(x*scale) / scale; x == 0 {
		return 0
	}
	return x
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
