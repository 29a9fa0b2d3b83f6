package charts

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

func rgb(hex uint32) color.Color {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

var (
	paper = rgb(0xffffff)
	ink   = rgb(0x1a1a1a)
	muted = rgb(0x555555)
	faint = rgb(0xe2e2e2)
)

// The Okabe–Ito palette, which the colour-blind can tell apart, and a grey.
const (
	orange    = 0xe69f00
	blue      = 0x0072b2
	black     = 0x000000
	green     = 0x009e73
	vermilion = 0xd55e00
	purple    = 0xcc79a7
	skyBlue   = 0x56b4e9
	grey      = 0x666666
)

// look tells a series apart three times over: by its colour, by its dashes and by its marker.
type look struct {
	colour uint32
	width  vg.Length // of the line; 0 for none
	dashes []vg.Length
	marker marker
	radius vg.Length // of the marker; 0 for none
}

// looks are taken in turn by the series of a panel. The lines get thinner, so that
// series that coincide all stay visible.
var looks = []look{
	{colour: orange, width: 2.4, marker: square, radius: 4.6},
	{colour: blue, width: 1.5, dashes: []vg.Length{6, 3}, marker: circle, radius: 2.9},
	{colour: black, width: 1.1, dashes: []vg.Length{1.5, 2}, marker: triangle.solid(), radius: 2.3},
	{colour: green, width: 1.1, dashes: []vg.Length{7, 2, 1.5, 2}, marker: diamond, radius: 4.2},
	{colour: vermilion, width: 1.0, dashes: []vg.Length{3, 2}, marker: downTriangle, radius: 3.8},
	{colour: purple, width: 1.0, dashes: []vg.Length{11, 3}, marker: pentagon, radius: 3.4},
	{colour: skyBlue, width: 0.9, dashes: []vg.Length{5, 2, 1, 2, 1, 2}, marker: diamond.solid(), radius: 2.2},
	{colour: grey, width: 0.7, marker: circle.solid(), radius: 1.3},
}

// The looks of a panel's only series, of the two series of a scatter, and of a marked beam.
var (
	loneLook      = look{colour: blue, width: 1.5, marker: circle.solid(), radius: 2.2}
	frontierLook  = look{colour: vermilion, width: 1, dashes: []vg.Length{3, 2}, marker: diamond.solid(), radius: 3.4}
	dominatedLook = look{colour: grey, marker: circle, radius: 2.2}
	markedLook    = look{colour: vermilion, marker: diamond.solid(), radius: 5.5}
)

// finer is the look in a figure for print, whose panels are small.
func (l *look) finer() look {
	const share = 0.72
	fine := *l
	fine.width *= share
	fine.radius *= share
	return fine
}

func (l *look) line() draw.LineStyle {
	return draw.LineStyle{Color: rgb(l.colour), Width: l.width, Dashes: l.dashes}
}

func (l *look) glyph() draw.GlyphStyle {
	return draw.GlyphStyle{Color: rgb(l.colour), Radius: l.radius, Shape: l.marker}
}

// marker is a regular polygon with a corner at the top, turned by a share of a side.
type marker struct {
	sides  int
	turn   float64
	filled bool
}

var (
	triangle     = marker{sides: 3}
	downTriangle = marker{sides: 3, turn: 0.5}
	diamond      = marker{sides: 4}
	square       = marker{sides: 4, turn: 0.5}
	pentagon     = marker{sides: 5}
	circle       = marker{sides: 24}
)

func (m marker) solid() marker {
	m.filled = true
	return m
}

func (m marker) path(at vg.Point, radius vg.Length) vg.Path {
	var path vg.Path
	for i := range m.sides {
		angle := 2 * math.Pi * (float64(i) + m.turn) / float64(m.sides) // clockwise from the top
		sin, cos := math.Sincos(angle)
		direction := vg.Point{X: vg.Length(sin), Y: vg.Length(cos)}
		corner := at.Add(direction.Scale(radius))
		if i == 0 {
			path.Move(corner)
		} else {
			path.Line(corner)
		}
	}
	path.Close()
	return path
}

// DrawGlyph implements draw.GlyphDrawer.
func (m marker) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	const outlineWidth = 0.9
	path := m.path(at, style.Radius)
	c.SetLineStyle(draw.LineStyle{Color: style.Color, Width: outlineWidth})
	c.Stroke(path)
	if m.filled {
		c.Fill(path)
	}
}
