package scenarios

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// list is a file with one beam a row. It is never held in memory.
type list struct {
	path      string
	file      *spreadsheet.File
	columns   []column
	name      int      // index of the name column, or -1
	carried   []int    // indexes of the user's own columns
	labels    []string // their headers
	unitsLine int      // a row of units under the header, or 0
	count     int64    // of beams
}

type listRow struct {
	spreadsheet.Row
	uncomputed []int // cells that hold a formula with no stored value
}

func (l *list) has(p *Param) bool { return l.column(p) != nil }

// column is the column of a parameter, or nil. A nil list has none.
func (l *list) column(p *Param) *column {
	if l == nil {
		return nil
	}
	for i := range l.columns {
		if l.columns[i].param == p {
			return &l.columns[i]
		}
	}
	return nil
}

// rows yields the rows that are beams: not the units, nor a repeated header.
func (l *list) rows() iter.Seq2[listRow, error] {
	return func(yield func(listRow, error) bool) {
		for row, err := range l.file.Rows() {
			if err != nil {
				yield(listRow{}, i18n.At(l.path, err))
				return
			}
			if row.Line == l.unitsLine || slices.Equal(row.Cells, l.file.Header.Cells) {
				continue
			}
			if !yield(l.inspect(row), nil) {
				return
			}
		}
	}
}

// inspect asks a workbook about the cells whose text leaves a doubt.
func (l *list) inspect(row spreadsheet.Row) listRow {
	r := listRow{Row: row}
	if l.file.Worksheet == "" {
		return r
	}
	for _, c := range l.columns {
		text := cell(row.Cells, c.index)
		stored, _ := number.Scan(text)
		shownAsPercent := strings.HasSuffix(cell(row.Shown, c.index), "%")
		doubt := l.file.Doubt(row.Line, c.index)
		switch {
		case shownAsPercent && text != "" && stored.Unit == "":
			row.Cells[c.index] = number.Exact(100*stored.Value) + "%" // 70 % is stored as 0.7
		case stored.Ambiguous && doubt == spreadsheet.Decimal:
			row.Cells[c.index] = number.Exact(stored.Value)
		case doubt == spreadsheet.Uncomputed:
			r.uncomputed = append(r.uncomputed, c.index)
		}
	}
	return r
}

func (l *list) tag(row *listRow) Tag {
	t := Tag{Name: cell(row.Shown, l.name)}
	for _, i := range l.carried {
		t.Labels = append(t.Labels, cell(row.Shown, i))
	}
	return t
}

// build makes the scenario of a row at a point of the axes, and reports every bad cell.
func (g *Grid) build(s *Scenario, row *listRow, point int64) error {
	l := g.list
	*s = g.bases[g.rulesOf(row, point)]

	var errs []error
	for i := range l.columns {
		c := &l.columns[i]
		text := cell(row.Cells, c.index)
		if text == "" || c.ignored {
			continue
		}
		v, err := c.param.kind.parse(text, c.context)
		if err != nil {
			errs = append(errs, l.fault(row.Line, c.index, err))
			continue
		}
		c.param.kind.set(s, v)

		// A row's load replaces the floors of the settings, and so for each such pair.
		other := c.param.standIn()
		if other != nil && !l.gives(row, other) {
			other.kind.set(s, other.Of(defaults))
		}
	}

	g.vary(s, point)
	return errors.Join(errs...)
}

// rulesOf is the rule set that a row names, or else that of the point.
func (g *Grid) rulesOf(row *listRow, point int64) Rules {
	c := g.list.column(rulesParam())
	if c == nil || c.ignored {
		return g.rulesAt(point)
	}
	v, err := c.param.kind.parse(cell(row.Cells, c.index), c.context)
	if err != nil { // the cell is empty, or build will report it
		return g.rulesAt(point)
	}
	return Rules(v.number)
}

var defaults = New(NBR2026)

// gives reports whether a row has a value for a parameter.
func (l *list) gives(row *listRow, p *Param) bool {
	c := l.column(p)
	return c != nil && !c.ignored && cell(row.Cells, c.index) != ""
}

// cell is the text at an index, or "" beyond the ends of the row.
func cell(cells []string, i int) string {
	if i < 0 || i >= len(cells) {
		return ""
	}
	return cells[i]
}

// fault places an error at a line and a column from 0.
func (l *list) fault(line, index int, err error) error {
	name := columnLetters(index)
	if header := cell(l.file.Header.Cells, index); header != "" {
		name = fmt.Sprintf("%s (%q)", name, header)
	}
	return i18n.New("%s, line %d, column %s: %v", "%s, linha %d, coluna %s: %v", l.path, line, name, err)
}

// lineFault places an error about a parameter that has no column.
func (l *list) lineFault(line int, name string, err error) error {
	return i18n.New("%s, line %d: %s: %v", "%s, linha %d: %s: %v", l.path, line, name, err)
}

// columnLetters names a column from 0 as a spreadsheet does: A to Z, then AA.
func columnLetters(index int) string {
	letters := ""
	for n := index; n >= 0; n = n/26 - 1 {
		letter := rune('A' + n%26)
		letters = string(letter) + letters
	}
	return letters
}
