package study

import "github.com/transferbeam/transferbeam/beam"

// With extra steel, the candidates are every layout of this space:
//
//   - tension bars of one size, any count from two;
//   - opposite them, hangers, or two or more bars of the same size;
//   - any stirrup.
//
// Each critical section has its own counts. There are too many to list, so they are proposed as ranges.

// layouts is a range of layouts for one section.
type layouts struct {
	tension, compression counts
	tensionSize          float64
	compressionSize      float64 // unless the count is hangersOnly
}

// counts is a range of counts of bars, both ends included.
type counts struct{ low, high int }

// hangersOnly stands for the hangers in a range of compression bars. One bar alone is no
// layout, and hangers are no more steel than two main bars, so the range stays in order.
const hangersOnly = 1

func only(count int) counts { return counts{low: count, high: count} }

func (c counts) holds(count int) bool { return count >= c.low && count <= c.high }

// compressionCount inverts compressionBars.
func (r *layouts) compressionCount(bars beam.Bars) int {
	if bars == beam.Hangers() && r.compressionSize != bars.Diameter {
		return hangersOnly
	}
	return bars.Count
}

func (r *layouts) tensionBars(count int) beam.Bars {
	return beam.Bars{Count: count, Diameter: r.tensionSize}
}

func (r *layouts) compressionBars(count int) beam.Bars {
	if count == hangersOnly {
		return beam.Hangers()
	}
	return beam.Bars{Count: count, Diameter: r.compressionSize}
}

func (r *layouts) bars(tension, compression int) sectionBars {
	return sectionBars{tension: r.tensionBars(tension), compression: r.compressionBars(compression)}
}

// proposeLayouts returns every layout of a section in one bar size. The user's own bars are a range of one.
func proposeLayouts(b *basis, s *section, bar float64) layouts {
	if given := b.givenBars(s); given.tension.Count > 0 {
		return layouts{
			tension:         only(given.tension.Count),
			compression:     only(max(hangersOnly, given.compression.Count)),
			tensionSize:     given.tension.Diameter,
			compressionSize: max(given.compression.Diameter, beam.MM), // any size, if they are hangers
		}
	}

	// One face cannot have more than fills the steel cap.
	one := beam.Bars{Count: 1, Diameter: bar}
	most := max(2, int(b.MaxSteelRatio*b.Bw*s.shape.H/one.Area()))
	all := layouts{
		tension:         counts{low: 2, high: most},
		compression:     only(hangersOnly),
		tensionSize:     bar,
		compressionSize: bar,
	}
	if b.CompressionSteel {
		all.compression.high = most
	}
	return all
}

// proposeAround lays the bars of c around a stirrup of some diameter, in the memory of
// scratch, and gives c the stirrups that they need. It reports whether those serve.
func proposeAround(b *basis, f *forces, diameter float64, c *candidate, scratch *evaluation) (served bool) {
	layCandidate(b, f, c.bars, diameter, scratch)
	c.stirrups, served = arrangeStirrups(b, &scratch.web, diameter)
	return served
}
