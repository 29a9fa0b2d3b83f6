package plots

import (
	"encoding/xml"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// trussed checks a beam under one column, with no self weight.
func trussed(t *testing.T, supports beam.Supports, span, at, height float64) *study.Result {
	t.Helper()
	s := scenarios.New(scenarios.NBR2026)
	s.Supports = supports
	s.Span = span
	s.Load = 1000 * beam.KN
	s.Position = scenarios.Distance(at)
	s.Height = height
	s.SelfWeight = false
	r, err := study.Size(s)
	if err != nil {
		t.Fatal(err)
	}
	return &r
}

func TestTheTrussIsDrawnOnlyWhereItHasWeight(t *testing.T) {
	if svg := Truss(trussed(t, beam.Simple, 800, 400, 90), language.English); svg != "" {
		t.Error("a slender beam has a truss")
	}
	if svg := Truss(trussed(t, beam.Simple, 600, 0, 100), language.English); svg != "" {
		t.Error("a column that stays within its support has a truss")
	}
	for name, r := range map[string]*study.Result{
		"near a support": trussed(t, beam.Simple, 600, 100, 100),
		"past a face":    trussed(t, beam.Simple, 600, 10, 100),
		"deep":           trussed(t, beam.Simple, 300, 150, 300),
		"corbel":         trussed(t, beam.Cantilever, 100, 60, 90),
	} {
		svg := Truss(r, language.BrazilianPortuguese)
		if err := xml.Unmarshal([]byte(svg), new(struct{})); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if !strings.Contains(svg, ">T = ") || strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
			t.Errorf("%s: %s", name, svg)
		}
	}
}
