package beam

// NodeStrength is the stress allowed in a support node crossed by one tie (22.3.2).
func (m *Materials) NodeStrength() float64 { return 0.72 * m.AlphaV2 * m.Fcd }

// Anchor describes bars that end at a support.
type Anchor struct {
	Diameter  float64
	Top       bool    // cast in the zone of poor bond
	SideCover float64 // of a hooked end; 0 for a straight one
	Usage     float64 // the area needed there over the area placed
}

// AnchorageLength is the length that the bars need (9.3.2.1, 9.4.2.4, 9.4.2.5).
func (m *Materials) AnchorageLength(a Anchor) float64 {
	fbd := m.Steel.Eta1 * m.Fctd
	if a.Top {
		fbd *= 0.7
	}
	lb := max(a.Diameter*m.Steel.Fyd/(4*fbd), 25*a.Diameter)
	alpha := 1.0
	if a.SideCover >= 3*a.Diameter-slack {
		alpha = 0.7
	}
	return max(alpha*lb*a.Usage, 0.3*lb, 10*a.Diameter, 10)
}

// TieForce is the tension that the bottom bars anchor at an end support
// (18.3.2.4), with the moment msd there, positive if it sags, over z = 0.9 d.
func TieForce(s Shear, d, msd float64) float64 { return s.Shift/d*s.VSd + msd/(0.9*d) }
