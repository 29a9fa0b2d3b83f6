package scenarios

import (
	"errors"
	"iter"
	"math"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
)

// SectionSource is a list of sections with their forces, and how to read it. An option is
// a flag of `study section` that is no parameter, named without its dashes: md, vsd, d.
type SectionSource struct {
	Path    string
	Sheet   string             // its worksheet; "" leaves the choice to the reader
	Options []string           // that columns may give, with mk for md and vk for vsd; the first is the force asked about
	Given   map[string]float64 // options for every row, in kN and cm
	ReadAs  []ReadAs
}

// ReadAs is the two arguments of Settings.ReadAs.
type ReadAs struct{ Header, Meaning string }

// SectionList is an open list with one section a row, or one for each force of a row that has several.
// It is read as a list of beams is, and never held in memory.
type SectionList struct {
	grid     Grid
	sections int64
}

// SectionRow is a section as its row and the settings give it. Nothing is yet checked between its values.
type SectionRow struct {
	Line     int
	Name     string
	Scenario Scenario           // with no span or load
	Params   []string           // the names of those that were given
	Options  map[string]float64 // in kN and cm; a characteristic force is not yet factored
	Force    string             // the header of the column that gave its force, where a row may have several

	row list.Row
}

// SectionColumn is a column of the list, other than that of the names.
type SectionColumn struct {
	Header string   // its own, unless a file of results would be read otherwise under that
	Inputs []string // the options or parameters that it gives; none if it is not read

	index int
}

// SectionFault is what is wrong with one input of a section.
type SectionFault struct {
	Input   string // the name of an option or a parameter
	Err     error
	Missing bool
}

var errNotOpen = errors.New("scenarios: the list of sections is not open; use Settings.Sections")

// Sections opens a list of sections, for which s gives what the columns do not.
// It judges the columns; Check judges the rows. Close the list after use.
func (s *Settings) Sections(source SectionSource) (*SectionList, error) {
	sections := &SectionList{grid: Grid{settings: *s.With(nil)}}
	err := sections.grid.openSections(&source)
	if err == nil {
		err = sections.count()
	}
	if err != nil {
		return nil, errors.Join(sections.grid.list.Refusal(err), sections.Close())
	}
	return sections, nil
}

// count takes a pass only if a row may give several sections.
func (s *SectionList) count() error {
	l := s.grid.list
	if len(forceColumns(l)) < 2 {
		s.sections = s.grid.Len()
		return nil
	}
	for row, err := range l.Rows() {
		if err != nil {
			return err
		}
		sections, _ := s.grid.buildSections(&row) // Check reports its faults
		s.sections += int64(len(sections))
	}
	return nil
}

// HasSeveralForces reports whether a row may give more than one section.
func (s *SectionList) HasSeveralForces() bool {
	return s.grid.list != nil && len(forceColumns(s.grid.list)) > 1
}

// Close releases the file.
func (s *SectionList) Close() error { return s.grid.Close() }

// Len is the number of sections.
func (s *SectionList) Len() int64 { return s.sections }

// Notes tell the user of anything that is not quite as they gave it. Check adds to them.
func (s *SectionList) Notes(lang language.Tag) []string { return s.grid.Notes(lang) }

// Doubts are the Notes without the routine one.
func (s *SectionList) Doubts(lang language.Tag) []string { return s.grid.Doubts(lang) }

// Reading has the columns that were read and carried, and the rows that were left out.
func (s *SectionList) Reading(lang language.Tag) *Reading { return s.grid.readingOfFile(lang) }

