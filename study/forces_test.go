package study_test

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// The design load is 210 kN.
func TestMomentsOfEachKindOfSupport(t *testing.T) {
	const p = 1.4 * 150
	for _, c := range []struct {
		settings              string
		main, mainAt, support float64
	}{
		{settings: "position=2m", main: p * 200 * 400 / 600, mainAt: 200},
		{settings: "supports=cantilever span=1.5", main: p * 150},
		{
			settings: "supports=propped support_bars=4x25",
			main:     p * 600 * 5 / 32,
			mainAt:   300,
			support:  p * 600 * 3 / 16,
		},
		{ // The right end, which is nearer, takes P a² b/L², and the span 2 P a² b²/L³.
			settings: "supports=fixed support_bars=4x25 position=4m",
			main:     p * 600 * 8 / 81,
			mainAt:   400,
			support:  p * 600 * 4 / 27,
		},
	} {
		r := checked(t, c.settings)
		near(t, c.settings+": main moment", r.Main.Md, c.main)
		near(t, c.settings+": its place", r.Working().MainAt, c.mainAt)
		near(t, c.settings+": support moment", r.Support.Md, c.support)
		near(t, c.settings+": frequent moment there", r.Support.Crack.Moment, c.support/1.4)
	}
}

func TestChecksSayWhichSectionFails(t *testing.T) {
	for settings, atSupport := range map[string]bool{
		"support_bars=2x12.5":           true,
		"support_bars=4x25 bars=2x12.5": false,
	} {
		c := checkOf(t, checked(t, "supports=fixed "+settings), study.Flexure)
		if c.Passed() || c.AtSupport != atSupport {
			t.Errorf("%s: %+v", settings, c)
		}
	}
}

// Half of the applied loads is live, in a dwelling. The beam weighs 4.5 kN/m.
func TestLoadsOfEachCombination(t *testing.T) {
	r := checked(t, "self_weight=true gamma_self_weight=1.3 live_share=0.5 udl=10kN/m more_loads=20kN/m@1..2m")
	for combination, want := range map[study.Combination]struct{ applied, weight float64 }{
		study.Ultimate:       {applied: 1.4, weight: 1.3},
		study.Frequent:       {applied: 0.5 + 0.4*0.5, weight: 1},
		study.QuasiPermanent: {applied: 0.5 + 0.3*0.5, weight: 1},
		study.Characteristic: {applied: 1, weight: 1},
	} {
		loads := r.Loads(combination)
		if len(loads) != 3 || loads[1].From != 100 || loads[1].To != 200 {
			t.Fatalf("combination %d has loads %+v", combination, loads)
		}
		near(t, "column", loads[0].Value, 150*want.applied)
		near(t, "wall", loads[1].Value/beam.KNPerM, 20*want.applied)
		near(t, "uniform load", loads[2].Value/beam.KNPerM, 10*want.applied+4.5*want.weight)
	}
}

func TestSmallLoadsCountAndAbsentOnesDoNot(t *testing.T) {
	small := checked(t, "load=0.5kN more_loads=0.5kN@3m")
	near(t, "Md", small.Main.Md, 1.4*1*600/4)
	near(t, "VSd", small.Web.VSd, 1.4*1/2)

	cantilever := checked(t, "supports=cantilever span=1.5 position=1m")
	near(t, "shear beyond the last load", cantilever.Zones()[1].Shear.VSd, 0)

	absent := checked(t, "load=0kN more_loads=0kN@1m").Loads(study.Ultimate)
	if slices.ContainsFunc(absent, beam.Load.Point) {
		t.Errorf("loads %+v", absent)
	}
}

// The struts take the shear at the face, 15 cm in, and the stirrups that at d/2 from the face (17.4.1.2.1).
func TestReducedShear(t *testing.T) {
	r := checked(t, "load=0kN udl=100kN/m reduce_shear=true")
	near(t, "on the struts", r.Web.VSd, 1.4*(300-15))
	near(t, "on the stirrups", r.Web.Shear.VSd, 1.4*(300-15-depth/2))

	// A load at a = 60 cm sends 90 % to the near support, of which the stirrups take a/(2 d).
	r = checked(t, "position=0.6m reduce_shear=true")
	near(t, "on the struts", r.Web.VSd, 0.9*210)
	near(t, "on the stirrups", r.Web.Shear.VSd, 0.9*210*60/(2*depth))
	near(t, "beyond the load", r.Zones()[1].Shear.VSd, 0.1*210)
}

// Each face has its largest group over the whole span, with ℓb = φ fyd/(4 fbd) at each end, and ℓb/0.7 at the top.
func TestSteelOfARestrainedBeam(t *testing.T) {
	const (
		lb       = 2.5 * fyd / (4 * 2.25 * fctd)
		bottom   = 4 * bar25 * (600 + 2*lb)
		top      = 3 * bar25 * (600 + 2*lb/0.7)
		stirrups = 40 * 0.7854 * (2*(54+10) + 2*24) // with hooks of 10 φ
	)
	r := checked(t, "supports=fixed support_bars=3x25")
	near(t, "steel", r.Quantities.Steel, 0.00785*(bottom+top+stirrups))

	// Above 60 cm, each side has skin steel of 0.10 % of the web (17.3.5.2.3). The legs grow too.
	taller := checked(t, "supports=fixed support_bars=3x25 height=80")
	const more = 2*0.001*30*80*600 + 40*0.7854*2*20
	near(t, "steel of 20 cm more", taller.Quantities.Steel-r.Quantities.Steel, 0.00785*more)
}

func TestFormworkStopsAtTheSlab(t *testing.T) {
	near(t, "formwork", checked(t, "hf=10").Quantities.Formwork, (30+2*50)*600)
}

func TestWeakConcreteNeverCostsLessThanNothing(t *testing.T) {
	const free = "concrete_price=0 steel_price=0 formwork_price=0 concrete_co2=0 steel_co2=0"
	q := checked(t, "fck=20 "+free).Quantities
	near(t, "cost", q.Cost, 0)
	near(t, "carbon", q.CO2, 0)
}
