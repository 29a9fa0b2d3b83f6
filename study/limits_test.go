package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/study"
)

// limitCase is a change to the plain beam that breaks a limit, and a close one that keeps it.
type limitCase struct {
	limit            study.Limit
	fails, passes    string
	demand, capacity float64 // where it fails, in the unit that people read
	unit             string
}

// The hangers yield beside four or eight bars, so x follows from the forces alone.
const (
	axisOf4   = (4*bar25 - 2*bar12) * fyd / block
	axisOf8   = (8*bar25 - 2*bar12) * fyd / block
	depthOf8  = depth - 2.5 // two layers, 5 cm apart
	plainMRd  = block*axisOf4*(depth-0.4*axisOf4) + 2*bar12*fyd*(depth-hangerDepth)
	mildForce = 4 * bar12 * 25 / 1.15 // of four 12.5 mm bars of CA-25
)

var bendingLimits = []limitCase{
	{
		limit:    study.DesignMoment,
		fails:    "load=200kN",
		passes:   "load=199kN",
		demand:   1.4 * 200 * 6 / 4,
		capacity: plainMRd / 100,
		unit:     "kNm",
	},
	{ // The published rules place no hangers, and lay the bars against a 5 mm stirrup.
		limit:    study.MinimumMoment,
		fails:    "rules=published load=10kN steel=CA-25 bars=4x12.5",
		passes:   "rules=published load=10kN steel=CA-25 bars=5x12.5",
		demand:   0.8 * modulus * 1.3 * fctm / 100,
		capacity: mildForce * (55.875 - 0.4*mildForce/block) / 100,
		unit:     "kNm",
	},
	{
		limit:    study.MinimumArea,
		fails:    "load=10kN bars=2x12.5",
		passes:   "load=10kN bars=3x12.5",
		demand:   0.0015 * 30 * 60,
		capacity: 2 * bar12,
		unit:     "cm²",
	},
	{
		limit:    study.NeutralAxis,
		fails:    "bars=8x25",
		passes:   "bars=8x25 top_bars=3x25",
		demand:   axisOf8 / depthOf8,
		capacity: 0.45,
	},
	{ // Md = block × x (d − 0.4 x), with Md = 1.4 × 500 × 300/4.
		limit:    study.NeutralAxisAlone,
		fails:    "compression_steel=false span=3 bars=8x25 top_bars=4x25 load=500kN",
		passes:   "compression_steel=false span=3 bars=8x25 top_bars=4x25 load=480kN",
		demand:   (1 - math.Sqrt(1-1.6*52500/(block*depthOf8*depthOf8))) / 0.8,
		capacity: 0.45,
	},
	{
		limit:    study.SteelCap,
		fails:    "bars=8x25 top_bars=7x25",
		passes:   "bars=8x25 top_bars=6x25",
		demand:   100 * 15 * bar25 / (30 * 60),
		capacity: 4,
		unit:     "%",
	},
	{ // Each section is within the cap, but the support's top bars lie over the span's bottom ones.
		limit:    study.OverlapCap,
		fails:    "right_span=6 bars=8x25 top_bars=3x25 right_support_bars=7x25",
		passes:   "right_span=6 bars=8x25 top_bars=3x25 right_support_bars=6x25",
		demand:   100 * 15 * bar25 / (30 * 60),
		capacity: 4,
		unit:     "%",
	},
	{ // Six bars fill a layer, and five layers lie 3.25 cm apart.
		limit:    study.BarCentroid,
		fails:    "bars=30x12.5",
		passes:   "bars=24x12.5",
		demand:   2 * 3.25,
		capacity: 0.1 * 60,
		unit:     "cm",
	},
	{
		limit:    study.BarCentroid,
		fails:    "top_bars=30x12.5",
		passes:   "top_bars=24x12.5",
		demand:   2 * 3.25,
		capacity: 0.1 * 60,
		unit:     "cm",
	},
	{ // Cover and stirrup at both sides, two bars, and a gap of one diameter.
		limit:    study.BarsAcross,
		fails:    "bars=2x25 bw=15",
		passes:   "bars=2x25 bw=15.5",
		demand:   2*4 + 2*2.5 + 2.5,
		capacity: 15,
		unit:     "cm",
	},
	{ // The gap at the top is the vibrator's.
		limit:    study.BarsAcross,
		fails:    "bars=2x25 top_bars=2x25 bw=16",
		passes:   "bars=2x25 top_bars=2x25 bw=17",
		demand:   2*4 + 2*2.5 + 4,
		capacity: 16,
		unit:     "cm",
	},
	{
		limit:    study.BarsDown,
		fails:    "height=14",
		passes:   "height=14.25",
		demand:   2*4 + 2.5 + 1.25 + 2.5,
		capacity: 14,
		unit:     "cm",
	},
}

