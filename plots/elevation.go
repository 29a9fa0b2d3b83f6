package plots

import (
	"math"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The elevation and the diagrams share a horizontal scale, so that they line up on a page.
const (
	sheetWidth = 720.0
	spanLeft   = 70.0
	spanWidth  = 580.0
)

func along(r *study.Result, x float64) float64 { return spanLeft + spanWidth*x/r.Span.Length }

// Elevation draws a beam from the side, with its characteristic loads, supports and stirrups, as SVG.
func Elevation(r *study.Result, lang language.Tag) string {
	if !r.Designed() {
		return ""
	}
	l, scale := i18n.Of(lang), spanWidth/r.Span.Length
	loads := r.Loads(study.Characteristic)
	top := 62.0
	for _, load := range loads {
		if !load.Point() && load.Value > 0 {
			top += loadBand
		}
	}
	depth := min(r.Height*scale, 260)
	zones := r.Zones()
	s := newSketch(sheetWidth, top+depth+120, l.T("Elevation", "Elevação"))
	half := min(60, r.Scenario.SupportWidth/2*scale)
	right := spanLeft + spanWidth + half
	if r.Span.Supports == beam.Cantilever {
		right -= half
	}
	drawSupports(s, r, top, depth, half)
	s.rect(spanLeft-half, top, right-spanLeft+half, depth, concretePen)
	cover := min(r.Scenario.NominalCover()*scale, depth/4)
	for i, z := range zones {
		sets := min(math.Ceil((z.To-z.From)/z.Stirrups.Spacing), 300)
		for n := range int(sets) {
			x := along(r, z.From+(z.To-z.From)*(float64(n)+0.5)/sets)
			s.path(stirrupPen+` stroke-width="0.7"`, x, top+cover, x, top+depth-cover)
		}
		from, to := along(r, z.From), along(r, z.To)
		label := l.T("%d legs %s", "%d ramos %s", z.Stirrups.Legs, stirrupLabel(z.Stirrups, l))
		if to-from < 130 {
			label = l.F("%d", i+1) // the sheet's table gives the rest
		}
		s.across(from, to, top+depth+50, label)
	}
	for _, y := range []float64{top + cover, top + depth - cover} {
		s.path(`stroke="#1a1a1a" stroke-width="2"`, spanLeft-half+cover, y, right-cover, y)
	}
	s.across(spanLeft, spanLeft+spanWidth, top+depth+88, l.F("L = %.2f m · h = %v cm", r.Span.Length/beam.M, r.Height))
	drawLoads(s, r, loads, top, l)
	return s.done()
}

// drawSupports continues the column above a restrained end.
func drawSupports(s *sketch, r *study.Result, top, depth, half float64) {
	ends, restrained := []float64{spanLeft, spanLeft + spanWidth}, r.Span.Supports.RestrainedEnds()
	if r.Span.Supports == beam.Cantilever {
		ends, restrained = ends[:1], 1
	}
	for i, x := range ends {
		if i < restrained {
			s.rect(x-half, top-36, 2*half, depth+72, supportPen)
		} else {
			s.path(supportPen, x, top+depth, x+13, top+depth+22, x-13, top+depth+22, x, top+depth)
		}
	}
}

const loadBand = 28

func drawLoads(s *sketch, r *study.Result, loads []beam.Load, top float64, l i18n.Lang) {
	y := top - 2
	for i := len(loads) - 1; i >= 0; i-- {
		if load := loads[i]; !load.Point() && load.Value > 0 {
			from, to := along(r, load.From), along(r, load.To)
			s.path(loadPen, from, y-12, to, y-12)
			for n, arrows := 0.0, math.Ceil((to-from)/29); n <= arrows; n++ {
				s.arrow(from+(to-from)*n/arrows, y, 12)
			}
			s.text(from+(to-from)/4, y-16, "middle", l.F("%.1f kN/m", load.Value/beam.KNPerM))
			y -= loadBand
		}
	}
	points := 0.0
	for _, load := range loads {
		if load.Point() {
			x, head := along(r, load.From), 20+16*math.Mod(points, 2)
			s.path(`fill="#b34700" stroke="#b34700" stroke-width="2.5"`, x, head, x, top-5, x-4, top-15, x+4, top-15, x, top-5)
			s.text(x, head-6, "middle", l.F("%.0f kN (%.2f m)", load.Value, load.From/beam.M))
			points++
		}
	}
}
