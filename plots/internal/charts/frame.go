package charts

import (
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// frame is what surrounds the panels of a figure: the title above, and the legend
// and the notes below, where they cannot cover any data.
type frame struct {
	width  vg.Length
	margin vg.Length
	title  []string
	legend [][]entry // lines
	notes  []string
}

// entry is one item of a legend. Sample draws its key in a small box; a heading has none.
type entry struct {
	label  string
	sample func(draw.Canvas)
	narrow bool // the key is a marker alone
}

// The heights of a line of text.
const (
	titleLine  vg.Length = 14
	legendLine vg.Length = 13
	noteLine   vg.Length = 9
)

// The spaces in a frame.
const (
	margin    vg.Length = 9
	titleGap  vg.Length = 2 // below the title
	panelGap  vg.Length = 10
	legendGap vg.Length = 5 // above the legend
	noteGap   vg.Length = 3 // above the notes

	sampleWidth vg.Length = 26
	markerWidth vg.Length = 9
	sampleInset vg.Length = 1  // above and below a sample, within its line
	sampleGap   vg.Length = 4  // between a sample and its label
	entryGap    vg.Length = 12 // after the label
)

// opticalLift raises text that is centred on a point, since digits and most letters have no descender.
const opticalLift vg.Length = 1

func titleStyle() text.Style  { return headingStyle(titleSize) }
func legendStyle() text.Style { return inkStyle(legendSize, text.XLeft, text.YCenter) }
func noteStyle() text.Style   { return textStyle(noteSize, muted, text.XLeft, text.YTop) }

func (e entry) width() vg.Length {
	return e.indent() + legendStyle().Width(e.label) + entryGap
}

// indent is the room before the label.
func (e entry) indent() vg.Length {
	if e.sample == nil {
		return 0
	}
	if e.narrow {
		return markerWidth + sampleGap
	}
	return sampleWidth + sampleGap
}

// newFrame breaks the title, the legend and the notes into lines that fit a width, less a margin at each edge.
func newFrame(edge, width vg.Length, title string, legend []entry, notes []string) *frame {
	room := width - 2*edge
	f := &frame{
		width:  width,
		margin: edge,
		title:  wrap(titleStyle(), title, room),
		legend: wrapLegend(legend, room),
	}
	for _, note := range notes {
		f.notes = append(f.notes, wrap(noteStyle(), note, room)...)
	}
	return f
}

func wrapLegend(entries []entry, room vg.Length) (lines [][]entry) {
	var used vg.Length
	for _, e := range entries {
		if lines == nil || used+e.width() > room {
			lines = append(lines, nil)
			used = 0
		}
		last := len(lines) - 1
		lines[last] = append(lines[last], e)
		used += e.width()
	}
	return lines
}

// above is the height that the frame takes above the panels.
func (f *frame) above() vg.Length {
	return f.margin + vg.Length(len(f.title))*titleLine + titleGap
}

// below is the height that the frame takes below the panels.
func (f *frame) below() vg.Length {
	legend := legendGap + vg.Length(len(f.legend))*legendLine
	notes := noteGap + vg.Length(len(f.notes))*noteLine
	return legend + notes + f.margin
}

// picture puts count panels of one height in a grid, inside the frame.
func (f *frame) picture(count, across int, height vg.Length, panel func(i int, c draw.Canvas)) *Picture {
	rows := (count + across - 1) / across // rounded up
	tiles := draw.Tiles{Cols: across, Rows: rows, PadX: panelGap, PadY: panelGap}
	return &Picture{
		width:  f.width,
		height: f.above() + vg.Length(rows)*(height+panelGap) - panelGap + f.below(),
		draw: func(c draw.Canvas) {
			f.draw(c)
			inside := draw.Crop(c, f.margin, -f.margin, f.below(), -f.above())
			for i := range count {
				column, row := i%across, i/across
				panel(i, tiles.At(inside, column, row))
			}
		},
	}
}

func (f *frame) draw(c draw.Canvas) {
	drawLines(c, titleStyle(), vg.Point{X: c.Center().X, Y: c.Max.Y - f.margin}, titleLine, f.title)

	top := c.Min.Y + f.below() - legendGap
	for _, entries := range f.legend {
		drawLegendLine(c, entries, top)
		top -= legendLine
	}

	drawLines(c, noteStyle(), vg.Point{X: c.Min.X + f.margin, Y: top - noteGap}, noteLine, f.notes)
}

// drawLegendLine centres some entries on the canvas, below top.
func drawLegendLine(c draw.Canvas, entries []entry, top vg.Length) {
	x := c.Center().X + entryGap/2 // the gap after the last entry does not show
	for _, e := range entries {
		x -= e.width() / 2
	}

	for _, e := range entries {
		box := vg.Rectangle{
			Min: vg.Point{X: x, Y: top - legendLine + sampleInset},
			Max: vg.Point{X: x + e.indent() - sampleGap, Y: top - sampleInset},
		}
		if e.sample != nil {
			e.sample(draw.Canvas{Canvas: c.Canvas, Rectangle: box})
		}
		at := vg.Point{X: x + e.indent(), Y: top - legendLine/2 + opticalLift}
		c.FillText(legendStyle(), at, e.label)
		x += e.width()
	}
}
