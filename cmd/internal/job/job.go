// Package job runs a study into an output folder.
package job

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Job is a validated study and what to make of it.
type Job struct {
	Grid       *scenarios.Grid
	Views      *results.Views      // nil for a shard
	Comparison *results.Comparison // set to reproduce the published study
	Source     string              // the study file, if any
	Changed    bool                // flags changed what the study file says

	study.Options
	Dir               string
	Formats           []string // csv, xlsx, parquet
	Dialect           results.Dialect
	NoPlots, NoReport bool
	Lang              i18n.Lang
	Version           string

	Progress func(beams int)
	Timed    func(phase i18n.Message, took time.Duration)
}

// Outcome is what a job found and wrote.
type Outcome struct {
	Summary *results.Summary
	Files   []string // in the folder; a name that ends in / is a subfolder
}

// run is a job under way.
type run struct {
	*Job
	Outcome
	folder *outdir.Folder
	images []report.Image
}

// Check refuses a study that the formats cannot hold.
func (j *Job) Check() error {
	o := results.Output{Options: j.Options}
	if slices.Contains(j.Formats, "xlsx") {
		o.XLSX = io.Discard
	}
	return o.Check(j.Grid)
}

// Run writes every file or, after an error, none. Whatever could be refused is
// created before the long part, which is sizing the beams.
func (j *Job) Run(ctx context.Context) (*Outcome, error) {
	folder, err := outdir.Open(j.Dir, j.Shards > 0, j.Source, j.Grid.Settings().Beams)
	if err != nil {
		return nil, err
	}
	defer folder.Abort()
	r := &run{Job: j, folder: folder}
	output, err := r.openResults()
	if err == nil {
		err = r.keepStudy()
	}
	var page io.Writer
	if err == nil && j.Views != nil && !j.NoReport {
		page, err = folder.Create("report.html")
		r.Files = append(r.Files, "report.html")
	}
	for _, phase := range []struct {
		name i18n.Message
		do   func() error
	}{
		{i18n.New("tables", "tabelas"), r.writeTables},
		{i18n.New("charts", "gráficos"), func() error { return r.writePlots(ctx) }},
		{i18n.New("sizing and results", "dimensionamento e resultados"), func() (err error) {
			r.Summary, err = results.Write(ctx, j.Grid, output)
			return err
		}},
		{i18n.New("report", "relatório"), func() error { return r.writeReport(page) }},
		{i18n.New("moving files into place", "gravação final"), folder.Commit},
	} {
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		start := time.Now()
		if err = phase.do(); j.Timed != nil {
			j.Timed(phase.name, time.Since(start))
		}
	}
	return &r.Outcome, err
}

func (r *run) openResults() (results.Output, error) {
	o := results.Output{Options: r.Options, Dialect: r.Dialect, Progress: r.Progress}
	if r.Views != nil {
		o.Tables = r.Views.Tables
	}
	for _, format := range r.Formats {
		name := "results." + format
		if r.Shards > 0 {
			name = fmt.Sprintf(shardName, r.Shard, r.Shards) + format
			r.folder.Adopt(name)
		}
		file, err := r.folder.Create(name)
		if err != nil {
			return o, err
		}
		switch r.Files = append(r.Files, name); format {
		case "csv":
			o.CSV = file
		case "xlsx":
			o.XLSX = file
		default:
			o.Parquet = file
		}
	}
	if r.Comparison == nil {
		return o, nil
	}
	r.Files = append(r.Files, "comparison.csv")
	return o, r.folder.Write("comparison.csv", func(w io.Writer) error { return r.Comparison.WriteCSV(w, r.Dialect) })
}

func (r *run) writeTables() (err error) {
	if r.Views == nil {
		return nil
	}
	r.Files = append(r.Files, "tables/")
	for i := 0; i < len(r.Views.Tables) && err == nil; i++ {
		t := &r.Views.Tables[i]
		err = cmp.Or(
			r.folder.Write("tables/"+t.Name+".csv", func(w io.Writer) error { return t.WriteCSV(w, r.Dialect) }),
			r.folder.Write("tables/"+t.Name+".md", outdir.Text(t.Markdown())),
			r.folder.Write("tables/"+t.Name+".tex", outdir.Text(t.LaTeX())),
		)
	}
	return err
}

// writePlots draws in parallel, the slowest format first.
func (r *run) writePlots(ctx context.Context) error {
	if r.Views == nil || r.NoPlots {
		return nil
	}
	figures := plots.All(r.Views, r.Lang.Tag())
	if len(figures) > 0 {
		r.Files = append(r.Files, "plots/")
	}
	r.images = make([]report.Image, len(figures))
	group, ctx := errgroup.WithContext(ctx)
	const mostAtOnce = 4 // each holds a whole bitmap
	group.SetLimit(min(mostAtOnce, cmp.Or(r.Workers, runtime.GOMAXPROCS(0))))
	for _, format := range []plots.Format{plots.PNG, plots.PDF, plots.SVG} {
		for i, figure := range figures {
			group.Go(func() error {
				if err := ctx.Err(); err != nil {
					return err
				}
				return r.folder.Write("plots/"+figure.Name+"."+string(format), func(w io.Writer) error {
					if format != plots.SVG {
						return figure.Write(w, format)
					}
					var svg bytes.Buffer
					err := figure.Write(io.MultiWriter(w, &svg), format)
					r.images[i] = report.Image{Title: figure.Title, SVG: svg.Bytes()}
					return err
				})
			})
		}
	}
	return group.Wait()
}

func (r *run) writeReport(page io.Writer) error {
	if page == nil {
		return nil
	}
	s := report.Study{Grid: r.Grid, Summary: r.Summary, Views: r.Views, Images: r.images, Version: r.Version}
	if r.Comparison != nil {
		s.Title, s.Lead = r.Lang.T("The published tables, reproduced", "As tabelas publicadas, reproduzidas"), explain.Score(r.Comparison, r.Lang)
	}
	var html bytes.Buffer
	if err := s.Write(&html, r.Lang); err != nil {
		return err
	}
	_, err := html.WriteTo(page)
	return err
}
