package study_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

const shearStiffness = ecs / 2.4 * shearArea

// Cracks form at 1.5 × 0.7 fctm W = 60.7 kNm, which is a load of 40.4 kN.
func TestSectionCracksOnlyAboveItsCrackingMoment(t *testing.T) {
	near(t, "wk under 40 kN", checked(t, "load=40kN").Main.Crack.Width(), 0)
	near(t, "wk under 41 kN", checked(t, "load=41kN").Main.Crack.Width(), crackWidth(41*600/4))
}

func TestShearDeformationCountsOnlyIfAskedFor(t *testing.T) {
	const fromShear = 150 * 600 / 4 / shearStiffness
	without := checked(t, "").Service
	near(t, "shear part", without.Shear, withCreep*fromShear)
	near(t, "total without it", without.Total, withCreep*immediate(150, 600))
	with := checked(t, "shear_deformation=true").Service
	near(t, "total with it", with.Total, withCreep*(immediate(150, 600)+fromShear))
}

// Both ends and the middle take P L/8. The same bars lie at each, so EI is the same throughout.
func TestDeflectionBetweenFixedEnds(t *testing.T) {
	v := checked(t, "supports=fixed support_bars=4x25").Service
	near(t, "from bending", v.Immediate, 150*600*600*600/(192*branson(ecs, 150*600/8)))
	near(t, "from shear", v.Shear, withCreep*150*600/4/shearStiffness)
}

// Shear strain follows the P L/4 of a simple span.
func TestShearDeflectionOfAProppedSpan(t *testing.T) {
	v := checked(t, "supports=propped support_bars=4x25").Service
	near(t, "from shear", v.Shear, withCreep*150*600/4/shearStiffness)
}

func TestDeflectionOfACantilever(t *testing.T) {
	v := checked(t, "supports=cantilever span=1.5").Service
	near(t, "from bending", v.Immediate, 150*150*150*150/(3*branson(ecs, 150*150)))
	near(t, "from shear", v.Shear, withCreep*150*150/shearStiffness)
	near(t, "limit", v.Limit, 2*150/250.0)
}

func TestWallsSeeWhatComesAfterThem(t *testing.T) {
	// Of 150 kN, 120 are permanent and 60 come before the walls. With ψ2 = 0.3, 129 stay.
	const early = "live_share=0.2 load_before_walls=0.5"
	bending := withCreep*immediate(129, 600) - immediate(60, 600)
	near(t, "deflection", checked(t, early).Service.AfterWalls, bending)

	const shear = (withCreep*129 - 60) * 600 / 4 / shearStiffness
	near(t, "with shear", checked(t, early+" shear_deformation=true").Service.AfterWalls, bending+shear)

	// The beam's own 4.5 kN/m all come before the walls, which see only their creep.
	const ownWeight = 5 * 0.045 * 600 * 600 * 600 * 600 / (384 * ecs * inertia)
	near(t, "under self weight", checked(t, "load=0kN self_weight=true").Service.AfterWalls, (withCreep-1)*ownWeight)

	// They also help to crack the beam before the walls.
	withOwnWeight := func(load float64) float64 {
		ei := branson(ecs, load*600/4+0.045*600*600/8)
		return (load*600*600*600/48 + ownWeight*ecs*inertia) / ei
	}
	cracking := checked(t, "load=100kN self_weight=true load_before_walls=0.5")
	near(t, "with both", cracking.Service.AfterWalls, withCreep*withOwnWeight(100)-withOwnWeight(50))
}

// The end nearer to the load turns most, by P a b (L + b)/(6 L EI).
func TestWallsSeeTheEndThatTurnsMost(t *testing.T) {
	want := withCreep * 150 * 200 * 400 * (600 + 400) / (6 * 600 * branson(ecs, 150*200*400/600))
	left := checked(t, "position=2m").Service.Rotation
	right := checked(t, "position=4m").Service.Rotation
	near(t, "rotation", left, want)
	if math.Abs(left-right) > 1e-9*want {
		t.Errorf("the left end turns by %v, and the right end of its mirror image by %v", left, right)
	}
}

func TestAnnexAReadsTheClimateAndTheAges(t *testing.T) {
	conditions := serviceability.AnnexA{
		Humidity: 50,
		Slump:    serviceability.Slump10To15,
		Cement:   serviceability.CPIII,
		LoadAge:  14,
		Age:      3650,
	}
	r := checked(t, "creep=annex-a humidity=50 slump=10-15 cement=CPIII load_age=14 design_age=3650")
	near(t, "φ", r.Service.Phi, conditions.Phi(&beam.Shape{Bw: 30, H: 60}, 35*beam.MPa))
}

// An uncracked beam creeps by φ, less what its bars take over. In dry air that is more than αf.
func TestAnnexACountsWhereItGivesMore(t *testing.T) {
	const fromShear = 30 * 600 / 4 / shearStiffness
	v := checked(t, "creep=annex-a humidity=40 load=30kN shear_deformation=true").Service
	crept := ecs / (1 + v.Phi)
	want := 30*600*600*600/(48*crept*transformed(es/crept)) + (1+v.Phi)*fromShear
	near(t, "total", v.Total, want)
	near(t, "after the walls", v.AfterWalls, want)
	near(t, "shear part", v.Shear, (1+v.Phi)*fromShear)
	near(t, "by αf", v.Simplified, withCreep*(immediate(30, 600)+fromShear))
}

// Shear strain can decide which method gives the larger total. It turns no end, so it must not change the rotation.
func TestWallsSeeTheLargerRotationOfTheTwoMethods(t *testing.T) {
	for humidity := 40; humidity <= 90; humidity++ {
		settings := "creep=annex-a span=2 load=90kN humidity=" + strconv.Itoa(humidity)
		without := checked(t, settings).Service.Rotation
		near(t, settings, checked(t, settings+" shear_deformation=true").Service.Rotation, without)
	}
}

func TestAnnexAStiffnessOfACrackedBeam(t *testing.T) {
	v := checked(t, "creep=annex-a").Service
	want := 150 * 600 * 600 * 600 / (48 * branson(ecs/(1+v.Phi), 150*600/4))
	near(t, "by the effective modulus", v.AnnexA, want)
	near(t, "total", v.Total, max(want, withCreep*immediate(150, 600)))
}

// A flange of 30 + 2 × 60 cm steadies a simple span, but not one whose bottom is compressed at an end.
func TestFlangeSteadiesOnlyASimpleSpan(t *testing.T) {
	simple := checked(t, "braced=false hf=10")
	near(t, "simple", checkOf(t, simple, study.LateralStability).Capacity, 150)
	propped := checked(t, "braced=false hf=10 supports=propped support_bars=4x25")
	near(t, "propped", checkOf(t, propped, study.LateralStability).Capacity, 30)
	near(t, "flange at the support", propped.Support.Section.Hf, 0)
}
