package plots

import (
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// frame is what surrounds the panels of a figure: the title above, and the legend
// and the notes below, where they cannot cover any data.
type frame struct {
	width  vg.Length
	title  []string
	legend [][]entry // lines
	notes  []string
}

// entry is one item of a legend. Sample draws its key in a small box.
type entry struct {
	label  string
	sample func(draw.Canvas)
}

const (
	margin      vg.Length = 9
	titleLine   vg.Length = 14
	legendLine  vg.Length = 13
	noteLine    vg.Length = 9
	sampleWidth vg.Length = 26
	panelGap    vg.Length = 10
)

func titleStyle() text.Style  { return aligned(boldStyle(10.5), text.XCenter, text.YTop) }
func legendStyle() text.Style { return aligned(textStyle(8.5, ink), text.XLeft, text.YCenter) }
func noteStyle() text.Style   { return aligned(textStyle(7, muted), text.XLeft, text.YTop) }

func (e entry) width() vg.Length { return sampleWidth + 4 + legendStyle().Width(e.label) + 12 }

func newFrame(width vg.Length, title string, legend []entry, notes []string) *frame {
	room := width - 2*margin
	f := &frame{width: width, title: wrap(titleStyle(), title, room)}
	used := room
	for _, e := range legend {
		if used += e.width(); used > room {
			f.legend, used = append(f.legend, nil), e.width()
		}
		f.legend[len(f.legend)-1] = append(f.legend[len(f.legend)-1], e)
	}
	for _, note := range notes {
		f.notes = append(f.notes, wrap(noteStyle(), note, room)...)
	}
	return f
}

func (f *frame) above() vg.Length { return margin + vg.Length(len(f.title))*titleLine + 2 }

func (f *frame) below() vg.Length {
	return margin + vg.Length(len(f.legend))*legendLine + vg.Length(len(f.notes))*noteLine + 8
}

// figure puts count panels of one height in a grid, inside the frame.
func (f *frame) figure(count, across int, height vg.Length, panel func(i int, c draw.Canvas)) *Figure {
	tiles := draw.Tiles{Cols: across, Rows: (count + across - 1) / across, PadX: panelGap, PadY: panelGap}
	return &Figure{
		width:  f.width,
		height: f.above() + vg.Length(tiles.Rows)*(height+panelGap) - panelGap + f.below(),
		draw: func(c draw.Canvas) {
			f.draw(c)
			inside := draw.Crop(c, margin, -margin, f.below(), -f.above())
			for i := range count {
				panel(i, tiles.At(inside, i%across, i/across))
			}
		},
	}
}

func (f *frame) draw(c draw.Canvas) {
	for i, line := range f.title {
		c.FillText(titleStyle(), vg.Point{X: c.Center().X, Y: c.Max.Y - margin - vg.Length(i)*titleLine}, line)
	}
	y := c.Min.Y + f.below() - 5
	for _, entries := range f.legend {
		x := c.Center().X + 6
		for _, e := range entries {
			x -= e.width() / 2
		}
		for _, e := range entries {
			e.sample(draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{Min: vg.Point{X: x, Y: y - legendLine + 1}, Max: vg.Point{X: x + sampleWidth, Y: y - 1}}})
			c.FillText(legendStyle(), vg.Point{X: x + sampleWidth + 4, Y: y - legendLine/2 + 1}, e.label)
			x += e.width()
		}
		y -= legendLine
	}
	for i, line := range f.notes {
		c.FillText(noteStyle(), vg.Point{X: c.Min.X + margin, Y: y - 3 - vg.Length(i)*noteLine}, line)
	}
}
