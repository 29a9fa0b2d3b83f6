package study

import (
	"slices"
	"sort"

	"github.com/transferbeam/transferbeam/beam"
)

// A bisection is held against so many values.
const (
	neighbours  = 16 // on each side of its answer
	evenSamples = 32 // over the whole range
)

// bisect looks for the one place at which values stop failing.
// It reports false if that is not worth assuming, or if some value shows that there is no such place.
func (p *probe) bisect() (answer Solution, found bool) {
	if !p.prepare(0) {
		return answer, false
	}
	ofLoad := p.unknown == MostLoad || p.unknown == MostFloors
	proved := ofLoad && p.lighterIsNeverHarder()
	if !proved && !p.tooSlowToTryEvery() {
		return answer, false
	}

	// Past the spans that pass lie those of a deep beam, and those too short for the loads. Neither fails.
	first := sort.Search(p.count(), func(rank int) bool { return p.status(rank) != Fails })
	solved := first < p.count() && p.status(first) == OK
	gap, allPass := none, first // all from allPass on should pass
	if solved && p.search.basis.strategy.method(&p.scenario).LocalSearch {
		first, gap, allPass = p.crossRaggedEdge(first)
	}
	witnesses := p.witnesses(first)
	for i, rank := range witnesses {
		p.progress(i, len(witnesses))
		status := p.status(rank)
		if solved && rank >= allPass && status == Fails || (!solved || rank < first) && status == OK {
			return answer, false
		}
	}

	if solved {
		answer = p.solutionAt(first)
	} else {
		answer.Result = p.closest(ranksUpTo(max(0, first-1), neighbours))
	}
	if gap != none {
		answer.Gap = float64(p.value(gap))
	}
	answer.Sampled = !proved
	return answer, true
}

// crossRaggedEdge looks to each side of a rank that passes. Near the limit, a local search for bars succeeds
// at some values and not at others. It returns the hardest that passes, the next after it that fails or none, and
// the first of those that all pass. Each side ends with a run of neighbours that do as they should.
func (p *probe) crossRaggedEdge(passing int) (first, gap, allPass int) {
	first, allPass = passing, passing
	for rank := first - 1; rank >= max(0, first-neighbours); rank-- {
		if p.status(rank) == OK {
			first = rank
		}
	}
	gap = none
	for rank := first; rank <= min(p.count()-1, allPass+neighbours); rank++ {
		if p.status(rank) == Fails {
			allPass = max(allPass, rank+1)
			if gap == none {
				gap = rank
			}
		}
	}
	return first, gap, allPass
}

// tooSlowToTryEvery reports whether the prepared scenario would walk the layouts too many times: for
// each load, or for each span of a section so large that it has very many. Floors and widths are few.
func (p *probe) tooSlowToTryEvery() bool {
	const largeSection = 0.5 * beam.M * beam.M
	b := &p.search.basis
	walks := b.ExtraSteel && !b.rules.countsRequiredSteel
	large := b.Bw*b.Height > largeSection
	return walks && (p.unknown == MostLoad || p.unknown == LongestSpan && large)
}

// lighterIsNeverHarder reports whether the prepared scenario passes under any load below one that it passes under.
// That needs a span that only sags, so that no load relieves another, and bars on offer that do not depend on
// the load. Under Strict, the lighter bars of a lighter load can bring a proviso.
func (p *probe) lighterIsNeverHarder() bool {
	b := &p.search.basis
	if b.Strict || b.rules.countsRequiredSteel || b.tooDeep(b.Height) {
		return false
	}
	p.search.moveTo(b.Height)
	f := &p.search.level.forces
	onlySags := f.bays[0].pinned() && beam.Downward(f.given)
	sameBars := b.ExtraSteel || !p.search.designsBars()
	return onlySags && sameBars
}

// witnesses are the ranks that could refute a first rank to pass: its neighbours, some at
// doubling distances from it and from the easiest, and some spread evenly.
func (p *probe) witnesses(first int) []int {
	last := p.count() - 1
	var ranks []int
	for rank := first - neighbours; rank <= first+neighbours; rank++ {
		ranks = append(ranks, rank)
	}
	for distance := 1; distance <= last; distance *= 2 {
		ranks = append(ranks, first-distance, first+distance, last-distance)
	}
	for i := range evenSamples + 1 {
		ranks = append(ranks, last*i/evenSamples)
	}

	ranks = slices.DeleteFunc(ranks, func(rank int) bool { return rank < 0 || rank > last })
	slices.Sort(ranks)
	return slices.Compact(ranks)
}
