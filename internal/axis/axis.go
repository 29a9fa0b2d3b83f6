// Package axis chooses the range and the ticks of an axis, for every chart of the project.
//
// A Range first grows to hold the values that are plotted. Padded then gives it free room at each end, so that no
// marker sits on an edge. Its Ticks are the round values within it, each with its label. They lie a step apart,
// which is 1, 2 or 5 times a power of ten. How much room and how many ticks is for the chart to say, which knows
// its size and its fonts.
package axis

import (
	"cmp"
	"math"
	"strconv"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// Range is a stretch of values. Its zero value holds none.
type Range struct {
	Low, High  float64
	Fractional bool // some value is not a whole number, so a tick need not be one

	started bool
}

// Add widens the range to hold a value.
func (r *Range) Add(value float64) {
	if !r.started {
		*r = Range{Low: value, High: value, started: true}
	}
	r.Low = min(r.Low, value)
	r.High = max(r.High, value)
	if value != math.Trunc(value) {
		r.Fractional = true
	}
}

// Padded has free room before and after, as shares of the range. A lone value goes in the middle.
func (r Range) Padded(before, after float64) Range {
	size := r.High - r.Low
	below, above := before*size, after*size
	if size == 0 {
		below = cmp.Or(math.Abs(r.High)/5, 1)
		above = below
	}
	r.Low -= below
	r.High += above
	return r
}

// Share is how far along a padded range a value lies, from 0 at Low to 1 at High.
func (r Range) Share(value float64) float64 { return (value - r.Low) / (r.High - r.Low) }

// Tick is a round value, written with the decimals of its step and the language's decimal mark.
type Tick struct {
	Value float64
	Label string
}

// Ticks divide a padded range into no more than so many steps.
func (r Range) Ticks(steps float64, l i18n.Lang) (ticks []Tick) {
	const (
		slack     = 1e-9 // for rounding
		mostTicks = 50   // ends the loop if the step is too small to move such large values
	)
	step := r.step(steps)
	exponent := math.Floor(math.Log10(step) + slack)
	decimals := max(0, -int(exponent))

	first := math.Ceil(r.Low/step - slack)
	end := r.High + step*slack
	for i := first; i*step <= end && len(ticks) < mostTicks; i++ {
		value := i * step
		digits := strconv.FormatFloat(number.Clean(value), 'f', decimals, 64)
		ticks = append(ticks, Tick{Value: value, Label: l.Decimal(digits)})
	}
	return ticks
}

// step is the least round one that gives no more steps than are wanted.
func (r Range) step(steps float64) float64 {
	const nearly = 0.999 // so that rounding does not skip a step that is just right
	rough := (r.High - r.Low) / steps
	step := math.Pow10(int(math.Floor(math.Log10(rough))))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step*factor >= rough*nearly {
			step *= factor
			break
		}
	}
	if r.Fractional {
		return step
	}
	return max(1, step)
}
