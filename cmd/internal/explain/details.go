package explain

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Kind says what a deep beam or a corbel asks for. It has no text for an ordinary beam.
func Kind(r *study.Result, whole *study.Whole, l i18n.Lang) Fact {
	root := corbelSection(r, whole)
	switch {
	case r.Main.Truss.Kind == study.DeepTruss:
		return Fact{
			Label: l.T("Deep beam", "Viga-parede"),
			Text: l.T(
				"The span is under twice the height, so it is designed by strut and tie. It has a mesh on each face. "+
					"The bottom bars are spread over about %.0f cm (%v h), all reach the supports, "+
					"and end in horizontal loops.",
				"O vão é menor que o dobro da altura, logo a viga é dimensionada por bielas e tirantes. Leva malha em "+
					"cada face. As barras inferiores são distribuídas em cerca de %.0f cm (%v h), chegam todas aos apoios e "+
					"terminam em laços horizontais.",
				beam.DeepTieSpread*r.Height, beam.DeepTieSpread),
		}
	case root != nil:
		return Fact{
			Label: l.T("Corbel", "Consolo"),
			Text: l.T(
				"A load stands so near the support that the overhang is designed by strut and tie, with the design "+
					"loads near its root times γn = %v. It needs %.1f cm² of horizontal stirrups under the top bars.",
				"Há carga tão perto do apoio que o balanço é dimensionado por bielas e tirantes, com as cargas de cálculo "+
					"próximas do apoio multiplicadas por γn = %v. Exige %.1f cm² de armadura de costura (estribos "+
					"horizontais) sob o tirante.",
				root.Truss.GammaN, glossary.RoundUpToTenth(r.Details.HorizontalSteel)),
		}
	default:
		return Fact{}
	}
}

// corbelSection is the root of a beam's corbel: the one that carries the column, or else the first.
// It is nil if there is none.
func corbelSection(r *study.Result, whole *study.Whole) *study.Bending {
	if r.Main.Truss.Kind == study.Corbel {
		return &r.Main
	}
	for i := 0; r.Designed() && i < len(whole.Sections); i++ {
		if s := &whole.Sections[i]; s.Truss.Kind == study.Corbel {
			return &s.Bending
		}
	}
	return nil
}

// Surroundings says what a designed beam asks of its supports, of the columns that it carries, and of the slab.
func Surroundings(r *study.Result, whole *study.Whole, l i18n.Lang) []Fact {
	var facts []Fact
	if len(whole.Sections) > 1 { // with one, they follow from the load at a glance
		facts = append(facts, reactions(whole, l), columnMoments(r, whole, l))
	}
	for _, c := range whole.Columns {
		var place string
		if len(whole.Columns) > 1 {
			place = l.T(" at %.2f m", " em x = %.2f m", c.At/beam.M)
		}
		facts = append(facts,
			Fact{Label: l.T("Column", "Pilar") + place, Text: contact(&c, l)},
			Fact{Label: l.T("Settlement", "Recalque"), Text: settlement(&c, l)},
		)
	}
	flange := Fact{Label: l.T("Flange steel", "Ligação mesa-alma"), Text: flangeSteel(r.Details.FlangeSteel, l)}
	return Filled(append(facts, flange)...)
}

func reactions(whole *study.Whole, l i18n.Lang) Fact {
	var forces []string
	for _, at := range whole.Reactions {
		least, most := -int(glossary.RoundUp(-at.Least)), int(glossary.RoundUp(at.Most)) // outward, as the provisos round
		forces = append(forces, l.T("%d to %d kN at %.2f m", "de %d a %d kN em x = %.2f m", least, most, at.At/beam.M))
	}
	origin := glossary.Place(study.LeftSupport, l)
	if len(whole.Bays) > 1 {
		origin += l.T(" of the main span", " do vão principal")
	}
	return Fact{
		Label: l.T("Reactions", "Reações"),
		Text: l.T("%s (design values; places from the %s)", "%s (valores de cálculo; x medido do %s)",
			strings.Join(forces, "; "), origin),
	}
}

// columnMoments says what the columns that a beam is framed into give and take. It has no text for any other.
func columnMoments(r *study.Result, whole *study.Whole, l i18n.Lang) Fact {
	var moments []string
	for _, at := range whole.Reactions {
		if at.Moment > 0 {
			moments = append(moments, l.T("%v kN·m at %.2f m", "%v kN·m em x = %.2f m",
				glossary.RoundUp(at.Moment/beam.KNm), at.At/beam.M))
		}
	}
	if moments == nil || r.Scenario.Supports != beam.Framed {
		return Fact{}
	}
	return Fact{
		Label: l.T("Framing", "Pórtico"),
		Text: l.T(
			"the columns give a fixity of %.2f; each takes up to %s",
			"os pilares dão um grau de engastamento de %.2f; cada um recebe até %s",
			r.Span.Fixity, strings.Join(moments, "; ")),
	}
}

func contact(c *study.Column, l i18n.Lang) string {
	return l.T("at least %v cm along the beam, if %v cm wide",
		"pelo menos %v cm na direção da viga, se tiver %v cm de largura", glossary.RoundUp(c.Length), c.Width)
}

func settlement(c *study.Column, l i18n.Lang) string {
	if c.Settlement < 0 {
		return l.T("none: the beam rises %.1f mm under the column", "nenhum: a viga sobe %.1f mm sob o pilar",
			-c.Settlement/beam.MM)
	}
	if c.Spring == 0 {
		return ""
	}
	spring := toThreeFigures(c.Spring / beam.KNPerM)
	return l.T("%.1f mm under the column; in the building's model, a spring of %s kN/m",
		"%.1f mm sob o pilar; no modelo do edifício, uma mola de %s kN/m", c.Settlement/beam.MM, l.Count(spring))
}

// toThreeFigures rounds a positive number, and keeps no decimals.
func toThreeFigures(x float64) int64 {
	unit := math.Pow(10, max(0, math.Floor(math.Log10(x))-2))
	return int64(math.Round(x/unit) * unit)
}

func flangeSteel(area float64, l i18n.Lang) string {
	if area == 0 {
		return ""
	}
	return l.T("%.2f cm²/m in the slab, across each side of the web",
		"%.2f cm²/m na laje, atravessando cada lado da alma", area/beam.CM2PerM)
}
