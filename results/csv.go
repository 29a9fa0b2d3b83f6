package results

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

// csvFile writes results.csv. It encodes the rows itself, to the bytes that encoding/csv would give,
// because making a string of every cell takes as long as sizing the beams.
type csvFile struct {
	out     io.Writer
	schema  *schema
	dialect Dialect
}

// newCSV writes the header.
func newCSV(out io.Writer, s *schema, d Dialect) (*csvFile, error) {
	names := make([]string, len(s.columns))
	for i, c := range s.columns {
		names[i] = c.name
	}
	f := &csvFile{out: out, schema: s, dialect: d}
	return f, d.start(out, names)
}

func (f *csvFile) encode(c *chunk) error {
	separator, decimalMark := f.dialect.marks()
	text := c.csv[:0]
	for i := range c.rows {
		for j := range f.schema.columns {
			cell := f.schema.columns[j].of(&c.rows[i])
			switch {
			case cell.Number.Valid:
				text = appendNumber(text, cell.Number.Value, decimalMark)
			case cell.Raw != "":
				text = appendField(text, guard(cell.Raw), separator)
			}
			text = append(text, separator)
		}
		text[len(text)-1] = '\n'
	}
	c.csv = text
	return nil
}

func (f *csvFile) write(c *chunk) error {
	_, err := f.out.Write(c.csv)
	return err
}

func (*csvFile) close() error { return nil }

// appendField adds a text, in quotes if it needs them.
func appendField(to []byte, field string, separator byte) []byte {
	if !needsQuotes(field, separator) {
		return append(to, field...)
	}
	to = append(to, '"')
	to = append(to, strings.ReplaceAll(field, `"`, `""`)...)
	return append(to, '"')
}

func needsQuotes(field string, separator byte) bool {
	for i := range len(field) {
		switch field[i] {
		case separator, '"', '\r', '\n':
			return true
		}
	}
	const endOfData = `\.` // to PostgreSQL
	first, _ := utf8.DecodeRuneInString(field)
	return unicode.IsSpace(first) || field == endOfData
}
