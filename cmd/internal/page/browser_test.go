package page

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// The heights are those of the built-in grid: 115 cm on 7.8 m, and 95 cm on 5.3 m or 85 cm if it is 50 cm wide.
func TestAnArchitectUsesThePage(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "pt-BR")
	do(ctx, t, chromedp.EmulateViewport(1366, 900), chromedp.Navigate(server.URL))
	until(ctx, t,
		shows("#headline", "40 × 115 cm"),
		shows("#reason", "4 % da norma"),
		`!document.querySelector("#advanced").open`,
		`document.querySelectorAll("#floors-chart .line").length == 3`,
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
	until(ctx, t, shows(".warnings", "kN·m"), checked("scheme-framed"), shows(".whole", "envoltória"))
	do(ctx, t, back())
	until(ctx, t, shows("#headline", "50 × 85 cm"), checked("scheme-simple"))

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

func checked(id string) string { return fmt.Sprintf("document.getElementById(%q).checked", id) }

func has(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

// addressIs holds if the address has just these keys and values, in the order of their names.
func addressIs(query string) string {
	return fmt.Sprintf("decodeURIComponent(location.search) == %q", "?"+query)
}

func onScreen(selector string) string {
	const within = "(box => box && box.height > 0 && box.top >= 0 && box.bottom <= innerHeight)"
	return fmt.Sprintf("%s(%s?.getBoundingClientRect())", within, has(selector))
}

// answered holds while the page in view is that of the address.
const answered = `document.querySelector("#answer:not([aria-busy=true])")`

func back() chromedp.Action[chromedp.Void] { return chromedp.Evaluate[chromedp.Void]("history.back()") }

func click(selector string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(chromedp.CSS(selector))
}

// A garage under 8 floors has 3.2 − 2.3 = 0.9 m for a beam that is 135 cm deep; `study solve bw` finds 85 × 90.
func TestABeamThatDoesNotFit(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "pt-BR")
	do(ctx, t, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(server.URL))
	do(ctx, t, retype("floors", "8"), retype("floor_height", "3,2"), retype("min_headroom", "2,3"))
	until(ctx, t,
		shows("#headline", "40 × 135 cm"),
		has(".lead.bad > #fit:first-child"),
		shows("#remedies", "85 × 90 cm"),
		shows("#costs .legend", "disponível: 90 cm"),
		onScreen("#fit"), onScreen("#storey svg"), onScreen("#remedies a"),
		addressIs("floor_height=3,2&floors=8&lang=pt&min_headroom=2,3&span=7,8"))

	do(ctx, t, click(`#remedies a[href*="bw=85"]`))
	until(ctx, t, shows("#headline", "85 × 90 cm"), `bw.value == "85"`, "!"+has(".lead.bad"), "!"+has("#remedies"))

	// The same limit, as a greatest height.
	do(ctx, t, chromedp.Navigate(server.URL+"/?span=7,8&floors=8&max_height=90"))
	until(ctx, t,
		has(".lead.bad"),
		onScreen("#storey svg"),
		`max_height.checkVisibility()`,
		"!"+shows("#remedies", "sem solução"),
		"!"+has("#remedies a:not([href])"))
	do(ctx, t, click(`#remedies a[href*="bw=85"]`))
	until(ctx, t, shows("#headline", "85 × 90 cm"), `max_height.value == "90"`)
}

func TestTheSwitchesOfTheForm(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "pt-BR")
	do(ctx, t, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(server.URL), retype("position", "2,5"))
	until(ctx, t, addressIs("floors=6&lang=pt&position=2,5m&span=7,8"), `position.value == "2,5"`)

	do(ctx, t, click("#scheme-overhang"))
	until(ctx, t, has("#span-fields #left_overhang"), `left_overhang.value == "2"`, has(".whole"))
	do(ctx, t, click("#position-help a"))
	until(ctx, t, shows(".lead dl", "na ponta esquerda"), `position.value == "ponta esquerda"`)

	// An emptied field stays, to be typed again.
	do(ctx, t, retype("left_overhang", kb.Backspace))
	until(ctx, t, noHeadline, checked("scheme-overhang"), `document.activeElement.id == "left_overhang"`)
	do(ctx, t, chromedp.KeyEvent("1"))
	until(ctx, t, shows("#storey", "1,00 m"))

	// The overhang is set aside, and with it the place of the column that stood there.
	const kept = "aside.left_overhang=1&aside.position=left_tip&"
	do(ctx, t, click("#scheme-continuous"))
	until(ctx, t,
		addressIs(kept+"floors=6&lang=pt&left_span=5&right_span=5&span=7,8"),
		has("#advanced #left_overhang"),
		shows("#aside", "Balanço à esquerda: 1 m"))
	do(ctx, t, click("#scheme-framed"))
	until(ctx, t,
		addressIs(kept+"floors=6&lang=pt&left_span=5&right_span=5&span=7,8&supports=framed"),
		has("#span-fields #support_width"))
	do(ctx, t, click("#scheme-simple"))
	until(ctx, t, addressIs(kept+"floors=6&lang=pt&span=7,8"))
	do(ctx, t, click(`[name="aside.position"]`))
	until(ctx, t, "!"+has(`[name="aside.position"]`))
	do(ctx, t, click(`[name="aside.left_overhang"]`))
	until(ctx, t, addressIs("floors=6&lang=pt&span=7,8"), shows("#headline", "40 × 115 cm"))

	// 6 floors × 28 m² × 10 kN/m² are 1680 kN, and 224 tf are 8 floors.
	do(ctx, t, click("#by-load"))
	until(ctx, t, addressIs("lang=pt&load=1680kN&span=7,8"), "!"+has("#floors"))
	do(ctx, t, retype("load", "224"+kb.Tab+"t"))
	until(ctx, t, addressIs("lang=pt&load=224tf&span=7,8"), shows("#headline", "40 × 135 cm"))
	do(ctx, t, click("#by-floors"))
	until(ctx, t, addressIs("floors=8&lang=pt&span=7,8"), `floors.value == "8"`)
}

