package scenarios

import (
	"errors"
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
)

// conflict is a rule between parameters. Its check must be monotonic in each
// number, because a grid tries only the extremes.
type conflict struct {
	reads []string // the parameters that check looks at, besides the rules
	check func(*Scenario) error
}

// blames names the parameter that an error is reported against.
func (c conflict) blames() string { return c.reads[0] }

// hair is the rounding that a comparison of lengths forgives.
const hair = 1e-9

var conflicts = append([]conflict{
	{reads: []string{"span", "clear_span"}, check: oneSpan},
	{reads: []string{"load", "floors", "tributary_area", "column_spacing", "floor_load"}, check: loadMatchesFloors},
	{reads: []string{"left_overhang", "left_span"}, check: oneThingOnTheLeft},
	{reads: []string{"right_overhang", "right_span"}, check: oneThingOnTheRight},
	{reads: with(sideNames, "supports"), check: neighboursOnPinsOrColumns},
	{
		reads: with(sideNames, "position", "span", "clear_span", "supports"),
		check: func(s *Scenario) error { return s.placeOnBeam(s.Position) },
	},
	{
		reads: with(sideNames, "second_position", "span", "clear_span", "supports"),
		check: func(s *Scenario) error { return s.placeOnBeam(s.SecondPosition) },
	},
	{reads: with(sideNames, "more_loads", "span", "clear_span"), check: loadsOnBeam},
	{reads: []string{"bf", "bw"}, check: flangeCoversWeb},
	{reads: []string{"hf", "supports", "height", "min_height", "max_height", "step"}, check: flangeLeavesWeb},
	{reads: []string{"upstand", "hf", "supports", "floor_height"}, check: flangeIsAtTheTop},
	{reads: []string{"min_height", "max_height"}, check: heightsInOrder},
	{reads: []string{"steel"}, check: mainBarsAreNotWire},
	{reads: []string{"stirrup_steel", "stirrup", "stirrups"}, check: stirrupWireExists},
	{reads: []string{"load_age", "design_age"}, check: agesInOrder},
	{reads: []string{"bars"}, check: func(s *Scenario) error { return twoBars(s.Bars) }},
	{reads: []string{"top_bars"}, check: func(s *Scenario) error { return s.twoCompressed(s.TopBars) }},
	{reads: []string{"support_bars"}, check: func(s *Scenario) error { return twoBars(s.SupportBars) }},
	{
		reads: []string{"support_bottom_bars"},
		check: func(s *Scenario) error { return s.twoCompressed(s.SupportBottomBars) },
	},
}, furtherBarRules()...)

// furtherBarRules ask for two bars at each face of the further sections.
func furtherBarRules() (rules []conflict) {
	for _, section := range furtherSections() {
		rules = append(rules, conflict{
			reads: []string{section.tension.name},
			check: func(s *Scenario) error { return twoBars(*section.bars(s)) },
		}, conflict{
			reads: []string{section.compression.name},
			check: func(s *Scenario) error { return s.twoCompressed(*section.opposite(s)) },
		})
	}
	return rules
}

func oneSpan(s *Scenario) error {
	switch {
	case s.Span == 0 && s.ClearSpan == 0:
		return i18n.New("missing; give span or clear_span, in metres", "falta o vão; informe o vão ou o vão livre, em metros")
	case s.Span > 0 && s.ClearSpan > 0:
		return i18n.New("give span or clear_span, not both", "informe o vão ou o vão livre, não os dois")
	}
	return nil
}

func loadMatchesFloors(s *Scenario) error {
	both := s.Floors > 0 && s.Load > 0
	gap := math.Abs(s.Load - s.ColumnLoad())
	if both && gap > 1e-4*s.Load {
		return i18n.New(
			"%v kN disagrees with the number of floors, %d, which gives %v kN; give only one of them",
			"%v kN não confere com o número de pavimentos, %d, que dá %v kN; informe só a carga ou só os pavimentos",
			s.Load, s.Floors, s.ColumnLoad())
	}
	return nil
}

func flangeCoversWeb(s *Scenario) error {
	if s.Bf > 0 && s.Bf < s.Bw {
		return lone.NarrowFlange(s.Bf, s.Bw)
	}
	return nil
}

func flangeLeavesWeb(s *Scenario) error {
	h := s.Height
	if h == 0 {
		h = max(s.MinHeight, s.MaxHeight-s.Step) // the search reaches at least this
	}
	if flanged.holds(s) && s.Hf >= h {
		return lone.NoWeb(s.Hf, h)
	}
	return nil
}

func heightsInOrder(s *Scenario) error {
	if s.MinHeight > s.MaxHeight {
		return i18n.New("%v cm is above max_height, %v cm; lower it or raise max_height",
			"%v cm é mais que a altura máxima, %v cm; diminua a mínima ou aumente a máxima", s.MinHeight, s.MaxHeight)
	}
	return nil
}

func mainBarsAreNotWire(s *Scenario) error {
	if s.Steel == beam.CA60 {
		return i18n.New("CA-60 is wire of up to 10 mm and cannot be a beam's main bars; use CA-50 or CA-25",
			"o CA-60 é fio de até 10 mm e não serve de armadura principal de viga; use CA-50 ou CA-25")
	}
	return nil
}

func stirrupWireExists(s *Scenario) error {
	size := max(s.Stirrup, s.Stirrups.Diameter)
	if s.StirrupSteel == beam.CA60 && size > 10*beam.MM+hair {
		return i18n.New("CA-60 is not made in %v mm; use stirrups of up to 10 mm, or CA-50",
			"não existe CA-60 de %v mm; use estribos de até 10 mm, ou CA-50", size/beam.MM)
	}
	return nil
}

func agesInOrder(s *Scenario) error {
	if s.LoadAge >= s.DesignAge {
		return lone.LateLoad(s.LoadAge, s.DesignAge)
	}
	return nil
}

func twoBars(b beam.Bars) error {
	if b.Count == 1 {
		return i18n.New(
			"1 bar cannot fill the corners of a stirrup; use at least 2",
			"1 barra não ocupa os cantos do estribo; use pelo menos 2")
	}
	return nil
}

// twoCompressed is twoBars for compression bars, which the published rules exempt.
func (s *Scenario) twoCompressed(b beam.Bars) error {
	if s.Rules == Published {
		return nil
	}
	return twoBars(b)
}

// Validate refuses a value outside its range, values that contradict each other,
// and given reinforcement that would not be checked. Each fault is an *Error. Any
// other field that cannot apply is not read; Param.Applies tells which.
func (s *Scenario) Validate() error {
	if s == nil {
		return errors.New("the scenario is nil; start from scenarios.New")
	}
	if !allowedValues().hold(s) {
		if err := s.valuesNotAllowed(); err != nil {
			return err
		}
	}

	var errs []error
	for i := range conflicts {
		rule := &conflicts[i]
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

// valuesNotAllowed has an error for each parameter whose value is outside its range.
func (s *Scenario) valuesNotAllowed() error {
	var errs []error
	for _, p := range table() {
		if !p.kind.valid(s) {
			value := p.Text(p.Of(s))
			errs = append(errs, &Error{Param: p.name, err: notAllowed(value, p.kind)})
		}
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
