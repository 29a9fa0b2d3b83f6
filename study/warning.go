package study

import (
	"github.com/transferbeam/transferbeam/beam"
)

// Cause is what a Warning is about. Keep its name and not its number, which may change.
type Cause uint8

// The causes, with what a Warning's Value and Needed hold.
const (
	NeedsBracing      Cause = iota // width of the compressed face; the width that needs no bracing
	SupportNode                    // width of the support; the width that the node needs
	Anchorage                      // length that the support offers; the length that the bars need
	EndTie                         // area of the bottom bars; the area that the tie at a support needs
	EndRestraint                   // 0; the design moment that the column must resist
	Stocky                         // span over height; 3
	NearSupport                    // distance from a column to a support; 2d
	MasonryDeflection              // deflection after the walls; its limit
	MasonryRotation                // rotation after the walls; its limit
	WeakConcrete                   // fck; the least for the exposure class
	ThinCover                      // cover; the least for the exposure class
	causes
)

type cause struct {
	name    string
	unit    Unit
	proviso bool
}

func (c Cause) describe() *cause { return &warnings[min(c, causes)] }

var warnings = [...]cause{
	causes:            {unit: pure},
	NeedsBracing:      {"needs_bracing", cm, false},
	SupportNode:       {"support_node", cm, true},
	Anchorage:         {"anchorage", cm, true},
	EndTie:            {"anchorage", cm2, true},
	EndRestraint:      {"end_restraint", kNm, false},
	Stocky:            {"stocky", pure, false},
	NearSupport:       {"stocky", cm, false},
	MasonryDeflection: {"masonry_deflection", mm, false},
	MasonryRotation:   {"masonry_deflection", mrad, false},
	WeakConcrete:      {"exposure_class", mPa, true},
	ThinCover:         {"exposure_class", cm, true},
}

// Warning is something that the designer must see to, with the number that would cure it.
type Warning struct {
	Cause         Cause
	Value, Needed float64
}

// Name is the name in results. Some causes share one.
func (w Warning) Name() string { return w.Cause.describe().name }

// Unit is the unit in which people read Value and Needed.
func (w Warning) Unit() Unit { return w.Cause.describe().unit }

// Proviso reports whether the warning is a breach of the code that no height
// cures. The beam is then adequate only provided that it is put right.
func (w Warning) Proviso() bool { return w.Cause.describe().proviso }

// Warnings returns the warnings, in the order of their causes.
func (r *Result) Warnings() []Warning { return r.AppendWarnings(nil) }

// AppendWarnings is Warnings for a caller that reuses its slice.
func (r *Result) AppendWarnings(to []Warning) []Warning {
	for _, w := range &r.warnings {
		if w.Needed > 0 {
			to = append(to, w)
		}
	}
	return to
}

// HasProviso reports whether any warning is a Proviso.
func (r *Result) HasProviso() bool {
	for _, w := range &r.warnings {
		if w.Needed > 0 && w.Proviso() {
			return true
		}
	}
	return false
}

// wants warns if value is short of needed, keeping the greatest need.
func (r *Result) wants(c Cause, value, needed float64) {
	if needed > value*(1+slack)+slack && needed > r.warnings[c].Needed {
		r.warnings[c] = Warning{c, value, needed}
	}
}

func (m *model) warn(r *Result, d *Design) {
	const coverTolerance = 5 * beam.MM // that strict control of the work may spare, 7.4.7.4
	s, forces, durability := m.s, &m.ultimate, m.s.Exposure.Durability()
	if stability := m.checkStability(); s.Braced {
		r.wants(NeedsBracing, stability.Capacity, stability.Demand)
	}
	r.wants(SupportNode, s.SupportWidth, max(forces.RLeft, forces.RRight)/(s.Bw*m.materials.NodeStrength()))
	r.wants(EndRestraint, 0, forces.PeakHogging())
	r.wants(Stocky, m.span.Reference()/m.shape.H, 3)
	r.wants(WeakConcrete, s.Fck, durability.LeastFck)
	if m.cover < durability.Cover-coverTolerance-slack {
		r.wants(ThinCover, m.cover, durability.Cover)
	}
	m.warnOfAnchorage(r, d)

	nearest := 2 * d.Web.D
	for _, l := range m.buffers[Ultimate] {
		if l.Point() {
			if nearest = min(nearest, l.From); s.Supports != beam.Cantilever {
				nearest = min(nearest, m.span.Length-l.From)
			}
		}
	}
	r.wants(NearSupport, nearest, 2*d.Web.D)

	if !s.Masonry {
		if c := m.checkMasonry(d); !c.Passed() {
			w := Warning{MasonryDeflection, c.Demand, c.Capacity}
			if c.Limit == WallRotation {
				w.Cause = MasonryRotation
			}
			r.warnings[w.Cause] = w
		}
	}
}

// warnOfAnchorage looks at each end where the bottom bars are pulled. Every span bar gets there.
func (m *model) warnOfAnchorage(r *Result, d *Design) {
	if m.span.Supports == beam.Cantilever {
		return
	}
	s, forces, bars := m.s, &m.ultimate, &d.Main.Layout.Tension
	depth, face := d.Main.Section.D, min(beam.FaceDistance(s.SupportWidth, m.shape.H), m.span.Length/2)
	for _, end := range [...]struct{ shear, hogging, atFace float64 }{
		{forces.ShearAfter(0), forces.MLeft, forces.Moment(face)},
		{-forces.ShearBefore(m.span.Length), forces.MRight, forces.Moment(m.span.Length - face)},
	} {
		shear := m.materials.Shear(&m.truss, s.Bw, depth, max(0, end.shear))
		moment := -end.hogging
		if s.Rules.Edition() == beam.NBR2026 { // the amendment adds MSd/z
			moment = end.atFace
		}
		if area := beam.TieForce(shear, depth, moment) / m.materials.Steel.Fyd; area > 0 {
			r.wants(EndTie, bars.Area(), area)
			r.wants(Anchorage, s.SupportWidth-m.cover, m.materials.AnchorageLength(beam.Anchor{
				Diameter: bars.Diameter, SideCover: bars.Outer - bars.Diameter/2, Usage: min(1, area/bars.Area()),
			}))
		}
	}
}
