package drawings

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The sizes in the drawing of a truss, in pixels. It is narrow, so that a phone can show its text.
const (
	trussSheetWidth = 420.0
	widestTruss     = 340.0
	deepestTruss    = 230.0
	shallowestTruss = 110.0 // a more slender beam is stretched to this, to leave room for the forces
	backSpan        = 60.0  // as much as is shown of the span behind an overhang
	widestBearing   = 36.0  // on each side of the axis

	aboveTruss    = 66.0 // for the loads
	bearingHeight = 16.0

	// Below the soffit.
	reactionDrop = 27.0
	zoneDrop     = 56.0
	legendDrop   = 96.0

	noteSpacing = 15.0
)

// The colours and the pens of a truss. Struts are dashed, as is the custom, so colour is not all that tells them.
const (
	strutInk      = "#a02c00"
	tieInk        = "#00558c"
	strutPen      = `fill="none" stroke="` + strutInk + `" stroke-width="2" stroke-dasharray="6 3"`
	tiePen        = `fill="none" stroke="` + tieInk + `" stroke-width="2.5"`
	stirrupTiePen = `fill="none" stroke="` + tieInk + `" stroke-width="1.5"`
	zonePen       = `fill="#56b4e9" fill-opacity="0.25"`
	nodePen       = `fill="#fff" stroke="#1a1a1a" stroke-width="1.3"`
	trussLoadPen  = `fill="#1a1a1a" stroke="#1a1a1a" stroke-width="1.8"`
	nodeRadius    = 3.2
)

// trussView is a truss being drawn on the elevation of its beam.
type trussView struct {
	sketch
	result *study.Result
	truss  *study.Truss
	web    *web
	lang   i18n.Lang

	length       float64   // of the span or the overhang that is drawn, in cm
	inward       float64   // 1 if it runs to the right from its start, and -1 if it is a left overhang
	start        float64   // in pixels
	behind       float64   // the pixels shown of a span behind the start; 0 if the beam ends there
	held         restraint // at the start
	across, down float64   // pixels in a cm
	upper, lower float64   // the chords, in pixels
}

// Truss is the strut-and-tie model, if it has some weight in the design of the Main section.
func Truss(r *study.Result, l i18n.Lang) string {
	whole := wholeOf(r)
	if whole == nil || r.Main.Truss.Weight == 0 {
		return ""
	}
	v := newTrussView(r, whole, l)
	v.drawConcrete()
	v.drawZones()
	v.drawMembers()
	v.drawLoads()
	v.labelSupports()
	v.labelChords()
	v.labelMembers()
	bottom := v.drawLegend()
	return v.svg(bottom, l.T("Strut-and-tie model", "Modelo de bielas e tirantes"))
}

func newTrussView(r *study.Result, whole *study.Whole, l i18n.Lang) *trussView {
	v := &trussView{result: r, truss: &r.Main.Truss, web: newWeb(r), lang: l}
	v.sketch = sketch{width: trussSheetWidth, lettering: smallLettering}
	bay := &whole.Bays[0]
	if r.MainPlace == study.RightSupport {
		bay = &whole.Bays[len(whole.Bays)-1]
	}
	v.length = bay.To - bay.From
	root := bay.From
	v.inward = 1
	if bay.Place == study.LeftOverhang {
		root = bay.To
		v.inward = -1
	}
	if whole.From < root && root < whole.To {
		v.behind = backSpan
	}
	v.held = restraintAt(r, r.Span.Length, root)

	v.across = min((widestTruss-v.behind)/v.length, deepestTruss/r.Height)
	v.down = max(v.across, shallowestTruss/r.Height)
	v.start = (trussSheetWidth - v.inward*(v.across*v.length-v.behind)) / 2

	// The tie lies at the centroid of the main bars, and the other chord at z from it.
	d := r.Main.Section.D
	if v.corbel() {
		v.upper = aboveTruss + (r.Height-d)*v.down
		v.lower = v.upper + v.truss.Z*v.down
	} else {
		v.lower = aboveTruss + d*v.down
		v.upper = v.lower - v.truss.Z*v.down
	}
	return v
}

func (v *trussView) corbel() bool         { return v.truss.Kind == study.Corbel }
func (v *trussView) x(cm float64) float64 { return v.start + v.inward*cm*v.across }
func (v *trussView) end() float64         { return v.x(v.length) }
func (v *trussView) soffit() float64      { return aboveTruss + v.result.Height*v.down }

