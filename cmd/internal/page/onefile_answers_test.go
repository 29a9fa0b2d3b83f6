package page

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// evaluate gives the value of an expression, or of the promise that it makes.
func evaluate[T any](ctx context.Context, t testing.TB, expression string) T {
	t.Helper()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// served is what study serve answers to an address relative to the page.
func served(address string) (status int, body string) {
	server := Server{Version: fileVersion}
	w := httptest.NewRecorder()
	server.Direct().ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/"+address, http.NoBody))
	return w.Code, w.Body.String()
}

// same fails the test at the first line in which the file's text and the program's differ.
func same(t *testing.T, what, got, want string) {
	t.Helper()
	gotLines := strings.Split(got, "\n")
	wantLines := strings.Split(want, "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Errorf("%s, line %d:\nthe file has    %.600s\nthe program has %.600s", what, i+1, gotLines[i], wantLines[i])
			return
		}
	}
	if len(gotLines) != len(wantLines) {
		t.Errorf("%s has %d lines in the file and %d in the program", what, len(gotLines), len(wantLines))
	}
}

func TestTheFileAnswersAsTheProgramDoes(t *testing.T) {
	t.Parallel()
	address := onDisk(t, oneFile(t))
	ctx := launch(t, "en")
	do(ctx, t, chromedp.Navigate(address))
	until(ctx, t, started)

	beams := []string{
		"span=7.8&floors=8&lang=pt",
		"span=7.8&floors=8&floor_height=3.2&min_headroom=2.3",
		"span=7.8&floors=8&max_height=90",
		"span=7.8&floors=6&masonry=true",
		"span=7.8&floors=6&objective=cost",
		"span=7.8&floors=6&rules=published",
		"span=7.8&floors=6&supports=framed",
		"span=7.8&floors=6&supports=fixed&fck=70",
		"span=7&floors=4&left_overhang=2&right_span=5",
		"span=6&floors=5&left_span=5&right_span=4&masonry=true",
		"span=3&floors=10",
		"span=10&load=9000tf",
	}
	for i := range effort.Of(12) {
		beams = append(beams, fmt.Sprintf("span=%.2f&floors=%d&bw=%d&fck=%d", 4+0.55*float64(i), 1+i*5%11, 30+i%4*10, 25+i*5))
	}
	for _, beam := range beams {
		for _, route := range []string{"api/size?", "results.csv?"} {
			compare(ctx, t, route+beam, http.StatusOK)
		}
	}
	compare(ctx, t, "api/check?span=7.8&floors=6&height=130&fbclid=x", http.StatusOK)
	compare(ctx, t, "api/size?span=99&floors=6&lang=pt", http.StatusBadRequest)
	compare(ctx, t, "api/size?span=%zz", http.StatusBadRequest)
}

// compare asks the file and the program for one address.
func compare(ctx context.Context, t *testing.T, address string, status int) {
	t.Helper()
	programStatus, want := served(address)
	if programStatus != status {
		t.Fatalf("%s gives status %d: %s", address, programStatus, want)
	}
	const ask = `askWorker(%q).then(async (response) => response.status + "\n" + await response.text())`
	got := evaluate[string](ctx, t, fmt.Sprintf(ask, address))
	same(t, address, got, fmt.Sprintf("%d\n%s", status, want))
}

func TestTheFileMakesEveryDownload(t *testing.T) {
	t.Parallel()
	const (
		beam  = "span=7.8&floors=8&lang=pt"
		named = beam + "&project=Aurora"
	)
	address := onDisk(t, oneFile(t))
	folder := t.TempDir()
	ctx := launch(t, "en")
	do(ctx, t, chromedp.Navigate(address+"?"+named))
	until(ctx, t, started, `floors.value == "8"`, `document.documentElement.lang == "pt-BR"`)
	saveDownloads(ctx, t, folder)
	download := func(link, name string) string {
		do(ctx, t, chromedp.Evaluate[chromedp.Void](fmt.Sprintf("document.querySelector(%q).click()", link)))
		return awaitFile(t, filepath.Join(folder, name))
	}

	for _, c := range []struct{ link, name, route string }{
		{link: "#sheet", name: "Aurora - Viga de transição.html", route: "sheet.html?" + named},
		{link: "#csv", name: "Aurora - resultados.csv", route: "results.csv?" + named},
		{link: "#csv-br", name: "Aurora - resultados-br.csv", route: "results.csv?csv_dialect=br&" + named},
		{link: "#json", name: "Aurora - resultados.json", route: "api/size?" + beam},
	} {
		_, want := served(c.route)
		same(t, c.name, download(c.link, c.name), want)
	}

	// One that is asked for during a calculation waits for it.
	const editAndAsk = `floors.value = "6"; floors.dispatchEvent(new Event("input", { bubbles: true }));
		project.value = "Brisa"; project.dispatchEvent(new Event("input", { bubbles: true })); csv.click()`
	do(ctx, t, chromedp.Evaluate[chromedp.Void](editAndAsk))
	_, want := served("results.csv?span=7.8&floors=6&project=Brisa")
	same(t, "the CSV that waited", awaitFile(t, filepath.Join(folder, "Brisa - resultados.csv")), want)

	notices := download("#notices", "THIRD-PARTY-NOTICES.txt")
	for _, want := range []string{"The Go Authors", "golang.org/x/text", "gocsv"} {
		if !strings.Contains(notices, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
}

func saveDownloads(ctx context.Context, t *testing.T, folder string) {
	t.Helper()
	allow := cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder}
	if _, err := chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, allow); err != nil {
		t.Fatal(err)
	}
}

// awaitFile reads a download, which has its name only once it is whole.
func awaitFile(t *testing.T, path string) string {
	t.Helper()
	deadline := time.Now().Add(30 * time.Second)
	for time.Now().Before(deadline) {
		if data, _ := os.ReadFile(path); len(data) > 0 {
			return string(data)
		}
		time.Sleep(20 * time.Millisecond)
	}
	there, _ := filepath.Glob(filepath.Join(filepath.Dir(path), "*"))
	t.Fatalf("%s was not downloaded; there are %q", path, there)
	return ""
}
