package beam

import "math"

// Brief is what the bars of a section must achieve.
type Brief struct {
	Md, MinAs        float64 // Md includes the minimum moment
	Diameter         float64 // of the main bars
	CompressionSteel bool    // compression bars may be added
}

// Reinforce counts the bars for a brief. From two main bars and two hangers, it
// adds a compression bar while x/d is over its limit (they then all take the
// main size) and a tension bar while MRd or the area is short. If the bars run
// out of room or stop helping, it returns the layout it reached, which then
// fails its checks.
func (m *Materials) Reinforce(c *Cage, b Brief) Layout {
	l := c.Lay(Bars{2, b.Diameter}, Hangers())
	tension, compression := c.rack(b.Diameter, c.Hogging), c.rack(b.Diameter, !c.Hogging)
	// The compression bars that a count of tension bars needs never fall as
	// that count rises, so skipping counts that are surely short changes nothing.
	tension.lay(m.fewestBars(c, &tension, b), &l.Tension)
	var s Section
	for {
		c.Section(&l, &s)
		switch {
		case c.LeastHeight(&l) > c.H+slack:
			return l
		case !m.Ductile(&s):
			if !b.CompressionSteel || !m.compressed(&s, &compression, l.Compression.Count) {
				return l
			}
			compression.lay(l.Compression.Count+1, &l.Compression)
		case s.As < b.MinAs*(1-slack) || m.Capacity(&s).MRd < b.Md*(1-slack):
			tension.lay(l.Tension.Count+1, &l.Tension)
		default:
			return l
		}
	}
}

// compressed reports whether the bar after count would lie above the limiting neutral axis.
func (m *Materials) compressed(s *Section, r *rack, count int) bool {
	layer := count / r.perLayer
	if count == Hangers().Count { // the outer layer grows to the main size too
		layer = 0
	}
	return r.outer+r.pitch*float64(layer) < m.MaxXOverD*s.D
}

// FewestBars lays a count of tension bars that is never more than Reinforce needs
// to meet the brief. With a thicker stirrup, their centroid is no nearer the face.
func (m *Materials) FewestBars(c *Cage, b Brief) Layers {
	var l Layers
	r := c.rack(b.Diameter, c.Hogging)
	r.lay(m.fewestBars(c, &r, b), &l)
	return l
}

// fewestBars bounds the count from below, stopping where the bars would fill the height.
//
// With T the tension and C the block's force at depth a, MRd = T (d − d') + C (d' − a).
// The last term is at most σcd b d'²/2. A deeper d' only lowers MRd while those
// bars are compressed, and only the hangers can be in tension.
func (m *Materials) fewestBars(c *Cage, r *rack, b Brief) int {
	const deepestHanger = 2 * CM // beyond the cover: the thickest stirrup and half a hanger
	hanger := c.Cover + max(deepestHanger, c.Stirrup+Hangers().Diameter/2)
	moment := b.Md*(1-1e-6) - m.SigmaCd*(c.Bw+c.Overhangs())*hanger*hanger/2
	force := circle(b.Diameter) * m.Steel.Fyd
	room := max(2, float64(r.perLayer)*math.Floor(c.H/r.pitch))

	count, centroid := 2, r.outer
	for range 2 { // more bars lower d, which calls for more bars
		arm := max(c.H-centroid-c.Cover, slack)
		var l Layers
		count = int(max(float64(count), min(math.Ceil(moment/(force*arm)), room)))
		r.lay(count, &l)
		centroid = l.Centroid
	}
	return count
}
