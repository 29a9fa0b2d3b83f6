package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// bounds proves that a height, a bar size or a range of counts cannot be chosen, without evaluating it. Each bound
// is optimistic: it understates a demand or overstates a capacity. So with off set, every answer is the same.
type bounds struct {
	off bool

	least    leastForces  // of the scenario
	packing  packing      // likewise
	service  serviceNotes // of the current height
	branches []branch     // of the current bar size, for each section

	stirrups     counts // the indices of the current ones
	firstStirrup int    // the thinnest that any layout of the height could use
	exact        bool   // the walk evaluates as it goes, so the slower bounds pay
	serviceBinds bool   // the lightest layout of some row has deflected too much

	// Scratch memory.
	weightless loading
	section    beam.Section
	truss      Truss
	loads      []beam.Load
	laid       []Bending
}

// margin keeps a bound clear of rounding.
const margin = 1 + 1e-6

// prepare starts on a scenario.
func (x *bounds) prepare(b *basis) {
	x.least = analyseLeast(b.Scenario, &x.weightless, &x.loads)

	// Whatever the size of bar, the steel at a face is no denser than in the densest layers.
	x.packing = packing{edge: b.cover + b.stirrupSizes[0]}
	bottom := section{shape: x.least.shape}
	var cage beam.Cage
	b.setCage(&cage, &bottom, b.stirrupSizes[0])
	for _, bar := range b.barSizes {
		var rack beam.Rack
		rack.Set(&cage, bar, false)
		edge, density := rack.Smeared()
		x.packing.edge = min(x.packing.edge, edge)
		x.packing.density = max(x.packing.density, density)
	}
	if b.anyBarsGiven() || b.rules.countsRequiredSteel {
		x.packing = packing{density: math.Inf(1)} // the steel that counts may not be in bars of those sizes
	}
}

// leastForces are forces that every height has at least.
type leastForces struct {
	shape      beam.Shape // with no height
	md         float64    // of the applied loads
	mdPerCM    float64    // of the web's own weight, for each cm of height
	strutShear float64
}

// analyseLeast leaves at 0 whatever self weight or a change of span could lower: the
// sagging of a restrained beam, a reduced shear or that of a column over a
// support, and everything on a clear span, in a frame, or under loads that are not all downward.
func analyseLeast(s *scenarios.Scenario, weightless *loading, memory *[]beam.Load) leastForces {
	least := leastForces{shape: beam.Shape{Bw: s.Bw}}
	if s.ClearSpan > 0 || s.Continuous() {
		return least
	}
	weightless.place(s, s.SpanAt(0))
	d := weightless.solve(Ultimate.factors(s), memory)
	if !d.Downward() {
		return least
	}
	least.md = d.PeakHogging()
	if s.Supports == beam.Simple {
		var x float64
		least.shape = s.ShapeAt(weightless.span, 0)
		least.md, x = d.PeakSagging()
		if s.SelfWeight {
			least.mdPerCM = s.GammaSelfWeight * s.UnitWeight * s.Bw * x * (d.Length - x) / 2
		}
	}
	if !s.ReduceShear && weightless.seated == 0 {
		least.strutShear = d.PeakShear()
	}
	return least
}

// packing is tension bars smeared into a band that starts at some distance from the face.
type packing struct {
	edge    float64
	density float64 // area for each cm of depth
}

// depth is the most that d can be with some area of bars, in a section of height h.
func (p packing) depth(h, area float64) float64 { return h - p.edge - area/(2*p.density) }

// deepest is a bound on d at a height: no stirrup is thinner than 5 mm.
func deepest(b *basis, h float64) float64 { return h - b.cover - 5*beam.MM }

// leastTension is a bound on the tension steel that a moment needs, in a section no better than the best.
func leastTension(b *basis, best *beam.Section, md float64) float64 {
	return b.materials.LeastTension(best, best.D, md)
}

// excludesHeight reports whether no section of height h, within the steel cap, carries the least forces.
func (x *bounds) excludesHeight(b *basis, h float64) bool {
	return x.excludesDepth(b, h, deepest(b, h)) || x.excludesDepth(b, h, x.layeredDepth(b, h))
}

// excludesDepth is excludesHeight for a bound on d. A section that passes is ductile and
// within the cap, so it resists no more than MostMoment, and its struts no more than at that d.
func (x *bounds) excludesDepth(b *basis, h, d float64) bool {
	tooShallowToTell := d <= 2*b.cover
	if x.off || tooShallowToTell {
		return false
	}
	m := &b.materials
	best := x.bestSection(b, h, d)
	md := x.leastMoment(h)
	return md > m.MostMoment(best, b.MaxSteelRatio*b.Bw*h) ||
		!b.CompressionSteel && md > m.LimitMoment(best) ||
		x.least.strutShear > margin*m.VRd2(&b.truss, b.Bw, d)
}

func (x *bounds) leastMoment(h float64) float64 {
	return (x.least.md + x.least.mdPerCM*h) * (1 / margin)
}

// bestSection has no tension steel yet, and all the top steel that it may, as high as can be.
// It lasts until the next call.
func (x *bounds) bestSection(b *basis, h, d float64) *beam.Section {
	best := &x.section
	best.Shape = x.least.shape
	best.H = h
	best.D = d
	best.DPrime = b.cover
	best.As = 0
	best.Asc = b.MaxSteelRatio * b.Bw * h
	return best
}

