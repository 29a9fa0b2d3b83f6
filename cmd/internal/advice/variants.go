package advice

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// variant is a change to a scenario, not yet sized.
type variant struct {
	name   string
	label  i18n.Message
	change func(*scenarios.Scenario)
}

func minimising(objective scenarios.Objective) variant {
	return variant{change: func(s *scenarios.Scenario) { s.Objective = objective }}
}

func comfortable() variant {
	return variant{
		name:   "comfortable",
		change: func(s *scenarios.Scenario) { s.CompressionSteel = false },
	}
}

func underMasonry() variant {
	return variant{
		name:   "masonry",
		label:  i18n.New("With masonry walls above", "Com paredes de alvenaria acima"),
		change: func(s *scenarios.Scenario) { s.Masonry = true },
	}
}

// improvements are the changes that are worth trying on a scenario, in the order shown.
func improvements(s *scenarios.Scenario) []variant {
	all := []variant{wider(s)}
	if s.Objective != scenarios.LeastHeight {
		all = append(all, narrower(s))
	}
	all = append(all, stronger(s))
	if couldTakeFlange(s) {
		all = append(all, flanged())
	}
	if s.Supports == beam.Simple {
		all = append(all, framed(s))
	}
	return append(all, shorter(s))
}

func wider(base *scenarios.Scenario) variant {
	bw := base.Bw + 10*beam.CM
	return variant{
		name:   "wider",
		label:  i18n.New("Wider: %v cm", "Mais larga: %v cm", bw),
		change: func(s *scenarios.Scenario) { s.Bw = bw },
	}
}

func narrower(base *scenarios.Scenario) variant {
	bw := base.Bw - 10*beam.CM
	return variant{
		name:   "narrower",
		label:  i18n.New("Narrower: %v cm", "Mais estreita: %v cm", bw),
		change: func(s *scenarios.Scenario) { s.Bw = bw },
	}
}

func stronger(base *scenarios.Scenario) variant {
	class := base.Fck/beam.MPa + 10
	return variant{
		name:   "stronger",
		label:  i18n.New("Stronger concrete: C%v", "Concreto mais resistente: C%v", class),
		change: func(s *scenarios.Scenario) { s.Fck = strengthOf(class) },
	}
}

// strengthOf is the fck of a class of concrete, rounded to the very number that typing the class gives.
func strengthOf(class float64) float64 { return math.Round(class*1e6) / 1e7 }

// slab is the thickness that is tried as a flange.
const slab = 12 * beam.CM

// couldTakeFlange reports whether a slab that is not yet counted would lie at the compressed face.
func couldTakeFlange(s *scenarios.Scenario) bool {
	return s.Hf == 0 && s.Upstand == 0 && s.Supports != beam.Cantilever
}

func flanged() variant {
	return variant{
		name:   "flange",
		label:  i18n.New("A %v cm slab on both sides as a flange", "Laje de %v cm dos dois lados como mesa", slab),
		change: func(s *scenarios.Scenario) { s.Hf = slab },
	}
}

// framed takes the restraint that the supporting columns really give.
func framed(base *scenarios.Scenario) variant {
	return variant{
		name:   "restrained",
		label:  i18n.New("Framed into %v × %v cm columns", "Aporticada em pilares de %v × %v cm", base.SupportWidth, base.Bw),
		change: func(s *scenarios.Scenario) { s.Supports = beam.Framed },
	}
}

// shorter takes a tenth off the span, and rounds it down to 10 cm.
func shorter(base *scenarios.Scenario) variant {
	const step = 10 * beam.CM
	span := math.Floor(0.9*givenSpan(base)/step) * step
	return variant{
		name:   "shorter",
		label:  i18n.New("Shorter span: %v m", "Vão menor: %v m", span/beam.M),
		change: func(s *scenarios.Scenario) { shorten(s, span) },
	}
}
