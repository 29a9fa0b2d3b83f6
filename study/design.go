package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// Design is a beam of one height with one layout of bars.
type Design struct {
	Span       beam.Span
	SelfWeight float64 // characteristic, per unit length
	Main       Bending // that carries the column: a span, or the root of a cantilever or an overhang
	Support    Bending // the support that hogs most; zero if none does
	Web        Web
	Service    Service
	Details    Details
	GammaN     float64 // the greatest further factor on a design load: 1, but on a cantilever that is a corbel or nearly

	// Where Main and Support are, on a continuous beam.
	MainPlace, SupportPlace Place

	verdict verdict
	gammaN  corbelFactors // of a cantilever
}

// Checks returns one check for each rule that applies: its limit that is nearest to failing.
func (d *Design) Checks() []Check { return d.verdict.checks() }

// Restrained reports whether the design has a Support section.
func (d *Design) Restrained() bool { return d.Support.Layout.Tension.Count > 0 }

// GreatestSteelRatio is the longitudinal steel over bw h where there is most, be that where bars overlap.
func (d *Design) GreatestSteelRatio() float64 { return d.verdict.byRule[ruleIndex[SteelCap]].Demand }

// WidestCrack is wk of the section that cracks most.
func (d *Design) WidestCrack() float64 { return d.verdict.byRule[ruleIndex[CrackOpening]].Demand }

// Bending is a section designed for a moment.
type Bending struct {
	Md      float64
	Minimum beam.Minimum
	// Required is the textbook steel for Md, minimum included, which counts on no
	// top bar that it does not need, with what the truss adds. Its As is 0 if no steel would do.
	Required beam.Flexure
	Layout   beam.Layout
	// Section holds the steel that the checks count: the bars placed, or the
	// required areas under the published rules.
	Section  beam.Section
	Capacity beam.Capacity
	Doubly   bool // compression steel is needed
	Crack    Crack
	Truss    Truss // only of the main section

	leastHeight float64 // that holds the layout
}

// bars are those of the layout.
func (b *Bending) bars() sectionBars {
	return sectionBars{tension: b.Layout.Tension.Bars, compression: b.Layout.Compression.Bars}
}

// Web is the shear design of the worst stretch.
type Web struct {
	D        float64    // the least effective depth along the beam
	VSd      float64    // on the struts
	Shear    beam.Shear // for the stirrups, whose VSd may be reduced and whose AswCalc has what the truss adds
	Lift     Lift
	Stirrups beam.Stirrups
	Limits   beam.StirrupLimits
}

// Lift is what the truss does to the stirrups of a stretch. It is zero where the truss has no say.
type Lift struct {
	Sectional float64 // the area per unit length that the sections ask for, minimum included
	Truss     float64 // the area that the truss asks for
	Weight    float64 // the share of the difference that counts

	Calculated float64 // the area for the shear alone: AswCalc before the truss
}

// Service is the deflection under the quasi-permanent combination. On a continuous beam each
// stretch has its own stiffness and creep, and Ma to AlphaF are those of the bay's own section.
type Service struct {
	Place  Place // of a continuous beam: the span or overhang that is nearest its limit
	Upward bool  // that bay rises; its deflections here are magnitudes

	Ma          float64                  // in the main section
	Stiffness   serviceability.Stiffness // of the main section
	EI          float64                  // of the whole beam
	DeltaXi     float64
	AlphaF      float64
	Phi         float64                  // with Annex A creep
	Crept       serviceability.Stiffness // of the main section, likewise; its Ic counts the bars
	CountsShear bool                     // shear strain is part of the deflections

	Immediate  float64
	Simplified float64 // Immediate × (1 + AlphaF)
	AnnexA     float64 // with the effective modulus, if asked for
	Shear      float64 // long-term, from shear strain; part of the others only with CountsShear
	Total      float64 // the one that is checked
	Limit      float64

	AfterWalls, Rotation float64 // what masonry above would see
	WallLimit            float64 // on AfterWalls

	support     serviceability.Stiffness
	flexibility float64 // long-term 1/EI
	turning     float64 // the same for rotations: the larger of the two methods', whichever gives the Total
}

// Crack is the crack width of a section under the frequent combination.
type Crack struct {
	Moment, Mr float64
	Section    serviceability.Cracked
	Acr        float64 // the concrete around the tension bars
	serviceability.Cracking
	W1, W2 float64 // 0 if the section does not crack
}

// Width is wk.
func (c *Crack) Width() float64 { return min(c.W1, c.W2) }
