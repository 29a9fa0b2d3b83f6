package results

import (
	"encoding/csv"
	"io"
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

func (d Dialect) writer(w io.Writer) *csv.Writer {
	separator, _ := d.marks()
	out := csv.NewWriter(w)
	out.Comma = rune(separator)
	return out
}

// mark writes the byte-order mark, if the dialect has one.
func (d Dialect) mark(w io.Writer) error {
	if d != Brazilian {
		return nil
	}
	_, err := io.WriteString(w, "\ufeff")
	return err
}

// start writes what comes before the rows.
func (d Dialect) start(w io.Writer, header []string) error {
	if err := d.mark(w); err != nil {
		return err
	}
	guarded := make([]string, len(header))
	for i, name := range header {
		guarded[i] = guard(name)
	}
	return d.writer(w).WriteAll([][]string{guarded})
}

// decimal gives the dialect's decimal mark to a number written with a dot.
func (d Dialect) decimal(number string) string {
	if d == Brazilian {
		return strings.Replace(number, ".", ",", 1)
	}
	return number
}

func (d Dialect) cell(c Cell) string {
	if c.Number.Valid {
		return d.decimal(c.Number.String())
	}
	return guard(c.Raw)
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

// isPlainNumber accepts digits with a sign and either decimal mark, but not all that Go reads, such as "+Inf".
func isPlainNumber(text string) bool {
	if strings.Trim(text, "+-0123456789.,") != "" {
		return false
	}
	_, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return err == nil
}
