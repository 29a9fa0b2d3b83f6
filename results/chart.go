package results

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Chart is the data of a figure, with its words. Its panels share a legend.
type Chart struct {
	Name   string // fit for a file name
	Title  string
	YLabel string
	Panels []Panel
	Notes  []string
	// Scatter gives each panel its own scales, and joins only the points of its first series.
	Scatter bool
	Compact bool // smaller, so that its text is larger on a phone
	// OwnScales gives each panel its own y. Otherwise they share one, so that they can be compared.
	OwnScales bool
	SharedX   bool // the panels share their x as well
	Dots      bool // no line joins the points

	// Subject names the chart in a list. If it is empty, YLabel and Title do.
	Subject string

	Legend  string   // what the labels of the series are values of, if they do not say
	Caption []string // the usual title and notes that the figure was asked not to show, to be set beside it

	// Width and Height, in cm, are those of a figure for print, whose panels share both scales. Either may be 0.
	Width, Height float64
}

// Panel is one pair of axes.
type Panel struct {
	Title      string
	XLabel     string
	Categories []string // if set, X is an index into it
	Series     []Series
	Marked     *Point // one beam to point out, with its Label in the legend
}

// Series is one curve.
type Series struct {
	Label   string
	Points  []Point
	Printed []Point // published values to set beside it

	Governs study.Rule // the check that governs its beams, which gives its colour in a parity chart

	// Least and Cheapest are the points of a cost curve that get a mark.
	Least, Cheapest *Point
}

// Point is one beam. A Y that does not exist breaks the curve.
type Point struct {
	X     float64
	Y     Number
	Label string
}

// The bounds of the charts of one [[chart]].
const (
	maxCharts = 6
	maxPanels = 6
	maxSeries = 8
	maxPoints = 100
)

// maxEffects bounds the panels of the chart of effects.
const maxEffects = 12

// chartRoles are the axes of a grid, by the part that each plays in a chart.
type chartRoles struct {
	along  axes // they run along each series: the x, unless that is a column
	series axes
	panels axes
	pages  axes // each value gets a chart
}

// chartAxes gives each axis a role. It chooses those that spec leaves open.
func chartAxes(all axes, spec scenarios.Chart) (roles chartRoles) {
	rest := all
	roles.along = rest.takeNamed(spec.X)
	roles.series = rest.takeNamed(spec.Series...)
	roles.panels = rest.takeNamed(spec.Panels...)

	// A chart needs an x, even one that was meant for another role.
	for _, from := range []*axes{&rest, &roles.series, &roles.panels} {
		if roles.along == nil {
			roles.along = from.takeLead()
		}
	}
	if spec.Series == nil {
		roles.series = rest.takeFirst(upTo(maxSeries), "bw")
		if roles.series == nil {
			roles.series = rest.take(anyAxis)
		}
	}
	if spec.Panels == nil {
		roles.panels = rest.takeFirst(anyAxis, "span", "clear_span")
	}
	roles.pages = rest
	return roles
}

// curves adds the charts of one [[chart]].
func (a *arranger) curves(spec scenarios.Chart) {
	value := a.value("[[chart]]", spec.Y)
	x, _ := xColumn(a.grid.Grid, spec.X) // arrange has checked both
	columns := plane{x: x, y: value, schema: a.schema}
	switch {
	case a.grid.Settings().Beams != "":
		a.listCloud(&columns, spec)
	case len(a.grid.Axes()) == 0:
		a.omit(a.lang.T(
			"[[chart]]: the study has one row, so there is no curve",
			"[[chart]]: o estudo tem uma só linha, então não há curva"))
	case x != nil:
		a.columnCurves(&columns, spec)
	default:
		a.axisCurves(value, spec)
	}
}

// axisCurves adds the charts of a [[chart]] whose x is an axis.
func (a *arranger) axisCurves(value *column, spec scenarios.Chart) {
	l := a.lang
	view := l.T("charts of %s", "gráficos de \"%s\"", i18n.Pair(value.name, value.label(l)))
	roles := chartAxes(a.grid.Axes(), spec)
	points := a.pick(roles.along, maxPoints, view)
	series := a.pick(roles.series, maxSeries, view)
	panels := a.pick(roles.panels, maxPanels, view)
	pages := a.pick(roles.pages, maxCharts, view)
	heading, labels := a.seriesLabels(series, spec)

	for _, page := range pages {
		c := Chart{
			Name:   a.fileName("plots", value.name+page.stem()),
			Title:  page.label(l),
			YLabel: value.label(l),
			Legend: heading,
		}
		for _, panel := range panels {
			p := a.panel(points)
			p.Title = panel.label(l)
			for i, s := range series {
				curve := a.curve(&p, points, value, page, panel, s)
				p.Series = append(p.Series, Series{Label: labels[i], Points: curve})
			}
			c.Panels = append(c.Panels, p)
		}
		a.addAsked(c, spec)
	}
}

// panel sets up an x axis: of numbers if every value is one, and otherwise of names.
func (a *arranger) panel(points []slice) Panel {
	param := points[0].axes[0].Param
	isName := func(s slice) bool {
		_, isNumber := param.Number(s.values[0])
		return !isNumber
	}
	p := Panel{XLabel: axisLabel(param, a.lang)}
	if slices.ContainsFunc(points, isName) {
		for _, s := range points {
			p.Categories = append(p.Categories, valueLabel(param, s.values[0], a.lang))
		}
	}
	return p
}

// curve sizes a beam for each of the points of a panel, with the other axes fixed by at.
// The result is in the order of X, and has no Y for a beam that does not pass.
func (a *arranger) curve(p *Panel, points []slice, value *column, at ...slice) []Point {
	curve := make([]Point, len(points))
	for i, point := range points {
		if p.Categories != nil {
			curve[i].X = float64(i)
		} else {
			curve[i].X, _ = point.axes[0].Param.Number(point.values[0])
		}

		r := a.beam(append(at, point)...)
		if r.Status == study.OK {
			curve[i].Y = a.schema.number(value, r)
		}
	}
	slices.SortStableFunc(curve, func(p, q Point) int { return cmp.Compare(p.X, q.X) })
	return curve
}

// effects varies one axis at a time about the middle of the grid. An average over
// the other axes would merge beams that have nothing to do with each other.
func (a *arranger) effects() {
	all := axes(a.grid.Axes())
	if len(all) < 2 {
		return
	}

	l := a.lang
	value := a.usualValue()
	title := l.T("Effect of each axis on the height", "Efeito de cada parâmetro na altura")
	if a.heightVaries() {
		title = l.T("Effect of each axis on the cost", "Efeito de cada parâmetro no custo")
	}
	middle := all.middle()
	c := Chart{
		Name:    a.fileName("plots", "effects"),
		Title:   title,
		Subject: title,
		YLabel:  value.label(l),
		Notes:   []string{l.T("The other axes stay at: %s", "Os demais parâmetros ficam em: %s", middle.label(l))},
	}
	for i := range min(len(all), maxEffects) {
		varied := all[i : i+1]
		others := slices.Concat(all[:i], all[i+1:])
		points := varied.pick(maxPoints)
		p := a.panel(points)
		p.Series = []Series{{Points: a.curve(&p, points, value, others.middle())}}
		c.Panels = append(c.Panels, p)
	}
	if len(all) > maxEffects {
		a.omit(l.T(
			"chart of effects: the first %d of %d axes",
			"gráfico de efeitos: os primeiros %d de %d parâmetros",
			maxEffects, len(all)))
	}
	a.addChart(c)
}
