package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// These find where the search over the heights of a frame may begin.

func (c continuousBeam) firstStep(w *search) int {
	if w.bounds.off {
		return 0
	}
	return w.leap(c.lastWeakStep(w))
}

// designable reports whether a height is one that the search may try.
func (b *basis) designable(h float64) bool {
	return h <= b.MaxHeight+slack && !b.tooDeep(h) && !b.allFlange(h)
}

// lastWeakStep guesses from the moments of one height, which differ little at another. It then
// goes down to a step that is excluded by its own moments, as all the lower ones must be: a lower height
// moves moment between a span and its supports, but their sum falls no faster than the height does.
func (c continuousBeam) lastWeakStep(w *search) int {
	b := &w.basis
	highest := min(b.MaxHeight, b.SpanAt(b.MaxHeight).Length/beam.Slender) // past that it is a deep beam
	usual := max(b.MinHeight, highest/3)
	if !b.designable(usual) {
		return 0
	}

	w.approach(usual)
	step := bisectSteps(b, highest, func(h float64) bool {
		return b.designable(h) && w.bounds.excludesFrame(b, &w.level.forces, h)
	})
	for ; step > 0 && b.designable(b.heightOf(step)); step-- {
		w.approach(b.heightOf(step))
		if c.excludesMoments(w) {
			return step
		}
	}
	return 0
}

// leap goes on from a step while heights fail, and passes over those that would deflect far too much. It keeps a
// leap only if it lands on a height that fails as well, by enough that the one below would be no near miss.
// That is no proof, but no more is the search for bars that it spares.
func (w *search) leap(step int) int {
	const fastest = 4 // deflection falls as about this power of the height, to aim by
	b := &w.basis
	failed := step
	for ; b.designable(b.heightOf(step)) && w.searchFails(b.heightOf(step)); step++ {
		failed = step
		h := b.heightOf(step)
		if !w.deflectsTooMuch() {
			continue
		}
		aim := h * math.Pow(w.level.outcome.utilization/b.clearFailure(h), 1.0/fastest)
		landing := int((aim - b.MinHeight) / b.Step)
		if landing <= step+1 || !b.designable(b.heightOf(landing)) {
			continue
		}
		h = b.heightOf(landing)
		if !w.searchFails(h) || !w.deflectsTooMuch() || w.level.outcome.utilization < b.clearFailure(h) {
			break
		}
		step = landing - 1
	}
	return failed
}

// searchFails moves to a height, and reports whether it is one at which bars may be added, and none will do.
func (w *search) searchFails(h float64) bool {
	w.approach(h)
	if w.basis.strategy.excludesMoments(w) {
		return true
	}
	w.moveTo(h)
	return w.addsSteel() && !w.searchFrame().passes()
}

// deflectsTooMuch reports whether the current height has sound layouts, of which none was found to pass.
func (w *search) deflectsTooMuch() bool {
	l := w.level
	return l.searched && len(l.incumbent) > 0 && !l.outcome.passes()
}

// clearFailure is the utilization at a height from which the step below it is no near miss.
func (b *basis) clearFailure(h float64) float64 {
	below := (h - b.Step) / h
	return max(1, nearMiss*below*below) // deflection falls at least as the square of the height
}
