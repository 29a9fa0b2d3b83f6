package report

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/study"
)

func (w *working) loadsAndForces() []step {
	return slices.Concat(w.loads(), w.raisedLoads(), w.spills(), w.analysis(), w.reactions(), w.moments())
}

func (w *working) loads() []step {
	const (
		m2 = beam.M * beam.M
		m3 = m2 * beam.M
	)
	l := w.l
	s := &w.Scenario
	var steps []step
	if s.ClearSpan > 0 {
		steps = append(steps, step{
			Label:   l.T("Effective span (14.6.2.4)", "Vão efetivo (14.6.2.4)"),
			Formula: l.F("L = L0 + Σ min(t/2; %v h)", beam.FaceHeightShare),
			Numbers: l.F("%v + %v = %v cm", s.ClearSpan, w.Span.Length-s.ClearSpan, w.Span.Length),
		})
	}
	if s.SelfWeight {
		steps = append(steps, step{
			Label:   l.T("Self weight", "Peso próprio"),
			Formula: "g = γ Ac",
			Numbers: l.F("%v kN/m³ × %.4f m² = %.2f kN/m",
				s.UnitWeight*m3, w.whole.Sections[0].Section.Area()/m2, w.SelfWeight/beam.KNPerM),
		})
	}
	factored := l.F("%v Fk + %v g", s.GammaF, s.GammaSelfWeight)
	if slices.ContainsFunc(w.whole.Raised, listedRaised) {
		factored = l.F("γn (%s)", factored)
	}
	return append(steps, step{
		Label:   l.T("Design loads", "Cargas de cálculo"),
		Formula: "Fd = " + factored,
		Numbers: w.designLoads(),
	})
}

// listedRaised reports whether a load has its γn in the list of design loads, as those of the main bay do.
func listedRaised(load study.RaisedLoad) bool { return load.Place == study.MainSpan }

// raisedLoads gives the further factor on each load that stands near the root of a cantilever or an overhang.
func (w *working) raisedLoads() (steps []step) {
	l := w.l
	full := max(beam.CorbelGammaN, w.Scenario.GammaN)
	for _, raised := range w.whole.Raised {
		load := raised.Load
		s := step{
			Label: l.T("γn of the load %.2f m from the root", "γn da carga a %.2f m do apoio", (load.From+load.To)/2/beam.M),
			Formula: l.F("γn = 1 + (%v − 1) (%v − r)/%v ≤ %v;  r = min(a/d; l/h)",
				full, beam.CorbelOnset, beam.CorbelOnset-1, full),
			Numbers: l.F("r = %.3f → γn = %.3f", raised.Ratio, raised.GammaN),
		}
		if raised.Uniform {
			s.Label = l.T("γn of the uniform load", "γn da carga distribuída")
		}
		if !listedRaised(raised) {
			s.Numbers += l.T(", on the design load above", ", sobre a carga de cálculo acima")
		}
		steps = append(steps, w.at(glossary.BayPart(w.whole, raised.Place), s)...)
	}
	return steps
}

// spills gives what the beam takes of each column that stands over a support and passes a face.
func (w *working) spills() (steps []step) {
	l := w.l
	sides := [2]string{l.T("left", "esquerda"), l.T("right", "direita")}
	for _, c := range w.whole.Columns {
		length := cmp.Or(w.Scenario.ColumnLength, c.Length)
		for side, spill := range [2]study.Spill{c.Left, c.Right} {
			if spill.Share == 0 {
				continue
			}
			steps = append(steps, step{
				Label: l.T("Column at %.2f m, past the %s face", "Pilar em x = %.2f m, além da face %s", c.At/beam.M, sides[side]),
				Formula: l.T("the support takes Pd;  the beam, VSd = Pd min(1; 2 e/ℓ) and Md ≥ Pd e²/(2 ℓ)",
					"o apoio recebe Pd;  a viga, VSd = Pd min(1; 2 e/ℓ) e Md ≥ Pd e²/(2 ℓ)"),
				Numbers: l.F("e = %.1f cm;  ℓ = %.1f cm;  VSd = %.1f kN;  Md ≥ %.1f kN·m",
					spill.Length, length, spill.Shear, spill.Moment/beam.KNm),
			})
		}
	}
	return steps
}

