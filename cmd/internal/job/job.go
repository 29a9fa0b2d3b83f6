// Package job runs a study into an output folder.
package job

import (
	"context"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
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

	Progress func(beams int)                              // may be nil; called after each batch
	Timed    func(phase i18n.Message, took time.Duration) // may be nil; called after each phase
}

// Outcome is what a job found and wrote.
type Outcome struct {
	Summary *results.Summary
	Ranking *results.Ranking // nil for a list, a shard or a study with no axis
	Files   []string         // in the folder; a name that ends in / is a subfolder
	Notes   []string         // about files of earlier runs
}

// run is a job under way.
type run struct {
	*Job
	Outcome
	folder *outdir.Folder

	output     results.Output
	ranker     *results.Ranker // nil if there is nothing to rank
	reportFile io.Writer       // nil if no report is wanted
	images     []report.Image  // the charts, for the report
}

// phase is a step of a run that is timed on its own.
type phase struct {
	name i18n.Message
	do   func() error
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
	identity, err := j.identity()
	if err != nil {
		return nil, err
	}
	list := j.Grid.Settings().Beams
	who := outdir.Run{Study: identity, Shard: j.Shard, Shards: j.Shards}
	folder, err := outdir.Open(ctx, j.Dir, who, j.Source, list)
	if err != nil {
		return nil, err
	}
	defer folder.Abort()

	r := &run{Job: j, folder: folder}
	preparations := []func() error{r.openResults, r.openRanking, r.writeComparison, r.keepStudy, r.openReport}
	for _, prepare := range preparations {
		if err := prepare(); err != nil {
			return nil, err
		}
	}

	for _, p := range r.phases(ctx) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		start := time.Now()
		err := p.do()
		if j.Timed != nil {
			j.Timed(p.name, time.Since(start))
		}
		if err != nil {
			return nil, err
		}
	}
	r.Notes = folder.Notes(j.Lang)
	return &r.Outcome, nil
}

func (r *run) phases(ctx context.Context) []phase {
	writePlots := func() error { return r.writePlots(ctx) }
	writeResults := func() (err error) {
		r.Summary, err = results.Write(ctx, r.Grid, r.output)
		return err
	}
	return []phase{
		{name: i18n.New("tables", "tabelas"), do: r.writeTables},
		{name: i18n.New("charts", "gráficos"), do: writePlots},
		{name: i18n.New("sizing and results", "dimensionamento e resultados"), do: writeResults},
		{name: i18n.New("ranking", "influência dos parâmetros"), do: r.writeRanking},
		{name: i18n.New("report", "relatório"), do: r.writeReport},
		{name: i18n.New("moving files into place", "gravação final"), do: r.folder.Commit},
	}
}

// openResults creates a file for each format, and points the output at them.
func (r *run) openResults() error {
	r.output = results.Output{Options: r.Options, Dialect: r.Dialect, Progress: r.Progress, TempDir: r.folder.TempDir()}
	if r.Views != nil {
		r.output.Tables = r.Views.Tables
	}

	for _, format := range r.Formats {
		name := "results." + format
		if r.Shards > 0 {
			name = fmt.Sprintf(outdir.ShardName, r.Shard, r.Shards) + format
			r.folder.Adopt(name) // up to release 1.1.0, a shard kept no manifest
		}
		file, err := r.folder.Create(name)
		if err != nil {
			return err
		}
		r.Files = append(r.Files, name)
		Direct(&r.output, format, file)
	}
	return nil
}

// Direct points one of the Formats of an output at a file.
func Direct(output *results.Output, format string, file io.Writer) {
	switch format {
	case "csv":
		output.CSV = file
	case "xlsx":
		output.XLSX = file
	default:
		output.Parquet = file
	}
}

func (r *run) writeComparison() error {
	if r.Comparison == nil {
		return nil
	}
	const name = "comparison.csv"
	r.Files = append(r.Files, name)
	return r.folder.Write(name, func(w io.Writer) error { return r.Comparison.WriteCSV(w, r.Dialect) })
}
