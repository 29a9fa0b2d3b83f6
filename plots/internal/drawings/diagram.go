package drawings

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// quantity is what a diagram shows, and by what convention.
type quantity struct {
	title   string
	unit    float64 // that the title names
	down    float64 // 1 if positive values hang below the axis, and -1 if they stand above it
	rangeAt func(w *study.Whole, x float64) (least, most float64)

	// peaks are the values in a bay that it is designed for, given its envelope.
	peaks func(bay *study.Bay, e *envelope) []ordinate

	// designed are the values that the sections are designed for, if they are for this quantity.
	designed func(w *study.Whole) []ordinate
}

// Moment is the diagram of the design moment, on the tension side.
func Moment(r *study.Result, l i18n.Lang) string {
	return drawDiagram(r, l, &quantity{
		title:    l.T("Design moment (kN·m)", "Momento fletor de cálculo (kN·m)"),
		unit:     beam.KNm,
		down:     1,
		rangeAt:  (*study.Whole).Moment,
		peaks:    func(_ *study.Bay, e *envelope) []ordinate { return append(e.extremes(), e.hoggingEnds()...) },
		designed: designMoments,
	})
}

// Shear is the diagram of the design shear.
func Shear(r *study.Result, l i18n.Lang) string {
	return drawDiagram(r, l, &quantity{
		title:   l.T("Design shear (kN)", "Força cortante de cálculo (kN)"),
		unit:    beam.KN,
		down:    -1,
		rangeAt: (*study.Whole).Shear,
		peaks:   func(_ *study.Bay, e *envelope) []ordinate { return e.extremes() },
	})
}

// Deflection is the diagram of the total deflection.
func Deflection(r *study.Result, l i18n.Lang) string {
	return drawDiagram(r, l, &quantity{
		title:   l.T("Total deflection (mm)", "Flecha total (mm)"),
		unit:    beam.MM,
		down:    1,
		rangeAt: (*study.Whole).Deflection,
		peaks:   func(bay *study.Bay, _ *envelope) []ordinate { return []ordinate{{x: bay.At, value: bay.Deflection}} },
	})
}

// designMoments are Md of each section, negative where it hogs.
func designMoments(w *study.Whole) (moments []ordinate) {
	for i := range w.Sections {
		s := &w.Sections[i]
		md := ordinate{x: s.At, value: s.Md}
		if s.Hogging {
			md.value = -s.Md
		}
		moments = append(moments, md)
	}
	return moments
}

// negligible is the most that reads as 0.0 in a label.
func (q *quantity) negligible() float64 { return q.unit / 20 }

// The sizes in a diagram, in pixels.
const (
	aboveCurve  = 42.0 // for the title, and the label of the highest value
	curveHeight = 84.0
	belowCurve  = 26.0 // for the label of the lowest value

	titleBaseline = 13
	pinHeight     = 7
	markRadius    = 3
)

// diagram is a quantity being drawn along a beam.
type diagram struct {
	sketch
	*quantity
	envelope
	whole *study.Whole
	lang  i18n.Lang

	labelled []ordinate // the peaks, with the largest first, so that only small ones go without a label
	raised   []ordinate // design values beyond the envelope, as under a column that stands over a support

	highest, extent float64 // of the values times down, so of the page from the top
}

func drawDiagram(r *study.Result, l i18n.Lang, q *quantity) string {
	whole := wholeOf(r)
	if whole == nil {
		return ""
	}
	d := newDiagram(r, whole, q, l)
	title := q.title
	curves := [][]ordinate{d.most}
	if d.isBand(q.negligible()) {
		title += l.T(": least and most", ": envoltória")
		curves = append(curves, d.least)
	}
	d.text(pt(0, titleBaseline), anchorStart, title)

	d.drawCurves(curves)
	d.drawSupports(r)
	d.markRaised()
	d.labelPeaks()
	d.labelRaised()
	return d.svg(aboveCurve+curveHeight+belowCurve, title)
}

func newDiagram(r *study.Result, whole *study.Whole, q *quantity, l i18n.Lang) *diagram {
	d := &diagram{sketch: sketch{width: sheetWidth, lettering: smallLettering}, quantity: q, whole: whole, lang: l}
	places := landmarks(r, whole)
	for i := range whole.Bays {
		bay := &whole.Bays[i]
		e := sample(whole, q, stations(bay, places))
		d.least = append(d.least, e.least...)
		d.most = append(d.most, e.most...)
		d.labelled = append(d.labelled, q.peaks(bay, e)...)
	}
	largestFirst := func(a, b ordinate) int { return cmp.Compare(math.Abs(b.value), math.Abs(a.value)) }
	slices.SortStableFunc(d.labelled, largestFirst)
	if q.designed != nil {
		for _, o := range q.designed(whole) {
			d.addDesigned(o)
		}
	}

	var lowest float64
	for _, o := range slices.Concat(d.least, d.most, d.labelled, d.raised) {
		d.highest = min(d.highest, q.down*o.value)
		lowest = max(lowest, q.down*o.value)
	}
	d.extent = max(lowest-d.highest, q.negligible()) // so that the noise of a zero is not enlarged
	return d
}

