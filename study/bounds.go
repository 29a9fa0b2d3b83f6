package study

import "github.com/transferbeam/transferbeam/beam"

// This file proves that a height, a bar size or a stirrup fails without laying
// its bars. Each bound takes a depth that no real layout can exceed, so it only
// ever skips what the full checks would refuse.

// margin keeps a bound clear of rounding.
const margin = 1 + 1e-6

// deepest is a bound on d at a height: no stirrup is thinner than 5 mm.
func (m *model) deepest(h float64) float64 { return h - m.cover - 5*beam.MM }

// tooShallow reports whether no section within the steel cap, with a depth of at
// most d, can carry md and the shear vsd.
func (m *model) tooShallow(shape *beam.Shape, d, md, vsd float64) bool {
	s := beam.Section{Shape: *shape, D: d, DPrime: m.cover}
	// Below a depth of twice the cover the bound on the moment means nothing.
	return d > 2*m.cover && (md > margin*m.materials.MostMoment(&s, m.s.MaxSteelRatio*s.Bw*s.H) ||
		vsd > margin*m.materials.VRd2(&m.truss, s.Bw, d))
}

// floor holds forces that the applied loads alone cause, and so every height has at least.
type floor struct {
	shape   beam.Shape
	md, vsd float64
}

// findFloor leaves out what self weight or a change of span could lower: the
// sagging of a restrained beam, and anything on a clear span.
func (m *model) findFloor() floor {
	s := m.s
	f := floor{shape: beam.Shape{Bw: s.Bw}}
	if s.ClearSpan > 0 {
		return f
	}
	m.span, m.selfWeight = s.SpanAt(0), 0
	d := m.analyse(Ultimate, Ultimate.factors(s))
	if f.md = d.PeakHogging(); s.Supports == beam.Simple {
		f.shape, f.md = shapeAt(s, m.span, 0), mainMoment(&d)
	}
	if !s.ReduceShear {
		f.vsd = d.PeakShear()
	}
	return f
}

// excludes reports whether a height fails under the applied loads alone.
func (m *model) excludes(f *floor, h float64) bool {
	f.shape.H = h
	return m.tooShallow(&f.shape, m.deepest(h), f.md, f.vsd)
}

// fewest lays fewer tension bars of one size than either section will need, and
// returns the greater offset of their centroid and the lesser depth.
func (m *model) fewest(bar float64) (offset, d float64) {
	h := m.shape.H
	d = m.deepest(h)
	if m.published { // its required areas come from another procedure
		return 0, d
	}
	bound := func(section *demand) {
		c := m.cage(section, m.stirrups[0])
		l := m.materials.FewestBars(&c, m.brief(section, bar))
		offset, d = max(offset, l.Offset()), min(d, h-l.Centroid)
	}
	if m.given.main[0].Count == 0 {
		bound(&m.main)
	}
	if m.given.support[0].Count == 0 && m.span.Supports.RestrainedEnds() > 0 {
		bound(&m.support)
	}
	return offset, d
}

// leastUtilization is a bound from below on the worst check of one bar size.
func (m *model) leastUtilization(bar float64) float64 {
	offset, _ := m.fewest(bar)
	return offset / (centroidShare * m.shape.H)
}

// hopeless reports whether one bar size surely fails at the current height.
func (m *model) hopeless(bar float64) bool {
	offset, d := m.fewest(bar)
	if offset > margin*centroidShare*m.shape.H {
		return true
	}
	if m.span.Supports.RestrainedEnds() > 0 { // d is that of one section or the other
		return m.tooShallow(&m.support.shape, m.deepest(m.shape.H), m.support.md, 0) || m.tooShallow(&m.shape, d, 0, m.vsd)
	}
	return m.tooShallow(&m.shape, d, m.main.md, m.vsd)
}

// dropThin drops the stirrups that cannot supply even the deepest section. It keeps the last.
func (m *model) dropThin(stirrups []float64) []float64 {
	d := m.deepest(m.shape.H)
	if len(stirrups) == 1 || d < 0.1*m.shape.H {
		return stirrups
	}
	needed, l := m.worstShear(d).Asw(), m.stirrupLimits(d, 0)
	for len(stirrups) > 1 && margin*l.Densest(stirrups[0]).Asw() < needed {
		stirrups = stirrups[1:]
	}
	return stirrups
}
