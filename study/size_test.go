package study_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func near(t *testing.T, name string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-3*math.Abs(want)) {
		t.Errorf("%s = %g, want %g", name, got, want)
	}
}

func TestOutcomes(t *testing.T) {
	const given = "span=5.3 load=1400kN height=95 "
	for _, c := range []struct {
		why, settings string
		status        study.Status
		governs       study.Rule
	}{
		{"no section carries it", "span=10 load=90000kN", study.NoSolution, ""},
		{"only a deep beam would", "span=2 load=9000kN", study.DeepBeam, ""},
		{"deep from the start", "span=0.5 load=10kN min_height=30", study.DeepBeam, study.TooDeep},
		{"span/h under 3 with fixed ends", "span=2.9 load=10kN height=100 supports=fixed", study.DeepBeam, study.TooDeep},
		{"a cantilever counts twice", "span=1 load=10kN height=100 supports=cantilever", study.OK, ""},
		{"the first height passes", "span=3 load=10kN min_height=60", study.OK, study.MinHeight},
		// 20 + 12 bars of 25 mm are 4.13 % of 40 × 95, and the 20 alone 2.58 %.
		{"the cap counts compression steel", given + "bars=20x25 top_bars=12x25", study.Fails, study.SteelRatio},
		{"too few bars", given + "bars=10x25", study.Fails, study.Flexure},
		{"no top steel", given + "bars=20x25", study.Fails, study.Ductility},
		{"singly reinforced only", given + "compression_steel=false", study.Fails, study.Ductility},
		{"thin stirrups", given + "stirrups=2x5@20", study.Fails, study.Stirrups},
		{"enough area, but two legs 43 cm apart", given + "bw=50 stirrups=2x12.5@8", study.Fails, study.Stirrups},
		{"enough area, but 25 cm apart on compression bars", "span=9 load=700kN height=90 stirrups=4x12.5@25", study.Fails, study.Stirrups},
		{"unbraced, under 0.4 h", given + "bw=35 braced=false", study.Fails, study.LateralStability},
		{"a proviso under strict", "span=7.8 floors=10 bw=30 strict=true", study.Fails, study.SteelRatio},
	} {
		r := size(t, parse(t, c.settings))
		if r.Status != c.status || c.governs != "" && r.Governs != c.governs {
			t.Errorf("%s: got %s, %s", c.why, r.Status, r.Governs)
		}
		if r.Status != study.OK && r.Status != study.Fails && (r.Height != r.Scenario.Height || r.Main.Section.As != 0 || r.Governs == "") {
			t.Errorf("%s: a beam with no answer has h = %v, As = %v and governs %q", c.why, r.Height, r.Main.Section.As, r.Governs)
		}
	}
}

func TestWideWebInHeavyShearGetsMoreThanTwoLegs(t *testing.T) {
	r := size(t, parse(t, "span=5.3 floors=10 bw=50"))
	for _, z := range r.Zones() {
		if gap := (50 - 2*3 - z.Stirrups.Diameter) / float64(z.Stirrups.Legs-1); gap > 35 || z.Stirrups.Asw() < z.Shear.Asw() {
			t.Errorf("%+v has legs %v cm apart", z, gap)
		}
	}
	if len(r.Zones()) != 2 {
		t.Errorf("%d zones", len(r.Zones()))
	}
}

// The figures are worked by hand for 40 × 100 cm over 6 m, which weighs 10 kN/m.
func TestLoadsAndQuantities(t *testing.T) {
	r := size(t, parse(t, "span=6 floors=3 column_spacing=4.8 live_share=0.25 height=100"))
	const column = 3 * 27.8784 * 10
	near(t, "Md", r.Main.Md/beam.KNm, 1.4*(column*6/4+10*36/8.0))
	near(t, "VSd", r.Web.VSd, 1.4*(column/2+30))
	near(t, "quasi-permanent moment", r.Service.Ma/beam.KNm, (0.75+0.25*0.3)*column*6/4+45)
	near(t, "frequent moment", r.Main.Crack.Moment/beam.KNm, (0.75+0.25*0.4)*column*6/4+45)
	near(t, "shear deflection", r.Service.Shear/(1+r.Service.AlphaF), r.Service.Ma/(2940.3/2.4*4000*5/6))
	near(t, "concrete", r.Quantities.Concrete/1e6, 2.4)
	near(t, "formwork", r.Quantities.Formwork/1e4, 14.4)
	near(t, "cost", r.Quantities.Cost, 2.4*(614+5*3.3)+14.4*177+10*r.Quantities.Steel)
	near(t, "carbon", r.Quantities.CO2, 2.4*(284+5*6.3)+0.8*r.Quantities.Steel)
	near(t, "clear span", size(t, parse(t, "clear_span=5 load=50kN height=40")).Span.Length, 500+2*12)
	near(t, "flange", size(t, parse(t, "span=6 load=50kN hf=10 supports=fixed")).Main.Section.Bf, 40+2*36)

	// Two 25 mm and two 12.5 mm bars with 38 φ and 54 φ of anchorage, and 20 stirrups of 2 × (44 + 7) + 2 × 14 cm.
	light := size(t, parse(t, "span=4 load=50kN bw=20 fck=25 height=50 bars=2x25 stirrups=2x5@20"))
	near(t, "steel", light.Quantities.Steel, 0.00785*(9.817*(400+5*37.67)+2.454*(400+2.5*53.81)+20*0.19635*130))
}

