package beam_test

import (
	"errors"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

func TestOnlyCA25IsSmooth(t *testing.T) {
	for grade, want := range map[beam.Grade]bool{beam.CA25: true, beam.CA50: false, beam.CA60: false} {
		m := must(beam.NewMaterials(beam.Specification{Fck: 30 * beam.MPa, Steel: grade}))
		if m.Steel.Smooth != want {
			t.Errorf("grade %d: smooth is %v", grade, m.Steel.Smooth)
		}
	}
}

func TestSurfaceOfAnyYieldStress(t *testing.T) {
	for fyk, want := range map[float64]beam.Grade{399: beam.CA25, 400: beam.CA50, 599: beam.CA50, 600: beam.CA60} {
		if got := beam.GradeLike(fyk * beam.MPa); got != want {
			t.Errorf("%g MPa is like grade %d, want %d", fyk, got, want)
		}
	}
}

func TestGivenYieldStressIsFrom200To700MPa(t *testing.T) {
	for fyk, allowed := range map[float64]bool{199: false, 200: true, 700: true, 701: false} {
		for _, s := range []beam.Specification{{Fyk: fyk * beam.MPa}, {Fywk: fyk * beam.MPa}} {
			s.Fck = 30 * beam.MPa
			if _, err := beam.NewMaterials(s); errors.Is(err, beam.ErrRange) == allowed {
				t.Errorf("%+v: the error is %v", s, err)
			}
		}
	}
}

func TestGivenYieldStressKeepsTheBondOfItsGrade(t *testing.T) {
	m := must(beam.NewMaterials(beam.Specification{Fck: 30 * beam.MPa, Fyk: 460 * beam.MPa, Fywk: 345 * beam.MPa}))
	near(t, "fyd", m.Steel.Fyd, 40, exact)
	near(t, "fywd", m.Fywd(), 30, exact)
	near(t, "η1", m.StirrupSteel.Eta1, 2.25, exact)
}
