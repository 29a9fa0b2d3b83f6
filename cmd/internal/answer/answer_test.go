package answer

import (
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
	for _, alternative := range append(alternatives.Stricter, alternatives.Help...) {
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
		adopted := ask(t, given...)
		if adopted.Headline != strings.TrimSuffix(alternative.Section, "*") {
			t.Errorf("%s offers %s and gives %s", alternative.Label, alternative.Section, adopted.Headline)
		}
		if cost := explain.Cost(adopted.Result, i18n.EN); cost != alternative.Cost {
			t.Errorf("%s offers %s and costs %s", alternative.Label, alternative.Cost, cost)
		}
	}
}
