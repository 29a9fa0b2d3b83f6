package report

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

// deflection works out the bay that is nearest its limit, then sets every bay against its own.
func (w *working) deflection() []step {
	l := w.l
	var steps []step
	nearest := slices.Concat(w.serviceMoments(), w.stiffness())
	if w.method.SolvedAgain {
		steps = append(steps, w.byStretches())
		nearest = append(nearest, w.creepFactor(), w.solvedAgain())
	} else {
		nearest = append(nearest, w.closedForm()...)
	}
	if w.Service.Phi > 0 {
		nearest = append(nearest, w.annexA()...)
	}
	steps = append(steps, w.at(glossary.BayPart(w.whole, w.Service.Place), nearest...)...)

	for _, y := range w.whole.Bays {
		steps = append(steps, step{
			Label: glossary.BayPart(w.whole, y.Place).Label(l.T("Long term (13.3)", "Flecha total (13.3)"), l),
			Numbers: l.T("%s (x = %.2f m);  limit %v/%v = %.2f mm", "%s (x = %.2f m);  limite de %v/%v = %.2f mm",
				explain.Movement(&y, l), y.At/beam.M, y.Reference, w.Scenario.DeflectionLimit, y.Limit/beam.MM),
		})
	}
	return steps
}

// inService is the section that Service describes.
func (w *working) inService() *beam.Section {
	return &w.whole.Sections[w.bay(w.Service.Place).Section].Section
}

func (w *working) serviceMoments() []step {
	l := w.l
	k := &w.Service.Stiffness
	psi1, psi2 := w.Scenario.Occupancy.Psi()
	acting := step{
		Label:   l.T("Quasi-permanent moment", "Momento na combinação quase permanente"),
		Formula: "Ma = M(g + ψ2 q)",
		Numbers: l.F("%.0f kN·cm;  q/(g + q) = %v;  ψ1 = %v;  ψ2 = %v", w.Service.Ma, w.Scenario.LiveShare, psi1, psi2),
	}
	alpha := serviceability.CrackingAlpha(&w.inService().Shape)
	formula := "α fctm Ic/yt"
	numbers := l.F("%.1f × %.4f × %.0f/%.2f", alpha, w.found.Materials.Fctm, k.Ic, k.Yt)
	if w.found.Materials.Steel.Smooth && w.Scenario.Rules != scenarios.Published {
		formula = l.T("%v %s, for smooth bars", "%v %s, para barras lisas", serviceability.SmoothMrShare, formula)
		numbers = l.F("%v × %s", serviceability.SmoothMrShare, numbers)
	}
	cracking := step{
		Label:   l.T("Cracking moment (17.3.1)", "Momento de fissuração (17.3.1)"),
		Formula: "Mr = " + formula,
		Numbers: l.F("%s = %.0f kN·cm", numbers, k.Mr),
	}
	return []step{acting, cracking}
}

func (w *working) stiffness() []step {
	l := w.l
	k := &w.Service.Stiffness
	ma := w.Service.Ma
	cracked := step{
		Label:   l.T("Cracked section", "Seção no estádio II"),
		Formula: "I2 = b x2³/3 + αe As (d − x2)² + (αe − 1) A's (x2 − d')²",
		Numbers: l.F("αe = Es/Ecs = %.3f;  x2 = %.2f cm;  I2 = %.0f cm⁴", k.AlphaE, k.X, k.I),
	}
	if s := w.inService(); s.Overhangs() > 0 && k.X > s.Hf { // the axis lies below the flange
		cracked.Formula += " − (bf − bw)(x2 − hf)³/3"
	}
	branson := step{
		Label:   l.T("Stiffness (Branson)", "Rigidez equivalente (Branson)"),
		Formula: "EI = Ecs {r Ic + (1 − r) I2} ≤ Ecs Ic;  r = (Mr/Ma)³ ≤ 1",
		Numbers: l.F("%.1f × {r × %.0f + (1 − r) × %.0f}, r = (%.0f/%.0f)³ → %.1f kN·m²",
			k.E, k.Ic, k.I, k.Mr, ma, k.EI(ma)/kNm2),
	}
	return []step{cracked, branson}
}

// closedForm leads from one EI for the whole beam to the long-term deflection.
func (w *working) closedForm() (steps []step) {
	l := w.l
	service := &w.Service
	if len(w.whole.Sections) > 1 {
		steps = append(steps, step{
			Label: l.T("Whole beam", "Rigidez ponderada da viga"),
			Formula: l.T("each restrained end lends its own EI over %v L, times the fixity",
				"o EI de cada engaste vale em %v L, multiplicado pelo grau de engastamento", serviceability.EndShare),
			Numbers: l.F("EI = %.1f kN·m²", service.EI/kNm2),
		})
	}
	return append(steps, w.immediate(), w.creepFactor(), step{
		Label:   l.T("Total", "Flecha total"),
		Formula: "a = a0 (1 + αf)",
		Numbers: l.F("%.3f × (1 + %.3f) = %.3f cm", service.Immediate, service.AlphaF, service.Simplified),
	})
}

