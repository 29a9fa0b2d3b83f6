package page

import (
	"bytes"
	"net/http"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// sheetPolicy lets the sheet use its inline style and images, and nothing else.
const sheetPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

// refuses answers a wrong request with its errors, and reports whether it did.
func (s *Server) refuses(w http.ResponseWriter, r *http.Request, wrong error) bool {
	if wrong != nil {
		sendFaults(w, http.StatusBadRequest, s.language(r), wrong)
	}
	return wrong != nil
}

// size answers as `study size --json` does.
func (s *Server) size(w http.ResponseWriter, r *http.Request) {
	q := read(r.URL.Query())
	if q.err == nil && q.scenario.Height > 0 {
		q.err = i18n.New("height: this route finds the height; use /api/check or `study check` for a given one",
			"altura: esta rota procura a altura; para verificar uma altura, use `/api/check` ou `study check`")
	}
	if s.refuses(w, r, q.err) {
		return
	}
	found, err := advice.For(q.scenario)
	if err != nil {
		sendFailure(w, err)
		return
	}
	body, err := found.JSON()
	send(w, http.StatusOK, "application/json", body, err)
}

// check answers as `study check --json` does.
func (s *Server) check(w http.ResponseWriter, r *http.Request) {
	q := read(r.URL.Query())
	if q.err == nil && q.scenario.Height == 0 {
		q.err = i18n.New("height: missing; give it in cm, or use /api/size to find it",
			"altura: não foi informada; informe-a em cm, ou use `/api/size` para determiná-la")
	}
	if s.refuses(w, r, q.err) {
		return
	}
	checked, err := study.Size(q.scenario)
	if err != nil {
		sendFailure(w, err)
		return
	}
	var object orderedjson.Object
	advice.AddBeam(&object, &checked)
	body, err := object.Indented()
	send(w, http.StatusOK, "application/json", body, err)
}

func (s *Server) sheet(w http.ResponseWriter, r *http.Request) {
	l := s.language(r)
	q := readForPage(r.URL.Query())
	if s.refuses(w, r, q.err) {
		return
	}
	found, err := advice.For(q.scenario)
	if err != nil {
		sendFailure(w, err)
		return
	}
	today, err := report.Today()
	if err != nil {
		sendFailure(w, err)
		return
	}
	stamp := report.Stamp{Project: q.project, Date: today, Version: s.Version}
	var body bytes.Buffer
	err = report.Sheet(&body, answer.WithAlternatives(found, l), stamp)
	nameFile(w, "inline", newFileNames(q.project, l).Sheet)
	w.Header().Set("Content-Security-Policy", sheetPolicy)
	send(w, http.StatusOK, "text/html", body.Bytes(), err)
}

func (s *Server) csv(w http.ResponseWriter, r *http.Request) {
	q := readForPage(r.URL.Query(), "csv_dialect")
	names := newFileNames(q.project, s.language(r))
	name := names.CSV
	var body bytes.Buffer
	output := results.Output{CSV: &body, Name: i18n.OneLine(q.project), Options: study.Options{Workers: 1}}
	switch dialect := r.URL.Query().Get("csv_dialect"); dialect {
	case "", "std":
		output.Dialect = results.Standard
	case "br":
		output.Dialect = results.Brazilian
		name = names.BrazilianCSV
	default:
		q.err = i18n.At("csv_dialect", i18n.NotAllowed(dialect, "std | br"))
	}
	if s.refuses(w, r, q.err) {
		return
	}
	if _, err := results.Write(r.Context(), q.grid, output); err != nil {
		sendFailure(w, err)
		return
	}
	nameFile(w, "attachment", name)
	send(w, http.StatusOK, "text/csv", body.Bytes(), nil)
}
