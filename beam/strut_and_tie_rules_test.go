package beam_test

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

func TestLoadsDivideWhereTheShearIsZero(t *testing.T) {
	for _, c := range []struct {
		name        string
		loads       []beam.Load
		left, right []beam.Part
	}{
		{
			name:  "uniform",
			loads: []beam.Load{{Value: 1, To: 400}},
			left:  []beam.Part{{Force: 200, Arm: 100}},
			right: []beam.Part{{Force: 200, Arm: 100}},
		},
		{
			name:  "two columns at one place, of which the left support takes 50 kN",
			loads: []beam.Load{beam.PointLoad(100, 300), beam.PointLoad(100, 300)},
			left:  []beam.Part{{Force: 50, Arm: 300, Column: true}},
			right: []beam.Part{{Force: 50, Arm: 100, Column: true}, {Force: 100, Arm: 100, Column: true}},
		},
	} {
		d := beam.Span{Length: 400}.Analyse(c.loads)
		left, right := d.SplitLoads(nil, nil)
		if !slices.Equal(left, c.left) || !slices.Equal(right, c.right) {
			t.Errorf("%s: %+v and %+v, want %+v and %+v", c.name, left, right, c.left, c.right)
		}
	}
}

func TestLongestArm(t *testing.T) {
	near(t, "0.2 (l + 2h)", beam.LongestArm(400, 250), 180, exact)
	near(t, "0.6 l", beam.LongestArm(400, 500), 240, exact)
}

// With r = a/z within [0.5, 2] and k = (2r − 1)/3, the thrust is F r (1 − k/2).
func TestStrutsFromSteepestToFlattest(t *testing.T) {
	for _, c := range []struct{ arm, slant, thrust float64 }{
		{20, 0.5, 300},
		{125, 1.25, 562.5},
		{210, 2, 600},
		{500, 2, 600},
	} {
		part := beam.Part{Force: 600, Arm: c.arm}
		near(t, "r", part.Slant(100), c.slant, exact)
		near(t, "H", part.Thrust(100), c.thrust, exact)
	}
}

func TestTrussOnlyAddsToTheSections(t *testing.T) {
	near(t, "truss asks more", beam.Blend(10, 18, 0.25), 12, exact)
	near(t, "truss asks less", beam.Blend(10, 6, 0.25), 10, 0)
}

// fcd3 = 0.72 × (1 − 28/250) × 2 kN/cm². With no thrust, the node is only a bearing.
func TestNodeOfASupportWithNoThrust(t *testing.T) {
	for _, reaction := range []float64{0, 0.5, 500} {
		near(t, "length", round().NodeLength(20, reaction, 0, 10), reaction/(20*1.27872), exact)
	}
	near(t, "uplift", round().NodeLength(20, -50, 0, 10), 0, 0)
}

// The mesh is 0.075 % of bw h on each face. The usual skin steel is 0.10 %, up to 5 cm²/m, and only above 60 cm.
func TestMeshOfADeepBeam(t *testing.T) {
	for _, c := range []struct {
		name                    string
		bw, h, d, area, spacing float64
	}{
		{"skin steel is more", 40, 200, 180, 8, 20},
		{"wide", 80, 200, 180, 12, 20},
		{"low", 20, 50, 45, 0.75, 15},
	} {
		s := beam.Section{Shape: beam.Shape{Bw: c.bw, H: c.h}, D: c.d}
		near(t, c.name+": area", s.DeepSkin().Area, c.area, exact)
		near(t, c.name+": spacing", s.DeepSkin().Spacing, c.spacing, exact)
	}
}

func TestCorbelTie(t *testing.T) {
	near(t, "F a/z", beam.CorbelTie(beam.Part{Force: 1000, Arm: 60}, 80), 750, exact)
	near(t, "at least F/2", beam.CorbelTie(beam.Part{Force: 1000, Arm: 20}, 80), 500, exact)
}

// Package study applies these. The values are those of docs/method.md.
func TestConstantsOfDeepBeamsAndCorbels(t *testing.T) {
	near(t, "least width, 13.2.2", beam.DeepLeastWidth, 15, exact)
	near(t, "spread of the tie in 2 m, 22.4.4.1", beam.DeepTieSpread*200, 30, exact)
	near(t, "γn, 22.2", beam.CorbelGammaN, 1.2, exact)
	near(t, "horizontal stirrups for a tie of 20 cm², 22.5", beam.CorbelHorizontalShare*20, 8, exact)
	near(t, "their depth for d = 90 cm, 22.5", beam.CorbelHorizontalDepth*90, 60, exact)
}
