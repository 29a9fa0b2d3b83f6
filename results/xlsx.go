//go:build !js

package results

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// MaxWorkbookRows is the most beams that a worksheet holds under its header.
const MaxWorkbookRows = excelize.TotalRows - 1

// The widths of columns, in characters.
const (
	narrowestColumn = 8
	widestColumn    = 60
	columnPadding   = 3
	textColumnWidth = 13 // at least, since the rows are not known when the widths are set
)

// rowsSheet is the name of the first worksheet.
const rowsSheet = "results"

// workbook writes results.xlsx: the rows, then a worksheet for each table.
type workbook struct {
	out          io.Writer
	book         *excelize.File
	columns      []column
	tables       []Table
	headingStyle int

	sheet *excelize.StreamWriter // the worksheet being written
	line  int                    // its last row so far, from 1
}

// frozen is how many of the first rows and columns of a worksheet stay in view.
type frozen struct{ rows, columns int }

// newWorkbook writes the header. It returns the workbook even with an error, for the caller to discard.
func newWorkbook(o *Output, s *schema) (*workbook, error) {
	book := excelize.NewFile(excelize.Options{TmpDir: o.TempDir})
	w := &workbook{out: o.XLSX, book: book, columns: s.columns, tables: o.Tables}
	var err error
	w.headingStyle, err = w.book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8EEF4"}},
	})
	if err != nil {
		return w, err
	}
	if err := w.book.SetSheetName("Sheet1", rowsSheet); err != nil {
		return w, err
	}

	header := make([]string, len(s.columns))
	widths := make([]int, len(s.columns))
	for i, c := range s.columns {
		header[i] = c.name
		widths[i] = len(c.name)
		if c.kind == textColumn {
			widths[i] = max(widths[i], textColumnWidth)
		}
	}
	inView := frozen{rows: 1, columns: 2} // the header; the id and the name
	if err := w.start(rowsSheet, widths, inView); err != nil {
		return w, err
	}
	return w, w.heading(header)
}

// start opens a worksheet, whose columns hold texts of the given widths.
func (w *workbook) start(name string, widths []int, inView frozen) error {
	sheet, err := w.book.NewStreamWriter(name)
	if err != nil {
		return err
	}
	w.sheet = sheet
	w.line = 0

	for i, width := range widths {
		padded := min(widestColumn, max(narrowestColumn, width+columnPadding))
		if err := sheet.SetColWidth(i+1, i+1, float64(padded)); err != nil {
			return err
		}
	}

	corner, err := excelize.CoordinatesToCellName(inView.columns+1, inView.rows+1)
	if err != nil {
		return err
	}
	return sheet.SetPanes(&excelize.Panes{
		Freeze:      true,
		XSplit:      inView.columns,
		YSplit:      inView.rows,
		TopLeftCell: corner,
		ActivePane:  "bottomRight",
	})
}

// row adds a row of values as excelize takes them. It stores a string as text, never as a formula.
func (w *workbook) row(values []any) error {
	w.line++
	for i, value := range values {
		if err := w.checkLength(i, value); err != nil {
			return err
		}
	}
	return w.sheet.SetRow(fmt.Sprint("A", w.line), values)
}

// checkLength refuses, in a column of the current row, a text that excelize would cut short.
func (w *workbook) checkLength(column int, value any) error {
	if styled, ok := value.(excelize.Cell); ok {
		value = styled.Value
	}
	text, _ := value.(string)
	if len(text) <= excelize.TotalCellChars { // no character takes less than a byte
		return nil
	}
	length := len(utf16.Encode([]rune(text))) // as Excel counts
	if length <= excelize.TotalCellChars {
		return nil
	}

	place := i18n.New("a heading or a table", "um cabeçalho ou uma tabela")
	if w.sheet.Sheet == rowsSheet && w.line > 1 {
		place = i18n.New("result %d, column %q", "resultado %d, coluna %q", w.line-1, w.columns[column].name)
	}
	return tooLarge{Message: i18n.New(
		"%v: the text that starts %q has %d characters, and a workbook's cell holds %d; "+
			"shorten it, or use --format csv or parquet",
		"%v: o texto que começa por %q tem %d caracteres, e uma célula de planilha comporta %d; "+
			"encurte-o, ou use --format csv ou parquet",
		place, fmt.Sprintf("%.30s", text), length, excelize.TotalCellChars)}
}

