package drawings

import (
	"cmp"
	"slices"
	"strings"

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
	result   *study.Result
	whole    *study.Whole
	schedule study.Schedule
	lang     i18n.Lang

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
	zones := joinZones(r.Zones())
	for i := range zones {
		e.drawZone(&zones[i])
	}
	e.drawSkinInPlace()
	e.drawBarsInPlace()
	e.drawPointLoads(tails)
	e.drawSpreadLoads(spreadLoads)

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
		schedule: whole.Schedule(),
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
			above := box{left: x - e.overhang, right: x + e.overhang, top: e.top - columnReach, bottom: e.top}
			e.fill(supportPen, above)
			e.avoid(above)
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

// paragraph writes some sentences, on as many lines as they take.
func (e *elevation) paragraph(sentences ...string) {
	var line string
	for word := range strings.SplitSeq(strings.Join(sentences, " "), " ") {
		if e.widthOf(plain(line+word)) > spanWidth {
			e.note(strings.TrimSpace(line))
			line = ""
		}
		line += word + " "
	}
	if strings.TrimSpace(line) != "" {
		e.note(strings.TrimSpace(line))
	}
}

// drawSpreadLoads stacks a row of arrows for each load, with the last on the beam.
func (e *elevation) drawSpreadLoads(loads []beam.Load) {
	const (
		beamGap     = 2
		arrowLength = 12
		labelRise   = arrowLength + 8
	)
	y := e.top - beamGap // of the tips
	for _, load := range slices.Backward(loads) {
		from, to := e.x(load.From), e.x(load.To)
		e.spreadLoad(box{left: from, right: to, top: y - arrowLength, bottom: y})
		e.labelSpreadLoad(plain(e.lang.F("%.1f kN/m", load.Value/beam.KNPerM)), stretch{from: from, to: to}, y-labelRise)
		y -= spreadLoadBand
	}
}

// labelSpreadLoad looks along a load for a spot that is clear of the columns. With none, it covers one.
func (e *elevation) labelSpreadLoad(c label, over stretch, y float64) {
	var spots []point
	for _, share := range []float64{0.25, 0.75, 0.125, 0.875, 0.375, 0.625, 0, 1} {
		spots = append(spots, pt(over.from+share*(over.to-over.from), y))
	}
	if !e.place(c, spots...) {
		e.write(c, spots[0])
	}
}

// labelPointLoads puts a label a row lower where it would cover another.
// It returns the tail of the arrow of each load, which is below every label that it would cross.
func (e *elevation) labelPointLoads(loads []beam.Load) (tails []point) {
	const (
		labelRise = 10
		tailGap   = labelRise - lineHeight/2
	)
	for _, load := range loads {
		c := plain(e.lang.F("%.0f kN (%.2f m)", load.Value, load.From/beam.M))
		e.write(c, e.stack(e.roomFor(c, pt(e.x(load.From), firstTail-labelRise)), stagger).centre())
	}
	for _, load := range loads {
		tail := pt(e.x(load.From), firstTail)
		for _, room := range e.taken {
			if room.left <= tail.x && tail.x <= room.right {
				tail.y = max(tail.y, room.bottom+tailGap)
			}
		}
		tails = append(tails, tail)
	}
	return tails
}

func (e *elevation) drawPointLoads(tails []point) {
	const beamGap = 5
	pointArrow := arrow{pen: pointLoadPen, halfWidth: 4, length: 10, solid: true}
	for _, tail := range tails {
		e.arrowDown(pointArrow, tail, e.top-beamGap)
		e.avoid(box{left: tail.x - pointArrow.halfWidth, right: tail.x + pointArrow.halfWidth, top: tail.y, bottom: e.top})
	}
}
