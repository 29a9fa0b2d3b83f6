package scenarios

import (
	"errors"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
)

// place puts a fault at its cell. It is nil for a fault of the whole list that has been said.
func (g *Grid) place(f SectionFault, line int, said map[string]bool) error {
	l := g.list
	p := l.words.named(f.Input)
	if p == nil {
		return l.lineFault(line, f.Err)
	}
	c := l.column(p)
	switch inColumn := c != nil && !c.ignored; {
	case inColumn && f.Missing:
		return l.fault(line, c.index, emptyCell(p))
	case inColumn:
		return l.fault(line, c.index, f.Err)
	case said[f.Input+f.Err.Error()]:
		return nil
	}

	if len(said) < maxFaults {
		said[f.Input+f.Err.Error()] = true
	}
	if f.Missing {
		return l.lacking(p)
	}
	return l.lineFault(line, i18n.New("%v: %v", "%v: %v", p.flag(), f.Err))
}

// lacking refuses a list that has no column for an option.
func (l *list) lacking(p *Param) error {
	header := withUnit(p.name, number.Printed(p.Unit()))
	return i18n.New("%s has no %v; add a column %q, or give %v",
		"%s não informa: %v; inclua a coluna %q, ou use a opção %v",
		l.path, lone.Named(p.name).Help, header, p.flag())
}

// checkSection builds the section of a row, and refuses one that is not what the row means.
func (g *Grid) checkSection(row *listRow) (*SectionRow, error) {
	l := g.list
	if err := l.checkShift(row); err != nil {
		return nil, err // its cells mean nothing
	}
	section, err := g.buildSection(row)
	if err := errors.Join(g.checkCells(row), err); err != nil {
		return nil, err
	}
	g.noteRaggedComma(row)
	return section, errors.Join(g.checkSlips(&section.Scenario, row), g.checkNotes(&section.Scenario, row))
}

// buildSection lays a row over the settings, and reports every bad cell.
func (g *Grid) buildSection(row *listRow) (*SectionRow, error) {
	l := g.list
	r := &SectionRow{
		Line:     row.Line,
		Name:     row.Shown(l.name),
		Scenario: g.bases[g.rulesOf(row, 0)],
		Options:  map[string]float64{},
		row:      *row,
	}
	for p, given := range g.settings.given {
		r.set(p, given.values[0])
	}

	errs := slices.Clone(row.faults)
	for i := range l.columns {
		c := &l.columns[i]
		if row.values[i] == "" || c.ignored {
			continue
		}
		v, err := c.sectionValue(row.values[i])
		if err != nil {
			errs = append(errs, l.fault(row.Line, c.index, err))
			continue
		}
		r.set(c.param, v)
	}
	if len(errs) == 0 && l.isSectionResults() {
		errs = l.dropRestated(r)
	}
	return r, errors.Join(errs...)
}

func (r *SectionRow) set(p *Param, v Value) {
	if p.isOption() {
		r.Options[p.name] = p.kind.quantity().Inside(v.number)
		return
	}
	p.kind.set(&r.Scenario, v)
	r.Params = append(r.Params, p.name)
}

// sectionValue reads a cell, with the sign that this program gives a force. A flange of 0 is none.
func (c *column) sectionValue(text string) (Value, error) {
	isFlange := c.param.name == "bf" || c.param.name == "hf"
	if r, isNumber := number.Scan(text); isFlange && isNumber && r.Value == 0 {
		return Value{}, nil
	}
	v, err := c.param.kind.parse(text, c.context)
	if c.negated {
		v.number = -v.number
	}
	return v, err
}
