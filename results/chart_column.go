package results

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// maxCloud bounds the points of a panel that holds several axes.
const maxCloud = 2000

// checkCharts refuses an x that is not among the numbers of this study's results.
func checkCharts(g *scenarios.Grid) error {
	var errs []error
	for _, spec := range g.Settings().Charts {
		_, err := xColumn(g, spec.X)
		errs = append(errs, err)
	}
	return errors.Join(errs...)
}

// xColumn finds the column of the study's results that a chart has along x.
// It is nil if x is left open, or is a parameter of a grid.
func xColumn(g *scenarios.Grid, x string) (*column, error) {
	p, _ := scenarios.Lookup(x)
	isList := g.Settings().Beams != ""
	wanted := x
	switch {
	case x == "", p != nil && !isList:
		return nil, nil //nolint:nilnil // no column is an answer
	case p != nil:
		wanted = p.Column()
	}

	found, names := findColumn(numberColumns(g), wanted)
	if found != nil {
		return found, nil
	}
	return nil, i18n.At("[[chart]] x", i18n.New(
		"%q is not a column of numbers in the results; use a parameter that varies, or one of %s",
		"%q não é coluna numérica dos resultados; use um parâmetro que varia, ou uma destas: %s",
		x, strings.Join(names, ", ")))
}

// numberColumns are the columns of numbers in a study's results, each with its name for people.
func numberColumns(g *scenarios.Grid) (columns []column) {
	s := newSchema(g)
	for _, c := range s.columns {
		switch {
		case c.kind == textColumn:
		case c.extra && c.index < len(s.inputs):
			p := s.inputs[c.index].param
			c.en = axisLabel(p, i18n.EN)
			c.pt = axisLabel(p, i18n.PT)
		case c.name == "headroom_m":
			c.en = "Headroom (m)"
			c.pt = "Altura livre (m)"
		}
		if c.extra {
			c.decimals = allDecimals
		}
		if c.en != "" {
			columns = append(columns, c)
		}
	}
	return columns
}

// plane is the two columns of a chart.
type plane struct {
	x, y   *column
	schema *schema
}

func (p *plane) name() string { return p.y.name + "_by_" + p.x.name }

// point has no Y unless the beam passes and has both values.
func (p *plane) point(r *study.Result) Point {
	if r.Status != study.OK {
		return Point{}
	}
	x := p.schema.number(p.x, r)
	if !x.Valid {
		return Point{}
	}
	return Point{X: x.Value, Y: p.schema.number(p.y, r)}
}

// columnAxes is chartAxes for an x that is a column.
func (a *arranger) columnAxes(p *plane, spec scenarios.Chart) chartRoles {
	all := axes(a.grid.Axes())
	free := all
	free.takeNamed(slices.Concat(spec.Series, spec.Panels)...)
	if len(free) == 0 { // each series is one beam
		series := all.takeNamed(spec.Series...)
		return chartRoles{series: series, panels: all}
	}

	spec.X = a.moving(p, free).Name()
	roles := chartAxes(all, spec)
	onePanel := spec.Panels != nil && len(spec.Panels) == 0
	if onePanel {
		roles.along = slices.Concat(roles.along, roles.pages)
		roles.pages = nil
	}
	return roles
}

// moving is the axis to run along a curve: the one whose column x is, or else the likeliest lead that changes x.
func (a *arranger) moving(p *plane, free axes) *scenarios.Param {
	for _, axis := range free {
		if axis.Param.Column() == p.x.name {
			return axis.Param
		}
	}

	defer func(before bool) { a.proviso = before }(a.proviso) // these beams are only a trial
	for rest := free; len(rest) > 0; {
		lead := rest.takeLead()
		if a.changes(p, lead) {
			return lead[0].Param
		}
	}
	return free.takeLead()[0].Param
}

// changes reports whether x differs between a few beams along an axis, with the others at their middle.
func (a *arranger) changes(p *plane, along axes) bool {
	const trials = 5
	others := axes(a.grid.Axes())
	others.takeNamed(along[0].Param.Name())
	middle := others.middle()

	var seen []float64
	for _, s := range along.pick(trials) {
		if point := p.point(a.beam(middle, s)); point.Y.Valid {
			seen = append(seen, point.X)
		}
	}
	return len(slices.Compact(seen)) > 1
}

