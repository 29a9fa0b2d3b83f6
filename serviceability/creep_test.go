package serviceability_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// Table 17.1, by months. It prints two decimals.
func TestXi(t *testing.T) {
	table := map[float64]float64{
		0.5: 0.54, 1: 0.68, 2: 0.84, 3: 0.95, 4: 1.04, 5: 1.12, 10: 1.36, 20: 1.64, 40: 1.89,
	}
	for months, want := range table {
		if got := serviceability.Xi(30 * months); !(math.Abs(got-want) <= 0.006) {
			t.Errorf("ξ at %v months = %.4f, want %v", months, got, want)
		}
	}
	for _, months := range []float64{70, 71, 100, 600} {
		near(t, "ξ from 70 months on", serviceability.Xi(30*months), 2)
	}
}

// ρ' = 10/(20 × 50) = 1 %, so the divisor is 1.5.
func TestCompressionSteelRestrainsCreep(t *testing.T) {
	s := beam.Section{Shape: beam.Shape{Bw: 20, H: 60}, D: 50, Asc: 10}
	near(t, "αf", serviceability.AlphaF(&s, 1.2), 0.8)
}

// No printed example of Annex A was found. Each case gives its terms, worked apart
// from this package, so that φ = φa + φf∞ (βf(t) − βf(t0)) + φd can be followed.
func TestAnnexA(t *testing.T) {
	type annex = serviceability.AnnexA
	for _, c := range []struct {
		name                                  string
		annex                                 annex
		shape                                 beam.Shape
		fck                                   float64
		rapid, flow, betaF0, betaF, recovered float64
	}{
		{
			"hfic = 43.5 cm",
			annex{Humidity: 70, Slump: serviceability.Slump5To9, Cement: serviceability.CPII, LoadAge: 28, Age: 18250},
			beam.Shape{Bw: 40, H: 120}, 30, 0.1769594, 2.6931331, 0.4142154, 0.9909188, 0.3994523,
		},
		{
			"slow cement, C45, hfic = 14.6 cm",
			annex{Humidity: 40, Slump: serviceability.Slump0To4, Cement: serviceability.CPIII, LoadAge: 7, Age: 90},
			beam.Shape{Bw: 20, H: 50}, 45, 0.4258669, 3.7417571, 0.2000810, 0.5678595, 0.2692810,
		},
		{
			"fast cement, C50, a T with hfic = 27.8 cm",
			annex{Humidity: 80, Slump: serviceability.Slump10To15, Cement: serviceability.CPV, LoadAge: 14, Age: 365},
			beam.Shape{Bw: 20, H: 60, Bf: 100, Hf: 10}, 50, 0.3449064, 1.3555858, 0.4107754, 0.8485331, 0.3821906,
		},
		{
			"hfic = 288 cm, which βf takes as 160",
			annex{
				Humidity: 90, Slump: serviceability.Slump5To9, Cement: serviceability.CPIV, LoadAge: 60, Age: 1000,
				Edition: beam.NBR2023,
			},
			beam.Shape{Bw: 100, H: 200}, 60, 0.3200845, 0.6267847, 0.2986040, 0.6190593, 0.3801980,
		},
		{
			"hfic = 4.1 cm, which βf takes as 5",
			annex{Humidity: 40, Slump: serviceability.Slump5To9, Cement: serviceability.CPI, LoadAge: 28, Age: 100},
			beam.Shape{Bw: 8, H: 8}, 25, 0.1769594, 5.8354479, 0.5580870, 0.7510600, 0.3065421,
		},
	} {
		near(t, c.name, c.annex.Phi(&c.shape, c.fck*beam.MPa), c.rapid+c.flow*(c.betaF-c.betaF0)+c.recovered)
	}
}

// At 7 days, 1 − √(28/t) is −1, so β1 is exp(−s).
func TestMaturity(t *testing.T) {
	for _, c := range []struct {
		cement  serviceability.Cement
		fck     float64
		edition beam.Edition
		s       float64
	}{
		{serviceability.CPI, 30, beam.NBR2026, 0.25},
		{serviceability.CPII, 55, beam.NBR2026, 0.25},
		{serviceability.CPIII, 30, beam.NBR2026, 0.38},
		{serviceability.CPIV, 60, beam.NBR2023, 0.38},
		{serviceability.CPIV, 60, beam.NBR2026, 0.20},
		{serviceability.CPV, 30, beam.NBR2014, 0.20},
	} {
		fck := c.fck * beam.MPa
		near(t, "at 7 days", c.cement.Maturity(7, fck, c.edition), math.Exp(-c.s))
		near(t, "at 90 days", c.cement.Maturity(90, fck, c.edition), 1)
	}
}

// The rapid creep is 1.4 (1 − exp(−s)) at 28 days, and nothing else in φ depends on the edition.
func TestTheAmendmentHastensStrongConcreteInAnnexA(t *testing.T) {
	shape := beam.Shape{Bw: 40, H: 100}
	conditions := serviceability.AnnexA{Humidity: 70, Cement: serviceability.CPIII, LoadAge: 28, Age: 10000}
	amended := conditions.Phi(&shape, 60*beam.MPa)
	conditions.Edition = beam.NBR2023
	near(t, "fall of φ", conditions.Phi(&shape, 60*beam.MPa)-amended, 1.4*(math.Exp(-0.20)-math.Exp(-0.38)))
}
