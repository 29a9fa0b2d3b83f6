package beam

import "math"

// Flexure is the steel that a design moment calls for, before the code's minimum.
type Flexure struct {
	X       float64 // depth of the neutral axis
	As, Asc float64
	SigmaSc float64 // stress of Asc, which does not always yield
	MLim    float64 // the most that the section takes without Asc
}

// Flexure designs the section for md (17.2.2), ignoring its As and Asc. Past the ductility
// limit it holds x there and adds compression steel. It reports false if that
// steel would lie at or below the neutral axis, where it cannot help. The 4 % cap
// is the caller's to check.
func (m *Materials) Flexure(s *Section, md float64) (Flexure, bool) {
	xLim := m.MaxXOverD * s.D
	f := Flexure{X: xLim, MLim: m.LimitMoment(s)}
	if md <= f.MLim {
		f.X = m.SingleAxis(s, md)
	}
	sigmaS, sigmaSc := m.stresses(s, f.X)
	tension := m.blockForce(&s.Shape, f.X)
	if md > f.MLim {
		if sigmaSc <= 0 {
			return f, false
		}
		couple := (md - f.MLim) / (s.D - s.DPrime) // the force of Asc, and of the As that balances it
		f.Asc = couple / sigmaSc
		f.SigmaSc = sigmaSc
		tension += couple
	}
	f.As = tension / sigmaS
	return f, true
}

// LimitMoment is the most that a section takes with no compression steel and x/d in its limit (14.6.4.3).
func (m *Materials) LimitMoment(s *Section) float64 {
	return m.blockMoment(&s.Shape, s.D, m.MaxXOverD*s.D)
}

// SingleAxis is the neutral axis that md needs with no compression steel,
// whatever the ductility limit. It is d/λ for a moment that no block can carry.
func (m *Materials) SingleAxis(s *Section, md float64) float64 {
	width := s.Bw
	if s.Hf > 0 {
		hf := min(s.Hf, s.D)
		flange := m.SigmaCd * hf * (s.D - hf/2) // per unit width
		if md <= flange*s.Bf {
			width = s.Bf
		} else {
			md -= flange * s.Overhangs()
		}
	}
	// The smaller root of md = σcd width y (d − y/2), with y = λ x.
	return (s.D - math.Sqrt(max(0, s.D*s.D-2*md/(m.SigmaCd*width)))) / m.Lambda
}

// The coefficients of the least tension steel (17.3.5.2.1).
const (
	MinMomentFactor = 0.8    // on W0 fctk,sup
	MinSteelRatio   = 0.0015 // of the gross area
)

// Minimum is the least tension steel of 17.3.5.2.1: it must meet both Md and As.
type Minimum struct {
	Md float64 // 0.8 W0 fctk,sup
	As float64 // 0.15 % of the gross area
	W0 float64 // the modulus of the gross section at its tension face
}

// Minimum returns the least moment and the least area for a shape (17.3.5.2.1).
func (m *Materials) Minimum(s *Shape) Minimum {
	ic, yt := s.Gross()
	return Minimum{
		Md: MinMomentFactor * ic / yt * m.FctkSup,
		As: MinSteelRatio * s.Area(),
		W0: ic / yt,
	}
}

// HoggingMinimum is Minimum for a T whose flange is in tension, which takes more to crack.
func (m *Materials) HoggingMinimum(s *Shape) Minimum {
	ic, yt := s.Gross()
	w0 := ic / (s.H - yt)
	return Minimum{Md: MinMomentFactor * w0 * m.FctkSup, As: MinSteelRatio * s.Area(), W0: w0}
}

// LeastFlangeSteel is the least steel across the joint of a web and its flange (18.3.7).
const LeastFlangeSteel = 1.5 * CM2PerM

// FlangeSteel is the steel, per unit length, across the joint of the web with a side of the flange. That side has
// its share of the compression with the neutral axis at x, and a 45° truss brings it that share of the shear flow.
// Side is the width of that side, and vsd the shear of the web (18.3.7).
func (m *Materials) FlangeSteel(s *Section, side, x, vsd float64) float64 {
	share := side / s.Bf
	if m.Lambda*x > s.Hf {
		share = m.SigmaCd * side * s.Hf / m.blockForce(&s.Shape, x)
	}
	flow := vsd / (LeverArmFactor * s.D)
	return max(share*flow/m.Fywd(), LeastFlangeSteel)
}

// MostMoment is an upper bound on MRd for any ductile section with As + Asc at
// most area, a depth of at most s.D and a d' of at least s.DPrime.
func (m *Materials) MostMoment(s *Section, area float64) float64 {
	x := m.MaxXOverD * s.D
	concrete := m.blockForce(&s.Shape, x)
	steel := area * m.Steel.Fyd
	if steel < concrete {
		return steel * s.D
	}
	// What the block does not balance splits evenly between the two faces.
	return m.blockMoment(&s.Shape, s.D, x) + (steel-concrete)/2*(s.D-s.DPrime)
}
