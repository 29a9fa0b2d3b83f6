package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// checkWhole records the deflection of a span that stands alone.
func (loneSpan) checkWhole(b *basis, f *forces, e *evaluation) {
	describeDeflection(b, f, e.sections, &e.service)
	e.record(checkDeflection(&e.service))
	if b.Masonry {
		describeWalls(b, f, &e.service, &e.walls)
		e.record(checkMasonry(b, &e.service))
	}
}

// complete also describes a truss that has no weight, which only a span alone can have.
func (loneSpan) complete(b *basis, f *forces, e *evaluation) {
	if !b.Masonry {
		describeWalls(b, f, &e.service, &e.walls)
	}
	y, main := &f.bays[0], &e.sections[0]
	if y.truss.kind != NoTruss && main.Truss.Kind == NoTruss {
		f.splitLoads(b, y)
		describeTruss(b, &y.truss, &f.sections[0], &main.Section, &main.Truss)
	}
}

// serviceSection is the section for stiffness and cracking, which under every rule set has the tension bars placed.
func serviceSection(laid *Bending) beam.Section {
	section := laid.Section
	section.As = laid.Layout.Tension.Area()
	return section
}

// sectionStiffness is that of a section whose concrete has the modulus e. Under a modulus
// lowered by creep the bars carry much of the moment even uncracked, so there they count.
func sectionStiffness(b *basis, section *beam.Section, e float64) serviceability.Stiffness {
	k := serviceability.NewStiffness(section, &b.materials.Concrete, e)
	if b.rules.bareConcrete {
		return k
	}
	if b.materials.Steel.Smooth {
		k.Mr *= serviceability.SmoothMrShare
	}
	if e < b.materials.Ecs {
		k.Ic = serviceability.Transformed(section, k.AlphaE)
	}
	return k
}

// sectionStiffnesses sets the stiffness of the main section and of a restrained end, whose concrete has the modulus e.
func sectionStiffnesses(b *basis, f *forces, laid []Bending, e float64, main, support *serviceability.Stiffness) {
	for i := range laid {
		stiffness := main
		if f.sections[i].atSupport {
			stiffness = support
		}
		section := serviceSection(&laid[i])
		*stiffness = sectionStiffness(b, &section, e)
	}
}

// describeDeflection overwrites v with the deflection under the quasi-permanent combination (17.3.2).
func describeDeflection(b *basis, f *forces, laid []Bending, v *Service) {
	ecs := b.materials.Ecs
	*v = Service{}
	sectionStiffnesses(b, f, laid, ecs, &v.Stiffness, &v.support)
	v.Ma = f.sections[0].sustained
	v.EI = f.lone.moments.EI(&v.Stiffness, &v.support)
	v.CountsShear = f.countsShear
	v.DeltaXi = b.deltaXi
	v.AlphaF = serviceability.AlphaF(&laid[0].Section, b.deltaXi)
	v.Limit = f.span.Reference() / b.DeflectionLimit

	// At once.
	ga := serviceability.ShearStiffness(&f.shape, ecs)
	var fromShear float64
	if f.countsShear {
		fromShear = f.lone.shearSag / ga
	}
	v.Immediate = f.lone.sag/v.EI + fromShear

	// With creep, by the factor αf.
	v.Simplified = v.Immediate * (1 + v.AlphaF)
	v.Total = v.Simplified
	v.flexibility = (1 + v.AlphaF) / v.EI
	v.turning = v.flexibility
	shearFlexibility := (1 + v.AlphaF) / ga

	// With creep, by the effective modulus. The larger of the two counts.
	if b.Creep == scenarios.AnnexA {
		v.Phi = creepCoefficient(b, &f.shape)
		var support serviceability.Stiffness
		sectionStiffnesses(b, f, laid, ecs/(1+v.Phi), &v.Crept, &support)
		ei := f.lone.moments.EI(&v.Crept, &support)
		v.AnnexA = f.lone.sag/ei + fromShear*(1+v.Phi)
		v.turning = max(v.turning, 1/ei)
		if v.AnnexA > v.Total {
			v.Total = v.AnnexA
			v.flexibility = 1 / ei
			shearFlexibility = (1 + v.Phi) / ga
		}
	}
	v.Shear = f.lone.shearSag * shearFlexibility
}

// creepCoefficient is φ of Annex A.
func creepCoefficient(b *basis, shape *beam.Shape) float64 {
	conditions := serviceability.AnnexA{
		Humidity: 100 * b.Humidity,
		Slump:    b.Slump,
		Cement:   b.Cement,
		LoadAge:  b.LoadAge,
		Age:      b.DesignAge,
		Edition:  b.rules.edition,
	}
	return conditions.Phi(shape, b.Fck)
}

// checkDeflection holds the long-term deflection to its share of the span (13.3).
func checkDeflection(v *Service) Check {
	return Check{Limit: TotalDeflection, Demand: v.Total, Capacity: v.Limit}
}

// wallLoads is scratch memory for describeWalls.
type wallLoads struct{ before, after []beam.Load }

// describeWalls adds to a described deflection what masonry above would see: the
// total, less what happened at once under the loads that came before the walls.
func describeWalls(b *basis, f *forces, v *Service, memory *wallLoads) {
	early := beforeWalls(b.Scenario)
	before := f.solve(early, &memory.before)
	earlyFlexibility := 1 / serviceability.BeamEI(&before, &v.Stiffness, &v.support)

	// The two elastic lines peak at different places, so subtract the loads and not the peaks.
	sustained := QuasiPermanent.factors(b.Scenario)
	after := f.solve(factors{
		applied: max(0, sustained.applied*v.flexibility-early.applied*earlyFlexibility),
		weight:  max(0, v.flexibility-earlyFlexibility),
	}, &memory.after)
	v.WallLimit = serviceability.MasonryDeflection(f.span)
	v.AfterWalls, _ = after.PeakDeflection()
	v.Rotation = 0
	for _, x := range [2]float64{0, f.span.Length} {
		further := (v.turning - v.flexibility) * f.lone.sustained.Slope(x)
		v.Rotation = max(v.Rotation, math.Abs(after.Slope(x)+further))
	}

	if f.countsShear {
		ga := serviceability.ShearStiffness(&f.shape, b.materials.Ecs)
		v.AfterWalls += v.Shear - before.PeakShearDeflection()/ga
	}
}

// checkMasonry holds what the walls on a span see to the limits of table 13.3.
func checkMasonry(b *basis, v *Service) Check {
	return checkWalls(b, v.AfterWalls, v.WallLimit, v.Rotation)
}

func checkWalls(b *basis, deflection, limit, rotation float64) Check {
	c := Check{Limit: WallDeflection, Demand: deflection, Capacity: limit}
	if most, applies := serviceability.MasonryRotation(b.rules.edition); applies {
		c.worsen(Check{Limit: WallRotation, Demand: rotation, Capacity: most})
	}
	return c
}

func (loneSpan) deflectionAt(_ *basis, f *forces, e *evaluation, x float64) (least, most float64) {
	v := &e.service
	deflection := f.lone.sustained.Deflection(x) * v.flexibility
	if f.countsShear && f.lone.shearSag > 0 {
		deflection += f.lone.sustained.ShearDeflection(x) * v.Shear / f.lone.shearSag
	}
	return deflection, deflection
}
