package list

import (
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// EachValue passes store each text that a row gives, from left to right, but for Ignored columns. It returns the
// faults of the cells that could give none, then the errors of store, each placed at its cell.
func (l *List) EachValue(row *Row, store func(c *Column, text string) error) error {
	errs := slices.Clone(row.faults)
	for i := range l.Columns {
		c := &l.Columns[i]
		if row.values[i] == "" || c.Ignored {
			continue
		}
		if err := store(c, row.values[i]); err != nil {
			errs = append(errs, l.Fault(row.Line, c.Index, err))
		}
	}
	return errors.Join(errs...)
}

// Adds reports whether the value of one of Columns is to be added to that of an earlier one, in a row.
func (l *List) Adds(row *Row, c *Column) bool {
	for i := 0; &l.Columns[i] != c; i++ {
		if l.Columns[i].Field == c.Field && row.values[i] != "" {
			return true
		}
	}
	return false
}

// ValueOf is the first text that a row has for a field, or "".
func (l *List) ValueOf(row *Row, name string) string {
	for i := range l.Columns {
		if c := &l.Columns[i]; c.Name == name && !c.Ignored && row.values[i] != "" {
			return row.values[i]
		}
	}
	return ""
}

// Gives reports whether a row has a value for a field.
func (l *List) Gives(row *Row, name string) bool { return l.ValueOf(row, name) != "" }

// Supplies reports whether a row or a setting does.
func (l *List) Supplies(row *Row, name string) bool {
	return l.Gives(row, name) || l.caller.Given(name) > 0
}

// inspect takes the values from the cells of an item.
func (l *List) inspect(row *Row) {
	row.values = make([]string, len(l.Columns))
	for i := range l.Columns {
		c := &l.Columns[i]
		if l.First() {
			row.values[i] = row.Stored(c.Index)
			continue
		}
		text, err := c.value(&row.Row)
		row.values[i] = text
		if err != nil && c.side != secondSide && !c.Ignored {
			row.faults = append(row.faults, l.Fault(row.Line, c.Index, err))
		}
	}
}

// value is the text of the column's field in a row, or "" if the cell is blank.
func (c *Column) value(row *spreadsheet.Row) (string, error) {
	fits := func(unit string) bool { return c.Context.Unit == "" || c.sameUnit(unit, c.Context.Unit) }
	text, err := row.Value(c.Index, fits)
	switch {
	case err != nil || text == "":
		return "", err
	case c.side != wholeCell:
		return c.sideOf(text)
	case c.AddsUp:
		return c.downward(text)
	case c.Clean != nil:
		return c.Clean(text), nil
	}
	return text, nil
}

func (c *Column) sideOf(text string) (string, error) {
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
func (c *Column) downward(text string) (string, error) {
	size, negative := cutNegative(text)
	r, isNumber := number.Scan(size)
	switch {
	case !isNumber:
		return text, nil
	case negative == c.Negated || r.Value == 0:
		return size, nil
	case c.Negated:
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
