package charts

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

var (
	gridLine = draw.LineStyle{Color: faint, Width: 0.4}
	axisLine = draw.LineStyle{Color: ink, Width: 0.6}
)

// area is that within the axes of the ith panel.
func (l *printLayout) area(i int) vg.Rectangle {
	column := vg.Length(i % l.across)
	row := vg.Length(i / l.across)
	left := l.left + column*(l.panel.X+panelGap)
	top := l.size.Y - l.frame.above() - l.titleHeight - row*(l.panel.Y+panelGap+l.titleHeight)
	return vg.Rectangle{Min: vg.Point{X: left, Y: top - l.panel.Y}, Max: vg.Point{X: left + l.panel.X, Y: top}}
}

func (l *printLayout) draw(c draw.Canvas) {
	l.frame.draw(c)
	for i := range l.Panels {
		l.drawPanel(i, draw.Canvas{Canvas: c.Canvas, Rectangle: l.area(i)})
	}

	all := vg.Rectangle{Min: l.area((l.rows() - 1) * l.across).Min, Max: l.area(l.across - 1).Max}
	centre := all.Min.Add(all.Size().Scale(0.5))
	drawLines(c, labelStyle(), vg.Point{X: centre.X, Y: all.Min.Y - tickLength - l.x.depth}, labelLine, l.xLabel)

	upright := labelStyle()
	upright.Rotation = math.Pi / 2
	for i, line := range l.yLabel {
		c.FillText(upright, vg.Point{X: printMargin + vg.Length(i)*labelLine, Y: centre.Y}, line)
	}
}

// drawPanel numbers y only in the first column, and x only where no panel is below.
func (l *printLayout) drawPanel(i int, c draw.Canvas) {
	titleTop := c.Max.Y + vg.Length(len(l.titles[i]))*labelLine + opticalLift
	drawLines(c, headingStyle(panelTitleSize), vg.Point{X: c.Center().X, Y: titleTop}, labelLine, l.titles[i])

	p := plot.New()
	p.X.Min, p.X.Max = l.x.Low, l.x.High
	p.Y.Min, p.Y.Max = l.y.Low, l.y.High
	placeX, placeY := p.Transforms(&c)
	for _, mark := range l.x.marks {
		x := placeX(mark.Value)
		c.StrokeLine2(gridLine, x, c.Min.Y, x, c.Max.Y)
		c.StrokeLine2(axisLine, x, c.Min.Y, x, c.Min.Y-tickLength)
		if i+l.across >= len(l.Panels) {
			c.FillText(l.x.style, vg.Point{X: x, Y: c.Min.Y - tickLength - 1}, mark.Label)
		}
	}
	for _, mark := range l.y.marks {
		y := placeY(mark.Value)
		c.StrokeLine2(gridLine, c.Min.X, y, c.Max.X, y)
		c.StrokeLine2(axisLine, c.Min.X, y, c.Min.X-tickLength, y)
		if i%l.across == 0 {
			c.FillText(l.y.style, vg.Point{X: c.Min.X - 2*tickLength, Y: y + opticalLift}, mark.Label)
		}
	}
	c.StrokeLines(axisLine, []vg.Point{{X: c.Min.X, Y: c.Max.Y}, c.Min, {X: c.Max.X, Y: c.Min.Y}})

	curves{drawing: l.drawing, panel: &l.Panels[i]}.Plot(c, p)
}
