package study_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// warns holds a warning of the plain beam to its figures, in kN and cm. A need of 0 means no warning.
func warns(t *testing.T, changes string, want study.Warning) {
	t.Helper()
	got := warningOf(checked(t, changes), want.Cause)
	near(t, changes+": value", got.Value, want.Value)
	near(t, changes+": needed", got.Needed, want.Needed)
}

func TestPlainBeamOnlyWarnsOfMasonry(t *testing.T) {
	r := checked(t, "strict=true")
	if r.Status != study.OK || r.HasProviso() || len(r.Warnings()) != 1 {
		t.Errorf("the beam is %s with %+v", r.Status, r.Warnings())
	}
	warns(t, "", study.Warning{Cause: study.MasonryDeflection, Value: withCreep * immediate(150, 600), Needed: 1})
	warns(t, "load=90kN", study.Warning{Cause: study.MasonryDeflection})
	rotation := 3 * withCreep * immediate(150, 600) / 600
	warns(t, "rules=2023", study.Warning{Cause: study.MasonryRotation, Value: rotation, Needed: 0.0017})
}

func TestBracingWarning(t *testing.T) {
	warns(t, "span=15.5", study.Warning{Cause: study.NeedsBracing, Value: 30, Needed: 1550 / 50})
	warns(t, "span=15", study.Warning{Cause: study.NeedsBracing})
}

// The node takes 0.72 αv2 fcd (22.3.2), under the larger reaction.
func TestSupportNodeWarning(t *testing.T) {
	const needed = 1.4 * 750 * 2 / 3 / (30 * 0.72 * alphaV2 * fcd)
	want := study.Warning{Cause: study.SupportNode, Value: 15, Needed: needed}
	warns(t, "load=750kN support_width=15 position=2m", want)
	warns(t, "load=750kN support_width=15 position=4m", want)
}

func TestEndRestraintWarning(t *testing.T) {
	warns(t, "supports=cantilever span=1.5", study.Warning{Cause: study.EndRestraint, Needed: 210 * 150})
	warns(t, "supports=fixed support_bars=4x25 position=4m",
		study.Warning{Cause: study.EndRestraint, Needed: 210 * 600 * 4 / 27.0})
}

// Under 105 kN of shear, which the concrete takes alone, aℓ is d and the tie equals the shear (18.3.2.4).
func TestEndTieAtASimpleSupport(t *testing.T) {
	const (
		bars = "bars=2x10 "
		area = 2 * 0.7854
	)
	warns(t, bars+"rules=2023", study.Warning{Cause: study.EndTie, Value: area, Needed: 105 / fyd})
	warns(t, bars+"rules=2023 load=30kN position=2m udl=20kN/m",
		study.Warning{Cause: study.EndTie, Value: area, Needed: 1.4 * (20 + 60) / fyd})

	// A simple end has no moment to add, in any edition. The nearer support takes 140 kN.
	want := study.Warning{Cause: study.EndTie, Value: area, Needed: 140 / fyd}
	warns(t, bars+"position=2m", want)
	warns(t, bars+"position=4m", want)

	warns(t, bars+"supports=cantilever span=1.5", study.Warning{Cause: study.EndTie})
}

// The tie needs 35 kN/fyd = 0.81 cm², and has 0.62 cm².
func TestSmallShortfallIsAProviso(t *testing.T) {
	if r := checked(t, "rules=2023 load=50kN bars=2x6.3"); !r.HasProviso() {
		t.Errorf("no proviso in %+v", r.Warnings())
	}
}

// A hogging moment gives the tie no relief.
func TestEndTieAtARestrainedEnd(t *testing.T) {
	const settings = "bars=2x10 supports=fixed support_bars=4x25 "
	want := study.Warning{Cause: study.EndTie, Value: 2 * 0.7854, Needed: 105 / fyd}
	for _, more := range []string{"fixity=0.1 rules=2023", "fixity=0.1", "fixity=1"} {
		warns(t, settings+more, want)
	}
}

func TestAnchorageWarning(t *testing.T) {
	const perDiameter = fyd / (4 * 2.25 * fctd) // ℓb/φ
	anchorage := func(offered, needed float64) study.Warning {
		return study.Warning{Cause: study.Anchorage, Value: offered, Needed: needed}
	}

	// However small the tie, the bars need 10 φ.
	warns(t, "load=10kN support_width=20", anchorage(17, 25))
	warns(t, "load=0kN support_width=20", anchorage(0, 0))

	// Under 420 kN, aℓ/d is VSd/(2 (VSd − Vc)).
	const tie = 420 * 420 / (2 * (420 - vc))
	warns(t, "rules=2023 load=600kN", anchorage(27, 2.5*perDiameter*tie/fyd/(4*bar25)))

	// Bars that are used up need all of ℓb, or 70 % with a hook under 3 φ of cover.
	const usedUp = "load=600kN bars=2x12.5 support_width=20"
	warns(t, usedUp+" stirrups=2x6.3@15", anchorage(17, 1.25*perDiameter))
	warns(t, usedUp+" stirrups=2x8@15", anchorage(17, 0.7*1.25*perDiameter))
}

