package report

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

// check is the working that leads to one check.
func (w *working) check(c study.Check) []step {
	switch c.Rule() {
	case study.Flexure:
		return w.eachSection(w.flexure)
	case study.Ductility:
		return w.eachSection(w.ductility)
	case study.SteelRatio:
		return w.eachSection(w.steelRatio)
	case study.BarLayout:
		return w.eachSection(w.layout)
	case study.ShearStrut:
		return w.strut()
	case study.Stirrups:
		return w.stirrups()
	case study.Deflection:
		return w.deflection()
	case study.Masonry:
		return w.masonry()
	case study.CrackWidth:
		return w.eachSection(w.crack)
	case study.LateralStability:
		return []step{w.step(w.l.T("Least width", "Largura mínima"), "b ≥ max(L/50; 0.4 h)", "max(%v/50; 0.4 × %v) = %.1f cm", w.Span.Reference(), w.Height, c.Demand)}
	default:
		return nil
	}
}

func (w *working) eachSection(steps func(*study.Bending) []step) []step {
	all := steps(&w.Main)
	if w.Restrained() {
		for _, s := range steps(&w.Support) {
			s.Label += w.l.T(", at the support", ", no engaste")
			all = append(all, s)
		}
	}
	return all
}

func (w *working) flexure(b *study.Bending) []step {
	l, m, s, c := w.l, w.m, &b.Section, &b.Capacity
	y := m.Lambda * c.X
	yf := min(y, s.Hf)
	forceFormula, momentFormula := "σcd bw λx", "σcd bw λx (d − λx/2)"
	force := l.F("%.3f × %v × %.3f x", m.SigmaCd, s.Bw, m.Lambda)
	moment := l.F("%.3f × %v × %.2f × (%.2f − %.2f)", m.SigmaCd, s.Bw, y, s.D, y/2)
	if s.Overhangs() > 0 {
		forceFormula, momentFormula = forceFormula+" + σcd (bf − bw) yf", momentFormula+" + σcd (bf − bw) yf (d − yf/2)"
		force += l.F(" + %.3f × %.1f × %.2f", m.SigmaCd, s.Overhangs(), yf)
		moment += l.F(" + %.3f × %.1f × %.2f × (%.2f − %.2f)", m.SigmaCd, s.Overhangs(), yf, s.D, yf/2)
	}
	ic, yt := s.Gross()
	return []step{
		w.step(l.T("Depths", "Alturas"), "d = h − ycg", "%v − %.2f = %.2f cm;  d' = %.2f cm", s.H, s.H-s.D, s.D, s.DPrime),
		w.step(l.T("Neutral axis", "Linha neutra"), forceFormula+" + A's σ's = As σs", "%s + %.2f × %.2f = %.2f × %.2f → x = %.2f cm",
			force, s.Asc, c.SigmaSc, s.As, c.SigmaS, c.X),
		w.step(l.T("Moment capacity", "Momento resistente"), "MRd = "+momentFormula+" + A's σ's (d − d')", "%s + %.2f × %.2f × (%.2f − %.2f) = %.0f kNcm = %.1f kNm",
			moment, s.Asc, c.SigmaSc, s.D, s.DPrime, c.MRd, c.MRd/beam.KNm),
		w.step(l.T("Minimum (17.3.5.2.1)", "Mínimo (17.3.5.2.1)"), "Md ≥ 0.8 W0 fctk,sup;  As ≥ 0.0015 Ac", "0.8 × %.0f × %.4f = %.1f kNm;  0.0015 × %.0f = %.2f cm²;  Md = %.1f kNm",
			ic/yt, m.FctkSup, b.Minimum.Md/beam.KNm, s.Area(), b.Minimum.As, b.Md/beam.KNm),
	}
}

func (w *working) ductility(b *study.Bending) []step {
	return []step{w.step(w.l.T("Neutral axis", "Linha neutra"), "x/d", "%.2f/%.2f = %.3f", b.Capacity.X, b.Section.D, b.Capacity.X/b.Section.D)}
}

