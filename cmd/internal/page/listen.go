//go:build !js

package page

import (
	"context"
	"errors"
	"net"
	"net/http"
	"runtime"
	"time"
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
	return http.TimeoutHandler(s.guarded(inTurns), patience, "503")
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
		}
	}
}
