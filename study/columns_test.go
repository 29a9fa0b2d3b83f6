package study_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// fcd1 in C40 is 0.85 × 0.84 × 4/1.4 = 2.04 kN/cm².
func TestEveryColumnHasItsNodeChecked(t *testing.T) {
	const supports = "span=8 bw=70 fck=40 support_width=80 column_length=40 column_width=25 "
	for _, loads := range []string{
		"load=1000kN position=2m more_loads=4000kN@5m",
		"load=4000kN position=5m more_loads=1000kN@2m",
		"more_loads=4000kN@5m+1000kN@2m",
		"load=1000kN position=5m more_loads=3000kN@5m+1000kN@2m", // two loads at one place are one column
	} {
		r := size(t, parse(t, supports+loads))
		near(t, loads, warningOf(r, study.ColumnNode).Needed, 1.4*4000/(2.04*25))

		columns := r.Whole().Columns
		if len(columns) != 2 || columns[0].At != 200 || columns[1].Load != 4000 {
			t.Fatalf("%s: the columns are %+v", loads, columns)
		}
		near(t, "the lighter column", columns[0].Length, 1.4*1000/(2.04*25))
	}
}

// Without self weight, the line under two loads is the sum of two closed forms.
func TestEveryColumnHasItsSettlement(t *testing.T) {
	r := size(t, parse(t, "span=8 self_weight=false load=1000kN position=2m more_loads=500kN@5m"))
	under := func(x, force, at float64) float64 {
		const l = 800
		if x > at {
			x, at = l-x, l-at
		}
		return force * (l - at) * x * (l*l - (l-at)*(l-at) - x*x) / (6 * l)
	}
	for _, c := range r.Whole().Columns {
		want := (under(c.At, 1000, 200) + under(c.At, 500, 500)) * (1 + r.Service.AlphaF) / r.Service.EI
		near(t, "settlement", c.Settlement, want)
		near(t, "spring", c.Spring, c.Load/want)
	}
}

// Of 150 cm, 60 pass each face of a 30 cm support: 40 % of 1680 kN, at 30 cm.
func TestALongColumnOverASupportLoadsTheBeamOnEachSide(t *testing.T) {
	r := size(t, parse(t, "span=8 right_span=6 load=1200kN position=8m column_length=150 self_weight=false"))
	near(t, "VSd", r.Web.VSd, 0.8*1680)
	near(t, "Md over the support", r.Support.Md, 0.4*1680*30)
	near(t, "support", r.Details.SupportLength, 1680/(40*0.72*0.86*2.5))
	for _, z := range r.Zones() {
		want := 0.0
		if z.From >= 800-75 && z.To <= 800+75 {
			want = 0.8 * 1680
		}
		near(t, fmt.Sprint("VSd from ", z.From), z.Shear.VSd+1, want+1)
	}
	if r.Status != study.OK || len(r.Zones()) != 4 {
		t.Errorf("it is %s, with zones %+v", r.Status, r.Zones())
	}
}

func TestTheHeightHasNoStepAsAColumnCrossesASupport(t *testing.T) {
	effort.Long(t)
	schemes := []string{"right_span=6", "right_overhang=2", "supports=framed right_span=6", "", "supports=fixed"}
	for _, scheme := range schemes {
		s := parse(t, "span=8 floors=6 "+scheme)
		_, end := s.Ends(beam.Span{Length: s.Span})
		var last float64
		for x := 780.0; x <= min(820, end); x += 0.25 {
			s.Position = scenarios.Distance(x)
			h := size(t, s).Height
			if h == 0 || last > 0 && math.Abs(h-last) > 10 {
				t.Errorf("%s: %v cm with the column at %v cm, and %v cm just before", scheme, h, x, last)
			}
			last = h
		}
	}
}

func TestSolveNeverPutsASupportUnderTheColumn(t *testing.T) {
	effort.Long(t)
	for settings, want := range map[string]study.Status{
		"height=40 floors=6 position=3m":                       study.Fails,
		"height=40 floors=6 position=0.02":                     study.Fails,
		"height=40 udl=10kN/m more_loads=6floors@3m":           study.Fails,
		"height=120 floors=6 position=3m":                      study.OK,
		"height=60 load=100kN position=3m more_loads=100kN@0m": study.OK, // that one stands there at any span
	} {
		solution, err := study.Solve(parse(t, "span=9 "+settings), study.LongestSpan)
		if err != nil || solution.Status != want {
			t.Errorf("%s is %s at %v cm: %v", settings, solution.Status, solution.Scenario.Span, err)
		}
	}
}
