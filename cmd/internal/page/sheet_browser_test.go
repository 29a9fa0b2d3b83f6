package page

import (
	"bytes"
	"fmt"
	"net/url"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// wordyBeams have the most to say, or are the hardest to label.
func wordyBeams() []string {
	const (
		garage   = "floor_height=3.2&min_headroom=2.3&"
		provisos = "fck=20&cover=2&support_width=20&gamma_f=1.2&"
	)
	return []string{
		"span=7.8&floors=2&objective=carbon",
		garage + "span=7.8&floors=8",
		garage + "span=7.8&floors=8&max_height=80&position=2.5m&masonry=true",
		garage + "span=10&load=9000tf",
		garage + provisos + "span=6&floors=1&bw=60&column_length=10&position=0.1m&second_position=0.9",
		garage + provisos + "span=2&load=1500kN&supports=cantilever&position=0.6m&upstand=20",
		garage + provisos + "span=9&floors=4&masonry=true&left_span=5&right_overhang=2&second_position=right_tip&" +
			"udl=20kN/m&more_loads=" + url.QueryEscape("100kN@0.1m+20kN/m@1..3m+1floor@-2m+50kN@7m+60kN@7.2m") +
			"&project=" + strings.Repeat("Residencial+Jardim+das+Palmeiras+", 5),
		garage + "span=0.5&load=50kN&left_overhang=0.1&right_overhang=0.1",
		garage + "span=50&udl=10kN/m&left_span=50&right_span=50",
	}
}

// collisions lists the labels of the storey that cover another, or leave the drawing.
const collisions = `(() => {
	const svg = document.querySelector(".brief svg"), frame = svg.viewBox.baseVal, toPage = svg.getScreenCTM();
	const from = new DOMPoint(0, 0).matrixTransform(toPage);
	const to = new DOMPoint(frame.width, frame.height).matrixTransform(toPage);
	const labels = [...svg.querySelectorAll("text")].map((t) => [t.textContent, t.getBoundingClientRect()]);
	const slack = 1; // a line of text is taller than its letters
	const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + slack < b.bottom && b.top + slack < a.bottom;
	const outside = (a) => a.left < from.x || a.right > to.x || a.top + slack < from.y || a.bottom - slack > to.y;
	return labels.filter(([, a]) => outside(a) || labels.some(([, b]) => a != b && meet(a, b))).map(([t]) => t).join();
})()`

// Of the calculation sheet only the title is kept, so that it takes the second page and no more.
func TestTheFirstPageOfASheetPrintsAsOnePage(t *testing.T) {
	t.Parallel()
	const keepTheTitle = `document.querySelectorAll("main, footer").forEach((part) => part.remove())`
	pageOfPDF := regexp.MustCompile(`/Type\s*/Page\b`)
	languages := []string{"pt"} // its words are the longer
	if effort.Full() {
		languages = append(languages, "en")
	}
	ctx, server := browser(t, "en")
	for _, query := range wordyBeams() {
		for _, lang := range languages {
			address := server.URL + "/sheet.html?lang=" + lang + "&" + query
			do(ctx, t, chromedp.Navigate(address), chromedp.Evaluate[chromedp.Void](keepTheTitle))
			if labels, err := chromedp.Run(ctx, chromedp.Evaluate[string](collisions)); err != nil || labels != "" {
				t.Errorf("%s: these labels collide: %s (%v)", address, labels, err)
			}

			pdf, err := chromedp.Run(ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize()))
			if err != nil {
				t.Fatal(err)
			}
			if pages := len(pageOfPDF.FindAll(pdf, -1)); pages != 2 {
				t.Errorf("%s: the first page and the title take %d pages", address, pages)
			}
		}
	}
}

func TestEveryPrintedPageNamesTheProject(t *testing.T) {
	t.Parallel()
	const project = `Ipê "A" </style> \26 }`
	pdftotext := installed(t, "pdftotext")
	ctx, server := browser(t, "en")
	do(ctx, t, chromedp.Navigate(server.URL+"/sheet.html?"+example+"&project="+url.QueryEscape(project)))
	pdf, err := chromedp.Run(ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize()))
	if err != nil {
		t.Fatal(err)
	}
	reader := exec.Command(pdftotext, "-", "-")
	reader.Stdin = bytes.NewReader(pdf)
	text, err := reader.Output()
	if err != nil {
		t.Fatal(err)
	}
	pages := strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
	if len(pages) < 3 {
		t.Fatalf("the sheet has only %d pages", len(pages))
	}
	for i, page := range pages {
		number := fmt.Sprintf("%d/%d", i+1, len(pages))
		if !strings.Contains(page, project) || !strings.Contains(page, number) {
			t.Errorf("page %s lacks the project or its number: %.200s", number, page)
		}
	}
}
