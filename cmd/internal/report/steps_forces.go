package report

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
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
		section := &w.Main.Section
		if w.continuous() {
			section = &w.ownSection(study.MainSpan).Section
		}
		steps = append(steps, step{
			Label:   l.T("Self weight", "Peso próprio"),
			Formula: "g = γ Ac",
			Numbers: l.F("%v kN/m³ × %.4f m² = %.2f kN/m",
				s.UnitWeight*m3, section.Area()/m2, w.SelfWeight/beam.KNPerM),
		})
	}
	factored := l.F("%v Fk + %v g", s.GammaF, s.GammaSelfWeight)
	if w.whole.Raised != nil && !w.continuous() {
		factored = l.F("γn (%s)", factored)
	}
	design := step{
		Label:   l.T("Design loads", "Cargas de cálculo"),
		Formula: "Fd = " + factored,
		Numbers: w.designLoads(),
	}
	return slices.Concat(steps, []step{design}, w.raisedLoads(), w.spills())
}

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
		if w.continuous() {
			s.Label += ", " + glossary.Place(raised.Place, l)
			s.Numbers += l.T(", on the design load above", ", sobre a carga de cálculo acima")
		}
		steps = append(steps, s)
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

func (w *working) forces() []step {
	if w.continuous() {
		return w.envelope()
	}
	l := w.l
	f := &w.found
	steps := []step{{
		Label:   l.T("Reactions", "Reações"),
		Numbers: l.F("RA = %.1f kN;  RB = %.1f kN", f.RLeft, f.RRight),
	}}
	if f.MLeft > 0 || f.MRight > 0 {
		steps = append(steps, step{
			Label:   l.T("End moments", "Momentos de engastamento"),
			Numbers: l.F("MA = %.1f kN·m;  MB = %.1f kN·m", f.MLeft/beam.KNm, f.MRight/beam.KNm),
		})
	}
	if w.Span.Supports != beam.Cantilever {
		ultimate := w.Diagram(study.Ultimate)
		moment := max(0, ultimate.Moment(f.MainAt))
		ofLoads := f.RLeft*f.MainAt - f.MLeft - moment // the sum in the formula
		steps = append(steps, step{
			Label:   l.T("Moment in the span", "Momento no vão"),
			Formula: "Md = RA x − MA − Σ Fd (x − a)",
			Numbers: l.F("%.1f × %.3f − %.1f − %.1f = %.1f kN·m",
				f.RLeft, f.MainAt/beam.M, f.MLeft/beam.KNm, ofLoads/beam.KNm, moment/beam.KNm),
		})
	}
	return steps
}
