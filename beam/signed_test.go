package beam_test

import (
	"errors"
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// On 7 m, 300 kN up at 1 m and 500 kN down at 5 m leave reactions of −800/7 and 2200/7 kN.
func TestUpwardLoadHogsInsideASimpleSpan(t *testing.T) {
	d := beam.Span{Length: 700}.Analyse([]beam.Load{beam.PointLoad(-300, 100), beam.PointLoad(500, 500)})
	sagging, saggingAt := d.PeakSagging()
	hogging, hoggingAt := d.PeakHoggingAt()
	near(t, "left reaction", d.RLeft, -800.0/7, exact)
	near(t, "sagging", sagging/beam.KNm, 4400.0/7, exact)
	near(t, "its place", saggingAt, 500, exact)
	near(t, "hogging", hogging/beam.KNm, 800.0/7, exact)
	near(t, "its place", hoggingAt, 100, exact)
	near(t, "PeakHogging", d.PeakHogging(), hogging, exact)
	near(t, "shear", d.PeakShear(), 2200.0/7, exact)

	const zero = 100 + 400*800.0/5200
	from, to := d.Sagging()
	near(t, "sagging from", from, zero, exact)
	near(t, "sagging to", to, 700, exact)
	stretches := d.AppendStretches(nil)
	if len(stretches) != 2 {
		t.Fatalf("got %+v, want two stretches", stretches)
	}
	near(t, "end of the first stretch", stretches[0].To, zero, exact)
	near(t, "its peak", stretches[0].Peak, -hogging, exact)
}

// A couple C at a from the left and b from the right.
func TestCoupleHasItsClosedForms(t *testing.T) {
	const (
		c = 1000.0
		a = 150.0
		b = 450.0
		l = a + b
	)
	couple := []beam.Load{beam.CoupleLoad(c, a)}

	simple := beam.Span{Length: l}.Analyse(couple)
	near(t, "left reaction", simple.RLeft, -c/l, exact)
	near(t, "right reaction", simple.RRight, c/l, exact)
	near(t, "moment before", simple.MomentBefore(a), -c*a/l, exact)
	near(t, "moment at it", simple.Moment(a), -c*a/l, exact)
	near(t, "moment after", simple.MomentAfter(a), c*b/l, exact)
	near(t, "left rotation", simple.Slope(0), c*(3*b*b-l*l)/(6*l), exact)
	near(t, "deflection at it", simple.Deflection(a), c*a*b*(b-a)/(3*l), exact)
	near(t, "a constant shear deflects nothing", 1+simple.ShearDeflection(300)+simple.PeakShearDeflection(), 1, exact)

	fixed := beam.Span{Length: l, Supports: beam.Fixed, Fixity: 1}.Analyse(couple)
	near(t, "fixed, left moment", fixed.MLeft, c*b*(b-2*a)/(l*l), exact)
	near(t, "fixed, right moment", fixed.MRight, c*a*(2*b-a)/(l*l), exact)
	near(t, "fixed, left reaction", fixed.RLeft, -6*c*a*b/(l*l*l), exact)

	propped := beam.Span{Length: l, Supports: beam.Propped, Fixity: 1}.Analyse(couple)
	near(t, "propped, right reaction", propped.RRight, 3*c*a*(l+b)/(2*l*l*l), exact)

	for sign, leftward := range map[float64]bool{1: false, -1: true} {
		cantilever := beam.Span{Length: l, Supports: beam.Cantilever, Leftward: leftward}.Analyse(couple)
		tip, x := cantilever.GreatestDeflection()
		near(t, "cantilever, root", cantilever.MLeft, sign*c, exact)
		near(t, "cantilever, tip", tip, sign*c*a*(l-a/2), exact)
		near(t, "its place", x, l, exact)
	}
}

func TestSpanThatOnlyRises(t *testing.T) {
	d := beam.Span{Length: 8}.Analyse([]beam.Load{{Value: -1, To: 8}})
	down, _ := d.PeakDeflection()
	rise, x := d.GreatestDeflection()
	near(t, "downward", 1+down, 1, exact)
	near(t, "rise", rise, -5*math.Pow(8, 4)/384, exact)
	near(t, "its place", x, 4, exact)
}

// End moments of 3 hogging and 2.9 sagging bend a span into an S. With t = x/l, the line is
// t (1 − t) (5.9 t − 3.1) l²/6, which rises over more than half of the span and then drops.
func TestHeldSpanThatRisesAtMidspan(t *testing.T) {
	d := beam.Span{Length: 100}.Analyse(nil)
	d.Hold(3, -2.9)
	at := (9 + math.Sqrt(81-3*5.9*3.1)) / (3 * 5.9)
	down, _ := d.PeakDeflection()
	near(t, "drop", down, at*(1-at)*(5.9*at-3.1)*100*100/6, exact)

	// With more hogging, even the slope at midspan leads away from the drop.
	d = beam.Span{Length: 100}.Analyse([]beam.Load{beam.PointLoad(1, 95)})
	d.Hold(5, -1)
	var scanned float64
	for x := range 10000 {
		scanned = max(scanned, d.Deflection(float64(x)/100))
	}
	down, _ = d.PeakDeflection()
	near(t, "drop beyond a long rise", down, scanned, 1e-5)
}

// The span of TestShearNearSupports, whose left support takes 53 + 90 kN past the relieved uniform load.
func TestReliefUnderSignedLoads(t *testing.T) {
	with := func(more beam.Load) *beam.Diagram {
		d := beam.Span{Length: 600}.Analyse([]beam.Load{{Value: 0.2, To: 600}, beam.PointLoad(100, 60), more})
		return &d
	}
	far := with(beam.CoupleLoad(-6000, 300))
	near(t, "a couple far away keeps both reliefs", far.ReducedShear(0, 60, 10, 50), 53+54+10, exact)
	near(t, "and that at the face", far.FaceShear(10), 58+90+10, exact)
	near(t, "a couple on the column leaves none", with(beam.CoupleLoad(-6000, 60)).ReducedShear(0, 60, 10, 50), 160, exact)
	near(t, "nor does an upward force", with(beam.PointLoad(-60, 90)).ReducedShear(0, 60, 10, 50), 150-51, exact)

	// Opposite forces 1 m apart shear what lies between them five times as much as the supports.
	d := beam.Span{Length: 600}.Analyse([]beam.Load{beam.PointLoad(-60, 250), beam.PointLoad(60, 350)})
	near(t, "between the faces", d.FaceShear(10), 50, exact)
}

func TestOnlyDownwardForcesMakeATruss(t *testing.T) {
	for load, downward := range map[beam.Load]bool{
		beam.PointLoad(10, 100):  true,
		{To: 600}:                true,
		beam.PointLoad(-10, 100): false,
		{Value: -0.1, To: 600}:   false,
		beam.CoupleLoad(10, 100): false,
	} {
		loads := []beam.Load{beam.PointLoad(500, 300), load}
		d := beam.Span{Length: 600}.Analyse(loads)
		left, right := d.SplitLoads(nil, nil)
		if beam.Downward(loads) != downward || d.Downward() != downward || (len(left)+len(right) > 0) != downward {
			t.Errorf("%+v: Downward is %v, with parts %v and %v", load, d.Downward(), left, right)
		}
	}
}

func TestKindsOfLoad(t *testing.T) {
	if beam.CoupleLoad(10, 100).Point() || !beam.PointLoad(-10, 100).Point() {
		t.Error("Point must hold for a force of either sign, and never for a couple")
	}
	if err := (beam.Span{Length: 500}).Validate([]beam.Load{{Kind: beam.Couple + 1}}); !errors.Is(err, beam.ErrRange) {
		t.Errorf("an unknown kind gives %v", err)
	}
}

// Four equal waves of uniform load, down and up in turn, are four simple spans end to end.
func TestStretchesOfAWavyLoad(t *testing.T) {
	d := beam.Span{Length: 800}.Analyse([]beam.Load{
		{Value: 1, To: 200}, {Value: -1, From: 200, To: 400}, {Value: 1, From: 400, To: 600}, {Value: -1, From: 600, To: 800},
	})
	stretches := d.AppendStretches(nil)
	if len(stretches) != 4 {
		t.Fatalf("got %+v, want four stretches", stretches)
	}
	for i, s := range stretches {
		near(t, "end", s.To, 200*float64(i+1), exact)
		near(t, "peak", s.Peak, math.Pow(-1, float64(i))*200*200/8, exact)
		near(t, "its place", s.PeakAt, 100+200*float64(i), exact)
	}
	_, to := d.Sagging()
	near(t, "the last sagging ends", to, 600, exact)

	allocations := testing.AllocsPerRun(3, func() {
		stretches = d.AppendStretches(stretches[:0])
		d.Sagging()
		d.GreatestDeflection()
		d.ReducedShear(0, 800, 10, 50)
	})
	if allocations > 0 {
		t.Errorf("tracing allocates %v times", allocations)
	}
}

// However the stiffness is divided, one flexibility all along gives the line of the diagram.
func TestBendKeepsPartialFixityAndHeldEnds(t *testing.T) {
	loads := []beam.Load{beam.CoupleLoad(9000, 150), beam.PointLoad(-40, 400)}
	for _, supports := range []beam.Supports{beam.Propped, beam.Fixed} {
		d := beam.Span{Length: 600, Supports: supports, Fixity: 0.4}.Analyse(loads)
		held := d
		held.Hold(500, -700)
		for _, d := range []beam.Diagram{d, held} {
			line := d.Bend([]beam.Stretch{{To: 250, Flexibility: 2}, {From: 250, To: 600, Flexibility: 2}})
			_, deflection := line.At(300)
			near(t, "deflection", deflection, 2*d.Deflection(300), exact)
		}
	}
}
