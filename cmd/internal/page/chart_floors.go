package page

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The extent of the chart of floors.
const (
	widthStep   = 10 * beam.CM // from this width to its neighbours
	leastFloors = 10           // on the axis
	mostFloors  = 200
	mostPoints  = 12 // about, on each curve
)

// floorsChart draws the height against the floors for this width and its neighbours. It is nil if none passes.
// A load that was given directly is marked at the floors that it amounts to.
func floorsChart(r *study.Result, l i18n.Lang) *chart {
	s := r.Scenario.LeftToDesign()
	floors := math.Round(100*s.ColumnLoad()/s.FloorsLoad(1)) / 100
	last := min(mostFloors, max(leastFloors, int(floors)+2))
	counts := floorsToSize(last, floors)

	curves := widthsToDraw(r)
	var all []results.Point
	for i := range curves {
		curves[i].points = curve(s, curves[i].bw, counts)
		all = append(all, curves[i].points...)
	}
	if !slices.ContainsFunc(all, hasValue) {
		return nil
	}
	marked := r.Status == study.OK && floors > 0 && floors <= float64(last)
	if marked {
		all = append(all, results.Point{X: floors, Y: passingHeight(r)})
	}

	c := &chart{
		Title:  l.T("Depth against floors", "Altura em função do número de pavimentos"),
		XLabel: l.T("Floors", "Pavimentos"),
		YLabel: l.T("Depth (cm)", "Altura (cm)"),
	}
	across, up := extents(all)
	c.frame(across, up, l)
	for _, w := range curves {
		if slices.ContainsFunc(w.points, hasValue) {
			c.addLine(w.class, w.points)
			c.Legend = append(c.Legend, key{Class: w.class, Text: l.T("%v cm wide", "largura de %v cm", w.bw)})
		}
	}
	if marked {
		c.Dots = []dot{{X: c.pixelX(floors), Y: c.pixelY(r.Height), Current: true}}
		c.Legend = append(c.Legend, key{Class: "current", Text: l.T("this beam", "esta viga")})
	}
	return c
}

// widthCurve is one line of the chart of floors.
type widthCurve struct {
	class  string
	bw     float64
	points []results.Point
}

// widthsToDraw leaves out the neighbouring widths where the search is too slow to repeat so often at each key.
func widthsToDraw(r *study.Result) []widthCurve {
	bw := r.Scenario.Bw
	own := widthCurve{class: "own", bw: bw}
	if r.Method().LocalSearch {
		return []widthCurve{own}
	}
	return []widthCurve{{class: "narrower", bw: bw - widthStep}, own, {class: "wider", bw: bw + widthStep}}
}

func hasValue(p results.Point) bool { return p.Y.Valid }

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
