package charts

import (
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// Band is how far an estimate may lie from a true value, either way. With no Reach it is not drawn.
type Band struct {
	Label string
	Reach func(value float64) float64
}

// The looks of the line on which an estimate is exact, and of the edges of the band.
var (
	exactLook = look{colour: black, width: 0.7}
	bandLook  = look{colour: grey, width: 0.7, dashes: []vg.Length{3, 2}}
)

// The radii of a beam's mark, among many and alone in the legend.
const (
	cloudRadius = 2.4
	keyRadius   = 4.5
)

// drawCheck marks a beam in the tint that a map gives its check. A darker edge shows a light tint on white, and the
// shape tells checks apart in grey.
func drawCheck(c draw.Canvas, r study.Rule, at vg.Point, radius vg.Length) {
	const (
		edgeWidth = 0.3
		halves    = 0x7f7f7f // masks each channel after a shift
	)
	shapes := []marker{circle, triangle, square, downTriangle, pentagon, diamond}
	l := glossary.OfRule(r)
	isOwn := func(other glossary.Rule) bool { return other.Rule == r }
	shape := shapes[max(0, slices.IndexFunc(glossary.Rules, isOwn))%len(shapes)]
	path := shape.path(at, radius)
	c.SetColor(rgb(l.Tint))
	c.Fill(path)
	c.SetLineStyle(draw.LineStyle{Color: rgb(l.Tint >> 1 & halves), Width: edgeWidth})
	c.Stroke(path)
}

// Parity lays out estimates against the true values, in square panels.
func Parity(c *results.Chart, band Band, l i18n.Lang) *Picture {
	size := layout{width: narrow, across: 1}
	switch {
	case len(c.Panels) > 4:
		size = layout{width: wide, across: 3}
	case len(c.Panels) > 1:
		size = layout{width: wide, across: 2}
	}
	d := parity{drawing: drawing{Chart: c, lang: l, panelWidth: size.panelWidth()}, band: band}
	drawPanel := func(i int, canvas draw.Canvas) { d.panel(&c.Panels[i]).Draw(canvas) }

	frame := newFrame(margin, size.width, c.Title, d.legend(), c.Notes)
	return frame.picture(len(c.Panels), size.across, d.panelWidth, drawPanel)
}

// parity is a parity chart being drawn.
type parity struct {
	drawing
	band Band
}

func (d *parity) legend() (entries []entry) {
	if len(d.Panels) == 0 {
		return nil
	}
	for _, s := range d.Panels[0].Series {
		sample := func(c draw.Canvas) { drawCheck(c, s.Governs, c.Center(), keyRadius) }
		entries = append(entries, entry{label: shorten(s.Label, longestLegendLabel), sample: sample, narrow: true})
	}
	entries = append(entries, entry{label: d.lang.T("equal", "iguais"), sample: exactLook.sample})
	if d.band.Reach != nil {
		entries = append(entries, entry{label: d.band.Label, sample: bandLook.sample})
	}
	return entries
}

func (d *parity) panel(data *results.Panel) *plot.Plot {
	both, y := extents(*data)
	both.Add(y.Low)
	both.Add(y.High)
	both = both.Padded(0.04, 0.04)

	const steps = 7
	across := newRuler(both, steps, acrossStyle(), d.lang)
	up := newRuler(both, steps, upStyle(), d.lang)
	return d.plot(data, across, up, cloud{series: data.Series, band: d.band})
}

// cloud plots the points of one panel, and the lines over them.
type cloud struct {
	series []results.Series
	band   Band
}

// Plot implements plot.Plotter.
func (s cloud) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	for _, series := range s.series {
		for _, point := range series.Points {
			if point.Y.Valid {
				drawCheck(c, series.Governs, vg.Point{X: x(point.X), Y: y(point.Y.Value)}, cloudRadius)
			}
		}
	}

	stroke := func(l look, offset func(float64) float64) {
		const pieces = 60
		var line []vg.Point
		for i := range pieces + 1 {
			value := p.X.Min + (p.X.Max-p.X.Min)*float64(i)/pieces
			line = append(line, vg.Point{X: x(value), Y: y(value + offset(value))})
		}
		c.StrokeLines(l.line(), c.ClipLinesY(line)...)
	}
	stroke(exactLook, func(float64) float64 { return 0 })
	if s.band.Reach != nil {
		stroke(bandLook, s.band.Reach)
		stroke(bandLook, func(value float64) float64 { return -s.band.Reach(value) })
	}
}
