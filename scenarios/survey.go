package scenarios

import (
	"errors"
	"iter"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// survey validates a grid without visiting every beam: each rule is tried at the
// corners of the few axes that it reads.
func (g *Grid) survey() error {
	var errs []error
	for _, rule := range conflicts {
		for s := range g.corners(rule.reads) {
			if err := rule.check(s); err != nil {
				blamed := named(rule.blames())
				errs = append(errs, g.settings.fault(blamed, err))
				break
			}
		}
	}
	if !slices.ContainsFunc(loadNames, g.settings.Has) {
		errs = append(errs, &Error{Param: "floors", err: errNoLoad})
	}

	for s := range g.corners(nil) {
		g.use(s.Rules)
	}
	for _, p := range table() {
		if p.only == nil {
			continue
		}
		for s := range g.corners(p.only.reads) {
			g.reach[p] = g.reach[p].with(p.only.holds(s))
		}
	}
	for s := range g.corners(surpriseNames) {
		g.noteSurprises(s)
	}
	if g.bestOver != nil { // the objective then chooses among beams, even those of a given height
		g.reach[named("objective")] = reach{applies: true}
	}
	g.surveyLaxity()
	return errors.Join(errs...)
}

// surpriseNames are the parameters that noteSurprises looks at.
var surpriseNames = []string{
	"bf", "bw", "hf", "span", "clear_span", "supports", "beam_distance", "slab_overhang", "position",
}

var (
	loadNames = []string{"floors", "load", "udl", "more_loads"}
	errNoLoad = i18n.New(
		"missing; give floors, or a load such as 140tf",
		"falta a carga; informe o número de pavimentos, ou a carga do pilar, como 140tf")
	noteBf = i18n.New("bf counts only up to the effective width of 14.6.2.2, which is narrower here",
		"a largura da mesa só conta até a largura colaborante (14.6.2.2), que aqui é menor")
)

// use records that some beam follows a rule set.
func (g *Grid) use(r Rules) {
	if !slices.Contains(g.rules, r) {
		g.rules = append(g.rules, r)
	}
}

// noteSurprises notes valid input that does not do what it may seem to.
func (g *Grid) noteSurprises(s *Scenario) {
	if s.Position == Fraction(1) && s.Supports != beam.Cantilever {
		g.note(i18n.New("position 1 is a fraction of the span, and puts the column on the support; for a distance, write 1m",
			"a posição 1 é uma fração do vão, e põe o pilar sobre o apoio; para uma distância, escreva 1m"))
	}
	if flanged.holds(s) {
		widest := s.FlangeWidth(s.SpanAt(s.MaxHeight))
		if s.Bf > widest+hair {
			g.note(noteBf)
		}
	}
}

// note adds a note for the user, once.
func (g *Grid) note(m i18n.Message) {
	for _, old := range g.notes {
		if old.Error() == m.Error() {
			return
		}
	}
	g.notes = append(g.notes, m)
}

// corners yields, for each rule set, every combination of the extremes of the named axes.
func (g *Grid) corners(names []string) iter.Seq[*Scenario] {
	points := []int64{0}
	for _, a := range g.axes {
		if a.Param.name != "rules" && !slices.Contains(names, a.Param.name) {
			continue
		}
		var grown []int64
		for _, i := range a.extremes() {
			for _, point := range points {
				grown = append(grown, point+int64(i)*a.Stride)
			}
		}
		points = grown
	}

	return func(yield func(*Scenario) bool) {
		var s Scenario
		for _, point := range points {
			g.fill(&s, point)
			if !yield(&s) {
				return
			}
		}
	}
}

// extremes are the indexes of the least and the greatest value of each form, or
// of every value if the parameter is not a number.
func (a *Axis) extremes() []int {
	var indexes []int
	if !a.Param.Numeric() {
		for i := range a.Values {
			indexes = append(indexes, i)
		}
		return indexes
	}

	least := map[form]int{}
	greatest := map[form]int{}
	for i, v := range a.Values {
		if j, seen := least[v.form]; !seen || v.number < a.Values[j].number {
			least[v.form] = i
		}
		if j, seen := greatest[v.form]; !seen || v.number > a.Values[j].number {
			greatest[v.form] = i
		}
	}

	for _, extreme := range []map[form]int{least, greatest} {
		for _, f := range []form{absent, plain, distance, leftTip, rightTip} {
			if i, seen := extreme[f]; seen && !slices.Contains(indexes, i) {
				indexes = append(indexes, i)
			}
		}
	}
	return indexes
}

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
	case len(given) > 1, g.list.Has(p.name), g.neverApplies(p):
		return Value{}, false
	case len(given) == 1:
		return given[0], p.Text(given[0]) != ""
	}
	value, agreed := g.defaultOf(p)
	return value, agreed && p.Text(value) != ""
}
