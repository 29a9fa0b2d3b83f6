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

	// Each critical section, with its own bars.
	for i := range f.sections {
		evaluateSection(b, &f.sections[i], c.bars[i], c.stirrups.Diameter, &e.sections[i], &e.verdict)
	}

	// The web, in its worst shear span.
	evaluateWeb(b, f, c.stirrups, e)

	// The whole beam.
	if f.continuous {
		evaluateFrame(b, f, e)
	} else {
		evaluateSpan(b, f, e)
	}
	if !b.Braced {
		e.record(checkStability(f))
	}
	if f.deep {
		e.record(checkDeepWidth(b))
	}

	e.conclude()
}

// evaluateWeb records the checks of the struts and of some stirrups, around the sections laid.
func evaluateWeb(b *basis, f *forces, stirrups beam.Stirrups, e *evaluation) {
	describeWeb(b, f, e.sections, stirrups.Diameter, &e.web)
	e.web.Stirrups = stirrups
	e.record(checkStrut(&e.web))
	e.record(checkStirrups(b, &e.web))
}

// evaluateSpan records the deflection of a span that stands alone.
func evaluateSpan(b *basis, f *forces, e *evaluation) {
	describeDeflection(b, f, e.sections, &e.service)
	e.record(checkDeflection(&e.service))
	if b.Masonry {
		describeWalls(b, f, &e.service, &e.walls)
		e.record(checkMasonry(b, &e.service))
	}
}

// evaluateFrame records the steel where the bars of a frame overlap, and the deflection of each of its bays.
func evaluateFrame(b *basis, f *forces, e *evaluation) {
	e.areas = resized(e.areas, len(f.sections))
	e.record(checkOverlaps(b, f, e.sections, e.areas))

	describeBays(b, f, e.sections, b.Masonry, &e.frame)
	for i := range e.frame.bays {
		e.record(checkBay(&e.frame.bays[i]))
		if b.Masonry {
			e.record(checkBayWalls(b, &e.frame.bays[i]))
		}
	}
}

// evaluateSection lays bars in a critical section, inside a stirrup, and records the checks that are its own.
func evaluateSection(b *basis, s *section, bars sectionBars, stirrup float64, laid *Bending, v *verdict) {
	layBars(b, s, bars, stirrup, laid)
	laid.Capacity = b.materials.Capacity(&laid.Section)
	describeCrack(b, s, laid)

	v.recordAt(s.place, checkFlexure(s, laid))
	v.recordAt(s.place, checkDuctility(b, s, laid))
	v.recordAt(s.place, checkSteelRatio(b, s, laid))
	v.recordAt(s.place, checkBarLayout(b, s, laid))
	v.recordAt(s.place, checkCrack(b, s, laid))
	if laid.Truss.Weight > 0 {
		v.recordAt(s.place, checkTie(b, s, laid))
	}
}

// checkStability guards against lateral buckling (15.10).
func checkStability(f *forces) Check {
	c := Check{Limit: StableWidth, Demand: f.span.StableWidth(f.shape.H), Capacity: f.compressedWidth}
	for i := 0; f.continuous && i < len(f.bays); i++ {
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
