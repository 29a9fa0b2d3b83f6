package beam

import "math"

// Line is a bay of a Continuous beam: its forces, and its true elastic line.
// The Slope and the Deflection of its Diagram are not that line; At is.
type Line struct {
	Diagram

	few  [3]segment // inline, so that a bay under downward forces needs no memory
	last int        // of those
	many []segment  // in their place, for a bay with a list of stretches
	ends spanEnds   // of a span
}

// segment is a line over one stretch, where
//
//	slope      = turn + flexibility × Diagram.Slope
//	deflection = drop + turn × x + flexibility × Diagram.Deflection
type segment struct {
	to, flexibility, turn, drop float64

	loadSlope, loadSag float64 // Diagram.bending at its end, which no stiffness and no end moment changes
}

func (l *Line) segments() []segment {
	if len(l.many) > 0 {
		return l.many
	}
	return l.few[:l.last+1]
}

// load gives the line the forces of its bay as if that stood alone, and a segment for each of its stretches.
func (l *Line) load(b *Bay, alone Span) {
	l.divide(b)
	if len(b.Loads) == 0 {
		l.Diagram = Diagram{}
		l.Span = alone
		return
	}
	l.Diagram = alone.Analyse(b.Loads)
	segments := l.segments()
	for i := range segments {
		segments[i].loadSlope, segments[i].loadSag = l.bending(segments[i].to)
	}
}

// restiffen gives the segments the flexibilities that the stretches of their bay now have.
func (l *Line) restiffen(b *Bay) (changed bool) {
	set := func(s *segment, flexibility float64) {
		changed = changed || s.flexibility != flexibility
		s.flexibility = flexibility
	}
	for i, s := range b.StretchList {
		set(&l.many[i], s.Flexibility)
	}
	if l.last > 0 {
		for i := range l.few {
			set(&l.few[i], b.Stretches.Flexibility[i])
		}
	}
	return changed
}

func (l *Line) divide(b *Bay) {
	l.many = l.many[:0]
	for _, s := range b.StretchList {
		l.many = append(l.many, segment{to: s.To, flexibility: s.Flexibility})
	}
	three := &b.Stretches
	if three.Flexibility[0] == 0 {
		l.few[0] = segment{to: b.Length, flexibility: 1}
		l.last = 0
		return
	}
	l.few[0] = segment{to: three.Breaks[0], flexibility: three.Flexibility[0]}
	l.few[1] = segment{to: three.Breaks[1], flexibility: three.Flexibility[1]}
	l.few[2] = segment{to: b.Length, flexibility: three.Flexibility[2]}
	l.last = 2
}

// integrate joins the segments into one line, which starts level with its support at a slope.
func (l *Line) integrate(slope float64) {
	segments := l.segments()
	segments[0].turn = slope - segments[0].flexibility*l.slopeLeft
	for i := 1; i < len(segments); i++ {
		before, s := &segments[i-1], &segments[i]
		s.turn = before.turn
		s.drop = before.drop
		if change := before.flexibility - s.flexibility; change != 0 {
			x := before.to
			slope, sag := l.timesEI(x, before.loadSlope, before.loadSag)
			kink := change * slope
			s.turn += kink
			s.drop += change*sag - kink*x
		}
	}
}

// Bend is the elastic line of the span when each of its stretches has its own flexibility. Restrained
// ends take their Fixity of the moments that would then fix them. Held ends keep their moments.
func (d *Diagram) Bend(stretches []Stretch) (line Line) {
	bay := Bay{Length: d.Length, Loads: d.loads, StretchList: stretches}
	line.load(&bay, Span{Length: d.Length, Leftward: d.Leftward, Supports: d.alone()})
	bent := *d
	if d.Supports.RestrainedEnds() > 0 && !d.held {
		ends := bay.ends(&line)
		if d.Supports == Propped { // freeing the right end carries part of its moment over
			bent.Hold(d.Fixity*(ends.fixedLeft+ends.fixedRight*ends.across/ends.right), 0)
		} else {
			bent.Hold(d.Fixity*ends.fixedLeft, d.Fixity*ends.fixedRight)
		}
	}
	line.Diagram = bent
	line.integrate(0)
	if d.Supports != Cantilever {
		_, miss := line.At(d.Length)
		line.integrate(-miss / d.Length)
	}
	return line
}

