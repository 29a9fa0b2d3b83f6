package plots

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

func (s curves) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	place := func(point results.Point) vg.Point { return vg.Point{X: x(point.X), Y: y(point.Y.Value)} }
	for i, series := range s.panel.Series {
		if l := s.look(s.panel, i); l.width > 0 {
			c.StrokeLines(l.line(), runs(series.Points, place)...)
		}
	}
	for i, series := range s.panel.Series {
		l := s.look(s.panel, i)
		for _, at := range s.marked(series, i, place) {
			c.DrawGlyphNoClip(l.glyph(), at)
		}
	}
	if m := s.panel.Marked; m != nil && m.Y.Valid {
		c.DrawGlyphNoClip(pointed.glyph(), place(*m))
	}
	if s.Scatter && len(s.panel.Series) > 0 {
		label(c, s.panel.Series[0].Points, place)
	}
}

// runs breaks a curve at every missing point.
func runs(points []results.Point, place func(results.Point) vg.Point) (lines [][]vg.Point) {
	var line []vg.Point
	for _, p := range append(slices.Clip(points), results.Point{}) {
		if p.Y.Valid {
			line = append(line, place(p))
		} else if line != nil {
			lines, line = append(lines, line), nil
		}
	}
	return lines
}

// marked is where a series gets markers: at the printed values if it has them,
// and on a long curve only here and there, and wherever a point stands alone.
func (s curves) marked(series results.Series, turn int, place func(results.Point) vg.Point) (at []vg.Point) {
	if series.Printed != nil {
		return slices.Concat(runs(series.Printed, place)...)
	}
	every := 1
	if !s.Scatter && s.panel.Categories == nil {
		every += len(series.Points) / 21
	}
	for _, line := range runs(series.Points, place) {
		for i := turn % min(every, len(line)); i < len(line); i += every {
			at = append(at, line[i])
		}
	}
	return at
}

// label names points to their upper right, which a frontier leaves free of its
// own line, and skips a name that would cover another.
func label(c draw.Canvas, points []results.Point, place func(results.Point) vg.Point) {
	style := aligned(textStyle(6.5, ink), text.XLeft, text.YBottom)
	var taken []vg.Rectangle
	for _, p := range points {
		name := shorten(p.Label, 48)
		at := place(p).Add(vg.Point{X: 4, Y: 3})
		at.X = max(c.Min.X+2, min(at.X, c.Max.X-style.Width(name)))
		box := vg.Rectangle{Min: at, Max: at.Add(vg.Point{X: style.Width(name), Y: 7})}
		if !slices.ContainsFunc(taken, func(r vg.Rectangle) bool {
			return r.Min.X < box.Max.X && box.Min.X < r.Max.X && r.Min.Y < box.Max.Y && box.Min.Y < r.Max.Y
		}) {
			c.FillText(style, at, name)
			taken = append(taken, box)
		}
	}
}
