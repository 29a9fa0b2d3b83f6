package study

import "github.com/transferbeam/transferbeam/beam"

// Details are what the beam asks of its surroundings and of its detailing. None of them changes the height.
type Details struct {
	SupportLength float64 // that the node over a support needs along the beam, at the support that needs most
	EndTie        float64 // the largest force that the bottom bars anchor at a support
	Skin          beam.Skin

	Column Column

	FlangeSteel     float64 // across the joint of web and flange, on each side and per unit length; 0 for a rectangle
	HorizontalSteel float64 // the area of a corbel's horizontal stirrups, over the top two thirds of d
}

// Column is the carried column where it meets the beam. With no load or floors it is
// the largest point load, and with none of those it is zero.
type Column struct {
	At     float64
	Force  float64 // design value
	Width  float64 // across the beam
	Length float64 // that its node needs along the beam, leaving out its own bars

	Settlement float64 // the long-term deflection under it
	Spring     float64 // its quasi-permanent load over that deflection; 0 if it does not settle
}

// findDetails works out the details of an evaluated beam.
func findDetails(b *basis, f *forces, e *evaluation) (d Details) {
	main := &e.sections[0]
	for i := range f.bearings {
		d.SupportLength = max(d.SupportLength, supportLength(b, &f.bearings[i], main))
		if f.bearings[i].anchors {
			d.EndTie = max(d.EndTie, endTie(b, &f.bearings[i], main))
		}
	}
	d.Skin = skin(f, &main.Section)
	d.Column = describeColumn(b, f, &e.service)
	d.FlangeSteel = flangeSteel(b, f, main)
	d.HorizontalSteel = horizontalSteel(b, main)
	return d
}

// supportLength is what the node over a bearing needs (22.3.2). The truss adds the face of its strut.
func supportLength(b *basis, at *bearing, main *Bending) float64 {
	sectional := b.materials.NodeLength(b.Bw, at.reaction, 0, 0)
	if main.Truss.Kind == Corbel { // its root is no bearing
		return sectional
	}
	end := main.Truss.end(at.side)
	u := 2 * (main.Section.H - main.Section.D)
	return beam.Blend(sectional, b.materials.NodeLength(b.Bw, end.Reaction, end.Thrust, u), end.Weight)
}

// endTie is the force that the span's bars anchor at a bearing (18.3.2.4).
// The truss adds its thrust there or, in a deep beam, its whole tie.
func endTie(b *basis, at *bearing, span *Bending) float64 {
	d := span.Section.D
	shear := b.materials.Shear(&b.truss, b.Bw, d, max(0, at.shear))
	sectional := beam.TieForce(shear, d, -at.hogging)

	end := span.Truss.end(at.side)
	if span.Truss.Kind == DeepTruss {
		return max(sectional, span.Truss.Tie)
	}
	return beam.Blend(sectional, end.Thrust, end.Weight)
}

func skin(f *forces, s *beam.Section) beam.Skin {
	if f.truss.kind == DeepTruss {
		return s.DeepSkin()
	}
	return s.Skin()
}

// describeColumn finds the contact that the carried column needs (22.3.2), and how far it settles (table 13.3).
func describeColumn(b *basis, f *forces, v *Service) (c Column) {
	load := f.carriedColumn()
	if load.Value == 0 {
		return c
	}
	c.At = load.From
	c.Force = f.truss.gammaN * b.GammaF * load.Value
	c.Width = b.Bw
	if b.ColumnWidth > 0 {
		c.Width = min(b.ColumnWidth, b.Bw)
	}
	c.Length = c.Force / (b.materials.ChordStrength() * c.Width)

	bending, shear := f.sagAtPlace(c.At)
	c.Settlement = bending * v.flexibility
	if f.countsShear && f.shearSag > 0 {
		c.Settlement += shear * v.Shear / f.shearSag
	}
	const unmoved = 1e-6 * beam.CM
	if c.Settlement > unmoved {
		c.Spring = QuasiPermanent.factors(b.Scenario).applied * load.Value / c.Settlement
	} else {
		c.Settlement = 0
	}
	return c
}

// flangeSteel crosses the joint of the web with the wider side of the flange (18.3.7).
func flangeSteel(b *basis, f *forces, main *Bending) float64 {
	if main.Section.Overhangs() <= 0 {
		return 0
	}
	return b.materials.FlangeSteel(&main.Section, b.FlangeSide(f.span), main.Capacity.X, f.ultimate.PeakShear())
}

// horizontalSteel is the area of a corbel's horizontal stirrups (22.5.1.4.3).
func horizontalSteel(b *basis, main *Bending) float64 {
	if main.Truss.Kind != Corbel {
		return 0
	}
	return beam.CorbelHorizontalShare * max(main.Truss.As, main.Truss.Tie/b.materials.Steel.Fyd)
}
