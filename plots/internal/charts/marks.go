package charts

import (
	"slices"

	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/results"
)

// The marks of a cost curve take its colour. The diamond fits in the ring, since one height can be both.
// They are named only in the legend, where a name covers nothing.
var (
	leastLook    = look{colour: black, marker: circle, radius: 4.4}
	cheapestLook = look{colour: black, marker: diamond.solid(), radius: 3.2}
)

// loneRadius is that of the dot that shows a point of a cost curve with no neighbour to join.
const loneRadius = 1

// hasMarks reports whether a series marks its least height or its cheapest.
func hasMarks(s results.Series) bool { return s.Least != nil || s.Cheapest != nil }

// hasMarks reports whether the chart is of cost curves, which have no markers but their marks.
func (d *drawing) hasMarks() bool {
	return slices.ContainsFunc(d.Panels, func(p results.Panel) bool { return slices.ContainsFunc(p.Series, hasMarks) })
}

// markEntries name the marks in the legend.
func (d *drawing) markEntries() []entry {
	return []entry{
		{label: d.lang.T("least height", "menor altura"), sample: leastLook.sample, narrow: true},
		{label: d.lang.T("cheapest", "mais econômica"), sample: cheapestLook.sample, narrow: true},
	}
}

// drawMarks draws those of one series.
func drawMarks(c draw.Canvas, s results.Series, colour uint32, place placer) {
	mark := func(p *results.Point, l look) {
		if p != nil && p.Y.Valid {
			l.colour = colour
			c.DrawGlyphNoClip(l.glyph(), place(*p))
		}
	}
	mark(s.Least, leastLook)
	mark(s.Cheapest, cheapestLook)

	dot := look{colour: colour, marker: circle.solid(), radius: loneRadius}
	for _, line := range runs(s.Points, place) {
		if len(line) == 1 {
			c.DrawGlyphNoClip(dot.glyph(), line[0])
		}
	}
}
