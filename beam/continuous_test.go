package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// The figures here are in kN and m, as they were published. The analysis has no unit of its own.

// reactions adds up the ends of the spans at each support.
func reactions(lines []beam.Line) []float64 {
	sums := make([]float64, len(lines)+1)
	for i := range lines {
		sums[i] += lines[i].RLeft
		sums[i+1] += lines[i].RRight
	}
	return sums
}

func uniformBay(length, load, ei float64) beam.Bay {
	return beam.Bay{
		Length:    length,
		Loads:     []beam.Load{{Value: load, To: length}},
		Stretches: beam.Stretches{Breaks: [2]float64{0, length}, Flexibility: [3]float64{1 / ei, 1 / ei, 1 / ei}},
	}
}

// Source: the output of Ftool for beam V47, kept in the tests of luisggc/FConcrete.
func TestThreeSpansAgreeWithFtool(t *testing.T) {
	const ei, published = 49903.0515, 0.001
	c := beam.Continuous{
		Bays: []beam.Bay{uniformBay(1.13, 16.22, ei), uniformBay(4.7, 49.94, ei), uniformBay(6.05, 41.96, ei)},
	}
	lines := c.Solve(nil)
	for i, want := range []float64{-33.3591, 145.6895, 293.7328, 100.8414} {
		near(t, "reaction", reactions(lines)[i], want, published)
	}
	near(t, "second support", lines[1].MLeft, 48.0514, published)
	near(t, "third support", lines[1].MRight, 157.8301, published)
	sagging, _ := lines[2].PeakSagging()
	near(t, "sagging", sagging, 121.1744, published)
	deflection, _ := lines[2].Peak(nil)
	near(t, "deflection", deflection, 7.569817e-3, published)
}

// Source: the tests of luisggc/FConcrete.
func TestTwoSpansWithFixedEnds(t *testing.T) {
	const published = 0.001
	c := beam.Continuous{
		Bays:    []beam.Bay{{Length: 10, Loads: []beam.Load{beam.PointLoad(200, 7)}}, {Length: 5}},
		Springs: []float64{math.Inf(1), 0, math.Inf(1)},
	}
	lines := c.Solve(nil)
	for i, want := range []float64{57.9, 200.9, -58.8} {
		near(t, "reaction", reactions(lines)[i], want, published)
	}
	near(t, "at 0 m", lines[0].Moment(0), -175, published)
	near(t, "at 1 m", lines[0].Moment(1), -117.1, published)
	near(t, "at 8 m", lines[0].Moment(8), 88.2, published)
	near(t, "at 12 m", lines[1].Moment(2), -78.4, published)
	near(t, "at 15 m", lines[1].Moment(5), 98, published)
}

// Source: coursework on 14.6.6.1 c, published on Scribd (document 395353202).
// The beams are 20 cm wide, between columns of 20 × 20 cm that go on above.
func TestEndMomentsBetweenColumns(t *testing.T) {
	const published = 0.005
	spring := 2 * beam.ColumnSpring(0.2, 0.2, 3.09)
	for _, c := range []struct{ load, span, h, moment float64 }{
		{load: 15.42, span: 5.98, h: 0.6, moment: 10.21},
		{load: 15.42, span: 3.98, h: 0.6, moment: 3.25},
		{load: 23.09, span: 4, h: 0.4, moment: 12.05},
	} {
		inertia := 0.2 * c.h * c.h * c.h / 12
		frame := beam.Continuous{Bays: []beam.Bay{uniformBay(c.span, c.load, inertia)}, Springs: []float64{spring, spring}}
		near(t, "solved", frame.Solve(nil)[0].MLeft, c.moment, published)
		fixed := c.load * c.span * c.span / 12
		near(t, "by the fixity", beam.SpringFixity(spring, inertia, c.span)*fixed, c.moment, published)
	}
}

// Source: the tests of Felogamer808/magicing, for the reactions. The tip drops P c² (l + c)/(3 EI).
func TestOverhangOnEitherSide(t *testing.T) {
	const (
		load      = 1485
		l         = 1.24
		c         = 0.33
		published = 0.001
	)
	span := beam.Bay{Length: l}
	overhang := beam.Bay{Length: c, Overhang: true, Loads: []beam.Load{beam.PointLoad(load, c)}}
	right := (&beam.Continuous{Bays: []beam.Bay{span, overhang}}).Solve(nil)
	left := (&beam.Continuous{Bays: []beam.Bay{overhang, span}}).Solve(nil)

	near(t, "far support, on the left", right[0].RLeft, -395.2, published)
	near(t, "far support, on the right", left[1].RRight, -395.2, published)
	near(t, "near support, on the right", right[0].RRight+right[1].RLeft, 1880.2, published)
	near(t, "near support, on the left", left[1].RLeft+left[0].RLeft, 1880.2, published)
	for _, line := range []beam.Line{right[1], left[0]} {
		tip, x := line.Peak(nil)
		near(t, "tip", tip, load*c*c*(l+c)/3, exact)
		near(t, "its place", x, c, exact)
	}
	rise, x := right[0].Peak(nil)
	near(t, "the span rises", rise, -load*c*l*l/(9*math.Sqrt(3)), 1e-5)
	near(t, "most at l/√3", x, l/math.Sqrt(3), 1e-3)
}

// By virtual work, with the middle half twice as flexible: 2 ∫ M m/EI = P l³ (1/8 + 2 × 7/8)/48.
func TestStretchesOfTheirOwnStiffness(t *testing.T) {
	const load, l = 100, 8.0
	c := beam.Continuous{Bays: []beam.Bay{{
		Length:    l,
		Loads:     []beam.Load{beam.PointLoad(load, l/2)},
		Stretches: beam.Stretches{Breaks: [2]float64{l / 4, 3 * l / 4}, Flexibility: [3]float64{1, 2, 1}},
	}}}
	_, deflection := c.Solve(nil)[0].At(l / 2)
	near(t, "midspan", deflection, load*l*l*l*(1.0/8+2*7.0/8)/48, exact)
}
