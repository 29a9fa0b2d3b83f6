package section

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

func (in *Input) truss(s *subject) beam.Truss {
	if in.use("stirrup_steel", "shear_model", "theta"); s.ShearModel == beam.ModelI && s.Theta != 45 {
		in.refuse("theta", i18n.New("%v° would have no effect: Model I fixes 45°; give --shear-model 2", "%v° não teria efeito: o Modelo I fixa 45°; informe --shear-model 2", s.Theta))
		return beam.Truss{}
	}
	t, err := beam.NewTruss(s.ShearModel, s.Theta, in.or("stirrup-angle", 90))
	if err != nil {
		in.errs = append(in.errs, err)
	}
	if nsd, given := in.optional("nsd"); given {
		t.VcFactor = s.section.AxialFactor(nsd, in.need("md"))
	}
	return t
}

func shear(in *Input, a *Answer) {
	read := in.subject
	if _, axial := in.options["nsd"]; axial { // the whole outline then matters
		read = in.bending
	}
	s := read()
	t := in.truss(s)
	in.use("stirrups")
	placed := in.or("asw", s.Stirrups.Asw())
	if _, given := in.options["asw"]; !given && s.Stirrups.Legs == 0 {
		in.need("vsd")
	} else if given && s.Stirrups.Legs > 0 {
		in.refuse("asw", i18n.NotBoth("asw", "stirrups"))
	}
	if in.errs != nil {
		return
	}
	d := s.section.D
	vrd3 := s.m.VRd3(&t, s.Bw, d, placed)
	vsd, loaded := in.optional("vsd")
	v := s.m.Shear(&t, s.Bw, d, in.or("vsd", vrd3))
	a.describe(s)
	a.maybe(loaded, "vsd", i18n.New("Design shear VSd", "Cortante de cálculo VSd"), vsd, number.KN)
	a.add("vrd2", i18n.New("Strut capacity VRd2", "Resistência da biela VRd2"), v.VRd2, number.KN)
	a.add("vc", i18n.New("Concrete's share Vc", "Parcela do concreto Vc"), v.Vc, number.KN)
	if loaded {
		a.check(study.StrutForce, vsd, v.VRd2)
	}
	designed := loaded && a.Passed()
	a.maybe(designed, "asw_calc", i18n.New("Asw for VSd alone", "Asw só para VSd"), v.AswCalc, number.CM2PerM)
	a.add("asw_min", i18n.New("Minimum Asw", "Asw mínima"), v.AswMin, number.CM2PerM)
	a.maybe(designed, "asw", i18n.New("Asw required", "Asw necessária"), v.Asw(), number.CM2PerM)
	a.maybe(designed, "shift", i18n.New("Shift of the tension diagram", "Decalagem"), v.Shift, number.CM)

	web := study.Web{Shear: v, Stirrups: s.Stirrups, Limits: beam.NewStirrupLimits(s.Bw, d, s.NominalCover(), v.VSd/v.VRd2)}
	if web.Limits.MinSpacing = s.MinStirrupSpacing; !loaded {
		web.Shear.AswCalc = 0
	}
	if placed == 0 && designed {
		arrange(in, s, &web)
		placed = web.Stirrups.Asw()
		vrd3 = s.m.VRd3(&t, s.Bw, d, placed)
	}
	stirrups := web.Stirrups
	if stirrups.Legs > 0 {
		in.use("min_stirrup_spacing", "cover", "exposure")
		a.Checks = append(a.Checks, web.Check())
	} else if placed > 0 {
		a.check(study.StirrupArea, web.Shear.Asw(), placed)
	}
	a.maybe(stirrups.Legs > 0, "stirrup", i18n.New("Stirrup", "Estribo"), stirrups.Diameter, number.MM)
	a.maybe(stirrups.Legs > 0, "stirrup_legs", i18n.New("Legs", "Ramos"), float64(stirrups.Legs), number.None)
	a.maybe(stirrups.Legs > 0, "stirrup_spacing", i18n.New("Spacing", "Espaçamento"), stirrups.Spacing, number.CM)
	a.maybe(placed > 0, "asw_placed", i18n.New("Asw placed", "Asw efetiva"), placed, number.CM2PerM)
	a.maybe(placed > 0, "vrd3", i18n.New("VRd3 with these stirrups", "VRd3 com estes estribos"), vrd3, number.KN)
	a.maybe(placed > 0, "vrd", i18n.New("Shear resisted, the lesser of the two", "Cortante resistido, o menor dos dois"), min(vrd3, v.VRd2), number.KN)
}

// arrange finds the thinnest stirrups that can be built or, if none can, the densest.
func arrange(in *Input, s *subject, web *study.Web) {
	in.use("stirrup", "max_stirrup")
	for _, size := range s.AppendStirrupSizes(nil) {
		var served bool
		if web.Stirrups, served = web.Limits.Arrange(size, web.Shear.Asw()); served {
			return
		}
	}
}
