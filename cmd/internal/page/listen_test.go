package page

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// outOfTime is a server on which no request ever gets its turn.
func outOfTime() http.Handler {
	var s Server
	return s.guarded(s.within(time.Millisecond, takingTurns(s.routes(), 0)))
}

func TestARequestThatRunsOutOfTimeSaysSo(t *testing.T) {
	wants := map[string][]string{
		"/?span=6.5&floors=3&project=Aurora": {`value="6.5"`, `value="3"`, `value="Aurora"`, "took over 0.001 s"},
		"/?span=6.5&floors=3&lang=pt":        {"demorou demais", "passou de 0,001 s"},
		"/api/size?span=6.5&floors=3":        {`{"error":"The calculation took over`},
	}
	for target, want := range wants {
		response := httptest.NewRecorder()
		outOfTime().ServeHTTP(response, httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil))
		if response.Code != http.StatusServiceUnavailable || response.Header().Get("Content-Security-Policy") == "" {
			t.Errorf("%s: status %d, with headers %v", target, response.Code, response.Header())
		}
		for _, text := range want {
			if !strings.Contains(response.Body.String(), text) {
				t.Errorf("%s lacks %q", target, text)
			}
		}
	}
}

func TestThePageOutlastsARequestThatRunsOutOfTime(t *testing.T) {
	t.Parallel()
	quick := new(Server).Handler()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Query().Get("span") == "9" {
			outOfTime().ServeHTTP(w, r)
			return
		}
		quick.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	ctx := launch(t, "en")
	do(ctx, t, chromedp.Navigate(server.URL), retype("span", "9"))
	until(ctx, t, shows("#unanswered", "took over"), noHeadline, addressIs("floors=6&lang=en&span=9"))
	do(ctx, t, chromedp.Reload())
	until(ctx, t, shows("#unanswered", "took over"), `span.value == "9"`)
	do(ctx, t, retype("span", "5.3"))
	until(ctx, t, shows("#headline", "40 × 95 cm"))
}
