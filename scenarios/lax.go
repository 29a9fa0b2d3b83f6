package scenarios

import (
	"sync"

	"github.com/transferbeam/transferbeam/serviceability"
)

// What the code asks for.
const (
	codeGammaF          = 1.4
	codeGammaC          = 1.4
	codeGammaS          = 1.15
	codeGammaSelfWeight = 1.3
	codeSteelRatio      = 0.04
	codeDeflectionLimit = 250     // span over deflection
	endOfCreep          = 70 * 30 // days
)

// Lax is a parameter that is set on the unsafe side of what the code asks for.
type Lax struct {
	Param           *Param
	Least, Greatest Value // of its values that are so
}

// laxRule tells whether a parameter is lax.
type laxRule struct {
	param *Param
	holds func(*Scenario) bool
	reads []string // the other parameters that holds looks at, besides the rules; it is monotonic in each
}

var laxRules = sync.OnceValue(func() []laxRule {
	return []laxRule{
		{param: named("gamma_f"), holds: func(s *Scenario) bool { return s.GammaF < codeGammaF }},
		{param: named("gamma_c"), holds: func(s *Scenario) bool { return s.GammaC < codeGammaC }},
		{param: named("gamma_s"), holds: func(s *Scenario) bool { return s.GammaS < codeGammaS }},
		{param: named("gamma_self_weight"), holds: func(s *Scenario) bool { return s.GammaSelfWeight < codeGammaSelfWeight }},
		{param: named("self_weight"), holds: func(s *Scenario) bool { return !s.SelfWeight }},
		{param: named("max_steel_ratio"), holds: func(s *Scenario) bool { return s.MaxSteelRatio > codeSteelRatio }},
		{param: named("deflection_limit"), holds: func(s *Scenario) bool { return s.DeflectionLimit < codeDeflectionLimit }},
		{param: named("design_age"), holds: func(s *Scenario) bool { return s.DesignAge < endOfCreep }},
		{param: named("delta_xi"), holds: tooLittleCreep, reads: []string{"design_age", "load_age"}},
	}
})

// tooLittleCreep leaves out the published rules, which are known to be laxer as a whole.
func tooLittleCreep(s *Scenario) bool {
	if s.DeltaXi == 0 || s.Rules == Published {
		return false
	}
	return s.DeltaXi < serviceability.Xi(s.DesignAge)-serviceability.Xi(s.LoadAge)
}

// laxity holds a Lax for each of laxRules, with no Param until some beam breaks that rule.
type laxity []Lax

func newLaxity() laxity { return make(laxity, len(laxRules())) }

func (x laxity) add(s *Scenario) {
	for i, rule := range laxRules() {
		if rule.holds(s) {
			x[i].include(rule.param, rule.param.Of(s))
		}
	}
}

func (x *Lax) include(p *Param, v Value) {
	switch {
	case x.Param == nil:
		*x = Lax{Param: p, Least: v, Greatest: v}
	case v.number < x.Least.number:
		x.Least = v
	case v.number > x.Greatest.number:
		x.Greatest = v
	}
}

func (x laxity) found() (found []Lax) {
	for _, lax := range x {
		if lax.Param != nil {
			found = append(found, lax)
		}
	}
	return found
}

// Lax lists the settings of a beam that are laxer than the code.
func (s *Scenario) Lax() []Lax {
	x := newLaxity()
	x.add(s)
	return x.found()
}

// Lax lists the settings that are laxer than the code in any beam of the study.
func (g *Grid) Lax() []Lax { return g.laxity.found() }

// surveyLaxity tries every value of each parameter that can be lax, without visiting every beam.
func (g *Grid) surveyLaxity() {
	for _, rule := range laxRules() {
		for s := range g.corners(rule.reads) {
			g.laxity.add(s)
			for _, v := range g.settings.given[rule.param].values {
				rule.param.kind.set(s, v)
				g.laxity.add(s)
			}
		}
	}
}
