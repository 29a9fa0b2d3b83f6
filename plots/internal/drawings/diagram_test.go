package drawings

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

func TestTheDrawnDeflectionReachesThatOfEachBay(t *testing.T) {
	for _, settings := range []string{
		"span=7 floors=4 left_span=5 right_span=6",
		"span=6 load=100kN height=60",
		"span=6 load=100kN height=60 supports=cantilever",
	} {
		r := scenariotest.Sized(t, settings)
		whole := r.Whole()
		if len(whole.Bays) == 0 {
			t.Fatalf("%s: %v", settings, r.Status)
		}
		for _, bay := range whole.Bays {
			e := sample(whole, &quantity{rangeAt: (*study.Whole).Deflection}, stations(&bay, landmarks(r, whole)))
			reaches := func(o ordinate) bool {
				return math.Abs(o.x-bay.At) < 0.01 && math.Abs(o.value/bay.Deflection-1) < 0.01
			}
			if !slices.ContainsFunc(slices.Concat(e.least, e.most), reaches) {
				t.Errorf("%s: no curve passes through %v cm at %v cm", settings, bay.Deflection, bay.At)
			}
		}
	}
}

func TestEachChangeOfLoadingIsSampledOnBothSides(t *testing.T) {
	r := scenariotest.Sized(t, "span=8 load=1200kN position=0 column_length=150 more_loads=80kN@3.33m+5kN/m@4.11..5.77m")
	whole := r.Whole()
	places := stations(&whole.Bays[0], landmarks(r, whole))
	for _, change := range []float64{75, 333, 411, 577} {
		after, _ := slices.BinarySearch(places, change)
		if places[after] <= change || places[after]-places[after-1] > 0.001 {
			t.Errorf("%v cm is read at %v and %v", change, places[after-1], places[after])
		}
	}
}
