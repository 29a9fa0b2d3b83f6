package proof

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// extremes is the least and the greatest of some values.
type extremes struct{ least, most float64 }

func noExtremes() extremes { return extremes{least: math.Inf(1), most: math.Inf(-1)} }

func (e *extremes) note(value float64) { e.least, e.most = min(e.least, value), max(e.most, value) }

func (e extremes) magnitude() float64 { return max(-e.least, e.most) }

// station is the envelope of the design forces at one place.
type station struct {
	x                    float64
	moment, shear        extremes
	onStirrups, onStruts float64 // the shear, after any relief
	underColumn          bool    // that is over a support; onStruts is then the only shear that counts
}

// envelope is the worst of every pattern of load, found by solving each one.
type envelope struct {
	*built
	stations           []station
	reactions, couples []extremes              // at each prop
	peaks              map[study.Place]float64 // the greatest sagging of each span
}

// patterns lists every way to load the parts: each full or least, with or without its columns.
func (b *built) patterns() [][]beam.Load {
	patterns := [][]beam.Load{nil}
	for i := range b.parts {
		p := &b.parts[i]
		least := 1 - b.in.LiveShare
		ways := [][]beam.Load{b.designLoadsOn(p, true), b.loadsOn(p, least, 1, true)}
		if bare := b.designLoadsOn(p, false); len(bare) < len(ways[0]) {
			ways = append(ways, bare, b.loadsOn(p, least, 1, false))
		}
		var longer [][]beam.Load
		for _, pattern := range patterns {
			for _, way := range ways {
				longer = append(longer, slices.Concat(pattern, way))
			}
		}
		patterns = longer
	}
	return patterns
}

// clamped is a fully loaded span, fixed at each pin that it shares with another span (14.6.6.1 a), or nil.
func (b *built) clamped(p *part) *shot {
	if p.overhang || b.in.Supports == beam.Framed || len(b.props) == 2 {
		return nil
	}
	g := girder{from: p.from, to: p.to, props: []prop{{at: p.from}, {at: p.to}}, loads: b.loadsOn(p, 1.4, 1.4, true)}
	if p.from > b.props[0].at {
		g.props[0].spring = math.Inf(1)
	}
	if p.to < b.props[len(b.props)-1].at {
		g.props[1].spring = math.Inf(1)
	}
	return g.solve()
}

func newEnvelope(b *built) *envelope {
	e := &envelope{built: b, peaks: map[study.Place]float64{}}
	for range b.props {
		e.reactions = append(e.reactions, noExtremes())
		e.couples = append(e.couples, noExtremes())
	}
	var shots []*shot
	patterns := b.patterns()
	for _, loads := range patterns {
		s := b.gross(loads).solve()
		shots = append(shots, s)
		for i := range b.props {
			e.reactions[i].note(s.forces[i])
			e.couples[i].note(s.couples[i])
		}
	}
	for i := range b.parts {
		first := len(e.stations)
		e.addPart(&b.parts[i], shots)
		if b.in.ReduceShear {
			b.relieve(&b.parts[i], e.stations[first:], patterns, shots)
		}
	}
	e.shareColumns(patterns, 1)
	e.shareColumns(patterns, -1)
	return e
}

// shareColumns solves each pattern again without the columns that cover a station from one side, and adds their shares.
func (e *envelope) shareColumns(patterns [][]beam.Load, inward float64) {
	shots := map[int][]*shot{} // by the first column that covers, and how many do
	for i := range e.stations {
		s := &e.stations[i]
		columns, share := above(e.perched, s.x, inward)
		if columns == nil {
			continue
		}
		key := slices.Index(e.perched, columns[0]) + len(columns)*len(e.perched)
		if shots[key] == nil {
			for _, loads := range patterns {
				shots[key] = append(shots[key], e.gross(without(loads, columns)).solve())
			}
		}
		var rest float64
		for _, shot := range shots[key] {
			rest = max(rest, inward*shot.at(s.x).shear)
		}
		if !s.underColumn {
			s.underColumn, s.onStruts = true, 0
		}
		s.onStruts = max(s.onStruts, rest+share)
		s.onStirrups = s.onStruts
	}
}