// designLoads lists each load with its place.
func (w *working) designLoads() string {
	l := w.l
	var loads []string
	for _, load := range w.Loads(study.Ultimate) {
		from := load.From / beam.M
		to := load.To / beam.M
		switch {
		case load.Point():
			loads = append(loads, l.F("%.1f kN (%.2f m)", load.Value, from))
		case load.Value > 0 && from < 0: // a dash would read as a sign
			loads = append(loads, l.T("%.2f kN/m (%.2f to %.2f m)", "%.2f kN/m (%.2f a %.2f m)",
				load.Value/beam.KNPerM, from, to))
		case load.Value > 0:
			loads = append(loads, l.F("%.2f kN/m (%.2f–%.2f m)", load.Value/beam.KNPerM, from, to))
		}
	}
	return l.List(loads)
}

// analysis says how the design forces were found.
func (w *working) analysis() []step {
	l := w.l
	s := &w.Scenario
	if !w.method.Envelope {
		return []step{{
			Label: l.T("Analysis", "Análise"),
			Numbers: l.T(
				"The design loads all act together, and give Rmax. "+
					"Rmin is under the permanent loads × 1.0, without the columns carried.",
				"As cargas de cálculo atuam todas juntas e dão Rmáx. "+
					"Rmín vem das permanentes × 1,0, sem os pilares que nascem na viga."),
		}}
	}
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

// supportName letters the supports from the left.
func supportName(index int) string { return string(rune('A' + index)) }

func (w *working) reactions() (steps []step) {
	l := w.l
	for i, at := range w.whole.Reactions {
		numbers := l.T("x = %.2f m;  Rmin = %.1f kN;  Rmax = %.1f kN", "x = %.2f m;  Rmín = %.1f kN;  Rmáx = %.1f kN",
			at.At/beam.M, at.Least, at.Most)
		switch {
		case at.Moment <= 0:
		case w.Scenario.Supports == beam.Framed:
			numbers += l.T(";  %.1f kN·m on each column", ";  %.1f kN·m em cada pilar", at.Moment/beam.KNm)
		default:
			numbers += l.F(";  M%s = %.1f kN·m", supportName(i), at.Moment/beam.KNm)
		}
		steps = append(steps, step{Label: l.T("Reaction R%s", "Reação R%s", supportName(i)), Numbers: numbers})
	}
	return steps
}

// moments gives the design moment of each critical section.
func (w *working) moments() (steps []step) {
	for _, s := range explain.Sections(w.whole) {
		s.BothEnds = false // each end has its own moment
		steps = append(steps, w.at(glossary.SectionPart(w.whole, &s), w.moment(&s))...)
	}
	return steps
}

func (w *working) moment(section *study.Section) step {
	l := w.l
	face := l.T("tension at the bottom", "tração na face inferior")
	if section.Hogging {
		face = l.T("tension at the top", "tração na face superior")
	}
	s := step{Label: l.T("Moment", "Momento"), Numbers: l.F("Md = %.1f kN·m", section.Md/beam.KNm)}
	switch {
	case section.Md == 0:
		s.Numbers = l.T("no combination gives %s: Md = 0", "nenhuma combinação dá %s: Md = 0", face)
		return s
	case !section.Hogging && !w.method.Envelope:
		s.Formula = "Md = RA x − MA − Σ Fd (x − a)"
		s.Numbers = w.statics(section)
	}
	s.Numbers += l.F(" (x = %.2f m), %s", section.At/beam.M, face)
	return s
}

// statics sets out the moment of a section that sags, under the one design loading.
func (w *working) statics(section *study.Section) string {
	const unseen = 0.05 * beam.KNm // too little to show in one decimal
	left := &w.whole.Reactions[0]
	_, most := w.whole.Moment(section.At)
	moment := max(0, most)
	ofLoads := left.Most*section.At - left.Moment - moment // the sum in the formula
	numbers := w.l.F("%.1f × %.3f − %.1f − %.1f = %.1f kN·m",
		left.Most, section.At/beam.M, left.Moment/beam.KNm, ofLoads/beam.KNm, moment/beam.KNm)
	if section.Md > moment+unseen { // a column that passes the face of a support asks for more
		numbers += w.l.F(";  Md = %.1f kN·m", section.Md/beam.KNm)
	}
	return numbers
}
