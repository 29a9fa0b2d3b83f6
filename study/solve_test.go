package study_test

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestSolve(t *testing.T) {
	effort.Long(t)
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

// plainSweep asks Size of each number of floors. It returns the most that pass, and the most below that which fail.
func plainSweep(t failer, s scenarios.Scenario) (most, gap int) {
	s.Load = 0
	for s.Floors = 200; s.Floors >= 1 && gap == 0; s.Floors-- {
		status := size(t, &s).Status
		switch {
		case most == 0 && status == study.OK:
			most = s.Floors
		case most > 0 && status == study.Fails:
			gap = s.Floors
		}
	}
	return most, gap
}

// ofGivenHeight draws a beam to solve for, with floors so light that they stand for a fine sweep of the load.
func ofGivenHeight(t *rapid.T) *scenarios.Scenario {
	s := realistic(t)
	s.Height = 10 * whole(t, "height", 4, 20)
	s.TributaryArea = pick(t, "area", 1.0, 3, 10) * beam.M * beam.M
	s.LoadBeforeWalls = pick(t, "before walls", 0, 0.5, 1)
	s.ExtraSteel = pick(t, "extra steel", true, true, false)
	if pick(t, "given bars", false, false, true) {
		s.Bars = beam.Bars{Count: int(whole(t, "bars", 2, 14)), Diameter: pick(t, "diameter", 1.6, 2.5)}
	}
	return s
}

func sameAsPlainSweep(t *rapid.T, s *scenarios.Scenario) (gap int) {
	solution, err := study.Solve(s, study.MostFloors)
	if err != nil {
		t.Fatal(err)
	}
	got := 0
	if solution.Status == study.OK {
		got = solution.Scenario.Floors
	}
	most, gap := plainSweep(t, *s)
	if got != most || solution.Gap != float64(gap) || solution.Sampled {
		t.Fatalf("%d floors with a gap at %v, sampled %v; want %d and %d", got, solution.Gap, solution.Sampled, most, gap)
	}
	return gap
}

func TestSolveIsThePlainSweep(t *testing.T) {
	sparingly(t, 25, func(t *rapid.T) {
		s := ofGivenHeight(t)
		s.Strict = pick(t, "strict", false, true)
		sameAsPlainSweep(t, s)
	})
}

func TestWhereSolveBisectsALighterLoadIsNeverHarder(t *testing.T) {
	sparingly(t, 5, func(t *rapid.T) {
		s := ofGivenHeight(t)
		if s.Rules == scenarios.Published {
			t.Skip("those rules add no steel")
		}
		s.Supports = beam.Simple
		s.ExtraSteel = s.ExtraSteel || s.Bars.Count == 0
		if gap := sameAsPlainSweep(t, s); gap > 0 {
			t.Fatalf("%d floors fail, and more pass", gap)
		}
	})
}

func TestSolveSaysWhenItSampled(t *testing.T) {
	effort.Long(t)
	const narrow = "span=5 bw=25 height=50 "
	for settings, sampled := range map[string]bool{
		narrow:                                      false,
		narrow + "bars=4x20 extra_steel=false":      false,
		narrow + "supports=fixed":                   true,
		narrow + "supports=cantilever":              true,
		narrow + "supports=fixed extra_steel=false": false,
	} {
		s := parse(t, settings)
		solution, err := study.Solve(s, study.MostLoad)
		if err != nil || solution.Sampled != sampled {
			t.Errorf("%s: sampled is %v: %v", settings, solution.Sampled, err)
		}

		// The struts of this web crush under 1500 kN.
		s.Load = 1500
		for s.Load > 1 && size(t, s).Status != study.OK {
			s.Load--
		}
		if solution.Scenario.Load != s.Load {
			t.Errorf("%s: %v kN, want %v", settings, solution.Scenario.Load, s.Load)
		}
	}
}

func TestTheSampledSpanOfALargeSectionIsThatOfASweep(t *testing.T) {
	effort.Long(t)
	for settings, want := range map[string]study.Status{
		"floors=8":                        study.OK,
		"floors=8 more_loads=100kN@3m":    study.OK,
		"floors=3 supports=cantilever":    study.OK,
		"load=50000kN more_loads=1kN@20m": study.Fails,
	} {
		s := parse(t, "bw=50 height=110 "+settings)
		solution, err := study.Solve(s, study.LongestSpan)
		if err != nil || solution.Status != want {
			t.Fatalf("%s: %s, %v", settings, solution.Status, err)
		}
		longest := 0.0
		if want == study.OK {
			longest = solution.Scenario.Span
		}
		for s.Span = 5000; s.Span > longest && s.Validate() == nil; s.Span-- {
			if size(t, s).Status == study.OK {
				t.Fatalf("%s: %v cm passes, beyond %v", settings, s.Span, longest)
			}
		}
	}
}

// Under Strict, this beam's proviso comes and goes with the load. The samples must notice.
func TestSolveFallsBackOnEveryValue(t *testing.T) {
	effort.Long(t)
	s := parse(t, "span=8 height=90 support_width=25 strict=true")
	solution, err := study.Solve(s, study.MostLoad)
	if err != nil || solution.Status != study.OK || solution.Sampled || solution.Gap == 0 {
		t.Fatalf("%s, sampled %v, with a gap at %v: %v", solution.Status, solution.Sampled, solution.Gap, err)
	}
	for s.Load = solution.Gap; s.Load < 3000; s.Load++ {
		want := s.Load > solution.Gap && s.Load <= solution.Scenario.Load
		if passes := size(t, s).Status == study.OK; passes != want {
			t.Fatalf("%v kN passes: %v", s.Load, passes)
		}
	}
}

func TestSolveStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	last := 0
	progress := func(tried, most int) {
		last = tried
		if tried == 10 && most == 100000 {
			cancel()
		}
	}
	_, err := study.SolveContext(ctx, parse(t, "span=6 height=80 extra_steel=false"), study.MostLoad, progress)
	if !errors.Is(err, context.Canceled) || last != 10 {
		t.Errorf("it went on to value %d, and gave %v", last, err)
	}
}

