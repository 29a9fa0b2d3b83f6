package scenarios

import (
	"fmt"
	"iter"

	"github.com/transferbeam/transferbeam/internal/list"
)

// Batch is a run of beams that any goroutine can build.
type Batch struct {
	First int64 // index of its first beam
	Len   int

	grid    *Grid
	rows    []list.Row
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
		rows := g.list.Cursor()
		defer rows.Stop()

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
				b.rows, err = rows.Take(g.rowOf(b.First), g.rowOf(next-1))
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
	tag := Tag{Name: row.Shown(g.list.NameColumn)}
	for i := range g.list.Unread {
		tag.Labels = append(tag.Labels, row.Shown(g.list.Unread[i].Index))
	}
	return tag, g.build(s, row, index%g.points)
}
