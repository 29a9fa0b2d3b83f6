package proof

import (
	"math"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/study"
)

// weighed goes from the least that any beam needs towards what the truss asks for, by its weight.
// It gives up what statics may have missed.
func weighed(least, truss, weight float64) float64 {
	return (1 - 10*staticsTolerance) * (weight*truss + (1-weight)*min(least, truss))
}

// nodeStrength is a share of αv2 fcd (22.3.2).
func (b *specimen) nodeStrength(share float64) float64 {
	return share * (1 - b.material.fck/(250*mpa)) * b.material.fcd
}

// carriesChord fills the top of the section with concrete at fcd1, as deep as ductility allows. Bars take the rest.
func (m *model) carriesChord(t *testing.T, weight float64) {
	t.Helper()
	s := m.critical[0].lumped()
	d, top := s.d(), s.compression[0]
	concrete := func(y float64) (force, moment float64) {
		s.fibres(y, func(depth, area float64) {
			force += area * m.nodeStrength(0.85)
			moment += area * m.nodeStrength(0.85) * (d - depth)
		})
		return force, moment
	}
	axis := m.material.mostXOverD * d
	needed := m.tie * m.z // over the peak of the tie, the chord and the struts together match it
	force, moment := concrete(bisect(m.material.lambda*axis, func(y float64) float64 {
		_, moment := concrete(y)
		return moment - needed
	}))
	byBars := max(0, needed*(1-staticsTolerance)-moment) / (d - top.depth)
	stress := m.material.steelStress(s.curvature(&m.material, axis) * (axis - top.depth))
	m.meets(t, limit{name: "force in the top bars", value: weighed(0, byBars, weight), most: top.area * max(0, stress)})

	length, h := m.span.Length, m.out.Height
	arm := min(needed/(force+byBars), (length+2*h)/5, 0.6*length)
	if differs(m.z, arm, 10*staticsTolerance*arm) {
		t.Errorf("%v: z is %g cm, the fibres give %g", m, m.z, arm)
	}
}

// carriesHangers checks each zone of stirrups against the hangers of the loads that lie beyond its start.
func (m *model) carriesHangers(t *testing.T) {
	t.Helper()
	strength := min(m.material.fywk/1.15, 435*mpa)
	least := 0.2 * m.material.fctm / min(m.material.fywk, 500*mpa) * m.in.Bw
	for _, z := range m.out.Zones() {
		placed := float64(z.Stirrups.Legs) * barArea(z.Stirrups.Diameter) / z.Stirrups.Spacing
		for side, start := range [2]float64{z.From, m.span.Length - z.To} {
			var needed float64
			for _, h := range m.ends[side].hangers {
				if h.reach > start+1e-5 {
					needed += h.perLength / strength
				}
			}
			m.meets(t, limit{name: "stirrups for the hangers", value: weighed(least, needed, m.ends[side].weight), most: placed})
		}
		if m.deep() {
			face := barArea(z.Stirrups.Diameter) / z.Stirrups.Spacing
			m.meets(t, limit{name: "vertical mesh", value: 0.00075 * m.in.Bw, most: face})
		}
	}
}

// bearsOn finds the length of support at which neither its face nor that of the strut is overstressed.
func (m *model) bearsOn(t *testing.T, end *bearing) {
	t.Helper()
	strength := m.nodeStrength(0.72) * m.in.Bw
	tieDepth := 2 * (m.out.Height - m.critical[0].d())
	thrust := end.thrust + end.steep
	angle := math.Atan2(end.reaction, thrust)
	forStrut := bisect(1000, func(length float64) float64 {
		width := length*math.Sin(angle) + tieDepth*math.Cos(angle)
		return strength*width - math.Hypot(end.reaction, thrust)
	})
	forBearing := end.reaction / strength
	length := weighed(forBearing/m.in.GammaN, max(forBearing, forStrut), end.weight)

	if m.deep() {
		thrust = max(thrust, m.tie)
	}
	m.meets(t,
		limit{name: "length of a support", value: length, most: m.out.Details.SupportLength},
		limit{name: "force to anchor", value: weighed(0, thrust, end.weight), most: m.out.Details.EndTie},
	)
}

// Where the truss has its full weight, the beam carries all of it. Elsewhere it carries its share.
func TestAnAdequateBeamCarriesItsTruss(t *testing.T) {
	counts := map[string]int{}
	all := models(t)
	for _, m := range all {
		main := &m.critical[0]
		weight := max(m.ends[0].weight, m.ends[1].weight)
		tie := max(m.tie, m.ends[0].thrust+m.ends[0].steep, m.ends[1].thrust+m.ends[1].steep)
		placed := lump(main.tension).area * m.material.fyd
		if weight > 0 {
			m.meets(t, limit{name: "force in the tie", value: weighed(main.md/main.d(), tie, weight), most: placed})
		}
		m.carriesChord(t, weight)
		m.carriesHangers(t)
		m.bearsOn(t, &m.ends[0])
		m.bearsOn(t, &m.ends[1])
		if m.deep() {
			m.meets(t,
				limit{name: "width of a deep beam", value: 15, most: m.in.Bw},
				limit{name: "horizontal mesh", value: 0.00075 * m.in.Bw * main.h, most: m.out.Details.Skin.Area},
				limit{name: "spread of the tie", value: 0.15 * main.h, most: 2 * (main.h - main.d())},
			)
		}

		for kind, is := range map[string]bool{
			"some weight":      weight > 0,
			"deep":             m.deep(),
			"two columns":      weight > 0 && len(m.in.MoreLoads) == 1 && m.in.MoreLoads[0].Point(),
			"T":                weight > 0 && m.in.Hf > 0,
			"bars in a chord":  weight > 0 && m.out.Main.Truss.Chord.Asc > 0,
			"thrust rules tie": weight > 0 && tie > 1.01*m.tie,
			"reduced shear":    weight > 0 && m.in.ReduceShear,
			"γn":               weight > 0 && m.in.GammaN > 1,
		} {
			count := counts[kind]
			if is {
				count++
			}
			counts[kind] = count
		}
	}
	t.Logf("%d trusses", len(all))
	enoughOfEach(t, counts)
}

// Each load goes to the root by one strut, no steeper than 2 to 1, and the top bars hold its head.
func TestACorbelCarriesItsTie(t *testing.T) {
	corbels := 0
	for _, b := range sized(t) {
		if b.corbel() != (b.out.Main.Truss.Kind == study.Corbel) {
			t.Errorf("%v: its truss is of kind %d", b, b.out.Main.Truss.Kind)
		}
		if !b.corbel() {
			continue
		}
		corbels++
		root := &b.critical[0]
		z := b.out.Main.Truss.Z
		var tie float64
		for _, s := range b.onRoot() {
			tie += s.force / math.Tan(min(math.Atan2(z, s.x-b.face()), math.Atan(2)))
		}
		b.meets(t,
			limit{name: "lever arm", value: z, most: root.d()},
			limit{name: "force in the tie", value: tie, most: lump(root.tension).area * b.material.fyd},
			limit{name: "horizontal stirrups", value: 0.4 * tie, most: b.out.Details.HorizontalSteel * b.material.fyd},
		)
	}
	effort.Floor(t, "corbels", corbels, 100)
}
