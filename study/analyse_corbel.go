package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// A cantilever or an overhang turns into a corbel by degrees, so that a deeper one is never suddenly weaker.
// Each load takes a further factor γn of its own, and the corbel's tie applies once the near loads matter.

// corbelFactors gives the loads of one cantilever or overhang their γn. The zero value gives none, as on a span.
type corbelFactors struct {
	face  float64 // from the axis of the support
	d     float64 // the greatest that the height allows, so that no choice of bars changes a factor
	full  float64 // the γn of a corbel
	least float64 // what the length over the height gives every load
}

// newCorbelFactors takes the loads of a span, placed from its root.
func newCorbelFactors(b *basis, f *forces, span beam.Span, given []beam.Load) corbelFactors {
	if !b.strutAndTie || span.Supports != beam.Cantilever {
		return corbelFactors{}
	}
	h := f.shape.H
	c := corbelFactors{face: f.face, d: max(deepest(b, h), beam.MM), full: max(beam.CorbelGammaN, b.GammaN), least: 1}
	if b.Supports == beam.Cantilever || len(given) > 0 { // an overhang with only the uniform load is an edge of slab
		c.least = beam.CorbelFactor(span.Length/h, c.full)
	}
	return c
}

// ratio is a/d, with a from the face of the support to the centre of a load.
func (c *corbelFactors) ratio(load beam.Load) float64 { return ((load.From+load.To)/2 - c.face) / c.d }

// of is the γn of a column or a further line load.
func (c *corbelFactors) of(load beam.Load) float64 {
	if c == nil || c.full == 0 {
		return 1
	}
	return max(c.least, beam.CorbelFactor(c.ratio(load), c.full))
}

// ofUniform is the γn of the uniform load and the self weight.
func (c *corbelFactors) ofUniform() float64 {
	if c == nil {
		return 1
	}
	return max(1, c.least)
}

// greatest is the most that any of some loads takes, or the uniform load.
func (c *corbelFactors) greatest(loads []beam.Load) float64 {
	gammaN := c.ofUniform()
	for _, load := range loads {
		gammaN = max(gammaN, c.of(load))
	}
	return gammaN
}

// isCorbel reports whether a cantilever or an overhang is shorter than its height,
// or if the loads within d of the face give enough of the shear at its root.
func (f *forces) isCorbel(y *bay) bool {
	c := &y.gammaN
	if c.full == 0 {
		return false
	}
	short := y.span.Deep(f.shape.H)
	if short && (y.place == MainSpan || firstColumn(y.given) < math.MaxFloat32) {
		return true
	}

	design := y.ultimate(f.scenario)
	near := y.seats[0].spilled(0)
	far := f.uniform(design) * y.span.Length
	for _, load := range y.given {
		force := design.on(load) * load.Value
		if !load.Point() {
			force *= load.To - load.From
		}
		switch {
		case f.isSeated(y, load):
		case c.ratio(load) <= 1:
			near += force
		default:
			far += force
		}
	}
	return near > 0 && near >= beam.CorbelShearShare*(near+far)
}

// RaisedLoad is a load on a cantilever or an overhang, with the further factor on its design value.
type RaisedLoad struct {
	Place   Place
	Load    beam.Load // characteristic, placed from the root
	Uniform bool      // it is the uniform load with the self weight
	Ratio   float64   // the lesser of its a/d and the l/h of the overhang, where that counts
	GammaN  float64
}

// appendRaised adds the loads of a bay whose γn is over 1.
func (f *forces) appendRaised(raised []RaisedLoad, y *bay) []RaisedLoad {
	c := &y.gammaN
	stockiness := y.span.Length / f.shape.H
	for _, load := range y.given {
		if gammaN := c.of(load); gammaN > 1 {
			ratio := min(c.ratio(load), stockiness)
			raised = append(raised, RaisedLoad{Place: y.place, Load: load, Ratio: ratio, GammaN: gammaN})
		}
	}
	uniform := beam.Load{Value: f.uniform(Characteristic.factors(f.scenario)), To: y.span.Length}
	if c.least > 1 && uniform.Value > 0 {
		raised = append(raised, RaisedLoad{Place: y.place, Load: uniform, Uniform: true, Ratio: stockiness, GammaN: c.least})
	}
	return raised
}
