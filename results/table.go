package results

import (
	"io"
	"slices"
)

// Table is a table for people, which can also be saved as data.
type Table struct {
	Name    string // fit for a file name
	Title   string
	Columns []Heading
	Stub    int // how many of the first columns name the row
	Rows    [][]Cell
	Failing []int    // the indexes in Rows of the beams that do not pass, where a row is a beam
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
	First, Over int // the index of its first column, and how many it covers
}

// numberHeading names a column of numbers, with a header of one line.
func numberHeading(key, label string) Heading {
	return Heading{Key: key, Labels: []string{label}}
}

// textHeading names a column of words, with a header of one line.
func textHeading(key, label string) Heading {
	return Heading{Key: key, Labels: []string{label}, Left: true}
}

// headerRows gives every column as many labels as the one with most, aligned at the bottom.
func (t *Table) headerRows() [][]string {
	depth := 0
	for _, c := range t.Columns {
		depth = max(depth, len(c.Labels))
	}
	rows := make([][]string, depth)
	for _, c := range t.Columns {
		blanks := make([]string, depth-len(c.Labels))
		for i, label := range slices.Concat(blanks, c.Labels) {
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
		lowest := i == len(rows)-1 // where every column keeps its own label
		for j, label := range labels {
			if j == 0 || lowest || differsFromLeft(rows[:i+1], j) {
				spans[i] = append(spans[i], Span{Label: label, First: j})
			}
			last := len(spans[i]) - 1
			spans[i][last].Over++
		}
	}
	return spans
}

// differsFromLeft reports whether a column and the one before it differ in any of the lines.
func differsFromLeft(lines [][]string, column int) bool {
	return slices.ContainsFunc(lines, func(labels []string) bool { return labels[column] != labels[column-1] })
}

// WriteCSV writes the keys and the bare values, which are the same in every language.
func (t *Table) WriteCSV(w io.Writer, d Dialect) error {
	var text []byte
	if d == Brazilian {
		text = []byte("\ufeff") // the byte-order mark
	}
	keys := make([]Cell, len(t.Columns))
	for i, c := range t.Columns {
		keys[i].Raw = c.Key
	}
	text = d.appendLine(text, keys)
	for _, row := range t.Rows {
		text = d.appendLine(text, row)
	}
	_, err := w.Write(text)
	return err
}

// Fails reports whether the row at an index is one of Failing.
func (t *Table) Fails(row int) bool { return slices.Contains(t.Failing, row) }
