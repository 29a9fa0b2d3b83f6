package spreadsheet

import "errors"

// The page in one file opens no workbook, and excelize would add megabytes to it.

var errNoWorkbooks = errors.New("spreadsheet: a workbook is not read in a browser; save it as CSV")

func coordinates(string) (column, row int, err error) { return 0, 0, errNoWorkbooks }

func columnNumber(string) (int, error) { return 0, errNoWorkbooks }

type printer struct{ date1904 bool }

func (*printer) print(*format, string) (string, error) { return "", errNoWorkbooks }
