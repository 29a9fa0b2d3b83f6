package scenarios

import (
	"reflect"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/spelling"
)

// values lists what a flag expands to.
func values(name string, texts ...string) (string, error) {
	var s Settings
	if err := s.Set(name, texts...); err != nil {
		return "", err
	}
	p := named(name)
	var all []string
	for _, v := range s.given[p].values {
		all = append(all, p.Text(v))
	}
	return strings.Join(all, " "), nil
}

func wantError(t *testing.T, what string, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("%s: got %v, want an error with %q", what, err, part)
		}
	}
}

func TestListsAndRanges(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"span", "5.3,7.8", "5.3 7.8"},
		{"span", "5,3;7,8", "5.3 7.8"},
		{"span", "4,5,6", "4 5 6"},
		{"span", "4, 6", "4 6"},
		{"span", "0.7:1:0.1", "0.7 0.8 0.9 1"},
		{"span", "4:5:0.4", "4 4.4 4.8"},
		{"span", "400:500:50cm", "4 4.5 5"},
		{"bar", "12,5", "12.5"},
		{"bar", "16,20", "16 20"},
		{"deflection_limit", "L/500", "500"},
		{"bw", "30,40", "30 40"},
		{"fck", "C35,c45", "35 45"},
		{"floors", "1:3,10", "1 2 3 10"},
		{"load", "10:30:10tf", "100kN 200kN 300kN"},
		{"position", "0.25;2.1m;auto", "0.25 2.1m auto"},
		{"hf", "none,12", " 12"},
		{"masonry", "sim,não", "true false"},
		{"supports", "Biapoiada,fixed", "simple fixed"},
		{"bars", "18 Ø 12,5", "18x12.5"},
		{"more_loads", "80tf@4m + 7,2tf/m@0..2m", "800kN@4m + 72kN/m@0..2m"},
		{"stirrups", "4x10 c/ 12", "4x10@12"},
	} {
		if got, err := values(c.name, c.text); got != c.want {
			t.Errorf("%s %q: got %q, %v; want %q", c.name, c.text, got, err, c.want)
		}
	}
	if got, _ := values("span", "5,3", "7,8"); got != "5.3 7.8" {
		t.Errorf("a repeated flag gave %q", got)
	}

	got, _ := values("span", "4:10:0.1")
	noisy := len(got) > 61*4 // as with 4.1000000000000005
	if len(strings.Fields(got)) != 61 || !strings.HasSuffix(got, " 9.8 9.9 10") || noisy {
		t.Errorf("4:10:0.1 gave %q", got)
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][]string{
		{"span", "-5", `"-5"`, "0.5 to 50 m"},
		{"fck", "15", "20 to 90"},
		{"bw", "0.4", "12 to 300 cm"},
		{"span", "NaN", "not a number"},
		{"load", "140", "140kN or 140tf"},
		{"span", "10:4", "reversed"},
		{"span", "4:10:0", "empty"},
		{"span", "", "empty"},
		{"span", "4:", "not a range"},
		{"span", "5,3", "5.3", "5;3"},
		{"span", "4,6", "4.6", "4;6"},
		{"span", "5,3,7,8", "5.3,7.8"},
		{"floors", "2.5", "whole"},
		{"floors", "1:1e18", "1 to 200"},
		{"span", "4:10:1e-9", "limit"},
		{"bw", "30,30", "twice"},
		{"bar", "12.5:25", "13.5"},
		{"supports", "hinged", "simple, propped"},
		{"more_loads", "800@4m", "no unit"},
		{"more_loads", "7kN/m@3..2m", "reversed"},
		{"spam", "5", "did you mean span"},
	} {
		name, text := c[0], c[1]
		parts := c[2:]
		_, err := values(name, text)
		wantError(t, name+" "+text, err, parts...)
	}
}

func settingsOf(t *testing.T, text string) *Settings {
	t.Helper()
	var s Settings
	for pair := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(pair, "=")
		if err := s.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return &s
}

