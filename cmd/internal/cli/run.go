package cli

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/job"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// How many of its tables each command prints. The folder has them all.
const (
	tablesOfRun       = 6
	tablesOfReproduce = 2
)

func (a *app) run() *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use:   l.T("run [FILE]", "run [ARQUIVO]"),
		Args:  upTo(1),
		Short: l.T("Size a grid of beams, or a list of them", "Dimensiona uma grade de vigas, ou uma lista delas"),
		Long: l.T(
			"FILE is a study (.toml) or a list of beams (.csv, .tsv, .xlsx), and flags override it. "+
				"With no file, an axis that is not given comes from the built-in grid of 120 beams. "+
				"Every parameter takes a value, a list such as 30,40,50 or a range from:to:step.",
			"ARQUIVO é um estudo (.toml) ou uma lista de vigas (.csv, .tsv, .xlsx), e as opções prevalecem sobre ele. "+
				"Sem arquivo, os parâmetros não informados vêm da grade padrão, de 120 vigas. Todo parâmetro aceita um "+
				"valor, uma lista como 30,40,50 ou um intervalo de:até:passo."),
		Example: a.l.T(
			"study run\n"+
				"study run --span 4:10:0.5 --floors 1:10 --bw 30,40,50 --fck 35,45 --out out/wide\n"+
				"study run beams.xlsx --fck 35 --format xlsx",
			"study run\n"+
				"study run --vão 4:10:0.5 --pavimentos 1:10 --largura 30,40,50 --fck 35,45 --saída out/grade\n"+
				"study run vigas.xlsx --fck 35 --format xlsx"),
		Annotations: map[string]string{featured: "span floors load bw fck rules"},
	}
	params := addParams(c)
	output := a.outputFlags(c)
	c.Flags().StringVar(&output.shard, "shard", "", l.T(
		"run only part I of N, written I/N, for an array job",
		"executa só a parte I de N, escrita I/N, em processamento distribuído"))
	bestOver := c.Flags().StringArray("best-over", nil, bestOverHelp(l))
	readAs := c.Flags().StringArray("read-as", nil, l.T(
		`read a list's column as a parameter, or as none to carry it: "Parede (kN/m)=udl"; may be repeated`,
		"lê uma coluna da lista como um parâmetro, ou como \"nenhum\" para só copiá-la: \"Parede "+
			"(kN/m)=carga_distribuída\"; pode ser repetida"))
	sheet := a.sheetFlag(c)
	c.RunE = func(c *cobra.Command, args []string) error {
		j, outputErr := output.job(l)
		flags, flagErr := params.manyBeams()
		var sheetErr error
		flags.Sheet, sheetErr = sheetName(sheet)
		if c.Flags().Changed("best-over") {
			flagErr = errors.Join(flagErr, flags.SetBestOver(*bestOver...))
		}
		base, fileErr := readStudy(args, j)
		if err := errors.Join(outputErr, flagErr, sheetErr, setReadAs(flags, *readAs), fileErr); err != nil {
			return err
		}
		return a.runStudy(c.Context(), j, base, flags, output)
	}
	return c
}

func bestOverHelp(l i18n.Lang) string {
	return l.T(
		"of the beams that differ only in these axes, such as bw,fck, keep the best by --objective",
		"das vigas que só diferem nestes parâmetros, como `largura,fck`, mantém a melhor segundo --objetivo")
}

// sheetFlag adds --sheet to a command that reads a list.
func (a *app) sheetFlag(c *cobra.Command) *rawFlag {
	flag := &rawFlag{help: func() string {
		return a.l.T("the worksheet to read, in a list that is a workbook", "a aba a ler, se a lista for uma planilha .xlsx")
	}}
	c.Flags().Var(flag, "sheet", "")
	return flag
}

