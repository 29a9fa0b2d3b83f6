package study_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// A search keeps the materials that it has derived. These are more than it keeps, and each is asked for twice.
func TestEachBeamHasItsOwnMaterialsWhateverCameBefore(t *testing.T) {
	s := parse(t, "span=6 floors=2")
	for class := 21.0; class <= 60; class++ {
		for _, fck := range []float64{class, class - 1} {
			s.Fck = fck * beam.MPa
			want, err := beam.NewMaterials(s.Specification())
			if got := size(t, s).Working().Materials; err != nil || got != want {
				t.Fatalf("C%v has %+v, want %+v (%v)", fck, got, want, err)
			}
		}
	}
}
