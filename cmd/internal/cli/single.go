package cli

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// single is what the commands about one beam share.
type single struct {
	*app
	command   *cobra.Command
	flags     paramFlags
	asJSON    *bool
	details   *bool
	sheetPath *string
	project   *string
	stamp     report.Stamp // set with the scenario, if a sheet is asked for
}

// single adds the shared flags to a command. Its help spells out the main parameters, named with spaces between.
func (a *app) single(c *cobra.Command, mainParams string) *single {
	c.Annotations = map[string]string{featured: mainParams}
	s := &single{app: a, command: c}
	s.flags = addParams(c)
	s.asJSON = a.jsonFlag(c)
	s.details = c.Flags().Bool("details", false,
		a.l.T("print the whole answer: every option and remedy, the bars, the checks and the forces",
			"mostra a resposta inteira: todas as opções, a armadura, as verificações e os esforços"))
	s.sheetPath = c.Flags().String("report", "",
		a.l.T("write a page for the engineer and the calculation sheet to this HTML file",
			"grava uma folha para o engenheiro e a memória de cálculo neste arquivo HTML"))
	s.project = c.Flags().String("project", "",
		a.l.T("name of the project, to head the file of --report",
			"nome do projeto, para o cabeçalho do arquivo de --relatório"))
	return s
}

// scenario validates the settings, and passes on any note about them.
func (s *single) scenario(settings *scenarios.Settings) (*scenarios.Scenario, error) {
	if err := s.prepareSheet(); err != nil {
		return nil, err
	}
	grid, err := settings.Grid()
	if err != nil {
		return nil, err
	}
	s.say(grid.Notes(s.l.Tag())...)
	return grid.At(0)
}

// prepareSheet refuses what would spoil the sheet, before any work is done.
func (s *single) prepareSheet() error {
	flags := s.command.Flags()
	if !flags.Changed("report") {
		if flags.Changed("project") {
			return i18n.New("--project: %q would head the calculation sheet; add --report FILE.html, or leave it out",
				"--project: %q iria no cabeçalho da memória de cálculo; acrescente --report ARQUIVO.html, ou omita-o",
				*s.project)
		}
		return nil
	}
	if err := needsEnding("--report", *s.sheetPath, ".html", ".htm"); err != nil {
		return err
	}
	today, err := report.Today()
	s.stamp = report.Stamp{Project: *s.project, Date: today, Version: release}
	return err
}

// deliver writes the sheet, then the JSON or the text, and gives the exit status of the beam.
func (s *single) deliver(a *answer.Answer, toJSON func() ([]byte, error), showText func()) error {
	ctx := s.command.Context()
	if err := ctx.Err(); err != nil {
		return err
	}
	if path := *s.sheetPath; path != "" {
		writeSheet := func(w io.Writer) error { return cmp.Or(report.Sheet(w, a, s.stamp), ctx.Err()) }
		if err := outdir.WriteFile(path, writeSheet); err != nil {
			return failed(err)
		}
		// Said last, so that a long answer does not scroll it away.
		defer s.say(s.l.T("calculation sheet written to %s", "memória de cálculo gravada em %s", path))
	}

	if *s.asJSON {
		if err := s.printJSON(toJSON()); err != nil {
			return err
		}
		if a.Result.Scenario.Rules == scenarios.Published { // the text has this among its cautions
			s.say(glossary.Published.In(s.l))
		}
	} else {
		showText()
	}

	if !a.Result.Fits() {
		return errFails
	}
	return nil
}

func (a *app) size() *cobra.Command {
	c := &cobra.Command{
		Use:  "size",
		Args: upTo(0),
		Short: a.l.T("Find the depth of one beam, why, and what would help",
			"Acha a altura de uma viga, o porquê, e o que ajudaria"),
		Example: a.l.T(
			"study size --span 7.8 --floors 6\n"+
				"study size --span 7.8 --floors 6 --objective cost\n"+
				"study size --span 7.8 --floors 8 --floor-height 3.2 --min-headroom 2.3\n"+
				"study size --span 6 --load 140tf --bw 50 --floor-height 3.2 --report sheet.html",
			"study size --vão 7,8 --pavimentos 6\n"+
				"study size --vão 7,8 --pavimentos 6 --objetivo custo\n"+
				"study size --vão 6 --carga 140tf --largura 50 --piso-a-piso 3,2 --relatório memoria.html"),
	}
	s := a.single(c, "span floors load column_spacing bw fck floor_height min_headroom masonry objective")
	c.RunE = func(*cobra.Command, []string) error { return s.sizeBeam() }
	return c
}

