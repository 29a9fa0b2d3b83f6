package study

import "github.com/transferbeam/transferbeam/beam"

// trial is one bar size at one height. It is taken only as far as it needs to be.
type trial struct {
	Design
	stage         stage
	main, support beam.Brief
	d             float64 // at most
	area          float64 // of longitudinal steel, at least
	least         float64 // utilization of the worst check, at least
	deflection    Check
}

// stage is how far a trial has gone. Each tightens its bounds, and costs more than the one before.
type stage uint8

const (
	untried stage = iota
	planned
	reinforced
	deflected
	checked
)

// advance takes a planned trial one stage on.
func (m *model) advance(t *trial) {
	switch t.stage {
	case planned:
		m.reinforce(t, m.stirrups[m.thinnest(t.d):])
	case reinforced:
		m.enterService()
		t.deflection = m.checkDeflection(&t.Design)
		t.stage, t.least = deflected, max(t.least, t.deflection.Utilization())
	default:
		m.checkStrength(&t.Design)
		m.checkService(&t.Design, t.deflection)
		t.stage, t.least = checked, t.utilization
	}
}

// reinforce lays the bars around the thinnest of the stirrups that can supply the
// shear steel, or around the thickest if none can.
func (m *model) reinforce(t *trial, stirrups []float64) {
	t.Span, t.SelfWeight, t.count, t.failed = m.span, m.selfWeight, 0, false
	if !t.Restrained() && t.Support.Layout.Tension.Count > 0 {
		t.Support = Bending{}
	}
	for _, stirrup := range stirrups {
		if m.lay(&t.Main, &m.main, m.s.Bars, m.s.TopBars, &t.main, stirrup); t.Restrained() {
			m.lay(&t.Support, &m.support, m.s.SupportBars, m.s.SupportBottomBars, &t.support, stirrup)
		}
		if m.arrange(&t.Design, stirrup) {
			break
		}
	}
	t.stage, t.least = reinforced, max(t.least, t.Main.steelRatio()/m.s.MaxSteelRatio)
	t.area, _ = t.steel()
}

func (m *model) checkStrength(d *Design) {
	flexure, ductility, ratio, layout := m.checkBending(&d.Main, &m.main, false)
	if d.Restrained() {
		endFlexure, endDuctility, endRatio, endLayout := m.checkBending(&d.Support, &m.support, true)
		flexure.worsen(endFlexure)
		ductility.worsen(endDuctility)
		ratio.worsen(endRatio)
		layout.worsen(endLayout)
	}
	d.add(flexure)
	d.add(ductility)
	d.add(ratio)
	d.add(layout)
	d.add(Check{Limit: StrutForce, Demand: d.Web.VSd, Capacity: d.Web.Shear.VRd2})
	d.add(m.checkStirrups(&d.Web))
}

func (m *model) checkService(d *Design, deflection Check) {
	d.add(deflection)
	if m.s.Masonry {
		d.add(m.checkMasonry(d))
	}
	crack := m.checkCrack(&d.Main, m.mainMf, false)
	if d.Restrained() {
		crack.worsen(m.checkCrack(&d.Support, m.supportMf, true))
	}
	d.add(crack)
	if !m.s.Braced {
		d.add(m.checkStability())
	}
}

// faces returns the bars that run along the bottom and the top, with no curtailment.
func (d *Design) faces() (bottom, top beam.Bars) {
	bottom, top = d.Main.Layout.Tension.Bars, d.Main.Layout.Compression.Bars
	if d.Span.Supports == beam.Cantilever {
		return top, bottom
	}
	if bars := d.Support.Layout.Compression.Bars; bars.Area() > bottom.Area() {
		bottom = bars
	}
	if bars := d.Support.Layout.Tension.Bars; bars.Area() > top.Area() {
		top = bars
	}
	return bottom, top
}

// lighter reports whether d has less longitudinal steel than other, or as much in fewer bars.
func (d *Design) lighter(other *Design) bool {
	area, count := d.steel()
	otherArea, otherCount := other.steel()
	return area < otherArea-slack || area <= otherArea+slack && count < otherCount
}

func (d *Design) steel() (area float64, count int) {
	main, support := &d.Main.Layout, &d.Support.Layout
	return main.Tension.Area() + main.Compression.Area() + support.Tension.Area() + support.Compression.Area(),
		main.Tension.Count + main.Compression.Count + support.Tension.Count + support.Compression.Count
}

// closer reports whether a failing d is nearer to passing than other.
func (d *Design) closer(other *Design) bool {
	u, otherU := d.utilization, other.utilization
	return u < otherU-slack || u <= otherU+slack && d.worst.Limit < other.worst.Limit
}
