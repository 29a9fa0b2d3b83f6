package plots

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// The widths suit one column and the full text of an A4 page.
const (
	narrow = 13 * vg.Centimeter
	wide   = 17 * vg.Centimeter
)

// Chart draws curves, or a scatter of options, in one or more panels.
func Chart(c *results.Chart, lang language.Tag) *Figure {
	c = cmp.Or(c, new(results.Chart))
	width, across, height := narrow, 1, 7.2*vg.Centimeter
	if c.Compact {
		width, height = 9.5*vg.Centimeter, 6.2*vg.Centimeter
	}
	if len(c.Panels) > 1 {
		width, across, height = wide, 2, 6*vg.Centimeter
	}
	if len(c.Panels) > 6 {
		across, height = 3, 4.6*vg.Centimeter
	}
	d := drawing{Chart: c, lang: i18n.Of(lang), panelWidth: (width - 2*margin) / vg.Length(across)}
	f := newFrame(width, c.Title, d.legend(), c.Notes).figure(len(c.Panels), across, height+d.namesHeight(), func(i int, canvas draw.Canvas) {
		d.panel(&c.Panels[i]).Draw(canvas)
	})
	f.Name, f.Title = c.Name, strings.Trim(c.YLabel+" — "+c.Title, " —")
	return f
}

// drawing is a chart being drawn.
type drawing struct {
	*results.Chart
	lang       i18n.Lang
	panelWidth vg.Length
}

var (
	lone      = look{0x0072b2, 1.5, nil, marker{sides: 24, filled: true}, 2.2}
	dominant  = look{0xd55e00, 1, []vg.Length{3, 2}, marker{sides: 4, filled: true}, 3.4}
	dominated = look{0x666666, 0, nil, marker{sides: 24}, 2.2}
	pointed   = look{0xd55e00, 0, nil, marker{sides: 4, filled: true}, 5.5}
)

func (d *drawing) look(p *results.Panel, i int) look {
	l := looks[i%len(looks)]
	switch {
	case d.Scatter && i == 0:
		l = dominant
	case d.Scatter:
		l = dominated
	case len(p.Series) == 1:
		l = lone
	}
	if p.Categories != nil { // a line would suggest values in between
		l.width = 0
	}
	return l
}

func (d *drawing) legend() (entries []entry) {
	add := func(label string, l look) {
		if label == "" {
			return
		}
		entries = append(entries, entry{shorten(label, 70), func(c draw.Canvas) {
			if l.width > 0 {
				c.StrokeLine2(l.line(), c.Min.X, c.Center().Y, c.Max.X, c.Center().Y)
			}
			c.DrawGlyphNoClip(l.glyph(), c.Center())
		}})
	}
	for _, p := range d.Panels[:min(1, len(d.Panels))] {
		for i, s := range p.Series {
			add(s.Label, d.look(&p, i))
		}
		if p.Marked != nil {
			add(p.Marked.Label, pointed)
		}
	}
	return entries
}

// extent is the range of some values.
type extent struct {
	lo, hi          float64
	set, fractional bool
}

func (e *extent) add(v float64) {
	if !e.set {
		e.lo, e.hi, e.set = v, v, true
	}
	e.lo, e.hi, e.fractional = min(e.lo, v), max(e.hi, v), e.fractional || v != math.Trunc(v)
}

func extents(panels ...results.Panel) (x, y extent) {
	for _, p := range panels {
		for _, s := range p.Series {
			for _, point := range slices.Concat(s.Points, s.Printed) {
				if x.add(point.X); point.Y.Valid {
					y.add(point.Y.Value)
				}
			}
		}
	}
	return x, y
}

// scale pads an axis so that no marker sits on its edge.
func (d *drawing) scale(a *plot.Axis, label string, e extent, before, after, about float64) {
	size := cmp.Or(e.hi-e.lo, math.Abs(e.hi)/5, 1)
	a.Min, a.Max = e.lo-before*size, e.hi+after*size
	if e.hi == e.lo {
		a.Min, a.Max = e.lo-size, e.hi+size
	}
	a.Label.Text, a.Label.Padding, a.Padding = label, 3, 0
	a.Label.TextStyle = aligned(textStyle(9, ink), a.Label.TextStyle.XAlign, a.Label.TextStyle.YAlign)
	a.Tick.Label = aligned(textStyle(8, ink), a.Tick.Label.XAlign, a.Tick.Label.YAlign)
	a.Tick.Length, a.Tick.Marker = 3, ticks{d.lang, about, !e.fractional}
}

func (d *drawing) panel(data *results.Panel) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	p.Title.TextStyle, p.Title.Padding = aligned(boldStyle(8.5), text.XCenter, text.YTop), 3
	p.Title.Text = strings.Join(wrap(p.Title.TextStyle, data.Title, d.panelWidth-panelGap), "\n")
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = faint, faint
	p.Add(grid, curves{d, data})

	x, y := extents(*data)
	if d.Scatter {
		d.scale(&p.X, data.XLabel, x, 0.08, 0.45, 6)
		d.scale(&p.Y, d.YLabel, y, 0.12, 0.12, 7)
		return p
	}
	_, y = extents(d.Panels...)
	d.scale(&p.X, data.XLabel, x, 0.04, 0.04, float64(d.panelWidth/28))
	d.scale(&p.Y, d.YLabel, y, 0.06, 0.06, 8)
	if data.Categories != nil {
		d.nameTicks(&p.X, data.Categories)
	}
	return p
}

const longestName = 22

// upright reports whether the names along x are too long to stand side by side.
func (d *drawing) upright(names []string) (longest vg.Length, _ bool) {
	for _, name := range names {
		longest = max(longest, textStyle(8, ink).Width(shorten(name, longestName)))
	}
	return longest, (longest+4)*vg.Length(len(names)) > d.panelWidth-50
}

func (d *drawing) namesHeight() (height vg.Length) {
	for _, p := range d.Panels {
		if longest, upright := d.upright(p.Categories); upright {
			height = max(height, longest)
		}
	}
	return height
}

func (d *drawing) nameTicks(a *plot.Axis, names []string) {
	every := 1 + len(names)*10/int(d.panelWidth-40)
	var marks plot.ConstantTicks
	for i := 0; i < len(names); i += every {
		marks = append(marks, plot.Tick{Value: float64(i), Label: shorten(names[i], longestName)})
	}
	a.Min, a.Max, a.Tick.Marker = -0.5, float64(len(names))-0.5, marks
	if _, upright := d.upright(names); upright {
		a.Tick.Label = aligned(a.Tick.Label, text.XRight, text.YCenter)
		a.Tick.Label.Rotation = math.Pi / 2
	}
}
