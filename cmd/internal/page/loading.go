package page

import (
	"math"
	"slices"
	"strconv"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// loading is how the column's load is given. Its values are the names of the two parameters.
type loading string

const (
	byFloors loading = "floors"
	byLoad   loading = "load"
)

// perFloorNames are the parameters that say what one floor weighs.
var perFloorNames = []string{"column_spacing", "tributary_area", "floor_load"}

// choose gives the column's load in this way, and never changes it. A load that cannot be said
// exactly in this way stays as it is, until this way's own field is filled.
func (by loading) choose(d *draft) {
	name := string(by)
	if !d.has(name) {
		d.values.Set(name, by.restated(d))
	}
	if !d.has(name) {
		return
	}
	if by == byFloors {
		d.values.Del("load")
		return
	}
	d.values.Del("floors")
	if len(d.scenario().MoreFloors) == 0 { // else these still serve the further columns
		d.setAside(perFloorNames...)
	}
}

// restated is the column's load as a text for this way's field, or "" if no text gives that very load.
func (by loading) restated(d *draft) string {
	s, known := d.withFloorsWeighed()
	if !known {
		return ""
	}
	load := s.ColumnLoad()
	text := number.Exact(load/beam.KN) + "kN"
	if by == byFloors {
		floors := int(math.Round(load / s.FloorsLoad(1)))
		if number.Clean(s.FloorsLoad(floors)) != number.Clean(load) {
			return ""
		}
		text = strconv.Itoa(floors)
	}
	var trial scenarios.Settings
	if load == 0 || trial.SetOne(string(by), text) != nil {
		return ""
	}
	return text
}

// withFloorsWeighed is the scenario with the weight of a floor, even if that is set aside.
// It reports false if that weight was mistyped.
func (d *draft) withFloorsWeighed() (s *scenarios.Scenario, known bool) {
	whole := d.clone()
	whole.bringBack(perFloorNames...)
	q := parse(whole.values, projectKey)
	return q.settings.Base(), !slices.ContainsFunc(perFloorNames, q.isMistyped)
}

// loadInFloors is how many floors the column's load amounts to; 0 if that is not known.
func (d *draft) loadInFloors() float64 {
	s, known := d.withFloorsWeighed()
	if !known {
		return 0
	}
	return s.ColumnLoad() / s.FloorsLoad(1)
}

// loadingOf is the way that a request shows by itself.
func loadingOf(q *request) loading {
	if q.given.Has("load") && !q.given.Has("floors") {
		return byLoad
	}
	return byFloors
}
