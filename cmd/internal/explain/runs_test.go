package explain

import (
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

func withBars(t *testing.T, settings string) *study.Result {
	t.Helper()
	r, err := study.Size(scenariotest.Beam(t, settings))
	if err != nil {
		t.Fatal(err)
	}
	return &r
}

// In C35, a bar of 20 mm is anchored in 60 cm at the bottom and in 86 cm at the top; a hanger, in 54 cm.
func TestBarsThatAreNotCutOffTakeOneLine(t *testing.T) {
	const given = " load=50kN height=60 bars=5x20"
	for settings, want := range map[string][2]string{
		"span=6" + given: {
			"bottom 5 Ø20, top 2 Ø12.5, end to end",
			"5 Ø20 inferiores, 2 Ø12,5 superiores, de ponta a ponta",
		},
		"span=10.85" + given: {
			"bottom 5 Ø20, top 2 Ø12.5, end to end; the bottom ones pass 12 m and need a lap",
			"5 Ø20 inferiores, 2 Ø12,5 superiores, de ponta a ponta; as inferiores passam de 12 m e exigem emenda",
		},
		"span=11" + given: {
			"bottom 5 Ø20, top 2 Ø12.5, end to end; they pass 12 m and need a lap",
			"5 Ø20 inferiores, 2 Ø12,5 superiores, de ponta a ponta; passam de 12 m e exigem emenda",
		},
	} {
		for i, l := range []i18n.Lang{i18n.EN, i18n.PT} {
			if got := Runs(withBars(t, settings).Whole(), l); len(got) != 1 || got[0].Text != want[i] {
				t.Errorf("%s: %q, want %q", settings, got, want[i])
			}
		}
	}
}

func TestAShortSpanThatHogsThroughoutHasTheBarsOfItsSupports(t *testing.T) {
	r := withBars(t, "span=3 left_span=8 right_span=8 load=300kN position=-4m second_position=7m height=90 "+
		"bars=3x20 left_support_bars=7x20 right_support_bars=7x20")
	whole := r.Whole()
	top := Runs(whole, i18n.EN)[0].Text
	if !strings.HasPrefix(top, "7 Ø20 from -") || strings.Contains(top, " and ") ||
		!strings.HasSuffix(top, "; 2 Ø12.5 elsewhere") {
		t.Errorf("one group should cross both supports in %q", top)
	}
	want := Fact{Label: "Main span, top", Text: "7 Ø20 mm pass here; the checks count 2 Ø12.5 mm, 2.45 cm²"}
	if facts := Steel(r, whole, i18n.EN); !slices.Contains(facts, want) {
		t.Errorf("%q lacks %q", facts, want)
	}
}

func TestEqualGroupsShareANameOnlyIfTheyLieApart(t *testing.T) {
	whole := &study.Whole{To: 800}
	group := func(count int, from, to float64) (g study.BarGroup) {
		g.Bars.Count, g.Bars.Diameter = count, 2
		g.From, g.To = from, to
		return g
	}
	groups := []study.BarGroup{group(2, 0, 800), group(3, 550, 800), group(3, 0, 200), group(3, 0, 150)}
	const want = "2 Ø20 end to end + 3 Ø20 from 0.00 to 2.00 and 5.50 to 8.00 + 3 Ø20 from 0.00 to 1.50"
	if got := alongFace(whole, groups, false, i18n.EN); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestGivenBarsOfTwoSizesAreLapped(t *testing.T) {
	const twoSpans = "span=6 right_span=6 load=200kN height=60 bars=4x25 right_span_bars="
	for bars, want := range map[string]bool{"4x16": true, "2x25": false} {
		places := Runs(withBars(t, twoSpans+bars).Whole(), i18n.EN)[2].Text
		if strings.Contains(places, "where their size changes") != want {
			t.Errorf("%s: %q", bars, places)
		}
	}
}

// Twenty bars of 25 mm are 5.45 % of 30 × 60 cm.
func TestBarsThatCannotBeCutOffWithinTheCapAreGivenNoPlace(t *testing.T) {
	r := withBars(t, "span=3 load=100kN height=60 bw=30 supports=fixed bars=10x25 support_bars=10x25")
	if runs := Runs(r.Whole(), i18n.EN); len(runs) > 0 {
		t.Errorf("%q", runs)
	}
	got := Notices(r, r.Whole(), i18n.EN)
	if len(got) != 1 || !strings.HasPrefix(got[0], "Uncut, the bars would be 5.5 % of the section") {
		t.Errorf("%q", got)
	}
}
