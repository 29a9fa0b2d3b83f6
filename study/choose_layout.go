package study

import (
	"cmp"
	"math"
	"slices"
)

// These find the best layout of the current height by branch and bound. A walk takes each bar size, each count of
// tension bars (a row), and each count of compression bars in turn. Bounds cut whatever cannot beat the incumbent,
// and since more of one kind of bar needs fewer of the other, only a few layouts along that edge are left.

// goal is what a layout must achieve to be the best so far.
type goal struct {
	utilization float64 // in service, at most
	steel       steel   // at most
	stiffest    bool    // a better layout has a lower utilization, and not less steel
	headStart   float64 // the share by which a thinner bar must be lighter than the thickest; see bounds_thickest.go
}

// leastGain is the most that a better utilization may be, over the last, so that a search does not chase rounding.
const leastGain = 0.999

// walk is one pass over the layouts.
type walk struct {
	goal
	ranges    []layouts     // of the current bar size, for each section
	stirrup   float64       // the current one, unless the walk is relaxed
	bars      []sectionBars // the current layout
	incumbent []sectionBars // the best so far, or empty

	// A relaxed walk evaluates nothing, and takes all the stirrups at once.
	// Its incumbent is the best layout that the bounds cannot refute.
	relaxed          bool
	incumbentStirrup int // index of the thinnest that could serve it
}

func (loneSpan) firstStep(w *search) int { return w.bounds.lastExcludedStep(&w.basis) }

// excludesMoments has nothing to add to excludesHeight.
func (loneSpan) excludesMoments(*search) bool { return false }

// lightest is exact with extra steel: no layout that passes has less steel. Of two with
// as much, it takes the one with fewer bars, then the one with more of them in tension.
// But with a head start, it may return the lightest layout of the thickest bar instead.
func (loneSpan) lightest(w *search) *design {
	if !w.addsSteel() {
		return w.orAsDesigned(w.lightestForStrength())
	}
	if !stable(&w.basis, &w.level.forces) {
		return nil
	}
	g := lightestGoal
	g.headStart = w.headStart
	return w.bestLayout(g, w.basis.barSizes)
}

var (
	anySteel     = steel{area: math.MaxFloat32}
	lightestGoal = goal{utilization: 1 + slack, steel: anySteel}
	stiffestGoal = goal{utilization: math.MaxFloat32, steel: anySteel, stiffest: true}
)

// closestSound is the best in service to within one per cent. It is for a height at which none passes.
func (loneSpan) closestSound(w *search) *design {
	if !stable(&w.basis, &w.level.forces) {
		if d := w.bestLayout(lightestGoal, w.basis.barSizes); d != nil {
			return d
		}
	}
	return w.bestLayout(stiffestGoal, w.basis.barSizes)
}

// bestLayout returns the layout of some bar sizes that best meets a goal, or nil if none does.
//
// It first solves the relaxed problem, in which every layout is as good as its bounds. None is better than that. So if
// the relaxed optimum is as good when it is evaluated, it is the true one. If not, an exact walk evaluates as it goes.
func (w *search) bestLayout(g goal, barSizes []float64) *design {
	if !w.bounds.off {
		if !w.walkAll(g, barSizes, true) {
			return nil
		}
		if w.confirmIncumbent() {
			return w.best
		}
	}
	if !w.walkAll(g, barSizes, false) {
		return nil
	}
	return w.best
}

// confirmIncumbent evaluates the incumbent of a relaxed walk, around the thinnest stirrup that serves.
func (w *search) confirmIncumbent() bool {
	k := &w.walk
	if k.stiffest {
		const nearEnough = 1.009
		k.utilization *= nearEnough
	}
	for _, diameter := range w.basis.stirrupSizes[k.incumbentStirrup:] {
		if w.proposeLayout(k.incumbent, diameter) {
			_, met := w.meetsGoal()
			return met
		}
	}
	return false
}

// walkAll visits every layout that the bounds do not cut, and leaves the best as the incumbent.
// It reports whether there is one. After an exact walk, its evaluation is w.best.
func (w *search) walkAll(g goal, barSizes []float64, relaxed bool) bool {
	b, f := &w.basis, &w.level.forces
	k := &w.walk
	k.goal = g
	k.relaxed = relaxed
	k.incumbent = k.incumbent[:0]
	k.ranges = resized(k.ranges, len(f.sections))
	k.bars = resized(k.bars, len(f.sections))
	w.bounds.startWalk(b, f, !relaxed, g.stiffest)

	thickest := len(barSizes) - 1
	for size := thickest; size >= 0; size-- { // thick bars lie deepest, and most often win
		w.walkBar(barSizes[size])
		if size == thickest && g.headStart > 0 {
			k.steel = steel{area: k.steel.area / (1 + g.headStart)}
		}
	}

	// If a relaxed walk finds nothing, and has cut nothing for its deflection, then strength has cut every layout.
	// The exact bounds also refuse what cracks.
	found := len(k.incumbent) > 0
	w.level.maybeSound = found || !relaxed || w.bounds.serviceBinds
	return found
}

