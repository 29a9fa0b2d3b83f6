package report

import (
	"io"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Sheet writes the calculation sheet of one beam.
func Sheet(w io.Writer, a *answer.Answer, version string) error {
	l := a.Lang
	d := document{
		Lang:     l.Tag().String(),
		Title:    l.T("Calculation sheet: %s", "Memória de cálculo: %s", a.Headline),
		Subtitle: l.T("Transfer beam: %s", "Viga de transição: %s", a.Beam.Text),
		Verdict:  a.Verdict,
		Tone:     a.Tone,
		Parts:    []part{summary(a), assumptions(a)},
		Footer:   "transferbeam " + version,
	}
	if a.Design != nil {
		materials, err := beam.NewMaterials(a.Result.Scenario.Specification())
		if err != nil {
			return err
		}
		calculation := working{Result: a.Result, m: &materials, l: l}
		d.Parts = append(d.Parts, calculation.parts(a.Design)...)
	}
	return d.write(w)
}

func summary(a *answer.Answer) part {
	l := a.Lang
	reason := explain.Fact{Label: l.T("Why this height", "Por que esta altura"), Text: a.Reason.Text}
	p := part{
		Heading: l.T("Summary", "Resumo"),
		Facts:   append(explain.Filled(a.Load, reason), a.Findings...),
		Notes:   slices.Concat(a.Warnings, a.Cautions),
	}
	if a.Design != nil {
		p.Tables = []*results.Table{answer.CheckTable(a.Design.Checks, l)}
	}
	return p
}

func assumptions(a *answer.Answer) part {
	l := a.Lang
	s := &a.Result.Scenario
	applied := func(p *scenarios.Param) (scenarios.Value, bool) { return p.Of(s), p.Applies(s) }
	return part{
		Heading: l.T("Inputs and assumptions", "Dados e premissas"),
		Columns: inputs(applied, l),
		Notes:   limits(l),
	}
}

// step is one line of working: a formula, then its numbers and its result.
type step struct{ Label, Formula, Numbers string }

// working writes out the numbers that the engine used. It computes nothing of its own but sums for display.
type working struct {
	*study.Result
	m *beam.Materials
	l i18n.Lang
}

// step takes the formula and the format of its numbers, which are the same in both languages.
func (w *working) step(label, formula, numbers string, values ...any) step {
	return step{label, w.l.F(formula), w.l.F(numbers, values...)}
}

func (w *working) parts(design *answer.Design) []part {
	l, r, tag := w.l, w.Result, w.l.Tag()
	parts := []part{
		{Heading: l.T("Materials", "Materiais"), Steps: w.materials()},
		{Heading: l.T("Loads and forces", "Cargas e esforços"), Steps: w.forces(), Drawings: Drawings(
			plots.Elevation(r, tag), plots.Diagram(r, plots.Moment, tag), plots.Diagram(r, plots.Shear, tag), plots.Diagram(r, plots.Deflection, tag))},
		{
			Heading: l.T("Reinforcement", "Armadura"), Facts: design.Steel, Tables: []*results.Table{design.Stirrups},
			Drawings: Drawings(plots.Section(r, tag), plots.SupportSection(r, tag)), Pair: true, Notes: w.detailing(),
		},
		{Heading: l.T("Checks", "Verificações"), Notes: []string{l.T("The numbers are in kN and cm unless a unit is given.", "Os números estão em kN e cm, salvo indicação.")}},
	}
	for _, c := range design.Checks {
		parts = append(parts, part{
			Heading: explain.Capital(c.Name) + " (" + c.Clause + ")", Minor: true,
			Badge: c.Utilization + " · " + c.Outcome, Bad: !c.Source.Passed(),
			Steps: append(w.check(c.Source), w.verdict(c)),
		})
	}
	return append(parts, part{Heading: design.Quantities.Label, Notes: []string{design.Quantities.Text}})
}

func (w *working) verdict(c answer.Check) step {
	sign := " ≤ "
	if !c.Source.Passed() {
		sign = " > "
	}
	return step{w.l.T("Check", "Verificação"), c.Compares, c.Demand + sign + c.Capacity + " " + c.Unit + " → " + c.Utilization}
}

func (w *working) detailing() []string {
	l := w.l
	notes := []string{l.T("Before cutting off a bar, shift the tension diagram by the length in the table.",
		"Antes de cortar uma barra, decale o diagrama de tração do valor da tabela.")}
	if w.Restrained() {
		notes = append(notes, l.T("The first section is in the span and the second at the restrained end.", "A primeira seção é a do vão e a segunda, a do engaste."))
	}
	if w.Main.Doubly || w.Support.Doubly {
		notes = append(notes, l.T("Compression bars more than 20 Øt = %v cm from a corner of a stirrup need cross-ties (18.2.4).",
			"Barras comprimidas a mais de 20 Øt = %v cm de um canto de estribo exigem estribos suplementares (18.2.4).", 20*w.Web.Stirrups.Diameter))
	}
	return notes
}

func (w *working) materials() []step {
	l, m, s := w.l, w.m, &w.Scenario
	const mpa = beam.MPa
	return []step{
		w.step(l.T("Concrete", "Concreto"), "fcd = fck/γc", "%v/%v = %.2f MPa", m.Fck/mpa, s.GammaC, m.Fcd/mpa),
		w.step(l.T("Stress block (17.2.2)", "Bloco de tensões (17.2.2)"), "σcd = αc ηc fcd", "%.3f × %.3f × %.2f = %.2f MPa;  λ = %.3f;  εcu = %.2f ‰",
			m.AlphaC, m.EtaC, m.Fcd/mpa, m.SigmaCd/mpa, m.Lambda, 1000*m.EpsCU),
		w.step(l.T("Tension (8.2.5)", "Tração (8.2.5)"), "fctk,inf = 0.7 fctm;  fctk,sup = 1.3 fctm;  fctd = fctk,inf/γc",
			"fctm = %.3f MPa;  fctk,inf = %.3f MPa;  fctk,sup = %.3f MPa;  fctd = %.3f MPa", m.Fctm/mpa, m.FctkInf/mpa, m.FctkSup/mpa, m.Fctd/mpa),
		w.step(l.T("Moduli (8.2.8, 8.3.5)", "Módulos (8.2.8, 8.3.5)"), "", "Ecs = %.0f MPa;  Es = %.0f MPa", m.Ecs/mpa, beam.Es/mpa),
		w.step(l.T("Steel", "Aço"), "fyd = fyk/γs;  fywd ≤ 435 MPa", "%v/%v = %.1f MPa;  fywd = %.1f MPa", m.Steel.Fyk/mpa, s.GammaS, m.Steel.Fyd/mpa, m.Fywd()/mpa),
	}
}

func (w *working) forces() []step {
	l, s, d := w.l, &w.Scenario, w.Diagram(study.Ultimate)
	var steps []step
	if s.ClearSpan > 0 {
		steps = append(steps, w.step(l.T("Effective span (14.6.2.4)", "Vão efetivo (14.6.2.4)"), "L = L0 + Σ min(t/2; 0.3 h)",
			"%v + %v = %v cm", s.ClearSpan, d.Length-s.ClearSpan, d.Length))
	}
	if s.SelfWeight {
		steps = append(steps, w.step(l.T("Self weight", "Peso próprio"), "g = γ Ac", "%v kN/m³ × %.4f m² = %.2f kN/m",
			s.UnitWeight*1e6, w.Main.Section.Area()/1e4, w.SelfWeight/beam.KNPerM))
	}
	var loads []string
	for _, load := range w.Loads(study.Ultimate) {
		if load.Point() {
			loads = append(loads, l.F("%.1f kN (%.2f m)", load.Value, load.From/beam.M))
		} else if load.Value > 0 {
			loads = append(loads, l.F("%.2f kN/m (%.2f–%.2f m)", load.Value/beam.KNPerM, load.From/beam.M, load.To/beam.M))
		}
	}
	steps = append(steps,
		step{l.T("Design loads", "Cargas de cálculo"), l.F("Fd = %v Fk + %v g", s.GammaF, s.GammaSelfWeight), l.List(loads)},
		w.step(l.T("Reactions", "Reações"), "", "RA = %.1f kN;  RB = %.1f kN", d.RLeft, d.RRight))
	if d.PeakHogging() > 0 {
		steps = append(steps, w.step(l.T("End moments", "Momentos de engaste"), "", "MA = %.1f kNm;  MB = %.1f kNm", d.MLeft/beam.KNm, d.MRight/beam.KNm))
	}
	if moment, x := d.PeakSagging(); s.Supports != beam.Cantilever {
		steps = append(steps, w.step(l.T("Moment in the span", "Momento no vão"), "Md = RA x − MA − Σ Fd (x − a)", "%.1f × %.3f − %.1f − %.1f = %.1f kNm",
			d.RLeft, x/beam.M, d.MLeft/beam.KNm, (d.RLeft*x-d.MLeft-moment)/beam.KNm, moment/beam.KNm))
	}
	return steps
}
