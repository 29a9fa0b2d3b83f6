package page

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// watch records what a page should never cause: a request for anything but itself or its memory, an exception,
// or an error in the browser's log, where a breach of the policy goes.
func watch(ctx context.Context, t *testing.T, own string) (seen func() []string) {
	t.Helper()
	var mutex sync.Mutex
	var all []string
	err := chromedp.Listen(ctx, func(event any) {
		mutex.Lock()
		defer mutex.Unlock()
		switch e := event.(type) {
		case *network.EventRequestWillBeSent:
			asked, _, _ := strings.Cut(e.Request.URL, "?")
			inMemory := strings.HasPrefix(asked, "blob:") || strings.HasPrefix(asked, "data:")
			if !inMemory && asked != own {
				all = append(all, "request for "+asked)
			}
		case *runtime.EventExceptionThrown:
			all = append(all, (&chromedp.ExceptionError{ExceptionDetails: e.ExceptionDetails}).Error())
		case *log.EventEntryAdded:
			if e.Entry.Level == "error" {
				all = append(all, e.Entry.Text)
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	return func() []string {
		mutex.Lock()
		defer mutex.Unlock()
		return slices.Clone(all)
	}
}

// onStaticHost serves the file, and nothing else, under a path of its own.
func onStaticHost(t testing.TB, file []byte) (address string) {
	t.Helper()
	const path = "/office/tools/beam.html"
	host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != path {
			t.Errorf("the host was asked for %s", r.URL)
			return
		}
		_, _ = w.Write(file) // it fails only if the browser has gone
	}))
	t.Cleanup(host.Close)
	return host.URL + path
}

func TestTheFileIsThePage(t *testing.T) {
	t.Parallel()
	places := map[string]func(testing.TB, []byte) string{"on disk": onDisk}
	if effort.Full() { // TestTheFileMayAskNoHost always starts it from one
		places["on a static host"] = onStaticHost
	}
	for name, put := range places {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			address := put(t, oneFile(t))
			ctx := launch(t, "pt-BR")
			seen := watch(ctx, t, address)
			do(ctx, t, chromedp.EmulateViewport(1366, 900))
			useThePage(inChromium(ctx, t), address)
			screenshot(ctx, t, "one-file.png")
			if faults := seen(); len(faults) > 0 {
				t.Errorf("the page caused %q", faults)
			}
		})
	}
}

// tab is what the file's main test needs of a browser. Each function fails the test if it cannot do its work.
type tab struct {
	open   func(address string)
	reload func()
	run    func(script string)
	click  func(selector string)
	retype func(id, text string)
	until  func(expressions ...string)
}

func inChromium(ctx context.Context, t *testing.T) *tab {
	t.Helper()
	return &tab{
		open:   func(address string) { do(ctx, t, chromedp.Navigate(address)) },
		reload: func() { do(ctx, t, chromedp.Reload()) },
		run:    func(script string) { do(ctx, t, chromedp.Evaluate[chromedp.Void](script)) },
		click:  func(selector string) { do(ctx, t, click(selector)) },
		retype: func(id, text string) { do(ctx, t, retype(id, text)) },
		until:  func(expressions ...string) { until(ctx, t, expressions...) },
	}
}

// useThePage needs a browser whose reader speaks Portuguese.
// The heights are those of the built-in grid: 115 cm on 7.8 m, and 95 cm on 5.3 m or 85 cm if it is 50 cm wide.
func useThePage(in *tab, address string) {
	file, _, _ := strings.Cut(address, "?")
	in.open(address)
	in.until(
		started,
		shows("#headline", "40 × 115 cm"),
		`document.documentElement.lang == "pt-BR"`,
		`document.title.includes("115")`,
		`document.styleSheets[0].cssRules.length > 20`,
		`[...document.images].every((image) => image.naturalWidth > 0)`)

	// Typing updates the answer and the address.
	in.retype("span", "5,3")
	in.until(shows("#headline", "40 × 95 cm"), `location.search.includes("span=5%2C3")`)
	in.retype("floors", "many")
	in.until(noHeadline)
	in.retype("floors", "6")
	in.until(answered, shows("#headline", "40 × 95 cm"))

	// A switch keeps the load: 6 floors × 28 m² × 10 kN/m².
	in.click("#by-load")
	in.until(answered, addressIs("lang=pt&load=1680kN&span=5,3"), shows("#headline", "40 × 95 cm"))

	// Going back undoes an alternative, and keeps a name.
	in.click(`.options a[href*="bw=50"]`)
	in.until(shows("#headline", "50 × 85 cm"), `bw.value == "50"`)
	in.retype("project", "Aurora")
	in.run("history.back()")
	in.until(answered, shows("#headline", "40 × 95 cm"), `bw.value == ""`, `location.search.includes("Aurora")`)

	// The beam survives a reload and a change of language.
	in.reload()
	in.until(started, shows("#headline", "40 × 95 cm"))
	in.click(`a[lang="en"]`)
	in.until(
		started,
		shows("#headline", "40 × 95 cm"),
		`document.documentElement.lang == "en"`,
		`project.value == "Aurora"`,
		fmt.Sprintf("location.href.startsWith(%q)", file+"?"))
}

