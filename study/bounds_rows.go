package study

import "github.com/transferbeam/transferbeam/beam"

// These bounds steer a walk from row to row, over the counts of tension bars.

// nextRow moves row on to the first that could meet the goal, from its own count of tension bars.
// It reports whether there is one.
func (x *bounds) nextRow(b *basis, f *forces, i int, g *goal, row *layouts) bool {
	if x.off {
		return true
	}
	br := &x.branches[i]
	tension := row.tension.low
	current := false
	if tension <= br.first.tension.low { // the walk of this section begins
		tension = br.first.tension.low
		x.restart(b, br)
		if i > 0 {
			br.earlier = x.branches[i-1].earlier + x.branches[i-1].leastArea()
		}
		current = len(x.branches) == 1 // nothing has changed since firstRow
	}

	for ; current || x.soundRow(b, f, x.branches[:i+1], tension, g); current = false {
		tension = br.current.tension.low
		shortfall := 0.0
		if x.serviceBinds {
			shortfall = x.shortfall(b, f, i, g, true)
		}
		if shortfall <= margin {
			row.tension = only(tension)
			row.compression = br.row
			return true
		}
		// Stiffness grows no faster than its tangent, and later rows have no more depth or compression steel.
		enough := float64(tension) * (1 + (shortfall/margin-1)/x.service.elasticity(br, i))
		tension = max(tension+1, int(min(enough, float64(br.all.tension.high+1))))
	}
	return false
}

// soundRow moves to the first row, from a count of tension bars on, that could be sound within the goal's
// steel. The row is of the last of some sections. The others each have one layout, and share its stirrups.
// It gives up where later rows, which have less d, can only do worse: in the struts, the stirrups or the room for bars.
func (x *bounds) soundRow(b *basis, f *forces, current []branch, tension int, g *goal) bool {
	br := &current[len(current)-1]
	allowed := br.allowance(b, g)
	for br.strongRow(b, tension, allowed) {
		tension = br.current.tension.low
		tooThin := br.doubly && margin*b.stirrupSizes[br.racks.stirrup] < beam.BracingDiameter(br.all.compressionSize)
		tieNeeds := tension
		if br.section.truss != nil {
			tieNeeds = br.narrowToTruss(b, &x.truss)
		}
		switch {
		case f.strutShear > margin*b.materials.VRd2(&b.truss, b.Bw, br.best.D):
			return false
		case tooThin && br.racks.stirrup == x.stirrups.high:
			return false
		case tooThin:
			br.setRacks(b, br.racks.stirrup+1, x.stirrups.high)
		case tieNeeds > tension:
			tension = tieNeeds
		case !x.exact:
			return true
		case !x.couldBeBuilt(b, f, current):
			return false
		case leastCrack(b, br) <= margin*g.utilization*b.Exposure.Durability().CrackLimit:
			return true
		default:
			tension++
		}
	}
	return false
}

// narrowToTruss narrows the current row to the layouts that could satisfy the truss. It returns
// the row's count of tension bars if there are any, and otherwise the next count worth trying.
func (br *branch) narrowToTruss(b *basis, truss *Truss) int {
	tension := br.current.tension.low
	weighTruss(b, br.section, &br.best, truss)
	br.tied = truss.Weight > 0
	if !br.tied {
		return tension
	}
	as, asc := truss.needs(b)
	fewestAsc := br.all.compressionBars(br.row.low).Area()
	if as > margin*br.best.As || asc > margin*fewestAsc {
		as, asc = br.leastNeeds(b, truss)
	}
	if as > margin*br.best.As || asc > margin*br.best.Asc {
		return tension + 1 // no further: a later row may give the truss less weight
	}
	if asc > margin*fewestAsc {
		br.row.low = max(br.row.low+1, wholeBars(asc*br.perCompressionBar))
		br.current.compression = br.row
	}
	return tension
}

// leastNeeds lowers what the truss needs of the row's best section to the least that it needs of any in the row.
// Bars that lie further in shorten z, which asks for more steel but takes weight from a column. The product of
// the two is concave, so it is least at an end of the range of each depth.
func (br *branch) leastNeeds(b *basis, truss *Truss) (as, asc float64) {
	as, asc = truss.needs(b)
	leastD := br.leastD(br.current.tension.low)
	mostDPrime := min(br.racks.thick.dPrime(br.row.high), beam.MostDPrimeOverD*leastD)
	corners := [...]struct{ d, dPrime float64 }{
		{d: leastD, dPrime: br.best.DPrime},
		{d: leastD, dPrime: mostDPrime},
		{d: br.best.D, dPrime: mostDPrime},
	}
	section := br.best
	for _, corner := range corners {
		section.D = corner.d
		section.DPrime = corner.dPrime
		weighTruss(b, br.section, &section, truss)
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

// strongRow moves to the first row, from a count of tension bars on,
// that could be both strong and ductile with an allowed area of steel.
func (br *branch) strongRow(b *basis, tension int, allowed float64) bool {
	m, s := &b.materials, br.section
	best := &br.best
	moment := s.moment()
	perTensionBar := 1 / br.tensionBar
	best.DPrime = br.racks.leastDPrime

	// The concrete balances no more than at the greatest d, and compression steel no more than its own area.
	// So of an allowed area, a ductile section has at most this in tension.
	mostAs := margin * (allowed + br.mostBalanced) / 2
	mostTension := min(br.racks.mostTension, int(mostAs*perTensionBar))

	for tension <= mostTension {
		best.As = float64(tension) * br.tensionBar
		best.D = s.shape.H - br.racks.thin.tension.Centroid(tension)
		most := br.mostCompression(allowed - best.As)
		if most < br.all.compression.low || best.D <= best.DPrime {
			return false
		}
		best.Asc = br.all.compressionBars(most).Area()

		needed := leastTension(b, best, moment)
		if needed < s.minimum.As {
			needed = s.minimum.As
		}
		if needed > margin*best.As {
			tension = max(tension+1, wholeBars(needed*perTensionBar))
			continue
		}

		// A row that cannot be ductile is the last: the next has more tension steel, and less depth.
		br.row = counts{low: br.fewestCompression(m), high: most}
		br.doubly = br.row.low > br.all.compression.low
		br.current.tension = only(tension)
		br.current.compression = br.row
		return br.row.low <= most && (b.CompressionSteel || moment <= margin*m.LimitMoment(best))
	}
	return false
}

// wholeBars rounds a count of bars up, unless it is only rounding error above a whole one.
func wholeBars(count float64) int { return int(count*(1/margin)) + 1 }

// fewestCompression is the count of compression bars that could keep the current row ductile.
func (br *branch) fewestCompression(m *beam.Materials) int {
	balance := m.Balance(&br.best)
	unbalanced := br.best.As*(1/margin) - balance.Concrete
	count := br.all.compression.low
	switch {
	case unbalanced <= balance.PerTop*br.all.compressionBars(count).Area():
		return count
	case unbalanced > balance.PerTop*br.best.Asc:
		return br.all.compression.high + 1
	default:
		return max(count+1, wholeBars(unbalanced/balance.PerTop*br.perCompressionBar))
	}
}

// leastStirrup is the index of the thinnest stirrup that could serve the current layout.
func (x *bounds) leastStirrup() (index int) {
	for i := range x.branches {
		index = max(index, x.branches[i].racks.stirrup)
	}
	return index
}