// Columns are in the order of the file. One that a setting overrides is left out.
func (s *SectionList) Columns() []SectionColumn {
	l := s.grid.list
	if l == nil {
		return nil
	}
	var columns []SectionColumn
	for i, header := range l.CarriedHeaders() {
		columns = append(columns, SectionColumn{Header: header, index: l.Unread[i].Index})
	}
	for _, c := range l.Columns {
		switch last := len(columns) - 1; {
		case c.Ignored:
		case last >= 0 && columns[last].index == c.Index: // the second side of a section
			columns[last].Inputs = append(columns[last].Inputs, c.Name)
		default:
			header := l.ReadBackAs(&c)
			if c.Assigned { // results are never read by it, and its words give the sign
				header = c.Header
			}
			columns = append(columns, SectionColumn{Header: header, Inputs: []string{c.Name}, index: c.Index})
		}
	}
	slices.SortFunc(columns, func(a, b SectionColumn) int { return a.index - b.index })
	return columns
}

// Text is the row's cell in a column, as its user sees it.
func (r *SectionRow) Text(c SectionColumn) string { return r.row.Shown(c.index) }

// Rows yields the sections in order, and stops at the first error.
func (s *SectionList) Rows() iter.Seq2[*SectionRow, error] {
	return func(yield func(*SectionRow, error) bool) {
		if s.grid.list == nil {
			yield(nil, errNotOpen)
			return
		}
		for row, err := range s.grid.list.Rows() {
			var sections []*SectionRow
			if err == nil {
				sections, err = s.grid.buildSections(&row)
			}
			if err != nil {
				yield(nil, err)
				return
			}
			for _, section := range sections {
				if !yield(section, nil) {
					return
				}
			}
		}
	}
}

// Check reports every bad row at once. It passes each row whose cells are valid to judge,
// and places the faults that it returns at their columns.
func (s *SectionList) Check(judge func(*SectionRow) []SectionFault) error {
	g := &s.grid
	if g.list == nil {
		return errNotOpen
	}
	said := map[string]bool{} // of the faults that lie in no column, each of which is told once
	return g.list.Refusal(g.list.Check(func(row *list.Row) error {
		sections, err := g.checkSections(row)
		if err != nil {
			return err
		}
		var errs []error
		for _, section := range sections {
			faults := judge(section)
			for _, f := range faults {
				errs = append(errs, g.place(f, row.Line, said))
			}
			if faults != nil { // the row's other sections would repeat them
				break
			}
		}
		return errors.Join(errs...)
	}))
}

// place puts a fault at its cell. It is nil for a fault of the whole list that has been said.
func (g *Grid) place(f SectionFault, line int, said map[string]bool) error {
	l := g.list
	p := sectionFields().Lookup(f.Input)
	if p == nil {
		return l.LineFault(line, f.Err)
	}
	c := l.Column(p.Name)
	if c == nil && f.Missing {
		c = l.Column(p.Instead)
	}
	switch inColumn := c != nil && !c.Ignored; {
	case inColumn && f.Missing:
		return l.Fault(line, c.Index, p.EmptyCell())
	case inColumn:
		return l.Fault(line, c.Index, f.Err)
	case said[f.Input+f.Err.Error()]:
		return nil
	}

	if len(said) < list.MaxFaults {
		said[f.Input+f.Err.Error()] = true
	}
	if f.Missing {
		return g.lacking(input(p.Name))
	}
	return l.LineFault(line, i18n.New("%v: %v", "%v: %v", p.Flag, f.Err))
}

// lacking refuses a list that has no column for an option.
func (g *Grid) lacking(p *Param) error {
	header := list.WithUnit(p.name, number.Printed(p.Unit()))
	if p.name == "d" {
		return i18n.New(
			"%s has no effective depth; add a column %q, or give %v. To have it worked out, give the height and the bar",
			"%s não informa a altura útil; inclua a coluna %q, ou use a opção %v. "+
				"Para que seja calculada, informe a altura e a bitola", g.list.Path, header, p.flag())
	}
	return i18n.New("%s has no %v; add a column %q, or give %v",
		"%s não informa: %v; inclua a coluna %q, ou use a opção %v",
		g.list.Path, lone.Named(p.name).Help, header, p.flag())
}

// checkSections builds the sections of a row, and refuses one that is not what the row means.
func (g *Grid) checkSections(row *list.Row) ([]*SectionRow, error) {
	l := g.list
	sections, err := g.buildSections(row)
	if err := errors.Join(l.CheckFilled(row), err); err != nil {
		return nil, err
	}
	return sections, l.CheckMeaning(row, listed{Scenario: &sections[0].Scenario, list: l})
}

