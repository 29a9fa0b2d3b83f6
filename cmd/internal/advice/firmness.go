package advice

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The doubts against which an answer is held.
const (
	LoadDoubt   = 0.2 // more and less of every load but the self weight
	BeforeWalls = 0.5 // of the load, as it may be if the walls go up once the structure stands
)

// Firmness is the chosen beam under other assumptions. A result is empty if it was not sized.
type Firmness struct {
	LessLoad, MoreLoad study.Result
	LaterWalls         study.Result // with BeforeWalls of the load in place before the masonry
	Deeper             study.Result // the first step above a least height that does not pass
}

// firmnessOf is empty for a beam that was not found, or that carries nothing. A given height is kept.
func firmnessOf(r *study.Result) (f Firmness) {
	s := r.Scenario
	if r.Status != study.OK || !s.Loaded() {
		return f
	}
	f.LessLoad = at(withLoads(s, 1-LoadDoubt), s.Height)
	f.MoreLoad = at(withLoads(s, 1+LoadDoubt), s.Height)
	if s.Masonry && s.LoadBeforeWalls == 0 && s.Height == 0 {
		s.LoadBeforeWalls = BeforeWalls
		f.LaterWalls = at(s, 0)
	}
	if s.Height == 0 && s.Objective == scenarios.LeastHeight {
		f.Deeper = firstDeeperFailure(r)
	}
	return f
}

// firstDeeperFailure tries every step above a height, up to the greatest. The result is empty if all pass.
func firstDeeperFailure(r *study.Result) study.Result {
	s := r.Scenario
	for h := number.Clean(r.Height + s.Step); h <= s.MaxHeight; h = number.Clean(h + s.Step) {
		if deeper := at(s, h); deeper.Status != study.OK {
			return deeper
		}
	}
	return study.Result{}
}

// withLoads scales every load but the self weight.
func withLoads(s scenarios.Scenario, factor float64) scenarios.Scenario {
	scaled := func(value float64) float64 { return number.Clean(factor * value) }
	s.Load = scaled(s.Load)
	s.UDL = scaled(s.UDL)
	if mostFloors(&s) > 0 {
		s.FloorLoad = scaled(s.FloorLoad)
	}
	s.MoreLoads = slices.Clone(s.MoreLoads)
	for i, load := range s.MoreLoads {
		s.MoreLoads[i].Value = scaled(load.Value)
	}
	return s
}
