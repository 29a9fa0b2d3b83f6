package serviceability

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// Xi is the time function ξ of 17.3.2.1.2, at an age in days.
func Xi(age float64) float64 {
	months := age / 30
	if months > 70 {
		return 2
	}
	// 0.68 × 0.996^t × t^0.32, with one exponential for speed.
	// The fit overshoots 2 by a hair just before 70 months.
	return min(2, 0.68*math.Exp(months*math.Log(0.996)+0.32*math.Log(months)))
}

// CreepSteelFactor is the coefficient on ρ', the ratio of compression steel, in AlphaF (17.3.2.1.2).
const CreepSteelFactor = 50

// AlphaF is αf (17.3.2.1.2), the long-term deflection over the immediate one, less 1, for deltaXi = ξ(t) − ξ(t0).
func AlphaF(s *beam.Section, deltaXi float64) float64 {
	return deltaXi / (1 + CreepSteelFactor*s.Asc/(s.Bw*s.D))
}

// Cement is a type of Portland cement.
type Cement uint8

// The cements CP I to CP V.
const (
	CPI Cement = iota
	CPII
	CPIII
	CPIV
	CPV
)

// ageFactor turns a real age into a fictitious one, at 20 °C (A.2.4.1).
func (c Cement) ageFactor() float64 {
	switch c {
	case CPIII, CPIV:
		return 1
	case CPV:
		return 3
	default:
		return 2
	}
}

// slowness is s of 12.3.3. The 2026 amendment gives every concrete from C60 up that of CP V.
func (c Cement) slowness(fck float64, edition beam.Edition) float64 {
	switch {
	case c == CPV, edition == beam.NBR2026 && fck >= 60*beam.MPa:
		return 0.20
	case c == CPIII, c == CPIV:
		return 0.38
	default:
		return 0.25
	}
}

// MatureAge is the age, in days, at which concrete has its fck.
const MatureAge = 28

// Maturity is β1 of 12.3.3: fckj over fck at an age in days. It counts no gain after MatureAge.
func (c Cement) Maturity(age, fck float64, edition beam.Edition) float64 {
	return min(1, math.Exp(c.slowness(fck, edition)*(1-math.Sqrt(MatureAge/age))))
}

// Slump is a class of consistency.
type Slump uint8

// The classes of table A.1, in cm.
const (
	Slump0To4 Slump = iota
	Slump5To9
	Slump10To15
)

// AnnexA is the climate, mix and ages that the creep coefficient of Annex A depends on.
type AnnexA struct {
	Humidity     float64 // per cent
	Slump        Slump
	Cement       Cement
	LoadAge, Age float64 // t0 and t, in real days
	Edition      beam.Edition
}

// Phi is the creep coefficient φ(t, t0) of A.2.2.3, with the whole outline open to the air.
func (a AnnexA) Phi(s *beam.Shape, fck float64) float64 {
	ageFactor := a.Cement.ageFactor()
	t0, t := ageFactor*a.LoadAge, ageFactor*a.Age
	thickness := a.thickness(s)
	h := min(1.6, max(0.05, thickness/beam.M)) // the range of the fit of betaF
	flow := a.finalFlow(fck, thickness) * (betaF(t, h) - betaF(t0, h))
	return a.rapid(fck) + flow + delayed(t-t0)
}

// thickness is the fictitious thickness γ 2 Ac/u (A.2.4.2).
func (a AnnexA) thickness(s *beam.Shape) float64 {
	gamma := 1 + math.Exp(-7.8+0.1*a.Humidity)
	perimeter := 2 * (s.Bw + s.Overhangs() + s.H)
	return gamma * 2 * s.Area() / perimeter
}

// highStrength reports whether Annex A gives a class the coefficients of C50 to C90.
func highStrength(fck float64) bool { return fck >= 50*beam.MPa }

// rapid is φa, the creep of the first day under load (A.2.2.3).
func (a AnnexA) rapid(fck float64) float64 {
	factor := 0.8
	if highStrength(fck) {
		factor = 1.4
	}
	s := a.Cement.slowness(fck, a.Edition)
	matured := math.Exp(-s * math.Sqrt(MatureAge/a.LoadAge)) // fc(t0)/fc(∞), from β1 of 12.3.3
	return factor * (1 - matured)
}

// finalFlow is φf∞, the irreversible creep at the end of time (A.2.2.3).
func (a AnnexA) finalFlow(fck, thickness float64) float64 {
	consistency := 0.75 + 0.25*float64(a.Slump) // a quarter less or more than for 5 to 9 cm
	phi1c := consistency * (4.45 - 0.035*a.Humidity)
	flow := phi1c * (42 + thickness) / (20 + thickness) // times φ2c
	if highStrength(fck) {
		return 0.45 * flow
	}
	return flow
}

// delayed is φd∞ βd, the reversible creep after some fictitious days under load (A.2.2.3).
func delayed(days float64) float64 { return 0.4 * (days + 20) / (days + 70) }

// betaF is the course of flow at the fictitious age t, for a fictitious thickness h in metres (A.2.2.3).
func betaF(t, h float64) float64 {
	a := ((42*h-350)*h+588)*h + 113
	b := ((768*h-3060)*h+3234)*h - 23
	c := ((-200*h+13)*h+1090)*h + 183
	d := ((7579*h-31916)*h+35343)*h + 1931
	return (t*t + a*t + b) / (t*t + c*t + d)
}
