package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

func TestAnAdequateBeamShowsTheUsualLimitOfEachRule(t *testing.T) {
	r := checked(t, "")
	var shown []study.Limit
	for _, c := range r.Checks() {
		shown = append(shown, c.Limit)
	}
	want := []study.Limit{
		study.DesignMoment, study.NeutralAxis, study.SteelCap, study.BarCentroid,
		study.StrutForce, study.StirrupArea, study.TotalDeflection, study.CrackOpening,
	}
	if r.Status != study.OK || !slices.Equal(shown, want) {
		t.Errorf("the beam is %s with limits %v, want %v", r.Status, shown, want)
	}

	// Flexure is at 315/419 = 75 %, and deflection at 19.3/24 = 80 %.
	if r.Governs != study.Deflection {
		t.Errorf("%s governs", r.Governs)
	}
	near(t, "utilization", r.Reason.Utilization(), withCreep*immediate(150, 600)/2.4)
}

// Each of these passes every other check, so that the one named decides alone.
func TestOneCheckAloneFailsTheBeam(t *testing.T) {
	for _, c := range []struct {
		rule          study.Rule
		fails, passes string
	}{
		{rule: study.CrackWidth, fails: "load=160kN cover=3 exposure=IV", passes: "load=160kN cover=3 exposure=III"},
		{
			rule:   study.Deflection,
			fails:  "load=240kN gamma_f=1 live_share=0.5 occupancy=garage",
			passes: "load=240kN gamma_f=1 live_share=0.5 occupancy=commercial",
		},
		{rule: study.Masonry, fails: "masonry=true span=4 load=215kN", passes: "masonry=true span=4 load=210kN"},
		{
			rule:   study.LateralStability,
			fails:  "braced=false load=10kN span=15.5",
			passes: "braced=false load=10kN span=15",
		},
	} {
		r := checked(t, c.fails)
		if r.Status != study.Fails || r.Governs != c.rule {
			t.Errorf("%s: %s for %s", c.fails, r.Status, r.Governs)
		}
		r = checked(t, c.passes)
		if r.Status != study.OK {
			t.Errorf("%s: %s for %s", c.passes, r.Status, r.Governs)
		}
	}
}

func TestCheckOnItsLimitPasses(t *testing.T) {
	for demand, passes := range map[float64]bool{1: true, 1 + 1e-12: true, 1 + 1e-6: false, math.NaN(): false} {
		c := study.Check{Limit: study.StrutForce, Demand: demand, Capacity: 1}
		if c.Passed() != passes {
			t.Errorf("%+v passes: %v", c, c.Passed())
		}
	}
	noCapacity := study.Check{Limit: study.StrutForce, Demand: 1}
	if u := noCapacity.Utilization(); u < 1e6 || math.IsInf(u, 0) {
		t.Errorf("with no capacity the utilization is %v", u)
	}
}

func TestUnknownLimitsAndCausesHaveNoName(t *testing.T) {
	c := study.Check{Limit: 200}
	if c.Rule() != "" || c.Clause() != "" || c.Unit().Scale != 1 {
		t.Errorf("limit 200 is %q, %q, %v", c.Rule(), c.Clause(), c.Unit())
	}
	w := study.Warning{Cause: 200}
	if w.Name() != "" || w.Proviso() || w.Unit().Scale != 1 {
		t.Errorf("cause 200 is %q, %v", w.Name(), w.Unit())
	}
}

// Stirrups must hold compression bars at 12 φ and 20 cm (18.2.4), but only those that the section counts on.
func TestStirrupsHoldTheCompressionBarsThatAreNeeded(t *testing.T) {
	for _, c := range []struct {
		why, settings string
		doubly        bool
		spacing       float64
	}{
		{why: "hangers", settings: "", spacing: 30},
		{why: "top bars to spare", settings: "top_bars=3x25", spacing: 30},
		{why: "too many bars for the hangers", settings: "bars=8x25", doubly: true, spacing: 12 * 1.25},
		{why: "top bars that keep it ductile", settings: "bars=8x25 top_bars=3x25", doubly: true, spacing: 20},
		// At x = 0.45 d the concrete takes 51 × 0.45 × 0.82 × 54.75² = 564 kNm.
		{why: "a moment of 557 kNm", settings: "load=265kN", spacing: 30},
		{why: "a moment of 567 kNm", settings: "load=270kN", doubly: true, spacing: 12 * 1.25},
		{why: "the published rules", settings: "load=300kN rules=published", doubly: true, spacing: 30},
		{why: "the published rules, with a small moment", settings: "rules=published", spacing: 30},
	} {
		r := checked(t, c.settings)
		if r.Main.Doubly != c.doubly || r.Web.Limits.MaxSpacing != c.spacing {
			t.Errorf("%s: doubly is %v, with stirrups up to %v cm apart", c.why, r.Main.Doubly, r.Web.Limits.MaxSpacing)
		}
	}
}

