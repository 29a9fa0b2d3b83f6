package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestEveryLimitHasWords(t *testing.T) {
	for c := (study.Check{Limit: study.DesignMoment, Demand: 2, Capacity: 1}); c.Rule() != ""; c.Limit++ {
		if Compares(c, i18n.EN) == "" || Compares(c, i18n.PT) == "" {
			t.Errorf("limit %d of %s does not say what it compares", c.Limit, c.Rule())
		}
		if Failure(c, i18n.PT) == Failure(c, i18n.EN) {
			t.Errorf("limit %d of %s has no failure in each language", c.Limit, c.Rule())
		}
		inGlossary(t, string(c.Rule()))
	}
	inGlossary(t, string(study.MinHeight))
	inGlossary(t, string(study.TooDeep))
}

func TestEveryPlaceHasWords(t *testing.T) {
	for p := study.MainSpan; p.String() != ""; p++ {
		if Place(p, i18n.PT) == Place(p, i18n.EN) || !strings.HasSuffix(There(p, i18n.PT), Place(p, i18n.PT)) {
			t.Errorf("%s has no words in each language", p)
		}
	}
}

func inGlossary(t *testing.T, name string) {
	t.Helper()
	if english := glossary.Of(name, i18n.EN); english == "" || english == glossary.Of(name, i18n.PT) {
		t.Errorf("%s is not in the glossary in each language", name)
	}
}

func TestEveryWarningHasWords(t *testing.T) {
	sized, err := study.Size(scenariotest.Beam(t, "span=6 floors=1 position=0"))
	if err != nil {
		t.Fatal(err)
	}
	r := &sized
	seen := map[string]bool{}
	for w := (study.Warning{Cause: study.NeedsBracing, Value: 1, Needed: 2}); w.Name() != ""; w.Cause++ {
		text := warning(w, r, i18n.PT)
		if seen[text] {
			t.Errorf("cause %d of %s has the words of another", w.Cause, w.Name())
		}
		seen[text] = true
		if text == warning(w, r, i18n.EN) || text == glossary.Of(w.Name(), i18n.PT) {
			t.Errorf("cause %d of %s has no words in each language", w.Cause, w.Name())
		}
		if Advice(w.Name(), i18n.PT) == Advice(w.Name(), i18n.EN) {
			t.Errorf("%s has no advice in each language", w.Name())
		}
		var need needs
		need.add(w, 3)
		if worded := !slices.Equal(need.words(i18n.PT), need.words(i18n.EN)); worded != w.Proviso() {
			t.Errorf("cause %d of %s: worded as a proviso is %v", w.Cause, w.Name(), worded)
		}
		inGlossary(t, w.Name())
	}
}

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

func TestProvisosThatAskForOneThingAreMerged(t *testing.T) {
	const cover = 3
	var all needs
	for _, w := range []study.Warning{
		{Cause: study.SupportNode, Value: 20, Needed: 54.2},
		{Cause: study.Anchorage, Value: 17, Needed: 66.5},
		{Cause: study.ThinCover, Value: 2, Needed: 3},
		{Cause: study.BarCover, Value: 2, Needed: 3.37},
	} {
		all.add(w, cover)
	}
	want := []string{"supports 70 cm long", "3.4 cm of cover"}
	if got := all.words(i18n.EN); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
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
		list := strings.Join(Provisos(&r, i18n.EN), "; ")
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
