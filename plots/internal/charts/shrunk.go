package charts

import (
	"slices"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// printScale takes the sizes of a figure to those of a journal: numbers of 7 pt, and notes of just over 6 pt.
const printScale = 0.875

// shrunk draws everything at printScale. Canvas.Scale would not do: in a bitmap it leaves lines as thick as they were.
type shrunk struct{ vg.Canvas }

func (c shrunk) SetLineWidth(width vg.Length) { c.Canvas.SetLineWidth(width * printScale) }

func (c shrunk) SetLineDash(dashes []vg.Length, offset vg.Length) {
	dashes = slices.Clone(dashes)
	for i := range dashes {
		dashes[i] *= printScale
	}
	c.Canvas.SetLineDash(dashes, offset*printScale)
}

func (c shrunk) Translate(by vg.Point) { c.Canvas.Translate(by.Scale(printScale)) }
func (c shrunk) Stroke(path vg.Path)   { c.Canvas.Stroke(shrink(path)) }
func (c shrunk) Fill(path vg.Path)     { c.Canvas.Fill(shrink(path)) }

func (c shrunk) FillString(face font.Face, at vg.Point, text string) {
	face.Font.Size *= printScale
	c.Canvas.FillString(face, at.Scale(printScale), text)
}

// shrink scales a path of straight lines, which is all that a chart draws.
func shrink(path vg.Path) vg.Path {
	path = slices.Clone(path)
	for i := range path {
		path[i].Pos = path[i].Pos.Scale(printScale)
	}
	return path
}
