// Package spelling compares names as people type them.
package spelling

import (
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Split lowers the case, drops accents and returns the runs of letters and digits.
func Split(text string) []string {
	return strings.FieldsFunc(Fold(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// Fold lowers the case and drops accents.
func Fold(text string) string {
	decomposed := norm.NFKD.String(text) // each accent becomes a rune of its own
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, decomposed)
}

// Key is the same for any case, accents, spacing and punctuation of a name.
func Key(text string) string { return strings.Join(Split(text), "") }

// Nearest returns the index of the candidate that text is most likely a slip
// for, or -1. It allows one slip, or two in a long name.
func Nearest(text string, candidates []string) int {
	const longName = 8
	typed := []rune(Key(text))
	best := -1
	fewest := math.MaxInt
	for i, candidate := range candidates {
		name := []rune(Key(candidate))
		tooShort := len(typed) < 2 || len(name) < 3 // one slip would make it anything
		if tooShort || len(typed) > len(name)+2 {
			continue
		}

		allowed := 1
		if len(name) >= longName {
			allowed = 2
		}
		slips := distance(typed, name)
		if slips <= allowed && slips < fewest {
			best = i
			fewest = slips
		}
	}
	return best
}

// distance counts insertions, deletions, replacements and swaps of neighbours.
func distance(a, b []rune) int {
	// d[i][j] is the distance from a[:i] to b[:j].
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			cost := 1
			if a[i-1] == b[j-1] {
				cost = 0
			}
			d[i][j] = min(d[i-1][j]+1, d[i][j-1]+1, d[i-1][j-1]+cost)

			swapped := i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]
			if swapped {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
