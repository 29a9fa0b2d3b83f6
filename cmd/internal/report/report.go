// Package report writes the two self-contained HTML documents: the report of a
// study and the calculation sheet of one beam.
package report

import (
	"cmp"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"path/filepath"
	"slices"
	"sync"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

//go:embed document.html
var files embed.FS

var layout = sync.OnceValues(func() (*template.Template, error) { return template.ParseFS(files, "document.html") })

// document is what the template shows. It escapes everything but the drawings.
type document struct {
	Lang, Title, Subtitle, Footer string
	Verdict                       string
	Tone                          answer.Tone
	Parts                         []part
}

// part is a heading and what comes under it, in this order.
type part struct {
	Heading  string
	Minor    bool
	Badge    string
	Bad      bool
	Facts    []explain.Fact
	Drawings []template.HTML
	Pair     bool // the drawings stand side by side
	Steps    []step
	Tables   []*results.Table
	Images   []Image
	Columns  []explain.Fact // short facts, set in columns
	Notes    []string
}

// Image is a chart, as SVG.
type Image struct {
	Title string
	SVG   []byte
}

// URL holds the whole image.
func (i Image) URL() template.URL {
	return template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(i.SVG)) // base64 holds no markup
}

func (d *document) write(w io.Writer) error {
	t, err := layout()
	if err != nil {
		return err
	}
	return t.Execute(w, d)
}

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
	g := s.Grid
	d := document{
		Lang: l.Tag().String(), Title: cmp.Or(g.Settings().Title, s.Title, l.T("Transfer beam study", "Estudo de vigas de transição")),
		Subtitle: explain.Beams(g.Len(), l) + " · " + explain.Rules(g, l),
		Verdict:  glossary.Limit.In(l), Tone: answer.Wary, Footer: "transferbeam " + s.Version,
	}
	var varying []explain.Fact
	if beams := g.Settings().Beams; beams != "" {
		varying = append(varying, explain.Fact{Label: l.T("List of beams", "Lista de vigas"), Text: filepath.Base(beams)})
	}
	for _, axis := range g.Axes() {
		varying = append(varying, explain.Fact{Label: axis.Param.Label(l.Tag()), Text: axis.Describe(l.Tag())})
	}
	d.Parts = []part{{Heading: l.T("Summary", "Resumo"), Facts: slices.Concat(s.Lead, varying, explain.Summary(s.Summary, l))}}
	tables := part{Heading: l.T("Tables", "Tabelas")}
	for i := range s.Views.Tables {
		tables.Tables = append(tables.Tables, &s.Views.Tables[i])
	}
	d.Parts = append(d.Parts, tables)
	if len(s.Images) > 0 {
		d.Parts = append(d.Parts, part{Heading: l.T("Charts", "Gráficos"), Images: s.Images})
	}
	if len(s.Views.Omitted) > 0 {
		d.Parts = append(d.Parts, part{Heading: l.T("Shown in part; the results file has every beam", "Mostrado em parte; o arquivo de resultados tem todas as vigas"), Minor: true, Notes: s.Views.Omitted})
	}
	d.Parts = append(d.Parts, s.warnings(l), s.assumptions(l))
	return d.write(w)
}

func (s *Study) warnings(l i18n.Lang) part {
	p := part{Heading: l.T("Warnings", "Avisos")}
	for _, c := range s.Summary.Warnings.Counts() {
		p.Facts = append(p.Facts, explain.Fact{Label: explain.Capital(glossary.Of(c.Key, l)), Text: explain.Beams(c.Beams, l) + ". " + explain.Advice(c.Key, l)})
	}
	if p.Facts == nil {
		p.Notes = []string{l.T("None.", "Nenhum.")}
	}
	return p
}

func (s *Study) assumptions(l i18n.Lang) part {
	return part{
		Heading: l.T("Assumptions", "Premissas"), Columns: inputs(s.Grid.Constant, l),
		Notes: append(s.Grid.Notes(l.Tag()), limits(l)...),
	}
}

// inputs lists the parameters that have a value.
func inputs(value func(*scenarios.Param) (scenarios.Value, bool), l i18n.Lang) (facts []explain.Fact) {
	for _, p := range scenarios.Params() {
		if v, ok := value(p); ok && v.Given() {
			facts = append(facts, explain.Fact{Label: p.Label(l.Tag()), Text: p.Describe(v, l.Tag())})
		}
	}
	return facts
}

func limits(l i18n.Lang) []string {
	return []string{
		l.T("Loads are characteristic. Unit prices and CO₂ rates are indicative only.", "As cargas são características. Os preços unitários e as taxas de CO₂ são apenas indicativos."),
		explain.NotChecked.In(l),
		l.T("The rules were taken from lecture notes and other secondary sources, not from ABNT's own text.",
			"As regras vêm de notas de aula e outras fontes secundárias, e não do texto da ABNT."),
	}
}
