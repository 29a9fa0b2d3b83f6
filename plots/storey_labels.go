package plots

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

const measurePen = `fill="none" stroke="#55616d" stroke-width="0.9"`

// title says what the drawing shows, for those who cannot see it.
func (s *storey) title() string {
	return s.lang.T("The storey to scale: %s", "O pavimento em escala: %s", s.beamLabel())
}

// beamLabel is the section and what is wrong with it, or the space that no beam fits.
func (s *storey) beamLabel() string {
	l, r := s.lang, s.Result
	if !s.hasBeam() {
		if depth := s.depth(); depth > 0 {
			return l.T("no solution in %v cm", "sem solução em %v cm", depth)
		}
		return l.T("no solution", "sem solução")
	}

	section := l.F("%v × %v cm", s.Scenario.Bw, r.Height)
	switch {
	case r.Status == study.DeepBeam:
		return section + l.T(" · deep beam", " · viga-parede")
	case r.Status != study.OK:
		return section + l.T(" · fails", " · não atende")
	case !r.Fits() || reachesTheFloor(r):
		return section + l.T(" · does not fit", " · não cabe")
	default:
		return section
	}
}

// labelBeam writes in the beam, clear of the line of the headroom, or else just under it.
func (s *storey) labelBeam() {
	c := remark{text: s.beamLabel(), ink: s.tone.ink, bold: true}
	x := s.x(s.span.Length / 2)
	bottom := s.soffit
	if s.intrudes() && s.needed()-s.top >= remarkHeight {
		bottom = s.needed()
	}

	var spots []point
	if bottom-s.top >= remarkHeight && s.right-s.left >= c.width() {
		spots = append(spots, pt(x, (s.top+bottom)/2))
	}
	under := max(s.soffit, s.slab+s.slabThickness()) + remarkHeight/2 + 2
	spots = append(spots, s.indoors(pt(x, under), pt(s.right+c.width()/2+2, under))...)
	s.texts.placeOrKey(c, spots...)
}

// indoors leaves out the spots at which a remark would cross the floor.
func (s *storey) indoors(spots ...point) []point {
	return slices.DeleteFunc(spots, func(p point) bool { return p.y+remarkHeight/2 > s.floor })
}

// labelHeadroom dimensions the clear height, near the right end of the main span.
func (s *storey) labelHeadroom() {
	const gap = 5
	l := s.lang
	headroom, known := s.Headroom()
	if !known {
		return
	}
	if reachesTheFloor(s.Result) {
		s.texts.addToKey(remark{text: l.T("no headroom", "sem altura livre"), ink: badInk, bold: true})
		return
	}

	c := remark{text: l.T("%s clear", "%s livres", s.metres(headroom).text), ink: quietInk, bold: true}
	if s.intrudes() {
		c.ink = s.tone.ink
	}
	support := s.upright(s.span.Length, s.Scenario.SupportWidth, s.soffit, s.floor)
	x := max(support.left-3*gap, s.x(s.span.Length/2))
	s.dimension(pt(x, s.soffit), pt(x, s.floor))
	s.texts.avoid(box{left: x - tick, right: x + tick, top: s.soffit, bottom: s.floor})

	var spots []point
	for _, y := range []float64{(s.soffit + s.floor) / 2, s.floor - remarkHeight/2 - 1} {
		if y-remarkHeight/2 >= s.soffit {
			spots = append(spots, pt(x-gap-c.width()/2, y), pt(support.right+gap+c.width()/2, y))
		}
	}
	s.texts.placeOrKey(c, spots...)
}

// labelNeededHeadroom writes along its line: under it if there is room, or else over it.
func (s *storey) labelNeededHeadroom() {
	if !s.Scenario.AsksHeadroom() {
		return
	}
	text := s.lang.T("%s needed", "%s necessários", s.metres(s.Scenario.MinHeadroom).text)
	c := remark{text: text, ink: neededInk, pen: neededPen}

	const (
		offset = remarkHeight/2 + 1
		step   = 8
	)
	var spots []point
	for _, y := range []float64{s.needed() + offset, s.needed() - offset} {
		onAnEdge := math.Abs(y-s.soffit) < offset-2 || y-offset < s.top
		for x := sceneRight - c.width()/2; !onAnEdge && x > sceneLeft+c.width()/2; x -= step {
			if s.clearOfEnds(c.around(pt(x, y))) {
				spots = append(spots, pt(x, y))
			}
		}
	}
	s.texts.placeOrKey(c, s.indoors(spots...)...)
}

// clearOfEnds reports whether a box is wholly along the beam, or wholly beside it.
func (s *storey) clearOfEnds(b box) bool {
	crosses := func(x float64) bool { return b.left < x && x < b.right }
	return !crosses(s.left) && !crosses(s.right)
}

// labelFloorHeight claims nothing of a storey whose height was not given.
func (s *storey) labelFloorHeight() {
	const x = sceneLeft - 8
	if s.Scenario.FloorHeight == 0 {
		return
	}
	s.dimension(pt(x, s.slab), pt(x, s.floor))
	s.texts.placeUpright(s.metres(s.Scenario.FloorHeight), pt(x-tick-remarkHeight/2, (s.slab+s.floor)/2))
}

// labelBays dimensions the spans and overhangs under the floor, and returns how far down the page is filled.
func (s *storey) labelBays() (bottom float64) {
	const drop = 14
	y := max(s.floor, s.soffit) + drop
	from, to := s.Scenario.Ends(s.span)
	for _, bay := range []stretch{{from: 0, to: s.span.Length}, {from: from, to: 0}, {from: s.span.Length, to: to}} {
		if bay.to == bay.from {
			continue
		}
		s.dimension(pt(s.x(bay.from), y), pt(s.x(bay.to), y))

		// A label that meets the main span's moves outward, and down if it must.
		c := s.metres(bay.to - bay.from)
		middle := s.x((bay.from + bay.to) / 2)
		outward := math.Copysign(c.width()/2, bay.from+bay.to)
		row := y + remarkHeight/2 + 2
		s.texts.place(c, pt(middle, row), pt(middle+outward, row), pt(middle+2*outward, row),
			pt(middle, row+remarkHeight))
	}
	return s.texts.bottom()
}

// metres is a length to the centimetre, or to the millimetre if it has half a one.
func (s *storey) metres(cm float64) remark {
	text := s.lang.F("%.2f m", cm/beam.M)
	if tenths := toTenths(cm); tenths != math.Round(tenths) {
		text = s.lang.F("%.3f m", cm/beam.M)
	}
	return remark{text: text, ink: quietInk}
}

// dimension draws a line with an architect's oblique stroke at each end.
func (s *storey) dimension(from, to point) {
	const slant = 3
	s.path(part("dimension", measurePen), from, to)
	for _, end := range []point{from, to} {
		s.path(measurePen, pt(end.x-slant, end.y+slant), pt(end.x+slant, end.y-slant))
	}
}
