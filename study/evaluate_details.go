package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// Details are what the beam asks of its surroundings and of its detailing. None of them changes the height.
type Details struct {
	SupportLength float64 // that the node over a support needs along the beam, at the support that needs most
	EndTie        float64 // the largest force that the bottom bars anchor at a support
	EndAnchorage  float64 // the longest anchorage that they need there
	Skin          beam.Skin

	Column       Column  // the one given by the load or the floors, or else the heaviest; zero if there is none
	ColumnLength float64 // that the node under a column needs along the beam, for the column that needs most

	FlangeSteel     float64 // across the joint of web and flange, on each side and per unit length; 0 for a rectangle
	HorizontalSteel float64 // the area of a corbel's horizontal stirrups, over the top two thirds of d
}

// complete adds to an evaluation what no check needed: the deflections that were not
// checked, a truss that has no weight, and the steel required. It returns its details.
func complete(b *basis, f *forces, e *evaluation) (d Details) {
	f.findColumns(b)
	b.strategy.complete(b, f, e)
	for i := range f.sections {
		laid := &e.sections[i]
		laid.Required = requiredSteel(b, &f.sections[i], &laid.Section)
		if laid.Truss.Weight > 0 && laid.Required.As > 0 {
			laid.Required.As = laid.Truss.As
			laid.Required.Asc = laid.Truss.Asc
		}
		d.HorizontalSteel = max(d.HorizontalSteel, horizontalSteel(b, laid))
	}

	main := &e.sections[0]
	d.findLengths(b, f, e.sections)
	d.Skin = skin(f, &main.Section)
	d.Column = f.carriedColumn()
	settle(b, f, e, &d.Column)
	d.FlangeSteel = flangeSteel(b, f, main)
	return d
}

// findLengths sets what the nodes and the anchorage need, at the place that needs most.
func (d *Details) findLengths(b *basis, f *forces, laid []Bending) {
	for i := range f.bearings {
		at := &f.bearings[i]
		d.SupportLength = max(d.SupportLength, supportNode(b, at, &laid[0]).Length)
		if at.anchors(b, laid) {
			span := &laid[at.tied]
			tie := endTie(b, at, span)
			d.EndTie = max(d.EndTie, tie)
			d.EndAnchorage = max(d.EndAnchorage, endAnchorage(b, span, tie))
		}
	}
	for i := range f.columns {
		d.ColumnLength = max(d.ColumnLength, columnNode(b, &f.columns[i]))
	}
}

// Node is what the node over a support needs along the beam (22.3.2).
type Node struct {
	Sectional float64 // for the reaction that the sections see
	Bearing   float64 // for the reaction of the truss alone
	TieDepth  float64 // u: the depth of concrete about the tie
	Truss     float64 // with the face of the strut
	Length    float64 // Sectional, with the truss's share added
}

// supportNode is the node over a bearing. The truss adds the face of its strut.
func supportNode(b *basis, at *bearing, main *Bending) (n Node) {
	n.Sectional = sectionalNode(b, at)
	n.Length = n.Sectional
	if main.Truss.Kind == Corbel { // its root is no bearing
		return n
	}
	end := main.Truss.end(at.side)
	reaction := max(end.Reaction, main.Truss.GammaN*at.onNode)
	n.Bearing = b.materials.NodeLength(b.Bw, reaction, 0, 0)
	n.TieDepth = 2 * (main.Section.H - main.Section.D)
	n.Truss = b.materials.NodeLength(b.Bw, reaction, end.Thrust, n.TieDepth)
	n.Length = beam.Blend(n.Sectional, n.Truss, end.Weight)
	return n
}

// sectionalNode is the length that the node over a bearing needs for its reaction alone.
func sectionalNode(b *basis, at *bearing) float64 {
	return b.materials.NodeLength(b.Bw, at.onNode, 0, 0)
}

