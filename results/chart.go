package results

import (
	"cmp"
	"slices"
	"strings"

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

func (a *arranger) curves(spec scenarios.Chart) {
	value := a.value("[[chart]]", spec.Y)
	if value == nil {
		return
	}
	rest := axes(a.grid.Axes())
	x, seriesAxes, panelAxes := rest.takeNamed(spec.X), rest.takeNamed(spec.Series...), rest.takeNamed(spec.Panels...)
	for _, from := range []*axes{&rest, &seriesAxes, &panelAxes} {
		if x == nil {
			x = from.takeLead()
		}
	}
	if spec.Series == nil {
		if seriesAxes = rest.takeFirst(upTo(maxSeries), "bw"); seriesAxes == nil {
			seriesAxes = rest.take(anyAxis)
		}
	}
	if spec.Panels == nil {
		panelAxes = rest.takeFirst(anyAxis, "span", "clear_span")
	}
	view := a.lang.T("charts of %s", "gráficos de %s", value.name)
	points, series, panels := a.pick(x, maxPoints, view), a.pick(seriesAxes, maxSeries, view), a.pick(panelAxes, maxPanels, view)
	for _, page := range a.pick(rest, maxCharts, view) {
		c := Chart{Name: a.name("plots", value.name+page.stem()), Title: page.label(a.lang), YLabel: value.label(a.lang)}
		for _, panel := range panels {
			p := a.panel(points)
			p.Title = panel.label(a.lang)
			for _, s := range series {
				p.Series = append(p.Series, Series{Label: s.label(a.lang), Points: a.curve(&p, points, value, page, panel, s)})
			}
			c.Panels = append(c.Panels, p)
		}
		a.addChart(c)
	}
}

// panel sets up an x axis: of numbers if every value is one, and otherwise of names.
func (a *arranger) panel(points []slice) Panel {
	param := points[0].axes[0].Param
	p := Panel{XLabel: axisLabel(param, a.lang)}
	if slices.ContainsFunc(points, func(s slice) bool { _, ok := param.Number(s.values[0]); return !ok }) {
		for _, s := range points {
			p.Categories = append(p.Categories, cmp.Or(param.Show(s.values[0], a.lang.Tag()), "–"))
		}
	}
	return p
}

func (a *arranger) curve(p *Panel, points []slice, value *column, at ...slice) []Point {
	curve := make([]Point, len(points))
	for i, point := range points {
		if curve[i].X, _ = point.axes[0].Param.Number(point.values[0]); p.Categories != nil {
			curve[i].X = float64(i)
		}
		if r := a.beam(append(at, point)...); r.Status == study.OK {
			row := NewRow(r)
			curve[i].Y = value.of(&row).Number
		}
	}
	slices.SortStableFunc(curve, func(p, q Point) int { return cmp.Compare(p.X, q.X) })
	return curve
}

// addChart says why a curve is broken, and keeps no chart that would be empty.
func (a *arranger) addChart(c Chart) {
	var drawn, missing bool
	for _, panel := range c.Panels {
		for _, s := range panel.Series {
			for _, p := range s.Points {
				drawn, missing = drawn || p.Y.Valid, missing || !p.Y.Valid
			}
		}
	}
	if !drawn {
		a.omit(a.lang.T("chart %s: no beam in it passes", "gráfico %s: nenhuma viga dele atende", c.Name))
		return
	}
	if missing {
		c.Notes = append(c.Notes, a.lang.T("A missing point is a beam that does not pass, or has no such value.",
			"Um ponto ausente é uma viga que não atende, ou que não tem esse valor."))
	}
	c.Notes = append(c.Notes, a.closing()...)
	a.Charts = append(a.Charts, c)
}

// effects varies one axis at a time about the middle of the grid. An average over
// the other axes would merge beams that have nothing to do with each other.
func (a *arranger) effects() {
	const mostAxes = 12
	all := axes(a.grid.Axes())
	height := a.value("", "")
	if len(all) < 2 {
		return
	}
	c := Chart{Name: a.name("plots", "effects"), Title: a.lang.T("Effect of each axis on the height", "Efeito de cada eixo na altura"), YLabel: height.label(a.lang)}
	middle := all.pick(1)[0]
	c.Notes = []string{a.lang.T("The other axes stay at: %s", "Os demais eixos ficam em: %s", middle.label(a.lang))}
	for i := range min(len(all), mostAxes) {
		points := all[i : i+1].pick(maxPoints)
		p := a.panel(points)
		p.Series = []Series{{Points: a.curve(&p, points, height, slices.Concat(all[:i], all[i+1:]).pick(1)[0])}}
		c.Panels = append(c.Panels, p)
	}
	if len(all) > mostAxes {
		a.omit(a.lang.T("chart of effects: the first %d of %d axes", "gráfico de efeitos: os primeiros %d de %d eixos", mostAxes, len(all)))
	}
	a.addChart(c)
}

// tradeoffs sets height against cost for the designer's choices, a panel for each problem.
func (a *arranger) tradeoffs() {
	const mostOptions, mostProblems = 400, 4
	var choices, problems axes
	for _, axis := range a.grid.Axes() {
		if axis.Param.Design() {
			choices = append(choices, axis)
		} else {
			problems = append(problems, axis)
		}
	}
	if choices == nil {
		return
	}
	l := a.lang
	view := l.T("chart of height against cost", "gráfico de altura e custo")
	c := Chart{
		Name: a.name("plots", "height-cost"), Title: l.T("Height against cost", "Altura e custo"),
		YLabel: a.value("", "").label(l), Scatter: true,
	}
	options := a.pick(choices, mostOptions, view)
	for _, problem := range a.pick(problems, mostProblems, view) {
		var points []Point
		for _, option := range options {
			if r := a.beam(problem, option); r.Status == study.OK {
				points = append(points, Point{round(r.Quantities.Cost, 2).Value, exact(r.Height), strings.Join(option.labels(l), ", ")})
			}
		}
		best, others := frontier(points)
		c.Panels = append(c.Panels, Panel{Title: problem.label(l), XLabel: a.value("", "cost_brl").label(l), Series: []Series{
			{Label: l.T("non-dominated: no other is both lower and cheaper", "não dominadas: nenhuma outra é mais baixa e mais barata"), Points: best},
			{Label: l.T("other options", "demais opções"), Points: others},
		}})
	}
	a.addChart(c)
}

// frontier splits off the points that no other matches in both X and Y and beats in one.
func frontier(points []Point) (best, others []Point) {
	slices.SortStableFunc(points, func(p, q Point) int { return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y.Value, q.Y.Value)) })
	for _, p := range points {
		if n := len(best) - 1; n < 0 || p.Y.Value < best[n].Y.Value || p.Y == best[n].Y && p.X == best[n].X {
			best = append(best, p)
		} else {
			others = append(others, p)
		}
	}
	return best, others
}
