package scenarios

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// list is a file with one beam, or one section, a row. It is never held in memory.
type list struct {
	path   string
	file   *spreadsheet.File
	readAs []readAs

	release string // the earlier one whose reading it keeps, or ""

	words   lexicon
	options []string // in a list of sections, those that a column may give; the first is the force asked about

	columns  []column
	unread   []unread // the user's own columns, which are carried to the results
	name     int      // index of the name column, or -1
	nameTold bool     // read_as chose it
	dropped  []int    // the lines that read_as leaves out

	count   int64 // of beams
	leftOut [rowKinds]lines
	hidden  lines // that are beams all the same
	opening opening

	fewestFields int  // of any beam's line, in a text file
	commaNoted   bool // a line has been doubted for its length
	quotesNoted  bool // a cell has been doubted for the rows in it
	spansCount   bool // the spans have no unit, and run 1, 2, 3
}

// listRow is a row with the input of each column that is read.
type listRow struct {
	spreadsheet.Row
	kind   rowKind
	values []string // in the order of the list's columns; "" if blank
	faults []error  // of cells that could give no value
}

func (l *list) has(p *Param) bool { return l.column(p) != nil }

func (l *list) hasNamed(name string) bool { return l.has(named(name)) }

// column is the first column of a parameter, or nil. A nil list has none.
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

// inspect takes the values from the cells of a beam.
func (l *list) inspect(row *listRow) {
	row.values = make([]string, len(l.columns))
	for i := range l.columns {
		c := &l.columns[i]
		if l.first() {
			row.values[i] = row.Stored(c.index)
			continue
		}
		text, err := c.value(&row.Row)
		row.values[i] = text
		if err != nil && c.side != secondSide && !c.ignored {
			row.faults = append(row.faults, l.fault(row.Line, c.index, err))
		}
	}
}

// value is the text of the column's parameter in a row.
func (c *column) value(row *spreadsheet.Row) (string, error) {
	fits := func(unit string) bool { return c.context.Unit == "" || c.param.sameUnit(unit, c.context.Unit) }
	text, err := row.Value(c.index, fits)
	switch {
	case err != nil || text == "":
		return "", err
	case c.side != wholeCell:
		return c.sideOf(text)
	case c.param.addsUp():
		return c.downward(text)
	case c.param.name == "fck":
		return schedule.Strength(text), nil
	case c.param.name == "supports":
		if supports := schedule.SupportsIn(text); supports != "" {
			return supports, nil
		}
	}
	return text, nil
}

func (c *column) sideOf(text string) (string, error) {
	sides, ok := schedule.SidesIn(text)
	switch {
	case !ok:
		return "", i18n.New("%q is not a rectangular section; write width x height, such as 20x50",
			"%q não é uma seção retangular; escreva largura x altura, como 20x50", text)
	case c.side == firstSide:
		return sides.First, nil
	default:
		return sides.Second, nil
	}
}

// downward drops the sign of a load, and refuses one that pulls up.
func (c *column) downward(text string) (string, error) {
	size, negative := cutNegative(text)
	r, isNumber := number.Scan(size)
	switch {
	case !isNumber:
		return text, nil
	case negative == c.negated || r.Value == 0:
		return size, nil
	case c.negated:
		return "", i18n.New("%q acts upward in a column whose downward loads are negative; an uplift cannot be checked",
			"%q atua para cima em uma coluna cujas cargas para baixo são negativas; não há como verificá-la", text)
	default:
		return "", i18n.New("%q is negative, and downward loads are positive; write %s",
			"%q é negativa, e as cargas para baixo são positivas; escreva %s", text, size)
	}
}

// cutNegative knows -1400, 1400- and the accountant's (1400).
func cutNegative(text string) (size string, negative bool) {
	size = strings.Trim(text, "-−–() ")
	bracketed := strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")")
	signed := strings.Trim(text, "-−–") != text
	if bracketed || signed {
		return size, true
	}
	return text, false
}

func (l *list) tag(row *listRow) Tag {
	t := Tag{Name: row.Shown(l.name)}
	for i := range l.unread {
		t.Labels = append(t.Labels, row.Shown(l.unread[i].index))
	}
	return t
}

