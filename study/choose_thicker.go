package study

import (
	"math"
	"slices"
)

// The least steel is often a crowd of thin bars, which nobody can place. Once the lightest layouts have settled the
// height and the status, these spend up to SpareSteel more on thicker bars.

// thicken gives an adequate beam the thickest size of bar whose lightest layout has no more than the spare steel,
// and no proviso that the lightest of all lacks. It takes the Result of chooseHeight.
func (w *search) thicken(r *Result) {
	b := &w.basis
	if r.Status != OK || b.SpareSteel == 0 || b.rules.countsRequiredSteel {
		return
	}
	w.moveTo(r.Height)
	f := &w.level.forces
	if w.headStart > 0 && r.Main.Layout.Tension.Diameter == b.barSizes[len(b.barSizes)-1] {
		if surelyAddsNoProviso(b, f, &r.warnings) {
			r.lightestUnknown = true
			return
		}
		w.headStart = 0
		r.describe(b, f, &b.strategy.lightest(w).evaluation)
	}

	lightestBar, leastArea := designedSteel(b, f, &r.bars)
	most := steel{area: leastArea * (1 + b.SpareSteel), count: math.MaxInt}

	for _, bar := range slices.Backward(b.barSizes) {
		if bar <= lightestBar {
			return
		}
		d := b.strategy.lightestOfSize(w, bar, most)
		if d == nil {
			continue
		}
		details := complete(b, f, &d.evaluation)
		warnings := findWarnings(b, f, &d.evaluation, &details)
		if warnings.addProvisoTo(&r.warnings) {
			continue
		}

		r.ofLightest = r.Quantities
		r.adopt(b, f, &d.evaluation, &details, &warnings)
		if r.ReasonHeight == r.Height { // the reason is then a check of these very bars
			r.Reason = d.worst
			r.Governs = d.worst.Rule()
		}
		return
	}
}

// designedSteel is the size of the bars that were designed, or +Inf if the user gave them all, and the area of all.
func designedSteel(b *basis, f *forces, kept *keptBars) (bar, area float64) {
	bar = math.Inf(1)
	for i := range f.sections {
		bars := kept.at(i)
		area += bars.tension.Area() + bars.compression.Area()
		if !b.barsGiven(&f.sections[i]) {
			bar = bars.tension.Diameter
		}
	}
	return bar, area
}

func (loneSpan) lightestOfSize(w *search, bar float64, most steel) *design {
	if !w.addsSteel() {
		return w.strengthOfSize(bar, most)
	}
	g := lightestGoal
	g.steel = most
	return w.bestLayout(g, []float64{bar})
}

// strengthOfSize is lightestOfSize without extra steel, where a size has one layout.
func (w *search) strengthOfSize(bar float64, most steel) *design {
	o := &w.sizeBounds()[slices.Index(w.basis.barSizes, bar)]
	if !w.passesWithin(o, most) {
		return nil
	}
	return w.keepTrial()
}
