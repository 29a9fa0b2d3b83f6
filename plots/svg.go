package plots

import (
	"fmt"
	"html"
	"strings"
)

// sketch is an SVG drawing in pixels, with y downward.
type sketch struct{ strings.Builder }

// The pens of the drawings.
const (
	concretePen  = `fill="#eceff2" stroke="#39434d" stroke-width="1.2"`
	supportPen   = `fill="#cfd6dd" stroke="#39434d" stroke-width="1"`
	stirrupPen   = `fill="none" stroke="#0072b2"`
	barPen       = `fill="#1a1a1a"`
	skinPen      = `fill="#6b7682"`
	loadPen      = `fill="none" stroke="#b34700" stroke-width="1.4"`
	dimensionPen = `fill="none" stroke="#6b7682" stroke-width="0.8"`
	curvePen     = `fill="#0072b2" fill-opacity="0.14" stroke="#0072b2" stroke-width="1.5" stroke-linejoin="round"`
)

func newSketch(width, height float64, title string) *sketch {
	s := new(sketch)
	fmt.Fprintf(&s.Builder, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f" role="img" font-family="%s" font-size="12"><title>%s</title>`,
		width, height, fontFamily, html.EscapeString(title))
	return s
}

func (s *sketch) done() string { return s.String() + "</svg>" }

func (s *sketch) rect(x, y, width, height float64, pen string) {
	fmt.Fprintf(&s.Builder, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" %s/>`, x, y, max(0, width), max(0, height), pen)
}

func (s *sketch) circle(x, y, radius float64, pen string) {
	fmt.Fprintf(&s.Builder, `<circle cx="%.1f" cy="%.1f" r="%.2f" %s/>`, x, y, radius, pen)
}

// path joins points given as x, y, x, y.
func (s *sketch) path(pen string, xy ...float64) {
	s.WriteString(`<path d="M`)
	for _, v := range xy {
		fmt.Fprintf(&s.Builder, " %.1f", v)
	}
	fmt.Fprintf(&s.Builder, `" %s/>`, pen)
}

// text takes the anchor start, middle or end.
func (s *sketch) text(x, y float64, anchor, text string) {
	fmt.Fprintf(&s.Builder, `<text x="%.1f" y="%.1f" text-anchor="%s" fill="#1a1a1a">%s</text>`, x, y, anchor, html.EscapeString(text))
}

// across dimensions a horizontal distance, with the label below.
func (s *sketch) across(from, to, y float64, label string) {
	s.path(dimensionPen, from, y-4, from, y+4, from, y, to, y, to, y-4, to, y+4)
	s.text((from+to)/2, y+15, "middle", label)
}

// arrow points down to y.
func (s *sketch) arrow(x, y, length float64) {
	s.path(loadPen, x, y-length, x, y, x-3, y-6, x, y, x+3, y-6)
}