// columnCurves adds the charts of a [[chart]] whose x is a column.
func (a *arranger) columnCurves(p *plane, spec scenarios.Chart) {
	l := a.lang
	view := l.T("charts of %s against %s", "gráficos de \"%s\" em função de \"%s\"",
		i18n.Pair(p.y.name, p.y.label(l)), i18n.Pair(p.x.name, p.x.label(l)))
	roles := a.columnAxes(p, spec)
	series := a.pick(roles.series, maxSeries, view)
	panels := a.pick(roles.panels, maxPanels, view)
	pages := a.pick(roles.pages, maxCharts, view)
	most := maxPoints
	if len(roles.along) > 1 {
		most = maxCloud / len(series)
	}
	steps := a.pick(roles.along, most, view)
	ordered := len(roles.along) == 1 && sortSteps(steps)
	heading, labels := a.seriesLabels(series, spec)

	for _, page := range pages {
		c := Chart{
			Name:    a.fileName("plots", p.name()+page.stem()),
			Title:   page.label(l),
			YLabel:  p.y.label(l),
			Legend:  heading,
			Dots:    !ordered,
			SharedX: true,
		}
		for _, panel := range panels {
			drawn := Panel{Title: panel.label(l), XLabel: p.x.label(l)}
			for i, s := range series {
				curve := Series{Label: labels[i]}
				for _, step := range steps {
					curve.Points = append(curve.Points, p.point(a.beam(page, panel, s, step)))
				}
				c.Dots = c.Dots || !advances(curve.Points)
				drawn.Series = append(drawn.Series, curve)
			}
			c.Panels = append(c.Panels, drawn)
		}
		c.Notes = a.alongNotes(&c, p, roles.along)
		c.placeMissing()
		a.addAsked(c, spec)
	}
}

// sortSteps puts the values of one axis in order, and reports whether they have one: all numbers, or all distances.
func sortSteps(steps []slice) bool {
	p := steps[0].axes[0].Param
	_, plain := p.Number(steps[0].values[0])
	magnitude := func(s slice) (float64, bool) {
		if plain || !p.Numeric() {
			return p.Number(s.values[0])
		}
		metres, isDistance := strings.CutSuffix(p.Text(s.values[0]), "m")
		n, err := strconv.ParseFloat(metres, 64)
		return n, isDistance && err == nil
	}
	for _, s := range steps {
		if _, has := magnitude(s); !has {
			return false
		}
	}
	slices.SortStableFunc(steps, func(s, t slice) int {
		first, _ := magnitude(s)
		second, _ := magnitude(t)
		return cmp.Compare(first, second)
	})
	return true
}

// advances reports whether x never turns back along a curve. If it did, a line would give two values of y for one x.
func advances(curve []Point) bool {
	var xs []float64
	for _, p := range curve {
		if p.Y.Valid {
			xs = append(xs, p.X)
		}
	}
	falling := func(a, b float64) int { return cmp.Compare(b, a) }
	return slices.IsSorted(xs) || slices.IsSortedFunc(xs, falling)
}

// alongNotes say what varies within a series, unless x itself does.
func (a *arranger) alongNotes(c *Chart, p *plane, along axes) []string {
	l := a.lang
	var varied []string
	for _, axis := range along {
		varied = append(varied, axis.Param.Label(l.Tag())+": "+axis.Describe(l.Tag()))
	}
	values := strings.Join(varied, " · ")
	switch {
	case len(along) == 0, len(along) == 1 && along[0].Param.Column() == p.x.name:
		return nil
	case c.Dots:
		return []string{l.T("Each point is one beam. %s", "Cada ponto é uma viga. %s", values)}
	default:
		return []string{l.T("Along each curve — %s", "Ao longo de cada curva — %s", values)}
	}
}

// placeMissing gives a missing point the x of one that is drawn, so that it does not stretch the scale.
func (c *Chart) placeMissing() {
	var x float64
	for p := range c.points {
		if p.Y.Valid {
			x = p.X
		}
	}
	for p := range c.points {
		if !p.Y.Valid {
			p.X = x
		}
	}
}

// listCloud adds the chart of a [[chart]] for a list, with a point for each of its first beams.
func (a *arranger) listCloud(p *plane, spec scenarios.Chart) {
	l := a.lang
	var beams Series
	a.proviso = false
	a.eachListed(func(_ scenarios.Tag, r *study.Result) {
		beams.Points = append(beams.Points, p.point(r))
		a.proviso = a.proviso || r.Status == study.OK && r.HasProviso()
	})
	c := Chart{
		Name:   a.fileName("plots", p.name()),
		YLabel: p.y.label(l),
		Panels: []Panel{{XLabel: p.x.label(l), Series: []Series{beams}}},
		Dots:   true,
	}
	if all := a.grid.Len(); all > maxListed {
		a.omit(l.T("chart %s: the first %d of %s beams", "gráfico %s: as primeiras %d de %s vigas",
			c.Name, maxListed, l.Count(all)))
	}
	c.placeMissing()
	a.addAsked(c, spec)
}
