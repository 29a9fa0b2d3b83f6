package job

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/outdir"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/plots"
)

// writeTables saves each table as CSV, Markdown and LaTeX.
func (r *run) writeTables() error {
	if r.Views == nil {
		return nil
	}
	r.Files = append(r.Files, "tables/")
	for i := range r.Views.Tables {
		t := &r.Views.Tables[i]
		stem := "tables/" + t.Name
		csv := func(w io.Writer) error { return t.WriteCSV(w, r.Dialect) }
		err := cmp.Or(
			r.folder.Write(stem+".csv", csv),
			r.folder.Write(stem+".md", outdir.Text(t.Markdown())),
			r.folder.Write(stem+".tex", outdir.Text(t.LaTeX())),
		)
		if err != nil {
			return err
		}
	}
	return nil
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

	const mostAtOnce = 4 // each holds a whole bitmap
	workers := cmp.Or(r.Workers, runtime.GOMAXPROCS(0))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(mostAtOnce, workers))
	for _, format := range []plots.Format{plots.PNG, plots.PDF, plots.SVG} {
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
	name := "plots/" + figure.Name + "." + string(format)
	return r.folder.Write(name, func(w io.Writer) error {
		if format != plots.SVG {
			return figure.Write(w, format)
		}
		var svg bytes.Buffer
		err := figure.Write(io.MultiWriter(w, &svg), format)
		*image = report.Image{Title: figure.Title, SVG: svg.Bytes()}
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
	s := report.Study{Grid: r.Grid, Summary: r.Summary, Views: r.Views, Images: r.images, Version: r.Version}
	if r.Comparison != nil {
		s.Title = r.Lang.T("The published tables, reproduced", "As tabelas publicadas, reproduzidas")
		s.Lead = explain.Score(r.Comparison, r.Lang)
	}

	var html bytes.Buffer
	if err := s.Write(&html, r.Lang); err != nil {
		return err
	}
	_, err := html.WriteTo(r.reportFile)
	return err
}
