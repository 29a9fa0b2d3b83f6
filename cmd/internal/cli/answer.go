package cli

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// sized lays out a height that was searched for, with its alternatives.
// The defaulted names are of what the user should know was assumed.
func (s *screen) sized(a *answer.Answer, defaulted []string) {
	l := a.Lang
	headline := a.Headline
	if a.Claim != "" {
		headline = l.T("%s (width × depth), %s", "%s (largura × altura), %s", headline, a.Claim)
	}
	s.opening(a, headline, a.Verdict)

	beam := a.Beam
	if len(defaulted) > 0 {
		beam.Text += l.T(" (default %s)", " (valor padrão: %s)", strings.Join(defaulted, l.T(" and ", " e ")))
	}
	facts := []explain.Fact{beam, a.Load, a.Reason}
	s.facts(slices.Concat(facts, a.Findings, a.Firmness)...)
	if plea := a.Alternatives.NoRemedy; plea != "" {
		s.blank()
		s.lines(plea)
	}
	if len(a.Alternatives.All()) > 0 {
		s.table(alternativesTable(a.Alternatives, l))
	}
	s.bullets(l.T("Warnings", "Avisos"), a.Warnings)
	if details := forTheEngineer(a); len(details) > 0 {
		s.heading(l.T("For the engineer", "Para o engenheiro"))
		s.facts(details...)
	}
	s.closing(a)
}

// forTheEngineer has the deflections too if there are several sections, since no one figure sums them up.
func forTheEngineer(a *answer.Answer) []explain.Fact {
	switch {
	case a.Design == nil:
		return a.Surroundings
	case len(a.Whole.Sections) == 1:
		return slices.Concat(a.Design.Runs, a.Surroundings)
	default:
		return slices.Concat(a.Design.Runs, a.Design.Steel, []explain.Fact{a.Design.Deflection}, a.Surroundings)
	}
}

// opening puts any alert and the fit before the lines of the verdict, and the provisos after them.
func (s *screen) opening(a *answer.Answer, lines ...string) {
	if len(a.Alerts) > 0 {
		s.lines(a.Alerts...)
		s.blank()
	}
	if a.Fit != "" {
		s.lines(a.Fit)
	}
	s.lines(lines...)
	for _, proviso := range a.Provisos {
		s.hang("  - ", proviso)
	}
	s.blank()
}

func alternativesTable(all *answer.Alternatives, l i18n.Lang) *results.Table {
	t := explain.Table(
		explain.WordColumn(""),
		explain.NumberColumn(l.T("Section", "Seção")),
		explain.NumberColumn(l.T("Depth", "Altura")),
		explain.NumberColumn(l.T("Steel", "Aço")),
		explain.NumberColumn(l.T("Cost", "Custo")),
	)
	if all.Carbon() {
		t.Columns = append(t.Columns, explain.NumberColumn("CO₂"))
	}
	for _, group := range all.Groups() {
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
	t.Notes = []string{all.Footnote}
	return t
}

// checked lays out a given height, with its steel and its checks. Any lines of a lead come before the verdict.
func (s *screen) checked(a *answer.Answer, lead ...string) {
	s.opening(a, append(lead, a.Headline+". "+a.Verdict)...)

	facts := append([]explain.Fact{a.Beam, a.Load}, a.Findings...)
	if design := a.Design; design != nil {
		outcomes := []explain.Fact{design.Deflection, design.Quantities}
		s.facts(slices.Concat(facts, design.Runs, design.Steel, a.Surroundings, outcomes)...)
		s.table(answer.CheckTable(design.Checks, a.Lang))
		s.table(design.Stirrups)
	} else {
		s.facts(facts...)
	}
	s.bullets(a.Lang.T("Warnings", "Avisos"), a.Warnings)
	s.closing(a)
}

func (s *screen) closing(a *answer.Answer) {
	s.blank()
	s.lines(a.Cautions...)
}
