package study

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/transferbeam/transferbeam/scenarios"
)

// Best is the beam that a run keeps of the group of the beam at an index: of those that differ from it
// only in the axes of Grid.BestOver. It is the adequate one with the least height, cost or carbon,
// as the objective says; of several, the cheapest, and then the first. If none is adequate it is the first.
func Best(ctx context.Context, g *scenarios.Grid, index int64) (best Beam, err error) {
	if g == nil || index < 0 || index >= g.Len() {
		return best, fmt.Errorf("study: Best needs a grid, and an index from 0 to Len()-1, not %d", index)
	}
	row := g.Row(index)
	err = bestOfRows(ctx, g, row, row+1, 0, func(beams []Beam) error {
		best = beams[0]
		return nil
	})
	return best, err
}

// bestOfRows passes use the best beam of each of the rows [from, to), in order and a few at a time.
// A group may span any number of batches: each batch gives its own best, and those meet here.
func bestOfRows(ctx context.Context, g *scenarios.Grid, from, to int64, workers int, use func([]Beam) error) error {
	shortlist := func(beams []Beam) ([]Beam, error) {
		groups := int64(len(beams))/g.GroupLen() + 2 // a batch may start and end within one
		return compete(g, make([]Beam, 0, groups), beams), nil
	}

	var leaders []Beam // the last may yet be beaten
	merge := func(beams []Beam) error {
		leaders = compete(g, leaders, beams)
		last := len(leaders) - 1
		if last == 0 {
			return nil
		}
		err := use(leaders[:last])
		leaders[0] = leaders[last]
		leaders = leaders[:1]
		return err
	}

	err := sizeBatches(ctx, g.RowBatches(from, to, batchSize), workers, shortlist, merge)
	if err != nil || leaders == nil {
		return err
	}
	return use(leaders)
}

// compete extends the leaders, one for each group so far, by the beams that come next.
func compete(g *scenarios.Grid, leaders, beams []Beam) []Beam {
	for i := range beams {
		b := &beams[i]
		last := len(leaders) - 1
		switch {
		case last < 0 || g.Row(b.ID-1) != g.Row(leaders[last].ID-1):
			leaders = append(leaders, *b)
		case b.Beats(&leaders[last].Result):
			leaders[last] = *b
		}
	}
	return leaders
}

// Beats reports whether r is strictly better than other, which has the same objective.
// An adequate beam beats one that is not, and then one that Fits beats one that does not.
// Cost and carbon are those of each one's lightest layout, so that SpareSteel never changes the winner.
func (r *Result) Beats(other *Result) bool {
	if r.Status != OK || other.Status != OK {
		return r.Status == OK
	}
	if r.Fits() != other.Fits() {
		return r.Fits()
	}
	if byObjective := compareAmounts(r.objectiveAmount(), other.objectiveAmount()); byObjective != 0 {
		return byObjective < 0
	}
	return compareAmounts(r.leastQuantities().Cost, other.leastQuantities().Cost) < 0
}

func (r *Result) objectiveAmount() float64 {
	if r.Scenario.Objective == scenarios.LeastHeight {
		return r.Height
	}
	return amount(r.Scenario.Objective, r.leastQuantities())
}

// leastQuantities are those of the lightest layout, whichever bars the design has.
func (r *Result) leastQuantities() Quantities {
	if r.lightestUnknown {
		s := r.Scenario
		s.Height = r.Height
		s.SpareSteel = 0
		if lightest, err := Size(&s); err == nil {
			return lightest.Quantities
		}
	}
	return cmp.Or(r.ofLightest, r.Quantities)
}

// compareAmounts rounds away the noise of arithmetic. Unlike a tolerance, rounding keeps the order
// transitive, so the winner does not depend on where the batches split a group.
func compareAmounts(a, b float64) int {
	const grain = 1e-6
	return cmp.Compare(math.Round(a/grain), math.Round(b/grain))
}
