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

// textWidth is about the room that a label takes, with a margin on each side.
func textWidth(text string) float64 {
	const margin = 2
	return letterWidth*float64(utf8.RuneCountInString(text)) + 2*margin
}

// rows stacks things across a page, so that none covers another.
type rows [][]stretch

// add puts a stretch, in pixels, in the first row that has room for it, and returns that row.
func (r *rows) add(s stretch) int {
	overlaps := func(other stretch) bool { return s.from < other.to && other.from < s.to }
	for i, row := range *r {
		if !slices.ContainsFunc(row, overlaps) {
			(*r)[i] = append(row, s)
			return i
		}
	}
	*r = append(*r, []stretch{s})
	return len(*r) - 1
}

// roomFor is the stretch of a sheet that a label takes if it is centred as near to x as the edges allow.
func roomFor(text string, x float64) stretch {
	half := textWidth(text) / 2
	x = min(max(x, half), sheetWidth-half)
	return stretch{from: x - half, to: x + half}
}

// avoid keeps texts away from something that is drawn.
func (l *labels) avoid(centre point, halfWidth float64) {
	l.placed = append(l.placed, label{centre: centre, halfWidth: halfWidth})
}

// place centres a text on the first of the spots that is free, and leaves it out if none is.
// A white edge keeps it legible over lines.
func (l *labels) place(text, colour string, spots ...point) {
	const baseline = 4 // below the centre
	halfWidth := textWidth(text) / 2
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
