package page

import (
	"testing"

	"github.com/chromedp/chromedp"
)

// These tests give Chromium the limits of WebKit, the engine of Safari.

// unreadableBlobs makes every Blob fail to be read in a worker, as WebKit does for a page on disk.
const unreadableBlobs = `
	const inWorker = "Blob = function () { throw new DOMException('', 'NotReadableError'); };";
	window.Blob = class extends Blob {
		constructor(parts, options) {
			const isWorker = options?.type == "text/javascript" && parts[0].includes("onmessage");
			window.limited ||= isWorker;
			super(isWorker ? [inWorker, ...parts] : parts, options);
		}
	};`

func TestTheFileStartsWhereAWorkerCannotReadABlob(t *testing.T) {
	t.Parallel()
	address := onDisk(t, oneFile(t))
	ctx := launch(t, "en")
	beforeEachPage(ctx, t, unreadableBlobs)
	do(ctx, t, chromedp.Navigate(address+"?span=7.8&floors=6"))
	until(ctx, t, "window.limited", started, shows("#headline", "40 × 115 cm"))
}

// limitedHistory throws once the address has changed 100 times. Setting changes to 0 stands for the 30 s that end that.
const limitedHistory = `
	window.changes = 0;
	window.refusals = 0;
	for (const name of ["pushState", "replaceState"]) {
		const change = History.prototype[name];
		History.prototype[name] = function (...args) {
			if (changes >= 100) {
				refusals++;
				throw new DOMException("more than 100 times per 30 seconds", "SecurityError");
			}
			changes++;
			change.apply(this, args);
		};
	}`

func TestTheAddressEndsRightWhereItsChangesAreLimited(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "en")
	beforeEachPage(ctx, t, limitedHistory)
	run := func(script string) { do(ctx, t, chromedp.Evaluate[chromedp.Void](script)) }
	do(ctx, t, chromedp.Navigate(server.URL+"/?span=7.8&floors=6"))
	until(ctx, t, shows("#headline", "40 × 115 cm"))

	// Typing a long name stays under the limit.
	run(`for (let i = 1; i <= 150; i++) {
		byId("project").value = "Tower" + i;
		byId("project").dispatchEvent(new Event("input", { bubbles: true }));
	}`)
	until(ctx, t, `location.search.includes("project=Tower150")`, "refusals == 0", answered)

	// At the limit the answers still come. The heights are those of the built-in grid.
	run("changes = 100")
	do(ctx, t, retype("span", "5.3"))
	until(ctx, t, shows("#headline", "40 × 95 cm"), answered)
	run(`document.querySelector('#answer a[href^="?"][href*="bw=50"]').click()`)
	until(ctx, t, shows("#headline", "50 × 85 cm"), "refusals > 0", `location.search.includes("span=7.8")`)

	// Past it, the address catches up, and so does the way back.
	run("changes = 0")
	until(ctx, t, `location.search.includes("span=5.3")`, `location.search.includes("bw=50")`)
	run("history.back()")
	until(ctx, t, shows("#headline", "40 × 95 cm"), `location.search.includes("span=5.3")`)
}