func TestEachWarningIsCuredByItsNumber(t *testing.T) {
	for _, c := range []struct {
		cause    study.Cause
		settings string
		cure     func(s *scenarios.Scenario, needed float64)
	}{
		{study.NeedsBracing, "span=7.8 floors=6 height=120", func(s *scenarios.Scenario, v float64) { s.Bw = v }},
		{study.SupportNode, "span=5.3 floors=10 bw=30 height=150", func(s *scenarios.Scenario, v float64) { s.SupportWidth = v }},
		{study.Anchorage, "rules=2023 span=6 floors=3 support_width=20 height=90 bars=10x25", func(s *scenarios.Scenario, v float64) { s.SupportWidth = v + 3 }},
		{study.EndTie, "span=5.3 load=1120kN position=0.45m height=100 bars=4x25", func(s *scenarios.Scenario, v float64) { s.Bars.Count = int(v/4.9) + 1 }},
		{study.EndRestraint, "span=6 floors=3 supports=propped", func(s *scenarios.Scenario, _ float64) { s.Supports = beam.Simple }},
		{study.Stocky, "span=4 floors=3 height=150", func(s *scenarios.Scenario, v float64) { s.Span = v * 150 }},
		{study.NearSupport, "span=8 floors=3 position=0.1 height=100 bars=12x25 stirrup=10", func(s *scenarios.Scenario, v float64) { s.Position = scenarios.Distance(v) }},
		{study.MasonryDeflection, "span=7.8 floors=6", func(s *scenarios.Scenario, _ float64) { s.Masonry = true }},
		{study.MasonryRotation, "rules=2014 span=7.8 floors=6", func(s *scenarios.Scenario, _ float64) { s.Masonry = true }},
		{study.WeakConcrete, "span=6 floors=3 fck=25 exposure=III", func(s *scenarios.Scenario, v float64) { s.Fck = v }},
		{study.ThinCover, "span=6 floors=3 cover=2", func(s *scenarios.Scenario, v float64) { s.Cover = v }},
	} {
		s := parse(t, c.settings)
		is := func(w study.Warning) bool { return w.Cause == c.cause }
		warnings := size(t, s).Warnings()
		i := slices.IndexFunc(warnings, is)
		if i < 0 {
			t.Errorf("%s: no such warning in %v", c.settings, warnings)
			continue
		}
		if c.cure(s, warnings[i].Needed); slices.ContainsFunc(size(t, s).Warnings(), is) {
			t.Errorf("%s: %+v is not cured", c.settings, warnings[i])
		}
	}
}

// effects gives, for each parameter, the beam on which it matters and then a value that changes it.
var effects = strings.Split(`fck=60 rules=2014; span=7; span=none clear_span=6 clear_span=7; supports=propped; supports=fixed fixity=0.5
support_width=15; floors=5; floors=none load=900kN load=1000kN; tributary_area=35; column_spacing=6; floor_load=12; position=0.3; udl=20kN/m
more_loads=100kN@1m; self_weight=false; live_share=0.3; live_share=0.3 occupancy=garage; gamma_f=1.5; gamma_self_weight=1.3
bw=50; hf=12; hf=12 bf=80; hf=12 beam_distance=50; hf=12 slab_overhang=10; height=100; min_height=120; max_height=50; step=20; floor_height=3
fck=45; aggregate=basalt; aggregate_size=38; steel=CA-25; stirrup_steel=CA-25; gamma_c=1.5; gamma_s=1.25; unit_weight=30; exposure=IV; cover=4
bar=32; max_bar=16; stirrup=12.5; max_stirrup=5; min_stirrup_spacing=15; vibrator_gap=12; max_steel_ratio=3; compression_steel=false
height=100 bars=16x25; height=100 bars=16x25 top_bars=4x25; height=100 supports=fixed support_bars=16x25
height=100 supports=fixed support_bars=16x25 support_bottom_bars=4x25; height=100 stirrups=4x10@12
shear_model=2; shear_model=2 theta=30; reduce_shear=true; bw=20 braced=false; fck=20 strict=true; deflection_limit=500; masonry=true
masonry=true load_before_walls=0.5; shear_deformation=true; creep=annex-a; load_age=90; design_age=365; delta_xi=1
creep=annex-a humidity=50; creep=annex-a slump=10-15; creep=annex-a cement=CPIII; concrete_price=700; concrete_price_per_mpa=5; steel_price=12
formwork_price=100; concrete_co2=300; concrete_co2_per_mpa=4; steel_co2=2`, "\n")

