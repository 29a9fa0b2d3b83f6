package report

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

func (w *working) flexure(b *study.Bending) []step {
	return []step{w.depths(b), w.neutralAxis(b), w.momentCapacity(b), w.minimumSteel(b)}
}

func (w *working) depths(b *study.Bending) step {
	s := &b.Section
	return step{
		Label:   w.l.T("Depths", "Alturas"),
		Formula: "d = h − ycg",
		Numbers: w.l.F("%v − %.2f = %.2f cm;  d' = %.2f cm", s.H, s.H-s.D, s.D, s.DPrime),
	}
}

// blockDepths are the depths of the stress block in the web, λx, and in the overhangs of a flange, yf.
func (w *working) blockDepths(b *study.Bending) (y, yf float64) {
	y = w.found.Materials.Lambda * b.Capacity.X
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
		_, yf := w.blockDepths(b)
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
	y, yf := w.blockDepths(b)
	formula := "MRd = σcd bw λx (d − λx/2)"
	numbers := l.F("%.3f × %v × %.2f × (%.2f − %.2f)", sigmaCd, s.Bw, y, s.D, y/2)
	if s.Overhangs() > 0 {
		formula += " + σcd (bf − bw) yf (d − yf/2)"
		numbers += l.F(" + %.3f × %.1f × %.2f × (%.2f − %.2f)", sigmaCd, s.Overhangs(), yf, s.D, yf/2)
	}
	formula += " + A's σ's (d − d')"
	numbers += l.F(" + %.2f × %.2f × (%.2f − %.2f)", s.Asc, b.Capacity.SigmaSc, s.D, s.DPrime)
	return step{
		Label:   l.T("Moment capacity", "Momento resistente"),
		Formula: formula,
		Numbers: numbers + l.F(" = %.0f kNcm = %.1f kNm", b.Capacity.MRd, b.Capacity.MRd/beam.KNm),
	}
}

func (w *working) minimumSteel(b *study.Bending) step {
	l := w.l
	moment := l.F("%v × %.0f × %.4f = %.1f kNm",
		beam.MinMomentFactor, b.Minimum.W0, w.found.Materials.FctkSup, b.Minimum.Md/beam.KNm)
	ac := b.Minimum.As / beam.MinSteelRatio // a flange in tension counts here, though not for strength
	area := l.F("%v × %.0f = %.2f cm²", beam.MinSteelRatio, ac, b.Minimum.As)
	return step{
		Label:   l.T("Minimum (17.3.5.2.1)", "Mínimo (17.3.5.2.1)"),
		Formula: l.F("Md ≥ %v W0 fctk,sup;  As ≥ %v Ac", beam.MinMomentFactor, beam.MinSteelRatio),
		Numbers: l.F("%s;  %s;  Md = %.1f kNm", moment, area, b.Md/beam.KNm),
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

func (w *working) barLayout(b *study.Bending) []step {
	l := w.l
	bars := &b.Layout.Tension
	layers := step{
		Label: l.T("Layers", "Camadas"),
		Formula: l.T("clear gap ≥ max(%v cm; Ø; %v dmax) across, max(%v cm; Ø; %v dmax) between layers",
			"espaço livre ≥ máx(%v cm; Ø; %v dmáx) na horizontal, máx(%v cm; Ø; %v dmáx) entre camadas",
			beam.LeastBarGap, beam.GapAcrossFactor, beam.LeastBarGap, beam.GapLayersFactor),
		Numbers: l.T("%d bars, up to %d a layer: layers from %.2f to %.2f cm from the face",
			"%d barras, até %d por camada: camadas de %.2f a %.2f cm da face",
			bars.Count, bars.PerLayer, bars.Outer, bars.Inner),
	}

	// Multiplying by the share instead could tip the rounding, for a height that ends in half a centimetre.
	const heightOverOffset = 1 / beam.MaxOffsetShare
	centroid := step{
		Label:   l.T("Centroid", "Centroide"),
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
			w.reference(c.Place), beam.StableSpanRatio, beam.StableHeightShare, w.Height, c.Demand),
	}}
}
