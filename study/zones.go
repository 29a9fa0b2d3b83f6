package study

import "github.com/transferbeam/transferbeam/beam"

// Zone is a stretch between two changes of loading, with its stirrups.
type Zone struct {
	From, To float64
	Shear    beam.Shear
	Lift     Lift
	Stirrups beam.Stirrups
}

// zone opens up the stirrups of the worst shear span for a lighter one. The diameter
// stays, because the bars are laid against it. The user's own stirrups run throughout.
func zone(b *basis, f *forces, s *shearSpan, laid []Bending, worst *Web) Zone {
	z := Zone{From: s.from, To: s.to, Shear: worst.Shear, Lift: worst.Lift, Stirrups: worst.Stirrups}
	shear, lift := spanShear(b, f, s, laid, worst.D)
	asBad := shear.VSd >= worst.Shear.VSd*(1-slack) && shear.Asw() >= worst.Shear.Asw()*(1-slack)
	if asBad {
		return z
	}
	z.Shear = shear
	z.Lift = lift
	if b.stirrupsGiven() {
		return z
	}
	diameter := worst.Stirrups.Diameter
	strutShear := min(s.shear, worst.VSd)
	limits := stirrupLimits(b, worst.D, strutShear/z.Shear.VRd2)
	tightenLimits(b, f, laid, diameter, &limits)
	z.Stirrups, _ = limits.Arrange(diameter, z.Shear.Asw()) // no more is asked than of the worst, so they serve
	return z
}

// Zones returns the stirrups stretch by stretch, from the left end.
func (r *Result) Zones() []Zone {
	b, f := r.reanalyse()
	if f == nil {
		return nil
	}
	laid := make([]Bending, len(f.sections))
	for i := range laid {
		layBars(b, &f.sections[i], r.bars.at(i), r.Web.Stirrups.Diameter, &laid[i])
	}

	zones := make([]Zone, len(f.shearSpans))
	for i := range zones {
		zones[i] = zone(b, f, &f.shearSpans[i], laid, &r.Web)
	}
	return zones
}
