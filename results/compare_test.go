package results

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/study"
)

func TestPublishedHeightsAndSteel(t *testing.T) {
	c, err := Compare()
	check(t, err)
	exact, inconsistent := 0, 0
	for _, b := range c.Beams {
		p, at := b.Printed, NewRow(&b.AtPrinted)
		if b.Ours.Height == p.H {
			exact++
		}
		if b.Ours.Status != study.OK || math.Abs(b.Ours.Height-p.H) > 5 || at.Load.Value != p.Load {
			t.Errorf("%+v: ours is %v cm under %v kN", p, b.Ours.Height, at.Load)
		}
		if p.Note != "" {
			inconsistent++
		} else if math.Abs(at.As.Value/p.As-1) > 0.03 || math.Abs(at.Asw.Value/p.Asw-1) > 0.07 {
			t.Errorf("%+v: As = %v, Asw = %v", p, at.As, at.Asw)
		}
	}
	if len(c.Beams) != 120 || exact < 90 || inconsistent != 4 || c.Score().Fitted != (Agreement{exact, 120}) {
		t.Errorf("%d of %d match, %d are inconsistent, and the score is %+v", exact, len(c.Beams), inconsistent, c.Score())
	}
}

func TestComparisonGivesAReasonForEveryDifference(t *testing.T) {
	c, err := Compare()
	check(t, err)
	var out bytes.Buffer
	check(t, c.WriteCSV(&out, Standard))
	rows := records(t, out.String())
	run := records(t, csvOf(t, gridOf(t, "rules=published span=5.3,7.8 floors=1:10 bw=30,40,50 fck=35,45"), Output{}))
	cell := func(of [][]string, row int, name string) string { return of[row][slices.Index(of[0], name)] }
	for i := 1; i < len(rows); i++ {
		difference, reason := cell(rows, i, "difference_cm"), cell(rows, i, "reason")
		if want := map[string]string{"0": "", "5": "over its limit", "-5": "passes"}[difference]; !strings.Contains(reason, want) || (reason == "") != (want == "") {
			t.Errorf("a difference of %s has the reason %q", difference, reason)
		}
		for _, name := range []string{"id", "span_m", "floors", "bw_cm", "fck_mpa", "h_cm"} {
			if cell(rows, i, name) != cell(run, i, name) {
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
	if len(v.Tables) != 2+4+2+1 || len(v.Charts) != 9 {
		t.Fatalf("%d tables and %d charts", len(v.Tables), len(v.Charts))
	}
	// The source prints 55 cm for one floor on 5.3 m and 30 cm, and 60 cm for two floors on 40 cm.
	if got := v.Tables[0].Rows[0][1].Text + "|" + v.Tables[0].Rows[1][2].Text; got != "55|(60) 55" {
		t.Errorf("got %q", got)
	}
	// At ten floors it prints 165 cm for bw 30 and 130 cm for bw 50, on 7.8 m of C35.
	if got := v.Tables[6].Rows[9][2].Number.Value; got != math.Round(1000*35/165.0)/10 {
		t.Errorf("the effect of the width is %v %%", got)
	}
	for i, chart := range v.Charts {
		if printed := len(chart.Panels[0].Series[0].Printed); (printed == 10) != (i < 7) || !strings.Contains(strings.Join(chart.Notes, ""), "less safe") {
			t.Errorf("%s has %d printed values and the notes %q", chart.Name, printed, chart.Notes)
		}
	}
}
