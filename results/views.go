package results

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Views are the tables of a study and the data of its charts. Their number and
// size are bounded, whatever the size of the study.
type Views struct {
	Tables  []Table
	Charts  []Chart
	Maps    []Map
	Listing *Table   // the first of Tables with each beam's cost and its list's own columns; nil for a grid
	Omitted []string // what the bounds left out, for people
}

// arranger sizes again the few beams that views show, so that a run need keep none.
type arranger struct {
	Views
	ctx    context.Context //nolint:containedctx // it lives for one call
	grid   keptGrid
	lang   i18n.Lang
	schema *schema
	names  []string // of the files so far, each after its folder
	err    error    // the first; no beam is sized after it

	winners map[int64]int64 // for the first beam of each group shown so far, the index of the one kept

	proviso bool // some beam sized since the last view has one
}

// Arrange makes the tables and charts that a study asks for, or sensible ones.
// Each cell and each point is one beam.
func Arrange(ctx context.Context, g *scenarios.Grid, lang language.Tag) (*Views, error) {
	return arrange(ctx, g, lang, true)
}

// Tabulate is Arrange without the charts.
func Tabulate(ctx context.Context, g *scenarios.Grid, lang language.Tag) (*Views, error) {
	return arrange(ctx, g, lang, false)
}

func arrange(ctx context.Context, g *scenarios.Grid, lang language.Tag, charts bool) (*Views, error) {
	if g == nil || g.Len() == 0 {
		return nil, errNoGrid
	}
	a := &arranger{ctx: ctx, grid: keptGrid{Grid: g}, lang: i18n.Of(lang), winners: map[int64]int64{}}
	a.schema = newSchema(g)
	settings := g.Settings()
	a.err = checkCharts(g)
	for _, c := range settings.Charts { // a mistake in one is a mistake, even if none is drawn
		a.value("[[chart]]", c.Y)
	}
	if a.err != nil {
		return &a.Views, a.err
	}

	if settings.Beams != "" || len(a.grid.Axes()) == 0 { // a list, or one beam
		a.list(charts)
		if !charts || a.err != nil {
			return &a.Views, a.err
		}
		for _, c := range settings.Charts {
			a.curves(c)
		}
		if settings.Beams == "" {
			a.costs()
		}
		return &a.Views, a.err
	}

	for _, t := range orDefault(settings.Tables) {
		a.pivots(t)
	}
	if !charts {
		return &a.Views, a.err
	}

	a.proviso = false // tables mark their own
	for _, c := range orDefault(settings.Charts) {
		a.curves(c)
	}
	a.governing()
	a.effects()
	a.costs()
	return &a.Views, a.err
}

// orDefault gives one zero value, which leaves every choice open, if nothing was asked for.
func orDefault[T any](asked []T) []T {
	if len(asked) == 0 {
		return make([]T, 1)
	}
	return asked
}

// beam sizes the beam where the slices meet. After an error it returns a zero result.
func (a *arranger) beam(at ...slice) *study.Result {
	var index int64
	for _, s := range at {
		index += s.offset
	}
	var r study.Result
	if a.err == nil {
		r, a.err = a.size(index)
	}
	if r.Status == study.OK && r.HasProviso() {
		a.proviso = true
	}
	return &r
}

func (a *arranger) size(index int64) (study.Result, error) {
	index, err := a.kept(index)
	if err != nil {
		return study.Result{}, err
	}
	s, err := a.scenario(index)
	if err != nil {
		return study.Result{}, err
	}
	return study.Size(s)
}

// scenario is the beam at an index, unless the work was cancelled.
func (a *arranger) scenario(index int64) (*scenarios.Scenario, error) {
	if err := a.ctx.Err(); err != nil {
		return nil, err
	}
	return a.grid.At(index)
}

