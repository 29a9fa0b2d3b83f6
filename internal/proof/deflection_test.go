package proof

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
)

// branson is the stiffness of a section under a service moment (17.3.1, 17.3.2.1.1).
func branson(m *material, s *section, moment float64) (ei float64, cracks bool) {
	gross, _ := s.gross()
	cracking := s.crackingMoment(m.fctm)
	if moment <= cracking {
		return m.ecs * gross, false
	}
	whole := cracking * cracking * cracking / (moment * moment * moment)
	_, cracked := s.cracked(steelModulus / m.ecs)
	return m.ecs * min(gross, whole*gross+(1-whole)*cracked), true
}

// immediate is the deflection under the quasi-permanent loads. A restrained end
// lends its stiffness to 0.15 of the span, times its fixity.
func (b *specimen) immediate() (deflection float64, cracks bool) {
	l := b.inService(liveShares[b.in.Occupancy].quasiPermanent)
	main := b.critical[0].lumped()
	if b.span.Supports == beam.Cantilever {
		ei, cracks := branson(&b.material, main, l.hogging())
		return l.sag / ei, cracks
	}
	ends := map[beam.Supports][]state{beam.Propped: {l.start}, beam.Fixed: {l.start, l.end}}[b.span.Supports]
	ei, cracks := branson(&b.material, main, l.sagging)
	share := 0.15 * b.span.Fixity
	ei *= 1 - share*float64(len(ends))
	for _, end := range ends {
		own, _ := branson(&b.material, b.critical[1].lumped(), -end.moment)
		ei += share * own
	}
	return l.sag / ei, cracks
}

func TestDeflectionAgreesAndIsWithinItsLimit(t *testing.T) {
	// Branson's cube triples what the steps miss of the peak moment.
	const tolerance = 4 * peakTolerance
	months := 28.0 / 30
	creep := 2 - 0.68*math.Pow(0.996, months)*math.Pow(months, 0.32) // 17.3.2.1.2
	var ratios []float64
	var cracked int
	for _, b := range sized(t) {
		want, cracks := b.immediate()
		got := b.out.Service.Immediate
		if differs(got, want, tolerance*want) {
			t.Errorf("%v: immediate deflection is %g cm, integration gives %g", b, got, want)
		}
		limit := b.span.Length / 250
		if b.span.Supports == beam.Cantilever {
			limit *= 2
		}
		main := &b.critical[0]
		compressionRatio := lump(main.compression).area / (main.bw * main.d())
		total := want * (1 + creep/(1+50*compressionRatio))
		if differs(b.out.Service.Total, total, tolerance*total) || exceeds(total, limit) {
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
