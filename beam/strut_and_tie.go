package beam

// A span can be taken as a truss: a tie of bottom bars, a top chord of concrete, and struts from each load
// down to a support. The strengths and the limits are the code's (22.3, 22.4). The procedure is ours.

// The strengths of nodes, on αv2 fcd (22.3.2).
const (
	StrutNodeFactor = 0.85 // fcd1, where only struts meet
	TieNodeFactor   = 0.72 // fcd3, where one tie crosses
)

// ChordStrength is fcd1, the stress allowed in a top chord and in the node under a column (22.3.2).
func (m *Materials) ChordStrength() float64 { return StrutNodeFactor * m.AlphaV2 * m.Fcd }

// Part is the share of a load that goes to one support.
type Part struct {
	Force  float64
	Arm    float64 // from the axis of the support; a distributed load acts at its centroid
	Column bool    // it is a point load
}

// SplitLoads appends to left and right the parts that each support carries. The loads
// divide where the shear is zero, and a column that stands there is shared.
//
// The truss carries only downward forces. Ask d.Downward first: if that is false, nothing is appended.
func (d *Diagram) SplitLoads(left, right []Part) (toLeft, toRight []Part) {
	if d.signed {
		return left, right
	}
	divide := d.Length
	if d.Supports != Cantilever {
		_, divide = d.PeakSagging()
	}
	unclaimed := d.ShearBefore(divide) // what the left support takes of the columns at the divide

	for _, l := range d.loads {
		if !l.Point() {
			middle := min(max(divide, l.From), l.To)
			left = appendPart(left, Part{Force: l.Value * (middle - l.From), Arm: (l.From + middle) / 2})
			right = appendPart(right, Part{Force: l.Value * (l.To - middle), Arm: d.Length - (middle+l.To)/2})
			continue
		}
		var share float64
		switch {
		case l.From < divide-near:
			share = l.Value
		case l.From < divide+near:
			share = min(l.Value, max(0, unclaimed))
			unclaimed -= share
		}
		left = appendPart(left, Part{Force: share, Arm: l.From, Column: true})
		right = appendPart(right, Part{Force: l.Value - share, Arm: d.Length - l.From, Column: true})
	}
	return left, right
}

func appendPart(parts []Part, p Part) []Part {
	const nothing = 1e-7 * KN
	if p.Force < nothing {
		return parts
	}
	return append(parts, p)
}

// Chord is the top chord of a truss.
type Chord struct {
	Y     float64 // the depth of its concrete
	Force float64 // T0, of its concrete and its steel
	Asc   float64 // the compression steel that it needs
}

// Chord finds the top chord that resists md with its concrete at fcd1, ignoring the section's As and Asc. A flange
// counts as it does in flexure. The concrete goes no deeper than a ductile block, and steel takes the rest.
func (m *Materials) Chord(s *Section, md float64) Chord {
	// The chord is the block of flexure at a lower stress, so the same depth takes a smaller moment.
	weaker := m.ChordStrength() / m.SigmaCd
	xLimit := m.MaxXOverD * s.D
	limit := weaker * m.blockMoment(&s.Shape, s.D, xLimit)
	if md <= limit {
		x := m.SingleAxis(s, md/weaker)
		return Chord{Y: m.Lambda * x, Force: weaker * m.blockForce(&s.Shape, x)}
	}

	const leastStress = 1 * MPa // steel at or below the neutral axis cannot help; this keeps its area finite
	_, sigmaSc := m.stresses(s, xLimit)
	couple := (md - limit) / (s.D - s.DPrime)
	return Chord{
		Y:     m.Lambda * xLimit,
		Force: weaker*m.blockForce(&s.Shape, xLimit) + couple,
		Asc:   couple / atLeast(sigmaSc, leastStress),
	}
}

// The limits on a truss's lever arm, which in a deep beam does not grow with the height.
const (
	ArmOfSpanAndHeights = 0.2 // times l + 2h
	ArmOfSpan           = 0.6 // times l
)

// LongestArm is the most that the lever arm z of a truss may be, in a span of height h.
func LongestArm(span, h float64) float64 {
	return min(ArmOfSpanAndHeights*(span+2*h), ArmOfSpan*span)
}

