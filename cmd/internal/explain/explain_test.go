package explain

import (
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestEveryLimitAndWarningHasWords(t *testing.T) {
	for limit := study.DesignMoment; (study.Check{Limit: limit}).Rule() != ""; limit++ {
		c := study.Check{Limit: limit, Demand: 2, Capacity: 1}
		if Compares(c, i18n.PT) == "" || Failure(c, i18n.PT) == Failure(c, i18n.EN) || glossary.Of(c.Rule(), i18n.PT) == string(c.Rule()) {
			t.Errorf("limit %d of %s lacks words", limit, c.Rule())
		}
	}
	r, seen := &study.Result{Scenario: *scenarios.New(scenarios.NBR2026)}, map[string]bool{}
	for cause := study.NeedsBracing; (study.Warning{Cause: cause}).Name() != ""; cause++ {
		w := study.Warning{Cause: cause, Value: 1, Needed: 2}
		text := warning(w, r, i18n.PT)
		if seen[text] || Advice(w.Name(), i18n.PT) == "" || glossary.Of(w.Name(), i18n.PT) == w.Name() {
			t.Errorf("cause %d of %s lacks words", cause, w.Name())
		}
		seen[text] = true
	}
}

func TestAProvisoIsNeverPlainlyAdequate(t *testing.T) {
	for want, change := range map[string]func(*scenarios.Scenario){
		"Adequate: ":                          func(*scenarios.Scenario) {},
		"Adequate provided that the concrete": func(s *scenarios.Scenario) { s.Fck = 2 },
		"Adequate provided that the cover":    func(s *scenarios.Scenario) { s.Cover = 2 },
		"Adequate provided that the supports": func(s *scenarios.Scenario) { s.Floors, s.Bw = 10, 30 },
		"Adequate provided that the bottom":   func(s *scenarios.Scenario) { s.SupportWidth, s.Bar = 20, 2.5 },
		"NOT adequate under strict, unless":   func(s *scenarios.Scenario) { s.Fck, s.Strict = 2, true },
		"NOT adequate. It fails":              func(s *scenarios.Scenario) { s.Height = 40 },
	} {
		s := scenarios.New(scenarios.NBR2026)
		s.Span, s.Floors = 600, 3
		change(s)
		if r, err := study.Size(s); err != nil || !strings.HasPrefix(Verdict(&r, i18n.EN), want) {
			t.Errorf("got %q, %v; want %q", Verdict(&r, i18n.EN), err, want)
		}
	}
}

func TestANarrowFailureIsNotRoundedAway(t *testing.T) {
	c := study.Check{Limit: study.SteelCap, Demand: 0.040003, Capacity: 0.04}
	if got := Figures(c, i18n.PT) + ", " + Utilization(c, i18n.PT); got != "4,0003 % contra 4,0000 %, 100,1 %" {
		t.Error(got)
	}
}
