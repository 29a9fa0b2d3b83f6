package beam_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// unevenBeam has three spans and an overhang. Each has its own loads, and three stretches of their own stiffness.
// The stretches end at tenths of a bay.
func unevenBeam(random *rand.Rand) beam.Continuous {
	var c beam.Continuous
	for i := range 4 {
		bay := beam.Bay{Length: 300 + 600*random.Float64(), Overhang: i == 3}
		if bay.Overhang {
			bay.Length /= 3
		}
		bay.Loads = []beam.Load{
			{Value: 0.5 * random.Float64(), To: bay.Length},
			beam.PointLoad(500*random.Float64(), bay.Length*random.Float64()),
		}
		bay.Stretches.Breaks[0] = bay.Length * float64(1+random.IntN(3)) / 10
		bay.Stretches.Breaks[1] = bay.Length * float64(7+random.IntN(3)) / 10
		for j := range bay.Stretches.Flexibility {
			bay.Stretches.Flexibility[j] = (1 + 2*random.Float64()) * 1e-9
		}
		c.Bays = append(c.Bays, bay)
	}
	return c
}

// The curvature M/EI is summed in small steps along the whole beam, from the slope at its left end.
// That must give the line, and so bring it back to every support.
func TestLineIsTheIntegralOfItsCurvature(t *testing.T) {
	const steps = 2000
	random := rand.New(rand.NewPCG(6118, 2))
	for range 10 {
		c := unevenBeam(random)
		lines := c.Solve(nil)
		slope, _ := lines[0].At(0)
		var deflection float64
		for i, bay := range c.Bays {
			dx := bay.Length / steps
			for step := range steps {
				middle := (float64(step) + 0.5) * dx
				stretch := 0
				for _, end := range bay.Stretches.Breaks {
					if middle > end {
						stretch++
					}
				}
				turn := -lines[i].Moment(middle) * bay.Stretches.Flexibility[stretch] * dx
				deflection += (slope + turn/2) * dx
				slope += turn

				gotSlope, got := lines[i].At(middle + dx/2)
				if !(math.Abs(gotSlope-slope) < 1e-7 && math.Abs(got-deflection) < 1e-4) {
					t.Fatalf("bay %d at %g: %g rad and %g cm, want %g and %g", i, middle, gotSlope, got, slope, deflection)
				}
			}
			if !bay.Overhang && math.Abs(deflection) > 1e-4 {
				t.Fatalf("bay %d ends %g cm off its support", i, deflection)
			}
		}
	}
}

// scanForPeak is the largest deflection, down or up, of those at many places.
func scanForPeak(line, earlier *beam.Line) (peak float64) {
	const places = 2000
	for i := range places + 1 {
		x := line.Length * float64(i) / places
		_, deflection := line.At(x)
		if earlier != nil {
			_, before := earlier.At(x)
			deflection -= before
		}
		if math.Abs(deflection) > math.Abs(peak) {
			peak = deflection
		}
	}
	return peak
}

func TestPeakOfALineIsThatOfAScan(t *testing.T) {
	random := rand.New(rand.NewPCG(6118, 3))
	for range 50 {
		c := unevenBeam(random)
		lines := c.Solve(nil)
		for i := range c.Bays {
			c.Bays[i].Loads = c.Bays[i].Loads[:1]
		}
		withoutColumns := c.Solve(nil)
		for i := range lines {
			for _, earlier := range []*beam.Line{nil, &withoutColumns[i]} {
				peak, x := lines[i].Peak(earlier)
				near(t, "peak", peak, scanForPeak(&lines[i], earlier), 1e-5)
				_, there := lines[i].Beyond(earlier, x)
				near(t, "deflection at its place", there, peak, exact)
			}
		}
	}
}

