// Package page is the local page, and its JSON route for scripts.
package page

import (
	"embed"
	"net"
	"net/http"
	"net/netip"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

//go:embed page.html form.html answer.html static
var files embed.FS

// maxRequest bounds the header and the body of a request, in bytes.
const maxRequest = 16 << 10

// pagePolicy keeps the page to its own files, and out of other pages' frames.
const pagePolicy = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; " +
	"frame-ancestors 'none'"

// Server serves the page.
type Server struct {
	Version string
	Local   bool       // it listens on loopback only, so any other Host is a rebinding attack
	Lang    *i18n.Lang // if set, it stands in for the browser's language
}

// Direct is all the routes for a lone user, who waits for no turn and has no time limit.
func (s *Server) Direct() http.Handler { return s.guarded(s.routes()) }

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /static/{file}", http.FileServerFS(files))
	mux.HandleFunc("GET /{$}", s.page)
	mux.HandleFunc("GET /sheet.html", s.sheet)
	mux.HandleFunc("GET /results.csv", s.csv)
	mux.HandleFunc("GET /api/size", s.size)
	mux.HandleFunc("POST /api/size", s.size)
	mux.HandleFunc("GET /api/check", s.check)
	mux.HandleFunc("POST /api/check", s.check)
	mux.HandleFunc("GET /", s.notFound)
	return mux
}

func (s *Server) notFound(w http.ResponseWriter, r *http.Request) {
	text := s.language(r).T("There is no such page; start from /", "Esta página não existe; comece por /")
	http.Error(w, text, http.StatusNotFound)
}

// guarded refuses a foreign Host and a bad body, and sets the headers of every answer.
func (s *Server) guarded(next http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if s.Local && !isLoopback(r.Host) {
			text := s.language(r).T("This page answers only to localhost.", "Esta página só responde a localhost.")
			http.Error(w, text, http.StatusForbidden)
			return
		}
		w.Header().Set("Content-Security-Policy", pagePolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		status, err := readBody(w, r)
		if err != nil {
			sendFaults(w, status, s.language(r), err)
			return
		}
		next.ServeHTTP(w, r)
	}
}

func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	if strings.EqualFold(host, "localhost") {
		return true
	}
	address, err := netip.ParseAddr(strings.Trim(host, "[]"))
	return err == nil && address.IsLoopback()
}

// language follows the address, then the command line, then the browser.
func (s *Server) language(r *http.Request) i18n.Lang {
	asked := r.URL.Query().Get("lang")
	if l, known := i18n.Parse(asked); known {
		return l
	}
	if s.Lang != nil {
		return *s.Lang
	}
	const mostRead = 256 // bytes; a long header is slow to parse
	header := r.Header.Get("Accept-Language")
	header = header[:min(len(header), mostRead)]
	tags, _, _ := language.ParseAcceptLanguage(header) // a bad header has no tags
	for _, tag := range tags {
		if l, known := i18n.Parse(tag.String()); known {
			return l
		}
	}
	return i18n.EN
}