// tooLarge is an error about what a workbook cannot hold.
type tooLarge struct{ i18n.Message }

// BadInput tells it from a failure to write.
func (tooLarge) BadInput() {}

func (w *workbook) heading(texts []string) error {
	values := make([]any, len(texts))
	for i, text := range texts {
		values[i] = excelize.Cell{StyleID: w.headingStyle, Value: text}
	}
	return w.row(values)
}

// sheetValue is nil for an empty cell.
func sheetValue(c Cell) any {
	switch {
	case c.Number.Valid:
		return c.Number.Value
	case c.Text != "" || c.Raw != "":
		return cmp.Or(c.Text, c.Raw)
	default:
		return nil
	}
}

// encode has nothing to do: excelize encodes as it writes, a row at a time.
func (*workbook) encode(*chunk) error { return nil }

func (w *workbook) write(c *chunk) error {
	values := make([]any, len(w.columns))
	for i := range c.rows {
		for j := range w.columns {
			cell := w.columns[j].of(&c.rows[i])
			values[j] = sheetValue(cell)
		}
		if err := w.row(values); err != nil {
			return err
		}
	}
	return nil
}

func (w *workbook) close() error {
	err := w.finish()
	return errors.Join(err, w.discard())
}

// discard removes the temporary files that excelize may hold.
func (w *workbook) discard() error { return w.book.Close() }

func (w *workbook) appendTables(tables []Table) { w.tables = slices.Concat(w.tables, tables) }

// finish ends the rows, adds the tables and writes the file.
func (w *workbook) finish() error {
	if err := w.sheet.Flush(); err != nil {
		return err
	}
	for i := range w.tables {
		if err := w.addTable(i+1, &w.tables[i]); err != nil {
			return err
		}
	}
	return w.book.Write(w.out)
}

// addTable writes the nth table on a worksheet of its own: title, header, rows and basis.
func (w *workbook) addTable(n int, t *Table) error {
	name := fmt.Sprintf("%d %s", n, t.Name) // the number keeps names apart once they are cut short
	name = name[:min(len(name), excelize.MaxSheetNameLength)]
	name = strings.TrimSpace(name)
	if _, err := w.book.NewSheet(name); err != nil {
		return err
	}

	header := t.headerRows()
	widths := make([]int, len(t.Columns))
	for i, c := range t.Columns {
		for _, label := range c.Labels {
			widths[i] = max(widths[i], textWidth(label))
		}
	}
	inView := frozen{rows: 1 + len(header), columns: t.Stub}
	if err := w.start(name, widths, inView); err != nil {
		return err
	}

	err := w.row([]any{t.Title})
	for _, labels := range header {
		err = cmp.Or(err, w.heading(labels))
	}
	for _, cells := range t.Rows {
		values := make([]any, len(cells))
		for i, c := range cells {
			values[i] = sheetValue(c)
		}
		err = cmp.Or(err, w.row(values))
	}
	for _, note := range t.Basis {
		err = cmp.Or(err, w.row([]any{note}))
	}
	return cmp.Or(err, w.sheet.Flush())
}

func checkWorkbookRows(rows int64) error {
	if rows > MaxWorkbookRows {
		return tooLarge{Message: i18n.New(
			"%d rows do not fit a worksheet, which holds %d; use --format csv or parquet, or split the work",
			"%d linhas não cabem em uma aba, que comporta %d; use --format csv ou parquet, ou divida o trabalho",
			rows, MaxWorkbookRows)}
	}
	return nil
}
