package study

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/serviceability"
)

// A trial reads only the figures in service that are near the worst. What it leaves unread can only
// make a layout look better, so it reads them all before it says that one passes.

// gauge is one figure that a limit in service holds: of one bay, under one pattern of live load and way of creeping.
type gauge struct {
	pattern, way, bay int
	limit             Limit // TotalDeflection, WallDeflection or WallRotation

	utilization float64 // when it was last read
	at          float64 // where a deflection then had its peak
	watched     bool
}

// listGauges lists them all, and watches none yet.
func (t *trials) listGauges(b *basis, f *forces) {
	limits := []Limit{TotalDeflection, WallDeflection, WallRotation}
	if _, limitsRotation := serviceability.MasonryRotation(b.rules.edition); !limitsRotation {
		limits = limits[:2]
	}
	if !b.Masonry {
		limits = limits[:1]
	}

	t.gauges = t.gauges[:0]
	for pattern := range f.frame.cases {
		for way := range creepWays(b) {
			for bay := range f.bays {
				for _, limit := range limits {
					t.gauges = append(t.gauges, gauge{pattern: pattern, way: way, bay: bay, limit: limit})
				}
			}
		}
	}
	t.lines = grown(t.lines, 1+len(f.frame.cases)*creepWays(b))
	for i := range t.lines {
		t.lines[i] = t.lines[i][:0]
	}
	t.ofBays = resized(t.ofBays, len(f.bays))
}

// survey reads every gauge, and from now on also watches those that are near the worst.
func (w *search) survey(how reading) outcome {
	const (
		nearItsBay   = 0.9
		nearTheFrame = 0.5 // below which a bay adds under a part in 65 000 to utilizationNorm
	)
	t := &w.frames.trials
	w.readGauges(how)
	t.surveyed = slices.Max(t.ofBays)
	for i := range t.gauges {
		g := &t.gauges[i]
		if g.utilization >= nearItsBay*t.ofBays[g.bay] && g.utilization >= nearTheFrame*t.surveyed {
			g.watched = true
		}
	}
	return w.outcomeOfGauges()
}

// reading says which gauges are read, and how.
type reading int

const (
	watchedOnly reading = iota // each deflection near where its peak last was
	allQuickly                 // likewise
	allExactly
)

// readGauges reads them with the stiffnesses of the trial.
func (w *search) readGauges(how reading) {
	b, f := &w.basis, &w.level.forces
	t, m := &w.frames.trials, &w.trial.frame
	if b.Masonry {
		t.lines[0] = m.bendAgain(f, &f.frame.early, atOnce, t.lines[0])
	}
	clear(t.ofBays)
	var last *gauge
	for i := range t.gauges {
		g := &t.gauges[i]
		if !g.watched && how == watchedOnly {
			continue
		}
		c := &f.frame.cases[g.pattern]
		if last == nil || g.pattern != last.pattern || g.way != last.way {
			lines := &t.lines[1+g.pattern*creepWays(b)+g.way]
			*lines = m.bendAgain(f, c, g.way, *lines)
		}
		last = g
		if how == allExactly {
			g.at = anywhere
		}
		g.read(b, f, m)
		t.ofBays[g.bay] = max(t.ofBays[g.bay], g.utilization)
	}
}

// read takes the gauge's figure from the lines last solved.
func (g *gauge) read(b *basis, f *forces, m *frameService) {
	c := &f.frame.cases[g.pattern]
	var figure, most float64
	switch g.limit {
	case WallDeflection:
		figure, g.at = m.afterWalls(b, f, c, g.way, g.bay, g.at)
		most = m.bays[g.bay].WallLimit
	case WallRotation:
		figure = m.rotation(g.way, g.bay)
		most, _ = serviceability.MasonryRotation(b.rules.edition)
	default:
		figure, g.at = m.peak(b, f, c, g.way, g.bay, g.at)
		most = m.bays[g.bay].Limit
	}
	g.utilization = math.Abs(figure) / most
}

// outcomeOfGauges is how the trial does, by the gauges last read.
func (w *search) outcomeOfGauges() outcome {
	ofBays := w.frames.trials.ofBays
	return outcome{
		steel:       w.trial.steel(),
		utilization: slices.Max(ofBays),
		norm:        utilizationNorm(ofBays),
		stirrup:     w.frames.trials.stirrup,
	}
}
