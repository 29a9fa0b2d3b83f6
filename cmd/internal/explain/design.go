package explain

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Steel describes the longitudinal bars of a designed beam.
func Steel(r *study.Result, l i18n.Lang) []Fact {
	web := Filled(skinSteel(r, l), horizontalSteel(r, l))
	if r.Scenario.Continuous() {
		return append(sectionSteel(r.Whole(), l), web...)
	}
	tensionFace := l.T("Bottom bars", "Barras inferiores")
	compressionFace := l.T("Top bars", "Barras superiores")
	if r.Span.Supports == beam.Cantilever {
		tensionFace, compressionFace = compressionFace, tensionFace
	}
	facts := []Fact{
		{Label: tensionFace, Text: tensionBars(&r.Main, l)},
		{Label: compressionFace, Text: compressionBars(&r.Main, l)},
	}
	if r.Restrained() {
		facts = append(facts, supportSteel(&r.Support, l)...)
	}
	return append(facts, web...)
}

func skinSteel(r *study.Result, l i18n.Lang) Fact {
	skin := r.Details.Skin
	if skin.Area == 0 {
		return Fact{}
	}
	label := l.T("Skin steel", "Armadura de pele")
	if r.Main.Truss.Kind == study.DeepTruss {
		label = l.T("Horizontal mesh", "Malha horizontal")
	}
	text := l.T("%.2f cm² on each face, at most %.0f cm apart",
		"%.2f cm² em cada face, a cada %.0f cm no máximo", skin.Area, math.Floor(skin.Spacing))
	return Fact{Label: label, Text: text}
}

func horizontalSteel(r *study.Result, l i18n.Lang) Fact {
	area, root := r.Details.HorizontalSteel, corbelSection(r)
	if area == 0 || root == nil {
		return Fact{}
	}
	return Fact{
		Label: l.T("Horizontal stirrups", "Armadura de costura"),
		Text: l.T("%.2f cm² in all, within %.0f cm below the top bars", "%.2f cm² no total, até %.0f cm abaixo do tirante",
			area, beam.CorbelHorizontalDepth*root.Section.D),
	}
}

func supportSteel(b *study.Bending, l i18n.Lang) []Fact {
	return []Fact{
		{Label: l.T("Top, at the support", "Superiores, no engaste"), Text: tensionBars(b, l)},
		{Label: l.T("Bottom, at the support", "Inferiores, no engaste"), Text: compressionBars(b, l)},
		{
			Label: l.T("Curtailment", "Escalonamento"),
			Text: l.T("the steel cap is checked at each section, so the bars of one must be cut off before the other",
				"a taxa máxima é verificada em cada seção, logo as barras de uma devem ser cortadas antes da outra"),
		},
	}
}

func tensionBars(b *study.Bending, l i18n.Lang) string {
	const unseen = 0.005 // cm², too little to show in two decimals
	if beyondSteel(b) {
		return layers(&b.Layout.Tension, 0, l) + l.T("; the section is too small for any bars",
			"; a seção é pequena demais para qualquer armadura")
	}
	text := layers(&b.Layout.Tension, b.Required.As, l)
	looksShort := b.Layout.Tension.Area() < b.Required.As-unseen
	if looksShort && b.Capacity.MRd >= b.Md {
		text += l.T(" by the textbook, but enough with the bars opposite",
			" pelo cálculo simplificado, mas atende contando com as barras da face oposta")
	}
	return text
}

func compressionBars(b *study.Bending, l i18n.Lang) string {
	if beyondSteel(b) {
		return layers(&b.Layout.Compression, 0, l)
	}
	return layers(&b.Layout.Compression, b.Required.Asc, l)
}

func layers(bars *beam.Layers, required float64, l i18n.Lang) string {
	if bars.Count == 0 {
		return l.T("none", "nenhuma")
	}
	text := l.F("%d Ø%v mm", bars.Count, bars.Diameter/beam.MM)
	if bars.Layers > 1 {
		text += l.T(" in %d layers", " em %d camadas", bars.Layers)
	}
	text += l.F(", %.2f cm²", bars.Area())
	if required > 0 {
		text += l.T("; %.2f required", "; necessários %.2f cm²", required)
	}
	return text
}

