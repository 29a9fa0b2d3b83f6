package list

import (
	"cmp"
	"errors"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Column is a column that gives a field. One of cells such as 20x50 makes two.
type Column struct {
	*Field
	Index    int
	Header   string
	Context  number.Context // its unit and decimal mark, under which a cell must be parsed
	Told     bool           // a ReadAs chose the field
	Negated  bool           // a ReadAs said that its signs are reversed; the reader corrects only those of loads
	Assigned bool           // the caller chose the field
	Blanks   int64          // rows with neither this field nor its stand-in

	// Ignored is set by the caller, before Report, if a setting overrides the column. It then gives no value.
	Ignored bool

	side side
	main bool // its field or the stand-in is Main

	tally
	bad     int64 // cells that were refused
	doubted bool  // one of its cells has had a note
}

// side is which number of a cell such as 20x50 a column takes.
type side uint8

const (
	wholeCell side = iota
	firstSide
	secondSide
)

// Meaning is what a ReadAs would call the column.
func (c *Column) Meaning() string {
	if c.side != wholeCell {
		return AsSides
	}
	return c.Name
}

// NumbersRows reports whether the column of a Defining field has no unit and runs 1, 2, 3, and so may be no measure.
func (c *Column) NumbersRows() bool { return c.cells.Counts() }

// scoreHeader gives 2 for each cell that names a field or the item, and 1 for each that may,
// though not for one alone.
func (l *List) scoreHeader(cells []string) int {
	holdsNumbers := slices.ContainsFunc(cells, number.IsAmount)
	points := 0
	for _, text := range cells {
		switch {
		case text == "", spreadsheet.IsError(text):
		case l.surelyHeads(text):
			points += 2
		case holdsNumbers:
		case schedule.Judge(schedule.Parse(text), &schedule.AnyNumbers, l.Has).Doubtful():
			points++
		}
	}
	if points == 1 {
		return 0
	}
	return points
}

func (l *List) surelyHeads(text string) bool {
	f, _ := l.Table.Recognise(text)
	told := func(r ReadAs) bool { return r.names(text) }
	return f != nil || schedule.NameRank(text) >= 0 || slices.ContainsFunc(l.ReadAs, told)
}

// Header is how messages and results name a column: its title, with its group if another has that title too.
func (l *List) Header(index int) string {
	c := l.Heading(index)
	for i, other := range l.file.Columns {
		if i != index && other.Title == c.Title {
			return c.Full()
		}
	}
	return c.Title
}

// UnitOf is the unit that the heading gives a column, or "".
func (l *List) UnitOf(index int) string {
	c := l.Heading(index)
	return cmp.Or(schedule.Parse(c.Title).Unit, c.Unit, schedule.Parse(c.Group).Unit)
}

// readHeader sorts the columns into fields, the name and those that go unread. What the user says comes first.
func (l *List) readHeader() error {
	told, err := l.applyReadAs()
	errs := []error{err}
	if l.NameColumn < 0 {
		l.NameColumn = l.findName(told)
	}
	for i := range l.file.Columns {
		if i == l.NameColumn || slices.Contains(told, i) {
			continue
		}
		if err := l.addColumn(i); err != nil {
			errs = append(errs, l.HeaderFault(i, err))
		}
	}
	l.sortColumns()
	return errors.Join(errs...)
}

func (l *List) sortColumns() {
	slices.SortStableFunc(l.Columns, func(a, b Column) int { return a.Index - b.Index })
}

// findName is the column that most surely names the items, or -1.
func (l *List) findName(taken []int) int {
	name := -1
	best := 0
	for i, c := range l.file.Columns {
		rank := schedule.NameRank(c.Title)
		if l.First() {
			rank = schedule.FirstNameRank(c.Title)
		}
		ours := !isOwn(c.Title) && !schedule.Parse(c.Group).OfAnotherMember() && !slices.Contains(taken, i)
		if rank >= 0 && ours && (name < 0 || rank < best) {
			name = i
			best = rank
		}
	}
	return name
}

// addColumn reads a column as the field that its header names, or else carries it.
func (l *List) addColumn(index int) error {
	c := l.Heading(index)
	header := l.Header(index)
	f, unit := l.Table.recogniseUnder(c)
	assigned := slices.IndexFunc(l.assigned, func(c Column) bool { return c.Index == index })

	switch {
	case assigned >= 0:
		return l.bind(l.assigned[assigned], l.UnitOf(index))
	case l.wasCarried(header):
		l.carry(index, true)
		return nil
	case header == "": // learn finds whether it holds anything
		return nil
	case f == nil || !l.reads(index, f, unit):
		l.carry(index, l.disowned(header) || l.Table.IsAnswer != nil && l.Table.IsAnswer(header))
		return nil
	case l.Has(f.Name) && l.Column(f.Name).Told && !f.AddsUp:
		l.carry(index, true)
		return nil
	case l.Has(f.Name) && !l.Column(f.Name).Told:
		return l.secondColumn(index, f)
	case l.First():
		return l.bind(Column{Index: index, Field: f}, cmp.Or(c.Unit, unit))
	case unit != "" && c.Unit != "" && f.numeric() && !f.sameUnit(unit, c.Unit):
		return i18n.New("the header says %q and the row of units %q; correct one, or add %s",
			"o cabeçalho diz %q e a linha de unidades, %q; corrija um deles, ou acrescente %s",
			unit, c.Unit, l.Flag(index, WithUnit(f.Name, c.Unit)))
	}
	return l.bind(Column{Index: index, Field: f}, cmp.Or(unit, c.Unit))
}

// reads reports whether a column is to be taken for the field that its title names, in a unit or none.
func (l *List) reads(index int, f *Field, unit string) bool {
	readable := l.Wants(f.Name) && !f.isNamesake(cmp.Or(unit, l.Heading(index).Unit))
	if l.First() {
		readable = firstReleaseRead(f, unit)
	}
	return readable && !l.caller.Withholds(index, f)
}

// disowned reports whether it was the user who marked a header, and not a formula that failed.
func (l *List) disowned(header string) bool {
	return isOwn(header) && (l.Earlier() || !spreadsheet.IsError(header))
}

// bind adds a column that is written in a unit, which may be "".
func (l *List) bind(c Column, unit string) error {
	f := c.Field
	if unit != "" && f.numeric() && !f.TakesUnit(unit) {
		return i18n.New("%q is not a unit of %s; use %v. If the column is something else, add %s",
			"%q não é unidade de \"%s\"; use %v. Se a coluna for outra coisa, acrescente %s",
			unit, f.Spoken, f.Allowed, l.Flag(c.Index, None))
	}
	c.Header = cmp.Or(l.Header(c.Index), spreadsheet.Letters(c.Index))
	c.Context.Unit = unit
	standIn := l.Table.Lookup(f.Instead)
	c.main = f.Main || standIn != nil && standIn.Main
	l.Columns = append(l.Columns, c)
	return nil
}

// bindSides reads a column such as 20x50 as the width and the height.
func (l *List) bindSides(c Column, unit string) error {
	sides := l.Table.Sides
	if _, heightFirst := schedule.Parse(l.Heading(c.Index).Full()).IsSection(); heightFirst {
		slices.Reverse(sides[:])
	}
	for i, name := range sides {
		c.Field = l.Table.Lookup(name)
		c.side = firstSide + side(i)
		if err := l.bind(c, unit); err != nil {
			return err
		}
	}
	return nil
}

// secondColumn refuses a column for a field that has one already.
func (l *List) secondColumn(index int, f *Field) error {
	names := func(c spreadsheet.Column) bool { return c.Title == l.Heading(l.NameColumn).Title }
	if l.NameColumn >= 0 && l.NameColumn < index && slices.ContainsFunc(l.file.Columns[l.NameColumn+1:index], names) {
		return i18n.New("a second table beside the first; move its rows under the first",
			"segunda tabela ao lado da primeira; mova suas linhas para baixo da primeira")
	}
	if f.AddsUp {
		return i18n.New(
			"a second column for %s; to add it to the first, add %s; to carry it unread, %s",
			"segunda coluna para \"%s\"; para somá-la à primeira, acrescente %s; para copiá-la sem ler, %s",
			f.Spoken, l.Flag(index, f.Name), l.Flag(index, None))
	}
	return i18n.New(
		"a second column for %s; to read it in place of %q, add %s; to carry it unread, %s",
		"segunda coluna para \"%s\"; para lê-la no lugar de %q, acrescente %s; para copiá-la sem ler, %s",
		f.Spoken, l.Column(f.Name).Header, l.Flag(index, f.Name), l.Flag(index, None))
}

// DropEmpty forgets the columns in which no row has a value. Call it straight after ReadColumns.
func (l *List) DropEmpty() {
	l.Columns = slices.DeleteFunc(l.Columns, func(c Column) bool { return c.filled == 0 })
}
