package study_test

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// From Go, lengths are in cm and nothing asks for a load, so these slips are valid scenarios.
func TestSlipsFromGoGetAWarningOfTheirOwn(t *testing.T) {
	for _, c := range []struct {
		name  string
		loads []beam.Load
		want  []study.Cause
	}{
		{name: "no load", want: []study.Cause{study.Unloaded}},
		{name: "4 cm", loads: []beam.Load{beam.PointLoad(800, 4)}, want: []study.Cause{study.OverSupport}},
		{name: "4 m", loads: []beam.Load{beam.PointLoad(800, 4*beam.M)}},
		{
			name:  "4 cm beside 4 m",
			loads: []beam.Load{beam.PointLoad(800, 4*beam.M), beam.PointLoad(300, 4)},
			want:  []study.Cause{study.OverSupport},
		},
	} {
		s := scenarios.New(scenarios.NBR2026)
		s.Span = 8 * beam.M
		s.MoreLoads = c.loads
		var got []study.Cause
		for _, w := range size(t, s).Warnings() {
			if w.Cause == study.Unloaded || w.Cause == study.OverSupport {
				got = append(got, w.Cause)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: causes %v, want %v", c.name, got, c.want)
		}
	}
}