func TestChoosingADepth(t *testing.T) {
	t.Parallel()
	const start = "floors=6&lang=en&max_height=200&span=7.8"
	ctx, server := browser(t, "en")
	do(ctx, t, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(server.URL+"/?"+start))
	do(ctx, t, click(`#costs a[href*="&height=130"] rect`))
	until(ctx, t, shows("#headline", "40 × 130 cm"), has("#chosen"), `json.pathname == "/api/check"`)

	do(ctx, t, chromedp.KeyEvent(kb.Tab+kb.Enter)) // the next point
	until(ctx, t, shows("#headline", "40 × 135 cm"))
	do(ctx, t, click("#chosen a"))
	until(ctx, t, shows("#headline", "40 × 115 cm"), addressIs(start))

	// The depth outlasts a name, Enter, Calculate, a headroom and a change of load.
	do(ctx, t, back())
	until(ctx, t, has("#chosen"), `height.value == "135"`)
	do(ctx, t, retype("project", "A&B"+kb.Enter))
	until(ctx, t, answered, `sheet.search == "?floors=6&height=135&lang=en&max_height=200&span=7.8&project=A%26B"`)
	do(ctx, t, click("#form button"), retype("floor_height", "4"), retype("min_headroom", "2.3"), retype("floors", "7"))
	until(ctx, t,
		answered,
		shows("#headline", "40 × 135 cm"),
		shows("#fit", "2.65 m"),
		addressIs("floor_height=4&floors=7&height=135&lang=en&max_height=200&min_headroom=2.3&span=7.8&project=A&B"))
	do(ctx, t, retype("height", kb.Backspace))
	until(ctx, t, answered, "!"+has("#chosen"), has(".lead.good"), `project.value == "A&B"`)
}

func TestOnAPhoneTheVerdictFollowsTheTyping(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "en")
	do(ctx, t, chromedp.EmulateViewport(360, 640), chromedp.Navigate(server.URL))
	do(ctx, t, retype("floor_height", "3.2"), retype("min_headroom", "2.3"), retype("bw", "50"))
	until(ctx, t, shows("#glance", "50 × 105 cm Does not fit"), onScreen("#glance"), onScreen("#bw"))
	do(ctx, t, click("#glance"))
	until(ctx, t, onScreen("#fit"), onScreen("#storey svg"))
}

func TestADrawingWiderThanTheScreenSaysSo(t *testing.T) {
	t.Parallel()
	const (
		slides = `document.querySelector(".whole .slide").scrollWidth > document.querySelector(".whole .slide").clientWidth`
		says   = `document.querySelector(".whole .slide-note").checkVisibility()`
	)
	ctx, server := browser(t, "en")
	do(ctx, t, chromedp.EmulateViewport(360, 640), chromedp.Navigate(server.URL+"/?span=7&floors=4&right_span=5"))
	until(ctx, t, slides, says)
	do(ctx, t, chromedp.EmulateViewport(1366, 768))
	until(ctx, t, "!("+slides+")", "!"+says)
}

// On a slow link the form shows before its script comes. The answer must not stay that of another beam.
func TestAnEditBeforeTheScriptIsAnswered(t *testing.T) {
	t.Parallel()
	const (
		comes   = `void document.head.append(Object.assign(document.createElement("script"), { src: "static/page.js?late" }))`
		running = `typeof watchVerdict == "function"`
	)
	local := Server{Local: true}
	handler := local.Handler()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.RequestURI == "/static/page.js" {
			http.NotFound(w, r)
			return
		}
		handler.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	ctx := launch(t, "en")

	do(ctx, t, chromedp.Navigate(server.URL), retype("span", "5.3"))
	until(ctx, t, shows("#headline", "40 × 115 cm"))
	do(ctx, t, chromedp.Evaluate[chromedp.Void](comes))
	until(ctx, t, shows("#headline", "40 × 95 cm"), `span.value == "5.3"`, `document.activeElement.id == "span"`)

	// With no edit nothing is asked again.
	do(ctx, t, chromedp.Navigate(server.URL+"/?span=7.8&floors=6&height=130"), chromedp.Evaluate[chromedp.Void](comes))
	until(ctx, t, running, "!pending", has("#chosen"))
}

