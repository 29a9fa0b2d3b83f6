// Package page is the local page, and its JSON route for scripts.
package page

import (
	"context"
	"embed"
	"errors"
	"net"
	"net/http"
	"net/netip"
	"runtime"
	"strings"
	"time"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

//go:embed page.html static
var files embed.FS

// The bounds of one request.
const (
	maxRequest = 16 << 10 // bytes, of the header and of the body
	patience   = 10 * time.Second
)

// Server serves the page.
type Server struct {
	Version string
	Local   bool       // it listens on loopback only, so any other Host is a rebinding attack
	Lang    *i18n.Lang // if set, it stands in for the browser's language
}

// Serve runs until the context ends, then lets the requests under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler: s.Handler(), MaxHeaderBytes: maxRequest,
		ReadHeaderTimeout: patience / 2, ReadTimeout: patience, WriteTimeout: 2 * patience, IdleTimeout: time.Minute,
	}
	ended := make(chan error, 1)
	go func() { ended <- server.Serve(listener) }()
	select {
	case err := <-ended:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*time.Second)
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close() // a browser may hold a connection that it never uses
}

// Handler is all the routes, behind the guards.
func (s *Server) Handler() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /static/{file}", http.FileServerFS(files))
	mux.HandleFunc("GET /{$}", s.page)
	mux.HandleFunc("GET /sheet.html", s.sheet)
	mux.HandleFunc("GET /results.csv", s.csv)
	mux.HandleFunc("GET /api/size", s.api)
	mux.HandleFunc("POST /api/size", s.api)
	mux.HandleFunc("GET /", func(w http.ResponseWriter, r *http.Request) {
		http.Error(w, s.language(r).T("There is no such page; start from /", "Esta página não existe; comece por /"), http.StatusNotFound)
	})
	working := make(chan struct{}, 2*runtime.GOMAXPROCS(0))
	return http.TimeoutHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.Local && !isLoopback(r.Host) {
			http.Error(w, s.language(r).T("This page answers only to localhost.", "Esta página só responde a localhost."), http.StatusForbidden)
			return
		}
		w.Header().Set("Content-Security-Policy", "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		// A slow sender must not hold a turn, so the body is read first.
		if status, err := readBody(w, r); err != nil {
			writeErrors(w, status, s.language(r), err)
			return
		}
		select {
		case working <- struct{}{}:
			defer func() { <-working }()
			mux.ServeHTTP(w, r)
		case <-r.Context().Done():
		}
	}), patience, "503")
}

func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	address, err := netip.ParseAddr(strings.Trim(host, "[]"))
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}

// language follows the address, then the command line, then the browser.
func (s *Server) language(r *http.Request) i18n.Lang {
	if l, known := i18n.Parse(r.URL.Query().Get("lang")); known {
		return l
	}
	if s.Lang != nil {
		return *s.Lang
	}
	header := r.Header.Get("Accept-Language")
	tags, _, _ := language.ParseAcceptLanguage(header[:min(len(header), 256)]) // a bad header has no tags
	for _, tag := range tags {
		if l, known := i18n.Parse(tag.String()); known {
			return l
		}
	}
	return i18n.EN
}