// closingNotes are the last notes of a chart or a map. It forgets the provisos, for the next view.
func (a *arranger) closingNotes() (notes []string) {
	if a.proviso {
		notes = append(notes, a.lang.T(
			"Some of these beams pass only provided that a warning is put right; see the results.",
			"Algumas destas vigas só atendem com ressalvas; veja os resultados."))
	}
	a.proviso = false
	return append(notes, a.basis()...)
}

// pick is axes.pick, with a note of what it leaves out of a view.
func (a *arranger) pick(from axes, most int, view string) []slice {
	picked := from.pick(most)
	if int64(len(picked)) < from.size() {
		all := a.lang.Count(from.size())
		a.omit(a.lang.T(
			"%s: %d of the %s values of %s",
			"%s: %d dos %s valores de %s",
			view, len(picked), all, from.names(a.lang)))
	}
	return picked
}

func (a *arranger) omit(note string) {
	if !slices.Contains(a.Omitted, note) {
		a.Omitted = append(a.Omitted, note)
	}
}

// fileName makes a file name short enough, and unlike those before it in its folder.
func (a *arranger) fileName(folder, wanted string) string {
	const longest = 80
	wanted = wanted[:min(len(wanted), longest)]
	name := wanted
	for n := 2; slices.Contains(a.names, folder+name); n++ {
		name = fmt.Sprintf("%s_%d", wanted, n)
	}
	a.names = append(a.names, folder+name)
	return name
}

// heightVaries reports whether the height is an axis, and so not what the study finds out.
func (a *arranger) heightVaries() bool {
	all := axes(a.grid.Axes())
	return all.takeNamed("height") != nil
}

// usualValue is what a view shows unless it is told: the height or, where that is an axis, the cost.
func (a *arranger) usualValue() *column {
	if a.heightVaries() {
		return knownColumn("cost_brl")
	}
	return knownColumn("h_cm")
}

// value finds the column that a section of the study file names. If there is none, it
// keeps the error and returns nil.
func (a *arranger) value(section, name string) *column {
	if name == "" {
		return a.usualValue()
	}
	c, names := findColumn(numberColumns(a.grid.Grid), name)
	if c == nil && a.err == nil {
		a.err = i18n.At(section, unknownColumn(name, names))
	}
	return c
}

// basis names the rules, as every output must.
func basis(rules []scenarios.Rules, l i18n.Lang) []string {
	var editions []string
	for _, r := range rules {
		editions = append(editions, glossary.Edition(r.String(), l))
	}
	notes := []string{l.List(editions)}
	if slices.Contains(rules, scenarios.Published) {
		notes = append(notes, glossary.Published.In(l))
	}
	return notes
}

// basis adds the main parameters that do not vary, so that a view can stand alone.
func (a *arranger) basis() []string {
	var fixed slice
	for _, p := range scenarios.Params() {
		value, constant := a.grid.Constant(p)
		notLeastHeight := p.Name() == "objective" && p.Text(value) != "height"
		if constant && (a.mustShow(p) || notLeastHeight) {
			fixed.axes = append(fixed.axes, scenarios.Axis{Param: p})
			fixed.values = append(fixed.values, value)
		}
	}
	notes := basis(a.grid.Rules(), a.lang)
	firstLine := append(fixed.labels(a.lang), notes[0])
	notes[0] = strings.Join(firstLine, " · ")
	if best := a.grid.DescribeBest(a.lang.Tag()); best != "" {
		notes = append(notes, a.lang.T("Each beam shown: %s", "Cada viga mostrada: %s", best))
	}
	return notes
}

var (
	mainNames  = []string{"span", "clear_span", "floors", "load", "bw", "fck"}
	shapeNames = []string{
		"supports", "left_span", "right_span", "left_overhang", "right_overhang", "position", "second_position",
	}
)

// mustShow reports whether a parameter is one without which a result cannot be read.
func (a *arranger) mustShow(p *scenarios.Param) bool {
	shapes := slices.Contains(shapeNames, p.Name()) && slices.Contains(a.grid.Describing(), p)
	return shapes || slices.Contains(mainNames, p.Name())
}
