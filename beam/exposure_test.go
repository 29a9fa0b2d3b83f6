package beam_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// Class II asks for C25 and 30 mm. Only a stronger concrete may have 5 mm less (7.4.7).
func TestLeastCover(t *testing.T) {
	for fck, want := range map[float64]float64{20: 3, 25: 3, 30: 2.5, 90: 2.5} {
		near(t, "cover", beam.ExposureII.Durability().LeastCover(fck*beam.MPa), want, exact)
	}
}
