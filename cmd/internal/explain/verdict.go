package explain

import (
	"strings"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Headline is the section, or says that there is none.
func Headline(r *study.Result, l i18n.Lang) string {
	if r.Height > 0 {
		return l.F("%v × %v cm", r.Scenario.Bw, r.Height)
	}
	return l.T("No solution", "Sem solução")
}

// Verdict says whether the beam is adequate. It never says so plainly when a proviso stands.
func Verdict(r *study.Result, l i18n.Lang) string {
	failed := failedRules(r, l)
	switch {
	case r.Status == study.NoSolution:
		return l.T("No height up to %v cm passes with this width.",
			"Nenhuma altura até %v cm atende com esta largura.", r.Scenario.MaxHeight)
	case r.Status == study.DeepBeam && r.Height > 0:
		return l.T("NOT checked: it is a deep beam, too deep for its span, and needs a strut-and-tie design.",
			"NÃO verificada: é uma viga-parede, alta demais para o vão, e exige um modelo de bielas e tirantes.")
	case r.Status == study.DeepBeam:
		return l.T("It would have to be a deep beam, too deep for its span, which needs a strut-and-tie design.",
			"Teria de ser uma viga-parede, alta demais para o vão, que exige um modelo de bielas e tirantes.")
	case len(failed) > 0:
		return l.T("NOT adequate. It fails: %s.", "NÃO atende. Falha em: %s.", strings.Join(failed, ", "))
	case r.Status == study.Fails:
		return l.T("NOT adequate under strict, unless %s.", "NÃO atende com strict, a menos que %s.", Provisos(r, l))
	case r.HasProviso():
		return l.T("Adequate provided that %s.", "Atende desde que %s.", Provisos(r, l))
	default:
		return l.T("Adequate: it passes every check made.", "Atende a todas as verificações feitas.")
	}
}

func failedRules(r *study.Result, l i18n.Lang) []string {
	var names []string
	for _, c := range r.Checks() {
		if !c.Passed() {
			names = append(names, glossary.Of(c.Rule(), l))
		}
	}
	return names
}
