package study

import (
	"errors"
	"fmt"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Unknown is the parameter that Solve looks for.
type Unknown string

// The unknowns, with the steps in which they are tried.
const (
	MostFloors  Unknown = "floors" // whole floors
	MostLoad    Unknown = "load"   // 1 kN
	LongestSpan Unknown = "span"   // 1 cm, effective
	LeastWidth  Unknown = "bw"     // 1 cm
)

// Solution is the hardest case that a given height allows.
type Solution struct {
	// Result is the beam at the answer, whose Scenario holds the value found.
	// If no value passes, it is the one that came closest, and its Status is not OK.
	Result
	// Beyond is the beam one step further. Its Status is empty if the range ends first.
	Beyond Result
	// Gap is the nearest easier value that fails, or 0. Bars come in whole
	// numbers, so a lighter load can get less steel and deflect too much.
	Gap float64
}

// sweep is the values of an unknown, from the hardest to the easiest.
type sweep struct {
	hardest, easiest, step int
	set                    func(s *scenarios.Scenario, value int)
}

func (u Unknown) sweep() (sweep, error) {
	switch u {
	case MostFloors:
		return sweep{hardest: 200, easiest: 1, step: -1, set: setFloors}, nil
	case MostLoad:
		return sweep{hardest: 100000, easiest: 1, step: -1, set: setLoad}, nil
	case LongestSpan:
		return sweep{hardest: 50 * beam.M, easiest: 0.5 * beam.M, step: -1, set: setSpan}, nil
	case LeastWidth:
		return sweep{hardest: 12, easiest: 300, step: 1, set: setWidth}, nil
	}
	return sweep{}, fmt.Errorf("study: %q is not an unknown; use floors, load, span or bw", string(u))
}

func setFloors(s *scenarios.Scenario, floors int) {
	s.Floors = floors
	s.Load = 0
}

func setLoad(s *scenarios.Scenario, load int) {
	s.Load = float64(load)
	s.Floors = 0
}

func setSpan(s *scenarios.Scenario, span int) {
	s.Span = float64(span)
	s.ClearSpan = 0
}

func setWidth(s *scenarios.Scenario, bw int) { s.Bw = float64(bw) }

// Solve finds the hardest value of an unknown at which the scenario's Height
// passes, ignoring the value that the scenario has for it. It tries every value,
// because passing is not monotonic.
func Solve(scenario *scenarios.Scenario, unknown Unknown) (Solution, error) {
	values, err := unknown.sweep()
	if err != nil {
		return Solution{}, err
	}
	if scenario == nil || scenario.Height == 0 {
		return Solution{}, errors.New("study: Solve needs a scenario with a Height")
	}
	p := probe{sweep: values, scenario: *scenario, search: newSearch()}
	p.set(&p.scenario, p.hardest)
	if err := p.scenario.Validate(); err != nil {
		return Solution{}, err
	}

	var answer Solution
	value, found := p.next(p.hardest, OK)
	if !found {
		answer.Result = p.closest()
		return answer, p.err
	}
	answer.Result = p.result
	if value != p.hardest && p.at(value-p.step) {
		answer.Beyond = p.result
	}

	// A width far above the least can fail for its own weight, which is no gap.
	const nearWidths = 20
	gap, found := p.next(value, Fails)
	if found && (unknown != LeastWidth || gap <= value+nearWidths) {
		answer.Gap = float64(gap)
	}
	return answer, p.err
}

// probe checks one scenario at many values of an unknown.
type probe struct {
	sweep
	scenario scenarios.Scenario
	search   *search
	result   Result // of the last value checked
	err      error
}

// at checks a value, unless it contradicts the rest, as a span shorter than a load's position does.
func (p *probe) at(value int) bool {
	p.set(&p.scenario, value)
	if p.err != nil || p.scenario.Validate() != nil {
		return false
	}
	p.err = p.search.size(&p.scenario, &p.result)
	return p.err == nil
}

// hopeless reports whether the bounds show that a value cannot pass.
func (p *probe) hopeless(value int) bool {
	p.set(&p.scenario, value)
	if p.search.prepare(&p.scenario) != nil {
		return false
	}
	return p.search.bounds.excludesHeight(&p.search.basis, p.scenario.Height)
}

// next returns the first value from the given one on that has a status.
func (p *probe) next(from int, status Status) (int, bool) {
	for value := from; value != p.easiest+p.step; value += p.step {
		if status == OK && p.hopeless(value) {
			continue
		}
		if p.at(value) && p.result.Status == status {
			return value, true
		}
	}
	return 0, false
}

// closest is the value that comes nearest to passing, among the easiest few thousand.
func (p *probe) closest() Result {
	const most = 5000
	count := min(most, (p.easiest-p.hardest)/p.step+1)
	var best Result
	for i := range count {
		if !p.at(p.easiest - i*p.step) {
			continue
		}
		closer := p.result.Designed() && p.result.verdict.closer(&best.verdict)
		if !best.Designed() || closer {
			best = p.result
		}
	}
	return best
}
