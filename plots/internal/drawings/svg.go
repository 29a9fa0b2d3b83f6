package drawings

import (
	"fmt"
	"html"
	"math"
	"strings"
)

// fontFamily names fonts of the same metrics.
const fontFamily = "Liberation Sans,Arial,Helvetica,sans-serif"

// sketch is an SVG drawing in pixels, with y downward. Its width is set, and it is as tall as it turns out to be.
type sketch struct {
	layer        // the shapes, and the texts that have a fixed place
	labels layer // on top of them
	taken  []box // by labels, and by what they must not cover

	width     float64
	lettering lettering
}

// layer is SVG elements, each over those before it.
type layer struct{ strings.Builder }

// point is a place in a sketch.
type point struct{ x, y float64 }

func pt(x, y float64) point { return point{x: x, y: y} }

// stretch is a length of the beam, in cm, or of a page, in pixels.
type stretch struct{ from, to float64 }

// The pens of the drawings, as SVG attributes.
const (
	concretePen  = `fill="#eceff2" stroke="#39434d" stroke-width="1.2"`
	supportPen   = `fill="#cfd6dd" stroke="#39434d" stroke-width="1"`
	stirrupPen   = `fill="none" stroke="#0072b2"` // each drawing adds its width
	barPen       = `fill="#1a1a1a"`
	runPen       = `fill="none" stroke="#1a1a1a" stroke-width="2"` // bars seen from the side
	hangerPen    = `fill="none" stroke="#1a1a1a" stroke-width="0.8"`
	skinPen      = `fill="#6b7682"`
	skinLinePen  = `fill="none" stroke="#39434d" stroke-width="0.9" stroke-dasharray="9 4"` // seen from the side
	loadPen      = `fill="none" stroke="#b34700" stroke-width="1.4"`
	pointLoadPen = `fill="#b34700" stroke="#b34700" stroke-width="2.5"`
	dimensionPen = `fill="none" stroke="#6b7682" stroke-width="0.8"`
	raisedPen    = `fill="#fff" stroke="` + raisedInk + `" stroke-width="1.5"`
	axisPen      = `stroke="#1a1a1a"`
	curvePen     = `fill="#0072b2" fill-opacity="0.14" stroke="#0072b2" stroke-width="1.5" stroke-linejoin="round"`
)

// The colours of labels.
const (
	plainInk  = "#1a1a1a"
	raisedInk = "#b34700" // of a design value that passes its curve
)

// part names a pen's shape, for a style sheet or a script to find.
func part(name, pen string) string { return `data-part="` + name + `" ` + pen }

// anchor is the part of a text that stands at its point, on the baseline.
type anchor string

const (
	anchorStart  anchor = "start"
	anchorMiddle anchor = "middle"
)

// tick is half the stroke at each end of a dimension line.
const tick = 4

// svg is the whole drawing. The title is for those who cannot see it. A pale edge keeps labels legible over lines.
func (s *sketch) svg(height float64, title string) string {
	var page layer
	page.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f"`, s.width, height)
	page.printf(` role="img" font-family="%s" font-size="%v">`, fontFamily, textSize)
	page.printf(`<title>%s</title>%s`, html.EscapeString(title), s.String())
	if s.labels.Len() > 0 {
		page.printf(`<g font-size="%v" text-anchor="middle" paint-order="stroke"`, s.lettering.size)
		page.printf(` stroke="#fff" stroke-opacity="0.85" stroke-width="3" stroke-linejoin="round">%s</g>`, s.labels.String())
	}
	return page.String() + "</svg>"
}

func (s *layer) printf(format string, args ...any) { fmt.Fprintf(&s.Builder, format, args...) }

func (s *layer) rect(pen string, topLeft point, width, height float64) {
	s.printf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" %s/>`,
		topLeft.x, topLeft.y, max(0, width), max(0, height), pen)
}

// fill draws a box.
func (s *layer) fill(pen string, b box) {
	s.rect(pen, pt(b.left, b.top), b.right-b.left, b.bottom-b.top)
}

func (s *layer) circle(pen string, centre point, radius float64) {
	s.printf(`<circle cx="%.1f" cy="%.1f" r="%.2f" %s/>`, centre.x, centre.y, radius, pen)
}

// path joins points with straight lines.
func (s *layer) path(pen string, points ...point) {
	s.WriteString(`<path d="M`)
	for _, p := range points {
		s.printf(" %.1f %.1f", p.x, p.y)
	}
	s.printf(`" %s/>`, pen)
}

func (s *layer) text(at point, a anchor, text string) {
	s.printf(`<text x="%.1f" y="%.1f" text-anchor="%s" fill="#1a1a1a">%s</text>`,
		at.x, at.y, a, html.EscapeString(text))
}

// triangle is a pinned support.
func (s *layer) triangle(pen string, apex point, halfWidth, height float64) {
	base := apex.y + height
	s.path(pen, apex, pt(apex.x+halfWidth, base), pt(apex.x-halfWidth, base), apex)
}

// heading is bold text.
func (s *layer) heading(at point, a anchor, text string) {
	s.WriteString(`<g font-weight="bold">`)
	s.text(at, a, text)
	s.WriteString("</g>")
}

// arrow is how a load is drawn. Its sizes are in pixels.
type arrow struct {
	pen               string
	halfWidth, length float64 // of the head
	solid             bool
}

// arrowDown points from a tail down to a level.
func (s *layer) arrowDown(a arrow, tail point, level float64) {
	tip := pt(tail.x, level)
	left := pt(tip.x-a.halfWidth, level-a.length)
	right := pt(tip.x+a.halfWidth, level-a.length)
	if a.solid {
		s.path(a.pen, tail, tip, left, right, tip)
	} else {
		s.path(a.pen, tail, tip, left, tip, right)
	}
}

var thinArrow = arrow{pen: loadPen, halfWidth: 3, length: 5}

// spreadLoad fills a box with a row of arrows, which hang from a line.
func (s *layer) spreadLoad(b box) {
	const spacing = 24 // at most
	s.path(part("spread", loadPen), pt(b.left, b.top), pt(b.right, b.top))
	gaps := max(1, math.Ceil((b.right-b.left)/spacing))
	for i := 0.0; i <= gaps; i++ {
		s.arrowDown(thinArrow, pt(b.left+(b.right-b.left)*i/gaps, b.top), b.bottom)
	}
}

// dimensionAcross marks a horizontal distance, with the label below.
func (s *layer) dimensionAcross(from, to, y float64, label string) {
	const labelDrop = 15
	s.path(dimensionPen,
		pt(from, y-tick), pt(from, y+tick),
		pt(from, y), pt(to, y),
		pt(to, y-tick), pt(to, y+tick))
	s.text(pt((from+to)/2, y+labelDrop), anchorMiddle, label)
}

// dimensionDown marks a vertical distance, with the label upright on its left.
func (s *layer) dimensionDown(from, to, x float64, label string) {
	const labelGap = 6
	s.path(dimensionPen,
		pt(x-tick, from), pt(x+tick, from),
		pt(x, from), pt(x, to),
		pt(x-tick, to), pt(x+tick, to))
	s.printf(`<g transform="translate(%.1f %.1f) rotate(-90)">`, x-labelGap, (from+to)/2)
	s.text(point{}, anchorMiddle, label)
	s.WriteString("</g>")
}
