package thumb

import (
	"context"
	"encoding/csv"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
)

// Folder is where Save writes, inside an output folder: a place of its own, so that
// a run and a fit can share that folder and neither removes the other's files.
func Folder(out string) string { return filepath.Join(out, "fit") }

// file is one that Save writes.
type file struct {
	name  string
	write func(io.Writer) error
}

func (s *Study) files() ([]file, error) {
	data, err := s.JSON()
	files := []file{
		{name: "rule.json", write: outdir.Text(string(data))},
		{name: "rule.tex", write: outdir.Text(s.LaTeX())},
		{name: "beams.csv", write: s.writeBeams},
	}
	figure := s.Figure()
	for _, format := range []plots.Format{plots.PNG, plots.SVG, plots.PDF} {
		write := func(w io.Writer) error { return figure.Write(w, format) }
		files = append(files, file{name: figure.Name + "." + string(format), write: write})
	}
	return files, err
}

// Save writes every file into Folder(out) or, after an error, none. It returns their names.
func (s *Study) Save(ctx context.Context, out string) (names []string, err error) {
	files, err := s.files()
	if err != nil {
		return nil, err
	}
	folder, err := outdir.Open(ctx, Folder(out), outdir.Run{Study: "fit"})
	if err != nil {
		return nil, err
	}
	defer folder.Abort()
	if slices.ContainsFunc([]string{"results.csv", "results.xlsx", "results.parquet"}, folder.Owns) {
		return nil, outdir.Refusal{Message: i18n.New(
			"%s holds the results of a run, which would be removed; choose another --out",
			"%s tem os resultados de um estudo, que seriam removidos; escolha outro --out",
			Folder(out))}
	}

	for _, f := range files {
		if err := folder.Write(f.name, f.write); err != nil {
			return nil, err
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		names = append(names, f.name)
	}
	return names, folder.Commit()
}

// writeBeams lists the beams that were fitted and tested, so that the figures can be worked out again.
func (s *Study) writeBeams(w io.Writer) error {
	var columns []string // a part with no column load has one variable fewer
	for _, part := range s.Parts {
		for _, v := range part.Variables {
			if !slices.Contains(columns, v.Param.Column()) {
				columns = append(columns, v.Param.Column())
			}
		}
	}

	rows := [][]string{slices.Concat([]string{"part", "set"}, columns, []string{"h_cm", "governs", "h_rule_cm"})}
	for i, part := range s.Parts {
		add := func(set string, estimates []fit.Estimate) {
			for _, e := range estimates {
				values := make([]string, len(columns))
				for k, v := range part.Variables {
					values[slices.Index(columns, v.Param.Column())] = digits(e.Values[k])
				}
				heights := []string{digits(e.Height), string(e.Governs), digits(math.Round(1000*e.Fitted) / 1000)}
				rows = append(rows, slices.Concat([]string{strconv.Itoa(i + 1), set}, values, heights))
			}
		}
		if part.Rule != nil {
			add("fitted", part.Rule.Estimate(part.Beams()))
			add("tested", part.Tested)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
