package section

import (
	"math"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

// table sweeps the neutral axis through the domains. For a given moment, it also
// sets the linearised As against the designed one.
func table(in *Input, a *Answer) {
	s := in.bending("md")
	signed, mdGiven := in.optional("md")
	md := math.Abs(signed)
	in.limitDuctility(s)
	if in.refused() {
		return
	}

	m, c := &s.materials, &s.section
	a.sweep = newSweep(s)
	knee, limit := a.sweep.knee, a.sweep.limit
	minimum := s.minimum()
	forMinimum, _ := m.LinearAs(c, minimum.Md)
	leastAs := max(forMinimum, minimum.As)

	a.describe(s)
	a.add("md_min", labelMdMin, minimum.Md, number.KNm)
	a.add("as_min", i18n.New("Minimum As, linearised", "As mínima, linearizada"), leastAs, number.CM2)
	a.add("md_2a2b", i18n.New("Md between 2a and 2b", "Md entre 2a e 2b"), knee.Md, number.KNm)
	a.add("as_2a2b", i18n.New("As between 2a and 2b", "As entre 2a e 2b"), knee.As, number.CM2)
	a.add("md_limit", i18n.New("Md at the x/d limit", "Md no limite de x/d"), limit.Md, number.KNm)
	a.add("as_limit", i18n.New("As at the x/d limit", "As no limite de x/d"), limit.As, number.CM2)

	linear, within := m.LinearAs(c, md)
	designed, _ := m.Flexure(c, md)
	linearError := linear/max(designed.As, 1e-9) - 1 // never a division by 0
	onLine := mdGiven && within
	a.addIf(mdGiven, "md", labelMd, signed, number.KNm)
	a.addIf(onLine, "as_linear", i18n.New("As, linearised", "As linearizada"), linear, number.CM2)
	a.addIf(onLine, "as_calc", i18n.New("As, as designed", "As de dimensionamento"), designed.As, number.CM2)
	a.addIf(onLine && md > 0, "as_linear_error", i18n.New("Error of the line", "Erro da linearização"),
		linearError, number.Percent)
	if mdGiven {
		a.check(study.NeutralAxisAlone, m.SingleAxis(c, md)/c.D, m.MaxXOverD)
	}
}