// walkBar tries the layouts of one bar size, around every stirrup.
func (w *search) walkBar(bar float64) {
	b, f := &w.basis, &w.level.forces
	k := &w.walk
	for i := range f.sections {
		k.ranges[i] = proposeLayouts(b, &f.sections[i], bar)
	}
	if k.relaxed {
		w.walkSize(counts{high: len(b.stirrupSizes) - 1})
		return
	}
	for index, diameter := range b.stirrupSizes {
		k.stirrup = diameter
		w.walkSize(only(index))
	}
}

// walkSize tries the layouts of the current bar size, around a range of the stirrups.
func (w *search) walkSize(stirrups counts) {
	if w.bounds.startSize(&w.basis, &w.level.forces, w.walk.ranges, stirrups, &w.walk.goal) {
		w.bounds.service.prepare(&w.basis, &w.level.forces)
		w.walkSection(0)
	}
}

// walkSection tries the layouts of section i, and with each of them those of the later sections.
func (w *search) walkSection(i int) {
	b, f := &w.basis, &w.level.forces
	k := &w.walk
	if i == len(f.sections) {
		w.offer()
		return
	}
	all := &k.ranges[i]
	for tension := all.tension.low; tension <= all.tension.high; tension++ {
		row := layouts{tension: only(tension), compression: all.compression}
		if !w.bounds.nextRow(b, f, i, &k.goal, &row) {
			return
		}
		tension = row.tension.low

		// The most compression bars are the stiffest, to well within the per cent that a relaxed walk may miss by.
		if k.stiffest && w.bounds.resists(b, i, row.compression.high) {
			if w.bounds.admits(b, f, i, &k.goal, row.compression.high) {
				k.bars[i] = all.bars(tension, row.compression.high)
				w.walkSection(i + 1)
			}
			if k.relaxed {
				continue
			}
		}
		for count := row.compression.low; count <= row.compression.high; count++ {
			var left bool
			count, left = w.bounds.nextCount(b, f, i, &k.goal, count)
			if !left {
				break
			}
			k.bars[i] = all.bars(tension, count)
			w.walkSection(i + 1)
		}
	}
}

// offer makes the current layout the incumbent, if it is better.
func (w *search) offer() {
	k := &w.walk
	amount := steelOf(k.bars)
	if !k.stiffest && !k.lighterThanIncumbent(amount) {
		return
	}

	utilization := w.bounds.service.utilization
	if k.relaxed {
		k.incumbentStirrup = w.bounds.leastStirrup()
	} else {
		var met bool
		if w.proposeLayout(k.bars, k.stirrup) {
			utilization, met = w.meetsGoal()
		}
		if !met {
			return
		}
	}

	k.incumbent = append(k.incumbent[:0], k.bars...)
	if k.stiffest {
		k.utilization = utilization * leastGain
	} else {
		k.steel = amount
	}
}

// lighterThanIncumbent reports whether the current layout has less steel, fewer bars, or more of them in tension.
func (k *walk) lighterThanIncumbent(amount steel) bool {
	if amount.lighter(k.steel) {
		return true
	}
	return !k.steel.lighter(amount) && slices.CompareFunc(k.bars, k.incumbent, byTensionBars) > 0
}

func byTensionBars(a, b sectionBars) int { return cmp.Compare(a.tension.Count, b.tension.Count) }

// proposeLayout makes bars around a stirrup the trial, and reports whether that stirrup serves.
func (w *search) proposeLayout(bars []sectionBars, stirrup float64) bool {
	w.trial.bars = append(w.trial.bars[:0], bars...)
	return proposeAround(&w.basis, &w.level.forces, stirrup, &w.trial.candidate, &w.trial.evaluation)
}

// meetsGoal evaluates the trial, and keeps it if it is sound and does well enough in service.
func (w *search) meetsGoal() (utilization float64, met bool) {
	utilization, sound := w.checkProposal().inService()
	met = sound && utilization <= w.walk.utilization
	if met {
		w.keepTrial()
	}
	return utilization, met
}
