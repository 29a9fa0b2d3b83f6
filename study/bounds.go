package study

import "github.com/transferbeam/transferbeam/beam"

// This file proves that a height, a bar size or a stirrup fails without laying
// its bars. Each bound takes a depth that no real layout can exceed, so it only
// ever skips what the full checks would refuse.

// margin keeps a bound clear of rounding.
const margin = 1 + 1e-6

// deepest is a bound on d at a height: no stirrup is thinner than 5 mm.
func (m *model) deepest(h float64) float64 { return h - m.cover - 5*beam.MM }

// floor holds forces that the applied loads alone cause, and so every height has at least.
type floor struct {
	section beam.Section
	md, vsd float64
}

// findFloor leaves out what self weight or a change of span could lower: the
// sagging of a restrained beam, and anything on a clear span.
func (m *model) findFloor() floor {
	s := m.s
	f := floor{section: beam.Section{Shape: beam.Shape{Bw: s.Bw}, DPrime: m.cover}}
	if s.ClearSpan > 0 {
		return f
	}
	m.span, m.selfWeight = s.SpanAt(0), 0
	d := m.analyse(Ultimate, Ultimate.factors(s))
	if f.md = d.PeakHogging(); s.Supports == beam.Simple {
		f.section.Shape, f.md = shapeAt(s, m.span, 0), mainMoment(&d)
	}
	if !s.ReduceShear {
		f.vsd = d.PeakShear()
	}
	return f
}

// excludes reports whether no section of a height, within the steel cap, can carry the floor.
func (m *model) excludes(f *floor, h float64) bool {
	s := &f.section
	s.H, s.D = h, m.deepest(h)
	if s.D <= 2*m.cover { // the bound on the moment means nothing there
		return false
	}
	return f.md > margin*m.materials.MostMoment(s, m.s.MaxSteelRatio*s.Bw*h) ||
		!m.s.CompressionSteel && f.md > margin*m.materials.LimitMoment(s) ||
		f.vsd > margin*m.materials.VRd2(&m.truss, s.Bw, s.D)
}

// attempt is one bar size at the current height, with what is known before its bars are laid.
type attempt struct {
	main, support beam.Brief
	d             float64 // at most
	area          float64 // of longitudinal steel, at least
	utilization   float64 // of the worst check, at least
	enough        float64
}

// hopeless reports whether the layout will surely be worse than what plan was told is enough.
func (a *attempt) hopeless() bool { return a.utilization > a.enough }

// plan stops refining once the utilization is known to pass enough.
func (m *model) plan(a *attempt, bar, enough float64) {
	a.d, a.area, a.utilization, a.enough = m.deepest(m.shape.H), 0, 0, margin*enough
	m.bound(a, &a.main, &m.main, bar, m.given.main[0].Count > 0)
	if m.span.Supports.RestrainedEnds() > 0 {
		m.bound(a, &a.support, &m.support, bar, m.given.support[0].Count > 0)
	}
}

func (m *model) bound(a *attempt, b *beam.Brief, d *demand, bar float64, given bool) {
	*b = beam.Brief{Md: max(d.md, d.minimum.Md), MinAs: d.minimum.As, Diameter: bar, CompressionSteel: m.s.CompressionSteel}
	if given || m.published { // the published rules count bars in another way
		return
	}
	c := m.cage(d, m.stirrups[0])
	f := m.materials.FewestBars(&c, b, margin*a.enough*centroidShare*c.H)
	b.From, a.d, a.area = f.Count, min(a.d, f.D), a.area+f.Area
	a.utilization = max(a.utilization, max(f.Offset/centroidShare, f.Area/(m.s.MaxSteelRatio*c.Bw))/c.H)
	if !b.CompressionSteel {
		s := beam.Section{Shape: d.shape, D: f.D}
		a.utilization = max(a.utilization, min(1, m.materials.SingleAxis(&s, b.Md)/f.D)/m.materials.MaxXOverD)
	}
}

// dropThin drops the stirrups that cannot supply a section of depth d or less. It keeps the last.
func (m *model) dropThin(stirrups []float64, d float64) []float64 {
	if len(stirrups) == 1 || d < 0.1*m.shape.H {
		return stirrups
	}
	needed, l := m.worstShear(d).Asw(), m.stirrupLimits(d, 0)
	for len(stirrups) > 1 && margin*l.Densest(stirrups[0]).Asw() < needed {
		stirrups = stirrups[1:]
	}
	return stirrups
}
