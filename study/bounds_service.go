package study

import (
	"cmp"
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// serviceNotes is what the bounds on deflection know of the height and the current layouts.
type serviceNotes struct {
	prepared bool

	// The stiffest that each section could be, with the modulus Ecs and with that of Annex A.
	elastic, crept []serviceability.Stiffness
	utilization    float64 // the bound last found

	limit     float64 // on the total deflection
	fromShear float64 // the immediate deflection from shear strain, if it counts
	phi       float64 // with Annex A creep

	// With masonry: the loads that come before the walls. Sags and slopes are times EI.
	early          serviceability.Moments
	earlySag       float64 // where the sustained sag peaks
	earlyFromShear float64
	earlySlopes    [2]float64 // at the ends
	slopes         [2]float64 // under the sustained loads
	walls          wallLoads  // scratch memory
}

func (n *serviceNotes) prepare(b *basis, f *forces) {
	if n.prepared {
		return
	}
	*n = serviceNotes{prepared: true, elastic: n.elastic, crept: n.crept, walls: n.walls}
	n.limit = f.span.Reference() / b.DeflectionLimit
	n.elastic = appendBare(n.elastic[:0], b, f, b.materials.Ecs)
	if b.Creep == scenarios.AnnexA {
		n.phi = creepCoefficient(b, &f.shape)
		n.crept = appendBare(n.crept[:0], b, f, b.materials.Ecs/(1+n.phi))
	}
	ga := serviceability.ShearStiffness(&f.shape, b.materials.Ecs)
	if f.countsShear {
		n.fromShear = f.lone.shearSag / ga
	}
	if !b.Masonry {
		return
	}

	before := f.solve(beforeWalls(b.Scenario), &n.walls.before)
	n.early = serviceability.NewMoments(&before)
	n.earlySag = before.Deflection(f.lone.sagAt)
	for i, x := range [2]float64{0, f.span.Length} {
		n.earlySlopes[i] = math.Abs(before.Slope(x))
		n.slopes[i] = math.Abs(f.lone.sustained.Slope(x))
	}
	if f.countsShear {
		n.earlyFromShear = before.PeakShearDeflection() / ga
	}
}

// appendBare adds the stiffness of each section with no bars, for the modulus e.
func appendBare(to []serviceability.Stiffness, b *basis, f *forces, e float64) []serviceability.Stiffness {
	for i := range f.sections {
		bare := beam.Section{Shape: f.sections[i].shape}
		to = append(to, sectionStiffness(b, &bare, e))
	}
	return to
}

// openLater lets each section after i be as stiff as the steel that is left to it allows.
func (x *bounds) openLater(b *basis, i int, g *goal) {
	spent := x.branches[i].earlier + x.branches[i].leastArea()
	for j := i + 1; j < len(x.branches); j++ {
		br := &x.branches[j]
		x.restart(b, br)
		br.earlier = spent
		spent += br.leastArea()

		spare := max(0, br.allowance(b, g)-br.leastArea())
		more := int(spare / br.all.tensionBars(1).Area())
		br.current.tension.high = min(br.racks.mostTension, br.current.tension.low+more)
		br.current.compression.high = min(br.current.compression.high, br.current.compression.low+more+1)
		x.service.noteStiffest(br, j)
	}
}

// noteStiffest notes the stiffest that the current layouts of section i could be.
func (n *serviceNotes) noteStiffest(br *branch, i int) {
	br.stiffest(&n.elastic[i])
	if n.phi > 0 {
		br.stiffest(&n.crept[i])
		br.stiffestUncracked(&n.crept[i])
	}
}

// shortfall is the factor by which the beam must be stiffer to meet the goal, at least, with the current layouts of
// section i. Each section is taken as stiff as any of its layouts, and the creep as low.
// With laterRows, it also holds for the rows to come, but for the stiffness that their further bars add.
func (x *bounds) shortfall(b *basis, f *forces, i int, g *goal, laterRows bool) float64 {
	n := &x.service
	if i+1 < len(x.branches) {
		x.openLater(b, i, g)
	}
	n.noteStiffest(&x.branches[i], i)
	for j := range i {
		if x.branches[j].cracking > g.utilization { // the goal has moved past an earlier section
			return math.MaxFloat32
		}
	}

	main := &x.branches[0]
	var leastCreep beam.Section
	leastCreep.Bw = b.Bw
	leastCreep.D = main.best.D
	leastCreep.Asc = main.current.compressionBars(main.current.compression.high).Area()
	switch {
	case n.depthHelps(main):
	case laterRows && i == 0:
		leastCreep.D = main.leastD(main.racks.mostTension)
	default:
		leastCreep.D = main.leastD(main.current.tension.low)
	}
	creep := 1 + serviceability.AlphaF(&leastCreep, b.deltaXi)
	flexibility := creep / beamEI(&f.lone.moments, n.elastic)
	total := f.lone.sag*flexibility + n.fromShear*creep
	turning := flexibility
	if n.phi > 0 {
		crept := 1 / beamEI(&f.lone.moments, n.crept)
		total = max(total, f.lone.sag*crept+n.fromShear*(1+n.phi))
		turning = max(turning, crept)
		if n.fromShear == 0 {
			flexibility = turning
		} else {
			// The larger total need not have the larger flexibility.
			mostFromShear := n.fromShear * (1 + max(n.phi, b.deltaXi))
			flexibility = max(min(flexibility, crept), (total-mostFromShear)/f.lone.sag)
		}
	}
	n.utilization = total / n.limit
	shortfall := n.utilization / g.utilization
	if b.Masonry {
		shortfall = max(shortfall, x.wallShortfall(b, f, g, total, flexibility, turning))
	}
	return shortfall
}

// depthHelps reports whether the main section is sure to deflect least at its greatest d. A smaller d raises ρ', and
// so lowers the creep, but 1 % of d gains under 0.4 % there. It costs the cracked inertia at least 2 %, and
// past 2 Mr that has seven eighths of Branson's weight.
func (n *serviceNotes) depthHelps(main *branch) bool {
	k := &n.elastic[0]
	wellCracked := main.section.sustained > 2*k.Mr && k.I < k.Ic
	return wellCracked && n.fromShear == 0
}

// wallShortfall is shortfall for what masonry sees, from bounds on the long-term deflection and on its 1/EI.
// Steel lowers those by more than it lowers the deflection before the walls, so the stiffest layout does best.
func (x *bounds) wallShortfall(b *basis, f *forces, g *goal, total, flexibility, turning float64) float64 {
	n := &x.service
	early := 1 / beamEI(&n.early, n.elastic)
	after := total - n.earlySag*early - n.earlyFromShear
	if x.exact { // the line after the walls peaks a little apart from the sustained one, and so higher
		best := Service{
			Stiffness:   n.elastic[0],
			Shear:       total - f.lone.sag*flexibility,
			support:     n.elastic[len(n.elastic)-1],
			flexibility: flexibility,
		}
		describeWalls(b, f, &best, &n.walls)
		after = best.AfterWalls
	}
	limit := serviceability.MasonryDeflection(f.span)
	n.utilization = max(n.utilization, after/limit)
	shortfall := total / (g.utilization*limit + total - after)

	if limit, applies := serviceability.MasonryRotation(b.rules.edition); applies {
		for end := range n.slopes {
			total := n.slopes[end] * turning
			before := n.earlySlopes[end] * early
			n.utilization = max(n.utilization, (total-before)/limit)
			shortfall = max(shortfall, total/(g.utilization*limit+before))
		}
	}
	return shortfall
}

func beamEI(m *serviceability.Moments, k []serviceability.Stiffness) float64 {
	return m.EI(&k[0], &k[len(k)-1])
}

// elasticity is the most by which 1 % more tension steel, at the same depth, stiffens the current row, in per cent.
func (n *serviceNotes) elasticity(br *branch, i int) float64 {
	share := func(k *serviceability.Stiffness) float64 {
		arm := br.best.D - k.X
		return k.AlphaE * br.best.As * arm * arm / k.I
	}
	if n.phi > 0 {
		return max(share(&n.elastic[i]), share(&n.crept[i]))
	}
	return share(&n.elastic[i])
}

// leastD is the least effective depth with up to a count of tension bars.
func (br *branch) leastD(count int) float64 {
	h := br.section.shape.H
	centroid := br.racks.thick.tension.Centroid(count)

	// Bars beyond the centroid rule do not count, whichever stirrup puts them there.
	if farthest := br.racks.thick.tension.Centroid(1) + beam.MaxOffsetShare*h; centroid > farthest {
		centroid = farthest
	}
	if centroid >= h {
		return beam.MM
	}
	return h - centroid
}

// stiffest overwrites the cracked part of k with the most inertia that the current layouts could have. The neutral
// axis is where the inertia of a cracked section is least, so steel added, or moved away from it, never lowers that.
func (br *branch) stiffest(k *serviceability.Stiffness) {
	r, h := &br.current, br.section.shape.H
	var best beam.Section
	best.Shape = br.section.shape
	best.D = h - br.racks.thin.tension.Centroid(r.tension.low)
	best.DPrime = br.racks.thin.dPrime(r.compression.low)
	best.As = float64(r.tension.high) * br.tensionBar
	best.Asc = r.compressionBars(r.compression.high).Area()
	k.Cracked = serviceability.Crack(&best, k.AlphaE)

	// Bars are lumped at their centroid, so one adds inertia only if it lies over halfway from the
	// axis to the others. If the last layer does, the most bars are the stiffest, at their own depth.
	if r.tension.high > r.tension.low {
		var most beam.Layers
		br.racks.thin.tension.Lay(r.tension.high, &most)
		if h-most.Inner > (k.X+best.D)/2 {
			best.D = h - most.Centroid
			k.Cracked = serviceability.Crack(&best, k.AlphaE)
		}
	}

	// Compression bars could lie further below the axis than they can above it.
	if k.X < beam.MaxOffsetShare*h+br.racks.thick.compression.Centroid(1) {
		below := br.racks.thick.dPrime(r.compression.high) - k.X
		above := k.X - best.DPrime
		if below > above {
			k.I += (k.AlphaE - 1) * best.Asc * (below*below - above*above)
		}
	}
}

// stiffestUncracked is stiffest for the uncracked inertia, where that counts the bars.
func (br *branch) stiffestUncracked(k *serviceability.Stiffness) {
	r := &br.current
	best := beam.Section{
		Shape:  br.section.shape,
		D:      br.section.shape.H - br.racks.thin.tension.Centroid(r.tension.low),
		DPrime: br.racks.thin.dPrime(r.compression.low),
		As:     r.tensionBars(r.tension.high).Area(),
		Asc:    r.compressionBars(r.compression.high).Area(),
	}
	k.Ic = serviceability.Transformed(&best, k.AlphaE)
}

// leastInService is the total deflection, which is the check of service that most often fails.
func (loneSpan) leastInService(b *basis, f *forces, laid []Bending) float64 {
	var service Service
	describeDeflection(b, f, laid, &service)
	return checkDeflection(&service).Utilization()
}

// leastCrack is a lower bound on the crack width of the current layouts, which are of one row. The width grows with
// the stress in the bars, and moments about the compressed concrete bound that: M ≤ σs (As z + A's d'²/d).
//
//   - z is at most d less the depth of the compression. That lies no higher than the top bars, or than a
//     third of the way down a flange or to the axis. The top bars only draw the axis towards themselves.
//   - Top bars below the axis have at most d'/d of that stress, on an arm under d'.
func leastCrack(b *basis, br *branch) float64 {
	s, r := br.section, &br.current
	if s.frequent <= serviceability.CrackingMoment(&s.shape, b.materials.FctkInf) {
		return 0
	}
	var bars beam.Layers
	br.racks.thin.tension.Lay(r.tension.low, &bars)
	best := beam.Section{Shape: s.shape, D: br.best.D, DPrime: br.racks.leastDPrime, As: bars.Area()}
	axis := serviceability.Crack(&best, serviceability.CrackAlphaE).X
	best.Asc = r.compressionBars(r.compression.high).Area()
	axis = min(axis, serviceability.Crack(&best, serviceability.CrackAlphaE).X)

	compression := min(best.DPrime, axis/3, cmp.Or(s.shape.Hf, axis)/3)
	perStress := best.As * (best.D - compression)
	if dPrime := br.racks.thick.dPrime(r.compression.high); dPrime > axis {
		perStress += best.Asc * dPrime * dPrime / br.leastD(r.tension.low)
	}

	cracking := serviceability.Cracking{
		Diameter: r.tensionSize,
		SigmaS:   s.frequent / perStress,
		RhoR:     best.As / serviceability.CrackArea(b.Bw, &bars),
	}
	return min(cracking.Widths(&b.materials))
}
