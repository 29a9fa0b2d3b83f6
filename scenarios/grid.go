package scenarios

import (
	"cmp"
	"errors"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
)

// MaxBeams is the most beams that one study may hold.
const MaxBeams int64 = 10_000_000_000

// Axis is a parameter that varies.
type Axis struct {
	Param  *Param
	Values []Value
	Stride int64 // indexes between neighbouring values

	midspan, usual []int // the indexes of the values that are midspan, and of the default
}

// Grid is a validated study: every combination of its axes, for each row of its
// list if it has one. It builds a scenario only when asked for it.
type Grid struct {
	settings Settings
	axes     []Axis
	points   int64                   // combinations of the axes
	bases    [Published + 1]Scenario // for each rule set, its defaults under the settings
	list     *list.List              // nil if there is none
	opening  Reading                 // with only the first beam of the list
	reach    map[*Param]reach
	rules    []Rules // in use
	notes    []i18n.Message
	laxity   laxity

	bestOver, rowAxes []Axis // the axes, in two parts
	groupLen          int64  // combinations of bestOver
}

// Grid validates every beam of the study before any is sized, and reports all
// the faults that it finds. Close the grid if it has a list.
func (s *Settings) Grid() (*Grid, error) {
	g := &Grid{settings: *s.With(nil), reach: map[*Param]reach{}, laxity: newLaxity()}
	if err := errors.Join(g.layOut(), s.checkBestOver(), s.checkReadAs()); err != nil {
		return nil, err
	}

	var err error
	if s.Beams == "" {
		err = g.survey()
	} else {
		err = g.openList()
		err = g.list.Refusal(err)
	}
	if err == nil {
		g.noteRelease()
		g.noteChosenInViews()
		err = errors.Join(g.explainReach(), g.checkViews())
	}
	if err != nil {
		return nil, errors.Join(err, g.Close())
	}
	return g, nil
}

// layOut finds the axes and their strides.
func (g *Grid) layOut() error {
	size := 1.0 // a float, which cannot wrap round
	for _, p := range table() {
		other := p.standIn()
		if g.settings.gives(p) && g.settings.gives(other) {
			return g.settings.fault(p, i18n.NotBoth(p.spoken(), other.spoken()))
		}
		if g.settings.varies(p) {
			values := g.settings.given[p].values
			g.axes = append(g.axes, Axis{Param: p, Values: values})
			size *= float64(len(values))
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
	g.markUsual()
	g.group()
	g.setBases()
	return nil
}

func (g *Grid) setBases() {
	for r := range g.bases {
		g.bases[r] = *g.settings.base(Rules(r))
	}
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
	return g.list.Close()
}

// Len is the number of beams.
func (g *Grid) Len() int64 {
	if g.list != nil {
		return g.points * g.list.Len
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
	return slices.DeleteFunc(Params(), func(p *Param) bool { return !g.settings.varies(p) && !g.list.Has(p.name) })
}

// Describing lists the parameters that a row of results needs to be read back as the same beam:
// those that are Varying, and every other that is not at its default.
func (g *Grid) Describing() []*Param {
	varying := g.Varying()
	return slices.DeleteFunc(Params(), func(p *Param) bool { return !slices.Contains(varying, p) && !g.departs(p) })
}

// departs reports whether a parameter, where it applies, differs from what a list with no column for it would
// give. That is today's default, even in a study that an earlier release saved.
func (g *Grid) departs(p *Param) bool {
	differs := func(r Rules) bool { return p.Text(p.Of(&g.bases[r])) != p.Text(p.Of(New(r))) }
	return !g.neverApplies(p) && slices.ContainsFunc(g.rules, differs)
}

// Labels are the headers of the list's own columns, which Batch.Scenario carries through.
// One that would be read back as a parameter gets the prefix input_.
func (g *Grid) Labels() []string {
	if g.list == nil {
		return nil
	}
	return g.list.CarriedHeaders()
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
	g.fill(s, index)
	return s, nil
}

// fill makes s the scenario at a point of the axes, with no list.
func (g *Grid) fill(s *Scenario, point int64) {
	*s = g.bases[g.rulesAt(point)]
	g.vary(s, point)
}

func (g *Grid) rulesAt(point int64) Rules {
	rules := g.settings.given[rulesParam()].values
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

// Shard returns the rows [from, to) of part i of n, counted from 1. The parts are contiguous
// and differ in size by at most one row. Without BestOver, a row is the index of a beam.
func (g *Grid) Shard(i, n int) (from, to int64, err error) {
	const maxShards = 1_000_000
	if i < 1 || i > n || n > maxShards {
		return 0, 0, i18n.New("%d/%d is not a shard; use I/N with I from 1 to N, and N up to %d",
			"%d/%d não é uma parte válida; use I/N com I de 1 a N, e N até %d", i, n, maxShards)
	}
	from = g.Rows() * int64(i-1) / int64(n)
	to = g.Rows() * int64(i) / int64(n)
	return from, to, nil
}

// Describe lists the values of the axis for people, shortening a long one. It is "" without a Param.
func (a *Axis) Describe(lang language.Tag) string {
	const (
		longest = 12 // that is listed in full
		head    = 3
		tail    = 2
	)
	if a.Param == nil {
		return ""
	}
	var items []string
	for i, v := range a.Values {
		switch {
		case len(a.Values) <= longest, i < head, i >= len(a.Values)-tail:
			shown := a.Param.Show(v, lang)
			items = append(items, cmp.Or(shown, i18n.Of(lang).T("none", "nenhum")))
		case i == head:
			items = append(items, "…")
		}
	}

	list := i18n.Of(lang).List(items)
	if unit := a.Param.Unit(); unit != "" {
		return list + " " + unit
	}
	return list
}
