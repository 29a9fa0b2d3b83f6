package explain

import (
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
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

// Verdict says in one sentence whether the beam is adequate. It never says so plainly when a proviso stands.
func Verdict(r *study.Result, l i18n.Lang) string {
	verdict, provisos := ListedVerdict(r, r.Whole(), l)
	if provisos == nil {
		return verdict
	}
	return verdict + " " + strings.Join(provisos, "; ") + "."
}

// ListedVerdict is Verdict with the provisos apart, where the verdict turns on them. It then ends in a colon.
func ListedVerdict(r *study.Result, whole *study.Whole, l i18n.Lang) (verdict string, provisos []string) {
	failed := failedRules(r, whole, l)
	switch {
	case r.Status == study.NoSolution:
		return l.T("No height up to %v cm passes with this width.",
			"Nenhuma altura até %v cm atende com esta largura.", r.Scenario.MaxHeight), nil
	case r.Status == study.DeepBeam && r.Height > 0:
		return l.T("NOT checked: it is a deep beam %s.", "NÃO verificada: é uma viga-parede %s.", tooDeep(r, l)), nil
	case r.Status == study.DeepBeam:
		return l.T("It would have to be a deep beam %s.", "Teria de ser uma viga-parede %s.", tooDeep(r, l)), nil
	case advice.Hopeless(r):
		return l.T("NOT adequate. It fails in bending: the section is far too small.",
			"NÃO atende. Falha à flexão: a seção é pequena demais."), nil
	case len(failed) > 0:
		return l.T("NOT adequate. It fails: %s.", "NÃO atende. Reprovada em: %s.", strings.Join(failed, ", ")), nil
	case r.Status == study.Fails:
		return l.T(
				"NOT adequate, as provisos count as failures, unless it has:",
				"NÃO atende, pois as ressalvas contam como falha. Precisa ter:"),
			glossary.Provisos(r, l)
	case r.HasProviso():
		return l.T("Adequate provided that it has:", "Atende desde que tenha:"), glossary.Provisos(r, l)
	case !r.Fits():
		return l.T("As a structure, it passes every check made.",
			"Como estrutura, atende a todas as verificações feitas."), nil
	default:
		return l.T("Adequate: it passes every check made.", "Atende a todas as verificações feitas."), nil
	}
}

// tooDeep follows "a deep beam" with the limit that it passes.
func tooDeep(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	switch {
	case !s.StrutAndTie && s.LeftOverhang+s.RightOverhang > 0:
		return l.T(
			"with a span under 3 times its height, which is not designed here, or with a loaded overhang shorter than "+
				"its height, which strut and tie designs as a corbel",
			"com algum vão menor que 3 vezes a altura, caso que o programa não dimensiona, ou com balanço carregado "+
				"mais curto que a altura, que a opção \"Bielas e tirantes\" dimensiona como consolo")
	case !r.Method().DeepTruss:
		return l.T("with a continuous or restrained span under 3 times its height, which is not designed here",
			"com algum vão contínuo ou engastado menor que 3 vezes a altura, caso que o programa não dimensiona")
	case s.StrutAndTie:
		return l.T("deeper than its span, which is not designed here",
			"mais alta que o vão, caso que o programa não dimensiona")
	case s.Supports == beam.Cantilever:
		return l.T("shorter than its height; with strut and tie it is designed as a corbel",
			"mais curta que a altura; com a opção \"Bielas e tirantes\", é dimensionada como consolo")
	default:
		return l.T(
			"with a span under twice its height; strut and tie designs those down to a span of one height",
			"com vão menor que o dobro da altura; a opção \"Bielas e tirantes\" a dimensiona, se o vão não for menor "+
				"que a altura")
	}
}

// ruleOn names the rule of a check, and where it is.
func ruleOn(r *study.Result, whole *study.Whole, c study.Check, l i18n.Lang) string {
	return located(glossary.Of(c.Rule(), l), r, whole, c, l)
}

func failedRules(r *study.Result, whole *study.Whole, l i18n.Lang) []string {
	var names []string
	for _, c := range r.Checks() {
		if !c.Passed() {
			names = append(names, ruleOn(r, whole, c, l))
		}
	}
	return names
}
