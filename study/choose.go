package study

import (
	"math"
	"sync"

	"github.com/transferbeam/transferbeam/scenarios"
)

// search chooses a height and a candidate. It is used again and again, so that sizing allocates nothing.
type search struct {
	basis  basis
	bounds bounds

	forces      forces
	trial, best *design
	outlook     outlook
}

// design is a candidate with its evaluation.
type design struct {
	candidate
	evaluation
}

func newSearch() *search { return &search{trial: new(design), best: new(design)} }

var searches = sync.Pool{New: func() any { return newSearch() }}

// prepare starts on a valid scenario.
func (w *search) prepare(s *scenarios.Scenario) error {
	if err := w.basis.prepare(s); err != nil {
		return err
	}
	w.bounds.prepare(&w.basis)
	return nil
}

// size overwrites r with the answer for a valid scenario.
func (w *search) size(s *scenarios.Scenario, r *Result) error {
	if err := w.prepare(s); err != nil {
		return err
	}
	*r = Result{Scenario: *s}
	if s.Height > 0 {
		w.checkHeight(s.Height, r)
	} else {
		w.leastHeight(r)
	}
	return nil
}

// checkHeight describes the best design of one height or, if none passes, the closest.
func (w *search) checkHeight(h float64, r *Result) {
	r.Height = h
	r.ReasonHeight = h
	if tooDeep(&w.basis, h) {
		r.Status = DeepBeam
		r.Governs = TooDeep
		return
	}

	analyse(&w.basis, h, &w.forces)
	r.Status = OK
	d := w.lightest()
	if d == nil {
		r.Status = Fails
		d = w.closest()
	}
	r.Reason = d.worst
	r.Governs = d.worst.Rule()
	r.describe(&w.basis, &w.forces, &d.evaluation)
}

// leastHeight tries every height in turn. Passing is not monotonic in height,
// since bars come in whole numbers, so bisection would be wrong.
func (w *search) leastHeight(r *Result) {
	b := &w.basis
	r.Status = NoSolution
	r.Governs = MinHeight
	for h := range heights(b) {
		if tooDeep(b, h) {
			r.Status = DeepBeam
			r.Governs = TooDeep
			break
		}
		if d := w.lightestAt(h); d != nil {
			r.Status = OK
			r.Height = h
			r.describe(b, &w.forces, &d.evaluation)
			break
		}
		r.ReasonHeight = h
	}

	if r.ReasonHeight > 0 {
		analyse(b, r.ReasonHeight, &w.forces)
		r.Reason = w.closest().worst
		r.Governs = r.Reason.Rule()
	}
}

// heights are the steps from the least height to the greatest, but for those that are all flange.
func heights(b *basis) func(yield func(float64) bool) {
	return func(yield func(float64) bool) {
		for step := 0.0; ; step++ {
			h := math.Round((b.MinHeight+step*b.Step)*1e6) / 1e6 // so that 20 + 3 × 0.1 is 20.3
			if h > b.MaxHeight+slack {
				return
			}
			noWeb := h <= b.Hf && b.FlangeWidth(b.SpanAt(h)) > 0 && !tooDeep(b, h)
			if !noWeb && !yield(h) {
				return
			}
		}
	}
}

func tooDeep(b *basis, h float64) bool { return b.SpanAt(h).Deep(h) }

// lightestAt analyses a height and returns its lightest design that passes, or nil.
func (w *search) lightestAt(h float64) *design {
	if w.bounds.excludesHeight(&w.basis, h) {
		return nil
	}
	analyse(&w.basis, h, &w.forces)
	return w.lightest()
}
