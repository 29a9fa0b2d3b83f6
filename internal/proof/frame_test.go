package proof

import (
	"cmp"
	"math"
	"slices"
)

// joint is a node of a truss: x from the left support, and y up from the tie.
type joint struct{ x, y float64 }

// member is a straight bar. Tension is positive.
type member struct {
	from, to joint
	force    float64
}

// frame is a pin-jointed truss between a tie and a top chord.
type frame struct {
	members []member
	upward  map[joint]float64 // the loads and the reactions
}

// carry adds a member that takes a vertical force, as tension if that is positive.
func (f *frame) carry(from, to joint, vertical float64) {
	length := math.Hypot(to.x-from.x, to.y-from.y)
	f.members = append(f.members, member{from: from, to: to, force: vertical * length / math.Abs(to.y-from.y)})
}

// resultant is the net force on a joint.
type resultant struct{ right, up float64 }

// resultants adds up the members, the loads and the reactions at every joint.
func (f *frame) resultants() map[joint]resultant {
	net := map[joint]resultant{}
	for at, force := range f.upward {
		net[at] = resultant{up: force}
	}
	pull := func(at, towards joint, force float64) {
		length := math.Hypot(towards.x-at.x, towards.y-at.y)
		r := net[at]
		r.right += force * (towards.x - at.x) / length
		r.up += force * (towards.y - at.y) / length
		net[at] = r
	}
	for _, m := range f.members {
		pull(m.from, m.to, m.force)
		pull(m.to, m.from, m.force)
	}
	return net
}

// addChord joins the joints at one level from left to right, with the forces that balance all but the last.
// That one balances only if the whole truss does. It returns the least force and the greatest.
func (f *frame) addChord(y float64) (least, most float64) {
	net := f.resultants()
	var joints []joint
	for at := range net {
		if at.y == y {
			joints = append(joints, at)
		}
	}
	slices.SortFunc(joints, func(a, b joint) int { return cmp.Compare(a.x, b.x) })

	var force float64
	for i := 1; i < len(joints); i++ {
		force -= net[joints[i-1]].right
		f.members = append(f.members, member{from: joints[i-1], to: joints[i], force: force})
		least = min(least, force)
		most = max(most, force)
	}
	return least, most
}
