package page

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// chromium finds the browser, or skips the test. REQUIRE_BROWSER turns a missing one into a failure.
func chromium(t *testing.T) string {
	t.Helper()
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("REQUIRE_BROWSER") != "" {
		t.Fatal("REQUIRE_BROWSER is set and there is no Chromium on the PATH")
	}
	t.Skip("there is no Chromium on the PATH; install it to test the page in a browser")
	return ""
}

// browser opens Chromium on a server of its own.
func browser(t *testing.T, lang string) (ctx context.Context, server *httptest.Server) {
	t.Helper()
	path := chromium(t)
	local := Server{Local: true}
	server = httptest.NewServer(local.Handler())
	t.Cleanup(server.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("accept-lang", lang),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
	)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stop := context.WithTimeout(context.WithoutCancel(t.Context()), 2*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	return ctx, server
}

func do(ctx context.Context, t *testing.T, actions ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(ctx, actions...); err != nil {
		t.Fatal(err)
	}
}

// until waits for all the expressions to hold at once, even across a page load.
func until(ctx context.Context, t *testing.T, expressions ...string) {
	t.Helper()
	all := strings.Join(expressions, " && ")
	deadline := time.Now().Add(30 * time.Second)
	for time.Now().Before(deadline) {
		held, _ := chromedp.Run(ctx, chromedp.Evaluate[bool]("Boolean("+all+")")) // it fails during a load
		if held {
			return
		}
		time.Sleep(20 * time.Millisecond)
	}
	const inView = `location.href + "\n" + document.querySelector("#answer").innerText`
	page, err := chromedp.Run(ctx, chromedp.Evaluate[string](inView))
	t.Fatalf("never true: %s\n%.600s (%v)", all, page, err)
}

const noHeadline = `!document.querySelector("#headline")`

func shows(selector, text string) string {
	return fmt.Sprintf("document.querySelector(%q)?.textContent.includes(%q)", selector, text)
}

func retype(id, text string) chromedp.Action[chromedp.Void] {
	return chromedp.Steps(
		chromedp.Focus(chromedp.CSS("#"+id)),
		chromedp.Evaluate[chromedp.Void]("document.activeElement.select()"),
		chromedp.KeyEvent(text),
	)
}

// The heights are those of the built-in grid: 115 cm on 7.8 m, and 95 cm on 5.3 m or 85 cm if it is 50 cm wide.
func TestAnArchitectUsesThePage(t *testing.T) {
	ctx, server := browser(t, "pt-BR")
	do(ctx, t, chromedp.EmulateViewport(1366, 900), chromedp.Navigate(server.URL))
	until(ctx, t,
		shows("#headline", "40 × 115 cm"),
		shows("#reason", "4 % da norma"),
		`!document.querySelector("#advanced").open`,
		`document.querySelector(".chart").naturalWidth > 0`,
		`document.querySelectorAll(".drawings circle").length > 20`,
		`document.querySelectorAll(".bars li").length == 8`)

	// Typing updates the answer and the address, and keeps the focus.
	do(ctx, t, retype("span", "5,3"))
	until(ctx, t,
		shows("#headline", "40 × 95 cm"),
		`location.search.includes("span=5%2C3")`,
		`document.activeElement.id == "span"`)

	// A mistake shows beside its field, until it is put right.
	do(ctx, t, retype("fck", "15"))
	until(ctx, t, shows("#fck-error", "use 20 a 90 MPa"), noHeadline, `fck.getAttribute("aria-invalid") == "true"`)
	do(ctx, t, retype("fck", "35"+kb.Enter))
	until(ctx, t,
		shows("#headline", "95"),
		`!document.querySelector("#fck-error").textContent`,
		`document.activeElement.matches(".lead")`)

	// Alternatives stack, by keyboard or by mouse, and going back undoes one.
	do(ctx, t, chromedp.Focus(chromedp.CSS(`.options a[href*="bw=50"]`)), chromedp.KeyEvent(kb.Enter))
	until(ctx, t, shows("#headline", "50 × 85 cm"), `bw.value == "50"`)
	do(ctx, t, chromedp.Click(chromedp.CSS(`.options a[href*="supports=framed"]`)))
	until(ctx, t, shows(".warnings", "kNm"), `supports.value == "framed"`, shows(".whole", "envoltória"))
	do(ctx, t, chromedp.Evaluate[chromedp.Void]("history.back()"))
	until(ctx, t, shows("#headline", "50 × 85 cm"), `supports.value == ""`)

	// The beam survives a reload and a change of language.
	do(ctx, t, chromedp.Reload(), chromedp.Click(chromedp.CSS(`nav a[lang="en"]`)))
	until(ctx, t,
		shows("#headline", "50 × 85 cm"),
		shows("#reason", "Any shallower"),
		`sheet.href.includes("bw=50")`,
		`csv.href.includes("bw=50")`)

	// With the program gone, no stale answer stays in view.
	server.Close()
	do(ctx, t, retype("floors", "9"))
	until(ctx, t, shows("#answer", "not answering"), noHeadline)
}

// With SCREENSHOTS set to a folder, this also saves what it sees.
func TestThePageFitsEveryScreen(t *testing.T) {
	const (
		fields   = `[...document.querySelectorAll("input:not([type=hidden]), select")]`
		overflow = `document.documentElement.scrollWidth - innerWidth`
	)
	ctx, server := browser(t, "en")
	beams := map[string]string{
		"en":         "span=7.8&floors=6&floor_height=3.2&lang=en",
		"pt":         "span=7.8&floors=6&floor_height=3.2&lang=pt",
		"continuous": "span=7&floors=4&left_overhang=2&right_span=5&lang=pt",
	}
	for name, query := range beams {
		address := server.URL + "/?" + query
		for _, width := range []int64{1280, 800, 360} {
			do(ctx, t, chromedp.EmulateViewport(width, 800), chromedp.Navigate(address))
			screenshot(ctx, t, fmt.Sprintf("page-%s-%d.png", name, width))

			do(ctx, t, chromedp.Click(chromedp.CSS("summary")))
			excess, err := chromedp.Run(ctx, chromedp.Evaluate[int](overflow))
			if err != nil {
				t.Fatal(err)
			}
			if excess > 0 {
				t.Errorf("%s at %d px is %d px too wide", name, width, excess)
			}
			until(ctx, t, fields+`.every((field) => field.labels.length == 1)`)
		}
	}
}

// screenshot is taken even when it is not saved, since it waits for the page to be drawn.
func screenshot(ctx context.Context, t *testing.T, name string) {
	t.Helper()
	image, err := chromedp.Run(ctx, chromedp.FullScreenshot(100))
	if err != nil {
		t.Fatal(err)
	}
	dir := os.Getenv("SCREENSHOTS")
	if dir == "" {
		return
	}
	if err := os.WriteFile(filepath.Join(dir, name), image, 0o600); err != nil {
		t.Error(err)
	}
}
