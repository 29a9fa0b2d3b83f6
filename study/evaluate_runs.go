package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// BarRun is a group of bars along one face of the beam. Where runs overlap at a face they
// are the same bars as far as the smaller goes, so the larger is what lies there.
// Whole.Schedule parts them into the bars to cut.
type BarRun struct {
	Place Place
	Bars  beam.Bars
	Top   bool

	// From and To are where the bars stop. What lies beyond an end of the beam is a hook or a bend.
	From, To float64
}

// innerAnchorage is how far past an inner support that never sags the bottom bars must go, in diameters (18.3.2.4 c).
const innerAnchorage = 10

// fullAnchorage is that of a straight bar at its design strength (9.4.2.4).
func fullAnchorage(b *basis, diameter float64, top bool) float64 {
	return b.materials.AnchorageLength(beam.Anchor{Diameter: diameter, Top: top, Usage: 1})
}

// extent is where the bars of a section of a frame stop: past the shifted envelope, by their anchorage (18.3.2.3).
// That may be past an inner support. Both faces run as far as the tension bars, whose diameter is given.
func extent(b *basis, f *forces, s *section, diameter float64) (from, to float64) {
	anchorage := fullAnchorage(b, diameter, s.hogging)
	start, end := f.ends()
	from = max(s.from-f.frame.shift, start) - anchorage
	to = min(s.to+f.frame.shift, end) + anchorage
	return from, to
}

// faceAreas is the steel of a section at the top and at the bottom, with where it runs.
type faceAreas struct {
	top, bottom float64
	from, to    float64
}

func (a *faceAreas) set(s *section, as, asc float64) {
	a.top, a.bottom = asc, as
	if s.hogging {
		a.top, a.bottom = as, asc
	}
}

// together is the steel that lies where the bars of two sections overlap, or 0 if they do not.
func (a *faceAreas) together(other *faceAreas) float64 {
	if a.from >= other.to || other.from >= a.to {
		return 0
	}
	return max(a.top, other.top) + max(a.bottom, other.bottom)
}

// checkOverlaps holds the steel cap wherever the bars of two sections overlap (17.3.5.2.4).
func checkOverlaps(b *basis, f *forces, laid []Bending, areas []faceAreas) Check {
	c := Check{Limit: OverlapCap, Capacity: b.MaxSteelRatio}
	for i := range laid {
		s, a := &f.sections[i], &areas[i]
		a.set(s, laid[i].Section.As, laid[i].Section.Asc)
		a.from, a.to = extent(b, f, s, laid[i].Layout.Tension.Diameter)
		for j := range i {
			if ratio := a.together(&areas[j]) / (b.Bw * f.shape.H); ratio > c.Demand+slack {
				c.Demand = ratio
				c.Place = s.place
				if f.sections[j].hogging { // it is told by the support that it lies beside
					c.Place = f.sections[j].place
				}
			}
		}
	}
	return c
}

// appendRuns cuts off no bar. Each face has its largest group over the whole span, with a full anchorage at each end.
func (loneSpan) appendRuns(runs []BarRun, b *basis, f *forces, laid []Bending) []BarRun {
	bottom, top := largestGroups(f, laid)
	for _, run := range [2]BarRun{{Bars: bottom}, {Bars: top, Top: true}} {
		anchorage := fullAnchorage(b, run.Bars.Diameter, run.Top)
		run.From, run.To = -anchorage, f.span.Length+anchorage
		if run.Bars.Count > 0 {
			runs = append(runs, run)
		}
	}
	return runs
}

// largestGroups returns the largest group of bars that any section has at the bottom, and at the top.
func largestGroups(f *forces, laid []Bending) (bottom, top beam.Bars) {
	for i := range laid {
		below := laid[i].Layout.Tension.Bars
		above := laid[i].Layout.Compression.Bars
		if f.sections[i].hogging {
			below, above = above, below
		}
		if below.Area() > bottom.Area() {
			bottom = below
		}
		if above.Area() > top.Area() {
			top = above
		}
	}
	return bottom, top
}

// appendRuns stops each group past its envelope. Hangers run along both faces of all the beam.
func (continuousBeam) appendRuns(runs []BarRun, b *basis, f *forces, laid []Bending) []BarRun {
	start, end := f.ends()
	for i := range laid {
		s, layout := &f.sections[i], &laid[i].Layout
		from, to := extent(b, f, s, layout.Tension.Diameter)
		runs = append(runs, BarRun{Place: s.place, Bars: layout.Tension.Bars, Top: s.hogging, From: from, To: to})
		if opposite := layout.Compression.Bars; opposite.Count > 0 && opposite != beam.Hangers() {
			runs = append(runs, BarRun{Place: s.place, Bars: opposite, Top: !s.hogging, From: from, To: to})
		}
		if s.hogging {
			continue
		}

		// A third of a span's bars go on into its supports, even where it never sags (18.3.2.4 b).
		y := &f.bays[f.bayOf(s.place)]
		past := innerAnchorage * layout.Tension.Diameter
		if from > y.from-past || to < y.to+past {
			third := beam.Bars{Count: max(2, (layout.Tension.Count+2)/3), Diameter: layout.Tension.Diameter}
			runs = append(runs, BarRun{Place: s.place, Bars: third, From: y.from - past, To: y.to + past})
		}
	}
	return append(runs,
		BarRun{Bars: beam.Hangers(), Top: true, From: start, To: end},
		BarRun{Bars: beam.Hangers(), From: start, To: end},
	)
}

// runsVolume is the steel in some runs: along each face, that of the largest that lies there.
func runsVolume(runs []BarRun) (volume float64) {
	x := slices.MinFunc(runs, func(a, b BarRun) int { return cmp.Compare(a.From, b.From) }).From
	for {
		next := math.Inf(1)
		var top, bottom float64
		for _, run := range runs {
			switch {
			case run.From > x:
				next = min(next, run.From)
			case run.To <= x:
			case run.Top:
				next = min(next, run.To)
				top = max(top, run.Bars.Area())
			default:
				next = min(next, run.To)
				bottom = max(bottom, run.Bars.Area())
			}
		}
		if math.IsInf(next, 1) {
			return volume
		}
		volume += (top + bottom) * (next - x)
		x = next
	}
}
