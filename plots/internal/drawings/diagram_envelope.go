package drawings

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/study"
)

// ordinate is the value of a quantity at a place along the beam, in kN and cm.
type ordinate struct{ x, value float64 }

// meets reports whether two ordinates are at one place, or on the two sides of it.
func (o ordinate) meets(other ordinate) bool { return math.Abs(o.x-other.x) <= 3*beside }

// repeats reports whether two ordinates are the same, but for the side from which they were reached.
func (o ordinate) repeats(other ordinate) bool {
	return o.meets(other) && math.Abs(o.value-other.value) <= 1e-4*math.Abs(o.value)
}

// envelope is the range of a quantity over the patterns of load, from left to right.
type envelope struct{ least, most []ordinate }

func sample(whole *study.Whole, q *quantity, places []float64) *envelope {
	e := new(envelope)
	for _, x := range places {
		least, most := q.rangeAt(whole, x)
		e.least = append(e.least, ordinate{x: x, value: least})
		e.most = append(e.most, ordinate{x: x, value: most})
	}
	return e
}

// landmarks are where a diagram may jump, bend or peak: each change of loading, and each critical section.
func landmarks(r *study.Result, whole *study.Whole) (places []float64) {
	for _, load := range r.Loads(study.Characteristic) {
		places = append(places, load.From, load.To)
	}
	for _, zone := range r.Zones() { // one also ends with a column that stands over a support
		places = append(places, zone.To)
	}
	for i := range whole.Sections {
		places = append(places, whole.Sections[i].At)
	}
	return places
}

// stations are where a bay is sampled, in order: evenly, where it deflects most, and on both sides of each landmark.
func stations(bay *study.Bay, landmarks []float64) []float64 {
	const stepsInBay = 60
	places := []float64{bay.At}
	for i := range stepsInBay + 1 {
		places = append(places, bay.From+(bay.To-bay.From)*float64(i)/stepsInBay)
	}
	for _, x := range landmarks {
		places = append(places, x-beside, x+beside)
	}

	for i, x := range places {
		places[i] = min(max(x, bay.From+beside), bay.To-beside)
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// isBand reports whether the least and the most differ anywhere by more than a tolerance.
func (e *envelope) isBand(tolerance float64) bool {
	return !slices.EqualFunc(e.least, e.most, func(a, b ordinate) bool { return b.value-a.value <= tolerance })
}

// reaches reports whether the envelope, on either side of its place, lies as far from the axis as an ordinate.
func (e *envelope) reaches(o ordinate, tolerance float64) bool {
	curve := e.most
	if o.value < 0 {
		curve = e.least
	}
	sign := math.Copysign(1, o.value)
	asFar := func(other ordinate) bool { return o.meets(other) && sign*(o.value-other.value) <= tolerance }
	return math.Abs(o.value) <= tolerance || slices.ContainsFunc(curve, asFar)
}

// extremes are the greatest value above zero and the least below it, and are 0 if there is none. Of equal
// values they are the first and the last, which puts a constant shear beside the support that takes it.
func (e *envelope) extremes() []ordinate {
	var greatest, least ordinate
	for i := range e.most {
		if e.most[i].value > greatest.value {
			greatest = e.most[i]
		}
		if e.least[i].value <= least.value {
			least = e.least[i]
		}
	}
	return []ordinate{greatest, least}
}

// hoggingEnds are the least moments at the two ends, where they are negative.
func (e *envelope) hoggingEnds() []ordinate {
	ends := []ordinate{e.least[0], e.least[len(e.least)-1]}
	return slices.DeleteFunc(ends, func(o ordinate) bool { return o.value >= 0 })
}
