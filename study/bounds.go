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
func (m *model) findFloor() {
	s, f := m.s, &m.floor
	*f = floor{}
	if f.section.Bw, f.section.DPrime = s.Bw, m.cover; s.ClearSpan > 0 {
		return
	}
	m.span, m.selfWeight = s.SpanAt(0), 0
	d := m.analyse(Ultimate, Ultimate.factors(s))
	if f.md = d.PeakHogging(); s.Supports == beam.Simple {
		f.section.Shape, f.md = shapeAt(s, m.span, 0), mainMoment(&d)
	}
	if !s.ReduceShear {
		f.vsd = d.PeakShear()
	}
}

// excludes reports whether no section of a height, within the steel cap, can carry the floor.
func (m *model) excludes(h float64) bool {
	f, s := &m.floor, &m.floor.section
	s.H, s.D = h, m.deepest(h)
	if s.D <= 2*m.cover { // the bound on the moment means nothing there
		return false
	}
	return f.md > margin*m.materials.MostMoment(s, m.s.MaxSteelRatio*s.Bw*h) ||
		!m.s.CompressionSteel && f.md > margin*m.materials.LimitMoment(s) ||
		f.vsd > margin*m.materials.VRd2(&m.truss, s.Bw, s.D)
}

// plan starts the trial of one bar size with what can be known before its bars are
// laid. It stops refining once the worst utilization is sure to pass enough.
func (m *model) plan(t *trial, bar, enough float64) {
	t.stage, t.d, t.area, t.least = planned, m.deepest(m.shape.H), 0, 0
	m.bound(t, &t.main, &m.main, bar, m.s.Bars.Count > 0, enough)
	if m.span.Supports.RestrainedEnds() > 0 {
		m.bound(t, &t.support, &m.support, bar, m.s.SupportBars.Count > 0, enough)
	}
}

func (m *model) bound(t *trial, b *beam.Brief, d *demand, bar float64, given bool, enough float64) {
	b.Md, b.MinAs, b.Diameter, b.CompressionSteel = max(d.md, d.minimum.Md), d.minimum.As, bar, m.s.CompressionSteel
	if given || m.published { // the published rules count bars in another way
		return
	}
	c := &d.cage
	c.Stirrup = m.stirrups[0]
	f := m.materials.FewestBars(c, b, margin*margin*enough*centroidShare*c.H)
	b.From, t.d, t.area = f.Count, min(t.d, f.D), t.area+f.Area
	t.least = max(t.least, f.Offset/(centroidShare*c.H), f.Area/(m.s.MaxSteelRatio*c.Bw*c.H))
	if !b.CompressionSteel {
		s := beam.Section{Shape: c.Shape, D: f.D}
		t.least = max(t.least, min(1, m.materials.SingleAxis(&s, b.Md)/f.D)/m.materials.MaxXOverD)
	}
}

// thinnest is the index of the first stirrup that might supply a section of depth d or less, or of the last.
func (m *model) thinnest(d float64) (i int) {
	if len(m.stirrups) == 1 || d < 0.1*m.shape.H {
		return 0
	}
	needed := m.worstShear(d).Asw()
	for i < len(m.stirrups)-1 && margin*m.mostAsw[i] < needed {
		i++
	}
	return i
}
