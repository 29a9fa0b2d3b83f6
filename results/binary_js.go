package results

import "errors"

// A browser gets neither Parquet nor XLSX: their libraries would nearly double the page in one file.

var errNoBinary = errors.New("results: Parquet and XLSX are not written in a browser; use CSV")

type parquetValue struct{}

func (o *Output) openBinary(*schema) ([]format, error) {
	if o.Parquet != nil || o.XLSX != nil {
		return nil, errNoBinary
	}
	return nil, nil
}

func checkWorkbookRows(int64) error { return errNoBinary }
