package results

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Output says where the rows of a study go. A nil writer is a format that is not wanted.
type Output struct {
	study.Options
	CSV, XLSX, Parquet io.Writer
	Dialect            Dialect
	Name               string          // fills the column name of the beams that have none
	Tables             []Table         // become further worksheets of XLSX
	Progress           func(beams int) // called after each batch is written
	Observer           Observer        // may be nil
	TempDir            string          // where the rows of a large XLSX wait; "" is the system's temporary folder
}

// Observer learns from the rows of a study as they are written. A Ranker is one.
type Observer interface {
	Observe(rows []Row) // gets them in order, from one goroutine at a time, and must not keep the slice
	Tables() []Table    // asked for after the last row; they become the last worksheets of XLSX
}

var errNoGrid = errors.New("results: the grid is empty; make one with Settings.Grid")

// Check refuses, before any work, a study that the output cannot hold.
func (o *Output) Check(g *scenarios.Grid) error {
	if g == nil || g.Len() == 0 {
		return errNoGrid
	}
	if err := checkCharts(g); err != nil {
		return err
	}
	from, to, err := o.Rows(g)
	if err != nil {
		return err
	}
	if o.XLSX == nil {
		return nil
	}
	return checkWorkbookRows(to - from)
}

// format is one results file. Workers encode, and one goroutine writes.
type format interface {
	encode(*chunk) error // changes only the chunk, since several run at once
	write(*chunk) error  // gets the chunks in order
	close() error
}

// discarder is a format that must be cleaned up after an error.
type discarder interface{ discard() error }

// tabulator is a format that holds tables too.
type tabulator interface{ appendTables([]Table) }

// chunk is a batch on its way from a worker to the files.
type chunk struct {
	rows    []Row
	summary Summary
	csv     []byte         // the rows, encoded for CSV
	values  []parquetValue // and for Parquet
}

// fill overwrites the chunk, keeping the storage of its rows.
func (c *chunk) fill(s *schema, beams []study.Beam) {
	c.rows = slices.Grow(c.rows[:0], len(beams))[:len(beams)]
	c.summary = Summary{}
	for i := range beams {
		s.fill(&c.rows[i], &beams[i])
		c.summary.add(&beams[i].Result)
	}
}

// Write sizes a grid and writes one row for each beam that study.Run keeps, in order. The bytes do
// not depend on the number of workers. After an error the files are incomplete.
func Write(ctx context.Context, g *scenarios.Grid, o Output) (*Summary, error) {
	if err := o.Check(g); err != nil {
		return nil, err
	}
	s := newSchema(g)
	formats, err := o.open(s)
	if err != nil {
		return nil, err
	}

	chunks := sync.Pool{New: func() any { return new(chunk) }}
	encode := func(beams []study.Beam) (*chunk, error) {
		c := chunks.Get().(*chunk) //nolint:errcheck // the pool holds nothing else
		c.fill(s, beams)
		for i := range c.rows {
			c.rows[i].Name = cmp.Or(c.rows[i].Name, o.Name)
		}
		return c, each(formats, func(f format) error { return f.encode(c) })
	}
	var summary Summary
	write := func(c *chunk) error {
		defer chunks.Put(c)
		summary.merge(&c.summary)
		if o.Observer != nil {
			o.Observer.Observe(c.rows)
		}
		err := each(formats, func(f format) error { return f.write(c) })
		if o.Progress != nil {
			o.Progress(len(c.rows))
		}
		return err
	}

	if err := study.Run(ctx, g, o.Options, encode, write); err != nil {
		return nil, abandon(formats, err)
	}
	for _, f := range formats {
		if w, ok := f.(tabulator); ok && o.Observer != nil {
			w.appendTables(o.Observer.Tables())
		}
	}
	return &summary, each(formats, format.close)
}

// abandon cleans up after an error, and returns it.
func abandon(formats []format, err error) error {
	for _, f := range formats {
		if w, ok := f.(discarder); ok {
			err = errors.Join(err, w.discard())
		}
	}
	return err
}

// open starts the formats that are wanted.
func (o *Output) open(s *schema) (formats []format, err error) {
	if o.CSV != nil {
		f, err := newCSV(o.CSV, s, o.Dialect)
		if err != nil {
			return nil, err
		}
		formats = append(formats, f)
	}
	binary, err := o.openBinary(s)
	return append(formats, binary...), err
}

// each stops at the first error.
func each(formats []format, do func(format) error) error {
	for _, f := range formats {
		if err := do(f); err != nil {
			return err
		}
	}
	return nil
}
