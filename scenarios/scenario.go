// Package scenarios says which beams to size. It holds the parameter table, and
// reads flags, study files and lists of beams into a lazy Grid.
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

// Position is the place of the column. The zero value is midspan, or the tip of a cantilever.
type Position struct {
	value float64
	form  form
}

// Fraction places the column at a fraction of the span, from the left end.
func Fraction(f float64) Position { return Position{f, plain} }

// Distance places the column at a distance from the left end.
func Distance(d float64) Position { return Position{d, distance} }

// On is the distance from the left end of a span.
func (p Position) On(s beam.Span) float64 {
	switch {
	case p.form == distance:
		return min(p.value, s.Length)
	case p.form == plain:
		return p.value * s.Length
	case s.Supports == beam.Cantilever:
		return s.Length
	default:
		return s.Length / 2
	}
}

// Scenario is every input of one beam, in kN, cm and days. Each field is the
// parameter of the same name, which Params describes. Loads are characteristic,
// shares are fractions of 1, and 0 in an optional field means "auto" or "none".
type Scenario struct {
	Rules Rules

	Span, ClearSpan float64 // one or the other
	Supports        beam.Supports
	Fixity          float64
	SupportWidth    float64

	Load                         float64 // of the column; or give Floors
	Floors                       int
	TributaryArea, ColumnSpacing float64 // a spacing replaces the area
	FloorLoad                    float64
	Position                     Position
	UDL                          float64
	MoreLoads                    []beam.Load
	SelfWeight                   bool
	LiveShare                    float64
	Occupancy                    serviceability.Occupancy
	GammaF, GammaSelfWeight      float64

	Bw, Bf, Hf                 float64
	BeamDistance, SlabOverhang float64
	Height                     float64 // 0 to size the beam, else the height to check
	MinHeight, MaxHeight, Step float64
	FloorHeight                float64

	Fck                 float64
	Aggregate           beam.Aggregate
	AggregateSize       float64
	Steel, StirrupSteel beam.Grade
	GammaC, GammaS      float64
	UnitWeight          float64
	Exposure            beam.Exposure
	Cover               float64

	Bar, MaxBar         float64
	Stirrup, MaxStirrup float64
	MinStirrupSpacing   float64
	VibratorGap         float64
	MaxSteelRatio       float64
	CompressionSteel    bool

	// Given reinforcement, for a given Height. What is left zero is designed.
	Bars, TopBars                  beam.Bars
	SupportBars, SupportBottomBars beam.Bars
	Stirrups                       beam.Stirrups

	ShearModel  beam.ShearModel
	Theta       float64 // degrees
	ReduceShear bool

	DeflectionLimit    float64 // the divisor of the span
	Masonry            bool
	LoadBeforeWalls    float64
	ShearDeformation   bool
	Creep              Creep
	LoadAge, DesignAge float64
	DeltaXi            float64
	Humidity           float64
	Slump              serviceability.Slump
	Cement             serviceability.Cement

	Braced, Strict bool

	// Unit rates, in R$ or kg of CO₂: per cm³ of C30 concrete, and per MPa above
	// it; per kg of steel; per cm² of formwork.
	ConcretePrice, ConcretePricePerMPa float64
	SteelPrice, FormworkPrice          float64
	ConcreteCO2, ConcreteCO2PerMPa     float64
	SteelCO2                           float64
}

