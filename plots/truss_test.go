package plots

import (
	"encoding/xml"
	"math"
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

// The forces written on the members must balance the column and the reactions, node by node.
func TestTheDrawnTrussCarriesItsLoad(t *testing.T) {
	const (
		span = 6 * beam.M
		load = 1400 * beam.KN
	)
	for _, at := range []float64{40, 100, 180, 250, 560} {
		r := trussed(t, beam.Simple, span, at, 140)
		w := newWeb(r)
		upward := map[joint]float64{
			{x: 0}:               load * (span - at) / span,
			{x: span}:            load * at / span,
			{x: at, upper: true}: -load,
		}
		snap := func(j joint) joint { return joint{x: math.Round(1e6*j.x) / 1e6, upper: j.upper} }
		for _, m := range w.members {
			push := m.force * w.z / math.Hypot(m.to.x-m.from.x, w.z)
			if m.tension {
				push = -push
			}
			upward[snap(m.to)] += push
			upward[snap(m.from)] -= push
		}
		for node, force := range upward {
			if math.Abs(force) > 1e-6 {
				t.Errorf("with the column at %v cm, %+v is left with %v kN", at, node, force)
			}
		}
	}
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
