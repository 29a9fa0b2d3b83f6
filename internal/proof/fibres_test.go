package proof

import (
	"github.com/transferbeam/transferbeam/beam"
)

// outline is a rectangle or, if hf is not 0, a T with its flange compressed.
type outline struct{ bw, h, bf, hf float64 }

func (o outline) area() float64 { return o.bw*o.h + (o.bf-o.bw)*o.hf }

// fibres visits the concrete from the compressed face down to a depth. Each slice
// is two fibres at its Gauss points, and none straddles the underside of the flange.
func (o outline) fibres(depth float64, visit func(y, area float64)) {
	const slices = 12
	const gauss = 0.28867513459481287 // 1/√12 of the thickness, from the middle
	band := func(from, to, width float64) {
		thickness := (to - from) / slices
		for i := 0.5; thickness > 0 && i < slices; i++ {
			visit(from+(i-gauss)*thickness, width*thickness/2)
			visit(from+(i+gauss)*thickness, width*thickness/2)
		}
	}
	band(0, min(o.hf, depth), o.bf)
	band(o.hf, depth, o.bw)
}

// gross returns the inertia of the plain concrete, and the distance from its centroid to the tension face.
func (o outline) gross() (inertia, toFace float64) {
	var centroid float64
	o.fibres(o.h, func(y, area float64) { centroid += y * area / o.area() })
	o.fibres(o.h, func(y, area float64) { inertia += (y - centroid) * (y - centroid) * area })
	return inertia, o.h - centroid
}

// crackingMoment is the moment that cracks the plain concrete, for a strength in direct tension (17.3.1).
func (o outline) crackingMoment(strength float64) float64 {
	inBending := 1.5 * strength
	if o.hf > 0 {
		inBending = 1.2 * strength
	}
	inertia, toFace := o.gross()
	return inBending * inertia / toFace
}

// row is steel at one depth from the compressed face.
type row struct{ depth, area float64 }

// lump gathers rows at their centroid.
func lump(rows []row) row {
	var area, moment float64
	for _, r := range rows {
		area += r.area
		moment += r.area * r.depth
	}
	return row{depth: moment / area, area: area}
}

// section is an outline with its steel. Each group starts with its outermost row.
type section struct {
	outline
	tension, compression []row
}

func newSection(o outline, l *beam.Layout) section {
	s := section{outline: o, tension: rowsOf(&l.Tension), compression: rowsOf(&l.Compression)}
	for i := range s.tension {
		s.tension[i].depth = o.h - s.tension[i].depth
	}
	return s
}

// rowsOf fills evenly spaced layers from the face inward. Depths are from that face.
func rowsOf(l *beam.Layers) []row {
	rows := make([]row, (l.Count+l.PerLayer-1)/l.PerLayer)
	for i := range rows {
		rows[i] = row{
			depth: l.Outer + (l.Inner-l.Outer)*float64(i)/float64(max(1, len(rows)-1)),
			area:  float64(min(l.PerLayer, l.Count-i*l.PerLayer)) * barArea(l.Diameter),
		}
	}
	return rows
}

// lumped has each group at its centroid, as 17.2.4.1 allows.
func (s *section) lumped() *section {
	return &section{
		outline:     s.outline,
		tension:     []row{lump(s.tension)},
		compression: []row{lump(s.compression)},
	}
}

func (s *section) d() float64 { return lump(s.tension).depth }

// law is a distribution of stress in the compressed concrete (17.2.2 e).
type law int

const (
	parabola law = iota
	rectangle
)

// curvature is that of failure with the neutral axis at x. The outermost bars
// stretch 10 ‰ in domain 2, and the face shortens εcu in domains 3 and 4.
func (s *section) curvature(m *material, x float64) float64 {
	return min(m.epsCU/x, 10e-3/(s.tension[0].depth-x))
}

// resultants returns the net compression and the moment at failure, with the neutral axis at x.
func (s *section) resultants(m *material, l law, x float64) (force, moment float64) {
	curvature := s.curvature(m, x)
	add := func(y, f float64) {
		force += f
		moment -= f * y
	}
	if l == parabola {
		s.fibres(x, func(y, area float64) { add(y, area*m.concreteStress(curvature*(x-y))) })
	} else {
		s.fibres(m.lambda*x, func(y, area float64) { add(y, area*m.block) })
	}
	for _, rows := range [][]row{s.tension, s.compression} {
		for _, r := range rows {
			add(r.depth, r.area*m.steelStress(curvature*(x-r.depth)))
		}
	}
	return force, moment
}

// ultimate returns the moment at failure in simple bending, and its neutral axis. The bars of the compressed face
// are not anchored to pull. So if they lie below the axis, the moment is the lesser of that with them and without.
func (s *section) ultimate(m *material, l law) (moment, x float64) {
	moment, x = s.balanced(m, l)
	if len(s.compression) > 0 && lump(s.compression).depth > x {
		without := section{outline: s.outline, tension: s.tension}
		alone, _ := without.balanced(m, l)
		moment = min(moment, alone)
	}
	return moment, x
}

// balanced is ultimate with every bar at the stress of its strain.
func (s *section) balanced(m *material, l law) (moment, x float64) {
	x = bisect(s.tension[0].depth, func(x float64) float64 {
		force, _ := s.resultants(m, l, x)
		return force
	})
	_, moment = s.resultants(m, l, x)
	return moment, x
}

// cracked returns the neutral axis and the inertia of the elastic section with no
// concrete in tension, for a modular ratio. Compression bars displace concrete.
func (s *section) cracked(ratio float64) (x, inertia float64) {
	// Stress grows with the distance from the axis, so the first moment is the net force.
	moments := func(x float64) (first, second float64) {
		add := func(y, area float64) {
			first += area * (x - y)
			second += area * (x - y) * (x - y)
		}
		s.fibres(x, add)
		for _, r := range s.tension {
			add(r.depth, ratio*r.area)
		}
		for _, r := range s.compression {
			add(r.depth, (ratio-1)*r.area)
		}
		return first, second
	}
	x = bisect(s.h, func(x float64) float64 {
		first, _ := moments(x)
		return first
	})
	_, inertia = moments(x)
	return x, inertia
}

// bisect finds where a rising function crosses zero between 0 and hi.
func bisect(hi float64, f func(float64) float64) float64 {
	var lo float64
	for range 30 {
		if mid := (lo + hi) / 2; f(mid) < 0 {
			lo = mid
		} else {
			hi = mid
		}
	}
	return (lo + hi) / 2
}
