package report

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Study is what goes into the report of a study.
type Study struct {
	Grid    *scenarios.Grid
	Summary *results.Summary
	Views   *results.Views
	Images  []Image
	Lead    []explain.Fact // shown first
	Title   string         // if the study has none
	Version string
}

// Write writes the report.
func (s *Study) Write(w io.Writer, l i18n.Lang) error {
	untitled := l.T("Transfer beam study", "Estudo de vigas de transição")
	d := document{
		Lang:     l.Tag().String(),
		Title:    cmp.Or(s.Grid.Settings().Title, s.Title, untitled),
		Subtitle: explain.Beams(s.Grid.Len(), l) + " · " + explain.Rules(s.Grid, l),
		Alerts:   explain.StudyAlerts(s.Summary, l),
		Verdict:  glossary.Limit.In(l),
		Tone:     answer.Wary,
		Parts:    slices.Concat([]part{s.summary(l)}, s.reading(l), []part{s.tables(l)}),
		Footer:   "transferbeam " + s.Version,
	}
	if len(s.Images) > 0 {
		d.Parts = append(d.Parts, part{Heading: l.T("Charts", "Gráficos"), Images: s.Images})
	}
	if len(s.Views.Omitted) > 0 {
		d.Parts = append(d.Parts, part{
			Heading: l.T("Shown in part; the results file has every row",
				"Mostrado em parte; o arquivo de resultados tem todas as linhas"),
			Minor: true,
			Notes: s.Views.Omitted,
		})
	}
	d.Parts = append(d.Parts, s.warnings(l), s.assumptions(l))
	return d.write(w)
}

func (s *Study) summary(l i18n.Lang) part {
	var varying []explain.Fact
	if list := s.Grid.Settings().Beams; list != "" {
		label := l.T("List of beams", "Lista de vigas")
		varying = append(varying, explain.Fact{Label: label, Text: filepath.Base(list)})
	}
	for _, axis := range s.Grid.Axes() {
		varying = append(varying, explain.Fact{Label: axis.Param.Label(l.Tag()), Text: axis.Describe(l.Tag())})
	}
	return part{
		Heading: l.T("Summary", "Resumo"),
		Facts:   slices.Concat(s.Lead, varying, explain.Kept(s.Grid, l), explain.Tallies(s.Summary, l)),
	}
}

// reading is no part at all unless the study has a list.
func (s *Study) reading(l i18n.Lang) []part {
	facts := explain.List(s.Grid, l)
	if facts == nil {
		return nil
	}
	heading := l.T("How the list was read", "Como a lista foi lida")
	return []part{{Heading: heading, Facts: facts, Notes: s.Grid.Doubts(l.Tag())}}
}

func (s *Study) tables(l i18n.Lang) part {
	p := part{Heading: l.T("Tables", "Tabelas")}
	for i := range s.Views.Tables {
		p.Tables = append(p.Tables, &s.Views.Tables[i])
	}
	return p
}

func (s *Study) warnings(l i18n.Lang) part {
	p := part{Heading: l.T("Warnings", "Avisos")}
	for _, count := range s.Summary.Warnings.Counts() {
		p.Facts = append(p.Facts, explain.Fact{
			Label: explain.Capital(glossary.Of(count.Key, l)),
			Text:  explain.Beams(count.Beams, l) + ". " + explain.Advice(count.Key, l),
		})
	}
	if p.Facts == nil {
		p.Notes = []string{l.T("None.", "Nenhum.")}
	}
	return p
}

func (s *Study) assumptions(l i18n.Lang) part {
	var notes []string
	if s.Grid.Settings().Beams == "" { // those of a list stand with its reading
		notes = s.Grid.Notes(l.Tag())
	}
	return part{
		Heading: l.T("Assumptions", "Premissas"),
		Columns: inputs(s.Grid.Constant, l),
		Notes:   slices.Concat(notes, limits(l)),
	}
}
