package results

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Each cell must be the one beam that its title, its row and its column name.
func TestACellIsOneBeam(t *testing.T) {
	settings := scenariotest.Settings(t, "span=5,6,7 floors=2,8 bw=30,50 fck=30,50")
	settings.Tables = []scenarios.Table{{
		Rows:    []string{"fck", "span"},
		Columns: []string{"largura"},
		Value:   "steel_kg",
	}}
	g, err := settings.Grid()
	check(t, err)
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)
	if len(v.Tables) != 2 || len(v.Tables[0].Rows) != 6 {
		t.Fatalf("%d tables", len(v.Tables))
	}

	for _, table := range v.Tables {
		floors := strings.Replace(table.Name, "steel_kg_floors-", "floors=", 1)
		for _, row := range table.Rows {
			for i := 2; i < len(row); i++ { // after the stub
				bw := strings.Replace(table.Columns[i].Key, "_cm", "", 1)
				described := floors + " fck=" + row[0].Text + " span=" + row[1].Text + " " + bw
				r, err := study.Size(scenariotest.Settings(t, described).Base())
				check(t, err)
				if row[i].Number != NewRow(&r).Steel {
					t.Errorf("%s: %v", described, row[i])
				}
			}
		}
	}
}

func TestAHugeGridGetsBoundedViews(t *testing.T) {
	effort.Long(t)
	g := scenariotest.Grid(t, "span=4:13.99:0.01 floors=1:10 bw=21:120 fck=20:69.95:0.05")
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)

	if len(v.Tables) > maxTables || len(v.Charts) > maxCharts+2 { // with those of effects and of cost
		t.Errorf("%d tables and %d charts", len(v.Tables), len(v.Charts))
	}
	omitted := strings.Join(v.Omitted, "\n")
	if !strings.Contains(omitted, "40 of the 1000 values of span") {
		t.Errorf("the notes are %q", v.Omitted)
	}

	// A shortened axis keeps its ends.
	columns := v.Tables[0].Columns
	wantText(t, "the first span", columns[1].Key, "span_m=4")
	wantText(t, "the last span", columns[len(columns)-1].Key, "span_m=13.99")
}

func TestABeamThatFailsShowsNoValue(t *testing.T) {
	g := scenariotest.Grid(t, "span=6 floors=4 height=40,100,650")
	cost := NewRow(sizeOf(t, "span=6 floors=4 height=100")).Cost
	v, err := Arrange(t.Context(), g, language.BrazilianPortuguese)
	check(t, err)

	rows := v.Tables[0].Rows
	wantText(t, "a beam that fails", rows[0][1].Text, "não atende")
	if rows[1][1].Number != cost {
		t.Errorf("a beam that passes shows %v, want %v", rows[1][1], cost)
	}
	wantText(t, "a deep beam", rows[2][1].Raw, "deep_beam")

	points := v.Charts[0].Panels[0].Series[0].Points
	if points[0].Y.Valid || !points[1].Y.Valid {
		t.Errorf("the curve is %v", points)
	}
}

func TestHeightIsNeverSetAgainstHeight(t *testing.T) {
	v := viewsOf(t, "span=7.8 floors=6 bw=40,50 height=120:200:40")
	cost := NewRow(sizeOf(t, "span=7.8 floors=6 bw=40 height=120")).Cost

	wantText(t, "the table", v.Tables[0].Name, "cost_brl")
	for _, c := range v.Charts {
		wantText(t, "the y of "+c.Name, c.YLabel, "Indicative cost (R$)")
	}
	if first := v.Charts[0].Panels[0].Series[0].Points[0]; first.X != 120 || first.Y != cost {
		t.Errorf("the first point is %v, want a cost of %v", first, cost)
	}
	wantText(t, "the first tile", v.Maps[0].Panels[0].Tiles[0][0].Text, fmt.Sprintf("%.1f", cost.Value/1000))
}

func TestViewsNameAnObjectiveOtherThanHeight(t *testing.T) {
	for objective, want := range map[string]bool{"height": false, "cost": true, "carbon": true} {
		v := viewsOf(t, "span=7.8 floors=2,6 bw=40,50 objective="+objective)
		for _, notes := range [][]string{v.Tables[0].Basis, v.Charts[0].Notes, v.Maps[0].Notes} {
			text := strings.Join(notes, " ")
			if strings.Contains(text, "Objective: "+objective) != want || strings.Contains(text, "least") {
				t.Errorf("under %s the notes are %q", objective, text)
			}
		}
	}
}

func TestAMisspeltValueIsRefused(t *testing.T) {
	settings := scenarios.Builtin()
	settings.Charts = []scenarios.Chart{{Y: "cost_br"}}
	g, err := settings.Grid()
	check(t, err)
	_, err = Tabulate(t.Context(), g, language.English)
	if err == nil || !strings.Contains(err.Error(), "did you mean cost_brl") {
		t.Errorf("got %v", err)
	}
}

func TestEveryNumberHasItsNames(t *testing.T) {
	for _, c := range rowColumns()[1:] {
		if c.kind != textColumn && (c.en == "" || c.pt == "") {
			t.Errorf("%s lacks a name for people", c.name)
		}
	}
}
