package beam_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// legsOneByOne starts at one corner, and puts each leg at the farthest bar that leaves none loose behind it.
// A leg holds two bars on each side at the most, and those within 20 Øt (18.2.4).
func legsOneByOne(bars int, spacing, stirrup float64) int {
	holds := func(leg, bar int) bool {
		apart := max(leg-bar, bar-leg)
		return apart <= 2 && float64(apart)*spacing <= 20*stirrup+exact
	}
	legs := 1
	for last := 0; last < bars-1; legs++ {
		loose := last
		for holds(last, loose) {
			loose++
		}
		last = loose
		for holds(last+1, loose) {
			last++
		}
	}
	return legs
}

func TestLegsThatHoldCompressionBars(t *testing.T) {
	const cover, bar = 3, 2.0
	for bw := 20.0; bw <= 90; bw++ {
		for _, stirrup := range []float64{0.5, 0.63, 1} {
			for across := 2; across <= 12; across++ {
				want := legsOneByOne(across, (bw-2*(cover+stirrup+bar/2))/float64(across-1), stirrup)
				for _, top := range []beam.Layers{
					{Bars: beam.Bars{Count: across, Diameter: bar}, PerLayer: 12},
					{Bars: beam.Bars{Count: across + 2, Diameter: bar}, PerLayer: across}, // only the outer layer counts
				} {
					limits := beam.NewStirrupLimits(bw, 100, cover, 0.1)
					limits.Hold(&top, stirrup)
					if got := max(2, limits.MinLegs); got != want {
						t.Fatalf("bw %g, Øt %g, %+v: %d legs, want %d", bw, stirrup, top, got, want)
					}
				}
			}
		}
	}
}

// The middle one of 3 Ø 25 in a 40 cm web is 15 cm from a corner. Ø 6.3 reaches 12.6 cm, and Ø 8 reaches 16.
func TestMiddleBarOutOfReachGetsALeg(t *testing.T) {
	top := beam.Layers{Bars: beam.Bars{Count: 3, Diameter: 2.5}, PerLayer: 6}
	for stirrup, want := range map[float64]int{0.63: 3, 0.8: 2} {
		limits := beam.NewStirrupLimits(40, 100, 3, 0.1)
		limits.Hold(&top, stirrup)
		if got, ok := limits.Arrange(stirrup, 4*beam.CM2PerM); !ok || got.Legs != want {
			t.Errorf("Ø %g: %+v, %v; want %d legs", stirrup, got, ok, want)
		}
	}
}

// A leg of 8 mm has 0.50265 cm², and the spacing is otherwise at most 30 cm.
func TestStirrupsThatMakeAMesh(t *testing.T) {
	for perMetre, want := range map[float64]float64{0: 30, 1: 30, 3: 50.26548 / 3} {
		limits := beam.NewStirrupLimits(40, 100, 3, 0.1)
		limits.FaceArea = perMetre * beam.CM2PerM
		near(t, "spacing", limits.WidestSpacing(0.8), want, sevenFigures)
	}
}

func TestSmoothStirrupsStopAt12mm(t *testing.T) {
	near(t, "18.3.3.2", beam.MaxSmoothStirrup, 1.2, exact)
}
