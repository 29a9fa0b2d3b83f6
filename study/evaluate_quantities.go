package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// Quantities are what the web takes over its effective span, or from end to end of a continuous beam.
// A flange belongs to the slab.
type Quantities struct {
	Concrete float64 // cm³
	Formwork float64 // cm²
	Steel    float64 // kg
	Cost     float64 // R$, as indicative as the unit rates
	CO2      float64 // kg, likewise
}

const steelDensity = 7850 / (beam.M * beam.M * beam.M)

// measure takes off the quantities of an evaluated beam, and prices them.
func measure(b *basis, f *forces, e *evaluation) Quantities {
	from, to := f.ends()
	return quantities(b, &f.shape, to-from, steelVolume(b, f, e))
}

// quantities prices a length of beam with a volume of steel. Depth has a price of its own, as it costs storey height.
func quantities(b *basis, shape *beam.Shape, length, steelVolume float64) Quantities {
	q := Quantities{
		Concrete: b.Bw * shape.H * length,
		Formwork: (b.Bw + 2*(shape.H-shape.Hf)) * length,
		Steel:    steelVolume * steelDensity,
	}

	aboveC30 := b.Fck/beam.MPa - 30
	concretePrice := max(0, b.ConcretePrice+aboveC30*b.ConcretePricePerMPa)
	concreteCO2 := max(0, b.ConcreteCO2+aboveC30*b.ConcreteCO2PerMPa)
	q.Cost = q.Concrete*concretePrice + q.Steel*b.SteelPrice + q.Formwork*b.FormworkPrice + shape.H*b.DepthPrice
	q.CO2 = q.Concrete*concreteCO2 + q.Steel*b.SteelCO2
	return q
}

// steelVolume adds up the bars of both faces, the skin steel of both sides, and the stirrups.
func steelVolume(b *basis, f *forces, e *evaluation) float64 {
	from, to := f.ends()
	volume := mainBarsVolume(b, f, e)
	volume += 2 * skin(f, &e.sections[0].Section).Area * (to - from)

	for i := range f.shearSpans {
		z := zone(b, f, &f.shearSpans[i], e.sections, &e.web)
		const rounding = 1e-6 // a length that is a whole number of spacings takes no further stirrup
		sets := math.Ceil((z.To-z.From)/z.Stirrups.Spacing - rounding)
		volume += sets * stirrupVolume(b, f, z.Stirrups)
	}
	return volume
}

// mainBarsVolume is that of the bars along the two faces, and of a corbel's horizontal stirrups.
func mainBarsVolume(b *basis, f *forces, e *evaluation) float64 {
	e.runs = b.strategy.appendRuns(e.runs[:0], b, f, e.sections)
	volume := runsVolume(e.runs)
	for i := range f.bays {
		if y := &f.bays[i]; y.overhang() {
			volume += horizontalSteel(b, &e.sections[y.own()]) * y.span.Length
		}
	}
	return volume
}

// stirrupVolume is one set: its legs, each with a hook (9.4.6.1), and a side at the top and at the bottom.
func stirrupVolume(b *basis, f *forces, s beam.Stirrups) float64 {
	hook := max(10*s.Diameter, 7*beam.CM)
	leg := max(0, f.shape.H-2*b.cover) + hook
	side := max(0, b.Bw-2*b.cover)
	wire := beam.Bars{Count: 1, Diameter: s.Diameter}
	return wire.Area() * (float64(s.Legs)*leg + 2*side)
}