func (w *working) steelRatio(b *study.Bending) []step {
	s := &b.Section
	return []step{w.step(w.l.T("Steel ratio", "Taxa de armadura"), "ρ = (As + A's)/(bw h)", "(%.2f + %.2f)/(%v × %v) = %.2f %%", s.As, s.Asc, s.Bw, s.H, 100*(s.As+s.Asc)/(s.Bw*s.H))}
}

func (w *working) layout(b *study.Bending) []step {
	l, t := w.l, &b.Layout.Tension
	return []step{
		{l.T("Layers", "Camadas"), l.T("clear gap ≥ max(2 cm; Ø; 1.2 dmax) across, max(2 cm; Ø; 0.5 dmax) between layers",
			"espaço livre ≥ máx(2 cm; Ø; 1,2 dmáx) na horizontal, máx(2 cm; Ø; 0,5 dmáx) entre camadas"),
			l.T("%d bars, up to %d a layer: layers from %.2f to %.2f cm from the face", "%d barras, até %d por camada: camadas de %.2f a %.2f cm da face", t.Count, t.PerLayer, t.Outer, t.Inner)},
		w.step(l.T("Centroid", "Centroide"), "ycg − y1 ≤ 0.10 h", "%.2f − %.2f = %.2f cm;  0.10 × %v = %.1f cm", t.Centroid, t.Outer, t.Offset(), w.Height, w.Height/10),
	}
}

func (w *working) strut() []step {
	l, m, web, s := w.l, w.m, &w.Web, &w.Scenario
	label := l.T("Strut", "Biela")
	strength := w.step(label, "VRd2 = 0.27 αv2 fcd bw d", "0.27 × %.3f × %.3f × %v × %.2f = %.1f kN", m.AlphaV2, m.Fcd, s.Bw, web.D, web.Shear.VRd2)
	if s.ShearModel == beam.ModelII {
		strength = w.step(label, "VRd2 = 0.54 αv2 fcd bw d sin²θ cot θ", "0.54 × %.3f × %.3f × %v × %.2f × sin²%v° × cot %v° = %.1f kN",
			m.AlphaV2, m.Fcd, s.Bw, web.D, s.Theta, s.Theta, web.Shear.VRd2)
	}
	return []step{w.step(l.T("Factor αv2", "Coeficiente αv2"), "αv2 = 1 − fck/250", "1 − %v/250 = %.3f", m.Fck/beam.MPa, m.AlphaV2), strength}
}

func (w *working) stirrups() []step {
	l, m, web, s, v := w.l, w.m, &w.Web, &w.Scenario, &w.Web.Shear
	concrete, theta := l.T("Concrete", "Concreto"), 45.0
	steps := []step{w.step(concrete, "Vc0 = 0.6 fctd bw d", "0.6 × %.4f × %v × %.2f = %.1f kN", m.Fctd, s.Bw, web.D, v.Vc0)}
	if s.ShearModel == beam.ModelII {
		theta = s.Theta
		steps = append(steps, w.step(concrete, "Vc = Vc0 (VRd2 − VSd)/(VRd2 − Vc0), 0 ≤ Vc ≤ Vc0", "%.1f × (%.1f − %.1f)/(%.1f − %.1f) → %.1f kN", v.Vc0, v.VRd2, v.VSd, v.VRd2, v.Vc0, v.Vc))
	}
	limits := l.T("spacing %v to %.1f cm", "espaçamento de %v a %.1f cm", web.Limits.MinSpacing, web.Limits.MaxSpacing)
	if web.Limits.Legs == 0 {
		limits += l.T("; legs %.1f cm apart, at most %.1f cm", "; ramos a cada %.1f cm, no máximo %.1f cm", web.Limits.LegGap(web.Stirrups), web.Limits.MaxLegGap)
	}
	return append(steps,
		w.step(l.T("Required", "Necessária"), "Asw/s = (VSd − Vc)/(0.9 d fywd cot θ) ≥ 0", "(%.1f − %.1f)/(0.9 × %.2f × %.2f × cot %v°) → %.2f cm²/m",
			v.VSd, v.Vc, web.D, m.Fywd(), theta, v.AswCalc/beam.CM2PerM),
		w.step(l.T("Minimum (17.4.1.1.1)", "Mínima (17.4.1.1.1)"), "Asw/s ≥ 0.2 bw fctm/fywk", "0.2 × %v × %.4f/%v = %.2f cm²/m",
			s.Bw, m.Fctm, min(m.StirrupSteel.Fyk, 500*beam.MPa), v.AswMin/beam.CM2PerM),
		step{l.T("Placed", "Adotada"), "", explain.Stirrups(web.Stirrups, l) + l.F(" = %.2f cm²/m", web.Stirrups.Asw()/beam.CM2PerM)},
		step{l.T("Limits (18.3.3.2)", "Limites (18.3.3.2)"), "", limits},
	)
}

