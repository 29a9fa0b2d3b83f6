package serviceability_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// near allows for the rounding of a value that was worked to seven figures.
func near(t *testing.T, name string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-6*math.Abs(want)) {
		t.Errorf("%s = %.8g, want %.8g", name, got, want)
	}
}

// Table 11.2.
func TestShareOfLiveLoad(t *testing.T) {
	for _, c := range []struct {
		name       string
		occupancy  serviceability.Occupancy
		psi1, psi2 float64
	}{
		{"dwellings", serviceability.Residential, 0.4, 0.3},
		{"shops and offices", serviceability.Commercial, 0.6, 0.4},
		{"garages", serviceability.Garage, 0.7, 0.6},
	} {
		psi1, psi2 := c.occupancy.Psi()
		near(t, c.name+": ψ1", psi1, c.psi1)
		near(t, c.name+": ψ2", psi2, c.psi2)
	}
}

// Table 13.3: L/500 and 10 mm, where L is twice a cantilever, and 0.0017 rad until the amendment.
func TestMasonryLimits(t *testing.T) {
	near(t, "4 m", serviceability.MasonryDeflection(beam.Span{Length: 400}), 0.8)
	near(t, "8 m", serviceability.MasonryDeflection(beam.Span{Length: 800}), 1)
	near(t, "cantilever", serviceability.MasonryDeflection(beam.Span{Length: 150, Supports: beam.Cantilever}), 0.6)
	for edition, want := range map[beam.Edition]bool{beam.NBR2014: true, beam.NBR2023: true, beam.NBR2026: false} {
		limit, applies := serviceability.MasonryRotation(edition)
		if applies != want || applies && limit != 0.0017 {
			t.Errorf("edition %v: rotation limit %v, applies = %v", edition, limit, applies)
		}
	}
}

// 17.3.3.2, for Ø20 at 210 MPa in concrete with an fctm of 3 MPa: Ø/(12.5 η1) × σs/Es = 0.0016/2.25 mm.
func TestCrackWidth(t *testing.T) {
	bars := beam.Layers{Bars: beam.Bars{Count: 6, Diameter: 2}, Outer: 5, Centroid: 7, Inner: 9}
	near(t, "Acr, to 15 cm beyond the inner layer", serviceability.CrackArea(20, &bars), 20*24)

	m := beam.Materials{Concrete: beam.Concrete{Fctm: 3 * beam.MPa}, Steel: beam.Steel{Eta1: 2.25}}
	w1, w2 := serviceability.Cracking{Diameter: 2, SigmaS: 210 * beam.MPa, RhoR: 0.04}.Widths(&m)
	near(t, "w1", w1/beam.MM, 0.0016/2.25*210)
	near(t, "w2", w2/beam.MM, 0.0016/2.25*145)
	near(t, "αe", serviceability.CrackAlphaE, 15)
}
