package scenarios

import (
	"errors"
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
	name      int // index of the name column, or -1
	carried   []int
	labels    []string
	unitsLine int // a row of units under the header, or 0
	count     int64
}

type listRow struct {
	spreadsheet.Row
	uncomputed []int // cells that hold a formula with no stored value
}

func (l *list) has(p *Param) bool { return l.column(p) != nil }

func (l *list) column(p *Param) *column {
	for i := 0; l != nil && i < len(l.columns); i++ {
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
			if row.Line != l.unitsLine && !slices.Equal(row.Cells, l.file.Header.Cells) && !yield(l.inspect(row), nil) {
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
		switch n, _ := number.Scan(text); {
		case strings.HasSuffix(cell(row.Shown, c.index), "%") && n.Unit == "" && text != "":
			row.Cells[c.index] = number.Exact(100*n.Value) + "%" // 70 % is stored as 0.7
		case n.Ambiguous && l.file.Doubt(row.Line, c.index) == spreadsheet.Decimal:
			row.Cells[c.index] = number.Exact(n.Value)
		case l.file.Doubt(row.Line, c.index) == spreadsheet.Uncomputed:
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
	rules := g.rulesAt(point)
	if c := l.column(table()[0]); c != nil && !c.ignored {
		if v, err := c.param.kind.parse(cell(row.Cells, c.index), c.context); err == nil {
			rules = Rules(v.number)
		}
	}
	*s = g.bases[rules]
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
		if other := c.param.standIn(); other != nil && !l.gives(row, other) {
			other.kind.set(s, other.Of(defaults))
		}
	}
	g.vary(s, point)
	return errors.Join(errs...)
}

var defaults = New(NBR2026)

// standIn is the parameter that p replaces, or nil.
func (p *Param) standIn() *Param {
	if p.instead == "" {
		return nil
	}
	return named(p.instead)
}

// gives reports whether a row has a value for a parameter.
func (l *list) gives(row *listRow, p *Param) bool {
	c := l.column(p)
	return c != nil && !c.ignored && cell(row.Cells, c.index) != ""
}

// cursor reads a list forward, for batches.
type cursor struct {
	next  func() (listRow, error, bool)
	stop  func()
	path  string
	index int64 // of last
	last  listRow
}

func (l *list) cursor() *cursor {
	if l == nil {
		return &cursor{stop: func() {}}
	}
	c := &cursor{path: l.path, index: -1}
	c.next, c.stop = iter.Pull2(l.rows())
	return c
}

// take returns the rows first to last. First may be the last row of the call before.
func (c *cursor) take(first, last int64) ([]listRow, error) {
	rows := make([]listRow, 0, last-first+1)
	if c.index == first {
		rows = append(rows, c.last)
	}
	for c.index < last {
		row, err, ok := c.next()
		if !ok {
			err = i18n.New("%s changed while it was read; run again", "%s mudou durante a leitura; execute de novo", c.path)
		}
		if err != nil {
			return nil, err
		}
		if c.index, c.last = c.index+1, row; c.index >= first {
			rows = append(rows, row)
		}
	}
	return rows, nil
}
