package drawings

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The sizes in an elevation, in pixels.
const (
	pointLoadBand   = 62.0 // at the top of the drawing
	spreadLoadBand  = 28.0 // for each distributed load, between that and the beam
	deepestBeam     = 260  // a deeper one is not to scale
	longestOverhang = 60   // of the beam, past the axis of a support
	columnReach     = 36   // above and below the beam

	firstTail     = 20 // of the arrows of point loads
	stagger       = 16 // from one row of their labels to the next
	shortestArrow = 29 // from the lowest label, with no distributed load

	// Below the soffit.
	zoneDimensionDrop = 50
	spanDimensionDrop = 88
)

// elevation is a beam being drawn from the side. Its lengths are in pixels.
type elevation struct {
	sketch
	result *study.Result
	whole  *study.Whole
	lang   i18n.Lang

	left, right float64 // the ends of the concrete
	top, depth  float64
	overhang    float64 // half the width of a support
	cover       float64
	y           float64 // how far down the page is filled
}

func (e *elevation) soffit() float64      { return e.top + e.depth }
func (e *elevation) x(at float64) float64 { return along(e.whole, at) }

// Elevation is the beam from the side, with its loads, supports, stirrups and bars.
func Elevation(r *study.Result, l i18n.Lang) string {
	whole := wholeOf(r)
	if whole == nil {
		return ""
	}
	e := newElevation(r, whole, l)
	pointLoads, spreadLoads := splitLoads(r.Loads(study.Characteristic))
	tails := e.labelPointLoads(pointLoads)
	e.top = max(pointLoadBand, e.lowest()+shortestArrow) + float64(len(spreadLoads))*spreadLoadBand

	e.drawSupports()
	e.rect(concretePen, pt(e.left, e.top), e.right-e.left, e.depth)
	zones := r.Zones()
	for i := range zones {
		e.drawZone(i+1, &zones[i])
	}
	e.drawBarsInPlace()
	e.drawSpreadLoads(spreadLoads)
	e.drawPointLoads(tails)

	e.drawBays()
	e.note(l.F("h = %v cm", r.Height) + e.supportNote())
	e.drawZoneKey(zones)
	e.drawBarsApart()
	return e.svg(e.y+lineHeight, l.T("Elevation", "Elevação"))
}

// splitLoads leaves out the distributed loads that are zero.
func splitLoads(loads []beam.Load) (points, spread []beam.Load) {
	for _, load := range loads {
		switch {
		case load.Point():
			points = append(points, load)
		case load.Value > 0:
			spread = append(spread, load)
		}
	}
	return points, spread
}

func newElevation(r *study.Result, whole *study.Whole, l i18n.Lang) *elevation {
	scale := spanWidth / (whole.To - whole.From)
	e := &elevation{
		sketch:   sketch{width: sheetWidth, lettering: smallLettering},
		result:   r,
		whole:    whole,
		lang:     l,
		depth:    min(r.Height*scale, deepestBeam),
		overhang: min(r.Scenario.SupportWidth/2*scale, longestOverhang),
	}
	e.cover = min(r.Scenario.NominalCover()*scale, e.depth/4)

	// The concrete covers a support at an end, and stops at a tip.
	supports := whole.Reactions
	e.left = min(spanLeft, e.x(supports[0].At)-e.overhang)
	e.right = max(spanRight, e.x(supports[len(supports)-1].At)+e.overhang)
	return e
}

// drawSupports draws a triangle under a pin, and the columns of a support that restrains.
func (e *elevation) drawSupports() {
	const (
		pinHalfWidth = 13
		pinHeight    = 22
	)
	for _, support := range e.whole.Reactions {
		x := e.x(support.At)
		held := restraintAt(e.result, e.result.Span.Length, support.At)
		if held == pinned {
			e.triangle(supportPen, pt(x, e.soffit()), pinHalfWidth, pinHeight)
			continue
		}
		e.rect(supportPen, pt(x-e.overhang, e.soffit()), 2*e.overhang, columnReach)
		if held == columnThrough {
			e.rect(supportPen, pt(x-e.overhang, e.top-columnReach), 2*e.overhang, columnReach)
		}
	}
}

// supportNote goes on from the height, with the size of framed columns.
func (e *elevation) supportNote() string {
	s := &e.result.Scenario
	if s.SupportColumns() == 0 {
		return ""
	}
	return e.lang.T(" · columns %v × %v cm", " · pilares %v × %v cm", s.SupportWidth, cmp.Or(s.SupportBreadth, s.Bw))
}

