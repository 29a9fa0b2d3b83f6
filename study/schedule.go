package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// Schedule is the main bars as they are cut and placed.
type Schedule struct {
	// Groups are the top's and then the bottom's, the longest first. Those that overlap lie side by side, and
	// add up. Bars of different sizes that meet end to end must be lapped there, which no length counts.
	Groups []BarGroup

	// UncutRatio is 0 unless the bars of a restrained span would break the steel cap if they ran from end to end.
	// It is then the ratio that they would reach, and Quantities, which cuts none off, weighs more than the Groups.
	// If no way of cutting them off was found to keep the cap, there are no Groups.
	UncutRatio float64
}

// BarGroup is some bars of one size and one length, along one face.
type BarGroup struct {
	Bars     beam.Bars
	Top      bool
	From, To float64 // within the ends of the beam

	// PastLeft and PastRight are the anchorage beyond those ends, which is a hook or a bend.
	PastLeft, PastRight float64
}

// Length is that of each bar, with its anchorage and without any lap.
func (g BarGroup) Length() float64 { return g.PastLeft + g.To - g.From + g.PastRight }

// Overlaps reports whether two groups lie side by side along some of one face.
func (g BarGroup) Overlaps(other BarGroup) bool {
	return g.Top == other.Top && g.From < other.To && other.From < g.To
}

// StockLength is that in which bars are sold (NBR 7480).
const StockLength = 12 * beam.M

// NeedsLap reports whether the bars are too long to come in one piece.
func (g BarGroup) NeedsLap() bool { return g.Length() > StockLength+slack }

// Schedule lists the bars to place. It is empty if the beam is not designed.
func (w *Whole) Schedule() Schedule {
	if len(w.Runs) == 0 {
		return Schedule{}
	}
	runs, uncutRatio := w.basis.strategy.runsToPlace(w)
	return Schedule{
		Groups:     slices.Concat(w.groupsAt(runs, true), w.groupsAt(runs, false)),
		UncutRatio: uncutRatio,
	}
}

// runsToPlace are those that were weighed, and that the cap was checked on.
func (continuousBeam) runsToPlace(w *Whole) (runs []BarRun, uncutRatio float64) { return w.Runs, 0 }

// groupsAt parts the steel of one face into groups, by slicing it along the beam: the bars
// that go furthest come off first. So every run is spanned, unbroken, by as many bars as it has.
func (w *Whole) groupsAt(runs []BarRun, top bool) (groups []BarGroup) {
	steps := w.profile(runs, top)
	for first := range steps {
		for steps[first].Bars.Count > 0 {
			slice := takeSlice(steps[first:])
			groups = append(groups, BarGroup{
				Bars:      slice.Bars,
				Top:       top,
				From:      max(slice.From, w.From),
				To:        min(slice.To, w.To),
				PastLeft:  max(0, w.From-slice.From),
				PastRight: max(0, slice.To-w.To),
			})
		}
	}
	slices.SortStableFunc(groups, func(a, b BarGroup) int {
		const same = 1e-6 * beam.CM // mirrored groups stay in order from the left
		if math.Abs(a.Length()-b.Length()) < same {
			return 0
		}
		return cmp.Compare(b.Length(), a.Length())
	})
	return groups
}

// takeSlice takes from the first step, and from those that follow it unbroken, the bars that all of them have.
func takeSlice(steps []BarRun) BarRun {
	slice := steps[0]
	reached := 1
	for _, step := range steps[1:] {
		if step.Bars.Count == 0 || step.Bars.Diameter != slice.Bars.Diameter {
			break
		}
		slice.Bars.Count = min(slice.Bars.Count, step.Bars.Count)
		slice.To = step.To
		reached++
	}
	for i := range reached {
		steps[i].Bars.Count -= slice.Bars.Count
	}
	return slice
}

// profile is the bars that lie along one face, step by step from the left.
func (w *Whole) profile(runs []BarRun, top bool) (steps []BarRun) {
	edges := edgesOf(runs)
	for i := 1; i < len(edges); i++ {
		step := BarRun{From: edges[i-1], To: edges[i]}
		middle := (step.From + step.To) / 2
		step.Bars = barsAt(runs, top, middle)

		// No bar starts beyond an end: what is anchored there is what lies at that end.
		inside := barsAt(runs, top, min(max(middle, w.From), w.To))
		if step.Bars.Count > 0 && step.Bars.Diameter != inside.Diameter {
			step.Bars = inside
		}
		steps = append(steps, step)
	}
	return steps
}

// edgesOf lists the places where runs start or stop, from the left.
func edgesOf(runs []BarRun) (edges []float64) {
	for _, run := range runs {
		edges = append(edges, run.From, run.To)
	}
	slices.Sort(edges)
	return slices.CompactFunc(edges, func(a, b float64) bool { return math.Abs(a-b) < slack })
}

// barsAt is the largest of the runs at a place on one face.
func barsAt(runs []BarRun, top bool, x float64) (bars beam.Bars) {
	for _, run := range runs {
		if run.Top == top && run.From <= x && x <= run.To && run.Bars.Area() > bars.Area() {
			bars = run.Bars
		}
	}
	return bars
}

// mostSteel is the greatest area of both faces together, anywhere along some runs.
func mostSteel(runs []BarRun) (area float64) {
	edges := edgesOf(runs)
	for i := 1; i < len(edges); i++ {
		x := (edges[i-1] + edges[i]) / 2
		area = max(area, barsAt(runs, true, x).Area()+barsAt(runs, false, x).Area())
	}
	return area
}
