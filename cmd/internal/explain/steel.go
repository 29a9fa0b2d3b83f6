package explain

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// Fact is a line of a description.
type Fact struct{ Label, Text string }

// Filled drops the facts that have no text.
func Filled(facts ...Fact) []Fact {
	return slices.DeleteFunc(facts, func(f Fact) bool { return f.Text == "" })
}

// Steel describes the longitudinal bars of a designed beam.
func Steel(r *study.Result, l i18n.Lang) []Fact {
	bottom, top := l.T("Bottom bars", "Barras inferiores"), l.T("Top bars", "Barras superiores")
	if r.Span.Supports == beam.Cantilever {
		bottom, top = top, bottom
	}
	facts := faces(&r.Main, bottom, top, l)
	if r.Restrained() {
		facts = append(facts, faces(&r.Support, l.T("Top, at the support", "Superiores, no engaste"), l.T("Bottom, at the support", "Inferiores, no engaste"), l)...)
		facts = append(facts, Fact{l.T("Curtailment", "Escalonamento"), l.T("the steel cap is checked at each section, so the bars of one must be cut off before the other",
			"a taxa máxima é verificada em cada seção, logo as barras de uma devem ser cortadas antes da outra")})
	}
	if skin := r.Main.Section.Skin(); skin.Area > 0 {
		facts = append(facts, Fact{l.T("Skin steel", "Armadura de pele"),
			l.T("%.2f cm² on each face, at most %.0f cm apart", "%.2f cm² em cada face, a cada %.0f cm no máximo", skin.Area, float64(int(skin.Spacing)))})
	}
	return facts
}

func faces(b *study.Bending, tension, compression string, l i18n.Lang) []Fact {
	facts := []Fact{{tension, layers(&b.Layout.Tension, b.Required.As, l)}, {compression, layers(&b.Layout.Compression, b.Required.Asc, l)}}
	if b.Capacity.MRd >= b.Md && b.Layout.Tension.Area() < b.Required.As-0.005 {
		facts[0].Text += l.T(" by the textbook, but enough with the bars opposite", " pelo cálculo simplificado; atende contando as barras opostas")
	}
	return facts
}

func layers(bars *beam.Layers, required float64, l i18n.Lang) string {
	if bars.Count == 0 {
		return l.T("none", "nenhuma")
	}
	text := l.F("%d Ø%v mm", bars.Count, bars.Diameter/beam.MM)
	if bars.Layers > 1 {
		text += l.T(" in %d layers", " em %d camadas", bars.Layers)
	}
	if text += l.F(", %.2f cm²", bars.Area()); required > 0 {
		text += l.T("; %.2f required", "; %.2f necessários", required)
	}
	return text
}

// Stirrups describes one arrangement.
func Stirrups(s beam.Stirrups, l i18n.Lang) string {
	return l.T("%d legs Ø%v mm @ %v cm", "%d ramos Ø%v mm c/ %v cm", s.Legs, s.Diameter/beam.MM, s.Spacing)
}

// Zones lists the stirrups stretch by stretch.
func Zones(r *study.Result, l i18n.Lang) *results.Table {
	t := Table("<"+l.T("Stretch (m)", "Trecho (m)"), "VSd (kN)", "Asw (cm²/m)", "<"+l.T("Stirrups", "Estribos"), l.T("Shift (cm)", "Decalagem (cm)"))
	for i, z := range r.Zones() {
		AddRow(t, l.T("%d: %.2f to %.2f", "%d: %.2f a %.2f", i+1, z.From/beam.M, z.To/beam.M), l.F("%.1f", z.Shear.VSd),
			l.F("%.2f", z.Shear.Asw()/beam.CM2PerM), Stirrups(z.Stirrups, l), l.F("%.1f", z.Shear.Shift))
	}
	return t
}

// Deflections gives the deflections that were found, checked or not.
func Deflections(r *study.Result, l i18n.Lang) string {
	v := &r.Service
	text := l.T("%.2f mm at once, %.2f mm in the long term", "%.2f mm imediata, %.2f mm a longo prazo", v.Immediate/beam.MM, v.Simplified/beam.MM)
	if v.Phi > 0 {
		text += l.T(", %.2f mm by Annex A (φ = %.2f)", ", %.2f mm pelo Anexo A (φ = %.2f)", v.AnnexA/beam.MM, v.Phi)
	}
	if r.Scenario.ShearDeformation {
		return text + l.T("; %.2f mm of it from shear", "; %.2f mm devidos ao cortante", v.Shear/beam.MM)
	}
	return text + l.T("; shear adds %.2f mm, not counted", "; o cortante soma %.2f mm, não computados", v.Shear/beam.MM)
}

// Quantities gives what the beam takes.
func Quantities(r *study.Result, l i18n.Lang) string {
	row := results.NewRow(r)
	return l.T("%.2f m³ of concrete, %.0f kg of steel, %.1f m² of formwork; indicative only: %s and %.0f kg of CO₂",
		"%.2f m³ de concreto, %.0f kg de aço, %.1f m² de fôrma; apenas indicativos: %s e %.0f kg de CO₂",
		row.Concrete.Value, row.Steel.Value, row.Formwork.Value, Cost(r, l), row.CO2.Value)
}

// Cost is to the nearest ten, which is already finer than the rates.
func Cost(r *study.Result, l i18n.Lang) string {
	return "R$ " + l.Count(10*int64(r.Quantities.Cost/10+0.5))
}

// NotChecked lists what lies outside the model.
var NotChecked = i18n.New(
	"Not checked: torsion, fire, openings, construction stages, frame action, deep beams, and the design of the columns.",
	"Não são verificados: torção, incêndio, aberturas, etapas construtivas, efeito de pórtico, vigas-parede e o projeto dos pilares.")
