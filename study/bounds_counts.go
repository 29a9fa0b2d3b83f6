package study

import "github.com/transferbeam/transferbeam/beam"

// These bounds steer a walk along the current row, over its counts of compression bars.

// nextCount moves to the first layout of the row, from a count of compression bars on, that could meet the
// goal. It reports whether there is one. Those that it skips are too weak, too brittle or too flexible at best.
func (x *bounds) nextCount(b *basis, f *forces, i int, g *goal, from int) (count int, left bool) {
	if x.off {
		return from, true
	}
	br := &x.branches[i]
	as := br.best.As
	most := min(br.row.high, br.mostCompression(br.allowance(b, g)-as))

	for count = from; count <= most; count++ {
		if more := br.moreToResist(b, count); more > 0 {
			count += more - 1
			continue
		}
		if x.serviceBinds && count < most {
			count = x.fewestToStiffen(b, f, i, g, counts{low: count, high: most})
		}
		if x.admits(b, f, i, g, count) {
			return count, true
		}
		x.serviceBinds = true
	}
	return 0, false
}

// resists reports whether the current row could be strong and ductile with a count of compression bars.
func (x *bounds) resists(b *basis, i, count int) bool {
	return x.off || x.branches[i].moreToResist(b, count) == 0
}

// moreToResist is how many compression bars the current row needs past a count, at least, to be strong and ductile.
func (br *branch) moreToResist(b *basis, count int) int {
	m := &b.materials
	best := br.best
	best.DPrime = br.racks.thin.dPrime(count)
	best.Asc = br.all.compressionBars(count).Area()
	if balance := m.Balance(&best); best.As > margin*(balance.Concrete+balance.PerTop*best.Asc) {
		return 1 // the row took its compression bars as higher than they lie
	}

	short := leastTension(b, &best, br.section.moment()) - margin*best.As
	if short <= 0 && br.tied && !br.couldBeTied(b, &best, count) {
		return 1
	}
	if short <= 0 {
		return 0
	}
	if count == hangersOnly { // the next count adds more than a bar
		return 1
	}
	// Compression steel only lengthens the lever arm, from at most the depth of a ductile
	// block. So it makes up for no more than this share of its area in tension steel.
	share := m.Lambda * m.MaxXOverD
	return wholeBars(short / share * br.perCompressionBar)
}

// couldBeTied reports whether one layout of the current row could satisfy the truss, around
// the thinnest stirrup or the thickest. The row took its compression bars as higher than they lie.
func (br *branch) couldBeTied(b *basis, best *beam.Section, count int) bool {
	deepest := *best
	deepest.D = br.leastD(br.current.tension.low)
	deepest.DPrime = min(br.racks.thick.dPrime(count), beam.MostDPrimeOverD*deepest.D)

	// A stirrup between the two could give the tie of one with the chord of the other.
	var truss Truss
	var tie, chord bool
	for _, section := range [2]*beam.Section{best, &deepest} {
		weighTruss(b, br.section, section, &truss)
		as, asc := truss.needs(b)
		tie = tie || truss.Weight == 0 || as <= margin*best.As
		chord = chord || truss.Weight == 0 || asc <= margin*best.Asc
		if tie && chord {
			return true
		}
	}
	return false
}

// fewestToStiffen returns the count of a range below which every layout deflects too much.
// Compression bars only stiffen, so each range is judged by its most. The count is most often
// near the top, so it steps down from there, in steps that double.
func (x *bounds) fewestToStiffen(b *basis, f *forces, i int, g *goal, among counts) int {
	br := &x.branches[i]
	count := among.high
	for step := 1; count > among.low; {
		lower := max(among.low, count-step)
		br.current.compression = counts{low: among.low, high: lower}
		switch {
		case x.shortfall(b, f, i, g, false) <= margin:
			count = lower
			step *= 2
		case lower == count-1:
			return count
		default:
			among.low = lower + 1
			step = 1
		}
	}
	return count
}

// admits takes one layout of the current row, and reports whether it could meet the goal.
func (x *bounds) admits(b *basis, f *forces, i int, g *goal, count int) bool {
	if x.off {
		return true
	}
	br := &x.branches[i]
	br.current.compression = only(count)
	if x.shortfall(b, f, i, g, false) > margin {
		return false
	}
	return !x.exact || len(x.branches) == 1 || x.soundAlone(b, f, br, g)
}

// soundAlone reports whether the one current layout passes the checks of its own section, and could have
// stirrups. It spares the walk from pairing that layout with every layout of the later sections.
func (x *bounds) soundAlone(b *basis, f *forces, br *branch, g *goal) bool {
	stirrup := b.stirrupSizes[br.racks.stirrup]
	x.laid = resized(x.laid, 1)
	var v verdict
	evaluateSection(b, br.section, br.fewest(), stirrup, &x.laid[0], &v)
	cracking, sound := v.inService()
	br.cracking = cracking
	if !sound || cracking > g.utilization {
		return false
	}
	var web Web
	describeWeb(b, f, x.laid, stirrup, &web)
	return serves(b, &web, stirrup)
}

// serves reports whether stirrups of some diameter, or the user's own, meet what a web asks for.
func serves(b *basis, web *Web, diameter float64) bool {
	if b.stirrupsGiven() {
		web.Stirrups = b.Stirrups
		return web.Check().Passed()
	}
	_, served := web.Limits.Arrange(diameter, web.Shear.Asw())
	return served
}

// couldBeBuilt lays the lightest current layout of each of some sections. Where
// those do not fit, or the current stirrup does not serve them, more bars do no better.
func (x *bounds) couldBeBuilt(b *basis, f *forces, branches []branch) bool {
	stirrup := b.stirrupSizes[x.stirrups.low]
	x.laid = resized(x.laid, len(branches))
	for i := range branches {
		br, laid := &branches[i], &x.laid[i]
		layBars(b, br.section, br.fewest(), stirrup, laid)
		if !checkBarLayout(b, br.section, laid).Passed() {
			return false
		}
		// Only what every later layout also needs may count here.
		onlyMainBars := br.current.compression.low > hangersOnly
		surely := br.doubly || br.section.moment() > b.materials.LimitMoment(&laid.Section)
		laid.Doubly = surely && (onlyMainBars || br.all.compression.high == hangersOnly)
		// More bars shorten z, and so take weight from a column. That matters once no thicker stirrup is left.
		if laid.Truss.Kind == SpanTruss && x.stirrups.low == len(b.stirrupSizes)-1 {
			laid.Truss.Left.Weight = br.section.truss.stockiness
			laid.Truss.Right.Weight = br.section.truss.stockiness
		}
	}

	var web Web
	describeWeb(b, f, x.laid, stirrup, &web)
	web.Limits.MinLegs = 0 // more bars lie closer, and may need fewer legs
	return serves(b, &web, stirrup)
}
