package section

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

// service finds the stiffness of a section and, under a service moment, its cracks.
func service(in *Input, a *Answer) {
	s := in.reinforced("ma")
	signed, loaded := in.optional("ma")
	ma := math.Abs(signed)
	in.use("aggregate", "load_age", "design_age")
	if s.LoadAge >= s.DesignAge {
		in.refuse("load_age", lone.LateLoad(s.LoadAge, s.DesignAge))
	}
	if in.refused() {
		return
	}

	m, c := &s.materials, &s.section
	alphaE := in.or("alpha-e", beam.Es/m.Ecs)
	stiffness := serviceability.NewStiffness(c, &m.Concrete, beam.Es/alphaE)
	deltaXi := serviceability.Xi(s.DesignAge) - serviceability.Xi(s.LoadAge)
	alphaF := serviceability.AlphaF(c, deltaXi)

	a.describeReinforced(s)
	a.add("ecs", i18n.Plain("Ecs"), stiffness.E, number.MPa)
	a.add("alpha_e", i18n.Plain("αe"), stiffness.AlphaE, number.None)
	a.add("ic", i18n.New("Gross inertia Ic", "Inércia bruta Ic"), stiffness.Ic, cm4)
	a.add("mr", i18n.New("Cracking moment Mr", "Momento de fissuração Mr"), stiffness.Mr, number.KNm)
	a.add("x2", i18n.New("Cracked neutral axis x2", "Linha neutra no estádio II"), stiffness.X, number.CM)
	a.add("i2", i18n.New("Cracked inertia I2", "Inércia no estádio II"), stiffness.I, cm4)
	a.add("alpha_f", i18n.New("Creep factor αf", "Coeficiente de fluência αf"), alphaF, number.None)

	if m.Steel.Smooth && s.Rules != scenarios.Published { // as for a whole beam
		stiffness.Mr *= serviceability.SmoothMrShare
	}
	ei := stiffness.EI(ma)
	a.addIf(loaded, "ma", i18n.New("Service moment Ma", "Momento de serviço Ma"), signed, number.KNm)
	a.addIf(loaded, "ieq", i18n.New("Equivalent inertia", "Inércia equivalente"), ei/stiffness.E, cm4)
	a.addIf(loaded, "ei", i18n.New("Equivalent stiffness EI", "Rigidez equivalente EI"), ei, kNm2)

	mrd := m.Capacity(c).MRd
	if ma > mrd { // the elastic figures then mean nothing
		a.check(study.DesignMoment, ma, mrd)
	}
	crackWidth(in, a, s)
}

// crackWidth adds wk, the lesser of the two estimates of 17.3.3.2, or a note of what it lacks.
func crackWidth(in *Input, a *Answer, s *subject) {
	signed, loaded := in.optional("ma")
	ma := math.Abs(signed)
	m, c := &s.materials, &s.section
	bars := s.layout.Tension
	if s.derived != nil {
		bars = s.derived.bars
	}
	if bars.Count == 0 { // one layer, at d
		in.use("bar")
		bars.Diameter = max(s.Bar, s.Bars.Diameter)
		bars.Inner = c.H - c.D
	}

	alphaE := in.or("alpha-e", serviceability.CrackAlphaE)
	acr := in.or("acr", serviceability.CrackArea(c.Bw, &bars))
	crack := serviceability.Cracking{
		Diameter: bars.Diameter,
		SigmaS:   serviceability.Crack(c, alphaE).SteelStress(ma, c.D),
		RhoR:     c.As / acr,
	}
	var w1, w2 float64
	if ma > serviceability.CrackingMoment(&c.Shape, m.FctkInf) {
		w1, w2 = crack.Widths(m)
	}
	wk := min(w1, w2)

	known := loaded && bars.Diameter > 0
	a.addIf(loaded, "sigma_s", i18n.New("Steel stress, cracked", "Tensão no aço, estádio II"), crack.SigmaS, number.MPa)
	a.addIf(known, "w1", i18n.Plain("w1"), w1, number.MM)
	a.addIf(known, "w2", i18n.Plain("w2"), w2, number.MM)
	a.addIf(known, "wk", i18n.New("Crack width wk", "Abertura de fissuras wk"), wk, number.MM)
	if !known {
		in.note("crack", i18n.New(
			"the crack width is not checked: it takes the service moment (--ma) and the bars' size (--bar or --bars)",
			"a abertura de fissuras não foi verificada: exige o momento de serviço (--ma) "+
				"e a bitola (--bitola ou --barras)"))
		return
	}
	if s.fyk > 0 {
		in.note("bond", i18n.New(
			"bars of fyk %v MPa are taken to bond with η1 = %v",
			"para barras com fyk de %v MPa, adotou-se a aderência η1 = %v",
			s.fyk/beam.MPa, m.Steel.Eta1))
	}
	in.use("exposure")
	a.check(study.CrackOpening, wk, s.Exposure.Durability().CrackLimit)
}
