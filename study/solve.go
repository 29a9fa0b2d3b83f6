package study

import (
	"context"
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
	// Gap is the nearest easier value that fails, or 0 if none was found. Without extra steel, a lighter
	// load can get fewer bars and deflect too much. With it, a proviso under Strict can still leave
	// a gap, and so can a load that relieves another, or a span short enough for strut and tie.
	Gap float64
	// Sampled says that some values were neither tried nor ruled out. The answer passes and
	// the step beyond it does not, but a harder value that passes, or a Gap, could have been missed.
	Sampled bool
}

// sweep is the values of an unknown, from the hardest to the easiest.
type sweep struct {
	hardest, easiest, step int
	set                    func(s *scenarios.Scenario, value int)
}

func (s *sweep) count() int { return (s.easiest-s.hardest)/s.step + 1 }

// value is the value of a rank. Rank 0 is the hardest.
func (s *sweep) value(rank int) int { return s.hardest + rank*s.step }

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
// passes, ignoring the value that the scenario has for it. A span that only puts a support under a column is no answer.
//
// An easier value does not always pass, so in general it tries every one. It bisects the load and the floors
// where a lighter load is never harder: on simple supports, with extra steel or given bars, and not Strict.
// With extra steel it also bisects any other load, and the span of a section of over 0.5 m², and marks
// that answer as Sampled. A bisection is held against its neighbours and samples of the rest;
// if one disagrees, every value is tried after all. On a continuous beam, a neighbour that does only moves the answer.
func Solve(scenario *scenarios.Scenario, unknown Unknown) (Solution, error) {
	return SolveContext(context.Background(), scenario, unknown, nil)
}

// SolveContext is Solve that stops, with the context's error, once the context is done.
//
// Progress may be nil. It is called before each value of a pass over many, with how many
// the pass has tried and the most that it will. A pass may end early, and another may follow.
func SolveContext(
	ctx context.Context, scenario *scenarios.Scenario, unknown Unknown, progress func(tried, most int),
) (Solution, error) {
	p, err := newProbe(scenario, unknown)
	if err != nil {
		return Solution{}, err
	}
	p.cancelled = ctx.Err
	if progress != nil {
		p.progress = progress
	}

	answer, found := p.bisect()
	if !found {
		answer = p.tryEvery()
	}
	if p.err != nil {
		return Solution{}, p.err
	}
	return answer, nil
}

// probe checks one scenario at the values of an unknown, which it knows by their ranks.
type probe struct {
	sweep
	unknown  Unknown
	scenario scenarios.Scenario
	search   *search
	statuses map[int]Status // by rank
	loading  loading        // scratch memory
	seated   int            // loads over a support at the hardest value, where the user put them

	cancelled func() error
	progress  func(tried, most int)
	err       error // once it is set, no value is checked
}

func newProbe(scenario *scenarios.Scenario, unknown Unknown) (*probe, error) {
	values, err := unknown.sweep()
	if err != nil {
		return nil, err
	}
	if scenario == nil || scenario.Height == 0 {
		return nil, errors.New("study: Solve needs a scenario with a Height")
	}
	p := &probe{
		sweep:     values,
		unknown:   unknown,
		scenario:  *scenario,
		search:    newSearch(),
		statuses:  map[int]Status{},
		cancelled: func() error { return nil },
		progress:  func(int, int) {},
	}
	p.set(&p.scenario, p.hardest)
	if err := p.scenario.Validate(); err != nil {
		return nil, err
	}
	p.seated = p.countSeated()
	return p, nil
}

// countSeated counts the loads that stand over a support.
func (p *probe) countSeated() int {
	p.loading.place(&p.scenario, p.scenario.SpanAt(p.scenario.Height))
	return p.loading.seated
}

// prepare starts on a value. It reports false if the value contradicts the rest
// of the scenario, or puts a support under a column, whose load the beam would then not transfer.
func (p *probe) prepare(rank int) bool {
	if p.err == nil {
		p.err = p.cancelled()
	}
	p.set(&p.scenario, p.value(rank))
	if p.err != nil || p.scenario.Validate() != nil || p.countSeated() > p.seated {
		return false
	}
	p.err = p.search.prepare(&p.scenario)
	return p.err == nil
}

// result is the whole answer for a value. Its Status is empty if the value cannot be checked.
func (p *probe) result(rank int) (r Result) {
	if p.prepare(rank) {
		p.err = p.search.size(&p.scenario, &r)
	}
	return r
}

// status is the Status of result, without the search for the closest design of a value that fails.
func (p *probe) status(rank int) Status {
	status, known := p.statuses[rank]
	if !known {
		status = p.findStatus(rank)
		p.statuses[rank] = status
	}
	return status
}

func (p *probe) findStatus(rank int) Status {
	h := p.scenario.Height
	switch {
	case !p.prepare(rank):
		return ""
	case p.search.basis.tooDeep(h):
		return DeepBeam
	case p.search.lightestAt(h) == nil:
		return Fails
	case p.scenario.Strict: // a proviso may yet fail it
		return p.result(rank).Status
	default:
		return OK
	}
}

// solutionAt describes a value that passes, and the step beyond it.
func (p *probe) solutionAt(rank int) Solution {
	answer := Solution{Result: p.result(rank)}
	if rank > 0 {
		answer.Beyond = p.result(rank - 1)
	}
	return answer
}

// tryEvery assumes nothing of the order in which values pass and fail.
func (p *probe) tryEvery() Solution {
	rank, found := p.next(0, OK)
	if !found {
		const most = 5000
		return Solution{Result: p.closest(ranksUpTo(p.count()-1, most))}
	}
	answer := p.solutionAt(rank)

	// A width far above the least can fail for its own weight, which is no gap.
	const nearWidths = 20
	gap, found := p.next(rank, Fails)
	if found && (p.unknown != LeastWidth || gap <= rank+nearWidths) {
		answer.Gap = float64(p.value(gap))
	}
	return answer
}

// next returns the first rank from the given one on that has a status.
func (p *probe) next(from int, status Status) (int, bool) {
	for rank := from; rank < p.count() && p.err == nil; rank++ {
		p.progress(rank, p.count())
		if p.status(rank) == status {
			return rank, true
		}
	}
	return 0, false
}

// ranksUpTo lists a rank and the harder ones before it, at most so many, the easiest first.
func ranksUpTo(last, most int) []int {
	ranks := make([]int, min(most, last+1))
	for i := range ranks {
		ranks[i] = last - i
	}
	return ranks
}

// closest is the one of some values that comes nearest to passing. Of two as near, it is the first.
func (p *probe) closest(ranks []int) Result {
	var best Result
	for i, rank := range ranks {
		if p.err != nil {
			break
		}
		p.progress(i, len(ranks))
		r := p.result(rank)
		closer := r.Designed() && r.verdict.closer(&best.verdict)
		if r.Status != "" && (!best.Designed() || closer) {
			best = r
		}
	}
	return best
}
