package report

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// details works out what the beam asks of its supports, its column and its detailing.
func (w *working) details() []part {
	return []part{{
		Heading: w.l.T("Nodes and details", "Nós e detalhamento"),
		Steps:   slices.Concat(w.supportNodes(), w.anchorage(), w.columns(), w.furtherSteel()),
	}}
}

func (w *working) supportNodes() []step {
	l := w.l
	t := &w.Main.Truss
	needed := step{
		Label: l.T("Support length (22.3.2)", "Comprimento do apoio (22.3.2)"),
		Numbers: l.T("%.1f cm needed; %v cm given", "%.1f cm necessários; o apoio tem %v cm",
			w.Details.SupportLength, w.Scenario.SupportWidth),
	}
	if t.Weight == 0 || t.Kind == study.Corbel {
		var reaction float64
		for _, at := range w.whole.Reactions {
			reaction = max(reaction, at.OnNode)
		}
		needed.Formula = l.F("t = R/(bw fcd3);  fcd3 = %v αv2 fcd", beam.TieNodeFactor)
		needed.Numbers = l.F("%.1f/(%v × %.4f) = ", reaction, w.Scenario.Bw, w.found.Materials.NodeStrength()) +
			needed.Numbers
		return []step{needed}
	}

	var steps []step
	nodes := w.TrussNodes()
	for i, side := range w.sides() {
		if side.end.Reaction > 0 {
			steps = append(steps, w.trussNode(&side, &nodes[i])...)
		}
	}
	return append(steps, needed)
}

// trussNode is the length that one node needs for its reaction and for the face of its strut.
func (w *working) trussNode(side *trussSide, n *study.Node) []step {
	l := w.l
	end := side.end
	m := end.Thrust / end.Reaction
	node := step{
		Label:   l.T("Node at %s", "Nó em %s", side.name),
		Formula: "t = max(t0; t0 (1 + m²) − u m);  t0 = R/(bw fcd3);  m = H/R;  u = 2 (h − d)",
		Numbers: l.F("max(%.2f; %.2f × (1 + %.4f²) − %.2f × %.4f) = %.2f cm",
			n.Bearing, n.Bearing, m, n.TieDepth, m, n.Truss),
	}
	blended := step{
		Label:   l.T("With the sections", "Valor ponderado"),
		Formula: w.blendFormula("t"),
		Numbers: w.blend(n.Sectional, n.Truss, end.Weight) + l.F(" = %.2f cm", n.Length),
	}
	return []step{node, blended}
}

// anchorage is that of the bottom bars at a support, or of a corbel's tie beyond its column.
func (w *working) anchorage() []step {
	l := w.l
	for _, warning := range w.Warnings() {
		if warning.Cause == study.CorbelTie {
			return []step{{
				Label:   l.T("Anchorage of the tie (9.4.2.5)", "Ancoragem do tirante (9.4.2.5)"),
				Formula: l.T("straight, in the zone of poor bond", "ancoragem reta, em zona de má aderência"),
				Numbers: l.T("%.1f cm needed; %.1f cm past the column's axis",
					"%.1f cm necessários; há %.1f cm além do eixo do pilar", warning.Needed, warning.Value),
			}}
		}
	}
	var ends []placedSteps
	for _, at := range w.whole.Reactions {
		if at.Anchorage.Tie > 0 {
			ends = append(ends, placedSteps{x: at.At, steps: w.endAnchorage(&at.Anchorage)})
		}
	}
	alike := func(a, b placedSteps) bool { return slices.Equal(a.steps, b.steps) }
	return w.along(slices.CompactFunc(ends, alike))
}

// placedSteps are the working of one support or column.
type placedSteps struct {
	x     float64
	steps []step
}

// along joins the working of some supports or columns, and gives the place of each if there are several.
func (w *working) along(all []placedSteps) (steps []step) {
	for _, each := range all {
		for _, s := range each.steps {
			if len(all) > 1 {
				s.Label += w.l.F(", x = %.2f m", each.x/beam.M)
			}
			steps = append(steps, s)
		}
	}
	return steps
}

