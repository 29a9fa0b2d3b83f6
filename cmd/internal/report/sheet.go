package report

import (
	"bytes"
	"html/template"
	"io"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Slide stands over a drawing that is wider than the screen.
var Slide = i18n.New("Slide the drawing sideways to see the rest.",
	"Deslize o desenho para o lado para ver o restante.")

// Sheet writes one page about a beam, to send to the engineer, and then its calculation sheet.
func Sheet(w io.Writer, a *answer.Answer, stamp Stamp) error {
	l := a.Lang
	d := document{
		Lang:   l.Tag().String(),
		Brief:  newBrief(a, &stamp),
		Title:  l.T("Calculation sheet: %s", "Memória de cálculo: %s", a.Headline),
		Parts:  []part{assumptions(a)},
		Slide:  Slide.In(l),
		Footer: "transferbeam " + stamp.Version,
	}
	if a.Design != nil {
		d.Parts = slices.Concat([]part{summary(a)}, d.Parts, calculation(a))
	}
	var sheet bytes.Buffer
	if err := d.write(&sheet); err != nil {
		return err
	}
	_, err := w.Write(KeepUnits(sheet.Bytes()))
	return err
}

// summary is what the engineer wants first, of all that the brief leaves out.
func summary(a *answer.Answer) part {
	return part{
		Heading: a.Lang.T("Summary", "Resumo"),
		Facts:   a.Surroundings,
		Tables:  []*results.Table{answer.CheckTable(a.Design.Checks, a.Lang)},
	}
}

func assumptions(a *answer.Answer) part {
	l := a.Lang
	s := a.Result.Scenario
	s.Cover = s.NominalCover() // listed even if it was left to the exposure class
	applied := func(p *scenarios.Param) (scenarios.Value, bool) { return p.Of(&s), p.Applies(&s) }
	return part{
		Heading: l.T("Inputs and assumptions", "Dados e premissas"),
		Columns: inputs(applied, l),
		Notes:   limits(l),
	}
}

// calculation is all that follows the inputs, for a beam that has a design.
func calculation(a *answer.Answer) []part {
	l := a.Lang
	w := &working{Result: a.Result, found: a.Result.Working(), whole: a.Whole, method: a.Result.Method(), l: l}
	units := l.T("The numbers are in kN and cm unless a unit is given.",
		"Valores em kN e cm, salvo indicação em contrário.")
	parts := []part{
		{Heading: l.T("Materials", "Materiais"), Steps: w.materials()},
		{Heading: l.T("Loads and forces", "Cargas e esforços"), Drawings: Lengthwise(a), Steps: w.loadsAndForces()},
		reinforcement(a, w),
	}
	parts = append(parts, w.truss()...)
	parts = append(parts, part{Heading: l.T("Checks", "Verificações"), Notes: []string{units}})
	for _, c := range a.Design.Checks {
		parts = append(parts, part{
			Heading: i18n.Capital(c.Name) + " (" + c.Clause + ")",
			Minor:   true,
			Badge:   c.Utilization + " · " + c.Outcome,
			Bad:     !c.Source.Passed(),
			Steps:   append(w.leadingTo(c.Source), w.conclusion(c)),
		})
	}
	parts = append(parts, w.details()...)
	quantities := a.Design.Quantities
	parts = append(parts, part{Heading: quantities.Label, Notes: []string{quantities.Text}})
	nameFunctions(parts, l)
	return parts
}

// Lengthwise draws a designed beam from end to end: its elevation, and then its diagrams.
func Lengthwise(a *answer.Answer) []template.HTML {
	r, tag := a.Result, a.Lang.Tag()
	return Drawings(
		plots.Elevation(r, tag),
		plots.Diagram(r, plots.Moment, tag),
		plots.Diagram(r, plots.Shear, tag),
		plots.Diagram(r, plots.Deflection, tag),
	)
}

func reinforcement(a *answer.Answer, w *working) part {
	return part{
		Heading:  a.Lang.T("Reinforcement", "Armadura"),
		Facts:    slices.Concat(a.Design.Runs, a.Design.Steel),
		Drawings: Drawings(plots.Sections(a.Result, a.Lang.Tag())...),
		Pair:     true,
		Tables:   []*results.Table{a.Design.Stirrups},
		Notes:    detailing(w),
	}
}

func detailing(w *working) (notes []string) {
	l := w.l
	schedule := w.whole.Schedule()
	notes = glossary.Splices(schedule, l)
	switch {
	case w.method.CutOff: // the runs say where the bars stop
	case schedule.UncutRatio > 0:
		notes = append(notes, l.T("The weight of steel counts the largest group of each face, uncut.",
			"O peso de aço conta o maior grupo de cada face, sem cortes."))
	case w.Main.Truss.Weight > 0:
		notes = append(notes, l.T("The main bars are the tie of the truss: run them all, uncut, from end to end.",
			"A armadura principal é o tirante da treliça: leve todas as barras, sem cortes, de ponta a ponta."))
	default:
		notes = append(notes, l.T("Before cutting off a bar, shift the tension diagram by the length in the table.",
			"Ao interromper barras, aplique ao diagrama de momentos a decalagem indicada na tabela."))
	}
	if slices.ContainsFunc(w.whole.Sections, func(s study.Section) bool { return s.Doubly }) {
		notes = append(notes, heldBars(w.Result, l))
	}
	return notes
}

// heldBars says how the stirrups keep the compression bars from buckling.
func heldBars(r *study.Result, l i18n.Lang) string {
	if r.Scenario.Rules == scenarios.Published {
		return l.T("Under these rules the stirrups are not made to hold the compression bars, as 18.2.4 asks.",
			"Com estas regras, os estribos não são dimensionados para travar as barras comprimidas (18.2.4).")
	}
	const closedStirrup = 2 // legs
	return l.T(
		"At least %d legs hold the outer layer of compression bars: each holds its own bar, "+
			"and up to %d more on either side within %v Øt = %.1f cm (18.2.4). The stirrups above include them.",
		"Pelo menos %d ramos travam a camada externa de barras comprimidas: cada um protege da flambagem a sua barra "+
			"e até %d outras de cada lado a menos de %v Øt = %.1f cm (18.2.4). Os estribos acima já os incluem.",
		max(closedStirrup, r.Web.Limits.MinLegs), beam.MostBarsHeld,
		beam.BracedReach, beam.BracedReach*r.Web.Stirrups.Diameter)
}
