package beam

// FaceShear is the largest shear at the faces of the supports, each at the given
// distance from its end of the span. A point load over a support still counts.
// Unless the loads are Downward, the largest may lie between the faces, and is then that.
func (d *Diagram) FaceShear(face float64) float64 {
	if d.signed {
		return d.signedReducedShear(0, d.Length, face, 0)
	}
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
// It is a magnitude; face is from the end of the span, and depth is d.
//
// Both reliefs stand for a strut straight down to a support. So a support gives
// neither if an upward force or a couple lies within their reach of it.
func (d *Diagram) ReducedShear(from, to, face, depth float64) float64 {
	if d.signed {
		return d.signedReducedShear(from, to, face, depth)
	}
	left, right := d.relieved(from, to, d.reach(face, depth), depth)
	return max(0, left, right)
}

// reach is how far from a support distributed load is relieved.
// It stops at midspan, so that neither support claims the other's load.
func (d *Diagram) reach(face, depth float64) float64 { return min(face+depth/2, d.Length/2) }

// signedReducedShear takes each piece alone, since the shear may rise as well as fall.
func (d *Diagram) signedReducedShear(from, to, face, depth float64) (shear float64) {
	reach := d.reach(face, depth)
	zone := max(reach, 2*depth)
	relievesLeft := d.downwardWithin(0, zone)
	relievesRight := d.downwardWithin(d.Length-zone, d.Length)
	for from < to-near {
		next := min(d.Next(from), to)
		start, end := d.ShearAfter(from), d.ShearBefore(next)
		left, right := d.relieved(from, next, reach, depth)
		rises := d.distributed(from, next) < 0
		if !relievesLeft || rises {
			left = max(start, end)
		}
		if !relievesRight || rises {
			right = -min(start, end)
		}
		shear = max(shear, left, right)
		from = next
	}
	return shear
}

// downwardWithin reports whether the loads that touch a length of the span are Downward.
func (d *Diagram) downwardWithin(from, to float64) bool {
	for i, l := range d.loads {
		if l.From < to+near && l.To > from-near && !Downward(d.loads[i:i+1]) {
			return false
		}
	}
	return true
}

// relieved returns the shear that runs to the left support at from, and to the right one at to, less their reliefs.
func (d *Diagram) relieved(from, to, reach, depth float64) (left, right float64) {
	left = d.ShearAfter(from) - d.distributed(from, reach)
	right = -d.ShearBefore(to) - d.distributed(d.Length-reach, to)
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
	return left, right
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
