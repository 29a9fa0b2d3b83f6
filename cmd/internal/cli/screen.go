package cli

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// Where prose is wrapped: as a rule, and in the short answer about one beam.
const (
	screenWidth = 100
	shortWidth  = 80
)

// screen is stdout. It keeps the first error, so that Main can report it once.
type screen struct {
	w     io.Writer
	width int // of its prose; screenWidth if it is 0
	err   error
}

func (s *screen) Write(data []byte) (n int, _ error) {
	if s.err == nil {
		n, s.err = s.w.Write(data)
	}
	return n, s.err
}

func (s *screen) print(text string) { _, _ = io.WriteString(s, text) }

func (s *screen) blank() { s.print("\n") }

// heading starts a part, after a blank line.
func (s *screen) heading(text string) { s.print("\n" + text + "\n") }

// table prints a table, after a blank line.
func (s *screen) table(t *results.Table) { s.print("\n" + t.String()) }

// hang wraps a text after a lead, and indents its further lines to match.
func (s *screen) hang(lead, text string) {
	indent := strings.Repeat(" ", utf8.RuneCountInString(lead))
	line := lead
	for i, word := range unbroken(i18n.OneLine(text)) {
		switch {
		case i == 0:
			line += word
		case utf8.RuneCountInString(line+" "+word) <= cmp.Or(s.width, screenWidth):
			line += " " + word
		default:
			s.print(line + "\n")
			line = indent + word
		}
	}
	s.print(strings.TrimRight(line, " ") + "\n")
}

// unit is a word that must stay with a number before it.
var unit = regexp.MustCompile(`^(%|[cm]?m[²³]?|cm²/m|kN(·m|/m²?)?|tf|kg|MPa|mrad|Ø[\d.,]+)[.,;:)]*$`)

// unbroken splits a text where a line may end: between words, but not between an amount and its unit.
func unbroken(text string) (words []string) {
	for word := range strings.FieldsSeq(text) {
		last := len(words) - 1
		if last >= 0 && (unit.MatchString(word) || words[last] == "R$") {
			words[last] += " " + word
		} else {
			words = append(words, word)
		}
	}
	return words
}

func (s *screen) lines(texts ...string) {
	for _, text := range texts {
		s.hang("", text)
	}
}

// bullets prints nothing, not even the heading, if there are no texts.
func (s *screen) bullets(heading string, texts []string) {
	if len(texts) > 0 {
		s.heading(heading)
	}
	for _, text := range texts {
		s.hang("  - ", text)
	}
}

// facts aligns the texts, and leaves out those that are empty.
func (s *screen) facts(facts ...explain.Fact) {
	facts = explain.Filled(facts...)
	width := 0
	for _, f := range facts {
		width = max(width, utf8.RuneCountInString(f.Label))
	}
	for _, f := range facts {
		s.hang(fmt.Sprintf("  %-*s  ", width, f.Label), f.Text)
	}
}

func fact(label, text string) explain.Fact { return explain.Fact{Label: label, Text: text} }
