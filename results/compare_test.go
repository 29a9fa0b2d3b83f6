package results

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

func TestPublishedHeightsAndSteel(t *testing.T) {
	c, err := Compare()
	check(t, err)

	var matches, inconsistent int
	for _, b := range c.Beams {
		p := b.Printed
		atPrinted := NewRow(&b.AtPrinted)
		if b.Ours.Height == p.H {
			matches++
		}
		withinStep := math.Abs(b.Ours.Height-p.H) <= 5
		if b.Ours.Status != study.OK || !withinStep || atPrinted.Load.Value != p.Load {
			t.Errorf("%+v: ours is %v cm under %v kN", p, b.Ours.Height, atPrinted.Load)
		}

		if p.Note != "" {
			inconsistent++
			continue
		}
		asError := math.Abs(atPrinted.As.Value/p.As - 1)
		aswError := math.Abs(atPrinted.Asw.Value/p.Asw - 1)
		if asError > 0.03 || aswError > 0.07 {
			t.Errorf("%+v: As = %v, Asw = %v", p, atPrinted.As, atPrinted.Asw)
		}
	}

	if len(c.Beams) != 120 || matches < 90 || inconsistent != 4 {
		t.Errorf("%d of %d match, and %d are inconsistent", matches, len(c.Beams), inconsistent)
	}
	want := Agreement{Exact: matches, WithinStep: 120}
	if got := c.Score().Fitted; got != want {
		t.Errorf("the score is %+v, want %+v", got, want)
	}
}

func TestComparisonGivesAReasonForEveryDifference(t *testing.T) {
	c, err := Compare()
	check(t, err)
	var out bytes.Buffer
	check(t, c.WriteCSV(&out, Standard))
	rows := records(t, out.String())
	run := recordsOf(t, scenariotest.Grid(t, "rules=published span=5.3,7.8 floors=1:10 bw=30,40,50 fck=35,45"))

	reasons := map[string]string{"0": "", "5": "over its limit", "-5": "passes"}
	for i := 1; i < len(rows); i++ {
		difference := field(rows, i, "difference_cm")
		reason := field(rows, i, "reason")
		want := reasons[difference]
		needless := want == "" && reason != ""
		if needless || !strings.Contains(reason, want) {
			t.Errorf("a difference of %s has the reason %q", difference, reason)
		}
		for _, name := range []string{"id", "span_m", "floors", "bw_cm", "fck_mpa", "h_cm"} {
			if field(rows, i, name) != field(run, i, name) {
				t.Fatalf("row %d differs from results.csv in %s", i, name)
			}
		}
	}
}

func TestReproductionHasTheTablesAndChartsOfItsSource(t *testing.T) {
	c, err := Compare()
	check(t, err)
	v, err := c.Views(language.English)
	check(t, err)
	const tables = 2 + 4 + 2 + 1 + 4 // heights, steel, effects, differences, the current edition
	if len(v.Tables) != tables || len(v.Charts) != 9+2 {
		t.Fatalf("%d tables and %d charts", len(v.Tables), len(v.Charts))
	}

	// The source prints 55 cm for one floor on 5.3 m and 30 cm, and 60 cm for two floors on 40 cm.
	heights := v.Tables[0].Rows
	wantText(t, "a height that agrees", heights[0][1].Text, "55")
	wantText(t, "a height that differs", heights[1][2].Text, "(60) 55")

	// At ten floors it prints 165 cm for bw 30 and 130 cm for bw 50, on 7.8 m of C35.
	saving := v.Tables[6].Rows[9][2].Number.Value
	if saving != math.Round(1000*35/165.0)/10 {
		t.Errorf("the effect of the width is %v %%", saving)
	}

	for i, chart := range v.Charts[:9] {
		ofHeight := i < 7
		printed := len(chart.Panels[0].Series[0].Printed)
		if (printed == 10) != ofHeight {
			t.Errorf("%s has %d printed values", chart.Name, printed)
		}
		if !strings.Contains(strings.Join(chart.Notes, ""), "less safe") {
			t.Errorf("%s has the notes %q", chart.Name, chart.Notes)
		}
	}
}

// Release 1.0.0, which added no steel, gave 90 cm for two floors on 7.8 m and 50 cm of C35. A trial of every
// layout with its check command gave 70 cm, and lowered 31 of the 120 beams, by up to 20 cm.
func TestTheTrueLeastStandsBesideTheCurrentEdition(t *testing.T) {
	c, err := Compare()
	check(t, err)
	noTruss := Comparison{Beams: slices.Clone(c.Beams)} // as in that trial
	for i := range noTruss.Beams {
		b := &noTruss.Beams[i]
		s := b.Least.Scenario
		s.StrutAndTie = false
		b.Least, err = study.Size(&s)
		check(t, err)
		if withTruss := c.Beams[i].Least.Height; withTruss < b.Least.Height {
			t.Errorf("the truss lowers beam %d from %v to %v cm", i+1, b.Least.Height, withTruss)
		}
	}
	if least := noTruss.Score().Least; least.Lowered != 31 || least.MostSaved != 20 {
		t.Errorf("the score is %+v", least)
	}

	var out bytes.Buffer
	check(t, c.WriteCSV(&out, Standard))
	rows := records(t, out.String())
	wantText(t, "the last columns", strings.Join(rows[0][len(rows[0])-3:], " "), "rules note h_least_cm")
	const id = 60 + 6 + 4 + 1 // after a span, a number of floors and two widths
	wantText(t, "like for like", field(rows, id, "h_nbr6118_2026_cm"), "90")
	wantText(t, "the least", field(rows, id, "h_least_cm"), "70")

	v, err := c.Views(language.English)
	check(t, err)
	table := v.Tables[10]
	wantText(t, "the table", table.Name, "current_edition_fck-35_span-7p8")
	cells := table.Rows[1][7:]
	curves := v.Charts[9].Panels[5].Series
	for i, want := range []float64{80, 90, 70} { // printed, like for like, least
		if cells[i].Number.Value != want || curves[i].Points[1].Y.Value != want {
			t.Errorf("%s is %v in the table and %v in the chart", curves[i].Label, cells[i], curves[i].Points[1])
		}
	}
}
