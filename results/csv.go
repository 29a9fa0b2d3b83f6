package results

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

// csvFile writes results.csv.
type csvFile struct {
	out     io.Writer
	schema  *schema
	dialect Dialect
}

// newCSV writes the header.
func newCSV(out io.Writer, s *schema, d Dialect) (*csvFile, error) {
	var header Table
	for _, c := range s.columns {
		header.Columns = append(header.Columns, Heading{Key: c.name})
	}
	return &csvFile{out: out, schema: s, dialect: d}, header.WriteCSV(out, d)
}

func (f *csvFile) encode(c *chunk) error {
	cells := make([]Cell, len(f.schema.columns))
	c.csv = c.csv[:0]
	for i := range c.rows {
		for j := range cells {
			cells[j] = f.schema.columns[j].of(&c.rows[i])
		}
		c.csv = f.dialect.appendLine(c.csv, cells)
	}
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
