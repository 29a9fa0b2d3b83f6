package page

import (
	"bytes"
	"html/template"
	"net/http"
	"net/url"
	"sync"

	"github.com/transferbeam/transferbeam/cmd/internal/report"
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
	Answer                       *cards // nil if there is none
	Glance, Unanswered           string // why there is none: in short, and in full if the input is not to blame
}

func (s *Server) page(w http.ResponseWriter, r *http.Request) {
	l := s.language(r)
	query := r.URL.Query()
	sub := submitted(r, l)
	if query.Has(buttonKey) && sub.err == nil { // with no script, the address would hold every empty field
		target := sub.address(l, nil)
		if query.Get(buttonKey) == sheetButton {
			target = newDownloads(sub.request, l).Sheet
		}
		w.Header().Set("Location", target)
		w.WriteHeader(http.StatusSeeOther)
		return
	}

	p := s.newPage(sub, l)
	if sub.err == nil { // bad input is no failure here: the form shows it
		var err error
		p.Answer, err = newCards(sub.request, l)
		if err != nil {
			sendFailure(w, err)
			return
		}
	}
	p.send(w, http.StatusOK)
}

// submitted is what a request asks of the page. With no beam it starts from an example, not from an error.
func submitted(r *http.Request, l i18n.Lang) *submission {
	query := r.URL.Query()
	if !namesABeam(query) {
		query.Set("span", l.F("7.8"))
		query.Set("floors", "6")
	}
	return readSubmission(query)
}

// namesABeam reports whether a query holds anything but the language, the project and tracking keys.
func namesABeam(query url.Values) bool {
	for key := range without(query, "lang", projectKey) {
		if !isTracking(key) {
			return true
		}
	}
	return false
}

// newPage has no answer yet.
func (s *Server) newPage(sub *submission, l i18n.Lang) *page {
	return &page{
		Lang:       l.Code(),
		Tag:        l.Tag().String(),
		Version:    s.Version,
		Words:      newWords(l),
		Address:    sub.address(l, nil),
		English:    sub.address(i18n.EN, nil),
		Portuguese: sub.address(i18n.PT, nil),
		Project:    sub.project,
		Form:       newForm(sub, l),
		Glance:     l.T("Correct the input to see the depth.", "Corrija os dados para ver a altura."),
	}
}

func (p *page) send(w http.ResponseWriter, status int) {
	t, err := layout()
	if err != nil {
		sendFailure(w, err)
		return
	}
	var body bytes.Buffer
	err = t.Execute(&body, p)
	send(w, status, "text/html", report.KeepUnits(body.Bytes()), err)
}
