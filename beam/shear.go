package beam

import (
	"cmp"
	"math"
)

// ShearModel is a truss model of 17.4.2.
type ShearModel uint8

// The models. Model I fixes the struts at 45°.
const (
	ModelI ShearModel = iota
	ModelII
)

// Truss is a shear model with its angles.
type Truss struct {
	// VcFactor scales the concrete's share for an axial force; see AxialFactor. NewTruss sets 1.
	VcFactor float64

	model                        ShearModel
	cotTheta, cotAlpha, sinAlpha float64
}

// NewTruss takes the strut angle theta (30 to 45, and 45 under Model I) and the
// stirrup angle alpha (45 to 90), in degrees.
func NewTruss(model ShearModel, theta, alpha float64) (Truss, error) {
	flattest := 45.0
	if model == ModelII {
		flattest = 30
	}
	err := cmp.Or(
		within("model", float64(model), 0, float64(ModelII)),
		within("theta", theta, flattest, 45),
		within("alpha", alpha, 45, 90),
	)
	if err != nil {
		return Truss{}, err
	}
	// The usual angles are set exactly, since their sines and tangents would round.
	t := Truss{VcFactor: 1, model: model, cotTheta: 1, sinAlpha: 1}
	if theta != 45 {
		t.cotTheta = 1 / math.Tan(theta*math.Pi/180)
	}
	if alpha != 90 {
		t.sinAlpha = math.Sin(alpha * math.Pi / 180)
		t.cotAlpha = 1 / math.Tan(alpha*math.Pi/180)
	}
	return t, nil
}

// AxialFactor is the factor on Vc for a design axial force nsd, positive in
// compression, that acts with the moment md (17.4.2.2). A tension that lies
// inside the tension steel leaves no concrete compressed, and the factor is 0.
func (s *Section) AxialFactor(nsd, md float64) float64 {
	ic, yt := s.Gross()
	return s.axialFactor(nsd, md, ic, yt)
}

// HoggingAxialFactor is AxialFactor for a T whose flange is in tension. The moment is a magnitude.
func (s *Section) HoggingAxialFactor(nsd, md float64) float64 {
	ic, toSoffit := s.Gross()
	return s.axialFactor(nsd, md, ic, s.H-toSoffit)
}

// axialFactor takes the gross inertia, and the distance from the centroid to the tension face.
func (s *Section) axialFactor(nsd, md, ic, yt float64) float64 {
	const gammaF = 1.4 // M0 takes the force unfactored
	switch {
	case nsd > 0:
		m0 := nsd / gammaF / s.Area() * ic / yt // cancels the compression at the tension face
		return 1 + m0/max(md, m0)
	case nsd < 0 && md <= -nsd*(s.D-s.H+yt):
		return 0
	default:
		return 1
	}
}

// Shear is the design of a web for one shear force. Areas are per unit length.
type Shear struct {
	VSd             float64 // the design shear
	VRd2            float64 // the shear that crushes the struts
	Vc0, Vc         float64 // the concrete's share in simple bending, and the share that counts
	AswCalc, AswMin float64 // stirrups for the shear, and the code's least
	Shift           float64 // of the tension diagram, 17.4.2.2 c and 17.4.2.3 c
}

// Asw is the stirrup area to provide.
func (s Shear) Asw() float64 { return atLeast(s.AswCalc, s.AswMin) }

// MaxFywd is the most that the design stress of stirrups may be (17.4.2.2).
const MaxFywd = 435 * MPa

// Fywd is the design stress of stirrups (17.4.2.2).
func (m *Materials) Fywd() float64 { return atMost(m.StirrupSteel.Fyd, MaxFywd) }

// The coefficients of VRd2.
const (
	StrutFactorI  = 0.27 // Model I, 17.4.2.2 a
	StrutFactorII = 0.54 // Model II, 17.4.2.3 a
)

