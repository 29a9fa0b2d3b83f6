package explain

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Decisive is the reason for the verdict on a given height: the check that fails by most or, of a beam that
// passes, the one nearest its limit. Stirrups are cut to need, so they are named only if they fail.
func Decisive(r *study.Result, whole *study.Whole, l i18n.Lang) string {
	checks := slices.DeleteFunc(r.Checks(), func(c study.Check) bool { return c.Rule() == study.Stirrups && c.Passed() })
	c := slices.MaxFunc(checks, func(a, b study.Check) int { return cmp.Compare(a.Utilization(), b.Utilization()) })
	named := l.F("%s (%s)", glossary.Of(c.Rule(), l), CheckPlace(r, whole, c, l))
	if c.Passed() {
		return l.T("Nearest its limit is %s: %s, or %s.", "Mais perto do limite: %s, com %s, ou %s.",
			named, Figures(c, l), Utilization(c, l))
	}
	return l.T("The worst is %s: %s, or %s.", "O pior caso: %s, com %s, ou %s.", named, Figures(c, l), Utilization(c, l))
}

// Mend says what would make a beam of a given height adequate: other bars, or another depth.
func Mend(r *study.Result, l i18n.Lang) string {
	if advice.OtherBarsPass(r) {
		return l.T("This section passes with other steel: leave out the bars and stirrups.",
			"Esta seção atende com outra armadura: omita as barras e os estribos.")
	}
	h := advice.HeightThatWorks(r)
	if h == 0 {
		return l.T("No depth up to %v m passes with this width: `study size` looks for remedies.",
			"Nenhuma altura até %v m atende com esta largura: `study size` procura soluções.", advice.Deepest/beam.M)
	}
	return l.T("With this width, a depth of %v cm passes; `study size` gives other ways.",
		"Com esta largura, %v cm de altura atendem; `study size` dá outras saídas.", h)
}

// Premises are what a designed beam takes for granted and no warning says, each in about a line.
func Premises(r *study.Result, l i18n.Lang) (texts []string) {
	s := &r.Scenario
	if s.Supports == beam.Cantilever {
		texts = append(texts, l.T("The root is assumed rigid; held by a span, the tip drops far more.",
			"Engaste admitido rígido; preso a um vão, a ponta desce muito mais."))
	}
	if s.Supports == beam.Framed {
		texts = append(texts, l.T("The supporting columns are assumed not to crack or sway.",
			"Admite-se que os pilares de apoio não fissuram nem se deslocam."))
	}
	if needed := r.Details.ColumnLength; needed > 0 && !slices.ContainsFunc(r.Warnings(), narrowColumn) {
		texts = append(texts, l.T("The column above needs %v cm along the beam.",
			"O pilar acima precisa de %v cm ao longo da viga.", glossary.RoundUp(needed)))
	}
	if Upstand(r, l) != "" {
		texts = append(texts, i18n.Capital(UpstandNeeds(l))+".")
	}
	return texts
}

func narrowColumn(w study.Warning) bool { return w.Cause == study.ColumnNode }

// BriefHeadroom points out a beam that is Cramped.
func BriefHeadroom(r *study.Result, l i18n.Lang) string {
	headroom, _ := r.Headroom()
	if headroom <= 0 {
		return l.T("It is deeper than the storey.", "A viga é mais alta que o pavimento.")
	}
	return l.T("It leaves %.2f m under it, lower than a door.", "Deixa %.2f m livres, menos que uma porta.",
		headroom/beam.M)
}

// BriefDeeper is Deeper for a depth that someone might round up to. It is empty for any other.
func BriefDeeper(found *advice.Advice, l i18n.Lang) string {
	const near = 1.25 // times the chosen depth
	r := &found.Firmness.Deeper
	if r.Status == "" || r.Height > near*found.Chosen.Height {
		return ""
	}
	return l.T("At %v cm it no longer passes.", "Com %v cm, deixa de atender.", r.Height)
}

// BriefEdition is Edition, for an answer that has no other word on its costs.
func BriefEdition(s *scenarios.Scenario, l i18n.Lang) string {
	return glossary.Edition(s.Rules.String(), l) +
		l.T(". Pre-dimensioning only, with indicative costs: no substitute for an engineer's design.",
			". Apenas pré-dimensionamento, com custos indicativos: não substitui o projeto de um engenheiro.")
}
