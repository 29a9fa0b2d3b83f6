package charts

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/transferbeam/transferbeam/internal/axis"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
)

// extents covers every point. A missing one still has its place along x.
func extents(panels ...results.Panel) (x, y axis.Range) {
	for _, p := range panels {
		for _, s := range p.Series {
			for _, point := range slices.Concat(s.Points, s.Printed) {
				x.Add(point.X)
				if point.Y.Valid {
					y.Add(point.Y.Value)
				}
			}
		}
	}
	return x, y
}

// ruler is an axis with its ticks, and the style of their labels.
type ruler struct {
	axis.Range
	marks []axis.Tick // nil if no labels fit
	style text.Style
	depth vg.Length // that the labels of x take below it
}

func acrossStyle() text.Style { return inkStyle(tickSize, text.XCenter, text.YTop) }
func upStyle() text.Style     { return inkStyle(tickSize, text.XRight, text.YCenter) }

// newRuler divides a padded range into no more than so many steps.
func newRuler(padded axis.Range, steps float64, style text.Style, l i18n.Lang) ruler {
	return ruler{Range: padded, marks: padded.Ticks(steps, l), style: style, depth: labelLine + 1}
}

// applyTo has gonum draw the ruler as one of its axes.
func (r ruler) applyTo(a *plot.Axis, label string) {
	a.Min, a.Max = r.Low, r.High
	a.Padding = 0

	a.Label.Text = label
	a.Label.Padding = textPadding
	a.Label.TextStyle = inkStyle(axisLabelSize, a.Label.TextStyle.XAlign, a.Label.TextStyle.YAlign)

	var marks plot.ConstantTicks
	for _, mark := range r.marks {
		marks = append(marks, plot.Tick(mark))
	}
	a.Tick.Marker = marks
	a.Tick.Label = r.style
	a.Tick.Length = tickLength
}

// The rulers of a figure for print have their labels measured, so that none touches another.
const (
	markerRoom vg.Length = 6 // between the last value and the end of its axis
	labelGap   vg.Length = 6 // between labels along x, at least
	mostTicks            = 10
)

// withRoom pads some values so as to leave a length free at each end of an axis.
func withRoom(values axis.Range, room, length vg.Length) axis.Range {
	share := float64(room / (length - 2*room))
	return values.Padded(share, share)
}

func (r ruler) widest() (width vg.Length) {
	for _, mark := range r.marks {
		width = max(width, acrossStyle().Width(mark.Label))
	}
	return width
}

// pitch is the distance between ticks.
func (r ruler) pitch(length vg.Length) vg.Length {
	if len(r.marks) < 2 {
		return length
	}
	return length * vg.Length((r.marks[1].Value-r.marks[0].Value)/(r.High-r.Low))
}

// widestNumber is the most that the numbers of y take, at any height.
func widestNumber(values axis.Range, l i18n.Lang) vg.Length {
	r := newRuler(withRoom(values, markerRoom, leastPanelHeight), mostTicks, upStyle(), l)
	return r.widest()
}

// upRuler is that of y.
func upRuler(values axis.Range, length vg.Length, l i18n.Lang) (r ruler) {
	const (
		perTick = 16
		fewest  = 3 // unless they would touch
	)
	for about := min(int(length/perTick), mostTicks); about <= mostTicks; about++ {
		finer := newRuler(withRoom(values, markerRoom, length), float64(about), upStyle(), l)
		if len(r.marks) >= fewest || r.marks != nil && finer.pitch(length) < labelLine {
			break
		}
		r = finer
	}
	return r
}

// acrossRuler has as many numbers along x as fit. One at an end may reach into the gap between panels.
func acrossRuler(values axis.Range, length vg.Length, l i18n.Lang) ruler {
	const (
		leastPitch = 16
		reach      = (panelGap - labelGap) / 2
	)
	for about := mostTicks; about > 1; about-- {
		r := newRuler(withRoom(values, markerRoom, length), float64(about), acrossStyle(), l)
		room := max(markerRoom, r.widest()/2-reach)
		r = newRuler(withRoom(values, min(room, length/4), length), float64(about), acrossStyle(), l)

		half := r.widest() / 2
		r.marks = slices.DeleteFunc(r.marks, func(mark axis.Tick) bool {
			fromEnd := min(r.Share(mark.Value), 1-r.Share(mark.Value))
			return vg.Length(fromEnd)*length+reach+1 < half
		})
		enough := len(r.marks) > 1 || len(r.marks) == 1 && values.Low == values.High
		if enough && r.pitch(length) >= max(leastPitch, 2*half+labelGap) {
			return r
		}
	}
	return ruler{}
}

// namesRuler gives each name a slot about its index, and stands the names upright if they do not fit side by side.
func namesRuler(names []string, length vg.Length) ruler {
	r := ruler{
		Range: axis.Range{Low: -0.5, High: float64(len(names)) - 0.5},
		style: acrossStyle(),
		depth: labelLine + 1,
	}
	slot := length / vg.Length(len(names))
	every := int(math.Ceil(float64(labelLine / slot)))
	for i := 0; i < len(names); i += every {
		r.marks = append(r.marks, axis.Tick{Value: float64(i), Label: shorten(names[i], longestTickName)})
	}
	if r.widest()+labelGap/2 > slot {
		r.style = upStyle()
		r.style.Rotation = math.Pi / 2
		r.depth = r.widest() + textPadding
	}
	return r
}
