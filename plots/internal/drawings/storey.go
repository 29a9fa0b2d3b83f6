package drawings

import (
	"cmp"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// The sizes in a storey's drawing, in pixels. It is narrow, so that its text can be read on a phone.
const (
	storeyWidth   = 480.0
	sceneLeft     = 34.0 // the floor height stands left of it
	sceneRight    = storeyWidth - 2
	sceneMargin   = 10.0  // from its edges to the ends of the beam
	tallestStorey = 140.0 // from the top of the beam to the floor
	thinnest      = 2.0   // a member, which would otherwise vanish from a long beam
)

// What is drawn where the scenario does not say, in cm. None of it is dimensioned.
const (
	usualSlab     = 12.0
	usualColumn   = 30.0
	usualStorey   = 300.0
	usualHeadroom = 230.0
)

// The pens of a storey.
const (
	slabPen      = `fill="#dde2e7"`
	groundPen    = `stroke="#39434d" stroke-width="1.6"`
	spacePen     = `fill="none" stroke="#b3261e" stroke-width="1.2" stroke-dasharray="3 3"`
	intrusionPen = `fill="#b3261e" fill-opacity="0.45"`
	neededPen    = `fill="none" stroke="#00639c" stroke-width="1.6" stroke-dasharray="8 5"`
	pinPen       = `fill="#39434d"`
	neededInk    = "#00639c"
	quietInk     = "#39434d"
	badInk       = "#b3261e"
)

// tone is the colours of a verdict.
type tone struct{ fill, ink string }

func (t tone) pen() string { return `fill="` + t.fill + `" stroke="` + t.ink + `" stroke-width="1.4"` }

// toneOf is never green: that is left to the verdict beside the drawing, which weighs more than the drawing shows.
func toneOf(r *study.Result) tone {
	switch {
	case !r.Fits() || reachesTheFloor(r):
		return tone{fill: "#f9dedb", ink: badInk}
	case r.HasProviso():
		return tone{fill: "#fcebcb", ink: "#8a5200"}
	default:
		return tone{fill: "#d6e4f2", ink: "#12395b"}
	}
}

func reachesTheFloor(r *study.Result) bool {
	headroom, known := r.Headroom()
	return known && headroom <= 0
}

// storey is a beam being drawn in its storey. Its lengths are in pixels, with y downward.
type storey struct {
	sketch
	*study.Result
	lang i18n.Lang
	tone tone
	key  []label // what must be said, and found no room in the drawing

	span     beam.Span
	supports []float64 // in cm from the left support of the main span, from left to right
	carried  []carried

	scale  float64 // pixels to the cm, both across and down
	origin float64 // the left support of the main span

	left, right float64 // the ends of the beam
	top, soffit float64 // of the beam or, with none, of the space for one
	slab, floor float64 // their upper faces
}

// Storey is the architect's elevation. It needs no design, and is empty only for a Result that has no Status.
func Storey(r *study.Result, l i18n.Lang) string {
	if r == nil || r.Status == "" {
		return ""
	}
	s := newStorey(r, l)

	s.drawFloors()
	s.drawWalls()
	s.drawSupports()
	s.drawBeam()
	s.drawLoads()
	s.drawNeededHeadroom()

	// The labels that matter most choose their places first.
	s.labelBeam()
	s.labelHeadroom()
	s.labelNeededHeadroom()
	s.drawFigures()
	s.labelFloorHeight()
	s.labelLoads()
	s.labelPositions()
	s.labelBays()
	return s.svg(s.writeKey(), s.title())
}

func newStorey(r *study.Result, l i18n.Lang) *storey {
	sc := &r.Scenario
	s := &storey{Result: r, lang: l, tone: toneOf(r)}
	s.sketch = sketch{width: storeyWidth, lettering: lettering{size: storeyText, line: storeyLine}}
	depth := s.depth()
	s.span = sc.SpanAt(depth)
	s.supports = supportsOf(r, s.span)
	s.carried = carriedBy(r, s.span, l)

	// The concrete covers a support at an end, and stops at a tip.
	from, to := sc.Ends(s.span)
	from = min(from, s.supports[0]-sc.SupportWidth/2)
	to = max(to, s.supports[len(s.supports)-1]+sc.SupportWidth/2)

	above := min(sc.Upstand, depth)
	below := depth - above
	floorHeight := cmp.Or(sc.FloorHeight, max(usualStorey, below+usualHeadroom))
	above = max(above, sc.MinHeadroom-floorHeight) // room for the line of a headroom that is out of reach
	s.scale = min(
		(sceneRight-sceneLeft-2*sceneMargin)/(to-from),
		tallestStorey/(above+max(floorHeight, below)))

	s.origin = (sceneLeft+sceneRight)/2 - s.scale*(from+to)/2
	s.left, s.right = s.x(from), s.x(to)
	s.slab = s.loadBand() + above*s.scale
	s.floor = s.slab + floorHeight*s.scale
	s.soffit = s.slab + below*s.scale
	s.top = s.soffit - depth*s.scale
	return s
}

// depth is that of the beam or, with none, of the space for one, in cm. It is 0 if nothing limits that space.
func (s *storey) depth() float64 {
	if s.hasBeam() {
		return s.Height
	}
	if available, limited := s.Scenario.AvailableDepth(); limited {
		return available
	}
	return 0
}

func (s *storey) hasBeam() bool { return s.Height > 0 }

// x is where a place on the beam falls on the page.
func (s *storey) x(at float64) float64 { return s.origin + at*s.scale }

// needed is the level of the headroom that is asked for.
func (s *storey) needed() float64 { return s.floor - s.Scenario.MinHeadroom*s.scale }

func (s *storey) intrudes() bool { return s.hasBeam() && !s.Scenario.LeavesHeadroom(s.Height) }

func supportsOf(r *study.Result, span beam.Span) (supports []float64) {
	s := &r.Scenario
	if s.LeftSpan > 0 {
		supports = append(supports, -s.LeftSpan)
	}
	supports = append(supports, 0)
	if s.Supports != beam.Cantilever {
		supports = append(supports, span.Length)
	}
	if s.RightSpan > 0 {
		supports = append(supports, span.Length+s.RightSpan)
	}
	return supports
}

// upright is the box of a column, of a width in cm.
func (s *storey) upright(at, width, top, bottom float64) box {
	half := max(width*s.scale, thinnest) / 2
	return box{left: s.x(at) - half, right: s.x(at) + half, top: top, bottom: bottom}
}

func (s *storey) slabThickness() float64 { return max(cmp.Or(s.Scenario.Hf, usualSlab)*s.scale, 1) }

func (s *storey) drawFloors() {
	const ground = 5
	s.rect(part("slab", slabPen), pt(sceneLeft, s.slab), sceneRight-sceneLeft, s.slabThickness())
	s.rect(part("floor", slabPen), pt(sceneLeft, s.floor), sceneRight-sceneLeft, ground)
	s.path(groundPen, pt(sceneLeft, s.floor), pt(sceneRight, s.floor))
}

// drawSupports carries a column on upward where it restrains the beam from above, and marks a pin with a triangle.
func (s *storey) drawSupports() {
	const reach = 16 // above the beam
	for _, at := range s.supports {
		held := restraintAt(s.Result, s.span.Length, at)
		column := s.upright(at, s.Scenario.SupportWidth, s.slab, s.floor)
		if held == columnThrough {
			column.top = s.top - reach
		}
		s.fill(part("support", supportPen), column)
		s.avoid(box{left: column.left, right: column.right, top: s.soffit, bottom: s.floor})
		if held == pinned {
			s.drawPin(column)
		}
	}
}

func (s *storey) drawPin(column box) {
	const largest = 6 // half of its base
	half := min((column.right-column.left)/2, largest)
	height := 1.5 * half
	if s.hasBeam() && s.soffit+height < s.floor {
		s.triangle(pinPen, pt(column.centre().x, s.soffit), half, height)
	}
}

func (s *storey) drawBeam() {
	outline := box{left: s.left, right: s.right, top: s.top, bottom: s.soffit}
	if !s.hasBeam() {
		if s.depth() > 0 {
			s.fill(part("space", spacePen), outline)
		}
		return
	}
	s.fill(part("beam", s.tone.pen()), outline)
	if s.Scenario.FlangeWidth(s.span) > 0 {
		flange := outline
		flange.bottom = s.top + s.slabThickness()
		s.fill(part("flange", s.tone.pen()), flange)
	}
	if s.intrudes() {
		outline.top = max(s.top, s.needed())
		s.fill(part("intrusion", intrusionPen), outline)
	}
}

func (s *storey) drawNeededHeadroom() {
	if s.Scenario.AsksHeadroom() {
		s.path(part("needed", neededPen), pt(sceneLeft, s.needed()), pt(sceneRight, s.needed()))
	}
}
