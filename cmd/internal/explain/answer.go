// Package explain puts results into plain words, for the terminal, the reports and the page.
package explain

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
	"github.com/transferbeam/transferbeam/study"
)

// Headline is the section, or why there is none.
func Headline(r *study.Result, l i18n.Lang) string {
	if r.Height > 0 {
		return l.F("%v × %v cm", r.Scenario.Bw, r.Height)
	}
	return l.T("No solution", "Sem solução")
}

// Verdict says whether the beam is adequate. It never says so plainly when a proviso stands.
func Verdict(r *study.Result, l i18n.Lang) string {
	switch {
	case r.Status == study.NoSolution:
		return l.T("No height up to %v cm passes with this width.", "Nenhuma altura até %v cm atende com esta largura.", r.Scenario.MaxHeight)
	case r.Status == study.DeepBeam && r.Height > 0:
		return l.T("NOT checked: it is a deep beam, too deep for its span, and needs a strut-and-tie design.",
			"NÃO verificada: é uma viga-parede, alta demais para o vão, e exige um modelo de bielas e tirantes.")
	case r.Status == study.DeepBeam:
		return l.T("It would have to be a deep beam, too deep for its span, which needs a strut-and-tie design.",
			"Teria de ser uma viga-parede, alta demais para o vão, que exige um modelo de bielas e tirantes.")
	case len(failed(r, l)) > 0:
		return l.T("NOT adequate. It fails: %s.", "NÃO atende. Falha em: %s.", strings.Join(failed(r, l), ", "))
	case r.Status == study.Fails:
		return l.T("NOT adequate under strict, unless %s.", "NÃO atende com strict, a menos que %s.", Provisos(r, l))
	case r.HasProviso():
		return l.T("Adequate provided that %s.", "Atende desde que %s.", Provisos(r, l))
	default:
		return l.T("Adequate: it passes every check made.", "Atende a todas as verificações feitas.")
	}
}

// Tone is the style of a verdict on a page: good, wary or bad.
func Tone(r *study.Result) string {
	switch {
	case r.Status != study.OK:
		return "bad"
	case r.HasProviso() || r.Scenario.Rules == scenarios.Published:
		return "wary"
	default:
		return "good"
	}
}

func failed(r *study.Result, l i18n.Lang) (names []string) {
	for _, c := range r.Checks() {
		if !c.Passed() {
			names = append(names, glossary.Of(c.Rule(), l))
		}
	}
	return names
}

// Reason says why a search ended where it did. It is empty for a given height.
func Reason(r *study.Result, l i18n.Lang) string {
	switch {
	case r.Scenario.Height > 0 || r.Governs == study.TooDeep:
		return ""
	case r.Governs == study.MinHeight:
		return l.T("The first height tried already passes; a lower min_height may give less.", "A primeira altura testada já atende; uma altura mínima menor pode dar menos.")
	case r.Height > 0:
		reason := l.T("Any shallower and %s (at %v cm: %s).", "Se fosse mais baixa, %s (com %v cm: %s).",
			Failure(r.Reason, l), r.ReasonHeight, Figures(r.Reason, l))
		if r.Governs == study.Deflection || r.Governs == study.Masonry || r.Governs == study.CrackWidth {
			reason += l.T(" That is with the steel that strength requires; with more, an engineer may gain some depth.",
				" Isso com a armadura que a resistência exige; com mais aço, um engenheiro pode reduzir a altura.")
		}
		return reason
	default:
		return l.T("Even at %v cm, %s (%s).", "Mesmo com %v cm, %s (%s).", r.ReasonHeight, Failure(r.Reason, l), Figures(r.Reason, l))
	}
}

// Load says what the beam carries.
func Load(s *scenarios.Scenario, l i18n.Lang) string {
	var parts []string
	if load := s.ColumnLoad(); load > 0 {
		column := l.T("a column of %v kN (%v tf) %s", "um pilar de %v kN (%v tf) %s", tenth(load), tenth(load/beam.TF), place(s, l))
		if s.Floors > 0 {
			column += l.T(", from %s × %v m² × %v kN/m²", ", de %s × %v m² × %v kN/m²",
				Floors(s.Floors, l), tenth(s.Area()/beam.M/beam.M), s.FloorLoad*beam.M*beam.M)
		}
		parts = append(parts, column)
	}
	if s.UDL > 0 {
		parts = append(parts, l.T("%v kN/m along the span", "%v kN/m em todo o vão", s.UDL/beam.KNPerM))
	}
	if len(s.MoreLoads) > 0 {
		parts = append(parts, show("more_loads", s, l))
	}
	if s.SelfWeight {
		parts = append(parts, l.T("its own weight", "o peso próprio"))
	}
	if parts == nil {
		return l.T("none", "nenhuma")
	}
	return strings.Join(parts, "; ")
}

