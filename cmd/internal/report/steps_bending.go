package report

import (
	"cmp"
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func (w *working) flexure(b *study.Bending) []step {
	return []step{w.firstLayer(b), w.effectiveDepth(b), w.neutralAxis(b), w.momentCapacity(b), w.minimumSteel(b)}
}

// firstLayer leads from the cover to the axis of the outer tension bars.
func (w *working) firstLayer(b *study.Bending) step {
	const rounding = 1e-6
	l := w.l
	bars := &b.Layout.Tension
	cover, stirrup := w.found.Cover, w.Web.Stirrups.Diameter
	againstStirrup := cover + stirrup + bars.Diameter/2
	s := step{
		Label:   l.T("First layer", "Primeira camada"),
		Formula: "y1 = c + Øt + Ø/2",
		Numbers: l.F("%v + %v + %v/2 = %.2f cm", cover, stirrup, bars.Diameter, againstStirrup),
	}
	switch {
	case math.Abs(bars.Outer-againstStirrup) < rounding:
	case w.Scenario.Rules == scenarios.Published:
		s.Numbers += l.T(";  these rules take one Øt for every beam, so y1 = %.2f cm",
			";  estas regras adotam o mesmo Øt em todas as vigas, logo y1 = %.2f cm", bars.Outer)
	default:
		s.Numbers += l.T(";  the bars are laid further in, at y1 = %.2f cm",
			";  as barras ficam mais afastadas da face, com y1 = %.2f cm", bars.Outer)
	}
	return s
}

func (w *working) effectiveDepth(b *study.Bending) step {
	l := w.l
	s := &b.Section
	bars := &b.Layout.Tension
	return step{
		Label: l.T("Effective depth", "Altura útil"),
		Formula: l.T("d = h − ycg;  ycg = y1 + e, with e from the first layer to the centroid of the bars",
			"d = h − ycg;  ycg = y1 + e, sendo e a distância da primeira camada ao centro de gravidade das barras"),
		Numbers: l.F("%v − (%.2f + %.2f) = %.2f cm;  d' = %.2f cm", s.H, bars.Outer, bars.Offset(), s.D, s.DPrime),
	}
}

// blockDepths are the depths of the stress block of an axis: λx in the web, and yf in the overhangs of a flange.
func (w *working) blockDepths(b *study.Bending, x float64) (y, yf float64) {
	y = w.found.Materials.Lambda * x
	return y, min(y, b.Section.Hf)
}

// neutralAxis is the balance of forces.
func (w *working) neutralAxis(b *study.Bending) step {
	l := w.l
	m := &w.found.Materials
	s := &b.Section
	formula := "σcd bw λx"
	numbers := l.F("%.3f × %v × %.3f x", m.SigmaCd, s.Bw, m.Lambda)
	if s.Overhangs() > 0 {
		_, yf := w.blockDepths(b, b.Capacity.X)
		formula += " + σcd (bf − bw) yf"
		numbers += l.F(" + %.3f × %.1f × %.2f", m.SigmaCd, s.Overhangs(), yf)
	}
	formula += " + A's σ's = As σs"
	numbers += l.F(" + %.2f × %.2f = %.2f × %.2f", s.Asc, b.Capacity.SigmaSc, s.As, b.Capacity.SigmaS)
	return step{
		Label:   l.T("Neutral axis", "Linha neutra"),
		Formula: formula,
		Numbers: numbers + l.F(" → x = %.2f cm", b.Capacity.X),
	}
}

// momentCapacity takes moments about the tension steel.
func (w *working) momentCapacity(b *study.Bending) step {
	l := w.l
	sigmaCd := w.found.Materials.SigmaCd
	s := &b.Section
	alone := b.Capacity.XAlone
	y, yf := w.blockDepths(b, cmp.Or(alone, b.Capacity.X))
	formula := "MRd = σcd bw λx (d − λx/2)"
	numbers := l.F("%.3f × %v × %.2f × (%.2f − %.2f)", sigmaCd, s.Bw, y, s.D, y/2)
	if s.Overhangs() > 0 {
		formula += " + σcd (bf − bw) yf (d − yf/2)"
		numbers += l.F(" + %.3f × %.1f × %.2f × (%.2f − %.2f)", sigmaCd, s.Overhangs(), yf, s.D, yf/2)
	}
	if alone > 0 {
		formula += l.T(";  A's lies below the axis and is no tie, so it is left out: x = %.2f cm",
			";  A's fica abaixo da linha neutra e não é ancorada como tirante, logo é desprezada: x = %.2f cm", alone)
	} else {
		formula += " + A's σ's (d − d')"
		numbers += l.F(" + %.2f × %.2f × (%.2f − %.2f)", s.Asc, b.Capacity.SigmaSc, s.D, s.DPrime)
	}
	return step{
		Label:   l.T("Moment capacity", "Momento resistente"),
		Formula: formula,
		Numbers: numbers + l.F(" = %.0f kN·cm = %.1f kN·m", b.Capacity.MRd, b.Capacity.MRd/beam.KNm),
	}
}

func (w *working) minimumSteel(b *study.Bending) step {
	l := w.l
	moment := l.F("%v × %.0f × %.4f = %.1f kN·m",
		beam.MinMomentFactor, b.Minimum.W0, w.found.Materials.FctkSup, b.Minimum.Md/beam.KNm)
	ac := b.Minimum.As / beam.MinSteelRatio // a flange in tension counts here, though not for strength
	area := l.F("%v × %.0f = %.2f cm²", beam.MinSteelRatio, ac, b.Minimum.As)
	return step{
		Label:   l.T("Minimum (17.3.5.2.1)", "Armadura mínima (17.3.5.2.1)"),
		Formula: l.F("Md ≥ %v W0 fctk,sup;  As ≥ %v Ac", beam.MinMomentFactor, beam.MinSteelRatio),
		Numbers: l.F("%s;  %s;  Md = %.1f kN·m", moment, area, b.Md/beam.KNm),
	}
}

func (w *working) ductility(b *study.Bending) []step {
	x := b.Capacity.X
	d := b.Section.D
	return []step{{
		Label:   w.l.T("Neutral axis", "Linha neutra"),
		Formula: "x/d",
		Numbers: w.l.F("%.2f/%.2f = %.3f", x, d, x/d),
	}}
}

func (w *working) steelRatio(b *study.Bending) []step {
	s := &b.Section
	percent := 100 * (s.As + s.Asc) / (s.Bw * s.H)
	return []step{{
		Label:   w.l.T("Steel ratio", "Taxa de armadura"),
		Formula: "ρ = (As + A's)/(bw h)",
		Numbers: w.l.F("(%.2f + %.2f)/(%v × %v) = %.2f %%", s.As, s.Asc, s.Bw, s.H, percent),
	}}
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

func (w *working) barLayout(b *study.Bending) []step {
	l := w.l
	bars := &b.Layout.Tension
	layers := step{
		Label: l.T("Layers", "Camadas"),
		Formula: l.T("clear gap ≥ max(%v cm; Ø; %v dmax) across, max(%v cm; Ø; %v dmax) between layers",
			"espaçamento livre ≥ máx(%v cm; Ø; %v dmáx) na horizontal, máx(%v cm; Ø; %v dmáx) na vertical",
			beam.LeastBarGap, beam.GapAcrossFactor, beam.LeastBarGap, beam.GapLayersFactor),
		Numbers: l.T("%d bars, up to %d a layer: layers from %.2f to %.2f cm from the face",
			"%d barras, até %d por camada: camadas de %.2f a %.2f cm da face",
			bars.Count, bars.PerLayer, bars.Outer, bars.Inner),
	}

	// Multiplying by the share instead could tip the rounding, for a height that ends in half a centimetre.
	const heightOverOffset = 1 / beam.MaxOffsetShare
	centroid := step{
		Label:   l.T("Centroid", "Centro de gravidade (CG) das barras"),
		Formula: l.F("ycg − y1 ≤ %.2f h", beam.MaxOffsetShare),
		Numbers: l.F("%.2f − %.2f = %.2f cm;  %.2f × %v = %.1f cm",
			bars.Centroid, bars.Outer, bars.Offset(), beam.MaxOffsetShare, w.Height, w.Height/heightOverOffset),
	}
	return []step{layers, centroid}
}

func (w *working) lateralStability(c study.Check) []step {
	l := w.l
	if c.Limit == study.DeepWidth {
		return nil // its conclusion says all
	}
	return []step{{
		Label:   l.T("Least width", "Largura mínima"),
		Formula: l.F("b ≥ max(L/%v; %v h)", beam.StableSpanRatio, beam.StableHeightShare),
		Numbers: l.F("max(%v/%v; %v × %v) = %.1f cm",
			w.bay(c.Place).Reference, beam.StableSpanRatio, beam.StableHeightShare, w.Height, c.Demand),
	}}
}
