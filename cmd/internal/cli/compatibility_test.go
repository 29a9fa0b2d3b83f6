package cli

import (
	"bytes"
	"encoding/csv"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

func table(t *testing.T, path ...string) [][]string {
	t.Helper()
	text := strings.NewReader(read(t, path...))
	rows, err := csv.NewReader(text).ReadAll()
	check(t, err)
	return rows
}

// sameCell allows the last digit to differ, as it may on another processor.
func sameCell(a, b string) bool {
	if a == b {
		return true
	}
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	_, decimals, _ := strings.Cut(a, ".")
	if errA != nil || errB != nil || decimals == "" {
		return false
	}
	lastDigit := math.Pow10(-len(decimals))
	return math.Abs(x-y) < 1.5*lastDigit
}

// TestEarlierReleases runs the study that each release saved, and finds every
// cell of its results again. The fixtures never change: a wrong result is listed in corrections.
func TestEarlierReleases(t *testing.T) {
	effort.Long(t)
	for _, release := range savedFolders(t) {
		t.Run(filepath.Base(release), func(t *testing.T) {
			dir := t.TempDir()
			check(t, os.CopyFS(dir, os.DirFS(release)))
			mustRun(t, dir, "run study.toml --no-plots")
			saved := corrected(t, release)
			findEveryCell(t, saved, table(t, dir, "out/results.csv"))

			opened := mustRun(t, dir, "run results.csv --no-plots --out reopened")
			beams := strconv.Itoa(len(saved) - 1)
			if !strings.HasPrefix(opened, beams+" beams") {
				t.Errorf("its results do not open as a list: %s", opened)
			}

			// What this release saves of it runs the same, and so does the folder into itself.
			mustRun(t, dir, "run out/study.toml --no-plots --out again")
			findEveryCell(t, saved, table(t, dir, "again/results.csv"))
			study := read(t, dir, "study.toml")
			mustRun(t, dir, "run study.toml --no-plots --out .")
			findEveryCell(t, saved, table(t, dir, "results.csv"))
			if read(t, dir, "study.toml") != study {
				t.Error("running it into its own folder changed study.toml")
			}
		})
	}
}

func TestEarlierReleasesFromGo(t *testing.T) {
	for _, release := range savedFolders(t) {
		settings, err := scenarios.ReadFile(filepath.Join(release, "study.toml"))
		check(t, err)
		grid, err := settings.Grid()
		check(t, err)
		var now bytes.Buffer
		_, err = results.Write(t.Context(), grid, results.Output{CSV: &now})
		check(t, errors.Join(err, grid.Close()))
		rows, err := csv.NewReader(&now).ReadAll()
		check(t, err)
		findEveryCell(t, corrected(t, release), rows)
	}
}

// correction is a cell that a release had wrong.
type correction struct {
	release     string
	beam        int
	column, now string
}

// corrections are all the cells that may differ from those saved. None is a height or a status.
var corrections = []correction{
	// 18.3.2.4: hogging does not relieve the end tie, so these restrained ends lack anchorage.
	{"1.0.0", 4, "warnings", "support_node anchorage end_restraint"},
	{"1.0.0", 20, "warnings", "needs_bracing support_node anchorage end_restraint stocky"},
	{"1.0.0", 24, "warnings", "needs_bracing support_node anchorage end_restraint"},

	// 18.2.4: a fourth leg holds the compression bars, and lets the stirrups open from 14 cm.
	{"1.0.0-list", 5, "stirrup_legs", "4"},
	{"1.0.0-list", 5, "stirrup_spacing_cm", "19"},
	{"1.0.0-list", 5, "steel_kg", "772.3"},
	{"1.0.0-list", 5, "cost_brl", "12067.29"},
	{"1.0.0-list", 5, "co2_kg", "1479.1"},
}

// corrected reads the results that a release saved, and puts its wrong cells right.
func corrected(t *testing.T, release string) [][]string {
	t.Helper()
	saved := table(t, release, "results.csv")
	for _, c := range corrections {
		if c.release == filepath.Base(release) {
			saved[c.beam][slices.Index(saved[0], c.column)] = c.now
		}
	}
	return saved
}

func savedFolders(t *testing.T) []string {
	t.Helper()
	folders, err := filepath.Glob("testdata/releases/*")
	if err != nil || len(folders) == 0 {
		t.Fatalf("no fixtures: %v", err)
	}
	return folders
}

// findEveryCell matches columns by name, since a later release may add some.
func findEveryCell(t *testing.T, saved, now [][]string) {
	t.Helper()
	if len(now) != len(saved) {
		t.Fatalf("there are %d rows for %d", len(now), len(saved))
	}
	for savedColumn, name := range saved[0] {
		column := slices.Index(now[0], name)
		if column < 0 {
			t.Fatalf("%s is gone", name)
		}
		for row := range saved {
			was := saved[row][savedColumn]
			is := now[row][column]
			if !sameCell(was, is) {
				t.Errorf("beam %d: %s was %q and is %q", row, name, was, is)
			}
		}
	}
}

// Without their column of bar sizes, only the spare steel keeps the bars of such results.
func TestEarlierResultsAsAListSpendNoSpareSteel(t *testing.T) {
	const release = "testdata/releases/1.1.0-best"
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(release)))
	sizes := func(rows [][]string) (all []string) {
		for _, row := range rows {
			all = append(all, row[slices.Index(rows[0], "bar_mm")])
		}
		return all
	}
	saved := sizes(table(t, release, "results.csv"))

	for _, c := range []struct {
		command, out string
		same         bool
	}{
		{command: "run results.csv --read-as bar_mm=none", out: "out", same: true},
		{command: "run out/study.toml", out: "again", same: true},
		{command: "run results.csv --read-as bar_mm=none --spare-steel 5", out: "spare", same: false},
	} {
		mustRun(t, dir, c.command+" --no-plots --no-report --out "+c.out)
		if now := sizes(table(t, dir, c.out, "results.csv")); slices.Equal(now, saved) != c.same {
			t.Errorf("%s gives bars of %v, for %v", c.command, now, saved)
		}
	}
}
