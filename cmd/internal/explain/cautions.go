package explain

import (
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// codeSteelRatio is the most steel that the code allows.
const codeSteelRatio = 0.04

// NotChecked lists what lies outside the model.
var NotChecked = i18n.New(
	"Not checked: torsion, fire, openings, construction stages, sway of the frame, settlement of the supports, "+
		"suspension steel for loads or supports that frame into the side, the columns and their starter bars, "+
		"and the faster creep of concrete held above 0.5 fck.",
	"Não são verificados: torção, incêndio, aberturas, etapas construtivas, deslocabilidade do pórtico, "+
		"recalque dos apoios, armadura de suspensão para cargas ou apoios indiretos, os pilares e seus arranques, e "+
		"o aumento da fluência do concreto sob tensão permanente acima de 0,5 fck.")

// Cautions are the rules used, the limit of the tool, and any setting that is laxer than the code.
func Cautions(s *scenarios.Scenario, l i18n.Lang) []string {
	return append([]string{Edition(s, l)}, laxities(s, l)...)
}

// Edition names the rules used, and the limit of the tool.
func Edition(s *scenarios.Scenario, l i18n.Lang) string {
	return glossary.Edition(s.Rules.String(), l) + ". " + glossary.Limit.In(l)
}

// Notices are what a verdict must not be read without: all that is laxer than
// the code, design by strut and tie, and bars that could not be placed from end to end.
func Notices(r *study.Result, whole *study.Whole, l i18n.Lang) []string {
	notices := laxities(&r.Scenario, l)
	if truss := advice.TrussOf(r, whole); truss != nil {
		notices = append(notices, byTruss(truss, l))
	}
	if whole == nil {
		return notices
	}
	if schedule := whole.Schedule(); len(schedule.Groups) == 0 && schedule.UncutRatio > 0 {
		notices = append(notices, glossary.CutOff(schedule, l))
	}
	return notices
}

func byTruss(t *study.Truss, l i18n.Lang) string {
	switch {
	case t.Kind == study.DeepTruss:
		return l.T("Designed by strut and tie, as a deep beam: a mesh, and uncut bars in loops.",
			"Viga-parede, dimensionada por bielas e tirantes: malha e barras em laço.")
	case t.Kind == study.Corbel:
		return l.T("Designed by strut and tie, as a corbel: it needs horizontal stirrups.",
			"Consolo, dimensionado por bielas e tirantes: exige armadura de costura.")
	case t.Weight < 1:
		return l.T("Designed in part by strut and tie: run the main bars uncut.",
			"Dimensionada em parte por bielas e tirantes: não corte as barras principais.")
	default:
		return l.T("Designed by strut and tie: run the main bars uncut.",
			"Dimensionada por bielas e tirantes: não corte as barras principais.")
	}
}

// laxities are the published rules, and any setting that is laxer than the code.
func laxities(s *scenarios.Scenario, l i18n.Lang) (cautions []string) {
	if s.Rules == scenarios.Published {
		cautions = append(cautions, glossary.Published.In(l))
	}
	if caution := laxCaution(s.Lax(), l); caution != "" {
		cautions = append(cautions, caution)
	}
	return cautions
}

// laxCaution lists settings that are laxer than the code. It is empty if there are none.
func laxCaution(settings []scenarios.Lax, l i18n.Lang) string {
	var texts []string
	for _, lax := range settings {
		texts = append(texts, laxSetting(lax, l))
	}
	if texts == nil {
		return ""
	}
	return l.T("These settings are laxer than the code: %s.",
		"Estes dados são menos rigorosos do que a norma exige: %s.", strings.Join(texts, "; "))
}

// laxSetting words a setting and its values, as in "load factor γf of 1.2".
func laxSetting(lax scenarios.Lax, l i18n.Lang) string {
	p := lax.Param
	words := p.Words(l.Tag())
	values := p.Describe(lax.Greatest, l.Tag())
	if lax.Least != lax.Greatest {
		values = l.T("%s to %s", "%s a %s", p.Show(lax.Least, l.Tag()), values)
	}
	switch {
	case p.Switch():
		return words + " (" + values + ")"
	case strings.HasSuffix(words, "/"): // as in "span/250"
		return words + values
	default:
		return l.T("%s of %s", "%s de %s", words, values)
	}
}