// TrussNodes returns the nodes at the left and the right end of the truss of the Main section.
// They are zero if the beam is continuous, or not designed.
func (r *Result) TrussNodes() (nodes [2]Node) {
	b, f := r.reanalyse()
	if f == nil || b.Continuous() {
		return nodes
	}
	for i := range f.bearings {
		at := &f.bearings[i]
		nodes[at.side] = supportNode(b, at, &r.Main)
	}
	return nodes
}

// room is the length in which the bottom bars can be anchored, from the face of an outer support.
func (at *bearing) room(b *basis) float64 {
	return max(b.SupportWidth, b.SupportWidth/2+at.overhang) - b.cover
}

// anchors reports whether bottom bars end at a support, or in an overhang too short to anchor them straight.
func (at *bearing) anchors(b *basis, laid []Bending) bool {
	if at.tied == none {
		return false
	}
	straight := beam.Anchor{Diameter: laid[at.tied].Layout.Tension.Diameter, Usage: 1}
	return at.overhang == 0 || at.room(b) < b.materials.AnchorageLength(straight)
}

// roundingForce is more than arithmetic leaves of a force that should be 0.
const roundingForce = 1e-6 * beam.KN

// endTie is the force that the span's bars anchor at a bearing (18.3.2.4).
// The truss adds its thrust there or, in a deep beam, its whole tie.
func endTie(b *basis, at *bearing, span *Bending) float64 {
	d := span.Section.D
	shear := b.materials.Shear(&b.truss, b.Bw, d, max(0, at.shear))
	sectional := beam.TieForce(shear, d, at.sagging)
	if sectional < roundingForce { // as at a pin that only ever lifts
		sectional = 0
	}

	end := span.Truss.end(at.side)
	if span.Truss.Kind == DeepTruss {
		return max(sectional, span.Truss.Tie)
	}
	return beam.Blend(sectional, end.Thrust, end.Weight)
}

// endAnchorage is the length in which the span's bars, all of which get there, anchor a tie at a support (9.4.2.5).
func endAnchorage(b *basis, span *Bending, tie float64) float64 {
	if tie <= 0 {
		return 0
	}
	bars := &span.Layout.Tension
	return b.materials.AnchorageLength(beam.Anchor{
		Diameter:  bars.Diameter,
		SideCover: bars.Outer - bars.Diameter/2,
		Usage:     min(1, tie/b.materials.Steel.Fyd/bars.Area()),
	})
}

func skin(f *forces, s *beam.Section) beam.Skin {
	if f.deep {
		return s.DeepSkin()
	}
	return s.Skin()
}

// settle gives a column the long-term deflection under it, and its spring (table 13.3).
func settle(b *basis, f *forces, e *evaluation, c *Column) {
	const unmoved = 1e-6 * beam.CM
	if c.Load == 0 {
		return
	}
	_, settlement := b.strategy.deflectionAt(b, f, e, c.At)
	if math.Abs(settlement) > unmoved {
		c.Settlement = settlement
	}
	if settlement > unmoved {
		c.Spring = QuasiPermanent.factors(b.Scenario).applied * c.Load / settlement
	}
}

// flangeSteel crosses the joint of the web with the wider side of the flange (18.3.7).
func flangeSteel(b *basis, f *forces, main *Bending) float64 {
	if main.Section.Overhangs() <= 0 {
		return 0
	}
	var shear float64
	for i := range f.shearSpans {
		shear = max(shear, f.shearSpans[i].shear)
	}
	return b.materials.FlangeSteel(&main.Section, b.FlangeSide(f.span), main.Capacity.X, shear)
}

// horizontalSteel is the area of a corbel's horizontal stirrups (22.5.1.4.3).
func horizontalSteel(b *basis, main *Bending) float64 {
	if main.Truss.Kind != Corbel {
		return 0
	}
	return beam.CorbelHorizontalShare * max(main.Truss.As, main.Truss.Tie/b.materials.Steel.Fyd)
}
