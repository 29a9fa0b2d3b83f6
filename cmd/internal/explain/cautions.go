package explain

import (
	"strings"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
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
	edition := glossary.Edition(s.Rules.String(), l)
	cautions := []string{edition + ". " + glossary.Limit.In(l)}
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
