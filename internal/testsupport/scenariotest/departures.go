package scenariotest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// hosts are beams among which every parameter applies to one.
var hosts = []string{
	"span=6 floors=3",
	"floors=3",
	"span=6",
	"span=6 floors=3 supports=propped hf=12 live_share=0.3 shear_model=2 creep=annex-a floor_height=3",
	"span=6 floors=3 supports=framed floor_height=3",
	"span=6 floors=3 supports=fixed height=90 bars=8x25 support_bars=8x25",
	"span=6 floors=3 left_span=4 right_span=4 height=90",
	"span=6 floors=3 left_span=4 right_span=4 height=90 " +
		"left_support_bars=8x25 right_support_bars=8x25 left_span_bars=4x25 right_span_bars=4x25",
}

// samples are values among which every parameter with no choices and no default takes one.
var samples = []string{"0.3", "2.5", "90", "900kN", "20kN/m", "100kN@1.125m+2floors@4m", "5x20", "4x10@12"}

// Departure is a beam in which a parameter applies and is not at its default.
type Departure struct {
	Param    *scenarios.Param
	Settings string
}

// Departures has one for each parameter of the table, and fails the test if it finds none for one.
func Departures(tb testing.TB) (all []Departure) {
	tb.Helper()
	for _, p := range scenarios.Params() {
		settings, found := departure(p)
		if !found {
			tb.Fatalf("add a host or a sample for %s", p.Name())
		}
		all = append(all, Departure{Param: p, Settings: settings})
	}
	return all
}

func departure(p *scenarios.Param) (settings string, found bool) {
	usual := p.Of(scenarios.New(scenarios.NBR2026))
	var values []string
	for _, choice := range p.Choices() {
		values = append(values, strings.ReplaceAll(p.Text(choice), " ", ""))
	}
	if n, ok := p.Number(usual); ok {
		values = append(values, fmt.Sprintf("%.6g", 1.2*n), fmt.Sprintf("%.6g", 0.8*n))
	}

	for _, host := range hosts {
		for _, value := range append(values, samples...) {
			settings = host + " " + p.Name() + "=" + value
			if s := valid(settings); s != nil && p.Applies(s) && p.Text(p.Of(s)) != p.Text(usual) {
				return settings, true
			}
		}
	}
	return "", false
}

// valid is nil for settings that are refused.
func valid(text string) *scenarios.Scenario {
	var settings scenarios.Settings
	for pair := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(pair, "=")
		if settings.SetOne(name, value) != nil {
			return nil
		}
	}
	grid, err := settings.Grid()
	if err != nil {
		return nil
	}
	s, _ := grid.At(0) // a valid grid has a first beam
	return s
}
