package section

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

var (
	labelAs    = i18n.New("Tension steel As", "Armadura tracionada As")
	labelAsc   = i18n.New("Compression steel A's", "Armadura comprimida A's")
	labelMdMin = i18n.New("Minimum moment", "Momento mínimo")
	labelAsMin = i18n.New("Minimum As", "As mínima")
	labelMRd   = i18n.New("Moment capacity MRd", "Momento resistente MRd")
)

// flexure gives no steel area for a section that fails, so that none can be taken for a design.
func flexure(in *Input, a *Answer) {
	s, md := in.bending(), in.need("md")
	in.limitDuctility(s)
	if in.use("compression_steel"); in.errs != nil {
		return
	}
	c, minimum := &s.section, s.m.Minimum(&s.section.Shape)
	calc, _ := s.m.Flexure(c, md)
	least, _ := s.m.Flexure(c, minimum.Md)
	f, possible := s.m.Flexure(c, max(md, minimum.Md))
	f.As = max(f.As, minimum.As)
	if !possible || f.Asc > 0 {
		in.topSteelMatters(s)
	}

	a.describe(s)
	a.add("dprime", i18n.Plain("d'"), c.DPrime, number.CM)
	a.add("md", labelMd, md, number.KNm)
	a.add("md_min", labelMdMin, minimum.Md, number.KNm)
	a.add("md_limit", i18n.New("Most without A's", "Máximo sem A's"), f.MLim, number.KNm)
	if !possible || !s.CompressionSteel {
		a.check(study.NeutralAxisAlone, s.m.SingleAxis(c, max(md, minimum.Md))/c.D, s.m.MaxXOverD)
	} else {
		a.check(study.NeutralAxis, f.X/c.D, s.m.MaxXOverD)
	}
	if possible {
		a.steelCap(in, s, f.As+f.Asc)
	}
	ok := a.Passed()
	a.axis(s, calc.X, ok)
	a.maybe(ok, "as_calc", i18n.New("As for Md alone", "As só para Md"), calc.As, number.CM2)
	a.add("as_min", labelAsMin, max(least.As, minimum.As), number.CM2)
	a.maybe(ok, "as", labelAs, f.As, number.CM2)
	a.maybe(ok, "asc", labelAsc, f.Asc, number.CM2)
	a.maybe(ok && f.Asc > 0, "sigma_sc", i18n.New("Stress in A's", "Tensão em A's"), f.SigmaSc, number.MPa)
}

func (a *Answer) placed(s *subject) {
	a.describe(s)
	a.add("dprime", i18n.Plain("d'"), s.section.DPrime, number.CM)
	a.add("as_placed", labelAs, s.section.As, number.CM2)
	a.add("asc_placed", labelAsc, s.section.Asc, number.CM2)
	if l := &s.layout; l.Tension.Count > 0 {
		a.check(study.BarCentroid, max(l.Tension.Offset(), l.Compression.Offset()), s.section.H/10)
	}
}

func capacity(in *Input, a *Answer) {
	s := in.reinforced()
	md, given := in.optional("md")
	if in.limitDuctility(s); in.errs != nil {
		return
	}
	c := &s.section
	found, minimum := s.m.Capacity(c), s.m.Minimum(&c.Shape)
	a.placed(s)
	a.axis(s, found.X, true)
	a.maybe(given, "md", labelMd, md, number.KNm)
	a.add("mrd", labelMRd, found.MRd, number.KNm)
	switch {
	case c.As < minimum.As && max(md, minimum.Md) <= found.MRd:
		a.check(study.MinimumArea, minimum.As, c.As)
	case md < minimum.Md:
		a.check(study.MinimumMoment, minimum.Md, found.MRd)
	default:
		a.check(study.DesignMoment, md, found.MRd)
	}
	a.check(study.NeutralAxis, found.X/c.D, s.m.MaxXOverD)
	a.steelCap(in, s, c.As+c.Asc)
}