// alone is how the span stands with no end moment that it can do without.
func (s Span) alone() Supports {
	if s.Supports == Cantilever {
		return Cantilever
	}
	return Simple
}

// segmentAt is the first segment that reaches x, or else the last.
func (l *Line) segmentAt(x float64) *segment {
	segments := l.segments()
	for len(segments) > 1 && x > segments[0].to {
		segments = segments[1:]
	}
	return &segments[0]
}

// At returns the slope and the downward deflection at x.
func (l *Line) At(x float64) (slope, deflection float64) {
	loadSlope, loadSag := l.bending(x)
	unitSlope, unitSag := l.timesEI(x, loadSlope, loadSag)
	return l.segmentAt(x).at(x, unitSlope, unitSag)
}

// atEnd is At for the far end.
func (l *Line) atEnd() (slope, deflection float64) {
	segments := l.segments()
	last := &segments[len(segments)-1]
	unitSlope, unitSag := l.timesEI(l.Length, last.loadSlope, last.loadSag)
	return last.at(l.Length, unitSlope, unitSag)
}

// timesEI is the Slope and the Deflection of the Diagram at x, given its bending there.
func (l *Line) timesEI(x, loadSlope, loadSag float64) (slope, sag float64) {
	slope = l.slopeLeft + l.MLeft*x - l.RLeft*x*x/2 + loadSlope
	sag = l.slopeLeft*x + l.MLeft*x*x/2 - l.RLeft*x*x*x*(1.0/6) + loadSag
	return slope, sag
}

func (s *segment) at(x, unitSlope, unitSag float64) (slope, deflection float64) {
	return s.turn + s.flexibility*unitSlope, s.drop + s.turn*x + s.flexibility*unitSag
}

// curveFrom is the deflection as far as the next change of loading or of stiffness.
func (l *Line) curveFrom(from float64) curve {
	s := l.segmentAt(from + near)
	slope, deflection := l.At(from)
	c := l.momentCurve(from).bent(s.flexibility, slope, deflection)
	if inside(s.to, from, c.to) {
		c.to = s.to
	}
	return c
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
// Under downward forces it is at the far end or where the slope changes sign, which it does at most three times.
func (l *Line) Peak(earlier *Line) (deflection, x float64) {
	if !l.plain() || earlier != nil && !earlier.plain() {
		return l.tracedPeak(earlier)
	}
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

// PeakNear is the peak that lies near x, as the same bay's had with slightly other stiffnesses. It takes a
// fraction of the time of Peak, but misses a larger one elsewhere. If there is none near x, it is Peak.
func (l *Line) PeakNear(earlier *Line, x float64) (deflection, at float64) {
	const nearby = 0.01 // of the length
	slope, deflection := l.Beyond(earlier, x)
	uphill := math.Copysign(nearby*l.Length, slope*deflection)
	if x == l.Length && uphill > 0 {
		return deflection, x
	}
	other := x + uphill
	otherSlope, _ := l.Beyond(earlier, other)
	if !inside(other, 0, l.Length) || (slope > 0) == (otherSlope > 0) {
		return l.Peak(earlier)
	}

	// Between two places so close, the line is a parabola.
	toTop := uphill * slope / (slope - otherSlope)
	return deflection + slope*toTop/2, x + toTop
}

// plain reports whether the line is under downward forces, with no list of stretches.
func (l *Line) plain() bool { return !l.signed && len(l.many) == 0 }

// tracedPeak is Peak for any loads and any stretches.
func (l *Line) tracedPeak(earlier *Line) (deflection, x float64) {
	peak := extremesOf(l.Length, func(from float64) curve {
		c := l.curveFrom(from)
		if earlier != nil {
			before := earlier.curveFrom(from)
			c.to = min(c.to, before.to)
			for i, term := range before.terms {
				c.terms[i] -= term
			}
		}
		return c
	}).greatest()
	return peak.value, peak.x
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
