package page

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestASwitchAndBackLoseNothing(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "en")
	open := func(query string) { do(ctx, t, chromedp.Navigate(server.URL+"/?"+query)) }
	choose := func(id string) {
		do(ctx, t, click("#"+id))
		until(ctx, t, answered, checked(id))
	}
	do(ctx, t, chromedp.EmulateViewport(1366, 1000))

	t.Run("floors on a grid", func(t *testing.T) {
		const grid = "column_spacing=6&floors=6&lang=en&span=7.8"
		open(grid)
		choose("by-load")
		until(ctx, t, `byId("load").value == "2613.6"`) // 6 × (1.1 × 6 m)² × 10 kN/m²
		do(ctx, t, chromedp.Reload())
		choose("by-floors")
		until(ctx, t, addressIs(grid), `floors.value == "6"`, `column_spacing.value == "6"`)
	})
	t.Run("a load of no whole floors", func(t *testing.T) {
		open("load=1800kN&span=7.8")
		choose("by-floors")
		until(ctx, t, shows(".lead dl", "1800 kN"), shows("#floors-help", "6.43 floors")) // of 280 kN
		choose("by-load")
		until(ctx, t, addressIs("lang=en&load=1800kN&span=7.8"))
		choose("by-floors")
		do(ctx, t, retype("floors", "7"))
		until(ctx, t, answered, addressIs("floors=7&lang=en&span=7.8"), "!"+has("#load"))
	})
	t.Run("pictures", func(t *testing.T) {
		const typed = "floors=2&lang=en&left_overhang=1.5&position=-1m&right_span=4&span=6&support_width=60"
		open(typed)
		for _, id := range []string{"scheme-framed", "scheme-simple", "scheme-overhang", "scheme-continuous"} {
			choose(id)
		}
		until(ctx, t, addressIs(typed))

		open("floors=2&span=99") // a wrong beam too
		choose("scheme-framed")
		until(ctx, t, addressIs("floors=2&lang=en&span=99&supports=framed"))
	})
	t.Run("the project's name", func(t *testing.T) {
		open("floors=6&span=5.3")
		do(ctx, t, click(`.options a[href*="bw=50"]`))
		until(ctx, t, shows("#headline", "50 × 85 cm"))
		do(ctx, t, retype("project", "Aurora"), back())
		until(ctx, t, answered, shows("#headline", "40 × 95 cm"), `project.value == "Aurora"`)

		open("floors=6&span=7.8")
		do(ctx, t, click(`nav a[lang="pt-BR"]`))
		until(ctx, t, shows("h1", "Altura"))
		do(ctx, t, retype("project", "Brisa"), back())
		until(ctx, t, shows("h1", "depth"), answered, `project.value == "Brisa"`, `sheet.search.includes("Brisa")`)
	})
	// 3.4 − 2.3 m leave 110 cm. Under a taller storey, 8 floors need 135 cm.
	t.Run("the most economical that fits", func(t *testing.T) {
		open("floors=4&span=7.8&floor_height=3.4&min_headroom=2.3")
		const adopt = `[...document.querySelectorAll(".options a")].find((a) => a.textContent.includes("that fits")).click()`
		do(ctx, t, chromedp.Evaluate[chromedp.Void](adopt))
		until(ctx, t, answered, shows("#headline", "40 × 110 cm"), `max_height.value == ""`, `height.value == "110"`)
		do(ctx, t, retype("floor_height", "5"), retype("floors", "8"))
		until(ctx, t, answered, shows("#verdict", "NOT adequate"), `location.search.includes("floors=8")`)
		do(ctx, t, click("#chosen a"))
		until(ctx, t, shows("#headline", "40 × 135 cm"), has(".lead.good"))
	})
}

func TestHastyClicks(t *testing.T) {
	t.Parallel()
	var calculating sync.Mutex // held to make the page slow
	handler := (&Server{Local: true}).Handler()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/" {
			calculating.Lock()
			defer calculating.Unlock()
		}
		handler.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	ctx := launch(t, "en")
	folder := t.TempDir()
	do(ctx, t, chromedp.EmulateViewport(1366, 1000), chromedp.Navigate(server.URL+"/?span=5.3&floors=6"))
	saveDownloads(ctx, t, folder)

	// The second click of a double click comes after the answer to the first.
	do(ctx, t, click(`.options a[href*="bw=50"]`))
	until(ctx, t, answered, shows("#headline", "50 × 85 cm"))
	const again = `document.querySelector('.options a[href*="bw=60"]')
		.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, detail: 2 }))`
	do(ctx, t, chromedp.Evaluate[chromedp.Void](again))
	until(ctx, t, answered, addressIs("bw=50&floors=6&lang=en&span=5.3"))

	// A download waits for the answer, and an offer for the beam before is not taken.
	calculating.Lock()
	do(ctx, t, retype("bw", kb.Backspace), retype("span", "7.8"), click(`.options a[href*="bw=60"]`), click("#json"))
	calculating.Unlock()
	if saved := awaitFile(t, filepath.Join(folder, "results.json")); !strings.Contains(saved, `"h_cm": 115,`) {
		t.Errorf("the download is of another beam: %.300s", saved)
	}
	until(ctx, t, answered, addressIs("floors=6&lang=en&span=7.8"))
}

func TestAPhoneCanTapAndRead(t *testing.T) {
	t.Parallel()
	const (
		fingerSized = `[...document.querySelectorAll(".depths a")].map((a) => a.getBoundingClientRect())
			.every((box) => box.width >= 44 && box.height >= 44)`
		// The least size of a drawing's letters on the screen, in pixels.
		legible = `Math.min(...[...document.querySelectorAll(".drawing text")]
			.map((text) => [parseFloat(getComputedStyle(text).fontSize), text.getScreenCTM()])
			.map(([size, scale]) => size * Math.hypot(scale.a, scale.b))) >= 9`
		narrow = `document.documentElement.scrollWidth <= innerWidth`
		// Of the text that is broken into lines.
		unitsKept = `![...document.querySelectorAll("p, dd, li")]
			.some((e) => /\d (cm|m|kN|%)(?!\w)|R\$ /.test(e.textContent))`
	)
	ctx, server := browser(t, "pt-BR")
	do(ctx, t, chromedp.EmulateViewport(390, 844), chromedp.Navigate(server.URL))
	until(ctx, t, has(".depths a"), fingerSized, unitsKept)
	do(ctx, t, click(`.depths a[href*="&height=130"]`))
	until(ctx, t, shows("#glance", "40 × 130 cm"), shows(".depths [aria-current]", "130"))

	for _, beam := range []string{"span=7&floors=4&right_span=5", "span=3&floors=10"} {
		do(ctx, t, chromedp.Navigate(server.URL+"/sheet.html?"+beam))
		until(ctx, t, legible, narrow, unitsKept, `document.querySelector(".slide").checkVisibility()`)
	}
}
