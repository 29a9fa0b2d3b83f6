package page

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// The bounds on the work that one request may ask for.
const (
	maxHeights = 400
	maxLoads   = 10
)

// readBody folds a posted form or JSON object into the query, so that the routes read one thing.
func readBody(w http.ResponseWriter, r *http.Request) (status int, err error) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequest))
	if err != nil {
		return http.StatusRequestEntityTooLarge, i18n.New("the request is over %d bytes; send less", "a requisição passa de %d bytes; envie menos", maxRequest)
	}
	more := string(bytes.TrimSpace(body))
	if strings.HasPrefix(more, "{") || more != "" && strings.Contains(r.Header.Get("Content-Type"), "json") {
		var object map[string]json.RawMessage
		if err := json.Unmarshal(body, &object); err != nil {
			return http.StatusBadRequest, i18n.New(`the body is not a JSON object (%v); send one such as {"span": 7.8, "floors": 6}`,
				`o corpo não é um objeto JSON (%v); envie um como {"span": 7.8, "floors": 6}`, err)
		}
		values := url.Values{}
		for key, raw := range object {
			var text string
			if json.Unmarshal(raw, &text) != nil { // a number or a boolean reads as it is written
				text = string(raw)
			}
			values.Set(key, text)
		}
		more = values.Encode()
	}
	// People type a semicolon, which net/url takes for a mistake.
	r.URL.RawQuery = strings.ReplaceAll(strings.Trim(r.URL.RawQuery+"&"+more, "&"), ";", "%3B")
	if _, err := url.ParseQuery(r.URL.RawQuery); err != nil {
		return http.StatusBadRequest, i18n.New("the address cannot be read (%v); check its %% escapes", "não foi possível ler o endereço (%v); confira os códigos com %%", err)
	}
	return http.StatusOK, nil
}

// request is the beam that a query describes.
type request struct {
	given    url.Values // by parameter name, without the empty ones
	grid     *scenarios.Grid
	scenario *scenarios.Scenario
	err      error
}

// address is a path with the request's parameters, some of them changed.
func (q *request) address(path string, l i18n.Lang, changes map[string]string) string {
	values := maps.Clone(q.given)
	values.Set("lang", l.Code())
	for key, value := range changes {
		values.Set(key, value)
	}
	return path + "?" + values.Encode()
}

// read takes every key for a parameter, but for lang and the route's own.
func read(query url.Values, own ...string) *request {
	q := &request{given: url.Values{}}
	var settings scenarios.Settings
	var errs []error
	for _, key := range slices.Sorted(maps.Keys(query)) {
		if _, known := i18n.Parse(query.Get(key)); key == "lang" && !known {
			errs = append(errs, i18n.At(key, i18n.NotAllowed(query.Get(key), "en | pt")))
		}
		if key == "lang" || slices.Contains(own, key) {
			continue
		}
		p, err := scenarios.Lookup(key)
		switch text := strings.TrimSpace(strings.Join(query[key], "")); {
		case err != nil:
			errs = append(errs, err)
		case text == "":
		case len(query[key]) > 1 || q.given.Has(p.Name()):
			errs = append(errs, i18n.Twice(p.Name()))
		default:
			q.given.Set(p.Name(), text)
			errs = append(errs, settings.SetOne(p.Name(), text))
		}
	}
	if q.err = errors.Join(errs...); q.err == nil {
		q.grid, q.err = settings.Grid()
	}
	if q.err == nil {
		q.scenario, q.err = q.grid.At(0)
	}
	if q.err == nil {
		q.err = bounded(q.scenario)
	}
	return q
}

func bounded(s *scenarios.Scenario) error {
	switch heights := int((s.MaxHeight - s.MinHeight) / s.Step); {
	case s.Height > 0:
		return i18n.New("height: the page finds the height; use `study check` for a given one", "height: a página procura a altura; use `study check` para uma altura dada")
	case heights > maxHeights:
		return i18n.New("step: %v cm makes %d heights and the page tries %d; use a larger step, or the command line",
			"step: %v cm dá %d alturas e a página testa %d; use um passo maior, ou a linha de comando", s.Step, heights, maxHeights)
	case len(s.MoreLoads) > maxLoads:
		return i18n.New("more_loads: the page takes %d loads, not %d; use the command line", "more_loads: a página aceita %d cargas, e não %d; use a linha de comando", maxLoads, len(s.MoreLoads))
	}
	return nil
}

// fault is one error, and the parameter that it is about if it has one.
type fault struct {
	Param   string `json:"param"`
	Message string `json:"message"`
}

func faults(err error, l i18n.Lang) (all []fault) {
	switch e := err.(type) { //nolint:errorlint // it takes apart exactly what errors.Join made
	case nil:
		return nil
	case *scenarios.Error:
		return []fault{{e.Param, l.Error(e.Unwrap())}}
	case i18n.Message:
	case interface{ Unwrap() []error }:
		for _, each := range e.Unwrap() {
			all = append(all, faults(each, l)...)
		}
		return all
	}
	return []fault{{Message: l.Error(err)}}
}
