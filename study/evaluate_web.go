package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// describeWeb finds what the worst shear span asks of a web around laid bars. It sets all of w but its Stirrups.
func describeWeb(b *basis, f *forces, laid []Bending, w *Web) {
	w.D = laid[0].Section.D
	for i := range laid {
		w.D = min(w.D, laid[i].Section.D)
	}
	w.VSd = f.strutShear
	w.Shear = b.materials.Shear(&b.truss, b.Bw, w.D, f.peakStirrupShear(w.D))
	w.Limits = stirrupLimits(b, w.D, w.VSd/w.Shear.VRd2)
	brace(b, laid, &w.Limits)
}

// stirrupLimits bounds the stirrups of a web that works at ratio = VSd/VRd2 (18.3.3.2).
func stirrupLimits(b *basis, d, ratio float64) beam.StirrupLimits {
	limits := beam.NewStirrupLimits(b.Bw, d, b.cover, ratio)
	limits.MinSpacing = b.MinStirrupSpacing
	if b.rules.twoLegsUpTo > 0 {
		limits.MaxLegGap = math.MaxFloat32
		limits.Legs = 2
		if b.Bw > b.rules.twoLegsUpTo {
			limits.Legs = 4
		}
	}
	return limits
}

// brace tightens the limits to hold the compression bars of every section that counts on them (18.2.4).
func brace(b *basis, laid []Bending, limits *beam.StirrupLimits) {
	if b.rules.noBracing {
		return
	}
	for i := range laid {
		if laid[i].Doubly {
			limits.Brace(laid[i].Layout.Compression.Diameter)
		}
	}
}

// checkStrut guards against crushing the web (17.4.2).
func checkStrut(w *Web) Check {
	return Check{Limit: StrutForce, Demand: w.VSd, Capacity: w.Shear.VRd2}
}

// checkStirrups measures designed stirrups by the most that could be built. Those chosen
// are always nearly used up, which would make them the worst check of every beam.
func checkStirrups(b *basis, w *Web) Check {
	c := w.Check()
	if !b.stirrupsGiven() && c.Passed() {
		c.Capacity = b.mostAsw[len(b.mostAsw)-1]
	}
	return c
}

// Check sets the area required against the stirrups, unless they break a rule of detailing by more.
func (w *Web) Check() Check {
	limits := &w.Limits
	stirrups := w.Stirrups
	legGap := limits.LegGap(stirrups)

	c := Check{Limit: StirrupArea, Demand: w.Shear.Asw(), Capacity: stirrups.Asw()}
	c.require(Check{Limit: StirrupSpacing, Demand: stirrups.Spacing, Capacity: limits.MaxSpacing})
	c.require(Check{Limit: StirrupLeastSpacing, Demand: limits.MinSpacing, Capacity: stirrups.Spacing})
	c.require(Check{Limit: StirrupLegGap, Demand: legGap, Capacity: limits.MaxLegGap})
	if stirrups.Legs > max(2, limits.Legs) {
		c.require(Check{Limit: StirrupLeastLegGap, Demand: beam.LeastLegGap, Capacity: legGap})
	}
	c.require(Check{Limit: StirrupDiameter, Demand: stirrups.Diameter, Capacity: limits.MaxDiameter})
	c.require(Check{Limit: StirrupLeastDiameter, Demand: limits.MinDiameter, Capacity: stirrups.Diameter})
	return c
}
