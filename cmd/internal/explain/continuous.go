package explain

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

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

// Sections are the critical sections of a designed beam, from left to right.
func Sections(whole *study.Whole) []study.Section {
	order := []study.Place{study.LeftSpan, study.LeftSupport, study.MainSpan, study.RightSupport, study.RightSpan}
	return slices.SortedFunc(slices.Values(whole.Sections), func(a, b study.Section) int {
		return slices.Index(order, a.Place) - slices.Index(order, b.Place)
	})
}

// sectionSteel gives both faces of each critical section, the one in tension first.
func sectionSteel(whole *study.Whole, l i18n.Lang) []Fact {
	var facts []Fact
	for _, s := range Sections(whole) {
		name := Capital(glossary.Place(s.Place, l))
		tensionFace := l.T("%s, bottom", "%s, inf.", name)
		compressionFace := l.T("%s, top", "%s, sup.", name)
		if s.Hogging {
			tensionFace, compressionFace = compressionFace, tensionFace
		}
		facts = append(facts,
			Fact{Label: tensionFace, Text: tensionBars(&s.Bending, l)},
			Fact{Label: compressionFace, Text: compressionBars(&s.Bending, l)},
		)
	}
	return facts
}

// Movement gives a bay's long-term deflection, and says so if it is upward.
func Movement(y *study.Bay, l i18n.Lang) string {
	size := math.Abs(y.Deflection) / beam.MM
	if y.Deflection < 0 {
		return l.T("rises %.2f mm", "sobe %.2f mm", size)
	}
	return l.T("drops %.2f mm", "desce %.2f mm", size)
}

// bayDeflections gives each span and overhang against its own limit.
func bayDeflections(r *study.Result, l i18n.Lang) string {
	var parts []string
	for _, y := range r.Whole().Bays {
		parts = append(parts, l.T("the %s %s (limit %.1f)", "o %s %s (limite de %.1f mm)",
			glossary.Place(y.Place, l), Movement(&y, l), y.Limit/beam.MM))
	}
	text := l.T("in the long term, %s", "a longo prazo, %s", strings.Join(parts, "; "))
	if r.Service.CountsShear {
		return text + l.T("; shear strain is counted", "; inclui a deformação por cortante")
	}
	return text + l.T("; shear strain is not counted", "; não inclui a deformação por cortante")
}

// bearings says what a continuous beam asks of its supports. It is empty for a span alone.
func bearings(r *study.Result, l i18n.Lang) []Fact {
	if !r.Scenario.Continuous() {
		return nil
	}
	var forces, moments []string
	for _, at := range r.Whole().Reactions {
		place := at.At / beam.M
		least, most := -int(glossary.RoundUp(-at.Least)), int(glossary.RoundUp(at.Most)) // outward, as the provisos round
		forces = append(forces, l.T("%d to %d kN at %.2f m", "de %d a %d kN em x = %.2f m", least, most, place))
		if at.Moment > 0 {
			moments = append(moments, l.T("%v kN·m at %.2f m", "%v kN·m em x = %.2f m",
				glossary.RoundUp(at.Moment/beam.KNm), place))
		}
	}
	facts := []Fact{{
		Label: l.T("Reactions", "Reações"),
		Text: l.T("%s (design values; places from the left support of the main span)",
			"%s (valores de cálculo; x medido do apoio esquerdo do vão principal)", strings.Join(forces, "; ")),
	}}
	if moments != nil {
		facts = append(facts, Fact{
			Label: l.T("Framing", "Pórtico"),
			Text: l.T(
				"the columns give a fixity of %.2f; each takes up to %s",
				"os pilares dão um grau de engastamento de %.2f; cada um recebe até %s",
				r.Span.Fixity, strings.Join(moments, "; ")),
		})
	}
	return facts
}

// corbelSection is the root of a beam's corbel, or of its first if it has two. It is nil if there is none.
func corbelSection(r *study.Result) *study.Bending {
	if r.Main.Truss.Kind == study.Corbel {
		return &r.Main
	}
	if !r.Designed() || !r.Scenario.Continuous() {
		return nil
	}
	for _, s := range r.Whole().Sections {
		if s.Truss.Kind == study.Corbel {
			return &s.Bending
		}
	}
	return nil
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
