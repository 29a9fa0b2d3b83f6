//go:build !js

package plots

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// ruler is a scale of a figure for print, whose labels are measured so that none touches another.
type ruler struct {
	lo, hi float64
	marks  []plot.Tick // nil if no labels fit
	style  text.Style
	depth  vg.Length // that the labels of x take below it
}

const (
	markerRoom vg.Length = 6 // between the last value and the end of its axis
	labelGap   vg.Length = 6 // between labels along x, at least
	mostTicks            = 10
)

// newRuler has about so many ticks, and leaves some room at each end of its length.
func newRuler(e extent, length, room vg.Length, about int, l i18n.Lang) ruler {
	beyond := (e.hi - e.lo) * float64(room/(length-2*room))
	if beyond == 0 { // a lone value goes in the middle
		beyond = cmp.Or(math.Abs(e.hi)/5, 1)
	}
	r := ruler{lo: e.lo - beyond, hi: e.hi + beyond}
	r.marks = ticks{lang: l, about: float64(about), whole: !e.fractional}.Ticks(r.lo, r.hi)
	return r
}

func (r *ruler) widest() (width vg.Length) {
	for _, mark := range r.marks {
		width = max(width, textStyle(tickSize, ink).Width(mark.Label))
	}
	return width
}

// pitch is the distance between ticks.
func (r *ruler) pitch(length vg.Length) vg.Length {
	if len(r.marks) < 2 {
		return length
	}
	return length * vg.Length((r.marks[1].Value-r.marks[0].Value)/(r.hi-r.lo))
}

// widestNumber is the most that the numbers of y take, at any height.
func widestNumber(e extent, l i18n.Lang) vg.Length {
	r := newRuler(e, leastPanelHeight, markerRoom, mostTicks, l)
	return r.widest()
}

// upRuler is that of y.
func upRuler(e extent, length vg.Length, l i18n.Lang) (r ruler) {
	const (
		perTick = 16
		fewest  = 3 // unless they would touch
	)
	for about := min(int(length/perTick), mostTicks); about <= mostTicks; about++ {
		finer := newRuler(e, length, markerRoom, about, l)
		if len(r.marks) >= fewest || r.marks != nil && finer.pitch(length) < labelLine {
			break
		}
		r = finer
	}
	r.style = inkStyle(tickSize, text.XRight, text.YCenter)
	return r
}

// acrossRuler has as many numbers along x as fit. One at an end may reach into the gap between panels.
func acrossRuler(e extent, length vg.Length, l i18n.Lang) ruler {
	const (
		leastPitch = 16
		reach      = (panelGap - labelGap) / 2
	)
	for about := mostTicks; about > 1; about-- {
		r := newRuler(e, length, markerRoom, about, l)
		room := max(markerRoom, r.widest()/2-reach)
		r = newRuler(e, length, min(room, length/4), about, l)
		r.style = inkStyle(tickSize, text.XCenter, text.YTop)
		r.depth = labelLine + 1

		half := r.widest() / 2
		r.marks = slices.DeleteFunc(r.marks, func(mark plot.Tick) bool {
			fromEnd := min(mark.Value-r.lo, r.hi-mark.Value) / (r.hi - r.lo)
			return vg.Length(fromEnd)*length+reach+1 < half
		})
		enough := len(r.marks) > 1 || len(r.marks) == 1 && e.lo == e.hi
		if enough && r.pitch(length) >= max(leastPitch, 2*half+labelGap) {
			return r
		}
	}
	return ruler{}
}

// namesRuler gives each name a slot, and stands the names upright if they do not fit side by side.
func namesRuler(names []string, length vg.Length) ruler {
	r := ruler{
		lo:    -0.5,
		hi:    float64(len(names)) - 0.5,
		style: inkStyle(tickSize, text.XCenter, text.YTop),
		depth: labelLine + 1,
	}
	slot := length / vg.Length(len(names))
	every := int(math.Ceil(float64(labelLine / slot)))
	for i := 0; i < len(names); i += every {
		r.marks = append(r.marks, plot.Tick{Value: float64(i), Label: shorten(names[i], longestTickName)})
	}
	if r.widest()+labelGap/2 > slot {
		r.style = aligned(r.style, text.XRight, text.YCenter)
		r.style.Rotation = math.Pi / 2
		r.depth = r.widest() + textPadding
	}
	return r
}
