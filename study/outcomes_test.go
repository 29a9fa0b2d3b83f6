package study_test

import (
	"math"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func TestOutcomes(t *testing.T) {
	const given = "span=5.3 load=1400kN height=95 "
	for _, c := range []struct {
		why, settings string
		status        study.Status
		governs       study.Rule // if empty, any will do
	}{
		{
			why:      "no section carries it",
			settings: "span=10 load=90000kN",
			status:   study.NoSolution,
		},
		{
			why:      "only a deep beam would",
			settings: "span=2 load=9000kN",
			status:   study.DeepBeam,
		},
		{
			why:      "deep from the start",
			settings: "span=0.5 load=10kN min_height=55",
			status:   study.DeepBeam,
			governs:  study.TooDeep,
		},
		{
			why:      "span/h of 1",
			settings: "span=1 load=10kN height=100",
			status:   study.OK,
		},
		{
			why:      "span/h under 2 with no truss",
			settings: "span=1.9 load=10kN height=100 strut_and_tie=false",
			status:   study.DeepBeam,
			governs:  study.TooDeep,
		},
		{
			why:      "a short cantilever is a corbel",
			settings: "span=0.5 load=10kN height=100 supports=cantilever",
			status:   study.OK,
		},
		{
			why:      "span/h under 3 with fixed ends",
			settings: "span=2.9 load=10kN height=100 supports=fixed",
			status:   study.DeepBeam,
			governs:  study.TooDeep,
		},
		{
			why:      "a cantilever counts twice",
			settings: "span=1 load=10kN height=100 supports=cantilever strut_and_tie=false",
			status:   study.OK,
		},
		{
			why:      "the first height passes",
			settings: "span=3 load=10kN min_height=60",
			status:   study.OK,
			governs:  study.MinHeight,
		},
		{
			// 20 + 12 bars of 25 mm are 4.13 % of 40 × 95, and the 20 alone 2.58 %.
			why:      "the cap counts compression steel",
			settings: given + "bars=20x25 top_bars=12x25",
			status:   study.Fails,
			governs:  study.SteelRatio,
		},
		{
			why:      "too few bars",
			settings: given + "bars=10x25",
			status:   study.Fails,
			governs:  study.Flexure,
		},
		{
			why:      "no top steel",
			settings: given + "bars=20x25",
			status:   study.Fails,
			governs:  study.Ductility,
		},
		{
			why:      "singly reinforced only",
			settings: given + "compression_steel=false",
			status:   study.Fails,
			governs:  study.Ductility,
		},
		{
			why:      "thin stirrups",
			settings: given + "stirrups=2x5@20",
			status:   study.Fails,
			governs:  study.Stirrups,
		},
		{
			why:      "enough area, but two legs 43 cm apart",
			settings: given + "bw=50 stirrups=2x12.5@8",
			status:   study.Fails,
			governs:  study.Stirrups,
		},
		{
			why:      "enough area, but 25 cm apart on compression bars",
			settings: "span=9 load=700kN height=90 stirrups=4x12.5@25",
			status:   study.Fails,
			governs:  study.Stirrups,
		},
		{
			why:      "unbraced, under 0.4 h",
			settings: given + "bw=35 braced=false",
			status:   study.Fails,
			governs:  study.LateralStability,
		},
		{
			why:      "a proviso under strict",
			settings: "span=7.8 floors=10 bw=30 strict=true",
			status:   study.Fails,
			governs:  study.SteelRatio,
		},
	} {
		r := size(t, parse(t, c.settings))
		wrongReason := c.governs != "" && r.Governs != c.governs
		if r.Status != c.status || wrongReason {
			t.Errorf("%s: got %s, %s", c.why, r.Status, r.Governs)
		}
		if r.Status == study.OK || r.Status == study.Fails {
			continue
		}
		if r.Height != r.Scenario.Height || r.Main.Section.As != 0 || r.Governs == "" {
			t.Errorf("%s: a beam with no answer has h = %v, As = %v and governs %q",
				c.why, r.Height, r.Main.Section.As, r.Governs)
		}
	}
}

func TestWideWebInHeavyShearGetsMoreThanTwoLegs(t *testing.T) {
	r := size(t, parse(t, "span=5.3 floors=10 bw=50"))
	for _, z := range r.Zones() {
		outerLegs := 50 - 2*3 - z.Stirrups.Diameter
		gap := outerLegs / float64(z.Stirrups.Legs-1)
		if gap > 35 || z.Stirrups.Asw() < z.Shear.Asw() {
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

	clearSpan := size(t, parse(t, "clear_span=5 load=50kN height=40"))
	near(t, "clear span", clearSpan.Span.Length, 500+2*12)

	flanged := size(t, parse(t, "span=6 load=50kN hf=10 supports=fixed"))
	near(t, "flange", flanged.Main.Section.Bf, 40+2*36)

	// Two 25 mm and two 12.5 mm bars with 38 φ and 54 φ of anchorage, and 20 stirrups of 2 × (44 + 7) + 2 × 14 cm.
	const (
		bottomBars = 9.817 * (400 + 5*37.67)
		topBars    = 2.454 * (400 + 2.5*53.81)
		stirrups   = 20 * 0.19635 * 130
	)
	light := size(t, parse(t, "span=4 load=50kN bw=20 fck=25 height=50 bars=2x25 stirrups=2x5@20"))
	near(t, "steel", light.Quantities.Steel, 0.00785*(bottomBars+topBars+stirrups))
}

func TestEndsWithNoFixityDeflectAsSimpleOnes(t *testing.T) {
	const settings = "span=7.8 floors=1 height=70 bars=8x25"
	released := size(t, parse(t, settings+" supports=fixed fixity=0"))
	simple := size(t, parse(t, settings))
	near(t, "deflection", released.Service.Total, simple.Service.Total)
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
		r, err := study.Size(s)
		if err == nil || !strings.Contains(err.Error(), name+":") || r.Status == study.OK {
			t.Errorf("%s: got %q, %v", name, r.Status, err)
		}
	}
	if _, err := study.Size(nil); err == nil {
		t.Error("nil was accepted")
	}
}
