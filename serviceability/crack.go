package serviceability

import "github.com/transferbeam/transferbeam/beam"

// CrackAlphaE is the modular ratio for the steel stress in a crack (17.3.3.2).
const CrackAlphaE = 15

// CrackAreaReach is how far Acr reaches from the centre of a bar, in diameters (17.3.3.2).
const CrackAreaReach = 7.5

// CrackArea is Acr (17.3.3.2), the concrete around the tension
// bars: the web, from its face to beyond the innermost layer.
func CrackArea(bw float64, bars *beam.Layers) float64 {
	return bw * (bars.Inner + CrackAreaReach*bars.Diameter)
}

// Cracking is the state of the bars that cross a crack.
type Cracking struct {
	Diameter float64
	SigmaS   float64 // under the frequent combination
	RhoR     float64 // As/Acr
}

// The coefficients of the two estimates of the crack width (17.3.3.2):
//
//	w1 = Ø/(12.5 η1) × σs/Es × 3 σs/fctm
//	w2 = Ø/(12.5 η1) × σs/Es × (4/ρr + 45)
const (
	CrackBondFactor   = 12.5
	CrackStressFactor = 3
	CrackRatioFactor  = 4
	CrackRatioTerm    = 45
)

// Widths returns the two estimates, in cm (17.3.3.2). The crack width wk is the smaller.
func (c Cracking) Widths(m *beam.Materials) (w1, w2 float64) {
	base := c.Diameter / (CrackBondFactor * m.Steel.Eta1) * c.SigmaS / beam.Es
	w1 = base * CrackStressFactor * c.SigmaS / m.Fctm
	w2 = base * (CrackRatioFactor/c.RhoR + CrackRatioTerm)
	return w1, w2
}
