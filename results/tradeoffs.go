package results

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/study"
)

// The bounds of the chart of height against cost.
const (
	maxOptions  = 400
	maxProblems = 4
)

// tradeoffs sets height against cost for the designer's choices, such as the width.
// Each problem, which is what the designer cannot choose, gets a panel.
func (a *arranger) tradeoffs() {
	var choiceAxes, problemAxes axes
	for _, axis := range a.grid.Axes() {
		if axis.Param.Design() {
			choiceAxes = append(choiceAxes, axis)
		} else {
			problemAxes = append(problemAxes, axis)
		}
	}
	if choiceAxes == nil {
		return
	}

	l := a.lang
	view := l.T("chart of height against cost", "gráfico de altura e custo")
	options := a.pick(choiceAxes, maxOptions, view)
	problems := a.pick(problemAxes, maxProblems, view)
	c := Chart{
		Name:    a.fileName("plots", "height-cost"),
		Title:   l.T("Height against cost", "Altura e custo"),
		YLabel:  knownColumn("h_cm").label(l),
		Scatter: true,
	}
	for _, problem := range problems {
		c.Panels = append(c.Panels, a.tradeoffPanel(problem, options))
	}
	a.addChart(c)
}

// tradeoffPanel has a point for each option that passes.
func (a *arranger) tradeoffPanel(problem slice, options []slice) Panel {
	l := a.lang
	var points []Point
	for _, option := range options {
		r := a.beam(problem, option)
		if r.Status != study.OK {
			continue
		}
		points = append(points, Point{
			X:     round(r.Quantities.Cost, 2).Value,
			Y:     exact(r.Height),
			Label: strings.Join(option.labels(l), ", "),
		})
	}

	best, others := frontier(points)
	bestLabel := l.T(
		"non-dominated: no other is both lower and cheaper",
		"não dominadas: nenhuma outra é mais baixa e mais barata")
	return Panel{
		Title:  problem.label(l),
		XLabel: knownColumn("cost_brl").label(l),
		Series: []Series{
			{Label: bestLabel, Points: best},
			{Label: l.T("other options", "demais opções"), Points: others},
		},
	}
}

// frontier splits off the points that no other matches in both X and Y and beats in one.
// It sorts its argument.
func frontier(points []Point) (best, others []Point) {
	if len(points) == 0 {
		return nil, nil
	}
	slices.SortStableFunc(points, func(p, q Point) int {
		return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y.Value, q.Y.Value))
	})

	// X only grows from here, so a point must be lower than the best so far, or the same.
	best = []Point{points[0]}
	for _, p := range points[1:] {
		last := best[len(best)-1]
		lower := p.Y.Value < last.Y.Value
		same := p.X == last.X && p.Y == last.Y
		if lower || same {
			best = append(best, p)
		} else {
			others = append(others, p)
		}
	}
	return best, others
}
