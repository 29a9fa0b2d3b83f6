package study

import "github.com/transferbeam/transferbeam/beam"

// Rule names a check, or another reason for a height.
type Rule string

// The rules. The last two are reasons that are not checks.
const (
	Flexure          Rule = "flexure"
	Ductility        Rule = "ductility"
	SteelRatio       Rule = "steel_ratio"
	BarLayout        Rule = "bar_layout"
	ShearStrut       Rule = "shear_strut"
	Stirrups         Rule = "stirrups"
	Deflection       Rule = "deflection"
	Masonry          Rule = "masonry"
	CrackWidth       Rule = "crack_width"
	LateralStability Rule = "lateral_stability"
	MinHeight        Rule = "min_height" // the first height tried passes
	TooDeep          Rule = "deep_beam"  // the first height tried is already a deep beam
)

// Limit is one inequality of a Rule. Keep its name and not its number, which may change.
type Limit uint8

// The limits, in the order that breaks ties.
const (
	NoLimit Limit = iota
	DesignMoment
	MinimumMoment
	MinimumArea
	NeutralAxis
	NeutralAxisAlone // without the help of compression steel
	SteelCap
	BarCentroid
	BarsAcross
	BarsDown
	StrutForce
	StirrupArea
	StirrupSpacing
	StirrupLeastSpacing
	StirrupLegGap
	StirrupLeastLegGap
	StirrupDiameter
	StirrupLeastDiameter
	TotalDeflection
	WallDeflection
	WallRotation
	CrackOpening
	StableWidth
)

// Unit is the unit in which people read a value: divide the value by Scale.
type Unit struct {
	Symbol string
	Scale  float64
}

var (
	pure    = Unit{"", 1}
	percent = Unit{"%", 0.01}
	mm      = Unit{"mm", beam.MM}
	cm      = Unit{"cm", beam.CM}
	cm2     = Unit{"cm²", 1}
	cm2PerM = Unit{"cm²/m", beam.CM2PerM}
	kN      = Unit{"kN", beam.KN}
	kNm     = Unit{"kNm", beam.KNm}
	mPa     = Unit{"MPa", beam.MPa}
	mrad    = Unit{"mrad", 0.001}
)

type limit struct {
	rule   Rule
	clause string
	unit   Unit
}

func (l Limit) describe() *limit {
	if int(l) >= len(limits) {
		l = NoLimit
	}
	return &limits[l]
}

var limits = [...]limit{
	NoLimit:              {unit: pure},
	DesignMoment:         {Flexure, "17.2", kNm},
	MinimumMoment:        {Flexure, "17.3.5.2.1", kNm},
	MinimumArea:          {Flexure, "17.3.5.2.1", cm2},
	NeutralAxis:          {Ductility, "14.6.4.3", pure},
	NeutralAxisAlone:     {Ductility, "14.6.4.3", pure},
	SteelCap:             {SteelRatio, "17.3.5.2.4", percent},
	BarCentroid:          {BarLayout, "17.2.4.1", cm},
	BarsAcross:           {BarLayout, "18.3.2.2", cm},
	BarsDown:             {BarLayout, "18.3.2.2", cm},
	StrutForce:           {ShearStrut, "17.4.2", kN},
	StirrupArea:          {Stirrups, "17.4.2", cm2PerM},
	StirrupSpacing:       {Stirrups, "18.3.3.2", cm},
	StirrupLeastSpacing:  {Stirrups, "18.3.3.2", cm},
	StirrupLegGap:        {Stirrups, "18.3.3.2", cm},
	StirrupLeastLegGap:   {Stirrups, "18.3.3.2", cm},
	StirrupDiameter:      {Stirrups, "18.3.3.2", mm},
	StirrupLeastDiameter: {Stirrups, "18.2.4", mm},
	TotalDeflection:      {Deflection, "17.3.2, 13.3", mm},
	WallDeflection:       {Masonry, "13.3", mm},
	WallRotation:         {Masonry, "13.3", mrad},
	CrackOpening:         {CrackWidth, "17.3.3.2", mm},
	StableWidth:          {LateralStability, "15.10", cm},
}

// Check is a demand set against a capacity.
type Check struct {
	Limit            Limit
	AtSupport        bool // about the section at a restrained end
	Demand, Capacity float64
}

// slack lets a check that sits exactly on its limit pass on every processor.
const slack = 1e-9

// Rule is the name of the check.
func (c Check) Rule() Rule { return c.Limit.describe().rule }

// Clause is the clause of NBR 6118.
func (c Check) Clause() string { return c.Limit.describe().clause }

// Unit is the unit in which people read Demand and Capacity.
func (c Check) Unit() Unit { return c.Limit.describe().unit }

// Utilization is demand over capacity. It is finite even with no capacity at all.
func (c Check) Utilization() float64 {
	if c.Capacity > slack {
		return c.Demand / c.Capacity
	}
	return c.Demand / slack
}

// Passed reports whether the demand is within the capacity. NaN is not.
func (c Check) Passed() bool { return c.Demand <= c.Capacity*(1+slack) }

// worsen takes other if it is nearer its limit, or further past it.
func (c *Check) worsen(other Check) {
	if !(other.Utilization() <= c.Utilization()+slack) {
		*c = other
	}
}

// require takes a side condition only when it fails, so that the usual one is what people see.
func (c *Check) require(other Check) {
	if !other.Passed() {
		c.worsen(other)
	}
}
