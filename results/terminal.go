package results

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// gutter is the spaces between two columns.
const gutter = 2

// String lays the table out for a terminal.
func (t *Table) String() string {
	var b strings.Builder
	line := func(parts ...string) {
		joined := strings.Join(parts, spaces(gutter))
		indented := "  " + i18n.OneLine(joined)
		b.WriteString(strings.TrimRight(indented, " ") + "\n")
	}
	widths := t.widths()
	pad := func(column int, text string) string {
		if t.Columns[column].Left {
			return fmt.Sprintf("%-*s", widths[column], text)
		}
		return fmt.Sprintf("%*s", widths[column], text)
	}

	if t.Title != "" {
		b.WriteString(i18n.OneLine(t.Title) + "\n")
	}
	for _, spans := range t.Header() {
		parts := make([]string, len(spans))
		for i, s := range spans {
			if s.Over == 1 {
				parts[i] = pad(s.First, s.Label)
			} else {
				parts[i] = centred(s.Label, spanWidth(widths, s))
			}
		}
		line(parts...)
	}
	for _, row := range t.Rows {
		parts := make([]string, len(row))
		for i, c := range row {
			parts[i] = pad(i, c.Text)
		}
		line(parts...)
	}
	for _, note := range t.Notes {
		line(note)
	}
	return b.String()
}

// widths fit every cell, and every header over its columns.
func (t *Table) widths() []int {
	widths := make([]int, len(t.Columns))
	for _, row := range t.Rows {
		if len(row) != len(widths) { // a shorter row is a remark, and may run on
			continue
		}
		for i, c := range row {
			widths[i] = max(widths[i], textWidth(c.Text))
		}
	}

	// From the lowest line of the header up, widen the columns of a span in turn until its label fits.
	for _, spans := range slices.Backward(t.Header()) {
		for _, s := range spans {
			lacking := textWidth(s.Label) - spanWidth(widths, s)
			for i := range lacking {
				widths[s.First+i%s.Over]++
			}
		}
	}
	return widths
}

func spanWidth(widths []int, s Span) int {
	sum := gutter * (s.Over - 1)
	for _, w := range widths[s.First : s.First+s.Over] {
		sum += w
	}
	return sum
}

// centred sets a label in the middle of a width, between rules if there is room: "── label ──".
func centred(label string, width int) string {
	const roomForRules = 4 // a stroke and a space on each side
	room := width - textWidth(label)
	left := room / 2
	right := room - left
	if label == "" || room < roomForRules {
		return spaces(left) + label + spaces(right)
	}
	return strings.Repeat("─", left-1) + " " + label + " " + strings.Repeat("─", right-1)
}

func textWidth(text string) int { return utf8.RuneCountInString(text) }

func spaces(n int) string { return strings.Repeat(" ", n) }
