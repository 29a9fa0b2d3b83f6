package study

import "github.com/transferbeam/transferbeam/beam"

// evaluation is one candidate under the forces of one height, with the verdict on it.
type evaluation struct {
	sections []Bending // as in forces
	web      Web
	service  Service
	verdict

	frame frameService // the bays of a frame, in place of service

	// Scratch memory.
	walls wallLoads
	areas []faceAreas
	runs  []BarRun
	young []Bending
}

// evaluate is the definition of adequate: a candidate is adequate if it fails none of these checks.
// The result depends on b, f and c alone. It overwrites e, whose memory it uses again.
func evaluate(b *basis, f *forces, c *candidate, e *evaluation) {
	e.verdict = verdict{}
	e.sections = resized(e.sections, len(f.sections))

	// Each critical section, with its own bars: evaluate_bending.go.
	for i := range f.sections {
		evaluateSection(b, &f.sections[i], c.bars[i], c.stirrups.Diameter, &e.sections[i], &e.verdict)
	}

	// The web, in its worst shear span: evaluate_web.go.
	evaluateWeb(b, f, c.stirrups, e)

	// The whole beam: evaluate_service.go or evaluate_frame_service.go.
	b.strategy.checkWhole(b, f, e)
	if !b.Braced {
		e.record(checkStability(f))
	}
	if f.deep {
		e.record(checkDeepWidth(b))
	}

	e.conclude()
}

// checkStability guards against lateral buckling (15.10).
func checkStability(f *forces) Check {
	c := Check{Limit: StableWidth, Demand: f.span.StableWidth(f.shape.H), Capacity: f.compressedWidth}
	for i := range f.bays {
		y := &f.bays[i]
		c.worsen(Check{Limit: StableWidth, Place: y.place, Demand: y.span.StableWidth(f.shape.H), Capacity: c.Capacity})
	}
	return c
}

// checkDeepWidth keeps a deep beam from being a thin wall (13.2.2).
func checkDeepWidth(b *basis) Check {
	return Check{Limit: DeepWidth, Demand: beam.DeepLeastWidth, Capacity: b.Bw}
}

// stable reports whether a height passes the checks on which no bar has any bearing.
func stable(b *basis, f *forces) bool {
	wideEnough := !f.deep || checkDeepWidth(b).Passed()
	return wideEnough && (b.Braced || checkStability(f).Passed())
}
