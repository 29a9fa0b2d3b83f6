package proof

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/serviceability"
)

// The span is integrated with each stretch as stiff as Branson makes its own face, and its moments redistributed.
func TestOneStiffnessGivesTheDeflectionUnderSignedLoads(t *testing.T) {
	rigid := math.Inf(1)
	var counted int
	for seed := range uint64(effort.Of(3000)) {
		d := newDice(seed)
		const length = 600
		supports := pick(d, beam.Simple, beam.Propped, beam.Fixed, beam.Cantilever)
		loads := append(d.signedLoads(length), beam.Load{Value: 0.05, To: length})
		diagram := beam.Span{Length: length, Supports: supports, Fixity: 1}.Analyse(loads)
		if diagram.Downward() {
			continue
		}
		section := func() *serviceability.Stiffness {
			cracked := serviceability.Cracked{I: d.between(0.15, 0.8)}
			return &serviceability.Stiffness{E: 1, Ic: 1, Mr: d.between(2000, 30000), Cracked: cracked}
		}
		bottom, top := section(), section()
		ei := serviceability.BeamEI(&diagram, bottom, top)

		place := seat{way: 1, length: length}
		g := girder{to: length, loads: place.forces(loads), props: []prop{{spring: rigid}, {at: length}}}
		switch supports {
		case beam.Simple:
			g.props[0].spring = 0
		case beam.Fixed:
			g.props[1].spring = rigid
		case beam.Cantilever:
			g.props = g.props[:1]
			ei = serviceability.BeamEI(&diagram, top, bottom)
		}
		for _, s := range diagram.AppendStretches(nil) {
			stiffness := bottom.EI(s.Peak)
			if s.Peak < 0 {
				stiffness = top.EI(-s.Peak)
			}
			g.pieces = append(g.pieces, piece{from: s.From, flexibility: 1 / stiffness})
		}
		want := mostOf(place.read(g.solve(), loads), probe.movement)
		greatest, _ := diagram.GreatestDeflection()
		ratio := math.Abs(greatest) / ei / want
		if differs(ratio, 1, peakTolerance) {
			t.Errorf("seed %d, supports %d: the deflection is %g of that by integration", seed, supports, ratio)
		}
		counted++
	}
	effort.Floor(t, "spans with signed loads", counted, 1800)
}
