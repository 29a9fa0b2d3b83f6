package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// The figures come from two other implementations of the method, for C35 and CA-50 under design loads.
func TestTrussReferenceCases(t *testing.T) {
	m, err := beam.NewMaterials(beam.Specification{Fck: 35 * beam.MPa})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		span, h, d, bw      float64
		columns             []beam.Load
		uniform             float64
		z, tie, cot, asw, t float64
		weight              float64
	}{
		{400, 220, 203.5, 40, []beam.Load{beam.PointLoad(4200, 150)}, 30.8, 168.0, 2378.1, 0.7712, 18.60, 43.74, 1},
		{
			600, 160, 148, 50, []beam.Load{beam.PointLoad(3000, 120), beam.PointLoad(2000, 400)}, 50,
			131.02, 3104.0, 0.8034, 30.13, 49.10, 0.9326,
		},
		{300, 140, 130, 40, []beam.Load{beam.PointLoad(2000, 40)}, 20, 116.0, 881.7, 0.5, 0, 28.48, 0.9955},
	} {
		loads := append([]beam.Load{{Value: c.uniform * beam.KNPerM, To: c.span}}, c.columns...)
		diagram := beam.Span{Length: c.span}.Analyse(loads)
		left, right := diagram.SplitLoads(nil, nil)
		md, _ := diagram.PeakSagging()
		section := beam.Section{Shape: beam.Shape{Bw: c.bw, H: c.h}, D: c.d, DPrime: 5}
		z := min(md/m.Chord(&section, md).Force, beam.LongestArm(c.span, c.h))

		var reaction, thrust, rightThrust, asw, near float64
		for _, p := range left {
			reaction += p.Force
			thrust += p.Thrust(z)
			asw += m.LiftingStirrups(p, z)
			if p.Column {
				near += p.Force * beam.Nearness(p.Arm/z)
			}
		}
		for _, p := range right {
			rightThrust += p.Thrust(z)
		}

		for name, pair := range map[string][2]float64{
			"z":      {z, c.z},
			"T":      {max(md/z, thrust, rightThrust), c.tie},
			"c":      {thrust / reaction, c.cot},
			"Asw":    {asw / beam.CM2PerM, c.asw},
			"t":      {m.NodeLength(c.bw, reaction, thrust, 2*(c.h-c.d)), c.t},
			"weight": {max(near/reaction, beam.Nearness(c.span/c.h)), c.weight},
		} {
			got, want := pair[0], pair[1]
			if !(math.Abs(got-want) <= 3e-4*want) {
				t.Errorf("span %v: %s = %g, want %g", c.span, name, got, want)
			}
		}
	}
}
