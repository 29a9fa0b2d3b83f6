package beam

import "math"

// Brief is what the bars of a section must achieve.
type Brief struct {
	Md, MinAs        float64 // Md includes the minimum moment
	Diameter         float64 // of the main bars
	CompressionSteel bool    // compression bars may be added
	MinAsc           float64 // the least area of compression steel, hangers included
	From             int     // tension bars to start from, to save time: 0, or what FewestBars found
}

// Reinforce counts the bars for a brief. From two main bars and two hangers, it
// adds compression bars while x/d is over its limit (they then all take the
// main size) and a tension bar while MRd or the area is short. If the bars run
// out of room or stop helping, it leaves the layout that it reached, which then
// fails its checks. It fills l, and s as Cage.Section does.
func (m *Materials) Reinforce(c *Cage, b *Brief, l *Layout, s *Section) {
	var tension, compression Rack
	tension.SetTension(c, b.Diameter)
	tension.Lay(max(2, b.From), &l.Tension)
	c.place(Hangers(), !c.Hogging, &l.Compression)
	area := circle(b.Diameter)
	for {
		c.Section(l, s)
		x := m.MaxXOverD * s.D
		sigmaS, sigmaSc := m.stresses(s, x)
		excess := s.As*sigmaS - m.blockForce(&s.Shape, x) // for the compression bars to take
		full := c.LeastHeight(l) > c.H+slack
		first := l.Compression.Count == Hangers().Count // no compression bar has been added yet
		switch {
		case excess > s.Asc*sigmaSc+slack:
			stuck := !first && (full || sigmaSc <= 0)
			if !b.CompressionSteel || stuck {
				return
			}
			if first {
				sigmaSc = m.Steel.Fyd
				compression.Set(c, b.Diameter, !c.Hogging)
			}
			// More bars lie deeper and are stressed no more, so fewer than these cannot do.
			fewest := math.Ceil(excess/(area*sigmaSc) - 1e-6)
			most := 2*s.As/area + 3 // a stress near 0 would ask for no end of bars
			count := min(fewest, most)
			compression.Lay(max(l.Compression.Count+1, int(count)), &l.Compression)
		case b.CompressionSteel && !full && s.Asc < b.MinAsc*(1-slack):
			compression.Set(c, b.Diameter, !c.Hogging)
			compression.Lay(l.Compression.Count+1, &l.Compression)
		case !full && (s.As < b.MinAs*(1-slack) || m.Capacity(s).MRd < b.Md*(1-slack)):
			tension.Lay(l.Tension.Count+1, &l.Tension)
		default:
			return
		}
	}
}

// Fewest is what Reinforce will place at the least, in one cage or in any with a thicker stirrup.
type Fewest struct {
	Count  int     // of tension bars, for Brief.From
	Offset float64 // as in Layers
	D      float64 // at most
	Area   float64 // of both faces
}

// FewestBars bounds from below the bars that meet a brief.
//
// With T the tension and C the block's force, MRd ≤ T (d − d') − g(C), where
// g(C) = C (d − d') less the block's moment. It grows with C once the block is
// deeper than d'. Reinforce adds no compression bar that it does not need, so C is
// T less the hangers, or within one addition of its value at the ductility limit.
// More bars lower d and raise g, which calls for more bars, so the bound is iterated.
// It stops early once the Offset passes enough.
func (m *Materials) FewestBars(c *Cage, b *Brief, enough float64) Fewest {
	var r Rack
	r.Set(c, b.Diameter, c.Hogging)
	area := circle(b.Diameter)
	hangers := Hangers().Area()
	bar := area * m.Steel.Fyd       // the force of one main bar
	hanger := hangers * m.Steel.Fyd // the force of both hangers
	dPrime := c.Cover + c.Stirrup + Hangers().Diameter/2
	md := b.Md*(1-1e-6) - hanger*CM       // hangers near the axis may gain from a thicker stirrup
	room := r.perLayer * int(c.H/r.pitch) // bars that fill the whole height

	f := Fewest{D: atLeast(c.H-r.outer, LeastDOverH*c.H)}
	shallow := m.SigmaCd * (c.Bw + c.Overhangs()) * dPrime // a block as deep as d', where g is least
	g := -shallow * dPrime / 2
	var limit float64 // the block's force at the ductility limit
	var block float64 // C, at the least
	for range 3 {
		if block > shallow {
			g = -m.blockMoment(&c.Shape, dPrime, m.axisForForce(&c.Shape, block))
		}
		arm := atLeast(f.D-dPrime, MM)
		needed := int((md+g)/(bar*arm)) + 1
		needed = max(2, min(needed, room))
		if needed <= f.Count {
			break
		}
		f.Count = needed
		_, f.Offset = r.stack(needed)
		f.D = atLeast(c.H-r.outer-f.Offset, LeastDOverH*c.H)
		limit = m.blockForce(&c.Shape, m.MaxXOverD*f.D)
		if f.Offset > enough {
			break
		}
		switch force := float64(needed) * bar; {
		case force > limit+3*bar:
			block = limit - bar
		case force > limit-3*bar+2*hanger:
			block = limit - 3*bar + hanger
		default:
			block = force - hanger
		}
	}
	f.Area = float64(f.Count)*area + hangers
	if b.CompressionSteel {
		// Compression bars take the tension that the block cannot.
		f.Area = atLeast(f.Area, 2*float64(f.Count)*area-limit/m.Steel.Fyd)
	}
	return f
}

// atMost is min, as atLeast is max.
func atMost(x, most float64) float64 {
	if x > most {
		return most
	}
	return x
}

// atLeast is max without its care for NaN and -0, which shows in the inner loops.
func atLeast(x, least float64) float64 {
	if x < least {
		return least
	}
	return x
}
