package beam_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// round is C28 with γs = 1.25, for working by hand: fcd = 2, σcd = 1.7 and fyd = 40 kN/cm².
func round() *beam.Materials {
	m := must(beam.NewMaterials(beam.Specification{Fck: 28 * beam.MPa, GammaS: 1.25}))
	return &m
}

// plain is 20 × 60 cm with d = 50 and d' = 5. In round concrete its block takes
// 27.2 x, and at the limit of x = 22.5 cm it takes 612 kN and 25092 kNcm.
func plain() *beam.Section {
	return &beam.Section{Shape: beam.Shape{Bw: 20, H: 60}, D: 50, DPrime: 5}
}

// Each case picks x and sums the forces. Design must find that steel from the
// moment, and analysis that moment from the steel, at any scale.
func TestFlexureAndCapacityByHand(t *testing.T) {
	for _, c := range []struct {
		name                   string
		bf, hf, x, as, asc, md float64
	}{
		{"rectangle", 0, 0, 20, 544.0 / 40, 0, 544 * 42},
		{"compression steel", 0, 0, 22.5, 812.0 / 40, 5, 25092 + 200*45},
		{"block just in the flange", 60, 10, 12.25, 999.6 / 40, 0, 999.6 * 45.1},
		{"block just in the web", 60, 10, 12.75, (346.8 + 680) / 40, 0, 346.8*44.9 + 680*45},
		{"block deep in the web", 60, 10, 20, (544.0 + 680) / 40, 0, 544*42 + 680*45},
	} {
		for _, k := range []float64{1, 0.1, 0.01} {
			shape := beam.Shape{Bw: 20 * k, H: 60 * k, Bf: c.bf * k, Hf: c.hf * k}
			s := &beam.Section{Shape: shape, D: 50 * k, DPrime: 5 * k, As: c.as * k * k, Asc: c.asc * k * k}
			md := c.md * k * k * k
			f, ok := round().Flexure(s, md)
			if !ok || !round().Ductile(s) {
				t.Errorf("%s: not designed, or not ductile", c.name)
			}
			near(t, c.name+": x", f.X, c.x*k, exact)
			near(t, c.name+": As", f.As, s.As, exact)
			near(t, c.name+": A's", f.Asc, s.Asc, exact)
			near(t, c.name+": MRd", round().Capacity(s).MRd, md, exact)
		}
	}
}

// The strains follow from x, with 10 ‰ in the steel or 3.5 ‰ in the concrete.
func TestCapacityWithSteelThatDoesNotYieldInCompression(t *testing.T) {
	for _, c := range []struct {
		name                            string
		x, dPrime, asc, sigmaS, sigmaSc float64
	}{
		{"domain 4", 40, 5, 0, 21 * 3.5 * 10 / 40, 40},
		{"top bars elastic, domain 3", 20, 10, 1, 40, 21 * 3.5 * 10 / 20},
		{"top bars elastic, domain 2", 10, 5, 1, 40, 21.0 * 10 * 5 / 40},
		{"top bars in tension", 4, 5, 2, 40, -21.0 * 10 * 1 / 46},
		{"top bars yielding in tension", 4, 20, 1, 40, -40},
	} {
		block, top := 27.2*c.x, c.asc*c.sigmaSc
		s := plain()
		s.DPrime = c.dPrime
		s.Asc = c.asc
		s.As = (block + top) / c.sigmaS
		got := round().Capacity(s)
		near(t, c.name+": x", got.X, c.x, exact)
		near(t, c.name+": σ's", got.SigmaSc, c.sigmaSc, 1e-8)
		want := block*(50-0.4*c.x) + top*(50-c.dPrime)
		if top < 0 { // the bottom bars alone, and the shallower block that balances them
			alone := s.As * c.sigmaS / 27.2
			want = s.As * c.sigmaS * (50 - 0.4*alone)
			near(t, c.name+": x without them", got.XAlone, alone, exact)
		}
		near(t, c.name+": MRd", got.MRd, want, exact)
	}
}

func TestCompressionSteelMustLieAboveTheAxis(t *testing.T) {
	for dPrime, want := range map[float64]bool{22.4: true, 22.5: false, 30: false} {
		s := plain()
		s.DPrime = dPrime
		if _, ok := round().Flexure(s, 30000); ok != want {
			t.Errorf("d' = %v: possible = %v", dPrime, ok)
		}
	}
	near(t, "the axis of a moment that no block carries", round().SingleAxis(plain(), 1e6), 50/0.8, exact)
}

