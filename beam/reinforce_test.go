package beam_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// Two hangers have 2.45 cm². Past that the top bars are of 20 mm, with 3.14 cm² each, and at least three.
func TestReinforceMeetsTheLeastCompressionSteel(t *testing.T) {
	for area, want := range map[float64]beam.Bars{
		2.4:         beam.Hangers(),
		3 * math.Pi: {Count: 3, Diameter: 2},
		9.5:         {Count: 4, Diameter: 2},
	} {
		var l beam.Layout
		var s beam.Section
		round().Reinforce(cage(40, 60), &beam.Brief{MinAsc: area, Diameter: 2, CompressionSteel: true}, &l, &s)
		if l.Compression.Bars != want {
			t.Errorf("for %g cm²: %+v, want %+v", area, l.Compression.Bars, want)
		}
	}
}

// TestShortcutsGiveTheSameBars holds that it is a bound. One that is far off would be of no use.
func TestFewestBarsIsWithinTwoOfTheCount(t *testing.T) {
	c := cage(40, 100)
	for md := 100 * beam.KNm; md <= 3500*beam.KNm; md += 100 * beam.KNm {
		brief := beam.Brief{Md: md, Diameter: 2.5, CompressionSteel: true}
		want, ended := oneAtATime(round(), c, &brief)
		got := round().FewestBars(c, &brief, math.Inf(1)).Count
		if !ended || got > want.Tension.Count || got < want.Tension.Count-2 {
			t.Errorf("%g kN·m: at least %d bars, and it takes %d", md/beam.KNm, got, want.Tension.Count)
		}
	}
}
