package beam

// FaceShear is the largest shear at the faces of the supports, each at the given
// distance from its end of the span. A point load over a support still counts.
func (d *Diagram) FaceShear(face float64) float64 {
	left := d.ShearAfter(0) - d.distributed(0, face)
	if d.Supports == Cantilever {
		return max(0, left)
	}
	right := -d.ShearBefore(d.Length) - d.distributed(d.Length-face, d.Length)
	return max(0, left, right)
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
		// Only the share of this load that goes to the near support is relieved.
		alone := d.loads[i : i+1]
		if a := l.From; a < 2*depth && a > to-near {
			left -= d.nearShare(alone, a, false) * (1 - a/(2*depth))
		}
		if a := d.Length - l.From; a < 2*depth && l.From < from+near {
			right -= d.nearShare(alone, a, true) * (1 - a/(2*depth))
		}
	}
	return max(0, left, right)
}

// nearShare is what one support takes of a lone point load at a distance a from it. Where the ends
// are held from beyond the span it is the least that it could be, as if only the far end were fixed.
func (d *Diagram) nearShare(alone []Load, a float64, right bool) float64 {
	if d.held {
		t := a / d.Length
		return alone[0].Value * (1 - t) * (1 - t) * (2 + t) / 2
	}
	if right {
		return d.Analyse(alone).RRight
	}
	return d.Analyse(alone).RLeft
}

// distributed sums the distributed load between from and to.
func (d *Diagram) distributed(from, to float64) float64 {
	var sum float64
	for _, l := range d.loads {
		overlap := min(to, l.To) - max(from, l.From)
		sum += l.Value * max(0, overlap)
	}
	return sum
}
