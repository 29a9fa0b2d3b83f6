package cli

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/job"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

const maxWorkers = 1024

// outputFlags are the flags of the commands that fill a folder. Numbers are kept as
// text, so that a bad one gets an error in the user's language.
type outputFlags struct {
	command                           *cobra.Command
	out, workers, dialect, shard      string
	formats                           []string
	noPlots, noReport, quiet, timings bool
}

// folderFlags adds the flags that say where the results go, and in what form.
func (a *app) folderFlags(c *cobra.Command) *outputFlags {
	l := a.l
	o := &outputFlags{command: c}
	flags := c.Flags()
	flags.StringVar(&o.out, "out", "out", l.T("folder for the output [default out]", "pasta de saída [padrão out]"))
	flags.StringArrayVar(&o.formats, "format", []string{"csv"}, l.T(
		"results as csv, xlsx, parquet, or several [default csv]",
		"resultados em csv, xlsx, parquet, ou vários [padrão csv]"))
	flags.StringVar(&o.dialect, "csv-dialect", "std", l.T(
		"std, or br for semicolons and decimal commas [default std]",
		"std, ou br para separar as colunas com ; e usar vírgula decimal [padrão std]"))
	flags.BoolVar(&o.quiet, "quiet", false, l.T(
		"print only errors, and doubts about the input",
		"imprime só erros, e dúvidas sobre os dados"))
	return o
}

// outputFlags adds folderFlags, and those of a study.
func (a *app) outputFlags(c *cobra.Command) *outputFlags {
	l := a.l
	o := a.folderFlags(c)
	flags := c.Flags()
	flags.StringVar(&o.workers, "workers", "", workersHelp(l))
	flags.BoolVar(&o.noPlots, "no-plots", false, l.T("draw no charts", "não desenha gráficos"))
	flags.BoolVar(&o.noReport, "no-report", false, l.T("write no report.html", "não grava report.html"))
	flags.BoolVar(&o.timings, "timings", false, l.T("show where the time goes", "mostra o tempo de cada etapa"))
	return o
}

func workersHelp(l i18n.Lang) string {
	return l.T(
		"how many beams to size at once [default: the processors]",
		"quantas vigas dimensionar ao mesmo tempo [padrão: o número de processadores]")
}

// job reports every bad flag at once, and gives a job even then.
func (o *outputFlags) job(l i18n.Lang) (*job.Job, error) {
	j := &job.Job{NoPlots: o.noPlots, NoReport: o.noReport, Lang: l, Version: release}
	var errs []error
	for _, set := range []func(*job.Job) error{o.setDir, o.setFormats, o.setDialect, o.setWorkers, o.setShard} {
		errs = append(errs, set(j))
	}
	return j, errors.Join(errs...)
}

func (o *outputFlags) setDir(j *job.Job) error {
	if o.out == "" {
		return notAllowed("--out", o.out, i18n.New("the name of a folder", "o nome de uma pasta"))
	}
	j.Dir = o.out
	return nil
}

func (o *outputFlags) setFormats(j *job.Job) error {
	known := []string{"csv", "xlsx", "parquet"}
	allowed := i18n.New("csv, xlsx or parquet", "csv, xlsx ou parquet")
	list := strings.ToLower(strings.Join(o.formats, ","))
	var errs []error
	for item := range strings.SplitSeq(list, ",") {
		format := strings.TrimSpace(item)
		switch {
		case !slices.Contains(known, format):
			errs = append(errs, notAllowed("--format", format, allowed))
		case !slices.Contains(j.Formats, format):
			j.Formats = append(j.Formats, format)
		}
	}
	return errors.Join(errs...)
}

func (o *outputFlags) setDialect(j *job.Job) error {
	switch o.dialect {
	case "std":
		j.Dialect = results.Standard
	case "br":
		j.Dialect = results.Brazilian
	default:
		return notAllowed("--csv-dialect", o.dialect, i18n.New("std or br", "std ou br"))
	}
	return nil
}

func (o *outputFlags) setWorkers(j *job.Job) error {
	if !o.command.Flags().Changed("workers") {
		return nil
	}
	workers, err := strconv.Atoi(o.workers)
	if err != nil || workers < 1 || workers > maxWorkers {
		allowed := i18n.New("a whole number from 1 to %d", "um número inteiro de 1 a %d", maxWorkers)
		return notAllowed("--workers", o.workers, allowed)
	}
	j.Workers = workers
	return nil
}

func (o *outputFlags) setShard(j *job.Job) error {
	if !o.command.Flags().Changed("shard") {
		return nil
	}
	before, after, _ := strings.Cut(o.shard, "/")
	shard, shardErr := strconv.Atoi(before)
	shards, shardsErr := strconv.Atoi(after)
	if shardErr != nil || shardsErr != nil || shard < 1 || shard > shards {
		allowed := i18n.New("I/N with I from 1 to N, such as 2/8", "I/N com I de 1 a N, como 2/8")
		return notAllowed("--shard", o.shard, allowed)
	}
	j.Shard = shard
	j.Shards = shards
	return nil
}