func TestTheFileLeavesNoStaleAnswer(t *testing.T) {
	t.Parallel()
	address := onDisk(t, oneFile(t))
	ctx := launch(t, "en")
	// While window.trouble is set, the worker is sent nothing, and then fails or stays silent.
	const troubled = `
		const post = Worker.prototype.postMessage;
		window.sent = [];
		Worker.prototype.postMessage = function (message) {
			sent.push(message.address);
			if (window.trouble == "fails") return post.call(this, null);
			if (window.trouble != "hangs") post.call(this, message);
		};`
	beforeEachPage(ctx, t, troubled)
	do(ctx, t, chromedp.Navigate(address))
	until(ctx, t, started)

	// Of three requests, the worker is not troubled with the one that was withdrawn while it waited.
	const three = `{
		const second = new AbortController();
		sent.length = 0;
		askWorker("?span=4&floors=1");
		askWorker("?span=5&floors=1", second.signal).catch(() => {});
		askWorker("?span=6&floors=1");
		second.abort();
	}`
	do(ctx, t, chromedp.Evaluate[chromedp.Void](three))
	until(ctx, t, `sent.join() == "?span=4&floors=1,?span=6&floors=1"`)

	do(ctx, t, chromedp.Evaluate[chromedp.Void](`trouble = "fails"`), retype("span", "5"))
	until(ctx, t, shows("#answer", "The calculation stopped"), noHeadline)
	do(ctx, t, chromedp.Evaluate[chromedp.Void](`trouble = ""`), retype("span", "5.3"))
	until(ctx, t, shows("#headline", "40 × 95 cm"))

	// A request that never ends does not hold up the next.
	do(ctx, t, chromedp.Evaluate[chromedp.Void](`trouble = "hangs"`), retype("span", "9"))
	until(ctx, t, `sent.at(-1).includes("span=9")`)
	do(ctx, t, chromedp.Evaluate[chromedp.Void](`trouble = ""`), retype("span", "7.8"))
	until(ctx, t, shows("#headline", "40 × 115 cm"))
}

func beforeEachPage(ctx context.Context, t *testing.T, script string) {
	t.Helper()
	params := cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script}
	if _, err := chromedp.Call(ctx, cdppage.AddScriptToEvaluateOnNewDocument, params); err != nil {
		t.Fatal(err)
	}
}

func TestTheFileSaysWhyThereIsNoAnswer(t *testing.T) {
	t.Parallel()
	file := oneFile(t)
	whole := onDisk(t, file)
	cutShort := onDisk(t, file[:len(file)/2])
	ctx := launch(t, "pt-BR")
	says := func(text string) string { return fmt.Sprintf("document.body.innerText.includes(%q)", text) }

	do(ctx, t, chromedp.Navigate(cutShort))
	until(ctx, t, says("O arquivo pode estar incompleto"), "!"+says("Carregando"))

	do(ctx, t, chromedp.Navigate(whole+"?span=%zz"))
	until(ctx, t, says("O endereço tem um erro"), says("%zz"), "!"+says("incompleto"))

	beforeEachPage(ctx, t, "Worker.prototype.postMessage = () => {}") // so that it goes on loading
	do(ctx, t, chromedp.Navigate(whole))
	until(ctx, t, says("Carregando…"), "!"+says("Loading"))
	screenshot(ctx, t, "one-file-loading.png")
	do(ctx, t, chromedp.Navigate(whole+"?lang=en"))
	until(ctx, t, says("Loading…"), "!"+says("Carregando"))

	beforeEachPage(ctx, t, "delete window.DecompressionStream")
	do(ctx, t, chromedp.Navigate(whole))
	until(ctx, t, says("antigo demais"), "!"+says("Carregando"))

	off := emulation.SetScriptExecutionDisabledParams{Value: true}
	if _, err := chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, off); err != nil {
		t.Fatal(err)
	}
	do(ctx, t, chromedp.Navigate(whole+"?span=5"))
	until(ctx, t, says("está desativado"), says("is turned off"), "!"+says("Carregando"))
}

func TestTheFileMayAskNoHost(t *testing.T) {
	t.Parallel()
	address := onStaticHost(t, oneFile(t)) // which fails the test if it is asked for anything else
	ctx := launch(t, "en")
	do(ctx, t, chromedp.Navigate(address))
	until(ctx, t, started)
	const attempt = `
		window.refused = new Set();
		addEventListener("securitypolicyviolation", (event) => refused.add(event.effectiveDirective));
		fetch("results.csv").catch(() => {});
		new Image().src = "static/icon.svg";`
	do(ctx, t, chromedp.Evaluate[chromedp.Void](attempt))
	until(ctx, t, `refused.has("connect-src")`, `refused.has("img-src")`)
}
