package drawings

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

// The labels of a storey, in pixels.
const (
	storeyText = 15.0
	storeyLine = 17.0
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
	c := label{text: s.beamLabel(), ink: s.tone.ink, bold: true}
	x := s.x(s.span.Length / 2)
	bottom := s.soffit
	if s.intrudes() && s.needed()-s.top >= storeyLine {
		bottom = s.needed()
	}

	var spots []point
	if bottom-s.top >= storeyLine && s.right-s.left >= s.widthOf(c) {
		spots = append(spots, pt(x, (s.top+bottom)/2))
	}
	under := max(s.soffit, s.slab+s.slabThickness()) + storeyLine/2 + 2
	spots = append(spots, s.indoors(pt(x, under), pt(s.right+s.widthOf(c)/2+2, under))...)
	s.placeOrKey(c, spots...)
}

// indoors leaves out the spots at which a label would cross the floor.
func (s *storey) indoors(spots ...point) []point {
	return slices.DeleteFunc(spots, func(p point) bool { return p.y+storeyLine/2 > s.floor })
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
		s.key = append(s.key, label{text: l.T("no headroom", "sem altura livre"), ink: badInk, bold: true})
		return
	}

	c := label{text: l.T("%s clear", "%s livres", s.metres(headroom).text), ink: quietInk, bold: true}
	if s.intrudes() {
		c.ink = s.tone.ink
	}
	support := s.upright(s.span.Length, s.Scenario.SupportWidth, s.soffit, s.floor)
	x := max(support.left-3*gap, s.x(s.span.Length/2))
	s.dimension(pt(x, s.soffit), pt(x, s.floor))
	s.avoid(box{left: x - tick, right: x + tick, top: s.soffit, bottom: s.floor})

	var spots []point
	for _, y := range []float64{(s.soffit + s.floor) / 2, s.floor - storeyLine/2 - 1} {
		if y-storeyLine/2 >= s.soffit {
			spots = append(spots, pt(x-gap-s.widthOf(c)/2, y), pt(support.right+gap+s.widthOf(c)/2, y))
		}
	}
	s.placeOrKey(c, spots...)
}

// labelNeededHeadroom writes along its line: under it if there is room, or else over it.
func (s *storey) labelNeededHeadroom() {
	if !s.Scenario.AsksHeadroom() {
		return
	}
	text := s.lang.T("%s needed", "%s necessários", s.metres(s.Scenario.MinHeadroom).text)
	c := label{text: text, ink: neededInk, pen: neededPen}

	const (
		offset = storeyLine/2 + 1
		step   = 8
	)
	var spots []point
	for _, y := range []float64{s.needed() + offset, s.needed() - offset} {
		onAnEdge := math.Abs(y-s.soffit) < offset-2 || y-offset < s.top
		for x := sceneRight - s.widthOf(c)/2; !onAnEdge && x > sceneLeft+s.widthOf(c)/2; x -= step {
			if s.clearOfEnds(s.roomFor(c, pt(x, y))) {
				spots = append(spots, pt(x, y))
			}
		}
	}
	s.placeOrKey(c, s.indoors(spots...)...)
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
	s.placeUpright(s.metres(s.Scenario.FloorHeight), pt(x-tick-storeyLine/2, (s.slab+s.floor)/2))
}

// labelBays dimensions the spans and overhangs under the floor.
func (s *storey) labelBays() {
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
		outward := math.Copysign(s.widthOf(c)/2, bay.from+bay.to)
		row := y + storeyLine/2 + 2
		s.place(c, pt(middle, row), pt(middle+outward, row), pt(middle+2*outward, row),
			pt(middle, row+storeyLine))
	}
}

// metres is a length to the centimetre, or to the millimetre if it has half a one.
func (s *storey) metres(cm float64) label {
	text := s.lang.F("%.2f m", cm/beam.M)
	if tenths := toTenths(cm); tenths != math.Round(tenths) {
		text = s.lang.F("%.3f m", cm/beam.M)
	}
	return label{text: text, ink: quietInk}
}

// dimension draws a line with an architect's oblique stroke at each end.
func (s *storey) dimension(from, to point) {
	const slant = 3
	s.path(part("dimension", measurePen), from, to)
	for _, end := range []point{from, to} {
		s.path(measurePen, pt(end.x-slant, end.y+slant), pt(end.x+slant, end.y-slant))
	}
}

// placeOrKey sends a label that finds no room to the key, under the drawing.
func (s *storey) placeOrKey(c label, spots ...point) {
	if !s.place(c, spots...) {
		s.key = append(s.key, c)
	}
}

// writeKey writes the key in rows below all the rest, and returns the bottom of the page.
func (s *storey) writeKey() (bottom float64) {
	const (
		gap    = 14 // between entries
		sample = 24 // of a line
		row    = storeyLine + 2
	)
	bottom = s.lowest() + 2
	x := storeyWidth // so that the first entry starts a row
	for _, c := range s.key {
		lead := 0.0
		if c.pen != "" {
			lead = sample
		}
		if x+lead+s.widthOf(c) > storeyWidth {
			x = sceneLeft
			bottom += row
		}
		y := bottom - row/2
		if c.pen != "" {
			s.labels.path(c.pen, pt(x, y), pt(x+sample, y))
		}
		s.write(c, pt(x+lead+s.widthOf(c)/2, y))
		x += lead + s.widthOf(c) + gap
	}
	return bottom
}