func (v *trussView) legendTop() float64 {
	if v.corbel() { // it has no zones
		return v.soffit() + zoneDrop
	}
	return v.soffit() + legendDrop
}

func (v *trussView) at(j joint) point {
	if j.upper {
		return pt(v.x(j.x), v.upper)
	}
	return pt(v.x(j.x), v.lower)
}

// bearing is half the length of a support.
func (v *trussView) bearing() float64 {
	return min(v.result.Scenario.SupportWidth/2*v.across, widestBearing)
}

// drawConcrete covers a support at an end, stops at a tip, and stays open where the beam goes on behind.
func (v *trussView) drawConcrete() {
	half := v.bearing()
	back, front := v.back(), v.end()
	if !v.corbel() {
		v.rect(supportPen, pt(front-half, v.soffit()), 2*half, bearingHeight)
		front += half
	}
	outline := []point{pt(back, aboveTruss), pt(front, aboveTruss), pt(front, v.soffit()), pt(back, v.soffit())}
	if v.behind == 0 {
		outline = append(outline, outline[0])
	}
	v.path(concretePen, outline...)

	support := box{left: v.start - half, right: v.start + half, top: v.soffit(), bottom: v.soffit() + bearingHeight}
	if v.held == columnThrough { // over the concrete, to show the face on which the struts stand
		support.top = aboveTruss - bearingHeight
	}
	v.fill(supportPen, support)
}

// back is how far behind the start the beam is drawn, and with it the chords of a corbel.
func (v *trussView) back() float64 { return v.start - v.inward*max(v.behind, v.bearing()) }

// drawZones tints the stretches whose stirrups lift load, and gives the area that each stretch requires.
func (v *trussView) drawZones() {
	if v.corbel() {
		return
	}
	y := v.soffit() + zoneDrop
	for _, zone := range v.result.Zones() {
		from, to := v.x(zone.From), v.x(zone.To)
		if v.liftsWithin(&zone) {
			v.rect(zonePen, pt(from, aboveTruss), to-from, v.soffit()-aboveTruss)
		}
		v.dimensionAcross(from, to, y, "")
		middle := (from + to) / 2
		area := v.lang.F("Asw %.1f", zone.Shear.Asw()/beam.CM2PerM)
		v.place(plain(area), pt(middle, y+lineHeight-2), pt(middle, y+2*lineHeight-1))
	}
}

// liftsWithin reports whether a part that is drawn needs stirrups in a zone.
func (v *trussView) liftsWithin(zone *study.Zone) bool {
	return slices.ContainsFunc(v.web.lifted, func(s stretch) bool {
		const touching = 1e-6
		return min(s.to, zone.To)-max(s.from, zone.From) > touching
	})
}

func (v *trussView) drawMembers() {
	first, last := v.web.upperChord()
	switch {
	case len(v.web.members) == 0:
	case v.corbel():
		foot := v.at(v.web.members[0].from)
		v.path(tiePen, pt(v.back(), v.upper), pt(v.x(last), v.upper))
		v.path(strutPen, pt(v.back(), v.lower), foot)
	default:
		v.path(tiePen, pt(v.start, v.lower), pt(v.end(), v.lower))
		v.path(strutPen, pt(v.x(first), v.upper), pt(v.x(last), v.upper))
	}

	var nodes []point
	for _, m := range v.web.members {
		pen := strutPen
		if m.tension {
			pen = stirrupTiePen
		}
		v.path(pen, v.at(m.from), v.at(m.to))
		nodes = append(nodes, v.at(m.from), v.at(m.to))
	}
	for i, node := range nodes {
		if !slices.Contains(nodes[:i], node) {
			v.circle(nodePen, node, nodeRadius)
		}
	}
}

// drawLoads draws each column, and the resultant of each distributed part that has struts.
func (v *trussView) drawLoads() {
	const (
		columnArrow = 36
		spreadArrow = 16
	)
	for _, column := range v.columns() {
		v.drawLoad(column, columnArrow)
	}
	for _, load := range v.web.spread {
		v.drawLoad(load, spreadArrow)
	}
}