// byStretches states the method that solvedAgain gives the results of.
func (w *working) byStretches() step {
	l := w.l
	s := step{
		Label: l.T("Method (17.3.2.1)", "Método (17.3.2.1)"),
		Numbers: l.T(
			"Each stretch between points of zero moment takes the stiffness and the creep of its own critical section, "+
				"and the beam is solved again. The worst pattern of live load counts. "+
				"The section worked out here is that of the part nearest its limit.",
			"Cada trecho entre pontos de momento nulo recebe a rigidez e a fluência da sua seção crítica, "+
				"e a viga é reanalisada. Vale a pior disposição da carga variável. "+
				"A seção detalhada aqui é a do tramo mais próximo do limite."),
	}
	if w.Service.CountsShear {
		s.Numbers += l.T(" A downward deflection includes M/(G A).", " A flecha para baixo inclui M/(G A).")
	}
	return s
}

func (w *working) solvedAgain() step {
	return step{
		Label: w.l.T("Solved again", "Flechas da reanálise"),
		Numbers: w.l.T("%.3f cm at once;  %.3f cm with each stretch's EI/(1 + αf)",
			"imediata de %.3f cm;  total de %.3f cm, com o EI/(1 + αf) de cada trecho",
			w.Service.Immediate, w.Service.Simplified),
	}
}

func (w *working) immediate() step {
	l := w.l
	service := &w.Service
	fromBending := w.found.Sag / service.EI
	s := step{
		Label:   l.T("Immediate", "Flecha imediata"),
		Formula: "a0 = ∬M dx²/EI",
		Numbers: l.F("(%.3f kN·m³)/(%.1f kN·m²) = %.3f cm (x = %.2f m)",
			w.found.Sag/kNm3, service.EI/kNm2, fromBending, w.found.SagAt/beam.M),
	}
	if service.CountsShear {
		s.Formula += " + M/(G A)"
		s.Numbers += l.F(" + %.3f cm = %.3f cm", service.Immediate-fromBending, service.Immediate)
	}
	return s
}

func (w *working) creepFactor() step {
	l := w.l
	service := &w.Service
	s := w.inService()
	return step{
		Label:   l.T("Creep (17.3.2.1.2)", "Fluência (17.3.2.1.2)"),
		Formula: l.F("αf = Δξ/(1 + %v A's/(bw d))", serviceability.CreepSteelFactor),
		Numbers: l.F("%.3f/(1 + %v × %.2f/(%v × %.2f)) = %.3f",
			service.DeltaXi, serviceability.CreepSteelFactor, s.Asc, s.Bw, s.D, service.AlphaF),
	}
}

// annexA finds the deflection again, with the modulus that creep leaves.
func (w *working) annexA() []step {
	l := w.l
	service := &w.Service
	k := &service.Crept
	modulus := step{
		Label:   l.T("Annex A: modulus", "Anexo A: módulo efetivo"),
		Formula: "Ec,ef = Ecs/(1 + φ);  αe = Es/Ec,ef",
		Numbers: l.F("%.1f/(1 + %.3f) = %.1f kN/cm²;  αe = %.2f", service.Stiffness.E, service.Phi, k.E, k.AlphaE),
	}
	inertias := step{
		Label: l.T("Annex A: inertias", "Anexo A: inércias"),
		Formula: l.T("I1 uncracked, with the bars counted αe − 1 times;  I2 cracked, at this αe",
			"I1 no estádio I, com as barras contadas αe − 1 vezes;  I2 no estádio II, com este αe"),
		Numbers: l.F("I1 = %.0f cm⁴;  x2 = %.2f cm;  I2 = %.0f cm⁴", k.Ic, k.X, k.I),
	}
	if w.Scenario.Rules == scenarios.Published {
		inertias.Formula = l.T("I1 = Ic;  I2 cracked, at this αe", "I1 = Ic;  I2 no estádio II, com este αe")
	}
	stiffness := step{
		Label:   l.T("Annex A: stiffness", "Anexo A: rigidez"),
		Formula: "EI = Ec,ef {r I1 + (1 − r) I2} ≤ Ec,ef I1",
		Numbers: l.F("r = (%.0f/%.0f)³ → %.1f kN·m²", k.Mr, service.Ma, k.EI(service.Ma)/kNm2),
	}
	total := step{
		Label:   l.T("Annex A; the larger is checked", "Flecha pelo Anexo A (vale a maior)"),
		Formula: "a = ∬M dx²/EI",
		Numbers: l.F("a = %.3f cm", service.AnnexA),
	}
	if service.CountsShear {
		total.Formula += " + (1 + φ) M/(G A)"
	}
	switch {
	case w.method.SolvedAgain:
		total.Formula += l.T(", with the EI of each stretch", ", com o EI de cada trecho")
	case len(w.whole.Sections) > 1:
		total.Formula += l.T(", with the EI of the whole beam", ", com o EI ponderado da viga")
	}
	return []step{modulus, inertias, stiffness, total}
}