// addDesigned keeps a design value for marking if the envelope falls short of it. A peak that was read
// just beside it takes its exact figure, so that the label rounds as the sheet does.
func (d *diagram) addDesigned(o ordinate) {
	if i := slices.IndexFunc(d.labelled, o.repeats); i >= 0 {
		d.labelled[i].value = o.value
	}
	if !d.reaches(o, d.negligible()) {
		d.raised = append(d.raised, o)
	}
}

func (d *diagram) at(o ordinate) point {
	return pt(along(d.whole, o.x), aboveCurve+curveHeight*(d.down*o.value-d.highest)/d.extent)
}

func (d *diagram) onAxis(x float64) point { return d.at(ordinate{x: x}) }

// drawCurves shades each down to the axis, so what every pattern of load reaches is darker.
func (d *diagram) drawCurves(curves [][]ordinate) {
	start, end := d.onAxis(d.whole.From), d.onAxis(d.whole.To)
	for _, ordinates := range curves {
		curve := []point{start}
		for _, o := range ordinates {
			curve = append(curve, d.at(o))
		}
		d.path(curvePen, append(curve, end)...)
	}
	d.path(axisPen, start, end)
}

// drawSupports draws a triangle for a pin, and a block for a support that restrains.
func (d *diagram) drawSupports(r *study.Result) {
	const halfWidth = 4
	for _, support := range d.whole.Reactions {
		at := d.onAxis(support.At)
		if restraintAt(r, r.Span.Length, support.At) == pinned {
			d.triangle(supportPen, at, halfWidth, pinHeight)
		} else {
			d.rect(supportPen, pt(at.x-halfWidth/2, at.y-pinHeight), halfWidth, 2*pinHeight)
		}
	}
}

// markRaised draws a stem from the axis to each raised value.
func (d *diagram) markRaised() {
	for _, o := range d.raised {
		foot, mark := d.onAxis(o.x), d.at(o)
		d.path(raisedPen, foot, mark)
		d.circle(raisedPen, mark, markRadius)
		d.avoid(boxAround(pt(mark.x, (foot.y+mark.y)/2), 2*markRadius, math.Abs(mark.y-foot.y)))
	}
}

// labelRaised writes beside each mark, or further off if the label of a peak is there.
func (d *diagram) labelRaised() {
	const further = 60
	for _, o := range d.raised {
		c := label{text: d.lang.F("Md = %.1f", o.value/d.unit), ink: raisedInk}
		at := d.at(o)
		step := d.widthOf(c)/2 + markRadius + 1
		d.place(c,
			pt(at.x+step, at.y), pt(at.x-step, at.y),
			pt(at.x+step+further, at.y), pt(at.x-step-further, at.y))
	}
}

func (d *diagram) labelPeaks() {
	const labelGap = 10 // from a peak to the centre of its label
	for i, peak := range d.labelled {
		if math.Abs(peak.value) < d.negligible() {
			peak.value = 0
		}
		if i > 0 && peak.value == 0 || slices.ContainsFunc(d.labelled[:i], peak.repeats) {
			continue // a zero is written only if it is the largest, and a support only from one side
		}
		c := plain(d.lang.F("%.1f", peak.value/d.unit))
		spot := d.at(peak)
		if d.down*peak.value > 0 {
			spot.y = max(spot.y, d.onAxis(peak.x).y+pinHeight) + labelGap
		} else {
			spot.y -= labelGap
		}
		step := d.widthOf(c)/2 + markRadius + 1
		spot.x += d.side(peak) * step
		d.place(c, spot, pt(spot.x-step, spot.y), pt(spot.x+step, spot.y))
	}
}

// side is -1 for a peak just left of a jump to another of its sign, 1 for one just right of it, and otherwise 0.
func (d *diagram) side(peak ordinate) float64 {
	for _, other := range d.labelled {
		if peak.meets(other) && peak.value*other.value > 0 && !peak.repeats(other) {
			return math.Copysign(1, peak.x-other.x)
		}
	}
	return 0
}
