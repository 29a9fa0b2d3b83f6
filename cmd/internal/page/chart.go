package page

import (
	"bytes"
	"math"

	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

func passing(r *study.Result) results.Number {
	return results.Number{Value: r.Height, Valid: r.Status == study.OK}
}

// chart draws the height against the floors for this width and its neighbours.
// A load that was given directly is marked at the floors that it amounts to.
func chart(r *study.Result, l i18n.Lang) (*report.Image, error) {
	const mostPoints = 16
	s := r.Scenario
	floors := math.Round(100*s.ColumnLoad()/(s.Area()*s.FloorLoad)) / 100
	last := min(200, max(10, int(floors)+2))
	panel := results.Panel{XLabel: l.T("Floors", "Pavimentos")}
	if r.Status == study.OK && floors > 0 && floors <= float64(last) {
		panel.Marked = &results.Point{X: floors, Y: passing(r), Label: l.T("this beam", "esta viga")}
	}
	drawn := false
	for _, bw := range []float64{s.Bw - 10, s.Bw, s.Bw + 10} {
		series := results.Series{Label: l.F("bw %v cm", bw)}
		s.Bw, s.Load = bw, 0
		for s.Floors = 1; s.Floors <= last; s.Floors++ {
			if last > mostPoints && s.Floors%(1+last/mostPoints) != 1 && float64(s.Floors) != floors && s.Floors != last {
				continue
			}
			if sized, err := study.Size(&s); err == nil { // a neighbouring width may be out of range
				series.Points = append(series.Points, results.Point{X: float64(s.Floors), Y: passing(&sized)})
				drawn = drawn || sized.Status == study.OK
			}
		}
		if series.Points != nil {
			panel.Series = append(panel.Series, series)
		}
	}
	if !drawn {
		return nil, nil //nolint:nilnil // no chart is no error
	}
	figure := plots.Chart(&results.Chart{YLabel: l.T("Depth (cm)", "Altura (cm)"), Panels: []results.Panel{panel}, Compact: true}, l.Tag())
	var svg bytes.Buffer
	err := figure.Write(&svg, plots.SVG)
	return &report.Image{Title: figure.Title, SVG: svg.Bytes()}, err
}
