package report

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/study"
)

// eachCritical gives the steps of every critical section of a continuous beam, from left to right.
func (w *working) eachCritical(stepsOf func(*study.Bending) []step) []step {
	var steps []step
	for _, section := range explain.Sections(w.whole) {
		steps = append(steps, w.at(section.Place, stepsOf(&section.Bending))...)
	}
	return steps
}

// at names a place in the label of each step.
func (w *working) at(place study.Place, steps []step) []step {
	for i := range steps {
		steps[i].Label += ", " + glossary.Place(place, w.l)
	}
	return steps
}

// ownSection is the critical section that carries the loads of a bay: its span's, or an overhang's root.
func (w *working) ownSection(bay study.Place) *study.Bending {
	switch bay {
	case study.LeftOverhang:
		bay = study.LeftSupport
	case study.RightOverhang:
		bay = study.RightSupport
	default:
	}
	i := slices.IndexFunc(w.whole.Sections, func(s study.Section) bool { return s.Place == bay })
	return &w.whole.Sections[i].Bending
}

// reference is the length to which the limits of a bay refer: its span, or twice an overhang.
// A support stands for the overhang whose root it is.
func (w *working) reference(place study.Place) float64 {
	s := &w.Scenario
	switch place {
	case study.LeftSpan:
		return s.LeftSpan
	case study.RightSpan:
		return s.RightSpan
	case study.LeftOverhang, study.LeftSupport:
		return 2 * s.LeftOverhang
	case study.RightOverhang, study.RightSupport:
		return 2 * s.RightOverhang
	default:
		return w.Span.Reference()
	}
}

// envelope says how the forces of a continuous beam were found, and gives them.
func (w *working) envelope() []step {
	return slices.Concat(w.analysis(), w.reactions(), w.sectionMoments())
}

func (w *working) analysis() []step {
	l := w.l
	s := &w.Scenario
	steps := []step{
		{
			Label: l.T("Analysis (14.6.4.1)", "Análise (14.6.4.1)"),
			Numbers: l.T(
				"Elastic, with the gross section and no redistribution. x runs from the left support of the main span.",
				"Linear, com a seção bruta e sem redistribuição. A origem de x é o apoio esquerdo do vão principal."),
		},
		{
			Label: l.T("Envelope", "Envoltória"),
			Numbers: l.T(
				"Each span or overhang has its design loads or only its permanent loads × 1.0, "+
					"with or without the columns that it carries, in every combination.",
				"Cada vão ou balanço recebe as cargas de cálculo ou só as permanentes × 1,0, "+
					"com ou sem os pilares que nascem nele, em todas as combinações."),
		},
	}
	switch {
	case s.Supports == beam.Framed:
		steps = append(steps, w.framing())
	case s.LeftSpan+s.RightSpan > 0:
		steps = append(steps, step{
			Label: l.T("Least sagging (14.6.6.1 a)", "Momento positivo mínimo (14.6.6.1 a)"),
			Numbers: l.T("No span is designed for less than it would have with its inner supports fixed.",
				"Nenhum vão tem momento positivo menor que o obtido com engastamento perfeito nos apoios internos."),
		})
	}
	return steps
}

// framing is the spring of the columns at each end of the main span.
func (w *working) framing() step {
	l := w.l
	s := &w.Scenario
	ecs := w.found.Materials.Ecs
	return step{
		Label:   l.T("Columns (14.6.6.1 c)", "Pilares (14.6.6.1 c)"),
		Formula: "k = Ecs Σ 4 I/H",
		Numbers: l.T("%.1f kN/cm² × %.0f cm³ = %.0f kN·m/rad, a fixity of %.3f",
			"%.1f kN/cm² × %.0f cm³ = %.0f kN·m/rad; grau de engastamento de %.3f",
			ecs, s.SupportSpring(), ecs*s.SupportSpring()/beam.KNm, w.Span.Fixity),
	}
}

func (w *working) reactions() []step {
	l := w.l
	var steps []step
	for _, at := range w.whole.Reactions {
		numbers := l.T("Rmin = %.1f kN;  Rmax = %.1f kN", "Rmín = %.1f kN;  Rmáx = %.1f kN", at.Least, at.Most)
		if at.Moment > 0 {
			numbers += l.T(";  %.1f kN·m on each column", ";  %.1f kN·m em cada pilar", at.Moment/beam.KNm)
		}
		steps = append(steps, step{
			Label:   l.T("Reaction at x = %.2f m", "Reação em x = %.2f m", at.At/beam.M),
			Numbers: numbers,
		})
	}
	return steps
}

