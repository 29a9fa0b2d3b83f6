package study

import "github.com/transferbeam/transferbeam/beam"

// Zone is a stretch between two changes of loading, with its stirrups.
type Zone struct {
	From, To float64
	Shear    beam.Shear
	Stirrups beam.Stirrups
}

// zone opens up the stirrups of the worst shear span for a lighter one. The diameter
// stays, because the bars are laid against it. The user's own stirrups run throughout.
func zone(b *basis, f *forces, s *shearSpan, laid []Bending, worst *Web) Zone {
	z := Zone{From: s.from, To: s.to, Shear: worst.Shear, Stirrups: worst.Stirrups}
	vsd := f.stirrupShear(s, worst.D)
	if vsd >= worst.Shear.VSd*(1-slack) {
		return z
	}
	z.Shear = b.materials.Shear(&b.truss, b.Bw, worst.D, vsd)
	if b.stirrupsGiven() {
		return z
	}
	strutShear := min(s.shear, worst.VSd)
	limits := stirrupLimits(b, worst.D, strutShear/z.Shear.VRd2)
	brace(b, laid, &limits)
	z.Stirrups, _ = limits.Arrange(worst.Stirrups.Diameter, z.Shear.Asw()) // less shear than the worst, so they serve
	return z
}

// Zones returns the stirrups stretch by stretch, from the left end.
func (r *Result) Zones() []Zone {
	var b basis
	if !r.Designed() || b.prepare(&r.Scenario) != nil {
		return nil
	}
	var f forces
	analyse(&b, r.Height, &f)
	laid := []Bending{r.Main, r.Support}[:len(f.sections)]

	zones := make([]Zone, len(f.shearSpans))
	for i := range zones {
		zones[i] = zone(&b, &f, &f.shearSpans[i], laid, &r.Web)
	}
	return zones
}
