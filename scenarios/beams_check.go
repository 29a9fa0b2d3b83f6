package scenarios

import (
	"errors"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// inspection is a pass that validates a list.
type inspection struct {
	scenario Scenario
	reaches  []reach         // by index in the table, since a map is slow for every beam
	lapsed   map[*Param]bool // a row has filled it in where it cannot apply
	sequence sequence
}

// checkRows validates the beams, and finds which parameters apply to them.
func (g *Grid) checkRows() error {
	in := inspection{reaches: make([]reach, len(table())), lapsed: map[*Param]bool{}}
	if isResults(g.list) { // whose names were judged when they were first run
		g.list.TrustNames()
	}
	err := g.list.Check(func(row *list.Row) error { return g.checkRow(&in, row) })
	g.noteSequence(&in.sequence)
	for i, p := range table() {
		g.reach[p] = in.reaches[i]
	}
	return err
}

// checkRow builds each beam of a row, and stops at the first bad one.
func (g *Grid) checkRow(in *inspection, row *list.Row) error {
	s := &in.scenario
	cellsErr := g.list.CheckFilled(row)
	for point := range g.points {
		buildErr := g.build(s, row, point)
		if err := errors.Join(cellsErr, buildErr); err != nil {
			return err
		}
		if err := g.checkBeam(s, row); err != nil {
			return err
		}

		if point == 0 {
			if err := g.checkMeaning(in, row); err != nil {
				return err
			}
		}

		g.use(s.Rules)
		g.noteLapses(in, row)
		g.noteSurprises(s)
		g.laxity.add(s)
		for i, p := range table() {
			in.reaches[i] = in.reaches[i].with(p.Applies(s))
		}
	}
	return nil
}

// checkMeaning asks whether a valid beam is the one that its row describes.
func (g *Grid) checkMeaning(in *inspection, row *list.Row) error {
	l := g.list
	s := &in.scenario
	if g.opening.FirstLine == 0 {
		g.opening = Reading{First: *s, FirstName: row.Shown(l.NameColumn), FirstLine: row.Line}
	}
	if l.First() {
		return nil
	}
	return errors.Join(l.CheckMeaning(row, listed{Scenario: s, list: l}), in.sequence.follow(l, s, row))
}

// checkBeam applies the rules between parameters to a row.
func (g *Grid) checkBeam(s *Scenario, row *list.Row) error {
	l := g.list
	var errs []error
	for _, rule := range conflicts {
		err := rule.check(s)
		if err == nil {
			continue
		}
		if c := l.Column(rule.blames()); c != nil {
			errs = append(errs, l.Fault(row.Line, c.Index, err))
		} else {
			errs = append(errs, l.LineFault(row.Line, i18n.At(rule.blames(), err)))
		}
	}

	// A load of 0 is accepted, if someone wrote it.
	unloaded := s.ColumnLoad() == 0 && s.UDL == 0 && s.MoreLoads == nil && s.MoreFloors == nil
	written := func(name string) bool { return l.Supplies(row, name) }
	if unloaded && !slices.ContainsFunc(loadNames, written) {
		errs = append(errs, l.LineFault(row.Line, &Error{Param: "load", err: errNoLoad}))
	}
	return errors.Join(errs...)
}

// noteLapses notes each parameter the first time that a row fills it in where it cannot apply.
func (g *Grid) noteLapses(in *inspection, row *list.Row) {
	for i := range g.list.Columns {
		p := named(g.list.Columns[i].Name)
		if p.Applies(&in.scenario) || in.lapsed[p] || !g.list.Gives(row, p.name) {
			continue
		}
		in.lapsed[p] = true
		g.note(i18n.New(
			"%s is not used in some rows, first in line %d: it applies only %v",
			"o parâmetro \"%s\" não é usado em algumas linhas, a começar pela linha %d: só se aplica %v",
			p.spoken(), row.Line, p.only.text))
	}
}

// sequence follows the beams down a list, for what only their neighbours show.
type sequence struct {
	name        string
	load        float64    // of the beam before
	block, all  sums       // since the last total, and from the top
	totals      list.Lines // beams that look like totals
	repeats     list.Lines // beams named as the one before
	labelsNames bool       // some beam has had a name
}

type sums struct {
	rows       int
	span, load float64
}

func (t *sums) add(span, load float64) {
	t.rows++
	t.span += span
	t.load += load
}

// match reports whether a beam's load is the sum of several, and so is its span unless it lacks a name.
func (t *sums) match(span, load float64, nameless bool) bool {
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-3*b }
	return t.rows > 1 && load > 0 && near(load, t.load) && (nameless || near(span, t.span))
}

// follow takes the next beam. It refuses one that is only the lower part of the beam above.
func (q *sequence) follow(l *list.List, s *Scenario, row *list.Row) (err error) {
	span := s.Span + s.ClearSpan
	load := s.ColumnLoad() + s.UDL*beam.M
	name := row.Cell(l.NameColumn)
	nameless := name == "" && q.labelsNames

	summed := q.block.match(span, load, nameless) || q.all.match(span, load, nameless)
	if summed && !schedule.IsName(name) || l.SumIn(&row.Row) != schedule.NoSum {
		q.totals.Add(&row.Row, row.Text)
		q.block = sums{}
	} else {
		q.block.add(span, load)
		q.all.add(span, load)
	}

	again := name != "" && name == q.name && !l.NameTold
	switch {
	case again && row.Look(l.NameColumn).FromAbove && load != q.load && sharesSpan(l, row):
		err = l.Fault(row.Line, l.NameColumn, i18n.New(
			"%q and its span are merged over several rows, whose loads would each be sized alone; "+
				"give it one row, with more_loads if need be, or add %s if they are separate beams",
			"%q e seu vão estão mesclados em várias linhas, e cada carga seria dimensionada sozinha; use uma só "+
				"linha, com a coluna \"Outras cargas\" se preciso, ou acrescente %s se forem vigas distintas",
			name, l.Flag(l.NameColumn, list.AsName)))
	case again && !isResults(l):
		q.repeats.Add(&row.Row, func() string { return name })
	}

	q.name = name
	q.load = load
	q.labelsNames = q.labelsNames || name != ""
	return err
}

// sharesSpan reports whether the span of a row is merged with that of the row above.
func sharesSpan(l *list.List, row *list.Row) bool {
	return slices.ContainsFunc(l.Columns, func(c list.Column) bool {
		return (c.Name == "span" || c.Name == "clear_span") && row.Look(c.Index).FromAbove
	})
}

// noteSequence tells what follow found.
func (g *Grid) noteSequence(q *sequence) {
	if q.totals.Count > 0 {
		g.note(i18n.New("run as a beam, although it looks like a total: %v; to leave one out, add %s",
			"linha calculada como viga, embora pareça um total: %v; para deixar uma de fora, acrescente %s",
			q.totals.Describe(), q.totals.Flag()))
	}
	if q.repeats.Count > 0 {
		g.note(i18n.New(
			"named as the row above: %v; each row is a beam of its own, with no other row's loads and no continuity",
			"mesmo nome da linha anterior: %v; cada linha é uma viga isolada, sem as cargas das outras e sem continuidade",
			q.repeats.Describe()))
	}
}
