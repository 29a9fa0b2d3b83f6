package cli

import (
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// unknown is what solve can look for.
type unknown struct {
	name     study.Unknown // also the name of its parameter
	headline i18n.Message
	none     i18n.Message // the subject of "… passes"
	replaces []string     // parameters that must not be given
	standIn  string       // a value with which the rest can be validated
	scale    float64      // of its unit
}

var unknowns = []unknown{
	{
		name:     study.MostFloors,
		headline: i18n.New("Most floors", "Número máximo de pavimentos"),
		none:     i18n.New("no number of floors", "nenhum número de pavimentos"),
		replaces: []string{"floors", "load"},
		standIn:  "1",
		scale:    1,
	},
	{
		name:     study.MostLoad,
		headline: i18n.New("Most load", "Carga máxima"),
		none:     i18n.New("no load", "nenhuma carga"),
		replaces: []string{"load", "floors"},
		standIn:  "1kN",
		scale:    beam.KN,
	},
	{
		name:     study.LongestSpan,
		headline: i18n.New("Longest span", "Vão máximo"),
		none:     i18n.New("no span", "nenhum vão"),
		replaces: []string{"span", "clear_span"},
		standIn:  "50",
		scale:    beam.M,
	},
	{
		name:     study.LeastWidth,
		headline: i18n.New("Least width", "Largura mínima"),
		none:     i18n.New("no width", "nenhuma largura"),
		replaces: []string{"bw"},
		standIn:  "12",
		scale:    beam.CM,
	},
}

// findUnknown takes any name of the unknown's parameter.
func findUnknown(name string) (*unknown, error) {
	p := paramFor(name)
	for i := range unknowns {
		if p != nil && p.Name() == string(unknowns[i].name) {
			return &unknowns[i], nil
		}
	}
	return nil, i18n.New("solve for what? %q is not one of floors, load, span or bw",
		"resolver o quê? %q não serve; escreva `pavimentos`, `carga`, `vão` ou `largura`", name)
}

func (u *unknown) param() *scenarios.Param { return paramFor(string(u.name)) }

// valueIn describes the value that the unknown has in a beam.
func (u *unknown) valueIn(r *study.Result, l i18n.Lang) string {
	p := u.param()
	return p.Describe(p.Of(&r.Scenario), l.Tag())
}

// phrase words a value of the unknown, in its unit, so that it can follow "with".
func (u *unknown) phrase(value float64, l i18n.Lang) string {
	switch u.name {
	case study.MostFloors:
		return explain.Floors(int(value), l)
	case study.MostLoad:
		return l.T("a load of %v kN", "carga de %v kN", value)
	case study.LongestSpan:
		return l.T("a span of %v m", "vão de %v m", value)
	default:
		return l.T("a width of %v cm", "largura de %v cm", value)
	}
}

// phraseIn is phrase for the value that the unknown has in a beam.
func (u *unknown) phraseIn(r *study.Result, l i18n.Lang) string {
	p := u.param()
	value, _ := p.Number(p.Of(&r.Scenario))
	return u.phrase(value, l)
}

func (a *app) solve() *cobra.Command {
	c := &cobra.Command{
		Use:       a.l.T("solve floors|load|span|bw", "solve pavimentos|carga|vão|largura"),
		Args:      upTo(1),
		ValidArgs: []string{"floors", "load", "span", "bw"},
		Short: a.l.T("What a given height allows: floors, load, span or width",
			"O que uma altura dada permite: pavimentos, carga, vão ou largura"),
		Example: a.l.T(
			"study solve floors --height 80 --span 6\n"+
				"study solve bw --height 80 --span 6 --floors 5",
			"study solve pavimentos --altura 80 --vão 6\n"+
				"study solve largura --altura 80 --vão 6 --pavimentos 5"),
	}
	s := a.single(c, "height span floors load bw fck")
	c.RunE = func(_ *cobra.Command, args []string) error {
		u, err := findUnknown(firstOr(args, ""))
		if err != nil {
			return err
		}
		return s.solveFor(u)
	}
	return c
}

// firstOr is the first argument, or the fallback if there is none.
func firstOr(args []string, fallback string) string {
	if len(args) == 0 {
		return fallback
	}
	return args[0]
}

func (s *single) solveFor(u *unknown) error {
	settings, err := s.settingsWithHeight()
	if err != nil {
		return err
	}
	name := string(u.name)
	if i := slices.IndexFunc(u.replaces, settings.Has); i >= 0 {
		return i18n.New("--%s: solve %s finds it; leave it out",
			"--%s: é o que `study solve %s` procura; omita esta opção", flagName(u.replaces[i]), u.param().NameIn(s.l.Tag()))
	}
	if err := settings.SetOne(name, u.standIn); err != nil {
		return err
	}
	scenario, err := s.scenario(settings)
	if err != nil {
		return err
	}
	solution, err := s.search(scenario, u)
	if err != nil {
		return err
	}

	a, err := unlessInterrupted(s.command.Context(), func() (*answer.Answer, error) {
		return answer.New(&solution.Result, s.l), nil
	})
	if err != nil {
		return err
	}
	findings := u.findings(&solution, s.l)
	toJSON := func() ([]byte, error) { return u.json(&solution) }
	showText := func() { s.show(a, question{solved: findings}) }
	onSheet := *a // which has no lines above its verdict
	onSheet.Reason = explain.Fact{Label: s.l.T("Solved for", "Solução"), Text: strings.Join(findings, " · ")}
	return s.deliver(&onSheet, toJSON, showText)
}

// search solves, with a bar on a terminal if it takes long.
func (s *single) search(scenario *scenarios.Scenario, u *unknown) (study.Solution, error) {
	var show func(tried, most int)
	if isTerminal(s.stderr) {
		bar := progress{to: s.stderr, l: s.l, start: time.Now()}
		defer bar.finish()
		show = bar.set
	}
	return study.SolveContext(s.command.Context(), scenario, u.name, show)
}

func (u *unknown) json(solution *study.Solution) ([]byte, error) {
	p := u.param()
	value, _ := p.Number(p.Of(&solution.Scenario))
	var object orderedjson.Object
	object.Add("solved_for", p.Name())
	object.Add("solution", results.Number{Value: value, Valid: solution.Status == study.OK})
	object.Add("gap", results.Number{Value: solution.Gap / u.scale, Valid: solution.Gap > 0})
	object.Add("sampled", solution.Sampled)
	return withBeam(&object, &solution.Result)
}

// findings are the lines above the beam: the value found, what stops the next one, and any easier one that fails.
func (u *unknown) findings(solution *study.Solution, l i18n.Lang) []string {
	value := u.valueIn(&solution.Result, l)
	var lines []string
	switch {
	case solution.Status == study.OK:
		found := l.T("%v at a height of %v cm: %s", "%v com altura de %v cm: %s", u.headline, solution.Height, value)
		lines = append(lines, found, u.obstacle(&solution.Beyond, l))
		if advice.Unproved(&solution.Beyond) {
			lines = append(lines, l.T("On a continuous beam, bars that the search did not find may allow a little more.",
				"Em viga contínua, uma armadura que a busca não encontrou pode permitir um pouco mais."))
		}
		if solution.Sampled {
			lines = append(lines, l.T("Other values were only sampled. Check the value that you adopt.",
				"Outros valores foram testados só por amostragem. Verifique o valor adotado."))
		}
	case solution.Sampled:
		lines = append(lines, l.T("No solution found: none of the values sampled passes at %v cm. With %s:",
			"Nenhuma solução encontrada: nenhum dos valores amostrados atende com %v cm de altura. Com %s:",
			solution.Height, u.phraseIn(&solution.Result, l)))
	default:
		lines = append(lines, l.T("No solution: %s passes at a height of %v cm. It comes nearest with %s:",
			"Sem solução: %s atende com %v cm de altura. A viga que chega mais perto é esta, com %s:",
			u.none, solution.Height, u.phraseIn(&solution.Result, l)))
	}
	if solution.Gap > 0 {
		lines = append(lines, u.gap(solution, l))
	}
	return lines
}

// gap warns of an easier value that fails.
func (u *unknown) gap(solution *study.Solution, l i18n.Lang) string {
	s := &solution.Scenario
	setting := u.phrase(solution.Gap/u.scale, l)
	var bars string
	if !advice.AddsSteel(s) && s.Bars.Count == 0 {
		bars = l.T(", given only the bars that strength needs", " se tiver só as barras que a resistência exige")
	}
	return l.T("Not every easier case passes: with %s it fails%s. Check the value that you adopt.",
		"Nem todo caso mais favorável atende: com %s, a viga é reprovada%s. Verifique o valor adotado.", setting, bars)
}

// obstacle says what is wrong with the beam one step beyond the solution.
func (u *unknown) obstacle(beyond *study.Result, l i18n.Lang) string {
	if beyond.Status == "" {
		return l.T("That is the end of the range tried.", "Esse é o limite da faixa testada.")
	}
	setting := u.phraseIn(beyond, l)
	if beyond.Status == study.Fails && !beyond.Reason.Passed() {
		failure := explain.Obstacle(beyond, l)
		figures := explain.Figures(beyond.Reason, l)
		return l.T("With %s, %s (%s).", "Com %s, %s (%s).", setting, failure, figures)
	}
	return l.T("With %s: %s", "Com %s: %s", setting, explain.Verdict(beyond, l))
}
