package charts

import (
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/results"
)

// curves plots the series of one panel.
type curves struct {
	*drawing
	panel *results.Panel
}

// placer finds a point of the data on the canvas.
type placer func(results.Point) vg.Point

// Plot implements plot.Plotter. The lines go first, so that none covers a marker.
func (s curves) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	place := func(point results.Point) vg.Point {
		return vg.Point{X: x(point.X), Y: y(point.Y.Value)}
	}

	for i, series := range s.panel.Series {
		l := s.look(s.panel, i)
		if l.width > 0 {
			c.StrokeLines(l.line(), runs(series.Points, place)...)
		}
	}
	for i, series := range s.panel.Series {
		l := s.look(s.panel, i)
		if hasMarks(series) {
			drawMarks(c, series, l.colour, place)
			continue
		}
		for _, at := range s.markers(series, i, place) {
			c.DrawGlyphNoClip(l.glyph(), at)
		}
	}

	if marked := s.panel.Marked; marked != nil && marked.Y.Valid {
		c.DrawGlyphNoClip(markedLook.glyph(), place(*marked))
	}
	if s.Scatter && len(s.panel.Series) > 0 {
		labelPoints(c, s.panel.Series[0].Points, place)
	}
}

// runs breaks a curve at every missing point.
func runs(points []results.Point, place placer) (lines [][]vg.Point) {
	var line []vg.Point
	for _, p := range points {
		if p.Y.Valid {
			line = append(line, place(p))
		} else if line != nil {
			lines = append(lines, line)
			line = nil
		}
	}
	if line != nil {
		lines = append(lines, line)
	}
	return lines
}

// markers is where a series gets them: at the printed values if it has any,
// and on a long curve only here and there, and wherever a point stands alone.
// Series take turns, so that those that coincide mark different points.
func (s curves) markers(series results.Series, turn int, place placer) (at []vg.Point) {
	if series.Printed != nil {
		return slices.Concat(runs(series.Printed, place)...)
	}

	const crowded = 21 // the fewest points of a long curve
	every := 1
	if !s.Scatter && !s.Dots && s.panel.Categories == nil {
		every += len(series.Points) / crowded
	}
	for _, line := range runs(series.Points, place) {
		first := turn % min(every, len(line))
		for i := first; i < len(line); i += every {
			at = append(at, line[i])
		}
	}
	return at
}

// labelPoints names points to their upper right, which a frontier leaves free of its
// own line, and skips a name that would cover another.
func labelPoints(c draw.Canvas, points []results.Point, place placer) {
	const (
		labelHeight = 7
		axisGap     = 2 // kept between a name and the y axis
	)
	offset := vg.Point{X: 4, Y: 3}
	style := inkStyle(pointLabelSize, text.XLeft, text.YBottom)

	var taken []vg.Rectangle
	for _, p := range points {
		name := shorten(p.Label, longestPointLabel)
		size := vg.Point{X: style.Width(name), Y: labelHeight}
		at := place(p).Add(offset)
		at.X = min(at.X, c.Max.X-size.X)
		at.X = max(at.X, c.Min.X+axisGap)

		box := vg.Rectangle{Min: at, Max: at.Add(size)}
		covers := func(other vg.Rectangle) bool { return overlap(box, other) }
		if !slices.ContainsFunc(taken, covers) {
			c.FillText(style, at, name)
			taken = append(taken, box)
		}
	}
}

func overlap(a, b vg.Rectangle) bool {
	inX := a.Min.X < b.Max.X && b.Min.X < a.Max.X
	inY := a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
	return inX && inY
}
