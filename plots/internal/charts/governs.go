package charts

import (
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// The spaces in a panel of a map.
const (
	tileHeight vg.Length = 17
	tileGap    vg.Length = 1
	aboveTiles vg.Length = 15 // for the title
	belowTiles vg.Length = 27 // for the names of the columns, and the label of x
	rowNameGap vg.Length = 4  // between the name of a row and its tiles
)

// Map lays out a tile for each beam, which shows the check that governs it.
func Map(m *results.Map) *Picture {
	d := newMapDrawing(m)
	panelHeight := aboveTiles + vg.Length(len(m.Y))*tileHeight + belowTiles
	return newFrame(margin, wide, m.Title, d.legend, m.Notes).picture(len(m.Panels), 1, panelHeight, d.drawPanel)
}

// mapDrawing is a map being drawn.
type mapDrawing struct {
	*results.Map
	legend     []entry
	namesWidth vg.Length // left of the tiles
}

func newMapDrawing(m *results.Map) *mapDrawing {
	d := &mapDrawing{Map: m}
	var tiles []results.Tile
	for _, p := range m.Panels {
		tiles = append(tiles, slices.Concat(p.Tiles...)...)
	}
	for _, l := range append(slices.Clip(glossary.Rules), glossary.Failing) {
		first := slices.IndexFunc(tiles, func(t results.Tile) bool { return glossary.OfRule(t.Governs).Rule == l.Rule })
		if first >= 0 {
			sample := func(c draw.Canvas) { drawTile(c, l.Rule, "") }
			d.legend = append(d.legend, entry{label: tiles[first].Label, sample: sample})
		}
	}

	const padding = rowNameGap + 1
	for _, name := range m.Y {
		width := upStyle().Width(shorten(name, longestRowName))
		d.namesWidth = max(d.namesWidth, width+padding)
	}
	return d
}

func (d *mapDrawing) drawPanel(i int, c draw.Canvas) {
	panel := &d.Panels[i]
	area := draw.Crop(c, d.namesWidth, 0, belowTiles, -aboveTiles)
	top := vg.Point{X: area.Center().X, Y: c.Max.Y}
	bottom := vg.Point{X: area.Center().X, Y: c.Min.Y}
	c.FillText(headingStyle(panelTitleSize), top, shorten(panel.Title, longestPanelTitle))
	c.FillText(inkStyle(axisLabelSize, text.XCenter, text.YBottom), bottom, d.XLabel)

	tiles := draw.Tiles{Rows: len(d.Y), Cols: len(d.X), PadX: tileGap, PadY: tileGap}
	nameRows(area, tiles, d.Y)
	for y, row := range panel.Tiles {
		for x, t := range row {
			drawTile(tiles.At(area, x, y), t.Governs, t.Text)
		}
	}
	nameColumns(area, tiles, d.X)
}

func nameRows(area draw.Canvas, tiles draw.Tiles, names []string) {
	for y, name := range names {
		row := tiles.At(area, 0, y)
		at := vg.Point{X: area.Min.X - rowNameGap, Y: row.Center().Y + opticalLift}
		area.FillText(upStyle(), at, shorten(name, longestRowName))
	}
}

// nameColumns skips names where they would run into each other.
func nameColumns(area draw.Canvas, tiles draw.Tiles, names []string) {
	const (
		drop = 2 // below the tiles
		gap  = 3 // between names, at least
	)
	style := acrossStyle()
	var freeFrom vg.Length
	for x, name := range names {
		name = shorten(name, longestTickName)
		column := tiles.At(area, x, 0)
		centre := column.Center().X
		half := style.Width(name) / 2
		if centre-half > freeFrom {
			area.FillText(style, vg.Point{X: centre, Y: area.Min.Y - drop}, name)
			freeFrom = centre + half + gap
		}
	}
}

// drawTile shows the rule's letter, and the height if there is one. A beam that does not pass has no rule.
func drawTile(c draw.Canvas, r study.Rule, height string) {
	l := glossary.OfRule(r)
	c.SetColor(rgb(l.Tint))
	c.Fill(c.Path())

	const widestText = "W 000"
	style := inkStyle(tileSize, text.XCenter, text.YCenter)
	centre := c.Center().Add(vg.Point{Y: opticalLift})
	switch {
	case l == &glossary.Failing:
		c.SetLineStyle(draw.LineStyle{Color: faint, Width: 0.5})
		c.Stroke(c.Path())
		c.FillText(style, centre, l.Letter)
	case height == "":
		c.FillText(style, centre, l.Letter)
	case style.Width(widestText) < c.Size().X:
		c.FillText(style, centre, l.Letter+" "+height)
	default:
		style.Font.Size = narrowTileSize
		c.FillText(style, centre, l.Letter+"\n"+height)
	}
}