func (w *working) sectionMoments() []step {
	l := w.l
	var steps []step
	for _, s := range explain.Sections(w.whole) {
		face := l.T("tension at the bottom", "tração na face inferior")
		if s.Hogging {
			face = l.T("tension at the top", "tração na face superior")
		}
		numbers := l.F("Md = %.1f kN·m (x = %.2f m), %s", s.Md/beam.KNm, s.At/beam.M, face)
		if s.Md == 0 {
			numbers = l.T("no combination gives %s: Md = 0", "nenhuma combinação dá %s: Md = 0", face)
		}
		steps = append(steps, step{
			Label:   l.T("Moment, %s", "Momento, %s", glossary.Place(s.Place, l)),
			Numbers: numbers,
		})
	}
	return steps
}

// overlaps states the rule for the bars of two sections. Its figure shows only if it is the one that governs.
func (w *working) overlaps(c study.Check) step {
	l := w.l
	s := step{
		Label: l.T("Where bars overlap", "Trecho de sobreposição das barras"),
		Formula: l.T("ρ = (the larger top area + the larger bottom area)/(bw h)",
			"ρ = (a maior área superior + a maior área inferior)/(bw h)"),
		Numbers: l.T("no more than in the section checked below", "não supera a taxa da seção verificada abaixo"),
	}
	if c.Limit == study.OverlapCap {
		bw := w.Scenario.Bw
		s.Numbers = l.F("%.2f/(%v × %v) = %.2f %%", c.Demand*bw*w.Height, bw, w.Height, 100*c.Demand)
	}
	return s
}

// bayDeflections works out the section of the bay that is nearest its limit, then gives every bay.
func (w *working) bayDeflections() []step {
	l := w.l
	service := &w.Service
	method := step{
		Label: l.T("Method (17.3.2.1)", "Método (17.3.2.1)"),
		Numbers: l.T(
			"Each stretch between points of zero moment takes the stiffness and the creep of its own critical section, "+
				"and the beam is solved again. The worst pattern of live load counts. "+
				"The section worked out here is that of the part nearest its limit.",
			"Cada trecho entre pontos de momento nulo recebe a rigidez e a fluência da sua seção crítica, "+
				"e a viga é reanalisada. Vale a pior disposição da carga variável. "+
				"A seção detalhada aqui é a do tramo mais próximo do limite."),
	}
	solved := step{
		Label: l.T("Solved again", "Flechas da reanálise"),
		Numbers: l.T("%.3f cm at once;  %.3f cm with each stretch's EI/(1 + αf)",
			"imediata de %.3f cm;  total de %.3f cm, com o EI/(1 + αf) de cada trecho", service.Immediate, service.Simplified),
	}
	nearest := slices.Concat(w.serviceMoments(), w.stiffness(), []step{w.creepFactor(), solved})
	if service.Phi > 0 {
		nearest = append(nearest, w.annexA()...)
	}
	if service.CountsShear {
		method.Numbers += l.T(" A downward deflection includes M/(G A).", " A flecha para baixo inclui M/(G A).")
	}

	steps := append([]step{method}, w.at(service.Place, nearest)...)
	for _, y := range w.whole.Bays {
		steps = append(steps, step{
			Label: l.T("Long term (13.3), %s", "Flecha total (13.3), %s", glossary.Place(y.Place, l)),
			Numbers: l.T("%s (x = %.2f m);  limit %v/%v = %.2f mm", "%s (x = %.2f m);  limite de %v/%v = %.2f mm",
				explain.Movement(&y, l), y.At/beam.M, w.reference(y.Place), w.Scenario.DeflectionLimit, y.Limit/beam.MM),
		})
	}
	return steps
}

// bayWalls gives what masonry on each bay would see.
func (w *working) bayWalls() []step {
	l := w.l
	var steps []step
	for _, y := range w.whole.Bays {
		afterWalls := w.afterWalls(l.F("%.3f cm", y.AfterWalls))
		limits := w.wallLimits(w.reference(y.Place), y.WallLimit, y.Rotation)
		steps = append(steps, w.at(y.Place, append([]step{afterWalls}, limits...))...)
	}
	return steps
}

// endAnchorage is that of the bottom bars at the end support that takes most.
func (w *working) endAnchorage() []step {
	l := w.l
	steps := []step{w.endTie(w.Details.EndTie / w.found.Materials.Steel.Fyd)}
	for _, warning := range w.Warnings() {
		if warning.Cause == study.Anchorage {
			steps = append(steps, step{
				Label: l.T("Anchorage (9.4.2.5)", "Ancoragem (9.4.2.5)"),
				Numbers: l.T("%.1f cm needed; the support offers %v cm", "%.1f cm necessários; há %v cm disponíveis no apoio",
					warning.Needed, warning.Value),
			})
		}
	}
	return steps
}
