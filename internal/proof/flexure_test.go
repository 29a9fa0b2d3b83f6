package proof

import (
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// lawLoss is the share of the moment that the parabola-rectangle law may fall
// short of the rectangular block, which 17.2.2 e lets design use in its place.
//
// In domain 2 the face shortens less than εcu, so the true stresses are nearer a
// triangle: the axis sinks and the lever arm shortens. Over plain sections the
// loss peaks near x/d = 0.05, at 1.32 % up to C50 and at 1.73 % above, where εc2
// is larger and the curve flatter. At the ductility limit it is under 0.5 %.
func lawLoss(m *material) float64 {
	if m.high {
		return 0.018
	}
	return 0.014
}

// layerLoss is the share of the moment lost by placing each layer at its own
// depth and not at the centroid, as 17.2.4.1 allows. Inner compression layers do
// not yield, and the 10 ‰ limit moves to the outermost bars. It reaches 0.49 %.
const layerLoss = 0.006

// The tolerance comes from the two laws alone: no sized beam has a say in it.
func TestLossBetweenTheStressLaws(t *testing.T) {
	const d = 100.0
	outlines := []outline{
		{bw: 20, h: 110, bf: 20},
		{bw: 20, h: 110, bf: 100, hf: 10},
		{bw: 20, h: 110, bf: 200, hf: 5},
	}
	worst := map[float64]float64{} // by tolerance
	for fck := 20.0; fck <= 90; fck += 5 {
		s := scenarios.New(scenarios.NBR2026)
		s.Fck = fck * mpa
		m := newMaterial(s)
		for _, o := range outlines {
			for x := 1.0; x <= m.mostXOverD*d; x++ {
				steel := row{depth: d}
				o.fibres(m.lambda*x, func(_, area float64) { steel.area += area * m.block / m.fyd })
				c := section{outline: o, tension: []row{steel}}
				curved, _ := c.ultimate(&m, parabola)
				block, _ := c.ultimate(&m, rectangle)
				worst[lawLoss(&m)] = max(worst[lawLoss(&m)], 1-curved/block)
			}
		}
	}
	for tolerance, loss := range worst {
		t.Logf("worst loss %.4f, tolerance %.4f", loss, tolerance)
		justified := loss <= tolerance && loss > 0.9*tolerance
		if !justified {
			t.Errorf("the laws differ by %.4f, which does not justify a tolerance of %.4f", loss, tolerance)
		}
	}
}

// On the code's own assumptions there is no tolerance to give.
func TestBlockCarriesTheMoment(t *testing.T) {
	for _, b := range sized(t) {
		for _, c := range b.critical {
			m := &b.material
			moment, x := c.lumped().ultimate(m, rectangle)
			inertia, toFace := b.outline.gross()
			if c.hogging { // a flange is in tension there
				toFace = c.h - toFace
			}
			if differs(c.design.Capacity.MRd, moment, 1e-6*moment) {
				t.Errorf("%v: MRd is %g, the fibres give %g", b, c.design.Capacity.MRd, moment)
			}
			if differs(c.design.Md, c.md, peakTolerance*max(b.ultimate.sagging, b.ultimate.hogging())) {
				t.Errorf("%v: Md is %g, integration gives %g", b, c.design.Md, c.md)
			}
			b.meets(t,
				limit{name: "design moment", value: c.md, most: moment},
				limit{name: "least moment (17.3.5.2.1)", value: 0.8 * inertia / toFace * 1.3 * m.fctm, most: moment},
				limit{name: "x/d (14.6.4.3)", value: x / c.d(), most: m.mostXOverD},
			)
		}
	}
}

// nearAxisLoss bounds the further moment lost through bars at the compressed face that lie near the axis.
// The deeper axis of the parabola gives them compression, which comes off concrete at most d' above them.
func (c *critical) nearAxisLoss(m *material) float64 {
	s := c.lumped()
	bars := s.compression[0]
	compression := func(x float64) float64 {
		return max(0, bars.area*m.steelStress(s.curvature(m, x)*(x-bars.depth)))
	}
	_, shallow := s.ultimate(m, rectangle)
	_, deep := s.ultimate(m, parabola)
	return max(0, compression(deep)-compression(shallow)) * bars.depth
}

// Every section carries 0.98 Md, or 0.976 Md above C50, with no allowance of its own.
func TestFibresCarryTheMoment(t *testing.T) {
	var laws, layers, reserves [2][]float64 // up to C50, and above
	for _, b := range sized(t) {
		m, class := &b.material, 0
		if m.high {
			class = 1
		}
		for _, c := range b.critical {
			block, _ := c.lumped().ultimate(m, rectangle)
			lumped, _ := c.lumped().ultimate(m, parabola)
			layered, _ := c.ultimate(m, parabola)
			nearAxis := c.nearAxisLoss(m)
			kept := 1 - lawLoss(m) - layerLoss
			b.meets(t,
				limit{name: "loss to the stress law", value: (block - nearAxis) * (1 - lawLoss(m)), most: lumped},
				limit{name: "loss to the layers", value: lumped * (1 - layerLoss), most: layered},
				limit{name: "design moment, less the tolerance", value: c.md * kept, most: layered},
			)
			laws[class] = append(laws[class], lumped/block)
			layers[class] = append(layers[class], layered/lumped)
			reserves[class] = append(reserves[class], layered/c.md)
		}
	}
	for class, name := range []string{"up to C50", "above C50"} {
		t.Logf("%s, parabola over block: %s", name, spread(laws[class]))
		t.Logf("%s, layered over lumped: %s", name, spread(layers[class]))
		t.Logf("%s, fibres over Md: %s", name, spread(reserves[class]))
	}
}
