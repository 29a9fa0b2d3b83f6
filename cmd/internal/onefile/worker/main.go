//go:build js && wasm

// Command worker is the page's routes as WebAssembly. It gives worker.js one function:
//
//	answer(address, languages) → {status, type, body}
package main

import (
	"bytes"
	"net/http"
	"net/url"
	"runtime/debug"
	"strings"
	"syscall/js"

	"github.com/transferbeam/transferbeam/cmd/internal/page"
)

// version is set by scripts/page.
var version string

// gcPercent trades some memory for fewer collections, which in a browser have no core of their own.
const gcPercent = 400

func main() {
	debug.SetGCPercent(gcPercent)
	server := page.Server{Version: version}
	routes := server.Direct()
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		w := response{header: http.Header{}, status: http.StatusOK}
		routes.ServeHTTP(&w, newRequest(args[0].String(), args[1].String()))
		return w.toJS()
	}))
	select {} // to be called, the program must not end
}

// newRequest takes an address relative to the page, and languages as in Accept-Language.
func newRequest(address, languages string) *http.Request {
	route, query, _ := strings.Cut(address, "?")
	return &http.Request{
		Method: http.MethodGet,
		URL:    &url.URL{Path: "/" + route, RawQuery: query},
		Header: http.Header{"Accept-Language": {languages}},
		Body:   http.NoBody,
	}
}

// response keeps what a route writes. That of httptest would bring a whole server with it.
type response struct {
	bytes.Buffer
	header http.Header
	status int
}

func (w *response) Header() http.Header { return w.header }

func (w *response) WriteHeader(status int) { w.status = status }

func (w *response) toJS() js.Value {
	body := js.Global().Get("Uint8Array").New(w.Len())
	js.CopyBytesToJS(body, w.Bytes())
	return js.ValueOf(map[string]any{"status": w.status, "type": w.header.Get("Content-Type"), "body": body})
}
