package results

import (
	"strconv"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Cell is one value of a row or a table: a Number, or else a Raw text.
type Cell struct {
	Number Number
	Raw    string // the same in every language
	Text   string // for people; set in tables only
}

// What stands for a value that there is not.
const (
	noText = "–"    // for people
	noKey  = "none" // for programs, and in file names
)

// allDecimals shows as many decimals as a value has.
const allDecimals = -1

// numberCell is empty for a number that does not exist.
func numberCell(n Number, decimals int, l i18n.Lang) Cell {
	if !n.Valid {
		return Cell{}
	}
	digits := strconv.FormatFloat(n.Value, 'f', decimals, 64)
	return Cell{Number: n, Text: l.Decimal(digits)}
}

// paramCell holds the value of a parameter, with no Text. It leaves "auto" empty in a column of numbers.
func paramCell(p *scenarios.Param, v scenarios.Value) Cell {
	if n, ok := p.Number(v); ok {
		return Cell{Number: Number{Value: n, Valid: true}}
	}
	if !v.Given() {
		return Cell{}
	}
	return Cell{Raw: p.Text(v)}
}
