package page

import (
	"bytes"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The extent of the chart.
const (
	widthStep   = 10 * beam.CM // from this width to its neighbours
	leastFloors = 10           // on the axis
	mostFloors  = 200
	mostPoints  = 16 // about, on each curve
)

// chart draws the height against the floors for this width and its neighbours.
// A load that was given directly is marked at the floors that it amounts to.
func chart(r *study.Result, l i18n.Lang) (*report.Image, error) {
	s := &r.Scenario
	loadOfAFloor := s.Area() * s.FloorLoad
	floors := math.Round(100*s.ColumnLoad()/loadOfAFloor) / 100
	last := min(mostFloors, max(leastFloors, int(floors)+2))

	panel := results.Panel{XLabel: l.T("Floors", "Pavimentos")}
	if r.Status == study.OK && floors > 0 && floors <= float64(last) {
		panel.Marked = &results.Point{X: floors, Y: passingHeight(r), Label: l.T("this beam", "esta viga")}
	}
	anyPasses := false
	for _, bw := range []float64{s.Bw - widthStep, s.Bw, s.Bw + widthStep} {
		points := curve(*s, bw, floorsToSize(last, floors))
		if points == nil {
			continue
		}
		panel.Series = append(panel.Series, results.Series{Label: l.F("bw %v cm", bw), Points: points})
		anyPasses = anyPasses || slices.ContainsFunc(points, func(p results.Point) bool { return p.Y.Valid })
	}
	if !anyPasses {
		return nil, nil //nolint:nilnil // no chart is no error
	}

	heights := results.Chart{YLabel: l.T("Depth (cm)", "Altura (cm)"), Panels: []results.Panel{panel}, Compact: true}
	figure := plots.Chart(&heights, l.Tag())
	var svg bytes.Buffer
	err := figure.Write(&svg, plots.SVG)
	return &report.Image{Title: figure.Title, SVG: svg.Bytes()}, err
}

// floorsToSize thins a long axis out, but keeps its ends and the beam's own floors.
func floorsToSize(last int, own float64) []int {
	stride := 1
	if last > mostPoints {
		stride += last / mostPoints
	}
	var counts []int
	for n := 1; n <= last; n++ {
		if (n-1)%stride == 0 || n == last || float64(n) == own {
			counts = append(counts, n)
		}
	}
	return counts
}

// curve sizes a width under each number of floors. It is nil for a width that is out of range.
func curve(s scenarios.Scenario, bw float64, floors []int) []results.Point {
	s.Bw = bw
	s.Load = 0
	var points []results.Point
	for _, n := range floors {
		s.Floors = n
		if sized, err := study.Size(&s); err == nil {
			points = append(points, results.Point{X: float64(n), Y: passingHeight(&sized)})
		}
	}
	return points
}

func passingHeight(r *study.Result) results.Number {
	return results.Number{Value: r.Height, Valid: r.Status == study.OK}
}
