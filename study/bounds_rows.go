package study

import "github.com/transferbeam/transferbeam/beam"

// These bounds steer a walk from row to row, over the counts of tension bars.

// nextRow moves row on to the first that could meet the goal, from its own count of tension bars.
// It reports whether there is one.
func (x *bounds) nextRow(b *basis, f *forces, i int, g *goal, row *layouts) bool {
	if x.off {
		return true
	}
	st := &x.stairs[i]
	tension := row.tension.low
	inHand := false
	if tension <= st.first.tension.low { // the walk of this section begins
		tension = st.first.tension.low
		x.restart(b, st)
		if i > 0 {
			st.earlier = x.stairs[i-1].earlier + x.stairs[i-1].leastArea()
		}
		inHand = len(x.stairs) == 1 // nothing has changed since firstRow
	}

	for ; inHand || x.soundRow(b, f, x.stairs[:i+1], tension, g); inHand = false {
		tension = st.now.tension.low
		shortfall := 0.0
		if x.serviceBinds {
			shortfall = x.shortfall(b, f, i, g, true)
		}
		if shortfall <= margin {
			row.tension = only(tension)
			row.compression = st.row
			return true
		}
		// Stiffness grows no faster than its tangent, and later rows have no more depth or compression steel.
		enough := float64(tension) * (1 + (shortfall/margin-1)/x.service.elasticity(st, i))
		tension = max(tension+1, int(min(enough, float64(st.all.tension.high+1))))
	}
	return false
}

// soundRow takes in hand the first row, from a count of tension bars on, that could be sound within the goal's
// steel. The row is of the last of some sections. The others have a layout in hand, and share its stirrups.
func (x *bounds) soundRow(b *basis, f *forces, inHand []stair, tension int, g *goal) bool {
	st := &inHand[len(inHand)-1]
	allowed := st.allowance(b, g)
	for st.strongRow(b, tension, allowed) {
		tension = st.now.tension.low
		tooThin := st.doubly && margin*b.stirrupSizes[st.racks.stirrup] < beam.BracingDiameter(st.all.compressionSize)
		tieNeeds := tension
		if st.section.truss != nil {
			tieNeeds = st.narrowToTruss(b, &x.truss)
		}
		switch {
		case f.strutShear > margin*b.materials.VRd2(&b.truss, b.Bw, st.best.D):
			return false
		case tooThin && st.racks.stirrup == x.stirrups.high:
			return false
		case tooThin:
			st.setRacks(b, st.racks.stirrup+1, x.stirrups.high)
		case tieNeeds > tension:
			tension = tieNeeds
		case !x.thorough:
			return true
		case !x.couldBeBuilt(b, f, inHand):
			return false
		case leastCrack(b, st) <= margin*g.utilization*b.Exposure.Durability().CrackLimit:
			return true
		default:
			tension++
		}
	}
	return false
}

// narrowToTruss narrows the row in hand to the layouts that could satisfy the truss. It returns
// the row's count of tension bars if there are any, and otherwise the next count worth trying.
func (st *stair) narrowToTruss(b *basis, truss *Truss) int {
	tension := st.now.tension.low
	weighTruss(b, st.section, &st.best, truss)
	st.tied = truss.Weight > 0
	if !st.tied {
		return tension
	}
	as, asc := truss.needs(b)
	fewestAsc := st.all.compressionBars(st.row.low).Area()
	if as > margin*st.best.As || asc > margin*fewestAsc {
		as, asc = st.leastNeeds(b, truss)
	}
	if as > margin*st.best.As || asc > margin*st.best.Asc {
		return tension + 1 // no further: a later row may give the truss less weight
	}
	if asc > margin*fewestAsc {
		st.row.low = max(st.row.low+1, wholeBars(asc*st.perCompressionBar))
		st.now.compression = st.row
	}
	return tension
}

// leastNeeds lowers what the truss needs of the row's best section to the least that it needs of any in the row.
// Bars that lie further in shorten z, which asks for more steel but takes weight from a column. The product of
// the two is concave, so it is least at an end of the range of each depth.
func (st *stair) leastNeeds(b *basis, truss *Truss) (as, asc float64) {
	as, asc = truss.needs(b)
	leastD := st.leastD(st.now.tension.low)
	mostDPrime := min(st.racks.thick.dPrime(st.row.high), beam.MostDPrimeOverD*leastD)
	corners := [...]struct{ d, dPrime float64 }{
		{d: leastD, dPrime: st.best.DPrime},
		{d: leastD, dPrime: mostDPrime},
		{d: st.best.D, dPrime: mostDPrime},
	}
	section := st.best
	for _, corner := range corners {
		section.D = corner.d
		section.DPrime = corner.dPrime
		weighTruss(b, st.section, &section, truss)
		if truss.Weight == 0 {
			return 0, 0
		}
		cornerAs, cornerAsc := truss.needs(b)
		as = min(as, cornerAs)
		asc = min(asc, cornerAsc)
		if truss.Chord.Asc == 0 { // then d' has no bearing
			break
		}
	}
	return as, asc
}

// strongRow takes in hand the first row, from a count of tension bars on,
// that could be both strong and ductile with an allowed area of steel.
func (st *stair) strongRow(b *basis, tension int, allowed float64) bool {
	m, s := &b.materials, st.section
	best := &st.best
	moment := s.moment()
	perTensionBar := 1 / st.tensionBar
	best.DPrime = st.racks.leastDPrime

	for tension <= st.racks.mostTension {
		best.As = float64(tension) * st.tensionBar
		best.D = s.shape.H - st.racks.thin.tension.Centroid(tension)
		most := st.mostCompression(allowed - best.As)
		if most < st.all.compression.low || best.D <= best.DPrime {
			return false
		}
		best.Asc = st.all.compressionBars(most).Area()

		needed := leastTension(b, best, moment)
		if needed < s.minimum.As {
			needed = s.minimum.As
		}
		if needed > margin*best.As {
			tension = max(tension+1, wholeBars(needed*perTensionBar))
			continue
		}

		// A row that cannot be ductile is the last: the next has more tension steel, and less depth.
		st.row = counts{low: st.fewestCompression(m), high: most}
		st.doubly = st.row.low > st.all.compression.low
		st.now.tension = only(tension)
		st.now.compression = st.row
		return st.row.low <= most && (b.CompressionSteel || moment <= margin*m.LimitMoment(best))
	}
	return false
}

// wholeBars rounds a count of bars up, unless it is only rounding error above a whole one.
func wholeBars(count float64) int { return int(count*(1/margin)) + 1 }

// fewestCompression is the count of compression bars that could keep the row in hand ductile.
func (st *stair) fewestCompression(m *beam.Materials) int {
	balance := m.Balance(&st.best)
	unbalanced := st.best.As*(1/margin) - balance.Concrete
	count := st.all.compression.low
	switch {
	case unbalanced <= balance.PerTop*st.all.compressionBars(count).Area():
		return count
	case unbalanced > balance.PerTop*st.best.Asc:
		return st.all.compression.high + 1
	default:
		return max(count+1, wholeBars(unbalanced/balance.PerTop*st.perCompressionBar))
	}
}

// leastStirrup is the index of the thinnest stirrup that could serve the layout in hand.
func (x *bounds) leastStirrup() (index int) {
	for i := range x.stairs {
		index = max(index, x.stairs[i].racks.stirrup)
	}
	return index
}
