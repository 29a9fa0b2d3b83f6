package scenarios

import (
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// maxFaults is how many bad rows are spelt out; the rest are counted.
const maxFaults = 1000

// checkRows reports every bad row at once.
func (g *Grid) checkRows() error {
	var (
		errs []error
		bad  int
		s    Scenario
	)
	reaches := make([]reach, len(table())) // by index, since a map is slow for every beam
	for row, err := range g.list.rows() {
		if err != nil {
			return err
		}
		fault := g.checkRow(&s, &row, reaches)
		if fault == nil {
			continue
		}
		bad++
		if bad <= maxFaults {
			errs = append(errs, fault)
		}
	}
	if bad > maxFaults {
		errs = append(errs, i18n.New("and %d more bad rows", "e mais %d linhas com erro", bad-maxFaults))
	}

	for i, p := range table() {
		g.reach[p] = reaches[i]
	}
	return errors.Join(errs...)
}

// checkRow builds each beam of a row into s, and stops at the first bad one. It
// adds the good ones to reaches, which follows the order of the table.
func (g *Grid) checkRow(s *Scenario, row *listRow, reaches []reach) error {
	cellsErr := g.checkCells(row)
	for point := range g.points {
		buildErr := g.build(s, row, point)
		if err := errors.Join(cellsErr, buildErr); err != nil {
			return err
		}
		if err := g.checkBeam(s, row); err != nil {
			return err
		}

		g.use(s.Rules)
		g.noteLapses(s, row)
		g.noteSurprises(s)
		g.laxity.add(s)
		for i, p := range table() {
			reaches[i] = reaches[i].with(p.Applies(s))
		}
	}
	return nil
}

// checkCells refuses cells that would be lost, and empty ones that must not take a default.
func (g *Grid) checkCells(row *listRow) error {
	l := g.list
	var errs []error
	for i, text := range row.Cells {
		if text != "" && cell(l.file.Header.Cells, i) == "" {
			err := i18n.New("%q has no header; name its column, or put quotes round a decimal comma",
				"%q não tem cabeçalho; dê nome à coluna, ou ponha entre aspas o número com vírgula", text)
			errs = append(errs, l.fault(row.Line, i, err))
			break
		}
	}

	for _, i := range row.uncomputed {
		err := i18n.New("a formula with no stored value; open the workbook and save it again",
			"fórmula sem valor salvo; abra a planilha e salve-a de novo")
		errs = append(errs, l.fault(row.Line, i, err))
	}

	for _, c := range l.columns {
		if !g.mustFill(row, c.param) {
			continue
		}
		flag := strings.ReplaceAll(c.param.name, "_", "-")
		err := i18n.New("the cell is empty; fill it in (%v), or give --%s",
			"a célula está vazia; preencha-a (%v), ou informe --%s", c.param.kind.allowed(), flag)
		errs = append(errs, l.fault(row.Line, c.index, err))
	}
	return errors.Join(errs...)
}

// mustFill reports whether a row leaves a main parameter with no value.
func (g *Grid) mustFill(row *listRow, p *Param) bool {
	isMain := slices.Contains(mainParams, p.name) || p.name == "clear_span"
	other := p.standIn()
	if !isMain || g.supplies(row, p) || g.supplies(row, other) {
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
			errs = append(errs, l.lineFault(row.Line, blamed.name, err))
		}
	}

	// A load of 0 is accepted, if someone wrote it.
	unloaded := s.ColumnLoad() == 0 && s.UDL == 0 && s.MoreLoads == nil
	written := func(name string) bool { return g.supplies(row, named(name)) }
	if unloaded && !slices.ContainsFunc(loadNames, written) {
		errs = append(errs, l.lineFault(row.Line, "load", errNoLoad))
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
		g.note(i18n.New("%s is not used in some rows, first in line %d: it applies only %v",
			"%s não é usado em algumas linhas, a começar pela %d: só se aplica %v", c.param.name, row.Line, c.param.only.text))
	}
}
