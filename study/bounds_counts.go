package study

import "github.com/transferbeam/transferbeam/beam"

// These bounds steer a walk along the row in hand, over its counts of compression bars.

// nextCount takes in hand the first layout of the row, from a count of
// compression bars on, that could meet the goal. It reports whether there is one.
func (x *bounds) nextCount(b *basis, f *forces, i int, g *goal, from int) (count int, left bool) {
	if x.off {
		return from, true
	}
	st := &x.stairs[i]
	as := st.best.As
	most := min(st.row.high, st.mostCompression(st.allowance(b, g)-as))

	for count = from; count <= most; count++ {
		if more := st.moreToResist(b, count); more > 0 {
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

// resists reports whether the row in hand could be strong and ductile with a count of compression bars.
func (x *bounds) resists(b *basis, i, count int) bool {
	return x.off || x.stairs[i].moreToResist(b, count) == 0
}

// moreToResist is how many compression bars the row in hand needs past a count, at least, to be strong and ductile.
func (st *stair) moreToResist(b *basis, count int) int {
	m := &b.materials
	best := st.best
	best.DPrime = st.racks.thin.dPrime(count)
	best.Asc = st.all.compressionBars(count).Area()
	if balance := m.Balance(&best); best.As > margin*(balance.Concrete+balance.PerTop*best.Asc) {
		return 1 // the row took its compression bars as higher than they lie
	}

	short := leastTension(b, &best, st.section.moment()) - margin*best.As
	if short <= 0 && st.tied && !st.couldBeTied(b, &best, count) {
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
	return wholeBars(short / share * st.perCompressionBar)
}

// couldBeTied reports whether one layout of the row in hand could satisfy the truss, around
// the thinnest stirrup or the thickest. The row took its compression bars as higher than they lie.
func (st *stair) couldBeTied(b *basis, best *beam.Section, count int) bool {
	deepest := *best
	deepest.D = st.leastD(st.now.tension.low)
	deepest.DPrime = min(st.racks.thick.dPrime(count), beam.MostDPrimeOverD*deepest.D)

	// A stirrup between the two could give the tie of one with the chord of the other.
	var truss Truss
	var tie, chord bool
	for _, section := range [2]*beam.Section{best, &deepest} {
		weighTruss(b, st.section, section, &truss)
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
// That is most often near the top, so it steps down from there, in steps that double.
func (x *bounds) fewestToStiffen(b *basis, f *forces, i int, g *goal, among counts) int {
	st := &x.stairs[i]
	count := among.high
	for step := 1; count > among.low; {
		lower := max(among.low, count-step)
		st.now.compression = counts{low: among.low, high: lower}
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

// admits takes one layout of the row in hand, and reports whether it could meet the goal.
func (x *bounds) admits(b *basis, f *forces, i int, g *goal, count int) bool {
	if x.off {
		return true
	}
	st := &x.stairs[i]
	st.now.compression = only(count)
	if x.shortfall(b, f, i, g, false) > margin {
		return false
	}
	return !x.thorough || len(x.stairs) == 1 || x.soundAlone(b, f, st, g)
}

// soundAlone reports whether the one layout in hand passes the checks of its own section, and could have
// stirrups. It spares the walk from pairing that layout with every layout of the later sections.
func (x *bounds) soundAlone(b *basis, f *forces, st *stair, g *goal) bool {
	stirrup := b.stirrupSizes[st.racks.stirrup]
	x.laid = resized(x.laid, 1)
	var v verdict
	evaluateSection(b, st.section, st.fewest(), stirrup, &x.laid[0], &v)
	cracking, sound := v.inService()
	st.cracking = cracking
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

// couldBeBuilt lays the lightest layout in hand of each of some sections. Where
// those do not fit, or the stirrup in hand does not serve them, more bars do no better.
func (x *bounds) couldBeBuilt(b *basis, f *forces, stairs []stair) bool {
	stirrup := b.stirrupSizes[x.stirrups.low]
	x.laid = resized(x.laid, len(stairs))
	for i := range stairs {
		st, laid := &stairs[i], &x.laid[i]
		layBars(b, st.section, st.fewest(), stirrup, laid)
		if !checkBarLayout(b, st.section, laid).Passed() {
			return false
		}
		// Only what every later layout also needs may count here.
		onlyMainBars := st.now.compression.low > hangersOnly
		surely := st.doubly || st.section.moment() > b.materials.LimitMoment(&laid.Section)
		laid.Doubly = surely && (onlyMainBars || st.all.compression.high == hangersOnly)
		// More bars shorten z, and so take weight from a column. That matters once no thicker stirrup is left.
		if laid.Truss.Kind == SpanTruss && x.stirrups.low == len(b.stirrupSizes)-1 {
			laid.Truss.Left.Weight = st.section.truss.stockiness
			laid.Truss.Right.Weight = st.section.truss.stockiness
		}
	}

	var web Web
	describeWeb(b, f, x.laid, stirrup, &web)
	web.Limits.MinLegs = 0 // more bars lie closer, and may need fewer legs
	return serves(b, &web, stirrup)
}
