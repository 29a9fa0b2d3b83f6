package page

import (
	"fmt"
	"strings"

	"github.com/transferbeam/transferbeam/internal/axis"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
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

	x, y axis.Range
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
		Label                string // its place across, on a button for a finger
		Current              bool   // it is the beam of the answer
		StripX, StripWidth   float64
	}
)

// pixelX is where a value falls across the chart, and pixelY where one falls up it.
func (c *chart) pixelX(value float64) float64 {
	return number.Round(chartLeft+c.x.Share(value)*(chartRight-chartLeft), 1)
}

func (c *chart) pixelY(value float64) float64 {
	return number.Round(chartBottom-c.y.Share(value)*(chartBottom-chartTop), 1)
}

// frame sets the axes. Those across count floors or centimetres, so their ticks are whole.
func (c *chart) frame(across, up axis.Range, l i18n.Lang) {
	const (
		margin = 0.06
		steps  = 6
	)
	across.Fractional = false
	c.x = across.Padded(margin, margin)
	c.y = up.Padded(margin, margin)
	for _, t := range c.x.Ticks(steps, l) {
		c.XTicks = append(c.XTicks, tick{At: c.pixelX(t.Value), Text: t.Label})
	}
	for _, t := range c.y.Ticks(steps, l) {
		c.YTicks = append(c.YTicks, tick{At: c.pixelY(t.Value), Text: t.Label})
	}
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
		fmt.Fprintf(&path, "%s%v %vh0", pen, c.pixelX(p.X), c.pixelY(p.Y.Value)) // h0 shows a lone point
		pen = "L"
	}
	c.Lines = append(c.Lines, line{Class: class, Path: path.String()})
}

// extents are those of the points that have a value.
func extents(points []results.Point) (across, up axis.Range) {
	for _, p := range points {
		if p.Y.Valid {
			across.Add(p.X)
			up.Add(p.Y.Value)
		}
	}
	return across, up
}
