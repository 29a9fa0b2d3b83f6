package study

import "github.com/transferbeam/transferbeam/beam"

// These bounds steer a walk over layouts. Each takes, of every quantity, the most favourable
// value in a range of layouts and stirrups, even if no one layout has them all.

// stair is one section on a walk in one bar size.
type stair struct {
	section *section
	leastAs float64 // in any size of bar
	all     layouts // as proposed
	now     layouts // those in hand: a row, part of one, or one layout

	tensionBar        float64 // the area of one
	perCompressionBar float64 // 1 over the area of one

	first        layouts      // the first row that could be sound
	firstStirrup int          // the thinnest that could serve it
	racks        racks        // as they are at the row in hand
	row          counts       // of compression bars, in the row in hand
	best         beam.Section // the most favourable of that row
	doubly       bool         // hangers will not do in that row
	cracking     float64      // the utilization of the one layout in hand, on a thorough walk
	earlier      float64      // the area of the earlier sections' bars
	later        float64      // that of the later sections', at least
}

// racks is where the bars go around the thinnest stirrup that could serve, and around the thickest.
type racks struct {
	stirrup     int // index of the thinnest
	thin, thick faces

	leastDPrime                  float64
	mostTension, mostCompression int // that can be laid
}

type faces struct {
	tension, compression beam.Rack
	hangers              float64 // their depth
}

// dPrime is the depth of a count of compression bars.
func (k *faces) dPrime(count int) float64 {
	if count == hangersOnly {
		return k.hangers
	}
	return k.compression.Centroid(count)
}

// setTensionRack lays out the tension bars around a stirrup, and takes it that any compression bars can be laid.
func (st *stair) setTensionRack(b *basis, stirrup int) {
	diameter := b.stirrupSizes[stirrup]
	var cage beam.Cage
	b.setCage(&cage, st.section, diameter)
	k := &st.racks
	k.stirrup = stirrup
	k.thin.tension.Set(&cage, st.all.tensionSize, cage.Hogging)
	k.thin.hangers = b.cover + diameter + beam.Hangers().Diameter/2
	k.leastDPrime = b.cover + diameter + min(st.all.compressionSize, beam.Hangers().Diameter)/2
	k.mostTension = min(st.all.tension.high, k.thin.tension.Most(b.Bw, beam.MaxOffsetShare*cage.H))
	k.mostCompression = st.all.compression.high
}

// setRacks lays out both faces around the thinnest stirrup that could serve, and around the thickest.
func (st *stair) setRacks(b *basis, thinnest, thickest int) {
	k := &st.racks
	if thinnest != k.stirrup {
		st.setTensionRack(b, thinnest)
	}
	var cage beam.Cage
	b.setCage(&cage, st.section, b.stirrupSizes[thinnest])
	k.thin.compression.Set(&cage, st.all.compressionSize, !cage.Hogging)
	most := k.thin.compression.Most(b.Bw, beam.MaxOffsetShare*cage.H)
	k.mostCompression = min(st.all.compression.high, max(hangersOnly, most))

	thicker := b.stirrupSizes[thickest] - b.stirrupSizes[thinnest]
	k.thick = k.thin
	k.thick.tension.MoveInside(thicker)
	k.thick.compression.MoveInside(thicker)
	k.thick.hangers += thicker
}

// startWalk begins on the height in hand. The slower bounds are seldom needed, so only a thorough walk has them.
func (x *bounds) startWalk(b *basis, f *forces, thorough, serviceBinds bool) {
	x.thorough = thorough
	x.serviceBinds = serviceBinds
	x.stairs = resized(x.stairs, len(f.sections))
	x.service.prepared = false
	x.firstStirrup = x.thinnestStirrup(b, f, deepest(b, f.shape.H))
	for i := range f.sections {
		st := &x.stairs[i]
		st.section = &f.sections[i]
		st.best.Shape = st.section.shape
		st.leastAs = leastAs(b, st.section)
	}
}

// leastAs is a bound on the tension steel of a section in any size of bar.
func leastAs(b *basis, s *section) float64 {
	h := s.shape.H
	best := beam.Section{Shape: s.shape, D: deepest(b, h), DPrime: b.cover}
	deepestTop := deepestTop(b, h)
	for range 2 {
		best.Asc = max(0, b.MaxSteelRatio*b.Bw*h-best.As)
		best.As = max(best.As, b.materials.LeastTension(&best, deepestTop, s.moment()))
	}
	return best.As
}

