package study

import (
	"github.com/transferbeam/transferbeam/beam"
)

// The stiffening of a frame tries hundreds of layouts, each a bar or two from the last. These make
// a trial cheap: it lays only the sections that changed, and reads only the gauges that are watched.

// trials is the memory of the layouts tried with one size of bar.
type trials struct {
	gauges   []gauge
	surveyed float64       // the utilization when all of them were last read
	ofBays   []float64     // the worst of each bay, as last read
	lines    [][]beam.Line // before the walls, then for each pattern and way; empty until they are solved

	stirrup int           // the index of the one that the sections are laid around
	recent  []recentTries // of each section
}

// recentTries are the last few layouts of a section, since a search keeps coming back to them.
type recentTries struct {
	tries [8]sectionTry
	count int  // ever made; the oldest gives way
	sound bool // the one that the trial has
}

type sectionTry struct {
	bars  sectionBars
	laid  Bending
	sound bool
}

// startTrials begins from the trial, whose sections are laid around a stirrup and pass their own checks.
func (w *search) startTrials(stirrup int) {
	b, f := &w.basis, &w.level.forces
	t, e := &w.frames.trials, &w.trial.evaluation
	e.frame.start(b, f, e.sections)
	e.areas = resized(e.areas, len(f.sections))
	checkOverlaps(b, f, e.sections, e.areas) // for how far the bars reach

	t.recent = resized(t.recent, len(f.sections))
	t.layAround(stirrup)
	for i := range t.recent {
		t.recent[i].sound = true
	}
	t.listGauges(b, f)
}

func (t *trials) layAround(stirrup int) {
	t.stirrup = stirrup
	for i := range t.recent {
		t.recent[i].count = 0
	}
}

// tryBars makes some bars the trial, around the thinnest stirrup that serves from some index on. It reports
// whether they are sound. The layout that is chosen in the end is evaluated in full.
func (w *search) tryBars(bars []sectionBars, stirrup int) (o outcome, sound bool) {
	if w.crowded(bars) {
		return o, false
	}
	for served := false; !served; stirrup++ {
		if stirrup == len(w.basis.stirrupSizes) {
			return o, false
		}
		sound = w.laySections(bars, stirrup)
		served = w.layStirrups()
	}
	if !sound || !w.trial.strong() {
		return o, false
	}

	w.readGauges(watchedOnly)
	o = w.outcomeOfGauges()
	const drift = 0.9 // of the utilization, after which other figures may have come near the worst
	switch {
	case o.passes():
		o = w.survey(allExactly)
	case o.utilization < drift*w.frames.trials.surveyed:
		o = w.survey(allQuickly)
	}
	return o, true
}

// laySections lays those that differ from the trial's, and reports whether every section passes its own checks.
func (w *search) laySections(bars []sectionBars, stirrup int) (sound bool) {
	t, e := &w.frames.trials, &w.trial.evaluation
	anew := stirrup != t.stirrup
	if anew {
		t.layAround(stirrup)
	}
	for i := range bars {
		if anew || bars[i] != w.trial.bars[i] {
			try := w.trySection(i, bars[i])
			w.trial.bars[i] = bars[i]
			t.recent[i].sound = try.sound
			e.sections[i] = try.laid
			e.frame.setStiffness(&w.basis, i, &try.laid)
		}
	}
	for i := range t.recent {
		if !t.recent[i].sound {
			return false
		}
	}
	return true
}

// trySection evaluates bars in section i, unless it has lately. One that cracks
// too much counts as unsound, since no other section's bars can mend that.
func (w *search) trySection(i int, bars sectionBars) *sectionTry {
	b, t := &w.basis, &w.frames.trials
	recent := &t.recent[i]
	for j := range min(recent.count, len(recent.tries)) {
		if recent.tries[j].bars == bars {
			return &recent.tries[j]
		}
	}

	try := &recent.tries[recent.count%len(recent.tries)]
	recent.count++
	var v verdict
	evaluateSection(b, &w.level.sections[i], bars, b.stirrupSizes[t.stirrup], &try.laid, &v)
	cracking, sound := v.inService()
	try.bars = bars
	try.sound = sound && cracking <= 1+slack
	return try
}

// layStirrups arranges the trial's stirrups and reports whether they serve. Its verdict is then that of the web alone.
func (w *search) layStirrups() (served bool) {
	b, e := &w.basis, &w.trial.evaluation
	diameter := b.stirrupSizes[w.frames.trials.stirrup]
	describeWeb(b, &w.level.forces, e.sections, diameter, &e.web)
	stirrups, served := arrangeStirrups(b, &e.web, diameter)
	e.verdict = verdict{}
	checkWeb(b, stirrups, e)
	return served
}

// crowded reports whether some bars break the steel cap where they overlap. They are of the
// trial's sizes, and so reach as far as its bars do.
func (w *search) crowded(bars []sectionBars) bool {
	areas := w.trial.areas
	mostArea := w.mostArea()
	for i := range bars {
		areas[i].set(&w.level.sections[i], bars[i].tension.Area(), bars[i].compression.Area())
		for j := range i {
			if areas[i].together(&areas[j]) > mostArea {
				return true
			}
		}
	}
	return false
}
