package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// evaluateSection lays bars in a critical section, inside a stirrup, and records the checks that are its own.
func evaluateSection(b *basis, s *section, bars sectionBars, stirrup float64, laid *Bending, v *verdict) {
	layBars(b, s, bars, stirrup, laid)
	checkSection(b, s, laid, v)
}

// checkSection is evaluateSection for bars that are laid already.
func checkSection(b *basis, s *section, laid *Bending, v *verdict) {
	laid.Capacity = b.materials.Capacity(&laid.Section)
	describeCrack(b, s, laid)

	v.recordAt(s.place, checkFlexure(s, laid))
	v.recordAt(s.place, checkDuctility(b, s, laid))
	v.recordAt(s.place, checkSteelRatio(b, s, laid))
	v.recordAt(s.place, checkBarLayout(b, s, laid))
	v.recordAt(s.place, checkCrack(b, s, laid))
	if laid.Truss.Weight > 0 {
		v.recordAt(s.place, checkTie(b, s, laid))
	}
}

// layBars places bars in a section, inside a stirrup. It sets all of laid but its Capacity and Crack.
func layBars(b *basis, s *section, bars sectionBars, stirrup float64, laid *Bending) {
	var cage beam.Cage
	b.setCage(&cage, s, stirrup)
	cage.LayInto(&laid.Layout, bars.tension, bars.compression)
	cage.Section(&laid.Layout, &laid.Section)
	finishLaying(b, s, &cage, laid)
}

// finishLaying is the rest of layBars, once laid has its Layout and its Section.
func finishLaying(b *basis, s *section, cage *beam.Cage, laid *Bending) {
	laid.Md = s.md
	laid.Minimum = s.minimum
	laid.Required = beam.Flexure{}
	laid.leastHeight = cage.LeastHeight(&laid.Layout)
	if b.rules.countsRequiredSteel {
		countRequiredSteel(b, s, laid.bars(), laid)
	}
	if s.truss != nil {
		weighTruss(b, s, &laid.Section, &laid.Truss)
	} else {
		laid.Truss.clear()
	}
	laid.Doubly = laid.Truss.Asc > 0 || needsCompressionSteel(b, s, cage, laid)
}

// needsCompressionSteel reports whether the moment, or the tension bars placed, ask for more than hangers.
func needsCompressionSteel(b *basis, s *section, cage *beam.Cage, laid *Bending) bool {
	m := &b.materials
	switch {
	case s.moment() > m.LimitMoment(&laid.Section):
		return true
	case b.rules.countsRequiredSteel, !b.CompressionSteel && !b.barsGiven(s):
		return false
	case laid.Layout.Compression.Bars == beam.Hangers():
		return !m.Ductile(&laid.Section)
	}

	var withHangers beam.Layout
	cage.LayInto(&withHangers, laid.Layout.Tension.Bars, beam.Hangers())
	var single beam.Section
	cage.Section(&withHangers, &single)
	if !m.Ductile(&single) {
		return true
	}
	// Top bars that were added against creep need no holding, unless the strength leans on them.
	alone := m.Capacity(&single)
	return alone.MRd < s.moment()*(1-slack) && alone.X > laid.Section.DPrime
}

// countRequiredSteel puts the required areas in the place of the bars', with
// the compression steel in one layer that ignores the stirrup.
func countRequiredSteel(b *basis, s *section, bars sectionBars, laid *Bending) {
	section := &laid.Section
	section.DPrime = min(b.cover+bars.compression.Diameter/2, beam.MostDPrimeOverD*section.D)
	laid.Required = requiredSteel(b, s, section)
	section.As = counted(bars.tension, laid.Required.As)
	section.Asc = counted(bars.compression, laid.Required.Asc)
}

// counted is the required area, as long as the bars are just that area rounded up.
func counted(bars beam.Bars, required float64) float64 {
	fewer := beam.Bars{Count: max(0, bars.Count-1), Diameter: bars.Diameter}
	return min(bars.Area(), max(required, fewer.Area()))
}

// requiredSteel is the textbook steel at the depths of a layout. Its As is 0 if no steel would do.
func requiredSteel(b *basis, s *section, depths *beam.Section) beam.Flexure {
	required, possible := b.materials.Flexure(depths, s.moment())
	if possible {
		required.As = max(required.As, s.minimum.As)
	}
	return required
}

