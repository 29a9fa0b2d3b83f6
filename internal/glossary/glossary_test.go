package glossary

import (
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestEveryLimitHasWords(t *testing.T) {
	for c := (study.Check{Limit: study.DesignMoment, Demand: 2, Capacity: 1}); c.Rule() != ""; c.Limit++ {
		if Compares(c.Limit).In(i18n.EN) == "" || Compares(c.Limit).In(i18n.PT) == "" {
			t.Errorf("limit %d of %s does not say what it compares", c.Limit, c.Rule())
		}
		if failure := Failure(c.Limit); failure.In(i18n.PT) == failure.In(i18n.EN) {
			t.Errorf("limit %d of %s has no failure in each language", c.Limit, c.Rule())
		}
		inGlossary(t, string(c.Rule()))
		if shown := OfRule(c.Rule()); shown == &Failing || shown.Purpose.Zero() == c.Rule().InService() {
			t.Errorf("%s needs a letter, a tint, and a purpose only if bars can be added for it", c.Rule())
		}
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
	if english := Of(name, i18n.EN); english == "" || english == Of(name, i18n.PT) {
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
		text := Warning(r, r.Whole(), w, i18n.PT)
		if seen[text] {
			t.Errorf("cause %d of %s has the words of another", w.Cause, w.Name())
		}
		seen[text] = true
		if text == Warning(r, r.Whole(), w, i18n.EN) || text == Of(w.Name(), i18n.PT) {
			t.Errorf("cause %d of %s has no words in each language", w.Cause, w.Name())
		}
		if Advice(w.Name(), i18n.PT) == Advice(w.Name(), i18n.EN) {
			t.Errorf("%s has no advice in each language", w.Name())
		}
		need := causeOf(w).need
		worded := need != nil && need.words(state(r, w, i18n.PT)) != need.words(state(r, w, i18n.EN))
		if worded != w.Proviso() {
			t.Errorf("cause %d of %s: worded as a proviso is %v", w.Cause, w.Name(), worded)
		}
		brief := BriefWarning(r, w, i18n.PT) != BriefWarning(r, w, i18n.EN)
		if saidOtherwise := w.Proviso() || IsAlert(w.Name()); brief == saidOtherwise {
			t.Errorf("cause %d of %s: worded in brief is %v", w.Cause, w.Name(), brief)
		}
		inGlossary(t, w.Name())
	}
}

func TestProvisosThatAskForOneThingAreMerged(t *testing.T) {
	r := &study.Result{Scenario: *scenarios.New(scenarios.NBR2026)} // with 3 cm of cover
	got := needs(r, []study.Warning{
		{Cause: study.SupportNode, Value: 20, Needed: 54.2},
		{Cause: study.Anchorage, Value: 17, Needed: 66.5},
		{Cause: study.ThinCover, Value: 2, Needed: 3},
		{Cause: study.BarCover, Value: 2, Needed: 3.37},
	}, i18n.EN)
	if want := []string{"supports 70 cm long", "3.4 cm of cover"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEachNeedHasAPlaceOfItsOwn(t *testing.T) {
	var byOrder [mostNeeds + 1]*need
	for _, w := range warnings {
		for _, c := range w.causes {
			if c.need == nil {
				continue
			}
			if other := byOrder[c.need.order]; other != nil && other != c.need {
				t.Errorf("two needs have the order %d", c.need.order)
			}
			byOrder[c.need.order] = c.need
		}
	}
}
