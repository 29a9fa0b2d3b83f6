package report

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"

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
	Version string

	Ranking      *results.Ranking    // nil if the study has none
	RankingImage []Image             // one, or none
	Comparison   *results.Comparison // set if it reproduces the published study
}

// Write writes the report: its findings, its contents, and then the rest.
func (s *Study) Write(w io.Writer, l i18n.Lang) error {
	untitled := l.T("Transfer beam study", "Estudo de vigas de transição")
	if s.Comparison != nil {
		untitled = l.T("The published tables, reproduced", "As tabelas publicadas, reproduzidas")
	}
	body := slices.Concat(
		s.comparison(l), s.scope(l), s.reading(l), s.ranking(l),
		[]part{s.tables(l)}, s.charts(l),
		[]part{s.warnings(l), s.assumptions(l)},
	)
	front := []part{s.findings(l), {Heading: l.T("Contents", "Sumário"), Contents: contents(body)}}
	d := document{
		Lang:     l.Tag().String(),
		Title:    cmp.Or(s.Grid.Settings().Title, untitled),
		Subtitle: explain.Beams(s.Grid.Len(), l) + " · " + explain.Rules(s.Grid, l),
		Alerts:   explain.StudyAlerts(s.Summary, l),
		Verdict:  glossary.Limit.In(l),
		Tone:     answer.Wary,
		Parts:    append(front, body...),
		Footer:   "transferbeam " + s.Version,
	}
	return d.write(w)
}

func (s *Study) findings(l i18n.Lang) part {
	var first []string
	if s.Comparison != nil {
		first = append(first, explain.Agreement(s.Comparison, l))
	}
	if best := s.Grid.DescribeBest(l.Tag()); best != "" { // the counts that follow are of these
		first = append(first, l.T(
			"Of every %s beams only the best is kept: %s.",
			"De cada %s vigas, só a melhor é mantida: %s.", l.Count(s.Grid.GroupLen()), best))
	}
	return part{
		Heading:  l.T("Main findings", "Principais conclusões"),
		Findings: slices.Concat(first, explain.Findings(s.Summary, s.Ranking, l), s.columnPlace(l)),
	}
}

// columnPlace says where the column stands, if that is the same in every beam. Otherwise the tables show it.
func (s *Study) columnPlace(l i18n.Lang) []string {
	position, _ := scenarios.Lookup("position")
	at, constant := s.Grid.Constant(position)
	if !constant {
		return nil
	}
	if at.Given() {
		return []string{l.T("In every beam the column's position is %s, from the left support.",
			"Em todas as vigas, a posição do pilar é %s, a partir do apoio esquerdo.", position.Describe(at, l.Tag()))}
	}

	supports, _ := scenarios.Lookup("supports")
	kind, same := s.Grid.Constant(supports)
	switch {
	case !same:
		return []string{l.T("The column stands at midspan, or at the tip of a cantilever.",
			"O pilar fica no meio do vão, ou na ponta de uma viga em balanço.")}
	case supports.Text(kind) == "cantilever":
		return []string{l.T("The column stands at the tip of the cantilever.", "O pilar fica na ponta do balanço.")}
	default:
		return []string{l.T("The column stands at midspan.", "O pilar fica no meio do vão.")}
	}
}

// comparison is no part at all unless the study reproduces the published one.
func (s *Study) comparison(l i18n.Lang) []part {
	if s.Comparison == nil {
		return nil
	}
	heading := l.T("The published study", "O estudo publicado")
	return []part{{Heading: heading, ID: "published", Facts: explain.BeyondAgreement(s.Comparison, l)}}
}

// scope is no part at all for a lone beam.
func (s *Study) scope(l i18n.Lang) []part {
	var varying []explain.Fact
	if list := s.Grid.Settings().Beams; list != "" {
		label := l.T("List of beams", "Lista de vigas")
		varying = append(varying, explain.Fact{Label: label, Text: filepath.Base(list)})
	}
	for _, axis := range s.Grid.Axes() {
		varying = append(varying, explain.Fact{Label: axis.Param.Label(l.Tag()), Text: axis.Describe(l.Tag())})
	}
	if varying == nil {
		return nil
	}
	return []part{{Heading: l.T("What varies", "O que varia"), ID: "scope", Facts: varying}}
}

// reading is no part at all unless the study has a list.
func (s *Study) reading(l i18n.Lang) []part {
	facts := explain.List(s.Grid, l)
	if facts == nil {
		return nil
	}
	heading := l.T("How the list was read", "Como a lista foi lida")
	return []part{{Heading: heading, ID: "list", Facts: facts, Notes: s.Grid.Doubts(l.Tag())}}
}

// ranking is no part at all unless the study ranks two axes or more.
func (s *Study) ranking(l i18n.Lang) []part {
	if s.Ranking == nil || s.Ranking.Table == nil {
		return nil
	}
	table := *s.Ranking.Table
	if s.RankingImage != nil { // which has the title
		table.Title = ""
	}
	return []part{{
		Heading: l.T("What matters most", "O que mais influi"),
		ID:      "ranking",
		Images:  s.RankingImage,
		Tables:  []*results.Table{&table},
	}}
}

// tables says once what would stand under every table.
func (s *Study) tables(l i18n.Lang) part {
	shared := sharedBasis(s.Views.Tables)
	citedAbove := []string{results.SourceNote(l.Tag())}
	p := part{Heading: l.T("Tables", "Tabelas"), ID: "tables", Preface: without(shared, citedAbove)}
	for i, t := range s.Views.Tables { // a copy
		if i == 0 && s.Views.Listing != nil {
			t = *s.Views.Listing
		}
		if t.Failing != nil {
			t.Notes = append(slices.Clip(t.Notes), l.T("✗ does not pass, or does not fit", "✗ não atende, ou não cabe"))
		}
		t.Basis = without(t.Basis, shared)
		p.Tables = append(p.Tables, &t)
	}
	return p
}

// charts ends with what the tables and the charts leave out.
func (s *Study) charts(l i18n.Lang) (parts []part) {
	if len(s.Images) > 0 {
		parts = append(parts, part{Heading: l.T("Charts", "Gráficos"), ID: "charts", Images: s.Images})
	}
	if len(s.Views.Omitted) > 0 {
		parts = append(parts, part{
			Heading: l.T("Shown in part", "Mostrado em parte"),
			Minor:   true,
			Notes:   s.Views.Omitted,
		})
	}
	return parts
}

func (s *Study) warnings(l i18n.Lang) part {
	p := part{Heading: l.T("Warnings", "Avisos"), ID: "warnings"}
	for _, count := range s.Summary.Warnings.Counts() {
		p.Facts = append(p.Facts, explain.Fact{
			Label: i18n.Capital(glossary.Of(count.Key, l)),
			Text:  explain.Beams(count.Beams, l) + ". " + glossary.Advice(count.Key, l),
		})
	}
	if needs := s.Summary.Needs(l.Tag()); needs != nil {
		p.Facts = append(p.Facts, explain.Fact{
			Label: l.T("The most that any beam needs", "O máximo que uma viga exige"),
			Text: l.T("%s. For one beam's own figures, run study size on it.",
				"%s. Para os valores de uma viga, execute `study size` com os dados dela.",
				i18n.Capital(strings.Join(needs, "; "))),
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
		ID:      "assumptions",
		Columns: inputs(s.Grid.Constant, l),
		Notes:   slices.Concat(notes, limits(l)),
	}
}
