package plots

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// envelope is the range of a quantity along a continuous beam.
type envelope struct {
	least, most []ordinate // from left to right
	peaks       []ordinate // to be labelled
}

// drawEnvelope is Diagram for a continuous beam.
func drawEnvelope(r *study.Result, q Quantity, l i18n.Lang) string {
	const (
		pinHalfWidth = 4
		pinHeight    = 7
		labelGap     = 10 // from a peak to the centre of its label
		titleGap     = 6  // beyond that of a span alone: a label may stand at the left end
	)
	whole := r.Whole()
	shown := q.convention(l)
	e := newEnvelope(r, whole, q)
	highest, lowest := shown.extremes(slices.Concat(e.least, e.most))
	extent := max(math.Abs(lowest.value-highest.value), 1e-9) // never 0, to divide by
	at := func(o ordinate) point {
		return pt(along(r, o.x), titleGap+aboveCurve+curveHeight*shown.down*(o.value-highest.value)/extent)
	}

	title := shown.title + l.T(": least and most", ": envoltória")
	s := labels{sketch: newSketch(sheetWidth, titleGap+aboveCurve+curveHeight+belowCurve, title), width: sheetWidth}
	s.text(pt(0, titleBaseline), anchorStart, title)

	axisStart := at(ordinate{x: whole.From})
	axisEnd := at(ordinate{x: whole.To})
	for _, ordinates := range [][]ordinate{e.least, e.most} {
		curve := []point{axisStart}
		for _, o := range ordinates {
			curve = append(curve, at(o))
		}
		s.path(curvePen, append(curve, axisEnd)...)
	}
	s.path(axisPen, axisStart, axisEnd)
	for _, support := range whole.Reactions {
		s.triangle(at(ordinate{x: support.At}), pinHalfWidth, pinHeight)
	}

	var labelled []ordinate
	for _, peak := range e.peaks {
		if math.Abs(peak.value) < shown.unit/20 || slices.ContainsFunc(labelled, peak.repeats) {
			continue // it would read 0.0, or it is a support seen from its other side
		}
		labelled = append(labelled, peak)
		text := l.F("%.1f", peak.value/shown.unit)
		spot := at(peak)
		if shown.down*peak.value > 0 {
			spot.y = max(spot.y, axisStart.y+pinHeight) + labelGap
		} else {
			spot.y -= labelGap
		}
		step := textWidth(text)/2 + 1
		spot.x += e.side(peak) * step
		s.place(text, plainColour, spot, pt(spot.x+step, spot.y), pt(spot.x-step, spot.y))
	}
	return s.done()
}

// meets reports whether two ordinates are at one place, or on the two sides of it.
func (o ordinate) meets(other ordinate) bool { return math.Abs(o.x-other.x) <= 3*beside }

// repeats reports whether two ordinates are the same, but for the side from which they were reached.
func (o ordinate) repeats(other ordinate) bool {
	return o.meets(other) && math.Abs(o.value-other.value) <= 1e-4*math.Abs(o.value)
}

// side is -1 for a peak just left of a jump to another of its sign, 1 for one just right of it, and otherwise 0.
func (e *envelope) side(peak ordinate) float64 {
	for _, other := range e.peaks {
		if peak.meets(other) && peak.value*other.value > 0 && !peak.repeats(other) {
			return math.Copysign(1, peak.x-other.x)
		}
	}
	return 0
}

// newEnvelope samples each bay. Its peaks come with the largest first, so that only small ones go without a label.
func newEnvelope(r *study.Result, whole *study.Whole, q Quantity) *envelope {
	rangeAt := whole.Moment
	switch q {
	case Shear:
		rangeAt = whole.Shear
	case Deflection:
		rangeAt = whole.Deflection
	default:
	}

	e := new(envelope)
	for i := range whole.Bays {
		bay := &whole.Bays[i]
		var least, most []ordinate
		for _, x := range stations(r, whole, bay) {
			low, high := rangeAt(x)
			least = append(least, ordinate{x: x, value: low})
			most = append(most, ordinate{x: x, value: high})
		}
		e.least = append(e.least, least...)
		e.most = append(e.most, most...)
		e.peaks = append(e.peaks, peaksOf(q, bay, least, most)...)
	}
	slices.SortStableFunc(e.peaks, func(a, b ordinate) int { return cmp.Compare(math.Abs(b.value), math.Abs(a.value)) })
	return e
}

// peaksOf are the values in a bay that it is designed for.
func peaksOf(q Quantity, bay *study.Bay, least, most []ordinate) (peaks []ordinate) {
	if q == Deflection {
		return []ordinate{{x: bay.At, value: bay.Deflection}}
	}
	byValue := func(a, b ordinate) int { return cmp.Compare(a.value, b.value) }
	if greatest := slices.MaxFunc(most, byValue); greatest.value > 0 {
		peaks = append(peaks, greatest)
	}

	// Under downward loads, the least shear is at the right end, and the moment may hog at both.
	ends := []ordinate{least[len(least)-1]}
	if q == Moment {
		ends = append(ends, least[0])
	}
	for _, end := range ends {
		if end.value < 0 {
			peaks = append(peaks, end)
		}
	}
	return peaks
}

// beside is how far from a jump its two sides are read, in cm.
const beside = 1e-5

// stations are places within a bay, in order, with both sides of every jump and the true peaks.
func stations(r *study.Result, whole *study.Whole, bay *study.Bay) []float64 {
	const stepsInBay = 48
	places := []float64{bay.At}
	for i := range stepsInBay + 1 {
		places = append(places, bay.From+(bay.To-bay.From)*float64(i)/stepsInBay)
	}
	for i := range whole.Sections {
		places = append(places, whole.Sections[i].At)
	}
	columns, _ := splitLoads(r.Loads(study.Characteristic))
	for _, column := range columns {
		places = append(places, column.From-beside, column.From+beside)
	}

	for i, x := range places {
		places[i] = min(max(x, bay.From+beside), bay.To-beside)
	}
	slices.Sort(places)
	return slices.Compact(places)
}