// VRd2 is the shear that crushes the struts of a web bw × d (17.4.2.2 a, 17.4.2.3 a).
func (m *Materials) VRd2(t *Truss, bw, d float64) float64 {
	strut := m.AlphaV2 * m.Fcd * bw * d
	if t.model == ModelI {
		return StrutFactorI * strut
	}
	// The divisor is 1/sin²θ.
	return StrutFactorII * strut * (t.cotAlpha + t.cotTheta) / (1 + t.cotTheta*t.cotTheta)
}

// Shear designs a web bw × d for the shear vsd (17.4.2). Whether vsd is within VRd2 is the caller's to check.
func (m *Materials) Shear(t *Truss, bw, d, vsd float64) (s Shear) {
	s.VSd = vsd
	s.VRd2 = m.VRd2(t, bw, d)
	s.Vc0 = m.vc0(bw, d)
	s.Vc = t.VcFactor * s.Vc0
	if t.model == ModelII && vsd > s.Vc0 {
		// The concrete's share falls in a straight line, to 0 at VRd2 (17.4.2.3 b).
		s.Vc *= max(0, (s.VRd2-vsd)/(s.VRd2-s.Vc0))
	}
	s.AswCalc = atLeast(vsd-s.Vc, 0) / m.vswPerArea(t, d)
	s.AswMin = m.aswMin(t, bw)
	s.Shift = d * t.shift(vsd, s.Vc)
	return s
}

// Vc0Factor is the coefficient of Vc0 (17.4.2.2 b).
const Vc0Factor = 0.6

// vc0 is the shear that the concrete takes in simple bending (17.4.2.2 b).
func (m *Materials) vc0(bw, d float64) float64 { return Vc0Factor * m.Fctd * bw * d }

// The coefficients of the least stirrups (17.4.1.1.1).
const (
	MinStirrupFactor = 0.2       // on fctm/fywk
	MaxFywk          = 500 * MPa // wire counts as CA-50, as it does in MaxFywd
)

// aswMin is the least area of stirrups per unit length (17.4.1.1.1).
func (m *Materials) aswMin(t *Truss, bw float64) float64 {
	return MinStirrupFactor * m.Fctm / atMost(m.StirrupSteel.Fyk, MaxFywk) * bw * t.sinAlpha
}

// VRd3 is the shear that a web bw × d resists with stirrups of asw, in cm²/cm: Vc + Vsw (17.4.2.1).
func (m *Materials) VRd3(t *Truss, bw, d, asw float64) float64 {
	s := m.Shear(t, bw, d, 0)
	vsw := asw * m.vswPerArea(t, d)
	if t.model == ModelI || s.Vc+vsw <= s.Vc0 {
		return s.Vc + vsw
	}
	// Vc depends on the shear itself: solve V = Vsw + k (VRd2 − V).
	k := s.Vc / (s.VRd2 - s.Vc0)
	return max(vsw, (vsw+k*s.VRd2)/(1+k))
}

// LeverArmFactor is z/d, the lever arm of the truss over the depth (17.4.2.2 b).
const LeverArmFactor = 0.9

// vswPerArea is the shear that stirrups take for each unit of their area per unit length (17.4.2.2 b).
func (m *Materials) vswPerArea(t *Truss, d float64) float64 {
	return LeverArmFactor * d * m.Fywd() * (t.cotAlpha + t.cotTheta) * t.sinAlpha
}

// shift is aℓ/d, by which the diagram of tension moves along the span (17.4.2.2 c, 17.4.2.3 c).
func (t *Truss) shift(vsd, vc float64) float64 {
	least := 0.5
	if t.cotAlpha > 1-slack { // stirrups at 45°
		least = 0.2
	}
	switch {
	case t.model == ModelII:
		return max(least, 0.5*(t.cotTheta-t.cotAlpha))
	case vsd <= vc:
		return 1
	default:
		return atMost(atLeast(vsd/(2*(vsd-vc))*(1+t.cotAlpha)-t.cotAlpha, least), 1)
	}
}
