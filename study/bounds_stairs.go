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

	first    layouts // the first row that could be sound
	start    racks   // as they are at that row
	racks    racks   // as they are at the row in hand
	row      counts  // of compression bars, in the row in hand
	d        float64 // of the row in hand, at most
	cracking float64 // the utilization of the one layout in hand, on a thorough walk
	earlier  float64 // the area of the earlier sections' bars
	later    float64 // that of the later sections', at least
}

// racks is where the bars go around the thinnest stirrup that could serve, and around the thickest.
type racks struct {
	stirrup     int // index of the thinnest
	thin, thick faces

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

// setStirrups lays out the racks for the thinnest stirrup that could serve, and for the thickest.
func (st *stair) setStirrups(b *basis, index, thickest int) {
	diameter := b.stirrupSizes[index]
	cage := b.cage(st.section, diameter)
	thin, thick := &st.racks.thin, &st.racks.thick
	st.racks.stirrup = index
	thin.tension = cage.Rack(st.all.tensionSize, cage.Hogging)
	thin.compression = cage.Rack(st.all.compressionSize, !cage.Hogging)
	thin.hangers = b.cover + diameter + beam.Hangers().Diameter/2

	mostOffset := beam.MaxOffsetShare * cage.H
	st.racks.mostTension = min(st.all.tension.high, thin.tension.Most(b.Bw, mostOffset))
	st.racks.mostCompression = min(st.all.compression.high, max(hangersOnly, thin.compression.Most(b.Bw, mostOffset)))

	thicker := b.stirrupSizes[thickest] - diameter
	thick.tension = thin.tension.Inside(thicker)
	thick.compression = thin.compression.Inside(thicker)
	thick.hangers = thin.hangers + thicker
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
	mostOffset := beam.MaxOffsetShare * f.shape.H
	fewest := max(st.all.tension.low, wholeBars(st.leastAs/st.all.tensionBars(1).Area()))
	cage := b.cage(st.section, b.stirrupSizes[x.stirrups.low])
	tension := cage.Rack(st.all.tensionSize, cage.Hogging)
	if fewest > tension.Most(b.Bw, mostOffset) {
		return false
	}

	// The fewest bars already lower d, which may call for a thicker stirrup.
	stirrup := max(x.stirrups.low, x.thinnestStirrup(b, f, f.shape.H-tension.Centroid(fewest)))
	if stirrup > x.stirrups.high {
		return false
	}
	st.setStirrups(b, stirrup, x.stirrups.high)
	st.now = st.all
	if !x.soundRow(b, f, x.stairs[i:i+1], fewest, g) {
		return false
	}
	st.first = st.now
	st.start = st.racks
	return true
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
	count := min(st.racks.mostCompression, int(area/beam.Bars{Count: 1, Diameter: st.all.compressionSize}.Area()))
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
	if tension <= st.first.tension.low { // the walk of this section begins
		tension = st.first.tension.low
		st.racks = st.start
		if i > 0 {
			st.earlier = x.stairs[i-1].earlier + x.stairs[i-1].leastArea()
		}
	}

	for x.soundRow(b, f, x.stairs[:i+1], tension, g) {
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
	m, s := &b.materials, st.section
	allowed := st.allowance(b, g)
	moment := s.moment()
	bar := st.all.tensionBars(1).Area()
	deepestTop := deepestTop(b, s.shape.H)
	best := beam.Section{Shape: s.shape}

	for tension <= st.racks.mostTension {
		best.As = float64(tension) * bar
		best.D = s.shape.H - st.racks.thin.tension.Centroid(tension)
		best.DPrime = st.racks.thin.dPrime(st.all.compression.low)
		most := st.mostCompression(allowed - best.As)
		if most < st.all.compression.low || best.D <= best.DPrime {
			return false
		}
		best.Asc = st.all.compressionBars(most).Area()

		// Strength, and the minimum steel.
		needed := m.LeastTension(&best, deepestTop, moment)
		if needed < s.minimum.As {
			needed = s.minimum.As
		}
		if needed > margin*best.As {
			tension = max(tension+1, wholeBars(needed/bar))
			continue
		}

		// What fails from here on fails in every later row too, which has more tension steel and less depth.
		fewest, doubly := st.fewestCompression(m, &best, most)
		switch {
		case fewest > most:
			return false
		case !b.CompressionSteel && moment > margin*m.LimitMoment(&best):
			return false
		case f.strutShear > margin*m.VRd2(&b.truss, b.Bw, best.D):
			return false
		case doubly && !st.braces(b) && st.racks.stirrup == x.stirrups.high:
			return false
		case doubly && !st.braces(b):
			st.setStirrups(b, st.racks.stirrup+1, x.stirrups.high)
			continue
		}

		st.d = best.D
		st.row = counts{low: fewest, high: most}
		st.now.tension = only(tension)
		st.now.compression = st.row
		switch {
		case !x.thorough:
			return true
		case !x.couldBeBuilt(b, f, inHand):
			return false
		case leastCrack(b, st) <= margin*g.utilization*b.Exposure.Durability().CrackLimit:
			return true
		}
		tension++
	}
	return false
}

// wholeBars rounds a count of bars up, unless it is only rounding error above a whole one.
func wholeBars(count float64) int { return int(count*(1/margin)) + 1 }

// fewestCompression is the count of compression bars that could keep a section ductile, or more
// than most if none up to that could. It also reports whether hangers are sure not to do.
func (st *stair) fewestCompression(m *beam.Materials, best *beam.Section, most int) (count int, doubly bool) {
	balance := m.Balance(best)
	unbalanced := (best.As - margin*balance.Concrete) * (1 / margin)
	count = st.all.compression.low
	switch {
	case unbalanced <= balance.PerTop*st.all.compressionBars(count).Area():
		return count, false
	case unbalanced > balance.PerTop*best.Asc:
		return most + 1, true
	}
	bar := beam.Bars{Count: 1, Diameter: st.all.compressionSize}
	return max(count+1, wholeBars(unbalanced/(balance.PerTop*bar.Area()))), true
}

// braces reports whether the thinnest stirrup in hand is thick enough to hold compression bars.
func (st *stair) braces(b *basis) bool {
	return margin*b.stirrupSizes[st.racks.stirrup] >= beam.BracingDiameter(st.all.compressionSize)
}

// leastStirrup is the index of the thinnest stirrup that could serve the layout in hand.
func (x *bounds) leastStirrup() (index int) {
	for i := range x.stairs {
		index = max(index, x.stairs[i].racks.stirrup)
	}
	return index
}
