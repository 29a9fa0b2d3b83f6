package page

import (
	"bytes"
	"net/http"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// sheetPolicy lets the sheet use its inline style and images, and nothing else.
const sheetPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

// valid reads a request, or answers it with its errors and returns nil.
func (s *Server) valid(w http.ResponseWriter, r *http.Request, own ...string) *request {
	q := read(r.URL.Query(), own...)
	if q.err != nil {
		sendFaults(w, http.StatusBadRequest, s.language(r), q.err)
		return nil
	}
	return q
}

func (s *Server) api(w http.ResponseWriter, r *http.Request) {
	q := s.valid(w, r)
	if q == nil {
		return
	}
	if q.scenario.Height > 0 {
		refusal := i18n.New("height: this route finds the height; use `study check` for a given one",
			"height: esta rota procura a altura; para verificar uma altura, use `study check`")
		sendFaults(w, http.StatusBadRequest, s.language(r), refusal)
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

func (s *Server) sheet(w http.ResponseWriter, r *http.Request) {
	q := s.valid(w, r, projectKey)
	if q == nil {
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
	err = report.Sheet(&body, answer.WithAlternatives(found, s.language(r)), stamp)
	w.Header().Set("Content-Security-Policy", sheetPolicy)
	send(w, http.StatusOK, "text/html", body.Bytes(), err)
}

func (s *Server) csv(w http.ResponseWriter, r *http.Request) {
	var body bytes.Buffer
	output := results.Output{CSV: &body, Options: study.Options{Workers: 1}}
	switch dialect := r.URL.Query().Get("csv_dialect"); dialect {
	case "", "std":
		output.Dialect = results.Standard
	case "br":
		output.Dialect = results.Brazilian
	default:
		refusal := i18n.At("csv_dialect", i18n.NotAllowed(dialect, "std | br"))
		sendFaults(w, http.StatusBadRequest, s.language(r), refusal)
		return
	}
	q := s.valid(w, r, "csv_dialect")
	if q == nil {
		return
	}
	if _, err := results.Write(r.Context(), q.grid, output); err != nil {
		sendFailure(w, err)
		return
	}
	w.Header().Set("Content-Disposition", `attachment; filename="results.csv"`)
	send(w, http.StatusOK, "text/csv", body.Bytes(), nil)
}
