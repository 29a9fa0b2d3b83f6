package results

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
)

// askedChart is the first chart that a [[chart]] makes of a grid.
func askedChart(t *testing.T, grid string, spec scenarios.Chart) Chart {
	t.Helper()
	settings := scenariotest.Settings(t, grid)
	settings.Charts = []scenarios.Chart{spec}
	g, err := settings.Grid()
	check(t, err)
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)
	return v.Charts[0]
}

func TestAGridTakesEveryColumnOfNumbersAsXAndNothingElse(t *testing.T) {
	const grid = "span=5:6 floors=2 floor_height=3:4"
	settings := scenariotest.Settings(t, grid)
	for _, c := range numberColumns(scenariotest.Grid(t, grid)) {
		settings.Charts = append(settings.Charts, scenarios.Chart{X: c.name})
	}
	_, err := settings.Grid()
	check(t, err)

	for x, want := range map[string]string{"flors": "did you mean floors", "md": "md_knm", "status": "neither"} {
		settings.Charts = []scenarios.Chart{{X: x}}
		if _, err := settings.Grid(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", x, err, want)
		}
	}
}

func TestPointsAreJoinedOnlyWhileXAdvancesAlongNumbers(t *testing.T) {
	for grid, joined := range map[string]bool{
		"span=8 floors=1:4":                         true,
		"span=8 floors=4,1,2":                       true,
		"span=8 floors=3 position=0.2,0.5,0.8":      false, // the moment rises and falls
		"span=8 floors=3 supports=simple,propped":   false,
		"span=8 floors=3 position=1m,3m,2m":         true,
		"span=8 floors=3 position=0.6,0.7,0.8,0.85": true, // it only falls
	} {
		if c := askedChart(t, grid, scenarios.Chart{X: "md_knm"}); c.Dots == joined {
			t.Errorf("%s: joined is %v, want %v", grid, !c.Dots, joined)
		}
	}
}

func TestOnePanelHoldsEveryBeamAsAPoint(t *testing.T) {
	const grid = "span=5,6,7 floors=1:4 bw=40,50 floor_height=4"
	c := askedChart(t, grid, scenarios.Chart{X: "headroom_m", Series: []string{"bw"}, Panels: []string{}})
	if drawn, _ := c.countPoints(); len(c.Panels) != 1 || drawn != 24 || !c.Dots {
		t.Fatalf("%d panels with %d points, joined: %v", len(c.Panels), drawn, !c.Dots)
	}
	for p := range c.points {
		if storey := 100*p.X + p.Y.Value; storey < 399.99 || storey > 400.01 {
			t.Errorf("%v m of headroom under a beam of %v cm", p.X, p.Y)
		}
	}
}

func TestAColumnThatOnlySomeStudiesHaveCanBeShown(t *testing.T) {
	settings := scenariotest.Settings(t, "span=6 floors=1 height=80,105 floor_height=4")
	settings.Tables = []scenarios.Table{{Value: "headroom_m"}}
	settings.Charts = []scenarios.Chart{{Y: "headroom_m"}}
	g, err := settings.Grid()
	check(t, err)
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)

	wantText(t, "the cell", v.Tables[0].Rows[1][1].Text, "2.95")
	wantText(t, "the label", v.Charts[0].YLabel, "Headroom (m)")
	wantText(t, "the point", v.Charts[0].Panels[0].Series[0].Points[0].Y.String(), "3.2")
}

func TestOnePanelOfAHugeGridIsBounded(t *testing.T) {
	effort.Long(t)
	const grid = "span=4:13.99:0.01 floors=1:10 bw=21:120 fck=20:69.95:0.05"
	c := askedChart(t, grid, scenarios.Chart{X: "md_knm", Panels: []string{}})
	if drawn, missing := c.countPoints(); drawn < maxCloud/4 || drawn+missing > maxCloud {
		t.Errorf("%d points, and %d missing", drawn, missing)
	}
}

func TestAListIsChartedAgainstAColumn(t *testing.T) {
	settings := listOf(t, "name,span,floors\nV1,5,2\nV2,7,3\n").Settings()
	settings.Charts = []scenarios.Chart{{X: "span", Y: "load_kn"}}
	g, err := settings.Grid()
	check(t, err)
	t.Cleanup(func() { check(t, g.Close()) })
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)

	want := []Point{{X: 5, Y: Number{Value: 560, Valid: true}}, {X: 7, Y: Number{Value: 840, Valid: true}}}
	if c := v.Charts[1]; !c.Dots || !slices.Equal(c.Panels[0].Series[0].Points, want) {
		t.Errorf("the chart is %+v", c)
	}
}
