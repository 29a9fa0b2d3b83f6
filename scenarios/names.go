package scenarios

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// A text names a parameter in one of two ways: by its Words in prose, or by its NameIn where it is to be typed.
// Lookup reads both.

// Words is the label as it stands inside a sentence.
func (p *Param) Words(lang language.Tag) string {
	label := []rune(p.Label(lang))
	startsWithWord := len(label) > 1 && !unicode.IsUpper(label[1]) // and not with CO₂
	if startsWithWord {
		label[0] = unicode.ToLower(label[0])
	}
	return string(label)
}

// symbols are the parameters whose name is the trade's word in both languages.
var symbols = []string{"fck", "delta_xi"}

// NameIn is the name that a speaker of the language types: a key, a column or, with - for _, a flag.
func (p *Param) NameIn(lang language.Tag) string {
	if i18n.Of(lang) == i18n.EN || len(p.aliases) == 0 || slices.Contains(symbols, p.name) {
		return p.name
	}
	return p.aliases[0]
}

// spoken names the parameter in the prose of a message. In English, its name is words enough.
func (p *Param) spoken() i18n.Message { return i18n.Pair(p.name, p.Words(i18n.PT.Tag())) }

// typed is NameIn, for a message.
func (p *Param) typed() i18n.Message { return i18n.Pair(p.name, p.NameIn(i18n.PT.Tag())) }

// flag is the parameter's option on the command line.
func (p *Param) flag() i18n.Message {
	dashed := func(l i18n.Lang) string { return "--" + strings.ReplaceAll(p.NameIn(l.Tag()), "_", "-") }
	return i18n.Pair(dashed(i18n.EN), dashed(i18n.PT))
}

// inWords is Words, for a message.
func (p *Param) inWords() i18n.Message {
	return i18n.Pair(p.Words(i18n.EN.Tag()), p.Words(i18n.PT.Tag()))
}

// shown is a value, for a message: in English as it is typed, and in Portuguese as people read it.
func (p *Param) shown(v Value) i18n.Message {
	return i18n.Pair(p.item(v), cmp.Or(p.Describe(v, i18n.PT.Tag()), "nenhum"))
}
