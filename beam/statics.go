package beam

import "math"

// near is the distance within which two places on a span are the same.
const near = 1e-6 * CM

// Diagram gives the forces and the elastic line of a loaded span of constant
// stiffness. Sagging moments and downward deflections are positive.
type Diagram struct {
	Span
	RLeft, RRight float64 // reactions
	MLeft, MRight float64 // end moments, positive when they hog

	loads     []Load
	slopeLeft float64 // times EI
	held      bool    // its end moments come from beyond the span
}

// Analyse solves the span as simply supported and adds the end moments. The
// diagram keeps the slice of loads.
func (s Span) Analyse(loads []Load) (d Diagram) {
	d.Span = s
	d.loads = loads
	l := s.Length
	total, moment := d.forces(l, near) // the moment is about the right end
	if s.Supports == Cantilever {
		d.RLeft = total
		d.MLeft = total*l - moment
		return d
	}

	// Simply supported: the left reaction, and the rotations of the two ends times EI.
	slope, sag := d.bending(l)
	reaction := moment / l
	left := reaction*l*l/6 - sag/l
	right := reaction*l*l/2 - slope - left

	// A fully fixed end takes the moment that cancels its rotation.
	switch s.Supports {
	case Propped:
		d.MLeft = s.Fixity * 3 * left / l
	case Fixed, Framed:
		d.MLeft = s.Fixity * (4*left - 2*right) / l
		d.MRight = s.Fixity * (4*right - 2*left) / l
	}
	d.RLeft = reaction + (d.MLeft-d.MRight)/l
	d.RRight = total - d.RLeft
	d.slopeLeft = left - (2*d.MLeft+d.MRight)*l/6
	return d
}

// forces sums the loads left of x and their moment about x. A point load counts
// up to x + reach. A distributed load runs from a before x, less the same load from b before x.
func (d *Diagram) forces(x, reach float64) (force, moment float64) {
	for _, l := range d.loads {
		a := x - l.From
		switch {
		case l.Point() && a+reach > 0:
			force += l.Value
			moment += l.Value * a
		case !l.Point() && a > 0:
			b := atLeast(x-l.To, 0)
			force += l.Value * (a - b)
			moment += l.Value * (a*a - b*b) / 2
		}
	}
	return force, moment
}

// bending integrates the moment of the loads once and twice, up to x (Macaulay).
func (d *Diagram) bending(x float64) (slope, sag float64) {
	for _, l := range d.loads {
		a := x - l.From
		switch {
		case a <= 0: // the load starts beyond x
		case l.Point():
			slope += l.Value * a * a / 2
			sag += l.Value * a * a * a / 6
		default:
			b := atLeast(x-l.To, 0)
			slope += l.Value * (a*a*a - b*b*b) / 6
			sag += l.Value * (a*a*a*a - b*b*b*b) / 24
		}
	}
	return slope, sag
}

// ShearAfter is the shear just right of x.
func (d *Diagram) ShearAfter(x float64) float64 {
	force, _ := d.forces(x, near)
	return d.RLeft - force
}

// ShearBefore is the shear just left of x.
func (d *Diagram) ShearBefore(x float64) float64 {
	force, _ := d.forces(x, -near)
	return d.RLeft - force
}

// Moment is the bending moment at x.
func (d *Diagram) Moment(x float64) float64 {
	_, moment := d.forces(x, 0)
	return d.RLeft*x - d.MLeft - moment
}

// Slope is the rotation at x, times EI.
func (d *Diagram) Slope(x float64) float64 {
	slope, _ := d.bending(x)
	return d.slopeLeft + d.MLeft*x - d.RLeft*x*x/2 + slope
}

// Deflection is the bending deflection at x, times EI.
func (d *Diagram) Deflection(x float64) float64 {
	_, sag := d.bending(x)
	return d.slopeLeft*x + d.MLeft*x*x/2 - d.RLeft*x*x*x/6 + sag
}

// Next is the first place after x where the loading changes, or the right end.
// Those places divide the span into stretches.
func (d *Diagram) Next(x float64) float64 {
	next := d.Length
	for _, l := range d.loads {
		for _, edge := range [...]float64{l.From, l.To} {
			if edge > x+near && edge < next-near {
				next = edge
			}
		}
	}
	return next
}

// PeakShear is the largest shear. Every load is downward, so it is at an end.
func (d *Diagram) PeakShear() float64 { return max(0, d.ShearAfter(0), -d.ShearBefore(d.Length)) }

// PeakHogging is the larger end moment.
func (d *Diagram) PeakHogging() float64 { return max(0, d.MLeft, d.MRight) }

// PeakSagging returns the largest sagging moment and its place, where the shear changes sign.
func (d *Diagram) PeakSagging() (moment, x float64) {
	for x < d.Length {
		start := d.ShearAfter(x)
		if start <= 0 {
			break
		}
		next := d.Next(x)
		if end := d.ShearBefore(next); end < 0 {
			x += (next - x) * start / (start - end) // the shear is linear along a stretch
			break
		}
		x = next
	}
	return max(0, d.Moment(x)), x
}

// PeakDeflection returns the largest deflection, times EI, and its place. The
// slope changes sign once, and Newton's method finds where.
func (d *Diagram) PeakDeflection() (deflection, x float64) {
	if d.Supports == Cantilever {
		return max(0, d.Deflection(d.Length)), d.Length
	}
	lo, hi := 0.0, d.Length
	x = hi / 2
	for range 60 {
		slope := d.Slope(x)
		moment := d.Moment(x) // the rate at which the slope falls
		if math.Abs(slope) <= moment*near {
			break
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
	return max(0, d.Deflection(x)), x
}

// ShearDeflection is the deflection at x from shear strain, times G A.
func (d *Diagram) ShearDeflection(x float64) float64 {
	if d.Supports == Cantilever {
		return d.Moment(x) + d.MLeft
	}
	restraint := d.MLeft + (d.MRight-d.MLeft)*x/d.Length
	return d.Moment(x) + restraint
}

// PeakShearDeflection is the largest deflection from shear strain, times G A. It
// follows the moment diagram that the span has without its restraints.
func (d *Diagram) PeakShearDeflection() float64 {
	if d.Supports == Cantilever {
		return d.PeakHogging()
	}
	free := Span{Length: d.Length}.Analyse(d.loads)
	moment, _ := free.PeakSagging()
	return moment
}
