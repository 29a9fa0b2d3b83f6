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
	if err := cmp.Or(
		within("model", float64(model), 0, float64(ModelII)),
		within("theta", theta, flattest, 45),
		within("alpha", alpha, 45, 90),
	); err != nil {
		return Truss{}, err
	}
	t := Truss{VcFactor: 1, model: model, cotTheta: 1, sinAlpha: 1}
	if theta != 45 {
		t.cotTheta = 1 / math.Tan(theta*math.Pi/180)
	}
	if alpha != 90 {
		t.sinAlpha, t.cotAlpha = math.Sin(alpha*math.Pi/180), 1/math.Tan(alpha*math.Pi/180)
	}
	return t, nil
}

// AxialFactor is the factor on Vc for a design axial force nsd, positive in
// compression, that acts with the moment md (17.4.2.2). A tension that lies
// inside the tension steel leaves no concrete compressed, and the factor is 0.
func (s *Section) AxialFactor(nsd, md float64) float64 {
	const gammaF = 1.4 // M0 takes the force unfactored
	ic, yt := s.Gross()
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
	VSd, VRd2       float64
	Vc0, Vc         float64
	AswCalc, AswMin float64
	Shift           float64 // of the tension diagram, 17.4.2.2 c and 17.4.2.3 c
}

// Asw is the stirrup area to provide.
func (s Shear) Asw() float64 { return max(s.AswCalc, s.AswMin) }

// Fywd is the design stress of stirrups (17.4.2.2).
func (m *Materials) Fywd() float64 { return min(m.StirrupSteel.Fyd, 435*MPa) }

// VRd2 is the shear that crushes the struts.
func (m *Materials) VRd2(t *Truss, bw, d float64) float64 {
	strut := m.AlphaV2 * m.Fcd * bw * d
	if t.model == ModelI {
		return 0.27 * strut
	}
	return 0.54 * strut * (t.cotAlpha + t.cotTheta) / (1 + t.cotTheta*t.cotTheta)
}

// Shear designs a web bw × d for vsd. Whether vsd is within VRd2 is the caller's to check.
func (m *Materials) Shear(t *Truss, bw, d, vsd float64) (s Shear) {
	s.VSd, s.VRd2, s.Vc0 = vsd, m.VRd2(t, bw, d), 0.6*m.Fctd*bw*d
	s.Vc = t.VcFactor * s.Vc0
	if t.model == ModelII && vsd > s.Vc0 {
		s.Vc *= max(0, (s.VRd2-vsd)/(s.VRd2-s.Vc0))
	}
	s.AswCalc = atLeast(vsd-s.Vc, 0) / m.vswPerArea(t, d)
	s.AswMin = 0.2 * m.Fctm / min(m.StirrupSteel.Fyk, 500*MPa) * bw * t.sinAlpha // 17.4.1.1.1
	s.Shift = d * t.shift(vsd, s.Vc)
	return s
}

// VRd3 is the shear that stirrups of area asw and the concrete resist together.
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

func (m *Materials) vswPerArea(t *Truss, d float64) float64 {
	return 0.9 * d * m.Fywd() * (t.cotAlpha + t.cotTheta) * t.sinAlpha
}

// shift is the shift over d.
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
		return min(1, max(least, vsd/(2*(vsd-vc))*(1+t.cotAlpha)-t.cotAlpha))
	}
}