func (s *single) sizeBeam() error {
	settings, err := s.flags.oneBeam()
	if err != nil {
		return err
	}
	if settings.Base().Height > 0 {
		return i18n.New("--height: size finds the height; use `study check` for a given one",
			"--altura: `study size` procura a altura; para verificar uma altura, use `study check`")
	}
	scenario, err := s.scenario(settings)
	if err != nil {
		return err
	}
	var found *advice.Advice
	a, err := unlessInterrupted(s.command.Context(), func() (_ *answer.Answer, err error) {
		found, err = advice.For(scenario)
		if err != nil {
			return nil, err
		}
		return answer.WithAlternatives(found, s.l), nil
	})
	if err != nil {
		return err
	}
	var defaulted []string
	if !settings.Has("bw") {
		defaulted = append(defaulted, s.l.T("width", "largura"))
	}
	if !settings.Has("fck") {
		defaulted = append(defaulted, s.l.T("concrete", "concreto"))
	}
	return s.deliver(a, found.JSON, func() { s.show(a, question{defaulted: defaulted}) })
}

// show prints an answer, in short unless the details were asked for.
func (s *single) show(a *answer.Answer, q question) {
	if *s.details {
		s.out.detailed(a, q)
	} else {
		s.out.short(a, q)
	}
}

func (a *app) check() *cobra.Command {
	c := &cobra.Command{
		Use:  "check",
		Args: upTo(0),
		Short: a.l.T("Check one beam of a given height, with given or designed bars",
			"Verifica uma viga de altura dada, com ou sem a armadura"),
		Example: a.l.T(
			"study check --span 5.3 --load 140tf --bw 40 --fck 35 --height 95\n"+
				"study check --span 5.3 --load 140tf --height 95 --bars 18x25 --top-bars 8x25 --stirrups 4x10@12",
			"study check --vão 5,3 --carga 140tf --largura 40 --fck 35 --altura 95\n"+
				"study check --vão 5,3 --carga 140tf --altura 95 --barras 18x25 --barras-superiores 8x25 --estribos 4x10@12"),
	}
	s := a.single(c, "span floors load bw fck height bars top_bars stirrups supports")
	c.RunE = func(*cobra.Command, []string) error { return s.checkBeam() }
	return c
}

func (s *single) checkBeam() error {
	settings, err := s.settingsWithHeight()
	if err != nil {
		return err
	}
	scenario, err := s.scenario(settings)
	if err != nil {
		return err
	}
	var r study.Result
	a, err := unlessInterrupted(s.command.Context(), func() (_ *answer.Answer, err error) {
		r, err = study.Size(scenario)
		if err != nil {
			return nil, err
		}
		return answer.New(&r, s.l), nil
	})
	if err != nil {
		return err
	}
	toJSON := func() ([]byte, error) { return withBeam(new(orderedjson.Object), &r) }
	return s.deliver(a, toJSON, func() { s.show(a, question{}) })
}

func (s *single) settingsWithHeight() (*scenarios.Settings, error) {
	settings, err := s.flags.oneBeam()
	if err != nil {
		return nil, err
	}
	if settings.Base().Height == 0 {
		return nil, i18n.New("--height: missing; give it in cm, or use `study size` to find it",
			"--altura: falta a altura; informe-a em cm, ou use `study size` para determiná-la")
	}
	return settings, nil
}

// withBeam adds the beam to the keys that the object has.
func withBeam(object *orderedjson.Object, r *study.Result) ([]byte, error) {
	advice.AddBeam(object, r)
	return object.Indented()
}

// needsEnding guards against a slip that would write over a file of another kind.
func needsEnding(flag, path string, endings ...string) error {
	ending := strings.ToLower(filepath.Ext(path))
	if slices.Contains(endings, ending) {
		return nil
	}
	refusal := i18n.New("%q is not allowed; give a file name that ends in %s",
		"%q não é permitido; informe um nome de arquivo terminado em %s", path, strings.Join(endings, ", "))
	return i18n.At(flag, refusal)
}
