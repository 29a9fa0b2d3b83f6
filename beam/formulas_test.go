package beam_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

func concrete(edition beam.Edition, fck float64) *beam.Materials {
	m := must(beam.NewMaterials(beam.Specification{Edition: edition, Fck: fck * beam.MPa}))
	return &m
}

// The moduli are those of table 8.1, in whole GPa; the rest is worked by hand.
func TestMaterials(t *testing.T) {
	moduli := map[float64]float64{20: 21, 25: 24, 30: 27, 35: 29, 40: 32, 45: 34, 50: 37, 60: 40, 70: 42, 80: 45, 90: 47}
	for fck, gpa := range moduli {
		if got := concrete(beam.NBR2014, fck).Ecs / beam.MPa / 1000; math.Abs(got-gpa) > 0.51 {
			t.Errorf("C%v: Ecs = %.2f GPa, want %v", fck, got, gpa)
		}
	}
	old, current := concrete(beam.NBR2014, 80), concrete(beam.NBR2026, 80)
	near(t, "2014 ηc", old.EtaC, 1, 0)
	near(t, "ηc", current.EtaC, 0.7937, 1e-4)
	near(t, "2014 fctm", old.Fctm/beam.MPa, 4.8387, 1e-4)
	near(t, "λ", current.Lambda, 0.725, 1e-9)
	near(t, "αc", current.AlphaC, 0.7225, 1e-9)
	near(t, "εcu", current.EpsCU, 0.0026035, 1e-9)
	near(t, "fctm at C60", concrete(beam.NBR2023, 60).Fctm/beam.MPa, 4.3548, 1e-4)
	near(t, "x/d limit", current.MaxXOverD, 0.35, 0)
}

