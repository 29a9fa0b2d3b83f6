package scenarios_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

func TestBatchesCanBeRangedOverTwice(t *testing.T) {
	path := filepath.Join(t.TempDir(), "beams.csv")
	if err := os.WriteFile(path, []byte("span,floors\n4,1\n5,2\n6,3\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, settings := range []*scenarios.Settings{scenarios.Builtin(), {Beams: path}} {
		g, err := settings.Grid()
		if err != nil {
			t.Fatal(err)
		}
		batches := g.Batches(1, 3, 1)
		var firsts []int64
		for range 2 {
			for batch, err := range batches {
				if err != nil {
					t.Fatal(err)
				}
				firsts = append(firsts, batch.First)
			}
		}
		if err := g.Close(); err != nil || !slices.Equal(firsts, []int64{1, 2, 1, 2}) {
			t.Errorf("list %q: batches began at %v: %v", settings.Beams, firsts, err)
		}
	}
}

func TestThePlusOfAnExponentSeparatesNoLoads(t *testing.T) {
	var settings scenarios.Settings
	err := settings.SetOne("more_loads", "1e+3kN@1m+2.5E+2kN@2e+2cm + 1e+2kN/m@0..1e+0m")
	want := []beam.Load{beam.PointLoad(1000, 100), beam.PointLoad(250, 200), {Value: 1, To: 100}}
	if got := settings.Base().MoreLoads; err != nil || !slices.Equal(got, want) {
		t.Errorf("%v, want %v: %v", got, want, err)
	}
}

func TestAnEmptyNameIsNoList(t *testing.T) {
	path := filepath.Join(t.TempDir(), "study.toml")
	if err := os.WriteFile(path, []byte("span = 6\nbeams = \"\"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	_, err := scenarios.ReadFile(path)
	if err == nil || !strings.Contains(err.Error(), "beams: empty; name a list") {
		t.Errorf("got %v", err)
	}
}
