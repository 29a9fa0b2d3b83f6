package drawings

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/study"
)

// straight is the part of a group that lies along the beam, in pixels. What it has beyond an end is hooked.
func (e *elevation) straight(g *study.BarGroup) (s stretch, hookedLeft, hookedRight bool) {
	from, to := e.x(g.From-g.PastLeft), e.x(g.To+g.PastRight)
	first, last := e.left+e.cover, e.right-e.cover
	hookedLeft = from < first && g.PastLeft > 0
	hookedRight = to > last && g.PastRight > 0
	return stretch{from: max(from, first), to: min(to, last)}, hookedLeft, hookedRight
}

func (e *elevation) drawBarsInPlace() {
	for i := range e.schedule.Groups {
		g := &e.schedule.Groups[i]
		y := e.soffit() - e.cover
		if g.Top {
			y = e.top + e.cover
		}
		s, _, _ := e.straight(g)
		e.path(penOf(g), pt(s.from, y), pt(s.to, y))
	}
}

// drawSkinInPlace spaces the skin bars as the drawing of the main section does.
func (e *elevation) drawSkinInPlace() {
	for _, depth := range skinDepths(e.result, &e.whole.Sections[0]) {
		y := e.top + e.depth*depth/e.result.Height
		e.path(skinLinePen, pt(e.left+e.cover, y), pt(e.right-e.cover, y))
	}
}

// penOf draws the hangers thin, so that the main bars stand out.
func penOf(g *study.BarGroup) string {
	if g.Bars == beam.Hangers() {
		return hangerPen
	}
	return runPen
}

// The rows of bars below the beam, in pixels.
const (
	headingGap = 8
	barRow     = 28.0
	barDrop    = 9 // from the middle of a label to its bar
)

// drawBarsApart draws the bars again below the beam, in the order in which they lie.
func (e *elevation) drawBarsApart() {
	l := e.lang
	e.drawFace(l.T("Top bars", "Barras superiores"), true)
	e.drawSkinApart()
	e.drawFace(l.T("Bottom bars", "Barras inferiores"), false)

	e.y += headingGap
	e.paragraph(glossary.CutOff(e.schedule, l))
	if len(e.schedule.Groups) == 0 {
		return
	}
	e.paragraph(append([]string{
		l.T("Places are measured %s.", "Cotas medidas %s.", glossary.Origin(e.whole, l)),
		l.T("Lengths include the anchorage; hooks are not to scale.",
			"C inclui a ancoragem; os ganchos estão fora de escala."),
	}, glossary.Splices(e.schedule, l)...)...)
}

// startRows writes a heading, and returns the level of the first row of labels under it.
func (e *elevation) startRows(heading string) (y float64) {
	e.y += headingGap + noteSpacing
	e.heading(pt(spanLeft, e.y), anchorStart, heading)
	return e.y + barRow - barDrop
}

// drawFace draws the groups of one face, if it has any, each under its label.
func (e *elevation) drawFace(heading string, top bool) {
	const clearance = 6 // between the groups of a row
	groups := slices.DeleteFunc(slices.Clone(e.schedule.Groups), func(g study.BarGroup) bool { return g.Top != top })
	if len(groups) == 0 {
		return
	}
	firstRow := e.startRows(heading)
	for i := range groups {
		g := &groups[i]
		s, _, _ := e.straight(g)
		c := plain(e.groupLabel(g))
		half := e.widthOf(c)/2 + clearance
		middle := min(max((s.from+s.to)/2, e.left+half), e.right-half) // clear of the hooks

		room := e.roomFor(c, pt(middle, firstRow))
		room.left = min(room.left, s.from) - clearance
		room.right = max(room.right, s.to) + clearance
		y := e.stack(room, barRow).centre().y
		e.write(c, pt(middle, y))
		e.drawGroup(g, y+barDrop)
		e.y = max(e.y, y+barDrop+headingGap)
	}
}

// drawGroup turns a hook toward the middle of the beam.
func (e *elevation) drawGroup(g *study.BarGroup, y float64) {
	const hook = 7
	hookEnd := y - hook
	if g.Top {
		hookEnd = y + hook
	}
	s, hookedLeft, hookedRight := e.straight(g)
	var line []point
	if hookedLeft {
		line = append(line, pt(s.from, hookEnd))
	}
	line = append(line, pt(s.from, y), pt(s.to, y))
	if hookedRight {
		line = append(line, pt(s.to, hookEnd))
	}
	e.path(part("group", penOf(g)), line...)
}

func (e *elevation) groupLabel(g *study.BarGroup) string {
	l := e.lang
	length := l.T("%.2f m long", "C = %.2f m", g.Length()/beam.M)
	if g.NeedsLap() {
		length += l.T(": over %v m, needs a lap", ": passa de %v m, exige emenda", study.StockLength/beam.M)
	}
	return l.T("%s, %.2f to %.2f m (%s)", "%s, de %.2f a %.2f m (%s)",
		glossary.Bars(g.Bars, l), g.From/beam.M, g.To/beam.M, length)
}

// drawSkinApart draws one line for all the skin bars, of which only the area and the spacing are designed.
func (e *elevation) drawSkinApart() {
	l := e.lang
	skin := e.result.Details.Skin
	if skin.Area == 0 {
		return
	}
	y := e.startRows(glossary.Skin(e.result, l))
	text := l.T("%.2f cm² on each side, at most %.0f cm apart", "%.2f cm² em cada face lateral, a cada %.0f cm no máximo",
		skin.Area, math.Floor(skin.Spacing))
	e.write(plain(text), pt((e.left+e.right)/2, y))
	e.path(part("skin", skinLinePen), pt(e.left+e.cover, y+barDrop), pt(e.right-e.cover, y+barDrop))
	e.y = y + barDrop + headingGap
}