// 17.3.5.2.1, with W0 = 12000 cm³ and Ac = 1200 cm².
func TestLeastSteel(t *testing.T) {
	m := round()
	least := m.Minimum(&plain().Shape)
	near(t, "Md", least.Md, 9600*m.FctkSup, exact)
	near(t, "As", least.As, 1.8, exact)
}

// Of 25.3 cm², 15.3 balance the block, and the other 10 make a couple of 200 kN.
func TestMostMoment(t *testing.T) {
	near(t, "with a couple", round().MostMoment(plain(), 25.3), 25092+200*45, exact)
	near(t, "with the whole depth for an arm", round().MostMoment(plain(), 10), 400*50, exact)
}

// For CA-50 up to C50, handbooks end the domains at x/d = 0.167, 0.259 and 0.628.
func TestDomains(t *testing.T) {
	m := concrete(beam.NBR2023, 25)
	for xOverD, want := range map[float64]beam.Domain{
		0.166: beam.Domain2a, 0.167: beam.Domain2b, 0.259: beam.Domain2b,
		0.260: beam.Domain3, 0.628: beam.Domain3, 0.629: beam.Domain4,
	} {
		if got := m.Domain(xOverD); got != want {
			t.Errorf("x/d = %v is in domain %v, want %v", xOverD, got, want)
		}
	}
}

// With x = d/11 the top fibre is at 1 ‰, where the parabola has 3/4 of its peak.
func TestStateInDomain2a(t *testing.T) {
	const x = 50.0 / 11
	got := round().State(plain(), x)
	near(t, "εc", got.EpsC, 0.001, exact)
	near(t, "As", got.As, 0.75*27.2*x/40, exact)
	near(t, "Md", got.Md, 0.75*27.2*x*(50-0.4*x), exact)
}

func TestLinearAsEndsAtTheDuctilityLimit(t *testing.T) {
	as, within := round().LinearAs(plain(), 25092)
	near(t, "As at the limit", as, 612.0/40, exact)
	none, beyond := round().LinearAs(plain(), 25100)
	if !within || beyond || none != 0 {
		t.Errorf("at the limit %v, beyond it %v with As = %v", within, beyond, none)
	}
}

// The section starts with 10 cm², which is 400 kN, and 612 kN brings x to its limit.
func TestStrengthening(t *testing.T) {
	s := plain()
	s.As = 10
	light, ok := round().Strengthen(s, beam.Addition{As: 3.6})
	near(t, "MRd with 544 kN", light.Final.MRd, 544*42, exact)
	if !ok || light.AscNeeded != 0 {
		t.Errorf("possible = %v, with %v cm² of new compression steel", ok, light.AscNeeded)
	}

	// At the limit, new bars stretch 3.5 × 27.5/22.5 ‰ less the 3 ‰ that they miss,
	// and shorten 3.5 × 17.5/22.5 ‰ less 1.5 ‰.
	const tension, compression = 21 * (3.5*27.5/22.5 - 3), 21 * (3.5*17.5/22.5 - 1.5)
	heavy, ok := round().Strengthen(s, beam.Addition{As: 312 / tension, X: 20, Curvature: 1e-4})
	near(t, "σ of the new bars", heavy.SigmaAdded, tension, exact)
	near(t, "new compression steel for 100 kN", heavy.AscNeeded, 100/compression, exact)
	near(t, "MRd", heavy.Final.MRd, 25092+100*45, exact)
	if !ok {
		t.Error("compression steel at 5 cm was refused")
	}

	for dPrime, want := range map[float64]bool{22.4: true, 30: false} {
		s.DPrime = dPrime
		if _, ok := round().Strengthen(s, beam.Addition{As: 10}); ok != want {
			t.Errorf("d' = %v: possible = %v", dPrime, ok)
		}
	}
}

// The web has 1200 cm² with its centre 30 cm down, and the overhangs 400 cm² at 5 cm.
func TestGrossT(t *testing.T) {
	tee := beam.Shape{Bw: 20, H: 60, Bf: 60, Hf: 10}
	ic, yt := tee.Gross()
	near(t, "area", tee.Area(), 1600, exact)
	near(t, "yt", yt, 60-23.75, exact)
	near(t, "Ic", ic, 360000+1200*6.25*6.25+10000.0/3+400*18.75*18.75, exact)
	_, yt = (&beam.Shape{Bw: 2, H: 6, Bf: 6, Hf: 1}).Gross()
	near(t, "yt of a model a tenth the size", yt, 3.625, exact)
}
