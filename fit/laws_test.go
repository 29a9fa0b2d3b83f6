package fit

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// known are three laws in a span, a load and a width.
var known = Rule{
	{Constant: 8, Exponents: []float64{0.5, 0.5, -0.5}, Governs: study.SteelRatio},
	{Constant: 9.5, Exponents: []float64{0.8, 0.25, -0.25}, Governs: study.Deflection},
	{Constant: 1.6, Exponents: []float64{0, 1, -1}, Governs: study.ShearStrut},
}

// obeying are beams whose heights some laws give exactly.
func obeying(laws Rule) (beams []Beam) {
	for span := 2.0; span <= 12; span++ {
		for load := 200.0; load <= 6000; load += 400 {
			for width := 20.0; width <= 80; width += 20 {
				b := Beam{Values: []float64{span, load, width}}
				for _, l := range laws {
					e := l.Exponents
					h := l.Constant * math.Pow(span, e[0]) * math.Pow(load, e[1]) * math.Pow(width, e[2])
					if h > b.Height {
						b.Height, b.Governs = h, l.Governs
					}
				}
				beams = append(beams, b)
			}
		}
	}
	return beams
}

func mustFit(t *testing.T, beams []Beam) Rule {
	t.Helper()
	rule, err := Laws(t.Context(), beams)
	if err != nil {
		t.Fatal(err)
	}
	return rule
}

// requireLaws allows a constant to be off by a share of it, and an exponent by as much.
func requireLaws(t *testing.T, got, want Rule, slack float64) {
	t.Helper()
	near := func(a, b float64) bool { return math.Abs(a-b) <= slack+1e-12 }
	for _, w := range want {
		same := func(g Law) bool {
			return g.Governs == w.Governs && near(g.Constant/w.Constant, 1) &&
				slices.EqualFunc(g.Exponents, w.Exponents, near)
		}
		if len(got) != len(want) || !slices.ContainsFunc(got, same) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}

func TestKnownLawsAreFoundAndNoMore(t *testing.T) {
	for count := 1; count <= len(known); count++ {
		requireLaws(t, mustFit(t, obeying(known[:count])), known[:count], 0)
	}
}

func TestReassigningMendsWrongReasons(t *testing.T) {
	beams := obeying(known)
	for i := 0; i < len(beams); i += 5 {
		beams[i].Governs = known[i%len(known)].Governs
	}
	requireLaws(t, mustFit(t, beams), known, 0.01)
}

func TestHeightsInStepsKeepTheExponents(t *testing.T) {
	beams := obeying(known)
	for i := range beams {
		beams[i].Height = 5 * math.Round(beams[i].Height/5)
	}
	requireLaws(t, mustFit(t, beams), known, 0.03)
}

func TestIdleVariablesGetNoExponent(t *testing.T) {
	var beams []Beam
	for _, b := range obeying(known) {
		for _, idle := range []float64{1, 7} {
			const constant = 3
			collinear := b.Values[0] * b.Values[0] / b.Values[2]
			values := append(slices.Clone(b.Values), idle, constant, collinear)
			beams = append(beams, Beam{Values: values, Height: b.Height, Governs: b.Governs})
		}
	}
	want := slices.Clone(known)
	for i := range want {
		want[i].Exponents = append(slices.Clone(want[i].Exponents), 0, 0, 0)
	}
	requireLaws(t, mustFit(t, beams), want, 0)
}

func TestALawOfNoOneCheckIsMixed(t *testing.T) {
	beams := obeying(known[:1])
	for i := range beams {
		beams[i].Governs = known[i%len(known)].Governs
	}
	if rule := mustFit(t, beams); len(rule) != 1 || !rule[0].Mixed() {
		t.Errorf("got %v, want one mixed law", rule)
	}
}

func TestLawsRefuses(t *testing.T) {
	spoilt := func(b Beam) []Beam { return append(obeying(known), b) }
	for name, beams := range map[string][]Beam{
		"no beams":      nil,
		"too few":       obeying(known)[:Fewest(3)-1],
		"a zero":        spoilt(Beam{Values: []float64{1, 0, 1}, Height: 50}),
		"a NaN":         spoilt(Beam{Values: []float64{1, 1, 1}, Height: math.NaN()}),
		"a value short": spoilt(Beam{Values: []float64{1, 1}, Height: 50}),
	} {
		if rule, err := Laws(t.Context(), beams); err == nil {
			t.Errorf("%s: got %v", name, rule)
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Laws(ctx, obeying(known)); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func TestMeasure(t *testing.T) {
	var estimates []Estimate
	for sized, fitted := range map[float64]float64{50: 45, 60: 66, 200: 210, 100: 93} {
		estimates = append(estimates, Estimate{Beam: Beam{Height: sized}, Fitted: fitted})
	}
	want := Accuracy{
		Beams: 4, Within: 0.5, Mean: 7, Worst: 10,
		Shallow: 0.5, FarShallow: 0.25, MeanShallow: 6, WorstShallow: 7,
	}
	if got := Measure(estimates); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

// A wild beam would pull towards itself any rule that had seen it.
func TestCrossValidationHidesEachBeamFromItsRule(t *testing.T) {
	const wild = 900
	beams := []Beam{{Values: []float64{25}, Height: wild}}
	for x := 1.0; x < 15; x++ {
		beams = append(beams, Beam{Values: []float64{x}, Height: 40 * math.Sqrt(x)})
	}
	estimates, err := crossValidate(t.Context(), beams)
	if err != nil || len(estimates) != len(beams) {
		t.Fatalf("%d estimates of %d beams: %v", len(estimates), len(beams), err)
	}
	i := slices.IndexFunc(estimates, func(e Estimate) bool { return e.Height == wild })
	if got := estimates[i].Fitted; got != 40*5 {
		t.Errorf("got %v, want 200 from the other beams' law", got)
	}
}
