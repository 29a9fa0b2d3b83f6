package study

// evaluation is one candidate under the forces of one height, with the verdict on it.
type evaluation struct {
	sections []Bending // as in forces
	web      Web
	service  Service
	verdict

	walls wallLoads // scratch memory
}

// evaluate is the definition of adequate: a candidate is adequate if it fails none of these checks.
// The result depends on b, f and c alone. It overwrites e, whose memory it uses again.
func evaluate(b *basis, f *forces, c *candidate, e *evaluation) {
	e.verdict = verdict{}
	e.sections = resized(e.sections, len(f.sections))

	// Each critical section, with its own bars.
	for i := range f.sections {
		s := &f.sections[i]
		bending := &e.sections[i]
		layBars(b, s, c.bars[i], c.stirrups.Diameter, bending)
		bending.Capacity = b.materials.Capacity(&bending.Section)
		describeCrack(b, s, bending)

		e.record(checkFlexure(s, bending))
		e.record(checkDuctility(b, s, bending))
		e.record(checkSteelRatio(b, s, bending))
		e.record(checkBarLayout(b, s, bending))
		e.record(checkCrack(b, s, bending))
	}

	// The web, in its worst shear span.
	describeWeb(b, f, e.sections, &e.web)
	e.web.Stirrups = c.stirrups
	e.record(checkStrut(&e.web))
	e.record(checkStirrups(b, &e.web))

	// The whole beam.
	describeDeflection(b, f, e.sections, &e.service)
	e.record(checkDeflection(&e.service))
	if b.Masonry {
		describeWalls(b, f, &e.service, &e.walls)
		e.record(checkMasonry(b, f, &e.service))
	}
	if !b.Braced {
		e.record(checkStability(f))
	}

	e.conclude()
}

// checkStability guards against lateral buckling (15.10).
func checkStability(f *forces) Check {
	return Check{Limit: StableWidth, Demand: f.span.StableWidth(f.shape.H), Capacity: f.compressedWidth}
}
