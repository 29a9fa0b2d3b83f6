package results

import (
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Each cell must be the one beam that its title, its row and its column name.
func TestACellIsOneBeam(t *testing.T) {
	settings := settingsOf(t, "span=5,6,7 floors=2,8 bw=30,50 fck=30,50")
	settings.Tables = []scenarios.Table{{Rows: []string{"fck", "span"}, Columns: []string{"largura"}, Value: "steel_kg"}}
	g, err := settings.Grid()
	check(t, err)
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)
	if len(v.Tables) != 2 || len(v.Tables[0].Rows) != 6 {
		t.Fatalf("%d tables", len(v.Tables))
	}
	for _, table := range v.Tables {
		for _, row := range table.Rows {
			for i, cell := range row[2:] {
				described := strings.Replace(table.Name, "steel_kg_floors-", "floors=", 1) + " fck=" + row[0].Text + " span=" + row[1].Text + " " +
					strings.Replace(table.Columns[2+i].Key, "_cm", "", 1)
				r, err := study.Size(settingsOf(t, described).Base())
				if check(t, err); cell.Number != NewRow(&r).Steel {
					t.Errorf("%s: %v", described, cell)
				}
			}
		}
	}
}

func TestAHugeGridGetsBoundedViews(t *testing.T) {
	v, err := Arrange(t.Context(), gridOf(t, "span=4:13.99:0.01 floors=1:10 bw=21:120 fck=20:69.95:0.05"), language.English)
	check(t, err)
	if len(v.Tables) > maxTables || len(v.Charts) > maxCharts+2 || !strings.Contains(strings.Join(v.Omitted, "\n"), "40 of the 1000 values of span") {
		t.Errorf("%d tables, %d charts, and the notes %q", len(v.Tables), len(v.Charts), v.Omitted)
	}
	if columns := v.Tables[0].Columns; columns[1].Key != "span_m=4" || columns[len(columns)-1].Key != "span_m=13.99" {
		t.Error("a shortened axis must keep its ends")
	}
}

func TestABeamThatFailsShowsNoValue(t *testing.T) {
	v, err := Arrange(t.Context(), gridOf(t, "span=6 floors=4 height=40,100,400"), language.BrazilianPortuguese)
	check(t, err)
	rows, points := v.Tables[0].Rows, v.Charts[0].Panels[0].Series[0].Points
	if got := rows[0][1].Text + "|" + rows[1][1].Text + "|" + rows[2][1].Raw; got != "não atende|100|deep_beam" || points[0].Y.Valid || !points[1].Y.Valid {
		t.Errorf("got %q and %v", got, points)
	}
}

func TestFrontier(t *testing.T) {
	var points []Point
	for _, p := range [][2]float64{{3, 80}, {1, 100}, {2, 100}, {3, 90}, {4, 80}, {5, 60}, {5, 60}} {
		points = append(points, Point{X: p[0], Y: exact(p[1])})
	}
	if best, others := frontier(points); len(best) != 4 || best[0].X != 1 || best[1].Y.Value != 80 || len(others) != 3 {
		t.Errorf("got %v and %v", best, others)
	}
}

func TestAMisspeltValueIsRefused(t *testing.T) {
	settings := scenarios.Builtin()
	settings.Charts = []scenarios.Chart{{Y: "cost_br"}}
	g, err := settings.Grid()
	check(t, err)
	if _, err := Tabulate(t.Context(), g, language.English); err == nil || !strings.Contains(err.Error(), "did you mean cost_brl") {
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
