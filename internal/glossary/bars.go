package glossary

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Bars names a count and a size, in mm.
func Bars(b beam.Bars, l i18n.Lang) string { return l.F("%d Ø%v", b.Count, b.Diameter/beam.MM) }

// Skin names the bars along the sides of the web.
func Skin(r *study.Result, l i18n.Lang) string {
	if r.Main.Truss.Kind == study.DeepTruss {
		return l.T("Horizontal mesh", "Malha horizontal")
	}
	return l.T("Skin steel", "Armadura de pele")
}

// Origin says where places along a beam are measured from.
func Origin(whole *study.Whole, l i18n.Lang) string {
	switch {
	case len(whole.Bays) > 1:
		return l.T("from the main span's left support", "do apoio esquerdo do vão principal")
	case len(whole.Reactions) == 1:
		return l.T("from the support", "do apoio")
	default:
		return l.T("from the left support", "do apoio esquerdo")
	}
}

// CutOff says why the bars of a restrained span stop short, or that no place was found for them to stop.
// It is empty for any other beam.
func CutOff(s study.Schedule, l i18n.Lang) string {
	percent := RoundUpToTenth(100 * s.UncutRatio)
	switch {
	case s.UncutRatio == 0:
		return ""
	case len(s.Groups) == 0:
		return l.T(
			"Uncut, the bars would be %.1f %% of the section, over the steel cap, and no way to cut them off "+
				"within it was found. Make the beam deeper, or have them detailed one by one.",
			"Sem cortes, as barras somariam %.1f %% da seção, acima da taxa máxima, e não se achou escalonamento "+
				"que a respeite. Aumente a altura, ou mande detalhá-las uma a uma.", percent)
	default:
		return l.T("Cut as given: uncut, the steel would be %.1f %%, over the cap.",
			"Corte como indicado: sem cortes, a taxa seria de %.1f %%, acima da máxima.", percent)
	}
}

// Splices says how the groups of a face go together. It is empty if each is alone, and in one piece.
func Splices(s study.Schedule, l i18n.Lang) (sentences []string) {
	var overlap, meet bool
	for i, g := range s.Groups {
		for _, other := range s.Groups[:i] {
			overlap = overlap || g.Overlaps(other)
			meet = meet || g.Top == other.Top && g.Bars.Diameter != other.Bars.Diameter
		}
	}
	if overlap {
		sentences = append(sentences, l.T("Groups that overlap on a face add up.",
			"Os grupos que se sobrepõem em uma face se somam."))
	}
	if meet {
		sentences = append(sentences, l.T("Lap bars of different sizes where they meet.",
			"Emende por traspasse as barras de bitolas diferentes onde se encontram."))
	}
	if meet || slices.ContainsFunc(s.Groups, study.BarGroup.NeedsLap) {
		sentences = append(sentences, l.T("No length or weight counts a lap.",
			"Os comprimentos e o peso não incluem emendas."))
	}
	return sentences
}

// Passing gives the bars that lie opposite the tension bars of a section, if the groups of
// other sections make them more than it is checked with. Otherwise it reports false.
func Passing(s study.Schedule, section *study.Section) (bars beam.Bars, more bool) {
	for _, g := range s.Groups {
		if g.Top != section.Hogging && g.From <= section.At && section.At <= g.To {
			bars = withGroup(bars, g.Bars)
		}
	}
	return bars, bars.Area() > section.Layout.Compression.Area()
}

// withGroup adds bars of one size. Two sizes only meet end to end, and there the larger group counts.
func withGroup(bars, group beam.Bars) beam.Bars {
	if bars.Diameter == group.Diameter {
		group.Count += bars.Count
	}
	if group.Area() > bars.Area() {
		return group
	}
	return bars
}
