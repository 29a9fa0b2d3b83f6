package scenarios

import (
	"errors"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// maxFaults is how many bad rows are spelt out; the rest are counted.
const maxFaults = 1000

// inspection is a pass that validates a list.
type inspection struct {
	scenario Scenario
	reaches  []reach // by index in the table, since a map is slow for every beam
	sequence sequence
}

// checkRows validates the beams, and finds which parameters apply to them.
func (g *Grid) checkRows() error {
	in := inspection{reaches: make([]reach, len(table()))}
	err := g.checkEach(func(row *listRow) error { return g.checkRow(&in, row) })
	g.noteSequence(&in.sequence)
	for i, p := range table() {
		g.reach[p] = in.reaches[i]
	}
	return err
}

// checkEach reports every bad row at once. Check judges those that are beams, or sections.
func (g *Grid) checkEach(check func(*listRow) error) error {
	l := g.list
	var errs []error
	if !l.first() {
		errs = append(errs, g.checkTitles())
	}

	bad := 0
	for row, err := range l.allRows() {
		var fault error
		switch {
		case err != nil:
			return err
		case row.kind == beamRow:
			fault = check(&row)
		case row.kind == remarkRow:
			fault = g.checkRemark(&row.Row)
		}
		if fault == nil {
			continue
		}
		l.blame(fault)
		if row.kind == beamRow && row.Amounts() == 0 {
			hint := i18n.New("if this row is no %v, add %s", "se esta linha não for %v, acrescente %s",
				l.item(), lineFlag(row.Line))
			fault = errors.Join(fault, l.lineFault(row.Line, hint))
		}
		bad++
		if bad <= maxFaults {
			errs = append(errs, fault)
		}
	}
	if bad > maxFaults {
		errs = append(errs, i18n.New("and %d more bad rows", "e mais %d linhas com erro", bad-maxFaults))
	}
	errs = append(errs, l.columnHints()...)
	return errors.Join(errs...)
}

// blame counts the refused cells of each column.
func (l *list) blame(fault error) {
	for _, err := range leaves(fault) {
		inCell, ok := errors.AsType[cellError](err)
		for i := range l.columns {
			if ok && l.columns[i].index == inCell.index {
				l.columns[i].bad++
			}
		}
	}
}

// columnHints say how to settle a whole column, if none of its cells could be read.
func (l *list) columnHints() (hints []error) {
	for _, c := range l.columns {
		switch {
		case c.bad == 0 || c.side == secondSide || c.told:
		case c.negatives > 0 && c.negatives == c.bad:
			hints = append(hints, i18n.New("if the downward loads of column %q are negative, add %s",
				"se as cargas para baixo da coluna %q são negativas, acrescente %s", c.header, l.flag(c.index, "-"+c.param.name)))
		case c.bad < c.filled:
		case c.context.Unit == "" && c.param.Numeric() && c.param.kind.quantity().NeedsUnit:
			units := c.param.units()
			hints = append(hints, i18n.New("to give column %q its unit, add %s or %s",
				"para dar a unidade da coluna %q, acrescente %s ou %s", c.header,
				l.flag(c.index, withUnit(c.param.name, units[0].Symbol)), l.flag(c.index, withUnit(c.param.name, units[1].Symbol))))
		case !c.param.isMain() && c.param.action() == schedule.NoAction:
			hints = append(hints, i18n.New(
				"column %q is read as %s; if it is something else, add %s",
				"a coluna %q é lida como \"%s\"; se for outra coisa, acrescente %s",
				c.header, c.param.spoken(), l.flag(c.index, none)))
		}
	}
	return hints
}

// checkRow builds each beam of a row, and stops at the first bad one.
func (g *Grid) checkRow(in *inspection, row *listRow) error {
	if err := g.list.checkShift(row); err != nil {
		return err // its cells mean nothing
	}

	s := &in.scenario
	cellsErr := g.checkCells(row)
	for point := range g.points {
		buildErr := g.build(s, row, point)
		if err := errors.Join(cellsErr, buildErr); err != nil {
			return err
		}
		if err := g.checkBeam(s, row); err != nil {
			return err
		}

		if point == 0 {
			if err := g.checkMeaning(in, row); err != nil {
				return err
			}
		}

		g.use(s.Rules)
		g.noteLapses(s, row)
		g.noteSurprises(s)
		g.laxity.add(s)
		for i, p := range table() {
			in.reaches[i] = in.reaches[i].with(p.Applies(s))
		}
	}
	return nil
}

// checkMeaning asks whether a valid beam is the one that its row describes.
func (g *Grid) checkMeaning(in *inspection, row *listRow) error {
	l := g.list
	s := &in.scenario
	if l.opening.line == 0 {
		l.opening = opening{scenario: *s, name: row.Shown(l.name), line: row.Line}
	}
	if l.first() {
		return nil
	}
	g.noteRaggedComma(row)
	return errors.Join(g.checkSlips(s, row), g.checkNotes(s, row), in.sequence.follow(l, s, row))
}

// checkCells refuses empty cells that must not take a default.
func (g *Grid) checkCells(row *listRow) error {
	l := g.list
	var errs []error
	for i, c := range l.columns {
		refused := !spreadsheet.IsBlank(row.Cell(c.index))
		if row.values[i] != "" || refused || !g.mustFill(row, c.param) || l.column(c.param) != &l.columns[i] {
			continue
		}
		errs = append(errs, l.fault(row.Line, c.index, emptyCell(c.param)))
	}
	return errors.Join(errs...)
}

func emptyCell(p *Param) error {
	return i18n.New("the cell is empty; fill it in (%v), or give %s",
		"a célula está vazia; preencha-a (%v), ou use a opção %s", p.kind.allowed(), p.flag())
}

// mustFill reports whether a row leaves a main parameter, or the force of a section, with no value.
func (g *Grid) mustFill(row *listRow, p *Param) bool {
	other := p.standIn()
	main := p.isMain() || g.list.words.ofSections && p == g.list.force()
	if !main || g.supplies(row, p) || g.supplies(row, other) {
		return false
	}
	// Of two empty columns that stand in for each other, only one is reported.
	return !g.list.has(other) || p.name < other.name
}

// supplies reports whether the settings or the row give a parameter.
func (g *Grid) supplies(row *listRow, p *Param) bool {
	return g.settings.gives(p) || g.list.gives(row, p)
}

// checkBeam applies the rules between parameters to a row.
func (g *Grid) checkBeam(s *Scenario, row *listRow) error {
	l := g.list
	var errs []error
	for _, rule := range conflicts {
		err := rule.check(s)
		if err == nil {
			continue
		}
		blamed := named(rule.blames())
		if c := l.column(blamed); c != nil {
			errs = append(errs, l.fault(row.Line, c.index, err))
		} else {
			errs = append(errs, l.lineFault(row.Line, i18n.At(blamed.name, err)))
		}
	}

	// A load of 0 is accepted, if someone wrote it.
	unloaded := s.ColumnLoad() == 0 && s.UDL == 0 && s.MoreLoads == nil && s.MoreFloors == nil
	written := func(name string) bool { return g.supplies(row, named(name)) }
	if unloaded && !slices.ContainsFunc(loadNames, written) {
		errs = append(errs, l.lineFault(row.Line, i18n.At("load", errNoLoad)))
	}
	return errors.Join(errs...)
}

// noteLapses notes each column the first time that a row fills it in where it cannot apply.
func (g *Grid) noteLapses(s *Scenario, row *listRow) {
	for i := range g.list.columns {
		c := &g.list.columns[i]
		if c.lapsed || !g.list.gives(row, c.param) || c.param.Applies(s) {
			continue
		}
		c.lapsed = true
		g.note(i18n.New(
			"%s is not used in some rows, first in line %d: it applies only %v",
			"o parâmetro \"%s\" não é usado em algumas linhas, a começar pela linha %d: só se aplica %v",
			c.param.spoken(), row.Line, c.param.only.text))
	}
}