func TestPublishedRulesCountTheSteelRequired(t *testing.T) {
	// One layer against a 5 mm stirrup, under 315 kNm: 14.5 cm², which three bars cover.
	const d = 60 - 3 - 0.5 - 1.25
	x := (d - math.Sqrt(d*d-1.6*31500/block)) / 0.8
	near(t, "As of three bars", checked(t, "rules=published bars=3x25").Main.Section.As, block*x/fyd)
	near(t, "As with a bar too many", checked(t, "rules=published bars=4x25").Main.Section.As, 3*bar25)
	near(t, "As with a bar too few", checked(t, "rules=published bars=2x25").Main.Section.As, 2*bar25)

	// Two layers of five under 630 kNm. The compression steel yields, and ignores the stirrup.
	const (
		lower  = d - 2.5
		dPrime = 3 + 1.25
		limit  = block * 0.45 * 0.82 * lower * lower
	)
	r := checked(t, "rules=published load=300kN bars=10x25 top_bars=2x25")
	near(t, "d'", r.Main.Section.DPrime, dPrime)
	near(t, "A's required", r.Main.Required.Asc, (63000-limit)/(lower-dPrime)/fyd)
	near(t, "A's counted", r.Main.Section.Asc, r.Main.Required.Asc)
	near(t, "A's with no top bars", checked(t, "rules=published").Main.Section.Asc, 0)

	// Just past the limit, a part of one top bar is required.
	single := size(t, parse(t, "rules=published span=6 load=270kN self_weight=false bw=30 height=60")).Main
	if single.Required.Asc <= 0 || single.Required.Asc >= bar25 {
		t.Fatalf("%v cm² are required", single.Required.Asc)
	}
	near(t, "A's of one bar", single.Section.Asc, single.Required.Asc)
}

// In a 14 cm beam, x at its limit is 0.45 × 9.25 = 4.16 cm, above top bars at 4.25 cm.
func TestPublishedRulesFailASectionThatNoSteelWouldSave(t *testing.T) {
	r := checked(t, "rules=published height=14 bars=2x25")
	c := checkOf(t, r, study.Ductility)
	if c.Limit != study.NeutralAxisAlone || r.Main.Required.As != 0 {
		t.Errorf("%+v, with %v cm² required", c, r.Main.Required.As)
	}
	near(t, "x/d of a block as deep as the section", c.Demand, 1/0.8)
}

func TestPublishedRulesGiveFourLegsToAWebOver40cm(t *testing.T) {
	for settings, legs := range map[string]int{"bw=40": 2, "bw=41": 4} {
		limits := checked(t, "rules=published "+settings).Web.Limits
		if limits.Legs != legs || limits.MaxLegGap < 300 {
			t.Errorf("%s: %+v", settings, limits)
		}
	}
}

func TestWebHasTheLeastDepthOfItsSections(t *testing.T) {
	near(t, "d", checked(t, "supports=fixed support_bars=8x25").Web.D, depthOf8)
	near(t, "d", checked(t, "supports=fixed support_bars=4x25 bars=8x25").Web.D, depthOf8)
}

// stirrupsLeftOpen is the plain beam with its bars, for which stirrups are to be designed.
const stirrupsLeftOpen = "span=6 self_weight=false bw=30 height=60 bars=4x25 "

// The least stirrups are met by two legs of 5 mm at 10 cm. They are nearly used up, and yet do not govern.
func TestDesignedStirrupsAreShownAsAdopted(t *testing.T) {
	r := size(t, parse(t, stirrupsLeftOpen+"load=150kN"))
	c := checkOf(t, r, study.Stirrups)
	near(t, "least stirrups", c.Demand, 0.2*fctm/50*30)
	near(t, "adopted stirrups", c.Capacity, 2*math.Pi*0.5*0.5/4/10)
	if r.Governs == study.Stirrups || r.Reason.Utilization() > c.Utilization() {
		t.Errorf("%s governs at %v, beside stirrups at %v", r.Governs, r.Reason.Utilization(), c.Utilization())
	}
}

// The densest stirrups in 30 cm are three legs of 12.5 mm at 7 cm.
func TestStirrupsThatCannotBeBuiltAreSetAgainstTheDensest(t *testing.T) {
	r := size(t, parse(t, stirrupsLeftOpen+"load=2500kN"))
	near(t, "densest stirrups", checkOf(t, r, study.Stirrups).Capacity, 3*bar12/7)
}

