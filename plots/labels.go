package plots

import (
	"html"
	"math"
	"slices"
	"unicode/utf8"
)

// About the room that a character of a sketch takes, in pixels.
const (
	letterWidth = 6.6
	lineHeight  = 14
)

// labels writes texts on a sketch so that none covers another, or leaves the page.
type labels struct {
	*sketch
	width  float64 // of the page
	placed []label
}

type label struct {
	centre    point
	halfWidth float64
}

func (a label) covers(b label) bool {
	return math.Abs(a.centre.x-b.centre.x) < a.halfWidth+b.halfWidth && math.Abs(a.centre.y-b.centre.y) < lineHeight
}

// avoid keeps texts away from something that is drawn.
func (l *labels) avoid(centre point, halfWidth float64) {
	l.placed = append(l.placed, label{centre: centre, halfWidth: halfWidth})
}

// place centres a text on the first of the spots that is free, and leaves it out if none is.
// A white edge keeps it legible over lines.
func (l *labels) place(text, colour string, spots ...point) {
	const (
		margin   = 2
		baseline = 4 // below the centre
	)
	halfWidth := letterWidth*float64(utf8.RuneCountInString(text))/2 + margin
	for _, spot := range spots {
		spot.x = min(max(spot.x, halfWidth), l.width-halfWidth)
		this := label{centre: spot, halfWidth: halfWidth}
		if slices.ContainsFunc(l.placed, this.covers) {
			continue
		}
		l.placed = append(l.placed, this)
		l.printf(`<text x="%.1f" y="%.1f" text-anchor="middle" fill="%s"`, spot.x, spot.y+baseline, colour)
		l.printf(` stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">%s</text>`,
			html.EscapeString(text))
		return
	}
}
