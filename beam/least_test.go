package beam_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// Each case picks x and sums the forces. Where all the steel yields, the bound loses nothing.
func TestLeastTensionIsExactWhereTheSteelYields(t *testing.T) {
	for _, c := range []struct {
		name                string
		bf, hf, as, asc, md float64
	}{
		{"rectangle", 0, 0, 544.0 / 40, 0, 544 * 42},
		{"axis above d', at x = 2.5", 0, 0, 68.0 / 40, 0, 68 * 49},
		{"compression steel", 0, 0, 812.0 / 40, 5, 25092 + 200*45},
		{"block in the flange", 60, 10, 999.6 / 40, 0, 999.6 * 45.1},
		{"block in the web", 60, 10, (544.0 + 680) / 40, 0, 544*42 + 680*45},
	} {
		for _, k := range []float64{1, 0.01} { // at any scale
			shape := beam.Shape{Bw: 20 * k, H: 60 * k, Bf: c.bf * k, Hf: c.hf * k}
			s := &beam.Section{Shape: shape, D: 50 * k, DPrime: 5 * k, As: c.as * k * k, Asc: c.asc * k * k}
			near(t, c.name, round().LeastTension(s, 8*k, c.md*k*k*k), s.As, exact)
		}
	}
	flat := plain()
	flat.DPrime = flat.D
	near(t, "top steel as deep as the bottom", round().LeastTension(flat, 50, 1e4), 0, 0)
}

// Each random section resists its own MRd, so no range that holds it may be told to need more steel than it has.
func TestLeastTensionNeverExcludesASectionThatResists(t *testing.T) {
	random := rand.New(rand.NewPCG(6118, 4))
	between := func(lo, hi float64) float64 { return lo + (hi-lo)*random.Float64() }
	// sometimes is 1, which puts the section at the edge of its range, or else between 1 and a limit.
	sometimes := func(limit float64) float64 { return 1 + (limit-1)*max(0, between(-1, 1)) }
	for range 20000 {
		m := must(beam.NewMaterials(beam.Specification{Fck: between(2, 9), Steel: beam.Grade(random.IntN(2))}))
		s := beam.Section{Shape: beam.Shape{Bw: between(12, 90), H: between(30, 200)}, DPrime: between(3, 10)}
		if random.IntN(3) == 0 {
			s.Bf, s.Hf = s.Bw+between(0, 150), between(4, 18)
		}
		s.D = s.H * between(0.75, 0.9)
		s.As = s.Bw * s.H * 0.03 * math.Pow(10, between(-2, 0))
		s.Asc = s.Bw * s.H * 0.02 * math.Pow(10, between(-2, 0))
		md := m.Capacity(&s).MRd

		best := s
		best.D *= sometimes(1.2)
		best.DPrime *= sometimes(0.5)
		best.As *= sometimes(0)
		best.Asc *= sometimes(3)
		deepestTop := s.DPrime * sometimes(2)
		if least := m.LeastTension(&best, deepestTop, md); !(least <= s.As*(1+sevenFigures)) {
			t.Fatalf("%+v with top steel down to %g needs %g, but %+v resists", best, deepestTop, least, s)
		}
	}
}

// A search starts from no steel and asks again with each answer. The section has two hangers.
func TestLeastTensionComesCloseInThreeSteps(t *testing.T) {
	for _, as := range []float64{1.8, 3, 5, 10, 15} { // from the least steel, 0.15 %
		s := plain()
		s.As, s.Asc = as, beam.Hangers().Area()
		md := round().Capacity(s).MRd
		s.As = 0
		for range 3 {
			s.As = round().LeastTension(s, 6, md)
		}
		near(t, "bound", s.As, as, 0.1)
	}
}

// At x = 22.5 cm the block takes 612 kN, and steel at d' has a strain of 3.5 ‰ × (1 − d'/22.5).
func TestBalance(t *testing.T) {
	for dPrime, stress := range map[float64]float64{5: 40, 18: 21000 * 0.0007, 25: 0} {
		s := plain()
		s.DPrime = dPrime
		balance := round().Balance(s)
		near(t, "concrete", balance.Concrete, 612.0/40, exact)
		near(t, "top steel", balance.PerTop, stress/40, exact)
	}
}
