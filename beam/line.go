package beam

import "math"

// Line is a bay of a Continuous beam: its forces, and its true elastic line.
// The Slope and the Deflection of its Diagram are not that line; At is.
type Line struct {
	Diagram

	// In each stretch, slope = turn + f × Diagram.Slope, and deflection = drop + turn × x + f × Diagram.Deflection.
	breaks                  [2]float64
	flexibility, turn, drop [3]float64
}

// integrate joins the stretches into one line, which starts level with its support at a slope.
func (l *Line) integrate(stretches *Stretches, slope float64) {
	places, flexibility := stretches.bounds(l.Length)
	l.breaks = [2]float64{places[1], places[2]}
	l.flexibility = flexibility
	l.turn[0] = slope - flexibility[0]*l.slopeLeft
	l.drop[0] = 0
	for i := 1; i < len(flexibility); i++ {
		l.turn[i] = l.turn[i-1]
		l.drop[i] = l.drop[i-1]
		if change := flexibility[i-1] - flexibility[i]; change != 0 {
			x := places[i]
			kink := change * l.Slope(x)
			l.turn[i] += kink
			l.drop[i] += change*l.Deflection(x) - kink*x
		}
	}
}

// At returns the slope and the downward deflection at x.
func (l *Line) At(x float64) (slope, deflection float64) {
	i := 0
	for i < len(l.breaks) && x > l.breaks[i] {
		i++
	}
	loadSlope, loadSag := l.bending(x)
	unitSlope := l.slopeLeft + l.MLeft*x - l.RLeft*x*x/2 + loadSlope
	unitSag := l.slopeLeft*x + l.MLeft*x*x/2 - l.RLeft*x*x*x*(1.0/6) + loadSag
	return l.turn[i] + l.flexibility[i]*unitSlope, l.drop[i] + l.turn[i]*x + l.flexibility[i]*unitSag
}

// Beyond is At less that of an earlier line of the same bay, which may be nil.
func (l *Line) Beyond(earlier *Line, x float64) (slope, deflection float64) {
	slope, deflection = l.At(x)
	if earlier != nil {
		earlierSlope, earlierDeflection := earlier.At(x)
		slope -= earlierSlope
		deflection -= earlierDeflection
	}
	return slope, deflection
}

// Peak returns the deflection that is largest, down or up, beyond an earlier line that may be nil, and its place.
// It is at the far end or where the slope changes sign, which a line of one bay does at most three times.
func (l *Line) Peak(earlier *Line) (deflection, x float64) {
	const intervals = 6
	from := 0.0
	slopeFrom, _ := l.Beyond(earlier, from)
	for i := 1; i <= intervals; i++ {
		to := l.Length * float64(i) / intervals
		slopeTo, sag := l.Beyond(earlier, to)
		at := to
		if (slopeFrom > 0) != (slopeTo > 0) {
			if level, place := l.level(earlier, from, to, slopeFrom, slopeTo); math.Abs(level) > math.Abs(sag) {
				sag, at = level, place
			}
		}
		if math.Abs(sag) > math.Abs(deflection) {
			deflection, x = sag, at
		}
		from, slopeFrom = to, slopeTo
	}
	return deflection, x
}

// level closes in, by false position, on the place between two others where the slope is 0.
// A line is flat there, so a few steps usually give its deflection to a part in a million.
func (l *Line) level(earlier *Line, from, to, slopeFrom, slopeTo float64) (deflection, x float64) {
	const (
		mostSteps   = 100
		closeEnough = 1e-7 // of the deflection
	)
	for range mostSteps {
		radius := (to - from) / (slopeFrom - slopeTo) // of curvature, on average
		x = from + radius*slopeFrom
		var slope float64
		slope, deflection = l.Beyond(earlier, x)
		rest := radius * slope * slope / 2 // from here to the top of a parabola
		if math.Abs(rest) <= closeEnough*math.Abs(deflection) {
			break
		}
		if (slope > 0) == (slopeFrom > 0) {
			from, slopeFrom = x, slope
		} else {
			to, slopeTo = x, slope
		}
	}
	return deflection, x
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

// Sagging returns the stretch over which the moment sags. If it nowhere does, both ends are where it hogs least.
func (d *Diagram) Sagging() (from, to float64) {
	peak, x := d.PeakSagging()
	if peak <= 0 {
		return x, x
	}
	return d.zeroFrom(0), d.zeroFrom(d.Length)
}

// zeroFrom walks in from an end of a span that sags somewhere, to where the hogging
// ends. The moment is concave, so Newton's method never steps past that place.
func (d *Diagram) zeroFrom(end float64) float64 {
	x := end
	for range 40 {
		moment := d.Moment(x)
		shear := d.ShearAfter(x)
		if end > 0 {
			shear = d.ShearBefore(x)
		}
		if moment >= -near*math.Abs(shear) {
			break
		}
		x -= moment / shear
	}
	return min(max(x, 0), d.Length)
}
