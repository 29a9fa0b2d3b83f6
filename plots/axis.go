//go:build !js

package plots

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/results"
)

// extent is the range of some values.
type extent struct {
	lo, hi     float64
	set        bool // there is a value
	fractional bool // some value is not a whole number
}

func (e *extent) add(v float64) {
	if !e.set {
		*e = extent{lo: v, hi: v, set: true}
	}
	e.lo = min(e.lo, v)
	e.hi = max(e.hi, v)
	if v != math.Trunc(v) {
		e.fractional = true
	}
}

// extents covers every point. A missing one still has its place along x.
func extents(panels ...results.Panel) (x, y extent) {
	for _, p := range panels {
		for _, s := range p.Series {
			for _, point := range slices.Concat(s.Points, s.Printed) {
				x.add(point.X)
				if point.Y.Valid {
					y.add(point.Y.Value)
				}
			}
		}
	}
	return x, y
}

// numberWidth is about that of the longest number along an axis.
func numberWidth(e extent) vg.Length {
	return textStyle(tickSize, ink).Width(strconv.FormatFloat(max(-e.lo, e.hi), 'f', 1, 64))
}

// spacing is how an axis is laid out about its values.
type spacing struct {
	before, after float64 // free room at each end, as a share of the range of the values
	ticks         float64 // about how many
}

// scale sets up an axis of numbers, padded so that no marker sits on its edge.
func (d *drawing) scale(a *plot.Axis, label string, e extent, room spacing) {
	if size := e.hi - e.lo; size != 0 {
		a.Min = e.lo - room.before*size
		a.Max = e.hi + room.after*size
	} else { // a lone value goes in the middle
		reach := cmp.Or(math.Abs(e.hi)/5, 1)
		a.Min = e.lo - reach
		a.Max = e.hi + reach
	}
	a.Padding = 0

	a.Label.Text = label
	a.Label.Padding = textPadding
	a.Label.TextStyle = inkStyle(axisLabelSize, a.Label.TextStyle.XAlign, a.Label.TextStyle.YAlign)

	const tickLength = 3
	a.Tick.Label = inkStyle(tickSize, a.Tick.Label.XAlign, a.Tick.Label.YAlign)
	a.Tick.Length = tickLength
	a.Tick.Marker = ticks{lang: d.lang, about: room.ticks, whole: !e.fractional}
}

// ticks are at round values, with the language's decimal mark.
type ticks struct {
	lang  i18n.Lang
	about float64 // how many
	whole bool    // the values are whole numbers
}

// step is 1, 2 or 5 times a power of ten: the least that gives no more ticks than are wanted.
func (t ticks) step(lo, hi float64) float64 {
	const nearly = 0.999 // so that rounding does not skip a step that is just right
	rough := (hi - lo) / t.about
	exponent := math.Floor(math.Log10(rough))
	step := math.Pow10(int(exponent))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step*factor >= rough*nearly {
			step *= factor
			break
		}
	}
	if t.whole {
		return max(1, step)
	}
	return step
}

// Ticks implements plot.Ticker.
func (t ticks) Ticks(lo, hi float64) (marks []plot.Tick) {
	const (
		slack     = 1e-9 // for rounding
		mostMarks = 50   // ends the loop if the step is too small to move such large values
	)
	step := t.step(lo, hi)
	exponent := math.Floor(math.Log10(step) + slack)
	decimals := max(0, -int(exponent))

	first := math.Ceil(lo/step - slack)
	end := hi + step*slack
	for i := first; i*step <= end && len(marks) < mostMarks; i++ {
		value := i * step
		digits := strconv.FormatFloat(number.Clean(value), 'f', decimals, 64)
		marks = append(marks, plot.Tick{Value: value, Label: t.lang.Decimal(digits)})
	}
	return marks
}

// uprightHeight is the height that the names along x take if they are too long to
// lie side by side, and must stand upright.
func (d *drawing) uprightHeight(names []string) (longest vg.Length, upright bool) {
	const (
		gap        = 4  // between names
		yAxisWidth = 50 // at most
	)
	style := textStyle(tickSize, ink)
	for _, name := range names {
		shown := shorten(name, longestTickName)
		longest = max(longest, style.Width(shown))
	}
	needed := (longest + gap) * vg.Length(len(names))
	return longest, needed > d.panelWidth-yAxisWidth
}

// namesHeight is the height that upright names add to every panel.
func (d *drawing) namesHeight() (height vg.Length) {
	for _, p := range d.Panels {
		if longest, upright := d.uprightHeight(p.Categories); upright {
			height = max(height, longest)
		}
	}
	return height
}

// nameTicks turns an axis into one of names, skipping some if even upright they would not fit.
func (d *drawing) nameTicks(a *plot.Axis, names []string) {
	const (
		uprightWidth = 10 // of one name
		yAxisWidth   = 40 // as a rule
	)
	every := 1 + len(names)*uprightWidth/int(d.panelWidth-yAxisWidth)
	var marks plot.ConstantTicks
	for i := 0; i < len(names); i += every {
		marks = append(marks, plot.Tick{Value: float64(i), Label: shorten(names[i], longestTickName)})
	}
	a.Tick.Marker = marks

	// Each name has a slot one wide, about its index.
	a.Min = -0.5
	a.Max = float64(len(names)) - 0.5

	if _, upright := d.uprightHeight(names); upright {
		a.Tick.Label = aligned(a.Tick.Label, text.XRight, text.YCenter)
		a.Tick.Label.Rotation = math.Pi / 2
	}
}
