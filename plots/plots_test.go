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
	"gonum.org/v1/plot/vg"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// parse fails unless the SVG is well formed. It returns its text, and counts its elements by name.
func parse(t *testing.T, svg string) (text string, elements map[string]int) {
	t.Helper()
	elements = map[string]int{}
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && !strings.Contains(svg, "NaN") && !strings.Contains(svg, "Inf") {
			return text, elements
		} else if err != nil {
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

func point(x, y float64) results.Point {
	return results.Point{X: x, Y: results.Number{Value: y, Valid: y > 0}}
}

func TestChartInEveryFormat(t *testing.T) {
	f := Chart(&results.Chart{Title: "Vão", YLabel: "Altura (cm)", Panels: []results.Panel{{
		XLabel: "Vão (m)", Series: []results.Series{{Label: "<b>x & y", Points: []results.Point{point(4.2, 50), point(7.8, 60)}}},
	}}}, language.BrazilianPortuguese)
	svg := write(t, f, SVG)
	if text, elements := parse(t, svg); !strings.Contains(text, "|4,5|") || !strings.Contains(text, "|<b>x & y|") || elements["b"] > 0 || !strings.Contains(svg, "Arial") {
		t.Errorf("the SVG reads %q", text)
	}
	if image, err := png.Decode(strings.NewReader(write(t, f, PNG))); err != nil || image.Bounds().Dx() < 1000 {
		t.Errorf("the PNG: %v", err)
	}
	if pdf := write(t, f, PDF); !strings.HasPrefix(pdf, "%PDF") || strings.Contains(pdf, "/FontFile") {
		t.Error("the PDF must hold its text as outlines")
	}
	if err := f.Write(io.Discard, "gif"); err == nil {
		t.Error("gif was accepted")
	}
}

func TestOddDataStillDraws(t *testing.T) {
	for _, c := range []results.Chart{
		{},
		{Panels: []results.Panel{{Series: []results.Series{{Points: []results.Point{point(0, 0)}}}}}},
		{Scatter: true, Panels: []results.Panel{{Series: []results.Series{{Points: []results.Point{point(7, 50)}}}}}},
		{Panels: []results.Panel{{Series: []results.Series{{Points: []results.Point{point(1e-9, 1e9), point(2e-9, 1e9+1e-3)}}}}}},
	} {
		if _, elements := parse(t, write(t, Chart(&c, language.English), SVG)); elements["svg"] != 1 {
			t.Errorf("%+v", c)
		}
	}
}

func TestAMissingPointBreaksTheCurve(t *testing.T) {
	lines := runs([]results.Point{point(1, 5), point(2, 6), point(3, 0), point(4, 7)}, func(results.Point) vg.Point { return vg.Point{} })
	if len(lines) != 2 || len(lines[0]) != 2 || len(lines[1]) != 1 {
		t.Errorf("got %v", lines)
	}
}

func TestDrawings(t *testing.T) {
	s := scenarios.New(scenarios.NBR2026)
	s.Span, s.Load, s.SelfWeight, s.Height, s.Supports = 6*beam.M, 100, false, 60, beam.Fixed
	s.Bars, s.SupportBars = beam.Bars{Count: 11, Diameter: 2}, beam.Bars{Count: 5, Diameter: 2}
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}
	if text, elements := parse(t, Section(&r, language.English)); elements["circle"] != 11+2 || !strings.Contains(text, "11 Ø20") {
		t.Errorf("the section has %d bars and reads %q", elements["circle"], text)
	}
	// Fixed ends: 1.4 × 100 × 6/8 = 105 kNm at the ends and under the load, and a shear of 70 kN.
	for svg, want := range map[string]string{
		SupportSection(&r, language.English): "5 Ø20", Elevation(&r, language.English): "100 kN (3.00 m)",
		Diagram(&r, Moment, language.English): "|-105.0|105.0|", Diagram(&r, Shear, language.BrazilianPortuguese): "|70,0|-70,0|",
		Diagram(&r, Deflection, language.English): "Total deflection",
	} {
		if text, _ := parse(t, svg); !strings.Contains(text, want) {
			t.Errorf("%q lacks %q", text, want)
		}
	}
	if got := Section(&study.Result{Status: study.NoSolution}, language.English); got != "" {
		t.Errorf("a beam with no design is drawn as %q", got)
	}
}
