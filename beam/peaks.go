package beam

import "math"

// Under downward forces each peak is known to lie at an end, or at the one place where a diagram is level.
// Under any other loads the whole diagram is traced. Nothing outside the span counts: not the shear of a
// force on a support, nor the moment between a support and a couple on it.

// PeakShear is the largest shear of either sign, as a magnitude.
func (d *Diagram) PeakShear() float64 {
	if d.signed {
		return math.Abs(extremesOf(d.Length, d.shearCurve).greatest().value)
	}
	return max(0, d.ShearAfter(0), -d.ShearBefore(d.Length))
}

// PeakHogging is the largest hogging moment, as a magnitude. It is 0 if the span nowhere hogs.
func (d *Diagram) PeakHogging() float64 {
	moment, _ := d.PeakHoggingAt()
	return moment
}

// PeakHoggingAt returns PeakHogging and its place, which may be inside the span.
func (d *Diagram) PeakHoggingAt() (moment, x float64) {
	if d.signed {
		least := extremesOf(d.Length, d.momentCurve).least
		return max(0, -least.value), least.x
	}
	if d.MRight > d.MLeft {
		x = d.Length
	}
	return max(0, d.MLeft, d.MRight), x
}

// PeakSagging returns the largest sagging moment and its place. If the
// span nowhere sags, they are 0 and the place where it hogs least.
func (d *Diagram) PeakSagging() (moment, x float64) {
	if d.signed {
		most := extremesOf(d.Length, d.momentCurve).most
		return max(0, most.value), most.x
	}
	for x < d.Length {
		start := d.ShearAfter(x)
		if start <= 0 {
			break
		}
		next := d.Next(x)
		if end := d.ShearBefore(next); end < 0 {
			x += (next - x) * start / (start - end) // the shear is linear along a piece
			break
		}
		x = next
	}
	return max(0, d.momentOfForces(x)), x
}

// PeakDeflection returns the largest downward deflection, times EI, and its place.
// It ignores a rise, and is 0 if the span only rises: see GreatestDeflection.
func (d *Diagram) PeakDeflection() (deflection, x float64) {
	if d.signed {
		most := extremesOf(d.Length, d.deflectionCurve).most
		return max(0, most.value), most.x
	}
	x, found := d.lowestPlace()
	if !found && d.held { // held ends can lift the middle of a span, and lead the search away from a drop
		most := extremesOf(d.Length, d.deflectionCurve).most
		if inside(most.x, near, d.Length-near) {
			x = most.x
		}
	}
	return max(0, d.Deflection(x)), x
}

// lowestPlace finds, by Newton's method, where a span under downward forces is level and sags.
func (d *Diagram) lowestPlace() (x float64, found bool) {
	if d.Supports == Cantilever {
		return d.Length, true
	}
	lo, hi := 0.0, d.Length
	x = hi / 2
	for range 60 {
		slope := d.Slope(x)
		moment := d.momentOfForces(x) // the rate at which the slope falls
		if math.Abs(slope) <= moment*near {
			return x, true
		}
		if slope > 0 {
			lo = x
		} else {
			hi = x
		}
		x += slope / moment
		if moment <= 0 || !inside(x, lo, hi) { // Newton's step went astray
			x = (lo + hi) / 2
		}
	}
	return x, false
}

// GreatestDeflection returns the deflection that is largest, down or up, times EI, and its place. A rise is negative.
func (d *Diagram) GreatestDeflection() (deflection, x float64) {
	if !d.signed && !d.held {
		return d.PeakDeflection()
	}
	peak := extremesOf(d.Length, d.deflectionCurve).greatest()
	return peak.value, peak.x
}

// PeakShearDeflection is the largest downward deflection from shear strain, times G A.
// It follows the moment diagram that the span has without its restraints and its couples.
func (d *Diagram) PeakShearDeflection() float64 {
	switch {
	case d.signed:
		return max(0, extremesOf(d.Length, d.shearDeflectionCurve).most.value)
	case d.Supports == Cantilever:
		return d.PeakHogging()
	}
	free := Span{Length: d.Length}.Analyse(d.loads)
	moment, _ := free.PeakSagging()
	return moment
}

// momentCurve is the moment over the piece that starts at from.
func (d *Diagram) momentCurve(from float64) curve {
	to := d.Next(from)
	load := d.distributed(from, to) / (to - from)
	return curve{from: from, to: to, terms: terms{d.MomentAfter(from), d.ShearAfter(from), -load / 2}}
}

func (d *Diagram) shearCurve(from float64) curve { return d.momentCurve(from).derivative() }

func (d *Diagram) deflectionCurve(from float64) curve {
	return d.momentCurve(from).bent(1, d.Slope(from), d.Deflection(from))
}

// shearDeflectionCurve is the parabola of the moment, moved to pass through the deflections at the ends of its piece.
func (d *Diagram) shearDeflectionCurve(from float64) curve {
	c := d.momentCurve(from)
	c.terms[0] = d.ShearDeflection(from)
	c.terms[1] += (d.ShearDeflection(c.to) - c.at(c.to)) / (c.to - from)
	return c
}
