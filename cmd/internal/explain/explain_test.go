package explain

import (
	"fmt"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestAProvisoIsNeverPlainlyAdequate(t *testing.T) {
	cases := []struct {
		want   string
		change func(*scenarios.Scenario)
	}{
		{"Adequate: ", func(*scenarios.Scenario) {}},
		{"Adequate provided that it has: C25 concrete.", func(s *scenarios.Scenario) { s.Fck = 2 }},
		{"Adequate provided that it has: 3 cm of cover.", func(s *scenarios.Scenario) { s.Cover = 2 }},
		{"Adequate provided that it has: supports ", func(s *scenarios.Scenario) {
			s.Floors = 10
			s.Bw = 30
		}},
		{"Adequate provided that it has: supports ", func(s *scenarios.Scenario) {
			s.SupportWidth = 20
			s.Bar = 2.5
		}},
		{"NOT adequate, as provisos count as failures", func(s *scenarios.Scenario) {
			s.Fck = 2
			s.Strict = true
		}},
		{"NOT adequate. It fails", func(s *scenarios.Scenario) { s.Height = 40 }},
	}
	for _, c := range cases {
		s := scenarios.New(scenarios.NBR2026)
		s.Span = 6 * beam.M
		s.Floors = 3
		c.change(s)
		r, err := study.Size(s)
		if err != nil {
			t.Fatal(err)
		}
		if got := Verdict(&r, i18n.EN); !strings.HasPrefix(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestANarrowFailureIsNotRoundedAway(t *testing.T) {
	c := study.Check{Limit: study.SteelCap, Demand: 0.040003, Capacity: 0.04}
	if got := Figures(c, i18n.PT); got != "4,0003 % contra 4,0000 %" {
		t.Error(got)
	}
	if got := Utilization(c, i18n.PT); got != "100,1 %" {
		t.Error(got)
	}
}

func TestTheLengthsAskedForAreEnough(t *testing.T) {
	for _, position := range []float64{60, 120, 200} {
		s := scenarios.New(scenarios.NBR2026)
		s.Span = 4 * beam.M
		s.Load = 4000 * beam.KN
		s.Position = scenarios.Distance(position)
		s.ColumnLength = 30
		r, err := study.Size(s)
		if err != nil {
			t.Fatal(err)
		}
		list := strings.Join(glossary.Provisos(&r, i18n.EN), "; ")
		_, err = fmt.Sscanf(list, "supports %f cm long; a column %f cm long", &s.SupportWidth, &s.ColumnLength)
		if err != nil {
			t.Fatalf("%q: %v", list, err)
		}
		s.Height = r.Height
		built, err := study.Size(s)
		if err != nil {
			t.Fatal(err)
		}
		if verdict := Verdict(&built, i18n.EN); built.Status != study.OK || strings.Contains(verdict, "cm long") {
			t.Errorf("with %s: %s", list, verdict)
		}
	}
}

func TestMoneyIsGroupedFromAThousand(t *testing.T) {
	for amount, want := range map[float64]string{994: "R$ 990", 996: "R$ 1.000", 9061: "R$ 9.060", 14580: "R$ 14.580"} {
		if got := Money(amount, i18n.PT); got != want {
			t.Errorf("%v is %s, want %s", amount, got, want)
		}
	}
}

func TestAFailureIsPlacedOnlyAmongSeveralSectionsOrBays(t *testing.T) {
	for settings, want := range map[string]string{
		"bars=2x16":                                    "It fails: bending, ",
		"bars=2x16 supports=cantilever span=2":         "It fails: bending, ",
		"bars=2x16 supports=fixed":                     "It fails: bending in the span",
		"bars=2x16 right_span=5":                       "It fails: bending in the main span",
		"support_bars=2x16 supports=propped":           "It fails: bending at the left support",
		"support_bars=2x16 supports=fixed":             "It fails: bending at the supports",
		"deflection_limit=2000 supports=framed":        "It fails: deflection.",
		"deflection_limit=2000 right_span=5 height=70": "It fails: deflection in the ",
	} {
		r, err := study.Size(scenariotest.Beam(t, "span=6 floors=3 height=80 "+settings))
		if err != nil {
			t.Fatal(err)
		}
		if got := Verdict(&r, i18n.EN); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", settings, got, want)
		}
	}
}
