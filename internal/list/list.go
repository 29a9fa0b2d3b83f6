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
	Table   *Table
	ReadAs  ReadAses // made for that table
	Release Release

	Asked  string   // a field that must be filled in as a Main one must, or ""
	Unused []string // fields of the table that are recognised, and never read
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

	caller  Caller
	file    *spreadsheet.File
	dropped []int // the lines that a ReadAs leaves out
	leftOut [rowKinds]Lines
	hidden  Lines // that are items all the same

	fewestFields int  // of any item's line, in a text file
	namesTrusted bool // no name is judged as a note
	commaNoted   bool // a line has been doubted for its length
	quotesNoted  bool // a cell has been doubted for the rows in it
}

// Open finds the heading of a list: the row near the top that names most fields, with the rows that belong to it.
func Open(source Source, caller Caller) (*List, error) {
	l := &List{Source: source, NameColumn: -1, caller: caller}
	options := spreadsheet.Options{Score: l.scoreHeader, Trusting: l.Earlier()}
	if l.First() {
		options.Score = l.firstScore
		options.AsStored = true
	}

	var err error
	l.file, err = spreadsheet.Open(l.Path, options)
	switch {
	case errors.Is(err, spreadsheet.ErrNoHeader):
		return nil, i18n.New("%s: no header row found; name the columns, for example %v",
			"%s: não há linha de cabeçalho; dê nome às colunas, por exemplo %v", l.Path, l.Table.Example)
	case err != nil:
		return nil, err
	case l.First():
		l.readFirstUnits()
	}
	return l, nil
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
	name := spreadsheet.Letters(index)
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
