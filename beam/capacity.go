package beam

import "math"

// Capacity is the ultimate state of a section with known steel.
type Capacity struct {
	X               float64 // depth of the neutral axis
	MRd             float64
	SigmaS, SigmaSc float64 // tension in As and compression in Asc

	// XAlone is 0 unless Asc lies below the axis, in tension. It is then the axis without Asc, which gives MRd.
	XAlone float64
}

// Capacity finds the neutral axis by equilibrium, with each steel at the stress
// that its own strain gives (17.2.2).
//
// Asc adds nothing to MRd where it is in tension: it is placed against creep, and is not anchored as a tie.
func (m *Materials) Capacity(s *Section) Capacity {
	c := m.equilibrium(s)
	if c.stretches(s) {
		bare := *s
		bare.Asc = 0
		c.limitTo(m.equilibrium(&bare))
	}
	return c
}

// stretches reports whether the section's Asc lies below the neutral axis.
func (c *Capacity) stretches(s *Section) bool { return s.Asc > 0 && c.X < s.DPrime }

// limitTo takes the MRd of the same section without its Asc, if that is less.
func (c *Capacity) limitTo(alone Capacity) {
	if alone.MRd < c.MRd {
		c.MRd = alone.MRd
		c.XAlone = alone.X
	}
}

// equilibrium is the ultimate state with every bar counted.
func (m *Materials) equilibrium(s *Section) Capacity {
	// Most sections yield both steels, and then the first guess is exact.
	guess := m.axisForForce(&s.Shape, (s.As-s.Asc)*m.Steel.Fyd)
	c := m.capacityAt(s, guess)
	tensionYields := c.SigmaS == m.Steel.Fyd
	compressionYields := c.SigmaSc == m.Steel.Fyd || s.Asc == 0
	if guess > 0 && tensionYields && compressionYields {
		return c
	}
	imbalance := func(x float64) float64 { return m.imbalance(s, x) }
	return m.capacityAt(s, root(imbalance, guess, s.D))
}

// capacityAt takes moments about the tension steel with the neutral axis at x, in equilibrium or not.
func (m *Materials) capacityAt(s *Section, x float64) Capacity {
	sigmaS, sigmaSc := m.stresses(s, x)
	return Capacity{
		X:       x,
		MRd:     m.blockMoment(&s.Shape, s.D, x) + s.Asc*sigmaSc*(s.D-s.DPrime),
		SigmaS:  sigmaS,
		SigmaSc: sigmaSc,
	}
}

// Ductile reports whether the neutral axis is within the limit of 14.6.4.3.
func (m *Materials) Ductile(s *Section) bool {
	return m.imbalance(s, m.MaxXOverD*s.D) >= -slack
}

// imbalance is compression less tension with the neutral axis at x. It grows with x.
func (m *Materials) imbalance(s *Section, x float64) float64 {
	sigmaS, sigmaSc := m.stresses(s, x)
	return m.blockForce(&s.Shape, x) + s.Asc*sigmaSc - s.As*sigmaS
}

// curvature is the ultimate curvature: the steel limits it in domain 2, the concrete after.
func (m *Materials) curvature(d, x float64) float64 {
	if x*maxSteelStrain < m.EpsCU*(d-x) {
		return maxSteelStrain / (d - x)
	}
	return m.EpsCU / x
}

// stresses returns the tension in As and the compression in Asc.
func (m *Materials) stresses(s *Section, x float64) (sigmaS, sigmaSc float64) {
	k := m.curvature(s.D, x)
	return m.Steel.stress(k * (s.D - x)), m.Steel.stress(k * (x - s.DPrime))
}

// blockForce is the resultant of the rectangular stress block, which is λ x deep (17.2.2).
func (m *Materials) blockForce(s *Shape, x float64) float64 {
	y := m.Lambda * x
	if s.Hf == 0 {
		return m.SigmaCd * s.Bw * y
	}
	return m.SigmaCd * (s.Bw*y + s.Overhangs()*min(y, s.Hf))
}

// blockMoment is the moment of the stress block about the depth d.
func (m *Materials) blockMoment(s *Shape, d, x float64) float64 {
	y := m.Lambda * x
	if s.Hf == 0 {
		return m.SigmaCd * s.Bw * y * (d - y/2)
	}
	yf := min(y, s.Hf) // depth of the block in the overhangs
	return m.SigmaCd * (s.Bw*y*(d-y/2) + s.Overhangs()*yf*(d-yf/2))
}

// axisForForce inverts blockForce.
func (m *Materials) axisForForce(s *Shape, force float64) float64 {
	if s.Hf > 0 && force <= m.SigmaCd*s.Bf*s.Hf { // the flange alone takes it
		return force / (m.SigmaCd * s.Bf * m.Lambda)
	}
	return (force - m.SigmaCd*s.Overhangs()*s.Hf) / (m.SigmaCd * s.Bw * m.Lambda)
}

// root finds where an increasing force balance crosses zero in [0, end], by
// secant steps from a guess, kept inside the bracket found so far.
func root(f func(float64) float64, guess, end float64) float64 {
	const (
		closeEnough = 1e-8 * KN
		mostSteps   = 100
		secantSteps = 20  // then bisection, since a kink in f can stall the secant
		firstStep   = 0.1 // of x, to give the secant its second point
	)
	lo, hi := 0.0, end
	x := guess
	if !inside(x, lo, hi) {
		x = end / 8
	}
	var lastX, lastF float64
	for step := range mostSteps {
		fx := f(x)
		if math.Abs(fx) < closeEnough {
			break
		}
		if fx < 0 {
			lo = x
		} else {
			hi = x
		}
		next := x * (1 - math.Copysign(firstStep, fx))
		if step > 0 {
			next = x - fx*(x-lastX)/(fx-lastF)
		}
		if !inside(next, lo, hi) || step > secantSteps {
			next = (lo + hi) / 2
		}
		lastX, lastF = x, fx
		x = next
	}
	return x
}

// inside reports whether x lies strictly between lo and hi. NaN does not.
func inside(x, lo, hi float64) bool { return x > lo && x < hi }
