package cli

import (
	"context"
	"errors"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/job"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/section"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// listFlags are the flags of a question that only a list has a use for.
var listFlags = []string{"out", "format", "csv-dialect", "quiet", "read-as", "sheet"}

// acceptList lets the command take a list of sections.
func (s *sectionCommand) acceptList() {
	l, c := s.l, s.command
	c.Use += l.T(" [FILE]", " [ARQUIVO]")
	c.Args = upTo(1)
	c.Long = l.T(
		"FILE is a list of sections (.csv, .tsv, .xlsx), one a row, whose results go to --out. "+
			"Its columns are named as the flags are, and a flag serves every row.",
		"ARQUIVO é uma lista de seções (.csv, .tsv, .xlsx), uma por linha, cujos resultados vão para --saída. "+
			"As colunas têm os nomes das opções, e uma opção vale para todas as linhas.")
	c.Example += "\nstudy section " + s.question.Name + l.T(" sections.csv --out out/%s", " secoes.csv --saída out/%s",
		s.question.Name)
	s.output = s.folderFlags(c)
	s.sheet = s.sheetFlag(c)
	s.readAs = c.Flags().StringArray("read-as", nil, l.T(
		`read a list's column as an input, or as none to carry it: "M3=md (kN.m)"; may be repeated`,
		`lê uma coluna da lista como um dado, ou como "nenhum" para só copiá-la: "M3=md (kN.m)"; pode ser repetida`))
}

// refuseList checks the arguments of a question that takes no list.
func (s *sectionCommand) refuseList(c *cobra.Command, args []string) error {
	if len(args) == 0 || !isList(args[0]) {
		return upTo(0)(c, args)
	}
	return i18n.New(
		"%s takes no list; give one section by its flags, or use flexure, capacity, shear or service",
		"`%s` não aceita lista; informe uma seção pelas opções, ou use `flexure`, `capacity`, `shear` ou `service`",
		s.question.Name)
}

// refuseListFlags refuses, for a single section, the flags that would be ignored.
func (s *sectionCommand) refuseListFlags() error {
	var errs []error
	for _, name := range listFlags {
		if s.command.Flags().Changed(name) {
			errs = append(errs, i18n.At("--"+name, i18n.New(
				"this is for a list of sections; give its file, or remove this",
				"isto vale para uma lista de seções; informe o arquivo, ou remova isto")))
		}
	}
	return errors.Join(errs...)
}

// askList answers every row of a list into a folder. A section that fails is a row like any other.
func (s *sectionCommand) askList(ctx context.Context, path string) error {
	if !isList(path) {
		return i18n.New(
			"%q is not a list of sections (.csv, .tsv or .xlsx); if it is part of a value, write that with no spaces, "+
				"as in 140kN",
			"%q não é uma lista de seções (.csv, .tsv ou .xlsx); se for parte de um valor, escreva-o sem espaços, "+
				"como 140kN", path)
	}
	j, outputErr := s.output.job(s.l)
	settings, flags, flagErr := s.input()
	if *s.asJSON {
		flagErr = errors.Join(flagErr, i18n.At("--json", i18n.New(
			"this is for one section; a list's results are files, which --format chooses",
			"isto vale para uma só seção; os resultados de uma lista são arquivos, escolhidos por --format")))
	}
	sheet, sheetErr := sheetName(s.sheet)
	if err := errors.Join(outputErr, flagErr, sheetErr); err != nil {
		return err
	}

	source := scenarios.SectionSource{Path: path, Sheet: sheet, ReadAs: cutReadAs(*s.readAs)}
	list, err := unlessInterrupted(ctx, func() (*section.List, error) {
		return s.question.OpenList(ctx, source, settings, flags, s.l)
	})
	if err != nil {
		return err
	}
	defer list.Close() //nolint:errcheck // it is only read

	if s.output.quiet {
		s.say(list.Doubts(s.l.Tag())...)
	} else {
		s.say(list.Notes(s.l.Tag())...)
	}
	s.say(list.Remarks()...)

	files, err := s.writeList(ctx, list, j, path)
	if err != nil {
		return failed(err)
	}
	if !s.output.quiet {
		s.showList(list, j.Dir+": "+strings.Join(files, ", "))
	}
	return nil
}

// writeList writes every file or, after an error, none.
func (s *sectionCommand) writeList(ctx context.Context, list *section.List, j *job.Job, path string) ([]string, error) {
	folder, err := outdir.Open(ctx, j.Dir, outdir.Run{Study: "sections"}, path)
	if err != nil {
		return nil, err
	}
	defer folder.Abort()
	if err := spareStudy(folder); err != nil {
		return nil, err
	}

	output := results.Output{Dialect: j.Dialect, TempDir: folder.TempDir()}
	var files []string
	for _, format := range j.Formats {
		name := "results." + format
		file, err := folder.Create(name)
		if err != nil {
			return nil, err
		}
		job.Direct(&output, format, file)
		files = append(files, name)
	}

	bar := progress{to: s.stderr, l: s.l, total: list.Len(), start: time.Now()}
	defer bar.finish()
	if !s.output.quiet && isTerminal(s.stderr) {
		output.Progress = bar.add
	}
	if err := results.WriteRecords(list.Records(ctx), output); err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if err := folder.Commit(); err != nil {
		return nil, err
	}
	s.say(folder.Notes(s.l)...)
	return files, nil
}

// spareStudy refuses a folder that holds a study, whose results, report and charts would all be removed.
func spareStudy(folder *outdir.Folder) error {
	const name = outdir.StudyFile
	if _, err := os.Stat(folder.Path(name)); err == nil && folder.Owns(name) {
		return outdir.Refusal{Message: i18n.New(
			"%s holds a study of beams, whose results would be lost; choose another --out",
			"%s contém um estudo de vigas, cujos resultados seriam perdidos; escolha outro --out",
			folder.Path(""))}
	}
	return nil
}

func (s *sectionCommand) showList(list *section.List, written string) {
	l := s.l
	heading := l.T("%s sections", "%s seções", l.Count(list.Len()))
	if list.Len() == 1 {
		heading = l.T("1 section", "1 seção")
	}
	s.out.lines(heading)

	var failing int64
	var failures []string
	for _, f := range list.Failing {
		failing += f.Sections
		failures = append(failures, l.T("%s %s, first in %s", "%s %s, a começar pela %s",
			glossary.Of(f.Rule, l), l.Count(f.Sections), f.First))
	}
	outcome := l.T("pass %s, fail %s", "atendem: %s; não atendem: %s", l.Count(list.Len()-failing), l.Count(failing))
	hogging := ""
	if list.Hogging > 0 {
		hogging = l.T("%s, with the tension steel on top", "%s, com a armadura de tração em cima", l.Count(list.Hogging))
	}

	s.out.facts(append(explain.ReadingInBrief(list.Reading(l.Tag()), l),
		fact(l.T("Hogging", "Momento negativo"), hogging),
		fact(l.T("Outcome", "Resultado"), outcome),
		fact(l.T("Failing", "Reprovadas por"), strings.Join(failures, "; ")),
		fact(l.T("Written to", "Gravado em"), written))...)
	s.out.blank()
	s.out.lines(list.Cautions...)
}
