package cli

import (
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/section"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

func (a *app) section() *cobra.Command {
	c := &cobra.Command{
		Use: "section",
		Short: a.l.T("One cross-section or a list of them, from the forces",
			"Uma seção ou uma lista delas, a partir dos esforços"),
	}
	for i := range section.Questions {
		c.AddCommand(a.question(&section.Questions[i]))
	}
	return group(c)
}

// sectionCommand is one question about a section, with its flags.
type sectionCommand struct {
	*app
	command            *cobra.Command
	question           *section.Question
	options            []rawFlag // one for each of lone.Options
	params             paramFlags
	asJSON             *bool
	csvPath, chartPath string       // only for the table
	output             *outputFlags // only for a question that takes a list
	readAs             *[]string
	sheet              *rawFlag
}

func (a *app) question(q *section.Question) *cobra.Command {
	l := a.l
	c := &cobra.Command{
		Use:         q.Name,
		Short:       q.Summary.In(l),
		Example:     "study section " + q.Name + " " + q.Example,
		Annotations: map[string]string{featured: "bw height fck"},
	}
	s := &sectionCommand{app: a, command: c, question: q, options: make([]rawFlag, len(lone.Options))}
	c.Args = s.refuseList
	for i := range lone.Options {
		o := &lone.Options[i]
		s.options[i].help = func() string { return o.Help.In(l) + " [" + o.Allowed().In(l) + "]" }
		c.Flags().Var(&s.options[i], o.Name, "")
	}
	s.params = addParams(c, lone.Params...)
	s.asJSON = a.jsonFlag(c)
	if q.Name == "table" {
		c.Flags().StringVar(&s.csvPath, "csv", "",
			l.T("save the table to this CSV file", "grava a tabela neste arquivo CSV"))
		c.Flags().StringVar(&s.chartPath, "chart", "",
			l.T("save a chart to this .png, .svg or .pdf file", "grava um gráfico neste arquivo .png, .svg ou .pdf"))
	}
	if q.TakesList() {
		s.acceptList()
	}
	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) > 0 {
			return s.askList(c.Context(), args[0])
		}
		return s.ask()
	}
	return c
}

func (s *sectionCommand) ask() error {
	_, in, err := s.input()
	if err := errors.Join(err, s.refuseListFlags()); err != nil {
		return err
	}
	found, err := s.question.Ask(in)
	if err != nil {
		return err
	}
	if err := s.save(found); err != nil {
		return failed(err)
	}
	if err := s.show(found); err != nil {
		return err
	}
	if !found.Passed() {
		return errFails
	}
	return nil
}

// input reports every bad flag at once.
func (s *sectionCommand) input() (*scenarios.Settings, *section.Input, error) {
	settings, err := s.params.oneBeam()
	errs := []error{err}
	in := section.NewInput(settings)
	for i := range s.options {
		errs = append(errs, setOption(in, &lone.Options[i], &s.options[i]))
	}
	if s.command.Flags().Changed("csv") {
		errs = append(errs, needsEnding("--csv", s.csvPath, ".csv"))
	}
	if s.command.Flags().Changed("chart") {
		errs = append(errs, needsEnding("--chart", s.chartPath, ".png", ".svg", ".pdf"))
	}
	return settings, in, errors.Join(errs...)
}

func setOption(in *section.Input, o *lone.Option, flag *rawFlag) error {
	if flag.given == nil {
		return nil
	}
	text, err := flag.one("--" + o.Name)
	if err != nil {
		return err
	}
	return in.Set(o, text)
}

// save writes the table and its chart, where they were asked for.
func (s *sectionCommand) save(found *section.Answer) error {
	if s.csvPath != "" {
		table := found.Table(s.l)
		write := func(w io.Writer) error { return table.WriteCSV(w, results.Standard) }
		if err := outdir.WriteFile(s.csvPath, write); err != nil {
			return err
		}
	}
	if s.chartPath == "" {
		return nil
	}
	ending := strings.ToLower(filepath.Ext(s.chartPath))
	format := plots.Format(strings.TrimPrefix(ending, "."))
	figure := plots.Chart(found.Chart(s.l), s.l.Tag())
	return outdir.WriteFile(s.chartPath, func(w io.Writer) error { return figure.Write(w, format) })
}

func (s *sectionCommand) show(found *section.Answer) error {
	l := s.l
	for _, note := range found.Notes {
		s.say(note.In(l))
	}
	if *s.asJSON {
		return s.printJSON(found.JSON())
	}
	if !found.Passed() {
		s.out.lines(l.T("The section FAILS.", "A seção NÃO atende."))
	}
	s.out.facts(found.Figures(l)...)
	if t := found.Table(l); t != nil {
		s.out.table(t)
	}
	if len(found.Checks) > 0 {
		checks := answer.Checks(found.Checks, l)
		s.out.table(answer.CheckTable(checks, l))
	}
	s.out.blank()
	s.out.lines(explain.Cautions(found.Scenario, l)...)
	return nil
}
