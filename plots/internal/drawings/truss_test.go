package drawings

import (
	"fmt"
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
)

// The forces written on the members must balance the column and the reactions, node by node.
func TestTheDrawnTrussCarriesItsLoad(t *testing.T) {
	const (
		span = 6 * beam.M
		load = 1400 * beam.KN
	)
	for _, at := range []float64{40, 100, 180, 250, 560} {
		r := scenariotest.Sized(t, fmt.Sprintf("span=6 load=1000kN self_weight=no height=140 position=%vcm", at))
		w := newWeb(r)
		upward := map[joint]float64{
			{x: 0}:               load * (span - at) / span,
			{x: span}:            load * at / span,
			{x: at, upper: true}: -load,
		}
		snap := func(j joint) joint { return joint{x: math.Round(1e6*j.x) / 1e6, upper: j.upper} }
		for _, m := range w.members {
			push := m.force * w.z / math.Hypot(m.to.x-m.from.x, w.z)
			if m.tension {
				push = -push
			}
			upward[snap(m.to)] += push
			upward[snap(m.from)] -= push
		}
		for node, force := range upward {
			if math.Abs(force) > 1e-6 {
				t.Errorf("with the column at %v cm, %+v is left with %v kN", at, node, force)
			}
		}
	}
}
