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

// Diagram draws a quantity along the span as SVG, with moments on the tension side.
func Diagram(r *study.Result, q Quantity, lang language.Tag) string {
	if !r.Designed() {
		return ""
	}
	const top, room = 36.0, 84.0
	l := i18n.Of(lang)
	title, down, unit := l.T("Design moment (kNm)", "Momento de cálculo (kNm)"), 1.0, beam.KNm
	switch q {
	case Shear:
		title, down, unit = l.T("Design shear (kN)", "Cortante de cálculo (kN)"), -1, beam.KN
	case Deflection:
		title, unit = l.T("Total deflection (mm)", "Flecha total (mm)"), beam.MM
	}
	points := sample(r, q)
	var highest, lowest [2]float64 // on the page
	for _, p := range points {
		if down*p[1] < down*highest[1] {
			highest = p
		}
		if down*p[1] > down*lowest[1] {
			lowest = p
		}
	}
	size := max(math.Abs(lowest[1]-highest[1]), 1e-9)
	y := func(value float64) float64 { return top + room*down*(value-highest[1])/size }

	s := newSketch(sheetWidth, top+room+24, title)
	s.text(0, 13, "start", title)
	xy := []float64{spanLeft, y(0)}
	for _, p := range points {
		xy = append(xy, along(r, p[0]), y(p[1]))
	}
	s.path(curvePen, append(xy, spanLeft+spanWidth, y(0))...)
	s.path(`stroke="#1a1a1a"`, spanLeft, y(0), spanLeft+spanWidth, y(0))
	for i, p := range [][2]float64{highest, lowest} {
		if math.Abs(p[1]) > size/1000 {
			s.text(along(r, p[0]), y(p[1])-5+float64(i)*20, "middle", l.F("%.1f", p[1]/unit))
		}
	}
	return s.done()
}

// sample returns places and values, with both sides of every jump and the true peaks.
func sample(r *study.Result, q Quantity) (points [][2]float64) {
	d := r.Diagram(study.Ultimate)
	_, peak := d.PeakSagging()
	value := d.Moment
	switch q {
	case Shear:
		value = d.ShearAfter
	case Deflection:
		d = r.Diagram(study.QuasiPermanent)
		var sag float64
		sag, peak = d.PeakDeflection()
		value = func(x float64) float64 { return d.Deflection(x) * r.Service.Total / max(sag, 1e-12) }
	}
	for from := 0.0; from < d.Length; from = d.Next(from) {
		to := d.Next(from)
		steps := math.Ceil(60 * (to - from) / d.Length)
		for i := 0.0; i < steps; i++ {
			x := from + (to-from)*i/steps
			if points = append(points, [2]float64{x, value(x)}); peak > x && peak < x+(to-from)/steps {
				points = append(points, [2]float64{peak, value(peak)})
			}
		}
		if points = append(points, [2]float64{to, value(to)}); q == Shear {
			points[len(points)-1][1] = d.ShearBefore(to)
		}
	}
	return points
}
