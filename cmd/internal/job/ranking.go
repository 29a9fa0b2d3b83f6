package job

import (
	"bytes"
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
)

// openRanking has the rows ranked as they are written. Its files can be made only
// afterwards, so it checks now that their names are free.
func (r *run) openRanking() error {
	if r.Views == nil {
		return nil
	}
	r.ranker = results.NewRanker(r.Grid, r.Lang.Tag())
	if r.ranker == nil {
		return nil
	}
	r.output.Observer = r.ranker
	if len(r.Grid.RowAxes()) == 1 { // it has no files
		return nil
	}

	names := []string{
		tableFile(results.RankingName, "csv"),
		tableFile(results.RankingName, "md"),
		tableFile(results.RankingName, "tex"),
	}
	if !r.NoPlots {
		for _, format := range plotFormats {
			names = append(names, plotFile(results.RankingName, format))
		}
	}
	for _, name := range names {
		if err := r.folder.Check(name); err != nil {
			return err
		}
	}
	return nil
}

// writeRanking saves the table and the picture, if the study has them.
func (r *run) writeRanking() error {
	r.Ranking = r.ranker.Ranking()
	if r.Ranking == nil || r.Ranking.Table == nil {
		return nil
	}
	if err := r.writeTable(r.Ranking.Table); err != nil || r.NoPlots {
		return err
	}

	if !slices.Contains(r.Files, "plots/") {
		r.Files = append(r.Files, "plots/")
	}
	figure := plots.Bars(r.Ranking.Bars)
	for _, format := range plotFormats {
		if err := r.writePlot(figure, format, new(report.Image)); err != nil {
			return err
		}
	}
	return nil
}

// rankingImage is the picture for the report. It has no notes, since the table beside it has them all.
func (r *run) rankingImage() ([]report.Image, error) {
	if r.Ranking == nil || r.Ranking.Bars == nil || r.NoPlots {
		return nil, nil
	}
	bare := *r.Ranking.Bars
	bare.Notes = nil
	var svg bytes.Buffer
	err := plots.Bars(&bare).Write(&svg, plots.SVG)
	return []report.Image{{Title: bare.Title, SVG: svg.Bytes()}}, err
}
