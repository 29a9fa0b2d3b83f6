// Package advice sizes a beam together with the changes that could make it shallower.
package advice

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Advice is the least beam and its variants, each really sized.
type Advice struct {
	Least       study.Result
	Comfortable Option   // with no compression steel
	Masonry     Option   // with masonry walls above
	Help        []Option // the changes that could make it shallower
}

// Option is the least beam with something changed.
type Option struct {
	Name  string // for programs
	Label i18n.Message
	study.Result
}

// variant is a change to a scenario, not yet sized.
type variant struct {
	name   string
	label  i18n.Message
	change func(*scenarios.Scenario)
}

// For sizes a scenario that has no given height.
func For(s *scenarios.Scenario) (*Advice, error) {
	least, err := study.Size(s)
	if err != nil {
		return nil, err
	}
	a := &Advice{Least: least}

	// These two always have a row, even one with no beam in it.
	a.Comfortable, _ = a.size(comfortable())
	a.Masonry, _ = a.size(underMasonry())

	for _, v := range remedies(s) {
		if option, valid := a.size(v); valid {
			a.Help = append(a.Help, option)
		}
	}
	return a, nil
}

// size reports false if the change is out of range or contradicts the rest.
func (a *Advice) size(v variant) (option Option, valid bool) {
	s := a.Least.Scenario
	v.change(&s)
	r, err := study.Size(&s)
	return Option{Name: v.name, Label: v.label, Result: r}, err == nil
}

// Options are all the variants.
func (a *Advice) Options() []Option {
	return append([]Option{a.Comfortable, a.Masonry}, a.Help...)
}

// Changes are the settings that turn the least beam into an option: by parameter name, as text that reads back.
func (a *Advice) Changes(o *Option) map[string]string {
	changes := map[string]string{}
	for _, p := range scenarios.Params() {
		before := p.Text(p.Of(&a.Least.Scenario))
		after := p.Text(p.Of(&o.Scenario))
		if after != before {
			changes[p.Name()] = after
		}
	}
	return changes
}

func comfortable() variant {
	return variant{
		name:   "comfortable",
		label:  i18n.New("Comfortable: no compression steel", "Folgada: sem armadura de compressão"),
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

// remedies are the changes that are worth trying on a scenario, in the order shown.
func remedies(s *scenarios.Scenario) []variant {
	all := []variant{wider(s), stronger(s)}
	if s.Hf == 0 && s.Supports != beam.Cantilever { // over a cantilever the slab is in tension
		all = append(all, flanged())
	}
	if s.Supports == beam.Simple {
		all = append(all, halfRestrained())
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

func stronger(base *scenarios.Scenario) variant {
	class := base.Fck/beam.MPa + 10
	fck := math.Round(class*1e6) / 1e7 // in kN/cm², rounded to the very number that typing the class gives
	return variant{
		name:   "stronger",
		label:  i18n.New("Stronger concrete: C%v", "Concreto mais resistente: C%v", class),
		change: func(s *scenarios.Scenario) { s.Fck = fck },
	}
}

func flanged() variant {
	const slab = 12 * beam.CM
	return variant{
		name:   "flange",
		label:  i18n.New("A %v cm slab on both sides as a flange", "Laje de %v cm dos dois lados como mesa", slab),
		change: func(s *scenarios.Scenario) { s.Hf = slab },
	}
}

func halfRestrained() variant {
	return variant{
		name:  "restrained",
		label: i18n.New("Half-restrained ends", "Apoios semiengastados"),
		change: func(s *scenarios.Scenario) {
			s.Supports = beam.Fixed
			s.Fixity = 0.5
		},
	}
}

// shorter takes a tenth off the span, and rounds it down to 10 cm.
func shorter(base *scenarios.Scenario) variant {
	const step = 10 * beam.CM
	given := max(base.Span, base.ClearSpan) // the other one is zero, and stays so
	span := math.Floor(0.9*given/step) * step
	return variant{
		name:  "shorter",
		label: i18n.New("Shorter span: %v m", "Vão menor: %v m", span/beam.M),
		change: func(s *scenarios.Scenario) {
			s.Span = min(s.Span, span)
			s.ClearSpan = min(s.ClearSpan, span)
		},
	}
}