func TestGridRefusesWhatCannotApplyOrContradicts(t *testing.T) {
	for settings, want := range map[string]string{
		"theta=30":                         "shear model 2",
		"fixity=0.5":                       "propped or fixed",
		"humidity=50":                      "Annex A",
		"bars=4x20":                        "with height",
		"bf=100":                           "with hf",
		"position=6m":                      "beyond the span",
		"hf=10 bf=35":                      "narrower than the web",
		"steel=CA-60":                      "wire",
		"min_height=400":                   "above max_height",
		"span=4:10:0.0001 bw=20:120:0.001": "the limit is",
	} {
		_, err := Builtin().With(settingsOf(t, settings)).Grid()
		wantError(t, settings, err, want)
	}
	g, err := Builtin().With(settingsOf(t, "shear_model=1,2 theta=30")).Grid()
	if err != nil || len(g.notes) != 1 || !strings.Contains(g.notes[0].Error(), "theta applies only") {
		t.Errorf("a setting that only some beams use needs a note: %v", err)
	}
}

func TestABillionBeamsAreAddressedByIndex(t *testing.T) {
	g, err := settingsOf(t, "span=4:13.999:0.001 floors=1:100 bw=20:119.9:0.1").Grid()
	if err != nil || g.Len() != 1e9 {
		t.Fatal(err)
	}
	s, err := g.At(123_456_789)
	if err != nil || s.Span != 523.4 || s.Floors != 57 || s.Bw != 98.9 {
		t.Errorf("got %v cm, %d floors, %v cm, %v", s.Span, s.Floors, s.Bw, err)
	}
}

func TestWhatTheUserGivesOverridesTheRules(t *testing.T) {
	g, err := settingsOf(t, "rules=2026,published span=6 floors=1 max_stirrup=8").Grid()
	if err != nil {
		t.Fatal(err)
	}
	for i, factor := range []float64{1.4, 1.3} {
		if s, _ := g.At(int64(i)); s.GammaSelfWeight != factor || s.MaxStirrup != 0.8 {
			t.Errorf("%v: γg = %v, largest stirrup %v", s.Rules, s.GammaSelfWeight, s.MaxStirrup)
		}
	}
}

func TestTheTableIsWhole(t *testing.T) {
	fields := reflect.TypeFor[Scenario]().NumField() - 1 // more_loads fills MoreFloors too
	if len(table()) != fields {
		t.Errorf("%d parameters for %d fields", len(table()), fields)
	}
	for _, p := range table() {
		for _, name := range p.names() {
			if other := byKey()[spelling.Key(name)]; other != p {
				t.Errorf("%s names both %s and %s", name, p.name, other.name)
			}
		}
	}
	if g, err := Builtin().Grid(); err != nil || g.Len() != 120 {
		t.Errorf("the built-in grid: %v", err)
	}
}

// readsBack fails unless what a flag accepts is valid, and is written so that it means the same again.
func readsBack(t *testing.T, name, text string) {
	t.Helper()
	var s, again Settings
	if err := s.Set(name, text); err != nil {
		return
	}
	p := named(name)
	first := s.given[p]

	err := again.Set(name, strings.Join(first.items, ";")+";")
	second := again.given[p]
	if err != nil || len(second.values) != len(first.values) {
		t.Fatalf("%s %q is written as %q: %v", name, text, first.items, err)
	}

	for i, v := range first.values {
		scenario := New(NBR2026)
		p.kind.set(scenario, v)
		reread := p.Text(second.values[i])
		if !p.kind.valid(scenario) || p.Text(v) != reread {
			t.Fatalf("%s %q gives %q, then %q", name, text, p.Text(v), reread)
		}
	}
}

func FuzzRange(f *testing.F) {
	for _, seed := range []string{
		"4:10:0.1", "5,3;7,8", "1:1e18", "10:30:10tf", "0.1:0.9:0.2;2m", "::", "1.400:2.000:100kN", "none,4",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range []string{"span", "floors", "load", "position", "bar"} {
			readsBack(t, name, text)
		}
	})
}

func FuzzLoads(f *testing.F) {
	for _, seed := range []string{
		"800kN@4m + 72kN/m@0..2m", "1,5tf@2,5", "@", "1kN/m@0...2", "1e+3kN@1", "18x25", "4x10@12", "2Ø12,5c/7,5",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range []string{"more_loads", "bars", "stirrups"} {
			readsBack(t, name, text)
		}
	})
}
