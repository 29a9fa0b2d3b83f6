package results

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// schema is the columns of one study: those of Row, the other parameters that
// describe its beams, the headroom and the fit if they are asked for, and a list's own columns.
type schema struct {
	columns  []column
	inputs   []input // the parameters that have no field in Row
	headroom bool
	fits     bool
	extras   int // how many columns follow those of Row
}

// input is the column of a parameter.
type input struct {
	param      *scenarios.Param
	hasDefault []scenarios.Rules // under which an empty cell is read as a value, and not as auto or none
}

func newInput(p *scenarios.Param, rules []scenarios.Rules) input {
	lacksDefault := func(r scenarios.Rules) bool { return !p.Of(scenarios.New(r)).Given() }
	return input{param: p, hasDefault: slices.DeleteFunc(rules, lacksDefault)}
}

// cell spells auto or none out where that is not the default.
func (in *input) cell(r *study.Result) Cell {
	c := inputCell(in.param, r)
	if c == (Cell{}) && slices.Contains(in.hasDefault, r.Scenario.Rules) {
		c.Raw = cmp.Or(in.param.Text(scenarios.Value{}), noKey)
	}
	return c
}

func newSchema(g *scenarios.Grid) *schema {
	describing := g.Describing()
	uses := func(name string) bool {
		p, _ := scenarios.Lookup(name)
		return g.Settings().Has(name) || slices.Contains(describing, p)
	}
	s := &schema{columns: slices.Clone(rowColumns()), headroom: uses("floor_height"), fits: uses("min_headroom")}
	for _, p := range describing {
		if s.has(p.Column()) {
			continue
		}
		kind := textColumn
		if p.Numeric() {
			kind = realColumn
		}
		s.inputs = append(s.inputs, newInput(p, g.Rules()))
		s.add(p.Column(), kind)
	}
	if s.headroom {
		s.add("headroom_m", realColumn)
	}
	if s.fits {
		s.add("fits", textColumn)
	}
	for _, label := range g.Labels() {
		s.addLabel(label)
	}
	return s
}

// addLabel adds a list's own column, which must not pass for one of the results.
func (s *schema) addLabel(label string) {
	for s.has(label) {
		label = "input_" + label
	}
	s.add(label, textColumn)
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
	for i := range s.inputs {
		row.extras = append(row.extras, s.inputs[i].cell(&b.Result))
	}
	if s.headroom {
		row.extras = append(row.extras, Cell{Number: headroom(&b.Result)})
	}
	if s.fits {
		row.extras = append(row.extras, Cell{Raw: fits(&b.Result)})
	}
	for _, label := range b.Labels {
		row.extras = append(row.extras, Cell{Raw: label})
	}
}

// number is a beam's value in a column of numbers.
func (s *schema) number(c *column, r *study.Result) Number {
	var row Row
	s.fill(&row, &study.Beam{Result: *r})
	return c.of(&row).Number
}

// headroom is in metres, from the floor to the soffit.
func headroom(r *study.Result) Number {
	room, known := r.Headroom()
	if !known {
		return Number{}
	}
	return exact(room / beam.M)
}

// fits is empty for a beam that is asked for no headroom.
func fits(r *study.Result) string {
	if !r.Scenario.AsksHeadroom() {
		return ""
	}
	return strconv.FormatBool(r.Fits())
}