// startSize begins on one bar size, around a range of the stirrups. It reports
// whether every section has a layout that could be sound within the goal's steel.
func (x *bounds) startSize(b *basis, f *forces, ranges []layouts, stirrups counts, g *goal) bool {
	if x.off {
		return true
	}
	x.stirrups = counts{low: max(stirrups.low, x.firstStirrup), high: stirrups.high}
	if x.stirrups.low > x.stirrups.high {
		return false
	}

	var later float64
	for i := len(ranges) - 1; i >= 0; i-- {
		st := &x.stairs[i]
		st.all = ranges[i]
		st.earlier = 0
		st.later = later
		st.cracking = 0
		if !x.firstRow(b, f, i, g) {
			return false
		}
		later += st.leastArea()
	}
	x.service.prepare(b, f)
	return true
}

// firstRow finds the first row of a section that could be sound.
func (x *bounds) firstRow(b *basis, f *forces, i int, g *goal) bool {
	st := &x.stairs[i]
	st.tensionBar = st.all.tensionBars(1).Area()
	st.perCompressionBar = 1 / beam.Bars{Count: 1, Diameter: st.all.compressionSize}.Area()

	// Most sizes of bar fail on their tension bars alone, so the other racks wait.
	st.setTensionRack(b, x.stirrups.low)
	tension := max(st.all.tension.low, wholeBars(st.leastAs/st.tensionBar))
	if !st.strongRow(b, tension, st.allowance(b, g)) {
		return false
	}

	// Those bars lower d, which may call for a thicker stirrup.
	stirrup := max(x.stirrups.low, x.thinnestStirrup(b, f, st.best.D))
	if stirrup > x.stirrups.high {
		return false
	}
	st.setRacks(b, stirrup, x.stirrups.high)
	st.now.tensionSize = st.all.tensionSize
	st.now.compressionSize = st.all.compressionSize
	if !x.soundRow(b, f, x.stairs[i:i+1], st.now.tension.low, g) {
		return false
	}
	st.first = st.now
	st.firstStirrup = st.racks.stirrup
	return true
}

// restart takes the first row in hand again.
func (x *bounds) restart(b *basis, st *stair) {
	st.now = st.first
	if st.racks.stirrup != st.firstStirrup {
		st.setRacks(b, st.firstStirrup, x.stirrups.high)
	}
}

// fewest is the lightest layout in hand.
func (st *stair) fewest() sectionBars { return st.now.bars(st.now.tension.low, st.now.compression.low) }

// leastArea is that of the lightest layout in hand.
func (st *stair) leastArea() float64 {
	return st.now.tensionBars(st.now.tension.low).Area() + st.now.compressionBars(st.now.compression.low).Area()
}

// allowance is the most steel that the section may have, by the cap and by the goal.
func (st *stair) allowance(b *basis, g *goal) float64 {
	allowed := b.MaxSteelRatio * b.Bw * st.section.shape.H
	if left := g.steel.area - st.earlier - st.later; left < allowed {
		allowed = left
	}
	return margin * allowed
}

// mostCompression is the count of compression bars that an area allows, or 0 if not even hangers.
func (st *stair) mostCompression(area float64) int {
	count := min(st.racks.mostCompression, int(area*st.perCompressionBar))
	switch {
	case count > hangersOnly:
		return count
	case area >= beam.Hangers().Area():
		return hangersOnly
	default:
		return 0
	}
}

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
		switch {
		case f.strutShear > margin*b.materials.VRd2(&b.truss, b.Bw, st.best.D):
			return false
		case tooThin && st.racks.stirrup == x.stirrups.high:
			return false
		case tooThin:
			st.setRacks(b, st.racks.stirrup+1, x.stirrups.high)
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

// strongRow takes in hand the first row, from a count of tension bars on,
// that could be both strong and ductile with an allowed area of steel.
func (st *stair) strongRow(b *basis, tension int, allowed float64) bool {
	m, s, best := &b.materials, st.section, &st.best
	moment := s.moment()
	deepestTop := deepestTop(b, s.shape.H)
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

		needed := m.LeastTension(best, deepestTop, moment)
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