// endAnchorage leads from the force in the bottom bars at a support to the length that anchors it.
func (w *working) endAnchorage(a *study.EndAnchorage) []step {
	l := w.l
	span := &w.whole.Sections[a.Section]
	needed := a.Tie / w.found.Materials.Steel.Fyd
	force := step{
		Label:   l.T("Force to anchor (18.3.2.4)", "Força a ancorar (18.3.2.4)"),
		Formula: "Fs = (aℓ/d) VSd",
		Numbers: l.F("Fs = %.1f kN;  Fs/fyd = %.2f cm²", a.Tie, needed),
	}
	switch {
	case span.Truss.Kind == study.DeepTruss:
		force.Formula = "Fs = max((aℓ/d) VSd; T)"
	case span.Truss.Weight > 0:
		force.Formula += " + w max(0; H − (aℓ/d) VSd)"
	}
	length := step{
		Label:   l.T("Anchorage (9.4.2.5)", "Ancoragem (9.4.2.5)"),
		Formula: l.T("ℓb,nec = α ℓb As,calc/As,ef ≥ ℓb,min", "ℓb,nec = α ℓb As,calc/As,ef ≥ ℓb,mín"),
		Numbers: l.T("As,calc/As,ef = %.2f/%.2f → %.1f cm needed; the support offers %v cm",
			"As,calc/As,ef = %.2f/%.2f → %.1f cm necessários; há %v cm disponíveis no apoio",
			needed, span.Layout.Tension.Area(), a.Length, a.Room),
	}
	return []step{force, length}
}

// columns works out the node under each column, and its spring.
func (w *working) columns() []step {
	var columns []placedSteps
	for _, c := range w.whole.Columns {
		columns = append(columns, placedSteps{x: c.At, steps: w.column(&c)})
	}
	return w.along(columns)
}

func (w *working) column(c *study.Column) []step {
	l := w.l
	steps := []step{{
		Label:   l.T("Under the column (22.3.2)", "Nó sob o pilar (22.3.2)"),
		Formula: l.F("ℓ = Pd/(b fcd1);  fcd1 = %v αv2 fcd", beam.StrutNodeFactor),
		Numbers: l.T("%.1f/(%v × %.4f) = %.1f cm, leaving out the column's own bars",
			"%.1f/(%v × %.4f) = %.1f cm, sem contar as barras do pilar",
			c.Force, c.Width, w.found.Materials.ChordStrength(), c.Length),
	}}
	if c.Spring > 0 {
		steps = append(steps, step{
			Label: l.T("Spring (table 13.3)", "Coeficiente de mola (tabela 13.3)"),
			Formula: l.T("the column's quasi-permanent load over the long-term deflection under it",
				"carga quase permanente do pilar dividida pela flecha total sob ele"),
			Numbers: l.F("%.1f/%.4f = %.1f kN/cm", c.Spring*c.Settlement, c.Settlement, c.Spring),
		})
	}
	return steps
}

// furtherSteel is that of a flange, of a deep beam's mesh and of a corbel.
func (w *working) furtherSteel() []step {
	l := w.l
	d := &w.Details
	var steps []step
	if d.FlangeSteel > 0 {
		steps = append(steps, step{
			Label: l.T("Flange steel (18.3.7)", "Ligação mesa-alma (18.3.7)"),
			Formula: l.T("(that side's share of the compression) VSd/(%v d fywd) ≥ %v cm²/m",
				"(parcela da compressão na aba) VSd/(%v d fywd) ≥ %v cm²/m",
				beam.LeverArmFactor, beam.LeastFlangeSteel/beam.CM2PerM),
			Numbers: l.F("%.2f cm²/m", d.FlangeSteel/beam.CM2PerM),
		})
	}
	if w.Main.Truss.Kind == study.DeepTruss {
		steps = append(steps, step{
			Label: l.T("Horizontal mesh (22.4.4.3)", "Malha horizontal (22.4.4.3)"),
			Formula: l.T("%v bw h on each face, or the skin steel if that is more",
				"%v bw h em cada face, ou a armadura de pele, se for maior", beam.DeepMeshRatio),
			Numbers: l.F("%v × %v × %v → %.2f cm²", beam.DeepMeshRatio, w.Scenario.Bw, w.Height, d.Skin.Area),
		})
	}
	if d.HorizontalSteel > 0 {
		steps = append(steps, step{
			Label:   l.T("Horizontal stirrups (22.5)", "Armadura de costura (22.5)"),
			Formula: l.F("%v As", beam.CorbelHorizontalShare),
			Numbers: l.F("%v × %.2f = %.2f cm²",
				beam.CorbelHorizontalShare, d.HorizontalSteel/beam.CorbelHorizontalShare, d.HorizontalSteel),
		})
	}
	return steps
}
