package study

import (
	"slices"
)

// These choose among the layouts of a frame, whose sections are too many to walk every combination of.
//
// For each size of bar, choose_sound.go finds the lightest sound layout. If it passes in service, none is lighter.
// If it deflects too much, choose_stiffen.go adds bars where they do most. That search
// is local: it finds a layout that passes, but does not prove that there is none lighter.

// frameSearch is the memory of these choices.
type frameSearch struct {
	options  [][]option // of each section
	chosen   []*option  // the current combination
	lightest []sectionBars
	steel    steel         // of that
	other    []sectionBars // what the second order of the sections gave

	stiffener stiffener
	trials    trials
}

func (continuousBeam) excludesMoments(w *search) bool {
	return w.bounds.excludesFrame(&w.basis, &w.level.forces, w.level.shape.H)
}

// lightest is exact where strength decides. Where bars must be added against deflection, it is the lightest found.
func (c continuousBeam) lightest(w *search) *design {
	switch {
	case c.excludesMoments(w):
		w.level.maybeSound = false
		return nil
	case w.addsSteel():
		return w.orAsDesigned(w.lightestFrame())
	default:
		return w.orAsDesigned(w.lightestForStrength())
	}
}

// lightestFrame returns the lightest design that it finds to pass, or nil.
func (w *search) lightestFrame() *design {
	if !w.searchFrame().passes() {
		return nil
	}
	if d := w.basis.strategy.closestSound(w); !d.failed { // it may still buckle sideways
		return d
	}
	return nil
}

// closestSound is the best that searchFrame finds, whether it passes or not.
func (continuousBeam) closestSound(w *search) *design {
	best := w.searchFrame()
	if len(w.level.incumbent) == 0 {
		return nil
	}
	w.evaluateFound(w.level.incumbent, best)
	return w.keepTrial()
}

// searchFrame finds, once for a height, the lightest layout that passes or else the sound one that does best.
func (w *search) searchFrame() outcome {
	k, l := &w.frames, w.level
	if l.searched {
		return l.outcome
	}
	l.searched = true
	l.sizes = grown(l.sizes, len(w.basis.barSizes))
	for i := range l.sizes {
		l.sizes[i] = sizeSearch{outcome: nothingFound, bars: l.sizes[i].bars[:0]}
	}

	var stiffened bool
	l.outcome, stiffened = w.searchSizes(leftFirst, &l.incumbent)
	if stiffened && len(w.orders()) > 1 {
		other, _ := w.searchSizes(rightFirst, &k.other)
		better := other.beats(l.outcome)
		if other.passes() && l.outcome.passes() && !slices.Equal(k.other, l.incumbent) {
			more := w.weigh(k.other, other) - w.weigh(l.incumbent, l.outcome)
			better = more < -slack || more <= slack && better
		}
		if better {
			l.outcome = other
			l.incumbent, k.other = k.other, l.incumbent
		}
	}
	return l.outcome
}

// weigh is the mass of all the steel of a sound layout.
func (w *search) weigh(bars []sectionBars, o outcome) float64 {
	w.evaluateFound(bars, o)
	return measure(&w.basis, &w.level.forces, &w.trial.evaluation).Steel
}

// searchSizes searches each size of bar, from the thickest, with the sections in an order. It
// overwrites bars with the best layout, and reports whether any had to be stiffened.
func (w *search) searchSizes(o order, bars *[]sectionBars) (best outcome, stiffened bool) {
	best = nothingFound
	*bars = (*bars)[:0]
	most := anySteel
	promising := true // the last size that needed stiffening did as well as any, or nearly
	for size := range slices.Backward(w.basis.barSizes) {
		found, sound := w.trySize(size, most)
		if !sound {
			continue
		}
		switch {
		case found.passes():
			w.level.sizes[size].keep(found, w.frames.lightest, len(bothOrders))
		case promising:
			found = w.stiffenSize(size, o, found)
			stiffened = true
			promising = found.beats(best) || !best.passes() && found.utilization < nearMiss*best.utilization
			promising = promising && found.utilization < nearMiss
		}
		if found.beats(best) {
			best = found
			*bars = append((*bars)[:0], w.frames.lightest...)
		}
		if best.passes() {
			most = best.steel
		}
	}
	return best, stiffened
}

// sizeSearch is the best that was found with one size of bar.
type sizeSearch struct {
	outcome
	bars   []sectionBars
	orders int // in how many it has been searched; a layout that needs no stiffening is the same in all
}

func (s *sizeSearch) keep(found outcome, bars []sectionBars, orders int) {
	s.orders += orders
	if found.beats(s.outcome) {
		s.outcome = found
		s.bars = append(s.bars[:0], bars...)
	}
}

// trySize tries the lightest sound layout of a size, if it is lighter than some steel. It is frames.lightest.
func (w *search) trySize(size int, most steel) (found outcome, sound bool) {
	stirrup, sound := w.lightestSound(w.basis.barSizes[size], most)
	if !sound {
		return found, false
	}
	w.startTrials(stirrup)
	return w.tryBars(w.frames.lightest, stirrup)
}

// stiffenSize goes on from trySize, and keeps what it finds for the size.
func (w *search) stiffenSize(size int, o order, start outcome) outcome {
	found := w.stiffen(w.frames.lightest, o, start)
	w.level.sizes[size].keep(found, w.frames.lightest, 1)
	return found
}

// lightestOfSize takes what searchFrame found with a size, and searches again only if that passed over it.
func (continuousBeam) lightestOfSize(w *search, bar float64, most steel) *design {
	if !w.addsSteel() {
		return w.strengthOfSize(bar, most)
	}
	w.searchFrame()
	size := slices.Index(w.basis.barSizes, bar)
	known := &w.level.sizes[size]
	if orders := w.orders(); known.orders < len(orders) {
		for _, o := range orders {
			if start, sound := w.trySize(size, most); sound {
				w.stiffenSize(size, o, start)
			}
		}
	}
	if !known.passes() || !known.steel.lighter(most) {
		return nil
	}
	if w.evaluateFound(known.bars, known.outcome).failed {
		return nil
	}
	return w.keepTrial()
}

// outcome is how a sound layout of a frame does.
type outcome struct {
	steel       steel
	utilization float64 // the worst in service
	norm        float64 // see utilizationNorm
	stirrup     int     // index of the thinnest that serves
}

var nothingFound = outcome{steel: anySteel, utilization: stiffestGoal.utilization}

func (o outcome) passes() bool { return o.utilization <= 1+slack }

// beats reports whether o passes with less steel than other, or else does better in service.
func (o outcome) beats(other outcome) bool {
	asLight := !o.steel.lighter(other.steel) && !other.steel.lighter(o.steel)
	if o.passes() && other.passes() && !asLight {
		return o.steel.lighter(other.steel)
	}
	return o.utilization < other.utilization
}

// evaluateFound makes a layout that the search found the trial, and evaluates it in full.
func (w *search) evaluateFound(bars []sectionBars, o outcome) *verdict {
	w.proposeLayout(bars, w.basis.stirrupSizes[o.stirrup])
	return w.checkProposal()
}
