package list

import (
	"iter"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Row is a row of the file, with the text that it gives each column.
type Row struct {
	spreadsheet.Row
	kind   rowKind
	values []string // in the order of List.Columns; "" if blank
	faults []error  // of cells that could give no value
}

// rowKind is what a row of a list is.
type rowKind uint8

const (
	itemRow    rowKind = iota
	titleRow           // above the header
	repeatRow          // the header again
	totalRow           // or subtotal
	remarkRow          // a footnote, or the caption of the rows below
	droppedRow         // by a ReadAs
	headingRow         // another header, under which the columns could mean something else
	rowKinds
)

// Rows yields the items in order, from the top at each call, and stops at the first error.
func (l *List) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		for row, err := range l.allRows() {
			if (err != nil || row.kind == itemRow) && !yield(row, err) {
				return
			}
		}
	}
}

// allRows yields every row under the heading.
func (l *List) allRows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		for stored, err := range l.file.Rows() {
			if err != nil {
				yield(Row{}, i18n.At(l.Path, err))
				return
			}
			row := Row{Row: stored}
			row.kind = l.kindOf(&row.Row)
			if row.kind == itemRow {
				l.inspect(&row)
			}
			if !yield(row, nil) {
				return
			}
		}
	}
}

// kindOf takes a row for an item unless it is plainly something else, so that one with a gap is refused and not lost.
func (l *List) kindOf(row *spreadsheet.Row) rowKind {
	if slices.Contains(l.dropped, row.Line) {
		return droppedRow
	}
	if l.First() {
		return l.firstKindOf(row)
	}

	switch sum := l.SumIn(row); {
	case sum == schedule.SureSum, sum == schedule.MaybeSum && l.lacksDefining(row):
		return totalRow
	case l.file.RepeatsHeading(row):
		return repeatRow
	case row.Amounts() > 1, l.hasError(row):
		return itemRow
	case l.isHeading(row):
		return headingRow
	case l.isRemark(row):
		return remarkRow
	default:
		return itemRow
	}
}

// SumIn judges the label of a row: its name or, unless that is plainly an item's, any text before its numbers.
func (l *List) SumIn(row *spreadsheet.Row) schedule.Sum {
	name := row.Cell(l.NameColumn)
	sum := schedule.SumIn(name)
	if sum == schedule.SureSum || schedule.IsName(name) {
		return sum
	}
	for _, text := range row.Cells {
		if number.IsAmount(text) {
			break
		}
		sum = max(sum, schedule.SumIn(text))
	}
	return sum
}

// hasError reports whether a formula failed under the name or in a column that is read.
func (l *List) hasError(row *spreadsheet.Row) bool {
	failed := func(c Column) bool { return row.Look(c.Index).Kind == spreadsheet.Failed }
	return failed(Column{Index: l.NameColumn}) || slices.ContainsFunc(l.Columns, failed)
}

func (l *List) lacksDefining(row *spreadsheet.Row) bool {
	return slices.ContainsFunc(l.Columns, func(c Column) bool {
		return c.Defining && !number.IsAmount(row.Cell(c.Index)) && !l.Has(c.Instead)
	})
}

// isHeading reports whether a row names two fields or gives units, as a second table would.
func (l *List) isHeading(row *spreadsheet.Row) bool {
	const twoHeaders = 4 // points
	if len(row.Filled()) < 2 || row.Amounts() > 0 {
		return false
	}
	titled := l.scoreHeader(row.Cells) >= twoHeaders && !schedule.IsRemark(row.Text())
	return titled || row.IsUnits()
}

// isRemark judges a row with one number at most.
func (l *List) isRemark(row *spreadsheet.Row) bool {
	filled := row.Filled()
	if len(filled) == 0 { // a rule drawn with dashes
		return true
	}
	name := row.Cell(l.NameColumn)
	opening := row.Cells[filled[0]]
	switch {
	case schedule.IsName(name), number.IsAmount(name), row.Look(filled[0]).Kind == spreadsheet.Uncomputed:
		return false
	case schedule.IsRemark(opening):
		return true
	}

	for _, c := range l.Columns {
		if slices.Contains(filled, c.Index) && !l.isProse(row, &c, len(filled)) {
			return false
		}
	}
	return true
}

// isProse reports whether a cell in a column that is read is no attempt at a value.
func (l *List) isProse(row *spreadsheet.Row, c *Column, filled int) bool {
	text := row.Cell(c.Index)
	value, _ := c.value(row)
	_, err := c.Parse(value, c.Context)
	sentence := len(strings.Fields(row.Text())) > 2*filled // which its commas cut into cells
	return err != nil && !number.IsAmount(text) && (filled == 1 || l.file.Separator == ',' && sentence)
}

// Cursor reads the items forward, in runs.
type Cursor struct {
	next func() (Row, error, bool)
	stop func()
	path string
	at   int64 // the number of last
	last Row
}

// Cursor starts a pass down the list; Stop must end it. That of a nil list can only be stopped.
func (l *List) Cursor() *Cursor {
	if l == nil {
		return &Cursor{stop: func() {}}
	}
	c := &Cursor{path: l.Path, at: -1}
	c.next, c.stop = iter.Pull2(l.Rows())
	return c
}

// Stop ends the pass.
func (c *Cursor) Stop() { c.stop() }

// Take returns the items first to last, counted from 0. First must not be before the last of the call before.
func (c *Cursor) Take(first, last int64) ([]Row, error) {
	rows := make([]Row, 0, last-first+1)
	if c.at == first {
		rows = append(rows, c.last)
	}
	for c.at < last {
		row, err, ok := c.next()
		if !ok {
			err = i18n.New("%s changed while it was read; run again", "%s mudou durante a leitura; execute de novo", c.path)
		}
		if err != nil {
			return nil, err
		}
		c.at++
		c.last = row
		if c.at >= first {
			rows = append(rows, row)
		}
	}
	return rows, nil
}

// Lines are some rows of a list, for a message. All are counted, and the first are kept.
type Lines struct {
	Count int64
	kept  []line
}

type line struct {
	number int
	text   string
}

const mostKeptLines = 1000

// Add takes the next row. It asks for the text only of one that it keeps.
func (ls *Lines) Add(row *spreadsheet.Row, text func() string) {
	const longest = 60
	ls.Count++
	if len(ls.kept) == mostKeptLines {
		return
	}
	shown := []rune(i18n.OneLine(text()))
	if len(shown) > longest {
		shown = append(shown[:longest], '…')
	}
	ls.kept = append(ls.kept, line{number: row.Line, text: string(shown)})
}

func (n line) describe() i18n.Message {
	if n.text == "" {
		return i18n.New("line %d", "linha %d", n.number)
	}
	return i18n.New("line %d (%q)", "linha %d (%q)", n.number, n.text)
}

// Describe names the first few lines, of which there must be one.
func (ls *Lines) Describe() i18n.Message {
	const few = 8
	shown := ls.kept[:min(few, len(ls.kept))]
	text := shown[0].describe()
	for _, n := range shown[1:] {
		text = i18n.New("%v, %v", "%v, %v", text, n.describe())
	}
	if more := ls.Count - int64(len(shown)); more > 0 {
		return i18n.New("%v and %d more", "%v e mais %d", text, more)
	}
	return text
}

// Flag is the option that leaves out the first of the lines, of which there must be one.
func (ls *Lines) Flag() i18n.Message { return LineFlag(ls.kept[0].number) }
