package section

import (
	"math"
	"strconv"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

// Angles, in degrees.
const (
	modelITheta     = 45
	uprightStirrups = 90
)

// shear designs stirrups for VSd, finds what given stirrups resist, or checks the one against the other.
func shear(in *Input, a *Answer) {
	var s *subject
	if in.has("nsd") { // the whole outline then matters
		s = in.bending("md")
	} else {
		s = in.subject()
	}
	truss := in.truss(s)
	placed := in.givenAsw(s)
	signed, loaded := in.optional("vsd")
	vsd := math.Abs(signed)
	s.fywk, _ = in.optional("fywk")
	if in.refused() {
		return
	}

	m := &s.materials
	d := s.section.D
	if !loaded { // the web is then taken at the shear that its stirrups resist
		vsd = m.VRd3(&truss, s.Bw, d, placed)
	}
	v := m.Shear(&truss, s.Bw, d, vsd)

	a.describeOutline(s)
	a.addStirrupStress(in, s)
	a.addAxialForce(in, s)
	a.addIf(loaded, "vsd", i18n.New("Design shear VSd", "Força cortante de cálculo VSd"), signed, number.KN)
	a.add("vrd2", i18n.New("Strut capacity VRd2", "Resistência da biela VRd2"), v.VRd2, number.KN)
	a.add("vc", i18n.New("Concrete's share Vc", "Parcela do concreto Vc"), v.Vc, number.KN)
	if loaded {
		a.check(study.StrutForce, vsd, v.VRd2)
	}

	designed := loaded && a.Passed() // no stirrups can save struts that crush
	a.addIf(designed, "asw_calc", i18n.New("Asw for VSd alone", "Asw só para VSd"), v.AswCalc, number.CM2PerM)
	a.add("asw_min", i18n.New("Minimum Asw", "Asw mínima"), v.AswMin, number.CM2PerM)
	a.addIf(designed, "asw", i18n.New("Asw required", "Asw necessária"), v.Asw(), number.CM2PerM)
	a.addIf(designed, "shift", i18n.New("Shift of the tension diagram", "Decalagem"), v.Shift, number.CM)

	web := study.Web{
		Shear:    v,
		Stirrups: s.Stirrups,
		Limits:   beam.NewStirrupLimits(s.Bw, d, s.NominalCover(), v.VSd/v.VRd2),
	}
	web.Limits.MinSpacing = s.MinStirrupSpacing
	if !loaded { // only the minimum is asked of the stirrups
		web.Shear.AswCalc = 0
	}
	if placed == 0 && designed {
		arrangeStirrups(in, s, &web)
		placed = web.Stirrups.Asw()
	}
	a.checkStirrups(in, &web, placed)

	vrd3 := m.VRd3(&truss, s.Bw, d, placed)
	hasSteel := placed > 0
	a.addIf(hasSteel, "asw_placed", i18n.New("Asw placed", "Asw adotada"), placed, number.CM2PerM)
	a.addIf(hasSteel, "vrd3", i18n.New("VRd3 with these stirrups", "VRd3 com estes estribos"), vrd3, number.KN)
	a.addIf(hasSteel, "vrd", i18n.New(
		"Shear resisted, the lesser of the two",
		"Força cortante resistente, a menor das duas"),
		min(vrd3, v.VRd2), number.KN)
}

// addStirrupStress adds fywd, and says if the cap of 17.4.2.2 holds it down.
func (a *Answer) addStirrupStress(in *Input, s *subject) {
	m := &s.materials
	capped := m.StirrupSteel.Fyd > beam.MaxFywd
	a.add("fywk", i18n.Plain("fywk"), m.StirrupSteel.Fyk, number.MPa)
	a.sayLastIf(s.fywk > 0)
	a.add("fywd", i18n.Plain("fywd"), m.Fywd(), number.MPa)
	a.sayLastIf(capped || s.fywk > 0)
	a.figures = append(a.figures, figure{key: "fywd_capped", kind: truth, text: strconv.FormatBool(capped), unsaid: true})
	if capped {
		in.note("cap", i18n.New(
			"the stirrups count at the cap of %v MPa (17.4.2.2), and not at their fywk/γs of %.1f MPa",
			"a tensão nos estribos fica limitada a %v MPa (17.4.2.2), abaixo de fywk/γs = %.1f MPa",
			beam.MaxFywd/beam.MPa, m.StirrupSteel.Fyd/beam.MPa))
	}
}

// addAxialForce adds an axial force, with the sense in which it was taken and the moment that acts with it.
func (a *Answer) addAxialForce(in *Input, s *subject) {
	a.addIf(s.bent, "nsd", i18n.New("Axial force NSd, compression positive", "Força normal NSd, positiva na compressão"),
		in.options["nsd"], number.KN)
	a.addIf(in.has("md"), "md", labelMd, in.options["md"], number.KNm)
	a.sayLastIf(s.bent)
	a.addFace(s)
}

// truss reads the model of shear, with the effect of an axial force on Vc.
func (in *Input) truss(s *subject) beam.Truss {
	in.use("stirrup_steel", "shear_model", "theta")
	if s.ShearModel == beam.ModelI && s.Theta != modelITheta {
		in.refuse("theta", i18n.New(
			"%v° would have no effect: Model I fixes 45°; give --shear-model 2",
			"%v° não teria efeito: o Modelo I fixa 45°; use --modelo-de-cálculo 2",
			s.Theta))
		return beam.Truss{}
	}

	angle := in.or("stirrup-angle", uprightStirrups)
	t, err := beam.NewTruss(s.ShearModel, s.Theta, angle)
	if err != nil {
		in.refuse("theta", err)
	}
	if nsd, given := in.optional("nsd"); given {
		md := in.need("md")
		t.VcFactor = s.axialFactor(nsd, math.Abs(md))
	}
	return t
}

// givenAsw reads the stirrups, as an area or as bars. With neither it is 0, and there must be a shear to design for.
func (in *Input) givenAsw(s *subject) float64 {
	in.use("stirrups")
	asArea := in.has("asw")
	asBars := s.Stirrups.Legs > 0
	switch {
	case asArea && asBars:
		in.refuse("asw", i18n.NotBoth(i18n.Plain("asw"), typed("stirrups")))
	case !asArea && !asBars:
		in.need("vsd")
	}
	if asBars {
		return s.Stirrups.Asw()
	}
	return in.or("asw", 0)
}

// arrangeStirrups finds the thinnest stirrups that can be built or, if none can, the densest.
func arrangeStirrups(in *Input, s *subject, web *study.Web) {
	in.use("stirrup", "max_stirrup")
	for _, size := range s.AppendStirrupSizes(nil) {
		stirrups, served := web.Limits.Arrange(size, web.Shear.Asw())
		web.Stirrups = stirrups
		if served {
			return
		}
	}
}

// checkStirrups describes and checks stirrups whose bars are known. Otherwise it checks only the area placed.
func (a *Answer) checkStirrups(in *Input, web *study.Web, placed float64) {
	stirrups := web.Stirrups
	known := stirrups.Legs > 0
	switch {
	case known:
		in.use("min_stirrup_spacing", "cover", "exposure")
		a.Checks = append(a.Checks, web.Check())
	case placed > 0:
		a.check(study.StirrupArea, web.Shear.Asw(), placed)
	}
	a.addIf(known, "stirrup", i18n.New("Stirrup", "Estribo"), stirrups.Diameter, number.MM)
	a.addIf(known, "stirrup_legs", i18n.New("Legs", "Ramos"), float64(stirrups.Legs), number.None)
	a.addIf(known, "stirrup_spacing", i18n.New("Spacing", "Espaçamento"), stirrups.Spacing, number.CM)
}
