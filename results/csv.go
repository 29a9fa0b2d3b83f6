package results

import (
	"encoding/csv"
	"io"

	"github.com/gocarina/gocsv"
)

// csvFile writes results.csv.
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
	c.csv.Reset()
	records := &csvRecords{Writer: f.dialect.writer(&c.csv), file: f, rows: c.rows}
	return gocsv.MarshalCSVWithoutHeaders(c.rows, records)
}

func (f *csvFile) write(c *chunk) error {
	_, err := f.out.Write(c.csv.Bytes())
	return err
}

func (*csvFile) close() error { return nil }

// csvRecords stands between gocsv and the file. It applies the dialect, and adds
// the columns that a struct cannot declare.
type csvRecords struct {
	*csv.Writer
	file   *csvFile
	rows   []Row    // those still to come
	record []string // reused for each row
}

// Write takes the fields of the next row.
func (w *csvRecords) Write(fields []string) error {
	w.record = append(w.record[:0], fields...)
	for i, field := range fields {
		if w.file.schema.columns[i].kind == textColumn {
			w.record[i] = guard(field)
		} else {
			w.record[i] = w.file.dialect.decimal(field)
		}
	}
	for _, extra := range w.rows[0].extras {
		w.record = append(w.record, w.file.dialect.cell(extra))
	}
	w.rows = w.rows[1:]
	return w.Writer.Write(w.record)
}
