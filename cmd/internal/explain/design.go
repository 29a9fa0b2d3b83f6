package explain

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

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

// Deflections gives those that were found, checked or not: of every bay, and in full of the one nearest its limit.
func Deflections(r *study.Result, whole *study.Whole, l i18n.Lang) string {
	service := &r.Service
	text := l.T("%.2f mm at once, %.2f mm in the long term", "imediata de %.2f mm, total de %.2f mm a longo prazo",
		service.Immediate/beam.MM, service.Simplified/beam.MM)
	if service.Phi > 0 {
		text += l.T(", %.2f mm by Annex A (φ = %.2f)", ", %.2f mm pelo Anexo A (φ = %.2f)",
			service.AnnexA/beam.MM, service.Phi)
	}
	text += fromShear(service, l)
	if len(whole.Bays) == 1 {
		return text
	}

	var bays []string
	for _, y := range whole.Bays {
		bays = append(bays, l.T("the %s %s (limit %.1f)", "o %s %s (limite de %.1f mm)",
			glossary.Place(y.Place, l), Movement(&y, l), y.Limit/beam.MM))
	}
	return l.T("in the long term, %s. %s: %s", "a longo prazo, %s. %s: %s",
		strings.Join(bays, "; "), i18n.Capital(glossary.There(service.Place, l)), text)
}

// fromShear follows a deflection with the part of it that is shear strain, or that would be.
func fromShear(service *study.Service, l i18n.Lang) string {
	amount := service.Shear / beam.MM
	switch {
	case service.Upward && service.CountsShear:
		return l.T("; shear strain counts only downward", "; a deformação por cortante só conta para baixo")
	case service.Upward:
		return l.T("; shear strain is not counted", "; não inclui a deformação por cortante")
	case service.CountsShear:
		return l.T("; %.2f mm of it from shear", "; %.2f mm se devem à força cortante", amount)
	default:
		return l.T("; shear adds %.2f mm, not counted", "; a força cortante somaria %.2f mm, não incluídos", amount)
	}
}

// Movement gives a bay's long-term deflection, and says so if it is upward.
func Movement(y *study.Bay, l i18n.Lang) string {
	size := math.Abs(y.Deflection) / beam.MM
	if y.Deflection < 0 {
		return l.T("rises %.2f mm", "sobe %.2f mm", size)
	}
	return l.T("drops %.2f mm", "desce %.2f mm", size)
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
