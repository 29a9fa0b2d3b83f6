package serviceability_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// The rectangle has W0 = 12000 cm³. The T has its centroid 23.75 cm down, and Ic = 550833.33 cm⁴.
func TestCrackingMoment(t *testing.T) {
	near(t, "rectangle", serviceability.CrackingMoment(&beam.Shape{Bw: 20, H: 60}, 0.3), 1.5*0.3*12000)
	tee := beam.Shape{Bw: 20, H: 60, Bf: 60, Hf: 10}
	near(t, "T", serviceability.CrackingMoment(&tee, 0.3), 1.2*0.3*550833.33/36.25)
	near(t, "α of the narrowest T", serviceability.CrackingAlpha(&beam.Shape{Bw: 20, H: 60, Bf: 20.5, Hf: 10}), 1.2)
}

// Each case picks x, and takes the steel whose first moment about it balances the
// compression, with bw = 20, d = 50, d' = 5 and αe = 10.
func TestCrackedSection(t *testing.T) {
	for _, c := range []struct {
		name           string
		bf, hf, asc, x float64
		first, second  float64 // moments of all that is compressed, about the axis
	}{
		{"rectangle", 0, 0, 0, 20, 4000, 160000.0 / 3},
		{"compression bars", 0, 0, 5, 20, 4000 + 45*15, 160000.0/3 + 45*15*15},
		{"axis in the flange", 60, 10, 0, 8, 1920, 10240},
		{"axis in the web", 60, 10, 0, 20, 4000 + 400*15, 160000.0/3 + 10000.0/3 + 400*15*15},
		{"narrow overhangs", 20.5, 10, 0, 20, 4000 + 5*15, 160000.0/3 + 125.0/3 + 5*15*15},
	} {
		arm := 50 - c.x
		shape := beam.Shape{Bw: 20, H: 60, Bf: c.bf, Hf: c.hf}
		s := beam.Section{Shape: shape, D: 50, DPrime: 5, As: c.first / arm / 10, Asc: c.asc}
		inertia := c.second + c.first*arm
		got := serviceability.Crack(&s, 10)
		near(t, c.name+": x", got.X, c.x)
		near(t, c.name+": I", got.I, inertia)
		near(t, c.name+": σs", got.SteelStress(9000, 50), 10*9000*arm/inertia)
	}
}

// stiffness has E = 2, Ic = 800 and Mr = 1000.
func stiffness(cracked float64) *serviceability.Stiffness {
	return &serviceability.Stiffness{E: 2, Ic: 800, Mr: 1000, Cracked: serviceability.Cracked{I: cracked}}
}

func TestBranson(t *testing.T) {
	near(t, "no moment", stiffness(160).EI(0), 1600)
	near(t, "uncracked", stiffness(160).EI(999), 1600)
	near(t, "at 2 Mr, an eighth of Ic", stiffness(160).EI(2000), 2*(100+140))
	near(t, "never over Ic", stiffness(900).EI(2000), 1600)
}

// Each load puts a moment of 2000 on the main section, which then has EI = 480.
func TestRestrainedEndsLendTheirStiffness(t *testing.T) {
	span := stiffness(160)
	support := &serviceability.Stiffness{E: 2, Ic: 1000, Mr: 1e6} // uncracked, with EI = 2000
	for _, c := range []struct {
		name               string
		supports           beam.Supports
		fixity, load, want float64
	}{
		{"simple", beam.Simple, 1, 1.6, 480},
		{"cantilever", beam.Cantilever, 1, 0.4, 480},
		{"propped", beam.Propped, 1, 0.2 * 128 / 9, 0.85*480 + 0.15*2000},
		{"fixed", beam.Fixed, 1, 4.8, 0.7*480 + 0.3*2000},
		{"half fixed", beam.Fixed, 0.5, 2.4, 0.85*480 + 0.15*2000},
	} {
		d := beam.Span{Length: 100, Supports: c.supports, Fixity: c.fixity}.Analyse([]beam.Load{{Value: c.load, To: 100}})
		near(t, c.name, serviceability.BeamEI(&d, span, support), c.want)
	}
}

// G = 2400/2.4 (8.2.9), over five sixths of 1200 cm².
func TestShearStiffness(t *testing.T) {
	near(t, "G A", serviceability.ShearStiffness(&beam.Shape{Bw: 20, H: 60, Bf: 90, Hf: 10}, 2400), 1000*1000)
}

// A couple C in the middle of a simple span hogs its left half and sags its right one, by C/2 at most. With one
// stiffness the line is an S whose peaks are C l²/(72 √3). Where only the sagging half cracks, the span drops far more.
func TestStiffnessUnderACouple(t *testing.T) {
	const c, l = 4000, 100.0
	d := beam.Span{Length: l}.Analyse([]beam.Load{beam.CoupleLoad(c, l/2)})
	cracked, uncracked := stiffness(160), stiffness(800)
	near(t, "both faces alike", serviceability.BeamEI(&d, cracked, cracked), 480)

	// The right end turns by C l (2/480 − 1/1600)/24, and from there w = θ x − C x³/(6 l × 480).
	turn := c * l * (2.0/480 - 1.0/1600) / 24
	drop := 2.0 / 3 * turn * math.Sqrt(2*l*480*turn/c)
	near(t, "one face cracked", serviceability.BeamEI(&d, cracked, uncracked), c*l*l/(72*math.Sqrt(3))/drop)
	near(t, "no section for the hogging", serviceability.BeamEI(&d, cracked, &serviceability.Stiffness{}), 0)

	unbent := beam.Span{Length: l}.Analyse([]beam.Load{beam.PointLoad(-10, 0)})
	near(t, "no moment", serviceability.BeamEI(&unbent, cracked, cracked), 1600)
}
