package proof

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

const (
	mpa          = 0.1
	steelModulus = 210000 * mpa
	rounding     = 1e-7 // relative, for a value that sits on its limit
)

// material is the concrete and steel of a beam, with the code's partial factors.
type material struct {
	fck, fcd, fctm, ecs float64
	high                bool    // above C50
	peak                float64 // of the parabola-rectangle law, 0.85 ηc fcd
	epsC2, epsCU, n     float64
	block, lambda       float64 // stress and relative depth of the rectangular block
	mostXOverD          float64
	fyd, fywk           float64
	smooth              bool // the main bars have no ribs
}

// newMaterial applies 8.2.5, 8.2.8, 8.2.10.1, 14.6.4.3 and 17.2.2.
func newMaterial(s *scenarios.Scenario) material {
	f := math.Round(s.Fck / mpa)
	yield := map[beam.Grade]float64{beam.CA25: 250 * mpa, beam.CA50: 500 * mpa, beam.CA60: 600 * mpa}
	m := material{
		fck:        f * mpa,
		fcd:        f * mpa / 1.4,
		fctm:       0.3 * math.Pow(f, 2.0/3) * mpa,
		high:       f > 50,
		epsC2:      2e-3,
		epsCU:      3.5e-3,
		n:          2,
		lambda:     0.8,
		mostXOverD: 0.45,
		fyd:        yield[s.Steel] / 1.15,
		fywk:       yield[s.StirrupSteel],
		smooth:     s.Steel == beam.CA25,
	}
	m.peak = 0.85 * m.fcd
	if s.Rules != scenarios.NBR2014 {
		m.peak *= min(1, math.Pow(40/f, 1.0/3))
	}
	m.block = m.peak
	initial := 5600 * math.Sqrt(f)
	if m.high {
		fall := math.Pow(0.9-f/100, 4)
		m.epsC2 = 2e-3 + 0.085e-3*math.Pow(f-50, 0.53)
		m.epsCU = 2.6e-3 + 35e-3*fall
		m.n = 1.4 + 23.4*fall
		m.block = m.peak * (250 - f) / 200
		m.lambda = (370 - f) / 400
		m.mostXOverD = 0.35
		m.fctm = 2.12 * math.Log(1.8+0.1*f) * mpa
		if s.Rules == scenarios.NBR2014 {
			m.fctm = 2.12 * math.Log1p(0.11*f) * mpa
		}
		initial = 21500 * math.Pow(1.25+f/10, 1.0/3)
	}
	rock := map[beam.Aggregate]float64{beam.Basalt: 1.2, beam.Granite: 1, beam.Limestone: 0.9, beam.Sandstone: 0.7}
	m.ecs = min(1, 0.8+f/400) * rock[s.Aggregate] * initial * mpa
	return m
}

// concreteStress is the parabola-rectangle law, for a shortening.
func (m *material) concreteStress(strain float64) float64 {
	left := max(0, 1-strain/m.epsC2)
	if !m.high {
		return m.peak * (1 - left*left)
	}
	return m.peak * (1 - math.Pow(left, m.n))
}

func (m *material) steelStress(strain float64) float64 {
	return max(-m.fyd, min(m.fyd, steelModulus*strain))
}

func barArea(diameter float64) float64 { return math.Pi * diameter * diameter / 4 }

// exceeds reports whether a value is over its limit by more than rounding. NaN is.
func exceeds(value, limit float64) bool { return !(value <= limit*(1+rounding)) }

// differs reports whether two values are more than a tolerance apart. NaN is.
func differs(a, b, tolerance float64) bool { return !(math.Abs(a-b) <= tolerance) }
