// Package advice sizes a beam again in other ways: for another objective, without its extra
// steel, under other loads, and with the changes that could improve it or make it fit.
//
// A variant is a change to the scenario, and an Option is a variant once sized. Help is the options
// that may better a beam that fits; Remedies are the least changes that make one fit, each found by
// climbing a ladder of values, and ranked by their disruption. Firmness is how far the answer
// moves with what was assumed.
package advice

import (
	"cmp"
	"reflect"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Advice is a beam and its variants, each really sized.
type Advice struct {
	Chosen study.Result // by the scenario's objective, or at its given height

	Least    Option   // by height, whatever that objective
	Remedies Remedies // none unless it NeedsRemedy
	Firmness Firmness

	// The rest is empty if it NeedsRemedy, since nobody is then shown it.
	Cheapest         Option // by cost, whatever that objective
	CheapestThatFits Option // empty unless the Cheapest takes too much headroom

	// These keep the objective, so that they compare with the chosen beam.
	Comfortable Option   // with no compression steel
	Masonry     Option   // with masonry walls above
	Help        []Option // the changes that could improve it; none for a given height
}

// Option is the chosen beam with something changed.
type Option struct {
	Name  string       // for programs
	Label i18n.Message // for people; only Masonry, Help and Remedies have one
	study.Result
}

// For sizes or checks a scenario. Its variants are all sized, whatever height it gives.
func For(s *scenarios.Scenario) (*Advice, error) {
	chosen, err := study.Size(s)
	if err != nil {
		return nil, err
	}
	a := &Advice{Chosen: chosen, Firmness: firmnessOf(&chosen)}
	a.Least, _ = a.sized(minimising(scenarios.LeastHeight)) // always valid, though it may have no beam
	if NeedsRemedy(&chosen) {
		a.Remedies = remedies(s.LeftToDesign(), &a.Least.Result)
	} else {
		a.addVariants()
	}
	return a, nil
}

// addVariants sizes what a beam that fits is compared with.
func (a *Advice) addVariants() {
	// These are always valid, though they may have no beam.
	a.Cheapest, _ = a.sized(minimising(scenarios.LeastCost))
	a.Comfortable, _ = a.sized(comfortable())
	a.Masonry, _ = a.sized(underMasonry())

	if a.Least.Fits() && !a.Cheapest.Fits() {
		a.CheapestThatFits, _ = fitting(a.Cheapest.Scenario)
	}
	if a.Chosen.Scenario.Height > 0 {
		return
	}
	for _, v := range improvements(&a.Chosen.Scenario) {
		if option, valid := a.sized(v); valid {
			a.Help = append(a.Help, option)
		}
	}
}

// sized is the chosen beam, left to design, with a change. It reports false if the change is out of
// range or contradicts the rest.
func (a *Advice) sized(v variant) (option Option, valid bool) {
	s := a.Chosen.Scenario.LeftToDesign()
	v.change(&s)
	if reflect.DeepEqual(s, a.Chosen.Scenario) {
		return Option{Name: v.name, Label: v.label, Result: a.Chosen}, true
	}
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
	if s.MinHeight == usual.MinHeight && s.Step == usual.Step {
		return false
	}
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
			changes[p.Name()] = cmp.Or(after, "none")
		}
	}
	return changes
}
