package proof

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// branson is the stiffness of a section under a service moment (17.3.1, 17.3.2.1.1).
func branson(m *material, s *section, moment float64) (ei float64, cracks bool) {
	gross, _ := s.gross()
	cracking := s.crackingMoment(m.fctm)
	if m.smooth {
		cracking /= 2
	}
	if moment <= cracking {
		return m.ecs * gross, false
	}
	whole := cracking * cracking * cracking / (moment * moment * moment)
	_, cracked := s.cracked(steelModulus / m.ecs)
	return m.ecs * min(gross, whole*gross+(1-whole)*cracked), true
}

// stiffness is EI of the beam under service loads. A restrained end
// lends its stiffness to 0.15 of the span, times its fixity.
func (b *specimen) stiffness(l *line) (ei float64, cracks bool) {
	main := b.critical[0].lumped()
	if b.span.Supports == beam.Cantilever {
		return branson(&b.material, main, l.hogging())
	}
	ends := map[beam.Supports][]state{beam.Propped: {l.start}, beam.Fixed: {l.start, l.end}}[b.span.Supports]
	ei, cracks = branson(&b.material, main, l.sagging)
	share := 0.15 * b.span.Fixity
	ei *= 1 - share*float64(len(ends))
	for _, end := range ends {
		own, _ := branson(&b.material, b.critical[1].lumped(), -end.moment)
		ei += share * own
	}
	return ei, cracks
}

// fromShear is the deflection from shear strain, which only a deep beam counts.
func (b *specimen) fromShear(l *line) float64 {
	if !b.deep() {
		return 0
	}
	return l.sagging / (b.material.ecs / 2.4 * b.in.Bw * b.out.Height / 1.2)
}

// immediate is the deflection under the quasi-permanent loads.
func (b *specimen) immediate() (deflection float64, cracks bool) {
	l := b.inService(liveShares[b.in.Occupancy].quasiPermanent)
	ei, cracks := b.stiffness(&l)
	return l.sag/ei + b.fromShear(&l), cracks
}

// withCreep is the factor from the immediate deflection to the total (17.3.2.1.2).
func (b *specimen) withCreep() float64 {
	const months = 28.0 / 30
	creep := 2 - 0.68*math.Pow(0.996, months)*math.Pow(months, 0.32)
	main := &b.critical[0]
	compressionRatio := lump(main.compression).area / (main.bw * main.d())
	return 1 + creep/(1+50*compressionRatio)
}

// limitedSpan is the length that the limits of table 13.3 refer to.
func (b *specimen) limitedSpan() float64 {
	if b.span.Supports == beam.Cantilever {
		return 2 * b.span.Length
	}
	return b.span.Length
}

// Branson's cube triples what the steps miss of the peak moment.
const deflectionTolerance = 4 * peakTolerance

func TestDeflectionAgreesAndIsWithinItsLimit(t *testing.T) {
	var ratios []float64
	var cracked int
	for _, b := range sized(t) {
		want, cracks := b.immediate()
		got := b.out.Service.Immediate
		if differs(got, want, deflectionTolerance*want) {
			t.Errorf("%v: immediate deflection is %g cm, integration gives %g", b, got, want)
		}
		limit := b.limitedSpan() / 250
		total := want * b.withCreep()
		if differs(b.out.Service.Total, total, deflectionTolerance*total) || exceeds(total, limit) {
			t.Errorf("%v: total deflection is %g cm, integration gives %g, and the limit is %g",
				b, b.out.Service.Total, total, limit)
		}
		ratios = append(ratios, got/want)
		if cracks {
			cracked++
		}
	}
	t.Logf("reported over integrated, %d cracked: %s", cracked, spread(ratios))
	if whole := len(ratios) - cracked; cracked < 1000 || whole < 50 {
		t.Errorf("%d cracked and %d uncracked beams are too few", cracked, whole)
	}
}

// afterWalls is the long-term elastic line, less the immediate one under the beam's own weight.
func (b *specimen) afterWalls() (deflection, rotation float64) {
	psi := liveShares[b.in.Occupancy].quasiPermanent
	sustained := b.inService(psi)
	alone := integrate(b.span, b.loads(0, 1))
	late, _ := b.stiffness(&sustained)
	early, _ := b.stiffness(&alone)
	flexibility := b.withCreep() / late

	applied := 1 - b.in.LiveShare + psi*b.in.LiveShare
	after := integrate(b.span, b.loads(applied*flexibility, flexibility-1/early))
	deflection = after.sag + b.withCreep()*b.fromShear(&sustained) - b.fromShear(&alone)
	return deflection, max(math.Abs(after.start.slope), math.Abs(after.end.slope))
}

func TestMasonrySeesNoMoreThanItsLimit(t *testing.T) {
	var ratios []float64
	for _, b := range sized(t) {
		if !b.in.Masonry {
			continue
		}
		deflection, rotation := b.afterWalls()
		if got := b.out.Service.AfterWalls; differs(got, deflection, deflectionTolerance*deflection) {
			t.Errorf("%v: the walls see %g cm, integration gives %g", b, got, deflection)
		}
		b.meets(t, limit{name: "deflection after the walls", value: deflection, most: min(1, b.limitedSpan()/500)})
		if b.in.Rules != scenarios.NBR2026 {
			b.meets(t, limit{name: "rotation after the walls", value: rotation, most: 0.0017})
		}
		ratios = append(ratios, b.out.Service.AfterWalls/deflection)
	}
	t.Logf("reported over integrated: %s", spread(ratios))
}
