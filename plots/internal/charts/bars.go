package charts

import (
	"strconv"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/results"
)

// The spaces in a figure of bars.
const (
	barPitch     vg.Length = 19
	barThickness vg.Length = 12
	belowBars    vg.Length = 25 // for the scale and its label
	afterBars    vg.Length = 26 // for the text of a bar of 100 %
	barTextGap   vg.Length = 4  // between a bar and the text on either side
)

// Bars lays out shares as horizontal bars, on a scale from 0 to 100 %.
func Bars(b *results.Bars) *Picture {
	panelHeight := vg.Length(len(b.Bars))*barPitch + belowBars
	drawPanel := func(_ int, c draw.Canvas) { drawBars(c, b) }
	return newFrame(margin, wide, b.Title, nil, b.Notes).picture(1, 1, panelHeight, drawPanel)
}

func drawBars(c draw.Canvas, b *results.Bars) {
	nameStyle := inkStyle(legendSize, text.XRight, text.YCenter)
	shareStyle := inkStyle(legendSize, text.XLeft, text.YCenter)
	var namesWidth vg.Length
	for _, bar := range b.Bars {
		namesWidth = max(namesWidth, nameStyle.Width(shorten(bar.Label, longestRowName)))
	}
	area := draw.Crop(c, namesWidth+barTextGap, -afterBars, belowBars, 0)
	drawPercentScale(area)
	c.FillText(inkStyle(axisLabelSize, text.XCenter, text.YBottom), vg.Point{X: area.Center().X, Y: c.Min.Y}, b.XLabel)

	for i, bar := range b.Bars {
		middle := area.Max.Y - (vg.Length(i)+0.5)*barPitch
		box := vg.Rectangle{
			Min: vg.Point{X: area.Min.X, Y: middle - barThickness/2},
			Max: vg.Point{X: area.X(bar.Percent / 100), Y: middle + barThickness/2},
		}
		c.SetColor(rgb(blue))
		if bar.Rest {
			c.SetColor(rgb(grey))
		}
		c.Fill(box.Path())

		line := middle + opticalLift
		c.FillText(nameStyle, vg.Point{X: box.Min.X - barTextGap, Y: line}, shorten(bar.Label, longestRowName))
		c.FillText(shareStyle, vg.Point{X: box.Max.X + barTextGap, Y: line}, bar.Text)
	}
}

// drawPercentScale rules an area from 0 to 100, and numbers the rules below it.
func drawPercentScale(area draw.Canvas) {
	const (
		step = 20
		drop = 2 // of the numbers
	)
	for percent := 0; percent <= 100; percent += step {
		x := area.X(float64(percent) / 100)
		area.StrokeLine2(draw.LineStyle{Color: faint, Width: 0.5}, x, area.Min.Y, x, area.Max.Y)
		below := vg.Point{X: x, Y: area.Min.Y - drop}
		area.FillText(acrossStyle(), below, strconv.Itoa(percent))
	}
}
