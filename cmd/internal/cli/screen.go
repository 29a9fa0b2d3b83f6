package cli

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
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

// hang wraps a text after a lead, and indents its further lines to match.
func (s *screen) hang(lead, text string) {
	indent := utf8.RuneCountInString(lead)
	line, empty := lead, true
	for word := range strings.FieldsSeq(i18n.OneLine(text)) {
		// A unit or a sign stays with what comes before it.
		room := screenWidth - 6
		if size := utf8.RuneCountInString(word); size <= 3 && word != "R$" || strings.HasSuffix(line, "R$") {
			room = screenWidth
		}
		if !empty && utf8.RuneCountInString(line+" "+word) > room {
			s.print(line + "\n")
			line, empty = strings.Repeat(" ", indent), true
		}
		if !empty {
			line += " "
		}
		line, empty = line+word, false
	}
	s.print(strings.TrimRight(line, " ") + "\n")
}

func (s *screen) lines(texts ...string) {
	for _, text := range texts {
		s.hang("", text)
	}
}

func (s *screen) bullets(heading string, texts []string) {
	if len(texts) > 0 {
		s.print("\n" + heading + "\n")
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
