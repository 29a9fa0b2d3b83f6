package page

import (
	"bytes"
	"html/template"
	"maps"
	"math"
	"net/http"
	"net/url"
	"sync"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/study"
)

var layout = sync.OnceValues(func() (*template.Template, error) { return template.ParseFS(files, "page.html") })

// page is what the template shows. The script only fetches it again and swaps in the parts that changed.
type page struct {
	Lang, Tag, Version  string
	Words               words
	English, Portuguese string // addresses
	Form                form
	Answer              *answer
}

type words struct {
	Title, Tagline, Language, Inputs, Advanced, Calculate, Reset, Correct, Offline string
	Least, Why, Load, Beam, Headroom, Warnings                                     string
	Section, Checks, Curves, Options, Adopt, Sheet, CSV, Excel, NotChecked         string
}

func newWords(l i18n.Lang) words {
	return words{
		Title: l.T("Transfer beam depth", "Altura da viga de transição"), Tagline: l.T("Pre-dimensioning to NBR 6118", "Pré-dimensionamento pela NBR 6118"),
		Language: l.T("Language", "Idioma"), Inputs: l.T("Your beam", "Sua viga"), Advanced: l.T("Advanced parameters", "Parâmetros avançados"),
		Calculate: l.T("Calculate", "Calcular"), Reset: l.T("Start again", "Recomeçar"),
		Correct: l.T("Correct the input to see the depth.", "Corrija os dados para ver a altura."),
		Offline: l.T("The program is not answering. Start it again with: study serve", "O programa não responde. Inicie-o de novo com: study serve"),
		Least:   l.T("Least possible section, width × depth", "Menor seção possível, largura × altura"),
		Why:     l.T("Why", "Por quê"), Load: l.T("Load", "Carga"), Beam: l.T("Beam", "Viga"), Headroom: l.T("Headroom", "Altura livre"),
		Warnings: l.T("Warnings", "Avisos"), Section: l.T("Section, to scale", "Seção, em escala"),
		Checks: l.T("How much of each limit is used", "Quanto de cada limite é usado"), Curves: l.T("Depth against floors", "Altura por número de pavimentos"),
		Options: l.T("Alternatives", "Alternativas"), Adopt: l.T("Choose one to adopt it.", "Escolha uma para adotá-la."),
		Sheet: l.T("Calculation sheet", "Memória de cálculo"), CSV: "CSV", Excel: l.T("CSV with decimal commas", "CSV com vírgula decimal"),
		NotChecked: explain.NotChecked.In(l),
	}
}

type answer struct {
	Headline, Verdict, Tone       string
	Sized                         bool
	Reason, Load, Beam, Headroom  string
	Warnings, Notes               []string
	Drawings                      []template.HTML
	Bars                          []bar
	Chart                         *report.Image
	Options                       []alternative
	Footnote                      string
	Sheet, CSV, BrazilianCSV, API string // addresses
}

type bar struct {
	Label, Figures, Text string
	Width                float64 // per cent
	Governs              bool
}

type alternative struct{ Label, Section, Change, Cost, Note, Address string }

// address is a path with the request's parameters, some of them changed.
func address(path string, q *request, l i18n.Lang, changes map[string]string) string {
	values := maps.Clone(q.given)
	values.Set("lang", l.Code())
	for key, value := range changes {
		values.Set(key, value)
	}
	return path + "?" + values.Encode()
}

func (s *Server) page(w http.ResponseWriter, r *http.Request) {
	l, query := s.language(r), r.URL.Query()
	if len(query) == 0 || len(query) == 1 && query.Has("lang") { // start from an example, not from an error
		maps.Copy(query, url.Values{"span": {l.F("7.8")}, "floors": {"6"}})
	}
	q := read(query)
	p := page{
		Lang: l.Code(), Tag: l.Tag().String(), Version: s.Version, Words: newWords(l), Form: newForm(q, l),
		English: address("/", q, i18n.EN, nil), Portuguese: address("/", q, i18n.PT, nil),
	}
	t, err := layout()
	if err == nil && q.err == nil {
		p.Answer, err = newAnswer(q, l)
	}
	var body bytes.Buffer
	if err == nil {
		err = t.Execute(&body, p)
	}
	send(w, http.StatusOK, "text/html", body.Bytes(), err)
}

func newAnswer(q *request, l i18n.Lang) (*answer, error) {
	found, err := advice.For(q.scenario)
	if err != nil {
		return nil, err
	}
	r, tag := &found.Least, l.Tag()
	a := &answer{
		Headline: explain.Headline(r, l), Verdict: explain.Verdict(r, l), Tone: explain.Tone(r), Sized: r.Height > 0,
		Reason: explain.Reason(r, l), Load: explain.Load(q.scenario, l), Beam: explain.Beam(r, l), Headroom: explain.Headroom(r, l),
		Warnings: explain.Warnings(r, l), Notes: append(q.grid.Notes(tag), explain.Cautions(q.scenario, l)...),
		Drawings: report.Drawings(plots.Section(r, tag), plots.SupportSection(r, tag)), Footnote: found.Footnote(l),
		Sheet: address("/sheet.html", q, l, nil), API: address("/api/size", q, l, nil),
		CSV: address("/results.csv", q, l, nil), BrazilianCSV: address("/results.csv", q, l, map[string]string{"csv_dialect": "br"}),
	}
	for _, c := range r.Checks() {
		a.Bars = append(a.Bars, bar{
			explain.Capital(glossary.Of(c.Rule(), l)), explain.Figures(c, l), explain.Utilization(c, l),
			math.Round(100 * min(1, c.Utilization())), c.Rule() == r.Governs,
		})
	}
	for _, o := range found.Options() {
		changes := o.Changes()
		for name, text := range changes {
			changes[name] = l.Decimal(text)
		}
		option := alternative{Label: o.Label.In(l)}
		if option.Section, option.Change, option.Cost, option.Note = o.Cells(l); o.Status == study.OK && len(changes) > 0 {
			option.Address = address("/", q, l, changes)
		}
		a.Options = append(a.Options, option)
	}
	a.Chart, err = chart(r, l)
	return a, err
}
