// Package scenarios says which beams to size.
//
// A [Scenario] is every input of one beam. Each of its fields is a [Param], an entry in the one table from
// which flags, the keys of a study file, the columns of a list and the fields of the form all come. A parameter
// applies to a beam if it can change it, and lapses in the others. Some pairs stand in for each other, as a
// load does for a number of floors.
//
// [Settings] are a study as its user gave it: some values for some parameters, and perhaps a list of beams,
// which is a file with one a row. A parameter with several values is an [Axis], and one value of each axis is
// a point. A [Grid] is the settings once they are validated: a beam for each point, in each row of the list.
// It builds a beam only when asked, by its index or in a [Batch]. What is refused is an error, and what is
// accepted but may surprise is a note. A [SectionList] is a list of lone sections with their forces.
//
// For one beam, start from New and set fields in the units of package beam. For
// many, fill Settings with the same text that the command line takes, and call Grid.
package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// Rules is an edition of the code with its defaults.
type Rules uint8

// The rule sets. Published is the 2014 edition as the published tables applied
// it. It exists to reproduce them, and is less safe than the others.
const (
	NBR2026 Rules = iota
	NBR2023
	NBR2014
	Published
)

// String is the name that the rules parameter takes.
func (r Rules) String() string { return choiceName(rulesChoices, int(r)) }

// Edition is the edition whose formulas the rules use.
func (r Rules) Edition() beam.Edition {
	switch r {
	case NBR2026:
		return beam.NBR2026
	case NBR2023:
		return beam.NBR2023
	default:
		return beam.NBR2014
	}
}

// Creep is a way to find the long-term deflection.
type Creep uint8

// AnnexA also computes the deflection with the creep coefficient of Annex A, and checks the larger.
const (
	Simplified Creep = iota
	AnnexA
)

// Objective is what the height of a sized beam minimises.
type Objective uint8

// The objectives.
const (
	LeastHeight Objective = iota
	LeastCost
	LeastCarbon
)

// Scenario is every input of one beam, in kN, cm and days. Each field is the
// parameter of the same name, which Params describes. Loads are characteristic,
// shares are fractions of 1, and 0 in an optional field means "auto" or "none".
type Scenario struct {
	Rules Rules

	Span         float64
	ClearSpan    float64 // in place of Span
	Supports     beam.Supports
	Fixity       float64
	SupportWidth float64

	// Beside the main span. A side has a span or an overhang, or neither.
	LeftSpan       float64
	RightSpan      float64
	LeftOverhang   float64
	RightOverhang  float64
	SupportBreadth float64 // of framed columns, across the beam
	ColumnsAbove   bool

	Load            float64 // of the column; or give Floors
	Floors          int
	TributaryArea   float64
	ColumnSpacing   float64 // in place of TributaryArea
	FloorLoad       float64
	Position        Position
	SecondPosition  Position // of a second column with the same load; the zero value is none
	UDL             float64
	MoreLoads       []beam.Load
	MoreFloors      []FloorsAt // the terms of more_loads that are given in floors
	SelfWeight      bool
	LiveShare       float64
	Occupancy       serviceability.Occupancy
	GammaF          float64
	GammaSelfWeight float64

	Bw           float64
	Bf           float64
	Hf           float64
	BeamDistance float64
	SlabOverhang float64
	Height       float64 // 0 to size the beam, else the height to check
	MinHeight    float64
	MaxHeight    float64
	Step         float64
	FloorHeight  float64
	MinHeadroom  float64 // needed under the beam; read only with FloorHeight
	Upstand      float64 // of the beam above the top of the slab; likewise
	Objective    Objective

	Fck           float64
	Aggregate     beam.Aggregate
	AggregateSize float64
	Steel         beam.Grade
	StirrupSteel  beam.Grade
	GammaC        float64
	GammaS        float64
	UnitWeight    float64
	Exposure      beam.Exposure
	Cover         float64

	Bar               float64
	MaxBar            float64
	Stirrup           float64
	MaxStirrup        float64
	MinStirrupSpacing float64
	VibratorGap       float64
	MaxSteelRatio     float64
	CompressionSteel  bool
	ExtraSteel        bool    // bars may be added beyond what strength needs; not read under Published
	SpareSteel        float64 // the share of the least steel that may be spent on thicker bars; likewise

	// Given reinforcement, for a given Height. What is left zero is designed.
	Bars              beam.Bars
	TopBars           beam.Bars
	SupportBars       beam.Bars
	SupportBottomBars beam.Bars
	Stirrups          beam.Stirrups

	// Likewise, for the further sections of a continuous beam. SupportBars serve a support that has none here.
	LeftSupportBars, LeftSupportBottomBars   beam.Bars
	RightSupportBars, RightSupportBottomBars beam.Bars
	LeftSpanBars, LeftSpanTopBars            beam.Bars
	RightSpanBars, RightSpanTopBars          beam.Bars

	ShearModel  beam.ShearModel
	Theta       float64 // degrees
	ReduceShear bool

	StrutAndTie  bool    // not read under Published
	GammaN       float64 // on the truss; 0 counts as 1
	ColumnLength float64 // of the carried column, along the beam
	ColumnWidth  float64

	DeflectionLimit  float64 // the divisor of the span
	Masonry          bool
	LoadBeforeWalls  float64
	ShearDeformation bool
	Creep            Creep
	LoadAge          float64
	DesignAge        float64
	DeltaXi          float64
	Humidity         float64
	Slump            serviceability.Slump
	Cement           serviceability.Cement

	Braced bool
	Strict bool

	// Unit rates, in R$ or kg of CO₂: per cm³ of C30 concrete, and per MPa above
	// it; per kg of steel; per cm² of formwork.
	ConcretePrice       float64
	ConcretePricePerMPa float64
	SteelPrice          float64
	FormworkPrice       float64
	ConcreteCO2         float64
	ConcreteCO2PerMPa   float64
	SteelCO2            float64

	DepthPrice float64 // R$ for each cm of height
}

