package scenarios

import (
	"errors"
	"iter"
	"slices"

	"golang.org/x/text/language"
)

// SectionSource is a list of sections with their forces, and how to read it. An option is
// a flag of `study section` that is no parameter, named without its dashes: md, vsd, d.
type SectionSource struct {
	Path    string
	Options []string           // that columns may give; the first is the force that is asked about
	Given   map[string]float64 // options for every row, in kN and cm
	ReadAs  []ReadAs
}

// ReadAs is the two arguments of Settings.ReadAs.
type ReadAs struct{ Header, Meaning string }

// SectionList is an open list with one section a row. It is read as a list of beams is, and never held in memory.
type SectionList struct {
	grid Grid
}

// SectionRow is a section as its row and the settings give it. Nothing is yet checked between its values.
type SectionRow struct {
	Line     int
	Name     string
	Scenario Scenario           // with no span or load
	Params   []string           // the names of those that were given
	Options  map[string]float64 // in kN and cm

	row listRow
}

// SectionColumn is a column of the list, other than that of the names.
type SectionColumn struct {
	Header string   // its own, unless a file of results would be read otherwise under that
	Inputs []string // the options or parameters that it gives; none if it is not read

	index int
}

var errNotOpen = errors.New("scenarios: the list of sections is not open; use Settings.Sections")

// Sections opens a list of sections, for which s gives what the columns do not.
// It judges the columns; Check judges the rows. Close the list after use.
func (s *Settings) Sections(source SectionSource) (*SectionList, error) {
	sections := &SectionList{grid: Grid{settings: *s.With(nil)}}
	if err := sections.grid.openSections(&source); err != nil {
		return nil, errors.Join(err, sections.Close())
	}
	return sections, nil
}

// Close releases the file.
func (s *SectionList) Close() error { return s.grid.Close() }

// Len is the number of sections.
func (s *SectionList) Len() int64 { return s.grid.Len() }

// Notes tell the user of anything that is not quite as they gave it. Check adds to them.
func (s *SectionList) Notes(lang language.Tag) []string { return s.grid.Notes(lang) }

// Doubts are the Notes without the routine one.
func (s *SectionList) Doubts(lang language.Tag) []string { return s.grid.Doubts(lang) }

// Reading has the columns that were read and carried, and the rows that were left out.
func (s *SectionList) Reading(lang language.Tag) *Reading {
	if s.grid.list == nil {
		return nil
	}
	return s.grid.list.reading(lang)
}

// Columns are in the order of the file. One that a setting overrides is left out.
func (s *SectionList) Columns() []SectionColumn {
	l := s.grid.list
	if l == nil {
		return nil
	}
	var columns []SectionColumn
	for i, label := range l.labels() {
		columns = append(columns, SectionColumn{Header: l.carriedAs(label), index: l.unread[i].index})
	}
	for _, c := range l.columns {
		switch last := len(columns) - 1; {
		case c.ignored:
		case last >= 0 && columns[last].index == c.index: // the second side of a section
			columns[last].Inputs = append(columns[last].Inputs, c.param.name)
		default:
			header := l.readBackAs(&c)
			columns = append(columns, SectionColumn{Header: header, Inputs: []string{c.param.name}, index: c.index})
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
		for row, err := range s.grid.list.rows() {
			var section *SectionRow
			if err == nil {
				section, err = s.grid.buildSection(&row)
			}
			if !yield(section, err) || err != nil {
				return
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
	return g.checkEach(func(row *listRow) error {
		section, err := g.checkSection(row)
		if err != nil {
			return err
		}
		var errs []error
		for _, f := range judge(section) {
			errs = append(errs, g.place(f, row.Line, said))
		}
		return errors.Join(errs...)
	})
}

// SectionFault is what is wrong with one input of a section.
type SectionFault struct {
	Input   string // the name of an option or a parameter
	Err     error
	Missing bool
}
