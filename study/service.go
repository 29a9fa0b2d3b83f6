package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// serviceSection is the section for stiffness and cracking, which under every rule
// set has the tension bars placed.
func (m *model) serviceSection(b *Bending) *beam.Section {
	if !m.published {
		return &b.Section
	}
	m.scratch = b.Section
	m.scratch.As = b.Layout.Tension.Area()
	return &m.scratch
}

// stiffen finds the stiffness of the main and the support section, for a modulus e.
func (m *model) stiffen(d *Design, e float64, main, support *serviceability.Stiffness) {
	*main = serviceability.NewStiffness(m.serviceSection(&d.Main), &m.materials.Concrete, e)
	if d.Restrained() {
		*support = serviceability.NewStiffness(m.serviceSection(&d.Support), &m.materials.Concrete, e)
	}
}

func (m *model) checkDeflection(d *Design) Check {
	s, v, ecs := m.s, &d.Service, m.materials.Ecs
	*v = Service{}
	m.stiffen(d, ecs, &v.Stiffness, &v.support)
	v.Ma, v.EI = m.ma, serviceability.BeamEI(&m.sustained, &v.Stiffness, &v.support)
	v.DeltaXi, v.AlphaF = m.deltaXi, serviceability.AlphaF(&d.Main.Section, m.deltaXi)
	v.Limit = m.span.Reference() / s.DeflectionLimit
	ga := serviceability.ShearStiffness(&m.shape, ecs)
	var shear float64
	if s.ShearDeformation {
		shear = m.shearSag / ga
	}
	v.Immediate = m.sag/v.EI + shear
	v.Simplified = v.Immediate * (1 + v.AlphaF)
	v.Total, v.flexibility, v.shearFlexibility = v.Simplified, (1+v.AlphaF)/v.EI, (1+v.AlphaF)/ga
	if s.Creep == scenarios.AnnexA {
		v.Phi = serviceability.AnnexA{
			Humidity: 100 * s.Humidity, Slump: s.Slump, Cement: s.Cement, LoadAge: s.LoadAge, Age: s.DesignAge,
		}.Phi(&m.shape, s.Fck)
		var main, support serviceability.Stiffness
		m.stiffen(d, ecs/(1+v.Phi), &main, &support)
		ei := serviceability.BeamEI(&m.sustained, &main, &support)
		if v.AnnexA = m.sag/ei + shear*(1+v.Phi); v.AnnexA > v.Total {
			v.Total, v.flexibility, v.shearFlexibility = v.AnnexA, 1/ei, (1+v.Phi)/ga
		}
	}
	v.Shear = m.shearSag * v.shearFlexibility
	return Check{Limit: TotalDeflection, Demand: v.Total, Capacity: v.Limit}
}

// checkMasonry takes from the total deflection what happened at once under the
// loads that came before the walls. It follows checkDeflection.
func (m *model) checkMasonry(d *Design) Check {
	s, v := m.s, &d.Service
	early := factors{s.LoadBeforeWalls * (1 - s.LiveShare), 1}
	before := m.analyse(Characteristic, early)
	earlyFlexibility := 1 / serviceability.BeamEI(&before, &v.Stiffness, &v.support)
	var shear float64
	if s.ShearDeformation {
		shear = v.Shear - before.PeakShearDeflection()/serviceability.ShearStiffness(&m.shape, m.materials.Ecs)
	}

	// The two elastic lines peak at different places, so subtract the loads and not the peaks.
	after := m.analyse(Characteristic, factors{
		applied: max(0, QuasiPermanent.factors(s).applied*v.flexibility-early.applied*earlyFlexibility),
		weight:  max(0, v.flexibility-earlyFlexibility),
	})
	bending, _ := after.PeakDeflection()
	v.AfterWalls = bending + shear
	v.Rotation = max(math.Abs(after.Slope(0)), math.Abs(after.Slope(m.span.Length)))

	c := Check{Limit: WallDeflection, Demand: v.AfterWalls, Capacity: serviceability.MasonryDeflection(m.span)}
	if limit, applies := serviceability.MasonryRotation(s.Rules.Edition()); applies {
		c.worsen(Check{Limit: WallRotation, Demand: v.Rotation, Capacity: limit})
	}
	return c
}

func (m *model) checkCrack(b *Bending, moment float64, atSupport bool) Check {
	s, bars := m.serviceSection(b), &b.Layout.Tension
	b.Crack = Crack{Moment: moment, Mr: serviceability.CrackingMoment(&s.Shape, m.materials.FctkInf)}
	if moment > b.Crack.Mr {
		b.Crack.Section = serviceability.Crack(s, serviceability.CrackAlphaE)
		b.Crack.Cracking = serviceability.Cracking{
			Diameter: bars.Diameter,
			SigmaS:   b.Crack.Section.SteelStress(moment, s.D),
			RhoR:     s.As / serviceability.CrackArea(s.Bw, bars),
		}
		b.Crack.W1, b.Crack.W2 = b.Crack.Widths(&m.materials)
	}
	return Check{CrackOpening, atSupport, b.Crack.Width(), m.s.Exposure.Durability().CrackLimit}
}

// checkStability counts a flange only where it is compressed along the whole span.
func (m *model) checkStability() Check {
	width := m.shape.Bw
	if m.span.Supports == beam.Simple {
		width += m.shape.Overhangs()
	}
	return Check{Limit: StableWidth, Demand: m.span.StableWidth(m.shape.H), Capacity: width}
}
