package study

import (
	"github.com/transferbeam/transferbeam/beam"
)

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
	Tie              Rule = "tie"
	MinHeight        Rule = "min_height" // the first height tried passes
	TooDeep          Rule = "deep_beam"  // the first height tried is already a deep beam
)

// class says what can mend a check that fails.
type class uint8

const (
	ofStrength class = iota // or of detailing. A layout that passes all of these is sound.
	inService               // more bars can ease it
	ofOutline               // no bar has any bearing on it
)

// checkedRules are the rules that are checks, in the order in which they are shown.
var checkedRules = [...]struct {
	rule  Rule
	class class
}{
	{rule: Flexure},
	{rule: Ductility},
	{rule: SteelRatio},
	{rule: BarLayout},
	{rule: Tie},
	{rule: ShearStrut},
	{rule: Stirrups},
	{rule: Deflection, class: inService},
	{rule: Masonry, class: inService},
	{rule: CrackWidth, class: inService},
	{rule: LateralStability, class: ofOutline},
}

// index is the place of a rule in checkedRules, or none.
func (r Rule) index() int {
	for i := range checkedRules {
		if checkedRules[i].rule == r {
			return i
		}
	}
	return none
}

// InService reports whether a rule is one of service, which bars beyond those of strength can ease.
func (r Rule) InService() bool {
	return r.index() != none && checkedRules[r.index()].class == inService
}

// ruleIndex is the index of each limit's rule.
var ruleIndex = func() (index [len(limits)]int) {
	for i, l := range limits {
		index[i] = l.rule.index()
	}
	return index
}()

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
	StirrupLegs // enough to hold the compression bars
	TieArea
	ChordSteel
	DeepWidth
	OverlapCap // the steel cap, where the bars of two sections overlap
)

// Unit is the unit in which people read a value: divide the value by Scale.
type Unit struct {
	Symbol string
	Scale  float64
}

var (
	pure    = Unit{Symbol: "", Scale: 1}
	percent = Unit{Symbol: "%", Scale: 0.01}
	mm      = Unit{Symbol: "mm", Scale: beam.MM}
	cm      = Unit{Symbol: "cm", Scale: beam.CM}
	cm2     = Unit{Symbol: "cm²", Scale: 1}
	cm2PerM = Unit{Symbol: "cm²/m", Scale: beam.CM2PerM}
	kN      = Unit{Symbol: "kN", Scale: beam.KN}
	kNm     = Unit{Symbol: "kNm", Scale: beam.KNm}
	mPa     = Unit{Symbol: "MPa", Scale: beam.MPa}
	days    = Unit{Symbol: "days", Scale: 1}
	mrad    = Unit{Symbol: "mrad", Scale: 0.001}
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
	DesignMoment:         {rule: Flexure, clause: "17.2", unit: kNm},
	MinimumMoment:        {rule: Flexure, clause: "17.3.5.2.1", unit: kNm},
	MinimumArea:          {rule: Flexure, clause: "17.3.5.2.1", unit: cm2},
	NeutralAxis:          {rule: Ductility, clause: "14.6.4.3", unit: pure},
	NeutralAxisAlone:     {rule: Ductility, clause: "14.6.4.3", unit: pure},
	SteelCap:             {rule: SteelRatio, clause: "17.3.5.2.4", unit: percent},
	BarCentroid:          {rule: BarLayout, clause: "17.2.4.1", unit: cm},
	BarsAcross:           {rule: BarLayout, clause: "18.3.2.2", unit: cm},
	BarsDown:             {rule: BarLayout, clause: "18.3.2.2", unit: cm},
	StrutForce:           {rule: ShearStrut, clause: "17.4.2", unit: kN},
	StirrupArea:          {rule: Stirrups, clause: "17.4.2", unit: cm2PerM},
	StirrupSpacing:       {rule: Stirrups, clause: "18.3.3.2", unit: cm},
	StirrupLeastSpacing:  {rule: Stirrups, clause: "18.3.3.2", unit: cm},
	StirrupLegGap:        {rule: Stirrups, clause: "18.3.3.2", unit: cm},
	StirrupLeastLegGap:   {rule: Stirrups, clause: "18.3.3.2", unit: cm},
	StirrupDiameter:      {rule: Stirrups, clause: "18.3.3.2", unit: mm},
	StirrupLeastDiameter: {rule: Stirrups, clause: "18.2.4", unit: mm},
	TotalDeflection:      {rule: Deflection, clause: "17.3.2, 13.3", unit: mm},
	WallDeflection:       {rule: Masonry, clause: "13.3", unit: mm},
	WallRotation:         {rule: Masonry, clause: "13.3", unit: mrad},
	CrackOpening:         {rule: CrackWidth, clause: "17.3.3.2", unit: mm},
	StableWidth:          {rule: LateralStability, clause: "15.10", unit: cm},
	StirrupLegs:          {rule: Stirrups, clause: "18.2.4", unit: pure},
	TieArea:              {rule: Tie, clause: "22.3", unit: cm2},
	ChordSteel:           {rule: Tie, clause: "22.3", unit: cm2},
	DeepWidth:            {rule: LateralStability, clause: "13.2.2", unit: cm},
	OverlapCap:           {rule: SteelRatio, clause: "17.3.5.2.4", unit: percent},
}

// Check is a demand set against a capacity.
type Check struct {
	Limit            Limit
	AtSupport        bool  // about a section that hogs beside a span
	Place            Place // on a continuous beam; the checks of the web, which is one throughout, leave it unset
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
	noWorse := other.Utilization() <= c.Utilization()+slack // false for NaN, which must come to light
	if !noWorse {
		*c = other
	}
}

// require takes a side condition only when it fails, so that the usual one is what people see.
func (c *Check) require(other Check) {
	if !other.Passed() {
		c.worsen(other)
	}
}
