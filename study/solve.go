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
		return sweep{200, 1, -1, func(s *scenarios.Scenario, v int) { s.Floors, s.Load = v, 0 }}, nil
	case MostLoad:
		return sweep{100000, 1, -1, func(s *scenarios.Scenario, v int) { s.Floors, s.Load = 0, float64(v) }}, nil
	case LongestSpan:
		return sweep{50 * beam.M, 0.5 * beam.M, -1, func(s *scenarios.Scenario, v int) { s.Span, s.ClearSpan = float64(v), 0 }}, nil
	case LeastWidth:
		return sweep{12, 300, 1, func(s *scenarios.Scenario, v int) { s.Bw = float64(v) }}, nil
	}
	return sweep{}, fmt.Errorf("study: %q is not an unknown; use floors, load, span or bw", string(u))
}

// Solve finds the hardest value of an unknown at which the scenario's Height
// passes, ignoring the value that the scenario has for it. It tries every value,
// because passing is not monotonic.
func Solve(scenario *scenarios.Scenario, unknown Unknown) (Solution, error) {
	sw, err := unknown.sweep()
	if err != nil {
		return Solution{}, err
	}
	if scenario == nil || scenario.Height == 0 {
		return Solution{}, errors.New("study: Solve needs a scenario with a Height")
	}
	p := probe{sweep: sw, s: *scenario}
	sw.set(&p.s, sw.hardest)
	if err := p.s.Validate(); err != nil {
		return Solution{}, err
	}
	var answer Solution
	value, found := p.next(sw.hardest, OK)
	if !found {
		answer.Result = p.closest()
		return answer, p.err
	}
	answer.Result = p.r
	if value != sw.hardest && p.at(value-sw.step) {
		answer.Beyond = p.r
	}
	// A width far above the least can fail for its own weight, which is no gap.
	if gap, found := p.next(value, Fails); found && (unknown != LeastWidth || gap <= value+20) {
		answer.Gap = float64(gap)
	}
	return answer, p.err
}

// probe checks one scenario at many values of an unknown.
type probe struct {
	sweep
	s   scenarios.Scenario
	m   model
	r   Result
	err error
}

// at checks a value, unless it contradicts the rest, as a span shorter than a load's position does.
func (p *probe) at(value int) bool {
	if p.set(&p.s, value); p.err != nil || p.s.Validate() != nil {
		return false
	}
	p.err = p.m.size(&p.s, &p.r)
	return p.err == nil
}

// next returns the first value from the given one on that has a status.
func (p *probe) next(from int, status Status) (int, bool) {
	for value := from; value != p.easiest+p.step; value += p.step {
		if p.set(&p.s, value); status == OK && p.m.prepare(&p.s) == nil {
			if p.m.findFloor(); p.m.excludes(p.s.Height) {
				continue
			}
		}
		if p.at(value) && p.r.Status == status {
			return value, true
		}
	}
	return 0, false
}

// closest is the value that comes nearest to passing, among the easiest few thousand.
func (p *probe) closest() Result {
	var best Result
	for value, left := p.easiest, 5000; value != p.hardest-p.step && left > 0; value, left = value-p.step, left-1 {
		if p.at(value) && (!best.Designed() || p.r.Designed() && p.r.closer(&best.Design)) {
			best = p.r
		}
	}
	return best
}
