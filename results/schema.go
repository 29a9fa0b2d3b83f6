package results

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// schema is the columns of one study: those of Row, the other parameters that
// describe its beams, the headroom if it is asked for, and a list's own columns.
type schema struct {
	columns  []column
	params   []*scenarios.Param // those that have no field in Row
	headroom bool
	extras   int // how many columns follow those of Row
}

func newSchema(g *scenarios.Grid) *schema {
	s := &schema{
		columns:  slices.Clone(rowColumns()),
		headroom: g.Settings().Has("floor_height"),
	}
	for _, p := range g.Describing() {
		if p.Name() == "floor_height" {
			s.headroom = true
		}
		if s.has(p.Column()) {
			continue
		}
		kind := textColumn
		if p.Numeric() {
			kind = realColumn
		}
		s.params = append(s.params, p)
		s.add(p.Column(), kind)
	}
	if s.headroom {
		s.add("headroom_m", realColumn)
	}
	for _, label := range g.Labels() {
		for s.has(label) { // a list's column must not pass for one of the results
			label = "input_" + label
		}
		s.add(label, textColumn)
	}
	return s
}

func (s *schema) has(name string) bool {
	return slices.ContainsFunc(s.columns, func(c column) bool { return strings.EqualFold(c.name, name) })
}

func (s *schema) add(name string, kind columnType) {
	s.columns = append(s.columns, column{name: name, kind: kind, index: s.extras, extra: true})
	s.extras++
}

// fill overwrites a row, keeping its storage. The extras go in the order that newSchema gave them.
func (s *schema) fill(row *Row, b *study.Beam) {
	*row = Row{ID: b.ID, Name: b.Name, extras: row.extras[:0]}
	row.fill(&b.Result)
	for _, p := range s.params {
		row.extras = append(row.extras, inputCell(p, &b.Result))
	}
	if s.headroom {
		row.extras = append(row.extras, Cell{Number: headroom(&b.Result)})
	}
	for _, label := range b.Labels {
		row.extras = append(row.extras, Cell{Raw: label})
	}
}

// headroom is in metres, from the floor to the soffit.
func headroom(r *study.Result) Number {
	if r.Scenario.FloorHeight == 0 || r.Height == 0 {
		return Number{}
	}
	return exact((r.Scenario.FloorHeight - r.Height) / beam.M)
}
