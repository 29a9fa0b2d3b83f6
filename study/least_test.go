package study_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// modest draws a beam with extra steel, small enough for every layout to be tried.
func modest(t *rapid.T) *scenarios.Scenario {
	s := realistic(t)
	if s.Rules == scenarios.Published {
		t.Skip("those rules add no steel")
	}
	s.ExtraSteel = true
	s.Bw = 5 * whole(t, "narrow bw", 3, 7)
	s.Load /= pick(t, "lighter", 2.0, 5, 20)
	s.UDL /= 3
	s.MaxHeight = 130
	s.LoadBeforeWalls = pick(t, "before walls", 0, 0, 0.5, 1)
	s.DeflectionLimit = pick(t, "limit", 250.0, 250, 500, 1500)
	s.MinStirrupSpacing = pick(t, "spacing", 7.0, 7, 7, 16)
	if s.Supports.RestrainedEnds() > 0 { // two sections square the count of layouts
		s.Bar = pick(t, "bar", 2, 2.5, 3.2)
		s.Stirrup = pick(t, "stirrup", 0, 0.63, 1)
		s.MaxHeight = 80
	}
	return s
}

// stocky draws a modest beam in which the truss is likely to have a say. The checks of service seldom do.
func stocky(t *rapid.T) *scenarios.Scenario {
	s := realistic(t)
	if s.Rules == scenarios.Published {
		s.Rules = scenarios.NBR2026
	}
	s.ExtraSteel = true
	s.StrutAndTie = true
	s.Supports = pick(t, "unrestrained", beam.Simple, beam.Simple, beam.Simple, beam.Cantilever)
	s.ClearSpan = 0
	s.Span = 10 * whole(t, "short span", 6, 40)
	s.Position = scenarios.Fraction(whole(t, "twentieths", 1, 19) / 20)
	s.Bw = 5 * whole(t, "narrow bw", 3, 6)
	s.Load = s.Bw * s.Fck * whole(t, "stress", 2, 20) / 2
	second := beam.PointLoad(s.Load/2, 0.7*s.Span)
	s.MoreLoads = pick(t, "second column", nil, []beam.Load{second})
	s.MaxHeight = 100
	return s
}

// modestOrStocky draws either.
func modestOrStocky(t *rapid.T) *scenarios.Scenario {
	if pick(t, "stocky", false, true) {
		return stocky(t)
	}
	return modest(t)
}

// trusses counts the adequate beams of each kind whose truss has a weight.
type trusses map[study.TrussKind]int

func (seen trusses) note(r *study.Result) {
	if r.Status == study.OK && r.Main.Truss.Weight > 0 {
		seen[r.Main.Truss.Kind]++
	}
}

func (seen trusses) atLeast(t *testing.T, least int) {
	t.Helper()
	for _, kind := range []study.TrussKind{study.SpanTruss, study.DeepTruss, study.Corbel} {
		effort.Floor(t, fmt.Sprint("beams with a truss of kind ", kind), seen[kind], least)
	}
}

func steelIn(r *study.Result) (area float64, count int) {
	for _, l := range []*beam.Layout{&r.Main.Layout, &r.Support.Layout} {
		area += l.Tension.Area() + l.Compression.Area()
		count += l.Tension.Count + l.Compression.Count
	}
	return area, count
}

func tryEveryLayout(t *rapid.T, s scenarios.Scenario, h float64) study.Trial {
	s.Height = h
	trial, err := study.TryEveryLayout(&s)
	if err != nil {
		t.Fatal(err)
	}
	return trial
}

// sameAsTrial holds the check of one height to a trial of every layout there, and reports whether it passes.
func sameAsTrial(t *rapid.T, s scenarios.Scenario, h float64) (passes bool) {
	s.Height = h
	s.SpareSteel = 0
	r := size(t, &s)
	if r.Status == study.DeepBeam {
		return false
	}
	trial := tryEveryLayout(t, s, h)
	if trial.Passes != (r.Status == study.OK) {
		t.Fatalf("at %v cm the beam is %s, and the trial finds %+v", h, r.Status, trial)
	}
	if trial.Passes {
		area, count := steelIn(r)
		if math.Abs(area-trial.Area) > 1e-6 || count != trial.Count {
			t.Fatalf("at %v cm it has %v cm² in %d bars, and the trial finds %+v", h, area, count, trial)
		}
		return true
	}
	someSound := !math.IsInf(trial.InService, 1)
	if someSound && r.Governs != study.LateralStability && r.Reason.Utilization() > 1.01*max(1, trial.InService) {
		t.Fatalf("at %v cm the closest has %+v, and the trial finds %+v", h, r.Reason, trial)
	}
	return false
}

