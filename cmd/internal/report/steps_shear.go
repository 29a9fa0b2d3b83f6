package report

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/study"
)

func (w *working) strut() []step {
	l := w.l
	m := &w.found.Materials
	factor := step{
		Label:   l.T("Factor αv2", "Coeficiente αv2"),
		Formula: l.F("αv2 = 1 − fck/%v", beam.AlphaV2Divisor),
		Numbers: l.F("1 − %v/%v = %.3f", m.Fck/beam.MPa, beam.AlphaV2Divisor, m.AlphaV2),
	}

	strength := step{Label: l.T("Strut", "Biela comprimida")}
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
	stirrups := w.Web.Stirrups
	placed := step{
		Label:   l.T("Placed", "Armadura adotada"),
		Numbers: l.F("%s = %.2f cm²/m", explain.Stirrups(stirrups, l), stirrups.Asw()/beam.CM2PerM),
	}
	var steps []step
	if w.Main.Truss.Kind != study.DeepTruss { // there the sectional demand lapses
		steps = append(w.concreteShare(), w.requiredStirrups())
	}
	steps = append(steps, w.minimumStirrups())
	steps = append(steps, w.liftedStirrups()...)
	return append(steps, placed, w.stirrupLimits())
}

func (w *working) requiredStirrups() step {
	l := w.l
	fywd := w.found.Materials.Fywd()
	web := &w.Web
	shear := &web.Shear
	required := shear.AswCalc
	if web.Lift.Truss > 0 { // AswCalc may then hold what the truss adds
		required = web.Lift.Calculated
	}
	return step{
		Label:   l.T("Required", "Armadura necessária"),
		Formula: l.F("Asw/s = (VSd − Vc)/(%v d fywd cot θ) ≥ 0", beam.LeverArmFactor),
		Numbers: l.F("(%.1f − %.1f)/(%v × %.2f × %.2f × cot %v°) → %.2f cm²/m",
			shear.VSd, shear.Vc, beam.LeverArmFactor, web.D, fywd, w.found.Theta, required/beam.CM2PerM),
	}
}

func (w *working) minimumStirrups() step {
	l := w.l
	m := &w.found.Materials
	bw := w.Scenario.Bw
	formula := l.F("%v bw fctm/fywk", beam.MinStirrupFactor)
	numbers := l.F("%v × %v × %.4f/%v", beam.MinStirrupFactor, bw, m.Fctm, min(m.StirrupSteel.Fyk, beam.MaxFywk))
	if w.Main.Truss.Kind == study.DeepTruss { // the stirrups are also the mesh of both faces
		formula = l.F("max(%s; 2 × %v bw)", formula, beam.DeepMeshRatio)
		numbers = l.F("max(%s; 2 × %v × %v)", numbers, beam.DeepMeshRatio, bw)
	}
	return step{
		Label:   l.T("Minimum (17.4.1.1.1)", "Armadura mínima (17.4.1.1.1)"),
		Formula: "Asw/s ≥ " + formula,
		Numbers: l.F("%s = %.2f cm²/m", numbers, w.Web.Shear.AswMin/beam.CM2PerM),
	}
}

// liftedStirrups adds the truss's share in the worst stretch. It is empty where the truss has no say.
func (w *working) liftedStirrups() []step {
	l := w.l
	lift := w.Web.Lift
	if lift.Truss == 0 {
		return nil
	}
	steps := []step{{
		Label: l.T("Truss", "Pela treliça"),
		Formula: l.T("Asw/s = Σ k F/((%v r − %v) z fywd), over the parts that cross the stretch",
			"Asw/s = Σ k F/((%v r − %v) z fywd), nas parcelas que passam pelo trecho",
			beam.LiftLengthFactor, beam.LiftLengthOffset),
		Numbers: l.F("%.2f cm²/m", lift.Truss/beam.CM2PerM),
	}}
	if w.Main.Truss.Weight == 0 || w.Main.Truss.Kind == study.Corbel { // no table of the parts says what r and k are
		steps[0].Formula += l.F(";  r = a/z, %v ≤ r ≤ %v;  k = (2r − 1)/3", beam.SteepestStrut, beam.FlattestStrut)
	}
	if w.Scenario.ReduceShear && w.Main.Truss.Kind != study.DeepTruss {
		steps = append(steps, step{
			Label: l.T("Floor of the reduction", "Limite da redução"),
			Formula: l.T("a reduced shear leaves no less than the truss asks, or than the unreduced shear if that is less",
				"com VSd reduzida, vale no mínimo a menor armadura entre a da treliça e a de VSd sem redução"),
			Numbers: l.T("truss %.2f → %.2f cm²/m", "treliça %.2f → %.2f cm²/m",
				lift.Truss/beam.CM2PerM, lift.Sectional/beam.CM2PerM),
		})
	}
	if lift.Weight > 0 {
		steps = append(steps, step{
			Label:   l.T("With the truss", "Ponderação com a treliça"),
			Formula: w.blendFormula("Asw/s"),
			Numbers: w.blend(lift.Sectional/beam.CM2PerM, lift.Truss/beam.CM2PerM, lift.Weight) +
				l.F(" = %.2f cm²/m", w.Web.Shear.Asw()/beam.CM2PerM),
		})
	}
	return steps
}

// concreteShare is Vc, which under Model II falls as the shear grows.
func (w *working) concreteShare() []step {
	l := w.l
	shear := &w.Web.Shear
	label := l.T("Concrete", "Parcela do concreto")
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
	widest := limits.WidestSpacing(w.Web.Stirrups.Diameter)
	text := l.T("spacing %v to %.1f cm", "espaçamento de %v a %.1f cm", limits.MinSpacing, widest)
	if limits.Legs == 0 { // their number is free, so their gap is checked
		text += l.T("; legs %.1f cm apart, at most %.1f cm", "; ramos a cada %.1f cm, no máximo %.1f cm",
			limits.LegGap(w.Web.Stirrups), limits.MaxLegGap)
	}
	if limits.MinLegs > 0 {
		text += l.T("; at least %d legs, to hold the compression bars (18.2.4)",
			"; pelo menos %d ramos, para travar as barras comprimidas (18.2.4)", limits.MinLegs)
	}
	return step{Label: l.T("Limits (18.3.3.2)", "Limites (18.3.3.2)"), Numbers: text}
}
