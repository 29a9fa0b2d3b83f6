package serviceability_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// With αe = 21, each bar counts 20 times beside the concrete that it displaces. The moments are about the top face.
func TestTransformedSection(t *testing.T) {
	for name, overhangs := range map[string]float64{"rectangle": 0, "T": 40} {
		s := beam.Section{Shape: beam.Shape{Bw: 20, H: 60}, D: 50, DPrime: 5, As: 15, Asc: 5}
		if overhangs > 0 {
			s.Bf, s.Hf = 20+overhangs, 10
		}
		area := 1200 + overhangs*10 + 300 + 100
		first := 1200*30 + overhangs*10*5 + 300*50 + 100*5
		second := 20*60*60*60/3 + overhangs*10*10*10/3 + 300*50*50 + 100*5*5
		near(t, name, serviceability.Transformed(&s, 21), second-first*first/area)
	}
}
