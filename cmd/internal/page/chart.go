package page

import (
	"fmt"
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// chart is a small line chart in the pixels of its SVG, for the template to draw. The page does not use package plots
// for it, since its points are links and it must be quick as WebAssembly.
type chart struct {
	Title, XLabel, YLabel string
	XTicks, YTicks        []tick
	Lines                 []line
	Dots                  []dot
	Limit                 *limit // nil if there is none to show
	Legend                []key
	Note                  string

	x, y axis
}

// The plotting area, within the viewBox of the template.
const (
	chartLeft   = 44
	chartRight  = 388
	chartTop    = 28
	chartBottom = 196
)

type tick struct {
	At   float64
	Text string
}

// A Class below is one of the style sheet, and ties a mark to its key.
type (
	line struct{ Class, Path string }
	key  struct{ Class, Text string }

	// limit shades the side of an upright line that is out of bounds.
	limit struct{ X, Width float64 }

	// dot is a beam. If it has an Address, a strip of the chart's whole height leads there.
	dot struct {
		X, Y                 float64
		Class, Text, Address string
		Current              bool // it is the beam of the answer
		StripX, StripWidth   float64
	}
)

// axis maps values to pixels.
type axis struct {
	low, high float64
	from, to  float64 // the pixels of those
}

func (a axis) pixel(value float64) float64 {
	at := a.from + (value-a.low)/(a.high-a.low)*(a.to-a.from)
	return math.Round(10*at) / 10
}

// ticks are at round values, no closer than some step.
func (a axis) ticks(leastStep float64, l i18n.Lang) []tick {
	const mostTicks = 6
	rough := max(leastStep, (a.high-a.low)/mostTicks)
	decade := math.Pow(10, math.Floor(math.Log10(rough)))
	step := 10 * decade
	for _, multiple := range []float64{5, 2, 1} {
		if multiple*decade >= rough {
			step = multiple * decade
		}
	}

	var all []tick
	for n := math.Floor(a.low/step) + 1; n*step <= a.high; n++ {
		all = append(all, tick{At: a.pixel(n * step), Text: l.F("%.6g", n*step)})
	}
	return all
}

// extent is the least and the greatest of some values.
type extent struct{ low, high float64 }

func emptyExtent() extent { return extent{low: math.Inf(1), high: math.Inf(-1)} }

func (e *extent) add(value float64) {
	e.low = min(e.low, value)
	e.high = max(e.high, value)
}

// axis leaves a margin at each end, even round a single value.
func (e extent) axis(from, to float64) axis {
	margin := max(0.06*(e.high-e.low), 0.02*e.high, 0.01)
	return axis{low: e.low - margin, high: e.high + margin, from: from, to: to}
}

// frame sets the axes. Those across count floors or centimetres, so their ticks are whole.
func (c *chart) frame(across, up extent, l i18n.Lang) {
	c.x = across.axis(chartLeft, chartRight)
	c.y = up.axis(chartBottom, chartTop)
	c.XTicks = c.x.ticks(1, l)
	c.YTicks = c.y.ticks(0, l)
}

// addLine joins points, and breaks at one that has no value.
func (c *chart) addLine(class string, points []results.Point) {
	var path strings.Builder
	pen := "M"
	for _, p := range points {
		if !p.Y.Valid {
			pen = "M"
			continue
		}
		fmt.Fprintf(&path, "%s%v %vh0", pen, c.x.pixel(p.X), c.y.pixel(p.Y.Value)) // h0 shows a lone point
		pen = "L"
	}
	c.Lines = append(c.Lines, line{Class: class, Path: path.String()})
}

// extents are those of the points that have a value.
func extents(points []results.Point) (across, up extent) {
	across = emptyExtent()
	up = emptyExtent()
	for _, p := range points {
		if p.Y.Valid {
			across.add(p.X)
			up.add(p.Y.Value)
		}
	}
	return across, up
}
