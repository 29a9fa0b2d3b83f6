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
	tied         bool         // the truss has a weight in that row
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
	k.thin.tension.SetTension(&cage, st.all.tensionSize)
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
	for range 2 {
		best.Asc = max(0, b.MaxSteelRatio*b.Bw*h-best.As)
		best.As = max(best.As, leastTension(b, &best, s.moment()))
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
		st.tied = false
		if !x.firstRow(b, f, i, g) {
			return false
		}
		later += st.leastArea()
	}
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
