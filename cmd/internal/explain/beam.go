package explain

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Beam describes the span, the supports and the concrete.
func Beam(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	parts := append([]string{span(r, l)}, sides(s, l)...)
	parts = append(parts,
		supports(s, l),
		l.T("width %v cm", "largura de %v cm", s.Bw),
		l.T("concrete C%v", "concreto C%v", s.Fck/beam.MPa),
	)
	shape := r.Main.Section.Shape
	if r.Designed() && s.Continuous() { // the column may stand where the flange is in tension
		shape = r.Whole().Sections[0].Section.Shape
	}
	if shape.Hf > 0 {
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
	if s.Continuous() {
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
