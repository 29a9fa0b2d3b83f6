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
type factors struct{ applied, weight float64 }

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

func (f factors) times(k float64) factors {
	return factors{applied: k * f.applied, weight: k * f.weight}
}

// loading is a scenario's loads on a beam, before any factor.
type loading struct {
	scenario   *scenarios.Scenario
	span       beam.Span   // the main one
	given      []beam.Load // all but the uniform load and the self weight
	selfWeight float64
	gammaN     float64 // the further factor on the design loads
}

// place puts the loads of a scenario on its span.
func (l *loading) place(s *scenarios.Scenario, span beam.Span) {
	l.scenario = s
	l.span = span
	l.given = s.AppendLoads(l.given[:0], span)
}

// ends are the places of the two ends of the whole beam.
func (l *loading) ends() (from, to float64) { return l.scenario.Ends(l.span) }

// factors are those of a combination.
func (l *loading) factors(c Combination) factors {
	f := c.factors(l.scenario)
	if c == Ultimate && l.gammaN > 1 {
		return f.times(l.gammaN)
	}
	return f
}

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

// carriedColumn is the characteristic load of the column or, if there is none, the largest point load.
func (l *loading) carriedColumn() (column beam.Load) {
	if l.scenario.ColumnLoad() > 0 {
		return l.given[0]
	}
	for _, load := range l.given {
		if load.Point() && load.Value > column.Value {
			column = load
		}
	}
	return column
}

// uniform is the factored load over the whole beam.
func (l *loading) uniform(f factors) float64 { return f.applied*l.scenario.UDL + f.weight*l.selfWeight }

// appendLoads adds the factored loads. The last is the uniform load with the self weight.
func (l *loading) appendLoads(loads []beam.Load, f factors) []beam.Load {
	for _, load := range l.given {
		load.Value *= f.applied
		loads = append(loads, load)
	}
	from, to := l.ends()
	return append(loads, beam.Load{Value: l.uniform(f), From: from, To: to})
}

// solve analyses the span under factored loads. The diagram lasts until memory is used again.
func (l *loading) solve(f factors, memory *[]beam.Load) beam.Diagram {
	*memory = l.appendLoads((*memory)[:0], f)
	return l.span.Analyse(*memory)
}

// Loads are the loads on a designed beam, placed from the left support of its main
// span. The last is the uniform load with the self weight.
func (r *Result) Loads(c Combination) []beam.Load {
	l := loading{selfWeight: r.SelfWeight, gammaN: r.GammaN}
	l.place(&r.Scenario, r.Span)
	return l.appendLoads(nil, l.factors(c))
}

// Diagram gives the forces and the elastic line of a designed beam. Of a continuous beam it
// gives those of the main span, with every bay loaded; Whole has the envelope of them all.
func (r *Result) Diagram(c Combination) beam.Diagram {
	if !r.Scenario.Continuous() {
		return r.Span.Analyse(r.Loads(c))
	}
	_, f := r.reanalyse()
	if f == nil {
		return beam.Diagram{}
	}
	f.solveCase(&f.frame.frequent, c.factors(f.scenario), 0)
	return f.frame.lines[f.frame.bayOf(MainSpan)].Diagram
}
