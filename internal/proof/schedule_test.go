package proof

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/study"
)

// placed is a beam with the bars of its schedule, and with nothing else of how they were found.
type placed struct {
	*specimen
	study.Schedule
	from, to float64
}

// areaAt adds up the groups of a face at x. Of two sizes that meet there, it counts the more.
func (p *placed) areaAt(x float64, top bool) (area float64) {
	bySize := map[float64]float64{}
	for _, g := range p.Groups {
		if g.Top == top && g.From <= x && x <= g.To {
			bySize[g.Bars.Diameter] += float64(g.Bars.Count) * barArea(g.Bars.Diameter)
			area = max(area, bySize[g.Bars.Diameter])
		}
	}
	return area
}

// anchoredAt is the area that can yield at x: a bar's force grows evenly over its anchorage (18.3.2.3.1).
func (p *placed) anchoredAt(x float64, top bool) (area float64) {
	for _, g := range p.Groups {
		if g.Top != top || x < g.From || x > g.To {
			continue
		}
		length := p.material.anchorage(g.Bars.Diameter, top)
		left, right := g.PastLeft+x-g.From, g.To-x+g.PastRight
		area += min(1, left/length, right/length) * float64(g.Bars.Count) * barArea(g.Bars.Diameter)
	}
	return area
}

// carriedAt is the moment that one face carries at x. A share of the bars of a section that was
// checked, on both its faces, carries at least that share of its moment, on a longer lever arm.
func (p *placed) carriedAt(x float64, top bool, strengths []float64) (moment float64) {
	tension, opposite := p.anchoredAt(x, top), p.areaAt(x, !top)
	for i, c := range p.critical {
		if c.hogging == top {
			share := min(1, tension/lump(c.tension).area, opposite/lump(c.compression).area)
			moment = max(moment, share*strengths[i])
		}
	}
	return moment
}

// demand is a range of the design moment at one place, and how far it must be shifted.
type demand struct {
	x, shift float64
	moment   extremes
}

func (p *placed) carries(t *testing.T, demands []demand) {
	t.Helper()
	var strengths []float64
	var noise float64
	for _, c := range p.critical {
		moment, _ := c.lumped().ultimate(&p.material, rectangle)
		strengths = append(strengths, moment)
		noise = max(noise, forceTolerance*moment)
	}
	for _, d := range demands {
		for _, x := range []float64{max(p.from, d.x-d.shift), min(p.to, d.x), min(p.to, d.x+d.shift)} {
			sagging, hogging := p.carriedAt(x, false, strengths), p.carriedAt(x, true, strengths)
			if exceeds(d.moment.most, sagging+noise) || exceeds(-d.moment.least, hogging+noise) {
				t.Errorf("%v: the bars at %g cm carry %g to %g, and not %+v: %+v", p, x, -hogging, sagging, d, p.Groups)
				return
			}
		}
	}
}

// holdsItsSections finds, at each critical section, the bars of both faces that it was checked with.
func (p *placed) holdsItsSections(t *testing.T, sections []study.Section) {
	t.Helper()
	for _, s := range sections {
		p.meets(t,
			limit{name: "tension bars checked", value: s.Layout.Tension.Area(), most: p.areaAt(s.At, s.Hogging)},
			limit{name: "compression bars checked", value: s.Layout.Compression.Area(), most: p.areaAt(s.At, !s.Hogging)},
		)
	}
}

// isWhole looks on each side of every place where a group stops, for a bare face or too much steel (17.3.5.2.4).
func (p *placed) isWhole(t *testing.T) {
	t.Helper()
	for _, g := range p.Groups {
		if g.Bars.Count < 1 || g.From >= g.To || g.From < p.from || g.To > p.to {
			t.Errorf("%v: the group %+v", p, g)
		}
		for _, x := range []float64{g.From - beside, g.From + beside, g.To - beside, g.To + beside} {
			x = min(max(x, p.from+beside), p.to-beside)
			top, bottom := p.areaAt(x, true), p.areaAt(x, false)
			p.meets(t,
				limit{name: "two bars in the corners", value: 2 * barArea(1.25), most: min(top, bottom)},
				limit{name: "steel in one section", value: top + bottom, most: 0.04 * p.in.Bw * p.out.Height},
			)
		}
	}
}

// weight is that of the groups, with the skin steel, the stirrups and a corbel's horizontal ones, in kg.
func (p *placed) weight(horizontal float64) float64 {
	volume := 2*p.out.Details.Skin.Area*(p.to-p.from) + horizontal
	for _, g := range p.Groups {
		volume += float64(g.Bars.Count) * barArea(g.Bars.Diameter) * (g.PastLeft + g.To - g.From + g.PastRight)
	}
	for _, z := range p.out.Zones() {
		s := z.Stirrups
		leg := p.out.Height - 2*p.cover() + max(10*s.Diameter, 7)
		set := float64(s.Legs)*leg + 2*(p.in.Bw-2*p.cover())
		volume += math.Ceil((z.To-z.From)/s.Spacing-1e-6) * set * barArea(s.Diameter)
	}
	return volume * 7850e-6
}

