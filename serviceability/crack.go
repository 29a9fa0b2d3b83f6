package serviceability

import "github.com/transferbeam/transferbeam/beam"

// CrackAlphaE is the modular ratio for the steel stress in a crack (17.3.3.2).
const CrackAlphaE = 15

// CrackArea is Acr, the concrete around the tension bars.
func CrackArea(bw float64, bars *beam.Layers) float64 { return bw * (bars.Inner + 7.5*bars.Diameter) }

// Cracking is the state of the bars that cross a crack.
type Cracking struct {
	Diameter float64
	SigmaS   float64 // under the frequent combination
	RhoR     float64 // As/Acr
}

// Widths returns the two estimates of 17.3.3.2. The crack width wk is the smaller.
func (c Cracking) Widths(m *beam.Materials) (w1, w2 float64) {
	base := c.Diameter / (12.5 * m.Steel.Eta1) * c.SigmaS / beam.Es
	return base * 3 * c.SigmaS / m.Fctm, base * (4/c.RhoR + 45)
}
