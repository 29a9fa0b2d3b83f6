package list

import (
	"errors"
	"fmt"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Source is a file, and how to read it.
type Source struct {
	Path    string
	Sheet   string // the worksheet to read, or "" for the one with the best header
	Table   *Table
	ReadAs  ReadAses // made for that table
	Release Release

	Asked  string   // a field that must be filled in, or its stand-in, as a Main one must; or ""
	Unused []string // fields of the table that are recognised, and never read

	// Repeats lets several columns give the Asked field, or its stand-in. The caller makes an item of each.
	Repeats bool
}

// Caller answers what only the user of the reader knows. It is first asked in ReadColumns.
type Caller interface {
	// Given is how many values a setting gives a field: 0 if there is no setting, or no such field.
	Given(name string) int
	// Note takes a note for the user. The same one may come more than once.
	Note(i18n.Message)

	// Withholds reports whether a column is to stay unread, unless told, although its header names a field.
	Withholds(index int, f *Field) bool
	// CheckTold refuses a field that no ReadAs may give a column.
	CheckTold(index int, f *Field) error
	// Most is the greatest value of a column that is not absurd for the item of a row, in the field's first unit;
	// 0 if the row does not tell. It is asked only of a number such as 1.400, before any decimal mark is known.
	Most(row *Row, c *Column) float64

	// CheckRemark refuses a title or a footnote for a reason of the caller's own.
	CheckRemark(text string, line int) error
	// Concerns reports whether something of the kind that a text mentions could change an item.
	Concerns(schedule.Mention) bool
	// Unsettled reports whether a remark that Concerns the items says what no setting, column or default does.
	Unsettled(schedule.Mention) bool
	// Departure is a value that a remark gives a field, as its flag would take it; "" for the default, or for no value.
	Departure(f *Field, text, unit string) string
}

// List is an open file with one item a row. The caller may read its fields, and must not change them.
type List struct {
	Source // after ReadColumns, less any ReadAs that a later one replaces

	Len        int64    // items
	Columns    []Column // in the order of the file
	Unread     []Unread // likewise
	NameColumn int      // the index of the column that names the items, or -1
	NameTold   bool     // a ReadAs chose it

	caller   Caller
	file     *spreadsheet.File
	assigned []Column // by Assign
	dropped  []int    // the lines that a ReadAs leaves out
	leftOut  [rowKinds]Lines
	hidden   Lines // that are items all the same

	fewestFields int  // of any item's line, in a text file
	namesTrusted bool // no name is judged as a note
	commaNoted   bool // a line has been doubted for its length
	quotesNoted  bool // a cell has been doubted for the rows in it
}

// Open finds the heading of a list: the row near the top that names most fields, with the rows that belong to it.
func Open(source Source, caller Caller) (*List, error) {
	l := &List{Source: source, NameColumn: -1, caller: caller}
	options := spreadsheet.Options{Score: l.scoreHeader, Worksheet: l.Sheet, Trusting: l.Earlier()}
	if l.First() {
		options.Score = l.firstScore
		options.AsStored = true
	}

	var err error
	l.file, err = spreadsheet.Open(l.Path, options)
	switch {
	case errors.Is(err, spreadsheet.ErrNoHeader):
		return nil, l.errNoHeader()
	case err != nil:
		return nil, err
	case l.First():
		l.readFirstUnits()
	}
	return l, nil
}

func (l *List) errNoHeader() error {
	place := i18n.Plain(l.Path)
	if l.Sheet != "" {
		place = i18n.New("%s, worksheet %q", "%s, aba %q", l.Path, l.Sheet)
	}
	return i18n.New("%v: no header row found; name the columns, for example %v",
		"%v: não há linha de cabeçalho; dê nome às colunas, por exemplo %v", place, l.Table.Example)
}

// Close releases the file.
func (l *List) Close() error { return l.file.Close() }

// ReadColumns settles what each column holds, by its header and then by its cells, and counts the items.
// After headerErr the list can still be examined for more faults, and after err not.
func (l *List) ReadColumns() (headerErr, err error) {
	headerErr = l.readHeader()
	err = l.learn()
	if err == nil && !l.First() && l.readSure() {
		err = l.learn()
	}
	return headerErr, err
}

// Column is the first column of a field, or nil. A nil list has none.
func (l *List) Column(name string) *Column {
	if l == nil {
		return nil
	}
	for i := range l.Columns {
		if l.Columns[i].Name == name {
			return &l.Columns[i]
		}
	}
	return nil
}

// Has reports whether a column gives a field, even one that is Ignored.
func (l *List) Has(name string) bool { return l.Column(name) != nil }

// Knows reports whether a column or a setting gives a field.
func (l *List) Knows(name string) bool { return l.Has(name) || l.caller.Given(name) > 0 }

// Wants reports whether a field is not Unused.
func (l *List) Wants(name string) bool { return !slices.Contains(l.Unused, name) }

// IsAsked reports whether a field is the Asked one, or its stand-in.
func (l *List) IsAsked(f *Field) bool {
	return l.Asked != "" && (f.Name == l.Asked || f.Instead == l.Asked)
}

// repeats reports whether each of several columns of a field makes an item.
func (l *List) repeats(f *Field) bool { return l.Repeats && l.IsAsked(f) }

// Width is how many columns the heading has.
func (l *List) Width() int { return len(l.file.Columns) }

// Worksheet is the name of the one that is read, or "" for a text file.
func (l *List) Worksheet() string { return l.file.Worksheet }

// Heading is what stands over the column at an index. Every index is the file's, from 0.
func (l *List) Heading(index int) spreadsheet.Column { return l.file.Column(index) }

// HasHeader reports whether a cell of the header row is exactly a text.
func (l *List) HasHeader(text string) bool { return slices.Contains(l.file.Header.Cells, text) }

// isResults reports whether this program wrote the list.
func (l *List) isResults() bool { return slices.ContainsFunc(l.Table.Signatures, l.HasHeader) }

// cellError is a fault that lies in one column.
type cellError struct {
	i18n.Message
	index int
}

// Fault places an error at a cell. Check counts it against the column.
func (l *List) Fault(line, index int, err error) error {
	return cellError{Message: l.atCell(line, index, err), index: index}
}

func (l *List) atCell(line, index int, err error) i18n.Message {
	line, name := l.file.Place(line, index)
	if header := l.Header(index); header != "" {
		name = fmt.Sprintf("%s (%q)", name, header)
	}
	return i18n.New("%s, line %d, column %s: %v", "%s, linha %d, coluna %s: %v", l.Path, line, name, err)
}

// HeaderFault places an error about a whole column.
func (l *List) HeaderFault(index int, err error) error {
	if l.Heading(index).Hidden {
		err = i18n.New("(hidden) %v", "(oculta) %v", err)
	}
	return l.Fault(l.file.Header.Line, index, err)
}

// LineFault places an error about a whole row.
func (l *List) LineFault(line int, err error) error {
	return i18n.New("%s, line %d: %v", "%s, linha %d: %v", l.Path, line, err)
}

// Refusal ends the faults of a workbook of several worksheets with the one that was read. Err and l may be nil.
func (l *List) Refusal(err error) error {
	if err == nil || l == nil || l.file.Others == nil {
		return err
	}
	return errors.Join(err, i18n.At(l.Path, l.sheetNote(l.file.Others)))
}

// Faults takes joined errors apart.
func Faults(err error) (all []error) {
	joined, ok := err.(interface{ Unwrap() []error })
	_, worded := err.(interface{ In(i18n.Lang) string })
	if !ok || worded {
		return []error{err}
	}
	for _, each := range joined.Unwrap() {
		all = append(all, Faults(each)...)
	}
	return all
}
