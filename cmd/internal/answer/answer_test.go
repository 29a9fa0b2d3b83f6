package answer

import (
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// ask answers for settings written as name=value.
func ask(t *testing.T, given ...string) *Answer {
	t.Helper()
	var settings scenarios.Settings
	for _, pair := range given {
		name, value, _ := strings.Cut(pair, "=")
		if err := settings.SetOne(name, value); err != nil {
			t.Fatal(err)
		}
	}
	grid, err := settings.Grid()
	if err != nil {
		t.Fatal(err)
	}
	s, err := grid.At(0)
	if err != nil {
		t.Fatal(err)
	}
	found, err := advice.For(s)
	if err != nil {
		t.Fatal(err)
	}
	return WithAlternatives(found, i18n.EN)
}

func TestOnlyAPlainlyAdequateBeamIsGood(t *testing.T) {
	cases := []struct {
		given    string
		tone     Tone
		designed bool
	}{
		{"span=6 floors=3", Good, true},
		{"span=6 floors=3 fck=20", Wary, true},
		{"span=6 floors=3 rules=published", Wary, true},
		{"span=7.8 floors=8 floor_height=3.2 min_headroom=2.3 upstand=45", Wary, true}, // narrower than 0.4 h
		{"span=7.8 floors=8 floor_height=3.2 min_headroom=2.3 upstand=45 bw=60", Good, true},
		{"span=6 floors=3 fck=20 strict=true", Bad, true},
		{"span=10 load=9000tf", Bad, false},
	}
	for _, c := range cases {
		a := ask(t, strings.Fields(c.given)...)
		if a.Tone != c.tone {
			t.Errorf("%s: the tone is %s, want %s", c.given, a.Tone, c.tone)
		}
		if designed := a.Design != nil; designed != c.designed {
			t.Errorf("%s: has a design: %v, want %v", c.given, designed, c.designed)
		}
	}
}

func TestAFindingIsShownOnlyIfAskedFor(t *testing.T) {
	if findings := ask(t, "span=6", "floors=3").Findings; len(findings) > 0 {
		t.Errorf("with no floor height: %v", findings)
	}
	findings := ask(t, "span=6", "floors=3", "floor_height=3.2").Findings
	if len(findings) != 1 || findings[0].Label != "Headroom" {
		t.Errorf("with a floor height: %v", findings)
	}
}

func TestAdoptingAnAlternativeGivesItsBeam(t *testing.T) {
	base := []string{"span=7.8", "floors=6"}
	alternatives := ask(t, base...).Alternatives
	if len(alternatives.Help) == 0 {
		t.Fatal("nothing would help")
	}
	for _, alternative := range alternatives.All() {
		adopted := adopt(t, base, alternative)
		if adopted.Headline != strings.TrimSuffix(alternative.Section, "*") {
			t.Errorf("%s offers %s and gives %s", alternative.Label, alternative.Section, adopted.Headline)
		}
		if cost := explain.Cost(adopted.Result, i18n.EN); cost != alternative.Cost {
			t.Errorf("%s offers %s and costs %s", alternative.Label, alternative.Cost, cost)
		}
	}
}

// Exhaustive trial gives this beam 70 cm, and 90 cm with only the bars that strength needs.
const flexible = "span=7.8 floors=2 bw=50 "

func TestTheHeadlineClaimsOnlyWhatIsTrue(t *testing.T) {
	cases := []struct{ given, headline, claim string }{
		{"", "50 × 70 cm", "the least possible depth in steps of 5 cm"},
		{"min_height=50", "50 × 70 cm", "the least possible depth in steps of 5 cm"},
		{"step=10", "50 × 70 cm", "the least possible depth in steps of 10 cm"},
		{"step=20", "50 × 80 cm", "the least of the depths tried"},
		{"min_height=61", "50 × 71 cm", "the least of the depths tried"},
		{"min_height=120", "50 × 120 cm", "the least of the depths tried"},
		{"extra_steel=false", "50 × 90 cm", "the least depth without extra steel"},
		{"rules=published", "50 × ", "the least depth without extra steel"},
		{"objective=cost", "50 × ", "the most economical depth"},
		{"objective=carbon", "50 × ", "the depth with the least carbon"},
		{"max_height=60", "No solution", ""},
	}
	for _, c := range cases {
		a := ask(t, strings.Fields(flexible+c.given)...)
		if !strings.HasPrefix(a.Headline, c.headline) || a.Claim != c.claim {
			t.Errorf("%s: got %s, %q; want %s, %q", c.given, a.Headline, a.Claim, c.headline, c.claim)
		}
	}
}

func TestTheMostSteelIsClaimedOnlyIfItWasTried(t *testing.T) {
	cases := map[string]bool{
		flexible:                       true,
		flexible + "extra_steel=false": false,
		flexible + "step=20":           false, // at 60 cm, no bars that fit are strong enough
		"span=7.8 floors=6":            false,
	}
	for given, want := range cases {
		reason := ask(t, strings.Fields(given)...).Reason.Text
		if strings.Contains(reason, "the most steel that fits") != want {
			t.Errorf("%s: %s", given, reason)
		}
	}
}

func TestBeamsOfOneHeightShareARow(t *testing.T) {
	cases := map[string][]string{
		"":                          {"Least depth", "Most economical"},
		"objective=cost":            {"Most economical", "Least depth"},
		"depth_price=10000":         {"Least depth and most economical"},
		"min_height=120":            {"Least depth tried and most economical"},
		"objective=carbon step=100": {"Least carbon and least depth tried and most economical"},
	}
	for given, want := range cases {
		var labels []string
		for _, row := range ask(t, strings.Fields(flexible+given)...).Alternatives.Best {
			labels = append(labels, row.Label)
		}
		if !slices.Equal(labels, want) {
			t.Errorf("%s: got %q, want %q", given, labels, want)
		}
	}
}

func TestWhatWouldHelpDoesByTheObjective(t *testing.T) {
	amounts := map[string]func(*Answer) float64{
		"height": func(a *Answer) float64 { return a.Result.Height },
		"cost":   func(a *Answer) float64 { return a.Result.Quantities.Cost },
		"carbon": func(a *Answer) float64 { return a.Result.Quantities.CO2 },
	}
	for objective, amount := range amounts {
		base := strings.Fields(flexible + "objective=" + objective)
		a := ask(t, base...)
		if len(a.Alternatives.Help) == 0 {
			t.Fatalf("%s: the case must have changes that help", objective)
		}
		for _, change := range a.Alternatives.Help {
			if amount(adopt(t, base, change)) >= amount(a) {
				t.Errorf("%s: %s is said to help", objective, change.Label)
			}
		}
		found, err := advice.For(&a.Result.Scenario)
		if err != nil {
			t.Fatal(err)
		}
		leftOut := 0
		for _, o := range found.Help {
			isIt := func(shown Alternative) bool { return shown.Label == o.Label.In(i18n.EN) }
			if slices.ContainsFunc(a.Alternatives.Help, isIt) {
				continue
			}
			leftOut++
			if amount(New(&o.Result, i18n.EN)) < amount(a) {
				t.Errorf("%s: %v helps and is left out", objective, o.Label)
			}
		}
		if leftOut == 0 {
			t.Errorf("%s: the case must have changes that do not help", objective)
		}
	}
}

// adopt answers for the base with the settings of an alternative.
func adopt(t *testing.T, base []string, alternative Alternative) *Answer {
	t.Helper()
	var given []string
	for _, pair := range base {
		name, _, _ := strings.Cut(pair, "=")
		if _, changed := alternative.Settings[name]; !changed {
			given = append(given, pair)
		}
	}
	for name, value := range alternative.Settings {
		given = append(given, name+"="+value)
	}
	return ask(t, given...)
}

func TestAnAnswerSpeaksOfWhatTheArchitectSees(t *testing.T) {
	const garage = "span=7.8 floors=8 "
	cases := []struct{ given, want string }{
		{garage + "max_height=90", "Allowing a depth of 135 cm, not 90"},
		{garage + "floor_height=3 min_headroom=3.2", "no room even for the slab"},
		{garage + "floor_height=3.2 upstand=45", "something else must hold it sideways"},
		{"span=6 floors=2 left_overhang=2 position=left_tip", "kN at the right support"},
		{"span=6 floors=2 right_overhang=2 position=right_tip", "kN at the left support"},
		{"span=6 floors=2 right_overhang=2", "simply supported"},
		{"span=6 floors=4 left_span=4", "kN at the far end of the left span"},
		{"span=6 floors=4 right_span=4", "kN at the far end of the right span"},
	}
	for _, c := range cases {
		a := ask(t, strings.Fields(c.given)...)
		said := append([]string{a.Beam.Text, a.Alternatives.NoRemedy}, a.Warnings...)
		for _, remedy := range a.Alternatives.Remedies {
			said = append(said, remedy.Label)
		}
		if text := strings.Join(said, "\n"); !strings.Contains(text, c.want) {
			t.Errorf("%s: %q is not in:\n%s", c.given, c.want, text)
		}
	}
}
