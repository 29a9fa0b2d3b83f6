package beam

// Addition is tension steel added, at depth d, to a section that is under load.
type Addition struct {
	As float64
	// The cracked elastic section under the sustained moment. New bars miss this strain.
	X, Curvature float64
}

// Strengthening compares a section before and after an Addition.
type Strengthening struct {
	Before     Capacity
	After      Capacity // with the added tension steel alone
	Final      Capacity // with AscNeeded too
	AscNeeded  float64  // new compression steel, at d', that keeps x/d in its limit
	LimitForce float64  // of the concrete, with x at its limit
	SigmaAdded float64  // stress of the added tension steel in the Final state
}

// Strengthen reports false if x/d passes its limit and new compression steel
// would not be compressed there.
func (m *Materials) Strengthen(s *Section, a Addition) (Strengthening, bool) {
	// The stresses of new bars at d and at d', which miss the strain that the section already has.
	added := func(x float64) (tension, compression float64) {
		k := m.curvature(s.D, x)
		tension = m.Steel.stress(k*(s.D-x) - a.Curvature*(s.D-a.X))
		compression = m.Steel.stress(k*(x-s.DPrime) - a.Curvature*(a.X-s.DPrime))
		return tension, compression
	}
	imbalance := func(x float64) float64 {
		tension, _ := added(x)
		return m.imbalance(s, x) - a.As*tension
	}
	// The capacity with newForce in new compression bars.
	capacity := func(x, newForce float64) Capacity {
		c := m.capacityAt(s, x)
		c.MRd += newForce * (s.D - s.DPrime)
		return c
	}

	xLim := m.MaxXOverD * s.D
	r := Strengthening{Before: m.Capacity(s), LimitForce: m.blockForce(&s.Shape, xLim)}
	r.After = capacity(root(imbalance, r.Before.X, s.D), 0)
	if r.After.stretches(s) {
		bare := *s
		bare.Asc = 0
		alone, _ := m.Strengthen(&bare, a)
		r.After.limitTo(alone.After)
	}
	r.Final = r.After
	ok := true
	if short := -imbalance(xLim); short > slack {
		_, compression := added(xLim)
		ok = compression > 0
		if ok {
			r.AscNeeded = short / compression
			r.Final = capacity(xLim, short)
		}
	}
	r.SigmaAdded, _ = added(r.Final.X)
	return r, ok
}
