package scenarios

import (
	"errors"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Validate refuses a value outside its range, values that contradict each other,
// and given reinforcement that would not be checked. Each fault is an *Error. Any
// other field that cannot apply is not read; Param.Applies tells which.
func (s *Scenario) Validate() error {
	if s == nil {
		return errors.New("the scenario is nil; start from scenarios.New")
	}
	var errs []error
	for _, p := range table() {
		if !p.kind.valid(s) {
			value := p.Text(p.Of(s))
			errs = append(errs, &Error{Param: p.name, err: notAllowed(value, p.kind)})
		}
	}
	if errs != nil {
		return errors.Join(errs...)
	}

	for _, rule := range conflicts {
		if err := rule.check(s); err != nil {
			errs = append(errs, &Error{Param: rule.blames(), err: err})
		}
	}
	if name := s.idleSteel(); name != "" {
		p := named(name)
		errs = append(errs, &Error{Param: name, err: noEffect(p, p.Of(s))})
	}
	return errors.Join(errs...)
}

func noEffect(p *Param, value Value) error {
	shown := p.shown(value)
	return i18n.New(
		"%s would have no effect: %s applies only %v; change that or leave it out",
		"o valor \"%s\" não teria efeito: o parâmetro \"%s\" só se aplica %v; ajuste os dados ou omita-o",
		shown, p.spoken(), p.only.text)
}

// idleSteel names given reinforcement that would not be checked, which must never pass for checked.
func (s *Scenario) idleSteel() string {
	switch {
	case s.Bars.Count > 0 && !checked.holds(s):
		return "bars"
	case s.TopBars.Count > 0 && !barsGiven.holds(s):
		return "top_bars"
	case s.SupportBars.Count > 0 && !checkedRestrained.holds(s):
		return "support_bars"
	case s.SupportBottomBars.Count > 0 && !supportBarsGiven.holds(s):
		return "support_bottom_bars"
	case s.Stirrups.Legs > 0 && !checked.holds(s):
		return "stirrups"
	}
	for i := range sectionsBeyondMain {
		section := &sectionsBeyondMain[i]
		switch tension := section.bars(s).Count > 0; {
		case tension && !section.exists.holds(s):
			return section.tension.name
		case !tension && section.opposite(s).Count > 0:
			return section.compression.name
		}
	}
	return ""
}

var sectionsBeyondMain = furtherSections()

// dropIdleSteel clears the given reinforcement that would not be checked.
func (s *Scenario) dropIdleSteel() {
	for name := s.idleSteel(); name != ""; name = s.idleSteel() {
		named(name).kind.set(s, Value{})
	}
}

// LeftToDesign is the scenario with no given height or reinforcement.
func (s *Scenario) LeftToDesign() Scenario {
	open := *s
	open.Height = 0
	open.dropIdleSteel()
	return open
}
