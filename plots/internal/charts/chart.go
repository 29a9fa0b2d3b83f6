package charts

import (
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// The widths of a figure suit a phone, one column, and the full text of an A4 page.
const (
	compact = 9.5 * vg.Centimeter
	narrow  = 13 * vg.Centimeter
	wide    = 17 * vg.Centimeter
)

// textPadding parts the title of a panel, or the label of an axis, from what it names.
const textPadding = 3

const tickLength vg.Length = 3

// layout is the size of a figure, and how its panels are set out.
type layout struct {
	width       vg.Length
	across      int // panels in a row
	panelHeight vg.Length
}

func (l layout) panelWidth() vg.Length { return (l.width - 2*margin) / vg.Length(l.across) }

func chartLayout(c *results.Chart) layout {
	switch {
	case len(c.Panels) > 6:
		return layout{width: wide, across: 3, panelHeight: 4.6 * vg.Centimeter}
	case len(c.Panels) > 1:
		return layout{width: wide, across: 2, panelHeight: 6 * vg.Centimeter}
	case c.Compact:
		return layout{width: compact, across: 1, panelHeight: 6.2 * vg.Centimeter}
	default:
		return layout{width: narrow, across: 1, panelHeight: 7.2 * vg.Centimeter}
	}
}

// Curves lays out curves, or a scatter of options. It fails if the size is too small, or the font lacks a glyph.
func Curves(c *results.Chart, l i18n.Lang) (*Picture, error) {
	if err := checkGlyphs(append([]string{c.Title}, c.Notes...)); err != nil {
		return nil, err
	}
	d := drawing{Chart: c, lang: l}
	if d.forPrint() {
		return d.printPicture()
	}
	size := chartLayout(c)
	d.panelWidth = size.panelWidth()
	drawPanel := func(i int, canvas draw.Canvas) { d.panel(&c.Panels[i]).Draw(canvas) }

	frame := newFrame(margin, size.width, c.Title, d.legend(), c.Notes)
	return frame.picture(len(c.Panels), size.across, size.panelHeight+d.namesHeight(), drawPanel), nil
}

// drawing is a chart being drawn.
type drawing struct {
	*results.Chart
	lang       i18n.Lang
	panelWidth vg.Length
}

// look is that of the ith series of a panel.
func (d *drawing) look(p *results.Panel, i int) look {
	l := looks[i%len(looks)]
	switch {
	case d.Scatter && i == 0:
		l = frontierLook
	case d.Scatter:
		l = dominatedLook
	case len(p.Series) == 1:
		l = loneLook
	}
	if d.forPrint() {
		l = l.finer()
	}
	if p.Categories != nil || d.Dots { // a line would suggest values in between
		l.width = 0
	}
	if d.hasMarks() {
		l.radius = 0
	}
	return l
}

// legend names what has a label in the first panel, which stands for all.
func (d *drawing) legend() (entries []entry) {
	if len(d.Panels) == 0 {
		return nil
	}
	add := func(label string, l look) {
		if label != "" {
			narrow := l.width == 0 && (d.Dots || d.forPrint())
			entries = append(entries, entry{label: shorten(label, longestLegendLabel), sample: l.sample, narrow: narrow})
		}
	}
	if d.Legend != "" {
		entries = append(entries, entry{label: d.Legend + ":"})
	}
	first := &d.Panels[0]
	for i, s := range first.Series {
		add(s.Label, d.look(first, i))
	}
	if first.Marked != nil {
		add(first.Marked.Label, markedLook)
	}
	if d.hasMarks() {
		entries = append(entries, d.markEntries()...)
	}
	return entries
}

// sample draws the key of a legend: a piece of the line, with the marker in its middle.
func (l *look) sample(c draw.Canvas) {
	centre := c.Center()
	if l.width > 0 {
		c.StrokeLine2(l.line(), c.Min.X, centre.Y, c.Max.X, centre.Y)
	}
	if l.radius > 0 {
		c.DrawGlyphNoClip(l.glyph(), centre)
	}
}

func (d *drawing) panel(data *results.Panel) *plot.Plot {
	x, y := d.rulers(data)
	return d.plot(data, x, y, curves{drawing: d, panel: data})
}

// plot is a panel with its title, its grid and its axes, in which a plotter draws the data.
func (d *drawing) plot(data *results.Panel, x, y ruler, content plot.Plotter) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil

	p.Title.TextStyle = headingStyle(panelTitleSize)
	p.Title.Padding = textPadding
	titleLines := wrap(p.Title.TextStyle, data.Title, d.panelWidth-panelGap)
	p.Title.Text = strings.Join(titleLines, "\n")

	grid := plotter.NewGrid()
	grid.Vertical.Color = faint
	grid.Horizontal.Color = faint
	p.Add(grid, content)

	x.applyTo(&p.X, data.XLabel)
	y.applyTo(&p.Y, d.YLabel)
	return p
}

// rulers give every panel of curves the same y, unless the chart asks for their own.
// A scatter has its own, with room on the right for the names of points.
func (d *drawing) rulers(data *results.Panel) (across, up ruler) {
	x, y := extents(*data)
	if d.Scatter {
		across = newRuler(x.Padded(0.08, 0.45), 6, acrossStyle(), d.lang)
		up = newRuler(y.Padded(0.12, 0.12), 7, upStyle(), d.lang)
		return across, up
	}

	if d.SharedX {
		x, _ = extents(d.Panels...)
	}
	if !d.OwnScales {
		_, y = extents(d.Panels...)
	}
	up = newRuler(y.Padded(0.06, 0.06), 8, upStyle(), d.lang)
	if data.Categories != nil {
		return d.namesRuler(data), up
	}

	perTick := vg.Length(28) // that a number along x needs
	if d.SharedX || d.Dots { // a result may have many digits
		longest := strconv.FormatFloat(max(-x.Low, x.High), 'f', 1, 64)
		perTick = max(perTick, acrossStyle().Width(longest)+panelGap)
	}
	return newRuler(x.Padded(0.04, 0.04), float64(d.panelWidth/perTick), acrossStyle(), d.lang), up
}

func (d *drawing) namesRuler(data *results.Panel) ruler {
	const yAxisWidth = 50 // at most
	return namesRuler(data.Categories, d.panelWidth-yAxisWidth)
}

// namesHeight is the height that upright names add to every panel.
func (d *drawing) namesHeight() (height vg.Length) {
	for i := range d.Panels {
		if names := d.namesRuler(&d.Panels[i]); names.style.Rotation != 0 {
			height = max(height, names.widest())
		}
	}
	return height
}
