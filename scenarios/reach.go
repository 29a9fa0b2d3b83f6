package scenarios

import (
	"errors"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// reach is how far a parameter applies across a study.
type reach struct {
	applies bool // to some beam
	lapses  bool // in some beam
}

// with adds one beam, to which the parameter applies or not.
func (r reach) with(applies bool) reach {
	return reach{applies: r.applies || applies, lapses: r.lapses || !applies}
}

func (g *Grid) neverApplies(p *Param) bool { return p.only != nil && !g.reach[p].applies }

// Lapses reports whether some beam of the study is one that a parameter does not apply to.
func (g *Grid) Lapses(p *Param) bool { return g.reach[p].lapses }

// explainReach refuses a setting that would change no beam, and notes one that
// leaves some unchanged or only repeats its default.
func (g *Grid) explainReach() error {
	var errs []error
	for _, p := range table() {
		given, ok := g.settings.given[p]
		r := g.reach[p]
		if !ok || !r.lapses {
			continue
		}

		isDefault := g.repeatsDefault(p)
		switch {
		case r.applies && !isDefault:
			g.note(i18n.New(
				"%s applies only %v; the other beams do not use it",
				"o parâmetro \"%s\" só se aplica %v; as outras vigas não o usam",
				p.spoken(), p.only.text))
		case !r.applies && isDefault:
			g.note(i18n.New(
				"%s is not used: it applies only %v",
				"o parâmetro \"%s\" não é usado: só se aplica %v",
				p.spoken(), p.only.text))
		case !r.applies:
			err := noEffect(p, given.values[0])
			errs = append(errs, g.settings.fault(p, err))
		}
	}
	return errors.Join(errs...)
}

// defaultOf is a parameter's default, if the rule sets in use agree on it.
func (g *Grid) defaultOf(p *Param) (Value, bool) {
	if g.rules == nil { // the zero Grid
		return Value{}, false
	}
	first := p.Of(g.settings.defaults(g.rules[0]))
	for _, rules := range g.rules[1:] {
		other := p.Of(g.settings.defaults(rules))
		if p.Text(other) != p.Text(first) {
			return first, false
		}
	}
	return first, true
}

// repeatsDefault reports whether a parameter was given just the value that it would have anyway.
func (g *Grid) repeatsDefault(p *Param) bool {
	given := g.settings.given[p].values
	value, agreed := g.defaultOf(p)
	return agreed && len(given) == 1 && p.Text(given[0]) == p.Text(value)
}

// Constant is the value that a parameter has in every beam that it applies to.
// It reports false if the parameter varies, never applies or has no value.
func (g *Grid) Constant(p *Param) (Value, bool) {
	given := g.settings.given[p].values
	switch {
	case len(given) > 1, g.list.has(p), g.neverApplies(p):
		return Value{}, false
	case len(given) == 1:
		return given[0], p.Text(given[0]) != ""
	}
	value, agreed := g.defaultOf(p)
	return value, agreed && p.Text(value) != ""
}
