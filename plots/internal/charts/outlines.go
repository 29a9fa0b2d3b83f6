package charts

import (
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	plotfont "gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// outlines draws text as filled paths. The PDF canvas garbles accents and fails
// on bold text, and the image canvas is slow to set it.
type outlines struct {
	vg.Canvas
	buffer sfnt.Buffer
}

// FillString leaves out a glyph that the font cannot give.
func (c *outlines) FillString(face plotfont.Face, at vg.Point, text string) {
	// Asked for at this size, a glyph comes in the font's own units, with no rounding.
	em := fixed.Int26_6(face.Face.UnitsPerEm())
	scale := face.Font.Size / vg.Length(em)

	var path vg.Path
	var previous sfnt.GlyphIndex
	for _, r := range text {
		glyph, err := face.Face.GlyphIndex(&c.buffer, r)
		if err != nil {
			continue
		}
		if kern, err := face.Face.Kern(&c.buffer, previous, glyph, em, font.HintingNone); err == nil {
			at.X += vg.Length(kern) * scale
		}
		if segments, err := face.Face.LoadGlyph(&c.buffer, glyph, em, nil); err == nil {
			path = appendGlyph(path, segments, at, scale)
		}
		if advance, err := face.Face.GlyphAdvance(&c.buffer, glyph, em, font.HintingNone); err == nil {
			at.X += vg.Length(advance) * scale
		}
		previous = glyph
	}
	if len(path) > 0 {
		c.Fill(path)
	}
}

// appendGlyph moves an outline from the font's units, where y is downward, to a place on the canvas.
func appendGlyph(path vg.Path, segments sfnt.Segments, origin vg.Point, scale vg.Length) vg.Path {
	var pen vg.Point
	for _, s := range segments {
		var p [3]vg.Point
		for i, arg := range s.Args {
			p[i] = vg.Point{X: origin.X + vg.Length(arg.X)*scale, Y: origin.Y - vg.Length(arg.Y)*scale}
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(p[0])
		case sfnt.SegmentOpLineTo:
			path.Line(p[0])
		case sfnt.SegmentOpQuadTo: // as a cubic, since the PDF canvas bends a quadratic wrongly
			control, end := p[0], p[1]
			path.CubeTo(twoThirds(pen, control), twoThirds(end, control), end)
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(p[0], p[1], p[2])
		}
		pen = path[len(path)-1].Pos
	}
	return path
}

// twoThirds is the point two thirds of the way from one to another.
func twoThirds(from, to vg.Point) vg.Point {
	way := to.Sub(from)
	return from.Add(way.Scale(2.0 / 3))
}