// Floors counts floors.
func Floors(n int, l i18n.Lang) string {
	if n == 1 {
		return l.T("1 floor", "1 pavimento")
	}
	return l.T("%d floors", "%d pavimentos", n)
}

func tenth(x float64) float64 { return math.Round(10*x) / 10 }

func place(s *scenarios.Scenario, l i18n.Lang) string {
	span := s.SpanAt(s.Height)
	switch x := s.Position.On(span); {
	case s.Supports == beam.Cantilever && x == span.Length:
		return l.T("at the tip", "na ponta")
	case x == span.Length/2:
		return l.T("at midspan", "no meio do vão")
	case s.Position == scenarios.Distance(x) || s.ClearSpan == 0:
		return l.T("%.2f m from the left end", "a %.2f m da esquerda", x/beam.M)
	default:
		return l.T("at %v of the span", "a %v do vão", x/span.Length)
	}
}

// show describes a parameter that this package spells itself.
func show(name string, s *scenarios.Scenario, l i18n.Lang) string {
	p, _ := scenarios.Lookup(name)
	return p.Describe(p.Of(s), l.Tag())
}

// Beam describes the span, the supports and the concrete.
func Beam(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	span := l.T("span %v m", "vão de %v m", s.Span/beam.M)
	if s.ClearSpan > 0 {
		if span = l.T("clear span %v m", "vão livre de %v m", s.ClearSpan/beam.M); r.Designed() {
			span += l.T(" (%.2f m effective)", " (%.2f m efetivo)", r.Span.Length/beam.M)
		}
	}
	parts := []string{span, [...]string{
		beam.Simple:     l.T("simply supported", "biapoiada"),
		beam.Propped:    l.T("left end restrained (fixity %v)", "engastada à esquerda (engastamento %v)", s.Fixity),
		beam.Fixed:      l.T("both ends restrained (fixity %v)", "biengastada (engastamento %v)", s.Fixity),
		beam.Cantilever: l.T("cantilever", "em balanço"),
	}[s.Supports], l.T("width %v cm", "largura de %v cm", s.Bw), l.T("concrete C%v", "concreto C%v", s.Fck/beam.MPa)}
	if shape := r.Main.Section.Shape; shape.Hf > 0 {
		parts = append(parts, l.T("flange %.0f × %v cm", "mesa de %.0f × %v cm", shape.Bf, shape.Hf))
	}
	return l.List(parts)
}

// Headroom is empty unless the scenario has a floor-to-floor height.
func Headroom(r *study.Result, l i18n.Lang) string {
	s := &r.Scenario
	switch left := s.FloorHeight - r.Height; {
	case s.FloorHeight == 0 || r.Height == 0:
		return ""
	case left <= 0:
		return l.T("none: the beam is deeper than the %.2f m from floor to floor", "nenhuma: a viga é mais alta que os %.2f m de piso a piso", s.FloorHeight/beam.M)
	default:
		return l.T("%.2f m under the beam, of %.2f m from floor to floor, before finishes",
			"%.2f m sob a viga, de %.2f m de piso a piso, sem contar revestimentos", left/beam.M, s.FloorHeight/beam.M)
	}
}

// Cautions are the rules used, the limit of the tool, and any setting that is laxer than the code.
func Cautions(s *scenarios.Scenario, l i18n.Lang) []string {
	cautions := []string{glossary.Edition(s.Rules.String(), l) + ". " + glossary.Limit.In(l)}
	if s.Rules == scenarios.Published {
		cautions = append(cautions, glossary.Published.In(l))
	}
	if lax := laxer(l, s); lax != "" {
		cautions = append(cautions, lax)
	}
	return cautions
}

func laxer(l i18n.Lang, beams ...*scenarios.Scenario) string {
	var lax []string
	for _, s := range beams {
		for _, each := range []struct {
			name  string
			laxer bool
		}{
			{"gamma_f", s.GammaF < 1.4}, {"gamma_c", s.GammaC < 1.4}, {"gamma_s", s.GammaS < 1.15}, {"gamma_self_weight", s.GammaSelfWeight < 1.3},
			{"self_weight", !s.SelfWeight}, {"max_steel_ratio", s.MaxSteelRatio > 0.04}, {"deflection_limit", s.DeflectionLimit < 250},
			{"design_age", s.DesignAge < 70*30}, // where creep ends
			{"delta_xi", s.Rules != scenarios.Published && s.DeltaXi > 0 && s.DeltaXi < serviceability.Xi(s.DesignAge)-serviceability.Xi(s.LoadAge)},
		} {
			if text := each.name + " = " + show(each.name, s, l); each.laxer && !slices.Contains(lax, text) {
				lax = append(lax, text)
			}
		}
	}
	if lax == nil {
		return ""
	}
	return l.T("These settings are laxer than the code: %s.", "Estes valores são menos rigorosos que a norma: %s.", l.List(lax))
}

// Capital starts a sentence.
func Capital(text string) string {
	runes := []rune(text)
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}
