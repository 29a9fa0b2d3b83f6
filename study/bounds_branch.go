package study

import "github.com/transferbeam/transferbeam/beam"

// These bounds cut the branches of a walk over layouts. Each takes, of every quantity, the most favourable value in
// a range of layouts and stirrups, even if no one layout has them all. So no layout of the range can do better.

// branch is the layouts of one section in one bar size, narrowed as the walk goes down.
type branch struct {
	section      *section
	leastAs      float64 // in any size of bar
	mostBalanced float64 // the tension steel that its concrete can balance, likewise
	all          layouts // as proposed
	current      layouts // a row, part of one, or one layout

	tensionBar        float64 // the area of one
	perCompressionBar float64 // 1 over the area of one

	first        layouts      // the first row that could be sound
	firstStirrup int          // the thinnest that could serve it
	racks        racks        // as they are at the current row
	row          counts       // of compression bars, in the current row
	best         beam.Section // the most favourable of that row
	tied         bool         // the truss has a weight in that row
	doubly       bool         // hangers will not do in that row
	cracking     float64      // the utilization of the one current layout, on an exact walk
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
func (br *branch) setTensionRack(b *basis, stirrup int) {
	diameter := b.stirrupSizes[stirrup]
	var cage beam.Cage
	b.setCage(&cage, br.section, diameter)
	k := &br.racks
	k.stirrup = stirrup
	k.thin.tension.SetTension(&cage, br.all.tensionSize)
	k.thin.hangers = b.cover + diameter + beam.Hangers().Diameter/2
	k.leastDPrime = b.cover + diameter + min(br.all.compressionSize, beam.Hangers().Diameter)/2
	k.mostTension = min(br.all.tension.high, k.thin.tension.Most(b.Bw, beam.MaxOffsetShare*cage.H))
	k.mostCompression = br.all.compression.high
}

// setRacks lays out both faces around the thinnest stirrup that could serve, and around the thickest.
func (br *branch) setRacks(b *basis, thinnest, thickest int) {
	k := &br.racks
	if thinnest != k.stirrup {
		br.setTensionRack(b, thinnest)
	}
	var cage beam.Cage
	b.setCage(&cage, br.section, b.stirrupSizes[thinnest])
	k.thin.compression.Set(&cage, br.all.compressionSize, !cage.Hogging)
	most := k.thin.compression.Most(b.Bw, beam.MaxOffsetShare*cage.H)
	k.mostCompression = min(br.all.compression.high, max(hangersOnly, most))

	thicker := b.stirrupSizes[thickest] - b.stirrupSizes[thinnest]
	k.thick = k.thin
	k.thick.tension.MoveInside(thicker)
	k.thick.compression.MoveInside(thicker)
	k.thick.hangers += thicker
}

// startWalk begins on the current height. The slower bounds are seldom needed, so only an exact walk has them.
func (x *bounds) startWalk(b *basis, f *forces, exact, serviceBinds bool) {
	x.exact = exact
	x.serviceBinds = serviceBinds
	x.branches = resized(x.branches, len(f.sections))
	x.service.prepared = false
	x.firstStirrup = x.thinnestStirrup(b, f, deepest(b, f.shape.H))
	for i := range f.sections {
		br := &x.branches[i]
		br.section = &f.sections[i]
		br.best.Shape = br.section.shape
		br.leastAs = x.layeredAs(b, *br.section, f.shape.H)
		br.best.D = x.layeredD(b, br.section, br.leastAs)
		br.mostBalanced = b.materials.Balance(&br.best).Concrete
	}
}

// leastAs is a lower bound on the tension steel of a section in any size of bar. It
// gives the section its greatest d, and all the top steel that the cap leaves, at the cover.
func leastAs(b *basis, s *section) float64 {
	h := s.shape.H
	best := beam.Section{Shape: s.shape, D: deepest(b, h), DPrime: b.cover}
	for range 2 {
		best.Asc = max(0, b.MaxSteelRatio*b.Bw*h-best.As)
		best.As = max(best.As, leastTension(b, &best, s.moment()))
	}
	return best.As
}

// layeredAs is leastAs with the depth that its own layers cost, for the section at height h.
func (x *bounds) layeredAs(b *basis, s section, h float64) float64 {
	s.shape.H = h
	best := beam.Section{Shape: s.shape, DPrime: b.cover, As: leastAs(b, &s)}
	best.D = x.layeredD(b, &s, best.As)
	best.Asc = max(0, b.MaxSteelRatio*b.Bw*h-best.As)
	return max(best.As, leastTension(b, &best, s.moment()))
}

// layeredD is a bound on the d of a section that has at least some tension steel, in any size of bar.
func (x *bounds) layeredD(b *basis, s *section, as float64) float64 {
	return min(deepest(b, s.shape.H), x.packing.depth(s.shape.H, as))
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
		br := &x.branches[i]
		br.all = ranges[i]
		br.earlier = 0
		br.later = later
		br.cracking = 0
		br.tied = false
		if !x.firstRow(b, f, i, g) {
			return false
		}
		later += br.leastArea()
	}
	return true
}

// firstRow finds the first row of a section that could be sound. The rows before it have less than leastAs.
func (x *bounds) firstRow(b *basis, f *forces, i int, g *goal) bool {
	br := &x.branches[i]
	br.tensionBar = br.all.tensionBars(1).Area()
	br.perCompressionBar = 1 / beam.Bars{Count: 1, Diameter: br.all.compressionSize}.Area()

	// Most sizes of bar fail on their tension bars alone, so the other racks wait.
	br.setTensionRack(b, x.stirrups.low)
	tension := max(br.all.tension.low, wholeBars(br.leastAs/br.tensionBar))
	if !br.strongRow(b, tension, br.allowance(b, g)) {
		return false
	}

	// Those bars lower d, which may call for a thicker stirrup.
	stirrup := max(x.stirrups.low, x.thinnestStirrup(b, f, br.best.D))
	if stirrup > x.stirrups.high {
		return false
	}
	br.setRacks(b, stirrup, x.stirrups.high)
	br.current.tensionSize = br.all.tensionSize
	br.current.compressionSize = br.all.compressionSize
	if !x.soundRow(b, f, x.branches[i:i+1], br.current.tension.low, g) {
		return false
	}
	br.first = br.current
	br.firstStirrup = br.racks.stirrup
	return true
}

// restart makes the first row the current one again.
func (x *bounds) restart(b *basis, br *branch) {
	br.current = br.first
	if br.racks.stirrup != br.firstStirrup {
		br.setRacks(b, br.firstStirrup, x.stirrups.high)
	}
}

// fewest is the lightest of the current layouts.
func (br *branch) fewest() sectionBars {
	return br.current.bars(br.current.tension.low, br.current.compression.low)
}

// leastArea is that of the lightest of the current layouts.
func (br *branch) leastArea() float64 {
	bars := br.fewest()
	return bars.tension.Area() + bars.compression.Area()
}

// allowance is the most steel that the section may have, by the cap and by the goal.
func (br *branch) allowance(b *basis, g *goal) float64 {
	allowed := b.MaxSteelRatio * b.Bw * br.section.shape.H
	if left := g.steel.area - br.earlier - br.later; left < allowed {
		allowed = left
	}
	return margin * allowed
}

// mostCompression is the count of compression bars that an area allows, or 0 if not even hangers.
func (br *branch) mostCompression(area float64) int {
	count := min(br.racks.mostCompression, int(area*br.perCompressionBar))
	switch {
	case count > hangersOnly:
		return count
	case area >= beam.Hangers().Area():
		return hangersOnly
	default:
		return 0
	}
}
