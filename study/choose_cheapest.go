package study

import (
	"math"

	"github.com/transferbeam/transferbeam/scenarios"
)

// amount is what an objective of cost or carbon makes least.
func amount(objective scenarios.Objective, q Quantities) float64 {
	if objective == scenarios.LeastCarbon {
		return q.CO2
	}
	return q.Cost
}

// cheapestHeight takes, of all the heights that pass, each with its lightest design, the one with the
// least cost or carbon. Of two as cheap it takes the lower. It reports false if no height passes.
//
// Under Strict a height with a proviso is taken only if every height has one, and then it fails.
func (w *search) cheapestHeight(r *Result) bool {
	b := &w.basis
	var height float64
	least := math.Inf(1)
	clean := false // the height has no proviso that counts
	for step := b.strategy.firstStep(w); b.heightOf(step) <= b.MaxHeight+slack; step++ {
		h := b.heightOf(step)
		if b.tooDeep(h) {
			break
		}
		if b.allFlange(h) || clean && w.bounds.leastAmount(b, h) > margin*least {
			continue
		}
		d := w.lightestAt(h)
		if d == nil {
			continue
		}

		f := &w.level.forces
		value := amount(b.Objective, measure(b, f, &d.evaluation))
		cheaper := value < least*(1-slack)
		if clean && !cheaper {
			continue
		}
		isClean := true
		if b.Strict {
			details := complete(b, f, &d.evaluation)
			warnings := findWarnings(b, f, &d.evaluation, &details)
			isClean = !warnings.proviso()
		}
		if isClean || cheaper && !clean {
			height = h
			least = value
			clean = isClean
		}
	}

	if height > 0 {
		w.checkHeight(height, r)
	}
	return height > 0
}
