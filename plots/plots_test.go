package plots

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// parse fails unless the SVG is well formed. It returns its texts, each followed by |,
// and counts its elements by name.
func parse(t *testing.T, svg string) (text string, elements map[string]int) {
	t.Helper()
	if strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
		t.Fatalf("a number is not finite in %.300s", svg)
	}

	elements = map[string]int{}
	decoder := xml.NewDecoder(strings.NewReader(svg))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text, elements
		}
		if err != nil {
			t.Fatalf("%v in %.300s", err, svg)
		}
		switch token := token.(type) {
		case xml.CharData:
			text += string(token) + "|"
		case xml.StartElement:
			elements[token.Name.Local]++
		}
	}
}

func write(t *testing.T, f *Figure, format Format) string {
	t.Helper()
	var out bytes.Buffer
	if err := f.Write(&out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// datum is missing if y is 0.
func datum(x, y float64) results.Point {
	return results.Point{X: x, Y: results.Number{Value: y, Valid: y > 0}}
}

// onePanel has one series.
func onePanel(points ...results.Point) []results.Panel {
	return []results.Panel{{Series: []results.Series{{Points: points}}}}
}

func TestChartInEveryFormat(t *testing.T) {
	panels := onePanel(datum(4.2, 50), datum(7.8, 60))
	panels[0].XLabel = "Vão (m)"
	panels[0].Series[0].Label = "<b>x & y"
	f := Chart(&results.Chart{Title: "Vão", YLabel: "Altura (cm)", Panels: panels}, language.BrazilianPortuguese)

	svg := write(t, f, SVG)
	text, elements := parse(t, svg)
	if !strings.Contains(text, "|4,5|") {
		t.Errorf("no tick has a decimal comma in %q", text)
	}
	if !strings.Contains(text, "|<b>x & y|") || elements["b"] > 0 {
		t.Errorf("the label did not stay text in %q", text)
	}
	if !strings.Contains(svg, "Arial") {
		t.Error("the SVG names no font to fall back on")
	}

	encoded := write(t, f, PNG)
	image, err := png.Decode(strings.NewReader(encoded))
	if err != nil || image.Bounds().Dx() < 1000 {
		t.Errorf("the PNG: %v", err)
	}

	pdf := write(t, f, PDF)
	if !strings.HasPrefix(pdf, "%PDF") || strings.Contains(pdf, "/FontFile") {
		t.Error("the PDF must hold its text as outlines")
	}

	if err := f.Write(io.Discard, "gif"); err == nil {
		t.Error("gif was accepted")
	}
}

func TestOddDataStillDraws(t *testing.T) {
	charts := map[string]results.Chart{
		"no panel":         {},
		"a missing point":  {Panels: onePanel(datum(0, 0))},
		"a scatter of one": {Scatter: true, Panels: onePanel(datum(7, 50))},
		"tiny ranges":      {Panels: onePanel(datum(1e-9, 1e9), datum(2e-9, 1e9+1e-3))},
	}
	for name, c := range charts {
		svg := write(t, Chart(&c, language.English), SVG)
		if _, elements := parse(t, svg); elements["svg"] != 1 {
			t.Errorf("%s gives %.300s", name, svg)
		}
	}
}

// A name that stood in a panel could cover a point or a curve.
func TestMarksAreNamedOnlyInTheLegend(t *testing.T) {
	panels := onePanel(datum(100, 900), datum(105, 800), datum(110, 850))
	draw := func(lang language.Tag) (text string, paths int) {
		text, elements := parse(t, write(t, Chart(&results.Chart{Panels: panels}, lang), SVG))
		return text, elements["path"]
	}
	curve := &panels[0].Series[0]
	curve.Least = &curve.Points[0]
	_, withOne := draw(language.English)
	curve.Cheapest = &curve.Points[1]
	english, withBoth := draw(language.English)
	portuguese, _ := draw(language.BrazilianPortuguese)

	if withBoth <= withOne {
		t.Error("the cheapest is not drawn")
	}
	for _, name := range []string{"least height", "cheapest", "menor altura", "mais econômica"} {
		if strings.Count(english+portuguese, "|"+name+"|") != 1 {
			t.Errorf("%q should stand once in %q and %q", name, english, portuguese)
		}
	}
}

func TestDrawings(t *testing.T) {
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 6 * beam.M
	s.Supports = beam.Fixed
	s.Load = 100
	s.SelfWeight = false
	s.Height = 60
	s.Bars = beam.Bars{Count: 11, Diameter: 2}
	s.SupportBars = beam.Bars{Count: 5, Diameter: 2}
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}

	text, elements := parse(t, Section(&r, language.English))
	if elements["circle"] != 11+2 || !strings.Contains(text, "11 Ø20") {
		t.Errorf("the section has %d bars and reads %q", elements["circle"], text)
	}

	// Fixed ends: 1.4 × 100 × 6/8 = 105 kNm at the ends and under the load, and a shear of 70 kN.
	drawings := []struct{ svg, want string }{
		{SupportSection(&r, language.English), "5 Ø20"},
		{Elevation(&r, language.English), "100 kN (3.00 m)"},
		{Diagram(&r, Moment, language.English), "|-105.0|"},
		{Diagram(&r, Moment, language.English), "|105.0|"},
		{Diagram(&r, Shear, language.BrazilianPortuguese), "|70,0|-70,0|"},
		{Diagram(&r, Deflection, language.English), "Total deflection"},
	}
	for _, d := range drawings {
		if text, _ := parse(t, d.svg); !strings.Contains(text, d.want) {
			t.Errorf("%q lacks %q", text, d.want)
		}
	}

	undesigned := study.Result{Status: study.NoSolution}
	if got := Section(&undesigned, language.English); got != "" {
		t.Errorf("a beam with no design is drawn as %q", got)
	}
}
