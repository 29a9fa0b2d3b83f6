package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// unknown is what solve can look for.
type unknown struct {
	name     study.Unknown
	headline i18n.Message
	replaces []string // parameters that must not be given
	standIn  string   // a value with which the rest can be validated
	scale    float64  // of its unit
}

var unknowns = []unknown{
	{study.MostFloors, i18n.New("Most floors", "Máximo de pavimentos"), []string{"floors", "load"}, "1", 1},
	{study.MostLoad, i18n.New("Most load", "Carga máxima"), []string{"load", "floors"}, "1kN", beam.KN},
	{study.LongestSpan, i18n.New("Longest span", "Vão máximo"), []string{"span", "clear_span"}, "50", beam.M},
	{study.LeastWidth, i18n.New("Least width", "Largura mínima"), []string{"bw"}, "12", beam.CM},
}

func (a *app) solve() *cobra.Command {
	c := &cobra.Command{
		Use: "solve floors|load|span|bw", Args: upTo(1), ValidArgs: []string{"floors", "load", "span", "bw"},
		Short:   a.l.T("What a given height allows: floors, load, span or width", "O que uma altura dada permite: pavimentos, carga, vão ou largura"),
		Example: "study solve floors --height 80 --span 6\nstudy solve bw --height 80 --span 6 --floors 5",
	}
	s := a.single(c, "height span floors load bw fck")
	c.RunE = func(_ *cobra.Command, args []string) error {
		name := append(args, "")[0]
		p := paramFor(name)
		i := slices.IndexFunc(unknowns, func(u unknown) bool { return p != nil && string(u.name) == p.Name() })
		if i < 0 {
			return i18n.New("solve for what? %q is not one of floors, load, span or bw", "resolver o quê? %q não é floors, load, span nem bw", name)
		}
		return s.solveFor(&unknowns[i], p)
	}
	return c
}

func (s *single) solveFor(u *unknown, p *scenarios.Param) error {
	settings, err := s.withHeight()
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(u.replaces, settings.Has); i >= 0 {
		return i18n.New("--%s: solve %s finds it; leave it out", "--%s: é o que solve %s procura; omita-o", flagName(u.replaces[i]), p.Name())
	}
	if err := settings.SetOne(p.Name(), u.standIn); err != nil {
		return err
	}
	scenario, err := s.scenario(settings)
	if err != nil {
		return err
	}
	solution, err := study.Solve(scenario, u.name)
	if err != nil {
		return err
	}
	r := &solution.Result
	var o orderedjson.Object
	value, _ := p.Number(p.Of(&r.Scenario))
	o.Add("solved_for", p.Name())
	o.Add("solution", results.Number{Value: value, Valid: r.Status == study.OK})
	o.Add("gap", results.Number{Value: solution.Gap / u.scale, Valid: solution.Gap > 0})
	return s.deliver(r, func() ([]byte, error) { return withBeam(&o, r) }, func() { s.showSolution(u, p, &solution) })
}

func (s *single) showSolution(u *unknown, p *scenarios.Param, solution *study.Solution) {
	l, r, beyond := s.l, &solution.Result, &solution.Beyond
	name := explain.ParamName(p, l)
	value := func(of *study.Result) string { return name + " = " + p.Describe(p.Of(&of.Scenario), l.Tag()) }
	if r.Status != study.OK {
		s.out.lines(l.T("No solution: no value of %s passes at %v cm. The nearest is %s:", "Sem solução: nenhum valor de %s atende com %v cm. O mais próximo é %s:", name, r.Height, value(r)))
	} else {
		s.out.lines(l.T("%v at a height of %v cm: %s", "%v com altura de %v cm: %s", u.headline, r.Height, p.Describe(p.Of(&r.Scenario), l.Tag())))
	}
	switch {
	case r.Status != study.OK:
	case beyond.Status == "":
		s.out.lines(l.T("That is the end of the range tried.", "É o fim da faixa testada."))
	case beyond.Status == study.Fails && !beyond.Reason.Passed():
		s.out.lines(l.T("With %s, %s (%s).", "Com %s, %s (%s).", value(beyond), explain.Failure(beyond.Reason, l), explain.Figures(beyond.Reason, l)))
	default:
		s.out.lines(l.T("With %s: %s", "Com %s: %s", value(beyond), explain.Verdict(beyond, l)))
	}
	if solution.Gap > 0 {
		s.out.lines(l.T("Not every easier case passes: %s = %v %s fails with the bars that it would get. Check the value that you adopt.",
			"Nem todo caso mais favorável atende: %s = %v %s falha com as barras que receberia. Verifique o valor adotado.", name, solution.Gap/u.scale, p.Unit()))
	}
	s.out.blank()
	s.showCheck(r)
}
