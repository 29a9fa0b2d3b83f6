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

// outputFlags are the flags of the commands that fill a folder.
type outputFlags struct {
	command                           *cobra.Command
	out, workers, dialect, shard      string
	formats                           []string
	noPlots, noReport, quiet, timings bool
}

func (a *app) outputFlags(c *cobra.Command) *outputFlags {
	l, f, o := a.l, c.Flags(), &outputFlags{command: c}
	f.StringVar(&o.out, "out", "out", l.T("folder for the output [default out]", "pasta de saída [padrão out]"))
	f.StringArrayVar(&o.formats, "format", []string{"csv"}, l.T("results as csv, xlsx, parquet, or several [default csv]", "resultados em csv, xlsx, parquet, ou vários [padrão csv]"))
	f.StringVar(&o.dialect, "csv-dialect", "std", l.T("std, or br for semicolons and decimal commas [default std]", "std, ou br para ponto e vírgula e vírgula decimal [padrão std]"))
	f.StringVar(&o.workers, "workers", "", l.T("how many beams to size at once [default: the processors]", "quantas vigas dimensionar ao mesmo tempo [padrão: os processadores]"))
	f.BoolVar(&o.noPlots, "no-plots", false, l.T("draw no charts", "não desenha gráficos"))
	f.BoolVar(&o.noReport, "no-report", false, l.T("write no report.html", "não grava report.html"))
	f.BoolVar(&o.quiet, "quiet", false, l.T("print only errors, and notes about the input", "imprime só erros, e observações sobre os dados"))
	f.BoolVar(&o.timings, "timings", false, l.T("show where the time goes", "mostra o tempo de cada etapa"))
	return o
}

func notAllowed(flag, value string, allowed i18n.Message) error {
	return i18n.At(flag, i18n.NotAllowed(value, allowed))
}

// job reports every bad flag at once.
func (o *outputFlags) job(l i18n.Lang) (*job.Job, error) {
	j := &job.Job{Dir: o.out, NoPlots: o.noPlots, NoReport: o.noReport, Lang: l, Version: release}
	var errs []error
	if o.out == "" {
		errs = append(errs, notAllowed("--out", o.out, i18n.New("the name of a folder", "o nome de uma pasta")))
	}
	for format := range strings.SplitSeq(strings.ToLower(strings.Join(o.formats, ",")), ",") {
		if format = strings.TrimSpace(format); !slices.Contains([]string{"csv", "xlsx", "parquet"}, format) {
			errs = append(errs, notAllowed("--format", format, i18n.New("csv, xlsx or parquet", "csv, xlsx ou parquet")))
		} else if !slices.Contains(j.Formats, format) {
			j.Formats = append(j.Formats, format)
		}
	}
	if o.dialect == "br" {
		j.Dialect = results.Brazilian
	} else if o.dialect != "std" {
		errs = append(errs, notAllowed("--csv-dialect", o.dialect, i18n.New("std or br", "std ou br")))
	}
	var err, totalErr error
	if o.command.Flags().Changed("workers") {
		if j.Workers, err = strconv.Atoi(o.workers); err != nil || j.Workers < 1 || j.Workers > maxWorkers {
			errs = append(errs, notAllowed("--workers", o.workers, i18n.New("a whole number from 1 to %d", "um número inteiro de 1 a %d", maxWorkers)))
		}
	}
	if o.command.Flags().Changed("shard") {
		part, total, _ := strings.Cut(o.shard, "/")
		j.Shard, err = strconv.Atoi(part)
		if j.Shards, totalErr = strconv.Atoi(total); err != nil || totalErr != nil || j.Shard < 1 || j.Shard > j.Shards {
			errs = append(errs, notAllowed("--shard", o.shard, i18n.New("I/N with I from 1 to N, such as 2/8", "I/N com I de 1 a N, como 2/8")))
		}
	}
	return j, errors.Join(errs...)
}
