package scenarios

import (
	"math"
	"testing"
)

func TestTheQuickRangesAllowNothingThatTheTableRefuses(t *testing.T) {
	refused := 0
	for _, p := range table() {
		m, isMeasure := p.kind.(*measure)
		if !isMeasure {
			continue
		}
		const beyond = 1e-6
		for _, value := range []float64{m.Min - beyond, m.Min, m.Max, m.Max + beyond, 0, math.NaN(), math.Inf(1)} {
			s := New(NBR2026)
			*m.field(s) = value * m.Units[0].Scale
			got, want := allowedValues().hold(s), m.valid(s)
			if got != want {
				t.Errorf("%s = %v is allowed: %v, but by the table %v", p.name, value, got, want)
			}
			if !want {
				refused++
			}
		}
	}
	if refused < len(table()) {
		t.Errorf("only %d values were refused", refused)
	}
}