// New returns the defaults of a rule set. The span and the load are left to give.
func New(rules Rules) *Scenario {
	const (
		m2 = beam.M * beam.M
		m3 = m2 * beam.M
	)
	s := &Scenario{
		Rules: rules, Fixity: 1, SupportWidth: 30,
		TributaryArea: 28 * m2, FloorLoad: 10 / m2, SelfWeight: true, GammaF: 1.4, GammaSelfWeight: 1.4,
		Bw: 40, MinHeight: 20, MaxHeight: 300, Step: 5,
		Fck: 35 * beam.MPa, AggregateSize: 19 * beam.MM, GammaC: 1.4, GammaS: 1.15, UnitWeight: 25 / m3,
		Exposure: beam.ExposureII,
		MaxBar:   25 * beam.MM, MaxStirrup: 12.5 * beam.MM, MinStirrupSpacing: 7, VibratorGap: 4,
		MaxSteelRatio: 0.04, CompressionSteel: true, Theta: 45,
		DeflectionLimit: 250, LoadAge: 28, DesignAge: 50 * 365,
		Humidity: 0.7, Slump: serviceability.Slump5To9, Cement: serviceability.CPII, Braced: true,
		ConcretePrice: 614 / m3, ConcretePricePerMPa: 3.3 / m3, SteelPrice: 10, FormworkPrice: 177 / m2,
		ConcreteCO2: 284 / m3, ConcreteCO2PerMPa: 6.3 / m3, SteelCO2: 0.8,
	}
	if rules == Published {
		s.GammaSelfWeight, s.Aggregate = 1.3, beam.Basalt
		s.Bar, s.MaxStirrup, s.MinStirrupSpacing = 25*beam.MM, 10*beam.MM, 5
		s.DeltaXi = 1.06 // the only fitted constant
	}
	return s
}

// Area is the floor area that the column carries. An interior column of a
// continuous floor takes 1.1 of the spacing each way.
func (s *Scenario) Area() float64 {
	if side := 1.1 * s.ColumnSpacing; side > 0 {
		return side * side
	}
	return s.TributaryArea
}

// ColumnLoad is the characteristic load of the column.
func (s *Scenario) ColumnLoad() float64 {
	if s.Floors > 0 {
		return float64(s.Floors) * s.Area() * s.FloorLoad
	}
	return s.Load
}

// NominalCover is Cover, or the cover of the exposure class.
func (s *Scenario) NominalCover() float64 {
	if s.Cover > 0 {
		return s.Cover
	}
	return s.Exposure.Durability().Cover
}

// SpanAt is the static scheme at a height, on which a clear span's effective span depends.
func (s *Scenario) SpanAt(h float64) beam.Span {
	span := beam.Span{Length: s.Span, Supports: s.Supports, Fixity: s.Fixity}
	if s.ClearSpan > 0 {
		supports := 2.0
		if s.Supports == beam.Cantilever {
			supports = 1
		}
		span.Length = s.ClearSpan + supports*beam.FaceDistance(s.SupportWidth, h)
	}
	return span
}

// Specification is the part of the scenario that describes the materials.
func (s *Scenario) Specification() beam.Specification {
	return beam.Specification{
		Edition: s.Rules.Edition(), Fck: s.Fck, Aggregate: s.Aggregate,
		Steel: s.Steel, StirrupSteel: s.StirrupSteel, GammaC: s.GammaC, GammaS: s.GammaS,
	}
}

// AppendBarSizes adds the diameters that the main bars may take, thinnest first.
func (s *Scenario) AppendBarSizes(to []float64) []float64 {
	return appendSizes(to, mainBars.Sizes, s.Bar, s.MaxBar)
}

// AppendStirrupSizes is AppendBarSizes for stirrups, which 18.3.3.2 limits to bw/10.
func (s *Scenario) AppendStirrupSizes(to []float64) []float64 {
	largest := min(s.MaxStirrup, s.Bw/10)
	if s.StirrupSteel == beam.CA60 {
		largest = min(largest, 10*beam.MM)
	}
	return appendSizes(to, stirrupSizes.Sizes, s.Stirrup, largest)
}

// appendSizes adds the one size chosen, or else all up to the largest.
func appendSizes(to, millimetres []float64, chosen, largest float64) []float64 {
	if chosen > 0 {
		return append(to, chosen)
	}
	for _, size := range millimetres {
		if size /= 10; size <= largest+hair {
			to = append(to, size)
		}
	}
	return to
}
