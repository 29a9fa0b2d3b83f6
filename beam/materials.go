package beam

import (
	"cmp"
	"math"
)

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
}

// Concrete holds the constants that follow from a strength class.
type Concrete struct {
	Fck, Fcd         float64
	Lambda           float64 // depth of the stress block over x
	AlphaC, EtaC     float64
	SigmaCd          float64 // stress of the block, αc ηc fcd
	EpsC2, EpsCU, N  float64 // the parabola-rectangle law
	Fctm, Fctd       float64
	FctkInf, FctkSup float64
	Ecs              float64
	AlphaV2          float64
	MaxXOverD        float64 // ductility limit, 14.6.4.3
}

// Steel holds the constants that follow from a grade.
type Steel struct {
	Fyk, Fyd float64
	Eta1     float64 // bond coefficient, 9.3.2.1
}

// Materials holds every material constant, derived once.
type Materials struct {
	Concrete
	Steel, StirrupSteel Steel
}

// NewMaterials derives the constants for concrete from C20 to C90.
func NewMaterials(s Specification) (Materials, error) {
	s.GammaC, s.GammaS = cmp.Or(s.GammaC, 1.4), cmp.Or(s.GammaS, 1.15)
	if err := cmp.Or(
		within("Edition", float64(s.Edition), 0, float64(NBR2014)),
		within("Fck", s.Fck, 20*MPa, 90*MPa),
		within("Aggregate", float64(s.Aggregate), 0, float64(Sandstone)),
		within("Steel", float64(s.Steel), 0, float64(CA60)),
		within("StirrupSteel", float64(s.StirrupSteel), 0, float64(CA60)),
		within("GammaC", s.GammaC, 1, 3),
		within("GammaS", s.GammaS, 1, 3),
	); err != nil {
		return Materials{}, err
	}
	return Materials{Concrete: s.concrete(), Steel: s.steel(s.Steel), StirrupSteel: s.steel(s.StirrupSteel)}, nil
}

// concrete applies 8.2.5, 8.2.8, 8.2.10.1 and 17.2.2, whose formulas take MPa.
func (s Specification) concrete() Concrete {
	fck := s.Fck / MPa
	c := Concrete{Fck: s.Fck, Fcd: s.Fck / s.GammaC, EtaC: 1, AlphaV2: 1 - fck/250}
	var eci float64
	if fck <= 50+slack {
		c.Lambda, c.AlphaC, c.MaxXOverD = 0.8, 0.85, 0.45
		c.EpsC2, c.EpsCU, c.N = 0.002, 0.0035, 2
		c.Fctm = 0.3 * math.Cbrt(fck*fck) * MPa
		eci = 5600 * math.Sqrt(fck)
	} else {
		c.Lambda, c.AlphaC, c.MaxXOverD = 0.8-(fck-50)/400, 0.85*(1-(fck-50)/200), 0.35
		k := math.Pow((90-fck)/100, 4)
		c.EpsC2, c.EpsCU, c.N = (2+0.085*math.Pow(fck-50, 0.53))/1000, (2.6+35*k)/1000, 1.4+23.4*k
		if s.Edition == NBR2014 {
			c.Fctm = 2.12 * math.Log(1+0.11*fck) * MPa
		} else {
			c.Fctm = 2.12 * math.Log(1+0.1*(fck+8)) * MPa
		}
		eci = 21500 * math.Cbrt(fck/10+1.25)
	}
	if s.Edition != NBR2014 && fck > 40 {
		c.EtaC = math.Cbrt(40 / fck)
	}
	c.SigmaCd = c.AlphaC * c.EtaC * c.Fcd
	c.FctkInf, c.FctkSup = 0.7*c.Fctm, 1.3*c.Fctm
	c.Fctd = c.FctkInf / s.GammaC
	c.Ecs = min(1, 0.8+0.2*fck/80) * alphaE[s.Aggregate] * eci * MPa
	return c
}

func (s Specification) steel(g Grade) Steel {
	fyk, eta1 := 500*MPa, 2.25
	switch {
	case g == CA25:
		fyk, eta1 = 250*MPa, 1
	case g == CA60 && s.Edition == NBR2014:
		fyk, eta1 = 600*MPa, 1.4
	case g == CA60:
		fyk, eta1 = 600*MPa, 1
	}
	return Steel{Fyk: fyk, Fyd: fyk / s.GammaS, Eta1: eta1}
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