func (w *working) deflection() []step {
	l, m, v, s, k := w.l, w.m, &w.Service, &w.Main.Section, &w.Service.Stiffness
	_, yt := s.Gross()
	sustained := w.Diagram(study.QuasiPermanent)
	sag, x := sustained.PeakDeflection()
	psi1, psi2 := w.Scenario.Occupancy.Psi()
	steps := []step{
		w.step(l.T("Quasi-permanent moment", "Momento quase permanente"), "Ma = M(g + ψ2 q)", "%.0f kNcm;  q/(g + q) = %v;  ψ1 = %v;  ψ2 = %v", v.Ma, w.Scenario.LiveShare, psi1, psi2),
		w.step(l.T("Cracking moment (17.3.1)", "Momento de fissuração (17.3.1)"), "Mr = α fctm Ic/yt", "%.1f × %.4f × %.0f/%.2f = %.0f kNcm", k.Mr*yt/(m.Fctm*k.Ic), m.Fctm, k.Ic, yt, k.Mr),
		w.step(l.T("Cracked section", "Estádio II"), "I2 = b x2³/3 + αe As (d − x2)² + (αe − 1) A's (x2 − d')²", "αe = Es/Ecs = %.3f;  x2 = %.2f cm;  I2 = %.0f cm⁴", k.AlphaE, k.X, k.I),
		w.step(l.T("Stiffness (Branson)", "Rigidez (Branson)"), "EI = Ecs {r Ic + (1 − r) I2} ≤ Ecs Ic;  r = (Mr/Ma)³ ≤ 1", "%.1f × {r × %.0f + (1 − r) × %.0f}, r = (%.0f/%.0f)³ → %.4e kNcm²",
			k.E, k.Ic, k.I, k.Mr, v.Ma, k.EI(v.Ma)),
	}
	if s.Overhangs() > 0 && k.X > s.Hf {
		steps[2].Formula += " − (bf − bw)(x2 − hf)³/3"
	}
	if w.Restrained() {
		steps = append(steps, step{l.T("Whole beam", "Viga inteira"), l.T("each restrained end lends its own EI over 0.15 L, times the fixity", "cada engaste contribui com o seu EI em 0,15 L, vezes o grau de engastamento"), l.F("EI = %.4e kNcm²", v.EI)})
	}
	immediate := w.step(l.T("Immediate", "Imediata"), "a0 = ∬M dx²/EI", "%.4e/%.4e = %.3f cm (x = %.2f m)", sag, v.EI, sag/v.EI, x/beam.M)
	if w.Scenario.ShearDeformation {
		immediate.Formula, immediate.Numbers = immediate.Formula+" + M/(G A)", immediate.Numbers+l.F(" + %.3f cm = %.3f cm", v.Immediate-sag/v.EI, v.Immediate)
	}
	steps = append(steps, immediate,
		w.step(l.T("Creep (17.3.2.1.2)", "Fluência (17.3.2.1.2)"), "αf = Δξ/(1 + 50 A's/(bw d))", "%.3f/(1 + 50 × %.2f/(%v × %.2f)) = %.3f", v.DeltaXi, s.Asc, s.Bw, s.D, v.AlphaF),
		w.step(l.T("Total", "Total"), "a = a0 (1 + αf)", "%.3f × (1 + %.3f) = %.3f cm", v.Immediate, v.AlphaF, v.Simplified))
	if v.Phi > 0 {
		steps = append(steps, w.step(l.T("Annex A; the larger is checked", "Anexo A; verifica-se a maior"), "Ec,ef = Ecs/(1 + φ)", "%.1f/(1 + %.3f) → a = %.3f cm", k.E, v.Phi, v.AnnexA))
	}
	return append(steps, w.step(l.T("Limit (13.3)", "Limite (13.3)"), "", "%v/%v = %.3f cm", w.Span.Reference(), w.Scenario.DeflectionLimit, v.Limit))
}

