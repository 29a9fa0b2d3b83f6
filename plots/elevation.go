package plots

import (
	"math"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The elevation and the diagrams share a horizontal scale, so that they line up on a page.
const (
	sheetWidth = 720.0
	spanLeft   = 70.0
	spanWidth  = 580.0
	spanRight  = spanLeft + spanWidth
)

// along is where a place on the beam falls on the page.
func along(r *study.Result, x float64) float64 {
	from, to := r.Scenario.Ends(r.Span)
	return spanLeft + spanWidth*(x-from)/(to-from)
}

// The sizes in an elevation, in pixels.
const (
	pointLoadBand   = 62.0 // at the top of the drawing
	spreadLoadBand  = 28.0 // for each distributed load, between that and the beam
	deepestBeam     = 260  // a deeper one is not to scale
	longestOverhang = 60   // of the beam, past the axis of a support
	columnReach     = 36   // above and below the beam

	firstTail = 20 // of the arrows of point loads
	stagger   = 16 // from one row of their labels to the next

	// Below the soffit.
	zoneDimensionDrop = 50
	spanDimensionDrop = 88
	belowBeam         = 120
)

// elevation is a beam being drawn from the side. Its lengths are in pixels.
type elevation struct {
	*sketch
	result *study.Result
	lang   i18n.Lang

	left, right float64 // the ends of the concrete
	top, depth  float64
	overhang    float64 // half the width of a support
	cover       float64
}

func (e *elevation) soffit() float64 { return e.top + e.depth }

// Elevation draws a beam from the side, with its characteristic loads, supports and stirrups, as SVG.
// Of a continuous beam it also shows where the bars stop.
func Elevation(r *study.Result, lang language.Tag) string {
	if !r.Designed() {
		return ""
	}
	if r.Scenario.Continuous() {
		return drawWholeElevation(r, i18n.Of(lang))
	}
	pointLoads, spreadLoads := splitLoads(r.Loads(study.Characteristic))
	e := newElevation(r, len(spreadLoads), i18n.Of(lang))

	e.drawSupports()
	e.rect(concretePen, pt(e.left, e.top), e.right-e.left, e.depth)
	for i, zone := range r.Zones() {
		e.drawZone(i+1, &zone)
	}
	for _, y := range []float64{e.top + e.cover, e.soffit() - e.cover} {
		e.path(sideBarPen, pt(e.left+e.cover, y), pt(e.right-e.cover, y))
	}
	size := e.lang.F("L = %.2f m · h = %v cm", r.Span.Length/beam.M, r.Height)
	e.dimensionAcross(spanLeft, spanRight, e.soffit()+spanDimensionDrop, size)

	e.drawSpreadLoads(spreadLoads)
	e.drawPointLoads(pointLoads)
	return e.done()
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

func newElevation(r *study.Result, spreadLoads int, l i18n.Lang) *elevation {
	scale := spanWidth / r.Span.Length
	e := &elevation{
		result:   r,
		lang:     l,
		top:      pointLoadBand + float64(spreadLoads)*spreadLoadBand,
		depth:    min(r.Height*scale, deepestBeam),
		overhang: min(r.Scenario.SupportWidth/2*scale, longestOverhang),
	}
	e.cover = min(r.Scenario.NominalCover()*scale, e.depth/4)
	e.left = spanLeft - e.overhang
	e.right = spanRight
	if r.Span.Supports != beam.Cantilever {
		e.right += e.overhang
	}
	e.sketch = newSketch(sheetWidth, e.soffit()+belowBeam, l.T("Elevation", "Elevação"))
	return e
}

// drawSupports draws a column through a restrained end, and a triangle under a pinned one.
func (e *elevation) drawSupports() {
	ends := []float64{spanLeft, spanRight}
	restrained := e.result.Span.Supports.RestrainedEnds()
	if e.result.Span.Supports == beam.Cantilever {
		ends = ends[:1]
		restrained = 1
	}

	for i, x := range ends {
		if i < restrained {
			e.rect(supportPen, pt(x-e.overhang, e.top-columnReach), 2*e.overhang, e.depth+2*columnReach)
			continue
		}
		e.drawPin(x)
	}
}

func (e *elevation) drawPin(x float64) {
	const (
		halfWidth = 13
		height    = 22
	)
	e.triangle(pt(x, e.soffit()), halfWidth, height)
}

// drawZone draws the stirrups of the nth zone, and names them below the beam.
func (e *elevation) drawZone(n int, z *study.Zone) {
	const mostStirrups = 300 // more would run together
	length := z.To - z.From
	stirrups := min(math.Ceil(length/z.Stirrups.Spacing), mostStirrups)
	for i := range int(stirrups) {
		x := along(e.result, z.From+length*(float64(i)+0.5)/stirrups)
		e.path(stirrupPen+` stroke-width="0.7"`, pt(x, e.top+e.cover), pt(x, e.soffit()-e.cover))
	}

	label := zoneLabel(z, e.lang)
	if tooShortToName(e.result, z) {
		label = e.lang.F("%d", n) // a key or the sheet's table gives the rest
	}
	e.dimensionAcross(along(e.result, z.From), along(e.result, z.To), e.soffit()+zoneDimensionDrop, label)
}

func zoneLabel(z *study.Zone, l i18n.Lang) string {
	return l.T("%d legs %s", "%d ramos %s", z.Stirrups.Legs, stirrupLabel(z.Stirrups, l))
}

func tooShortToName(r *study.Result, z *study.Zone) bool {
	const labelWidth = 130
	return along(r, z.To)-along(r, z.From) < labelWidth
}

// drawSpreadLoads stacks a row of arrows for each load, with the last on the beam.
func (e *elevation) drawSpreadLoads(loads []beam.Load) {
	const (
		beamGap       = 2
		arrowLength   = 12
		arrowSpacing  = 29 // at most
		headHalfWidth = 3
		headLength    = 6
		labelRise     = arrowLength + 4
	)
	y := e.top - beamGap // of the tips
	for _, load := range slices.Backward(loads) {
		from := along(e.result, load.From)
		to := along(e.result, load.To)
		e.path(loadPen, pt(from, y-arrowLength), pt(to, y-arrowLength))

		gaps := math.Ceil((to - from) / arrowSpacing)
		for i := 0.0; i <= gaps; i++ {
			x := from + (to-from)*i/gaps
			tip := pt(x, y)
			e.path(loadPen,
				pt(x, y-arrowLength), tip,
				pt(x-headHalfWidth, y-headLength), tip,
				pt(x+headHalfWidth, y-headLength))
		}

		quarter := from + (to-from)/4 // clear of a column at midspan
		e.text(pt(quarter, y-labelRise), anchorMiddle, e.lang.F("%.1f kN/m", load.Value/beam.KNPerM))
		y -= spreadLoadBand
	}
}

// drawPointLoads starts every second arrow lower, so that the labels of neighbours stay apart.
func (e *elevation) drawPointLoads(loads []beam.Load) {
	const labelRise = 6
	for i, load := range loads {
		tail := pt(along(e.result, load.From), firstTail+stagger*float64(i%2))
		e.drawArrow(tail)
		e.text(pt(tail.x, tail.y-labelRise), anchorMiddle, pointLoadLabel(load, e.lang))
	}
}

// drawArrow points down at the beam.
func (e *elevation) drawArrow(tail point) {
	const (
		beamGap       = 5
		headHalfWidth = 4
		headLength    = 10
	)
	tip := pt(tail.x, e.top-beamGap)
	head := tip.y - headLength
	e.path(pointLoadPen, tail, tip, pt(tip.x-headHalfWidth, head), pt(tip.x+headHalfWidth, head), tip)
}

func pointLoadLabel(load beam.Load, l i18n.Lang) string {
	return l.F("%.0f kN (%.2f m)", load.Value, load.From/beam.M)
}
