package study

import "github.com/transferbeam/transferbeam/beam"

// Truss is the strut-and-tie model of a beam, and what it adds to the sectional demands.
// Forces are design values, times GammaN. On a corbel that is the factor of the loads within d, and
// the others may have less. All of it is zero where Kind is NoTruss.
type Truss struct {
	Kind   TrussKind
	GammaN float64

	Md    float64
	Chord beam.Chord
	Z     float64 // the lever arm
	Tie   float64 // the force in it, which runs uncut from end to end

	Left, Right TrussEnd // a corbel has only Left
	Weight      float64  // w: the larger of the two ends'

	// The steel that flexure alone needs, and that with the truss's share added.
	SectionalAs, SectionalAsc float64
	As, Asc                   float64
}

// TrussEnd is the truss at one support.
type TrussEnd struct {
	Reaction float64 // R
	Thrust   float64 // H
	Weight   float64 // w: the share of the truss's further demands that counts here
}

// end is Left for 0, and Right for 1.
func (t *Truss) end(side int) *TrussEnd {
	if side == 0 {
		return &t.Left
	}
	return &t.Right
}

// weighTruss is describeTruss for a check. It leaves t zero where the columns are too far off for it to have a weight.
func weighTruss(b *basis, s *section, depths *beam.Section, t *Truss) {
	given := s.truss
	if given.kind == SpanTruss && given.stockiness == 0 {
		z := leverArm(given, b.materials.Chord(depths, given.md), depths.D)
		if given.nearest >= beam.Slender*z {
			t.clear()
			return
		}
	}
	describeTruss(b, given, s, depths, t)
}

// clear is quick on a truss that is clear already, as most are.
func (t *Truss) clear() {
	if t.Kind != NoTruss {
		*t = Truss{}
	}
}

// describeTruss overwrites t with the truss of a section's depths, and the steel that it asks for.
func describeTruss(b *basis, given *trussForces, s *section, depths *beam.Section, t *Truss) {
	*t = Truss{}
	t.Kind = given.kind
	t.GammaN = given.gammaN
	t.Md = given.md
	t.Chord = b.materials.Chord(depths, t.Md)
	t.Z = leverArm(given, t.Chord, depths.D)

	if t.Kind == Corbel {
		describeCorbel(given, t)
	} else {
		describeEnd(given.parts[0], t.Z, given.stockiness, &t.Left)
		describeEnd(given.parts[1], t.Z, given.stockiness, &t.Right)
		t.Tie = max(t.Md/t.Z, t.Left.Thrust, t.Right.Thrust)
	}
	t.Weight = max(t.Left.Weight, t.Right.Weight)

	sectional := requiredSteel(b, s, depths)
	t.SectionalAs = sectional.As
	t.SectionalAsc = sectional.Asc
	t.As = beam.Blend(sectional.As, t.Tie/b.materials.Steel.Fyd, t.Weight)
	t.Asc = beam.Blend(sectional.Asc, t.Chord.Asc, t.Weight)
}

// leverArm is z. With no moment, the chord has no depth.
func leverArm(given *trussForces, chord beam.Chord, d float64) float64 {
	if chord.Force > 0 {
		d = given.md / chord.Force
	}
	return min(d, given.longestArm)
}

// describeEnd adds up the parts of one support. Its weight is the share of the
// reaction that comes from columns near it, or that of a stocky span if it is more.
func describeEnd(parts []beam.Part, z, stockiness float64, end *TrussEnd) {
	var near float64
	for _, p := range parts {
		end.Reaction += p.Force
		end.Thrust += p.Thrust(z)
		if p.Column {
			near += p.Force * beam.Nearness(p.Arm/z)
		}
	}
	end.Weight = stockiness
	if near > stockiness*end.Reaction {
		end.Weight = near / end.Reaction
	}
}

// describeCorbel finds the top tie, which counts in full.
func describeCorbel(given *trussForces, t *Truss) {
	for _, p := range given.parts[0] {
		p.Arm -= given.face
		t.Left.Reaction += p.Force
		t.Tie += beam.CorbelTie(p, t.Z)
	}
	t.Left.Thrust = t.Tie
	t.Left.Weight = 1
}

// needs returns the areas that the bars must have for the truss. Flexure has a check of its
// own, in which spare top bars count, so here neither is more than the truss's own demand.
func (t *Truss) needs(b *basis) (as, asc float64) {
	return min(t.As, t.Tie/b.materials.Steel.Fyd), min(t.Asc, t.Chord.Asc)
}

// checkTie holds the bars to the tie, and the compression bars to the top chord (22.3).
func checkTie(b *basis, s *section, laid *Bending) Check {
	as, asc := laid.Truss.needs(b)
	c := Check{Limit: TieArea, AtSupport: s.atSupport, Demand: as, Capacity: laid.Section.As}
	c.require(Check{Limit: ChordSteel, AtSupport: s.atSupport, Demand: asc, Capacity: laid.Section.Asc})
	return c
}

// liftingStirrups is what the truss asks of the stirrups at a distance from the support that carries some parts.
func liftingStirrups(b *basis, parts []beam.Part, z, from float64) (asw float64) {
	for _, p := range parts {
		if p.Arm > from+slack {
			asw += b.materials.LiftingStirrups(p, z)
		}
	}
	return asw
}

// TrussParts returns the parts of the design loads, times γn, that each support carries in the truss
// of the Main section.
func (r *Result) TrussParts() (left, right []beam.Part) {
	b, f := r.reanalyse()
	if f == nil || r.Main.Truss.Kind == NoTruss {
		return nil, nil
	}
	f.findColumns(b)
	y := f.carryingBay()
	f.splitLoads(b, y)
	return y.truss.parts[0], y.truss.parts[1]
}