func TestEveryParameterChangesAResult(t *testing.T) {
	shown := map[string]bool{}
	for c := range strings.SplitSeq(strings.Join(effects, ";"), ";") {
		pairs := strings.Fields("span=6 floors=4 " + c)
		before, after := size(t, parse(t, strings.Join(pairs[:len(pairs)-1], " "))), size(t, parse(t, strings.Join(pairs, " ")))
		name, _, _ := strings.Cut(pairs[len(pairs)-1], "=")
		shown[name] = true
		// The floor height changes only the headroom, which package results works out and tests.
		if after.Scenario = before.Scenario; reflect.DeepEqual(before, after) != (name == "floor_height") {
			t.Errorf("%s changes nothing in: %s", name, c)
		}
	}
	for _, p := range scenarios.Params() {
		if !shown[p.Name()] {
			t.Errorf("no case shows the effect of %s", p.Name())
		}
	}
}

func TestBadScenarioIsAnError(t *testing.T) {
	for name, spoil := range map[string]func(*scenarios.Scenario){
		"span":     func(s *scenarios.Scenario) { s.Span = math.NaN() },
		"fck":      func(s *scenarios.Scenario) { s.Fck = 35 }, // MPa forgotten
		"bw":       func(s *scenarios.Scenario) { s.Bw = 0.4 },
		"step":     func(s *scenarios.Scenario) { s.Step = 0 },
		"supports": func(s *scenarios.Scenario) { s.Supports = 9 },
		"position": func(s *scenarios.Scenario) { s.Position = scenarios.Distance(700) },
		"bars":     func(s *scenarios.Scenario) { s.Bars = beam.Bars{Count: 4, Diameter: 2} }, // with no height
		"gamma_f":  func(s *scenarios.Scenario) { *s = scenarios.Scenario{} },
	} {
		s := parse(t, "span=6 floors=4")
		spoil(s)
		if r, err := study.Size(s); err == nil || !strings.Contains(err.Error(), name+":") || r.Status == study.OK {
			t.Errorf("%s: got %q, %v", name, r.Status, err)
		}
	}
	if _, err := study.Size(nil); err == nil {
		t.Error("nil was accepted")
	}
}

func TestSolve(t *testing.T) {
	for unknown, harder := range map[study.Unknown]func(*scenarios.Scenario){
		study.MostFloors:  func(s *scenarios.Scenario) { s.Floors++ },
		study.MostLoad:    func(s *scenarios.Scenario) { s.Load++ },
		study.LongestSpan: func(s *scenarios.Scenario) { s.Span++ },
		study.LeastWidth:  func(s *scenarios.Scenario) { s.Bw-- },
	} {
		solution, err := study.Solve(parse(t, "span=6 floors=4 height=80"), unknown)
		s := solution.Scenario
		if err != nil || size(t, &s).Status != study.OK {
			t.Fatalf("%s: the answer does not pass: %v", unknown, err)
		}
		for harder(&s); s.Validate() == nil && s.Load < 5000; harder(&s) {
			if size(t, &s).Status == study.OK {
				t.Fatalf("%s: a harder case passes: %+v", unknown, s)
			}
		}
	}
	if solution, err := study.Solve(parse(t, "span=12 height=30"), study.MostFloors); err != nil || solution.Status != study.Fails {
		t.Errorf("with no answer: %s, %v", solution.Status, err)
	}
}

// At 7.8 m and 50 × 85 cm, two or three floors get so little top steel that they
// creep past the limit, while four pass. Bisection would stop at one.
func TestSolveLooksPastAGap(t *testing.T) {
	var passing []int
	s := parse(t, "span=7.8 bw=50 height=85")
	for s.Floors = 1; s.Floors <= 10; s.Floors++ {
		if size(t, s).Status == study.OK {
			passing = append(passing, s.Floors)
		}
	}
	solution, err := study.Solve(s, study.MostFloors)
	if most := passing[len(passing)-1]; err != nil || most == len(passing) || solution.Scenario.Floors != most || solution.Gap == 0 {
		t.Errorf("floors %v pass, and Solve gives %d with a gap at %v (%v)", passing, solution.Scenario.Floors, solution.Gap, err)
	}
}

func TestEndsWithNoFixityDeflectAsSimpleOnes(t *testing.T) {
	const settings = "span=7.8 floors=1 height=70 bars=8x25"
	near(t, "deflection", size(t, parse(t, settings+" supports=fixed fixity=0")).Service.Total, size(t, parse(t, settings)).Service.Total)
}