var webLimits = []limitCase{
	{
		limit:    study.StrutForce,
		fails:    "load=1370kN",
		passes:   "load=1360kN",
		demand:   1.4 * 1370 / 2,
		capacity: vrd2,
		unit:     "kN",
	},
	{
		limit:    study.StirrupArea,
		fails:    "load=550kN",
		passes:   "load=540kN",
		demand:   100 * stirrupsFor(1.4*550/2),
		capacity: 100 * 2 * (math.Pi / 4) / 15,
		unit:     "cm²/m",
	},
	{
		limit:    study.StirrupSpacing,
		fails:    "stirrups=2x10@31",
		passes:   "stirrups=2x10@30",
		demand:   31,
		capacity: 30,
		unit:     "cm",
	},
	{ // Above 0.67 VRd2.
		limit:    study.StirrupSpacing,
		fails:    "load=750kN height=50 stirrups=3x12.5@14",
		passes:   "load=750kN height=50 stirrups=3x12.5@13",
		demand:   14,
		capacity: 0.3 * (50 - 3 - 1.25 - 1.25),
		unit:     "cm",
	},
	{
		limit:    study.StirrupLeastSpacing,
		fails:    "stirrups=2x10@6",
		passes:   "stirrups=2x10@7",
		demand:   7,
		capacity: 6,
		unit:     "cm",
	},
	{
		limit:    study.StirrupLegGap,
		fails:    "bw=62",
		passes:   "bw=61",
		demand:   62 - 2*3 - 1,
		capacity: depth,
		unit:     "cm",
	},
	{
		limit:    study.StirrupLeastLegGap,
		fails:    "stirrups=3x10@15 bw=26",
		passes:   "stirrups=3x10@15 bw=27",
		demand:   10,
		capacity: (26 - 2*3 - 1) / 2.0,
		unit:     "cm",
	},
	{ // Two legs may stand closer than three.
		limit:    study.StirrupDiameter,
		fails:    "bars=2x12.5 bw=12 stirrups=2x12.5@15",
		passes:   "bars=2x12.5 bw=12.5 stirrups=2x12.5@15",
		demand:   12.5,
		capacity: 120 / 10,
		unit:     "mm",
	},
	{
		limit:    study.StirrupLeastDiameter,
		fails:    "bars=8x25 top_bars=3x25 stirrups=3x5@8",
		passes:   "bars=8x25 top_bars=3x25 stirrups=3x6.3@8",
		demand:   25 / 4.0,
		capacity: 5,
		unit:     "mm",
	},
	{ // The middle bar is 15 cm from a corner, which reaches 12.6 cm with 6.3 mm legs and 16 cm with 8 mm.
		limit:    study.StirrupLegs,
		fails:    "bw=40 bars=11x25 top_bars=3x25 stirrups=2x6.3@8",
		passes:   "bw=40 bars=11x25 top_bars=3x25 stirrups=2x8@8",
		demand:   3,
		capacity: 2,
	},
}

var trussLimits = []limitCase{
	{ // In this deep beam z is 0.2 (l + 2h).
		limit:    study.TieArea,
		fails:    "span=1 load=600kN bars=2x25",
		passes:   "span=1 load=600kN bars=3x25",
		demand:   1.4 * 600 * 100 / 4 / (0.2 * (100 + 120)) / fyd,
		capacity: 2 * bar25,
		unit:     "cm²",
	},
	{ // The concrete of the chord stops at 0.8 × 0.45 d, and the top bars yield.
		limit:    study.ChordSteel,
		fails:    "span=1.2 load=1400kN bars=8x25",
		passes:   "span=1.2 load=1400kN bars=8x25 top_bars=2x25",
		demand:   (1.4*1400*120/4 - 30*fcd1*0.36*0.82*depthOf8*depthOf8) / (depthOf8 - hangerDepth) / fyd,
		capacity: 2 * bar12,
		unit:     "cm²",
	},
	{
		limit:    study.DeepWidth,
		fails:    "span=1 bars=2x12.5 bw=14",
		passes:   "span=1 bars=2x12.5 bw=15",
		demand:   15,
		capacity: 14,
		unit:     "cm",
	},
}

