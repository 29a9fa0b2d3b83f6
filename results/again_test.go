package results

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
)

// withList is the grid of some settings over a list, which is saved under a name.
func withList(t *testing.T, settings *scenarios.Settings, name, content string) *scenarios.Grid {
	t.Helper()
	settings.Beams = filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(settings.Beams, []byte(content), 0o600))
	g, err := settings.Grid()
	check(t, err)
	t.Cleanup(func() { check(t, g.Close()) })
	return g
}

func beamsOf(t *testing.T, g *scenarios.Grid) []scenarios.Scenario {
	t.Helper()
	beams := make([]scenarios.Scenario, g.Len())
	for batch, err := range g.Batches(0, g.Len(), len(beams)) {
		check(t, err)
		for i := range beams {
			_, err := batch.Scenario(i, &beams[i])
			check(t, err)
		}
	}
	return beams
}

// wantSameAgain runs the results of a grid as a list, from each kind of file that can be one.
func wantSameAgain(t *testing.T, g *scenarios.Grid, formats ...string) {
	t.Helper()
	first := recordsOf(t, g)
	for _, format := range formats {
		var file bytes.Buffer
		outputs := map[string]Output{
			"std.csv": {CSV: &file},
			"br.csv":  {CSV: &file, Dialect: Brazilian},
			"a.xlsx":  {XLSX: &file},
		}
		_, err := Write(t.Context(), g, outputs[format])
		check(t, err)
		list := withList(t, new(scenarios.Settings), format, file.String())
		wantSameInputs(t, beamsOf(t, list), beamsOf(t, g))
		wantSameRows(t, recordsOf(t, list), first)
	}
}

var everyFormat = []string{"std.csv", "br.csv", "a.xlsx"}

// wantSameInputs leaves to the rows what a results file gives in another form.
func wantSameInputs(t *testing.T, got, want []scenarios.Scenario) {
	t.Helper()
	restated := []string{"height", "load", "position", "second_position"}
	for i := range want {
		h := cmp.Or(got[i].Height, got[i].MaxHeight)
		place := func(s *scenarios.Scenario) string { return fmt.Sprintf("%.2f", s.Place(s.Position, s.SpanAt(h))) }
		wantText(t, "the column's place", place(&got[i]), place(&want[i]))
		for _, p := range scenarios.Params() {
			if p.Applies(&want[i]) && !slices.Contains(restated, p.Name()) {
				wantText(t, p.Name(), p.Text(p.Of(&got[i])), p.Text(p.Of(&want[i])))
			}
		}
	}
}

// wantSameRows leaves out governs: the second run checks the height that the first one searched for.
func wantSameRows(t *testing.T, got, want [][]string) {
	t.Helper()
	for row := 1; row < len(want); row++ {
		for _, name := range want[0] {
			was := field(want, row, name)
			if name == "governs" || name == "height_cm" && was == "" {
				continue
			}
			if is := field(got, row, name); is != was {
				t.Errorf("beam %d: %s was %q and is %q", row, name, was, is)
			}
		}
	}
}

func TestEveryParameterIsInTheResults(t *testing.T) {
	effort.Long(t)
	for _, d := range scenariotest.Departures(t) {
		t.Run(d.Param.Name(), func(t *testing.T) {
			t.Log(d.Settings)
			wantSameAgain(t, scenariotest.Grid(t, d.Settings), "std.csv", "br.csv")

			// As a flag over a list, and as its column.
			wantSameAgain(t, withList(t, scenariotest.Settings(t, d.Settings), "list.csv", "name,bw\nV1,40\n"), "std.csv")
			value := d.Param.Text(d.Param.Of(scenariotest.Beam(t, d.Settings)))
			host := d.Settings[:strings.LastIndex(d.Settings, " ")]
			list := "name," + d.Param.Name() + "\nV1," + value + "\n"
			wantSameAgain(t, withList(t, scenariotest.Settings(t, host), "list.csv", list), "std.csv")
		})
	}
}

