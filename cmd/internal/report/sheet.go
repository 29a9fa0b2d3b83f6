package report

import (
	"io"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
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
		d.Parts = append(d.Parts, calculation(a)...)
	}
	return d.write(w)
}

func summary(a *answer.Answer) part {
	l := a.Lang
	reason := explain.Fact{Label: l.T("Why this height", "Por que esta altura"), Text: a.Reason.Text}
	claim := explain.Fact{Label: l.T("Height", "Altura"), Text: a.Claim}
	p := part{
		Heading: l.T("Summary", "Resumo"),
		Facts:   append(explain.Filled(a.Load, claim, reason), a.Findings...),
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

// calculation is all that follows the inputs, for a beam that has a design.
func calculation(a *answer.Answer) []part {
	l := a.Lang
	w := &working{Result: a.Result, found: a.Result.Working(), l: l}
	units := l.T("The numbers are in kN and cm unless a unit is given.",
		"Os números estão em kN e cm, salvo indicação.")
	parts := []part{
		{Heading: l.T("Materials", "Materiais"), Steps: w.materials()},
		loadsAndForces(w),
		reinforcement(a),
		{Heading: l.T("Checks", "Verificações"), Notes: []string{units}},
	}
	for _, c := range a.Design.Checks {
		parts = append(parts, part{
			Heading: explain.Capital(c.Name) + " (" + c.Clause + ")",
			Minor:   true,
			Badge:   c.Utilization + " · " + c.Outcome,
			Bad:     !c.Source.Passed(),
			Steps:   append(w.leadingTo(c.Source), w.conclusion(c)),
		})
	}
	quantities := a.Design.Quantities
	return append(parts, part{Heading: quantities.Label, Notes: []string{quantities.Text}})
}

func loadsAndForces(w *working) part {
	tag := w.l.Tag()
	return part{
		Heading: w.l.T("Loads and forces", "Cargas e esforços"),
		Drawings: Drawings(
			plots.Elevation(w.Result, tag),
			plots.Diagram(w.Result, plots.Moment, tag),
			plots.Diagram(w.Result, plots.Shear, tag),
			plots.Diagram(w.Result, plots.Deflection, tag),
		),
		Steps: slices.Concat(w.loads(), w.forces()),
	}
}

func reinforcement(a *answer.Answer) part {
	tag := a.Lang.Tag()
	return part{
		Heading:  a.Lang.T("Reinforcement", "Armadura"),
		Facts:    a.Design.Steel,
		Drawings: Drawings(plots.Section(a.Result, tag), plots.SupportSection(a.Result, tag)),
		Pair:     true,
		Tables:   []*results.Table{a.Design.Stirrups},
		Notes:    detailing(a),
	}
}

func detailing(a *answer.Answer) []string {
	l := a.Lang
	r := a.Result
	notes := []string{l.T("Before cutting off a bar, shift the tension diagram by the length in the table.",
		"Antes de cortar uma barra, decale o diagrama de tração do valor da tabela.")}
	if r.Restrained() {
		notes = append(notes, l.T("The first section is in the span and the second at the restrained end.",
			"A primeira seção é a do vão e a segunda, a do engaste."))
	}
	if r.Main.Doubly || r.Support.Doubly {
		reach := beam.BracedReach * r.Web.Stirrups.Diameter
		notes = append(notes, l.T(
			"Compression bars more than %v Øt = %v cm from a corner of a stirrup need cross-ties (18.2.4).",
			"Barras comprimidas a mais de %v Øt = %v cm de um canto de estribo exigem estribos suplementares (18.2.4).",
			beam.BracedReach, reach))
	}
	return notes
}
