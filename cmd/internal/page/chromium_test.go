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

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

func chromium(t testing.TB) string {
	t.Helper()
	return installed(t, "chromium", "chromium-browser", "google-chrome", "chrome")
}

// installed finds a program by any of its names, or skips the test. REQUIRE_BROWSER turns a missing one into a failure.
func installed(t testing.TB, names ...string) string {
	t.Helper()
	effort.Long(t)
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("REQUIRE_BROWSER") != "" {
		t.Fatalf("REQUIRE_BROWSER is set and there is no %s on the PATH", names[0])
	}
	t.Skipf("there is no %s on the PATH; install it to run this test of the page", names[0])
	return ""
}

// browser opens Chromium on a server of its own.
func browser(t *testing.T, lang string) (ctx context.Context, server *httptest.Server) {
	t.Helper()
	local := Server{Local: true}
	server = httptest.NewServer(local.Handler())
	t.Cleanup(server.Close)
	return launch(t, lang), server
}

func timeInBrowser() time.Duration {
	if effort.Full() {
		return 10 * time.Minute
	}
	return 3 * time.Minute
}

// launch opens Chromium on no page, as for a reader of some language.
func launch(t testing.TB, lang string) context.Context {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium(t)),
		chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("accept-lang", lang),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
	)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stop := context.WithTimeout(context.WithoutCancel(t.Context()), timeInBrowser())
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	return ctx
}

func do(ctx context.Context, t testing.TB, actions ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(ctx, actions...); err != nil {
		t.Fatal(err)
	}
}

// until waits for all the expressions to hold at once, even across a page load. It waits for the end of that
// load too: before it, the page's script has not run, and the browser has yet to renumber the nodes.
func until(ctx context.Context, t testing.TB, expressions ...string) {
	t.Helper()
	all := `document.readyState == "complete" && ` + strings.Join(expressions, " && ")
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

// shows takes a no-break space for a space.
func shows(selector, text string) string {
	return fmt.Sprintf(`document.querySelector(%q)?.textContent.replaceAll("\u00a0", " ").includes(%q)`, selector, text)
}

func retype(id, text string) chromedp.Action[chromedp.Void] {
	return chromedp.Steps(
		chromedp.Focus(chromedp.CSS("#"+id)),
		chromedp.Evaluate[chromedp.Void]("document.activeElement.select()"),
		chromedp.KeyEvent(text),
	)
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
