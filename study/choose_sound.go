package study

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// These find the lightest sound layout of a frame in one size of bar, exactly. Each section lists its options: the
// layouts that pass its own checks, with no lighter one that does within both their counts. The answer is the
// lightest combination of those that keeps the cap where bars overlap.

// option is a layout that passes its section's own checks.
type option struct {
	bars  sectionBars
	areas faceAreas
}

// lightestSound leaves in frames.lightest the lightest sound layout of a bar size, if it is lighter
// than some steel. It returns the index of the stirrup that it was laid around.
func (w *search) lightestSound(bar float64, most steel) (stirrup int, found bool) {
	b, f := &w.basis, &w.level.forces
	k := &w.frames
	w.walk.ranges = resized(w.walk.ranges, len(f.sections))
	for i := range f.sections {
		w.walk.ranges[i] = proposeLayouts(b, &f.sections[i], bar)
	}
	w.walk.goal = lightestGoal
	w.walk.steel = most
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

// mostArea is the steel cap of the current height.
func (w *search) mostArea() float64 {
	return w.basis.MaxSteelRatio * w.basis.Bw * w.level.shape.H * (1 + slack)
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

	mostArea := w.mostArea()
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