// layeredDepth is a tighter bound on d. The tension steel that the
// moment needs lies in layers, which lowers d, and so it needs more.
func (x *bounds) layeredDepth(b *basis, h float64) float64 {
	best := x.bestSection(b, h, deepest(b, h))
	md := x.leastMoment(h)

	best.As = max(0, leastTension(b, best, md))
	for range 2 {
		if layered := x.packing.depth(h, best.As); layered < best.D {
			best.D = layered
		}
		best.Asc = b.MaxSteelRatio*b.Bw*h - best.As
		if needed := leastTension(b, best, md); needed > best.As {
			best.As = needed
		}
	}
	return min(best.D, x.packing.depth(h, best.As))
}

// lastExcludedStep bisects for a step that is excluded, and returns 0 if it finds none. Every step below it is excluded
// too: MostMoment falls with the square of the height and VRd2 with the height, and the least forces no faster.
func (x *bounds) lastExcludedStep(b *basis) int {
	return bisectSteps(b, b.MaxHeight, func(h float64) bool {
		return x.excludesDepth(b, h, deepest(b, h)) && !b.tooDeep(h)
	})
}

// bisectSteps finds the last step below a height at which a test holds, if it holds at all the steps before it.
func bisectSteps(b *basis, highest float64, holds func(h float64) bool) int {
	low := 0
	high := int((highest - b.MinHeight) / b.Step)
	for high-low > 1 {
		middle := (low + high) / 2
		if holds(b.heightOf(middle)) {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// leastAmount is a lower bound on the cost or the carbon of any design of height h.
// It has the concrete and the formwork in full, and less steel than any design can.
func (x *bounds) leastAmount(b *basis, h float64) float64 {
	if x.off {
		return 0
	}
	span := b.SpanAt(h)
	outline := beam.Section{Shape: b.ShapeAt(span, h), D: h}

	// The bars cannot have a longer lever arm than the height, nor the stirrups less than their minimum.
	bars := x.least.md / (b.materials.Steel.Fyd * h)
	stirrups := b.materials.Shear(&b.truss, b.Bw, h, 0).AswMin * max(0, h-2*b.cover)
	from, to := b.Ends(span)
	volume := (bars + stirrups + 2*outline.Skin().Area) * (to - from)
	return amount(b.Objective, quantities(b, &outline.Shape, to-from, volume))
}

// sizeBound is the best that the strength proposal of one bar size can turn out to be.
type sizeBound struct {
	start               // saves the proposal from working out its counts again
	area        float64 // of longitudinal steel, at least
	utilization float64 // of the worst check, at least
	d           float64 // at most
	cutShort    bool    // the counts are lower than they could be
}

// boundSize overwrites o with the bound of a bar size. It stops refining once the utilization passes enough.
// The proposal starts from these counts and only adds bars, which raises the area and the offset and lowers d.
func (x *bounds) boundSize(b *basis, f *forces, bar, enough float64, o *sizeBound) {
	*o = sizeBound{start: start{bar: bar, counts: o.counts[:0]}, d: deepest(b, f.shape.H)}
	if x.off || b.rules.countsRequiredSteel { // those rules count bars in another way
		return
	}

	mostOffset := beam.MaxOffsetShare * f.shape.H
	enoughOffset := margin * margin * enough * mostOffset
	mostArea := b.MaxSteelRatio * b.Bw * f.shape.H
	for i := range f.sections {
		s := &f.sections[i]
		if b.barsGiven(s) {
			o.counts = append(o.counts, 0)
			continue
		}
		fewest := fewestBars(b, s, bar, enoughOffset)
		o.counts = append(o.counts, fewest.Count)
		o.cutShort = o.cutShort || fewest.Offset > enoughOffset
		o.area += fewest.Area
		o.d = min(o.d, fewest.D)
		o.utilization = max(o.utilization, fewest.Offset/mostOffset, fewest.Area/mostArea)
		if !b.CompressionSteel {
			best := beam.Section{Shape: s.shape, D: fewest.D}
			xOverD := min(1, b.materials.SingleAxis(&best, s.moment())/best.D)
			o.utilization = max(o.utilization, xOverD/b.materials.MaxXOverD)
		}
	}
}

// review is a lower bound on the worst check of laid bars, since it is one of their
// checks. It makes only the cheap ones that most often fail.
func (x *bounds) review(b *basis, f *forces, laid []Bending) float64 {
	if x.off {
		return 0
	}
	ratio := checkSteelRatio(b, &f.sections[0], &laid[0])
	if !ratio.Passed() {
		return ratio.Utilization()
	}
	return b.strategy.leastInService(b, f, laid)
}

// thinnestStirrup is the index of the first size that might supply a web of depth d or less, or of the last.
// A shallower web needs more stirrups, and the truss only adds to them, but for a deep beam.
func (x *bounds) thinnestStirrup(b *basis, f *forces, d float64) int {
	last := len(b.stirrupSizes) - 1
	tooShallowToTell := d < beam.LeastDOverH*f.shape.H
	sectionsLapse := f.deep
	if x.off || last == 0 || tooShallowToTell || sectionsLapse {
		return 0
	}
	needed := b.materials.Shear(&b.truss, b.Bw, d, f.peakStirrupShear(d)).Asw()
	for i, most := range b.mostAsw {
		if margin*most >= needed {
			return i
		}
	}
	return last
}
