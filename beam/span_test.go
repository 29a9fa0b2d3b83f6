package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// 15.10: b ≥ L/50 and b ≥ 0.4 h, where L is twice a cantilever.
func TestLateralStability(t *testing.T) {
	near(t, "L/50", beam.Span{Length: 1500}.StableWidth(50), 30, exact)
	near(t, "0.4 h", beam.Span{Length: 500}.StableWidth(100), 40, exact)
	near(t, "cantilever", beam.Span{Length: 600, Supports: beam.Cantilever}.StableWidth(50), 24, exact)
}

// 22.4.1: a span of less than 2 h, or of less than 3 h if it is continuous.
func TestDeepBeams(t *testing.T) {
	tallest := map[beam.Supports]float64{beam.Simple: 300, beam.Propped: 200, beam.Fixed: 200, beam.Cantilever: 600}
	for supports, h := range tallest {
		span := beam.Span{Length: 600, Supports: supports}
		if span.Deep(h) || !span.Deep(h+1) {
			t.Errorf("%+v should turn deep just over %v cm", span, h)
		}
	}
}

// 14.6.2.4: the lesser of t/2 and 0.3 h.
func TestFaceDistance(t *testing.T) {
	near(t, "narrow support", beam.FaceDistance(20, 60), 10, exact)
	near(t, "wide support", beam.FaceDistance(80, 60), 18, exact)
}

// 14.6.2.2: 0.1 a to each side, with a = L, 0.75 L or 0.6 L.
func TestFlangeWidth(t *testing.T) {
	for supports, reach := range map[beam.Supports]float64{beam.Simple: 100, beam.Propped: 75, beam.Fixed: 60} {
		span := beam.Span{Length: 1000, Supports: supports}
		near(t, "wide slab", span.FlangeWidth(20, 500, 500), 20+2*reach, exact)
		near(t, "narrow slab", span.FlangeWidth(20, 30, 40), 90, exact)
	}
}

// Shear strain adds M/(G A), with the moment of the span as if it had no restraint.
func TestUniformLoad(t *testing.T) {
	for _, l := range []float64{600, 0.6} {
		const w = 0.5
		for _, c := range []struct {
			name                  string
			supports              beam.Supports
			fixity                float64
			left, hogging         float64 // over w L and w L²
			sagging, sag, byShear float64 // over w L², w L⁴ and w L²
		}{
			{"simple", beam.Simple, 1, 0.5, 0, 1.0 / 8, 5.0 / 384, 1.0 / 8},
			{"propped", beam.Propped, 1, 5.0 / 8, 1.0 / 8, 9.0 / 128, (39 + 55*math.Sqrt(33)) / 65536, 1.0 / 8},
			{"fixed", beam.Fixed, 1, 0.5, 1.0 / 12, 1.0 / 24, 1.0 / 384, 1.0 / 8},
			{"half fixed", beam.Fixed, 0.5, 0.5, 1.0 / 24, 1.0 / 12, 3.0 / 384, 1.0 / 8},
			{"cantilever", beam.Cantilever, 1, 1, 0.5, 0, 1.0 / 8, 0.5},
		} {
			d := beam.Span{Length: l, Supports: c.supports, Fixity: c.fixity}.Analyse([]beam.Load{{Value: w, To: l}})
			sagging, _ := d.PeakSagging()
			sag, _ := d.PeakDeflection()
			near(t, c.name+": shear", d.PeakShear(), c.left*w*l, exact)
			near(t, c.name+": hogging", d.PeakHogging(), c.hogging*w*l*l, exact)
			near(t, c.name+": sagging", 1+sagging, 1+c.sagging*w*l*l, exact)
			near(t, c.name+": deflection", sag, c.sag*w*math.Pow(l, 4), exact)
			near(t, c.name+": deflection by shear", d.PeakShearDeflection(), c.byShear*w*l*l, exact)
		}
	}
}

