package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// In round concrete a web of 20 × 50 cm has αv2 fcd bw d = 1776 kN, and vertical
// stirrups at 45° struts take 0.9 d fywd = 1800 kN for each cm²/cm.
func TestModelI(t *testing.T) {
	m := round()
	truss := must(beam.NewTruss(beam.ModelI, 45, 90))
	vc := 600 * m.Fctd
	got := m.Shear(&truss, 20, 50, vc+180)
	near(t, "VRd2", got.VRd2, 0.27*1776, exact)
	near(t, "Vc", got.Vc, vc, exact)
	near(t, "Asw", got.Asw(), 0.1, exact)
	near(t, "VRd3", m.VRd3(&truss, 20, 50, 0.1), vc+180, exact)

	light := m.Shear(&truss, 20, 50, vc/2)
	near(t, "Asw for a shear under Vc", light.AswCalc, 0, 0)
	near(t, "least Asw", light.Asw(), 0.2*20*m.Fctm/50, exact)
}

// At θ = 30°, sin²θ cot θ = √3/4. Halfway from Vc0 to VRd2 the concrete keeps half its share.
func TestModelII(t *testing.T) {
	m := round()
	truss := must(beam.NewTruss(beam.ModelII, 30, 90))
	vc0 := 600 * m.Fctd
	vrd2 := 0.54 * 1776 * math.Sqrt(3) / 4
	perArea := 1800 * math.Sqrt(3)
	for _, c := range []struct{ vsd, vc float64 }{{(vc0 + vrd2) / 2, vc0 / 2}, {1.1 * vrd2, 0}} {
		asw := (c.vsd - c.vc) / perArea
		got := m.Shear(&truss, 20, 50, c.vsd)
		near(t, "VRd2", got.VRd2, vrd2, exact)
		near(t, "Vc", got.Vc, c.vc, exact)
		near(t, "Asw", got.AswCalc, asw, exact)
		near(t, "VRd3", m.VRd3(&truss, 20, 50, asw), c.vsd, exact)
		near(t, "VRd3 of a model a hundredth the size", m.VRd3(&truss, 0.2, 0.5, asw/100), c.vsd/1e4, exact)
	}
	near(t, "Vc under Vc0", m.Shear(&truss, 20, 50, vc0/2).Vc, vc0, exact)
	truss.VcFactor = 0
	near(t, "VRd3 of light stirrups alone", m.VRd3(&truss, 20, 50, 0.01), 0.01*perArea, exact)
}

func TestWireStirrupsCountAsCA50(t *testing.T) {
	m := must(beam.NewMaterials(beam.Specification{Fck: 28 * beam.MPa, StirrupSteel: beam.CA60}))
	truss := must(beam.NewTruss(beam.ModelI, 45, 60))
	near(t, "fywd", m.Fywd()/beam.MPa, 435, exact)
	near(t, "least Asw at 60°", m.Shear(&truss, 20, 50, 0).AswMin, 0.2*20*m.Fctm/50*math.Sqrt(3)/2, exact)
}

// 17.4.2.2 c and 17.4.2.3 c.
func TestShift(t *testing.T) {
	m := round()
	cot60 := 1 / math.Sqrt(3)
	for _, c := range []struct {
		name                            string
		model                           beam.ShearModel
		theta, alpha, overVc, wantOverD float64
	}{
		{"under Vc", beam.ModelI, 45, 90, 0.5, 1},
		{"never over d", beam.ModelI, 45, 90, 1.5, 1},
		{"vertical", beam.ModelI, 45, 90, 3, 0.75},
		{"at 60°", beam.ModelI, 45, 60, 3, 0.75 - 0.25*cot60},
		{"the least at 60°", beam.ModelI, 45, 60, 11, 0.5},
		{"the least at 45°", beam.ModelI, 45, 45, 11, 0.2},
		{"flat struts", beam.ModelII, 30, 90, 3, math.Sqrt(3) / 2},
		{"flat struts, at 45°", beam.ModelII, 30, 45, 3, (math.Sqrt(3) - 1) / 2},
		{"the least of Model II", beam.ModelII, 45, 45, 3, 0.2},
	} {
		truss := must(beam.NewTruss(c.model, c.theta, c.alpha))
		near(t, c.name, m.Shear(&truss, 20, 50, c.overVc*600*m.Fctd).Shift, 50*c.wantOverD, exact)
	}
}

// The steel of plain lies 20 cm from the centroid, and its kern 10 cm.
func TestSmallAxialForces(t *testing.T) {
	near(t, "none", plain().AxialFactor(0, 0), 1, 0)
	near(t, "compression", plain().AxialFactor(0.7, 10), 1.5, exact)
	near(t, "tension just inside the steel", plain().AxialFactor(-0.5, 9.9), 0, 0)
	near(t, "tension just outside it", plain().AxialFactor(-0.5, 10.1), 1, 0)
}

