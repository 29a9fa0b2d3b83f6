package results

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// MaxWorkbookRows is the most beams that a worksheet holds under its header.
const MaxWorkbookRows = excelize.TotalRows - 1

// workbook writes results.xlsx: the rows, then a worksheet for each table.
type workbook struct {
	out     io.Writer
	book    *excelize.File
	sheet   *excelize.StreamWriter
	columns []column
	tables  []Table
	bold    int
	line    int
}

func newWorkbook(out io.Writer, s *schema, tables []Table) (*workbook, error) {
	w := &workbook{out: out, book: excelize.NewFile(), columns: s.columns, tables: tables}
	var err error
	w.bold, err = w.book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8EEF4"}},
	})
	header, widths := make([]string, len(s.columns)), make([]int, len(s.columns))
	for i, c := range s.columns {
		if header[i], widths[i] = c.name, len(c.name); c.kind == textColumn {
			widths[i] = max(widths[i], 13)
		}
	}
	if err = cmp.Or(err, w.book.SetSheetName("Sheet1", "results")); err == nil {
		err = w.start("results", widths, 1, 2)
	}
	if err == nil {
		err = w.heading(header)
	}
	return w, err
}

// start opens a worksheet whose first rows and columns stay in view.
func (w *workbook) start(name string, widths []int, rows, columns int) (err error) {
	if w.sheet, err = w.book.NewStreamWriter(name); err != nil {
		return err
	}
	w.line = 0
	for i, width := range widths {
		err = cmp.Or(err, w.sheet.SetColWidth(i+1, i+1, float64(min(60, max(8, width+3)))))
	}
	corner, cornerErr := excelize.CoordinatesToCellName(columns+1, rows+1)
	return cmp.Or(err, cornerErr, w.sheet.SetPanes(&excelize.Panes{
		Freeze: true, XSplit: columns, YSplit: rows, TopLeftCell: corner, ActivePane: "bottomRight",
	}))
}

// row takes what excelize does. It stores a string as text, never as a formula.
func (w *workbook) row(values []any) error {
	w.line++
	return w.sheet.SetRow(fmt.Sprint("A", w.line), values)
}

func (w *workbook) heading(texts []string) error {
	values := make([]any, len(texts))
	for i, text := range texts {
		values[i] = excelize.Cell{StyleID: w.bold, Value: text}
	}
	return w.row(values)
}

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

func (*workbook) encode(*chunk) error { return nil }

func (w *workbook) write(c *chunk) error {
	values := make([]any, len(w.columns))
	for i := range c.rows {
		for j := range w.columns {
			values[j] = sheetValue(w.columns[j].of(&c.rows[i]))
		}
		if err := w.row(values); err != nil {
			return err
		}
	}
	return nil
}

func (w *workbook) close() error {
	err := w.sheet.Flush()
	for i := 0; i < len(w.tables) && err == nil; i++ {
		err = w.addTable(i+1, &w.tables[i])
	}
	if err == nil {
		err = w.book.Write(w.out)
	}
	return errors.Join(err, w.book.Close())
}

func (w *workbook) addTable(n int, t *Table) error {
	name := fmt.Sprintf("%d %s", n, t.Name) // the number keeps names apart once they are cut short
	name = strings.TrimSpace(name[:min(len(name), excelize.MaxSheetNameLength)])
	if _, err := w.book.NewSheet(name); err != nil {
		return err
	}
	header, widths := t.headerRows(), make([]int, len(t.Columns))
	for i, c := range t.Columns {
		for _, label := range c.Labels {
			widths[i] = max(widths[i], len([]rune(label)))
		}
	}
	if err := w.start(name, widths, 1+len(header), t.Stub); err != nil {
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
		return i18n.New("%d beams do not fit a worksheet, which holds %d; use --format csv or parquet, or --shard",
			"%d vigas não cabem em uma aba, que comporta %d; use --format csv ou parquet, ou --shard", rows, MaxWorkbookRows)
	}
	return nil
}