func (e *envelope) addPart(p *part, shots []*shot) {
	clamped := e.clamped(p)
	for _, s := range append(slices.Clip(shots), clamped) {
		if s != nil && !p.overhang {
			_, moment := s.summit(p.from, p.to)
			e.peaks[p.place] = max(e.peaks[p.place], moment)
		}
	}
	for _, x := range p.places(41) { // an odd count keeps clear of a column at midspan
		here := station{x: x, moment: noExtremes(), shear: noExtremes()}
		for _, s := range shots {
			at := s.at(x)
			here.moment.note(at.moment)
			here.shear.note(at.shear)
		}
		if clamped != nil && clamped.at(x).moment > 0 {
			here.moment.most = max(here.moment.most, clamped.at(x).moment)
		}
		here.onStirrups = here.shear.magnitude()
		here.onStruts = here.shear.magnitude()
		e.stations = append(e.stations, here)
	}
}

// scales are the largest moment and the largest shear, against which errors are measured.
func (e *envelope) scales() (moment, shear float64) {
	for _, s := range e.stations {
		moment = max(moment, s.moment.magnitude())
		shear = max(shear, s.shear.magnitude())
	}
	return moment, shear
}

// forceTolerance is a share of the largest force of its kind in the beam.
const forceTolerance = 1e-6

func (b *built) agrees(t *testing.T, name string, x float64, got, want extremes, tolerance float64) {
	t.Helper()
	if differs(got.least, want.least, tolerance) || differs(got.most, want.most, tolerance) {
		t.Errorf("%v: %s at %g cm is %+v, shooting gives %+v", b, name, x, got, want)
	}
}

func between(least, most float64) extremes { return extremes{least: least, most: most} }

func (e *envelope) agreesOnForces(t *testing.T) {
	t.Helper()
	moment, shear := e.scales()
	for _, s := range e.stations {
		e.agrees(t, "the moment", s.x, between(e.whole.Moment(s.x)), s.moment, forceTolerance*moment)
		got := between(e.whole.Shear(s.x))
		if s.underColumn { // the product bounds what the statics send elsewhere
			e.meets(t, limit{name: "shear under a column", value: s.onStruts - forceTolerance*shear, most: got.magnitude()})
		} else {
			e.agrees(t, "the shear", s.x, got, s.shear, forceTolerance*shear)
		}
	}
	if len(e.whole.Reactions) != len(e.props) {
		t.Fatalf("%v: %d reactions for %d supports", e, len(e.whole.Reactions), len(e.props))
	}
	for i, r := range e.whole.Reactions {
		e.agrees(t, "the reaction", r.At, between(r.Least, r.Most), e.reactions[i], forceTolerance*shear)
		want := e.couples[i].magnitude() / e.columns()
		if r.At != e.props[i].at || differs(r.Moment, want, forceTolerance*moment) {
			t.Errorf("%v: each column at %g cm takes %g, shooting gives %g", e, r.At, r.Moment, want)
		}
	}
	for _, c := range e.whole.Sections {
		want := max(e.peaks[c.Place], e.leastOverSupports(&c))
		for _, s := range e.stations {
			if c.Hogging && math.Abs(s.x-c.At) < 3*beside {
				want = max(want, -s.moment.least)
			}
		}
		if differs(c.Md, want, forceTolerance*moment+2*beside*shear) { // the stations stand beside a support
			t.Errorf("%v: Md of the %v is %g, shooting gives %g", e, c.Place, c.Md, want)
		}
	}
}

// leastOverSupports is what the columns over its supports ask of a section. A span answers for an end that is pinned.
func (e *envelope) leastOverSupports(c *study.Section) (moment float64) {
	if c.Hogging {
		return max(momentOver(e.perched, c.At, 1), momentOver(e.perched, c.At, -1))
	}
	for _, p := range e.parts {
		for support, inward := range map[float64]float64{p.from: 1, p.to: -1} {
			if p.place == c.Place && e.sectionOver(support) == nil {
				moment = max(moment, momentOver(e.perched, support, inward))
			}
		}
	}
	return moment
}

// anchorage is ℓb of 9.4.2.4. Top bars are in poor bond.
func (m *material) anchorage(diameter float64, top bool) float64 {
	bond := 0.7 * m.fctm / 1.4
	if !m.smooth {
		bond *= 2.25
	}
	if top {
		bond *= 0.7
	}
	return max(25*diameter, diameter/4*m.fyd/bond)
}

// steelAt is the largest group of bars at a face, at x.
func (b *built) steelAt(x float64, top bool) (area float64) {
	for _, run := range b.whole.Runs {
		if run.Top == top && run.From <= x && x <= run.To {
			area = max(area, float64(run.Bars.Count)*barArea(run.Bars.Diameter))
		}
	}
	return area
}