// A load at a from the nearer end of a fixed span deflects it by at most
// 2 P a² b³/(3 (3 b + a)²), and puts P b² (3 a + b)/L³ and P a b²/L² on that end.
func TestPointLoadNearEitherEnd(t *testing.T) {
	const l, p = 600.0, 100.0
	for _, at := range []float64{0.5, 30, 570, 599.5} {
		a, b := min(at, l-at), max(at, l-at)
		d := beam.Span{Length: l, Supports: beam.Fixed, Fixity: 1}.Analyse([]beam.Load{beam.PointLoad(p, at)})
		sag, _ := d.PeakDeflection()
		sagging, x := d.PeakSagging()
		near(t, "shear", d.PeakShear(), p*b*b*(3*a+b)/(l*l*l), exact)
		near(t, "hogging", d.PeakHogging(), p*a*b*b/(l*l), exact)
		near(t, "sagging", sagging, 2*p*a*a*b*b/(l*l*l), 1e-6)
		near(t, "its place", x, at, exact)
		near(t, "deflection", sag, 2*p*a*a*b*b*b/(3*(3*b+a)*(3*b+a)), 1e-6)
	}
}

// On a simple span, M = P b x/L up to the load, and the peak deflection lies √((L² − a²)/3) from the far end.
func TestPointLoadOnAUnitSpan(t *testing.T) {
	d := beam.Span{Length: 1}.Analyse([]beam.Load{beam.PointLoad(1, 0.2)})
	_, x := d.PeakDeflection()
	near(t, "moment before the load", d.Moment(0.1), 0.08, exact)
	near(t, "place of the peak", x, 1-math.Sqrt(0.32), 1e-5)
}

// A load over the left half has reactions of 3/8 and 1/8 w L, turns the ends by
// 9/384 and 7/384 w L³, and deflects the middle half as much as a full one.
func TestLoadOverHalfTheSpan(t *testing.T) {
	d := beam.Span{Length: 8}.Analyse([]beam.Load{{Value: 1, To: 4}})
	moment, x := d.PeakSagging()
	near(t, "right reaction", d.RRight, 1, exact)
	near(t, "peak moment", moment, 4.5, exact)
	near(t, "its place", x, 3, exact)
	near(t, "left rotation", d.Slope(0), 12, exact)
	near(t, "right rotation", d.Slope(8), -28.0/3, exact)
	near(t, "deflection at midspan", d.Deflection(4), 80.0/3, exact)
}

// 17.4.1.2.1, on 6 m with faces at 10 cm and d = 50 cm. The uniform load counts from
// 35 cm in. The column, 60 cm from a support, sends it 90 % and counts 60/100 of that.
func TestShearNearSupports(t *testing.T) {
	for _, k := range []float64{1, 0.001} {
		uniform := beam.Load{Value: 0.2 * k, To: 600}
		span := beam.Span{Length: 600}
		left := span.Analyse([]beam.Load{uniform, beam.PointLoad(100*k, 60)})
		right := span.Analyse([]beam.Load{uniform, beam.PointLoad(100*k, 540)})
		near(t, "left face", left.FaceShear(10), (58+90)*k, exact)
		near(t, "right face", right.FaceShear(10), (58+90)*k, exact)
		near(t, "left of a column on the left", left.ReducedShear(0, 60, 10, 50), (53+54)*k, exact)
		near(t, "right of it", left.ReducedShear(60, 600, 10, 50), (53+10)*k, exact)
		near(t, "right of a column on the right", right.ReducedShear(540, 600, 10, 50), (53+54)*k, exact)
		near(t, "left of it", right.ReducedShear(0, 540, 10, 50), (53+10)*k, exact)

		// At 120 cm the column is beyond 2 d, and its 80 % counts whole.
		left = span.Analyse([]beam.Load{beam.PointLoad(100*k, 120)})
		right = span.Analyse([]beam.Load{beam.PointLoad(100*k, 480)})
		near(t, "beyond 2 d on the left", left.ReducedShear(0, 120, 10, 50), 80*k, exact)
		near(t, "beyond 2 d on the right", right.ReducedShear(480, 600, 10, 50), 80*k, exact)

		span.Supports = beam.Cantilever
		root := span.Analyse([]beam.Load{uniform})
		near(t, "face of a cantilever", root.FaceShear(10), 118*k, exact)
	}

	// Faces at 40 cm of a 1 m span would reach past the middle, where the shear of the column is left.
	short := beam.Span{Length: 100}.Analyse([]beam.Load{{Value: 1, To: 100}, beam.PointLoad(100, 50)})
	near(t, "relief stops at midspan", short.ReducedShear(0, 100, 40, 25), 50, exact)
}
