//go:build !race

package study_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// The race detector makes sync.Pool drop items at random, hence the build tag.
func TestSizingAllocatesNothing(t *testing.T) {
	for _, settings := range []string{
		"span=7.8 floors=6",
		"span=7.8 floors=2 bw=50 objective=cost strict=true support_width=60",
		"span=7.8 floors=6 extra_steel=false",
		"span=7.8 floors=4 left_span=5 spare_steel=30 support_width=80",
		"span=7.8 floors=2 left_span=5 right_overhang=2 live_share=0.3",
		"span=6 floors=4 supports=fixed hf=12 masonry=true more_loads=300kN@1m",
		"span=6 floors=4 rules=published",
	} {
		s := parse(t, settings)
		var status study.Status
		allocations := testing.AllocsPerRun(200, func() {
			r, _ := study.Size(s)
			status = r.Status
		})
		if len(s.MoreLoads) > 0 {
			allocations-- // the result's own copy of them
		}
		if allocations != 0 || status != study.OK {
			t.Errorf("%s: %v allocations, status %q", settings, allocations, status)
		}
	}
}
