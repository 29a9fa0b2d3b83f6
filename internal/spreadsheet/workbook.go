package spreadsheet

import (
	"errors"
	"io"
	"iter"
	"os"

	"github.com/xuri/excelize/v2"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// worksheet is one sheet of a workbook.
type worksheet struct {
	book *excelize.File
	name string
}

// openWorkbook reads the first visible worksheet that has the best header.
func openWorkbook(file *os.File, size int64, score Score) (*File, error) {
	if size > MaxWorkbookBytes {
		return nil, tooLarge(size, MaxWorkbookBytes)
	}
	content := io.NewSectionReader(file, 0, size)
	book, err := excelize.OpenReader(content, excelize.Options{UnzipSizeLimit: MaxTextBytes})
	if err != nil {
		return nil, damaged(err)
	}

	// A sheet is reported as skipped only if it scores above 1: one matching cell may be chance.
	f := &File{closer: book}
	best := 0
	for _, name := range book.GetSheetList() {
		if visible, err := book.GetSheetVisible(name); err != nil || !visible {
			continue
		}
		sheet := worksheet{book: book, name: name}
		header, points, err := findHeader(sheet, score)
		switch {
		case err != nil:
			return nil, errors.Join(err, book.Close())
		case points > best:
			if best > 1 {
				f.Skipped = append(f.Skipped, f.Worksheet)
			}
			best = points
			f.Header = header
			f.Worksheet = name
			f.source = sheet
		case points > 1:
			f.Skipped = append(f.Skipped, name)
		}
	}
	if best == 0 {
		return nil, errors.Join(ErrNoHeader, book.Close())
	}

	f.doubts, err = findDoubts(file, size, f.Worksheet)
	if err != nil {
		return nil, errors.Join(damaged(err), book.Close())
	}
	return f, file.Close()
}

func damaged(err error) error {
	return i18n.New("this is not a readable .xlsx workbook (%v); save it again as .xlsx or CSV",
		"esta não é uma planilha .xlsx legível (%v); salve-a de novo como .xlsx ou CSV", err)
}

func (w worksheet) rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		if err := w.walk(yield); err != nil {
			yield(Row{}, damaged(err))
		}
	}
}

// walk reads the sheet twice in step: for the stored values and for the shown ones.
func (w worksheet) walk(yield func(Row, error) bool) error {
	stored, err := w.book.Rows(w.name)
	if err != nil {
		return err
	}
	defer stored.Close()
	shown, err := w.book.Rows(w.name)
	if err != nil {
		return err
	}
	defer shown.Close()
	for line := 1; stored.Next() && shown.Next(); line++ {
		values, storedErr := stored.Columns(excelize.Options{RawCellValue: true})
		texts, shownErr := shown.Columns()
		if err := errors.Join(storedErr, shownErr); err != nil {
			return err
		}
		row := Row{Line: line, Cells: tidy(values), Shown: tidy(texts)}
		if len(row.Cells) == 0 {
			continue
		}
		if !yield(row, nil) {
			return nil
		}
	}
	return stored.Error()
}
