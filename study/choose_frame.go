package study

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// These choose among the layouts of a frame, whose sections are too many to walk every combination of.
//
// First, each section lists its options: the layouts that pass its own checks, with no lighter one that
// does within both their counts. The lightest combination of those that keeps the cap where bars
// overlap is the lightest sound layout, exactly. If it also passes in service, it is the answer.
//
// If it deflects too much, choose_stiffen.go adds bars where they do most. That search
// is local: it finds a layout that passes, but does not prove that there is none lighter.

// option is a layout that passes its section's own checks.
type option struct {
	bars  sectionBars
	areas faceAreas
}

// frameSearch is the memory of these choices.
type frameSearch struct {
	options  [][]option // of each section
	chosen   []*option  // the current combination
	lightest []sectionBars
	steel    steel // of that

	stiffener stiffener
}

func (continuousBeam) firstStep(w *search) int {
	return w.bounds.lastExcludedFrameStep(&w.basis, &w.level.forces)
}

// lightest is exact where strength decides. Where bars must be added against deflection, it is the lightest found.
func (continuousBeam) lightest(w *search) *design {
	switch {
	case w.bounds.excludesFrame(&w.basis, &w.level.forces):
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
	w.tryFrame(w.level.incumbent, best.stirrup)
	return w.keepTrial()
}

// searchFrame finds, once for a height, the lightest layout that passes or else the sound one that does best.
func (w *search) searchFrame() outcome {
	k, l := &w.frames, w.level
	if l.searched {
		return l.outcome
	}
	best := outcome{steel: anySteel, utilization: stiffestGoal.utilization}
	l.incumbent = l.incumbent[:0]
	promising := true // the last size that needed stiffening did as well as any, or nearly
	for _, bar := range slices.Backward(w.basis.barSizes) {
		stirrup, sound := w.lightestSound(bar, best)
		if !sound {
			continue
		}
		found, ok := w.tryFrame(k.lightest, stirrup)
		if ok && !found.passes() && promising {
			found = w.stiffen(k.lightest, found)
			promising = found.beats(best) || !best.passes() && found.utilization < nearMiss*best.utilization
			promising = promising && found.utilization < nearMiss
		}
		if ok && found.beats(best) {
			best = found
			l.incumbent = append(l.incumbent[:0], k.lightest...)
		}
	}

	l.searched = true
	l.outcome = best
	return best
}

// outcome is how a sound layout of a frame does.
type outcome struct {
	steel       steel
	utilization float64 // the worst in service
	norm        float64 // see utilizationNorm
	stirrup     int     // index of the thinnest that serves
}

func (o outcome) passes() bool { return o.utilization <= 1+slack }

// beats reports whether o passes with less steel than other, or fails by less.
func (o outcome) beats(other outcome) bool {
	if o.passes() && other.passes() {
		return o.steel.lighter(other.steel)
	}
	return o.utilization < other.utilization
}

// tryFrame evaluates bars around the thinnest stirrup that serves, from some index on.
// It reports whether they are sound.
func (w *search) tryFrame(bars []sectionBars, stirrup int) (o outcome, sound bool) {
	for o.stirrup = stirrup; o.stirrup < len(w.basis.stirrupSizes); o.stirrup++ {
		if w.proposeLayout(bars, w.basis.stirrupSizes[o.stirrup]) {
			w.evaluateTrial()
			return w.outcomeOfTrial(o.stirrup)
		}
	}
	return o, false
}

// tryChange is tryFrame for bars that differ from sound ones in a section or two. Around the same stirrup the other
// sections pass as they did, so it spares their checks. The layout that is chosen in the end is evaluated in full.
func (w *search) tryChange(bars, sound []sectionBars, stirrup int) (outcome, bool) {
	b, f := &w.basis, &w.level.forces
	diameter := b.stirrupSizes[stirrup]
	if w.bounds.off || !w.proposeLayout(bars, diameter) {
		return w.tryFrame(bars, stirrup)
	}

	e := &w.trial.evaluation
	e.verdict = verdict{}
	for i := range bars {
		if bars[i] != sound[i] {
			evaluateSection(b, &f.sections[i], bars[i], diameter, &e.sections[i], &e.verdict)
		}
	}
	evaluateWeb(b, f, w.trial.stirrups, e)
	if _, stillSound := e.inService(); !stillSound {
		return outcome{}, false
	}
	b.strategy.checkWhole(b, f, e)
	return w.outcomeOfTrial(stirrup)
}

// outcomeOfTrial counts a trial that cracks too much as unsound, since no other section's bars can mend that.
func (w *search) outcomeOfTrial(stirrup int) (o outcome, sound bool) {
	o.stirrup = stirrup
	o.steel = w.trial.steel()
	o.norm = utilizationNorm(&w.basis, w.trial.frame.bays)
	o.utilization, sound = w.trial.inService()
	return o, sound && w.trial.byRule[ruleIndex[CrackOpening]].Passed()
}

// lightestSound leaves in frames.lightest the lightest sound layout of a bar size, if it could
// beat the best so far. It returns the index of the stirrup that it was laid around.
func (w *search) lightestSound(bar float64, best outcome) (stirrup int, found bool) {
	b, f := &w.basis, &w.level.forces
	k := &w.frames
	w.walk.ranges = resized(w.walk.ranges, len(f.sections))
	for i := range f.sections {
		w.walk.ranges[i] = proposeLayouts(b, &f.sections[i], bar)
	}
	w.walk.goal = lightestGoal
	if best.passes() {
		w.walk.steel = best.steel
	}
	k.chosen = resized(k.chosen, len(f.sections))
	k.options = grown(k.options, len(f.sections))
	w.bounds.startWalk(b, f, false, false)

	for stirrup = range b.stirrupSizes {
		if !w.bounds.startFrame(b, f, w.walk.ranges, stirrup, &w.walk.goal) {
			continue
		}
		for i := range f.sections {
			w.listOptions(i, b.stirrupSizes[stirrup])
		}
		k.steel = w.walk.steel
		k.lightest = k.lightest[:0]
		w.combine(0, steel{})
		found = len(k.lightest) > 0
		if found && w.proposeLayout(k.lightest, b.stirrupSizes[stirrup]) {
			return stirrup, true
		}
		if !found && b.stirrupSizes[stirrup] >= beam.BracingDiameter(bar) {
			break // this one holds compression bars, and a thicker one only lowers d
		}
	}
	return 0, false
}

// listOptions lists the options of section i, from the fewest tension bars to the fewest compression bars.
func (w *search) listOptions(i int, stirrup float64) {
	b, f := &w.basis, &w.level.forces
	k := &w.frames
	s, all := &f.sections[i], &w.walk.ranges[i]
	k.options[i] = k.options[i][:0]
	var areas faceAreas
	areas.from, areas.to = extent(b, f, s, all.tensionSize)

	fewest := all.compression.high + 1 // compression bars, of the options so far
	for tension := all.tension.low; tension <= all.tension.high; tension++ {
		row := layouts{tension: only(tension), compression: all.compression}
		if !w.bounds.nextRow(b, f, i, &w.walk.goal, &row) || row.compression.low >= fewest {
			break
		}
		tension = row.tension.low
		row.compression.high = min(row.compression.high, fewest-1)
		if count, found := w.fewestSound(i, &row, stirrup); found {
			fewest = count
			bars := all.bars(tension, count)
			areas.set(s, bars.tension.Area(), bars.compression.Area())
			k.options[i] = append(k.options[i], option{bars: bars, areas: areas})
		}
	}
	w.bounds.backToFirstRow(b, i)
}

// fewestSound is the count of compression bars with which a row of section i passes that section's own checks.
func (w *search) fewestSound(i int, row *layouts, stirrup float64) (count int, found bool) {
	b, f := &w.basis, &w.level.forces
	for count = row.compression.low; count <= row.compression.high; count++ {
		if !w.bounds.resists(b, i, count) {
			continue
		}
		var laid [1]Bending
		var v verdict
		evaluateSection(b, &f.sections[i], w.walk.ranges[i].bars(row.tension.low, count), stirrup, &laid[0], &v)
		cracking, sound := v.inService()
		if sound && cracking <= 1+slack && givenStirrupsHold(b, f, laid[:]) {
			return count, true
		}
		if cracking > 1 && w.bounds.rowCracks(b, i) {
			break
		}
	}
	return 0, false
}

// givenStirrupsHold reports whether the user's stirrups, if any, meet the rules of detailing around some bars.
func givenStirrupsHold(b *basis, f *forces, laid []Bending) bool {
	if !b.stirrupsGiven() {
		return true
	}
	web := Web{Stirrups: b.Stirrups, Limits: stirrupLimits(b, laid[0].Section.D, 0)}
	tightenLimits(b, f, laid, b.Stirrups.Diameter, &web.Limits)
	return web.Check().Passed()
}

// combine tries the options of section i and of the later ones, after those that have an amount of steel.
func (w *search) combine(i int, amount steel) {
	k := &w.frames
	if i == len(k.chosen) {
		k.steel = amount
		k.lightest = k.lightest[:0]
		for _, o := range k.chosen {
			k.lightest = append(k.lightest, o.bars)
		}
		return
	}

	mostArea := w.basis.MaxSteelRatio * w.basis.Bw * w.level.shape.H * (1 + slack)
	for j := range slices.Backward(k.options[i]) { // the last is the lightest, as a rule
		o := &k.options[i][j]
		more := steelOf([]sectionBars{o.bars})
		more.area += amount.area
		more.count += amount.count
		crowded := slices.ContainsFunc(k.chosen[:i], func(earlier *option) bool {
			return o.areas.together(&earlier.areas) > mostArea
		})
		if !crowded && more.lighter(k.steel) {
			k.chosen[i] = o
			w.combine(i+1, more)
		}
	}
}
