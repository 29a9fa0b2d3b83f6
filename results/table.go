package results

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Table is a table for people, which can also be saved as data.
type Table struct {
	Name    string // fit for a file name
	Title   string
	Columns []Heading
	Stub    int // how many of the first columns name the row
	Rows    [][]Cell
	Notes   []string // on the marks in the cells' Text
	Basis   []string // what the numbers are, and the rules behind them
}

// Heading names a column: by Key for programs, and for people by a label for each line of the header.
type Heading struct {
	Key    string
	Labels []string
	Left   bool // it holds words, not numbers
}

// Span is a header cell over neighbouring columns that share their labels.
type Span struct {
	Label       string
	First, Over int
}

// headerRows gives every column as many labels as the one with most, aligned at the bottom.
func (t *Table) headerRows() [][]string {
	depth := 0
	for _, c := range t.Columns {
		depth = max(depth, len(c.Labels))
	}
	rows := make([][]string, depth)
	for _, c := range t.Columns {
		for i, label := range append(make([]string, depth-len(c.Labels)), c.Labels...) {
			rows[i] = append(rows[i], label)
		}
	}
	return rows
}

// Header returns the lines of the header, with shared labels merged.
func (t *Table) Header() [][]Span {
	rows := t.headerRows()
	spans := make([][]Span, len(rows))
	for i, labels := range rows {
		for j, label := range labels {
			differs := func(above []string) bool { return above[j] != above[j-1] }
			if j == 0 || i == len(rows)-1 || slices.ContainsFunc(rows[:i+1], differs) {
				spans[i] = append(spans[i], Span{Label: label, First: j})
			}
			spans[i][len(spans[i])-1].Over++
		}
	}
	return spans
}

func width(text string) int { return utf8.RuneCountInString(text) }

const gutter = 2

// widths fit every cell, and every header over its columns.
func (t *Table) widths() []int {
	widths := make([]int, len(t.Columns))
	for _, row := range t.Rows {
		for i := 0; i < len(row) && len(row) == len(widths); i++ { // a shorter row is a remark, and may run on
			widths[i] = max(widths[i], width(row[i].Text))
		}
	}
	for _, spans := range slices.Backward(t.Header()) {
		for _, s := range spans {
			for i := 0; spanWidth(widths, s) < width(s.Label); i++ {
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

// String lays the table out for a terminal.
func (t *Table) String() string {
	var b strings.Builder
	line := func(parts []string) {
		b.WriteString(strings.TrimRight("  "+i18n.OneLine(strings.Join(parts, strings.Repeat(" ", gutter))), " ") + "\n")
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
		var parts []string
		for _, s := range spans {
			switch room := spanWidth(widths, s) - width(s.Label); {
			case s.Over == 1:
				parts = append(parts, pad(s.First, s.Label))
			case s.Label == "" || room < 4:
				parts = append(parts, strings.Repeat(" ", room/2)+s.Label+strings.Repeat(" ", room-room/2))
			default:
				parts = append(parts, strings.Repeat("─", room/2-1)+" "+s.Label+" "+strings.Repeat("─", room-room/2-1))
			}
		}
		line(parts)
	}
	for _, row := range t.Rows {
		parts := make([]string, len(row))
		for i, c := range row {
			parts[i] = pad(i, c.Text)
		}
		line(parts)
	}
	for _, note := range t.Notes {
		line([]string{note})
	}
	return b.String()
}

// WriteCSV writes the keys and the bare values, which are the same in every language.
func (t *Table) WriteCSV(w io.Writer, d Dialect) error {
	keys := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		keys[i] = c.Key
	}
	if err := d.start(w, keys); err != nil {
		return err
	}
	records := make([][]string, len(t.Rows))
	for i, row := range t.Rows {
		for _, c := range row {
			records[i] = append(records[i], d.cell(c))
		}
	}
	return d.writer(w).WriteAll(records)
}
