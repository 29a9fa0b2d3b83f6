package page

import (
	"encoding/json"
	"net/http"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// send writes a whole body, or the error that kept it from being made.
func send(w http.ResponseWriter, status int, contentType string, body []byte, err error) {
	if err != nil {
		sendFailure(w, err)
		return
	}
	w.Header().Set("Content-Type", contentType+"; charset=utf-8")
	w.WriteHeader(status)
	_, _ = w.Write(body) // it fails only if the client has gone
}

// sendFailure answers with an error that is not the request's fault.
func sendFailure(w http.ResponseWriter, err error) {
	http.Error(w, err.Error(), http.StatusInternalServerError)
}

// sendFaults answers with what is wrong in a request, as JSON.
func sendFaults(w http.ResponseWriter, status int, l i18n.Lang, wrong error) {
	type refusal struct {
		Error  string  `json:"error"`
		Errors []fault `json:"errors"`
	}
	body, err := json.Marshal(refusal{Error: l.Error(wrong), Errors: faults(wrong, l)})
	send(w, status, "application/json", append(body, '\n'), err)
}

// fault is one error, and the parameter that it is about if it has one.
type fault struct {
	Param   string `json:"param"`
	Message string `json:"message"`
}

// faults lists the errors that were joined into one.
func faults(err error, l i18n.Lang) []fault {
	switch e := err.(type) { //nolint:errorlint // it takes apart exactly what errors.Join made
	case nil:
		return nil
	case *scenarios.Error:
		return []fault{{Param: e.Param, Message: l.Error(e.Unwrap())}}
	case i18n.Message: // it unwraps like a join, but to its arguments
		return []fault{{Message: l.Error(err)}}
	case interface{ Unwrap() []error }:
		var all []fault
		for _, each := range e.Unwrap() {
			all = append(all, faults(each, l)...)
		}
		return all
	default:
		return []fault{{Message: l.Error(err)}}
	}
}
