// Package spreadsheet streams the rows of a CSV, TSV or XLSX file as spreadsheets
// really save them. It finds the encoding, the separator and the header, reads a
// workbook as it looks, and leaves the meaning of the columns to its caller.
//
// The header is the row near the top that the caller's [Score] ranks highest; the same score chooses the
// separator, or the worksheet. The heading is that row with those round it that belong to it, and gives each
// [Column] a title, perhaps a group over that, and perhaps a unit. A form, whose names run down with a value
// beside each, is read as a table of one row.
//
// A cell of a [Row] has a stored value, which is what the file holds; a shown text, which is what its user
// sees; and a [Look], which says why they differ: a format, a formula, an error or a merged range.
// [Row.Value] gives a cell as an input, and refuses one that does not store what it shows.
package spreadsheet

import (
	"errors"
	"io"
	"iter"
	"os"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// The largest files that are read.
const (
	MaxTextBytes     = 4 << 30
	MaxWorkbookBytes = 200 << 20
)

// headerWindow is how many rows may stand above the header.
const headerWindow = 50

// ErrNoHeader means that no row near the top scored as a header.
var ErrNoHeader = errors.New("no header row")

// Score says how much a row looks like the header; 0 is not at all.
type Score func(cells []string) int

// Options say how to read a file.
type Options struct {
	Score Score
	// Worksheet names the one to read, in any case, with or without accents. If it is "", Score chooses.
	Worksheet string
	// AsStored takes one row as the header, and leaves a merged cell's value in its first cell.
	AsStored bool
	// Trusting reads as releases 1.0.0 and 1.1.0 did. A quote may stay open, a boolean is 1 or 0, an error
	// is text, only a number may be a formula's placeholder, and a format has a unit only if it has no other text.
	// No file is a form.
	Trusting bool
}

// source is one way to read a file: a separator or a worksheet.
type source interface {
	rows() iter.Seq2[Row, error]
}

// File is an open table. It can be read many times, one pass at a time.
type File struct {
	Columns []Column
	Header  Row   // the row that scored best
	Heading []Row // that row, with those that group its columns, go on with their titles or give their units
	Above   []Row // the rows before the heading

	// Worksheet is the one read. Others are the rest of those visible, and Skipped those of them with a header too.
	Worksheet       string
	Others, Skipped []string
	// Separator is that of a text file, and 0 for a workbook.
	Separator rune

	layout layout
	form   *form // nil for a table
	source source
	closer io.Closer
}

// Open finds the header of a file, going by its content and not its name.
func Open(path string, o Options) (*File, error) {
	size, err := Size(path, MaxTextBytes)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	f, err := open(file, size, o)
	if err != nil {
		return nil, errors.Join(i18n.At(path, err), file.Close())
	}
	if f.form == nil {
		f.readHeading(o)
		return f, nil
	}
	if err := f.readForm(o.Score); err != nil {
		return nil, errors.Join(i18n.At(path, err), f.Close())
	}
	return f, nil
}

func open(file *os.File, size int64, o Options) (*File, error) {
	const (
		oldOfficeMagic = "\xd0\xcf\x11\xe0"
		zipMagic       = "PK\x03\x04"
	)
	magic := make([]byte, 4)
	if _, err := file.ReadAt(magic, 0); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	switch string(magic) {
	case oldOfficeMagic:
		return nil, i18n.New("this is an old .xls or a workbook with a password; save it as a plain .xlsx or as CSV",
			"este é um .xls antigo ou uma planilha com senha; salve como .xlsx sem senha ou como CSV")
	case zipMagic:
		return openWorkbook(file, size, o)
	}
	if o.Worksheet != "" {
		return nil, i18n.New("this is a text file, which has no worksheet %q; remove --sheet, or the key sheet",
			"este é um arquivo de texto, que não tem a aba %q; remova --aba, ou a chave \"aba\"", o.Worksheet)
	}
	return openText(file, size, o)
}

// Size returns the size of a regular file, and refuses one over the limit.
func Size(path string, limit int64) (int64, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return 0, err
	case !info.Mode().IsRegular():
		return 0, i18n.New(
			"%s is not a regular file; give the path of a file",
			"%s não é um arquivo comum; informe o caminho de um arquivo",
			path)
	case info.Size() > limit:
		return 0, i18n.At(path, tooLarge(info.Size(), limit))
	}
	return info.Size(), nil
}

func tooLarge(size, limit int64) error {
	const mebibyte = 1 << 20
	roundedUp := (size + mebibyte - 1) / mebibyte
	return i18n.New(
		"the file has %d MiB and the limit is %d MiB; split it",
		"o arquivo tem %d MiB e o limite é %d MiB; divida-o",
		roundedUp, limit/mebibyte)
}

// Close releases the file.
func (f *File) Close() error { return f.closer.Close() }

// Rows yields the rows below the heading, and stops at the first error.
func (f *File) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		last := f.Heading[len(f.Heading)-1]
		for row, err := range f.source.rows() {
			if err == nil && row.Line <= last.Line {
				continue
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
	}
}

// names is where a source names its fields.
type names struct {
	header Row
	form   *form // if they run down; the header is then its best row
	points int
}

// findNames finds the first best-scoring row near the top, or a form that scores more.
// It also returns the error that ended the search.
func findNames(s source, o Options) (best names, _ error) {
	var top []Row
	for row, err := range s.rows() {
		if err != nil || len(top) == headerWindow {
			return best, err
		}
		top = append(top, row)
		if points := o.Score(row.Cells); points > best.points {
			best = names{header: row, points: points}
		}
	}
	if form, points := findForm(top, o.Score); points > best.points && !o.Trusting {
		best.form = form
		best.points = points
	}
	return best, nil
}

// tidy trims every cell and drops the empty ones at the end.
func tidy(cells []string) []string {
	end := 0
	for i, cell := range cells {
		cells[i] = trim(cell)
		if cells[i] != "" {
			end = i + 1
		}
	}
	return cells[:end]
}

func trim(cell string) string {
	const invisible = "\ufeff\u200b" // a byte-order mark and a zero-width space
	return strings.TrimSpace(strings.Trim(cell, invisible))
}