// A load of 1050 kN at a third of the span leaves 700 kN at its left and 350 kN at its right.
func TestLighterZoneOpensItsStirrups(t *testing.T) {
	const load = "load=750kN position=2m top_bars=2x25"
	designed := size(t, parse(t, stirrupsLeftOpen+"stirrup=10 "+load)).Zones()
	given := checked(t, load).Zones()
	if len(designed) != 2 || len(given) != 2 {
		t.Fatalf("%d and %d zones", len(designed), len(given))
	}
	for i, want := range []struct {
		from, to, shear float64
		stirrups        beam.Stirrups
	}{
		// 25.3 cm²/m.
		{from: 0, to: 200, shear: 700, stirrups: beam.Stirrups{Legs: 3, Diameter: 1, Spacing: 9}},
		// 8.95 cm²/m, and further apart than the 16.4 cm that the struts allow at the left.
		{from: 200, to: 600, shear: 350, stirrups: beam.Stirrups{Legs: 2, Diameter: 1, Spacing: 17}},
	} {
		z := designed[i]
		near(t, "Asw", z.Shear.Asw(), stirrupsFor(want.shear))
		if z.From != want.from || z.To != want.to || z.Stirrups != want.stirrups {
			t.Errorf("zone %d is %+v", i, z)
		}
		near(t, "Asw beside given stirrups", given[i].Shear.Asw(), stirrupsFor(want.shear))
		if given[i].Stirrups != (beam.Stirrups{Legs: 2, Diameter: 1, Spacing: 15}) {
			t.Errorf("the given stirrups became %+v", given[i].Stirrups)
		}
	}
}

// The load beside the left support strains the struts, which limit the spacing to 0.3 d.
// But it is relieved for the stirrups, so that the zone at the right needs most.
func TestWorstZoneHasTheStirrupsThatWereChecked(t *testing.T) {
	const loads = "reduce_shear=true load=520kN position=0.2m more_loads=300kN@4.5m"
	r := size(t, parse(t, stirrupsLeftOpen+"stirrup=10 top_bars=2x25 "+loads))
	want := beam.Stirrups{Legs: 2, Diameter: 1, Spacing: 16}
	right := r.Zones()[2]
	if r.Web.Stirrups != want || right.Stirrups != want || right.Shear != r.Web.Shear {
		t.Errorf("the web has %+v, and its worst zone is %+v", r.Web, right)
	}
}

// Whichever bars are tried, to offer more sizes never leaves a failing beam further from passing.
func TestFailingHeightShowsItsNearestMiss(t *testing.T) {
	for _, height := range []string{"40", "50", "60", "70"} {
		settings := "span=6 load=600kN bw=30 height=" + height
		r := size(t, parse(t, settings))
		for _, bar := range []string{"12.5", "16", "20", "25"} {
			one := size(t, parse(t, settings+" bar="+bar))
			if r.Status != study.Fails || r.Reason.Utilization() > one.Reason.Utilization()+1e-9 {
				t.Errorf("%s is %s by %+v, but with %s mm bars by %+v", settings, r.Status, r.Reason, bar, one.Reason)
			}
		}
	}
}

func TestBeamWithNoDesignHasNoZones(t *testing.T) {
	if zones := checked(t, "span=0.5").Zones(); zones != nil {
		t.Errorf("a beam deeper than its span has zones %+v", zones)
	}
}

// This beam does not crack, so its EI is Ecs Ic whatever its depth. A thicker
// stirrup lowers d, which raises ρ' and so lessens creep, by just enough.
func TestGivenBarsMayPassOnlyAroundAThickerStirrup(t *testing.T) {
	const (
		settings = stirrupsLeftOpen + "top_bars=3x25 height=80 load=100kN deflection_limit=2500"
		atOnce   = 100 * 600 * 600 * 600 / (48 * ecs * 30 * 80 * 80 * 80 / 12)
		limit    = 600 / 2500.0
	)
	deflection := func(stirrup float64) float64 {
		d := 80 - 3 - stirrup - 1.25
		return atOnce * (1 + deltaXi/(1+50*3*bar25/(30*d)))
	}
	if deflection(0.8) <= limit || deflection(1) > limit {
		t.Fatalf("by hand, 8 and 10 mm stirrups give %v and %v cm", deflection(0.8), deflection(1))
	}

	thin := size(t, parse(t, settings+" max_stirrup=8"))
	if thin.Status != study.Fails || thin.Governs != study.Deflection || !checkOf(t, thin, study.Stirrups).Passed() {
		t.Errorf("with thin stirrups the beam is %s: %+v", thin.Status, thin.Checks())
	}
	r := size(t, parse(t, settings))
	if r.Status != study.OK || r.Web.Stirrups.Diameter < 1 {
		t.Errorf("the beam is %s with %+v", r.Status, r.Web.Stirrups)
	}
	near(t, "deflection", r.Service.Total, deflection(r.Web.Stirrups.Diameter))
}
