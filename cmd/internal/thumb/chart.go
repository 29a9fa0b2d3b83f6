package thumb

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// Figure plots the tested beams, fitted against sized, with a panel for each rule and a series for each check.
func (s *Study) Figure() *plots.Figure {
	l := s.Lang
	chart := results.Chart{
		Name:   "fitted",
		Title:  l.T("Height by the rule of thumb against sized height", "Altura pela fórmula e altura dimensionada"),
		YLabel: l.T("By the rule (cm)", "Pela fórmula (cm)"),
	}
	checks := s.testedChecks()
	for i := range s.Parts {
		part := &s.Parts[i]
		if part.Rule == nil {
			continue
		}
		chart.Panels = append(chart.Panels, s.panel(part, checks))
		note := s.errorOf(part, fit.Measure(part.Tested))
		if part.When != nil {
			note = s.When(part) + ": " + note
		}
		chart.Notes = append(chart.Notes, note)
	}
	chart.Notes = append(chart.Notes,
		l.T("Marks show the check that governs the sized beam. Below the line, the rule is too shallow.",
			"Os símbolos indicam a verificação determinante. Abaixo da linha, a fórmula dá uma viga baixa demais."),
		l.T("Fixed: %s.", "Dados fixos: %s.", s.Fixed()),
		explain.Rules(s.Grid, l))

	band := plots.Band{Label: l.T("5 cm or 5 %%", "5 cm ou 5 %%"), Reach: fit.Tolerance}
	return plots.Parity(&chart, band, l.Tag())
}

// testedChecks puts the commonest first, so that the rare ones are drawn on top.
func (s *Study) testedChecks() (checks []study.Rule) {
	counts := map[study.Rule]int{}
	for _, part := range s.Parts {
		for _, e := range part.Tested {
			if counts[e.Governs] == 0 {
				checks = append(checks, e.Governs)
			}
			counts[e.Governs]++
		}
	}
	slices.SortStableFunc(checks, func(a, b study.Rule) int { return cmp.Compare(counts[b], counts[a]) })
	return checks
}

func (s *Study) panel(part *fit.Part, checks []study.Rule) results.Panel {
	panel := results.Panel{Title: s.When(part), XLabel: s.Lang.T("Sized (cm)", "Dimensionada (cm)")}
	for _, check := range checks {
		series := results.Series{Label: glossary.Of(check, s.Lang), Governs: check}
		for _, e := range part.Tested {
			if e.Governs == check {
				fitted := results.Number{Value: e.Fitted, Valid: true}
				series.Points = append(series.Points, results.Point{X: e.Height, Y: fitted})
			}
		}
		panel.Series = append(panel.Series, series)
	}
	return panel
}
