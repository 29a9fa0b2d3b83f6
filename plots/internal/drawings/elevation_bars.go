package drawings

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// straight is the part of a run that lies along the beam, in pixels. The rest of it is hooked.
func (e *elevation) straight(run *study.BarRun) (s stretch, hookedLeft, hookedRight bool) {
	from, to := e.x(run.From), e.x(run.To)
	first, last := e.left+e.cover, e.right-e.cover
	hookedLeft = from < first && run.From < e.whole.From
	hookedRight = to > last && run.To > e.whole.To
	return stretch{from: max(from, first), to: min(to, last)}, hookedLeft, hookedRight
}

func (e *elevation) drawBarsInPlace() {
	for i := range e.whole.Runs {
		run := &e.whole.Runs[i]
		y := e.soffit() - e.cover
		if run.Top {
			y = e.top + e.cover
		}
		s, _, _ := e.straight(run)
		e.path(e.penOf(run), pt(s.from, y), pt(s.to, y))
	}
}

// penOf draws the hangers thin, so that the bars that stop stand out.
func (e *elevation) penOf(run *study.BarRun) string {
	if run.Bars == beam.Hangers() && run.From == e.whole.From && run.To == e.whole.To {
		return hangerPen
	}
	return runPen
}

// drawBarsApart draws the bars again below the beam, face by face.
func (e *elevation) drawBarsApart() {
	l := e.lang
	var top, bottom []study.BarRun
	for _, run := range e.whole.Runs {
		if run.Top {
			top = append(top, run)
		} else {
			bottom = append(bottom, run)
		}
	}
	e.drawRuns(l.T("Top bars", "Barras superiores"), top)
	e.drawRuns(l.T("Bottom bars", "Barras inferiores"), bottom)

	switch {
	case len(top) > 1 || len(bottom) > 1:
		e.note(l.T("Where groups overlap on a face, only the larger lies there.",
			"Onde grupos se sobrepõem em uma face, vale só o maior."))
	case len(e.whole.Sections) > 1: // they share one run on each face, yet the cap on steel is held at each alone
		e.note(l.T("Each face shows its largest group uncut. Cut it off to suit the sections.",
			"Cada face mostra seu maior grupo, sem cortes. Escalone-o conforme as seções."))
	}
	e.note(l.T("A hook is not to scale.", "Os ganchos estão fora de escala."))
}

// drawRuns draws the runs of one face, if it has any, each with its label and the largest first.
func (e *elevation) drawRuns(heading string, runs []study.BarRun) {
	const (
		headingGap = 8
		rowHeight  = 28.0
		labelRise  = 9
		clearance  = 6 // between the runs of a row
	)
	if len(runs) == 0 {
		return
	}
	e.y += headingGap + noteSpacing
	e.heading(pt(spanLeft, e.y), anchorStart, heading)

	slices.SortStableFunc(runs, func(a, b study.BarRun) int { return cmp.Compare(b.Bars.Area(), a.Bars.Area()) })
	firstRow := e.y + rowHeight - labelRise
	for i := range runs {
		run := &runs[i]
		s, _, _ := e.straight(run)
		c := plain(e.runLabel(run))
		half := e.widthOf(c)/2 + clearance
		middle := min(max((s.from+s.to)/2, e.left+half), e.right-half) // clear of the hooks

		room := e.roomFor(c, pt(middle, firstRow))
		room.left = min(room.left, s.from) - clearance
		room.right = max(room.right, s.to) + clearance
		y := e.stack(room, rowHeight).centre().y
		e.write(c, pt(middle, y))
		e.drawRun(run, y+labelRise)
		e.y = max(e.y, y+labelRise+headingGap)
	}
}

// drawRun turns a hook toward the middle of the beam.
func (e *elevation) drawRun(run *study.BarRun, y float64) {
	const hook = 7
	hookEnd := y - hook
	if run.Top {
		hookEnd = y + hook
	}
	s, hookedLeft, hookedRight := e.straight(run)
	var line []point
	if hookedLeft {
		line = append(line, pt(s.from, hookEnd))
	}
	line = append(line, pt(s.from, y), pt(s.to, y))
	if hookedRight {
		line = append(line, pt(s.to, hookEnd))
	}
	e.path(e.penOf(run), line...)
}

// runLabel says where a run stops. What lies beyond an end of the beam is its anchorage there.
func (e *elevation) runLabel(run *study.BarRun) string {
	l := e.lang
	from, to := max(run.From, e.whole.From), min(run.To, e.whole.To)
	text := l.T("%s, %.2f to %.2f m", "%s, de %.2f a %.2f m", barsLabel(run.Bars, l), from/beam.M, to/beam.M)
	if from > run.From || to < run.To {
		text += l.T(" (%.2f m long)", " (C = %.2f m)", (run.To-run.From)/beam.M)
	}
	return text
}