func TestNoLayoutPassesAtAnyLowerStep(t *testing.T) {
	sized := 0
	seen := trusses{}
	sparingly(t, 8, func(t *rapid.T) {
		s := modestOrStocky(t)
		r := size(t, s)
		seen.note(r)
		if r.Status == study.OK {
			sized++
		}
		for h := r.ReasonHeight; h >= s.MinHeight && h > s.Hf; h -= s.Step {
			if trial := tryEveryLayout(t, *s, h); trial.Passes {
				t.Fatalf("%s at %v cm, but at %v cm the trial finds %+v", r.Status, r.Height, h, trial)
			}
		}
	})
	effort.Floor(t, "beams with a solution", sized, 100)
	seen.atLeast(t, 5)
}

func TestTheLayoutChosenIsTheLightestThatPasses(t *testing.T) {
	seen := trusses{}
	sparingly(t, 4, func(t *rapid.T) {
		s := modestOrStocky(t)
		r := size(t, s)
		seen.note(r)
		h := max(r.Height, r.ReasonHeight) + pick(t, "above", 0.0, 0, -5, 5, 20)
		if h <= max(s.Hf, 10) {
			t.Skip("no web")
		}
		sameAsTrial(t, *s, h)
	})
	seen.atLeast(t, 5)
}

// In these, more bars shorten z, and so take enough weight from the truss to pass.
func TestMoreSteelMayPassByLighteningTheTruss(t *testing.T) {
	for _, settings := range []string{
		"span=3.1 position=0.48 bw=20 fck=50 load=700kN bar=25 height=70",
		"span=4.6 position=0.46 bw=15 fck=50 load=525kN bar=16 height=100",
		"span=4.6 position=0.31 bw=25 fck=70 load=271.6kN bar=16 stirrup=5 min_stirrup_spacing=8 height=60",
	} {
		s := parse(t, settings)
		trial, err := study.TryEveryLayout(s)
		r := size(t, s)
		area, _ := steelIn(r)
		if err != nil || !trial.Passes || r.Status != study.OK || math.Abs(area-trial.Area) > 1e-6 {
			t.Errorf("%s is %s with %v cm², and the trial finds %+v (%v)", settings, r.Status, area, trial, err)
		}
	}
}

func TestTheBoundsChangeNoAnswer(t *testing.T) {
	sparingly(t, 25, func(t *rapid.T) {
		s := modestOrStocky(t)
		s.Supports = pick(t, "one section", beam.Simple, beam.Cantilever)
		s.MaxBar = 2.5
		s.Bar = pick(t, "one size", 2, 2.5)
		got := size(t, s)
		want, err := study.SizeWithoutBounds(s)
		if err != nil || got.Status != want.Status || got.Height != want.Height || got.Design != want.Design {
			t.Fatalf("%s at %v cm, but %s at %v cm without bounds (%v)", got.Status, got.Height, want.Status, want.Height, err)
		}
	})
}

func TestGivenBarsAtOneSectionGetTheLightestAtTheOther(t *testing.T) {
	passed := 0
	sparingly(t, 8, func(t *rapid.T) {
		s := modest(t)
		s.Supports = pick(t, "restrained", beam.Propped, beam.Fixed)
		given := beam.Bars{Count: int(whole(t, "count", 2, 8)), Diameter: pick(t, "size", 1.6, 2, 2.5)}
		if pick(t, "in the span", false, true) {
			s.Bars = given
		} else {
			s.SupportBars = given
		}
		if sameAsTrial(t, *s, 5*whole(t, "height", 6, 16)) {
			passed++
		}
	})
	effort.Floor(t, "beams that pass", passed, 20)
}

func TestOnSimpleSupportsALighterLoadIsNeverDeeper(t *testing.T) {
	sized := 0
	holds(t, func(t *rapid.T) {
		s := realistic(t)
		if s.Rules == scenarios.Published {
			t.Skip("those rules add no steel")
		}
		s.ExtraSteel = true
		s.Supports = beam.Simple
		heavy := size(t, s)
		if heavy.Status != study.OK {
			return
		}
		sized++
		s.Load *= pick(t, "share", 0.99, 0.9, 0.5)
		light := size(t, s)
		if light.Status != study.OK || light.Height > heavy.Height {
			t.Fatalf("%v cm, but %s at %v cm under less load", heavy.Height, light.Status, light.Height)
		}
	})
	effort.Floor(t, "beams with a solution", sized, 1000)
}