// Stirrups describes one arrangement.
func Stirrups(s beam.Stirrups, l i18n.Lang) string {
	return l.T("%d legs Ø%v mm @ %v cm", "%d ramos Ø%v mm c/ %v cm", s.Legs, s.Diameter/beam.MM, s.Spacing)
}

// Zones lists the stirrups stretch by stretch.
func Zones(r *study.Result, l i18n.Lang) *results.Table {
	t := Table(
		WordColumn(l.T("Stretch (m)", "Trecho (m)")),
		NumberColumn("VSd (kN)"),
		NumberColumn("Asw (cm²/m)"),
		WordColumn(l.T("Stirrups", "Estribos")),
		NumberColumn(l.T("Shift (cm)", "Decalagem (cm)")),
	)
	for i, zone := range r.Zones() {
		AddRow(t,
			l.T("%d: %.2f to %.2f", "%d: %.2f a %.2f", i+1, zone.From/beam.M, zone.To/beam.M),
			l.F("%.1f", zone.Shear.VSd),
			l.F("%.2f", zone.Shear.Asw()/beam.CM2PerM),
			Stirrups(zone.Stirrups, l),
			l.F("%.1f", zone.Shear.Shift),
		)
	}
	return t
}

// Deflections gives the deflections that were found, checked or not.
func Deflections(r *study.Result, l i18n.Lang) string {
	if r.Scenario.Continuous() {
		return bayDeflections(r, l)
	}
	service := &r.Service
	text := l.T("%.2f mm at once, %.2f mm in the long term", "imediata de %.2f mm, total de %.2f mm a longo prazo",
		service.Immediate/beam.MM, service.Simplified/beam.MM)
	if service.Phi > 0 {
		text += l.T(", %.2f mm by Annex A (φ = %.2f)", ", %.2f mm pelo Anexo A (φ = %.2f)",
			service.AnnexA/beam.MM, service.Phi)
	}
	fromShear := service.Shear / beam.MM
	if service.CountsShear {
		return text + l.T("; %.2f mm of it from shear", "; %.2f mm se devem à força cortante", fromShear)
	}
	return text + l.T(
		"; shear adds %.2f mm, not counted",
		"; a força cortante somaria %.2f mm, não incluídos",
		fromShear)
}

// Quantities gives what the beam takes.
func Quantities(r *study.Result, l i18n.Lang) string {
	row := results.NewRow(r)
	cost := Cost(r, l)
	if price := DepthPrice(&r.Scenario, l); price != "" {
		cost += price + ","
	}
	return l.T("%.2f m³ of concrete, %.0f kg of steel, %.1f m² of formwork; indicative only: %s and %s of CO₂",
		"%.2f m³ de concreto, %.0f kg de aço, %.1f m² de fôrma; valores apenas indicativos: %s e %s de CO₂",
		row.Concrete.Value, row.Steel.Value, row.Formwork.Value, cost, Carbon(r, l))
}

// Cost is to the nearest ten, which is already finer than the rates.
func Cost(r *study.Result, l i18n.Lang) string { return Money(r.Quantities.Cost, l) }

// Money is an amount to the nearest R$ 10.
func Money(amount float64, l i18n.Lang) string {
	reais := 10 * int64(math.Round(amount/10))
	if reais >= 1000 && reais < 10000 { // Count leaves four digits ungrouped, but these stand in a column with five
		return l.T("R$ %d,%03d", "R$ %d.%03d", reais/1000, reais%1000)
	}
	return "R$ " + l.Count(reais)
}

// DepthPrice follows a cost, and says what depth adds to it. It is empty unless depth has a price.
func DepthPrice(s *scenarios.Scenario, l i18n.Lang) string {
	if s.DepthPrice == 0 {
		return ""
	}
	return l.T(", counting R$ %v for each cm of depth", ", contando R$ %v por cm de altura", s.DepthPrice)
}

// Carbon is the mass of CO₂.
func Carbon(r *study.Result, l i18n.Lang) string { return l.F("%.0f kg", r.Quantities.CO2) }

// SteelRatio is the longitudinal steel as a share of the web, where there is most.
func SteelRatio(r *study.Result, l i18n.Lang) string {
	return l.F("%.1f %%", 100*r.GreatestSteelRatio())
}