// cover is the moment that the bars of one section carry, and where.
type cover struct {
	run               study.BarRun
	moment, anchorage float64
	opposite          float64 // the steel that it counts on at the other face
}

func (b *built) covers() (all []cover) {
	for i, c := range b.critical {
		moment, _ := c.lumped().ultimate(&b.material, rectangle)
		for _, run := range b.whole.Runs {
			own := run.Place == b.whole.Sections[i].Place && run.Top == c.hogging
			if own && run.Bars == c.design.Layout.Tension.Bars {
				anchorage := b.material.anchorage(run.Bars.Diameter, run.Top)
				all = append(all, cover{run: run, moment: moment, anchorage: anchorage, opposite: lump(c.compression).area})
			}
		}
	}
	return all
}

// carriedAt is the moment that the bars at a face carry at x. From where a bar
// stops, its force grows evenly over its anchorage (18.3.2.3.1). Hangers carry nothing.
func (b *built) carriedAt(covers []cover, x float64, top bool) (moment float64) {
	for _, c := range covers {
		if c.run.Top == top && !exceeds(c.opposite, b.steelAt(x, !top)) {
			anchored := min(1, (x-c.run.From)/c.anchorage, (c.run.To-x)/c.anchorage)
			moment = max(moment, anchored*c.moment)
		}
	}
	return moment
}

// carriesMoments moves the moment of each station by d each way, the most that 17.4.2.2 c asks for.
func (e *envelope) carriesMoments(t *testing.T) {
	t.Helper()
	covers := e.covers()
	shift := newTruss(&e.specimen).d
	scale, _ := e.scales()
	noise := forceTolerance * scale
	for _, s := range e.stations {
		for _, x := range []float64{max(e.from, s.x-shift), s.x, min(e.to, s.x+shift)} {
			sagging, hogging := e.carriedAt(covers, x, false), e.carriedAt(covers, x, true)
			if exceeds(s.moment.most, sagging+noise) || exceeds(-s.moment.least, hogging+noise) {
				t.Errorf("%v: the bars at %g cm carry %g to %g, and not the %+v of %g cm",
					e, x, -hogging, sagging, s.moment, s.x)
				return
			}
		}
	}
}

// keepsTheCap looks wherever a group of bars starts (17.3.5.2.4).
func (b *built) keepsTheCap(t *testing.T) {
	t.Helper()
	for _, run := range b.whole.Runs {
		x := max(b.from, run.From)
		steel := b.steelAt(x, true) + b.steelAt(x, false)
		b.meets(t, limit{name: "steel in one section", value: steel, most: 0.04 * b.in.Bw * b.out.Height})
	}
}

func (e *envelope) carriesShears(t *testing.T) {
	t.Helper()
	w := newTruss(&e.specimen)
	reached := e.from
	for _, z := range e.out.Zones() {
		if differs(z.From, reached, 1e-6) {
			t.Errorf("%v: no stirrups from %g to %g cm", e, reached, z.From)
		}
		reached = z.To
		var onStirrups, onStruts float64
		for _, s := range e.stations {
			if z.From < s.x && s.x < z.To {
				onStirrups = max(onStirrups, s.onStirrups)
				onStruts = max(onStruts, s.onStruts)
			}
		}
		e.meets(t,
			limit{name: "shear over VRd3", value: onStirrups, most: w.resists(z.Stirrups, onStirrups)},
			limit{name: "shear over VRd2", value: onStruts, most: w.strut},
		)
		w.detailed(t, z.Stirrups, onStruts)
	}
	if differs(reached, e.to, 1e-6) {
		t.Errorf("%v: the stirrups end at %g cm", e, reached)
	}
}

func TestEveryPointOfAContinuousBeamCarriesItsEnvelope(t *testing.T) {
	t.Parallel()
	for _, b := range inBuildings(t) {
		e := newEnvelope(b)
		e.agreesOnForces(t)
		e.carriesMoments(t)
		e.carriesShears(t)
		b.keepsTheCap(t)
		for _, c := range b.critical {
			_, x := c.lumped().ultimate(&b.material, rectangle)
			b.meets(t, limit{name: "x/d (14.6.4.3)", value: x / c.d(), most: b.material.mostXOverD})
		}
	}
}
