package fit

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Part is the rule for the beams of a grid that share a value of each axis that no power law can take:
// one with a name, a zero or a "none" among its values. Most grids have one part.
type Part struct {
	When      []Setting // those values
	Variables []Variable
	Points    int64  // that the grid has in this part
	Fitted    Sample // from the grid's points
	Added     Sample // drawn at random over the range and fitted too, if the grid is coarse
	Rule      Rule   // nil if too few beams could be fitted

	// Tested are estimates of beams that played no part in the rule that gave them. They are those of Between,
	// which are drawn at random over the range. If there are too few such beams, the test is CrossValidated.
	Tested         []Estimate
	Between        Sample
	CrossValidated bool
}

// Options says how Grid sizes. The zero value uses every processor.
type Options struct {
	Workers  int
	Progress func(done, total int) // may be nil; called from one goroutine at a time, afresh for each sample
}

// Grid sizes a study, and fits a rule to each part of it.
// It refuses a list of beams, given heights, and a grid in which no part has enough beams.
// Time and memory are bounded, and the answer is the same for any number of workers.
func Grid(ctx context.Context, g *scenarios.Grid, o Options) ([]Part, error) {
	if g == nil || o.Workers < 0 {
		return nil, fmt.Errorf("fit: Grid needs a grid, and 0 or more workers, not %d", o.Workers)
	}
	o.Workers = cmp.Or(o.Workers, runtime.GOMAXPROCS(0))
	p, err := newPlan(g, o)
	if err != nil {
		return nil, err
	}

	parts := make([]Part, p.apart.size())
	for n := range parts {
		if err := p.fit(ctx, p.apart.offset(int64(n)), &parts[n]); err != nil {
			return nil, err
		}
	}
	if !slices.ContainsFunc(parts, func(part Part) bool { return part.Rule != nil }) {
		return nil, p.tooFew(&parts[0])
	}
	return parts, nil
}

// fit fills in the part whose first beam is at an index.
func (p *plan) fit(ctx context.Context, first int64, part *Part) error {
	s, err := p.grid.At(first)
	if err != nil {
		return err
	}
	part.When = p.apart.at(first)
	part.Variables = p.variables(s)
	part.Points = p.numbers.size()

	toFit, toTest := p.budget()
	part.Fitted, err = p.size(ctx, p.gridPoints(first, toFit), part.Variables)
	if err != nil || len(part.Fitted.Beams) < Fewest(len(part.Variables)) {
		return err
	}
	part.findRange()
	if part.coarse() && part.hasRoomBetween() {
		part.Added, err = p.size(ctx, towardsEnds.points(first, leastDrawn, part.Variables), part.Variables)
		if err != nil {
			return err
		}
	}
	part.Rule, err = Laws(ctx, part.Beams())
	if err != nil {
		return err
	}
	return p.test(ctx, evenly.points(first, toTest, part.Variables), part)
}

// Beams are all those that the rule was fitted to.
func (part *Part) Beams() []Beam { return slices.Concat(part.Fitted.Beams, part.Added.Beams) }

// Sampled reports whether the grid has too many points, so that those of Fitted were drawn at random.
func (part *Part) Sampled() bool { return int64(part.Fitted.Sized()) < part.Points }

// coarse reports whether the grid cannot settle several laws, each in its own corner of
// the range: it has few beams, or a gap in which a whole law could hide.
func (part *Part) coarse() bool {
	const widestGap = 4 // as a ratio of neighbouring values
	for variable := range part.Variables {
		var values []float64
		for _, b := range part.Fitted.Beams {
			values = append(values, b.Values[variable])
		}
		slices.Sort(values)
		for i := 1; i < len(values); i++ {
			if values[i] > widestGap*values[i-1] {
				return true
			}
		}
	}
	return len(part.Fitted.Beams) < 5*Fewest(len(part.Variables))
}

func (part *Part) findRange() {
	for i := range part.Variables {
		v := &part.Variables[i]
		v.Min = math.Inf(1)
		for _, b := range part.Fitted.Beams {
			v.Min = min(v.Min, b.Values[i])
			v.Max = max(v.Max, b.Values[i])
		}
	}
}

// test comes after the rule is settled, and changes nothing in it.
func (p *plan) test(ctx context.Context, between []point, part *Part) (err error) {
	const fewestTested = 30
	if part.hasRoomBetween() {
		part.Between, err = p.size(ctx, between, part.Variables)
		if err != nil {
			return err
		}
	}
	if len(part.Between.Beams) >= fewestTested {
		part.Tested = part.Rule.Estimate(part.Between.Beams)
		return nil
	}
	part.CrossValidated = true
	part.Tested, err = crossValidate(ctx, part.Beams())
	return err
}

// hasRoomBetween reports whether some variable takes values that the grid does not have.
func (part *Part) hasRoomBetween() bool {
	return slices.ContainsFunc(part.Variables, func(v Variable) bool { return v.sizes == nil && v.Min < v.Max })
}

// Shortage says why a part has no Rule, and what to do about it.
func (part *Part) Shortage() error {
	count := tooFewBeams(len(part.Fitted.Beams), len(part.Variables))
	if part.Fitted.Sized() == len(part.Fitted.Beams) {
		return i18n.New(
			"%v; give the axes more values, as in --span 4:10:0.5",
			"%v; dê mais valores aos parâmetros, como em --vão 4:10:0.5",
			count)
	}
	return i18n.New(
		"%v (left out: %d with no solution, %d held by min_height); "+
			"give the axes more values, or change --min-height or --max-height",
		"%v (ficaram de fora: %d sem solução, %d na altura mínima); "+
			"dê mais valores aos parâmetros, ou mude --altura-mínima ou --altura-máxima",
		count, part.Fitted.NoSolution, part.Fitted.AtLeast)
}

func (p *plan) tooFew(first *Part) error {
	if p.apart == nil {
		return first.Shortage()
	}
	return i18n.New(
		"each value of %v is fitted apart, and none has enough beams; for the first, %v",
		"cada valor de %v é ajustado à parte, e nenhum tem vigas suficientes; no primeiro, %v",
		p.apart.words(), first.Shortage())
}