// build makes the scenario of a row at a point of the axes, and reports every bad cell.
func (g *Grid) build(s *Scenario, row *listRow, point int64) error {
	l := g.list
	*s = g.bases[g.rulesOf(row, point)]

	errs := slices.Clone(row.faults)
	var beyond []beyondSpan
	for i := range l.columns {
		c := &l.columns[i]
		if row.values[i] == "" || c.ignored {
			continue
		}
		v, err := c.param.kind.parse(row.values[i], c.context)
		if err == nil {
			err = l.store(s, row, i, v)
		} else if b, ok := l.beyondSpan(c, row.values[i]); ok {
			beyond = append(beyond, b)
			continue
		}
		if err != nil {
			errs = append(errs, l.fault(row.Line, c.index, err))
		}
	}

	g.vary(s, point)
	for _, b := range beyond {
		b.store(s)
	}
	if l.isResults() {
		s.restoreInputs()
	}
	return errors.Join(errs...)
}

// store puts the value of column i in a scenario, on top of that of any earlier column of the same load.
func (l *list) store(s *Scenario, row *listRow, i int, v Value) error {
	p := l.columns[i].param
	for earlier := range i {
		if l.columns[earlier].param == p && row.values[earlier] != "" {
			return addLoad(s, p, v)
		}
	}
	p.kind.set(s, v)

	// A row's load replaces the floors of the settings, and so for each such pair.
	other := p.standIn()
	if other != nil && !l.gives(row, other) {
		other.kind.set(s, other.Of(defaults))
	}
	return nil
}

func addLoad(s *Scenario, p *Param, v Value) error {
	sum := p.Of(s)
	if p.Numeric() {
		sum = Value{number: sum.number + v.number, form: plain}
		p.kind.set(s, sum)
	} else {
		var more Scenario
		p.kind.set(&more, v)
		s.MoreLoads = slices.Concat(s.MoreLoads, more.MoreLoads)
		s.MoreFloors = slices.Concat(s.MoreFloors, more.MoreFloors)
	}
	if !p.kind.valid(s) {
		return i18n.New("the columns read as %s add up to too much; use %v",
			"a soma das colunas lidas como \"%s\" é grande demais; use %v", p.spoken(), p.kind.allowed())
	}
	return nil
}

// rulesOf is the rule set that a row names, or else that of the point.
func (g *Grid) rulesOf(row *listRow, point int64) Rules {
	text := g.list.valueOf(row, rulesParam())
	if text == "" {
		return g.rulesAt(point)
	}
	v, err := rulesParam().kind.parse(text, number.Context{})
	if err != nil { // build will report it
		return g.rulesAt(point)
	}
	return Rules(v.number)
}

var defaults = New(NBR2026)

// gives reports whether a row has a value for a parameter.
func (l *list) gives(row *listRow, p *Param) bool { return l.valueOf(row, p) != "" }

// valueOf is the first text that a row has for a parameter, or "".
func (l *list) valueOf(row *listRow, p *Param) string {
	for i := range l.columns {
		if c := &l.columns[i]; c.param == p && !c.ignored && row.values[i] != "" {
			return row.values[i]
		}
	}
	return ""
}

// cell is the text at an index, or "" beyond the ends of the row.
func cell(cells []string, i int) string {
	if i < 0 || i >= len(cells) {
		return ""
	}
	return cells[i]
}

// cellError is a fault that lies in one column.
type cellError struct {
	i18n.Message
	index int
}

// fault places an error at a line and a column from 0.
func (l *list) fault(line, index int, err error) cellError {
	name := spreadsheet.Letters(index)
	if header := l.header(index); header != "" {
		name = fmt.Sprintf("%s (%q)", name, header)
	}
	message := i18n.New("%s, line %d, column %s: %v", "%s, linha %d, coluna %s: %v", l.path, line, name, err)
	return cellError{Message: message, index: index}
}

func (l *list) headerFault(index int, err error) error {
	if l.file.Column(index).Hidden {
		err = i18n.New("(hidden) %v", "(oculta) %v", err)
	}
	return l.fault(l.file.Header.Line, index, err)
}

// lineFault places an error about a whole row.
func (l *list) lineFault(line int, err error) error {
	return i18n.New("%s, line %d: %v", "%s, linha %d: %v", l.path, line, err)
}