// sheetName is "" if --sheet was not given.
func sheetName(flag *rawFlag) (string, error) {
	if flag.given == nil {
		return "", nil
	}
	name, err := flag.one("--sheet")
	if err == nil && strings.TrimSpace(name) == "" {
		err = i18n.At("--sheet", i18n.New("empty; name a worksheet", "vazio; informe o nome de uma aba"))
	}
	return name, err
}

func setReadAs(flags *scenarios.Settings, texts []string) error {
	var errs []error
	for _, r := range cutReadAs(texts) {
		errs = append(errs, flags.ReadAs(r.Header, r.Meaning))
	}
	return errors.Join(errs...)
}

// cutReadAs cuts each text at its last =, since a header may hold one too.
func cutReadAs(texts []string) (all []scenarios.ReadAs) {
	for _, text := range texts {
		r := scenarios.ReadAs{Header: text}
		if at := strings.LastIndex(text, "="); at >= 0 {
			r = scenarios.ReadAs{Header: text[:at], Meaning: text[at+1:]}
		}
		all = append(all, r)
	}
	return all
}

// isList goes by the ending of a file's name.
func isList(path string) bool {
	endings := []string{".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls"}
	return slices.Contains(endings, strings.ToLower(filepath.Ext(path)))
}

// readStudy gives the settings that the flags override. It notes a study file as the job's Source.
func readStudy(args []string, j *job.Job) (*scenarios.Settings, error) {
	if len(args) == 0 {
		return scenarios.Builtin(), nil
	}
	path := args[0]
	switch {
	case strings.EqualFold(filepath.Ext(path), ".toml"):
		j.Source = path
		return scenarios.ReadFile(path)
	case isList(path):
		return &scenarios.Settings{Beams: path}, nil
	default:
		return nil, i18n.New(
			"%q is not a file that run reads; give a .toml study, or a list of beams as .csv, .tsv or .xlsx",
			"%q não é um arquivo que `study run` lê; informe um estudo .toml, ou uma lista de vigas em .csv, .tsv ou .xlsx",
			path)
	}
}

func (a *app) runStudy(ctx context.Context, j *job.Job, base, flags *scenarios.Settings, o *outputFlags) error {
	start := time.Now()
	grid, err := unlessInterrupted(ctx, base.With(flags).Grid)
	if err != nil {
		return err
	}
	defer grid.Close()
	j.Grid = grid
	j.Changed = flags.Changes(base)
	if err := j.Check(); err != nil {
		return err
	}

	if j.Shards == 0 { // a shard has only results
		arrange := results.Arrange
		if j.NoPlots {
			arrange = results.Tabulate
		}
		j.Views, err = arrange(ctx, grid, a.l.Tag())
		if err != nil {
			return err
		}
	}
	return a.execute(ctx, j, o, start, tablesOfRun)
}

func (a *app) reproduce() *cobra.Command {
	c := &cobra.Command{
		Use:  "reproduce",
		Args: upTo(0),
		Short: a.l.T("Regenerate the published tables and compare with the printed values",
			"Refaz as tabelas publicadas e compara com os valores impressos"),
		Example: "study reproduce --out out/published",
	}
	output := a.outputFlags(c)
	c.RunE = func(c *cobra.Command, _ []string) error {
		start := time.Now()
		j, err := output.job(a.l)
		if err != nil {
			return err
		}
		if err := setPublishedStudy(j); err != nil {
			return failed(err)
		}
		return a.execute(c.Context(), j, output, start, tablesOfReproduce)
	}
	return c
}

// setPublishedStudy gives a job the built-in grid under the published rules, and the comparison with the print.
func setPublishedStudy(j *job.Job) error {
	settings := scenarios.Builtin()
	err := settings.Set("rules", scenarios.Published.String())
	if err != nil {
		return err
	}
	j.Grid, err = settings.Grid()
	if err != nil {
		return err
	}
	j.Comparison, err = results.Compare()
	if err != nil {
		return err
	}
	j.Views, err = j.Comparison.Views(j.Lang.Tag())
	return err
}
