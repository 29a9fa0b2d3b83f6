package proof

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// truss is the web of a beam with vertical stirrups (17.4.2), at its least depth.
type truss struct {
	*specimen
	d, theta, strut float64
}

func newTruss(b *specimen) truss {
	w := truss{specimen: b, d: b.out.Height, theta: math.Pi / 4}
	for _, c := range b.critical {
		w.d = min(w.d, c.d())
	}
	if b.in.ShearModel == beam.ModelII {
		w.theta = b.in.Theta * math.Pi / 180
	}
	// Struts at 0.6 αv2 fcd, over a lever arm of 0.9 d.
	stress := 0.6 * (1 - b.material.fck/(250*mpa)) * b.material.fcd
	w.strut = stress * b.in.Bw * 0.9 * w.d * math.Sin(w.theta) * math.Cos(w.theta)
	return w
}

// resists is what the stirrups that cross one crack and the concrete carry, under a shear.
func (w *truss) resists(s beam.Stirrups, shear float64) float64 {
	concrete := 0.6 * (0.7 * w.material.fctm / 1.4) * w.in.Bw * w.d
	if w.in.ShearModel == beam.ModelII {
		concrete *= min(1, (w.strut-shear)/(w.strut-concrete))
	}
	crossed := 0.9 * w.d / math.Tan(w.theta) / s.Spacing
	return concrete + crossed*float64(s.Legs)*barArea(s.Diameter)*min(w.material.fywk/1.15, 435*mpa)
}

// effect is one design load with the span that it alone bends.
type effect struct {
	load []beam.Load
	line line
}

func (w *truss) effects() (effects []effect) {
	for _, l := range w.designLoads() {
		alone := []beam.Load{l}
		effects = append(effects, effect{load: alone, line: integrate(w.span, alone)})
	}
	return effects
}

// relieved is the shear for the stirrups at x, load by load (17.4.1.2.1). Near a
// support, distributed load counts as at d/2 from the face; between a support
// and a point load at a ≤ 2d, that load counts a/2d.
func (w *truss) relieved(effects []effect, x float64) float64 {
	length := w.span.Length
	held := w.span.Supports != beam.Cantilever // at the right end
	reach := min(w.face()+w.d/2, length/2)
	var left, right float64 // the shear that runs to each support
	for _, e := range effects {
		l := e.load[0]
		toLeft := e.line.shearAt(e.load, x)
		toRight := -toLeft
		switch {
		case l.From != l.To:
			toLeft = e.line.shearAt(e.load, max(x, reach))
			toRight = -e.line.shearAt(e.load, min(x, length-reach))
		case x < l.From:
			toLeft *= min(1, l.From/(2*w.d))
		case held:
			toRight *= min(1, (length-l.From)/(2*w.d))
		}
		left += toLeft
		right += toRight
	}
	return max(0, left, right)
}

// detailed applies 17.4.1.1.1, 18.3.3.2 and 18.2.4 to stirrups under a shear on the struts.
func (w *truss) detailed(t *testing.T, s beam.Stirrups, shear float64) {
	t.Helper()
	spacing := min(0.6*w.d, 30)
	across := min(w.d, 80)
	if exceeds(shear, 0.67*w.strut) {
		spacing = min(0.3*w.d, 20)
	}
	if exceeds(shear, 0.2*w.strut) {
		across = min(0.6*w.d, 35)
	}
	ratio := float64(s.Legs) * barArea(s.Diameter) / (w.in.Bw * s.Spacing)
	gap := (w.in.Bw - 2*w.cover() - s.Diameter) / float64(s.Legs-1)
	w.meets(t,
		limit{name: "least stirrups", value: 0.2 * w.material.fctm / min(w.material.fywk, 500*mpa), most: ratio},
		limit{name: "stirrup spacing", value: s.Spacing, most: spacing},
		limit{name: "least stirrup spacing", value: 7, most: s.Spacing},
		limit{name: "gap between legs", value: gap, most: across},
		limit{name: "stirrup size", value: s.Diameter, most: w.in.Bw / 10},
		limit{name: "least stirrup size", value: 0.5, most: s.Diameter},
		limit{name: "the stirrup that the bars were laid in", value: s.Diameter, most: w.out.Web.Stirrups.Diameter},
	)
	if s.Legs > 2 {
		w.meets(t, limit{name: "least gap between legs", value: 10, most: gap})
	}
	if w.in.StirrupSteel == beam.CA25 {
		w.meets(t, limit{name: "size of a smooth stirrup", value: s.Diameter, most: 1.2})
	}
	for _, c := range w.critical {
		if c.design.Doubly {
			bar := c.design.Layout.Compression.Diameter
			legs := w.legsToHold(&c.design.Layout.Compression, s)
			w.meets(t,
				limit{name: "size of a tie", value: bar / 4, most: s.Diameter},
				limit{name: "spacing of ties", value: s.Spacing, most: min(20, 12*bar)},
				limit{name: "legs to hold the bars", value: legs, most: float64(s.Legs)},
			)
		}
	}
}

