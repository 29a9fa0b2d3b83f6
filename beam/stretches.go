package beam

import "math"

// Stretches divides a bay by its stiffness. Under downward forces it hogs at each end and sags between, so three
// are enough; other loads need a list of Stretch. The zero value is one stretch with a flexibility of 1.
type Stretches struct {
	Breaks      [2]float64 // where the first ends, and the second
	Flexibility [3]float64 // 1/EI of each
}

// Stretch is a length of a bay over which the moment keeps its sign, and so one face is in tension.
type Stretch struct {
	From, To     float64
	Peak, PeakAt float64 // its largest moment, negative if it hogs, and the place of that
	Flexibility  float64 // 1/EI, which the caller gives it
}

// AppendStretches appends the stretches of the span, which alternate in sign and cover it from end to end.
// A length with no moment belongs to a stretch beside it.
func (d *Diagram) AppendStretches(list []Stretch) []Stretch {
	rounding := slack * math.Abs(extremesOf(d.Length, d.momentCurve).greatest().value)
	var open Stretch
	var previous float64 // the place of the station before
	trace(d.Length, d.momentCurve, func(s station) {
		if math.Abs(s.value) > rounding {
			if s.value*open.Peak < 0 {
				open.To = previous
				list = append(list, open)
				open = Stretch{From: previous}
			}
			if math.Abs(s.value) > math.Abs(open.Peak) {
				open.Peak, open.PeakAt = s.value, s.x
			}
		}
		previous = s.x
	})
	open.To = d.Length
	return append(list, open)
}

// Sagging returns the places between which all the sagging lies. If there is none, both are where the span hogs
// least. Unless the loads are Downward it may also hog between them, as AppendStretches tells.
func (d *Diagram) Sagging() (from, to float64) {
	peak, x := d.PeakSagging()
	if peak <= 0 {
		return x, x
	}
	if !d.signed {
		return d.zeroFrom(0), d.zeroFrom(d.Length)
	}
	from, to = x, x
	var room [8]Stretch
	for _, s := range d.AppendStretches(room[:0]) {
		if s.Peak > 0 {
			from, to = min(from, s.From), s.To
		}
	}
	return from, to
}

// zeroFrom walks in from an end of a span that sags somewhere, to where the hogging
// ends. Under downward forces the moment is concave, so Newton's method never steps past that place.
func (d *Diagram) zeroFrom(end float64) float64 {
	inward := near
	if end > 0 {
		inward = -near
	}
	x := end
	for range 40 {
		moment := d.momentOfForces(x)
		shear := d.RLeft - d.force(x, inward)
		if moment >= -near*math.Abs(shear) {
			break
		}
		x -= moment / shear
	}
	return min(max(x, 0), d.Length)
}
