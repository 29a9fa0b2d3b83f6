package study

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// findFrameShears lists the shear spans of every bay from left to right, each with the worst shear of its patterns.
func (f *forces) findFrameShears() {
	f.strutShear = 0
	f.shearSpans = f.shearSpans[:0]
	for i := range f.frame.bays {
		y := &f.frame.bays[i]
		first := len(f.shearSpans)
		for from := 0.0; from < y.span.Length; {
			to := y.patterns[0].Next(from) // the first pattern has every load
			s := shearSpan{
				from:         min(y.onBeam(from), y.onBeam(to)),
				to:           max(y.onBeam(from), y.onBeam(to)),
				pastSupports: [2]float64{from, y.span.Length - to},
				bay:          y,
				truss:        &y.truss,
				tie:          y.own(),
			}
			for j := range y.patterns {
				d := &y.patterns[j]
				s.shear = max(s.shear, d.ShearAfter(from), -d.ShearBefore(to))
			}
			f.shearSpans = append(f.shearSpans, s)
			from = to
		}
		if y.leftward {
			slices.Reverse(f.shearSpans[first:])
		}
		f.strutShear = max(f.strutShear, f.bayStrutShear(y, f.shearSpans[first:]))
	}
}

func (f *forces) bayStrutShear(y *bay, spans []shearSpan) (shear float64) {
	if f.scenario.ReduceShear {
		for j := range y.patterns {
			shear = max(shear, y.patterns[j].FaceShear(f.face))
		}
		return shear
	}
	for i := range spans {
		shear = max(shear, spans[i].shear)
	}
	return shear
}

// reducedShear is the worst shear of a bay's patterns in a shear span, with the reliefs near its supports.
func (y *bay) reducedShear(s *shearSpan, face, d float64) (shear float64) {
	from, to := s.pastSupports[0], y.span.Length-s.pastSupports[1]
	for j := range y.patterns {
		shear = max(shear, y.patterns[j].ReducedShear(from, to, face, d))
	}
	return shear
}

// findFrameTrusses divides the loads of each bay that needs it. Each support takes the pattern that loads it most.
func (f *forces) findFrameTrusses() {
	f.trussHasSay = false
	for i := range f.frame.bays {
		y := &f.frame.bays[i]
		t := &y.truss
		if t.kind != Corbel && !t.floors {
			continue
		}
		f.trussHasSay = true
		left, right := &y.patterns[0], &y.patterns[0]
		for j := range y.patterns {
			d := &y.patterns[j]
			if d.RLeft > left.RLeft {
				left = d
			}
			if d.RRight > right.RRight {
				right = d
			}
		}
		t.parts[0], t.spare = left.SplitLoads(t.parts[0][:0], t.spare[:0])
		t.spare, t.parts[1] = right.SplitLoads(t.spare[:0], t.parts[1][:0])

		t.md = left.MLeft // an overhang's own, whatever the other side of its support has
		if !y.overhang() {
			t.md = max(left.MLeft, right.MRight, f.sections[y.sagging].md)
		}
		t.scale(t.gammaN / y.gammaN)
	}
}

// findFrameBearings lists the supports. The forces on one are the sums of what each bay does to it at its extremes.
func (f *forces) findFrameBearings(b *basis) {
	fr := &f.frame
	f.bearings = f.bearings[:0]
	for support := range fr.springs {
		at := bearing{tied: none}
		var turns [2]float64 // the least and the greatest moment that the beam leaves to the columns
		for i := range fr.bays {
			reactions := [2]float64{math.Inf(1), math.Inf(-1)}
			moments := reactions
			for j := range fr.bays[i].states {
				reaction, moment := fr.onSupport(support, fr.bays[i].states[j].effects)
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

	for i := range fr.bays {
		if y := &fr.bays[i]; !y.overhang() {
			f.bearings[y.support].at = y.from
			f.bearings[y.support+1].at = y.to
		}
	}
	f.anchorAtEnds()
	f.findFrameColumns()
}

// onSupport returns the reaction at a support, and the moment that is out of balance there.
func (fr *frame) onSupport(support int, effects []effect) (reaction, moment float64) {
	for i := range fr.bays {
		y, e := &fr.bays[i], &effects[i]
		switch {
		case y.support == support && y.leftward:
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
	for i := range f.frame.bays {
		y := &f.frame.bays[i]
		if y.overhang() {
			continue
		}
		for j := range y.patterns {
			d := &y.patterns[j]
			if y.from == first.at {
				first.pull(y.sagging, d.ShearAfter(0), -d.MLeft)
			}
			if y.to == last.at {
				last.pull(y.sagging, -d.ShearBefore(d.Length), -d.MRight)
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

// findFrameColumns finds how near the point loads stand to the supports.
func (f *forces) findFrameColumns() {
	f.nearestColumn = math.MaxFloat64
	f.nearestUntrussed = math.MaxFloat64
	for i := range f.frame.bays {
		y := &f.frame.bays[i]
		nearest := nearestColumn(y.given, y.span)
		f.nearestColumn = min(f.nearestColumn, nearest)
		if y.truss.kind == NoTruss {
			f.nearestUntrussed = min(f.nearestUntrussed, nearest)
		}
	}
}

// nearestColumn is the least distance from a point load to a support of a span.
func nearestColumn(loads []beam.Load, span beam.Span) float64 {
	nearest := math.MaxFloat64
	for _, load := range loads {
		if !load.Point() {
			continue
		}
		nearest = min(nearest, load.From)
		if span.Supports != beam.Cantilever {
			nearest = min(nearest, span.Length-load.From)
		}
	}
	return nearest
}
