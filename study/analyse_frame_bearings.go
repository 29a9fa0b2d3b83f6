package study

import (
	"math"
)

// findFrameBearings lists the supports. The forces on one are the sums of what each bay does to it at its extremes.
func (f *forces) findFrameBearings(b *basis) {
	fr := &f.frame
	f.bearings = f.bearings[:0]
	for support := range fr.springs {
		at := bearing{tied: none}
		var turns [2]float64 // the least and the greatest moment that the beam leaves to the columns
		for i := range f.bays {
			reactions := [2]float64{math.Inf(1), math.Inf(-1)}
			moments := reactions
			for j := range f.bays[i].states {
				reaction, moment := f.atSupport(support, f.bays[i].states[j].effects)
				reactions = [2]float64{min(reactions[0], reaction), max(reactions[1], reaction)}
				moments = [2]float64{min(moments[0], moment), max(moments[1], moment)}
			}
			at.least += reactions[0]
			at.reaction += reactions[1]
			turns = [2]float64{turns[0] + moments[0], turns[1] + moments[1]}
		}
		if fr.springs[support] > 0 {
			at.restraint = max(-turns[0], turns[1]) / float64(b.SupportColumns())
		}
		f.bearings = append(f.bearings, at)
	}

	for i := range f.bays {
		if y := &f.bays[i]; !y.overhang() {
			f.bearings[y.support].at = y.from
			f.bearings[y.support+1].at = y.to
		}
	}
	f.anchorAtEnds()
}

// atSupport returns the reaction at a support, and the moment that is out of balance there.
func (f *forces) atSupport(support int, effects []effect) (reaction, moment float64) {
	for i := range f.bays {
		y, e := &f.bays[i], &effects[i]
		switch {
		case y.support == support && y.span.Leftward:
			reaction += e.reaction[0]
			moment -= e.moment[0]
		case y.support == support:
			reaction += e.reaction[0]
			moment += e.moment[0]
		case y.support+1 == support && !y.overhang():
			reaction += e.reaction[1]
			moment -= e.moment[1]
		}
	}
	return reaction, moment
}

// anchorAtEnds marks the outer supports, where the bottom bars end or have only an overhang
// to go on into. At the others they can run on. Only a support that pushes up pulls on them.
func (f *forces) anchorAtEnds() {
	from, to := f.ends()
	first, last := &f.bearings[0], &f.bearings[len(f.bearings)-1]
	first.overhang = first.at - from
	last.overhang = to - last.at
	for i := range f.bays {
		y := &f.bays[i]
		if y.overhang() {
			continue
		}
		for j := range y.patterns {
			d := &y.patterns[j]
			if y.from == first.at {
				first.pull(y.sagging, y.seats[0].shear(d.ShearAfter(0), 0), -d.MLeft)
			}
			if y.to == last.at {
				last.pull(y.sagging, y.seats[1].shear(-d.ShearBefore(d.Length), 0), -d.MRight)
			}
		}
	}
}

// pull notes the forces that one pattern leaves beside an outer support, in the span of a section.
func (at *bearing) pull(section int, shear, sagging float64) {
	at.tied = section
	at.shear = max(at.shear, shear)
	at.sagging = max(at.sagging, sagging)
}
