package beam_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// Tolerances, as shares of the value.
const (
	exact        = 1e-9 // for a closed form
	sevenFigures = 1e-6 // for a value worked on a calculator
)

func TestUnits(t *testing.T) {
	near(t, "1 m in mm", beam.M/beam.MM, 1000, exact)
	near(t, "1 tf", beam.TF, 10, 0)
	near(t, "1 MPa, a thousand kN/m²", beam.MPa, 1000.0/(100*100), exact)
	near(t, "1 kNm", beam.KNm, 100, 0)
	near(t, "1 cm²/m", beam.CM2PerM, 0.01, exact)
}

// The formulas of 8.2.5, 8.2.8, 8.2.10.1, 14.6.4.3 and 17.2.2, worked on each side of C40 and of C50.
func TestStrengthClasses(t *testing.T) {
	for _, c := range []struct {
		fck, lambda, alphaC, etaC float64
		epsC2, epsCU, n, xOverD   float64 // strains in ‰
		fctm, fctm2014, ecs       float64 // MPa
	}{
		{20, 0.8, 0.85, 1, 2, 3.5, 2, 0.45, 2.210419, 2.210419, 21287.37},
		{40, 0.8, 0.85, 1, 2, 3.5, 2, 0.45, 3.508821, 3.508821, 31875.76},
		{42, 0.8, 0.85, 0.983868, 2, 3.5, 2, 0.45, 3.624828, 3.624828, 32844.39},
		{50, 0.8, 0.85, 0.928318, 2, 3.5, 2, 0.45, 4.071626, 4.071626, 36628.13},
		{55, 0.7875, 0.82875, 0.899289, 2.199468, 3.125219, 1.751146, 0.35, 4.214294, 4.140419, 38092.93},
		{70, 0.75, 0.765, 0.829827, 2.415877, 2.656, 1.43744, 0.35, 4.610474, 4.586245, 42357.25},
		{90, 0.7, 0.68, 0.763143, 2.600497, 2.6, 1.4, 0.35, 5.044638, 5.064177, 46703.18},
	} {
		check := func(name string, got, want float64) {
			near(t, fmt.Sprintf("C%v: %s", c.fck, name), got, want, sevenFigures)
		}
		m := concrete(beam.NBR2023, c.fck)
		check("λ", m.Lambda, c.lambda)
		check("σcd", m.SigmaCd/beam.MPa, c.alphaC*c.etaC*c.fck/1.4)
		check("εc2", 1000*m.EpsC2, c.epsC2)
		check("εcu", 1000*m.EpsCU, c.epsCU)
		check("n", m.N, c.n)
		check("x/d", m.MaxXOverD, c.xOverD)
		check("fctm", m.Fctm/beam.MPa, c.fctm)
		check("fctm of 2014", concrete(beam.NBR2014, c.fck).Fctm/beam.MPa, c.fctm2014)
		check("fctk,sup", m.FctkSup/beam.MPa, 1.3*c.fctm)
		check("fctd", m.Fctd/beam.MPa, c.fctm/2)
		check("Ecs", m.Ecs/beam.MPa, c.ecs)
		check("αv2", m.AlphaV2, 1-0.004*c.fck)
	}
}

// At C25, Ecs = 0.8625 × 28000 αE MPa (8.2.8).
func TestAggregates(t *testing.T) {
	rocks := map[beam.Aggregate]float64{beam.Basalt: 1.2, beam.Granite: 1, beam.Limestone: 0.9, beam.Sandstone: 0.7}
	for rock, alphaE := range rocks {
		m := must(beam.NewMaterials(beam.Specification{Fck: 25 * beam.MPa, Aggregate: rock}))
		near(t, "Ecs", m.Ecs/beam.MPa, 24150*alphaE, exact)
	}
}

func TestGrades(t *testing.T) {
	for _, c := range []struct {
		grade     beam.Grade
		edition   beam.Edition
		fyk, eta1 float64
	}{
		{beam.CA25, beam.NBR2014, 250, 1},
		{beam.CA50, beam.NBR2023, 500, 2.25},
		{beam.CA60, beam.NBR2014, 600, 1.4},
		{beam.CA60, beam.NBR2023, 600, 1},
	} {
		m := must(beam.NewMaterials(beam.Specification{Edition: c.edition, Fck: 25 * beam.MPa, Steel: c.grade}))
		near(t, "fyd", m.Steel.Fyd/beam.MPa, c.fyk/1.15, exact)
		near(t, "η1", m.Steel.Eta1, c.eta1, 0)
	}
}

