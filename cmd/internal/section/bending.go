package section

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

// flexure designs the steel for a moment. It gives no area for a section that
// fails, so that none can be taken for a design.
func flexure(in *Input, a *Answer) {
	s := in.bending("md")
	signed := in.need("md")
	md := math.Abs(signed)
	in.limitDuctility(s)
	in.use("compression_steel")
	in.holdDesign(s, md)
	if in.refused() {
		return
	}

	m, c := &s.materials, &s.section
	minimum := s.minimum()
	forMd, _ := m.Flexure(c, md)
	forMinimum, _ := m.Flexure(c, minimum.Md)
	governingMd := max(md, minimum.Md)
	design, possible := m.Flexure(c, governingMd)
	design.As = max(design.As, minimum.As)
	if !possible || design.Asc > 0 {
		in.topSteelMatters(s)
	}

	a.describe(s)
	a.add("dprime", i18n.Plain("d'"), c.DPrime, number.CM)
	a.add("md", labelMd, signed, number.KNm)
	a.add("md_min", labelMdMin, minimum.Md, number.KNm)
	a.add("md_limit", i18n.New("Most without A's", "Máximo sem A's"), design.MLim, number.KNm)

	if possible && s.CompressionSteel {
		a.check(study.NeutralAxis, design.X/c.D, m.MaxXOverD)
	} else {
		a.check(study.NeutralAxisAlone, m.SingleAxis(c, governingMd)/c.D, m.MaxXOverD)
	}
	if possible {
		a.checkSteelRatio(in, s, design.As+design.Asc)
	} else {
		a.addIf(false, "steel_ratio", labelSteelRatio, 0, number.Percent)
	}

	passed := a.Passed()
	a.addAxisIf(passed, s, forMd.X)
	a.addIf(passed, "as_calc", i18n.New("As for Md alone", "As só para Md"), forMd.As, number.CM2)
	a.add("as_min", i18n.New("Minimum As", "As mínima"), max(forMinimum.As, minimum.As), number.CM2)
	a.addIf(passed, "as", labelAs, design.As, number.CM2)
	a.addIf(passed, "asc", labelAsc, design.Asc, number.CM2)
	hasTopSteel := passed && design.Asc > 0
	a.addIf(hasTopSteel, "sigma_sc", i18n.New("Stress in A's", "Tensão em A's"), design.SigmaSc, number.MPa)
}

// capacity finds the moment that given steel resists.
func capacity(in *Input, a *Answer) {
	s := in.reinforced("md")
	signed, mdGiven := in.optional("md")
	md := math.Abs(signed)
	in.limitDuctility(s)
	if in.refused() {
		return
	}

	m, c := &s.materials, &s.section
	found := m.Capacity(c)
	minimum := s.minimum()

	a.describeReinforced(s)
	a.addAxisIf(true, s, found.X)
	a.addIf(mdGiven, "md", labelMd, signed, number.KNm)
	a.add("mrd", i18n.New("Moment capacity MRd", "Momento resistente MRd"), found.MRd, number.KNm)

	// One check of strength is shown: the area if only that falls short, or else the greater moment.
	strongEnough := max(md, minimum.Md) <= found.MRd
	switch {
	case strongEnough && c.As < minimum.As:
		a.check(study.MinimumArea, minimum.As, c.As)
	case md < minimum.Md:
		a.check(study.MinimumMoment, minimum.Md, found.MRd)
	default:
		a.check(study.DesignMoment, md, found.MRd)
	}
	a.check(study.NeutralAxis, found.X/c.D, m.MaxXOverD)
	a.checkSteelRatio(in, s, c.As+c.Asc)
}

// strengthen finds the capacity after tension steel is added to a section that is under load.
func strengthen(in *Input, a *Answer) {
	signed := in.need("ma")
	md, mdGiven := in.optional("md")
	if signed*md < 0 {
		in.refuse("md", i18n.New(
			"its sign is not that of --ma; give both the same sign",
			"o sinal não é o de --ma; informe os dois com o mesmo sinal"))
	}
	decisive := "ma"
	if signed == 0 {
		decisive = "md"
	}
	s := in.reinforced(decisive)
	added := in.need("as-added")
	ma := math.Abs(signed)
	in.use("aggregate")
	in.limitDuctility(s)
	if in.refused() {
		return
	}

	// The new bars start unstrained, in a section that ma has already cracked and bent.
	m, c := &s.materials, &s.section
	cracked := serviceability.Crack(c, beam.Es/m.Ecs)
	addition := beam.Addition{As: added, X: cracked.X, Curvature: ma / (m.Ecs * cracked.I)}
	r, possible := m.Strengthen(c, addition)
	if ma > r.Before.MRd {
		in.refuse("ma", i18n.New(
			"%.1f kN·m is more than the section resists now, %.1f kN·m; unload it first",
			"%.1f kN·m supera o momento resistente atual da seção, %.1f kN·m; alivie-a antes",
			ma/beam.KNm, r.Before.MRd/beam.KNm))
	}
	if !possible || r.AscNeeded > 0 {
		in.topSteelMatters(s)
	}

	a.describeReinforced(s)
	a.add("as_added", i18n.New("Steel added", "Armadura de reforço"), added, number.CM2)
	a.add("ma", i18n.New("Sustained moment", "Momento durante o reforço"), signed, number.KNm)
	a.add("x_before", i18n.New("x before", "x antes"), r.Before.X, number.CM)
	a.add("mrd_before", i18n.New("MRd before", "MRd antes"), r.Before.MRd, number.KNm)
	a.add("x_after", i18n.New("x with the added bars alone", "x só com o reforço de tração"), r.After.X, number.CM)
	a.add("mrd_after", i18n.New("MRd with the added bars alone", "MRd só com o reforço de tração"),
		r.After.MRd, number.KNm)
	a.add("concrete_force_limit", i18n.New("Concrete force at the x/d limit", "Força no concreto no limite de x/d"),
		r.LimitForce, number.KN)

	a.addIf(possible, "asc_needed",
		i18n.New("A's to add, for x/d in its limit", "A's a acrescentar, para x/d no limite"),
		r.AscNeeded, number.CM2)
	a.addAxisIf(possible, s, r.Final.X)
	a.addIf(possible, "sigma_added", i18n.New("Stress in the added bars", "Tensão no reforço"),
		r.SigmaAdded, number.MPa)
	a.addIf(possible, "mrd", i18n.New("MRd with all the added steel", "MRd com todo o reforço"),
		r.Final.MRd, number.KNm)

	if mdGiven {
		a.check(study.DesignMoment, math.Abs(md), r.Final.MRd)
	}
	a.check(study.NeutralAxis, r.Final.X/c.D, m.MaxXOverD)
	a.checkSteelRatio(in, s, c.As+c.Asc+added+r.AscNeeded)
}
