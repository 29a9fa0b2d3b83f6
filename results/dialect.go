package results

import (
	"strconv"
	"strings"
)

// Dialect is a way to write CSV.
type Dialect uint8

// The dialects.
const (
	Standard  Dialect = iota // commas, decimal dots
	Brazilian                // semicolons, decimal commas, and the byte-order mark that Excel needs
)

func (d Dialect) marks() (separator, decimalMark byte) {
	if d == Brazilian {
		return ';', ','
	}
	return ',', '.'
}

// appendLine adds a line of cells, in the bytes that encoding/csv would give. That package needs a string
// for every cell, and making them takes as long as sizing the beams.
func (d Dialect) appendLine(to []byte, cells []Cell) []byte {
	separator, decimalMark := d.marks()
	for i := range cells {
		if i > 0 {
			to = append(to, separator)
		}
		switch cell := &cells[i]; {
		case cell.Number.Valid:
			to = appendNumber(to, cell.Number.Value, decimalMark)
		case cell.Raw != "":
			to = appendField(to, guard(cell.Raw), separator)
		}
	}
	return append(to, '\n')
}

// formulaStarts are the characters with which a spreadsheet's formula can begin.
const formulaStarts = "=+-@\t\r"

// guard puts an apostrophe before a text that a spreadsheet would run as a formula.
// A lone dash and a signed number are harmless, and stay as they are.
func guard(text string) string {
	if text == "" || !strings.ContainsRune(formulaStarts, rune(text[0])) {
		return text
	}
	if text == "-" || isPlainNumber(text) {
		return text
	}
	return "'" + text
}

// isPlainNumber accepts digits with a sign, a decimal mark and an exponent, but not all that Go reads, such as "+Inf".
func isPlainNumber(text string) bool {
	if strings.Trim(text, "+-0123456789.,eE") != "" {
		return false
	}
	_, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return err == nil
}