// Tables 7.1, 7.2 and 13.4, for a reinforced beam.
func TestExposureClasses(t *testing.T) {
	for _, c := range []struct {
		name              string
		class             beam.Exposure
		cover, crack, fck float64 // mm, mm and MPa
	}{
		{"I", beam.ExposureI, 25, 0.4, 20},
		{"II", beam.ExposureII, 30, 0.3, 25},
		{"III", beam.ExposureIII, 40, 0.3, 30},
		{"IV", beam.ExposureIV, 50, 0.2, 40},
	} {
		got := c.class.Durability()
		near(t, c.name+": cover", got.Cover/beam.MM, c.cover, exact)
		near(t, c.name+": crack limit", got.CrackLimit/beam.MM, c.crack, exact)
		near(t, c.name+": least fck", got.LeastFck/beam.MPa, c.fck, exact)
	}
}

// Each input is taken at both ends of its range, and refused a little beyond them.
func TestRanges(t *testing.T) {
	material := func(set func(*beam.Specification, float64)) func(float64) error {
		return func(v float64) error {
			s := beam.Specification{Fck: 3}
			set(&s, v)
			_, err := beam.NewMaterials(s)
			return err
		}
	}
	section := func(set func(*beam.Section, float64)) func(float64) error {
		return func(v float64) error {
			s := beam.Section{Shape: beam.Shape{Bw: 20, H: 60}, D: 1}
			set(&s, v)
			return s.Validate()
		}
	}
	truss := func(model beam.ShearModel, theta, alpha float64) error {
		_, err := beam.NewTruss(model, theta, alpha)
		return err
	}
	load := func(l beam.Load) error { return beam.Span{Length: 500}.Validate([]beam.Load{l}) }
	for _, c := range []struct {
		name   string
		lo, hi float64
		try    func(float64) error
	}{
		{"fck", 2, 9, material(func(s *beam.Specification, v float64) { s.Fck = v })},
		{"γc", 1, 3, material(func(s *beam.Specification, v float64) { s.GammaC = v })},
		{"γs", 1, 3, material(func(s *beam.Specification, v float64) { s.GammaS = v })},
		{"bw", 1, 1e4, section(func(s *beam.Section, v float64) { s.Bw = v })},
		{"h", 1, 1e4, section(func(s *beam.Section, v float64) { s.H = v })},
		{"hf", 0, 60, section(func(s *beam.Section, v float64) { s.Bf, s.Hf = 50, v })},
		{"bf", 20, 1e4, section(func(s *beam.Section, v float64) { s.Bf, s.Hf = v, 0.5 })},
		{"d", 1, 60, section(func(s *beam.Section, v float64) { s.D = v })},
		{"d'", 0, 49.5, section(func(s *beam.Section, v float64) { s.D, s.DPrime = 50, v })},
		{"As", 0, 1200, section(func(s *beam.Section, v float64) { s.As = v })},
		{"A's", 0, 1200, section(func(s *beam.Section, v float64) { s.Asc = v })},
		{"θ of Model I", 45, 45, func(v float64) error { return truss(beam.ModelI, v, 90) }},
		{"θ of Model II", 30, 45, func(v float64) error { return truss(beam.ModelII, v, 90) }},
		{"α", 45, 90, func(v float64) error { return truss(beam.ModelI, 45, v) }},
		{"span", 1, 1e5, func(v float64) error { return beam.Span{Length: v}.Validate(nil) }},
		{"fixity", 0, 1, func(v float64) error { return beam.Span{Length: 500, Fixity: v}.Validate(nil) }},
		{"load", -1e9, 1e9, func(v float64) error { return load(beam.PointLoad(v, 100)) }},
		{"couple", -1e9, 1e9, func(v float64) error { return load(beam.CoupleLoad(v, 100)) }},
		{"end of a couple", 100, 100, func(v float64) error { return load(beam.Load{From: 100, To: v, Kind: beam.Couple}) }},
		{"place of a load", 0, 500, func(v float64) error { return load(beam.PointLoad(1, v)) }},
		{"end of a load", 100, 500, func(v float64) error { return load(beam.Load{From: 100, To: v}) }},
	} {
		if err := errors.Join(c.try(c.lo), c.try(c.hi)); err != nil {
			t.Errorf("%s: %v", c.name, err)
		}
		for _, beyond := range []float64{c.lo - 0.001, c.hi + 0.001} {
			if err := c.try(beyond); !errors.Is(err, beam.ErrRange) {
				t.Errorf("%s = %v: got %v", c.name, beyond, err)
			}
		}
	}
}
