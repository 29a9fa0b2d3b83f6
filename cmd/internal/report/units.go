package report

import (
	"bytes"
	"slices"
	"unicode"
)

// unitWords start the units that follow a number: kN·m starts with kN, and cm² with cm.
var unitWords = []string{"m", "cm", "mm", "kN", "tf", "kg", "MPa", "GPa", "%", "‰"}

// unwrapped are the elements whose text is never broken into lines.
var unwrapped = []string{"title", "style", "svg", "select"}

// KeepUnits puts a no-break space between each number and its unit, in the text of a page that a template wrote.
func KeepUnits(page []byte) []byte {
	kept := make([]byte, 0, len(page)+len(page)/32)
	for i := 0; i < len(page); {
		switch {
		case page[i] == '<':
			end := i + markupLength(page[i:])
			kept = append(kept, page[i:end]...)
			i = end
		case page[i] == ' ' && joinsUnit(page[:i], page[i+1:]):
			kept = append(kept, "\u00a0"...)
			i++
		default:
			kept = append(kept, page[i])
			i++
		}
	}
	return kept
}

// markupLength is that of the tag that starts a text, or of the whole element if it is unwrapped.
func markupLength(text []byte) int {
	end := ">"
	if name := leadingWord(text[1:]); slices.Contains(unwrapped, name) {
		end = "</" + name + ">"
	}
	_, rest, _ := bytes.Cut(text, []byte(end))
	return len(text) - len(rest)
}

// joinsUnit reports whether the space between two texts is that of "40 cm" or of "R$ 900".
func joinsUnit(before, after []byte) bool {
	if bytes.HasSuffix(before, []byte("R$")) {
		return true
	}
	endsInDigit := len(before) > 0 && unicode.IsDigit(rune(before[len(before)-1]))
	return endsInDigit && slices.Contains(unitWords, leadingWord(after))
}

func leadingWord(text []byte) string {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || r == '%' || r == '‰' }
	rest := bytes.TrimLeftFunc(text, inWord)
	return string(text[:len(text)-len(rest)])
}
