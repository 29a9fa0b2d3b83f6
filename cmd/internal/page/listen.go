//go:build !js

package page

import (
	"context"
	"errors"
	"net"
	"net/http"
	"runtime"
	"time"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// patience bounds the time of one request.
const patience = 10 * time.Second

// Serve runs until the context ends, then lets the requests under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:           s.Handler(),
		MaxHeaderBytes:    maxRequest,
		ReadHeaderTimeout: patience / 2,
		ReadTimeout:       patience,
		WriteTimeout:      2 * patience,
		IdleTimeout:       time.Minute,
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
	// The guards read the body before a turn is taken, so that a slow sender holds none.
	inTurns := takingTurns(s.routes(), 2*runtime.GOMAXPROCS(0))
	return s.guarded(s.within(patience, inTurns))
}

// within gives up on a request after some time, and says why: the page with its inputs, and any other route as JSON.
func (s *Server) within(limit time.Duration, next http.Handler) http.HandlerFunc {
	timed := http.TimeoutHandler(next, limit, "")
	reason := i18n.New(
		"The calculation took over %v s, and was given up. Try again, or with a larger step or fewer loads. "+
			"`study size` has no time limit.",
		"O cálculo passou de %v s e foi abandonado. Tente de novo, ou com um passo maior ou menos cargas. "+
			"`study size` não tem limite de tempo.",
		limit.Seconds())
	return func(w http.ResponseWriter, r *http.Request) {
		watched := &lateWriter{ResponseWriter: w}
		timed.ServeHTTP(watched, r)
		switch {
		case !watched.late:
		case r.URL.Path == "/":
			s.unanswered(w, r, reason)
		default:
			sendFaults(w, http.StatusServiceUnavailable, s.language(r), reason)
		}
	}
}

// unanswered gives the page with its inputs, and a reason in place of its answer.
func (s *Server) unanswered(w http.ResponseWriter, r *http.Request, reason i18n.Message) {
	l := s.language(r)
	p := s.newPage(submitted(r, l), l)
	p.Glance = l.T("The calculation took too long.", "O cálculo demorou demais.")
	p.Unanswered = reason.In(l)
	p.send(w, http.StatusServiceUnavailable)
}

// lateWriter holds back the bare 503 of a request whose time is up.
type lateWriter struct {
	http.ResponseWriter
	late bool
}

func (w *lateWriter) WriteHeader(status int) {
	w.late = status == http.StatusServiceUnavailable
	if !w.late {
		w.ResponseWriter.WriteHeader(status)
	}
}

func (w *lateWriter) Write(body []byte) (int, error) {
	if w.late {
		return len(body), nil
	}
	return w.ResponseWriter.Write(body)
}

// takingTurns serves only so many requests at once. The others wait, until their time is up.
func takingTurns(next http.Handler, atOnce int) http.HandlerFunc {
	working := make(chan struct{}, atOnce)
	return func(w http.ResponseWriter, r *http.Request) {
		select {
		case working <- struct{}{}:
			defer func() { <-working }()
			next.ServeHTTP(w, r)
		case <-r.Context().Done():
			w.WriteHeader(http.StatusServiceUnavailable)
		}
	}
}
