package scenarios

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// MaxBeams is the most beams that one study may hold.
const MaxBeams int64 = 10_000_000_000

// Axis is a parameter that varies.
type Axis struct {
	Param  *Param
	Values []Value
	Stride int64 // indexes between neighbouring values
}

// Grid is a validated study: every combination of its axes, for each row of its
// list if it has one. It builds a scenario only when asked for it.
type Grid struct {
	settings Settings
	axes     []Axis
	points   int64 // combinations of the axes
	bases    [Published + 1]Scenario
	list     *list
	reach    map[*Param]reach
	rules    []Rules // in use
	notes    []i18n.Message
}

// Grid validates every beam of the study before any is sized, and reports all
// the faults that it finds. Close the grid if it has a list.
func (s *Settings) Grid() (*Grid, error) {
	g := &Grid{settings: *s.With(nil), reach: map[*Param]reach{}}
	if err := g.layOut(); err != nil {
		return nil, err
	}
	var err error
	if s.Beams == "" {
		err = g.survey()
	} else {
		err = g.openList()
	}
	if err == nil {
		err = errors.Join(g.explainReach(), g.checkViews())
	}
	if err != nil {
		return nil, errors.Join(err, g.Close())
	}
	return g, nil
}

// layOut finds the axes and their strides.
func (g *Grid) layOut() error {
	size := 1.0
	for _, p := range table() {
		given, ok := g.settings.given[p]
		if _, both := g.settings.given[named(p.instead)]; ok && both {
			return g.settings.fault(p, i18n.NotBoth(p.spoken(), p.standIn().spoken()))
		}
		if len(given.values) > 1 {
			g.axes = append(g.axes, Axis{Param: p, Values: given.values})
			size *= float64(len(given.values))
		}
	}
	if err := checkSize(size); err != nil {
		return err
	}
	g.points = 1
	for i := range slices.Backward(g.axes) {
		g.axes[i].Stride = g.points
		g.points *= int64(len(g.axes[i].Values))
	}
	for r := range g.bases {
		g.bases[r] = *g.settings.base(Rules(r))
	}
	return nil
}

func checkSize(beams float64) error {
	if beams > float64(MaxBeams) {
		return i18n.New("the study has %.3g beams and the limit is %d; use fewer values",
			"o estudo tem %.3g vigas e o limite é %d; use menos valores", beams, MaxBeams)
	}
	return nil
}

// Close releases the list, if any.
func (g *Grid) Close() error {
	if g.list == nil {
		return nil
	}
	return g.list.file.Close()
}

// Len is the number of beams.
func (g *Grid) Len() int64 {
	if g.list != nil {
		return g.points * g.list.count
	}
	return g.points
}

// Axes are the parameters given more than one value. The last varies fastest.
func (g *Grid) Axes() []Axis { return slices.Clone(g.axes) }

// Settings is what the grid was made from.
func (g *Grid) Settings() *Settings { return g.settings.With(nil) }

// Rules are the rule sets that the beams use.
func (g *Grid) Rules() []Rules { return slices.Clone(g.rules) }

// Varying lists the axes, and the parameters that the list has columns for.
func (g *Grid) Varying() []*Param {
	return slices.DeleteFunc(Params(), func(p *Param) bool { return len(g.settings.given[p].values) < 2 && !g.list.has(p) })
}

// Labels are the headers of the list's own columns, which Batch.Scenario carries through.
func (g *Grid) Labels() []string {
	if g.list == nil {
		return nil
	}
	return slices.Clone(g.list.labels)
}

// Notes tell the user of anything that is not quite as they gave it.
func (g *Grid) Notes(lang language.Tag) []string {
	notes := make([]string, len(g.notes))
	for i, note := range g.notes {
		notes[i] = note.In(i18n.Of(lang))
	}
	return notes
}

// At builds the beam at an index from 0. A list has no random access: use Batches.
func (g *Grid) At(index int64) (*Scenario, error) {
	if g.list != nil || index < 0 || index >= g.points {
		return nil, i18n.New("there is no beam at index %d; a grid has 0 to Len()-1, and a list is read with Batches",
			"não há viga no índice %d; uma grade vai de 0 a Len()-1, e uma lista é lida com Batches", index)
	}
	s := new(Scenario)
	*s = g.bases[g.rulesAt(index)]
	g.vary(s, index)
	return s, nil
}

func (g *Grid) rulesAt(point int64) Rules {
	rules := g.settings.given[table()[0]].values
	switch len(rules) {
	case 0:
		return NBR2026
	case 1:
		return Rules(rules[0].number)
	default: // the first axis
		return Rules(rules[point/g.axes[0].Stride].number)
	}
}

// vary sets the axes to their values at a point.
func (g *Grid) vary(s *Scenario, point int64) {
	for i := range g.axes {
		a := &g.axes[i]
		a.Param.kind.set(s, a.Values[point/a.Stride])
		point %= a.Stride
	}
	s.dropIdleSteel() // the grid has said so in a note
}

// Shard returns the indexes [from, to) of part i of n, counted from 1. The parts
// are contiguous and differ in size by at most one beam.
func (g *Grid) Shard(i, n int) (from, to int64, err error) {
	const maxShards = 1_000_000
	if i < 1 || i > n || n > maxShards {
		return 0, 0, i18n.New("%d/%d is not a shard; use I/N with I from 1 to N, and N up to %d",
			"%d/%d não é uma parte válida; use I/N com I de 1 a N, e N até %d", i, n, maxShards)
	}
	return g.Len() * int64(i-1) / int64(n), g.Len() * int64(i) / int64(n), nil
}

// Batch is a run of consecutive beams that any goroutine can build.
type Batch struct {
	First int64 // index of its first beam
	Len   int

	grid *Grid
	rows []listRow
}

// Batches yields the beams [from, to) in order, at most size at a time. A list is
// streamed from its file, one pass at a time.
func (g *Grid) Batches(from, to int64, size int) iter.Seq2[Batch, error] {
	return func(yield func(Batch, error) bool) {
		rows := g.list.cursor()
		defer rows.stop()
		for from, to = max(from, 0), min(to, g.Len()); from < to; {
			b := Batch{First: from, Len: int(min(int64(max(size, 1)), to-from)), grid: g}
			from += int64(b.Len)
			var err error
			if g.list != nil {
				b.rows, err = rows.take(b.First/g.points, (from-1)/g.points)
			}
			if !yield(b, err) || err != nil {
				return
			}
		}
	}
}

// Tag is what a list says of a beam besides its parameters.
type Tag struct {
	Name   string
	Labels []string // in the order of Grid.Labels
}

// Scenario builds beam i of the batch, from 0, into s.
func (b *Batch) Scenario(i int, s *Scenario) (Tag, error) {
	g, index := b.grid, b.First+int64(i)
	if g == nil || s == nil || i < 0 || i >= b.Len {
		return Tag{}, fmt.Errorf("scenarios: no beam %d in a batch of %d from Grid.Batches, or nowhere to put it", i, b.Len)
	}
	if g.list == nil {
		*s = g.bases[g.rulesAt(index)]
		g.vary(s, index)
		return Tag{}, nil
	}
	row := &b.rows[index/g.points-b.First/g.points]
	return g.list.tag(row), g.build(s, row, index%g.points)
}
