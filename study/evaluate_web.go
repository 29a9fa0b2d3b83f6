package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// evaluateWeb records the checks of the struts and of some stirrups, around the sections laid.
func evaluateWeb(b *basis, f *forces, stirrups beam.Stirrups, e *evaluation) {
	describeWeb(b, f, e.sections, stirrups.Diameter, &e.web)
	checkWeb(b, stirrups, e)
}

// checkWeb is evaluateWeb for a web that is described already.
func checkWeb(b *basis, stirrups beam.Stirrups, e *evaluation) {
	e.web.Stirrups = stirrups
	e.record(checkStrut(&e.web))
	e.record(checkStirrups(b, &e.web))
}

// describeWeb finds what the worst shear span asks of stirrups of some
// diameter, around laid bars. It sets all of w but its Stirrups.
func describeWeb(b *basis, f *forces, laid []Bending, stirrup float64, w *Web) {
	w.D = laid[0].Section.D
	for i := range laid {
		w.D = min(w.D, laid[i].Section.D)
	}
	w.VSd = f.strutShear
	w.Shear = b.materials.Shear(&b.truss, b.Bw, w.D, f.peakStirrupShear(w.D))
	w.Lift = Lift{}

	// Where the truss has a say, the worst shear span may be another than the one with the most shear.
	if f.trussHasSay && (b.trussFloors() || trussWeighs(laid)) {
		for i := range f.shearSpans {
			shear, lift := spanShear(b, f, &f.shearSpans[i], laid, w.D)
			more := shear.Asw() - w.Shear.Asw()
			if i == 0 || more > slack || more > -slack && shear.VSd > w.Shear.VSd {
				w.Shear = shear
				w.Lift = lift
			}
		}
	}

	w.Limits = stirrupLimits(b, w.D, w.VSd/w.Shear.VRd2)
	tightenLimits(b, f, laid, stirrup, &w.Limits)
}

// trussWeighs reports whether the truss has a weight at any of some sections.
func trussWeighs(laid []Bending) bool {
	for i := range laid {
		if laid[i].Truss.Weight > 0 {
			return true
		}
	}
	return false
}

// spanShear designs the web of one shear span, whose effective depth is d, with what the truss adds.
func spanShear(b *basis, f *forces, s *shearSpan, laid []Bending, d float64) (shear beam.Shear, lift Lift) {
	m := &b.materials
	shear = m.Shear(&b.truss, b.Bw, d, f.stirrupShear(s, d))
	truss := &laid[s.bay.own()].Truss
	if truss.Weight == 0 && !b.trussFloors() {
		return shear, lift
	}

	given := &s.bay.truss
	z := truss.Z
	if z == 0 { // like d, it is the least along the beam
		z = d
		for i := range laid {
			z = min(z, leverArm(given, m.Chord(&laid[i].Section, given.md), d))
		}
	}
	if truss.Kind == DeepTruss { // the sectional demand lapses, and the mesh takes its place
		shear.AswCalc = 0
		shear.AswMin = max(shear.AswMin, 2*beam.DeepMeshRatio*b.Bw)
	}

	sectional, calculated := shear.Asw(), shear.AswCalc
	for side, from := range s.pastSupports {
		lifting := liftingStirrups(b, given.parts[side], z, from)
		this := Lift{Sectional: sectional, Truss: lifting, Weight: truss.end(side).Weight, Calculated: calculated}

		// The relief near a support counts on a direct strut, so it stops at what the truss leaves to the stirrups.
		if b.trussFloors() && truss.Kind != DeepTruss {
			unreduced := m.Shear(&b.truss, b.Bw, d, s.shear).Asw()
			this.Sectional = max(sectional, min(this.Truss, unreduced))
		}
		demand := beam.Blend(this.Sectional, this.Truss, this.Weight)
		if demand > shear.Asw() {
			shear.AswCalc = demand
			lift = this
		}
		if shear.Asw() == sectional && this.Truss > lift.Truss {
			lift = this
		}
	}
	return shear, lift
}

// stirrupLimits bounds the stirrups of a web that works at ratio = VSd/VRd2 (18.3.3.2).
func stirrupLimits(b *basis, d, ratio float64) beam.StirrupLimits {
	limits := beam.NewStirrupLimits(b.Bw, d, b.cover, ratio)
	limits.MinSpacing = b.MinStirrupSpacing
	if b.materials.StirrupSteel.Smooth && !b.rules.bareConcrete {
		limits.MaxDiameter = min(limits.MaxDiameter, beam.MaxSmoothStirrup)
	}
	if b.rules.twoLegsUpTo > 0 {
		limits.MaxLegGap = math.MaxFloat32
		limits.Legs = 2
		if b.Bw > b.rules.twoLegsUpTo {
			limits.Legs = 4
		}
	}
	return limits
}

// tightenLimits makes stirrups of some diameter hold the compression bars of every
// section that counts on them (18.2.4), and be the vertical bars of a deep beam's mesh.
func tightenLimits(b *basis, f *forces, laid []Bending, stirrup float64, limits *beam.StirrupLimits) {
	for i := range laid {
		if laid[i].Doubly && !b.rules.noBracing {
			limits.Brace(laid[i].Layout.Compression.Diameter)
			limits.Hold(&laid[i].Layout.Compression, stirrup)
		}
	}
	if f.deep {
		limits.FaceArea = beam.DeepMeshRatio * b.Bw
	}
}

// checkStrut guards against crushing the web (17.4.2).
func checkStrut(w *Web) Check {
	return Check{Limit: StrutForce, Demand: w.VSd, Capacity: w.Shear.VRd2}
}

// checkStirrups measures designed stirrups by the most that could be built. Those chosen
// are always nearly used up, which would make them govern every beam. It passes if Web.Check does.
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
	c.require(Check{Limit: StirrupSpacing, Demand: stirrups.Spacing, Capacity: limits.WidestSpacing(stirrups.Diameter)})
	c.require(Check{Limit: StirrupLeastSpacing, Demand: limits.MinSpacing, Capacity: stirrups.Spacing})
	c.require(Check{Limit: StirrupLegGap, Demand: legGap, Capacity: limits.MaxLegGap})
	if stirrups.Legs > max(2, limits.Legs) {
		c.require(Check{Limit: StirrupLeastLegGap, Demand: beam.LeastLegGap, Capacity: legGap})
	}
	c.require(Check{Limit: StirrupDiameter, Demand: stirrups.Diameter, Capacity: limits.MaxDiameter})
	c.require(Check{Limit: StirrupLeastDiameter, Demand: limits.MinDiameter, Capacity: stirrups.Diameter})
	c.require(Check{Limit: StirrupLegs, Demand: float64(limits.MinLegs), Capacity: float64(stirrups.Legs)})
	return c
}
