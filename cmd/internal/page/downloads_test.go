package page

import (
	"mime"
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

func TestTheDownloadsBearTheProjectsName(t *testing.T) {
	cases := []struct{ route, project, want string }{
		{route: "results.csv?", want: "results.csv"},
		{route: "results.csv?lang=pt&csv_dialect=br&", want: "resultados-br.csv"},
		{route: "results.csv?", project: "Aurora", want: "Aurora - results.csv"},
		{route: "sheet.html?lang=pt&", project: "Edifício Ipê", want: "Edifício Ipê - Viga de transição.html"},
		{route: "results.csv?", project: "../Torre \"A\"/V1:\r\n2", want: "Torre A V1 2 - results.csv"},
		{route: "results.csv?", project: "???", want: "results.csv"},
		{route: "results.csv?", project: strings.Repeat("é", 120), want: strings.Repeat("é", 50) + " - results.csv"},
	}
	for _, c := range cases {
		target := "/" + c.route + example + "&project=" + url.QueryEscape(c.project)
		response := httptest.NewRecorder()
		new(Server).Handler().ServeHTTP(response, httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil))
		_, named, err := mime.ParseMediaType(response.Header().Get("Content-Disposition"))
		if err != nil || named["filename"] != c.want {
			t.Errorf("%s is saved as %q, want %q (%v)", target, named["filename"], c.want, err)
		}
	}

	const csv = "/results.csv?" + example + "&project="
	try(t, []exchange{
		{name: "in the CSV", target: csv + "Aurora,+V1", want: "\n1,\"Aurora, V1\",nbr"},
		{name: "never as a formula", target: csv + "%3D1%2B1", want: "\n1,'=1+1,nbr"},
		{name: "on the page", target: "/?lang=pt&project=Aurora&" + example, want: `download="Aurora - resultados.json"`},
	})
}

// The page in one file greets any browser since Firefox 113, which has no :has().
func TestThePageAsksNothingOfANewerBrowser(t *testing.T) {
	static, err := files.ReadDir("static")
	if err != nil || len(static) == 0 {
		t.Fatalf("there are no files to read (%v)", err)
	}
	for _, file := range static {
		text, err := files.ReadFile("static/" + file.Name())
		if err != nil || strings.Contains(string(text), ":has(") {
			t.Errorf("%s uses :has() (%v)", file.Name(), err)
		}
	}
}
