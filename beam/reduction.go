package beam

// FaceShear is the largest shear at the faces of the supports, each at the given
// distance from its end of the span. A point load over a support still counts.
func (d *Diagram) FaceShear(face float64) float64 {
	left := d.ShearAfter(0) - d.distributed(0, face)
	if d.Supports == Cantilever {
		return max(0, left)
	}
	return max(0, left, -d.ShearBefore(d.Length)-d.distributed(d.Length-face, d.Length))
}

// ReducedShear is the shear for the stirrups between from and to, with the two
// reliefs of 17.4.1.2.1: distributed load is taken at depth/2 from the face, and
// a point load at a ≤ 2 depth from a support is scaled by a/(2 depth).
func (d *Diagram) ReducedShear(from, to, face, depth float64) float64 {
	// The relief stops at midspan, so that neither support claims the other's load.
	reach := min(face+depth/2, d.Length/2)
	left := d.ShearAfter(from) - d.distributed(from, reach)
	right := -d.ShearBefore(to) - d.distributed(d.Length-reach, to)
	for i, l := range d.loads {
		if !l.Point() {
			continue
		}
		if a := l.From; a < 2*depth && a > to-near {
			left -= d.Analyse(d.loads[i:i+1]).RLeft * (1 - a/(2*depth))
		}
		if a := d.Length - l.From; a < 2*depth && l.From < from+near {
			right -= d.Analyse(d.loads[i:i+1]).RRight * (1 - a/(2*depth))
		}
	}
	return max(0, left, right)
}

// distributed sums the distributed load between from and to.
func (d *Diagram) distributed(from, to float64) float64 {
	var sum float64
	for _, l := range d.loads {
		sum += l.Value * max(0, min(to, l.To)-max(from, l.From))
	}
	return sum
}
