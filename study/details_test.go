package study_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

func TestRestrainedEndMustAnchorItsBottomBars(t *testing.T) {
	r := size(t, parse(t, "span=7.8 floors=3 supports=fixed fixity=0.5 support_width=20 strict=true"))
	want := study.Warning{Cause: study.Anchorage, Value: 17, Needed: 25}
	if r.Status != study.Fails || warningOf(r, study.Anchorage) != want {
		t.Errorf("the beam is %s with %+v", r.Status, r.Warnings())
	}
}

func TestSimpleEndAddsNoMomentToItsTie(t *testing.T) {
	r := size(t, parse(t, "span=5.3 floors=3 bw=50 masonry=true strict=true extra_steel=false"))
	if r.Status != study.OK || r.Height != 105 {
		t.Errorf("the beam is %s at %v cm with %+v", r.Status, r.Height, r.Warnings())
	}
}

// Three bars across 40 cm leave the middle one 15 cm from a corner, which holds 20 × 0.63 = 12.6 cm.
func TestLegsAreAddedToHoldCompressionBars(t *testing.T) {
	const settings = "span=6 load=150kN self_weight=false bw=40 height=60 top_bars=3x25 stirrup=6.3 "
	for more, legs := range map[string]int{"bars=11x25": 3, "bars=4x25": 2} {
		for _, z := range size(t, parse(t, settings+more)).Zones() {
			if z.Stirrups.Legs != legs {
				t.Errorf("%s: the stirrups are %+v, and should have %d legs", more, z.Stirrups, legs)
			}
		}
	}

	// The third leg is 54 cm long with a 7 cm hook, in each of 60 sets.
	steel := func(stirrups string) float64 {
		return checked(t, "bw=40 bars=11x25 top_bars=3x25 stirrups="+stirrups).Quantities.Steel
	}
	near(t, "steel of a leg", steel("3x6.3@10")-steel("2x6.3@10"), 60*61*0.3117*0.00785)
}

// With hangers the plain beam is ductile, and carries 419 kNm. Four top bars raise that a little.
func TestTopBarsThatTheMomentLeansOnAreHeld(t *testing.T) {
	const bars = "top_bars=4x25 "
	for load, doubly := range map[string]bool{"load=199kN": false, "load=200kN": true} {
		r := checked(t, bars+load)
		if r.Main.Doubly != doubly || !checkOf(t, r, study.Flexure).Passed() {
			t.Errorf("%s: doubly is %v, with MRd = %v", load, r.Main.Doubly, r.Main.Capacity.MRd)
		}
	}
}

// A non-linear model in fibres gives 16.8 mm. Capped at the bare concrete, it was 36.0 mm.
func TestAnnexAKeepsTheSteelOfAHeavilyReinforcedBeam(t *testing.T) {
	r := size(t, parse(t, "span=7.8 floors=6 height=115 creep=annex-a spare_steel=0"))
	near(t, "by the effective modulus", r.Service.AnnexA, 1.68)
	near(t, "total, which is by αf", r.Service.Total, r.Service.Simplified)
}

func TestSmoothBarsHalveTheCrackingMoment(t *testing.T) {
	near(t, "ribbed", checked(t, "").Service.Stiffness.Mr, mr)
	near(t, "smooth", checked(t, "steel=CA-25").Service.Stiffness.Mr, mr/2)
	near(t, "under the published rules", checked(t, "steel=CA-25 rules=published").Service.Stiffness.Mr, mr)
}

func TestSmoothStirrupsStopAt12mm(t *testing.T) {
	const heavy = "span=5.3 floors=6 stirrup_steel=CA-25 "
	near(t, "designed", size(t, parse(t, heavy)).Web.Stirrups.Diameter, 1)
	near(t, "published", size(t, parse(t, heavy+"rules=published max_stirrup=12.5")).Web.Stirrups.Diameter, 1.25)

	given := checkOf(t, checked(t, "stirrup_steel=CA-25 stirrups=2x12.5@15"), study.Stirrups)
	if given.Limit != study.StirrupDiameter || given.Passed() {
		t.Errorf("given stirrups of 12.5 mm have %+v", given)
	}
}

// The web is 40 × 100 cm, and the flange adds 93.6 × 15 cm.
func TestHoggingMinimumCountsTheFlange(t *testing.T) {
	const (
		settings = "span=7.8 floors=6 supports=fixed fixity=0.05 hf=15 height=100 "
		wings    = 93.6 * 15
		toTop    = (4000*50 + wings*7.5) / (4000 + wings)
		whole    = 4000*(100*100/12.0+(50-toTop)*(50-toTop)) + wings*(15*15/12.0+(toTop-7.5)*(toTop-7.5))
	)
	support := size(t, parse(t, settings)).Support
	near(t, "least moment", support.Minimum.Md, 0.8*whole/toTop*1.3*fctm)
	if support.Section.As < 11 {
		t.Errorf("the support has %v cm²", support.Section.As)
	}
	near(t, "W0 under the published rules", size(t, parse(t, settings+"rules=published")).Support.Minimum.W0, 4e5/6)
}

