package plots

import (
	"image/color"
	"math"
	"strconv"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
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

// look tells a series apart three times over: by a colour of the Okabe–Ito
// palette, by its dashes and by its marker. Each is thinner than the one before,
// so that series that coincide all stay visible.
type look struct {
	colour uint32
	width  vg.Length
	dashes []vg.Length
	marker marker
	radius vg.Length
}

var looks = []look{
	{0xe69f00, 2.4, nil, marker{sides: 4, turn: 0.5}, 4.6},
	{0x0072b2, 1.5, []vg.Length{6, 3}, marker{sides: 24}, 2.9},
	{0x000000, 1.1, []vg.Length{1.5, 2}, marker{sides: 3, filled: true}, 2.3},
	{0x009e73, 1.1, []vg.Length{7, 2, 1.5, 2}, marker{sides: 4}, 4.2},
	{0xd55e00, 1.0, []vg.Length{3, 2}, marker{sides: 3, turn: 0.5}, 3.8},
	{0xcc79a7, 1.0, []vg.Length{11, 3}, marker{sides: 5}, 3.4},
	{0x56b4e9, 0.9, []vg.Length{5, 2, 1, 2, 1, 2}, marker{sides: 4, filled: true}, 2.2},
	{0x666666, 0.7, nil, marker{sides: 24, filled: true}, 1.3},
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

func (m marker) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	var path vg.Path
	for i := range m.sides {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + m.turn) / float64(m.sides))
		corner := at.Add(vg.Point{X: vg.Length(sin), Y: vg.Length(cos)}.Scale(style.Radius))
		if i == 0 {
			path.Move(corner)
		} else {
			path.Line(corner)
		}
	}
	path.Close()
	c.SetLineStyle(draw.LineStyle{Color: style.Color, Width: 0.9})
	if c.Stroke(path); m.filled {
		c.Fill(path)
	}
}

func textStyle(size vg.Length, colour color.Color) text.Style {
	return text.Style{Color: colour, Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}, Handler: plot.DefaultTextHandler}
}

func boldStyle(size vg.Length) text.Style {
	s := textStyle(size, ink)
	s.Font.Weight = xfont.WeightBold
	return s
}

func aligned(s text.Style, x text.XAlignment, y text.YAlignment) text.Style {
	s.XAlign, s.YAlign = x, y
	return s
}

// wrap breaks a text into lines that fit a width.
func wrap(s text.Style, line string, width vg.Length) (lines []string) {
	for word := range strings.FieldsSeq(line) {
		if last := len(lines) - 1; last >= 0 && s.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func shorten(label string, most int) string {
	if runes := []rune(label); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return label
}

// ticks are at round values, with the language's decimal mark.
type ticks struct {
	lang  i18n.Lang
	about float64 // how many
	whole bool    // the values are whole numbers
}

func (t ticks) step(lo, hi float64) float64 {
	rough := (hi - lo) / t.about
	step := math.Pow10(int(math.Floor(math.Log10(rough))))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step*factor >= rough*0.999 {
			step *= factor
			break
		}
	}
	if t.whole {
		return max(1, step)
	}
	return step
}

func (t ticks) Ticks(lo, hi float64) (marks []plot.Tick) {
	step := t.step(lo, hi)
	decimals := max(0, -int(math.Floor(math.Log10(step)+1e-9)))
	for i := math.Ceil(lo/step - 1e-9); i*step <= hi+step*1e-9 && len(marks) < 50; i++ {
		marks = append(marks, plot.Tick{Value: i * step, Label: t.lang.Decimal(strconv.FormatFloat(number.Clean(i*step), 'f', decimals, 64))})
	}
	return marks
}
