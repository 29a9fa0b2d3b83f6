package study_test

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// The figures come from two other implementations of the method. The cover and the bars give their d.
func TestTrussReferenceCases(t *testing.T) {
	const designLoads = "gamma_f=1 self_weight=false stirrup=10 "
	for _, c := range []struct {
		settings              string
		d, z, tie, cot, asw   float64
		supportLength, weight float64
	}{
		{
			settings: "span=4 height=220 bw=40 load=4200kN position=1.5m udl=30.8kN/m",
			d:        203.5, z: 168.0, tie: 2378.1, cot: 0.7712, asw: 18.60, supportLength: 43.74, weight: 1,
		},
		{
			settings: "span=6 height=160 bw=50 load=3000kN position=1.2m more_loads=2000kN@4m udl=50kN/m " +
				"cover=6.2 bars=12x32",
			d: 148, z: 131.02, tie: 3104.0, cot: 0.8034, asw: 30.13, supportLength: 49.10, weight: 0.9326,
		},
		{
			settings: "span=3 height=140 bw=40 load=2000kN position=0.4m udl=20kN/m cover=7.75 bars=5x25",
			d:        130, z: 116.0, tie: 881.7, cot: 0.5, asw: 0, supportLength: 28.48, weight: 0.9955,
		},
	} {
		r := size(t, parse(t, designLoads+c.settings))
		truss := &r.Main.Truss
		near(t, "d", r.Main.Section.D, c.d)
		near(t, "z", truss.Z, c.z)
		near(t, "T", truss.Tie, c.tie)
		near(t, "c", truss.Left.Thrust/truss.Left.Reaction, c.cot)
		near(t, "Asw", r.Zones()[0].Lift.Truss/beam.CM2PerM, c.asw)
		near(t, "w", truss.Left.Weight, c.weight)
		bearing := truss.Left.Reaction / (r.Scenario.Bw * fcd3)
		near(t, "t", r.Details.SupportLength, bearing+c.weight*(c.supportLength-bearing))
	}
}

// trussArm is z of the plain section under a moment that its concrete takes alone.
func trussArm(md float64) float64 { return (depth + math.Sqrt(depth*depth-2*md/(30*fcd1))) / 2 }

// 280 kN at 1.3 m is about 2.5 z from the left support, so the truss counts by half.
func TestTrussAddsItsShareToTheSections(t *testing.T) {
	const reaction = 280 * 470 / 600.0
	z := trussArm(reaction * 130)
	weight := 3 - 130/z
	r := checked(t, "load=200kN position=1.3m")
	near(t, "w", r.Main.Truss.Weight, weight)
	near(t, "w at the far support", r.Main.Truss.Right.Weight, 0)

	x := (depth - math.Sqrt(depth*depth-1.6*reaction*130/block)) / 0.8
	sectional := block * x / fyd
	near(t, "As", r.Main.Required.As, sectional+weight*(reaction*130/z/fyd-sectional))

	const least = 0.2 * fctm / 50 * 30
	near(t, "Asw", r.Web.Shear.Asw(), least+weight*(reaction/(1.45*z*fyd)-least))
}

func TestSlenderBeamIsTheSameWithoutTheTruss(t *testing.T) {
	with := size(t, parse(t, "span=7.8 floors=6"))
	without := size(t, parse(t, "span=7.8 floors=6 strut_and_tie=false"))
	same := with.Height == without.Height && with.Quantities == without.Quantities && with.Details == without.Details
	if !same || with.Main.Truss.Weight != 0 || without.Main.Truss != (study.Truss{}) {
		t.Errorf("%v cm with %+v, and %v cm without", with.Height, with.Main.Truss, without.Height)
	}
}

// At 0.8 m the relief leaves 0.73 of the shear, and less than the truss gives to the stirrups.
func TestReducedShearStopsAtTheTruss(t *testing.T) {
	const (
		settings = "load=400kN position=0.8m reduce_shear=true "
		reaction = 560 * 520 / 600.0
	)
	z := trussArm(reaction * 80)
	slant := 80 / z
	lifted := (2*slant - 1) / 3 * reaction
	near(t, "with the truss", checked(t, settings).Web.Shear.Asw(), lifted/((0.85*slant-0.25)*z*fyd))
	near(t, "without", checked(t, settings+"strut_and_tie=false").Web.Shear.Asw(), stirrupsFor(reaction*80/(2*depth)))

	// Fixed ends give the truss no weight, but it is still the floor. The left one takes P b² (l + 2a)/l³.
	const (
		shear   = 560 * 520 * 520 * 760 / (600.0 * 600 * 600)
		hogging = 560 * 80 * 520 * 520 / (600.0 * 600)
	)
	z = trussArm(hogging)
	slant = 80 / z
	lifted = (2*slant - 1) / 3 * shear
	fixed := checked(t, settings+"supports=fixed support_bars=4x25")
	near(t, "between fixed ends", fixed.Web.Shear.Asw(), lifted/((0.85*slant-0.25)*z*fyd))
}

