package scenarios

import (
	"errors"
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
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
			errs = append(errs, &Error{Param: p.name, err: notAllowed(p.Text(p.Of(s)), p.kind)})
		}
	}
	if errs != nil {
		return errors.Join(errs...)
	}
	for _, r := range conflicts {
		if err := r.check(s); err != nil {
			errs = append(errs, &Error{Param: r.reads[0], err: err})
		}
	}
	if name := s.idleSteel(); name != "" {
		p := named(name)
		errs = append(errs, &Error{Param: name, err: noEffect(p, p.Text(p.Of(s)))})
	}
	return errors.Join(errs...)
}

func noEffect(p *Param, value string) error {
	return i18n.New("%s would have no effect: %s applies only %v; change that or leave it out",
		"%s não teria efeito: %s só se aplica %v; mude isso ou omita-o", value, p.name, p.only.text)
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
	return ""
}

func (s *Scenario) dropIdleSteel() {
	for name := s.idleSteel(); name != ""; name = s.idleSteel() {
		named(name).kind.set(s, Value{})
	}
}

// conflict is a rule between parameters. It blames the first that it reads. Its
// check must be monotonic in each number, because a grid tries only the extremes.
type conflict struct {
	reads []string
	check func(*Scenario) error
}

func rule(reads string, check func(*Scenario) error) conflict {
	return conflict{strings.Fields(reads), check}
}

// shortestSpan is the effective span or the clear span, whichever was given.
func (s *Scenario) shortestSpan() float64 { return max(s.Span, s.ClearSpan) }

const hair = 1e-9

var conflicts = []conflict{
	rule("span clear_span", func(s *Scenario) error {
		switch {
		case s.Span == 0 && s.ClearSpan == 0:
			return i18n.New("missing; give span or clear_span, in metres", "falta o vão; informe o vão ou o vão livre, em metros")
		case s.Span > 0 && s.ClearSpan > 0:
			return i18n.New("give span or clear_span, not both", "informe o vão ou o vão livre, não os dois")
		}
		return nil
	}),
	rule("load floors tributary_area column_spacing floor_load", func(s *Scenario) error {
		if s.Floors > 0 && s.Load > 0 && math.Abs(s.Load-s.ColumnLoad()) > 1e-4*s.Load {
			return i18n.New("%v kN disagrees with floors = %d, which gives %v kN; give only one of them",
				"%v kN não confere com floors = %d, que dá %v kN; informe só um dos dois", s.Load, s.Floors, s.ColumnLoad())
		}
		return nil
	}),
	rule("position span clear_span", func(s *Scenario) error {
		if s.Position.form == distance {
			return s.onSpan(s.Position.value)
		}
		return nil
	}),
	rule("more_loads span clear_span", func(s *Scenario) error {
		farthest := 0.0
		for _, l := range s.MoreLoads {
			farthest = max(farthest, l.To)
		}
		return s.onSpan(farthest)
	}),
	rule("bf bw", func(s *Scenario) error {
		if s.Bf > 0 && s.Bf < s.Bw {
			return glossary.NarrowFlange(s.Bf, s.Bw)
		}
		return nil
	}),
	rule("hf supports height min_height max_height step", func(s *Scenario) error {
		h := s.Height
		if h == 0 {
			h = max(s.MinHeight, s.MaxHeight-s.Step)
		}
		if flanged.holds(s) && s.Hf >= h {
			return glossary.NoWeb(s.Hf, h)
		}
		return nil
	}),
	rule("min_height max_height", func(s *Scenario) error {
		if s.MinHeight > s.MaxHeight {
			return i18n.New("%v cm is above max_height, %v cm; lower it or raise max_height",
				"%v cm é maior que max_height, %v cm; diminua-o ou aumente max_height", s.MinHeight, s.MaxHeight)
		}
		return nil
	}),
	rule("steel", func(s *Scenario) error {
		if s.Steel == beam.CA60 {
			return i18n.New("CA-60 is wire of up to 10 mm and cannot be a beam's main bars; use CA-50 or CA-25",
				"o CA-60 é fio de até 10 mm e não serve de armadura principal de viga; use CA-50 ou CA-25")
		}
		return nil
	}),
	rule("stirrup_steel stirrup stirrups", func(s *Scenario) error {
		if size := max(s.Stirrup, s.Stirrups.Diameter); s.StirrupSteel == beam.CA60 && size > 10*beam.MM+hair {
			return i18n.New("CA-60 is not made in %v mm; use stirrups of up to 10 mm, or CA-50",
				"não existe CA-60 de %v mm; use estribos de até 10 mm, ou CA-50", size/beam.MM)
		}
		return nil
	}),
	rule("load_age design_age", func(s *Scenario) error {
		if s.LoadAge >= s.DesignAge {
			return glossary.LateLoad(s.LoadAge, s.DesignAge)
		}
		return nil
	}),
	rule("bars", func(s *Scenario) error { return twoBars(s.Bars, false) }),
	rule("top_bars", func(s *Scenario) error { return twoBars(s.TopBars, s.Rules == Published) }),
	rule("support_bars", func(s *Scenario) error { return twoBars(s.SupportBars, false) }),
	rule("support_bottom_bars", func(s *Scenario) error { return twoBars(s.SupportBottomBars, s.Rules == Published) }),
}

func (s *Scenario) onSpan(x float64) error {
	if span := s.shortestSpan(); span > 0 && x > span+hair {
		return i18n.New("%v m is beyond the span; use 0 to %v m", "%v m fica fora do vão; use 0 a %v m", x/beam.M, span/beam.M)
	}
	return nil
}

func twoBars(b beam.Bars, waived bool) error {
	if b.Count == 1 && !waived {
		return i18n.New("1 bar cannot fill the corners of a stirrup; use at least 2", "1 barra não ocupa os cantos do estribo; use pelo menos 2")
	}
	return nil
}
