package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// Quantities are what the web takes over its effective span. A flange belongs to the slab.
type Quantities struct {
	Concrete float64 // cm³
	Formwork float64 // cm²
	Steel    float64 // kg
	Cost     float64 // R$, as indicative as the unit rates
	CO2      float64 // kg, likewise
}

const steelDensity = 7850 / (beam.M * beam.M * beam.M)

func (m *model) measure(d *Design) Quantities {
	s, length := m.s, m.span.Length
	q := Quantities{
		Concrete: s.Bw * m.shape.H * length,
		Formwork: (s.Bw + 2*(m.shape.H-m.shape.Hf)) * length,
	}
	bottom, top := d.faces()
	volume := m.barVolume(bottom, false) + m.barVolume(top, true) + 2*d.Main.Section.Skin().Area*length
	for from := 0.0; from < length; {
		z := m.zone(d, from)
		volume += math.Ceil((z.To-z.From)/z.Stirrups.Spacing-1e-6) * m.stirrupVolume(z.Stirrups)
		from = z.To
	}
	q.Steel = volume * steelDensity

	aboveC30 := s.Fck/beam.MPa - 30
	q.Cost = q.Concrete*max(0, s.ConcretePrice+aboveC30*s.ConcretePricePerMPa) + q.Steel*s.SteelPrice + q.Formwork*s.FormworkPrice
	q.CO2 = q.Concrete*max(0, s.ConcreteCO2+aboveC30*s.ConcreteCO2PerMPa) + q.Steel*s.SteelCO2
	return q
}

// barVolume runs bars over the whole span, with a full anchorage at each end.
func (m *model) barVolume(bars beam.Bars, top bool) float64 {
	return bars.Area() * (m.span.Length + 2*m.materials.AnchorageLength(beam.Anchor{Diameter: bars.Diameter, Top: top, Usage: 1}))
}

// stirrupVolume is one set: its legs, each with a hook (9.4.6.1), and a side at the top and at the bottom.
func (m *model) stirrupVolume(s beam.Stirrups) float64 {
	leg := max(0, m.shape.H-2*m.cover) + max(10*s.Diameter, 7)
	length := float64(s.Legs)*leg + 2*max(0, m.s.Bw-2*m.cover)
	return beam.Bars{Count: 1, Diameter: s.Diameter}.Area() * length
}
