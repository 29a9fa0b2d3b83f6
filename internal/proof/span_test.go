package proof

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// Tolerances, relative to the largest value of the same kind on the span.
const (
	endTolerance  = 1e-7 // rounding alone
	peakTolerance = 1e-4 // the peak may fall between two steps
)

// The integrator must be right before it judges anything: these are textbook values.
func TestIntegratorMatchesTextbook(t *testing.T) {
	uniform := []beam.Load{{Value: 1, To: 1}}
	middle := []beam.Load{{Value: 1, From: 0.5, To: 0.5}}
	for i, c := range []struct {
		supports              beam.Supports
		loads                 []beam.Load
		hogging, sagging, sag float64
	}{
		{beam.Simple, uniform, 0, 1.0 / 8, 5.0 / 384},
		{beam.Propped, middle, 3.0 / 16, 5.0 / 32, 1 / (48 * math.Sqrt(5))},
		{beam.Fixed, uniform, 1.0 / 12, 1.0 / 24, 1.0 / 384},
		{beam.Cantilever, uniform, 1.0 / 2, 0, 1.0 / 8},
	} {
		l := integrate(beam.Span{Length: 1, Supports: c.supports, Fixity: 1}, c.loads)
		moments := differs(l.hogging(), c.hogging, 1e-12) || differs(l.sagging, c.sagging, 1e-12)
		if moments || differs(l.sag, c.sag, peakTolerance*c.sag) {
			t.Errorf("case %d: got %+v, want %+v", i, l, c)
		}
	}
}

func TestAnalyseAgreesWithIntegration(t *testing.T) {
	point := func(at float64) beam.Load { return beam.Load{Value: 500, From: at, To: at} }
	loadings := map[string]func(d dice, length float64) []beam.Load{
		"point":   func(d dice, l float64) []beam.Load { return []beam.Load{point(d.between(0.01, 0.99) * l)} },
		"uniform": func(d dice, l float64) []beam.Load { return []beam.Load{{Value: d.between(0.1, 2), To: l}} },
		"partial": func(d dice, l float64) []beam.Load {
			from := d.between(0, 0.9*l)
			return []beam.Load{{Value: 1, From: from, To: d.between(from+0.02*l, l)}}
		},
		"on the ends": func(d dice, l float64) []beam.Load { return append(d.loads(l, 500), point(0), point(l)) },
		"mixed": func(d dice, l float64) []beam.Load {
			return append(append(d.loads(l, 500), d.loads(l, 500)...), beam.Load{Value: 0.1, To: l})
		},
	}
	for name, loading := range loadings {
		t.Run(name, func(t *testing.T) {
			var worst float64
			for _, supports := range []beam.Supports{beam.Simple, beam.Propped, beam.Fixed, beam.Cantilever} {
				for seed := range uint64(150) {
					d := newDice(seed)
					span := beam.Span{
						Length:   d.between(100, 2000),
						Supports: supports,
						Fixity:   pick(d, 0, 1, 1, d.Float64(), d.Float64()),
					}
					worst = max(worst, compareStatics(t, span, loading(d, span.Length)))
				}
			}
			t.Logf("worst relative difference %.2g", worst)
		})
	}
}

// compareStatics returns the worst relative difference.
func compareStatics(t *testing.T, span beam.Span, loads []beam.Load) (worst float64) {
	t.Helper()
	got := span.Analyse(loads)
	want := integrate(span, loads)
	sagging, _ := got.PeakSagging()
	sag, _ := got.PeakDeflection()
	moment := max(want.sagging, want.hogging())
	for _, c := range []struct {
		name                        string
		got, want, scale, tolerance float64
	}{
		{"left reaction", got.RLeft, want.start.shear, want.shear, endTolerance},
		{"right reaction", got.RRight, -want.end.shear, want.shear, endTolerance},
		{"left moment", got.MLeft, -want.start.moment, moment, endTolerance},
		{"right moment", got.MRight, -want.end.moment, moment, endTolerance},
		{"left rotation", got.Slope(0), want.start.slope, want.sag / span.Length, endTolerance},
		{"right rotation", got.Slope(span.Length), want.end.slope, want.sag / span.Length, endTolerance},
		{"peak shear", got.PeakShear(), want.shear, want.shear, endTolerance},
		{"peak hogging", got.PeakHogging(), want.hogging(), moment, endTolerance},
		{"peak sagging", sagging, want.sagging, moment, peakTolerance},
		{"peak deflection", sag, want.sag, want.sag, peakTolerance},
	} {
		if differs(c.got, c.want, c.tolerance*c.scale) {
			t.Errorf("%+v under %v: %s is %g, integration gives %g", span, loads, c.name, c.got, c.want)
		}
		worst = max(worst, math.Abs(c.got-c.want)/c.scale)
	}
	return worst
}