func TestGammaNScalesOnlyTheTruss(t *testing.T) {
	r := checked(t, "span=1 load=600kN gamma_n=1.2")
	near(t, "Md", r.Main.Md, 840*100/4)
	near(t, "VSd", r.Web.VSd, 420)
	near(t, "tie", r.Main.Truss.Tie, 1.2*840*100/4/44)
	near(t, "column", r.Details.Column.Length, 1.2*840/(30*fcd1))
	left, right := r.TrussParts()
	near(t, "left part", left[0].Force, 1.2*420)
	near(t, "right part", right[0].Force, 1.2*420)
}

// Over 3 m, a height of 2 m has z = 0.2 (l + 2h) = 1.4 m.
func TestDeepBeam(t *testing.T) {
	const (
		settings = "span=3 height=200 bw=30 load=2000kN self_weight=false "
		tie      = 2800 * 300 / 4 / 140.0
		slant    = 150 / 140.0
		lifted   = (2*slant - 1) / 3 * 1400
	)
	r := size(t, parse(t, settings))
	if r.Status != study.OK || r.Main.Truss.Kind != study.DeepTruss {
		t.Fatalf("the beam is %s with a truss of kind %d", r.Status, r.Main.Truss.Kind)
	}
	near(t, "As", r.Main.Required.As, tie/fyd)
	near(t, "force to anchor", r.Details.EndTie, tie)
	near(t, "Asw", r.Web.Shear.Asw(), lifted/((0.85*slant-0.25)*140*fyd))
	near(t, "d", r.Main.Section.D, 200-0.15*200/2)
	if bars := r.Main.Layout.Tension; bars.Layers < 3 || bars.Inner > 0.2*200 {
		t.Errorf("the tie is not spread over about 0.15 h: %+v", bars)
	}
	fromShear := 2000 * 300 / 4 / (ecs / 2.4 * 30 * 200 * 5 / 6)
	near(t, "deflection", r.Service.Immediate, 2000*300*300*300/(48*r.Service.EI)+fromShear)

	// Beside a support the sections would ask for 17 cm²/m, and the truss for none.
	steep := size(t, parse(t, settings+"position=0.5m bw=40"))
	near(t, "Asw under a steep strut", steep.Web.Shear.Asw(), 2*0.00075*40)
}

// In a wide beam the inner legs are no part of the mesh, and the usual skin steel stops at 5 cm²/m.
func TestDeepBeamHasAMeshOnEachFace(t *testing.T) {
	r := size(t, parse(t, "span=3 height=200 bw=80 load=500kN"))
	near(t, "horizontal", r.Details.Skin.Area, 0.00075*80*200)
	for _, z := range r.Zones() {
		if face := z.Stirrups.Asw() / float64(z.Stirrups.Legs); face < 0.00075*80 {
			t.Errorf("%+v give each face %v cm²/cm", z.Stirrups, face)
		}
	}
}

func TestCorbel(t *testing.T) {
	const (
		settings = "supports=cantilever span=1.5 "
		force    = 1.2 * 210
	)
	r := checked(t, settings+"position=0.6m")
	near(t, "Md", r.Main.Md, force*60)
	near(t, "VSd", r.Web.VSd, force)
	near(t, "tie, from the face", r.Main.Truss.Tie, force*45/trussArm(force*60))
	near(t, "horizontal stirrups", r.Details.HorizontalSteel, 0.4*r.Main.Required.As)
	near(t, "tie under a steep strut", checked(t, settings+"position=0.2m").Main.Truss.Tie, force/2)
	near(t, "Md with a greater γn", checked(t, settings+"position=0.6m gamma_n=1.5").Main.Md, 1.5*210*60)

	// The face is 15 cm in, and no d is over 60 − 3 − 0.5 cm.
	for more, kind := range map[string]study.TrussKind{
		"position=0.71m":                          study.Corbel,
		"position=0.72m":                          study.NoTruss,
		"more_loads=15kN@0.5m":                    study.Corbel, // 1.2 × 15 of 168 kN
		"more_loads=13kN@0.5m":                    study.NoTruss,
		"load=0kN more_loads=500kN/m@0.45..0.75m": study.Corbel,
		"span=0.55 load=0kN udl=50kN/m":           study.Corbel,
		"position=0.6m strut_and_tie=false":       study.NoTruss,
		"position=0.6m rules=published":           study.NoTruss,
	} {
		if got := checked(t, settings+more).Main.Truss.Kind; got != kind {
			t.Errorf("%s: the truss is of kind %d, want %d", more, got, kind)
		}
	}
}

func TestStrictFailsACorbelForTheAnchorageOfItsTie(t *testing.T) {
	r := size(t, parse(t, "span=2 load=1000kN supports=cantilever position=0.6m strict=true"))
	if r.Status != study.Fails || r.GammaN != 1.2 || warningOf(r, study.CorbelTie).Needed == 0 {
		t.Errorf("the beam is %s, with γn = %v and %+v", r.Status, r.GammaN, r.Warnings())
	}
}
