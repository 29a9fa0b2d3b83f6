package beam

// These bound from below the steel of a whole range of sections, for a search to skip what cannot pass.
// Each takes the most favourable section of the range: the greatest D and the least DPrime.

// LeastTension tests whether a section could resist md, with at most s.Asc of compression steel that
// lies between s.DPrime and deepestTop from the compressed face. If the area that it returns is more
// than s.As, the section cannot, and nor can any with more tension steel but less than that area.
func (m *Materials) LeastTension(s *Section, deepestTop, md float64) float64 {
	if deepestTop >= s.D {
		return 0
	}
	// About the top steel, MRd = T (d − d') + the moment of the block. That moment is greatest
	// for a block as deep as the top steel, and falls as the block deepens past it.
	width := s.Bw + s.Overhangs()
	tension := s.As * m.Steel.Fyd
	leastBlock := tension - s.Asc*m.Steel.Fyd
	block := m.SigmaCd * width * s.DPrime * s.DPrime / 2
	if leastBlock > m.SigmaCd*width*s.DPrime {
		block = m.momentOfBlock(&s.Shape, leastBlock, s.DPrime)
	}
	least := (md - block) * (1 / ((s.D - s.DPrime) * m.Steel.Fyd))

	if tension >= m.SigmaCd*width*deepestTop {
		return least
	}

	// In a section this light the top steel may be stretched, and then it is better deep.
	block = m.SigmaCd * width * deepestTop * deepestTop / 2
	least = min(least, (md-block)/((s.D-deepestTop)*m.Steel.Fyd))
	return max(least, m.leastWithStretchedTop(s, deepestTop, md))
}

// momentOfBlock is the moment, about some depth, of the stress block that has a given force.
func (m *Materials) momentOfBlock(s *Shape, force, depth float64) float64 {
	if s.Hf > 0 {
		return m.blockMoment(s, depth, m.axisForForce(s, force))
	}
	return force * (depth - force*(0.5/(m.SigmaCd*s.Bw)))
}

// leastWithStretchedTop is a bound on As that knows how little top steel can be stretched.
func (m *Materials) leastWithStretchedTop(s *Section, deepestTop, md float64) float64 {
	const layered = 0.8 // more layers of tension bars leave d at least this share of what it is
	stretched := s.Asc * m.Steel.stress(maxSteelStrain*deepestTop/(layered*s.D))
	rest := max(0, md-stretched*deepestTop) // for the tension steel and the block that balances it

	// Or else the neutral axis is past the top steel.
	x := min(m.SingleAxis(s, rest), s.DPrime)
	return m.blockForce(&s.Shape, x) / m.Steel.Fyd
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
