package results

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// listOf reads a list of beams from the text of a CSV file.
func listOf(t *testing.T, content string) *scenarios.Grid {
	t.Helper()
	path := filepath.Join(t.TempDir(), "beams.csv")
	check(t, os.WriteFile(path, []byte(content), 0o600))
	settings := scenarios.Settings{Beams: path}
	g, err := settings.Grid()
	check(t, err)
	t.Cleanup(func() { check(t, g.Close()) })
	return g
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func csvOf(t *testing.T, g *scenarios.Grid, o Output) string {
	t.Helper()
	var out bytes.Buffer
	o.CSV = &out
	_, err := Write(t.Context(), g, o)
	check(t, err)
	return out.String()
}

// field is the value of a row in the column that the header, which is row 0, names.
func field(rows [][]string, row int, name string) string {
	return rows[row][slices.Index(rows[0], name)]
}

// wantText reports a text that is not the wanted one.
func wantText(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %q, want %q", what, got, want)
	}
}

// recordsOf runs a grid into CSV and reads it back.
func recordsOf(t *testing.T, g *scenarios.Grid) [][]string {
	t.Helper()
	return records(t, csvOf(t, g, Output{}))
}

func records(t *testing.T, text string) [][]string {
	t.Helper()
	all, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	check(t, err)
	return all
}
