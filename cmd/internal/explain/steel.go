package explain

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Sections are the critical sections of a beam, from left to right.
func Sections(whole *study.Whole) []study.Section {
	order := []study.Place{study.LeftSpan, study.LeftSupport, study.MainSpan, study.RightSupport, study.RightSpan}
	return slices.SortedFunc(slices.Values(whole.Sections), func(a, b study.Section) int {
		return slices.Index(order, a.Place) - slices.Index(order, b.Place)
	})
}

// Checked are the Sections that have bars of their own. Of two ends checked as one, it keeps that which hogs most.
func Checked(whole *study.Whole) []study.Section {
	var checked []study.Section
	for _, s := range Sections(whole) {
		twin := slices.IndexFunc(checked, func(other study.Section) bool { return s.BothEnds && other.BothEnds })
		switch {
		case twin < 0:
			checked = append(checked, s)
		case s.Md > checked[twin].Md:
			checked[twin] = s
		}
	}
	return checked
}

// Steel describes the longitudinal bars of a designed beam: both faces of each section, the one in tension first.
func Steel(r *study.Result, whole *study.Whole, l i18n.Lang) []Fact {
	var facts []Fact
	schedule := whole.Schedule()
	for _, s := range Checked(whole) {
		tensionFace, compressionFace := faces(glossary.SectionPart(whole, &s), l)
		if s.Hogging {
			tensionFace, compressionFace = compressionFace, tensionFace
		}
		facts = append(facts,
			Fact{Label: tensionFace, Text: tensionBars(&s.Bending, l)},
			Fact{Label: compressionFace, Text: compressionText(schedule, &s, l)},
		)
	}
	return append(facts, Filled(skinSteel(r, l), horizontalSteel(r, whole, l))...)
}

// faces labels the two faces of a section.
func faces(section glossary.Part, l i18n.Lang) (bottom, top string) {
	name := i18n.Capital(section.Name(l))
	if name == "" {
		return l.T("Bottom bars", "Barras inferiores"), l.T("Top bars", "Barras superiores")
	}
	return l.T("%s, bottom", "%s, inf.", name), l.T("%s, top", "%s, sup.", name)
}

func skinSteel(r *study.Result, l i18n.Lang) Fact {
	skin := r.Details.Skin
	if skin.Area == 0 {
		return Fact{}
	}
	text := l.T("%.2f cm² on each face, at most %.0f cm apart",
		"%.2f cm² em cada face, a cada %.0f cm no máximo", skin.Area, math.Floor(skin.Spacing))
	return Fact{Label: glossary.Skin(r, l), Text: text}
}

func horizontalSteel(r *study.Result, whole *study.Whole, l i18n.Lang) Fact {
	area, root := r.Details.HorizontalSteel, corbelSection(r, whole)
	if area == 0 || root == nil {
		return Fact{}
	}
	return Fact{
		Label: l.T("Horizontal stirrups", "Armadura de costura"),
		Text: l.T("%.2f cm² in all, within %.0f cm below the top bars", "%.2f cm² no total, até %.0f cm abaixo do tirante",
			area, beam.CorbelHorizontalDepth*root.Section.D),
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

// compressionText leads with the bars that lie there, if those of other sections pass through.
func compressionText(schedule study.Schedule, s *study.Section, l i18n.Lang) string {
	counted := compressionBars(&s.Bending, l)
	bars, more := glossary.Passing(schedule, s)
	if !more {
		return counted
	}
	return l.T("%s mm pass here; the checks count %s", "passam %s mm; as verificações contam %s",
		glossary.Bars(bars, l), counted)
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
