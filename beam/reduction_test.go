package beam_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// A column of 1000 kN stands 1 m from an end of a 5 m span, with d = 1 m, so half of its share is relieved.
// Were only the far end fixed, that share would be P b² (a + 2 l)/(2 l³) = 704 kN.
func TestReliefOnAHeldSpanTakesTheLeastShare(t *testing.T) {
	left := beam.Span{Length: 500}.Analyse([]beam.Load{beam.PointLoad(1000, 100)})
	left.Hold(10000, 0)
	near(t, "left", left.ReducedShear(0, 100, 0, 100), 820-704.0/2, exact)

	right := beam.Span{Length: 500}.Analyse([]beam.Load{beam.PointLoad(1000, 400)})
	right.Hold(0, 10000)
	near(t, "right", right.ReducedShear(400, 500, 0, 100), 820-704.0/2, exact)
}
