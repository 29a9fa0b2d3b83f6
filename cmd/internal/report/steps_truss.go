package report

import (
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// trussSide is one support of the truss, with the parts that it carries.
type trussSide struct {
	name  string // A or B, as in the reactions
	end   *study.TrussEnd
	parts []beam.Part
}

func (w *working) sides() []trussSide {
	t := &w.Main.Truss
	left, right := w.TrussParts()
	return []trussSide{
		{name: supportName(0), end: &t.Left, parts: left},
		{name: supportName(1), end: &t.Right, parts: right},
	}
}

// truss draws the truss and works out its forces. It is empty where the truss has no weight.
func (w *working) truss() []part {
	l := w.l
	t := &w.Main.Truss
	if t.Weight == 0 {
		return nil
	}
	model := part{
		Heading:  l.T("Strut and tie (22.3)", "Bielas e tirantes (22.3)"),
		Drawings: Drawings(plots.Truss(w.Result, l.Tag())),
		Compact:  true,
		Steps:    []step{w.nodeStrengths(), w.trussMoment(), w.chord(), w.leverArm()},
		Notes: []string{l.T(
			"The strengths are the code's, and the procedure is this program's. "+
				"The truss only adds to what the sections ask for.",
			"As resistências são as da norma, e o procedimento é deste programa. "+
				"A treliça nunca reduz o que o cálculo seccional exige.")},
	}
	if t.Kind == study.Corbel {
		model.Steps = append(model.Steps, w.corbelTie())
		return []part{model}
	}

	sides := w.sides()
	parts := part{
		Heading: l.T("Parts of the loads", "Parcelas das cargas"),
		Minor:   true,
		Steps:   w.partFormulas(),
		Tables:  []*results.Table{w.partTable(sides)},
	}
	forces := part{
		Heading: l.T("Tie, weight and stirrups", "Tirante, ponderação e estribos"),
		Minor:   true,
		Steps:   []step{w.spanTie(), w.weight(&sides[0]), w.weight(&sides[1])},
		Tables:  []*results.Table{w.liftTable()},
	}
	return []part{model, parts, forces}
}

func (w *working) nodeStrengths() step {
	l := w.l
	m := &w.found.Materials
	return step{
		Label:   l.T("Strengths (22.3.2)", "Resistências (22.3.2)"),
		Formula: l.F("fcd1 = %v αv2 fcd;  fcd3 = %v αv2 fcd", beam.StrutNodeFactor, beam.TieNodeFactor),
		Numbers: l.F("αv2 = %.3f;  fcd1 = %.4f kN/cm²;  fcd3 = %.4f kN/cm²",
			m.AlphaV2, m.ChordStrength(), m.NodeStrength()),
	}
}

func (w *working) trussMoment() step {
	l := w.l
	t := &w.Main.Truss
	s := step{
		Label:   l.T("Moment", "Momento"),
		Formula: l.T("Md = Σ F a, with the design loads times γn", "Md = Σ F a, com as cargas de cálculo majoradas por γn"),
		Numbers: l.F("γn = %v;  Md = %.0f kN·cm", t.GammaN, t.Md),
	}
	if t.Kind == study.Corbel {
		s.Numbers = l.T("each load with its own γn;  Md = %.0f kN·cm", "cada carga com o seu γn;  Md = %.0f kN·cm", t.Md)
	}
	return s
}

func (w *working) chord() step {
	l := w.l
	s := &w.Main.Section
	t := &w.Main.Truss
	chord := step{
		Label:   l.T("Compressed chord", "Banzo comprimido"),
		Formula: "y = d − √(d² − 2 Md/(b fcd1));  T0 = b y fcd1",
		Numbers: l.F("d = %.2f cm;  y = %.2f cm;  T0 = %.1f kN", s.D, t.Chord.Y, t.Chord.Force),
	}
	if t.Chord.Asc > 0 {
		chord.Formula = l.T("y stops at λ (x/d)lim d, and steel takes the rest;  T0 = b y fcd1 + A's σ's",
			"y fica limitado a λ (x/d)lim d, e a armadura resiste ao restante;  T0 = b y fcd1 + A's σ's")
		chord.Numbers += l.F(";  A's = %.2f cm²", t.Chord.Asc)
	}
	if s.Overhangs() > 0 {
		chord.Formula += l.T(";  the flange counts as in bending", ";  a mesa conta como na flexão")
	}
	return chord
}

func (w *working) leverArm() step {
	l := w.l
	t := &w.Main.Truss
	span := w.bay(w.MainPlace).Reference
	s := step{
		Label:   l.T("Lever arm", "Braço de alavanca"),
		Formula: l.F("z = min(Md/T0; %v (L + 2h); %v L)", beam.ArmOfSpanAndHeights, beam.ArmOfSpan),
		Numbers: l.F("min(%.0f/%.1f; %v × (%v + 2 × %v); %v × %v) = %.2f cm",
			t.Md, t.Chord.Force, beam.ArmOfSpanAndHeights, span, w.Height, beam.ArmOfSpan, span, t.Z),
	}
	if t.Kind == study.Corbel {
		s.Formula += l.T(", where L is twice the length", ", sendo L o dobro do balanço")
	}
	return s
}

func (w *working) corbelTie() step {
	l := w.l
	t := &w.Main.Truss
	face := beam.FaceDistance(w.Scenario.SupportWidth, w.Height)
	parts, _ := w.TrussParts()
	var terms []string
	for _, p := range parts {
		terms = append(terms, l.F("%.1f × max(%.1f/%.2f; %v)", p.Force, p.Arm-face, t.Z, beam.SteepestStrut))
	}
	return step{
		Label: l.T("Tie", "Tirante"),
		Formula: l.T("T = Σ F max(a/z; %v), with a from the face of the support",
			"T = Σ F max(a/z; %v), com a medido da face do apoio", beam.SteepestStrut),
		Numbers: strings.Join(terms, " + ") + l.F(" = %.1f kN", t.Tie),
	}
}

func (w *working) partFormulas() []step {
	l := w.l
	split := step{
		Label: l.T("Split", "Divisão das cargas"),
		Numbers: l.T("The loads divide where the shear is zero. A part F stands at a from the axis of its support.",
			"As cargas se dividem onde a força cortante é nula. A parcela F fica à distância a do eixo do seu apoio."),
	}
	shares := step{
		Label:   l.T("Struts", "Bielas"),
		Formula: l.F("r = a/z, %v ≤ r ≤ %v;  k = (2r − 1)/3;  H = F r (1 − k/2)", beam.SteepestStrut, beam.FlattestStrut),
		Numbers: l.T("Stirrups lift the share k, and a direct strut takes the rest.",
			"Os estribos suspendem a fração k, e uma biela direta leva o restante."),
	}
	stirrups := step{
		Label:   l.T("Stirrups", "Estribos"),
		Formula: l.F("Asw/s = k F/((%v r − %v) z fywd)", beam.LiftLengthFactor, beam.LiftLengthOffset),
		Numbers: l.T("From the support to the part; fywd = %.2f kN/cm²", "Do apoio até a parcela; fywd = %.2f kN/cm²",
			w.found.Materials.Fywd()),
	}
	return []step{split, shares, stirrups}
}

func (w *working) partTable(sides []trussSide) *results.Table {
	l := w.l
	z := w.Main.Truss.Z
	t := explain.Table(explain.WordColumn(l.T("Part", "Parcela")))
	for _, label := range []string{"F (kN)", "a (cm)", "r", "k", "H (kN)", "Asw (cm²/m)"} {
		t.Columns = append(t.Columns, explain.NumberColumn(label))
	}
	for _, side := range sides {
		for _, p := range side.parts {
			name := l.T("%s: distributed", "%s: distribuída", side.name)
			if p.Column {
				name = l.T("%s: column", "%s: pilar", side.name)
			}
			r := p.Slant(z)
			asw := w.found.Materials.LiftingStirrups(p, z)
			explain.AddRow(t, name, l.F("%.1f", p.Force), l.F("%.1f", p.Arm), l.F("%.3f", r),
				l.F("%.3f", beam.StirrupShare(r)), l.F("%.1f", p.Thrust(z)), l.F("%.2f", asw/beam.CM2PerM))
		}
		explain.AddRow(t, l.T("%s: sum", "%s: soma", side.name), l.F("%.1f", side.end.Reaction), "", "",
			"", l.F("%.1f", side.end.Thrust), "")
	}
	return t
}

func (w *working) spanTie() step {
	l := w.l
	t := &w.Main.Truss
	return step{
		Label:   l.T("Tie", "Tirante"),
		Formula: "T = max(Md/z; HA; HB)",
		Numbers: l.F("max(%.0f/%.2f; %.1f; %.1f) = %.1f kN", t.Md, t.Z, t.Left.Thrust, t.Right.Thrust, t.Tie),
	}
}

func (w *working) weight(side *trussSide) step {
	l := w.l
	z := w.Main.Truss.Z
	var terms []string
	for _, p := range side.parts {
		if p.Column {
			terms = append(terms, l.F("%.1f/%.1f × %.3f", p.Force, side.end.Reaction, beam.Nearness(p.Arm/z)))
		}
	}
	if terms == nil {
		terms = []string{"0"}
	}
	stockiness := beam.Nearness(w.Span.Reference() / w.Height)
	return step{
		Label: l.T("Weight at %s", "Ponderação em %s", side.name),
		Formula: l.T("w = max(Σ F/R (%v − a/z); (%v − L/h)), over the columns, each bracket within 0 and 1",
			"w = max(Σ F/R (%v − a/z); (%v − L/h)), nos pilares, cada parêntese entre 0 e 1", beam.Slender, beam.Slender),
		Numbers: l.F("max(%s; %.3f) = %.3f", strings.Join(terms, " + "), stockiness, side.end.Weight),
	}
}

// liftTable sets the stirrups of the sections beside those of the truss, stretch by stretch.
func (w *working) liftTable() *results.Table {
	l := w.l
	t := explain.Table(
		explain.WordColumn(l.T("Stretch", "Trecho")),
		explain.NumberColumn(l.T("Sections", "Seccional")),
		explain.NumberColumn(l.T("Truss", "Treliça")),
		explain.NumberColumn("w"),
		explain.NumberColumn(l.T("Required", "Necessária")),
	)
	t.Title = l.T("Stirrups (cm²/m)", "Estribos (cm²/m)")
	t.Notes = []string{w.blendFormula("Asw/s")}
	area := func(asw float64) string { return l.F("%.2f", asw/beam.CM2PerM) }
	for i, zone := range w.Zones() {
		number := l.F("%d", i+1)
		required := area(zone.Shear.Asw())
		if lift := zone.Lift; lift.Truss > 0 {
			explain.AddRow(t, number, area(lift.Sectional), area(lift.Truss), l.F("%.3f", lift.Weight), required)
		} else {
			explain.AddRow(t, number, required, area(0), "–", required)
		}
	}
	return t
}

// tie leads to the check of the tie, and of the chord's steel if it has any.
func (w *working) tie(b *study.Bending) []step {
	l := w.l
	t := &b.Truss
	if t.Weight == 0 {
		return nil
	}
	fyd := w.found.Materials.Steel.Fyd
	steps := []step{
		{
			Label:   l.T("Truss", "Pela treliça"),
			Formula: "As = T/fyd",
			Numbers: l.F("%.1f/%.2f = %.2f cm²", t.Tie, fyd, t.Tie/fyd),
		},
		{
			Label:   l.T("With the sections", "Valor ponderado"),
			Formula: w.blendFormula("As"),
			Numbers: w.blend(t.SectionalAs, t.Tie/fyd, t.Weight) + l.F(" = %.2f cm²", t.As),
		},
	}
	if t.Chord.Asc > 0 {
		steps = append(steps, step{
			Label:   l.T("Steel of the chord", "Armadura do banzo"),
			Formula: w.blendFormula("A's"),
			Numbers: w.blend(t.SectionalAsc, t.Chord.Asc, t.Weight) + l.F(" = %.2f cm²", t.Asc),
		})
	}
	if t.SectionalAs > t.Tie/fyd {
		steps[1].Numbers += l.T("; the sections ask for more, and the check of bending sees to that",
			"; prevalece o cálculo seccional, verificado na flexão")
	}
	return steps
}

func (w *working) blendFormula(symbol string) string {
	return w.l.T("%s = sections + w max(0; truss − sections)", "%s = seccional + w máx(0; treliça − seccional)", symbol)
}

// blend sets out the terms of beam.Blend.
func (w *working) blend(sectional, truss, weight float64) string {
	return w.l.F("%.2f + %.3f × max(0; %.2f − %.2f)", sectional, weight, truss, sectional)
}
