package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Combination is a way to add up the loads (11.8).
type Combination uint8

// The combinations.
const (
	Ultimate       Combination = iota // for strength
	QuasiPermanent                    // for deflection
	Frequent                          // for crack width
	Characteristic                    // the loads as they were given
)

// factors scale the applied loads and the self weight.
type factors struct {
	applied, weight float64
	gammaN          *corbelFactors // further ones, load by load; it may be nil
}

// on is the factor on a column or a further line load.
func (f factors) on(load beam.Load) float64 { return f.gammaN.of(load) * f.applied }

func (c Combination) factors(s *scenarios.Scenario) factors {
	psi1, psi2 := s.Occupancy.Psi()
	switch c {
	case Ultimate:
		return factors{applied: s.GammaF, weight: s.GammaSelfWeight}
	case QuasiPermanent:
		return factors{applied: 1 - s.LiveShare*(1-psi2), weight: 1}
	case Frequent:
		return factors{applied: 1 - s.LiveShare*(1-psi1), weight: 1}
	default:
		return factors{applied: 1, weight: 1}
	}
}

// beforeWalls are the loads already there when masonry is built: no live load, and a share of the rest.
func beforeWalls(s *scenarios.Scenario) factors {
	return factors{applied: s.LoadBeforeWalls * (1 - s.LiveShare), weight: 1}
}

// loading is a scenario's loads on a beam, before any factor.
type loading struct {
	scenario   *scenarios.Scenario
	span       beam.Span // the main one
	start, end float64   // the places of the two ends of the whole beam
	selfWeight float64

	given  []beam.Load // all but the uniform load and the self weight
	seated int         // how many of those stand over a support
}

// place puts the loads of a scenario on its span.
func (l *loading) place(s *scenarios.Scenario, span beam.Span) {
	l.scenario = s
	l.span = span
	l.start, l.end = s.Ends(span)
	l.given = s.AppendLoads(l.given[:0], span)
	l.seated = 0
	for _, load := range l.given {
		if _, seated := l.supportUnder(load); seated {
			l.seated++
		}
	}
}

// ends are the places of the two ends of the whole beam.
func (l *loading) ends() (from, to float64) { return l.start, l.end }

// firstColumn is the least place of any point load, or more than any span.
func firstColumn(loads []beam.Load) float64 {
	first := math.MaxFloat32
	for _, load := range loads {
		if load.Point() {
			first = min(first, load.From)
		}
	}
	return first
}

// uniform is the factored load over the whole beam.
func (l *loading) uniform(f factors) float64 {
	gammaN := f.gammaN.ofUniform()
	return gammaN*f.applied*l.scenario.UDL + gammaN*f.weight*l.selfWeight
}

// appendLoads adds the factored loads. The last is the uniform load with the self weight.
func (l *loading) appendLoads(to []beam.Load, f factors) []beam.Load {
	for _, load := range l.given {
		load.Value *= f.on(load)
		to = append(to, load)
	}
	start, end := l.ends()
	return append(to, beam.Load{Value: l.uniform(f), From: start, To: end})
}

// solve analyses the span under factored loads. The diagram lasts until memory is used again.
func (l *loading) solve(f factors, memory *[]beam.Load) beam.Diagram {
	*memory = l.appendLoads((*memory)[:0], f)
	return l.span.Analyse(*memory)
}

// Loads are the loads on a designed beam, placed from the left support of its main span. The last is the
// uniform load with the self weight. Design loads have the γn of a cantilever, but not that of an overhang.
func (r *Result) Loads(c Combination) []beam.Load {
	l := loading{selfWeight: r.SelfWeight}
	l.place(&r.Scenario, r.Span)
	f := c.factors(&r.Scenario)
	if c == Ultimate {
		f.gammaN = &r.gammaN
	}
	return l.appendLoads(nil, f)
}

// Diagram gives the forces and the elastic line of a designed beam. Of a continuous beam it gives those of the
// main span, with every bay loaded. Whole has the envelope of them all, and the shear of a column over a support.
func (r *Result) Diagram(c Combination) beam.Diagram { return strategyOf(&r.Scenario).diagram(r, c) }

// permanent are the least loads that there always are: no live load, and no factor.
func permanent(s *scenarios.Scenario) factors { return factors{applied: 1 - s.LiveShare, weight: 1} }
