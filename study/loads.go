package study

import (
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
	combinations
)

// factors scale the applied loads and the self weight.
type factors struct{ applied, weight float64 }

func (c Combination) factors(s *scenarios.Scenario) factors {
	psi1, psi2 := s.Occupancy.Psi()
	switch c {
	case Ultimate:
		return factors{s.GammaF, s.GammaSelfWeight}
	case QuasiPermanent:
		return factors{1 - s.LiveShare*(1-psi2), 1}
	case Frequent:
		return factors{1 - s.LiveShare*(1-psi1), 1}
	default:
		return factors{1, 1}
	}
}

// appendLoads adds the factored loads of a scenario on a span.
func appendLoads(loads []beam.Load, s *scenarios.Scenario, span beam.Span, selfWeight float64, f factors) []beam.Load {
	if column := s.ColumnLoad(); column > 0 {
		loads = append(loads, beam.PointLoad(f.applied*column, s.Position.On(span)))
	}
	for _, l := range s.MoreLoads {
		if l.Value > 0 {
			loads = append(loads, beam.Load{Value: f.applied * l.Value, From: min(l.From, span.Length), To: min(l.To, span.Length)})
		}
	}
	return append(loads, beam.Load{Value: f.applied*s.UDL + f.weight*selfWeight, To: span.Length})
}

// Loads are the loads on a designed beam. The last is the uniform load with the self weight.
func (r *Result) Loads(c Combination) []beam.Load {
	return appendLoads(nil, &r.Scenario, r.Span, r.SelfWeight, c.factors(&r.Scenario))
}

// Diagram gives the forces and the elastic line of a designed beam.
func (r *Result) Diagram(c Combination) beam.Diagram { return r.Span.Analyse(r.Loads(c)) }

// height is what every layout of one height shares.
type height struct {
	span       beam.Span
	shape      beam.Shape
	selfWeight float64

	ultimate      beam.Diagram
	main, support demand
	vsd           float64 // on the struts

	// The service combinations are solved only when a layout gets that far.
	inService         bool
	sustained         beam.Diagram
	sag, shearSag     float64 // peaks, times EI and times GA
	ma                float64
	mainMf, supportMf float64 // frequent moments

	buffers [combinations][]beam.Load
	trials  [5]trial // one for each bar size
}

// demand is what a section must resist.
type demand struct {
	cage    beam.Cage
	md      float64
	minimum beam.Minimum
}

func (m *model) ask(d *demand, shape *beam.Shape, hogging bool, md float64) {
	c := &d.cage
	c.Shape, c.Cover, c.Aggregate, c.VibratorGap, c.Hogging = *shape, m.cover, m.s.AggregateSize, m.s.VibratorGap, hogging
	if d.md, d.minimum = md, m.materials.Minimum(shape); m.published {
		c.VibratorGap = 0
	}
}

func (m *model) analyse(c Combination, f factors) beam.Diagram {
	m.buffers[c] = appendLoads(m.buffers[c][:0], m.s, m.span, m.selfWeight, f)
	return m.span.Analyse(m.buffers[c])
}

// setHeight finds the design forces at a height, unless it is one of the last two.
func (m *model) setHeight(h float64) {
	if m.shape.H == h {
		return
	}
	if m.height == &m.heights[0] {
		m.height = &m.heights[1]
	} else {
		m.height = &m.heights[0]
	}
	if m.shape.H == h {
		return
	}
	for i := range m.trials {
		m.trials[i].stage = untried
	}
	s := m.s
	m.span, m.inService = s.SpanAt(h), false
	m.shape = shapeAt(s, m.span, h)
	m.selfWeight = 0
	if s.SelfWeight {
		m.selfWeight = s.UnitWeight * m.shape.Area()
	}
	m.ultimate = m.analyse(Ultimate, Ultimate.factors(s))
	m.ask(&m.main, &m.shape, s.Supports == beam.Cantilever, mainMoment(&m.ultimate))
	if s.Supports.RestrainedEnds() > 0 {
		m.ask(&m.support, &beam.Shape{Bw: s.Bw, H: h}, true, m.ultimate.PeakHogging())
	}
	if m.vsd = m.ultimate.PeakShear(); s.ReduceShear {
		m.vsd = m.ultimate.FaceShear(beam.FaceDistance(s.SupportWidth, h))
	}
}

func shapeAt(s *scenarios.Scenario, span beam.Span, h float64) beam.Shape {
	if s.Hf > 0 {
		if bf := s.FlangeWidth(span); bf > 0 {
			return beam.Shape{Bw: s.Bw, H: h, Bf: bf, Hf: s.Hf}
		}
	}
	return beam.Shape{Bw: s.Bw, H: h}
}

// mainMoment is the moment in the span, or at the root of a cantilever.
func mainMoment(d *beam.Diagram) float64 {
	if d.Supports == beam.Cantilever {
		return d.PeakHogging()
	}
	moment, _ := d.PeakSagging()
	return moment
}

// enterService solves the service combinations, once for each height.
func (m *model) enterService() {
	if m.inService {
		return
	}
	m.inService = true
	m.sustained = m.analyse(QuasiPermanent, QuasiPermanent.factors(m.s))
	m.sag, _ = m.sustained.PeakDeflection()
	m.ma = mainMoment(&m.sustained)
	if m.shearSag = m.ma; m.span.Supports.RestrainedEnds() > 0 {
		m.shearSag = m.sustained.PeakShearDeflection()
	}
	m.mainMf, m.supportMf = m.ma, m.sustained.PeakHogging()
	if m.s.LiveShare > 0 {
		frequent := m.analyse(Frequent, Frequent.factors(m.s))
		m.mainMf, m.supportMf = mainMoment(&frequent), frequent.PeakHogging()
	}
}
