package explain

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// What the code asks for. A setting on the unsafe side of one of these gets a caution.
const (
	codeGammaF          = 1.4
	codeGammaC          = 1.4
	codeGammaS          = 1.15
	codeGammaSelfWeight = 1.3
	codeSteelRatio      = 0.04
	codeDeflectionLimit = 250     // span over deflection
	endOfCreep          = 70 * 30 // days
)

// NotChecked lists what lies outside the model.
var NotChecked = i18n.New(
	"Not checked: torsion, fire, openings, construction stages, frame action, deep beams, "+
		"and the design of the columns.",
	"Não são verificados: torção, incêndio, aberturas, etapas construtivas, efeito de pórtico, vigas-parede "+
		"e o projeto dos pilares.")

// Cautions are the rules used, the limit of the tool, and any setting that is laxer than the code.
func Cautions(s *scenarios.Scenario, l i18n.Lang) []string {
	edition := glossary.Edition(s.Rules.String(), l)
	cautions := []string{edition + ". " + glossary.Limit.In(l)}
	if s.Rules == scenarios.Published {
		cautions = append(cautions, glossary.Published.In(l))
	}
	if caution := laxCaution(l, s); caution != "" {
		cautions = append(cautions, caution)
	}
	return cautions
}

// laxCaution lists the settings of any of the beams that are laxer than the code. It is empty if there are none.
func laxCaution(l i18n.Lang, beams ...*scenarios.Scenario) string {
	var lax []string
	for _, s := range beams {
		for _, name := range laxParams(s) {
			text := name + " = " + setting(name, s, l)
			if !slices.Contains(lax, text) {
				lax = append(lax, text)
			}
		}
	}
	if lax == nil {
		return ""
	}
	return l.T("These settings are laxer than the code: %s.",
		"Estes valores são menos rigorosos que a norma: %s.", l.List(lax))
}

func laxParams(s *scenarios.Scenario) []string {
	codeDeltaXi := serviceability.Xi(s.DesignAge) - serviceability.Xi(s.LoadAge)
	ownDeltaXi := s.DeltaXi > 0 && s.Rules != scenarios.Published // the published rules have a caution of their own
	params := []struct {
		name string
		lax  bool
	}{
		{name: "gamma_f", lax: s.GammaF < codeGammaF},
		{name: "gamma_c", lax: s.GammaC < codeGammaC},
		{name: "gamma_s", lax: s.GammaS < codeGammaS},
		{name: "gamma_self_weight", lax: s.GammaSelfWeight < codeGammaSelfWeight},
		{name: "self_weight", lax: !s.SelfWeight},
		{name: "max_steel_ratio", lax: s.MaxSteelRatio > codeSteelRatio},
		{name: "deflection_limit", lax: s.DeflectionLimit < codeDeflectionLimit},
		{name: "design_age", lax: s.DesignAge < endOfCreep},
		{name: "delta_xi", lax: ownDeltaXi && s.DeltaXi < codeDeltaXi},
	}
	var names []string
	for _, p := range params {
		if p.lax {
			names = append(names, p.name)
		}
	}
	return names
}