func TestBadInputIsAnError(t *testing.T) {
	_, weak := beam.NewMaterials(beam.Specification{Fck: 15 * beam.MPa})
	_, nan := beam.NewMaterials(beam.Specification{Fck: math.NaN()})
	_, flat := beam.NewTruss(beam.ModelI, 30, 90)
	for name, err := range map[string]error{
		"C15": weak, "NaN": nan, "theta under Model I": flat,
		"d over h":     (&beam.Section{Shape: beam.Shape{Bw: 20, H: 50}, D: 60}).Validate(),
		"load outside": beam.Span{Length: 500}.Validate([]beam.Load{beam.PointLoad(10, 600)}),
	} {
		if !errors.Is(err, beam.ErrRange) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestCompressionSteelThatDoesNotYield(t *testing.T) {
	m, s := concrete(beam.NBR2026, 25), &beam.Section{Shape: beam.Shape{Bw: 20, H: 40}, D: 32, DPrime: 8}
	f, ok := m.Flexure(s, 145.6*beam.KNm)
	near(t, "A's", f.Asc, 6.87, 0.002)
	if !ok || f.SigmaSc >= m.Steel.Fyd {
		t.Errorf("possible = %v, σ's = %v", ok, f.SigmaSc)
	}
	s.As, s.Asc = f.As, f.Asc
	near(t, "MRd of that steel", m.Capacity(s).MRd, 145.6*beam.KNm, 1e-6)
}

func TestPointLoadIsNotSpreadInTheDeflection(t *testing.T) {
	d := beam.Span{Length: 5 * beam.M}.Analyse([]beam.Load{beam.PointLoad(20, 250), {Value: 8 * beam.KNPerM, To: 500}})
	sag, _ := d.PeakDeflection()
	near(t, "deflection", sag/(656250*beam.KNm*beam.M)/beam.MM, 0.17857, 1e-4)
}

// Four bars of 20 mm take 4 × 2 + 3 × 2.28 = 14.84 cm: they fit inside the cover
// of a 22 cm web with a 5 mm stirrup, but not with a 10 mm one.
func TestStirrupTakesRoomFromTheBars(t *testing.T) {
	for stirrup, want := range map[float64]int{5: 4, 10: 3} {
		c := beam.Cage{Shape: beam.Shape{Bw: 22, H: 60}, Cover: 3, Stirrup: stirrup * beam.MM, Aggregate: 19 * beam.MM}
		if got := c.Lay(beam.Bars{Count: 4, Diameter: 2}, beam.Hangers()).Tension.PerLayer; got != want {
			t.Errorf("Ø%v: %d bars a layer, want %d", stirrup, got, want)
		}
	}
}

func TestClosedForms(t *testing.T) {
	const l = 600.0
	const p, w = 100.0, 0.5
	const a, b = 200.0, 400.0 // from p to each end
	point, uniform := []beam.Load{beam.PointLoad(p, a)}, []beam.Load{{Value: w, To: l}}
	for _, c := range []struct {
		name                  string
		supports              beam.Supports
		loads                 []beam.Load
		hogging, sagging, sag float64
	}{
		{"simple, point", beam.Simple, point, 0, p * a * b / l, p * a * math.Pow(l*l-a*a, 1.5) / (9 * math.Sqrt(3) * l)},
		{"fixed, point", beam.Fixed, point, p * a * b * b / (l * l), 2 * p * a * a * b * b / (l * l * l),
			2 * p * b * b * b * a * a / (3 * (3*b + a) * (3*b + a))},
		{"propped, uniform", beam.Propped, uniform, w * l * l / 8, 9 * w * l * l / 128,
			w * l * l * l * l * (39 + 55*math.Sqrt(33)) / 65536},
		{"cantilever, point", beam.Cantilever, point, p * a, 0, p * a * a * (3*l - a) / 6},
	} {
		d := beam.Span{Length: l, Supports: c.supports, Fixity: 1}.Analyse(c.loads)
		sagging, _ := d.PeakSagging()
		sag, _ := d.PeakDeflection()
		near(t, c.name+": hogging", d.PeakHogging(), c.hogging, 1e-9)
		near(t, c.name+": sagging", sagging, c.sagging, 1e-9)
		near(t, c.name+": deflection", sag, c.sag, 1e-9)
	}
}

func TestInclinedStirrupsAndAxialForce(t *testing.T) {
	m, shape := concrete(beam.NBR2014, 25), beam.Section{Shape: beam.Shape{Bw: 20, H: 60}, D: 55}
	vertical, inclined := must(beam.NewTruss(beam.ModelI, 45, 90)), must(beam.NewTruss(beam.ModelI, 45, 45))
	ratio := m.Shear(&inclined, 20, 55, 300).AswCalc / m.Shear(&vertical, 20, 55, 300).AswCalc
	near(t, "Asw at 45° over Asw at 90°", ratio, 1/math.Sqrt2, 1e-9)
	near(t, "M0 = Nk h/6", shape.AxialFactor(1.4*300, 12000), 1+300*10/12000.0, 1e-9)
	near(t, "the cap of 2", shape.AxialFactor(3000, 12000), 2, 0)
	near(t, "tension 20 cm from the centroid", shape.AxialFactor(-300, 6000), 0, 0)
	near(t, "tension with a compressed face", shape.AxialFactor(-300, 12000), 1, 0)
}

// For C25 and CA-50, handbooks give lb = 38 φ in good bond and 54 φ in poor.
func TestAnchorage(t *testing.T) {
	m := concrete(beam.NBR2014, 25)
	near(t, "good bond", m.AnchorageLength(beam.Anchor{Diameter: 2, Usage: 1}), 2*38, 0.01)
	near(t, "poor bond", m.AnchorageLength(beam.Anchor{Diameter: 2, Usage: 1, Top: true}), 2*54, 0.01)
	near(t, "hook", m.AnchorageLength(beam.Anchor{Diameter: 1, Usage: 1, SideCover: 3}), 0.7*38, 0.01)
	near(t, "least", m.AnchorageLength(beam.Anchor{Diameter: 2, Usage: 0.01}), 0.3*2*38, 0.01)
}

// oneAtATime counts bars with no shortcut, and reports whether it got to an end.
func oneAtATime(m *beam.Materials, c *beam.Cage, b *beam.Brief) (beam.Layout, bool) {
	tension, compression := beam.Bars{Count: 2, Diameter: b.Diameter}, beam.Hangers()
	for {
		var s beam.Section
		l := c.Lay(tension, compression)
		c.Section(&l, &s)
		switch {
		case c.LeastHeight(&l) > c.H || !m.Ductile(&s) && !b.CompressionSteel:
			return l, false
		case !m.Ductile(&s):
			compression = beam.Bars{Count: compression.Count + 1, Diameter: b.Diameter}
		case s.As < b.MinAs || m.Capacity(&s).MRd < b.Md:
			tension.Count++
		default:
			return l, true
		}
	}
}

// family bounds some random sections.
type family struct {
	widest, tallest         float64
	leastMoment, mostMoment float64 // over fcd bw h²
	bars                    [5]float64
}

func TestShortcutsGiveTheSameBars(t *testing.T) {
	compareShortcuts(t, family{
		widest: 90, tallest: 200, leastMoment: 0.005, mostMoment: 0.6, bars: [5]float64{1.25, 1.6, 2, 2.5, 3.2},
	})
	// The bound is at its tightest for thin bars, crowded near the ductility limit.
	compareShortcuts(t, family{
		widest: 35, tallest: 70, leastMoment: 0.1, mostMoment: 0.3, bars: [5]float64{1.25, 1.25, 1.6, 1.6, 2},
	})
}

func compareShortcuts(t *testing.T, f family) {
	t.Helper()
	random := rand.New(rand.NewPCG(6118, 1))
	between := func(lo, hi float64) float64 { return lo + (hi-lo)*random.Float64() }
	compared := 0
	for range 60000 {
		m := must(beam.NewMaterials(beam.Specification{Fck: between(2, 9), Steel: beam.Grade(random.IntN(2))}))
		thin := beam.Cage{
			Shape: beam.Shape{Bw: between(12, f.widest), H: between(20, f.tallest)},
			Cover: between(1.5, 6), Stirrup: 0.5,
			Aggregate: between(1, 2.5), VibratorGap: between(0, 6), Hogging: random.IntN(2) == 0,
		}
		if random.IntN(3) == 0 {
			thin.Bf, thin.Hf = thin.Bw+between(0, 150), between(4, 18)
		}
		c := thin
		c.Stirrup = between(0.5, 1.25)
		b := beam.Brief{
			Md: between(f.leastMoment, f.mostMoment) * m.Fcd * c.Bw * c.H * c.H, MinAs: m.Minimum(&c.Shape).As,
			Diameter: f.bars[random.IntN(5)], CompressionSteel: random.IntN(4) > 0,
		}
		want, ended := oneAtATime(&m, &c, &b)
		if !ended || want.Tension.Offset() > 0.15*c.H {
			continue
		}
		compared++
		fewest := m.FewestBars(&thin, &b, math.Inf(1))
		var got beam.Layout
		var s beam.Section
		b.From = fewest.Count
		m.Reinforce(&c, &b, &got, &s)
		if got != want {
			t.Fatalf("%+v, %+v:\n got %+v\nwant %+v", c, b, got, want)
		}
		if fewest.Offset > got.Tension.Offset()+1e-9 || fewest.D < s.D-1e-9 || fewest.Area > s.As+s.Asc+1e-9 {
			t.Fatalf("%+v is no bound on %+v", fewest, s)
		}
		widest := beam.Section{Shape: c.Shape, D: c.H - c.Cover, DPrime: c.Cover}
		if most := m.MostMoment(&widest, s.As+s.Asc); most < b.Md {
			t.Fatalf("MostMoment = %v, but %+v carries %v", most, s, b.Md)
		}
	}
	if compared < 10000 {
		t.Errorf("only %d layouts were compared", compared)
	}
}