func TestResultsRunAgainAsTheSameBeams(t *testing.T) {
	effort.Long(t)
	for _, text := range []string{
		"span=6 floors=2 right_overhang=2 position=right_tip",
		"span=7 floors=2 left_overhang=2.1 right_span=none,4 position=left_tip,-1.3m,auto second_position=none,3.5m",
		"span=7 floors=2 left_span=4.4 right_span=5 position=-2.2m second_position=9.1m",
		"span=7 floors=3 second_position=0.25 column_spacing=6",
		"span=7 floors=3 supports=framed support_width=50 support_breadth=70 columns_above=false floor_height=4",
		"clear_span=6.3 floors=2 right_overhang=1.7 position=right_tip masonry=true",
		"span=7 load=10tf more_loads=8floors@5.2m",
		"span=7 floors=1,4,8 supports=simple,propped,fixed,framed position=0.15,0.5",
		"span=7.8 floors=3 position=2.1m second_position=none,5.4m",
		"span=6 floors=3 rules=2026,published bar=auto,20 delta_xi=auto",
		"span=4 load=50kN height=60 bars=4x10 stirrups=2x5@15",
		"clear_span=6 floors=2 position=-1.5m,2m left_span=4 height=auto,90",
		"clear_span=6 floors=12 position=0.05,2m max_height=60",
		"span=3 supports=cantilever load=100kN udl=2.3450kN/m",
	} {
		t.Run(text, func(t *testing.T) { wantSameAgain(t, scenariotest.Grid(t, text), everyFormat...) })
	}
}

func TestTheResultsOfAListRunAgainAsTheSameBeams(t *testing.T) {
	const mixed = "span,clear_span,floors,load_kn,rules,bar,cover\n6,,3,,published,auto,\n,5.5,,900,,20,4\n"
	wantSameAgain(t, withList(t, scenariotest.Settings(t, "cover=3.5 masonry=true"), "list.csv", mixed), everyFormat...)

	var unread scenarios.Settings
	check(t, unread.ReadAs("Cover (cm)", "none"))
	check(t, unread.ReadAs("masonry", "none"))
	wantSameAgain(t, withList(t, &unread, "list.csv", "span,floors,Cover (cm),masonry\n6,3,2,yes\n"), everyFormat...)
}

func TestAStudyOfAnEarlierReleaseStatesTheDefaultsThatItKeeps(t *testing.T) {
	settings := scenariotest.Settings(t, "span=7.8 floors=2")
	settings.Release = "1.0.0"
	g, err := settings.Grid()
	check(t, err)
	wantText(t, "extra_steel", field(recordsOf(t, g), 1, "extra_steel"), "false")
	wantSameAgain(t, g, "std.csv")
}

func TestADefaultGainsNoColumn(t *testing.T) {
	for _, text := range []string{"masonry=false cover=auto", "rules=published bar=25", "rules=2026,published"} {
		header := recordsOf(t, scenariotest.Grid(t, "span=6 floors=2 "+text))[0]
		if len(header) != len(rowColumns()) {
			t.Errorf("%s adds %v", text, header[len(rowColumns()):])
		}
	}
}

func TestAutoIsWrittenWhereItIsNotTheDefault(t *testing.T) {
	g := scenariotest.Grid(t, "span=6 floors=2 rules=2026,published bar=auto,25")
	var file bytes.Buffer
	rows := records(t, csvOf(t, g, Output{Parquet: &file}))
	type bar struct {
		Bar *float64 `parquet:"bar,optional"`
	}
	bars, err := parquet.Read[bar](bytes.NewReader(file.Bytes()), int64(file.Len()))
	check(t, err)
	for i, want := range []string{"", "25", "auto", "25"} {
		wantText(t, "bar", field(rows, i+1, "bar"), want)
		if isNumber := bars[i].Bar != nil; isNumber != (want == "25") {
			t.Errorf("beam %d has %v in Parquet", i+1, bars[i].Bar)
		}
	}
}