func TestNoEasierNeighbourIsDeeper(t *testing.T) {
	effort.Long(t)
	easier := map[string]func(*scenarios.Scenario) bool{
		"shorter":  func(s *scenarios.Scenario) bool { s.Span -= 150; return s.Span >= 450 },
		"lighter":  func(s *scenarios.Scenario) bool { s.Floors--; return s.Floors >= 1 },
		"wider":    func(s *scenarios.Scenario) bool { s.Bw += 10; return s.Bw <= 70 },
		"stronger": func(s *scenarios.Scenario) bool { s.Fck += 5 * beam.MPa; return s.Fck <= 50*beam.MPa },
	}
	var settings scenarios.Settings
	for _, axis := range [][2]string{
		{"span", "4.5:9:1.5"}, {"floors", "1:8"}, {"bw", "30:70:10"}, {"fck", "30:50:5"}, {"masonry", "false,true"},
	} {
		if err := settings.Set(axis[0], axis[1]); err != nil {
			t.Fatal(err)
		}
	}
	grid, err := settings.Grid()
	if err != nil {
		t.Fatal(err)
	}

	pairs := 0
	err = study.Each(t.Context(), grid, study.Options{}, func(b *study.Beam) error {
		for name, ease := range easier {
			neighbour := b.Scenario
			if !ease(&neighbour) || b.Status != study.OK {
				continue
			}
			pairs++
			if r := size(t, &neighbour); r.Status != study.OK || r.Height > b.Height {
				t.Errorf("beam %d is %v cm, and its %s neighbour %s at %v cm", b.ID, b.Height, name, r.Status, r.Height)
			}
		}
		return nil
	})
	if err != nil || pairs < 5000 {
		t.Errorf("%d pairs were compared: %v", pairs, err)
	}
}

// The figures are from a trial of every layout with the check command of release 1.0.0, which had no truss.
func TestLeastHeightsFoundByExhaustiveTrial(t *testing.T) {
	for _, c := range []struct {
		settings       string
		without, least float64
		passing        string
	}{
		{"span=5.3 floors=1 bw=50", 60, 45, "bars=11x25 top_bars=4x25"},
		{"span=5.3 floors=10 bw=30", 145, 140, "bars=23x25 top_bars=11x25"},
		{"span=7.8 floors=2 bw=50", 90, 70, "bars=18x25 top_bars=7x25"},
		{"span=7.8 floors=6 bw=40", 115, 115, ""},
		{"span=7.8 floors=6 bw=40 masonry=true", 215, 150, "bars=31x25 top_bars=15x25"},
	} {
		withTruss := size(t, parse(t, c.settings))
		if withTruss.Height != c.least && withTruss.Height != c.least+5 {
			t.Errorf("%s: %v cm with the truss", c.settings, withTruss.Height)
		}

		c.settings += " strut_and_tie=false spare_steel=0"
		least := size(t, parse(t, c.settings))
		without := size(t, parse(t, c.settings+" extra_steel=false"))
		if least.Height != c.least || without.Height != c.without {
			t.Errorf("%s: %v cm, and %v cm without extra steel", c.settings, least.Height, without.Height)
		}

		known := size(t, parse(t, fmt.Sprintf("%s height=%v %s", c.settings, c.least, c.passing)))
		area, _ := steelIn(least)
		knownArea, _ := steelIn(known)
		if known.Status != study.OK || area > knownArea+1e-9 {
			t.Errorf("%s: %v cm², where %s is %s with %v cm²", c.settings, area, c.passing, known.Status, knownArea)
		}
	}
}

func TestCheapestAgreesWithAScanOfEveryHeight(t *testing.T) {
	compared := 0
	sparingly(t, 5, func(t *rapid.T) {
		s := realistic(t)
		s.ExtraSteel = pick(t, "extra steel", true, true, false)
		s.Strict = pick(t, "strict", false, true)
		s.SupportWidth = pick(t, "support", 30.0, 45, 70)
		s.DepthPrice = pick(t, "depth price", 0.0, 0, 40, 2000)
		s.Objective = pick(t, "objective", scenarios.LeastCost, scenarios.LeastCarbon)
		s.SpareSteel = 0
		got := size(t, s)

		var want *study.Result
		least := math.Inf(1)
		for h := s.MinHeight; h <= s.MaxHeight; h += s.Step {
			if h <= s.Hf && s.Supports != beam.Cantilever {
				continue
			}
			at := *s
			at.Height = h
			r := size(t, &at)
			amount := r.Quantities.Cost
			if s.Objective == scenarios.LeastCarbon {
				amount = r.Quantities.CO2
			}
			if r.Status == study.OK && amount < least-1e-6 {
				want = r
				least = amount
			}
		}

		if (want != nil) != (got.Status == study.OK) {
			t.Fatalf("%s at %v cm, and the scan finds %v", got.Status, got.Height, least)
		}
		if want == nil {
			return
		}
		compared++
		if got.Height != want.Height || got.Design != want.Design || got.Governs != want.Governs {
			t.Fatalf("%v cm for %s, and the scan finds %v cm for %s", got.Height, got.Governs, want.Height, want.Governs)
		}
	})
	effort.Floor(t, "beams with a solution", compared, 100)
}

func TestDepthPriceIsAddedForEachCentimetre(t *testing.T) {
	free := size(t, parse(t, "span=6 floors=4 height=100"))
	priced := size(t, parse(t, "span=6 floors=4 height=100 depth_price=12.5"))
	near(t, "added cost", priced.Quantities.Cost-free.Quantities.Cost, 1250)
}
