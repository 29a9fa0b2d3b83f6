package proof

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
)

// state is the beam at one place. Sagging and downward movement are positive, and EI is 1.
type state struct{ shear, moment, slope, sag float64 }

// stretch lies between two changes of loading.
type stretch struct {
	from, to float64
	force    float64 // concentrated at from
	load     float64 // per unit length
}

// divide cuts a span wherever its loading changes. The last stretch has no
// length, and holds what stands on the right end.
func divide(length float64, loads []beam.Load) []stretch {
	edges := []float64{0, length}
	for _, l := range loads {
		edges = append(edges, l.From, l.To)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	stretches := make([]stretch, len(edges))
	for i, from := range edges {
		s := stretch{from: from, to: edges[min(i+1, len(edges)-1)]}
		for _, l := range loads {
			if l.From == from && l.To == from {
				s.force += l.Value
			} else if l.From <= from && from < l.To {
				s.load += l.Value
			}
		}
		stretches[i] = s
	}
	return stretches
}

// line is what integration along a span finds.
type line struct {
	start, end          state // outside any load that stands on an end
	sagging, shear, sag float64
}

// steps divide each stretch. A fourth-order step leaves no error in the end values;
// a peak that falls between two steps is missed by about 1/steps² of itself.
const steps = 256

// march integrates V' = −q, M' = V, θ' = −M and w' = θ from the left end, in n
// steps a stretch, with the loads scaled.
func march(stretches []stretch, start state, scale float64, n int) line {
	l, at := line{start: start}, start
	for _, s := range stretches {
		at.shear -= scale * s.force
		q := scale * s.load
		h := (s.to - s.from) / float64(n)
		for i := 0; h > 0 && i < n; i++ {
			next := rungeKutta(at, q, h)
			l.shear = max(l.shear, math.Abs(at.shear), math.Abs(next.shear))
			l.sagging = max(l.sagging, next.moment)
			l.sag = max(l.sag, next.sag)
			at = next
		}
	}
	l.end = at
	return l
}

// rungeKutta takes one fourth-order step of length h under the load q.
func rungeKutta(s state, q, h float64) state {
	rate := func(s state) state {
		return state{shear: -q, moment: s.shear, slope: -s.moment, sag: s.slope}
	}
	move := func(s, by state, h float64) state {
		return state{
			shear:  s.shear + h*by.shear,
			moment: s.moment + h*by.moment,
			slope:  s.slope + h*by.slope,
			sag:    s.sag + h*by.sag,
		}
	}
	k1 := rate(s)
	k2 := rate(move(s, k1, h/2))
	k3 := rate(move(s, k2, h/2))
	k4 := rate(move(s, k3, h))
	return move(move(move(move(s, k1, h/6), k2, h/3), k3, h/3), k4, h/6)
}

// integrate solves a span by shooting: it marches the loads and each unknown of
// the left end alone, and combines them to meet the conditions at the right end.
func integrate(span beam.Span, loads []beam.Load) line {
	stretches := divide(span.Length, loads)
	end := func(start state, scale float64) state { return march(stretches, start, scale, 4).end }
	loaded := end(state{}, 1)
	byShear := end(state{shear: 1}, 0)
	byMoment := end(state{moment: 1}, 0)
	// clamped is the level left end that makes two values vanish at the right end.
	clamped := func(f, g func(state) float64) state {
		det := f(byShear)*g(byMoment) - f(byMoment)*g(byShear)
		return state{
			shear:  (f(byMoment)*g(loaded) - f(loaded)*g(byMoment)) / det,
			moment: (f(loaded)*g(byShear) - f(byShear)*g(loaded)) / det,
		}
	}
	shear := func(s state) float64 { return s.shear }
	moment := func(s state) float64 { return s.moment }
	slope := func(s state) float64 { return s.slope }
	sag := func(s state) float64 { return s.sag }

	var left, right float64 // end moments at full fixity
	switch span.Supports {
	case beam.Cantilever:
		return march(stretches, clamped(shear, moment), 1, steps)
	case beam.Propped:
		left = clamped(sag, moment).moment
	case beam.Fixed:
		start := clamped(sag, slope)
		left, right = start.moment, end(start, 1).moment
	case beam.Simple:
	}
	start := state{moment: span.Fixity * left}
	start.shear = (span.Fixity*right - end(start, 1).moment) / byShear.moment
	start.slope = -end(start, 1).sag / end(state{slope: 1}, 0).sag
	return march(stretches, start, 1, steps)
}

// hogging is the larger end moment.
func (l *line) hogging() float64 { return max(0, -l.start.moment, -l.end.moment) }

// shearAt is the shear at x, which must not be under a point load.
func (l *line) shearAt(loads []beam.Load, x float64) float64 {
	shear := l.start.shear
	for _, load := range loads {
		if load.From == load.To && load.From < x {
			shear -= load.Value
		} else if load.From < x {
			shear -= load.Value * (min(x, load.To) - load.From)
		}
	}
	return shear
}
