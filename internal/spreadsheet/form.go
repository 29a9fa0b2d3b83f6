package spreadsheet

import (
	"iter"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// form is a short file that describes one item: its names run down one column, and their values down another.
// Each name becomes a Column, and the values become the only row.
type form struct {
	stored        []Row
	names, values int // the indexes of the file's own columns

	item  Row
	lines []int // of each name
}

// oneName is the score of a cell that surely names a field.
const oneName = 2

// findForm scores the rows of a whole file as a form. It gives 0 if they may be a table.
func findForm(rows []Row, score Score) (_ *form, points int) {
	const fewestNames = 3
	f := &form{stored: rows}
	width := 0
	for _, row := range rows {
		if row.Amounts() == 0 && score(row.Cells) >= 2*oneName { // a header
			return nil, 0
		}
		width = max(width, len(row.Cells))
	}

	for i := range width {
		total := 0
		for _, row := range rows {
			if i < len(row.Cells) && slices.ContainsFunc(row.Cells[i+1:], number.IsAmount) {
				total += score([]string{nameIn(&row, i)})
			}
		}
		if total > points {
			points = total
			f.names = i
		}
	}
	if points < fewestNames*oneName || amountsIn(rows, f.names) > 0 {
		return nil, 0
	}

	for i := width - 1; i > f.names; i-- {
		if f.values == 0 || amountsIn(rows, i) >= amountsIn(rows, f.values) {
			f.values = i
		}
	}
	return f, points
}

// nameIn is a cell without the sign that leads to its value.
func nameIn(row *Row, i int) string { return strings.TrimRight(row.Cell(i), ":= ") }

func amountsIn(rows []Row, i int) (count int) {
	for _, row := range rows {
		if number.IsAmount(row.Cell(i)) {
			count++
		}
	}
	return count
}

func (f *form) rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) { yield(f.item, nil) }
}

// readForm turns the form into a table. Any text that is no name, value or unit goes Above, to be judged as a title.
func (f *File) readForm(score Score) error {
	form := f.form
	f.Header = Row{}
	for _, row := range form.stored {
		name := nameIn(&row, form.names)
		value := row.Cell(form.values)
		further := f.Columns != nil && value != ""
		if name == "" || score([]string{name}) == 0 && !further && !number.IsAmount(value) {
			f.Above = append(f.Above, row)
			continue
		}

		unit, remark, err := form.beside(&row)
		if err != nil {
			return err
		}
		if remark.Cells != nil {
			f.Above = append(f.Above, remark)
		}
		form.item.put(len(f.Columns), value, row.Look(form.values))
		form.lines = append(form.lines, row.Line)
		f.Columns = append(f.Columns, Column{Title: name, Unit: unit, Hidden: row.Hidden})
		f.Header.Cells = append(f.Header.Cells, name)
	}

	form.item.Line = form.lines[0]
	f.Heading = []Row{f.Header}
	f.source = form
	return nil
}

// beside sorts the cells of a row other than its name and its value. It refuses a second value.
func (f *form) beside(row *Row) (unit string, remark Row, _ error) {
	remark.Line = row.Line
	for _, i := range row.Filled() {
		text := row.Cells[i]
		switch {
		case i == f.names, i == f.values, text == "=", isUnitless(text):
		case unit == "" && isUnit(text):
			unit = strings.Trim(text, "()[] ")
		case i > f.names && number.IsAmount(text):
			return "", Row{}, i18n.New(
				"the names run down column %s, and line %d has a value in column %s, besides those of column %s; "+
					"keep one column of values, or transpose the table so that its names are the header",
				"os nomes descem pela coluna %s, e a linha %d tem um valor na coluna %s, além dos da coluna %s; "+
					"deixe uma só coluna de valores, ou transponha a tabela para que os nomes sejam o cabeçalho",
				Letters(f.names), row.Line, Letters(i), Letters(f.values))
		default:
			remark.Cells = append(remark.Cells, row.Shown(i))
		}
	}
	return unit, remark, nil
}

// IsForm reports whether the names run down the file, which then has one row.
func (f *File) IsForm() bool { return f.form != nil }

// Place is where the file has the cell at a line and an index of its table.
func (f *File) Place(line, index int) (_ int, letters string) {
	if f.form == nil || index < 0 || index >= len(f.form.lines) {
		return line, Letters(index)
	}
	if line == f.Header.Line {
		return f.form.lines[index], Letters(f.form.names)
	}
	return f.form.lines[index], Letters(f.form.values)
}