// drawBays gives the length of each span and overhang.
func (e *elevation) drawBays() {
	const labelDrop = 11
	y := e.soffit() + spanDimensionDrop
	for _, bay := range e.whole.Bays {
		from, to := e.x(bay.From), e.x(bay.To)
		e.dimensionAcross(from, to, y, "")
		middle := (from + to) / 2
		length := e.lang.F("%.2f m", (bay.To-bay.From)/beam.M)
		if bay.Place == study.MainSpan {
			length = "L = " + length
		}
		e.place(plain(length), pt(middle, y+labelDrop), pt(middle, y-labelDrop))
	}
	e.y = y + labelDrop + lineHeight/2
}

// note writes the next line of text.
func (e *elevation) note(text string) {
	e.y += noteSpacing
	e.text(pt(spanLeft, e.y), anchorStart, text)
}

// drawZone draws the stirrups of the nth zone, and names them below the beam.
func (e *elevation) drawZone(n int, z *study.Zone) {
	const mostStirrups = 300 // more would run together
	length := z.To - z.From
	stirrups := min(math.Ceil(length/z.Stirrups.Spacing), mostStirrups)
	for i := range int(stirrups) {
		x := e.x(z.From + length*(float64(i)+0.5)/stirrups)
		e.path(stirrupPen+` stroke-width="0.7"`, pt(x, e.top+e.cover), pt(x, e.soffit()-e.cover))
	}

	name := zoneLabel(z, e.lang)
	if e.tooShortToName(z) {
		name = e.lang.F("%d", n) // the key gives the rest
	}
	e.dimensionAcross(e.x(z.From), e.x(z.To), e.soffit()+zoneDimensionDrop, name)
}

func zoneLabel(z *study.Zone, l i18n.Lang) string {
	return l.T("%d legs %s", "%d ramos %s", z.Stirrups.Legs, stirrupLabel(z.Stirrups, l))
}

func (e *elevation) tooShortToName(z *study.Zone) bool {
	const labelWidth = 130
	return e.x(z.To)-e.x(z.From) < labelWidth
}

// drawZoneKey names the stirrups of the zones that had room only for a number.
func (e *elevation) drawZoneKey(zones []study.Zone) {
	l := e.lang
	for i := range zones {
		if z := &zones[i]; e.tooShortToName(z) {
			e.note(l.T("Stirrups %d: %s, from %.2f to %.2f m", "Estribos %d: %s, de %.2f a %.2f m",
				i+1, zoneLabel(z, l), z.From/beam.M, z.To/beam.M))
		}
	}
}

// drawSpreadLoads stacks a row of arrows for each load, with the last on the beam.
func (e *elevation) drawSpreadLoads(loads []beam.Load) {
	const (
		beamGap     = 2
		arrowLength = 12
		labelRise   = arrowLength + 4
	)
	y := e.top - beamGap // of the tips
	for _, load := range slices.Backward(loads) {
		from, to := e.x(load.From), e.x(load.To)
		e.spreadLoad(box{left: from, right: to, top: y - arrowLength, bottom: y})
		quarter := from + (to-from)/4 // clear of a column at midspan
		e.text(pt(quarter, y-labelRise), anchorMiddle, e.lang.F("%.1f kN/m", load.Value/beam.KNPerM))
		y -= spreadLoadBand
	}
}

// labelPointLoads puts a label a row lower where it would cover another. It returns the tail of the arrow under each.
func (e *elevation) labelPointLoads(loads []beam.Load) (tails []point) {
	const labelRise = 10
	for _, load := range loads {
		x := e.x(load.From)
		c := plain(e.lang.F("%.0f kN (%.2f m)", load.Value, load.From/beam.M))
		spot := e.stack(e.roomFor(c, pt(x, firstTail-labelRise)), stagger).centre()
		e.write(c, spot)
		tails = append(tails, pt(x, spot.y+labelRise))
	}
	return tails
}

func (e *elevation) drawPointLoads(tails []point) {
	const beamGap = 5
	for _, tail := range tails {
		e.arrowDown(arrow{pen: pointLoadPen, halfWidth: 4, length: 10, solid: true}, tail, e.top-beamGap)
	}
}
