package scenarios

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// SetBestOver names the axes over which a run keeps only the best beam. A text may hold several
// names, with commas or semicolons between them. Grid refuses a name that is not an axis.
func (s *Settings) SetBestOver(names ...string) error { return s.setBestOver("best_over", names) }

// BestOver are the parameters given to SetBestOver, in the order of Params.
func (s *Settings) BestOver() []*Param { return slices.Clone(s.bestOver) }

// setBestOver leaves s unchanged after an error.
func (s *Settings) setBestOver(place string, texts []string) error {
	list := strings.ReplaceAll(strings.Join(texts, ","), ";", ",")
	var chosen []*Param
	for name := range strings.SplitSeq(list, ",") {
		name = strings.TrimSpace(name)
		p, err := Lookup(name)
		switch {
		case name == "":
			err = i18n.New("a name is empty; name parameters that vary, such as bw,fck",
				"há um nome vazio; cite parâmetros que variam, como `largura,fck`")
		case slices.Contains(chosen, p):
			err = i18n.Twice(p.typed())
		}
		if err != nil {
			return i18n.At(place, err)
		}
		chosen = append(chosen, p)
	}
	s.bestOver = slices.DeleteFunc(Params(), func(p *Param) bool { return !slices.Contains(chosen, p) })
	s.bestOverPlace = place
	return nil
}

func (f *studyFile) readBestOver(place string, value any) error {
	if f.bestOver != nil { // under its other name
		return i18n.At(place, i18n.Twice("best_over"))
	}
	names, err := asTexts(value)
	if err != nil {
		return i18n.At(place, err)
	}
	return f.setBestOver(place, names)
}

// checkBestOver refuses a choice that cannot be made.
func (s *Settings) checkBestOver() error {
	if s.bestOver != nil && s.Beams != "" {
		return i18n.At(s.bestOverPlace, i18n.New(
			"it chooses among the beams of a grid, and %s is a list; leave it out, or give the beams as axes",
			"escolhe entre as vigas de uma grade, e %s é uma lista; omita-o, ou informe as vigas como eixos", s.Beams))
	}

	var errs []error
	for _, p := range s.bestOver {
		var err error
		switch {
		case p.name == "objective":
			err = i18n.New("objective says which beam is best, so it cannot be chosen too; leave it out here",
				"o objetivo diz qual viga é a melhor, então não pode estar entre as escolhas; omita-o aqui")
		case !s.varies(p):
			err = i18n.New("%s does not vary, so there is nothing to choose; give it several values, or leave it out here",
				"o parâmetro \"%s\" não varia, então não há o que escolher; dê-lhe vários valores, ou omita-o aqui", p.spoken())
		default:
			continue
		}
		errs = append(errs, i18n.At(s.bestOverPlace, err))
	}
	return errors.Join(errs...)
}

// group sorts the axes into those that tell rows apart and those that a row is the best over.
func (g *Grid) group() {
	g.groupLen = 1
	for _, a := range g.axes {
		if slices.Contains(g.settings.bestOver, a.Param) {
			g.bestOver = append(g.bestOver, a)
			g.groupLen *= int64(len(a.Values))
		} else {
			g.rowAxes = append(g.rowAxes, a)
		}
	}
}

// BestOver are the axes over which a run keeps only the best beam. The beams that differ only
// in them form a group, which gives one row of results.
func (g *Grid) BestOver() []Axis { return slices.Clone(g.bestOver) }

// RowAxes are the Axes that are not in BestOver. Rows come in their order, the last varying fastest.
func (g *Grid) RowAxes() []Axis { return slices.Clone(g.rowAxes) }

// GroupLen is how many beams each row is chosen from: 1, without BestOver.
func (g *Grid) GroupLen() int64 { return max(g.groupLen, 1) }

// Rows is how many rows of results a run gives: Len, without BestOver.
func (g *Grid) Rows() int64 { return g.Len() / g.GroupLen() }

// Row is the row of results, from 0, that the beam at an index competes for.
func (g *Grid) Row(index int64) int64 {
	if g.bestOver == nil {
		return index
	}
	var row int64
	for _, a := range g.rowAxes {
		values := int64(len(a.Values))
		row = row*values + index/a.Stride%values
	}
	return row
}

// indexAt is the index of the beam that comes at a turn, from 0, when the groups come one after another.
func (g *Grid) indexAt(turn int64) int64 {
	row := turn / g.groupLen
	member := turn % g.groupLen
	return offset(g.rowAxes, row) + offset(g.bestOver, member)
}

// offset is what the nth combination of some axes adds to an index.
func offset(axes []Axis, n int64) int64 {
	var sum int64
	for i := range slices.Backward(axes) {
		values := int64(len(axes[i].Values))
		sum += n % values * axes[i].Stride
		n /= values
	}
	return sum
}

// bestOverNames is nil if every beam is kept.
func (s *Settings) bestOverNames() (names []string) {
	for _, p := range s.bestOver {
		names = append(names, p.name)
	}
	return names
}

// DescribeBest says for people how each row is chosen, as in "least cost over bw, fck".
// It is "" without BestOver.
func (g *Grid) DescribeBest(lang language.Tag) string {
	if g.bestOver == nil {
		return ""
	}
	l := i18n.Of(lang)
	var names []string
	for _, p := range g.settings.bestOver {
		names = append(names, p.spoken().In(l))
	}
	over := i18n.Pair(l.List(names), l.And(names))
	objective, constant := g.Constant(named("objective"))
	switch {
	case !constant:
		return l.T("best by its objective over %s", "melhor pelo seu objetivo entre os valores de %s", over)
	case Objective(objective.number) == LeastCost:
		return l.T("least cost over %s", "menor custo entre os valores de %s", over)
	case Objective(objective.number) == LeastCarbon:
		return l.T("least CO₂ over %s", "menor CO₂ entre os valores de %s", over)
	default:
		return l.T("least height over %s", "menor altura entre os valores de %s", over)
	}
}

// noteChosenInViews notes a table or chart that names an axis which the rows no longer have.
func (g *Grid) noteChosenInViews() {
	var names []string
	for _, t := range g.settings.Tables {
		names = slices.Concat(names, t.Rows, t.Columns)
	}
	for _, c := range g.settings.Charts {
		names = slices.Concat(names, []string{c.X}, c.Series, c.Panels)
	}
	for _, name := range names {
		p, _ := Lookup(name) // checkViews reports a bad one
		if slices.Contains(g.settings.bestOver, p) {
			g.note(i18n.New(
				"only the best %s is kept, so the table or chart that names it leaves it out",
				"só o melhor valor de \"%s\" é mantido, então a tabela ou o gráfico que o cita o omite", p.spoken()))
		}
	}
}