func TestColumnNeedsItsContact(t *testing.T) {
	near(t, "on the whole web", checked(t, "").Details.Column.Length, 210/(30*fcd1))
	near(t, "narrower", checked(t, "column_width=20").Details.Column.Length, 210/(20*fcd1))
	near(t, "wider", checked(t, "column_width=50").Details.Column.Length, 210/(30*fcd1))

	largest := checked(t, "load=0kN more_loads=50kN@1m+80kN@4m").Details.Column
	near(t, "place of the largest point load", largest.At, 400)
	near(t, "its force", largest.Force, 1.4*80)
	if column := checked(t, "load=0kN udl=20kN/m").Details.Column; column != (study.Column{}) {
		t.Errorf("with no point load the column is %+v", column)
	}
}

// Under its own load, a column at a and b from the supports drops by P a² b²/(3 l EI).
func TestSettlementAndSpringOfTheColumn(t *testing.T) {
	const (
		settings  = "position=2m live_share=0.2 "
		sustained = 120 + 0.3*30
		moment    = sustained * 200 * 400 / 600
	)
	settlement := withCreep * moment * 200 * 400 / (3 * branson(ecs, moment))
	column := checked(t, settings).Details.Column
	near(t, "settlement", column.Settlement, settlement)
	near(t, "spring", column.Spring, sustained/settlement)

	withShear := checked(t, settings+"shear_deformation=true").Details.Column
	near(t, "with shear strain", withShear.Settlement, settlement+withCreep*moment/shearStiffness)

	onCantilever := checked(t, "supports=cantilever span=1.5 position=1m shear_deformation=true").Details.Column
	atOnce := 150*100*100*100/(3*branson(ecs, 150*100)) + 150*100/shearStiffness
	near(t, "on a cantilever", onCantilever.Settlement, withCreep*atOnce)

	near(t, "spring over a support", checked(t, "position=0m").Details.Column.Spring, 0)
}

// The flange is 150 cm wide and holds the whole block, so each 60 cm side takes 0.4 of the shear flow.
func TestFlangeSteel(t *testing.T) {
	const flow = 420 / (0.9 * depth)
	near(t, "by the truss", checked(t, "hf=10 load=600kN").Details.FlangeSteel, 0.4*flow/fyd)
	near(t, "with one short side", checked(t, "hf=10 load=600kN slab_overhang=10").Details.FlangeSteel, 0.6*flow/fyd)
	near(t, "at the least", checked(t, "hf=10 load=50kN").Details.FlangeSteel, 1.5*beam.CM2PerM)
	near(t, "of a rectangle", checked(t, "").Details.FlangeSteel, 0)
}

// The top bars of this T lie below its axis. The flange takes the block, so As fyd (d − As fyd/(2 σcd bf)) = Md.
func TestTopBarsInTensionAddNoStrength(t *testing.T) {
	r := size(t, parse(t, "span=10 load=875kN bw=20 fck=45 hf=18 beam_distance=500 height=130 bars=22x20 top_bars=11x20"))
	s, m := &r.Main.Section, r.Working().Materials
	tension := s.As * m.Steel.Fyd
	alone := tension * (s.D - tension/(2*m.SigmaCd*s.Bf))
	near(t, "MRd less that of the bottom bars", r.Main.Capacity.MRd-alone+1, 1)
	if r.Main.Capacity.X >= s.DPrime || alone >= r.Main.Md || r.Status != study.Fails {
		t.Errorf("it is %s with x = %v cm, and the bottom bars carry %v of %v", r.Status, r.Main.Capacity.X, alone, r.Main.Md)
	}
}

func TestTheGreatestSteelRatioIsThatOfTheBarsAtTheWorstPlace(t *testing.T) {
	r := size(t, parse(t,
		"span=8 load=300tf position=2m more_loads=2200kN@5.5m bw=70 fck=40 support_width=80 supports=framed"))
	var most float64
	for x := 0.0; x <= 800; x++ {
		faces := map[bool]float64{}
		for _, run := range r.Whole().Runs {
			if run.From <= x && x <= run.To {
				faces[run.Top] = max(faces[run.Top], run.Bars.Area())
			}
		}
		most = max(most, faces[true]+faces[false])
	}
	near(t, "greatest ratio", r.GreatestSteelRatio(), most/(70*r.Height))
	if own := r.Main.Section.As + r.Main.Section.Asc; most < 2*own {
		t.Errorf("the column's section has %v cm² of the %v", own, most)
	}
}
