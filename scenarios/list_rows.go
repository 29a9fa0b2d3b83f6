package scenarios

import (
	"iter"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// rowKind is what a row of a list is.
type rowKind uint8

const (
	beamRow    rowKind = iota
	titleRow           // above the header
	repeatRow          // the header again
	totalRow           // or subtotal
	remarkRow          // a footnote, or the caption of the rows below
	droppedRow         // by read_as
	headingRow         // another header, under which the columns could mean something else
	rowKinds
)

// rows yields the rows that are beams.
func (l *list) rows() iter.Seq2[listRow, error] {
	return func(yield func(listRow, error) bool) {
		for row, err := range l.allRows() {
			if (err != nil || row.kind == beamRow) && !yield(row, err) {
				return
			}
		}
	}
}

// allRows yields every row under the heading.
func (l *list) allRows() iter.Seq2[listRow, error] {
	return func(yield func(listRow, error) bool) {
		for stored, err := range l.file.Rows() {
			if err != nil {
				yield(listRow{}, i18n.At(l.path, err))
				return
			}
			row := listRow{Row: stored}
			row.kind = l.kindOf(&row.Row)
			if row.kind == beamRow {
				l.inspect(&row)
			}
			if !yield(row, nil) {
				return
			}
		}
	}
}

// kindOf takes a row for a beam unless it is plainly something else, so that a beam with a gap is refused and not lost.
func (l *list) kindOf(row *spreadsheet.Row) rowKind {
	if slices.Contains(l.dropped, row.Line) {
		return droppedRow
	}
	if l.first() {
		return l.firstKindOf(row)
	}

	switch sum := l.sumIn(row); {
	case sum == schedule.SureSum, sum == schedule.MaybeSum && l.lacksSpan(row):
		return totalRow
	case l.file.RepeatsHeading(row):
		return repeatRow
	case row.Amounts() > 1, l.hasError(row):
		return beamRow
	case l.isHeading(row):
		return headingRow
	case l.isRemark(row):
		return remarkRow
	default:
		return beamRow
	}
}

// sumIn judges the label of a row: its name or, unless that is plainly a beam's, any text before its numbers.
func (l *list) sumIn(row *spreadsheet.Row) schedule.Sum {
	name := row.Cell(l.name)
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
func (l *list) hasError(row *spreadsheet.Row) bool {
	failed := func(c column) bool { return row.Look(c.index).Kind == spreadsheet.Failed }
	return failed(column{index: l.name}) || slices.ContainsFunc(l.columns, failed)
}

func (l *list) lacksSpan(row *spreadsheet.Row) bool {
	c := l.column(named("span"))
	return c != nil && !number.IsAmount(row.Cell(c.index)) && !l.hasNamed("clear_span")
}

func (l *list) isHeading(row *spreadsheet.Row) bool {
	const twoHeaders = 4 // points
	if len(row.Filled()) < 2 || row.Amounts() > 0 {
		return false
	}
	titled := l.scoreHeader(row.Cells) >= twoHeaders && !schedule.IsRemark(row.Text())
	return titled || row.IsUnits()
}

// isRemark judges a row with one number at most.
func (l *list) isRemark(row *spreadsheet.Row) bool {
	filled := row.Filled()
	if len(filled) == 0 { // a rule drawn with dashes
		return true
	}
	name := row.Cell(l.name)
	opening := row.Cells[filled[0]]
	switch {
	case schedule.IsName(name), number.IsAmount(name), row.Look(filled[0]).Kind == spreadsheet.Uncomputed:
		return false
	case schedule.IsRemark(opening):
		return true
	}

	for _, c := range l.columns {
		if slices.Contains(filled, c.index) && !l.isProse(row, &c, len(filled)) {
			return false
		}
	}
	return true
}

// isProse reports whether a cell in a column that is read is no attempt at a value.
func (l *list) isProse(row *spreadsheet.Row, c *column, filled int) bool {
	text := row.Cell(c.index)
	value, _ := c.value(row)
	_, err := c.param.kind.parse(value, c.context)
	sentence := len(strings.Fields(row.Text())) > 2*filled // which its commas cut into cells
	return err != nil && !number.IsAmount(text) && (filled == 1 || l.file.Separator == ',' && sentence)
}

// lines are some rows of a list. All are counted, and the first are kept.
type lines struct {
	count int64
	kept  []line
}

type line struct {
	number int
	text   string
}

const mostKeptLines = 1000

func (ls *lines) add(row *spreadsheet.Row, text func() string) {
	const longest = 60
	ls.count++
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

// describe names the first few lines, of which there must be one.
func (ls *lines) describe() i18n.Message {
	const few = 8
	shown := ls.kept[:min(few, len(ls.kept))]
	text := shown[0].describe()
	for _, n := range shown[1:] {
		text = i18n.New("%v, %v", "%v, %v", text, n.describe())
	}
	if more := ls.count - int64(len(shown)); more > 0 {
		return i18n.New("%v and %d more", "%v e mais %d", text, more)
	}
	return text
}
