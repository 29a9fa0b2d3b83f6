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
	layCandidate(b, f, c.bars, c.stirrups.Diameter, e)
	checkLaid(b, f, c.stirrups, e)
}

// layCandidate is the first part of evaluate. It lays bars inside a stirrup, and describes the web around them.
func layCandidate(b *basis, f *forces, bars []sectionBars, stirrup float64, e *evaluation) {
	e.sections = resized(e.sections, len(f.sections))
	for i := range f.sections {
		layBars(b, &f.sections[i], bars[i], stirrup, &e.sections[i])
	}
	describeWeb(b, f, e.sections, stirrup, &e.web)
}

// checkLaid is the second part of evaluate, which makes every check.
func checkLaid(b *basis, f *forces, stirrups beam.Stirrups, e *evaluation) {
	e.verdict = verdict{}

	// Each critical section, with its own bars: evaluate_bending.go.
	for i := range f.sections {
		checkSection(b, &f.sections[i], &e.sections[i], &e.verdict)
	}

	// The web, in its worst shear span: evaluate_web.go.
	checkWeb(b, stirrups, e)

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