// buildSections lays a row over the settings, and reports every bad cell. It gives at least one section.
func (g *Grid) buildSections(row *list.Row) ([]*SectionRow, error) {
	l := g.list
	r := &SectionRow{
		Line:     row.Line,
		Name:     row.Shown(l.NameColumn),
		Scenario: g.bases[g.rulesOf(row, 0)],
		Options:  map[string]float64{},
		row:      *row,
	}
	for p, given := range g.settings.given {
		if !l.Gives(row, p.instead) {
			r.set(p, given.values[0])
		}
	}

	var forces []listedForce
	err := l.EachValue(row, func(c *list.Column, text string) error {
		if err := r.store(c, text); err != nil {
			return err
		}
		if l.IsAsked(c.Field) {
			forces = append(forces, listedForce{column: c, value: r.Options[c.Name]})
		}
		return nil
	})
	if err == nil && isSectionResults(l) {
		err = r.dropRestated(l)
	}
	if forces == nil || !l.Repeats {
		return []*SectionRow{r}, err
	}
	return r.underEach(l, forces), errors.Join(err, checkSenses(l, row, forces))
}

func (r *SectionRow) set(p *Param, v Value) {
	if lone.Named(p.name) != nil {
		r.Options[p.name] = p.kind.quantity().Inside(v.number)
		return
	}
	p.kind.set(&r.Scenario, v)
	r.Params = append(r.Params, p.name)
}

// store reads a cell, with the sign that this program gives a force. A flange of 0 is none.
func (r *SectionRow) store(c *list.Column, text string) error {
	p := input(c.Name)
	isFlange := c.Name == "bf" || c.Name == "hf"
	if isFlange && isZero(text) {
		r.set(p, Value{})
		return nil
	}
	v, err := p.kind.parse(text, c.Context)
	if err != nil {
		return err
	}
	if c.Negated {
		v.number = -v.number
	}
	r.set(p, v)
	return nil
}

func isZero(text string) bool {
	n, isNumber := number.Scan(text)
	return isNumber && n.Value == 0
}

// restatements are the options that a section's results state beside the parameter that gave them.
var restatements = []struct {
	option, source string
	implied        func(*Scenario) float64 // in kN and cm
}{
	{option: "as", source: "bars", implied: func(s *Scenario) float64 { return s.Bars.Area() }},
	{option: "asc", source: "top_bars", implied: func(s *Scenario) float64 { return s.TopBars.Area() }},
	{option: "fyk", source: "steel", implied: func(s *Scenario) float64 { return s.Steel.Yield() }},
	{option: "fywk", source: "stirrup_steel", implied: func(s *Scenario) float64 { return s.StirrupSteel.Yield() }},
}

// dropRestated takes from a row of this program's own results the options that only restate its bars or its grade.
// If the two differ, one was edited, and the row is refused.
func (r *SectionRow) dropRestated(l *list.List) error {
	const rounding = 0.01 // in the option's own unit: a spreadsheet may save two decimals

	var errs []error
	for _, each := range restatements {
		if !l.Gives(&r.row, each.option) || !l.Gives(&r.row, each.source) {
			continue
		}

		quantity := input(each.option).kind.quantity()
		stated := quantity.Outside(r.Options[each.option])
		implied := quantity.Outside(each.implied(&r.Scenario))
		delete(r.Options, each.option)
		if math.Abs(stated-implied) > rounding {
			errs = append(errs, l.Fault(r.Line, l.Column(each.option).Index, i18n.New(
				"%q differs from %q in column %q; empty the cell that does not hold",
				"%q difere de %q, na coluna %q; esvazie a célula que não vale",
				l.ValueOf(&r.row, each.option), l.ValueOf(&r.row, each.source), l.Column(each.source).Header)))
		}
	}
	return errors.Join(errs...)
}
