package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// A column whose axis is within the width of a support is seated on it, and most of its load goes straight down.
// So in shear the beam takes only what spills past each face, in place of what the statics give. The moments
// stay those of the column where it stands, and are raised over the support to that of what spills.

// Spill is the part of a column over a support that passes one face, and what the beam takes of it.
type Spill struct {
	Length float64 // past the face
	Reach  float64 // from the axis of the support to the end of the column
	Share  float64 // of the column's load, taken in shear as far as Reach
	Shear  float64 // design values
	Moment float64
}

// seatWidth is how far a support reaches from its axis, in a bay of some length.
func (l *loading) seatWidth(length float64) float64 {
	s := l.scenario
	half := s.SupportWidth / 2
	if s.ClearSpan > 0 { // the effective span may stop short of the axis
		ends := 2.0
		if s.Supports == beam.Cantilever {
			ends = 1
		}
		half = (l.span.Length - s.ClearSpan) / ends
	}
	return min(half, length/2)
}

// supportUnder returns the axis of the support on which a load is seated, if it is a column over one.
func (l *loading) supportUnder(load beam.Load) (axis float64, seated bool) {
	s, x := l.scenario, load.From
	from, to := 0.0, l.span.Length // the bay that holds it
	supported := [2]bool{true, s.Supports != beam.Cantilever}
	start, end := l.ends()
	switch {
	case !load.Point():
		return 0, false
	case x < 0:
		from, to = start, 0
		supported[0] = s.LeftSpan > 0
	case x > to:
		from, to = to, end
		supported[1] = s.RightSpan > 0
	}

	reach := l.seatWidth(to-from) - slack
	if supported[0] && x-from < reach {
		return from, true
	}
	return to, supported[1] && to-x < reach
}

// isSeated is supportUnder for a load that is placed within a bay.
func (f *forces) isSeated(y *bay, load beam.Load) bool {
	if f.seated == 0 || !load.Point() {
		return false
	}
	_, seated := f.supportUnder(beam.PointLoad(load.Value, y.onBeam(load.From)))
	return seated
}

// seat is a seated column, as one of the bays at its support sees it. Its forces are design values.
type seat struct {
	Spill // whose Reach is at least the offset

	// These are 0 if the column stands in the other bay.
	offset float64 // from the axis of the support
	force  float64
	afar   float64 // the most of it that the statics send to other supports
}

// seats are the columns over one end of a bay. Distances are from that end, and shears run to it.
type seats []seat

func (y *bay) clearSeats() {
	y.seats[0] = y.seats[0][:0]
	y.seats[1] = y.seats[1][:0]
}

// seat gives a column to the bay on each side of the support that it is over.
func (f *forces) seat(c *Column, support float64) {
	c.OverSupport = true
	for i := range f.bays {
		y := &f.bays[i]
		side, offset := &c.Right, c.At-support
		switch support {
		case y.from:
		case y.to:
			side, offset = &c.Left, -offset
		default:
			continue
		}

		force := y.ultimate(f.scenario).on(beam.PointLoad(c.Load, max(0, offset))) * c.Load
		var s seat
		if y.carries(c.At) {
			s = seat{offset: offset, force: force, afar: force * (1 - f.nearShare(y, offset))}
		}
		length := cmp.Or(f.scenario.ColumnLength, c.Length)
		reach := offset + length/2
		if past := reach - f.seatWidth(y.span.Length); past > 0 {
			*side = Spill{Length: past, Reach: min(reach, y.span.Length), Share: beam.SpilledShare(past, length)}
			side.Shear = side.Share * force
			side.Moment = beam.SpilledMoment(force, past, length)
		}
		s.Spill = *side
		s.Reach = max(s.Reach, s.offset)

		end := 0
		if y.within(support) > 0 {
			end = 1
		}
		y.seats[end] = append(y.seats[end], s)
	}
}

// nearShare is the least that a support takes of a load at a distance from it. Unless the
// bay is determinate, that is with the near end pinned and the far end fixed.
func (f *forces) nearShare(y *bay, distance float64) float64 {
	t := distance / y.span.Length
	switch {
	case y.overhang():
		return 1
	case y.pinned():
		return 1 - t
	default:
		return (1 - t) * (1 - t) * (2 + t) / 2
	}
}

// over reports whether some column reaches beyond a distance.
func (all seats) over(distance float64) bool {
	for i := range all {
		if all[i].Reach > distance+samePlace {
			return true
		}
	}
	return false
}

// spilled is the shear of what spills, just beyond a distance.
func (all seats) spilled(distance float64) (shear float64) {
	for i := range all {
		if all[i].Reach > distance+samePlace {
			shear += all[i].Shear
		}
	}
	return shear
}

// shear takes the columns out of the shear that the statics give just beyond a distance, and puts in what spills.
func (all seats) shear(statics, distance float64) float64 {
	if !all.over(distance) {
		return statics
	}
	for _, s := range all {
		statics += s.afar
		if s.offset > distance+samePlace {
			statics -= s.force
		}
	}
	return max(0, statics) + all.spilled(distance)
}

// moment is the least design moment over the support.
func (all seats) moment() (moment float64) {
	for i := range all {
		moment += all[i].Moment
	}
	return moment
}

// arm is the distance from the axis of the support to the centre of what spills, or more than any span if none does.
func (s *seat) arm() float64 {
	if s.Shear == 0 {
		return math.MaxFloat32
	}
	return max(0, s.Reach-s.Length/2)
}

// inTruss is shear for the parts of a truss that the support carries.
func (all seats) inTruss(parts []beam.Part) []beam.Part {
	for _, s := range all {
		own := func(p beam.Part) bool { return s.force > 0 && p.Column && math.Abs(p.Arm-s.offset) < samePlace }
		parts = slices.DeleteFunc(parts, own)
	}
	for _, s := range all {
		if s.Shear > 0 {
			parts = append(parts, beam.Part{Force: s.Shear, Arm: s.arm(), Column: true})
		}
	}
	return parts
}

// sectionOver is the section that takes a moment over one end of a bay. At a pinned end it is the span's.
func (y *bay) sectionOver(end int) int {
	if y.hogging[end] == none {
		return y.sagging
	}
	return y.hogging[end]
}

// raiseToSeats holds the section over each support to the moment of what spills past its faces.
func (f *forces) raiseToSeats() {
	for i := range f.bays {
		y := &f.bays[i]
		for end, all := range y.seats {
			if len(all) > 0 {
				s := &f.sections[y.sectionOver(end)]
				s.md = max(s.md, all.moment())
			}
		}
	}
}

// loadNodes gives the node over each support its reaction, and the rest of any column that is seated on it.
func (f *forces) loadNodes() {
	for i := range f.bearings {
		f.bearings[i].onNode = f.bearings[i].reaction
	}
	for i := range f.bays {
		y := &f.bays[i]
		for end, all := range y.seats {
			for _, s := range all {
				f.bearings[y.support+end].onNode += s.afar
			}
		}
	}
}

// nextChange is the first place after x, within a bay, where its loading changes or a column over a support ends.
func (y *bay) nextChange(x float64) float64 {
	next := y.patterns[0].Next(x) // the first pattern has every load
	for end := range y.seats {
		for _, s := range y.seats[end] {
			edge := y.fromEnd(end, s.Reach)
			if edge > x+samePlace && edge < next-samePlace {
				next = edge
			}
		}
	}
	return next
}