// checkFlexure holds MRd to the design moment (17.2) and to the minimum steel (17.3.5.2.1).
func checkFlexure(s *section, laid *Bending) Check {
	c := Check{Limit: DesignMoment, AtSupport: s.atSupport, Demand: s.md, Capacity: laid.Capacity.MRd}
	if s.minimum.Md > s.md {
		c.Limit = MinimumMoment
		c.Demand = s.minimum.Md
	}
	c.require(Check{Limit: MinimumArea, AtSupport: s.atSupport, Demand: s.minimum.As, Capacity: laid.Section.As})
	return c
}

// checkDuctility limits the depth of the neutral axis (14.6.4.3).
func checkDuctility(b *basis, s *section, laid *Bending) Check {
	d := laid.Section.D
	limit := b.materials.MaxXOverD
	c := Check{Limit: NeutralAxis, AtSupport: s.atSupport, Demand: laid.Capacity.X / d, Capacity: limit}

	// Where compression steel may not or cannot help, the concrete must manage alone.
	noSteelWouldDo := b.rules.countsRequiredSteel && laid.Required.As == 0
	if !b.CompressionSteel || noSteelWouldDo {
		alone := b.materials.SingleAxis(&laid.Section, s.moment())
		c.worsen(Check{Limit: NeutralAxisAlone, AtSupport: s.atSupport, Demand: alone / d, Capacity: limit})
	}
	return c
}

// checkSteelRatio caps the steel of both faces together (17.3.5.2.4). A flange adds no room.
func checkSteelRatio(b *basis, s *section, laid *Bending) Check {
	section := &laid.Section
	ratio := (section.As + section.Asc) / (section.Bw * section.H)
	return Check{Limit: SteelCap, AtSupport: s.atSupport, Demand: ratio, Capacity: b.MaxSteelRatio}
}

// checkBarLayout asks that the bars fit (18.3.2.2), and that each group may be lumped at its centroid (17.2.4.1).
func checkBarLayout(b *basis, s *section, laid *Bending) Check {
	tension := &laid.Layout.Tension
	compression := &laid.Layout.Compression
	mostOffset := beam.MaxOffsetShare * s.shape.H

	c := Check{Limit: BarCentroid, AtSupport: s.atSupport, Demand: tension.Offset(), Capacity: mostOffset}
	c.require(Check{Limit: BarsAcross, AtSupport: s.atSupport, Demand: tension.LeastWidth, Capacity: s.shape.Bw})
	if b.rules.countsRequiredSteel {
		return c
	}
	c.worsen(Check{Limit: BarCentroid, AtSupport: s.atSupport, Demand: compression.Offset(), Capacity: mostOffset})
	c.require(Check{Limit: BarsAcross, AtSupport: s.atSupport, Demand: compression.LeastWidth, Capacity: s.shape.Bw})
	c.require(Check{Limit: BarsDown, AtSupport: s.atSupport, Demand: laid.leastHeight, Capacity: s.shape.H})
	return c
}

// describeCrack sets the Crack of a laid section, under the frequent combination (17.3.3.2).
func describeCrack(b *basis, s *section, laid *Bending) {
	crack := &laid.Crack
	*crack = Crack{Moment: s.frequent, Mr: serviceability.CrackingMoment(&s.shape, b.materials.FctkInf)}
	if crack.Moment <= crack.Mr {
		return
	}
	section := serviceSection(laid)
	bars := &laid.Layout.Tension
	crack.Section = serviceability.Crack(&section, serviceability.CrackAlphaE)
	crack.Acr = serviceability.CrackArea(section.Bw, bars)
	crack.Cracking = serviceability.Cracking{
		Diameter: bars.Diameter,
		SigmaS:   crack.Section.SteelStress(crack.Moment, section.D),
		RhoR:     section.As / crack.Acr,
	}
	crack.W1, crack.W2 = crack.Widths(&b.materials)
}

// checkCrack holds the crack width to the limit of the exposure class (13.4.2).
func checkCrack(b *basis, s *section, laid *Bending) Check {
	limit := b.Exposure.Durability().CrackLimit
	return Check{Limit: CrackOpening, AtSupport: s.atSupport, Demand: laid.Crack.Width(), Capacity: limit}
}
