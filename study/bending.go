package study

import (
	"cmp"
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// publishedStirrup is the stirrup that the published tables laid their bars against.
const publishedStirrup = 5 * beam.MM

// lay places the given bars of a section, or designs them in one size.
func (m *model) lay(b *Bending, d *demand, tension, compression beam.Bars, brief *beam.Brief, stirrup float64) {
	b.Md, b.Minimum = d.md, d.minimum
	c := &d.cage
	if c.Stirrup = stirrup; m.published {
		c.Stirrup = publishedStirrup
		m.layPublished(b, c, tension, compression, brief.Diameter)
		return
	}
	if tension.Count > 0 {
		b.Layout = c.Lay(tension, beam.Hangers())
		c.Section(&b.Layout, &b.Section)
		b.Doubly = !m.materials.Ductile(&b.Section)
		b.Layout = c.Lay(tension, cmp.Or(compression, beam.Hangers()))
		c.Section(&b.Layout, &b.Section)
	} else {
		m.materials.Reinforce(c, brief, &b.Layout, &b.Section)
		b.Doubly = b.Layout.Compression.Count > beam.Hangers().Count
	}
	b.Doubly = b.Doubly || b.moment() > m.materials.LimitMoment(&b.Section)
}

// require finds the textbook steel at the depths of the layout.
func (m *model) require(b *Bending) {
	var possible bool
	if b.Required, possible = m.materials.Flexure(&b.Section, b.moment()); possible {
		b.Required.As = max(b.Required.As, b.Minimum.As)
	}
}

// layPublished iterates the required area with its layers until the count of
// bars stops growing, with the top steel in one layer that ignores the stirrup.
func (m *model) layPublished(b *Bending, c *beam.Cage, tension, compression beam.Bars, bar float64) {
	designed := tension.Count == 0
	if designed {
		tension, compression = beam.Bars{Count: 2, Diameter: bar}, beam.Bars{}
	}
	compression.Diameter = cmp.Or(compression.Diameter, tension.Diameter)
	for {
		b.Layout = c.Lay(tension, beam.Bars{Diameter: compression.Diameter})
		c.Section(&b.Layout, &b.Section)
		b.Section.DPrime = min(m.cover+compression.Diameter/2, 0.9*b.Section.D)
		m.require(b)
		needed := barsFor(b.Required.As, tension.Diameter)
		if !designed || needed <= tension.Count || c.LeastHeight(&b.Layout) > c.H {
			break
		}
		tension.Count = needed
	}
	if designed {
		compression.Count = barsFor(b.Required.Asc, compression.Diameter)
	}
	b.Layout = c.Lay(tension, compression)
	b.Section.As, b.Section.Asc = counted(tension, b.Required.As), counted(compression, b.Required.Asc)
	b.Doubly = b.moment() > b.Required.MLim
}

// barsFor is the count of bars that covers an area, bounded where no beam could hold them.
func barsFor(area, diameter float64) int {
	return int(math.Ceil(min(area/beam.Bars{Count: 1, Diameter: diameter}.Area(), 1e5) - slack))
}

// counted is the area that the published rules check: the required one, as long
// as the bars are just that area rounded up.
func counted(bars beam.Bars, required float64) float64 {
	fewer := beam.Bars{Count: max(0, bars.Count-1), Diameter: bars.Diameter}
	return min(bars.Area(), max(required, fewer.Area()))
}

func (m *model) checkBending(b *Bending, d *demand, atSupport bool) (flexure, ductility, ratio, layout Check) {
	s, tension, compression := &b.Section, &b.Layout.Tension, &b.Layout.Compression
	b.Capacity = m.materials.Capacity(s)

	flexure = Check{DesignMoment, atSupport, b.Md, b.Capacity.MRd}
	if b.Minimum.Md > b.Md {
		flexure.Limit, flexure.Demand = MinimumMoment, b.Minimum.Md
	}
	flexure.require(Check{MinimumArea, atSupport, b.Minimum.As, s.As})

	ductility = Check{NeutralAxis, atSupport, b.Capacity.X / s.D, m.materials.MaxXOverD}
	if !m.s.CompressionSteel || m.published && b.Required.As == 0 {
		ductility.worsen(Check{NeutralAxisAlone, atSupport, m.materials.SingleAxis(s, b.moment()) / s.D, m.materials.MaxXOverD})
	}

	layout = Check{BarCentroid, atSupport, tension.Offset(), centroidShare * s.H}
	layout.require(Check{BarsAcross, atSupport, tension.LeastWidth, s.Bw})
	if !m.published {
		layout.worsen(Check{BarCentroid, atSupport, compression.Offset(), centroidShare * s.H})
		layout.require(Check{BarsAcross, atSupport, compression.LeastWidth, s.Bw})
		layout.require(Check{BarsDown, atSupport, d.cage.LeastHeight(&b.Layout), s.H})
	}
	return flexure, ductility, Check{SteelCap, atSupport, b.steelRatio(), m.s.MaxSteelRatio}, layout
}

// centroidShare of the height is how far a group's centroid may lie from its outermost layer (17.2.4.1).
const centroidShare = 0.10
