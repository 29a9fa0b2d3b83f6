package study

import (
	"math"
	"slices"
)

// These choose among the candidates of the height last analysed. The design
// that they return lasts until the next choice.

// lightest returns the design with the least steel of those that pass, or nil.
func (w *search) lightest() *design {
	var best *design
	least := steel{area: math.Inf(1)}
	for _, bar := range slices.Backward(w.barSizes()) {
		w.bounds.foresee(&w.basis, &w.forces, bar, 1, &w.outlook)
		if w.outlook.utilization > margin || w.outlook.area > margin*least.area {
			continue
		}
		w.proposeForeseen()
		if !w.trial.steel().lighter(least) {
			continue
		}
		if w.evaluateTrial().failed {
			continue
		}
		best = w.keepTrial()
		least = best.steel()
	}
	if best == nil && w.basis.barsGiven(&w.forces.sections[0]) {
		return w.withThickerStirrup()
	}
	return best
}

// withThickerStirrup tries the user's bars around each thicker stirrup, since they may
// have been designed for one. It returns the first design that passes, or nil.
func (w *search) withThickerStirrup() *design {
	sizes := w.barSizes()
	from := start{bar: sizes[len(sizes)-1]}
	for from.stirrup = 1; from.stirrup < len(w.basis.stirrupSizes); from.stirrup++ {
		w.propose(&from)
		if !w.evaluateTrial().failed {
			return w.keepTrial()
		}
	}
	return nil
}

// closest returns the design that comes nearest to passing. Of two as near, it has the thicker bars.
func (w *search) closest() *design {
	var best *design
	nearest := math.Inf(1)
	for _, bar := range slices.Backward(w.barSizes()) {
		w.bounds.foresee(&w.basis, &w.forces, bar, nearest, &w.outlook)
		if w.outlook.utilization > margin*nearest {
			continue
		}
		w.proposeForeseen()
		trial := w.evaluateTrial()
		if best == nil || trial.closer(&best.verdict) {
			best = w.keepTrial()
			nearest = best.utilization
		}
	}
	return best
}

// barSizes are those worth trying: any one will do if the user gave every bar.
func (w *search) barSizes() []float64 {
	for i := range w.forces.sections {
		if !w.basis.barsGiven(&w.forces.sections[i]) {
			return w.basis.barSizes
		}
	}
	return w.basis.barSizes[:1]
}

// proposeForeseen proposes the bar size of the outlook, past the counts and the stirrups that cannot do.
func (w *search) proposeForeseen() {
	w.outlook.stirrup = w.bounds.thinnestStirrup(&w.basis, &w.forces, w.outlook.d)
	w.propose(&w.outlook.start)
}

func (w *search) propose(from *start) {
	proposeForStrength(&w.basis, &w.forces, from, &w.trial.candidate, &w.trial.evaluation)
}

func (w *search) evaluateTrial() *verdict {
	evaluate(&w.basis, &w.forces, &w.trial.candidate, &w.trial.evaluation)
	return &w.trial.verdict
}

// keepTrial makes the trial the best, and hands the memory of the old best to the next trial.
func (w *search) keepTrial() *design {
	w.trial, w.best = w.best, w.trial
	return w.best
}
