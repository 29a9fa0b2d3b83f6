package beam

import "cmp"

// Edition is an edition of NBR 6118.
type Edition uint8

// The editions. NBR2026 is the 2023 edition with its 2026 amendment.
const (
	NBR2026 Edition = iota
	NBR2023
	NBR2014
)

// Aggregate is the rock of the coarse aggregate, which sets the modulus (8.2.8).
type Aggregate uint8

// The aggregates.
const (
	Granite Aggregate = iota
	Basalt
	Limestone
	Sandstone
)

// alphaE is the factor αE on the modulus (8.2.8).
var alphaE = [...]float64{Granite: 1, Basalt: 1.2, Limestone: 0.9, Sandstone: 0.7}

// Grade is a grade of reinforcing steel.
type Grade uint8

// The grades. CA60 is wire, made up to 10 mm.
const (
	CA50 Grade = iota
	CA25
	CA60
)

// Es is the modulus of steel (8.3.5).
const Es = 210000 * MPa

// maxSteelStrain is the ultimate strain of the tension steel (17.2.2).
const maxSteelStrain = 0.010

// Specification is what a designer states about the materials.
type Specification struct {
	Edition             Edition
	Fck                 float64
	Aggregate           Aggregate
	Steel, StirrupSteel Grade
	GammaC, GammaS      float64 // 0 means the code's 1.4 and 1.15
	Fyk, Fywk           float64 // if not 0, they replace the yield stress of Steel and StirrupSteel, but not their bond

	// Maturity is β1 of 12.3.3, the share of Fck that young concrete has reached. 0 means 1.
	Maturity float64
}

// Concrete holds the constants that follow from a strength class.
type Concrete struct {
	Fck, Fcd         float64 // characteristic and design strength in compression
	Lambda           float64 // depth of the stress block over x
	AlphaC, EtaC     float64 // factors on fcd for sustained load and for brittleness
	SigmaCd          float64 // stress of the block, αc ηc fcd
	EpsC2, EpsCU, N  float64 // the parabola-rectangle law
	Fctm, Fctd       float64 // mean and design strength in tension
	FctkInf, FctkSup float64 // lower and upper characteristic strength in tension
	Ecs              float64 // secant modulus
	AlphaV2          float64 // efficiency of a strut
	MaxXOverD        float64 // ductility limit, 14.6.4.3
}

// Steel holds the constants that follow from a grade.
type Steel struct {
	Fyk, Fyd float64 // characteristic and design yield stress
	Eta1     float64 // bond coefficient, 9.3.2.1
	Smooth   bool    // plain bars, with no ribs
}

// Materials holds every material constant, derived once.
type Materials struct {
	Concrete
	Steel, StirrupSteel Steel
}

// NewMaterials derives the constants for concrete from C20 to C90.
func NewMaterials(s Specification) (Materials, error) {
	s.GammaC = cmp.Or(s.GammaC, 1.4) // table 12.1, normal combinations
	s.GammaS = cmp.Or(s.GammaS, 1.15)
	if err := s.validate(); err != nil {
		return Materials{}, err
	}
	s.Fck *= cmp.Or(s.Maturity, 1)
	return Materials{
		Concrete:     s.concrete(),
		Steel:        s.steel(s.Steel, s.Fyk),
		StirrupSteel: s.steel(s.StirrupSteel, s.Fywk),
	}, nil
}

func (s Specification) validate() error {
	return cmp.Or(
		within("Edition", float64(s.Edition), 0, float64(NBR2014)),
		within("Fck", s.Fck, 20*MPa, 90*MPa),
		within("Aggregate", float64(s.Aggregate), 0, float64(Sandstone)),
		within("Steel", float64(s.Steel), 0, float64(CA60)),
		within("StirrupSteel", float64(s.StirrupSteel), 0, float64(CA60)),
		within("Maturity", s.Maturity, 0, 1),
		within("GammaC", s.GammaC, 1, 3),
		within("GammaS", s.GammaS, 1, 3),
		within("Fyk", cmp.Or(s.Fyk, s.Steel.Yield()), 200*MPa, 700*MPa),
		within("Fywk", cmp.Or(s.Fywk, s.StirrupSteel.Yield()), 200*MPa, 700*MPa),
	)
}

// steel derives the constants of a grade, at its own yield stress if fyk is 0.
func (s Specification) steel(g Grade, fyk float64) Steel {
	fyk = cmp.Or(fyk, g.Yield())
	return Steel{Fyk: fyk, Fyd: fyk / s.GammaS, Eta1: g.bond(s.Edition), Smooth: g == CA25}
}

// GradeLike is the grade whose surface a steel of any yield stress is taken to have:
// plain bars below 400 MPa, wire from 600 MPa, and ribbed bars between.
func GradeLike(fyk float64) Grade {
	switch {
	case fyk < 400*MPa-slack:
		return CA25
	case fyk < 600*MPa-slack:
		return CA50
	default:
		return CA60
	}
}

// Yield is fyk, after which the grade is named.
func (g Grade) Yield() float64 {
	switch g {
	case CA25:
		return 250 * MPa
	case CA60:
		return 600 * MPa
	default:
		return 500 * MPa
	}
}

// bond is η1 (9.3.2.1). The 2014 edition counted wire as indented, and later ones as plain.
func (g Grade) bond(e Edition) float64 {
	switch {
	case g == CA50:
		return 2.25
	case g == CA60 && e == NBR2014:
		return 1.4
	default:
		return 1
	}
}

// stress is the elastic-plastic law of 8.3.6.
func (s *Steel) stress(strain float64) float64 {
	switch sigma := Es * strain; {
	case sigma > s.Fyd:
		return s.Fyd
	case sigma < -s.Fyd:
		return -s.Fyd
	default:
		return sigma
	}
}