// legsToHold walks across the outer layer of compression bars, and puts each leg as far on as it may (18.2.4).
func (w *truss) legsToHold(bars *beam.Layers, s beam.Stirrups) (legs float64) {
	last := min(bars.Count, bars.PerLayer) - 1
	spacing := (w.in.Bw - 2*w.cover() - 2*s.Diameter - bars.Diameter) / float64(last)
	holds := func(leg, bar int) bool {
		apart := math.Abs(float64(bar - leg))
		return apart <= 2 && !exceeds(apart*spacing, 20*s.Diameter)
	}
	legs = 1
	for leg := 0; leg < last; legs++ {
		loose := leg + 1
		for holds(leg, loose) {
			loose++
		}
		leg = loose
		for holds(leg+1, loose) {
			leg++
		}
	}
	return legs
}

// zone walks one zone. It returns the most that is used of the stirrups and of the struts.
func (w *truss) zone(t *testing.T, z *study.Zone, effects []effect) (stirrups, struts float64) {
	t.Helper()
	const places = 8
	const inset = 1e-6 // keeps clear of a point load on an edge
	for i := range places + 1 {
		x := z.From + inset + (z.To-z.From-2*inset)*float64(i)/places
		shear, underColumn := w.shearAt(x)
		onStruts := shear
		if w.in.ReduceShear && !underColumn {
			shear = w.relieved(effects, x)
			// The struts are checked from face to face.
			onStruts, _ = w.shearAt(max(w.face(), min(x, w.lastFace())))
		}
		if !w.deep() { // there the truss takes the place of this check
			stirrups = max(stirrups, shear/w.resists(z.Stirrups, shear))
		}
		struts = max(struts, onStruts/w.strut)
	}
	w.meets(t,
		limit{name: "shear over VRd3", value: stirrups, most: 1},
		limit{name: "shear over VRd2", value: struts, most: 1},
	)
	w.detailed(t, z.Stirrups, struts*w.strut)
	return stirrups, struts
}

// lastFace is the face of the right support, or just short of a cantilever's tip.
func (w *truss) lastFace() float64 {
	if w.span.Supports == beam.Cantilever {
		return w.span.Length * (1 - 1e-9)
	}
	return w.span.Length - w.face()
}

func TestEveryZoneResistsItsShear(t *testing.T) {
	var stirrups, struts []float64
	for _, b := range sized(t) {
		w := newTruss(b)
		var reached float64
		var effects []effect
		if b.in.ReduceShear {
			effects = w.effects()
		}
		for _, z := range b.out.Zones() {
			if differs(z.From, reached, 1e-6) {
				t.Errorf("%v: no stirrups from %g to %g cm", b, reached, z.From)
			}
			ties, concrete := w.zone(t, &z, effects)
			stirrups = append(stirrups, ties)
			struts = append(struts, concrete)
			reached = z.To
		}
		if differs(reached, b.span.Length, 1e-6) {
			t.Errorf("%v: the stirrups end at %g cm", b, reached)
		}
	}
	t.Logf("shear over VRd3: %s", spread(stirrups))
	t.Logf("shear over VRd2: %s", spread(struts))
}
