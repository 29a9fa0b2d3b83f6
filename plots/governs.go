package plots

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// tints are light enough for black text. A letter on each tile carries the same
// meaning for those who cannot tell them apart.
var tints = map[study.Rule]uint32{
	study.Flexure: 0xb3b3b3, study.Ductility: 0xe0afca, study.SteelRatio: 0xf5d999, study.BarLayout: 0xf7f0a0,
	study.ShearStrut: 0xe69e66, study.Stirrups: 0x66c5ab, study.Deflection: 0x78b4dc, study.Masonry: 0xcce9f8,
	study.CrackWidth: 0xb7a6d6, study.LateralStability: 0xc5e0a5, study.MinHeight: 0xe8e8e8,
}

func tint(r study.Rule) color.Color {
	if hex, ok := tints[r]; ok {
		return rgb(hex)
	}
	return paper
}

// Map draws which check governs each beam.
func Map(m *results.Map) *Figure {
	const tileHeight, chrome = 17, 42
	m = cmp.Or(m, new(results.Map))
	var rules []study.Rule
	var legend []entry
	letter := func(r study.Rule) string { return string(rune('A' + slices.Index(rules, r))) }
	for _, p := range m.Panels {
		for _, t := range slices.Concat(p.Tiles...) {
			if !slices.Contains(rules, t.Governs) {
				rules = append(rules, t.Governs)
				legend = append(legend, entry{t.Label, func(c draw.Canvas) { tile(c, t.Governs, letter(t.Governs), "") }})
			}
		}
	}
	names := aligned(textStyle(8, ink), text.XRight, text.YCenter)
	var left vg.Length
	for _, y := range m.Y {
		left = max(left, names.Width(shorten(y, 40))+5)
	}
	f := newFrame(wide, m.Title, legend, m.Notes).figure(len(m.Panels), 1, vg.Length(len(m.Y)*tileHeight+chrome), func(i int, c draw.Canvas) {
		area := draw.Crop(c, left, 0, 27, -15)
		c.FillText(aligned(boldStyle(8.5), text.XCenter, text.YTop), vg.Point{X: area.Center().X, Y: c.Max.Y}, shorten(m.Panels[i].Title, 80))
		c.FillText(aligned(textStyle(9, ink), text.XCenter, text.YBottom), vg.Point{X: area.Center().X, Y: c.Min.Y}, m.XLabel)
		tiles := draw.Tiles{Rows: len(m.Y), Cols: len(m.X), PadX: 1, PadY: 1}
		for y, name := range m.Y {
			row := tiles.At(area, 0, y)
			c.FillText(names, vg.Point{X: area.Min.X - 4, Y: row.Center().Y + 1}, shorten(name, 40))
		}
		for y, row := range m.Panels[i].Tiles {
			for x, t := range row {
				tile(tiles.At(area, x, y), t.Governs, letter(t.Governs), t.Text)
			}
		}
		nameColumns(area, tiles, m.X)
	})
	f.Name, f.Title = m.Name, m.Title
	return f
}

// nameColumns skips names where they would run into each other.
func nameColumns(area draw.Canvas, tiles draw.Tiles, names []string) {
	style := aligned(textStyle(8, ink), text.XCenter, text.YTop)
	free := vg.Length(0)
	for x, name := range names {
		name = shorten(name, longestName)
		column := tiles.At(area, x, 0)
		if centre, half := column.Center().X, style.Width(name)/2; centre-half > free {
			area.FillText(style, vg.Point{X: centre, Y: area.Min.Y - 2}, name)
			free = centre + half + 3
		}
	}
}

func tile(c draw.Canvas, r study.Rule, letter, height string) {
	c.SetColor(tint(r))
	c.Fill(c.Path())
	style := aligned(textStyle(7.5, ink), text.XCenter, text.YCenter)
	centre := c.Center().Add(vg.Point{Y: 1})
	switch both := letter + " " + height; {
	case r == "":
		c.SetLineStyle(draw.LineStyle{Color: faint, Width: 0.5})
		c.Stroke(c.Path())
		c.FillText(style, centre, "–")
	case height == "":
		c.FillText(style, centre, letter)
	case style.Width("W 000") < c.Size().X:
		c.FillText(style, centre, both)
	default:
		style.Font.Size = 6
		c.FillText(style, centre, letter+"\n"+height)
	}
}
