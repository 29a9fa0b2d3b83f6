package results

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/gocarina/gocsv"
)

// Dialect is a way to write CSV.
type Dialect uint8

// The dialects.
const (
	Standard  Dialect = iota // commas, decimal dots
	Brazilian                // semicolons, decimal commas, and the byte-order mark that Excel needs
)

func (d Dialect) writer(w io.Writer) *csv.Writer {
	out := csv.NewWriter(w)
	if d == Brazilian {
		out.Comma = ';'
	}
	return out
}

func (d Dialect) mark(w io.Writer) (err error) {
	if d == Brazilian {
		_, err = io.WriteString(w, "\ufeff")
	}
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

// guard puts an apostrophe before a text that a spreadsheet would run as a formula.
func guard(text string) string {
	if text == "" || !strings.ContainsRune("=+-@\t\r", rune(text[0])) || text == "-" {
		return text
	}
	if _, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil && strings.Trim(text, "+-0123456789.,") == "" {
		return text
	}
	return "'" + text
}

// csvFile writes results.csv.
type csvFile struct {
	out     io.Writer
	schema  *schema
	dialect Dialect
}

func newCSV(out io.Writer, s *schema, d Dialect) (*csvFile, error) {
	names := make([]string, len(s.columns))
	for i, c := range s.columns {
		names[i] = c.name
	}
	return &csvFile{out, s, d}, d.start(out, names)
}

func (f *csvFile) encode(c *chunk) error {
	c.csv.Reset()
	return gocsv.MarshalCSVWithoutHeaders(c.rows, &csvRecords{Writer: f.dialect.writer(&c.csv), file: f, rows: c.rows})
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
	rows   []Row // those still to come
	record []string
}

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
