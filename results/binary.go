//go:build !js

package results

import "errors"

// openBinary starts Parquet and XLSX, if they are wanted.
func (o *Output) openBinary(s *schema) (formats []format, err error) {
	if o.Parquet != nil {
		formats = append(formats, newParquet(o.Parquet, s))
	}
	if o.XLSX != nil {
		f, err := newWorkbook(o, s)
		if err != nil {
			return nil, errors.Join(err, f.discard())
		}
		formats = append(formats, f)
	}
	return formats, nil
}
