package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// none stands for an index where there is no section.
const none = -1

// bay is a span or an overhang. Places within it run from its left end or, in an overhang, from its root.
type bay struct {
	place    Place
	from, to float64
	span     beam.Span

	sagging int    // the index of its own section
	hogging [2]int // the indices of the sections at its start and its end
	support int    // the index of the support at its start

	given    []beam.Load   // characteristic, but for the uniform load and the self weight
	gammaN   corbelFactors // the further ones on its design loads
	seats    [2]seats      // the columns over the supports at its start and its end
	states   []state
	patterns []beam.Diagram // the design forces that make up its envelope
	truss    trussForces
}

func (y *bay) overhang() bool { return y.span.Supports == beam.Cantilever }

// pinned reports whether the bay is a span with no moment at either end.
func (y *bay) pinned() bool { return y.hogging == [2]int{none, none} }

// within turns a place on the beam into one within the bay.
func (y *bay) within(x float64) float64 {
	if y.span.Leftward {
		return y.to - x
	}
	return x - y.from
}

// onBeam turns a place within the bay into one on the beam.
func (y *bay) onBeam(x float64) float64 {
	if y.span.Leftward {
		return y.to - x
	}
	return y.from + x
}

// fromEnd is the place within the bay that lies at a distance from its start, for 0, or from its end.
func (y *bay) fromEnd(end int, distance float64) float64 {
	if end == 0 {
		return distance
	}
	return y.span.Length - distance
}

// own is the section that carries the bay's loads: its span's, or an overhang's root.
func (y *bay) own() int {
	if y.overhang() {
		return y.hogging[0]
	}
	return y.sagging
}

// carries reports whether a point load at x is the bay's. One over a support of the main span is the main span's.
func (y *bay) carries(x float64) bool {
	switch y.place {
	case MainSpan:
		return x >= y.from && x <= y.to
	case LeftSpan, LeftOverhang:
		return x < y.to
	default:
		return x > y.from
	}
}

// bayAt is the index of the bay that holds a place.
func (f *forces) bayAt(x float64) int {
	for i := range f.bays {
		if f.bays[i].carries(x) {
			return i
		}
	}
	return 0
}

// bayOf is the index of the bay at a place.
func (f *forces) bayOf(place Place) int {
	for i := range f.bays {
		if f.bays[i].place == place {
			return i
		}
	}
	return none
}

// addBay adds a span or, with no section that sags, an overhang. It keeps the memory of an old bay.
func (f *forces) addBay(place Place, from, to float64, sagging int, hogging [2]int) *bay {
	f.bays = grown(f.bays, len(f.bays)+1)
	y := &f.bays[len(f.bays)-1]
	y.place = place
	y.from, y.to = from, to
	y.span = beam.Span{Length: to - from}
	if sagging == none {
		y.span.Supports = beam.Cantilever
	}
	y.span.Leftward = place == LeftOverhang
	y.sagging = sagging
	y.hogging = hogging
	y.support = 0
	return y
}

// loadBay gives a bay its part of the loads, and their further factors.
func (f *forces) loadBay(b *basis, y *bay) {
	y.given = y.given[:0]
	for _, load := range f.given {
		from, to := max(load.From, y.from), min(load.To, y.to)
		concentrated := load.From == load.To
		switch {
		case concentrated && y.carries(load.From):
			load.From = max(0, y.within(load.From))
			load.To = load.From
		case from < to:
			start, end := y.within(from), y.within(to)
			load.From, load.To = min(start, end), max(start, end)
		default:
			continue
		}
		y.given = append(y.given, load)
	}
	y.gammaN = newCorbelFactors(b, f, y.span, y.given)
	y.clearSeats()
}

// ultimate are the factors on the bay's design loads.
func (y *bay) ultimate(s *scenarios.Scenario) factors {
	f := Ultimate.factors(s)
	f.gammaN = &y.gammaN
	return f
}

// appendLoads adds a bay's factored loads, with or without its columns.
func (y *bay) appendLoads(loads []beam.Load, l *loading, f factors, columns bool) []beam.Load {
	for _, load := range y.given {
		if columns || !load.Point() {
			load.Value *= f.on(load)
			loads = append(loads, load)
		}
	}
	return append(loads, beam.Load{Value: l.uniform(f), To: y.span.Length})
}
