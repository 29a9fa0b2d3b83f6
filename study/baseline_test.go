package study

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// Baseline is the plain scan that Size must agree with: every height from the
// minimum, every bar size, every stirrup and every check, with nothing skipped.
func Baseline(s *scenarios.Scenario) (r Result, err error) {
	var m model
	if err = s.Validate(); err == nil {
		err = m.prepare(s)
	}
	r = Result{Scenario: *s, Status: NoSolution, Governs: MinHeight}
	for step := 0.0; err == nil && s.MinHeight+step*s.Step <= s.MaxHeight+slack; step++ {
		h := math.Round((s.MinHeight+step*s.Step)*1e6) / 1e6
		if m.setHeight(h); m.span.Deep(h) {
			if r.Status = DeepBeam; r.ReasonHeight == 0 {
				r.Governs = TooDeep
			}
			break
		}
		if h <= m.shape.Hf {
			continue
		}
		best := m.plainBest()
		if !best.failed {
			r.Status, r.Height = OK, h
			m.finish(&r, &best)
			break
		}
		r.Governs, r.Reason, r.ReasonHeight = best.worst.Rule(), best.worst, h
	}
	return r, err
}

func (m *model) plainBest() (best Design) {
	for i := len(m.bars) - 1; i >= 0; i-- {
		var t trial
		m.plan(&t, m.bars[i], math.Inf(1))
		for m.reinforce(&t, m.stirrups); t.stage != checked; {
			m.advance(&t)
		}
		d, passes := t.Design, !t.failed
		if best.count == 0 || passes && (best.failed || d.lighter(&best)) || !passes && best.failed && d.closer(&best) {
			best = d
		}
	}
	return best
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

// BenchmarkSize sizes the built-in beams in turn. An operation is one beam, validation included.
func BenchmarkSize(b *testing.B) {
	all := builtin(b)
	for _, way := range []struct {
		name string
		size func(*scenarios.Scenario) (Result, error)
	}{{"search", Size}, {"baseline", Baseline}} {
		b.Run(way.name, func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				if _, err := way.size(all[i%len(all)]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
