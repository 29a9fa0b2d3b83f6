package results

import "slices"

// maxCostPanels bounds the chart of cost against height.
const maxCostPanels = 4

// setAside are the parameters that a cost curve does not read.
var setAside = []string{"height", "objective", "bars", "top_bars", "support_bars", "support_bottom_bars", "stirrups"}

// costAxes gives the curves to the width, or else to another of the designer's choices. The panels go to the
// problem, which is what the designer cannot choose, or else to the other choices. What is left is held.
func costAxes(all axes) (series, panels, held axes) {
	var choices, problem axes
	for _, axis := range all {
		switch {
		case slices.Contains(setAside, axis.Param.Name()):
		case axis.Param.Design():
			choices = append(choices, axis)
		default:
			problem = append(problem, axis)
		}
	}
	series = choices.takeFirst(anyAxis, "bw", "fck")
	if problem == nil {
		return series, choices, nil
	}
	return series, problem, choices
}

// costs adds the chart of cost against height. It has none if each row is the best of several
// beams, since a curve is of one beam at every height.
func (a *arranger) costs() {
	if a.grid.choosing() {
		return
	}
	l := a.lang
	view := l.T("chart of cost against height", "gráfico do custo em função da altura")
	seriesAxes, panelAxes, heldAxes := costAxes(a.grid.Axes())
	series := a.pick(seriesAxes, maxSeries, view)
	panels := a.pick(panelAxes, maxCostPanels, view)
	held := heldAxes.middle()

	title := titled(l.T("Cost against height", "Custo em função da altura"), held.label(l))
	c := Chart{
		Name:      a.fileName("plots", "height-cost"),
		Title:     title,
		Subject:   title,
		YLabel:    knownColumn("cost_brl").label(l),
		OwnScales: true,
		Notes: []string{l.T(
			"Each height has its own bars: the lightest that pass, or thicker ones within the spare steel. "+
				"The cheapest is chosen with the lightest.",
			"Cada altura tem a sua armadura: a mais leve que atende, ou barras mais grossas dentro da folga de aço. "+
				"A mais econômica é escolhida com a mais leve.")},
	}
	var someMissing, someProviso bool
	for _, panel := range panels {
		p := Panel{Title: panel.label(l), XLabel: knownColumn("h_cm").label(l)}
		missing := 0
		for _, s := range series {
			curve := a.costCurve(held.join(panel).join(s))
			curve.Label = s.label(l)
			p.Series = append(p.Series, curve.Series)
			someProviso = someProviso || curve.Proviso
			if curve.Points == nil {
				missing++
			}
		}

		if missing == len(series) { // it would have no scales
			c.Notes = append(c.Notes, l.T("No height passes for: %s", "Nenhuma altura atende para: %s", p.Title))
			continue
		}
		someMissing = someMissing || missing > 0
		c.Panels = append(c.Panels, p)
	}
	if someMissing {
		c.Notes = append(c.Notes, l.T(
			"A missing curve is a beam that passes at no height.",
			"Uma curva ausente é uma viga que não atende em nenhuma altura."))
	}
	if someProviso { // the results do not hold these heights
		c.Notes = append(c.Notes, l.T(
			"Some of these heights pass only provided that a warning is put right; check the one that you choose.",
			"Algumas destas alturas só atendem com ressalvas; verifique a que você escolher."))
	}
	a.addChart(c)
}

// costCurve is that of the beam in a slice. After an error it is empty.
func (a *arranger) costCurve(at slice) CostCurve {
	if a.err != nil {
		return CostCurve{}
	}
	s, err := a.scenario(at.offset)
	if err != nil {
		a.err = err
		return CostCurve{}
	}
	curve, err := NewCostCurve(s)
	a.err = err
	return curve
}
