package cli

import (
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func table(t *testing.T, path ...string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(read(t, path...))).ReadAll()
	check(t, err)
	return rows
}

// sameCell allows the last digit to differ, as it may on another processor.
func sameCell(a, b string) bool {
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	_, decimals, _ := strings.Cut(a, ".")
	return a == b || errA == nil && errB == nil && decimals != "" && math.Abs(x-y) < 1.5*math.Pow10(-len(decimals))
}

// TestEarlierReleases runs the study that each release saved, and finds every
// cell of its results again. Change a fixture only to correct a wrong result.
func TestEarlierReleases(t *testing.T) {
	releases, err := filepath.Glob("testdata/releases/*")
	if err != nil || len(releases) == 0 {
		t.Fatalf("no fixtures: %v", err)
	}
	for _, release := range releases {
		dir := t.TempDir()
		check(t, os.CopyFS(dir, os.DirFS(release)))
		mustRun(t, dir, "run study.toml --no-plots")
		saved, now := table(t, dir, "results.csv"), table(t, dir, "out/results.csv")
		for j, name := range saved[0] {
			column := slices.Index(now[0], name)
			if column < 0 || len(now) != len(saved) {
				t.Fatalf("%s: %s is gone, or there are %d rows for %d", release, name, len(now), len(saved))
			}
			for i := range saved {
				if !sameCell(saved[i][j], now[i][column]) {
					t.Errorf("%s, beam %d: %s was %q and is %q", release, i, name, saved[i][j], now[i][column])
				}
			}
		}
		if opened := mustRun(t, dir, "run results.csv --no-plots --out reopened"); !strings.HasPrefix(opened, strconv.Itoa(len(saved)-1)+" beams") {
			t.Errorf("%s: its results do not open as a list: %s", release, opened)
		}
	}
}