// 18.3.3.2, on each side of 0.20 and 0.67 VRd2.
func TestStirrupLimits(t *testing.T) {
	for _, c := range []struct{ d, ratio, spacing, legGap float64 }{
		{40, 0.20, 24, 40},
		{40, 0.21, 24, 24},
		{40, 0.67, 24, 24},
		{40, 0.68, 12, 24},
		{100, 0.20, 30, 80},
		{100, 0.68, 20, 35},
	} {
		got := beam.NewStirrupLimits(30, c.d, 3, c.ratio)
		near(t, "spacing", got.MaxSpacing, c.spacing, exact)
		near(t, "gap between legs", got.MaxLegGap, c.legGap, exact)
	}
	l := beam.NewStirrupLimits(30, 100, 3, 0.1)
	near(t, "thinnest", l.MinDiameter, 0.5, exact)
	near(t, "thickest", l.MaxDiameter, 3, exact)
	near(t, "closest", l.MinSpacing, 1, 0)
	near(t, "gap of three legs", l.LegGap(beam.Stirrups{Legs: 3, Diameter: 1}), 11.5, exact)
}

// 18.2.4 and 18.4.3: a quarter of the bar, at 12 Ø and 20 cm, holding bars up to 20 Øt away.
func TestStirrupsThatBraceBars(t *testing.T) {
	for _, c := range []struct{ bar, diameter, spacing float64 }{{1.25, 0.5, 15}, {3.2, 0.8, 20}} {
		l := beam.NewStirrupLimits(30, 100, 3, 0.1)
		l.Brace(c.bar)
		near(t, "thinnest", l.MinDiameter, c.diameter, exact)
		near(t, "spacing", l.MaxSpacing, c.spacing, exact)
	}
	near(t, "reach", beam.BracedReach, 20, 0)
}

// A leg of Ø10 has 0.785 cm². Spacings run from 7 to 30 cm, and legs are 10 to 35 cm apart.
func TestArrangeStirrups(t *testing.T) {
	for _, c := range []struct {
		name                 string
		width, diameter, asw float64
		given, legs          int
		spacing              float64
		ok                   bool
	}{
		{"the widest spacing", 31, 1, 0.01, 0, 2, 30, true},
		{"15.7 cm rounds down", 31, 1, 0.1, 0, 2, 15, true},
		{"the closest spacing", 31, 1, 0.22, 0, 2, 7, true},
		{"a third leg for the area", 31, 1, 0.23, 0, 3, 10, true},
		{"all the legs that fit", 31, 1, 0.44, 0, 4, 7, true},
		{"more than fits", 31, 1, 0.45, 0, 4, 7, false},
		{"no room for a fourth leg", 30.9, 1, 0.44, 0, 3, 7, false},
		{"a narrow web", 8, 1, 0.3, 0, 2, 7, false},
		{"two legs 35 cm apart", 36, 1, 0.01, 0, 2, 30, true},
		{"a third leg for the gap", 36.1, 1, 0.01, 0, 3, 30, true},
		{"legs that are given", 80, 1, 0.01, 2, 2, 30, true},
		{"too thin", 31, 0.42, 0.01, 0, 4, 7, false},
		{"too thick", 31, 1.6, 0.01, 0, 3, 7, false},
	} {
		l := beam.StirrupLimits{
			Width: c.width, MinDiameter: 0.5, MaxDiameter: 1.25,
			MinSpacing: 6.5, MaxSpacing: 30.5, MaxLegGap: 35, Legs: c.given,
		}
		got, ok := l.Arrange(c.diameter, c.asw)
		if ok != c.ok || got != (beam.Stirrups{Legs: c.legs, Diameter: c.diameter, Spacing: c.spacing}) {
			t.Errorf("%s: got %+v, %v", c.name, got, ok)
		}
	}
}

// 22.3.2 and 18.3.2.4.
func TestEndSupport(t *testing.T) {
	near(t, "fcd3", round().NodeStrength(), 0.72*0.888*2, exact)
	shear := beam.Shear{VSd: 200, Shift: 30}
	near(t, "tie, aℓ/d Vd", beam.TieForce(shear, 50, 0), 120, exact)
	near(t, "tie, with a moment over z = 45 cm", beam.TieForce(shear, 50, 900), 140, exact)
}

// 9.4.2.4 and 9.4.2.5. At C90 the bond would allow less than 25 Ø.
func TestLeastAnchorage(t *testing.T) {
	m := concrete(beam.NBR2023, 90)
	near(t, "25 Ø", m.AnchorageLength(beam.Anchor{Diameter: 2, Usage: 1}), 50, exact)
	near(t, "a hook under 3 Ø", m.AnchorageLength(beam.Anchor{Diameter: 2, Usage: 1, SideCover: 5.9}), 50, exact)
	near(t, "10 Ø", m.AnchorageLength(beam.Anchor{Diameter: 2, Usage: 0.1}), 20, exact)
	near(t, "10 cm", m.AnchorageLength(beam.Anchor{Diameter: 0.8, Usage: 0.1}), 10, exact)
}
