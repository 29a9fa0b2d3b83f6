package cli

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// single is what the commands about one beam share.
type single struct {
	*app
	command *cobra.Command
	flags   paramFlags
	json    *bool
	report  *string
}

func (a *app) single(c *cobra.Command, mainParams string) *single {
	c.Annotations = map[string]string{featured: mainParams}
	return &single{a, c, addParams(c), a.jsonFlag(c),
		c.Flags().String("report", "", a.l.T("write a calculation sheet to this HTML file", "grava a memória de cálculo neste arquivo HTML"))}
}

// scenario validates the settings, and passes on any note about them.
func (s *single) scenario(settings *scenarios.Settings) (*scenarios.Scenario, error) {
	if s.command.Flags().Changed("report") {
		if err := needsEnding("--report", *s.report, ".html", ".htm"); err != nil {
			return nil, err
		}
	}
	g, err := settings.Grid()
	if err != nil {
		return nil, err
	}
	s.say(g.Notes(s.l.Tag())...)
	return g.At(0)
}

// deliver writes the sheet, then the JSON or the text, and gives the exit status of the beam.
func (s *single) deliver(r *study.Result, json func() ([]byte, error), show func()) error {
	if *s.report != "" {
		if err := outdir.WriteFile(*s.report, func(w io.Writer) error { return report.Sheet(w, r, release, s.l) }); err != nil {
			return failed(err)
		}
		defer s.say(s.l.T("calculation sheet written to %s", "memória de cálculo gravada em %s", *s.report))
	}
	if !*s.json {
		show()
	} else if err := s.printJSON(json()); err != nil {
		return err
	} else if r.Scenario.Rules == scenarios.Published {
		s.say(glossary.Published.In(s.l))
	}
	if r.Status != study.OK {
		return errFails
	}
	return nil
}

func (s *single) closing(r *study.Result) {
	s.out.bullets(s.l.T("Warnings", "Avisos"), explain.Warnings(r, s.l))
	s.out.blank()
	s.out.lines(explain.Cautions(&r.Scenario, s.l)...)
}

func (a *app) size() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use: "size", Args: upTo(0),
		Short:   l.T("The depth of one beam, why, and what would make it shallower", "A altura de uma viga, o porquê, e o que a deixaria mais baixa"),
		Example: "study size --span 7.8 --floors 6\nstudy size --span 6 --load 140tf --bw 50 --floor-height 3.2 --report sheet.html",
	}
	s := a.single(c, "span floors load column_spacing bw fck floor_height masonry")
	c.RunE = func(*cobra.Command, []string) error {
		settings, err := s.flags.settings(false)
		if err != nil {
			return err
		}
		if settings.Base().Height > 0 {
			return i18n.New("--height: size finds the height; use `study check` for a given one", "--height: size procura a altura; use `study check` para uma altura dada")
		}
		scenario, err := s.scenario(settings)
		if err != nil {
			return err
		}
		found, err := advice.For(scenario)
		if err != nil {
			return err
		}
		return s.deliver(&found.Least, found.JSON, func() { s.showAdvice(found, settings) })
	}
	return c
}

