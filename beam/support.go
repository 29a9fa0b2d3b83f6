package beam

// NodeStrength is the stress allowed in a support node crossed by one tie (22.3.2).
func (m *Materials) NodeStrength() float64 { return TieNodeFactor * m.AlphaV2 * m.Fcd }

// Anchor describes bars that end at a support.
type Anchor struct {
	Diameter  float64
	Top       bool    // cast in the zone of poor bond
	SideCover float64 // of a hooked end; 0 for a straight one
	Usage     float64 // the area needed there over the area placed
}

// AnchorageLength is the length that the bars need (9.4.2.5).
func (m *Materials) AnchorageLength(a Anchor) float64 {
	lb := m.basicAnchorage(a)
	alpha := 1.0
	if a.SideCover >= 3*a.Diameter-slack { // a hook counts only under this cover
		alpha = 0.7
	}
	least := max(0.3*lb, 10*a.Diameter, 10*CM)
	return max(alpha*lb*a.Usage, least)
}

// basicAnchorage is ℓb, the straight length that anchors a yielding bar (9.4.2.4).
func (m *Materials) basicAnchorage(a Anchor) float64 {
	return max(a.Diameter*m.Steel.Fyd/(4*m.bondStrength(a.Top)), 25*a.Diameter)
}

// bondStrength is fbd of bars up to 32 mm (9.3.2.1).
func (m *Materials) bondStrength(poorBond bool) float64 {
	fbd := m.Steel.Eta1 * m.Fctd
	if poorBond {
		fbd *= 0.7 // η2
	}
	return fbd
}

// TieForce is the tension that the bottom bars anchor at an end support (18.3.2.4). The moment
// msd is at the end of the effective span. It adds msd/z if it sags, and hogging gives no relief.
func TieForce(s Shear, d, msd float64) float64 {
	return s.Shift/d*s.VSd + max(0, msd)/(LeverArmFactor*d)
}

// SpilledShare is the share of a column's load that the beam takes in shear, where the column is over a support
// and part of its length passes the face. It is the whole load once the column's axis reaches that face.
func SpilledShare(past, length float64) float64 { return min(1, 2*past/length) }

// SpilledMoment is the moment about the face of the load that passes it.
func SpilledMoment(force, past, length float64) float64 { return force * past / length * past / 2 }
