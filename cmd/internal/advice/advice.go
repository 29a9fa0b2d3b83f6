// Package advice sizes a beam again in other ways: for another objective, without its extra
// steel, and with the changes that could improve it.
package advice

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Advice is a beam and its variants, each really sized.
type Advice struct {
	Chosen study.Result // by the scenario's objective

	Least, Cheapest Option // by height and by cost, whatever that objective

	// These keep the objective, so that they compare with the chosen beam.
	Comfortable Option   // with no compression steel
	Masonry     Option   // with masonry walls above
	Help        []Option // the changes that could improve it
}

// Option is the chosen beam with something changed.
type Option struct {
	Name  string       // for programs
	Label i18n.Message // for people; only Masonry and Help have one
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
	chosen, err := study.Size(s)
	if err != nil {
		return nil, err
	}
	a := &Advice{Chosen: chosen}

	// These are always valid, though they may have no beam.
	a.Least, _ = a.size(minimising(scenarios.LeastHeight))
	a.Cheapest, _ = a.size(minimising(scenarios.LeastCost))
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
	s := a.Chosen.Scenario
	v.change(&s)
	r, err := study.Size(&s)
	return Option{Name: v.name, Label: v.label, Result: r}, err == nil
}

// HeldUp reports whether a least height is so only for the heights tried: it is the first of
// them, or the usual min_height and step find a lower one.
func HeldUp(r *study.Result) bool {
	if r.Governs == study.MinHeight {
		return true
	}
	s := r.Scenario
	usual := scenarios.New(s.Rules)
	s.MinHeight = usual.MinHeight
	s.Step = usual.Step
	lower := at(s, 0)
	return lower.Height > 0 && lower.Height < r.Height
}

// Helps reports whether an option is adequate and, by the objective, better than the chosen beam.
func (a *Advice) Helps(o *Option) bool {
	if o.Status != study.OK {
		return false
	}
	return a.Chosen.Status != study.OK || minimised(&o.Result) < minimised(&a.Chosen)
}

// minimised is the amount that a beam's objective makes least.
func minimised(r *study.Result) float64 {
	switch r.Scenario.Objective {
	case scenarios.LeastCost:
		return r.Quantities.Cost
	case scenarios.LeastCarbon:
		return r.Quantities.CO2
	default:
		return r.Height
	}
}

// Options are the variants that keep the objective.
func (a *Advice) Options() []Option {
	return append([]Option{a.Comfortable, a.Masonry}, a.Help...)
}

// Changes are the settings that turn the chosen beam into an option: by parameter name, as text that reads back.
func (a *Advice) Changes(o *Option) map[string]string {
	changes := map[string]string{}
	for _, p := range scenarios.Params() {
		before := p.Text(p.Of(&a.Chosen.Scenario))
		after := p.Text(p.Of(&o.Scenario))
		if after != before {
			changes[p.Name()] = after
		}
	}
	return changes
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

// remedies are the changes that are worth trying on a scenario, in the order shown.
func remedies(s *scenarios.Scenario) []variant {
	all := []variant{wider(s)}
	if s.Objective != scenarios.LeastHeight {
		all = append(all, narrower(s))
	}
	all = append(all, stronger(s))
	if s.Hf == 0 && s.Supports != beam.Cantilever { // over a cantilever the slab is in tension
		all = append(all, flanged())
	}
	if s.Supports == beam.Simple {
		all = append(all, framed(s))
	}
	if v, possible := shorter(s); possible {
		all = append(all, v)
	}
	return all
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

// framed takes the restraint that the supporting columns really give.
func framed(base *scenarios.Scenario) variant {
	return variant{
		name:   "restrained",
		label:  i18n.New("Framed into %v × %v cm columns", "Aporticada em pilares de %v × %v cm", base.SupportWidth, base.Bw),
		change: func(s *scenarios.Scenario) { s.Supports = beam.Framed },
	}
}
