package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Runs says where the main bars of a designed beam run. That takes one fact if none is cut off.
func Runs(whole *study.Whole, l i18n.Lang) []Fact {
	schedule := whole.Schedule()
	groups := schedule.Groups
	label := l.T("Bars", "Barras")
	cutOff := glossary.CutOff(schedule, l)
	stopsShort := func(g study.BarGroup) bool { return !endToEnd(whole, g) }
	switch {
	case len(groups) == 0: // Notices says why
		return nil
	case !slices.ContainsFunc(groups, stopsShort):
		return []Fact{{Label: label, Text: uncut(groups, l)}}
	}

	places := l.T("in m %s", "em m, %s", glossary.Origin(whole, l))
	if slices.ContainsFunc(groups, study.BarGroup.NeedsLap) {
		places += l.T("; lap: over %v m long", "; emenda: mais de %v m", study.StockLength/beam.M)
	}
	if sizesMeet(groups) {
		places += l.T("; lap the bars where their size changes", "; emende as barras onde a bitola muda")
	}
	return Filled(
		Fact{Label: l.T("Top bars", "Barras sup."), Text: alongFace(whole, groups, true, l)},
		Fact{Label: l.T("Bottom bars", "Barras inf."), Text: alongFace(whole, groups, false, l)},
		Fact{Label: l.T("Places", "Cotas"), Text: places},
		Fact{Label: l.T("Cut-off", "Cortes"), Text: cutOff},
	)
}

// sizesMeet reports whether a face has two sizes of bar besides its hangers, as bars that were given may.
func sizesMeet(groups []study.BarGroup) bool {
	sizes := map[bool]float64{} // by whether the face is the top
	for _, g := range groups {
		if g.Bars == beam.Hangers() {
			continue
		}
		if size, seen := sizes[g.Top]; seen && size != g.Bars.Diameter {
			return true
		}
		sizes[g.Top] = g.Bars.Diameter
	}
	return false
}

func endToEnd(whole *study.Whole, g study.BarGroup) bool {
	const unseen = 0.01 * beam.CM
	return g.From < whole.From+unseen && g.To > whole.To-unseen
}

// uncut names the one group of each face, the bottom's first.
func uncut(groups []study.BarGroup, l i18n.Lang) string {
	var faces, tooLong []string
	for _, g := range slices.Backward(groups) {
		bars := glossary.Bars(g.Bars, l)
		face, named := l.T("bottom", "inferiores"), l.T("bottom %s", "%s inferiores", bars)
		if g.Top {
			face, named = l.T("top", "superiores"), l.T("top %s", "%s superiores", bars)
		}
		faces = append(faces, named)
		if g.NeedsLap() {
			tooLong = append(tooLong, face)
		}
	}

	text := strings.Join(faces, ", ") + l.T(", end to end", ", de ponta a ponta")
	stock := study.StockLength / beam.M
	switch len(tooLong) {
	case 0:
		return text
	case len(groups):
		return text + l.T("; they pass %v m and need a lap", "; passam de %v m e exigem emenda", stock)
	default:
		return text + l.T("; the %s ones pass %v m and need a lap", "; as %s passam de %v m e exigem emenda",
			tooLong[0], stock)
	}
}

// alongFace lists the groups of one face, which add up. Hangers come last.
func alongFace(whole *study.Whole, all []study.BarGroup, top bool, l i18n.Lang) string {
	groups := slices.DeleteFunc(slices.Clone(all), func(g study.BarGroup) bool { return g.Top != top })
	groups, hangers := partHangers(groups)

	var parts []string
	for _, alike := range gatherAlike(groups) {
		parts = append(parts, glossary.Bars(alike[0].Bars, l)+" "+extents(whole, alike, l))
	}

	text := strings.Join(parts, " + ")
	if len(hangers) > 0 {
		text += l.T("; %s elsewhere", "; %s no resto", glossary.Bars(beam.Hangers(), l)) + lapMark(l, hangers...)
	}
	return text
}

// partHangers sets apart the hangers of a face, if they only fill the gaps between bars of other sizes.
func partHangers(groups []study.BarGroup) (main, hangers []study.BarGroup) {
	for _, g := range groups {
		if g.Bars.Diameter == beam.Hangers().Diameter {
			hangers = append(hangers, g)
		} else {
			main = append(main, g)
		}
	}
	for i, g := range hangers {
		if len(main) == 0 || g.Bars != beam.Hangers() || slices.ContainsFunc(hangers[:i], g.Overlaps) {
			return groups, nil
		}
	}
	return main, hangers
}

// gatherAlike puts together the groups that have the same bars and lie apart, so that they are named once.
func gatherAlike(groups []study.BarGroup) (gathered [][]study.BarGroup) {
	for _, g := range groups {
		i := slices.IndexFunc(gathered, func(alike []study.BarGroup) bool {
			return alike[0].Bars == g.Bars && !slices.ContainsFunc(alike, g.Overlaps)
		})
		if i < 0 {
			gathered = append(gathered, []study.BarGroup{g})
		} else {
			gathered[i] = append(gathered[i], g)
		}
	}
	return gathered
}

// extents says where some groups that lie apart run, from the left.
func extents(whole *study.Whole, groups []study.BarGroup, l i18n.Lang) string {
	if endToEnd(whole, groups[0]) {
		return l.T("end to end", "de ponta a ponta") + lapMark(l, groups[0])
	}
	slices.SortFunc(groups, func(a, b study.BarGroup) int { return cmp.Compare(a.From, b.From) })
	var each []string
	for _, g := range groups {
		each = append(each, l.T("%.2f to %.2f", "%.2f a %.2f", g.From/beam.M, g.To/beam.M)+lapMark(l, g))
	}
	return l.T("from %s", "de %s", strings.Join(each, l.T(" and ", " e de ")))
}

// lapMark follows groups of which some are longer than bars are sold.
func lapMark(l i18n.Lang, groups ...study.BarGroup) string {
	if slices.ContainsFunc(groups, study.BarGroup.NeedsLap) {
		return l.T(" (lap)", " (emenda)")
	}
	return ""
}
