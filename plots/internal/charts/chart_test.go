package charts

import (
	"slices"
	"testing"

	"gonum.org/v1/plot/vg"

	"github.com/transferbeam/transferbeam/results"
)

// at is a point with a value.
func at(x, y float64) results.Point {
	return results.Point{X: x, Y: results.Number{Value: y, Valid: true}}
}

func TestPanelsShareAScaleUnlessTheyAskForTheirOwn(t *testing.T) {
	c := results.Chart{Panels: []results.Panel{
		{Series: []results.Series{{Points: []results.Point{at(1, 10), at(2, 20)}}}},
		{Series: []results.Series{{Points: []results.Point{at(1, 900)}}}},
	}}
	d := drawing{Chart: &c, panelWidth: narrow}
	if shared := d.panel(&c.Panels[0]).Y.Max; shared < 900 {
		t.Errorf("the shared scale ends at %v", shared)
	}
	c.OwnScales = true
	if own := d.panel(&c.Panels[0]).Y.Max; own < 20 || own > 25 {
		t.Errorf("its own scale ends at %v", own)
	}
}

func TestAMissingPointBreaksTheCurve(t *testing.T) {
	points := []results.Point{at(1, 5), at(2, 6), {X: 3}, at(4, 7)}
	anywhere := func(results.Point) vg.Point { return vg.Point{} }
	lines := runs(points, anywhere)
	if len(lines) != 2 || len(lines[0]) != 2 || len(lines[1]) != 1 {
		t.Errorf("got %v", lines)
	}
}

func TestNamesStandUprightOnlyIfTheyDoNotFit(t *testing.T) {
	c := results.Chart{Panels: []results.Panel{{Categories: []string{"simple", "propped", "fixed"}}}}
	d := drawing{Chart: &c, panelWidth: narrow}
	if height := d.namesHeight(); height != 0 {
		t.Errorf("three short names take %v more", height)
	}
	c.Panels[0].Categories = slices.Repeat(c.Panels[0].Categories, 10)
	if d.namesHeight() == 0 || d.panel(&c.Panels[0]).X.Tick.Label.Rotation == 0 {
		t.Error("thirty names lie side by side")
	}
}
