package study

// These bounds serve a frame. They know nothing of its deflection, which a stiffer section can make worse.

// excludesFrame reports whether the design moments of a frame need more steel than the cap allows,
// in one section or where a span's bars overlap a support's. They always do, since both pass the point of zero
// moment, and layeredAs is the least that each can have. It reads only what
// analyseStrength finds. For another height than that of f, it is only a guess.
func (x *bounds) excludesFrame(b *basis, f *forces, h float64) bool {
	if x.off || b.rules.countsRequiredSteel {
		return false
	}
	mostArea := margin * b.MaxSteelRatio * b.Bw * h
	for i := range f.bays {
		y := &f.bays[i]
		var top, bottom float64
		for _, j := range y.hogging {
			if j != none {
				top = max(top, x.layeredAs(b, f.sections[j], h))
			}
		}
		if y.sagging != none {
			bottom = x.layeredAs(b, f.sections[y.sagging], h)
		}
		if top+bottom > mostArea {
			return true
		}
	}
	return false
}

// startFrame is startSize for one stirrup. It also asks that the first rows
// could keep the cap where their bars overlap, and that the stirrup could serve them.
func (x *bounds) startFrame(b *basis, f *forces, ranges []layouts, stirrup int, g *goal) bool {
	if x.off {
		return true
	}
	if !x.startSize(b, f, ranges, only(stirrup), g) {
		return false
	}
	mostArea := margin * b.MaxSteelRatio * b.Bw * f.shape.H
	for i := range f.bays {
		y := &f.bays[i]
		for _, j := range y.hogging {
			if j != none && y.sagging != none && x.branches[j].best.As+x.branches[y.sagging].best.As > mostArea {
				return false
			}
		}
	}
	return x.couldBeBuilt(b, f, x.branches)
}

// backToFirstRow leaves section i at its lightest row, so that it takes no steel from the later sections.
func (x *bounds) backToFirstRow(b *basis, i int) {
	if !x.off {
		x.restart(b, &x.branches[i])
	}
}

// rowCracks reports whether the current row of section i cracks too much with any compression bars.
func (x *bounds) rowCracks(b *basis, i int) bool {
	return !x.off && leastCrack(b, &x.branches[i]) > margin*b.Exposure.Durability().CrackLimit
}

// leastInService knows nothing of a frame's deflection.
func (continuousBeam) leastInService(*basis, *forces, []Bending) float64 { return 0 }
