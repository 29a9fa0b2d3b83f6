package results

import (
	"cmp"
	"math"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Ranker is an Observer that ranks the axes of a grid by their share of the variation in what its views
// show: the height or, where that is an axis, the cost. Its memory does not grow with the number of beams.
type Ranker struct {
	grid    *scenarios.Grid
	lang    i18n.Lang
	value   *column
	basis   []string
	factors []factor // the longest first
	model   *additive

	classes []int    // of the row in hand, in each factor
	ranking *Ranking // of the rows so far, once it is asked for
}

// NewRanker returns nil if there is nothing to rank: the study has no axis, or is a list,
// whose beams differ in many things at once.
func NewRanker(g *scenarios.Grid, lang language.Tag) *Ranker {
	if g == nil || len(g.RowAxes()) == 0 || g.Settings().Beams != "" {
		return nil
	}
	views := arranger{grid: keptGrid{Grid: g}, lang: i18n.Of(lang)}
	r := &Ranker{grid: g, lang: views.lang, value: views.usualValue(), basis: views.basis()}
	if slices.Contains(g.Rules(), scenarios.Published) {
		r.basis = append(r.basis, sourceInBrief.In(r.lang))
	}

	for _, axis := range g.RowAxes() {
		r.factors = append(r.factors, newFactor(axis))
	}
	slices.SortStableFunc(r.factors, func(a, b factor) int { return cmp.Compare(len(b.classes), len(a.classes)) })
	var sizes []int
	for _, f := range r.factors {
		sizes = append(sizes, len(f.classes))
	}
	r.model = newAdditive(sizes)
	r.classes = make([]int, len(sizes))
	return r
}

// Observe takes some rows of the grid. Only the beams that pass have a result to rank by.
func (r *Ranker) Observe(rows []Row) {
	if r == nil || r.model == nil {
		return
	}
	r.ranking = nil
	for i := range rows {
		row := &rows[i]
		if row.Status != study.OK {
			continue
		}
		for f := range r.factors {
			r.classes[f] = r.factors[f].classAt(row.ID - 1)
		}
		r.model.add(r.classes, r.value.of(row).Number.Value)
	}
}

// Tables holds the table of the Ranking, if it has one.
func (r *Ranker) Tables() []Table {
	ranking := r.Ranking()
	if ranking == nil || ranking.Table == nil {
		return nil
	}
	return []Table{*ranking.Table}
}

// mostClasses bounds the means that are kept for an axis. Pooling a longer axis into so many
// takes about 1/mostClasses² off the share of a straight-line effect.
const mostClasses = 100

// factor is an axis whose values are sorted into classes.
type factor struct {
	scenarios.Axis
	classes []class
	classOf []uint8 // for each value
	ordered bool    // every value is a number, and the classes go from the least to the greatest
}

// class is one value of an axis or, of a long axis, a run of neighbouring ones.
type class struct {
	first, last scenarios.Value
	values      int
}

func newFactor(axis scenarios.Axis) factor {
	f := factor{Axis: axis, classOf: make([]uint8, len(axis.Values)), ordered: true}
	numbers := make([]float64, len(axis.Values))
	order := make([]int, len(axis.Values))
	for i, v := range axis.Values {
		n, isNumber := axis.Param.Number(v)
		if !isNumber {
			n = math.Inf(-1) // words come first, as they were given
			f.ordered = false
		}
		numbers[i] = n
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(numbers[i], numbers[j]) })

	f.classes = make([]class, min(len(order), mostClasses))
	for rank, i := range order {
		index := classOfRank(rank, len(order))
		f.classOf[i] = uint8(index)
		c := &f.classes[index]
		if c.values == 0 {
			c.first = axis.Values[i]
		}
		c.last = axis.Values[i]
		c.values++
	}
	return f
}

// classOfRank gives each end of a long axis a class of its own, and shares the others out evenly.
func classOfRank(rank, values int) int {
	const ends = 2
	switch {
	case values <= mostClasses, rank == 0:
		return rank
	case rank == values-1:
		return mostClasses - 1
	default:
		return 1 + (rank-1)*(mostClasses-ends)/(values-ends)
	}
}

// classAt is the class of the beam at an index of the grid.
func (f *factor) classAt(index int64) int {
	value := index / f.Stride % int64(len(f.Values))
	return int(f.classOf[value])
}

// pooled reports whether some class has several values.
func (f *factor) pooled() bool { return len(f.classes) < len(f.Values) }
