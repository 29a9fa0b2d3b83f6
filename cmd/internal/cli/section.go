package cli

import (
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/section"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
)

func (a *app) section() *cobra.Command {
	c := &cobra.Command{Use: "section", Short: a.l.T("One cross-section, from its forces", "Uma seção isolada, a partir dos esforços")}
	for i := range section.Questions {
		c.AddCommand(a.question(&section.Questions[i]))
	}
	return a.group(c)
}

func (a *app) question(q *section.Question) *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use: q.Name, Args: upTo(0), Short: q.Summary.In(l), Example: "study section " + q.Name + " " + q.Example,
		Annotations: map[string]string{featured: "bw height fck"},
	}
	options := make([]texts, len(section.Options))
	for i := range options {
		o := &section.Options[i]
		options[i].help = func() string { return o.Help.In(l) + " [" + o.Allowed().In(l) + "]" }
		c.Flags().Var(&options[i], o.Name, "")
	}
	params, asJSON := addParams(c, section.Params...), a.jsonFlag(c)
	var csv, chart string
	if q.Name == "table" {
		c.Flags().StringVar(&csv, "csv", "", l.T("save the table to this CSV file", "grava a tabela neste arquivo CSV"))
		c.Flags().StringVar(&chart, "chart", "", l.T("save a chart to this .png, .svg or .pdf file", "grava um gráfico neste arquivo .png, .svg ou .pdf"))
	}
	c.RunE = func(*cobra.Command, []string) error {
		in, err := readSection(params, options)
		if c.Flags().Changed("csv") {
			err = errors.Join(err, needsEnding("--csv", csv, ".csv"))
		}
		if c.Flags().Changed("chart") {
			err = errors.Join(err, needsEnding("--chart", chart, ".png", ".svg", ".pdf"))
		}
		if err != nil {
			return err
		}
		answer, err := q.Ask(in)
		if err == nil {
			err = failed(a.saveSweep(answer, csv, chart))
		}
		if err == nil {
			err = a.showSection(answer, *asJSON)
		}
		if err == nil && !answer.Passed() {
			return errFails
		}
		return err
	}
	return c
}

func readSection(params paramFlags, options []texts) (*section.Input, error) {
	settings, err := params.settings(false)
	in, errs := &section.Input{Settings: *settings}, []error{err}
	for i := range options {
		if o := &section.Options[i]; options[i].given != nil {
			text, err := options[i].one("--" + o.Name)
			if err == nil {
				err = in.Set(o, text)
			}
			errs = append(errs, err)
		}
	}
	return in, errors.Join(errs...)
}

func (a *app) showSection(answer *section.Answer, asJSON bool) error {
	l := a.l
	for _, note := range answer.Notes {
		a.say(note.In(l))
	}
	if asJSON {
		return a.printJSON(answer.JSON())
	}
	if !answer.Passed() {
		a.out.lines(l.T("The section FAILS.", "A seção NÃO atende."))
	}
	a.out.facts(answer.Figures(l)...)
	if t := answer.Table(l); t != nil {
		a.out.print("\n" + t.String())
	}
	if len(answer.Checks) > 0 {
		a.out.table(checkTable(answer.Checks, l))
	}
	a.out.blank()
	a.out.lines(explain.Cautions(answer.Scenario, l)...)
	return nil
}

func (a *app) saveSweep(answer *section.Answer, csv, chart string) (err error) {
	if csv != "" {
		err = outdir.WriteFile(csv, func(w io.Writer) error { return answer.Table(a.l).WriteCSV(w, results.Standard) })
	}
	if chart != "" && err == nil {
		format := plots.Format(strings.ToLower(filepath.Ext(chart)[1:]))
		err = outdir.WriteFile(chart, func(w io.Writer) error { return plots.Chart(answer.Chart(a.l), a.l.Tag()).Write(w, format) })
	}
	return err
}
