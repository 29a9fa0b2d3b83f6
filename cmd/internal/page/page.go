package page

import (
	"bytes"
	"html/template"
	"net/http"
	"net/url"
	"sync"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

var layout = sync.OnceValues(func() (*template.Template, error) {
	return template.ParseFS(files, "page.html")
})

// page is what the template shows. The script only fetches it again and swaps in the parts that changed.
type page struct {
	Lang, Tag, Version  string
	Words               words
	English, Portuguese string // addresses
	Form                form
	Answer              *cards // nil while the input is wrong
}

// words are the texts that do not depend on the beam.
type words struct {
	Title, Tagline, Language, NotChecked                 string // round the page
	Inputs, Advanced, Calculate, Reset, Correct, Offline string // of the form
	Measures, Warnings, Section, Checks, Curves, Options string // of the answer
	Whole, Sections, OwnBars                             string // of a continuous beam
	Truss, Surroundings                                  string // of its details
	Adopt, Steel                                         string // of the alternatives
	Sheet, CSV, Excel                                    string // of the downloads
}

func newWords(l i18n.Lang) words {
	return words{
		Title:      l.T("Transfer beam depth", "Altura da viga de transição"),
		Tagline:    l.T("Pre-dimensioning to NBR 6118", "Pré-dimensionamento pela NBR 6118"),
		Language:   l.T("Language", "Idioma"),
		NotChecked: explain.NotChecked.In(l),

		Inputs:    l.T("Your beam", "Sua viga"),
		Advanced:  l.T("Advanced parameters", "Parâmetros avançados"),
		Calculate: l.T("Calculate", "Calcular"),
		Reset:     l.T("Start again", "Recomeçar"),
		Correct:   l.T("Correct the input to see the depth.", "Corrija os dados para ver a altura."),
		Offline: l.T("The program is not answering. Start it again with: study serve",
			"O programa não responde. Inicie-o de novo com: study serve"),

		Measures: l.T("width × depth", "largura × altura"),
		Warnings: l.T("Warnings", "Avisos"),
		Section:  l.T("Section, to scale", "Seção, em escala"),
		Checks:   l.T("How much of each limit is used", "Quanto de cada limite é usado"),
		Curves:   l.T("Depth against floors", "Altura por número de pavimentos"),
		Options:  l.T("Alternatives", "Alternativas"),

		Whole:    l.T("The whole beam", "A viga inteira"),
		Sections: l.T("Critical sections, to scale", "Seções críticas, em escala"),
		OwnBars: l.T("Each section shows the bars that it is checked with. Those of another may also pass through it.",
			"Cada seção mostra as barras com que é verificada. As de outra também podem passar por ela."),

		Truss:        l.T("Strut and tie", "Bielas e tirantes"),
		Surroundings: l.T("For the engineer", "Para o engenheiro"),

		Steel: l.T("steel ratio", "taxa de armadura"),
		Adopt: l.T("Choose one to adopt it.", "Escolha uma para adotá-la."),

		Sheet: l.T("Calculation sheet", "Memória de cálculo"),
		CSV:   "CSV",
		Excel: l.T("CSV with decimal commas", "CSV com vírgula decimal"),
	}
}

func (s *Server) page(w http.ResponseWriter, r *http.Request) {
	l := s.language(r)
	query := r.URL.Query()
	if !namesABeam(query) { // start from an example, not from an error
		query.Set("span", l.F("7.8"))
		query.Set("floors", "6")
	}
	body, err := s.render(read(query), l)
	send(w, http.StatusOK, "text/html", body, err)
}

// namesABeam reports whether a query holds anything but the language.
func namesABeam(query url.Values) bool {
	for key := range query {
		if key != "lang" {
			return true
		}
	}
	return false
}

// render draws the whole page. Bad input is no error here: the form shows it.
func (s *Server) render(q *request, l i18n.Lang) ([]byte, error) {
	t, err := layout()
	if err != nil {
		return nil, err
	}
	p := page{
		Lang:       l.Code(),
		Tag:        l.Tag().String(),
		Version:    s.Version,
		Words:      newWords(l),
		English:    q.address("/", i18n.EN, nil),
		Portuguese: q.address("/", i18n.PT, nil),
		Form:       newForm(q, l),
	}
	if q.err == nil {
		p.Answer, err = newCards(q, l)
		if err != nil {
			return nil, err
		}
	}
	var body bytes.Buffer
	err = t.Execute(&body, p)
	return body.Bytes(), err
}
