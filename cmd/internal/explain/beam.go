package explain

import (
	"cmp"
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Beam describes the span, the supports and the concrete. The whole is nil if the beam has no height.
func Beam(r *study.Result, whole *study.Whole, l i18n.Lang) string {
	s := &r.Scenario
	parts := append([]string{span(r, l)}, sides(s, l)...)
	parts = append(parts,
		supports(s, l),
		l.T("width %v cm", "largura de %v cm", s.Bw),
		l.T("concrete C%v", "concreto C%v", s.Fck/beam.MPa),
	)
	if r.Designed() && whole.Sections[0].Section.Hf > 0 {
		shape := &whole.Sections[0].Section
		parts = append(parts, l.T("flange %.0f × %v cm", "mesa de %.0f × %v cm", shape.Bf, shape.Hf))
	}
	return l.List(parts)
}

func span(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	switch {
	case s.ClearSpan == 0 && sides(s, l) != nil:
		return l.T("main span %v m", "vão principal de %v m", s.Span/beam.M)
	case s.ClearSpan == 0:
		return l.T("span %v m", "vão de %v m", s.Span/beam.M)
	}
	text := l.T("clear span %v m", "vão livre de %v m", s.ClearSpan/beam.M)
	if r.Designed() { // the effective span depends on the height
		text += l.T(" (%.2f m effective)", " (vão efetivo de %.2f m)", r.Span.Length/beam.M)
	}
	return text
}

func supports(s *scenarios.Scenario, l i18n.Lang) string {
	switch {
	case s.Supports == beam.Framed:
		return framing(s, l)
	case s.Supports == beam.Propped:
		return l.T("left end restrained (fixity %v)", "engastada à esquerda (grau de engastamento %v)", s.Fixity)
	case s.Supports == beam.Fixed:
		return l.T("both ends restrained (fixity %v)", "biengastada (grau de engastamento %v)", s.Fixity)
	case s.Supports == beam.Cantilever:
		return l.T("cantilever", "em balanço")
	case s.LeftSpan > 0 || s.RightSpan > 0:
		return l.T("continuous over pinned supports", "contínua sobre apoios simples")
	default:
		return l.T("simply supported", "biapoiada")
	}
}

// Load says what the beam carries. The height, which may be 0, sets the effective span.
func Load(s *scenarios.Scenario, height float64, l i18n.Lang) string {
	span := s.SpanAt(height)
	var parts []string
	if load := s.ColumnLoad(); load > 0 {
		parts = append(parts, column(s, load, s.Floors, columnPlace(s, span, s.Position, l), l))
		if s.SecondPosition != (scenarios.Position{}) {
			parts = append(parts, l.T("another like it %s", "outro igual %s", columnPlace(s, span, s.SecondPosition, l)))
		}
	}
	for _, more := range s.MoreFloors {
		place := columnPlace(s, span, scenarios.Distance(more.At), l)
		parts = append(parts, column(s, s.FloorsLoad(more.Floors), more.Floors, place, l))
	}
	if s.UDL > 0 {
		parts = append(parts, uniformLoad(s, l))
	}
	if len(s.MoreLoads) > 0 {
		forces := *s
		forces.MoreFloors = nil // told above
		parts = append(parts, setting("more_loads", &forces, l))
	}
	if s.SelfWeight {
		parts = append(parts, l.T("its own weight", "o peso próprio"))
	}
	if parts == nil {
		return l.T("none", "nenhuma")
	}
	return strings.Join(parts, "; ")
}

func uniformLoad(s *scenarios.Scenario, l i18n.Lang) string {
	if sides(s, l) != nil {
		return l.T("%v kN/m along the whole beam", "%v kN/m em toda a viga", s.UDL/beam.KNPerM)
	}
	return l.T("%v kN/m along the span", "%v kN/m em todo o vão", s.UDL/beam.KNPerM)
}

// column gives a column's load, where it stands, and the floors that the load comes from, if any.
func column(s *scenarios.Scenario, load float64, storeys int, place string, l i18n.Lang) string {
	text := l.T("a column of %v kN (%v tf) %s", "um pilar de %v kN (%v tf) %s",
		toTenth(load), toTenth(load/beam.TF), place)
	if storeys > 0 {
		area := toTenth(s.Area() / beam.M / beam.M)
		floorLoad := s.FloorLoad * beam.M * beam.M
		text += l.T(
			", from %s × %v m² × %v kN/m²",
			", carregando %s × %v m² × %v kN/m²",
			Floors(storeys, l), area, floorLoad)
	}
	return text
}

func columnPlace(s *scenarios.Scenario, span beam.Span, p scenarios.Position, l i18n.Lang) string {
	x := s.Place(p, span)
	fixedDistance := p == scenarios.Distance(x) || s.ClearSpan == 0
	switch {
	case x < 0 || x > span.Length:
		return besideMainSpan(s, span, x, l)
	case s.Supports == beam.Cantilever && x == span.Length:
		return l.T("at the tip", "na ponta")
	case x == span.Length/2 && sides(s, l) != nil:
		return l.T("in the middle of the main span", "no meio do vão principal")
	case x == span.Length/2:
		return l.T("at midspan", "no meio do vão")
	case fixedDistance && sides(s, l) != nil:
		return l.T("in the main span, %.2f m from its left support", "no vão principal, a %.2f m do apoio esquerdo",
			x/beam.M)
	case fixedDistance:
		return l.T("%.2f m from the left support", "a %.2f m do apoio esquerdo", x/beam.M)
	default: // a share of a span that grows with the height is no fixed distance
		return l.T("at %v of the span", "a %v do vão", x/span.Length)
	}
}

// Floors counts floors, as in "4 floors".
func Floors(n int, l i18n.Lang) string {
	if n == 1 {
		return l.T("1 floor", "1 pavimento")
	}
	return l.T("%d floors", "%d pavimentos", n)
}

func toTenth(x float64) float64 { return math.Round(10*x) / 10 }

// setting describes the value of a parameter. The name must be one of the parameter table.
func setting(name string, s *scenarios.Scenario, l i18n.Lang) string {
	p, _ := scenarios.Lookup(name)
	return p.Describe(p.Of(s), l.Tag())
}

// sides says what stands beside the main span.
func sides(s *scenarios.Scenario, l i18n.Lang) []string {
	var parts []string
	switch {
	case s.LeftSpan > 0:
		parts = append(parts, l.T("a span of %v m on the left", "vão de %v m à esquerda", s.LeftSpan/beam.M))
	case s.LeftOverhang > 0:
		parts = append(parts, l.T("an overhang of %v m on the left", "balanço de %v m à esquerda", s.LeftOverhang/beam.M))
	}
	switch {
	case s.RightSpan > 0:
		parts = append(parts, l.T("a span of %v m on the right", "vão de %v m à direita", s.RightSpan/beam.M))
	case s.RightOverhang > 0:
		parts = append(parts, l.T("an overhang of %v m on the right", "balanço de %v m à direita", s.RightOverhang/beam.M))
	}
	return parts
}

// framing describes the columns that a beam is built into.
func framing(s *scenarios.Scenario, l i18n.Lang) string {
	storeys := l.T("below", "abaixo")
	if s.ColumnsAbove {
		storeys = l.T("below and above", "abaixo e acima")
	}
	breadth := cmp.Or(s.SupportBreadth, s.Bw)
	height := cmp.Or(s.FloorHeight, scenarios.DefaultFloorHeight)
	return l.T("framed into %v × %v cm columns of %v m %s", "aporticada em pilares de %v × %v cm, com lances de %v m %s",
		s.SupportWidth, breadth, height/beam.M, storeys)
}

// besideMainSpan places a column that stands on a neighbouring span or an overhang.
func besideMainSpan(s *scenarios.Scenario, span beam.Span, x float64, l i18n.Lang) string {
	from, to := s.Ends(span)
	place, distance := study.RightSpan, x-span.Length
	switch {
	case x == from && s.LeftOverhang > 0:
		return l.T("at the left tip", "na ponta esquerda")
	case x == to && s.RightOverhang > 0:
		return l.T("at the right tip", "na ponta direita")
	case x < 0 && s.LeftOverhang > 0:
		place, distance = study.LeftOverhang, -x
	case x < 0:
		place, distance = study.LeftSpan, -x
	case s.RightOverhang > 0:
		place = study.RightOverhang
	}
	return l.T("%s, %.2f m beyond the main span", "%s, a %.2f m do vão principal",
		glossary.There(place, l), distance/beam.M)
}

// Root says what a cantilever takes for granted. It has no text for any other beam.
func Root(s *scenarios.Scenario, l i18n.Lang) Fact {
	if s.Supports != beam.Cantilever {
		return Fact{}
	}
	return Fact{
		Label: l.T("Root", "Engaste"),
		Text: l.T(
			"Assumed rigid. If a span behind the support holds it, the root turns and the tip can drop "+
				"several times as far: give that span, with right_overhang.",
			"Admitido rígido. Se o que segura o balanço é um vão atrás do apoio, o engaste gira e a ponta pode descer "+
				"várias vezes mais: informe esse vão, e o balanço como \"Balanço à direita\"."),
	}
}
