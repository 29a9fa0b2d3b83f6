package results

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/scenarios"
)

// A column that the reader of lists does not know as a result could be taken for a load or a section.
func TestEveryColumnIsAnInputOrAKnownResult(t *testing.T) {
	s := scenarios.Builtin()
	if err := s.Set("floor_height", "3"); err != nil {
		t.Fatal(err)
	}
	g, err := s.Grid()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range newSchema(g).columns {
		isInput := slices.ContainsFunc(scenarios.Params(), func(p *scenarios.Param) bool { return p.Column() == c.name })
		if !isInput && c.name != "name" && !schedule.IsResult(c.name) {
			t.Errorf("add %s to resultColumns in package schedule", c.name)
		}
	}
}
