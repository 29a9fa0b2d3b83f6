package beam

import "math"

// concrete derives the constants of a strength class.
func (s Specification) concrete() Concrete {
	class := strengthClass(s.Fck / MPa)
	c := Concrete{
		Fck:       s.Fck,
		Fcd:       s.Fck / s.GammaC,
		Lambda:    class.lambda(),
		AlphaC:    class.alphaC(),
		EtaC:      class.etaC(s.Edition),
		Fctm:      class.fctm(s.Edition),
		Ecs:       class.ecs(s.Aggregate),
		AlphaV2:   class.alphaV2(),
		MaxXOverD: class.maxXOverD(),
	}
	c.EpsC2, c.EpsCU, c.N = class.parabola()
	c.SigmaCd = c.AlphaC * c.EtaC * c.Fcd
	c.FctkInf = FctkInfFactor * c.Fctm
	c.FctkSup = FctkSupFactor * c.Fctm
	c.Fctd = c.FctkInf / s.GammaC
	return c
}

// strengthClass is fck in MPa, as the empirical formulas take it. Its methods answer in kN and cm.
type strengthClass float64

// ordinary reports whether the class is of group I, up to C50. Most formulas differ above it.
func (fck strengthClass) ordinary() bool { return fck <= 50+slack }

// lambda is the depth of the stress block over x (17.2.2).
func (fck strengthClass) lambda() float64 {
	if fck.ordinary() {
		return 0.8
	}
	return float64(0.8 - (fck-50)/400)
}

// alphaC is the factor on fcd in the stress block (17.2.2).
func (fck strengthClass) alphaC() float64 {
	if fck.ordinary() {
		return 0.85
	}
	return float64(0.85 * (1 - (fck-50)/200))
}

// etaC is the factor for brittleness, which the 2023 edition brought in (8.2.10.1).
func (fck strengthClass) etaC(e Edition) float64 {
	if e != NBR2014 && fck > 40 {
		return math.Cbrt(float64(40 / fck))
	}
	return 1
}

// maxXOverD is the ductility limit (14.6.4.3).
func (fck strengthClass) maxXOverD() float64 {
	if fck.ordinary() {
		return 0.45
	}
	return 0.35
}

// parabola returns the strains at which the parabola ends and the concrete crushes,
// and the exponent of the parabola (8.2.10.1).
func (fck strengthClass) parabola() (epsC2, epsCU, n float64) {
	if fck.ordinary() {
		return 0.002, 0.0035, 2
	}
	k := math.Pow(float64(90-fck)/100, 4)
	epsC2 = (2 + 0.085*math.Pow(float64(fck-50), 0.53)) / 1000
	epsCU = (2.6 + 35*k) / 1000
	n = 1.4 + 23.4*k
	return epsC2, epsCU, n
}

// The characteristic tensile strengths over the mean one (8.2.5).
const (
	FctkInfFactor = 0.7
	FctkSupFactor = 1.3
)

// fctm is the mean tensile strength (8.2.5).
func (fck strengthClass) fctm(e Edition) float64 {
	switch {
	case fck.ordinary():
		return 0.3 * math.Cbrt(float64(fck*fck)) * MPa
	case e == NBR2014:
		return 2.12 * math.Log(float64(1+0.11*fck)) * MPa
	default:
		return 2.12 * math.Log(float64(1+0.1*(fck+8))) * MPa
	}
}

// ecs is the secant modulus (8.2.8).
func (fck strengthClass) ecs(a Aggregate) float64 {
	alphaI := min(1, float64(0.8+0.2*fck/80))
	return alphaI * alphaE[a] * fck.graniteEci() * MPa
}

// graniteEci is the initial modulus for αE = 1 (8.2.8). Unlike the rest, it stays in MPa.
func (fck strengthClass) graniteEci() float64 {
	if fck.ordinary() {
		return 5600 * math.Sqrt(float64(fck))
	}
	return 21500 * math.Cbrt(float64(fck/10+1.25))
}

// AlphaV2Divisor is the 250 of αv2 = 1 − fck/250, with fck in MPa (17.4.2.2).
const AlphaV2Divisor = 250

// alphaV2 is the efficiency of a strut in cracked concrete (17.4.2.2).
func (fck strengthClass) alphaV2() float64 { return float64(1 - fck/AlphaV2Divisor) }
