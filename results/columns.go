package results

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Cell is one value of a row or a table: a Number, or else a Raw text.
type Cell struct {
	Number Number
	Raw    string // the same in every language
	Text   string // for people; set in tables only
}

type columnType uint8

const (
	textColumn columnType = iota
	countColumn
	realColumn
)

// column is a column of results: a field of Row, or one of its extras.
type column struct {
	name     string
	kind     columnType
	en, pt   string
	unit     string
	decimals int // that a table shows; -1 for all
	index    int
	extra    bool
}

// rowColumns reads the tags of Row.
var rowColumns = sync.OnceValue(func() []column {
	var columns []column
	for f := range reflect.TypeFor[Row]().Fields() {
		c := column{name: f.Tag.Get("csv"), en: f.Tag.Get("en"), pt: f.Tag.Get("pt"), unit: f.Tag.Get("unit"), index: f.Index[0]}
		var err error
		if c.decimals, err = strconv.Atoi(f.Tag.Get("show")); err != nil {
			c.decimals = -1
		}
		switch {
		case c.name == "":
			continue
		case c.unit == "n" || f.Type.Kind() == reflect.Int64:
			c.kind, c.unit = countColumn, ""
		case f.Type == reflect.TypeFor[Number]():
			c.kind = realColumn
		}
		columns = append(columns, c)
	}
	return columns
})

func (c *column) of(row *Row) Cell {
	if c.extra {
		return row.extras[c.index]
	}
	field := reflect.ValueOf(row).Elem().Field(c.index)
	switch field.Kind() {
	case reflect.String:
		return Cell{Raw: field.String()}
	case reflect.Int64:
		return Cell{Number: Number{float64(field.Int()), true}}
	default:
		return Cell{Number: Number{field.Field(0).Float(), field.Field(1).Bool()}}
	}
}

// label is the column's name for people, with its unit.
func (c *column) label(l i18n.Lang) string {
	return withUnit([...]string{i18n.EN: c.en, i18n.PT: c.pt}[l], c.unit)
}

func withUnit(label, unit string) string {
	if unit == "" {
		return label
	}
	return label + " (" + unit + ")"
}

// valueColumn finds the column of numbers that a table or a chart shows: h_cm, unless named.
func valueColumn(name string) (*column, error) {
	if name == "" {
		name = "h_cm"
	}
	var names []string
	for i, c := range rowColumns() {
		if c.en == "" {
			continue
		}
		if names = append(names, c.name); spelling.Key(c.name) == spelling.Key(name) {
			return &rowColumns()[i], nil
		}
	}
	if i := spelling.Nearest(name, names); i >= 0 {
		return nil, i18n.New("%q is not a column of results; did you mean %s?", "%q não é coluna dos resultados; você quis dizer %s?", name, names[i])
	}
	return nil, i18n.New("%q is not a column of numbers in the results; use one of %s", "%q não é coluna numérica dos resultados; use uma destas: %s",
		name, strings.Join(names, ", "))
}

// param looks up, when first asked, a parameter that this package spells itself.
func param(name string) func() *scenarios.Param {
	return sync.OnceValue(func() *scenarios.Param {
		p, _ := scenarios.Lookup(name)
		return p
	})
}

// schema is the columns of one study: those of Row, the other parameters that
// vary, the headroom if it is asked for, and a list's own columns.
type schema struct {
	columns  []column
	params   []*scenarios.Param
	headroom bool
	extras   int
}

func newSchema(g *scenarios.Grid) *schema {
	s := &schema{columns: slices.Clone(rowColumns()), headroom: g.Settings().Has("floor_height")}
	for _, p := range g.Varying() {
		s.headroom = s.headroom || p.Name() == "floor_height"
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
		for s.has(label) {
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

// fill overwrites a row, keeping its storage.
func (s *schema) fill(row *Row, b *study.Beam) {
	*row = Row{ID: b.ID, Name: b.Name, extras: row.extras[:0]}
	row.fill(&b.Result)
	for _, p := range s.params {
		row.extras = append(row.extras, valueCell(p, p.Of(&b.Scenario)))
	}
	if s.headroom {
		row.extras = append(row.extras, Cell{Number: headroom(&b.Result)})
	}
	for _, label := range b.Labels {
		row.extras = append(row.extras, Cell{Raw: label})
	}
}

// valueCell leaves "auto" empty in a column of numbers.
func valueCell(p *scenarios.Param, v scenarios.Value) Cell {
	if n, ok := p.Number(v); ok {
		return Cell{Number: Number{n, true}}
	}
	if !v.Given() {
		return Cell{}
	}
	return Cell{Raw: p.Text(v)}
}

// headroom is in metres, from the floor to the soffit.
func headroom(r *study.Result) Number {
	if r.Scenario.FloorHeight == 0 || r.Height == 0 {
		return Number{}
	}
	return exact((r.Scenario.FloorHeight - r.Height) / 100)
}
