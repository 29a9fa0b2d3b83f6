package report

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

func (w *working) materials() []step {
	const mpa = beam.MPa
	l := w.l
	m := &w.found.Materials
	concrete := step{
		Label:   l.T("Concrete", "Concreto"),
		Formula: "fcd = fck/γc",
		Numbers: l.F("%v/%v = %.2f MPa", m.Fck/mpa, w.Scenario.GammaC, m.Fcd/mpa),
	}
	block := step{
		Label:   l.T("Stress block (17.2.2)", "Diagrama retangular de tensões (17.2.2)"),
		Formula: "σcd = αc ηc fcd",
		Numbers: l.F("%.3f × %.3f × %.2f = %.2f MPa;  λ = %.3f;  εcu = %.2f ‰",
			m.AlphaC, m.EtaC, m.Fcd/mpa, m.SigmaCd/mpa, m.Lambda, 1000*m.EpsCU),
	}
	tension := step{
		Label: l.T("Tension (8.2.5)", "Resistência à tração (8.2.5)"),
		Formula: l.F("fctk,inf = %v fctm;  fctk,sup = %v fctm;  fctd = fctk,inf/γc",
			beam.FctkInfFactor, beam.FctkSupFactor),
		Numbers: l.F("fctm = %.3f MPa;  fctk,inf = %.3f MPa;  fctk,sup = %.3f MPa;  fctd = %.3f MPa",
			m.Fctm/mpa, m.FctkInf/mpa, m.FctkSup/mpa, m.Fctd/mpa),
	}
	moduli := step{
		Label:   l.T("Moduli (8.2.8, 8.3.5)", "Módulos de elasticidade (8.2.8, 8.3.5)"),
		Numbers: l.F("Ecs = %.0f MPa;  Es = %.0f MPa", m.Ecs/mpa, beam.Es/mpa),
	}
	steel := step{
		Label:   l.T("Steel", "Aço"),
		Formula: l.F("fyd = fyk/γs;  fywd ≤ %v MPa", beam.MaxFywd/mpa),
		Numbers: l.F("%v/%v = %.1f MPa;  fywd = %.1f MPa",
			m.Steel.Fyk/mpa, w.Scenario.GammaS, m.Steel.Fyd/mpa, m.Fywd()/mpa),
	}
	return append([]step{concrete, block, tension, moduli, steel, w.cover()}, w.youth()...)
}

// youth gives the concrete of a beam that is loaded before it is mature.
func (w *working) youth() []step {
	l := w.l
	s := &w.Scenario
	if s.LoadAge >= serviceability.MatureAge {
		return nil
	}
	maturity := s.Cement.Maturity(s.LoadAge, s.Fck, s.Rules.Edition())
	return []step{{
		Label:   l.T("Concrete at loading (12.3.3)", "Concreto no carregamento (12.3.3)"),
		Formula: l.F("fckj = β1 fck;  β1 = exp(s (1 − √(%v/t)))", serviceability.MatureAge),
		Numbers: l.T("%.3f × %v = %.1f MPa at %v days; the checks of strength are made again with it",
			"%.3f × %v = %.1f MPa aos %v dias; as verificações de resistência são refeitas com esse valor",
			maturity, s.Fck/beam.MPa, maturity*s.Fck/beam.MPa, s.LoadAge),
	}}
}

// cover is the nominal one, to the stirrups, and says where it comes from.
func (w *working) cover() step {
	l := w.l
	exposure, _ := scenarios.Lookup("exposure") // a name in the table
	class := exposure.Describe(exposure.Of(&w.Scenario), l.Tag())
	s := step{
		Label: l.T("Cover (table 7.2)", "Cobrimento (tabela 7.2)"),
		Numbers: l.T("c = %v cm to the stirrups, the nominal cover of exposure class %v",
			"c = %v cm até os estribos, o cobrimento nominal da classe de agressividade %v", w.found.Cover, class),
	}
	if w.Scenario.Cover > 0 {
		s.Numbers = l.T("c = %v cm to the stirrups, as given; exposure class %v asks for %v cm",
			"c = %v cm até os estribos, valor adotado; a classe de agressividade %v exige %v cm",
			w.found.Cover, class, w.Scenario.Exposure.Durability().Cover)
	}
	return s
}
