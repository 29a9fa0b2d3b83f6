package study

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

func TestRunsArePartedIntoTheBarsToCut(t *testing.T) {
	of := func(count int, mm float64) beam.Bars { return beam.Bars{Count: count, Diameter: mm * beam.MM} }
	hangers := BarRun{Bars: beam.Hangers(), To: 1000}
	for name, c := range map[string]struct {
		runs []BarRun
		want []BarGroup
	}{
		"runs that overlap share their bars": {
			runs: []BarRun{{Bars: of(3, 20), From: -60, To: 600}, {Bars: of(5, 20), From: 500, To: 900}, hangers},
			want: []BarGroup{
				{Bars: of(3, 20), To: 900, PastLeft: 60},
				{Bars: of(2, 20), From: 500, To: 900},
				{Bars: beam.Hangers(), From: 900, To: 1000},
			},
		},
		"the larger of two sizes goes on": {
			runs: []BarRun{{Bars: of(3, 25), To: 700}, {Bars: of(4, 20), From: 500, To: 1000}},
			want: []BarGroup{{Bars: of(3, 25), To: 700}, {Bars: of(4, 20), From: 700, To: 1000}},
		},
		"no bar starts beyond an end": {
			runs: []BarRun{{Bars: of(2, 10), From: -30, To: 400}, hangers},
			want: []BarGroup{{Bars: beam.Hangers(), To: 1000, PastLeft: 30}},
		},
	} {
		w := Whole{To: 1000}
		if got := w.groupsAt(c.runs, false); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}
