// Package report writes the two self-contained HTML documents: the report of a
// study and the calculation sheet of one beam.
//
// A document is a list of parts, each under a heading. A sheet opens with the brief, one page for
// the engineer. Its working is a list of steps, each a formula with its numbers; the steps_*.go
// write them by subject, for each section or bay of the beam's study.Whole.
package report

import (
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"sync"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

//go:embed document.html brief.html
var files embed.FS

var layout = sync.OnceValues(func() (*template.Template, error) {
	return template.ParseFS(files, "document.html", "brief.html")
})

// document is what the template shows. It escapes everything but the drawings.
type document struct {
	Lang, Title, Subtitle, Footer string
	Brief                         *brief // the page before the title, if there is one
	Verdict                       string
	Alerts                        []string // before the title
	Slide                         string   // over a drawing that is wider than the screen
	Tone                          answer.Tone
	Parts                         []part
}

// part is a heading and what comes under it, in this order.
type part struct {
	Heading  string
	ID       string // its anchor, if the contents list it
	Minor    bool   // the heading is of the second level
	Badge    string // beside a minor heading
	Bad      bool   // the badge is of a failure
	Findings []string
	Contents []link
	Preface  []string // notes that hold for all that follows
	Facts    []explain.Fact
	Drawings []template.HTML
	Pair     bool // the drawings stand side by side
	Compact  bool // the drawing is made for a narrow page, and is not stretched across a wide one
	Steps    []step
	Images   []Image
	Tables   []*results.Table
	Columns  []explain.Fact // short facts, set in columns
	Notes    []string
}

// Image is a chart, as SVG.
type Image struct {
	Title   string
	SVG     []byte
	Caption []string // the usual title and notes, if the chart was asked not to show them
}

// URL holds the whole image.
func (i Image) URL() template.URL {
	encoded := base64.StdEncoding.EncodeToString(i.SVG)
	return template.URL("data:image/svg+xml;base64," + encoded) // base64 holds no markup
}

func (d *document) write(w io.Writer) error {
	t, err := layout()
	if err != nil {
		return err
	}
	return t.Execute(w, d)
}

// Drawings marks what package plots drew as safe for a template, and drops what is empty.
func Drawings(svgs ...string) []template.HTML {
	var all []template.HTML
	for _, svg := range svgs {
		if svg != "" {
			all = append(all, template.HTML(svg)) // package plots escapes its text
		}
	}
	return all
}

// inputs lists the parameters that have a value.
func inputs(valueOf func(*scenarios.Param) (scenarios.Value, bool), l i18n.Lang) []explain.Fact {
	var facts []explain.Fact
	for _, p := range scenarios.Params() {
		value, ok := valueOf(p)
		if !ok || !value.Given() {
			continue
		}
		text := p.Describe(value, l.Tag())
		if p.Name() == "rules" {
			text = glossary.Edition(p.Show(value, language.English), l)
		}
		facts = append(facts, explain.Fact{Label: p.Label(l.Tag()), Text: text})
	}
	return facts
}

// limits are the notes under the inputs of both documents.
func limits(l i18n.Lang) []string {
	return []string{
		l.T("Loads are characteristic. Unit prices and CO₂ rates are indicative only.",
			"As cargas são características. Os preços unitários e as taxas de CO₂ são apenas indicativos."),
		explain.NotChecked.In(l),
		l.T("The rules were taken from lecture notes and other secondary sources, not from ABNT's own text.",
			"As regras vêm de notas de aula e outras fontes secundárias, e não do texto da ABNT."),
	}
}
