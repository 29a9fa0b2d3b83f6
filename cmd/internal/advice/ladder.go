package advice

import (
	"sort"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// ladder is the values of a setting, from the least change to the greatest.
type ladder struct {
	rungs int
	rung  func(i int) variant
}

// only is a ladder of one rung. Climbing it tries only the heights that fit, unless one of them passes.
func only(v variant) ladder {
	return ladder{rungs: 1, rung: func(int) variant { return v }}
}

// How a ladder is searched. A beam can fail between two values that fit, since its bars come in whole numbers.
const (
	strides  = 12 // over the whole ladder, before a bisection
	lookBack = 6  // rungs in a row that must fail below the answer
)

// climb finds the first rung that gives a beam that fits. It reports false if it finds none.
func (l ladder) climb(base scenarios.Scenario) (Option, bool) {
	tried := map[int]bool{} // looking back meets rungs that the bisection has tried
	works := func(i int) bool {
		if _, known := tried[i]; !known {
			s := base
			l.rung(i).change(&s)
			tried[i] = couldFit(s)
		}
		return tried[i]
	}
	first, found := firstThatWorks(l.rungs, works)
	if !found {
		return Option{}, false
	}
	return remedied(base, l.rung(first))
}

// firstThatWorks strides up to a rung that works, bisects the last stride, and then looks back past any gap.
func firstThatWorks(rungs int, works func(int) bool) (first int, found bool) {
	stride := 1 + rungs/strides
	failing := -1
	for !found && failing < rungs-1 {
		first = min(failing+stride, rungs-1)
		found = works(first)
		if !found {
			failing = first
		}
	}
	if !found {
		return 0, false
	}

	untried := first - failing - 1
	first = failing + 1 + sort.Search(untried, func(i int) bool { return works(failing + 1 + i) })
	for i := first - 2; i >= max(0, first-lookBack); i-- {
		if works(i) {
			first = i
		}
	}
	return first, true
}

// couldFit reports whether some height that fits is adequate.
func couldFit(s scenarios.Scenario) bool {
	s.MaxHeight, _ = s.AvailableDepth()
	if !s.Strict { // under it, another objective may step over a height that has a proviso
		s.Objective = scenarios.LeastHeight
	}
	r, err := study.Size(&s)
	return err == nil && r.Fits()
}

// fitting sizes a scenario so that it fits. An objective that would choose too deep a beam is held by MaxHeight.
func fitting(s scenarios.Scenario) (option Option, fits bool) {
	r, err := study.Size(&s)
	if err == nil && !r.Fits() {
		s.MaxHeight, _ = s.AvailableDepth()
		r, err = study.Size(&s)
	}
	if err != nil || !r.Fits() {
		return Option{}, false
	}
	return Option{Result: r}, true
}

// remedied is fitting, after a change.
func remedied(s scenarios.Scenario, v variant) (option Option, fits bool) {
	v.change(&s)
	option, fits = fitting(s)
	option.Name = v.name
	option.Label = v.label
	return option, fits
}
