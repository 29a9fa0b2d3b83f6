package advice

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// read takes settings written as name=value, and then the changes, as the command line would.
func read(t testing.TB, given string, changes map[string]string) *scenarios.Scenario {
	t.Helper()
	var settings scenarios.Settings
	set := func(name, value string) {
		if err := settings.SetOne(name, value); err != nil {
			t.Fatalf("%s with %v: %v", given, changes, err)
		}
	}
	for pair := range strings.FieldsSeq(given) {
		name, value, _ := strings.Cut(pair, "=")
		if _, changed := changes[name]; !changed {
			set(name, value)
		}
	}
	for name, value := range changes {
		set(name, value)
	}
	grid, err := settings.Grid()
	if err != nil {
		t.Fatalf("%s with %v: %v", given, changes, err)
	}
	s, err := grid.At(0)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func advise(t testing.TB, given string) *Advice {
	t.Helper()
	found, err := For(read(t, given, nil))
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func remedy(found *Advice, name string) *Option {
	for _, o := range found.Remedies.All() {
		if o.Name == name {
			return &o
		}
	}
	return nil
}

const garage = "span=7.8 floors=8 floor_height=3.2 min_headroom=2.3 "

func TestEveryRemedyGivesABeamThatFits(t *testing.T) {
	cases := map[string]string{
		garage: "width width_flange width_concrete span floors floor_height upstand",

		garage + "objective=cost":                                            "width span floor_height upstand",
		garage + "hf=12 bf=100 beam_distance=300":                            "width floor_height upstand",
		garage + "masonry=true":                                              "width span floor_height upstand",
		garage + "supports=framed":                                           "width floor_height upstand",
		garage + "max_height=100":                                            "width floor_height upstand",
		garage + "upstand=20":                                                "width floor_height upstand",
		garage + "height=135":                                                "width floor_height upstand",
		garage + "position=3.8m more_loads=50kN@7m":                          "width span",
		garage + "more_loads=4floors@6m":                                     "width floors",
		garage + "second_position=0.8":                                       "width floors",
		"span=6 floors=3 left_overhang=3 position=-2.8m max_height=90":       "position",
		garage + "strict=true support_width=60":                              "width floor_height",
		"span=7.8 floors=8 max_height=90":                                    "width_flange span floors max_height",
		"span=7.8 load=1000kN max_height=80":                                 "width position load max_height",
		"span=3 floors=3 supports=cantilever max_height=90":                  "width position floors max_height",
		"clear_span=7 floors=4 max_height=80":                                "width span position",
		"span=2 floors=40":                                                   "width floors",
		"span=6 floors=8 right_span=2":                                       "width floors",
		"span=7.8 floors=3 floor_height=3.2 min_headroom=2.3 objective=cost": "within_depth",
		"span=7.8 floors=3 floor_height=3.2 min_headroom=2.3 height=120":     "within_depth",
		"span=7.8 floors=3 floor_height=3.2 min_headroom=2.3 min_height=100": "step",
		"span=7.8 floors=3 floor_height=3 min_headroom=3.2":                  "floor_height",
	}
	for given, names := range cases {
		found := advise(t, given)
		for name := range strings.FieldsSeq(names) {
			if remedy(found, name) == nil {
				t.Errorf("%s: no remedy %s", given, name)
			}
		}
		for _, offered := range found.Remedies.All() {
			s := read(t, given, found.Changes(&offered))
			r, err := study.Size(s)
			if err != nil {
				t.Fatal(err)
			}
			headroom := s.FloorHeight - r.Height + s.Upstand
			if r.Status != study.OK || s.FloorHeight > 0 && headroom < s.MinHeadroom-1e-9 {
				t.Errorf("%s: %s gives %s with %v cm of headroom", given, offered.Name, r.Status, headroom)
			}
			if r.Height != offered.Height || r.Quantities.Cost != offered.Quantities.Cost {
				t.Errorf("%s: %s offers %v cm and gives %v", given, offered.Name, offered.Height, r.Height)
			}
		}
	}
}

// The beam is 135 cm deep, and the storey has 90 cm for it.
func TestTheRoomThatAGarageNeeds(t *testing.T) {
	found := advise(t, garage)
	if got := remedy(found, "floor_height").Scenario.FloorHeight; got != 230+135 {
		t.Errorf("the storey needs %v cm", got)
	}
	if got := remedy(found, "upstand").Scenario.Upstand; got != 135-90 {
		t.Errorf("the beam rises %v cm", got)
	}
	solved, err := study.Solve(read(t, "span=7.8 floors=8 height=90", nil), study.LeastWidth)
	if err != nil {
		t.Fatal(err)
	}
	if got := remedy(found, "width").Scenario.Bw; got != solved.Scenario.Bw {
		t.Errorf("the least width is %v cm, and solve finds %v", got, solved.Scenario.Bw)
	}
}

func TestNoRemedyIsOfferedWhereNoneIsNeededOrWorks(t *testing.T) {
	for _, given := range []string{
		"span=7.8 floors=8",
		"span=7.8 floors=8 floor_height=3.65 min_headroom=2.3", // exactly enough
		"span=10 load=9000tf",
		"span=14 floors=40 bw=20 floor_height=3.2 min_headroom=3", // only a wall of over 7 m would carry it
	} {
		if remedies := advise(t, given).Remedies.All(); len(remedies) > 0 {
			t.Errorf("%s: %s is offered", given, remedies[0].Name)
		}
	}
}

// A plain trial of every value, which shares nothing with the ladders, finds no smaller change that works.
func TestARemedyIsTheLeastChange(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 6118)) //nolint:gosec // it must repeat
	schemes := []string{"", "", "", "masonry=true", "supports=fixed", "supports=framed", "right_span=6"}
	compared := 0
	for i := range 70 {
		given := fmt.Sprintf("span=%.1f floors=%d bw=%d floor_height=3.2 min_headroom=%.2f %s",
			4+6*random.Float64(), 2+random.IntN(10), 25+5*random.IntN(6), 2.2+0.05*float64(random.IntN(8)),
			schemes[i%len(schemes)])
		found := advise(t, given)
		if found.Chosen.Fits() {
			continue
		}
		base := found.Chosen.Scenario
		trials := []struct {
			name              string
			from, step, limit float64
			value             func(*scenarios.Scenario) float64
			set               func(*scenarios.Scenario, float64)
		}{
			{
				name: "width", from: base.Bw, step: 1, limit: 300,
				value: func(s *scenarios.Scenario) float64 { return s.Bw },
				set:   func(s *scenarios.Scenario, bw float64) { s.Bw = bw },
			},
			{
				name: "span", from: base.Span, step: -5, limit: base.Span / 4,
				value: func(s *scenarios.Scenario) float64 { return s.Span },
				set:   func(s *scenarios.Scenario, span float64) { s.Span = span },
			},
			{
				name: "floors", from: float64(base.Floors), step: -1, limit: 1,
				value: func(s *scenarios.Scenario) float64 { return float64(s.Floors) },
				set:   func(s *scenarios.Scenario, floors float64) { s.Floors = int(floors) },
			},
		}
		for _, trial := range trials {
			want := 0.0
			for value := trial.from; want == 0 && (trial.limit-value)*trial.step >= 0; value += trial.step {
				s := base
				s.MaxHeight = 320 - base.MinHeadroom + 1e-6
				trial.set(&s, value)
				if at(s, 0).Status == study.OK {
					want = value
				}
			}
			got := 0.0
			if offered := remedy(found, trial.name); offered != nil {
				got = trial.value(&offered.Scenario)
			}
			if got != want {
				t.Errorf("%s: the remedy %s is %v, and a plain trial finds %v", given, trial.name, got, want)
			}
			compared++
		}
	}
	if compared < 100 {
		t.Errorf("only %d remedies were compared", compared)
	}
}

