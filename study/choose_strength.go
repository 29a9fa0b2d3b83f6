package study

import (
	"math"
	"slices"
)

// These choose among the strength proposals of the current height, one for each bar size.

// lightestForStrength returns the design with the least steel of those that pass, or nil.
func (w *search) lightestForStrength() *design {
	var best *design
	least := steel{area: math.Inf(1)}
	sizeBounds := w.sizeBounds()
	for i := range slices.Backward(sizeBounds) { // thick bars lie deepest, and most often win
		if w.passesWithin(&sizeBounds[i], least) {
			best = w.keepTrial()
			least = best.steel()
		}
	}
	if best == nil && w.basis.barsGiven(&w.level.sections[0]) {
		return w.withThickerStirrup()
	}
	return best
}

// passesWithin reports whether the proposal of one bar size is lighter than some steel, and passes. If so, it is
// the trial. It skips the size only if its bound fails, or is already too heavy.
func (w *search) passesWithin(o *sizeBound, most steel) bool {
	if o.utilization > margin || o.area > margin*most.area {
		return false
	}
	w.proposeBounded(o)
	if !w.trial.steel().lighter(most) {
		return false
	}
	o.utilization = max(o.utilization, w.bounds.review(&w.basis, &w.level.forces, w.trial.sections))
	return o.utilization <= margin && !w.checkProposal().failed
}

// withThickerStirrup tries the user's bars around each thicker stirrup, since they may
// have been designed for one. It returns the first design that passes, or nil.
func (w *search) withThickerStirrup() *design {
	sizes := w.barSizes()
	from := start{bar: sizes[len(sizes)-1]}
	for from.stirrup = 1; from.stirrup < len(w.basis.stirrupSizes); from.stirrup++ {
		w.propose(&from)
		if !w.checkProposal().failed {
			return w.keepTrial()
		}
	}
	return nil
}

// closestForStrength returns the design that comes nearest to passing. Of two as near, it has the thicker bars.
// It takes the sizes in the order of their bounds, and so may stop at the first that cannot come as near.
func (w *search) closestForStrength() *design {
	var best *design
	var bestBar float64
	sizeBounds := w.sizeBounds()
	for range sizeBounds {
		o := mostPromising(sizeBounds)
		if best != nil && o.utilization > margin*best.utilization {
			break
		}
		if o.cutShort {
			w.bounds.boundSize(&w.basis, &w.level.forces, o.bar, math.Inf(1), o)
		}
		w.proposeBounded(o)
		o.utilization = math.Inf(1) // so that it is not taken again
		if best != nil && w.bounds.review(&w.basis, &w.level.forces, w.trial.sections) > margin*best.utilization {
			continue
		}

		trial := w.checkProposal()
		if best == nil || trial.closer(&best.verdict) || o.bar > bestBar && !best.closer(trial) {
			best = w.keepTrial()
			bestBar = o.bar
		}
	}
	w.level.sizeBounds = sizeBounds[:0] // spent
	return best
}

// mostPromising returns the bound with the least utilization.
func mostPromising(sizeBounds []sizeBound) *sizeBound {
	best := &sizeBounds[0]
	for i := range sizeBounds {
		if sizeBounds[i].utilization <= best.utilization {
			best = &sizeBounds[i]
		}
	}
	return best
}

// sizeBounds bounds each bar size, once for a height.
func (w *search) sizeBounds() []sizeBound {
	l := w.level
	if len(l.sizeBounds) == 0 {
		sizes := w.barSizes()
		l.sizeBounds = resized(l.sizeBounds, len(sizes))
		for i, bar := range sizes {
			w.bounds.boundSize(&w.basis, &l.forces, bar, 1, &l.sizeBounds[i])
		}
	}
	return l.sizeBounds
}

// barSizes are those worth trying: any one will do if the user gave every bar.
func (w *search) barSizes() []float64 {
	if w.designsBars() {
		return w.basis.barSizes
	}
	return w.basis.barSizes[:1]
}

// proposeBounded proposes the bar size of an sizeBound, past the stirrups that cannot do.
func (w *search) proposeBounded(o *sizeBound) {
	o.stirrup = w.bounds.thinnestStirrup(&w.basis, &w.level.forces, o.d)
	w.propose(&o.start)
}

func (w *search) propose(from *start) {
	proposeForStrength(&w.basis, &w.level.forces, from, &w.trial.candidate, &w.trial.evaluation)
}

// checkProposal evaluates a trial that has just been proposed, and so is laid already.
func (w *search) checkProposal() *verdict {
	checkLaid(&w.basis, &w.level.forces, w.trial.stirrups, &w.trial.evaluation)
	return &w.trial.verdict
}

// keepTrial makes the trial the best, and hands the memory of the old best to the next trial.
func (w *search) keepTrial() *design {
	w.trial, w.best = w.best, w.trial
	return w.best
}
