package cli

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// screenWidth is where prose is wrapped.
const screenWidth = 100

// screen is stdout. It keeps the first error, so that Main can report it once.
type screen struct {
	w   io.Writer
	err error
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
	for i, word := range strings.Fields(i18n.OneLine(text)) {
		switch {
		case i == 0:
			line += word
		case fits(line, word):
			line += " " + word
		default:
			s.print(line + "\n")
			line = indent + word
		}
	}
	s.print(strings.TrimRight(line, " ") + "\n")
}

// fits reports whether a word may be added to a line. The last columns are kept for what
// must stay with the word before it: a unit, a sign, or the amount after R$.
func fits(line, word string) bool {
	const (
		reserved    = 6
		longestUnit = 3
		currency    = "R$"
	)
	isUnit := utf8.RuneCountInString(word) <= longestUnit && word != currency || word == "kN·m"
	isAmount := strings.HasSuffix(line, currency)
	room := screenWidth - reserved
	if isUnit || isAmount {
		room = screenWidth
	}
	return utf8.RuneCountInString(line+" "+word) <= room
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