// The range of a strut's run over its rise.
const (
	SteepestStrut = 0.5
	FlattestStrut = 2.0
)

// Slant is r, the run of a part's strut over the lever arm z.
func (p Part) Slant(z float64) float64 {
	r := p.Arm / z
	if r > FlattestStrut {
		return FlattestStrut
	}
	return atLeast(r, SteepestStrut)
}

// StirrupShare is k, the share of a part that stirrups lift. A direct strut takes the rest.
func StirrupShare(slant float64) float64 { return (2*slant - 1) * (1.0 / 3) }

// Thrust is H, the horizontal force with which a part's struts reach the support.
func (p Part) Thrust(z float64) float64 {
	r := p.Slant(z)
	return p.Force * r * (1 - StirrupShare(r)/2)
}

// The stirrups that lift a part are those within (0.85 r − 0.25) z.
const (
	LiftLengthFactor = 0.85
	LiftLengthOffset = 0.25
)

// LiftingStirrups is the area of stirrups, per unit length, that a part needs between its load and its support.
func (m *Materials) LiftingStirrups(p Part, z float64) float64 {
	r := p.Slant(z)
	length := (LiftLengthFactor*r - LiftLengthOffset) * z
	return StirrupShare(r) * p.Force / (length * m.Fywd())
}

// Slender is the ratio, of a column's distance to z or of the span to h, from which the truss has no weight.
const Slender = 3

// Nearness is 1 up to a ratio of 2, and falls to 0 at Slender.
func Nearness(ratio float64) float64 {
	if ratio < Slender-1 {
		return 1
	}
	return atLeast(Slender-ratio, 0)
}

// Blend adds to a sectional demand a share of what the truss asks for beyond it. The truss never takes away.
func Blend(sectional, truss, weight float64) float64 {
	return sectional + weight*atLeast(truss-sectional, 0)
}

// NodeLength is the length of a support, along the beam, whose node takes a reaction
// and a thrust. The tie spreads over a depth u, twice that of its centroid.
func (m *Materials) NodeLength(bw, reaction, thrust, u float64) float64 {
	if reaction <= 0 {
		return 0
	}
	bearing := reaction / (bw * m.NodeStrength()) // t0, for the face on the support
	cot := thrust / reaction
	return max(bearing, bearing*(1+cot*cot)-u*cot) // and for the face of the strut
}

// What a deep beam needs besides its truss.
const (
	DeepLeastWidth = 15 * CM // 13.2.2
	DeepMeshRatio  = 0.00075 // of bw, on each face and each way (22.4.4.3)
	DeepTieSpread  = 0.15    // of h, over which the bottom bars lie (22.4.4.1)
)

// DeepSkin is Skin for a deep beam: the horizontal bars of its mesh, or the usual skin steel if that is more.
func (s *Section) DeepSkin() Skin {
	usual := s.Skin()
	return Skin{Area: max(usual.Area, DeepMeshRatio*s.Bw*s.H), Spacing: min(20*CM, s.D/3)}
}

// What a corbel needs (22.5).
const (
	CorbelGammaN          = 1.2     // at least, on every strength check (22.2)
	CorbelHorizontalShare = 0.4     // of the tie, in horizontal stirrups
	CorbelHorizontalDepth = 2.0 / 3 // of d, over which they lie
)

// CorbelTie is the force in a corbel's top tie from one part, whose Arm is from the face of the support.
func CorbelTie(p Part, z float64) float64 { return p.Force * max(p.Arm/z, SteepestStrut) }

// Where a cantilever starts to be a corbel.
const (
	CorbelOnset      = 1.5 // the a/d of a load below which its γn rises from 1
	CorbelShearShare = 0.1 // of the shear at the root, that loads within d of the face must give
)

// CorbelFactor is the γn of a load at a ratio a/d from the face. It rises in a straight line from 1 at
// CorbelOnset to the full factor of a corbel at a ratio of 1.
func CorbelFactor(ratio, full float64) float64 {
	if ratio <= 1 {
		return full
	}
	return 1 + (full-1)*max(0, CorbelOnset-ratio)/(CorbelOnset-1)
}
