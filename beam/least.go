package beam

// These bound from below the steel of a whole range of sections, for a search to skip what cannot pass.
// Each takes the most favourable section of the range: the greatest D and the least DPrime.

// LeastTension tests whether a section could resist md, with at most s.Asc of compression steel that
// lies at s.DPrime or deeper. If the area that it returns is more than s.As, the section cannot, and nor
// can any with more tension steel but less than that area.
//
// The second argument, a limit on that depth, has no effect: deeper steel never resists more.
func (m *Materials) LeastTension(s *Section, _, md float64) float64 {
	if s.DPrime >= s.D {
		return 0
	}
	// About the top steel, MRd = T (d − d') + the moment of the block. That moment is greatest
	// for a block as deep as the top steel, and falls as the block deepens past it.
	toTopSteel := m.SigmaCd * (s.Bw + s.Overhangs()) * s.DPrime // the force of such a block
	tension := s.As * m.Steel.Fyd
	leastBlock := tension - s.Asc*m.Steel.Fyd
	block := toTopSteel * s.DPrime / 2
	if leastBlock > toTopSteel {
		block = m.momentOfBlock(&s.Shape, leastBlock, s.DPrime)
	}
	least := (md - block) * (1 / ((s.D - s.DPrime) * m.Steel.Fyd))
	if tension >= toTopSteel {
		return least
	}

	// In a section this light, either the top steel adds nothing or the neutral axis is past it.
	x := min(m.SingleAxis(s, md), s.DPrime)
	return max(least, m.blockForce(&s.Shape, x)/m.Steel.Fyd)
}

// momentOfBlock is the moment, about some depth, of the stress block that has a given force.
func (m *Materials) momentOfBlock(s *Shape, force, depth float64) float64 {
	if s.Hf > 0 {
		return m.blockMoment(s, depth, m.axisForForce(s, force))
	}
	return force * (depth - force*(0.5/(m.SigmaCd*s.Bw)))
}

// Balance is the state of a section with x/d at its limit (14.6.4.3), in areas of tension steel.
type Balance struct {
	Concrete float64 // the tension steel that the concrete balances
	PerTop   float64 // the tension steel that a unit area of compression steel balances; 0 if it is not compressed
}

// Balance bounds a ductile section: As ≤ Concrete + PerTop × Asc.
func (m *Materials) Balance(s *Section) Balance {
	// At the limit the concrete is at its ultimate strain, and the tension steel of every grade has yielded.
	x := m.MaxXOverD * s.D
	sigmaSc := m.Steel.stress(m.EpsCU * (1 - s.DPrime/x))
	perStress := 1 / m.Steel.Fyd
	return Balance{Concrete: m.blockForce(&s.Shape, x) * perStress, PerTop: atLeast(sigmaSc, 0) * perStress}
}
