package fit

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The bounds of the search for a rule.
const (
	mostLaws   = 4
	mostChecks = 6   // the commonest, from which a law may start
	leastGain  = 0.1 // of the squared error, that a further law must remove
)

// Fewest is the least number of beams to which a rule in so many variables is fitted.
func Fewest(variables int) int { return max(10, 4*(variables+1)) }

// Laws fits a rule to some beams, with as few laws as do the job. In a rule of several, each law
// has a check of its own, which governs most of the beams that it decides.
func Laws(ctx context.Context, beams []Beam) (Rule, error) {
	variables := 0
	if len(beams) > 0 {
		variables = len(beams[0].Values)
	}
	if len(beams) < Fewest(variables) {
		return nil, tooFewBeams(len(beams), variables)
	}
	for i, b := range beams {
		if len(b.Values) != variables || noLogarithm(b.Height) || slices.ContainsFunc(b.Values, noLogarithm) {
			return nil, fmt.Errorf("fit: beam %d has height %v and values %v; give a height and %d values, all above zero",
				i, b.Height, b.Values, variables)
		}
	}
	return choose(ctx, beams)
}

func tooFewBeams(beams, variables int) error {
	return i18n.New(
		"too few beams to fit: %d, and at least %d are needed",
		"há poucas vigas para o ajuste: %d, e são necessárias pelo menos %d",
		beams, Fewest(variables))
}

func noLogarithm(x float64) bool { return x <= 0 || math.IsNaN(x) || math.IsInf(x, 0) }

// trial is a rule, and how it does on the beams that it was fitted to.
type trial struct {
	rule     Rule
	within   float64 // the share within Tolerance
	shortest float64 // the most by which a beam is too shallow, in Tolerances
	loss     float64 // the sum of the squared errors, in Tolerances
}

// doesTheJob leaves room for the beams between the points, and lets no corner of the range be far too shallow.
func (t trial) doesTheJob() bool { return t.within >= 0.98 && t.shortest <= 1.5 }

func newTrial(rule Rule, beams []Beam) trial {
	estimates := rule.Estimate(beams)
	t := trial{rule: rule, within: Measure(estimates).Within}
	for _, e := range estimates {
		miss := (e.Fitted - e.Height) / Tolerance(e.Height)
		t.loss += miss * miss
		t.shortest = max(t.shortest, -miss)
	}
	return t
}

// choose starts from one law, and takes more for as long as they are needed and help.
func choose(ctx context.Context, beams []Beam) (Rule, error) {
	r := newRegression(beams)
	best := newTrial(r.single(), beams)
	checks := commonChecks(beams, r.fewest())
	for count := 2; count <= min(mostLaws, len(checks)) && !best.doesTheJob(); count++ {
		toBeat := best.loss * (1 - leastGain)
		for _, picked := range combin.Combinations(len(checks), count) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			var starts []study.Rule
			for _, i := range picked {
				starts = append(starts, checks[i])
			}
			rule := r.several(starts)
			if !wellNamed(rule, r.fewest()) {
				continue
			}
			if t := newTrial(rule, beams); t.loss < toBeat {
				best = t
				toBeat = t.loss
			}
		}
	}
	return best.rule, nil
}

// commonChecks are those that govern enough beams to start a law.
func commonChecks(beams []Beam, fewest int) (checks []study.Rule) {
	for _, reason := range countReasons(beams) {
		if reason.Beams >= fewest && len(checks) < mostChecks {
			checks = append(checks, reason.Check)
		}
	}
	return checks
}

// wellNamed reports whether each law decides enough beams, and has a check of its own that governs most of them.
func wellNamed(rule Rule, fewest int) bool {
	var taken []study.Rule
	for _, law := range rule {
		if law.Beams() < fewest || law.Mixed() || slices.Contains(taken, law.Governs) {
			return false
		}
		taken = append(taken, law.Governs)
	}
	return true
}