func (w *working) masonry() []step {
	l, v := w.l, &w.Service
	steps := []step{
		{l.T("After the walls", "Após as paredes"), l.T("the total, less the immediate deflection under the loads that come before them",
			"a total, menos a flecha imediata das cargas anteriores a elas"), l.F("%.3f − %.3f = %.3f cm", v.Total, v.Total-v.AfterWalls, v.AfterWalls)},
		w.step(l.T("Limit", "Limite"), "min(L/500; 1 cm)", "min(%v/500; 1) = %.3f cm", w.Span.Reference(), serviceability.MasonryDeflection(w.Span)),
	}
	if limit, applies := serviceability.MasonryRotation(w.Scenario.Rules.Edition()); applies {
		steps = append(steps, step{l.T("End rotation", "Rotação no apoio"), "", l.T("%.5f rad, against %v rad", "%.5f rad, contra %v rad", v.Rotation, limit)})
	}
	return steps
}

func (w *working) crack(b *study.Bending) []step {
	l, m, c := w.l, w.m, &b.Crack
	steps := []step{w.step(l.T("Frequent moment", "Momento frequente"), "M(g + ψ1 q);  Mr = α fctk,inf Ic/yt", "M = %.0f kNcm;  Mr = %.0f kNcm", c.Moment, c.Mr)}
	if c.Moment <= c.Mr {
		return append(steps, step{l.T("Width", "Abertura"), "", l.T("the section does not crack: wk = 0", "a seção não fissura: wk = 0")})
	}
	base := l.F("%v/(12.5 × %v) × %.2f/%v", c.Diameter/beam.MM, m.Steel.Eta1, c.SigmaS, beam.Es)
	area := b.Layout.Tension.Area()
	return append(steps,
		w.step(l.T("Steel stress", "Tensão no aço"), "σs = αe M (d − x2)/I2, αe = 15", "15 × %.0f × (%.2f − %.2f)/%.0f = %.2f kN/cm²", c.Moment, b.Section.D, c.Section.X, c.Section.I, c.SigmaS),
		w.step(l.T("Concrete round the bars", "Região de envolvimento"), "ρr = As/Acr", "%.2f/%.0f = %.4f", area, area/c.RhoR, c.RhoR),
		w.step(l.T("Width, first estimate", "Abertura, primeira estimativa"), "w1 = Ø/(12.5 η1) × σs/Es × 3 σs/fctm", "%s × 3 × %.2f/%.4f = %.3f mm", base, c.SigmaS, m.Fctm, c.W1/beam.MM),
		w.step(l.T("Second; the smaller is wk", "Segunda; wk é a menor"), "w2 = Ø/(12.5 η1) × σs/Es × (4/ρr + 45)", "%s × (4/%.4f + 45) = %.3f mm", base, c.RhoR, c.W2/beam.MM),
	)
}