// Only a beam that has no truss is called stocky.
func TestStockyWarning(t *testing.T) {
	warns(t, "span=1.5 strut_and_tie=false", study.Warning{Cause: study.Stocky, Value: 2.5, Needed: 3})
	warns(t, "span=1.8 strut_and_tie=false", study.Warning{Cause: study.Stocky})
	warns(t, "span=1.5", study.Warning{Cause: study.Stocky})
	warns(t, "span=0.8 supports=cantilever", study.Warning{Cause: study.Stocky, Value: 160.0 / 60, Needed: 3})
}

func TestNearSupportWarning(t *testing.T) {
	want := study.Warning{Cause: study.NearSupport, Value: 100, Needed: 2 * depth}
	warns(t, "position=1m strut_and_tie=false", want)
	warns(t, "position=5m supports=fixed support_bars=4x25", want)
	warns(t, "position=1m", study.Warning{Cause: study.NearSupport})

	// The tip of a cantilever is no support, and a wall is no column.
	warns(t, "supports=cantilever span=1.5", study.Warning{Cause: study.NearSupport})
	warns(t, "more_loads=20kN/m@0.5..2m strut_and_tie=false", study.Warning{Cause: study.NearSupport})
}

func TestWeakConcreteWarning(t *testing.T) {
	warns(t, "exposure=IV", study.Warning{Cause: study.WeakConcrete, Value: 3.5, Needed: 4})
	warns(t, "exposure=IV fck=40", study.Warning{Cause: study.WeakConcrete})
}

// Concrete above the least of its class may spare 5 mm (7.4.7).
func TestThinCoverWarning(t *testing.T) {
	warns(t, "cover=2.45", study.Warning{Cause: study.ThinCover, Value: 2.45, Needed: 3})
	warns(t, "cover=2.5", study.Warning{Cause: study.ThinCover})
	warns(t, "cover=2.5 fck=25", study.Warning{Cause: study.ThinCover, Value: 2.5, Needed: 3})
	warns(t, "cover=3 fck=25", study.Warning{Cause: study.ThinCover})
}

// A bar needs its own diameter of concrete, of which the stirrup is a part.
func TestBarCoverWarning(t *testing.T) {
	const thickBars = "exposure=I bars=3x32 cover=2.5 "
	warns(t, thickBars+"stirrups=2x6.3@15", study.Warning{Cause: study.BarCover, Value: 2.5, Needed: 3.2 - 0.63})
	warns(t, thickBars+"stirrups=2x8@15", study.Warning{Cause: study.BarCover})
}

func TestColumnNodeWarning(t *testing.T) {
	const load = "load=600kN "
	warns(t, load+"column_length=15", study.Warning{Cause: study.ColumnNode, Value: 15, Needed: 840 / (30 * fcd1)})
	warns(t, load+"column_length=16", study.Warning{Cause: study.ColumnNode})
	warns(t, load, study.Warning{Cause: study.ColumnNode})
}

// The top bars of a corbel are in poor bond. These are so little used that they need only 0.3 ℓb.
func TestCorbelTieWarning(t *testing.T) {
	const basic = 2.5 * fyd / (4 * 0.7 * 2.25 * fctd)
	want := study.Warning{Cause: study.CorbelTie, Value: 150 - 60 - 3, Needed: 0.3 * basic}
	warns(t, "supports=cantilever span=1.5 position=0.6m", want)
	warns(t, "supports=cantilever span=1.5", study.Warning{Cause: study.CorbelTie})
}

func TestWarningsOfALikelySlip(t *testing.T) {
	warns(t, "position=0.1m", study.Warning{Cause: study.OverSupport, Value: 10, Needed: 15})
	warns(t, "position=5.9m", study.Warning{Cause: study.OverSupport, Value: 10, Needed: 15})
	warns(t, "position=0.15m", study.Warning{Cause: study.OverSupport})
	warns(t, "load=0kN", study.Warning{Cause: study.Unloaded, Needed: 1})
	warns(t, "load=0kN udl=1kN/m", study.Warning{Cause: study.Unloaded})
}