// New returns the defaults of a rule set. The span and the load are left to give.
func New(rules Rules) *Scenario {
	const (
		m2 = beam.M * beam.M
		m3 = m2 * beam.M
	)
	s := &Scenario{
		Rules: rules,

		Fixity:       1,
		SupportWidth: 30,
		ColumnsAbove: true,

		TributaryArea:   28 * m2,
		FloorLoad:       10 / m2,
		SelfWeight:      true,
		GammaF:          1.4,
		GammaSelfWeight: 1.4,

		Bw:        40,
		MinHeight: 20,
		MaxHeight: 300,
		Step:      5,

		Fck:           35 * beam.MPa,
		AggregateSize: 19 * beam.MM,
		GammaC:        1.4,
		GammaS:        1.15,
		UnitWeight:    25 / m3,
		Exposure:      beam.ExposureII,

		MaxBar:            25 * beam.MM,
		MaxStirrup:        12.5 * beam.MM,
		MinStirrupSpacing: 7,
		VibratorGap:       4,
		MaxSteelRatio:     0.04,
		CompressionSteel:  true,
		ExtraSteel:        true,
		SpareSteel:        0.05,

		Theta:       45,
		StrutAndTie: true,
		GammaN:      1,

		DeflectionLimit: 250,
		LoadAge:         28,
		DesignAge:       50 * 365,
		Humidity:        0.7,
		Slump:           serviceability.Slump5To9,
		Cement:          serviceability.CPII,

		Braced: true,

		ConcretePrice:       614 / m3,
		ConcretePricePerMPa: 3.3 / m3,
		SteelPrice:          10,
		FormworkPrice:       177 / m2,
		ConcreteCO2:         284 / m3,
		ConcreteCO2PerMPa:   6.3 / m3,
		SteelCO2:            0.8,
	}
	if rules == Published {
		s.GammaSelfWeight = 1.3
		s.Aggregate = beam.Basalt
		s.Bar = 25 * beam.MM
		s.MaxStirrup = 10 * beam.MM
		s.MinStirrupSpacing = 5
		s.ExtraSteel = false
		s.SpareSteel = 0
		s.StrutAndTie = false
		s.DeltaXi = 1.06 // the only fitted constant
	}
	return s
}
