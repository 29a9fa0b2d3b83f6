package study

import "github.com/transferbeam/transferbeam/beam"

// reinforce lays the bars of one size around the thinnest of the stirrups that
// can supply the shear steel, or around the thickest if none can.
func (m *model) reinforce(d *Design, a *attempt, stirrups []float64) {
	for _, stirrup := range m.dropThin(stirrups, a.d) {
		if m.layAround(d, a, stirrup) {
			return
		}
	}
}

// layAround reports whether stirrups of this diameter serve the bars that it lays.
func (m *model) layAround(d *Design, a *attempt, stirrup float64) bool {
	d.Span, d.SelfWeight = m.span, m.selfWeight
	if m.lay(&d.Main, &m.main, &m.given.main, &a.main, stirrup); d.Restrained() {
		m.lay(&d.Support, &m.support, &m.given.support, &a.support, stirrup)
	} else if d.Support.Layout.Tension.Count > 0 {
		d.Support = Bending{}
	}
	return m.arrange(d, stirrup)
}

// checkStrength starts the checks of a reinforced design, and reports whether they pass.
func (m *model) checkStrength(d *Design) bool {
	d.count, d.failed = 0, false
	stirrup := d.Web.Stirrups.Diameter
	checks := m.checkBending(&d.Main, &m.main, stirrup, false)
	if d.Restrained() {
		for i, c := range m.checkBending(&d.Support, &m.support, stirrup, true) {
			checks[i].worsen(c)
		}
	}
	for _, c := range checks {
		d.add(c)
	}
	d.add(Check{Limit: StrutForce, Demand: d.Web.VSd, Capacity: d.Web.Shear.VRd2})
	d.add(m.checkStirrups(&d.Web))
	return !d.failed
}

// checkService adds the remaining checks, and reports whether all of them pass.
func (m *model) checkService(d *Design) bool {
	m.enterService()
	d.add(m.checkDeflection(d))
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
	return !d.failed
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
	for _, l := range [...]*beam.Layout{&d.Main.Layout, &d.Support.Layout} {
		area += l.Tension.Area() + l.Compression.Area()
		count += l.Tension.Count + l.Compression.Count
	}
	return area, count
}

// closer reports whether a failing d is nearer to passing than other.
func (d *Design) closer(other *Design) bool {
	u, otherU := d.utilization, other.utilization
	return u < otherU-slack || u <= otherU+slack && d.worst.Limit < other.worst.Limit
}
