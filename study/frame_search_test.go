package study_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// overhanging draws a beam with two critical sections, small enough for every layout to be tried.
func overhanging(t *rapid.T) *scenarios.Scenario {
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 100 * whole(t, "span", 4, 7)
	s.RightOverhang = 50 * whole(t, "overhang", 2, 5)
	s.Bw = 5 * whole(t, "bw", 4, 6)
	s.Bar = pick(t, "bar", 2, 2.5)
	s.Stirrup = pick(t, "stirrup", 0.8, 1.0)
	s.Position = pick(t, "position", scenarios.RightTip(), scenarios.RightTip(), scenarios.Position{})
	s.Load = 20 * whole(t, "load", 2, 15)
	s.UDL = 0.2
	s.LiveShare = pick(t, "live", 0, 0.3)
	s.MaxHeight = 80
	return s
}

func steelInWhole(r *study.Result) (area float64) {
	for _, s := range r.Whole().Sections {
		area += s.Layout.Tension.Area() + s.Layout.Compression.Area()
	}
	return area
}

func TestWhereStrengthDecidesAFrameIsTheLeastAndTheLightest(t *testing.T) {
	sized := 0
	sparingly(t, 15, func(t *rapid.T) {
		s := overhanging(t)
		s.RightOverhang = 0
		s.RightSpan = 100 * whole(t, "neighbour", 3, 5)
		s.Position = scenarios.Fraction(0.1 * whole(t, "tenths", 3, 7))
		s.Bar = 2.5
		s.Bw = 20
		s.DeflectionLimit = 100
		r := size(t, s)
		if r.Status != study.OK || r.Governs == study.Deflection {
			return
		}
		sized++
		if r.ReasonHeight > 0 && tryEveryLayout(t, *s, r.ReasonHeight).Passes {
			t.Fatalf("%v cm, but a layout passes one step below", r.Height)
		}
		area := steelInWhole(r)
		if least := tryEveryLayout(t, *s, r.Height).Area; area > least+1e-6 {
			t.Fatalf("%v cm², but %v cm² pass", area, least)
		}
	})
	effort.Floor(t, "beams with a solution", sized, 50)
}

// The search for stiffness is local, so the method page claims only these rates.
func TestWhereDeflectionDecidesAFrameIsNearlyAlwaysTheLeast(t *testing.T) {
	var sized, deeper, heavier int
	sparingly(t, 8, func(t *rapid.T) {
		s := overhanging(t)
		s.Masonry = pick(t, "masonry", false, false, true)
		r := size(t, s)
		if r.Status != study.OK || r.Governs != study.Deflection && r.Governs != study.Masonry {
			return
		}
		sized++
		if tryEveryLayout(t, *s, r.ReasonHeight).Passes {
			deeper++
		}
		if steelInWhole(r) > tryEveryLayout(t, *s, r.Height).Area+1e-6 {
			heavier++
		}
	})
	t.Logf("of %d beams, %d are a step too deep and %d have more steel than they need", sized, deeper, heavier)
	effort.Floor(t, "beams that deflection decides", sized, 100)
	if 100*deeper > 2*sized || 100*heavier > 3*sized {
		t.Error("the local search misses more often than the method page says")
	}
}

// Two bars of 12.5 mm are the hangers, so shedding one of them must not count as a change.
func TestAFrameInTheThinnestBarsIsSized(t *testing.T) {
	r := size(t, parse(t, "span=7.8 floors=1 left_span=5 right_span=5 bar=12.5 masonry=true"))
	if r.Status != study.OK {
		t.Errorf("%s, for %s", r.Status, r.Governs)
	}
}
