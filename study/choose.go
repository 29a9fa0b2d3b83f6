package study

import (
	"slices"
	"sync"

	"github.com/transferbeam/transferbeam/scenarios"
)

// search chooses a height and a candidate. It is used again and again, so that sizing allocates nothing.
type search struct {
	basis  basis
	bounds bounds

	level, previous *level  // the current height and the one before it, which gives the reason for an answer
	excluded        float64 // the last height at which the bounds ruled out any sound design
	headStart       float64 // of the thickest bar, in a search for the lightest layout
	trial, best     *design
	frames          frameSearch
	walk            walk
	open            *search // for the same beam with no steel given; nil until it is needed
}

// level is a height with what is known about it.
type level struct {
	forces
	sizeBounds []sizeBound // of each bar size, once they are found
	analysed   bool        // in full, and not only for strength
	maybeSound bool        // no search has shown that no layout is sound

	// Of a frame: what searchFrame found, once it has been searched.
	searched  bool
	incumbent []sectionBars
	outcome   outcome // of the incumbent
	sizes     []sizeSearch
}

// design is a candidate with its evaluation.
type design struct {
	candidate
	evaluation
}

func newSearch() *search {
	return &search{level: new(level), previous: new(level), trial: new(design), best: new(design)}
}

var searches = sync.Pool{New: func() any { return newSearch() }}

// prepare starts on a valid scenario.
func (w *search) prepare(s *scenarios.Scenario) error {
	if err := w.basis.prepare(s); err != nil {
		return err
	}
	w.bounds.prepare(&w.basis)
	w.headStart = w.bounds.headStart(&w.basis)
	w.excluded = 0
	w.level.shape.H = 0
	w.previous.shape.H = 0
	return nil
}

// size fills a zero r with the answer for a valid scenario.
func (w *search) size(s *scenarios.Scenario, r *Result) error {
	if err := w.prepare(s); err != nil {
		return err
	}
	r.Scenario = *s
	r.Scenario.MoreLoads = slices.Clone(s.MoreLoads) // the caller may change its own
	r.Scenario.MoreFloors = slices.Clone(s.MoreFloors)
	w.chooseHeight(r)
	w.thicken(r)
	return nil
}

// chooseHeight settles the height and the status, and describes the lightest design there, but for a head start.
func (w *search) chooseHeight(r *Result) {
	b := &w.basis
	if b.Height > 0 {
		w.checkHeight(b.Height, r)
		return
	}
	if b.Objective != scenarios.LeastHeight && w.cheapestHeight(r) {
		return
	}
	w.leastHeight(r) // which also says why no height passes
}

// checkHeight describes the best design of one height or, if none passes, the closest.
func (w *search) checkHeight(h float64, r *Result) {
	r.Height = h
	r.ReasonHeight = h
	if w.basis.tooDeep(h) {
		r.Status = DeepBeam
		r.Governs = TooDeep
		return
	}

	w.moveTo(h)
	r.Status = OK
	d := w.basis.strategy.lightest(w)
	if d == nil {
		r.Status = Fails
		d = w.closest()
	}
	r.Reason = d.worst
	r.Governs = d.worst.Rule()
	r.describe(&w.basis, &w.level.forces, &d.evaluation)
}

// leastHeight tries every height in turn. Bisection would be wrong: a deeper
// beam can fail where a shallower one passes, for its own weight or its slenderness.
func (w *search) leastHeight(r *Result) {
	b := &w.basis
	r.Status = NoSolution
	r.Governs = MinHeight
	for step := b.strategy.firstStep(w); b.heightOf(step) <= b.MaxHeight+slack; step++ {
		h := b.heightOf(step)
		if b.tooDeep(h) {
			r.Status = DeepBeam
			r.Governs = TooDeep
			break
		}
		if b.allFlange(h) {
			continue
		}
		if d := w.lightestAt(h); d != nil {
			r.Status = OK
			r.Height = h
			r.describe(b, &w.level.forces, &d.evaluation)
			break
		}
		r.ReasonHeight = h
	}

	if r.ReasonHeight > 0 {
		w.moveTo(r.ReasonHeight)
		r.Reason = w.closest().worst
		r.Governs = r.Reason.Rule()
	}
}

// moveTo makes h the current height. It analyses it, unless it is one of the last two.
func (w *search) moveTo(h float64) {
	w.approach(h)
	if !w.level.analysed {
		finishAnalysis(&w.basis, &w.level.forces)
		w.level.analysed = true
	}
}

// approach is moveTo with only the first part of the analysis, which may be enough to rule the height out.
func (w *search) approach(h float64) {
	if w.level.shape.H != h {
		w.level, w.previous = w.previous, w.level
	}
	if w.level.shape.H != h {
		analyseStrength(&w.basis, h, &w.level.forces)
		w.level.analysed = false
		w.level.sizeBounds = w.level.sizeBounds[:0]
		w.level.maybeSound = h != w.excluded
		w.level.searched = false
	}
}

// lightestAt moves to a height and returns its lightest design that passes, or nil.
func (w *search) lightestAt(h float64) *design {
	if w.bounds.excludesHeight(&w.basis, h) {
		w.excluded = h
		return nil
	}
	w.approach(h)
	if w.basis.strategy.excludesMoments(w) {
		w.level.maybeSound = false
		return nil
	}
	w.moveTo(h)
	return w.basis.strategy.lightest(w)
}

// closest returns the design of the current height that comes nearest to passing. With extra steel, that is
// a sound one if there is any: a design that is nearer only for being too weak would explain nothing.
func (w *search) closest() *design {
	if w.addsSteel() && w.level.maybeSound {
		if d := w.basis.strategy.closestSound(w); d != nil {
			return d
		}
	}
	return w.closestForStrength()
}

// addsSteel reports whether the candidates are every layout, or only those that strength needs.
func (w *search) addsSteel() bool {
	return w.basis.ExtraSteel && !w.basis.rules.countsRequiredSteel && w.designsBars()
}

// designsBars reports whether the user left the bars of some section to be designed.
func (w *search) designsBars() bool {
	for i := range w.level.sections {
		if !w.basis.barsGiven(&w.level.sections[i]) {
			return true
		}
	}
	return false
}
