// Package i18n carries text for people in English and Brazilian Portuguese.
//
// Both wordings stand side by side where the text is used, so neither can be
// changed without seeing the other. A test reads every call and fails if one is
// missing or their verbs differ.
package i18n

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/language"
)

// Lang is a language that the product speaks.
type Lang uint8

// The languages.
const (
	EN Lang = iota
	PT
)

// Of picks Portuguese for any Portuguese tag, and English otherwise.
func Of(tag language.Tag) Lang {
	base, _, _ := tag.Raw()
	if base.String() == "pt" {
		return PT
	}
	return EN
}

// Tag is the inverse of Of.
func (l Lang) Tag() language.Tag {
	if l == PT {
		return language.BrazilianPortuguese
	}
	return language.English
}

// Code is the value of --lang.
func (l Lang) Code() string { return l.pick("en", "pt") }

// pick returns the one of two texts that is in the language.
func (l Lang) pick(en, pt string) string {
	if l == PT {
		return pt
	}
	return en
}

// Message is a text whose language is not yet chosen. As an error it reads in English.
type Message struct {
	en, pt string
	args   []any
}

// New takes two fmt formats. A float64 argument gets the language's decimal
// mark, and an error or Message argument is translated too.
func New(en, pt string, args ...any) Message {
	return Message{en: en, pt: pt, args: args}
}

// Plain is a text that is the same in both languages, such as a name or a symbol.
func Plain(text string) Message {
	return Message{en: "%s", pt: "%s", args: []any{text}}
}

// Pair is a name that a table gives in both languages.
func Pair(en, pt string) Message {
	return Message{en: "%[1]s", pt: "%[2]s", args: []any{en, pt}}
}

// T formats a text at once.
func (l Lang) T(en, pt string, args ...any) string {
	return Message{en: en, pt: pt, args: args}.In(l)
}

// F is T for formulas and figures, which differ only in the decimal mark. It
// converts the constants in the format too.
func (l Lang) F(format string, args ...any) string {
	if l == PT {
		format = withDecimalCommas(format)
	}
	return Message{en: format, pt: format, args: args}.In(l)
}

// withDecimalCommas replaces each dot between two digits, which spares a verb such as %.2f.
func withDecimalCommas(format string) string {
	text := []byte(format)
	for i := 1; i+1 < len(text); i++ {
		if text[i] == '.' && isDigit(text[i-1]) && isDigit(text[i+1]) {
			text[i] = ','
		}
	}
	return string(text)
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// Zero reports whether the message was never set.
func (m Message) Zero() bool { return m.en == "" }

// In formats the message.
func (m Message) In(l Lang) string {
	args := make([]any, len(m.args))
	for i, arg := range m.args {
		switch arg := arg.(type) {
		case float64:
			args[i] = decimal{value: arg, lang: l}
		case error:
			args[i] = l.Error(arg)
		default:
			args[i] = arg
		}
	}
	return fmt.Sprintf(l.pick(m.en, m.pt), args...)
}

func (m Message) Error() string { return m.In(EN) }

// Unwrap returns the arguments that are errors.
func (m Message) Unwrap() []error {
	var errs []error
	for _, arg := range m.args {
		if err, ok := arg.(error); ok {
			errs = append(errs, err)
		}
	}
	return errs
}

// OneLine keeps a user's text from driving the terminal or breaking a row.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Decimal puts the language's decimal mark in a formatted number.
func (l Lang) Decimal(number string) string {
	if l == PT {
		return strings.ReplaceAll(number, ".", ",")
	}
	return number
}

// Count writes a whole number, with groups of three from five digits on.
func (l Lang) Count(n int64) string {
	digits := strconv.FormatInt(n, 10)
	if n < 10000 {
		return digits
	}
	separator := l.pick(",", ".")
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + separator + digits[i:]
	}
	return digits
}

// List joins values with a separator that cannot be taken for a decimal mark.
func (l Lang) List(items []string) string { return strings.Join(items, l.pick(", ", "; ")) }

// decimal formats a float64; %v gives up to six decimals, without trailing zeros.
type decimal struct {
	value float64
	lang  Lang
}

func (d decimal) Format(f fmt.State, verb rune) {
	var text string
	if verb == 'v' {
		text = strconv.FormatFloat(d.value, 'f', 6, 64)
		text = strings.TrimRight(text, "0")
		text = strings.TrimSuffix(text, ".")
	} else {
		text = fmt.Sprintf(fmt.FormatString(f, verb), d.value)
	}

	roundsToZero := strings.Trim(text, "-0.") == ""
	if roundsToZero {
		text = strings.TrimPrefix(text, "-")
	}
	_, _ = io.WriteString(f, d.lang.Decimal(text))
}

// Parse reads a code or a locale, such as pt, pt-BR or pt_BR.UTF-8. Any other language gives English and false.
func Parse(name string) (l Lang, known bool) {
	base := strings.ToLower(name)
	if end := strings.IndexAny(base, "-_."); end >= 0 {
		base = base[:end]
	}
	if base == "pt" {
		return PT, true
	}
	return EN, base == "en"
}

// Join puts a separator between messages.
func Join(messages []Message, separator string) Message {
	var en, pt []string
	for _, m := range messages {
		en = append(en, m.In(EN))
		pt = append(pt, m.In(PT))
	}
	return Pair(strings.Join(en, separator), strings.Join(pt, separator))
}

// And joins words as a sentence does: a, b and c.
func (l Lang) And(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + l.pick(" and ", " e ") + words[last]
}

// Capital starts a sentence.
func Capital(text string) string {
	runes := []rune(text)
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}
