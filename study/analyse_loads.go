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

// loading is a scenario's loads on a span, before any factor.
type loading struct {
	scenario   *scenarios.Scenario
	span       beam.Span
	selfWeight float64
	gammaN     float64 // the further factor on the design loads
}

// factors are those of a combination.
func (l *loading) factors(c Combination) factors {
	f := c.factors(l.scenario)
	if c == Ultimate && l.gammaN > 1 {
		f.applied *= l.gammaN
		f.weight *= l.gammaN
	}
	return f
}

// firstColumn is the distance from the left end to the nearest point load, or more than any span.
func (l *loading) firstColumn() float64 {
	first := math.MaxFloat32
	if l.scenario.ColumnLoad() > 0 {
		first = l.scenario.Position.On(l.span)
	}
	for _, more := range l.scenario.MoreLoads {
		if more.Point() && more.Value > 0 {
			first = min(first, more.From)
		}
	}
	return first
}

// carriedColumn is the characteristic load of the column or, if there is none, the largest point load.
func (l *loading) carriedColumn() (column beam.Load) {
	if load := l.scenario.ColumnLoad(); load > 0 {
		return beam.PointLoad(load, l.scenario.Position.On(l.span))
	}
	for _, more := range l.scenario.MoreLoads {
		if more.Point() && more.Value > column.Value {
			column = beam.PointLoad(more.Value, min(more.From, l.span.Length))
		}
	}
	return column
}

// appendLoads adds the factored loads. The last is the uniform load with the self weight.
func (l *loading) appendLoads(loads []beam.Load, f factors) []beam.Load {
	s := l.scenario
	if column := s.ColumnLoad(); column > 0 {
		loads = append(loads, beam.PointLoad(f.applied*column, s.Position.On(l.span)))
	}
	for _, more := range s.MoreLoads {
		if more.Value > 0 {
			loads = append(loads, beam.Load{
				Value: f.applied * more.Value,
				From:  min(more.From, l.span.Length),
				To:    min(more.To, l.span.Length),
			})
		}
	}
	uniform := f.applied*s.UDL + f.weight*l.selfWeight
	return append(loads, beam.Load{Value: uniform, To: l.span.Length})
}

// solve analyses the span under factored loads. The diagram lasts until memory is used again.
func (l *loading) solve(f factors, memory *[]beam.Load) beam.Diagram {
	*memory = l.appendLoads((*memory)[:0], f)
	return l.span.Analyse(*memory)
}

// Loads are the loads on a designed beam. The last is the uniform load with the self weight.
func (r *Result) Loads(c Combination) []beam.Load {
	l := loading{scenario: &r.Scenario, span: r.Span, selfWeight: r.SelfWeight, gammaN: r.GammaN}
	return l.appendLoads(nil, l.factors(c))
}

// Diagram gives the forces and the elastic line of a designed beam.
func (r *Result) Diagram(c Combination) beam.Diagram { return r.Span.Analyse(r.Loads(c)) }
