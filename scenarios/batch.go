package scenarios

import (
	"fmt"
	"iter"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Batch is a run of beams that any goroutine can build.
type Batch struct {
	First int64 // index of its first beam
	Len   int

	grid    *Grid
	rows    []listRow
	grouped bool  // its beams come group by group
	turn    int64 // of its first beam, in the order in which they come
}

// Batches yields the beams [from, to) in order, at most size at a time. A list is
// streamed from its file, one pass at a time.
func (g *Grid) Batches(from, to int64, size int) iter.Seq2[Batch, error] {
	return g.batches(from, to, size, false)
}

// RowBatches is Batches for all the beams that compete for the rows [from, to), group by group.
// With BestOver their indexes need not be consecutive: Batch.Index gives them.
func (g *Grid) RowBatches(from, to int64, size int) iter.Seq2[Batch, error] {
	from = min(max(from, 0), g.Rows())
	to = min(max(to, 0), g.Rows())
	return g.batches(from*g.GroupLen(), to*g.GroupLen(), size, true)
}

func (g *Grid) batches(from, to int64, size int, grouped bool) iter.Seq2[Batch, error] {
	return func(yield func(Batch, error) bool) {
		rows := g.list.cursor()
		defer rows.stop()

		next := max(from, 0)
		end := min(to, g.Len())
		most := int64(max(size, 1))
		for next < end {
			count := min(most, end-next)
			b := Batch{First: next, Len: int(count), grid: g, grouped: grouped && g.bestOver != nil, turn: next}
			if b.grouped {
				b.First = g.indexAt(next)
			}
			next += count

			var err error
			if g.list != nil {
				b.rows, err = rows.take(g.rowOf(b.First), g.rowOf(next-1))
			}
			if !yield(b, err) || err != nil {
				return
			}
		}
	}
}

// rowOf is the row of the list, from 0, that the beam at an index comes from.
func (g *Grid) rowOf(index int64) int64 { return index / g.points }

// Tag is what a list says of a beam besides its parameters.
type Tag struct {
	Name   string
	Labels []string // in the order of Grid.Labels
}

// Index is the index in the grid of beam i of the batch.
func (b *Batch) Index(i int) int64 {
	if b.grouped {
		return b.grid.indexAt(b.turn + int64(i))
	}
	return b.First + int64(i)
}

// Scenario builds beam i of the batch, from 0, into s.
func (b *Batch) Scenario(i int, s *Scenario) (Tag, error) {
	g := b.grid
	if g == nil || s == nil || i < 0 || i >= b.Len {
		return Tag{}, fmt.Errorf(
			"scenarios: no beam %d in a batch of %d from Grid.Batches, or nowhere to put it", i, b.Len)
	}

	index := b.Index(i)
	if g.list == nil {
		g.fill(s, index)
		return Tag{}, nil
	}
	row := &b.rows[g.rowOf(index)-g.rowOf(b.First)]
	return g.list.tag(row), g.build(s, row, index%g.points)
}

// cursor reads a list forward, for batches.
type cursor struct {
	next  func() (listRow, error, bool)
	stop  func()
	path  string
	index int64 // of last
	last  listRow
}

func (l *list) cursor() *cursor {
	if l == nil {
		return &cursor{stop: func() {}}
	}
	c := &cursor{path: l.path, index: -1}
	c.next, c.stop = iter.Pull2(l.rows())
	return c
}

// take returns the rows first to last. First may be the last row of the call before.
func (c *cursor) take(first, last int64) ([]listRow, error) {
	rows := make([]listRow, 0, last-first+1)
	if c.index == first {
		rows = append(rows, c.last)
	}
	for c.index < last {
		row, err, ok := c.next()
		if !ok {
			err = i18n.New("%s changed while it was read; run again", "%s mudou durante a leitura; execute de novo", c.path)
		}
		if err != nil {
			return nil, err
		}
		c.index++
		c.last = row
		if c.index >= first {
			rows = append(rows, row)
		}
	}
	return rows, nil
}
