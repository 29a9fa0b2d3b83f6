package answer

import (
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
)

// everyRemedy is the leading ones and the further ones.
func everyRemedy(a *Answer) []Alternative {
	all := slices.Clone(a.Alternatives.Remedies)
	for _, group := range a.Alternatives.Further {
		all = append(all, group.Rows...)
	}
	return all
}

func TestARemedyNamesAllThatItChanges(t *testing.T) {
	// The words, any of which names a change to a parameter.
	words := map[string]string{
		"bw": "cm wide", "fck": "C50", "hf": "flange", "bf": "flange", "beam_distance": "flange",
		"supports": "Framed", "span": "span of", "clear_span": "span of", "floors": "floor", "load": "column of",
		"position": "column", "second_position": "column", "more_loads": "further loads|columns move|floor",
		"floor_height": "floor to floor", "upstand": "above the slab", "max_height": "greatest depth|Allowing a depth",
		"step": "centimetre", "min_height": "least depth tried",
	}
	const garage = "span=7.8 floors=6 floor_height=3.2 min_headroom=2.3 "
	seen := map[string]bool{}
	for _, given := range []string{
		garage + "position=3m more_loads=50kN@7m",
		garage + "position=2m second_position=5m",
		garage + "more_loads=2floors@6m",
		garage + "hf=12 bf=100 beam_distance=300",
		garage + "max_height=100 objective=cost",
		"span=7.8 floors=3 floor_height=3.2 min_headroom=2.3 min_height=100",
		"clear_span=7 load=1000kN max_height=70",
	} {
		for _, remedy := range everyRemedy(ask(t, strings.Fields(given)...)) {
			said := remedy.Label + " " + remedy.Note
			for name := range remedy.Settings {
				seen[name] = true
				named := func(word string) bool { return word != "" && strings.Contains(said, word) }
				if !slices.ContainsFunc(strings.Split(words[name], "|"), named) {
					t.Errorf("%s: %q also changes %s", given, said, name)
				}
			}
		}
	}
	if len(seen) < 15 {
		t.Errorf("only these were changed: %v", seen)
	}
}

// No setting moves a column at midspan, but it moves: from half of 7.8 m to half of the new span.
func TestAShorterSpanSaysWhereTheColumnGoes(t *testing.T) {
	rows := ask(t, "span=7.8", "floors=6").Alternatives.Help
	i := slices.IndexFunc(rows, func(row Alternative) bool { return row.Label == "Shorter span: 7 m" })
	if i < 0 || rows[i].Note != "the column moves from 3.90 to 3.50 m from the left support" {
		t.Errorf("got %+v", rows)
	}
}

func TestOnlyDrasticRemediesAreSaidToBeSo(t *testing.T) {
	all := ask(t, "span=10", "floors=25", "floor_height=3", "min_headroom=2.4").Alternatives
	if len(all.Remedies) > 0 || len(all.Further) != 1 || !strings.HasPrefix(all.NoRemedy, "Only drastic changes work") {
		t.Errorf("got %+v", all)
	}
}

// BenchmarkAnswerWithRemedies is all that `size` does for three spans under masonry that do not fit.
func BenchmarkAnswerWithRemedies(b *testing.B) {
	const given = "span=8 floors=6 left_span=6 right_span=6 masonry=true live_share=0.3 floor_height=3 min_headroom=2.4"
	cases := []struct{ name, more string }{{name: "usual"}, {name: "wide_by_the_centimetre", more: " bw=100 step=1"}}
	for _, c := range cases {
		b.Run(c.name, func(b *testing.B) {
			s := scenariotest.Beam(b, given+c.more)
			for b.Loop() {
				found, err := advice.For(s)
				if err != nil {
					b.Fatal(err)
				}
				WithAlternatives(found, i18n.EN).Summary()
			}
		})
	}
}