var wholeBeamLimits = []limitCase{
	{
		limit:    study.TotalDeflection,
		fails:    "load=185kN",
		passes:   "load=180kN",
		demand:   10 * withCreep * immediate(185, 600),
		capacity: 6000 / 250,
		unit:     "mm",
	},
	{ // Half of the load is live, of which ψ2 = 0.6 stays in a garage and 0.4 in an office.
		limit:    study.TotalDeflection,
		fails:    "load=240kN gamma_f=1 live_share=0.5 occupancy=garage",
		passes:   "load=240kN gamma_f=1 live_share=0.5 occupancy=commercial",
		demand:   10 * withCreep * immediate(120+0.6*120, 600),
		capacity: 6000 / 250,
		unit:     "mm",
	},
	{ // The beam weighs nothing, so the walls see the whole deflection.
		limit:    study.WallDeflection,
		fails:    "masonry=true span=4 load=215kN",
		passes:   "masonry=true span=4 load=210kN",
		demand:   10 * withCreep * immediate(215, 400),
		capacity: 4000 / 500,
		unit:     "mm",
	},
	{
		limit:    study.WallDeflection,
		fails:    "masonry=true load=95kN",
		passes:   "masonry=true load=90kN",
		demand:   10 * withCreep * immediate(95, 600),
		capacity: 10,
		unit:     "mm",
	},
	{ // The ends turn by P L²/(16 EI), which is 3 δ/L. The 2026 amendment drops this limit.
		limit:    study.WallRotation,
		fails:    "masonry=true span=4 load=110kN rules=2023",
		passes:   "masonry=true span=4 load=110kN",
		demand:   1000 * 3 * withCreep * immediate(110, 400) / 400,
		capacity: 1.7,
		unit:     "mrad",
	},
	{
		limit:    study.WallRotation,
		fails:    "masonry=true span=4 load=110kN rules=2014",
		passes:   "masonry=true span=4 load=95kN rules=2014",
		demand:   1000 * 3 * withCreep * immediate(110, 400) / 400,
		capacity: 1.7,
		unit:     "mrad",
	},
	{
		limit:    study.CrackOpening,
		fails:    "exposure=IV cover=3 load=160kN",
		passes:   "exposure=IV cover=3 load=150kN",
		demand:   10 * crackWidth(160*600/4),
		capacity: 0.2,
		unit:     "mm",
	},
	{ // ψ1 = 0.7 in a garage, and 0.6 in an office.
		limit:    study.CrackOpening,
		fails:    "load=280kN live_share=0.5 occupancy=garage",
		passes:   "load=280kN live_share=0.5 occupancy=commercial",
		demand:   10 * crackWidth((140+0.7*140)*600/4),
		capacity: 0.3,
		unit:     "mm",
	},
	{
		limit:    study.StableWidth,
		fails:    "braced=false load=10kN span=15.5",
		passes:   "braced=false load=10kN span=15",
		demand:   1550 / 50,
		capacity: 30,
		unit:     "cm",
	},
	{
		limit:    study.StableWidth,
		fails:    "braced=false height=76",
		passes:   "braced=false height=75",
		demand:   0.4 * 76,
		capacity: 30,
		unit:     "cm",
	},
}

func TestEachLimitFailsAndPasses(t *testing.T) {
	covered := map[study.Limit]bool{}
	for _, c := range slices.Concat(bendingLimits, webLimits, trussLimits, wholeBeamLimits) {
		covered[c.limit] = true
		t.Run(c.fails, c.run)
	}
	for limit := study.NoLimit + 1; (study.Check{Limit: limit}).Rule() != ""; limit++ {
		if !covered[limit] {
			t.Errorf("no case breaks limit %d", limit)
		}
	}
}

func (c limitCase) run(t *testing.T) {
	rule := study.Check{Limit: c.limit}.Rule()
	r := checked(t, c.fails)
	broken := checkOf(t, r, rule)
	if r.Status != study.Fails || broken.Limit != c.limit || broken.Passed() {
		t.Fatalf("the beam is %s with %+v, and should fail limit %d", r.Status, broken, c.limit)
	}
	unit := broken.Unit()
	if unit.Symbol != c.unit {
		t.Errorf("the unit is %q, want %q", unit.Symbol, c.unit)
	}
	near(t, "demand", broken.Demand/unit.Scale, c.demand)
	near(t, "capacity", broken.Capacity/unit.Scale, c.capacity)

	kept := checkOf(t, checked(t, c.passes), rule)
	if !kept.Passed() {
		t.Errorf("%s fails with %+v", c.passes, kept)
	}
}
