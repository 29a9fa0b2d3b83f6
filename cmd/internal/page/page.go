package page

import (
	"bytes"
	"html/template"
	"net/http"
	"net/url"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

var layout = sync.OnceValues(func() (*template.Template, error) {
	return template.ParseFS(files, "page.html", "form.html", "answer.html")
})

// page is what the template shows. The script only fetches it again and swaps in the parts that changed.
type page struct {
	Lang, Tag, Version           string
	Words                        words
	Address, English, Portuguese string // of this page, with only what the user chose
	Project                      string
	Form                         form
	Answer                       *cards // nil while the input is wrong
}

func (s *Server) page(w http.ResponseWriter, r *http.Request) {
	l := s.language(r)
	query := r.URL.Query()
	if !namesABeam(query) { // start from an example, not from an error
		query.Set("span", l.F("7.8"))
		query.Set("floors", "6")
	}
	sub := readSubmission(query)
	if query.Has(buttonKey) && sub.err == nil { // with no script, the address would hold every empty field
		w.Header().Set("Location", sub.address(l, nil))
		w.WriteHeader(http.StatusSeeOther)
		return
	}
	body, err := s.render(sub, l)
	send(w, http.StatusOK, "text/html", body, err)
}

// namesABeam reports whether a query holds anything but the language and the project.
func namesABeam(query url.Values) bool {
	return len(without(query, "lang", projectKey)) > 0
}

// render draws the whole page. Bad input is no error here: the form shows it.
func (s *Server) render(sub *submission, l i18n.Lang) ([]byte, error) {
	t, err := layout()
	if err != nil {
		return nil, err
	}
	p := page{
		Lang:       l.Code(),
		Tag:        l.Tag().String(),
		Version:    s.Version,
		Words:      newWords(l),
		Address:    sub.address(l, nil),
		English:    sub.address(i18n.EN, nil),
		Portuguese: sub.address(i18n.PT, nil),
		Project:    sub.project,
		Form:       newForm(sub, l),
	}
	if sub.err == nil {
		p.Answer, err = newCards(sub.request, l)
		if err != nil {
			return nil, err
		}
	}
	var body bytes.Buffer
	err = t.Execute(&body, p)
	return body.Bytes(), err
}
