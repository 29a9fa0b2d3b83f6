package results

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

func sizeOf(t *testing.T, text string) *study.Result {
	t.Helper()
	r, err := study.Size(scenariotest.Settings(t, text).Base())
	check(t, err)
	return &r
}

func viewsOf(t *testing.T, text string) *Views {
	t.Helper()
	v, err := Arrange(t.Context(), scenariotest.Grid(t, text), language.English)
	check(t, err)
	return v
}

func curveOf(t *testing.T, text string) CostCurve {
	t.Helper()
	curve, err := NewCostCurve(scenariotest.Settings(t, text).Base())
	check(t, err)
	return curve
}

func costChartOf(t *testing.T, text string) Chart {
	t.Helper()
	charts := viewsOf(t, text).Charts
	i := slices.IndexFunc(charts, func(c Chart) bool { return c.Name == "height-cost" })
	if i < 0 {
		t.Fatalf("%s has no chart of cost", text)
	}
	return charts[i]
}

// scanHeights checks every step, and returns the heights that pass with their costs.
func scanHeights(t *testing.T, text string) (passing []Point) {
	t.Helper()
	s := scenariotest.Settings(t, text).Base()
	for s.Height = s.MinHeight; s.Height <= s.MaxHeight; s.Height += s.Step {
		r, err := study.Size(s)
		check(t, err)
		if r.Status == study.OK {
			passing = append(passing, Point{X: s.Height, Y: NewRow(&r).Cost})
		}
	}
	return passing
}

func TestCostCurveAgreesWithAScanOfEveryHeight(t *testing.T) {
	for _, text := range []string{
		"span=7.8 floors=6",
		"span=7.8 floors=6 masonry=true depth_price=40",
		"span=7.8 floors=6 max_height=140",
		"span=7.8 floors=2 extra_steel=false objective=carbon",
		"span=5.3 floors=4 rules=published",
		"span=2 floors=2 step=2.5 strict=true", // with gaps
		"span=3 floors=6",                      // it ends at a deep beam
	} {
		curve := curveOf(t, text)
		passing := scanHeights(t, text)
		lightest := scanHeights(t, text+" spare_steel=0") // by which the cheapest is chosen
		least := slices.MinFunc(lightest, func(a, b Point) int { return cmp.Compare(a.Y.Value, b.Y.Value) })
		cheapest := passing[slices.Index(lightest, least)]
		if *curve.Least != passing[0] || *curve.Cheapest != cheapest {
			t.Errorf("%s: marks %v and %v, want %v and %v", text, curve.Least, curve.Cheapest, passing[0], cheapest)
		}

		step := scenariotest.Settings(t, text).Base().Step
		last := max(1.25*cheapest.X, cheapest.X+3*step)
		want := slices.DeleteFunc(passing, func(p Point) bool { return p.X > last })
		steps := int((want[len(want)-1].X - want[0].X) / step)
		if len(curve.Points) != steps+1 {
			t.Errorf("%s: %d points for %d steps", text, len(curve.Points), steps)
		}
		got := slices.DeleteFunc(curve.Points, func(p Point) bool { return !p.Y.Valid })
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

// A trial of every layout with the check command of release 1.0.0 gave 70 cm.
func TestCostCurveSetsGivenSteelAside(t *testing.T) {
	curve := curveOf(t, "span=7.8 floors=2 bw=50 height=100 bars=3x20 top_bars=2x20")
	if curve.Least == nil || curve.Least.X != 70 {
		t.Errorf("the least is %v", curve.Least)
	}
}

func TestCostCurveOfNoBeam(t *testing.T) {
	curve := curveOf(t, "span=7.8 floors=6 max_height=60")
	if curve.Points != nil || curve.Least != nil || curve.Cheapest != nil {
		t.Errorf("got %+v", curve)
	}
	if _, err := NewCostCurve(nil); err == nil {
		t.Error("a nil scenario was accepted")
	}
}

// 1.4 × 2800/2 kN on 30 × 30 cm is 21.8 MPa, over 0.72 × 0.86 × 25 MPa.
func TestCostCurveTellsOfAProviso(t *testing.T) {
	const beam = "span=7.8 floors=10 bw=30"
	if !curveOf(t, beam).Proviso || curveOf(t, beam+" support_width=150").Proviso {
		t.Error("only the narrow support has a proviso")
	}
	if notes := costChartOf(t, beam).Notes; !strings.Contains(strings.Join(notes, " "), "only provided that") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestCostChartHasACurveForEachWidth(t *testing.T) {
	c := costChartOf(t, "span=7.8 floors=2,6 bw=30,40,50 fck=30,35,45 objective=height,cost")
	wantText(t, "the title", c.Title, "Cost against height — fck 35 MPa")
	if len(c.Panels) != 2 || len(c.Panels[1].Series) != 3 {
		t.Fatalf("the panels are %+v", c.Panels)
	}

	wantText(t, "the panel", c.Panels[1].Title, "Floors 6")
	got := c.Panels[1].Series[2]
	wantText(t, "the curve", got.Label, "bw 50 cm")
	if want := curveOf(t, "span=7.8 floors=6 bw=50 fck=35"); !slices.Equal(got.Points, want.Points) {
		t.Errorf("got %v, want %v", got.Points, want.Points)
	}

	if lone := costChartOf(t, "span=7.8 floors=6"); len(lone.Panels) != 1 || len(lone.Panels[0].Series) != 1 {
		t.Errorf("one beam has the panels %+v", lone.Panels)
	}
}

func TestCostChartSaysWhatDoesNotPass(t *testing.T) {
	c := costChartOf(t, "span=7.8 floors=6,60 bw=20,50 max_height=120")
	notes := strings.Join(c.Notes, "\n")
	saysBoth := strings.Contains(notes, "No height passes for: Floors 60") && strings.Contains(notes, "A missing curve")
	if len(c.Panels) != 1 || !saysBoth {
		t.Errorf("%d panels, with the notes %q", len(c.Panels), notes)
	}
}
