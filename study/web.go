package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// stirrupShear is the shear that the stirrups between from and to are designed for.
func (m *model) stirrupShear(from, to, d float64) float64 {
	if m.s.ReduceShear {
		return m.ultimate.ReducedShear(from, to, beam.FaceDistance(m.s.SupportWidth, m.shape.H), d)
	}
	return max(0, m.ultimate.ShearAfter(from), -m.ultimate.ShearBefore(to))
}

// worstShear designs the web for its worst stretch.
func (m *model) worstShear(d float64) beam.Shear {
	vsd := m.vsd
	if m.s.ReduceShear {
		vsd = 0
		for from := 0.0; from < m.span.Length; from = m.ultimate.Next(from) {
			vsd = max(vsd, m.stirrupShear(from, m.ultimate.Next(from), d))
		}
	}
	return m.materials.Shear(&m.truss, m.s.Bw, d, vsd)
}

// stirrupLimits leaves out what compression bars ask for.
func (m *model) stirrupLimits(d, ratio float64) (l beam.StirrupLimits) {
	l = beam.NewStirrupLimits(m.s.Bw, d, m.cover, ratio)
	l.MinSpacing = m.s.MinStirrupSpacing
	if m.published {
		if l.Legs, l.MaxLegGap = 2, math.MaxFloat32; m.s.Bw > 40 {
			l.Legs = 4
		}
	}
	return l
}

func (m *model) brace(l *beam.StirrupLimits, d *Design) {
	if d.Main.Doubly && !m.published {
		l.Brace(d.Main.Layout.Compression.Diameter)
	}
	if d.Support.Doubly && !m.published {
		l.Brace(d.Support.Layout.Compression.Diameter)
	}
}

// arrange designs the web around the bars of d, and reports whether stirrups of this diameter serve.
func (m *model) arrange(d *Design, diameter float64) (served bool) {
	w := &d.Web
	if w.D, w.VSd = d.Main.Section.D, m.vsd; d.Restrained() {
		w.D = min(w.D, d.Support.Section.D)
	}
	w.Shear = m.worstShear(w.D)
	w.Limits = m.stirrupLimits(w.D, w.VSd/w.Shear.VRd2)
	m.brace(&w.Limits, d)
	if w.Stirrups = m.s.Stirrups; w.Stirrups.Legs == 0 {
		w.Stirrups, served = w.Limits.Arrange(diameter, w.Shear.Asw())
	}
	return served
}

// checkStirrups measures designed stirrups by the most that can be built, and not by the few chosen.
func (m *model) checkStirrups(w *Web) Check {
	c := w.Check()
	if m.s.Stirrups.Legs == 0 && c.Passed() {
		c.Capacity = m.mostAsw[len(m.mostAsw)-1]
	}
	return c
}

// Check sets the area required against the stirrups, unless they break a rule of detailing by more.
func (w *Web) Check() Check {
	l, s := &w.Limits, w.Stirrups
	c := Check{Limit: StirrupArea, Demand: w.Shear.Asw(), Capacity: s.Asw()}
	c.require(Check{Limit: StirrupSpacing, Demand: s.Spacing, Capacity: l.MaxSpacing})
	c.require(Check{Limit: StirrupLeastSpacing, Demand: l.MinSpacing, Capacity: s.Spacing})
	c.require(Check{Limit: StirrupLegGap, Demand: l.LegGap(s), Capacity: l.MaxLegGap})
	if s.Legs > max(2, l.Legs) {
		c.require(Check{Limit: StirrupLeastLegGap, Demand: beam.LeastLegGap, Capacity: l.LegGap(s)})
	}
	c.require(Check{Limit: StirrupDiameter, Demand: s.Diameter, Capacity: l.MaxDiameter})
	c.require(Check{Limit: StirrupLeastDiameter, Demand: l.MinDiameter, Capacity: s.Diameter})
	return c
}

// Zone is a stretch between two changes of loading, with its stirrups.
type Zone struct {
	From, To float64
	Shear    beam.Shear
	Stirrups beam.Stirrups
}

// zone designs the stretch that starts at from. Every stretch takes the same diameter.
func (m *model) zone(d *Design, from float64) Zone {
	w := &d.Web
	z := Zone{From: from, To: m.ultimate.Next(from), Shear: w.Shear, Stirrups: w.Stirrups}
	vsd := m.stirrupShear(z.From, z.To, w.D)
	if vsd >= w.Shear.VSd*(1-slack) {
		return z
	}
	z.Shear = m.materials.Shear(&m.truss, m.s.Bw, w.D, vsd)
	if m.s.Stirrups.Legs == 0 {
		unreduced := max(m.ultimate.ShearAfter(z.From), -m.ultimate.ShearBefore(z.To))
		l := m.stirrupLimits(w.D, min(unreduced, w.VSd)/z.Shear.VRd2)
		m.brace(&l, d)
		z.Stirrups, _ = l.Arrange(w.Stirrups.Diameter, z.Shear.Asw())
	}
	return z
}

// Zones returns the stirrups stretch by stretch, from the left end.
func (r *Result) Zones() []Zone {
	var m model
	if !r.Designed() || m.prepare(&r.Scenario) != nil {
		return nil
	}
	m.setHeight(r.Height)
	var zones []Zone
	for from := 0.0; from < m.span.Length; from = m.ultimate.Next(from) {
		zones = append(zones, m.zone(&r.Design, from))
	}
	return zones
}
