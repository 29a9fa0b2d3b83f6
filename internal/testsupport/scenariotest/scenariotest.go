// Package scenariotest is for tests. It reads settings such as "span=6 load=100kN" as the command line would,
// and fails the test if they are refused.
package scenariotest

import (
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Settings are those of a study: each value may be a list or a range.
func Settings(tb testing.TB, text string) *scenarios.Settings {
	tb.Helper()
	var settings scenarios.Settings
	eachPair(tb, text, func(name, values string) error { return settings.Set(name, values) })
	return &settings
}

// Grid is the grid of those Settings.
func Grid(tb testing.TB, text string) *scenarios.Grid {
	tb.Helper()
	grid, err := Settings(tb, text).Grid()
	check(tb, text, err)
	return grid
}

// Beam is one beam, so a comma in a number is a decimal mark.
func Beam(tb testing.TB, text string) *scenarios.Scenario {
	tb.Helper()
	var settings scenarios.Settings
	eachPair(tb, text, settings.SetOne)
	grid, err := settings.Grid()
	check(tb, text, err)
	s, err := grid.At(0)
	check(tb, text, err)
	return s
}

func eachPair(tb testing.TB, text string, set func(name, value string) error) {
	tb.Helper()
	for pair := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(pair, "=")
		check(tb, text, set(name, value))
	}
}

func check(tb testing.TB, text string, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatalf("%s: %v", text, err)
	}
}

// Sized is the result for the Beam of some settings.
func Sized(t testing.TB, settings string) *study.Result {
	t.Helper()
	r, err := study.Size(Beam(t, settings))
	if err != nil {
		t.Fatalf("%s: %v", settings, err)
	}
	return &r
}
