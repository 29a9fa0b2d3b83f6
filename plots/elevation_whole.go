package plots

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// wholeElevation is a continuous beam being drawn from the side.
type wholeElevation struct {
	elevation
	whole *study.Whole
	texts labels
	y     float64 // how far down the page is filled
}

// drawWholeElevation is Elevation for a continuous beam.
func drawWholeElevation(r *study.Result, l i18n.Lang) string {
	pointLoads, spreadLoads := splitLoads(r.Loads(study.Characteristic))
	var loadRows rows
	tails := make([]point, len(pointLoads))
	for i, load := range pointLoads {
		x := along(r, load.From)
		row := loadRows.add(roomFor(pointLoadLabel(load, l), x))
		tails[i] = pt(x, firstTail+stagger*float64(row))
	}
	furtherRows := float64(max(0, len(loadRows)-2))
	e := newWholeElevation(r, pointLoadBand+furtherRows*stagger+float64(len(spreadLoads))*spreadLoadBand, l)

	e.drawColumnsAndPins()
	e.rect(concretePen, pt(e.left, e.top), e.right-e.left, e.depth)
	zones := r.Zones()
	for i := range zones {
		e.drawZone(i+1, &zones[i])
	}
	e.drawBarsInPlace()
	e.drawSpreadLoads(spreadLoads)
	for _, tail := range tails {
		e.drawArrow(tail)
	}
	for i, tail := range tails {
		e.texts.place(pointLoadLabel(pointLoads[i], l), plainColour, pt(tail.x, tail.y-firstTail/2))
	}

	e.drawBays()
	e.note(l.F("h = %v cm", r.Height) + e.supportNote())
	e.drawZoneKey(zones)
	e.drawRuns(true)
	e.drawRuns(false)
	e.note(l.T("Where groups overlap on a face, only the larger lies there. A hook is not to scale.",
		"Onde grupos se sobrepõem em uma face, vale só o maior. Os ganchos estão fora de escala."))

	// Only now is the height known.
	page := newSketch(sheetWidth, e.y+lineHeight, l.T("Elevation", "Elevação"))
	page.WriteString(e.String())
	return page.done()
}

func newWholeElevation(r *study.Result, top float64, l i18n.Lang) *wholeElevation {
	e := &wholeElevation{whole: r.Whole()}
	scale := spanWidth / (e.whole.To - e.whole.From)
	e.elevation = elevation{
		sketch:   new(sketch),
		result:   r,
		lang:     l,
		left:     spanLeft,
		right:    spanRight,
		top:      top,
		depth:    min(r.Height*scale, deepestBeam),
		overhang: min(r.Scenario.SupportWidth/2*scale, longestOverhang),
	}
	e.cover = min(r.Scenario.NominalCover()*scale, e.depth/4)
	e.texts = labels{sketch: e.sketch, width: sheetWidth}

	// The concrete covers a support at an end, and stops at a tip.
	supports := e.whole.Reactions
	e.left = min(e.left, along(r, supports[0].At)-e.overhang)
	e.right = max(e.right, along(r, supports[len(supports)-1].At)+e.overhang)
	return e
}

// drawColumnsAndPins frames only the main span: the far end of a neighbour is always pinned.
func (e *wholeElevation) drawColumnsAndPins() {
	r := e.result
	columns := r.Scenario.SupportColumns()
	for _, support := range e.whole.Reactions {
		x := along(r, support.At)
		ofMainSpan := support.At >= 0 && support.At <= r.Span.Length
		if columns == 0 || !ofMainSpan {
			e.drawPin(x)
			continue
		}
		e.rect(supportPen, pt(x-e.overhang, e.soffit()), 2*e.overhang, columnReach)
		if columns > 1 {
			e.rect(supportPen, pt(x-e.overhang, e.top-columnReach), 2*e.overhang, columnReach)
		}
	}
}

// supportNote goes on from the height, with the size of framed columns.
func (e *wholeElevation) supportNote() string {
	s := &e.result.Scenario
	if s.SupportColumns() == 0 {
		return ""
	}
	return e.lang.T(" · columns %v × %v cm", " · pilares %v × %v cm", s.SupportWidth, cmp.Or(s.SupportBreadth, s.Bw))
}

// drawBays gives the length of each span and overhang.
func (e *wholeElevation) drawBays() {
	const labelDrop = 11
	y := e.soffit() + spanDimensionDrop
	for _, bay := range e.whole.Bays {
		from, to := along(e.result, bay.From), along(e.result, bay.To)
		e.dimensionAcross(from, to, y, "")
		middle := (from + to) / 2
		length := e.lang.F("%.2f m", (bay.To-bay.From)/beam.M)
		e.texts.place(length, plainColour, pt(middle, y+labelDrop), pt(middle, y-labelDrop))
	}
	e.y = y + labelDrop + lineHeight/2
}

