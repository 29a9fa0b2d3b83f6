package cli

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/job"
	"github.com/transferbeam/transferbeam/cmd/internal/thumb"
	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/scenarios"
)

// fitCommand is one use of study fit.
type fitCommand struct {
	*app
	params   paramFlags
	output   outputFlags // only the folder and the workers
	bestOver []string
	asJSON   *bool
}

func (a *app) fit() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use:   l.T("fit [FILE]", "fit [ARQUIVO]"),
		Args:  upTo(1),
		Short: l.T("Turn a grid into a rule of thumb for the height", "Ajusta a uma grade uma fórmula prática para a altura"),
		Long: l.T(
			"The rule is the greatest of a few power laws, one for each way that a beam is limited. Its error is "+
				"measured on other beams, between the grid's points. The grid is given as for run: by flags, over a "+
				"study FILE (.toml) or the built-in grid. Nothing is written without --out.",
			"A fórmula é a maior entre algumas leis de potência, uma para cada verificação que limita a viga. O erro é "+
				"medido em outras vigas, entre os pontos da grade. A grade é informada como em `study run`: por opções, "+
				"sobre um ARQUIVO de estudo (.toml) ou a grade padrão. Nada é gravado sem --saída."),
		Example: l.T(
			"study fit --span 4:10:1 --floors 1:15:2 --bw 30:80:10 --fck 30:50:10\n"+
				"study fit my-study.toml --out out",
			"study fit --vão 4:10:1 --pavimentos 1:15:2 --largura 30:80:10 --fck 30:50:10\n"+
				"study fit estudo.toml --saída out"),
		Annotations: map[string]string{featured: "span floors load bw fck rules"},
	}
	f := &fitCommand{app: a, params: addParams(c), output: outputFlags{command: c}, asJSON: a.jsonFlag(c)}
	c.Flags().StringVar(&f.output.out, "out", "", l.T(
		"save the chart, the LaTeX, the JSON and the beams in the subfolder fit of this folder",
		"grava o gráfico, o LaTeX, o JSON e as vigas na subpasta fit desta pasta"))
	c.Flags().StringVar(&f.output.workers, "workers", "", workersHelp(l))
	c.Flags().StringArrayVar(&f.bestOver, "best-over", nil, bestOverHelp(l))
	c.RunE = func(c *cobra.Command, args []string) error { return f.run(c.Context(), args) }
	return c
}

// read reports every bad flag at once. Of the job, it sets the workers, and the folder if one is asked for.
func (f *fitCommand) read(args []string, j *job.Job) (*scenarios.Settings, error) {
	flags, err := f.params.manyBeams()
	if f.bestOver != nil {
		err = errors.Join(err, flags.SetBestOver(f.bestOver...))
	}
	if f.output.command.Flags().Changed("out") {
		err = errors.Join(err, f.output.setDir(j))
	}
	base, fileErr := readStudy(args, j)
	if err := errors.Join(err, f.output.setWorkers(j), fileErr); err != nil {
		return nil, err
	}
	settings := base.With(flags)
	return settings, fit.Admit(settings)
}

func (f *fitCommand) run(ctx context.Context, args []string) error {
	var j job.Job
	settings, err := f.read(args, &j)
	if err != nil {
		return err
	}
	grid, err := unlessInterrupted(ctx, settings.Grid)
	if err != nil {
		return err
	}
	defer grid.Close()
	f.say(grid.Notes(f.l.Tag())...)

	parts, err := f.size(ctx, grid, j.Workers)
	if err != nil {
		return err
	}
	found := &thumb.Study{Grid: grid, Parts: parts, Lang: f.l}
	var written string
	if j.Dir != "" {
		names, err := found.Save(ctx, j.Dir)
		if err != nil {
			return failed(err)
		}
		written = thumb.Folder(j.Dir) + ": " + strings.Join(names, ", ")
	}

	if *f.asJSON {
		return f.printJSON(found.JSON())
	}
	f.show(found, written)
	return nil
}

func (f *fitCommand) size(ctx context.Context, grid *scenarios.Grid, workers int) ([]fit.Part, error) {
	options := fit.Options{Workers: workers}
	bar := progress{to: f.stderr, l: f.l, start: time.Now()}
	defer bar.finish()
	if isTerminal(f.stderr) {
		options.Progress = bar.set
	}
	return fit.Grid(ctx, grid, options)
}

func (f *fitCommand) show(found *thumb.Study, written string) {
	l := f.l
	for _, text := range []string{found.Grid.Settings().Title, found.Apart()} {
		if text != "" {
			f.out.lines(text)
			f.out.blank()
		}
	}
	for i := range found.Parts {
		f.showPart(found, &found.Parts[i])
		f.out.blank()
	}

	last := fact(l.T("Written to", "Gravado em"), written)
	if written == "" {
		last = fact(l.T("Chart", "Gráfico"), l.T(
			"add --out out to save fitted against sized, with the LaTeX and the beams",
			"acrescente --saída out para gravá-lo, com o LaTeX e as vigas"))
	}
	f.out.facts(append(found.Basis(), last)...)
	f.out.blank()
	f.out.lines(thumb.Caution(l), glossary.Limit.In(l))
}

func (f *fitCommand) showPart(found *thumb.Study, part *fit.Part) {
	if part.When != nil {
		f.out.lines("== " + found.When(part) + " ==")
	}
	if part.Rule == nil {
		f.out.lines(f.l.T("No rule: %v", "Sem fórmula: %v", part.Shortage()))
		return
	}

	f.out.lines(found.Heading(part))
	f.out.blank()
	for _, formula := range found.Formulas(part) {
		f.out.print("  " + formula + "\n") // never wrapped
	}
	f.out.blank()
	f.out.facts(found.Ranges(part)...)
	f.out.blank()
	f.out.facts(found.Findings(part)...)
	f.out.heading("LaTeX:")
	f.out.print(found.Equation(part))
}