func (w *working) masonry() (steps []step) {
	for _, y := range w.whole.Bays {
		steps = append(steps, w.at(glossary.BayPart(w.whole, y.Place), w.walls(&y)...)...)
	}
	return steps
}

// walls gives what masonry on a bay would see, its limit, and the end rotation where the edition limits that.
func (w *working) walls(y *study.Bay) []step {
	const (
		ratio = serviceability.MasonrySpanRatio
		most  = serviceability.MaxMasonryDeflection
	)
	l := w.l
	after := step{
		Label: l.T("After the walls", "Flecha após a construção das paredes"),
		Formula: l.T("the total, less the immediate deflection under the loads that come before them",
			"flecha total menos a imediata das cargas que já atuam antes das paredes"),
		Numbers: l.F("%.3f cm", y.AfterWalls),
	}
	if !w.method.SolvedAgain { // or the total may be that of another pattern of load
		after.Numbers = l.F("%.3f − %.3f = %s", y.Deflection, y.Deflection-y.AfterWalls, after.Numbers)
	}
	steps := []step{after, {
		Label:   l.T("Limit", "Flecha limite"),
		Formula: l.F("min(L/%v; %v cm)", ratio, most),
		Numbers: l.F("min(%v/%v; %v) = %.3f cm", y.Reference, ratio, most, y.WallLimit),
	}}
	if mostRotation, applies := serviceability.MasonryRotation(w.Scenario.Rules.Edition()); applies {
		steps = append(steps, step{
			Label:   l.T("End rotation", "Rotação no apoio"),
			Numbers: l.T("%.5f rad, against %v rad", "%.5f rad; limite de %v rad", y.Rotation, mostRotation),
		})
	}
	return steps
}

func (w *working) crack(b *study.Bending) []step {
	l := w.l
	c := &b.Crack
	moment := step{
		Label:   l.T("Frequent moment", "Momento na combinação frequente"),
		Formula: "M(g + ψ1 q);  Mr = α fctk,inf Ic/yt",
		Numbers: l.F("M = %.0f kN·cm;  Mr = %.0f kN·cm", c.Moment, c.Mr),
	}
	if c.Moment <= c.Mr {
		uncracked := step{
			Label:   l.T("Width", "Abertura de fissuras"),
			Numbers: l.T("the section does not crack: wk = 0", "a seção não fissura: wk = 0"),
		}
		return []step{moment, uncracked}
	}
	stress := step{
		Label:   l.T("Steel stress", "Tensão na armadura"),
		Formula: l.F("σs = αe M (d − x2)/I2, αe = %v", c.Section.AlphaE),
		Numbers: l.F("%v × %.0f × (%.2f − %.2f)/%.0f = %.2f kN/cm²",
			c.Section.AlphaE, c.Moment, b.Section.D, c.Section.X, c.Section.I, c.SigmaS),
	}
	ratio := step{
		Label:   l.T("Concrete round the bars", "Região de envolvimento"),
		Formula: "ρr = As/Acr",
		Numbers: l.F("%.2f/%.0f = %.4f", b.Layout.Tension.Area(), c.Acr, c.RhoR),
	}
	return append([]step{moment, stress, ratio}, w.crackWidths(c)...)
}

func (w *working) crackWidths(c *study.Crack) []step {
	const (
		bond         = serviceability.CrackBondFactor
		stressFactor = serviceability.CrackStressFactor
		ratioFactor  = serviceability.CrackRatioFactor
		ratioTerm    = serviceability.CrackRatioTerm
	)
	l := w.l
	m := &w.found.Materials

	// The two estimates start alike.
	formula := l.F("Ø/(%v η1) × σs/Es", bond)
	numbers := l.F("%v/(%v × %v) × %.2f/%v", c.Diameter/beam.MM, bond, m.Steel.Eta1, c.SigmaS, beam.Es)
	first := step{
		Label:   l.T("Width, first estimate", "Abertura w1"),
		Formula: l.F("w1 = %s × %v σs/fctm", formula, stressFactor),
		Numbers: l.F("%s × %v × %.2f/%.4f = %.3f mm", numbers, stressFactor, c.SigmaS, m.Fctm, c.W1/beam.MM),
	}
	second := step{
		Label:   l.T("Second; the smaller is wk", "Abertura w2 (wk é a menor)"),
		Formula: l.F("w2 = %s × (%v/ρr + %v)", formula, ratioFactor, ratioTerm),
		Numbers: l.F("%s × (%v/%.4f + %v) = %.3f mm", numbers, ratioFactor, c.RhoR, ratioTerm, c.W2/beam.MM),
	}
	return []step{first, second}
}
