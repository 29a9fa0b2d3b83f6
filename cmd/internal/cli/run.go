package cli

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/job"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

func (a *app) run() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use: l.T("run [FILE]", "run [ARQUIVO]"), Args: upTo(1),
		Short: l.T("Size a grid of beams, or a list of them", "Dimensiona uma grade de vigas, ou uma lista delas"),
		Long: l.T("FILE is a study (.toml) or a list of beams (.csv, .tsv, .xlsx), and flags override it. With no file, an axis that is not given comes from the built-in grid of 120 beams. Every parameter takes a value, a list such as 30,40,50 or a range from:to:step.",
			"ARQUIVO é um estudo (.toml) ou uma lista de vigas (.csv, .tsv, .xlsx), e as opções prevalecem sobre ele. Sem arquivo, o eixo não informado vem da grade embutida de 120 vigas. Todo parâmetro aceita um valor, uma lista como 30,40,50 ou um intervalo de:até:passo."),
		Example:     "study run\nstudy run --span 4:10:0.5 --floors 1:10 --bw 30,40,50 --fck 35,45 --out out/wide\nstudy run beams.xlsx --fck 35 --format xlsx",
		Annotations: map[string]string{featured: "span floors load bw fck rules"},
	}
	params, output := addParams(c), a.outputFlags(c)
	c.Flags().StringVar(&output.shard, "shard", "", l.T("run only part I of N, written I/N, for an array job", "executa só a parte I de N, escrita I/N, em processamento distribuído"))
	c.RunE = func(c *cobra.Command, args []string) error {
		j, outputErr := output.job(l)
		flags, flagErr := params.settings(true)
		base, fileErr := readStudy(args, j)
		if err := errors.Join(outputErr, flagErr, fileErr); err != nil {
			return err
		}
		return a.runStudy(c.Context(), j, base, flags, output)
	}
	return c
}

func readStudy(args []string, j *job.Job) (*scenarios.Settings, error) {
	if len(args) == 0 {
		return scenarios.Builtin(), nil
	}
	switch path := args[0]; strings.ToLower(filepath.Ext(path)) {
	case ".toml":
		j.Source = path
		return scenarios.ReadFile(path)
	case ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls":
		return &scenarios.Settings{Beams: path}, nil
	default:
		return nil, i18n.New("%q is not a file that run reads; give a .toml study, or a list of beams as .csv, .tsv or .xlsx",
			"%q não é um arquivo que run lê; informe um estudo .toml, ou uma lista de vigas em .csv, .tsv ou .xlsx", path)
	}
}

func (a *app) runStudy(ctx context.Context, j *job.Job, base, flags *scenarios.Settings, o *outputFlags) (err error) {
	start := time.Now()
	// Reading a long list cannot be cancelled from inside, so wait for it or for Ctrl-C.
	read := make(chan error, 1)
	go func() {
		var err error
		j.Grid, err = base.With(flags).Grid()
		read <- err
	}()
	select {
	case err = <-read:
	case <-ctx.Done():
		err = ctx.Err()
	}
	if err != nil {
		return err
	}
	defer j.Grid.Close()
	j.Changed = flags.Changes(base)
	arrange := results.Arrange
	if j.NoPlots {
		arrange = results.Tabulate
	}
	if err = j.Check(); err == nil && j.Shards == 0 {
		j.Views, err = arrange(ctx, j.Grid, a.l.Tag())
	}
	if err != nil {
		return err
	}
	return a.execute(ctx, j, o, start, 6)
}

func (a *app) reproduce() *cobra.Command {
	c := &cobra.Command{
		Use: "reproduce", Args: upTo(0), Example: "study reproduce --out out/published",
		Short: a.l.T("Regenerate the published tables and compare with the printed values", "Refaz as tabelas publicadas e compara com os valores impressos"),
	}
	output := a.outputFlags(c)
	c.RunE = func(c *cobra.Command, _ []string) error {
		start := time.Now()
		j, err := output.job(a.l)
		if err != nil {
			return err
		}
		settings := scenarios.Builtin()
		var gridErr, compareErr error
		err = settings.Set("rules", scenarios.Published.String())
		j.Grid, gridErr = settings.Grid()
		j.Comparison, compareErr = results.Compare()
		if err = cmp.Or(err, gridErr, compareErr); err == nil {
			j.Views, err = j.Comparison.Views(a.l.Tag())
		}
		if err != nil {
			return failed(err)
		}
		return a.execute(c.Context(), j, output, start, 2)
	}
	return c
}

// execute announces a job, runs it and shows its first few tables.
func (a *app) execute(ctx context.Context, j *job.Job, o *outputFlags, start time.Time, tables int) error {
	l := a.l
	from, to, err := j.Grid.Shard(max(j.Shard, 1), max(j.Shards, 1))
	if err != nil {
		return err
	}
	a.say(j.Grid.Notes(l.Tag())...)
	if o.timings {
		j.Timed = func(phase i18n.Message, took time.Duration) { a.say(l.F("%8.1f ms  %v", took.Seconds()*1000, phase)) }
		j.Timed(i18n.New("reading and arranging", "leitura e organização"), time.Since(start))
	}
	bar := progress{to: a.stderr, l: l, total: to - from, start: time.Now()}
	if !o.quiet {
		a.out.lines(strings.TrimPrefix(j.Grid.Settings().Title+": "+explain.Beams(j.Grid.Len(), l), ": "))
		facts := explain.Axes(j.Grid, l)
		if j.Shards > 0 {
			facts = append(facts, fact("shard", l.F("%d/%d: %s", j.Shard, j.Shards, explain.Beams(to-from, l))))
		}
		if a.out.facts(facts...); isTerminal(a.stderr) {
			j.Progress = bar.add
		}
	}
	outcome, err := j.Run(ctx)
	if bar.finish(); err == nil && !o.quiet {
		a.showOutcome(j, outcome, tables)
	}
	return failed(err)
}

func (a *app) showOutcome(j *job.Job, outcome *job.Outcome, most int) {
	const mostRows = 40
	l, facts := a.l, explain.Summary(outcome.Summary, a.l)
	if j.Views != nil {
		shown := j.Views.Tables[:min(most, len(j.Views.Tables))]
		for _, t := range shown {
			if len(t.Rows) > mostRows {
				t.Notes = append([]string{l.T("… and %d more rows in tables/", "… e mais %d linhas em tables/", len(t.Rows)-mostRows)}, t.Notes...)
				t.Rows = t.Rows[:mostRows]
			}
			a.out.print("\n" + t.String())
		}
		if more := len(j.Views.Tables) - len(shown); more > 0 {
			a.out.print("\n" + l.T("Further tables in tables/: %d", "Outras tabelas em tables/: %d", more) + "\n")
		}
		a.out.bullets(l.T("Some values are left out of the tables and charts; the results have every beam. Shown:",
			"Alguns valores ficam fora das tabelas e dos gráficos; os resultados têm todas as vigas. Mostrados:"), j.Views.Omitted)
	}
	if j.Comparison != nil {
		facts = append(facts, explain.Score(j.Comparison, l)...)
	}
	a.out.blank()
	a.out.facts(append(facts,
		fact(l.T("Rules", "Norma"), explain.Rules(j.Grid, l)),
		fact(l.T("Written to", "Gravado em"), j.Dir+": "+strings.Join(outcome.Files, ", ")))...)
	a.out.blank()
	a.out.lines(glossary.Limit.In(l))
}
