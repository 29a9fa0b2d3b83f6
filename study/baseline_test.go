package study

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// Baseline is the plain scan that Size must agree with: every height from the minimum and every bar
// size, each from two bars and the thinnest stirrup. It shares no bound and no code with the search.
func Baseline(s *scenarios.Scenario) (Result, error) {
	var b basis
	if err := s.Validate(); err != nil {
		return Result{}, err
	}
	if err := b.prepare(s); err != nil {
		return Result{}, err
	}

	r := Result{Scenario: *s, Status: NoSolution, Governs: MinHeight}
	var f forces
	for step := 0.0; s.MinHeight+step*s.Step <= s.MaxHeight+slack; step++ {
		h := math.Round((s.MinHeight+step*s.Step)*1e6) / 1e6
		analyse(&b, h, &f)
		if b.tooDeep(h) {
			r.Status = DeepBeam
			if r.ReasonHeight == 0 {
				r.Governs = TooDeep
			}
			break
		}
		if h <= f.shape.Hf {
			continue
		}
		best := plainBest(&b, &f)
		if !best.failed {
			r.Status = OK
			r.Height = h
			r.describe(&b, &f, &best.evaluation)
			break
		}
		r.Governs = best.worst.Rule()
		r.Reason = best.worst
		r.ReasonHeight = h
	}
	return r, nil
}

// plainBest is the lightest design that passes or, if none does, the closest.
func plainBest(b *basis, f *forces) *design {
	var best *design
	for _, bar := range slices.Backward(b.barSizes) {
		d := new(design)
		fromTwoBars := start{bar: bar, counts: slices.Repeat([]int{2}, len(f.sections))}
		proposeForStrength(b, f, &fromTwoBars, &d.candidate, &d.evaluation)
		evaluate(b, f, &d.candidate, &d.evaluation)
		switch {
		case best == nil:
			best = d
		case !d.failed && (best.failed || d.steel().lighter(best.steel())):
			best = d
		case d.failed && best.failed && d.closer(&best.verdict):
			best = d
		}
	}
	return best
}

// SizeWithoutBounds is Size with the bounds switched off.
func SizeWithoutBounds(s *scenarios.Scenario) (r Result, err error) {
	w := newSearch()
	w.bounds.off = true
	err = w.size(s, &r)
	return r, err
}

// builtin returns the 120 beams of the built-in grid.
func builtin(tb testing.TB) (all []*scenarios.Scenario) {
	tb.Helper()
	g, err := scenarios.Builtin().Grid()
	for i := int64(0); err == nil && i < g.Len(); i++ {
		var s *scenarios.Scenario
		s, err = g.At(i)
		all = append(all, s)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return all
}

// asFirstReleased switches off what release 1.0.0 did not have.
func asFirstReleased(s *scenarios.Scenario) {
	s.ExtraSteel = false
	s.StrutAndTie = false
}

// BenchmarkSize sizes the built-in beams in turn. An operation is one beam, validation included.
func BenchmarkSize(b *testing.B) {
	for _, way := range []struct {
		name string
		size func(*scenarios.Scenario) (Result, error)
		set  func(*scenarios.Scenario)
	}{
		{"search", Size, func(*scenarios.Scenario) {}},
		{"cheapest", Size, func(s *scenarios.Scenario) { s.Objective = scenarios.LeastCost }},
		{"sections", Size, func(s *scenarios.Scenario) { s.StrutAndTie = false }},
		{"continuous", Size, func(s *scenarios.Scenario) { s.LeftSpan, s.RightSpan = 500, 500 }},
		{"walls", Size, func(s *scenarios.Scenario) {
			s.LeftSpan, s.RightSpan = 500, 500
			s.Masonry = true
			s.LiveShare = 0.3
		}},
		{"strength", Size, asFirstReleased},
		{"baseline", Baseline, asFirstReleased},
	} {
		b.Run(way.name, func(b *testing.B) {
			all := builtin(b)
			for _, s := range all {
				way.set(s)
			}
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				if _, err := way.size(all[i%len(all)]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
