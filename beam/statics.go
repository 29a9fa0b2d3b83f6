package beam

// near is the distance within which two places on a span are the same.
const near = 1e-6 * CM

// Diagram gives the forces and the elastic line of a loaded span of constant
// stiffness. Sagging moments, upward reactions and downward deflections are positive.
type Diagram struct {
	Span
	RLeft, RRight float64 // reactions
	MLeft, MRight float64 // what holds each end, positive when it hogs, and outside any couple on that end

	loads     []Load
	slopeLeft float64 // times EI
	held      bool    // its end moments come from beyond the span
	signed    bool    // its loads are not all Downward
}

// Downward reports whether the loads of the diagram are [Downward].
func (d *Diagram) Downward() bool { return !d.signed }

// Analyse solves the span as simply supported and adds the end moments. The
// diagram keeps the slice of loads.
func (s Span) Analyse(loads []Load) (d Diagram) {
	d.Span = s
	d.loads = loads
	d.signed = !Downward(loads)
	l := s.Length
	total := d.force(l, near)
	moment := d.leverage(l, near) - d.couples(l+near) // about the right end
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

// Hold gives a span other end moments, positive when they hog, as its neighbours or its columns do.
func (d *Diagram) Hold(left, right float64) {
	moreLeft, moreRight := left-d.MLeft, right-d.MRight
	shear := (moreLeft - moreRight) / d.Length
	d.MLeft, d.MRight = left, right
	d.RLeft += shear
	d.RRight -= shear
	d.slopeLeft -= (2*moreLeft + moreRight) * d.Length / 6
	d.held = true
}

// force sums the forces left of x. A point load counts up to x + reach.
// A distributed load runs from a before x, less the same load from b before x.
func (d *Diagram) force(x, reach float64) (sum float64) {
	for _, l := range d.loads {
		a := x - l.From
		switch {
		case a+reach > 0 && l.Point():
			sum += l.Value
		case a > 0: // which adds nothing for a load of no length
			sum += l.Value * (a - atLeast(x-l.To, 0))
		}
	}
	return sum
}

// leverage is the moment about x of the forces that force sums.
func (d *Diagram) leverage(x, reach float64) (sum float64) {
	for _, l := range d.loads {
		a := x - l.From
		switch {
		case a+reach > 0 && l.Point():
			sum += l.Value * a
		case a > 0:
			b := atLeast(x-l.To, 0)
			sum += l.Value * (a*a - b*b) / 2
		}
	}
	return sum
}

// couples sums the jumps of the moment before x.
func (d *Diagram) couples(x float64) (sum float64) {
	if !d.signed {
		return 0
	}
	for _, l := range d.loads {
		if l.Kind == Couple && l.From < x {
			sum += l.Value
		}
	}
	return d.jump(sum)
}

// jump is what a clockwise couple adds to the moment at the places beyond it.
func (d *Diagram) jump(couple float64) float64 {
	if d.Leftward && d.Supports == Cantilever {
		return -couple
	}
	return couple
}

// bending integrates the moment of the loads once and twice, up to x (Macaulay).
func (d *Diagram) bending(x float64) (slope, sag float64) {
	for _, l := range d.loads {
		a := x - l.From
		switch {
		case a <= 0: // the load starts beyond x
		case l.Kind == Couple:
			slope -= d.jump(l.Value) * a
			sag -= d.jump(l.Value) * a * a / 2
		case l.From == l.To:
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
func (d *Diagram) ShearAfter(x float64) float64 { return d.RLeft - d.force(x, near) }

// ShearBefore is the shear just left of x.
func (d *Diagram) ShearBefore(x float64) float64 { return d.RLeft - d.force(x, -near) }

// Moment is the bending moment at x. Where a couple makes it jump, it is MomentBefore.
func (d *Diagram) Moment(x float64) float64 { return d.MomentBefore(x) }

// MomentBefore is the bending moment just left of x.
func (d *Diagram) MomentBefore(x float64) float64 { return d.moment(x, -near) }

// MomentAfter is the bending moment just right of x.
func (d *Diagram) MomentAfter(x float64) float64 { return d.moment(x, near) }

// moment counts the couples up to x + reach.
func (d *Diagram) moment(x, reach float64) float64 {
	moment := d.momentOfForces(x)
	if d.signed {
		moment += d.couples(x + reach)
	}
	return moment
}

// momentOfForces is the bending moment at x without its jumps.
func (d *Diagram) momentOfForces(x float64) float64 { return d.RLeft*x - d.MLeft - d.leverage(x, 0) }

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
// Those places divide the span into pieces.
func (d *Diagram) Next(x float64) float64 {
	next := d.Length
	for _, l := range d.loads {
		if inside(l.From, x+near, next-near) {
			next = l.From
		}
		if inside(l.To, x+near, next-near) {
			next = l.To
		}
	}
	return next
}

// ShearDeflection is the deflection at x from shear strain, times G A: the area of the shear diagram up
// to x, less the turn that brings a span back to its right support. It does not jump at a couple.
func (d *Diagram) ShearDeflection(x float64) float64 {
	moment := d.momentOfForces(x)
	if d.Supports == Cantilever {
		return moment + d.MLeft
	}
	restraint := d.MLeft + (d.MRight-d.MLeft+d.couples(d.Length+near))*x/d.Length
	return moment + restraint
}