func (s *single) showAdvice(found *advice.Advice, settings *scenarios.Settings) {
	l, r := s.l, &found.Least
	if r.Height > 0 && r.Governs != study.MinHeight {
		s.out.lines(l.T("%s (width × depth), the least possible depth", "%s (largura × altura), a menor altura possível", explain.Headline(r, l)))
	} else {
		s.out.lines(explain.Headline(r, l))
	}
	s.out.lines(explain.Verdict(r, l))
	s.out.blank()
	described := explain.Beam(r, l)
	if assumed := slices.DeleteFunc([]string{"--bw", "--fck"}, settings.Has); len(assumed) > 0 {
		described += l.T(" (default %s)", " (padrão de %s)", strings.Join(assumed, ", "))
	}
	s.out.facts(
		fact(l.T("Beam", "Viga"), described), fact(l.T("Load", "Carga"), explain.Load(&r.Scenario, l)),
		fact(l.T("Why", "Por quê"), explain.Reason(r, l)), fact(l.T("Headroom", "Altura livre"), explain.Headroom(r, l)),
	)
	t := explain.Table("<", l.T("Section", "Seção"), l.T("Depth", "Altura"), l.T("Cost", "Custo"))
	add := func(indent string, options ...advice.Option) {
		for _, o := range options {
			section, change, cost, note := o.Cells(l)
			if explain.AddRow(t, indent+o.Label.In(l), section, change, cost); note != "" {
				t.Rows = append(t.Rows, []results.Cell{{Text: indent + "  (" + note + ")"}})
			}
		}
	}
	add("", found.Base(), found.Comfortable, found.Masonry)
	explain.AddRow(t, l.T("What would help:", "O que ajudaria:"), "", "", "")
	add("  ", found.Help...)
	t.Notes = []string{found.Footnote(l)}
	s.out.print("\n" + t.String())
	s.closing(r)
}

func (a *app) check() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use: "check", Args: upTo(0),
		Short: l.T("Check one beam of a given height, with given or designed bars", "Verifica uma viga de altura dada, com armadura dada ou dimensionada"),
		Example: "study check --span 5.3 --load 140tf --bw 40 --fck 35 --height 95\n" +
			"study check --span 5.3 --load 140tf --height 95 --bars 18x25 --top-bars 8x25 --stirrups 4x10@12",
	}
	s := a.single(c, "span floors load bw fck height bars top_bars stirrups supports")
	c.RunE = func(*cobra.Command, []string) error {
		settings, err := s.withHeight()
		if err != nil {
			return err
		}
		scenario, err := s.scenario(settings)
		if err != nil {
			return err
		}
		r, err := study.Size(scenario)
		if err != nil {
			return err
		}
		return s.deliver(&r, func() ([]byte, error) { return withBeam(new(orderedjson.Object), &r) }, func() { s.showCheck(&r) })
	}
	return c
}

func (s *single) withHeight() (*scenarios.Settings, error) {
	settings, err := s.flags.settings(false)
	if err == nil && settings.Base().Height == 0 {
		err = i18n.New("--height: missing; give it in cm, or use `study size` to find it", "--height: falta a altura; informe-a em cm, ou use `study size` para achá-la")
	}
	return settings, err
}

// withBeam adds the beam to the keys that o has.
func withBeam(o *orderedjson.Object, r *study.Result) ([]byte, error) {
	o.Merge(results.JSON(r))
	return o.Indented()
}

func (s *single) showCheck(r *study.Result) {
	l := s.l
	s.out.lines(explain.Headline(r, l) + ". " + explain.Verdict(r, l))
	s.out.blank()
	facts := []explain.Fact{
		fact(l.T("Beam", "Viga"), explain.Beam(r, l)), fact(l.T("Load", "Carga"), explain.Load(&r.Scenario, l)),
		fact(l.T("Headroom", "Altura livre"), explain.Headroom(r, l)),
	}
	if !r.Designed() {
		s.out.facts(facts...)
	} else {
		s.out.facts(append(append(facts, explain.Steel(r, l)...),
			fact(l.T("Deflection", "Flecha"), explain.Deflections(r, l)), fact(l.T("Quantities", "Quantitativos"), explain.Quantities(r, l)))...)
		s.out.print("\n" + explain.Checks(r.Checks(), l).String() + "\n" + explain.Zones(r, l).String())
	}
	s.closing(r)
}

// needsEnding guards against a slip that would write over a file of another kind.
func needsEnding(flag, path string, endings ...string) error {
	if slices.Contains(endings, strings.ToLower(filepath.Ext(path))) {
		return nil
	}
	return i18n.At(flag, i18n.New("%q is not allowed; give a file name that ends in %s", "%q não é permitido; informe um nome de arquivo terminado em %s", path, strings.Join(endings, ", ")))
}
