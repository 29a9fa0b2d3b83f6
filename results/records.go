package results

import (
	"errors"
	"iter"
)

// Field is a column of rows that are not beams.
type Field struct {
	Name string
	Kind FieldKind
}

// FieldKind is what a Field holds.
type FieldKind uint8

// The kinds.
const (
	TextField    FieldKind = iota // Cell.Raw
	CountField                    // whole numbers
	NumberField                   // any numbers
	CarriedField                  // a user's own text, under a name that gives way to those before it
)

// Records are rows of any kind, for the formats that results are written in.
type Records struct {
	Fields []Field
	Len    int64                    // of Rows, which a worksheet limits
	Rows   iter.Seq2[[]Cell, error] // each with a cell for each field; the writer keeps the slice for a while
}

var errRecordLength = errors.New("results: a record needs one cell for each field")

// WriteRecords streams records to the files of an output, whose Options it does not use.
// After an error the files are incomplete.
func WriteRecords(records Records, o Output) error {
	if records.Rows == nil || len(records.Fields) == 0 {
		return errors.New("results: the records have no fields or no rows")
	}
	if o.XLSX != nil {
		if err := checkWorkbookRows(records.Len); err != nil {
			return err
		}
	}
	formats, err := o.open(schemaOf(records.Fields))
	if err != nil {
		return err
	}
	if err := streamRecords(&records, formats, o.Progress); err != nil {
		return abandon(formats, err)
	}
	return each(formats, format.close)
}

func schemaOf(fields []Field) *schema {
	s := new(schema)
	for _, f := range fields {
		switch f.Kind {
		case CountField:
			s.add(f.Name, countColumn)
		case NumberField:
			s.add(f.Name, realColumn)
		case CarriedField:
			s.addLabel(f.Name)
		default:
			s.add(f.Name, textColumn)
		}
	}
	return s
}

func streamRecords(records *Records, formats []format, progress func(rows int)) error {
	const rowsInChunk = 256
	var c chunk
	flush := func() error {
		if err := each(formats, func(f format) error { return f.encode(&c) }); err != nil {
			return err
		}
		err := each(formats, func(f format) error { return f.write(&c) })
		if progress != nil {
			progress(len(c.rows))
		}
		c.rows = c.rows[:0]
		return err
	}

	for cells, err := range records.Rows {
		switch {
		case err != nil:
			return err
		case len(cells) != len(records.Fields):
			return errRecordLength
		case len(c.rows) == rowsInChunk:
			if err := flush(); err != nil {
				return err
			}
		}
		c.rows = append(c.rows, Row{extras: cells})
	}
	return flush()
}
