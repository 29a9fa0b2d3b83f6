package advice

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// givenSpan is the effective span or the clear one, whichever the user gave. The other is zero.
func givenSpan(s *scenarios.Scenario) float64 { return max(s.Span, s.ClearSpan) }

// shorten cuts the main span. The loads on it keep their proportions, and those beyond go with its right support.
func shorten(s *scenarios.Scenario, span float64) {
	before := givenSpan(s)
	moved := func(x float64) float64 {
		switch {
		case x <= 0:
			return x
		case x >= before:
			return number.Clean(x - before + span)
		default:
			return min(span, math.Round(x*span/before))
		}
	}
	// A share of the span and a tip follow by themselves.
	for _, p := range []*scenarios.Position{&s.Position, &s.SecondPosition} {
		x := s.Place(*p, beam.Span{Length: before})
		if *p == scenarios.Distance(x) {
			*p = scenarios.Distance(moved(x))
		}
	}

	s.MoreLoads = slices.Clone(s.MoreLoads)
	for i, load := range s.MoreLoads {
		s.MoreLoads[i].From = moved(load.From)
		s.MoreLoads[i].To = moved(load.To)
	}
	s.MoreFloors = slices.Clone(s.MoreFloors)
	for i, column := range s.MoreFloors {
		s.MoreFloors[i].At = moved(column.At)
	}
	s.Span = min(s.Span, span)
	s.ClearSpan = min(s.ClearSpan, span)
}

// perch is where a carried column stands, from its nearest support.
type perch struct {
	position *scenarios.Position
	support  float64 // the place of that support
	offset   float64 // to the right of it
}

// perches are those of the column and of the second one, on a span.
func perches(s *scenarios.Scenario, span beam.Span) []perch {
	if s.ColumnLoad() == 0 {
		return nil
	}
	all := []perch{perchOf(s, &s.Position, span)}
	if s.SecondPosition != (scenarios.Position{}) {
		all = append(all, perchOf(s, &s.SecondPosition, span))
	}
	return all
}

func perchOf(s *scenarios.Scenario, p *scenarios.Position, span beam.Span) perch {
	x := s.Place(*p, span)
	nearest := perch{position: p, offset: x}
	if s.Supports == beam.Cantilever {
		return nearest
	}
	// Without a neighbour, its far support is the main span's own.
	for _, support := range []float64{span.Length, -s.LeftSpan, span.Length + s.RightSpan} {
		if math.Abs(x-support) < math.Abs(nearest.offset) {
			nearest.support = support
			nearest.offset = x - support
		}
	}
	return nearest
}

// bringColumns moves any carried column that is farther than a distance from its support.
func bringColumns(s *scenarios.Scenario, span beam.Span, distance float64) {
	for _, p := range perches(s, span) {
		if math.Abs(p.offset) > distance {
			x := p.support + math.Copysign(distance, p.offset)
			*p.position = scenarios.Distance(number.Clean(x))
		}
	}
}

// mostFloors is the count of the column that carries most, or 0 if no load is given in floors.
func mostFloors(s *scenarios.Scenario) int {
	most := s.Floors
	for _, column := range s.MoreFloors {
		most = max(most, column.Floors)
	}
	return most
}

// limitFloors takes the top off the building: no column then carries more than so many floors.
func limitFloors(s *scenarios.Scenario, floors int) {
	if s.Floors > floors {
		s.Floors = floors
		s.Load = 0 // a list may give both
	}
	s.MoreFloors = slices.Clone(s.MoreFloors)
	for i, column := range s.MoreFloors {
		s.MoreFloors[i].Floors = min(column.Floors, floors)
	}
}

// ColumnPlaces are those of the carried columns, from the left support of the main span, in the order given.
func ColumnPlaces(r *study.Result) (places []float64) {
	s := r.Scenario
	for _, p := range perches(&s, s.SpanAt(r.Height)) {
		places = append(places, p.support+p.offset)
	}
	for _, column := range s.MoreFloors {
		places = append(places, column.At)
	}
	return places
}