// columns are the point loads on what is drawn, placed from its start.
func (v *trussView) columns() (columns []resultant) {
	left, right := v.result.TrussParts()
	add := func(p beam.Part, x float64) {
		i := slices.IndexFunc(columns, func(c resultant) bool { return math.Abs(c.x-x) < beam.MM })
		switch {
		case !p.Column:
		case i >= 0: // the two supports share it
			columns[i].force += p.Force
		default:
			columns = append(columns, resultant{x: x, force: p.Force})
		}
	}
	for _, p := range left {
		add(p, p.Arm)
	}
	for _, p := range right {
		add(p, v.length-p.Arm)
	}
	return columns
}

func (v *trussView) drawLoad(load resultant, length float64) {
	const (
		tips      = aboveTruss - 3
		labelRise = 8
	)
	head := arrow{pen: trussLoadPen, halfWidth: 3, length: 8, solid: true}
	tail := pt(v.x(load.x), tips-length)
	v.arrowDown(head, tail, tips)
	v.avoid(boxAround(pt(tail.x, tips-lineHeight/2), 2*head.halfWidth, lineHeight))
	force := plain(v.lang.F("%.0f", load.force))
	v.place(force, pt(tail.x, tail.y-labelRise), pt(tail.x, tail.y-labelRise-lineHeight))
}

func (v *trussView) labelSupports() {
	l := v.lang
	y := v.soffit() + reactionDrop
	t := v.truss
	if v.behind > 0 { // the support also carries the span behind
		v.place(plain(l.F("V = %.0f", t.Left.Reaction)), pt(v.start, y))
		return
	}
	if v.corbel() {
		v.place(plain(l.F("R = %.0f", t.Left.Reaction)), pt(v.start, y))
		return
	}
	v.place(plain(l.F("RA = %.0f", t.Left.Reaction)), pt(v.start, y))
	v.place(plain(l.F("HA = %.0f", t.Left.Thrust)), pt(v.start, y+lineHeight))
	v.place(plain(l.F("RB = %.0f", t.Right.Reaction)), pt(v.end(), y))
	v.place(plain(l.F("HB = %.0f", t.Right.Thrust)), pt(v.end(), y+lineHeight))
}

// labelChords gives their largest forces, and the lever arm between them.
func (v *trussView) labelChords() {
	const (
		gap   = 10 // from the concrete, or from a chord
		aside = 38 // clear of the arrow of a load
	)
	l := v.lang
	t := v.truss
	tie := label{text: l.F("T = %.0f", t.Tie), ink: tieInk}
	arm := l.F("z = %.0f cm", t.Z)
	if len(v.web.members) == 0 {
		return
	}
	first, last := v.web.upperChord()
	middle := (v.start + v.end()) / 2
	if v.corbel() {
		v.place(tie, pt(v.x(last)+v.inward*aside, v.upper+gap/2))
		v.place(plain(arm), pt(middle, v.soffit()+gap), pt(v.end(), v.soffit()+gap))
		return
	}
	v.place(tie, pt(middle, v.soffit()+gap))
	v.place(plain(arm), pt(middle, v.soffit()+reactionDrop))

	// Just over the chord or, if that would cross the top of the beam, above it and clear of the arrows.
	centre := v.x((first + last) / 2)
	spots := []point{pt(centre, v.upper-gap)}
	if v.upper-gap < aboveTruss+lineHeight/2 {
		spots = nil
		for _, shift := range []float64{0, 1, -1, 2, -2, 3, -3} {
			spots = append(spots, pt(centre+shift*aside, aboveTruss-gap))
		}
	}
	v.place(label{text: l.F("C = %.0f", t.Md/t.Z), ink: strutInk}, spots...)
}

// labelMembers starts with the largest force, so that only small ones go without.
func (v *trussView) labelMembers() {
	members := slices.SortedStableFunc(slices.Values(v.web.members), func(a, b member) int {
		return cmp.Compare(math.Round(b.force), math.Round(a.force))
	})
	for _, m := range members {
		from, to := v.at(m.from), v.at(m.to)
		force := label{text: v.lang.F("%.0f", m.force), ink: strutInk}
		shares := []float64{0.5, 0.66, 0.34, 0.8, 0.2}
		switch {
		case m.tension:
			force.ink = tieInk
			shares = []float64{0.22, 0.78, 0.5}
		case m.direct: // its middle is where it crosses the stirrups' tie
			shares = []float64{0.62, 0.38, 0.75, 0.25}
		}
		var spots []point
		for _, share := range shares {
			spots = append(spots, pt(from.x+share*(to.x-from.x), from.y+share*(to.y-from.y)))
		}
		v.place(force, spots...)
	}
}
