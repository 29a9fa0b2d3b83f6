package study_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestSolve(t *testing.T) {
	for unknown, harder := range map[study.Unknown]func(*scenarios.Scenario){
		study.MostFloors:  func(s *scenarios.Scenario) { s.Floors++ },
		study.MostLoad:    func(s *scenarios.Scenario) { s.Load++ },
		study.LongestSpan: func(s *scenarios.Scenario) { s.Span++ },
		study.LeastWidth:  func(s *scenarios.Scenario) { s.Bw-- },
	} {
		solution, err := study.Solve(parse(t, "span=6 floors=4 height=80"), unknown)
		s := solution.Scenario
		if err != nil || size(t, &s).Status != study.OK {
			t.Fatalf("%s: the answer does not pass: %v", unknown, err)
		}
		for harder(&s); s.Validate() == nil && s.Load < 5000; harder(&s) {
			if size(t, &s).Status == study.OK {
				t.Fatalf("%s: a harder case passes: %+v", unknown, s)
			}
		}
	}

	solution, err := study.Solve(parse(t, "span=12 height=30"), study.MostFloors)
	if err != nil || solution.Status != study.Fails {
		t.Errorf("with no answer: %s, %v", solution.Status, err)
	}
}

// Without extra steel, at 7.8 m and 50 × 85 cm, two or three floors get so little top steel that they
// creep past the limit, while four pass. Bisection would stop at one.
func TestSolveLooksPastAGap(t *testing.T) {
	var passing []int
	s := parse(t, "span=7.8 bw=50 height=85 extra_steel=false")
	for s.Floors = 1; s.Floors <= 10; s.Floors++ {
		if size(t, s).Status == study.OK {
			passing = append(passing, s.Floors)
		}
	}
	most := passing[len(passing)-1]
	noGap := most == len(passing)

	solution, err := study.Solve(s, study.MostFloors)
	if err != nil || noGap || solution.Scenario.Floors != most || solution.Gap == 0 {
		t.Errorf("floors %v pass, and Solve gives %d with a gap at %v (%v)",
			passing, solution.Scenario.Floors, solution.Gap, err)
	}
}
