package plots

import (
	"math"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Quantity is what a Diagram shows.
type Quantity uint8

// The quantities. Forces are the design ones, and the deflection is the total.
const (
	Moment Quantity = iota
	Shear
	Deflection
)

// The heights in a diagram, in pixels.
const (
	aboveCurve  = 36.0 // for the title, and the label of the highest value
	curveHeight = 84.0
	belowCurve  = 24.0 // for the label of the lowest value

	titleBaseline = 13
	peakLabelRise = 5  // from a peak up to the baseline of its label
	peakLabelDrop = 15 // the same, down
)

// convention is how a quantity is shown.
type convention struct {
	title string
	unit  float64 // that the title names
	down  float64 // 1 if positive values hang below the axis, and -1 if they stand above it
}

func (q Quantity) convention(l i18n.Lang) convention {
	switch q {
	case Shear:
		return convention{title: l.T("Design shear (kN)", "Força cortante de cálculo (kN)"), unit: beam.KN, down: -1}
	case Deflection:
		return convention{title: l.T("Total deflection (mm)", "Flecha total (mm)"), unit: beam.MM, down: 1}
	default:
		return convention{title: l.T("Design moment (kN·m)", "Momento fletor de cálculo (kN·m)"), unit: beam.KNm, down: 1}
	}
}

// extremes are the ordinates that lie highest and lowest on the page. A side of
// the axis that the curve never reaches gives zero.
func (c convention) extremes(ordinates []ordinate) (highest, lowest ordinate) {
	for _, o := range ordinates {
		if c.down*o.value < c.down*highest.value {
			highest = o
		}
		if c.down*o.value > c.down*lowest.value {
			lowest = o
		}
	}
	return highest, lowest
}

// Diagram draws a quantity along the span as SVG, with moments on the tension side.
// Of a continuous beam it draws the least and the most, from end to end.
func Diagram(r *study.Result, q Quantity, lang language.Tag) string {
	if !r.Designed() {
		return ""
	}
	l := i18n.Of(lang)
	if r.Scenario.Continuous() {
		return drawEnvelope(r, q, l)
	}
	shown := q.convention(l)
	ordinates := sample(r, q)
	highest, lowest := shown.extremes(ordinates)
	extent := max(math.Abs(lowest.value-highest.value), 1e-9) // never 0, to divide by
	y := func(value float64) float64 {
		return aboveCurve + curveHeight*shown.down*(value-highest.value)/extent
	}

	s := newSketch(sheetWidth, aboveCurve+curveHeight+belowCurve, shown.title)
	s.text(pt(0, titleBaseline), anchorStart, shown.title)

	axisStart := pt(spanLeft, y(0))
	axisEnd := pt(spanRight, y(0))
	curve := []point{axisStart}
	for _, o := range ordinates {
		curve = append(curve, pt(along(r, o.x), y(o.value)))
	}
	curve = append(curve, axisEnd)
	s.path(curvePen, curve...)
	s.path(axisPen, axisStart, axisEnd)

	label := func(o ordinate, drop float64) {
		negligible := extent / 1000
		if math.Abs(o.value) > negligible {
			at := pt(along(r, o.x), y(o.value)+drop)
			s.text(at, anchorMiddle, l.F("%.1f", o.value/shown.unit))
		}
	}
	label(highest, -peakLabelRise)
	label(lowest, peakLabelDrop)
	return s.done()
}

// ordinate is the value of a quantity at a place along the span, in kN and cm.
type ordinate struct{ x, value float64 }

// sample returns ordinates along the span, with both sides of every jump and the true peak.
func sample(r *study.Result, q Quantity) (ordinates []ordinate) {
	d := r.Diagram(study.Ultimate)
	_, peakAt := d.PeakSagging()
	after, before := d.Moment, d.Moment // the values just past a place, and just short of it
	switch q {
	case Shear:
		after, before = d.ShearAfter, d.ShearBefore
	case Deflection:
		// The elastic curve gives the shape, and is scaled to the total deflection.
		d = r.Diagram(study.QuasiPermanent)
		var sag float64
		sag, peakAt = d.PeakDeflection()
		sag = max(sag, 1e-12) // never 0, to divide by
		after = func(x float64) float64 { return d.Deflection(x) * r.Service.Total / sag }
		before = after
	}

	const stepsInSpan = 60
	for from := 0.0; from < d.Length; from = d.Next(from) {
		to := d.Next(from)
		length := to - from
		steps := math.Ceil(stepsInSpan * length / d.Length)
		for i := 0.0; i < steps; i++ {
			x := from + length*i/steps
			ordinates = append(ordinates, ordinate{x: x, value: after(x)})
			if x < peakAt && peakAt < x+length/steps {
				ordinates = append(ordinates, ordinate{x: peakAt, value: after(peakAt)})
			}
		}
		ordinates = append(ordinates, ordinate{x: to, value: before(to)})
	}
	return ordinates
}
