package spreadsheet

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Column is what the heading says of one column.
type Column struct {
	Title  string // the lowest text over it
	Group  string // the texts over that one
	Unit   string // from a row of units
	Hidden bool
}

// Full is the group and the title.
func (c Column) Full() string { return strings.TrimSpace(c.Group + " " + c.Title) }

// Column describes the column at an index from 0, which may lie beyond the heading.
func (f *File) Column(i int) Column {
	if i >= 0 && i < len(f.Columns) {
		return f.Columns[i]
	}
	return Column{Hidden: f.layout.hides(i)}
}

// mostHeadingRows is how many rows of a heading may lie on each side of its best one.
const mostHeadingRows = 2

// readHeading finds the rows round the header that belong to it, and describes the columns.
func (f *File) readHeading(o Options) {
	var below []Row
	for row, err := range f.source.rows() {
		if err != nil || len(below) == mostHeadingRows { // Rows will meet the error again
			break
		}
		switch {
		case row.Line < f.Header.Line:
			f.Above = append(f.Above, row)
		case row.Line == f.Header.Line:
			f.Header = row // now with its merged cells
		default:
			below = append(below, row)
		}
	}

	f.Heading = []Row{f.Header}
	if !o.AsStored {
		f.extendHeading(below, o.Score)
	}
	for i := range f.Heading {
		f.addHeadingRow(&f.Heading[i])
	}
}

func (f *File) extendHeading(below []Row, score Score) {
	for len(f.Above) > 0 && len(f.Heading) <= mostHeadingRows {
		last := len(f.Above) - 1
		if !groups(&f.Above[last], &f.Heading[0]) {
			break
		}
		f.Heading = slices.Insert(f.Heading, 0, f.Above[last])
		f.Above = f.Above[:last]
	}
	for _, row := range below {
		if !row.IsUnits() && !continues(&row, &f.Header, score) {
			break
		}
		f.Heading = append(f.Heading, row)
	}
}

// groups reports whether a row names groups of the columns of the row under it, and is no title of the whole table.
func groups(row, under *Row) bool {
	filled := row.Filled()
	if row.Line != under.Line-1 || row.Amounts() > 0 || len(filled) == 0 {
		return false
	}
	for _, i := range filled {
		if strings.ContainsAny(row.Cells[i], ":=") { // as in "Client: Aurora"
			return false
		}
	}
	return len(filled) > 1 || filled[0] > under.first()
}

// continues reports whether a row under the header goes on with its titles, and is no row of data.
func continues(row, header *Row, score Score) bool {
	start := header.first()
	unnamed := row.Cell(start) == "" || row.Look(start).FromAbove
	adjoins := row.Line == header.Line+1 && len(row.Filled()) > 0
	titled := len(row.Filled()) > 1 && score(row.Cells) > 0
	return unnamed && row.Amounts() == 0 && !slices.ContainsFunc(row.looks, Look.IsUnknown) && (adjoins || titled)
}

// first is the index of the first cell that is not empty.
func (r *Row) first() int {
	return slices.IndexFunc(r.Cells, func(text string) bool { return text != "" })
}

// unitless is what a row of units holds for a column that has none.
var unitless = strings.Fields("text texto unitless yesno un und unid unidade unidades unit units adim adimensional")

func isUnitless(text string) bool { return slices.Contains(unitless, spelling.Key(text)) }

func isUnit(text string) bool { return number.DimensionOf(text) != number.NotAUnit }

// IsUnits reports whether a row holds units, and nothing else of its own.
func (r *Row) IsUnits() bool {
	units := 0
	for _, i := range r.Filled() {
		text := r.Cells[i]
		bracketed := strings.HasPrefix(text, "(") || strings.HasPrefix(text, "[")
		switch {
		case r.Look(i).FromAbove, isUnitless(text), spelling.Key(text) == "" && !isUnit(text):
		case isUnit(text), bracketed && !strings.ContainsAny(text, "0123456789"):
			units++
		default:
			return false
		}
	}
	return units > 0
}

// addHeadingRow puts a row under what the columns have so far.
func (f *File) addHeadingRow(row *Row) {
	for i := len(f.Columns); i < len(row.Cells); i++ {
		f.Columns = append(f.Columns, f.Column(i))
	}

	underHeader := row.Line > f.Header.Line
	allUnits := underHeader && row.IsUnits()
	for i, text := range row.Cells {
		c := &f.Columns[i]
		switch {
		case text == "" || text == c.Title:
		case underHeader && (IsBlank(text) || isUnitless(text)):
		case allUnits || underHeader && len(text) > 1 && isUnit(text): // a lone N or t is a title
			c.Unit = strings.Trim(text, "()[] -")
		case c.Title == "":
			c.Group = f.groupOnLeft(i, row)
			c.Title = text
		default:
			c.Group = c.Full()
			c.Title = text
		}
	}
}

// groupOnLeft is the group of a column, where that is written only over the first of its columns.
func (f *File) groupOnLeft(i int, row *Row) string {
	marksGroups := f.layout.merges != nil
	if i == 0 || row.Cell(i-1) == "" || marksGroups {
		return ""
	}
	return f.Columns[i-1].Group
}

// RepeatsHeading reports whether a row says the same as a row of the heading.
func (f *File) RepeatsHeading(row *Row) bool {
	repeats := func(h Row) bool { return slices.EqualFunc(h.Cells, row.Cells, strings.EqualFold) }
	return slices.ContainsFunc(f.Heading, repeats)
}
