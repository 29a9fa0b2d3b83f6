package page

import (
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// fileVersion is what the file under test calls itself.
const fileVersion = "0.0.0-test"

// started holds once the file has shown its first answer and its scripts have run.
const started = `performance.getEntriesByName("first answer").length`

// buildFile runs scripts/page, once for all the tests.
var buildFile = sync.OnceValues(func() ([]byte, error) {
	// go test knows only what this process opens, and would otherwise reuse a result after the shell has changed.
	for _, source := range []string{"../onefile", "../onefile/shell", "../onefile/worker", "../../../scripts"} {
		if _, err := os.ReadDir(source); err != nil {
			return nil, err
		}
	}
	dir, err := os.MkdirTemp("", "transferbeam")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a folder left behind fails nothing
	output, err := exec.Command("bash", "../../../scripts/page", fileVersion, dir).CombinedOutput()
	if err != nil {
		return nil, fmt.Errorf("scripts/page: %w\n%s", err, output)
	}
	return os.ReadFile(filepath.Join(dir, "transferbeam.html"))
})

// oneFile is the page in one file. It is not built if there is no browser to open it.
func oneFile(t testing.TB) []byte {
	t.Helper()
	chromium(t)
	return built(t)
}

func built(t testing.TB) []byte {
	t.Helper()
	file, err := buildFile()
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// onDisk saves the file under a name that a user might give it.
func onDisk(t testing.TB, file []byte) (address string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "viga de transição.html")
	if err := os.WriteFile(path, file, 0o600); err != nil {
		t.Fatal(err)
	}
	return (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()
}

// BenchmarkOneFile times the file as the browser sees it: from opening it to the first answer, in a new browser,
// and from submitting the form to the new answer being laid out.
func BenchmarkOneFile(b *testing.B) {
	file := oneFile(b)
	address := onDisk(b, file)
	b.Run("first", func(b *testing.B) {
		total := 0.0
		for b.Loop() {
			ctx := launch(b, "en")
			do(ctx, b, chromedp.Navigate(address))
			until(ctx, b, started)
			total += evaluate[float64](ctx, b, `performance.getEntriesByName("first answer")[0].startTime`)
			if err := chromedp.Cancel(ctx); err != nil {
				b.Fatal(err)
			}
		}
		b.ReportMetric(total/float64(b.N), "ms")
		b.ReportMetric(float64(len(file)), "bytes")
	})

	const update = `new Promise((resolve) => {
		const start = performance.now();
		new MutationObserver((_, observer) => {
			observer.disconnect();
			resolve(document.getElementById("headline")?.offsetHeight ? performance.now() - start : "no answer");
		}).observe(document.getElementById("answer"), { childList: true });
		span.value = "%.1f";
		span.form.requestSubmit();
	})`
	for _, beam := range []struct{ name, query string }{
		{name: "simple", query: "floors=6"},
		{name: "headroom", query: "floors=8&floor_height=3.2&min_headroom=2.3"},
		{name: "masonry", query: "floors=6&masonry=true"},
		{name: "continuous", query: "floors=6&left_span=5&right_span=5"},
		{name: "overhang", query: "floors=3&right_overhang=2&position=right_tip"},
		{name: "framed", query: "floors=6&supports=framed"},
		{name: "everything", query: "floors=8&left_span=5&right_span=5&masonry=true&floor_height=3.2&min_headroom=2.3"},
	} {
		b.Run(beam.name, func(b *testing.B) {
			ctx := launch(b, "en")
			do(ctx, b, chromedp.Navigate(address+"?span=7.8&"+beam.query))
			until(ctx, b, started)
			total := 0.0
			for i := 0; b.Loop(); i++ {
				span := 7 + float64(i%10)/10
				total += evaluate[float64](ctx, b, fmt.Sprintf(update, span))
			}
			b.ReportMetric(total/float64(b.N), "ms")
		})
	}
}
