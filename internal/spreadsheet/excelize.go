//go:build !js

package spreadsheet

import (
	"errors"
	"sync"

	"github.com/xuri/excelize/v2"
)

// coordinates are those of a cell such as C7, from 1.
func coordinates(cell string) (column, row int, err error) {
	return excelize.CellNameToCoordinates(cell)
}

// columnNumber is that of a column such as C, from 1.
func columnNumber(letters string) (int, error) { return excelize.ColumnNameToNumber(letters) }

// printer formats numbers in the one cell of a workbook of its own, for any goroutine.
type printer struct {
	date1904 bool

	mutex  sync.Mutex
	book   *excelize.File // in memory
	styles map[*format]int
}

func (p *printer) print(f *format, stored string) (string, error) {
	const sheet, cell = "Sheet1", "A1"
	p.mutex.Lock()
	defer p.mutex.Unlock()

	style, err := p.style(f)
	if err != nil {
		return "", err
	}
	err = errors.Join(p.book.SetCellDefault(sheet, cell, stored), p.book.SetCellStyle(sheet, cell, cell, style))
	if err != nil {
		return "", err
	}
	return p.book.GetCellValue(sheet, cell)
}

func (p *printer) style(f *format) (int, error) {
	if p.book == nil {
		p.book = excelize.NewFile()
		p.styles = map[*format]int{}
		if err := p.book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &p.date1904}); err != nil {
			return 0, err
		}
	}
	if style, ok := p.styles[f]; ok {
		return style, nil
	}

	wanted := excelize.Style{NumFmt: f.id}
	if f.code != "" {
		wanted = excelize.Style{CustomNumFmt: &f.code}
	}
	style, err := p.book.NewStyle(&wanted)
	p.styles[f] = style
	return style, err
}
