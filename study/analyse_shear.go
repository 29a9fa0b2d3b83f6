package study

import "slices"

// findShears lists the shear spans of every bay from left to right, each with the worst shear of its patterns.
func (f *forces) findShears() {
	f.strutShear = 0
	f.shearSpans = f.shearSpans[:0]
	for i := range f.bays {
		y := &f.bays[i]
		first := len(f.shearSpans)
		for from := 0.0; from < y.span.Length; {
			to := y.nextChange(from)
			f.shearSpans = append(f.shearSpans, y.shearSpan(from, to))
			from = to
		}
		if y.span.Leftward {
			slices.Reverse(f.shearSpans[first:])
		}
		f.strutShear = max(f.strutShear, f.bayStrutShear(y, f.shearSpans[first:]))
	}
}

// bayStrutShear is the worst shear of a bay or, if it may be reduced, that at the faces of its supports.
func (f *forces) bayStrutShear(y *bay, spans []shearSpan) (shear float64) {
	if f.scenario.ReduceShear && !y.seats[0].over(0) && !y.seats[1].over(0) {
		for i := range y.patterns {
			shear = max(shear, y.patterns[i].FaceShear(f.face))
		}
		return shear
	}
	for i := range spans {
		shear = max(shear, spans[i].shear)
	}
	return shear
}

// shearSpan is the stretch between two places within a bay.
func (y *bay) shearSpan(from, to float64) shearSpan {
	s := shearSpan{
		from:         min(y.onBeam(from), y.onBeam(to)),
		to:           max(y.onBeam(from), y.onBeam(to)),
		pastSupports: [2]float64{from, y.span.Length - to},
		bay:          y,
	}
	for i := range y.patterns {
		first, last := y.patterns[i].ShearAfter(from), y.patterns[i].ShearBefore(to) // it is straight between
		toStart := y.seats[0].shear(max(first, last), s.pastSupports[0])
		toEnd := y.seats[1].shear(-min(first, last), s.pastSupports[1])
		s.shear = max(s.shear, toStart, toEnd)
	}
	s.seated = y.seats[0].over(s.pastSupports[0]) || y.seats[1].over(s.pastSupports[1])
	return s
}

// stirrupShear is the shear for the stirrups of a shear span, in a web of effective depth d.
// Under a column that is over a support, the share of its load is already its relief.
func (f *forces) stirrupShear(s *shearSpan, d float64) (shear float64) {
	if !f.scenario.ReduceShear || s.seated {
		return s.shear
	}
	y := s.bay
	from, to := s.pastSupports[0], y.span.Length-s.pastSupports[1]
	for i := range y.patterns {
		shear = max(shear, y.patterns[i].ReducedShear(from, to, f.face, d))
	}
	return shear
}

// peakStirrupShear is stirrupShear in the worst shear span.
func (f *forces) peakStirrupShear(d float64) float64 {
	if !f.scenario.ReduceShear {
		return f.strutShear
	}
	var peak float64
	for i := range f.shearSpans {
		peak = max(peak, f.stirrupShear(&f.shearSpans[i], d))
	}
	return peak
}