func TestThePageWithNoScript(t *testing.T) {
	t.Parallel()
	ctx, server := browser(t, "en")
	off := emulation.SetScriptExecutionDisabledParams{Value: true}
	if _, err := chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, off); err != nil {
		t.Fatal(err)
	}
	do(ctx, t, chromedp.EmulateViewport(1366, 900), chromedp.Navigate(server.URL))
	do(ctx, t, click("#scheme-overhang"), retype("position", "-1.5"+kb.Enter))
	until(ctx, t,
		addressIs("floors=6&lang=en&left_overhang=2&position=-1.5m&span=7.8"),
		`typeof addressBar == "undefined"`,
		`left_overhang.value == "2"`,
		has("#costs"))

	do(ctx, t, click(`#costs a[href*="&height=150"] rect`))
	until(ctx, t, has("#chosen"), `!sheet.checkVisibility()`)
	do(ctx, t, retype("bw", "45"+kb.Enter))
	until(ctx, t, shows("#headline", "45 × 150 cm"))
	do(ctx, t, click("#scheme-simple"), click("#form button"))
	until(ctx, t, checked("scheme-simple"), shows("#aside", "-1.5"))
	do(ctx, t, click("#scheme-overhang"), click("#form button"))
	until(ctx, t, `position.value == "-1.5"`, `height.value == "150"`)
	do(ctx, t, retype("bw", "40"), retype("project", "Aurora"), click("#send button"))
	until(ctx, t, `location.pathname == "/sheet.html"`, shows("body", "Aurora"), shows("body", "40 × 150 cm"))
}

// With SCREENSHOTS set to a folder, this also saves what it sees, in both languages.
func TestEveryStateFitsEveryScreen(t *testing.T) {
	t.Parallel()
	const (
		garage   = "span=7.8&floor_height=3.2&min_headroom=2.3"
		labelled = `[...form.querySelectorAll("input:not([type=hidden]), select")].every(f => f.labels.length || f.ariaLabel)`
		narrow   = `document.documentElement.scrollWidth <= innerWidth`
		unfold   = `document.querySelectorAll("details").forEach(fold => fold.open = true)`
	)
	states := []struct{ name, query, holds string }{
		{name: "start", query: "", holds: has(".lead.good")},
		{name: "fits", query: garage + "&floors=3", holds: has(".lead.good #fit")},
		{name: "misfit", query: garage + "&floors=8", holds: has(".lead.bad #remedies a")},
		{name: "no-solution", query: "span=7.8&floors=8&max_height=90", holds: has(".lead.bad #remedies a")},
		{name: "hopeless", query: "span=10&load=9000tf", holds: has(".lead.bad #no-remedy")},
		{name: "too-deep", query: "span=2&floors=20&strut_and_tie=false", holds: has(".lead.bad #remedies")},
		{name: "proviso", query: "span=6&floors=8&support_width=15", holds: has(".lead.wary #provisos")},
		{name: "wrong", query: "span=78&floors=6&column_at=x&cover=0", holds: has("details[open] [aria-invalid=true]")},
		{name: "overhang", query: "span=6&load=90tf&left_overhang=2&position=left_tip", holds: checked("scheme-overhang")},
		{name: "continuous", query: "span=7&floors=4&left_overhang=2&right_span=5", holds: checked("scheme-continuous")},
		{name: "framed", query: garage + "&floors=4&supports=framed", holds: checked("scheme-framed")},
		{name: "cantilever", query: "span=2&floors=2&supports=cantilever", holds: has("#span-fields #supports")},
		{name: "chosen", query: garage + "&floors=2&height=90", holds: has("#chosen")},
		{name: "aside", query: "span=7&load=1800kN&loading=floors&aside.column_spacing=6", holds: has("#aside input")},
	}
	languages := []string{"pt"} // its words are the longer
	if os.Getenv("SCREENSHOTS") != "" {
		languages = append(languages, "en")
	}
	ctx, server := browser(t, "en")
	for _, lang := range languages {
		for _, state := range states {
			do(ctx, t, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(server.URL+"/?lang="+lang+"&"+state.query))
			until(ctx, t, state.holds, labelled, onScreen("#verdict"), "("+noHeadline+"||"+onScreen("#storey svg")+")")
			until(ctx, t, "!pending") // a form as it was drawn is not taken for an edited one
			atEachWidth(ctx, t, state.name+"-"+lang, narrow)
		}
		do(ctx, t, chromedp.Evaluate[chromedp.Void](unfold))
		atEachWidth(ctx, t, "advanced-"+lang, narrow)
	}
}

func atEachWidth(ctx context.Context, t *testing.T, name, holds string) {
	t.Helper()
	for _, width := range []int64{1366, 800, 360} {
		do(ctx, t, chromedp.EmulateViewport(width, 768))
		until(ctx, t, holds)
		if os.Getenv("SCREENSHOTS") != "" {
			screenshot(ctx, t, fmt.Sprintf("page-%s-%d.png", name, width))
		}
	}
}