// underWalls passes and fails by turns near its limit, since the search for its bars is local.
const underWalls = "span=8 left_span=6 right_span=6 masonry=true live_share=0.3 height=80 bw=80 load=1kN"

func TestTheMostLoadOfAContinuousBeamIsBeyondEveryGapNearIt(t *testing.T) {
	s := parse(t, underWalls)
	answer, err := study.Solve(s, study.MostLoad)
	if err != nil || answer.Status != study.OK || !answer.Sampled {
		t.Fatalf("%s, sampled %v: %v", answer.Status, answer.Sampled, err)
	}

	var most, gap float64
	for s.Load = answer.Scenario.Load + 60; s.Load > answer.Scenario.Load-60; s.Load-- {
		passes := size(t, s).Status == study.OK
		if passes && most == 0 {
			most = s.Load
		}
		if !passes && most > 0 && gap == 0 {
			gap = s.Load
		}
	}
	if answer.Scenario.Load != most || answer.Gap != gap {
		t.Errorf("%v kN with a gap at %v, but trying each gives %v and %v", answer.Scenario.Load, answer.Gap, most, gap)
	}
}

func BenchmarkSolveContinuous(b *testing.B) {
	s := parse(b, underWalls)
	for b.Loop() {
		if _, err := study.Solve(s, study.MostLoad); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkSolve(b *testing.B) {
	const huge = "span=20 height=500 bw=300 fck=90 load=50000kN "
	for _, c := range []struct {
		name, settings string
		unknown        study.Unknown
	}{
		{name: "load/proved", settings: huge, unknown: study.MostLoad},
		{name: "load/sampled", settings: huge + "supports=fixed", unknown: study.MostLoad},
		{name: "load/none", settings: huge + "supports=fixed height=30", unknown: study.MostLoad},
		{name: "load/every", settings: huge + "supports=fixed extra_steel=false", unknown: study.MostLoad},
		{name: "floors", settings: huge + "supports=fixed", unknown: study.MostFloors},
		{name: "span", settings: huge + "supports=fixed", unknown: study.LongestSpan},
		{name: "bw", settings: huge + "supports=fixed", unknown: study.LeastWidth},
	} {
		s := parse(b, c.settings)
		for i := range 50 {
			s.MoreLoads = append(s.MoreLoads, beam.PointLoad(10, 38*float64(i+1)))
		}
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if _, err := study.Solve(s, c.unknown); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