func strengthen(in *Input, a *Answer) {
	s, added, ma := in.reinforced(), in.need("as-added"), in.need("ma")
	md, given := in.optional("md")
	in.use("aggregate")
	if in.limitDuctility(s); in.errs != nil {
		return
	}
	c := &s.section
	cracked := serviceability.Crack(c, beam.Es/s.m.Ecs)
	r, possible := s.m.Strengthen(c, beam.Addition{As: added, X: cracked.X, Curvature: ma / (s.m.Ecs * cracked.I)})
	if ma > r.Before.MRd {
		in.refuse("ma", i18n.New("%.1f kNm is more than the section resists now, %.1f kNm; unload it first", "%.1f kNm é mais do que a seção resiste hoje, %.1f kNm; alivie-a antes",
			ma/beam.KNm, r.Before.MRd/beam.KNm))
	}
	if !possible || r.AscNeeded > 0 {
		in.topSteelMatters(s)
	}
	a.placed(s)
	a.add("as_added", i18n.New("Steel added", "Armadura de reforço"), added, number.CM2)
	a.add("ma", i18n.New("Sustained moment", "Momento atuante"), ma, number.KNm)
	a.add("x_before", i18n.New("x before", "x antes"), r.Before.X, number.CM)
	a.add("mrd_before", i18n.New("MRd before", "MRd antes"), r.Before.MRd, number.KNm)
	a.add("x_after", i18n.New("x with the added bars alone", "x só com o reforço tracionado"), r.After.X, number.CM)
	a.add("mrd_after", i18n.New("MRd with the added bars alone", "MRd só com o reforço tracionado"), r.After.MRd, number.KNm)
	a.add("concrete_force_limit", i18n.New("Concrete force at the x/d limit", "Força no concreto no limite de x/d"), r.LimitForce, number.KN)
	a.maybe(possible, "asc_needed", i18n.New("A's to add, for x/d in its limit", "A's a acrescentar, para x/d no limite"), r.AscNeeded, number.CM2)
	a.axis(s, r.Final.X, possible)
	a.maybe(possible, "sigma_added", i18n.New("Stress in the added bars", "Tensão no reforço"), r.SigmaAdded, number.MPa)
	a.maybe(possible, "mrd", i18n.New("MRd with all the added steel", "MRd com todo o reforço"), r.Final.MRd, number.KNm)
	if given {
		a.check(study.DesignMoment, md, r.Final.MRd)
	}
	a.check(study.NeutralAxis, r.Final.X/c.D, s.m.MaxXOverD)
	a.steelCap(in, s, c.As+c.Asc+added+r.AscNeeded)
}

func service(in *Input, a *Answer) {
	s := in.reinforced()
	ma, loaded := in.optional("ma")
	if in.use("aggregate", "load_age", "design_age"); s.LoadAge >= s.DesignAge {
		in.refuse("load-age", glossary.LateLoad(s.LoadAge, s.DesignAge))
	}
	if in.errs != nil {
		return
	}
	c := &s.section
	k := serviceability.NewStiffness(c, &s.m.Concrete, beam.Es/in.or("alpha-e", beam.Es/s.m.Ecs))
	a.placed(s)
	a.add("ecs", i18n.Plain("Ecs"), k.E, number.MPa)
	a.add("alpha_e", i18n.Plain("αe"), k.AlphaE, number.None)
	a.add("ic", i18n.New("Gross inertia Ic", "Inércia bruta Ic"), k.Ic, cm4)
	a.add("mr", i18n.New("Cracking moment Mr", "Momento de fissuração Mr"), k.Mr, number.KNm)
	a.add("x2", i18n.New("Cracked neutral axis x2", "Linha neutra no estádio II"), k.X, number.CM)
	a.add("i2", i18n.New("Cracked inertia I2", "Inércia no estádio II"), k.I, cm4)
	a.add("alpha_f", i18n.New("Creep factor αf", "Coeficiente de fluência αf"), serviceability.AlphaF(c, serviceability.Xi(s.DesignAge)-serviceability.Xi(s.LoadAge)), number.None)
	a.maybe(loaded, "ma", i18n.New("Service moment Ma", "Momento de serviço Ma"), ma, number.KNm)
	a.maybe(loaded, "ieq", i18n.New("Equivalent inertia", "Inércia equivalente"), k.EI(ma)/k.E, cm4)
	a.maybe(loaded, "ei", i18n.New("Equivalent stiffness EI", "Rigidez equivalente EI"), k.EI(ma), kNm2)
	if mrd := s.m.Capacity(c).MRd; ma > mrd { // the elastic figures then mean nothing
		a.check(study.DesignMoment, ma, mrd)
	}
	crackWidth(in, a, s, ma, loaded)
}

func crackWidth(in *Input, a *Answer, s *subject, ma float64, loaded bool) {
	c, bars := &s.section, s.layout.Tension
	if bars.Count == 0 { // one layer, at d
		in.use("bar")
		bars.Diameter, bars.Inner = max(s.Bar, s.Bars.Diameter), c.H-c.D
	}
	crack := serviceability.Cracking{
		Diameter: bars.Diameter,
		SigmaS:   serviceability.Crack(c, in.or("alpha-e", serviceability.CrackAlphaE)).SteelStress(ma, c.D),
		RhoR:     c.As / in.or("acr", serviceability.CrackArea(c.Bw, &bars)),
	}
	var w1, w2 float64
	if ma > serviceability.CrackingMoment(&c.Shape, s.m.FctkInf) {
		w1, w2 = crack.Widths(&s.m)
	}
	known := loaded && bars.Diameter > 0
	a.maybe(loaded, "sigma_s", i18n.New("Steel stress, cracked", "Tensão no aço, estádio II"), crack.SigmaS, number.MPa)
	a.maybe(known, "w1", i18n.Plain("w1"), w1, number.MM)
	a.maybe(known, "w2", i18n.Plain("w2"), w2, number.MM)
	a.maybe(known, "wk", i18n.New("Crack width wk", "Abertura de fissuras wk"), min(w1, w2), number.MM)
	if known {
		in.use("exposure")
		a.check(study.CrackOpening, min(w1, w2), s.Exposure.Durability().CrackLimit)
	} else {
		in.notes = append(in.notes, i18n.New("the crack width takes --ma, and --bar or --bars", "a abertura de fissuras exige --ma, e --bar ou --bars"))
	}
}
