package plots

import (
	"fmt"
	"html"
	"strings"
)

// fontFamily names fonts of the same metrics, for sketches and figures alike.
const fontFamily = "Liberation Sans,Arial,Helvetica,sans-serif"

// sketch is an SVG drawing in pixels, with y downward.
type sketch struct{ strings.Builder }

// point is a place in a sketch.
type point struct{ x, y float64 }

func pt(x, y float64) point { return point{x: x, y: y} }

// The pens of the drawings, as SVG attributes.
const (
	concretePen  = `fill="#eceff2" stroke="#39434d" stroke-width="1.2"`
	supportPen   = `fill="#cfd6dd" stroke="#39434d" stroke-width="1"`
	stirrupPen   = `fill="none" stroke="#0072b2"` // each drawing adds its width
	barPen       = `fill="#1a1a1a"`
	sideBarPen   = `stroke="#1a1a1a" stroke-width="2"`             // a bar seen from the side
	runPen       = `fill="none" stroke="#1a1a1a" stroke-width="2"` // likewise, with its hooks
	hangerPen    = `fill="none" stroke="#1a1a1a" stroke-width="0.8"`
	skinPen      = `fill="#6b7682"`
	loadPen      = `fill="none" stroke="#b34700" stroke-width="1.4"`
	pointLoadPen = `fill="#b34700" stroke="#b34700" stroke-width="2.5"`
	dimensionPen = `fill="none" stroke="#6b7682" stroke-width="0.8"`
	raisedPen    = `fill="#fff" stroke="` + raisedColour + `" stroke-width="1.5"`
	axisPen      = `stroke="#1a1a1a"`
	curvePen     = `fill="#0072b2" fill-opacity="0.14" stroke="#0072b2" stroke-width="1.5" stroke-linejoin="round"`
)

// raisedColour tells a design value from the curve that it passes.
const raisedColour = "#b34700"

// anchor is the part of a text that stands at its point, on the baseline.
type anchor string

const (
	anchorStart  anchor = "start"
	anchorMiddle anchor = "middle"
)

// tick is half the stroke at each end of a dimension line.
const tick = 4

// newSketch opens a drawing. The title is for those who cannot see it.
func newSketch(width, height float64, title string) *sketch {
	s := new(sketch)
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f"`, width, height)
	s.printf(` role="img" font-family="%s" font-size="12">`, fontFamily)
	s.printf(`<title>%s</title>`, html.EscapeString(title))
	return s
}

func (s *sketch) printf(format string, args ...any) { fmt.Fprintf(&s.Builder, format, args...) }

// done returns the whole drawing.
func (s *sketch) done() string { return s.String() + "</svg>" }

func (s *sketch) rect(pen string, topLeft point, width, height float64) {
	s.printf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" %s/>`,
		topLeft.x, topLeft.y, max(0, width), max(0, height), pen)
}

func (s *sketch) circle(pen string, centre point, radius float64) {
	s.printf(`<circle cx="%.1f" cy="%.1f" r="%.2f" %s/>`, centre.x, centre.y, radius, pen)
}

// path joins points with straight lines.
func (s *sketch) path(pen string, points ...point) {
	s.WriteString(`<path d="M`)
	for _, p := range points {
		s.printf(" %.1f %.1f", p.x, p.y)
	}
	s.printf(`" %s/>`, pen)
}

func (s *sketch) text(at point, a anchor, text string) {
	s.printf(`<text x="%.1f" y="%.1f" text-anchor="%s" fill="#1a1a1a">%s</text>`,
		at.x, at.y, a, html.EscapeString(text))
}

// triangle is a pinned support.
func (s *sketch) triangle(apex point, halfWidth, height float64) {
	base := apex.y + height
	s.path(supportPen, apex, pt(apex.x+halfWidth, base), pt(apex.x-halfWidth, base), apex)
}

// heading is bold text, centred on its point.
func (s *sketch) heading(at point, text string) {
	s.WriteString(`<g font-weight="bold">`)
	s.text(at, anchorMiddle, text)
	s.WriteString("</g>")
}

// dimensionAcross marks a horizontal distance, with the label below.
func (s *sketch) dimensionAcross(from, to, y float64, label string) {
	const labelDrop = 15
	s.path(dimensionPen,
		pt(from, y-tick), pt(from, y+tick),
		pt(from, y), pt(to, y),
		pt(to, y-tick), pt(to, y+tick))
	s.text(pt((from+to)/2, y+labelDrop), anchorMiddle, label)
}

// dimensionDown marks a vertical distance, with the label upright on its left.
func (s *sketch) dimensionDown(from, to, x float64, label string) {
	const labelGap = 6
	s.path(dimensionPen,
		pt(x-tick, from), pt(x+tick, from),
		pt(x, from), pt(x, to),
		pt(x-tick, to), pt(x+tick, to))
	s.printf(`<g transform="translate(%.1f %.1f) rotate(-90)">`, x-labelGap, (from+to)/2)
	s.text(point{}, anchorMiddle, label)
	s.WriteString("</g>")
}
