package beam

// Continuous is a beam over two or more supports, which may overhang the outer ones.
// Its analysis is elastic, with no redistribution (14.6.4.1).
type Continuous struct {
	Bays    []Bay     // from left to right
	Springs []float64 // against rotation at each support, from the left; none if it is empty

	joints []joint // scratch memory
}

// Bay is a span between two supports or, if it is the first or the last, an overhang.
// Places in a span are from its left end, and in an overhang from its root.
// A couple is clockwise as the whole beam is seen, even in a left overhang.
type Bay struct {
	Length    float64
	Overhang  bool
	Loads     []Load
	Stretches Stretches

	// StretchList, unless it is empty, takes the place of Stretches. It runs in order from 0 to Length.
	StretchList []Stretch
}

// ColumnSpring is the moment that turns the end of a column by one radian, over the modulus: 4 I/H.
// That is the stiffness behind the coefficients of 14.6.6.1 c. Along and across are the column's
// sides, along the beam and across it, and the result is in cm³.
func ColumnSpring(along, across, height float64) float64 {
	inertia := across * along * along * along / 12
	return 4 * inertia / height
}

// SpringFixity is the share of its fully fixed moment that a symmetric span takes between two equal springs.
func SpringFixity(spring, inertia, length float64) float64 {
	return spring / (spring + 2*inertia/length)
}

// spanEnds relates a span's end moments, positive when they hog, to its end rotations θ:
//
//	MLeft  = fixedLeft  − left × θleft − across × θright
//	MRight = fixedRight + across × θleft + right × θright
type spanEnds struct {
	fixedLeft, fixedRight float64 // the moments if neither end could turn
	left, across, right   float64 // the stiffness matrix
}

// joint is the equation of one support: below θ(i−1) + own θ(i) + above θ(i+1) = load.
type joint struct {
	below, own, above float64
	load              float64
	rotation          float64 // clockwise: the slope of the downward deflection
}

// Solve overwrites lines with the forces and the elastic line of each bay, and returns it.
// It finds the rotation of each support by equilibrium there. The lines keep the bays' slices of
// loads, and a copy of one whose bay has a StretchList lasts only until lines is used again.
func (c *Continuous) Solve(lines []Line) []Line {
	if cap(lines) < len(c.Bays) {
		lines = make([]Line, len(c.Bays))
	}
	lines = lines[:len(c.Bays)]
	for i := range c.Bays {
		bay := &c.Bays[i]
		alone := Span{Length: bay.Length}
		if bay.Overhang {
			alone.Supports = Cantilever
			alone.Leftward = i == 0
		}
		lines[i].load(bay, alone)
		if !bay.Overhang {
			lines[i].ends = bay.ends(&lines[i])
		}
	}
	c.join(lines)
	return lines
}

// Restiffen is Solve, in a third of the time, for the lines that Solve gave when
// the beam was the same but for its Springs and the flexibilities of its stretches.
func (c *Continuous) Restiffen(lines []Line) {
	for i := range c.Bays {
		bay, line := &c.Bays[i], &lines[i]
		if changed := line.restiffen(bay); changed && !bay.Overhang {
			line.Hold(0, 0)
			line.ends = bay.ends(line)
		}
	}
	c.join(lines)
}

// join makes one beam of the lines, whatever end moments they have now.
func (c *Continuous) join(lines []Line) {
	c.joints = append(c.joints[:0], joint{})

	for i := range c.Bays {
		bay, line := &c.Bays[i], &lines[i]
		last := len(c.joints) - 1
		switch {
		case !bay.Overhang:
			ends := &line.ends
			c.joints[last].own += ends.left
			c.joints[last].above = ends.across
			c.joints[last].load += ends.fixedLeft
			c.joints = append(c.joints, joint{below: ends.across, own: ends.right, load: -ends.fixedRight})
		case i == 0:
			c.joints[last].load -= line.MLeft
		default:
			c.joints[last].load += line.MLeft
		}
	}
	for i, spring := range c.Springs {
		const rigid = 1e12 // times the beam's own stiffness, and so that an infinite spring stays finite
		c.joints[i].own += min(spring, rigid*c.joints[i].own)
	}
	c.turnJoints()

	span := 0
	for i := range c.Bays {
		bay, line := &c.Bays[i], &lines[i]
		left := c.joints[span].rotation
		switch {
		case !bay.Overhang:
			ends, right := &line.ends, c.joints[span+1].rotation
			line.Hold(
				ends.fixedLeft-ends.left*left-ends.across*right,
				ends.fixedRight+ends.across*left+ends.right*right,
			)
			line.integrate(left)
			span++
		case i == 0: // its places run leftward
			line.integrate(-left)
		default:
			line.integrate(left)
		}
	}
}

// turnJoints solves the joints' tridiagonal equations by elimination.
func (c *Continuous) turnJoints() {
	joints := c.joints
	for i := 1; i < len(joints); i++ {
		share := joints[i].below / joints[i-1].own
		joints[i].own -= share * joints[i-1].above
		joints[i].load -= share * joints[i-1].load
	}
	var next float64
	for i := len(joints) - 1; i >= 0; i-- {
		next = (joints[i].load - joints[i].above*next) / joints[i].own
		joints[i].rotation = next
	}
}

// ends finds the stiffness and the fixed-end moments of a span, from its line simply supported.
func (b *Bay) ends(line *Line) spanEnds {
	l := b.Length
	freeLeft, freeRight := line.freeRotations()

	// The rotations that unit end moments cause, with t = x/l.
	var left, across, right float64
	var to float64
	for _, s := range line.segments() {
		from, f := to, s.flexibility
		to = s.to / l
		if from == to {
			continue
		}
		squares := (to*to - from*from) / 2
		cubes := (to*to*to - from*from*from) / 3
		left += f * l * (to - from - 2*squares + cubes) // ∫ (1 − t)²
		across += f * l * (squares - cubes)             // ∫ t (1 − t)
		right += f * l * cubes                          // ∫ t²
	}

	perDeterminant := 1 / (left*right - across*across)
	return spanEnds{
		fixedLeft:  (right*freeLeft - across*freeRight) * perDeterminant,
		fixedRight: (left*freeRight - across*freeLeft) * perDeterminant,
		left:       right * perDeterminant,
		across:     across * perDeterminant,
		right:      left * perDeterminant,
	}
}

// freeRotations are those of the ends of a simply supported span, each positive as it turns into the span.
func (l *Line) freeRotations() (left, right float64) {
	l.integrate(0)
	slope, sag := l.atEnd()
	left = -sag / l.Length
	return left, -slope - left
}
