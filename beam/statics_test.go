package beam_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// Times G A, the deflection from shear is the area of the shear diagram up to the place.
func TestShearDeflectionAlongASpan(t *testing.T) {
	cantilever := beam.Span{Length: 200, Supports: beam.Cantilever}.Analyse([]beam.Load{beam.PointLoad(10, 200)})
	near(t, "cantilever", cantilever.ShearDeflection(50), 10*50, exact)

	// The shear from unequal end moments is constant, and turns the span without deflecting it.
	propped := beam.Span{Length: 400, Supports: beam.Propped, Fixity: 1}.Analyse([]beam.Load{beam.PointLoad(10, 200)})
	near(t, "propped", propped.ShearDeflection(100), 5*100, exact)
}