// note writes the next line of text.
func (e *wholeElevation) note(text string) {
	e.y += noteSpacing
	e.text(pt(spanLeft, e.y), anchorStart, text)
}

// drawZoneKey names the stirrups of the zones that had room only for a number.
func (e *wholeElevation) drawZoneKey(zones []study.Zone) {
	l := e.lang
	for i := range zones {
		if z := &zones[i]; tooShortToName(e.result, z) {
			e.note(l.T("Stirrups %d: %s, from %.2f to %.2f m", "Estribos %d: %s, de %.2f a %.2f m",
				i+1, zoneLabel(z, l), z.From/beam.M, z.To/beam.M))
		}
	}
}

// straight is the part of a run that lies along the beam, in pixels. The rest of it is hooked.
func (e *wholeElevation) straight(run *study.BarRun) (s stretch, hookedLeft, hookedRight bool) {
	from, to := along(e.result, run.From), along(e.result, run.To)
	first, last := e.left+e.cover, e.right-e.cover
	hookedLeft = from < first && run.From < e.whole.From
	hookedRight = to > last && run.To > e.whole.To
	return stretch{from: max(from, first), to: min(to, last)}, hookedLeft, hookedRight
}

func (e *wholeElevation) drawBarsInPlace() {
	for i := range e.whole.Runs {
		run := &e.whole.Runs[i]
		y := e.soffit() - e.cover
		if run.Top {
			y = e.top + e.cover
		}
		s, _, _ := e.straight(run)
		e.path(e.penOf(run), pt(s.from, y), pt(s.to, y))
	}
}

// penOf draws the hangers thin, so that the bars that stop stand out.
func (e *wholeElevation) penOf(run *study.BarRun) string {
	if run.Bars == beam.Hangers() && run.From == e.whole.From && run.To == e.whole.To {
		return hangerPen
	}
	return runPen
}

// drawRuns draws the bars of one face again below the beam, each with its label.
func (e *wholeElevation) drawRuns(top bool) {
	const (
		headingGap = 8
		rowHeight  = 28.0
		labelRise  = 9
		clearance  = 6 // between the runs of a row
	)
	l := e.lang
	heading := l.T("Bottom bars", "Barras inferiores")
	if top {
		heading = l.T("Top bars", "Barras superiores")
	}
	e.y += headingGap
	e.WriteString(`<g font-weight="bold">`)
	e.note(heading)
	e.WriteString("</g>")

	runs := slices.DeleteFunc(slices.Clone(e.whole.Runs), func(run study.BarRun) bool { return run.Top != top })
	slices.SortStableFunc(runs, func(a, b study.BarRun) int { return cmp.Compare(b.Bars.Area(), a.Bars.Area()) })
	var taken rows
	for i := range runs {
		run := &runs[i]
		s, _, _ := e.straight(run)
		text := e.runLabel(run)
		half := textWidth(text)/2 + clearance
		middle := min(max((s.from+s.to)/2, e.left+half), e.right-half) // clear of the hooks
		room := roomFor(text, middle)
		row := taken.add(stretch{from: min(s.from, room.from) - clearance, to: max(s.to, room.to) + clearance})
		y := e.y + rowHeight*float64(row+1)
		e.drawRun(run, y)
		e.texts.place(text, plainColour, pt(middle, y-labelRise))
	}
	e.y += rowHeight*float64(len(taken)) + headingGap
}

// drawRun turns a hook toward the middle of the beam.
func (e *wholeElevation) drawRun(run *study.BarRun, y float64) {
	const hook = 7
	hookEnd := y - hook
	if run.Top {
		hookEnd = y + hook
	}
	s, hookedLeft, hookedRight := e.straight(run)
	var line []point
	if hookedLeft {
		line = append(line, pt(s.from, hookEnd))
	}
	line = append(line, pt(s.from, y), pt(s.to, y))
	if hookedRight {
		line = append(line, pt(s.to, hookEnd))
	}
	e.path(e.penOf(run), line...)
}

// runLabel says where a run stops. What lies beyond an end of the beam is its anchorage there.
func (e *wholeElevation) runLabel(run *study.BarRun) string {
	l := e.lang
	from, to := max(run.From, e.whole.From), min(run.To, e.whole.To)
	label := l.T("%s, %.2f to %.2f m", "%s, de %.2f a %.2f m", barsLabel(run.Bars, l), from/beam.M, to/beam.M)
	if from > run.From || to < run.To {
		label += l.T(" (%.2f m long)", " (C = %.2f m)", (run.To-run.From)/beam.M)
	}
	return label
}
