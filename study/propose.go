package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// candidate is one way to reinforce a beam.
type candidate struct {
	bars     []sectionBars // for each critical section
	stirrups beam.Stirrups // of the worst shear span
}

// sectionBars are the bars at the two faces of a critical section.
type sectionBars struct{ tension, compression beam.Bars }

// steel is an amount of longitudinal steel.
type steel struct {
	area  float64
	count int
}

func steelOf(sections []sectionBars) (total steel) {
	for i := range sections {
		bars := &sections[i]
		total.area += bars.tension.Area()
		total.area += bars.compression.Area()
		total.count += bars.tension.Count + bars.compression.Count
	}
	return total
}

func (c *candidate) steel() steel { return steelOf(c.bars) }

// lighter reports whether s is less steel than other, or as much in fewer bars.
func (s steel) lighter(other steel) bool {
	asMuch := s.area <= other.area+slack
	return s.area < other.area-slack || asMuch && s.count < other.count
}

// start is where a proposal begins.
type start struct {
	bar     float64
	stirrup int   // index into the sizes
	counts  []int // of tension bars in each section; if empty, what fewestBars finds
}

// count is the number of tension bars that section i begins with.
func (from *start) count(b *basis, f *forces, i int) int {
	if len(from.counts) > 0 {
		return from.counts[i]
	}
	return fewestBars(b, &f.sections[i], from.bar, math.Inf(1)).Count
}

// fewestBars is what the moment of a section needs at the least. Beginning there changes no design
// that passes, and a section too small for its bars then shows by how much it is too small.
func fewestBars(b *basis, s *section, bar, enoughOffset float64) beam.Fewest {
	var cage beam.Cage
	b.setCage(&cage, s, b.stirrupSizes[0])
	brief := strengthBrief(b, s, bar)
	return b.materials.FewestBars(&cage, &brief, enoughOffset)
}

// proposeForStrength gives each section the bars that its moment needs, and no more. It lays them
// around the thinnest stirrup that can supply the shear steel, or around the thickest if none can.
// The user's own bars and stirrups are kept. It overwrites c, and leaves scratch as layCandidate would.
func proposeForStrength(b *basis, f *forces, from *start, c *candidate, scratch *evaluation) {
	c.bars = resized(c.bars, len(f.sections))
	scratch.sections = resized(scratch.sections, len(f.sections))
	for _, stirrup := range b.stirrupSizes[from.stirrup:] {
		for i := range f.sections {
			brief := strengthBrief(b, &f.sections[i], from.bar)
			brief.From = from.count(b, f, i)
			c.bars[i] = proposeBars(b, &f.sections[i], &brief, stirrup, &scratch.sections[i])
		}

		describeWeb(b, f, scratch.sections, stirrup, &scratch.web)
		var served bool
		c.stirrups, served = arrangeStirrups(b, &scratch.web, stirrup)
		if served {
			return
		}
	}
}

// strengthBrief is what the bars of a section must achieve.
func strengthBrief(b *basis, s *section, bar float64) beam.Brief {
	return beam.Brief{Md: s.moment(), MinAs: s.minimum.As, Diameter: bar, CompressionSteel: b.CompressionSteel}
}

// proposeBars returns the bars of one section, and leaves them in laid as layBars would.
func proposeBars(b *basis, s *section, brief *beam.Brief, stirrup float64, laid *Bending) sectionBars {
	var bars sectionBars
	switch {
	case b.barsGiven(s):
		bars = b.placedBars(s)
	case b.rules.countsRequiredSteel:
		bars = roundUpRequiredSteel(b, s, brief.Diameter, stirrup, laid)
	default:
		return reinforce(b, s, brief, stirrup, laid)
	}
	layBars(b, s, bars, stirrup, laid)
	return bars
}

// reinforce counts the bars that the moment needs, and adds those that the truss asks
// for. They lower d, which asks for more, so it repeats until no bar is added.
func reinforce(b *basis, s *section, brief *beam.Brief, stirrup float64, laid *Bending) (bars sectionBars) {
	var cage beam.Cage
	b.setCage(&cage, s, stirrup)
	for {
		b.materials.Reinforce(&cage, brief, &laid.Layout, &laid.Section)
		finishLaying(b, s, &cage, laid)
		before := bars
		bars = laid.bars()
		if laid.Truss.Weight == 0 || bars == before || checkTie(b, s, laid).Passed() {
			return bars
		}
		as, asc := laid.Truss.needs(b)
		brief.From = bars.tension.Count
		brief.MinAs = max(brief.MinAs, as)
		brief.MinAsc = max(brief.MinAsc, asc)
	}
}

// roundUpRequiredSteel covers the required areas with whole bars. More bars lower d,
// which asks for more steel, so it repeats until the count stops growing.
func roundUpRequiredSteel(b *basis, s *section, bar, stirrup float64, laid *Bending) sectionBars {
	var cage beam.Cage
	b.setCage(&cage, s, stirrup)
	bars := sectionBars{tension: beam.Bars{Count: 2, Diameter: bar}, compression: beam.Bars{Diameter: bar}}
	for {
		layBars(b, s, bars, stirrup, laid)
		needed := barsFor(laid.Required.As, bar)
		full := cage.LeastHeight(&laid.Layout) > cage.H
		if needed <= bars.tension.Count || full {
			break
		}
		bars.tension.Count = needed
	}
	bars.compression.Count = barsFor(laid.Required.Asc, bar)
	return bars
}

// barsFor is the count of bars that covers an area.
func barsFor(area, diameter float64) int {
	const most = 1e5 // no beam could hold them, and the count must stay an int
	one := beam.Bars{Count: 1, Diameter: diameter}
	return int(math.Ceil(min(area/one.Area(), most) - slack))
}

// arrangeStirrups arranges stirrups of one diameter in a web, and reports whether they serve.
// If they cannot, it returns the densest arrangement.
func arrangeStirrups(b *basis, web *Web, diameter float64) (s beam.Stirrups, served bool) {
	if b.stirrupsGiven() {
		return b.Stirrups, true
	}
	return web.Limits.Arrange(diameter, web.Shear.Asw())
}

// resized returns a slice of length n, in the same memory if that is large enough. Its contents are stale.
func resized[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}
