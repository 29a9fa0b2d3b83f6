package results

import (
	"cmp"
	"slices"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
)

// Each cell of each table must be that of the row which the run keeps.
func TestTablesShowTheKeptRows(t *testing.T) {
	settings := scenariotest.Settings(t,
		"span=5.3,7.8 floors=1,4,9,60 bw=30,40,50 fck=25,45 objective=cost max_height=200")
	check(t, settings.SetBestOver("bw,fck"))
	g, err := settings.Grid()
	check(t, err)
	rows := recordsOf(t, g)
	views, err := Arrange(t.Context(), g, language.English)
	check(t, err)
	if len(rows) != 1+8 || len(views.Tables) != 3 {
		t.Fatalf("%d rows and %d tables, want 8 and 3", len(rows)-1, len(views.Tables))
	}

	inadequate := 0
	for i, name := range []string{"h_cm", "bw_cm", "fck_mpa"} {
		table := views.Tables[i]
		for row := 1; row < len(rows); row++ {
			span, floors := (row-1)/4, (row-1)%4
			want := field(rows, row, name)
			if status := field(rows, row, "status"); status != "ok" {
				want = status
				inadequate++
			}
			cell := table.Rows[floors][1+span]
			wantText(t, table.Name, cmp.Or(cell.Number.String(), cell.Raw), want)
		}
		if !slices.Contains(table.Basis, "Each beam shown: least cost over bw, fck") {
			t.Errorf("%s does not say how its beams were chosen: %q", table.Name, table.Basis)
		}
	}
	if inadequate == 0 {
		t.Error("every group has an adequate beam, so the other case is not tested")
	}

	curves := views.Charts[0].Panels[0].Series
	for span, curve := range curves {
		wantText(t, "the first point", curve.Points[0].Y.String(), field(rows, 1+4*span, "h_cm"))
	}
}
