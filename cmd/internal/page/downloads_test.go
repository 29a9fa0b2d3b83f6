package page

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
)

// downloaded is the beam of the page's results.csv, read as a list.
func downloaded(t *testing.T, query url.Values) (s scenarios.Scenario) {
	t.Helper()
	response := httptest.NewRecorder()
	request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/results.csv?"+query.Encode(), nil)
	new(Server).Handler().ServeHTTP(response, request)
	list := scenarios.Settings{Beams: filepath.Join(t.TempDir(), "results.csv")}
	if err := os.WriteFile(list.Beams, response.Body.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	grid, err := list.Grid()
	if err != nil {
		t.Fatalf("%v: %v\n%s", query, err, response.Body)
	}
	defer grid.Close()
	for batch, err := range grid.Batches(0, 1, 1) {
		if err == nil {
			_, err = batch.Scenario(0, &s)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func TestTheCSVHoldsEveryParameter(t *testing.T) {
	for _, d := range scenariotest.Departures(t) {
		p := d.Param
		if isReinforcement(p.Name()) { // the page takes none
			continue
		}
		query := url.Values{}
		for pair := range strings.FieldsSeq(d.Settings) {
			name, value, _ := strings.Cut(pair, "=")
			query.Set(name, value)
		}
		read := downloaded(t, query)
		got := p.Text(p.Of(&read))
		want := p.Text(p.Of(scenariotest.Beam(t, d.Settings)))
		if got != want {
			t.Errorf("%s: %s comes back as %q, want %q", d.Settings, p.Name(), got, want)
		}
	}
}
