package cli

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/results"
)

// question is what only the command knows about an answer.
type question struct {
	defaulted []string // what the user should know was assumed
	solved    []string // what solve found; it stands above the verdict
}

// beam restates the beam, and owns up to its defaults.
func (q question) beam(a *answer.Answer) explain.Fact {
	l := a.Lang
	beam := a.Beam
	if len(q.defaulted) > 0 {
		beam.Text += l.T(" (default %s)", " (valor padrão: %s)", strings.Join(q.defaulted, l.T(" and ", " e ")))
	}
	return beam
}

// detailed lays out all of an answer.
func (s *screen) detailed(a *answer.Answer, q question) {
	l := a.Lang
	s.opening(a, q)
	s.lines(a.Verdict)
	for _, proviso := range a.Provisos {
		s.hang("  - ", proviso)
	}
	s.lines(a.Notices...)
	s.blank()
	s.facts(slices.Concat([]explain.Fact{q.beam(a), a.Load, a.Reason}, a.Findings, a.Firmness)...)
	if a.Alternatives != nil {
		s.alternatives(a)
	}
	s.bullets(l.T("Warnings", "Avisos"), a.Warnings)
	if design := a.Design; design != nil {
		s.heading(l.T("For the engineer", "Para o engenheiro"))
		outcomes := []explain.Fact{design.Deflection, design.Quantities}
		s.facts(slices.Concat(design.Runs, design.Steel, a.Surroundings, outcomes)...)
		s.table(answer.CheckTable(design.Checks, l))
		s.table(design.Stirrups)
	}
	s.blank()
	s.lines(a.Cautions...)
}

// opening is all that stands above the verdict: any alert, what was solved for, the fit and the section.
func (s *screen) opening(a *answer.Answer, q question) {
	s.lines(a.Alerts...)
	s.lines(q.solved...)
	if a.Fit != "" {
		s.lines(a.Fit)
	}
	switch {
	case a.Claim != "":
		s.lines(a.Lang.T("%s (width × depth), %s", "%s (largura × altura), %s", a.Headline, a.Claim))
	case a.Result.Height > 0:
		s.lines(a.Lang.T("%s (width × depth)", "%s (largura × altura)", a.Headline))
	default:
		s.lines(a.Headline)
	}
}

// alternatives lists them all, with the remedies that the other surfaces leave out.
func (s *screen) alternatives(a *answer.Answer) {
	if plea := a.Alternatives.NoRemedy; plea != "" {
		s.blank()
		s.lines(plea)
	}
	groups := append(a.Alternatives.Groups(), a.Alternatives.Further...)
	if len(groups) > 0 {
		s.table(alternativesTable(a, groups))
	}
}

func alternativesTable(a *answer.Answer, groups []answer.Group) *results.Table {
	l := a.Lang
	var rows []answer.Alternative
	for _, group := range groups {
		rows = append(rows, group.Rows...)
	}
	t := explain.Table(
		explain.WordColumn(""),
		explain.NumberColumn(l.T("Section", "Seção")),
		explain.NumberColumn(l.T("Depth", "Altura")),
		explain.NumberColumn(l.T("Steel", "Aço")),
		explain.NumberColumn(l.T("Cost", "Custo")),
	)
	if slices.ContainsFunc(rows, func(each answer.Alternative) bool { return each.Carbon != "" }) {
		t.Columns = append(t.Columns, explain.NumberColumn("CO₂"))
	}
	for _, group := range groups {
		var indent string
		if group.Heading != "" {
			explain.AddRow(t, group.Heading+":")
			indent = "  "
		}
		for _, each := range group.Rows {
			cells := []string{indent + each.Label, each.Section, each.Change, each.Steel, each.Cost, each.Carbon}
			explain.AddRow(t, cells[:len(t.Columns)]...)
			if each.Note != "" {
				explain.AddRow(t, indent+"  ("+each.Note+")") // a lone cell runs across the columns
			}
		}
	}
	t.Notes = []string{answer.Footnote(&a.Result.Scenario, rows, l)}
	return t
}
