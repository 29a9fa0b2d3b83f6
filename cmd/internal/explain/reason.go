package explain

import (
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Best says what a beam's height is the best of: in a phrase, and in short for a row of a table.
// The phrase is empty unless the height was found.
func Best(r *study.Result, l i18n.Lang) (claim, label string) {
	s := &r.Scenario
	switch {
	case s.Height > 0 || r.Height == 0:
		return "", l.T("chosen depth", "altura escolhida")
	case s.Objective == scenarios.LeastCost:
		return l.T("the most economical depth", "a altura mais econômica"),
			l.T("most economical", "mais econômica")
	case s.Objective == scenarios.LeastCarbon:
		return l.T("the depth with the least carbon", "a altura de menor emissão de carbono"),
			l.T("least carbon", "menor emissão")
	case advice.HeldUp(r):
		return l.T("the least of the depths tried", "a menor das alturas testadas"),
			l.T("least depth tried", "menor altura testada")
	case !advice.AddsSteel(s):
		return l.T("the least depth without extra steel", "a menor altura sem armadura adicional"),
			l.T("least (no extra steel)", "menor (sem armadura adicional)")
	case advice.Unproved(r):
		return l.T("the least depth found in steps of %v cm", "a menor altura encontrada em passos de %v cm", s.Step),
			l.T("least depth found", "menor altura encontrada")
	default:
		return l.T("the least possible depth in steps of %v cm", "a menor altura possível em passos de %v cm", s.Step),
			l.T("least depth", "menor altura")
	}
}

// Reason says why a search ended where it did. It is empty for a given height.
func Reason(r *study.Result, whole *study.Whole, l i18n.Lang) string {
	s := &r.Scenario
	switch {
	case s.Height > 0 || r.Governs == study.TooDeep:
		return ""
	case r.Height > 0 && s.Objective != scenarios.LeastHeight:
		return leastAmount(r, whole, l)
	case r.Governs == study.MinHeight:
		return l.T("The first height tried already passes; a lower min_height may give less.",
			"A primeira altura testada já atende; reduza a altura mínima para testar vigas mais baixas.")
	case r.Height == 0 && advice.Hopeless(advice.AtReason(r)):
		return l.T("Even at %v cm, the section is far too small: no bars that fit would carry the load.",
			"Mesmo com %v cm, a seção é pequena demais: nenhuma armadura que caiba resistiria à carga.", r.ReasonHeight)
	case r.Height == 0:
		return l.T("Even at %v cm, %s (%s).", "Mesmo com %v cm, %s (%s).",
			r.ReasonHeight, Obstacle(r, l), Figures(r.Reason, l))
	}

	reason := l.T("Any shallower and %s (at %v cm: %s).", "Se fosse mais baixa, %s (com %v cm: %s).",
		Obstacle(r, l), r.ReasonHeight, Figures(r.Reason, l))
	if r.Governs.InService() && !advice.AddsSteel(s) {
		reason += l.T(" That is with the steel that strength requires; more steel may allow less depth.",
			" Isso com a armadura que a resistência exige; com mais aço, a altura pode ser menor.")
	}
	return reason
}

// Obstacle says in plain words what is wrong at the height of a beam's Reason, which must fail.
func Obstacle(r *study.Result, l i18n.Lang) string {
	there := advice.AtReason(r)
	whole := there.Whole()
	failure := Failure(r.Reason, l)
	if r.Reason.Limit == study.TotalDeflection && whole != nil && len(whole.Bays) > 1 { // one bay may lift another
		failure = l.T("it would deflect too much over the years", "a flecha ao longo dos anos seria excessiva")
	}
	failure = located(failure, there, whole, r.Reason, l)
	switch {
	case !advice.OutOfSteel(there):
		return failure
	case r.Method().LocalSearch:
		return failure + l.T(", even with the best bars found", ", mesmo com a melhor armadura encontrada")
	default:
		return failure + l.T(", even with the most steel that fits", ", mesmo com toda a armadura que cabe")
	}
}

// leastAmount is the reason for a height that was chosen by its cost or its carbon.
func leastAmount(r *study.Result, whole *study.Whole, l i18n.Lang) string {
	s := &r.Scenario
	heights := l.T("Of the depths from %v to %v cm that pass", "Das alturas de %v a %v cm que atendem",
		s.MinHeight, s.MaxHeight)
	if !advice.AddsSteel(s) {
		heights += l.T(" without extra steel", " sem armadura adicional")
	}
	if s.Strict && r.Status == study.OK {
		heights += l.T(" with no proviso", " sem ressalvas")
	}
	least := l.T("this one costs least: %s%s", "esta é a de menor custo: %s%s", Cost(r, l), DepthPrice(s, l))
	if s.Objective == scenarios.LeastCarbon {
		least = l.T("this one has the least carbon: %s of CO₂", "esta é a de menor emissão: %s de CO₂", Carbon(r, l))
	}
	return l.F("%s, %s. %s", heights, least, nearestLimit(r, whole, l))
}

// nearestLimit names the check that governs. Stirrups are cut to need, and govern only if few more could be built.
func nearestLimit(r *study.Result, whole *study.Whole, l i18n.Lang) string {
	used := Utilization(r.Reason, l)
	if r.Governs == study.Stirrups {
		return l.T("Its stirrups are %s of the most that could be built.",
			"Os estribos chegam a %s do máximo que se pode executar.", used)
	}
	return l.T("Stirrups aside, the check nearest its limit is %s, at %s.",
		"Fora os estribos, a verificação mais próxima do limite é a de %s, com %s.", ruleOn(r, whole, r.Reason, l), used)
}

// ExtraSteel says why a beam has bars beyond those of strength. It is empty if it has none.
func ExtraSteel(r *study.Result, l i18n.Lang) string {
	if r.Status == study.Fails && advice.OutOfSteel(r) {
		if r.Method().LocalSearch {
			return l.T("No bars were found that pass. These come nearest.",
				"Não foi encontrada armadura que atenda. Esta é a que chega mais perto.")
		}
		return l.T("No bars that fit would pass. These come nearest.",
			"Nenhuma armadura que caiba atenderia. Esta é a que chega mais perto.")
	}
	extra := advice.ExtraSteelOf(r)
	if !extra.Added() {
		return ""
	}
	if extra.HeightWithout == 0 {
		return purpose(extra.For, l) + l.T(" Otherwise no depth from here to %v cm would do.",
			" Sem isso, nenhuma altura daqui até %v cm serviria.", r.Scenario.MaxHeight)
	}
	return purpose(extra.For, l) + l.T(" Otherwise the beam would be %v cm deep.",
		" Sem isso, a viga teria %v cm de altura.", extra.HeightWithout)
}

// purpose is the sentence that says for which check the bars differ from those of strength.
func purpose(rule study.Rule, l i18n.Lang) string {
	if purpose := glossary.OfRule(rule).Purpose; !purpose.Zero() {
		return l.T("Bars were added beyond what strength needs, %v.",
			"Há mais barras do que a resistência exige, %v.", purpose)
	}
	// The bars are shared otherwise between the faces, and need not be more.
	return l.T("The bars were rearranged, since the usual ones fail the check of %s.",
		"As barras foram rearranjadas, pois o arranjo usual não atende à verificação de %s.", glossary.Of(rule, l))
}
