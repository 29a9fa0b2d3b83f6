package scenarios

import (
	"cmp"
	"errors"
	"iter"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// reach is how far a parameter applies across a study.
type reach struct{ applies, lapses bool }

func (r reach) with(applies bool) reach { return reach{r.applies || applies, r.lapses || !applies} }

// survey validates a grid without visiting every beam: each rule is tried at the
// corners of the few axes that it reads.
func (g *Grid) survey() error {
	var errs []error
	for _, c := range conflicts {
		for s := range g.corners(c.reads) {
			if err := c.check(s); err != nil {
				errs = append(errs, g.settings.fault(named(c.reads[0]), err))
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
		if p.only != nil {
			for s := range g.corners(p.only.reads) {
				g.reach[p] = g.reach[p].with(p.only.holds(s))
			}
		}
	}
	for s := range g.corners([]string{"bf", "bw", "hf", "span", "clear_span", "supports", "beam_distance", "slab_overhang", "position"}) {
		g.noteSurprises(s)
	}
	return errors.Join(errs...)
}

var (
	loadNames = []string{"floors", "load", "udl", "more_loads"}
	errNoLoad = i18n.New("missing; give floors, or a load such as 140tf", "falta a carga; informe os pavimentos, ou a carga, como 140tf")
	noteBf    = i18n.New("bf counts only up to the effective width of 14.6.2.2, which is narrower here",
		"bf só vale até a largura colaborante de 14.6.2.2, que aqui é menor")
)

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
	if flanged.holds(s) && s.Bf > s.FlangeWidth(s.SpanAt(s.MaxHeight))+hair {
		g.note(noteBf)
	}
}

func (g *Grid) note(m i18n.Message) {
	if !slices.ContainsFunc(g.notes, func(old i18n.Message) bool { return old.Error() == m.Error() }) {
		g.notes = append(g.notes, m)
	}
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
			s = g.bases[g.rulesAt(point)]
			if g.vary(&s, point); !yield(&s) {
				return
			}
		}
	}
}

// extremes are the indexes of the least and the greatest value of each form, or
// of every value if the parameter is not a number.
func (a *Axis) extremes() []int {
	var least, most [distance + 1]int // index + 1
	var indexes []int
	for i, v := range a.Values {
		if !a.Param.Numeric() {
			indexes = append(indexes, i)
			continue
		}
		if j := least[v.form]; j == 0 || v.number < a.Values[j-1].number {
			least[v.form] = i + 1
		}
		if j := most[v.form]; j == 0 || v.number > a.Values[j-1].number {
			most[v.form] = i + 1
		}
	}
	for _, j := range append(least[:], most[:]...) {
		if j > 0 && !slices.Contains(indexes, j-1) {
			indexes = append(indexes, j-1)
		}
	}
	return indexes
}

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
		value, isDefault := g.defaultOf(p)
		isDefault = isDefault && len(given.values) == 1 && p.Text(value) == p.Text(given.values[0])
		switch {
		case r.applies && !isDefault:
			g.note(i18n.New("%s applies only %v; the other beams do not use it", "%s só se aplica %v; as outras vigas não o usam", p.name, p.only.text))
		case !r.applies && isDefault:
			g.note(i18n.New("%s is not used: it applies only %v", "%s não é usado: só se aplica %v", p.name, p.only.text))
		case !r.applies:
			errs = append(errs, g.settings.fault(p, noEffect(p, given.items[0])))
		}
	}
	return errors.Join(errs...)
}

// defaultOf is a parameter's default, if the rule sets in use agree on it.
func (g *Grid) defaultOf(p *Param) (Value, bool) {
	if g.rules == nil { // the zero Grid
		return Value{}, false
	}
	first := p.Of(New(g.rules[0]))
	return first, !slices.ContainsFunc(g.rules, func(r Rules) bool { return p.Text(p.Of(New(r))) != p.Text(first) })
}

// Constant is the value that a parameter has in every beam that it applies to.
// It reports false if the parameter varies, never applies or has no value.
func (g *Grid) Constant(p *Param) (Value, bool) {
	given := g.settings.given[p].values
	switch {
	case len(given) > 1 || g.list.has(p) || p.only != nil && !g.reach[p].applies:
		return Value{}, false
	case len(given) == 1:
		return given[0], p.Text(given[0]) != ""
	}
	value, agreed := g.defaultOf(p)
	return value, agreed && p.Text(value) != ""
}

// checkViews refuses a table or chart that names no parameter, and notes one
// whose parameter does not vary.
func (g *Grid) checkViews() error {
	var views [][]string
	for _, t := range g.settings.Tables {
		views = append(views, slices.Concat(t.Rows, t.Columns))
	}
	for _, c := range g.settings.Charts {
		views = append(views, slices.Concat([]string{c.X}, c.Series, c.Panels))
	}
	if g.list != nil && views != nil {
		return i18n.New("[[table]] and [[chart]] arrange a grid, not a list of beams; remove them",
			"[[table]] e [[chart]] organizam uma grade, não uma lista de vigas; remova-os")
	}
	var errs []error
	for _, names := range views {
		var seen []*Param
		for _, name := range slices.DeleteFunc(names, func(name string) bool { return name == "" }) {
			p, err := Lookup(name)
			switch {
			case err != nil:
				errs = append(errs, i18n.At("[[table]], [[chart]]", err))
			case slices.Contains(seen, p):
				errs = append(errs, i18n.New("a table or chart names %s twice; give it one role", "uma tabela ou gráfico cita %s duas vezes; dê-lhe um só papel", name))
			case len(g.settings.given[p].values) < 2:
				g.note(i18n.New("%s does not vary, so the table or chart that names it leaves it out", "%s não varia, então a tabela ou o gráfico que o cita o omite", name))
			}
			seen = append(seen, p)
		}
	}
	return errors.Join(errs...)
}

// Describe lists the values of the axis for people, shortening a long one.
func (a *Axis) Describe(lang language.Tag) string {
	const longest = 12
	var items []string
	for i, v := range a.Values {
		switch {
		case len(a.Values) <= longest || i < 3 || i >= len(a.Values)-2:
			items = append(items, cmp.Or(a.Param.Show(v, lang), "–"))
		case i == 3:
			items = append(items, "…")
		}
	}
	if unit := a.Param.Unit(); unit != "" {
		return i18n.Of(lang).List(items) + " " + unit
	}
	return i18n.Of(lang).List(items)
}
