package results

import (
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/scenarios"
)

// columnType is how a typed format stores a column.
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
	en, pt   string // its name for people; empty if no view can show it
	unit     string
	decimals int // that a table shows
	index    int // among the fields of Row or, if extra, among its extras
	extra    bool
}

// rowColumns are the columns that the tags of Row declare. Callers share the slice.
var rowColumns = sync.OnceValue(func() []column {
	var columns []column
	for field := range reflect.TypeFor[Row]().Fields() {
		if field.Tag.Get("csv") != "" {
			columns = append(columns, fieldColumn(field))
		}
	}
	return columns
})

func fieldColumn(field reflect.StructField) column {
	c := column{
		name:     field.Tag.Get("csv"),
		kind:     textColumn,
		en:       field.Tag.Get("en"),
		pt:       field.Tag.Get("pt"),
		unit:     field.Tag.Get("unit"),
		decimals: allDecimals,
		index:    field.Index[0],
	}
	if decimals, err := strconv.Atoi(field.Tag.Get("show")); err == nil {
		c.decimals = decimals
	}
	switch {
	case c.unit == "n" || field.Type.Kind() == reflect.Int64:
		c.kind = countColumn
		c.unit = ""
	case field.Type == reflect.TypeFor[Number]():
		c.kind = realColumn
	}
	return c
}

// of is the column's cell in a row.
func (c *column) of(row *Row) Cell {
	if c.extra {
		return row.extras[c.index]
	}
	field := reflect.ValueOf(row).Elem().Field(c.index)
	switch field.Kind() {
	case reflect.String:
		return Cell{Raw: field.String()}
	case reflect.Int64:
		return Cell{Number: Number{Value: float64(field.Int()), Valid: true}}
	default: // a Number, read by its fields because Interface would allocate
		return Cell{Number: Number{Value: field.Field(0).Float(), Valid: field.Field(1).Bool()}}
	}
}

// label is the column's name for people, with its unit.
func (c *column) label(l i18n.Lang) string { return withUnit(i18n.Pair(c.en, c.pt).In(l), c.unit) }

func withUnit(label, unit string) string {
	if unit == "" {
		return label
	}
	return label + " (" + unit + ")"
}

// findColumn finds one of the columns that a view can show, or else gives all their names.
func findColumn(columns []column, name string) (found *column, names []string) {
	for i, c := range columns {
		if c.en == "" {
			continue
		}
		if spelling.Key(c.name) == spelling.Key(name) {
			return &columns[i], nil
		}
		names = append(names, c.name)
	}
	return nil, names
}

// unknownColumn refuses a name that is none of those that a table or a chart can show.
func unknownColumn(name string, names []string) error {
	if i := spelling.Nearest(name, names); i >= 0 {
		return i18n.New(
			"%q is not a column of results; did you mean %s?",
			"%q não é coluna dos resultados; você quis dizer %s?",
			name, names[i])
	}
	return i18n.New(
		"%q is not a column of numbers in the results; use one of %s",
		"%q não é coluna numérica dos resultados; use uma destas: %s",
		name, strings.Join(names, ", "))
}

// knownColumn is findColumn for a name that this package spells itself.
func knownColumn(name string) *column {
	c, _ := findColumn(rowColumns(), name)
	return c
}

// lazyParam looks up, when first asked, a parameter that this package spells itself.
func lazyParam(name string) func() *scenarios.Param {
	return sync.OnceValue(func() *scenarios.Param {
		p, _ := scenarios.Lookup(name)
		return p
	})
}
