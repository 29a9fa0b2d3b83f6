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
	parts := []string{
		span(r, l),
		supports(s, l),
		l.T("width %v cm", "largura de %v cm", s.Bw),
		l.T("concrete C%v", "concreto C%v", s.Fck/beam.MPa),
	}
	if shape := r.Main.Section.Shape; shape.Hf > 0 {
		parts = append(parts, l.T("flange %.0f × %v cm", "mesa de %.0f × %v cm", shape.Bf, shape.Hf))
	}
	return l.List(parts)
}

func span(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	if s.ClearSpan == 0 {
		return l.T("span %v m", "vão de %v m", s.Span/beam.M)
	}
	text := l.T("clear span %v m", "vão livre de %v m", s.ClearSpan/beam.M)
	if r.Designed() { // the effective span depends on the height
		text += l.T(" (%.2f m effective)", " (%.2f m efetivo)", r.Span.Length/beam.M)
	}
	return text
}

func supports(s *scenarios.Scenario, l i18n.Lang) string {
	return [...]string{
		beam.Simple:     l.T("simply supported", "biapoiada"),
		beam.Propped:    l.T("left end restrained (fixity %v)", "engastada à esquerda (engastamento %v)", s.Fixity),
		beam.Fixed:      l.T("both ends restrained (fixity %v)", "biengastada (engastamento %v)", s.Fixity),
		beam.Cantilever: l.T("cantilever", "em balanço"),
	}[s.Supports]
}

// Load says what the beam carries.
func Load(s *scenarios.Scenario, l i18n.Lang) string {
	var parts []string
	if s.ColumnLoad() > 0 {
		parts = append(parts, column(s, l))
	}
	if s.UDL > 0 {
		parts = append(parts, l.T("%v kN/m along the span", "%v kN/m em todo o vão", s.UDL/beam.KNPerM))
	}
	if len(s.MoreLoads) > 0 {
		parts = append(parts, setting("more_loads", s, l))
	}
	if s.SelfWeight {
		parts = append(parts, l.T("its own weight", "o peso próprio"))
	}
	if parts == nil {
		return l.T("none", "nenhuma")
	}
	return strings.Join(parts, "; ")
}

// column gives the column's load, where it stands, and the floors that the load comes from.
func column(s *scenarios.Scenario, l i18n.Lang) string {
	load := s.ColumnLoad()
	text := l.T("a column of %v kN (%v tf) %s", "um pilar de %v kN (%v tf) %s",
		toTenth(load), toTenth(load/beam.TF), columnPlace(s, l))
	if s.Floors > 0 {
		area := toTenth(s.Area() / beam.M / beam.M)
		floorLoad := s.FloorLoad * beam.M * beam.M
		text += l.T(", from %s × %v m² × %v kN/m²", ", de %s × %v m² × %v kN/m²", floors(s.Floors, l), area, floorLoad)
	}
	return text
}

func columnPlace(s *scenarios.Scenario, l i18n.Lang) string {
	span := s.SpanAt(s.Height)
	x := s.Position.On(span)
	switch {
	case s.Supports == beam.Cantilever && x == span.Length:
		return l.T("at the tip", "na ponta")
	case x == span.Length/2:
		return l.T("at midspan", "no meio do vão")
	case s.Position == scenarios.Distance(x) || s.ClearSpan == 0:
		return l.T("%.2f m from the left end", "a %.2f m da esquerda", x/beam.M)
	default: // a share of a span that grows with the height is no fixed distance
		return l.T("at %v of the span", "a %v do vão", x/span.Length)
	}
}

func floors(n int, l i18n.Lang) string {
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

// Headroom is empty unless the scenario has a floor-to-floor height.
func Headroom(r *study.Result, l i18n.Lang) string {
	storey := r.Scenario.FloorHeight
	if storey == 0 || r.Height == 0 {
		return ""
	}
	headroom := storey - r.Height
	if headroom <= 0 {
		return l.T("none: the beam is deeper than the %.2f m from floor to floor",
			"nenhuma: a viga é mais alta que os %.2f m de piso a piso", storey/beam.M)
	}
	return l.T("%.2f m under the beam, of %.2f m from floor to floor, before finishes",
		"%.2f m sob a viga, de %.2f m de piso a piso, sem contar revestimentos", headroom/beam.M, storey/beam.M)
}