// Each of two equal spans is a propped cantilever, whose line is q x (l³ − 3 l x² + 2 x³)/(48 EI) from the pin.
func TestRestiffeningGivesTheLinesOfANewSolution(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 200 {
		c := unevenBeam(random)
		lines := c.Solve(nil)
		var peaks []float64
		for i := range c.Bays {
			_, x := lines[i].Peak(nil)
			peaks = append(peaks, x)
			c.Bays[i].Stretches.Flexibility[random.IntN(3)] *= 0.99
		}

		c.Restiffen(lines)
		for i, fresh := range c.Solve(nil) {
			want := scanForPeak(&fresh, nil)
			if got, _ := lines[i].Peak(nil); math.Abs(got-want) > 1e-4*math.Abs(want) {
				t.Fatalf("bay %d deflects %v, and %v when solved anew", i, got, want)
			}
			got, x := lines[i].PeakNear(nil, peaks[i])
			if _, there := fresh.At(x); math.Abs(got-there) > 1e-4*math.Abs(want) || math.Abs(got) < 0.9*math.Abs(want) {
				t.Fatalf("bay %d has a peak of %v at %v, where it deflects %v of at most %v", i, got, x, there, want)
			}
		}
	}
}

func TestPeakOfTwoEqualSpans(t *testing.T) {
	for _, l := range []float64{1, 600} {
		bay := beam.Bay{Length: l, Loads: []beam.Load{{Value: 1, To: l}}}
		c := beam.Continuous{Bays: []beam.Bay{bay, bay}}
		x := l * (1 + math.Sqrt(33)) / 16
		for i, line := range c.Solve(nil) {
			peak, place := line.Peak(nil)
			near(t, "peak", peak, x*(l*l*l-3*l*x*x+2*x*x*x)/48, sevenFigures)
			near(t, "place", place, []float64{x, l - x}[i], 1e-3)
		}
	}
}

// End moments add (Ml − Mr)/l to the left reaction, and lift midspan by (Ml + Mr) l²/(16 EI).
func TestHeldSpan(t *testing.T) {
	d := beam.Span{Length: 6}.Analyse([]beam.Load{{Value: 10, To: 6}})
	d.Hold(50, 7) // the next replaces these
	d.Hold(24, 12)
	near(t, "left reaction", d.RLeft, 32, exact)
	near(t, "right reaction", d.RRight, 28, exact)
	near(t, "moment at midspan", d.Moment(3), 45-18, exact)
	near(t, "deflection at midspan", d.Deflection(3), 5*10*6*6*6*6/384.0-36*6*6/16.0, exact)
}

func TestPointsOfZeroMoment(t *testing.T) {
	uniform := beam.Load{Value: 1, To: 1}
	for _, c := range []struct {
		name                  string
		load                  beam.Load
		left, right, from, to float64 // the end moments, and the stretch that sags, on a span of 1
	}{
		{"simple", uniform, 0, 0, 0, 1},
		{"fixed at the left", uniform, 1.0 / 8, 0, 0.25, 1},
		{"fixed at the right", uniform, 0, 1.0 / 8, 0, 0.75},
		{"fixed at both", uniform, 1.0 / 12, 1.0 / 12, 0.5 - math.Sqrt(3)/6, 0.5 + math.Sqrt(3)/6},
		{"column, fixed at both", beam.PointLoad(1, 0.25), 9.0 / 64, 3.0 / 64, 1.0 / 6, 0.7},
		{"hogging all along", uniform, 0.3, 0.2, 0.6, 0.6}, // the shear is zero there
	} {
		for _, l := range []float64{1, 600} {
			load := beam.Load{Value: c.load.Value / l, From: c.load.From * l, To: c.load.To * l}
			if load.Point() {
				load.Value = c.load.Value
			}
			// A column right over a support bends nothing.
			d := beam.Span{Length: l}.Analyse([]beam.Load{load, beam.PointLoad(5, 0), beam.PointLoad(5, l)})
			d.Hold(c.left*l, c.right*l)
			from, to := d.Sagging()
			near(t, c.name+": from", from, c.from*l, 1e-5)
			near(t, c.name+": to", to, c.to*l, 1e-5)
		}
	}
}
