package report

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
)

func (w *working) strut() []step {
	l := w.l
	m := &w.found.Materials
	factor := step{
		Label:   l.T("Factor αv2", "Coeficiente αv2"),
		Formula: l.F("αv2 = 1 − fck/%v", beam.AlphaV2Divisor),
		Numbers: l.F("1 − %v/%v = %.3f", m.Fck/beam.MPa, beam.AlphaV2Divisor, m.AlphaV2),
	}

	strength := step{Label: l.T("Strut", "Biela")}
	concrete := l.F("%.3f × %.3f × %v × %.2f", m.AlphaV2, m.Fcd, w.Scenario.Bw, w.Web.D)
	vrd2 := w.Web.Shear.VRd2
	if w.Scenario.ShearModel == beam.ModelII {
		theta := w.found.Theta
		strength.Formula = l.F("VRd2 = %v αv2 fcd bw d sin²θ cot θ", beam.StrutFactorII)
		strength.Numbers = l.F("%v × %s × sin²%v° × cot %v° = %.1f kN", beam.StrutFactorII, concrete, theta, theta, vrd2)
	} else {
		strength.Formula = l.F("VRd2 = %v αv2 fcd bw d", beam.StrutFactorI)
		strength.Numbers = l.F("%v × %s = %.1f kN", beam.StrutFactorI, concrete, vrd2)
	}
	return []step{factor, strength}
}

func (w *working) stirrups() []step {
	l := w.l
	m := &w.found.Materials
	web := &w.Web
	shear := &web.Shear
	required := step{
		Label:   l.T("Required", "Necessária"),
		Formula: l.F("Asw/s = (VSd − Vc)/(%v d fywd cot θ) ≥ 0", beam.LeverArmFactor),
		Numbers: l.F("(%.1f − %.1f)/(%v × %.2f × %.2f × cot %v°) → %.2f cm²/m",
			shear.VSd, shear.Vc, beam.LeverArmFactor, web.D, m.Fywd(), w.found.Theta, shear.AswCalc/beam.CM2PerM),
	}
	fywk := min(m.StirrupSteel.Fyk, beam.MaxFywk)
	minimum := step{
		Label:   l.T("Minimum (17.4.1.1.1)", "Mínima (17.4.1.1.1)"),
		Formula: l.F("Asw/s ≥ %v bw fctm/fywk", beam.MinStirrupFactor),
		Numbers: l.F("%v × %v × %.4f/%v = %.2f cm²/m",
			beam.MinStirrupFactor, w.Scenario.Bw, m.Fctm, fywk, shear.AswMin/beam.CM2PerM),
	}
	placed := step{
		Label:   l.T("Placed", "Adotada"),
		Numbers: l.F("%s = %.2f cm²/m", explain.Stirrups(web.Stirrups, l), web.Stirrups.Asw()/beam.CM2PerM),
	}
	return append(w.concreteShare(), required, minimum, placed, w.stirrupLimits())
}

// concreteShare is Vc, which under Model II falls as the shear grows.
func (w *working) concreteShare() []step {
	l := w.l
	shear := &w.Web.Shear
	label := l.T("Concrete", "Concreto")
	steps := []step{{
		Label:   label,
		Formula: l.F("Vc0 = %v fctd bw d", beam.Vc0Factor),
		Numbers: l.F("%v × %.4f × %v × %.2f = %.1f kN",
			beam.Vc0Factor, w.found.Materials.Fctd, w.Scenario.Bw, w.Web.D, shear.Vc0),
	}}
	if w.Scenario.ShearModel == beam.ModelII {
		steps = append(steps, step{
			Label:   label,
			Formula: "Vc = Vc0 (VRd2 − VSd)/(VRd2 − Vc0), 0 ≤ Vc ≤ Vc0",
			Numbers: l.F("%.1f × (%.1f − %.1f)/(%.1f − %.1f) → %.1f kN",
				shear.Vc0, shear.VRd2, shear.VSd, shear.VRd2, shear.Vc0, shear.Vc),
		})
	}
	return steps
}

func (w *working) stirrupLimits() step {
	l := w.l
	limits := &w.Web.Limits
	text := l.T("spacing %v to %.1f cm", "espaçamento de %v a %.1f cm", limits.MinSpacing, limits.MaxSpacing)
	if limits.Legs == 0 { // their number is free, so their gap is checked
		text += l.T("; legs %.1f cm apart, at most %.1f cm", "; ramos a cada %.1f cm, no máximo %.1f cm",
			limits.LegGap(w.Web.Stirrups), limits.MaxLegGap)
	}
	return step{Label: l.T("Limits (18.3.3.2)", "Limites (18.3.3.2)"), Numbers: text}
}