// agreesWithTheWeight lets bars that were cut off in steps weigh less, and no others.
func (p *placed) agreesWithTheWeight(t *testing.T, whole *study.Whole) {
	t.Helper()
	var horizontal float64
	for _, y := range whole.Bays {
		if root := &whole.Sections[y.Section].Truss; root.Kind == study.Corbel {
			horizontal += 0.4 * max(root.As, root.Tie/p.material.fyd) * (y.To - y.From)
		}
	}
	got, want := p.out.Quantities.Steel, p.weight(horizontal)
	if p.UncutRatio > 0 {
		p.meets(t, limit{name: "the weight of bars that are cut off", value: want, most: got})
	} else if differs(got, want, 1e-6*want) {
		t.Errorf("%v: %g kg of steel, and its groups give %g: %+v", p, got, want, p.Groups)
	}
}

// shiftUnder is aℓ of 17.4.2.2 c and 17.4.2.3 c, for vertical stirrups in a stretch with some greatest shear.
func (w *truss) shiftUnder(shear float64) float64 {
	if w.in.ShearModel == beam.ModelII {
		return max(0.5, 0.5/math.Tan(w.theta)) * w.d
	}
	concrete := 0.6 * (0.7 * w.material.fctm / 1.4) * w.in.Bw * w.d
	if shear <= concrete {
		return w.d
	}
	return min(1, shear/(2*(shear-concrete))) * w.d
}

// demands reads the moment of a lone span by its own statics, stretch by stretch.
func (b *specimen) demands() (all []demand) {
	const places = 23
	w, loads := newTruss(b), b.designLoads()
	for _, s := range divide(b.span.Length, loads) {
		if s.to-s.from < 2*beside {
			continue
		}
		first, _ := w.shearAt(s.from + beside)
		last, _ := w.shearAt(s.to - beside)
		shift := w.shiftUnder(max(first, last))
		for i := range places + 1 {
			x := s.from + (s.to-s.from)*float64(i)/places
			moment := b.ultimate.start.moment + b.ultimate.start.shear*x
			for _, l := range loads {
				covered := min(x, l.To) - l.From
				if l.From == l.To {
					moment -= l.Value * max(0, x-l.From)
				} else if covered > 0 {
					moment -= l.Value * covered * (x - l.From - covered/2)
				}
			}
			all = append(all, demand{x: x, shift: shift, moment: between(moment, moment)})
		}
	}
	return all
}

func TestTheScheduleOfALoneSpanCanBeBuilt(t *testing.T) {
	t.Parallel()
	var stepped, unplaced, restrained int
	for _, b := range sized(t) {
		whole := b.out.Whole()
		p := placed{specimen: b, Schedule: whole.Schedule(), from: whole.From, to: whole.To}
		if len(b.critical) > 1 {
			restrained++
		}
		if len(p.Groups) == 0 {
			unplaced++
			if len(b.critical) == 1 || p.UncutRatio <= 0.04 {
				t.Errorf("%v: no bars, though uncut they are %g of the section", b, p.UncutRatio)
			}
			continue
		}
		if p.UncutRatio > 0 {
			stepped++
		}
		p.carries(t, b.demands())
		p.holdsItsSections(t, whole.Sections)
		p.isWhole(t)
		p.agreesWithTheWeight(t, whole)
	}
	t.Logf("of %d restrained spans, %d are cut off in steps and %d could not be", restrained, stepped, unplaced)
	effort.Floor(t, "spans that are cut off in steps", stepped, 100)
}

func TestTheScheduleOfAContinuousBeamCanBeBuilt(t *testing.T) {
	t.Parallel()
	var lapped int
	for _, b := range inBuildings(t) {
		p := placed{specimen: &b.specimen, Schedule: b.whole.Schedule(), from: b.whole.From, to: b.whole.To}
		shift := newTruss(p.specimen).d // the most that 17.4.2.2 c asks for
		var demands []demand
		for _, s := range newEnvelope(b).stations {
			demands = append(demands, demand{x: s.x, shift: shift, moment: s.moment})
		}
		p.carries(t, demands)
		p.holdsItsSections(t, b.whole.Sections)
		p.isWhole(t)
		p.agreesWithTheWeight(t, b.whole)
		if slices.ContainsFunc(p.Groups, study.BarGroup.NeedsLap) {
			lapped++
		}
	}
	effort.Floor(t, "beams with a lap", lapped, 100)
}
