package page

import (
	"bytes"
	"encoding/json"
	"net/http"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// send writes a whole body, or the error that kept it from being made.
func send(w http.ResponseWriter, status int, contentType string, body []byte, err error) {
	if err != nil {
		w.Header().Del("Content-Disposition")
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", contentType+"; charset=utf-8")
	w.WriteHeader(status)
	_, _ = w.Write(body) // the client has gone
}

func writeErrors(w http.ResponseWriter, status int, l i18n.Lang, err error) {
	body, err := json.Marshal(struct {
		Error  string  `json:"error"`
		Errors []fault `json:"errors"`
	}{l.Error(err), faults(err, l)})
	send(w, status, "application/json", append(body, '\n'), err)
}

// valid reads a request, or answers it with its errors and returns nil.
func (s *Server) valid(w http.ResponseWriter, r *http.Request, own ...string) *request {
	q := read(r.URL.Query(), own...)
	if q.err != nil {
		writeErrors(w, http.StatusBadRequest, s.language(r), q.err)
		return nil
	}
	return q
}

func (s *Server) api(w http.ResponseWriter, r *http.Request) {
	if q := s.valid(w, r); q != nil {
		var body []byte
		found, err := advice.For(q.scenario)
		if err == nil {
			body, err = found.JSON()
		}
		send(w, http.StatusOK, "application/json", body, err)
	}
}

func (s *Server) sheet(w http.ResponseWriter, r *http.Request) {
	if q := s.valid(w, r); q != nil {
		var body bytes.Buffer
		result, err := study.Size(q.scenario)
		if err == nil {
			err = report.Sheet(&body, answer.New(&result, s.language(r)), s.Version)
		}
		w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; img-src data:")
		send(w, http.StatusOK, "text/html", body.Bytes(), err)
	}
}

func (s *Server) csv(w http.ResponseWriter, r *http.Request) {
	var body bytes.Buffer
	output := results.Output{CSV: &body, Options: study.Options{Workers: 1}}
	switch dialect := r.URL.Query().Get("csv_dialect"); dialect {
	case "br":
		output.Dialect = results.Brazilian
	case "", "std":
	default:
		writeErrors(w, http.StatusBadRequest, s.language(r), i18n.At("csv_dialect", i18n.NotAllowed(dialect, "std | br")))
		return
	}
	if q := s.valid(w, r, "csv_dialect"); q != nil {
		_, err := results.Write(r.Context(), q.grid, output)
		w.Header().Set("Content-Disposition", `attachment; filename="results.csv"`)
		send(w, http.StatusOK, "text/csv", body.Bytes(), err)
	}
}