func TestAShorterSpanKeepsTheColumnsInProportion(t *testing.T) {
	s := read(t, "span=8 floors=4 position=2m second_position=9m right_overhang=2 more_loads=2floors@6m", nil)
	shorten(s, 6*beam.M)
	want := read(t, "span=6 floors=4 position=1.5m second_position=7m right_overhang=2 more_loads=2floors@4.5m", nil)
	if s.Position != want.Position || s.SecondPosition != want.SecondPosition || s.MoreFloors[0] != want.MoreFloors[0] {
		t.Errorf("got %v, %v and %v", s.Position, s.SecondPosition, s.MoreFloors)
	}
}

func TestFirmnessIsTheSameBeamUnderOtherLoads(t *testing.T) {
	firmness := advise(t, "span=7 floors=5 udl=30kN/m more_loads=100kN@1m").Firmness
	for given, got := range map[string]study.Result{
		"span=7 floors=4 udl=24kN/m more_loads=80kN@1m":  firmness.LessLoad,
		"span=7 floors=6 udl=36kN/m more_loads=120kN@1m": firmness.MoreLoad,
	} {
		want := at(*read(t, given, nil), 0)
		if got.Height != want.Height || got.Main.Layout != want.Main.Layout {
			t.Errorf("%s is %v cm deep, and the firmness has %v", given, want.Height, got.Height)
		}
	}
}

func BenchmarkAdvice(b *testing.B) {
	cases := []struct{ name, given string }{
		{name: "plain", given: "span=7.8 floors=8"},
		{name: "remedies", given: garage},
		{name: "masonry", given: garage + "masonry=true"},
		{name: "continuous", given: garage + "left_span=6 right_span=6"},
		{name: "continuous_masonry", given: garage + "left_span=6 right_span=6 masonry=true"},
	}
	for _, c := range cases {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				advise(b, c.given)
			}
		})
	}
}
