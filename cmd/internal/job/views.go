package job

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
)

// plotFormats has the slowest first.
var plotFormats = []plots.Format{plots.PNG, plots.PDF, plots.SVG}

func tableFile(name, extension string) string { return "tables/" + name + "." + extension }

func plotFile(name string, format plots.Format) string { return "plots/" + name + "." + string(format) }

func (r *run) writeTables() error {
	if r.Views == nil {
		return nil
	}
	r.Files = append(r.Files, "tables/")
	for i := range r.Views.Tables {
		if err := r.writeTable(&r.Views.Tables[i]); err != nil {
			return err
		}
	}
	return nil
}

// writeTable saves a table as CSV, Markdown and LaTeX.
func (r *run) writeTable(t *results.Table) error {
	csv := func(w io.Writer) error { return t.WriteCSV(w, r.Dialect) }
	return cmp.Or(
		r.folder.Write(tableFile(t.Name, "csv"), csv),
		r.folder.Write(tableFile(t.Name, "md"), outdir.Text(t.Markdown())),
		r.folder.Write(tableFile(t.Name, "tex"), outdir.Text(t.LaTeX())),
	)
}

// writePlots draws in parallel, the slowest format first.
func (r *run) writePlots(ctx context.Context) error {
	if r.Views == nil || r.NoPlots {
		return nil
	}
	figures := plots.All(r.Views, r.Lang.Tag())
	for _, figure := range figures {
		if err := figure.Err(); err != nil {
			return err
		}
	}
	if len(figures) > 0 {
		r.Files = append(r.Files, "plots/")
	}
	r.images = make([]report.Image, len(figures))

	const mostAtOnce = 4 // each holds a whole bitmap
	workers := cmp.Or(r.Workers, runtime.GOMAXPROCS(0))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(mostAtOnce, workers))
	for _, format := range plotFormats {
		for i, figure := range figures {
			group.Go(func() error {
				if err := ctx.Err(); err != nil {
					return err
				}
				return r.writePlot(figure, format, &r.images[i])
			})
		}
	}
	return group.Wait()
}

// writePlot saves one figure. If the format is SVG, it keeps a copy in image, for the report.
func (r *run) writePlot(figure *plots.Figure, format plots.Format, image *report.Image) error {
	return r.folder.Write(plotFile(figure.Name, format), func(w io.Writer) error {
		if format != plots.SVG {
			return figure.Write(w, format)
		}
		var svg bytes.Buffer
		err := figure.Write(io.MultiWriter(w, &svg), format)
		*image = report.Image{Title: figure.Title, SVG: svg.Bytes(), Caption: figure.Caption()}
		return err
	})
}

// openReport creates the report's file, which can be filled only once the beams are sized.
func (r *run) openReport() (err error) {
	if r.Views == nil || r.NoReport {
		return nil
	}
	const name = "report.html"
	r.Files = append(r.Files, name)
	r.reportFile, err = r.folder.Create(name)
	return err
}

func (r *run) writeReport() error {
	if r.reportFile == nil {
		return nil
	}
	rankingImage, err := r.rankingImage()
	if err != nil {
		return err
	}
	s := report.Study{
		Grid:         r.Grid,
		Summary:      r.Summary,
		Views:        r.Views,
		Images:       r.images,
		Ranking:      r.Ranking,
		RankingImage: rankingImage,
		Comparison:   r.Comparison,
		Version:      r.Version,
	}

	var html bytes.Buffer
	if err := s.Write(&html, r.Lang); err != nil {
		return err
	}
	_, err = html.WriteTo(r.reportFile)
	return err
}
