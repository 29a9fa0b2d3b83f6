package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// cage has its bars 4 cm inside each face.
func cage(bw, h float64) *beam.Cage {
	return &beam.Cage{Shape: beam.Shape{Bw: bw, H: h}, Cover: 3, Stirrup: 1, Aggregate: 1}
}

// 18.3.2.2: the largest of 2 cm, Ø and 1.2 dmax across, and of 2 cm, Ø and 0.5 dmax between layers.
func TestClearGaps(t *testing.T) {
	for _, c := range []struct {
		name                            string
		bar, aggregate, across, between float64
	}{
		{"2 cm", 1, 1, 2, 2},
		{"the bar", 2.5, 1, 2.5, 2.5},
		{"the aggregate", 1, 5, 6, 2.5},
	} {
		// A web that holds exactly three bars, and one that falls just short.
		for short, perLayer := range map[float64]int{0: 3, 0.01: 2} {
			room := cage(8+3*c.bar+2*c.across-short, 60)
			room.Aggregate = c.aggregate
			got := room.Lay(beam.Bars{Count: 4, Diameter: c.bar}, beam.Hangers()).Tension
			near(t, c.name+": bars a layer", float64(got.PerLayer), float64(perLayer), 0)
			near(t, c.name+": least width", got.LeastWidth, 8+2*c.bar+c.across, exact)
			near(t, c.name+": between layers", got.Inner-got.Outer-c.bar, c.between, exact)
		}
	}
}

// Three bars of 20 mm fit a layer of an 18 cm web, and layers lie at 5, 9 and 13 cm.
func TestLayers(t *testing.T) {
	for _, c := range []struct {
		count, layers   int
		centroid, inner float64
	}{
		{0, 0, 5, 5},
		{3, 1, 5, 5},
		{4, 2, 6, 9},
		{6, 2, 7, 9},
		{8, 3, 8.5, 13},
	} {
		got := cage(18, 60).Lay(beam.Bars{Count: c.count, Diameter: 2}, beam.Hangers()).Tension
		near(t, "layers", float64(got.Layers), float64(c.layers), 0)
		near(t, "centroid", got.Centroid, c.centroid, exact)
		near(t, "innermost layer", got.Inner, c.inner, exact)
		near(t, "area", got.Area(), math.Pi*float64(c.count), exact)
	}
	near(t, "the limit of 17.2.4.1", beam.MaxOffsetShare, 0.1, 0)
}

func TestOnlyTheTopLeavesRoomForTheVibrator(t *testing.T) {
	for hogging, want := range map[bool][2]float64{false: {14, 15.5}, true: {17, 12.5}} {
		c := cage(18, 60)
		c.VibratorGap, c.Hogging = 5, hogging
		l := c.Lay(beam.Bars{Count: 2, Diameter: 2}, beam.Hangers())
		near(t, "two bars of 20 mm", l.Tension.LeastWidth, want[0], exact)
		near(t, "two hangers of 12.5 mm", l.Compression.LeastWidth, want[1], exact)
	}
}

// Two layers of 20 mm end 10 cm from one face, one of 25 mm ends 6.5 cm from the other, and 2.5 cm must part them.
func TestLeastHeight(t *testing.T) {
	c := cage(18, 60)
	l := c.Lay(beam.Bars{Count: 4, Diameter: 2}, beam.Bars{Count: 2, Diameter: 2.5})
	near(t, "least height", c.LeastHeight(&l), 19, exact)
}

func TestBarsThatDoNotFitStillGiveASection(t *testing.T) {
	c := cage(10, 20)
	l := c.Lay(beam.Bars{Count: 40, Diameter: 2}, beam.Bars{Count: 40, Diameter: 2})
	var s beam.Section
	c.Section(&l, &s)
	near(t, "bars a layer", float64(l.Tension.PerLayer), 2, 0)
	near(t, "d", s.D, 2, exact)
	near(t, "d'", s.DPrime, 1.8, exact)
}

// 17.3.5.2.3: over 60 cm, 0.10 % of the web on each face up to 5 cm²/m, at d/3 and 20 cm.
func TestSkin(t *testing.T) {
	for _, c := range []struct{ bw, h, d, area, spacing float64 }{
		{20, 60, 54, 0, 0},
		{20, 61, 54, 1.22, 18},
		{80, 120, 110, 6, 20},
	} {
		s := beam.Section{Shape: beam.Shape{Bw: c.bw, H: c.h}, D: c.d}
		near(t, "area", s.Skin().Area, c.area, exact)
		near(t, "spacing", s.Skin().Spacing, c.spacing, exact)
	}
}

// Bars of 20 mm have 3.14 cm² each. With no moment, the area alone decides.
func TestReinforceMeetsTheLeastArea(t *testing.T) {
	for area, want := range map[float64]float64{0: 2, 3 * math.Pi: 3, 9.5: 4} {
		var l beam.Layout
		var s beam.Section
		round().Reinforce(cage(40, 60), &beam.Brief{MinAs: area, Diameter: 2}, &l, &s)
		near(t, "bars", float64(l.Tension.Count), want, 0)
	}
}

// With d = 5.05/0.45 cm, the axis at its limit lies just under the top bars. Six bars pull 754.0 kN
// against 734.9 kN of concrete, and each top bar, at 0.728 kN/cm², takes 2.29 kN of the difference.
func TestReinforceCountsBarelyStressedBars(t *testing.T) {
	var l beam.Layout
	var s beam.Section
	brief := beam.Brief{MinAs: 6 * math.Pi, Diameter: 2, CompressionSteel: true}
	round().Reinforce(cage(107, 5+5.05/0.45), &brief, &l, &s)
	near(t, "compression bars", float64(l.Compression.Count), 9, 0)
}
