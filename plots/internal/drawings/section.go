package drawings

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Section is the section that Result.Main describes.
func Section(r *study.Result, l i18n.Lang) string {
	whole := wholeOf(r)
	if whole == nil {
		return ""
	}
	main := slices.IndexFunc(whole.Sections, func(s study.Section) bool { return s.Place == r.MainPlace })
	return drawSection(r, whole, max(0, main), l) // the root of a cantilever comes first
}

// SupportSection is the section that Result.Support describes, if there is one.
func SupportSection(r *study.Result, l i18n.Lang) string {
	whole := wholeOf(r)
	if whole == nil || !r.Restrained() {
		return ""
	}
	const rounding = 1e-9
	hogsMost := func(s study.Section) bool { return s.Hogging && s.Md >= r.Support.Md*(1-rounding) }
	return drawSection(r, whole, max(0, slices.IndexFunc(whole.Sections, hogsMost)), l)
}

// Sections are the critical sections, from left to right.
func Sections(r *study.Result, l i18n.Lang) (drawings []string) {
	whole := wholeOf(r)
	if whole == nil {
		return nil
	}
	for _, place := range leftToRight {
		for i := range whole.Sections {
			if whole.Sections[i].Place == place {
				drawings = append(drawings, drawSection(r, whole, i, l))
			}
		}
	}
	return drawings
}

// leftToRight are the places that can have a critical section.
var leftToRight = []study.Place{study.LeftSpan, study.LeftSupport, study.MainSpan, study.RightSupport, study.RightSpan}

// stirrupsAt are those of the worst zone that has no section nearer than the one at x.
// So the sections between them always show the heaviest stirrups of the beam.
func stirrupsAt(r *study.Result, whole *study.Whole, x float64) beam.Stirrups {
	zones := slices.DeleteFunc(r.Zones(), func(z study.Zone) bool {
		distance := func(at float64) float64 { return max(0, z.From-at, at-z.To) }
		nearer := func(other study.Section) bool { return distance(other.At) < distance(x)-beside }
		return slices.ContainsFunc(whole.Sections, nearer)
	})
	byNeed := func(a, b study.Zone) int {
		return cmp.Or(cmp.Compare(a.Shear.Asw(), b.Shear.Asw()), cmp.Compare(a.Shear.VSd, b.Shear.VSd))
	}
	return slices.MaxFunc(zones, byNeed).Stirrups // a section lies within a zone, so there is one
}

// The sizes in the drawing of a section, in pixels.
const (
	sectionSheetWidth = 340
	tallestSection    = 270
	widestSection     = 170

	captionBand    = 18                                                       // above all the rest, if there is a caption
	aboveSection   = 22                                                       // for the label of the flange
	belowSection   = 40                                                       // for the width
	leftOfSection  = 45                                                       // for the height
	rightOfSection = 110                                                      // for the labels of the steel
	sectionCentre  = (leftOfSection + sectionSheetWidth - rightOfSection) / 2 // a whole pixel

	dimensionGap = 12 // between the concrete and a dimension line
	leastStroke  = 1  // the least width of a stirrup, and the least radius of a bar
)

// cut is a section being drawn. Its methods take cm from the top left of the web.
type cut struct {
	sketch
	result   *study.Result
	section  *beam.Section
	stirrups beam.Stirrups
	lang     i18n.Lang

	wing  float64 // the cm of flange shown on each side of the web
	scale float64 // pixels in a cm
	left  float64 // of the web, in pixels
	top   float64 // likewise
}

func (c *cut) x(cm float64) float64  { return c.left + cm*c.scale }
func (c *cut) y(cm float64) float64  { return c.top + cm*c.scale }
func (c *cut) at(x, y float64) point { return pt(c.x(x), c.y(y)) }

// drawSection draws the ith section, with the tension bars at the top if it is hogging.
func drawSection(r *study.Result, whole *study.Whole, i int, l i18n.Lang) string {
	b := &whole.Sections[i]
	top, bottom := faces(b)

	c := newCut(r, &b.Section, l)
	c.stirrups = stirrupsAt(r, whole, b.At)
	title := l.T("Section %v × %v cm", "Seção %v × %v cm", b.Section.Bw, b.Section.H)
	if len(whole.Sections) > 1 {
		name := i18n.Capital(glossary.SectionPart(whole, b).Name(l))
		title = name + " · " + title
		c.heading(pt(sectionCentre, captionBand), anchorMiddle, name)
		c.top += captionBand
	}
	c.drawConcrete()
	c.drawDimensions()
	c.drawStirrups()
	c.drawBars(top, true)
	c.drawBars(bottom, false)
	c.drawSkin(skinDepths(r, b))
	c.labelSteel(top, bottom)

	height := c.y(b.Section.H) + belowSection
	if bars, more := glossary.Passing(whole.Schedule(), b); more {
		c.text(pt(sectionSheetWidth/2, height+lineHeight/2), anchorMiddle, passingNote(b, bars, l))
		height += lineHeight
	}
	return c.svg(height, title)
}

// faces returns the bars of a section at its top and at its bottom.
func faces(s *study.Section) (top, bottom *beam.Layers) {
	if s.Hogging {
		return &s.Layout.Tension, &s.Layout.Compression
	}
	return &s.Layout.Compression, &s.Layout.Tension
}

// passingNote names the bars that lie opposite the tension bars, in place of the fewer that are drawn.
func passingNote(s *study.Section, bars beam.Bars, l i18n.Lang) string {
	face := l.T("top", "superior")
	if s.Hogging {
		face = l.T("bottom", "inferior")
	}
	return l.T("As built, the %s has %s here.", "Na obra, a face %s tem %s aqui.", face, glossary.Bars(bars, l))
}

func newCut(r *study.Result, s *beam.Section, l i18n.Lang) *cut {
	c := &cut{sketch: sketch{width: sectionSheetWidth}, result: r, section: s, lang: l, top: aboveSection}
	c.wing = min(s.Overhangs()/2, s.Bw/2) // a wide flange is cut short
	c.scale = min(tallestSection/s.H, widestSection/(s.Bw+2*c.wing))
	c.left = sectionCentre - s.Bw*c.scale/2
	return c
}

// drawConcrete goes clockwise round a T. A rectangle is a T with no wings.
func (c *cut) drawConcrete() {
	s := c.section
	left := -c.wing
	right := s.Bw + c.wing
	c.path(concretePen,
		c.at(left, 0), c.at(right, 0),
		c.at(right, s.Hf), c.at(s.Bw, s.Hf),
		c.at(s.Bw, s.H), c.at(0, s.H),
		c.at(0, s.Hf), c.at(left, s.Hf),
		c.at(left, 0))
}

func (c *cut) drawDimensions() {
	const flangeLabelRise = 7
	s := c.section
	l := c.lang
	webLeft, webRight := c.x(0), c.x(s.Bw)
	top, soffit := c.y(0), c.y(s.H)
	if c.wing > 0 {
		at := pt((webLeft+webRight)/2, top-flangeLabelRise)
		c.text(at, anchorMiddle, l.F("bf %.0f cm · hf %v cm", s.Bf, s.Hf))
	}
	c.dimensionAcross(webLeft, webRight, soffit+dimensionGap, l.F("%v cm", s.Bw))
	c.dimensionDown(top, soffit, c.x(-c.wing)-dimensionGap, l.F("%v cm", s.H))
}

// drawStirrups draws the closed stirrup, and any inner legs evenly across it.
func (c *cut) drawStirrups() {
	const (
		bendRadius = 1.5 // cm
		legWidth   = 0.1 // pixels: a rectangle with no width would not be drawn
	)
	stirrups := c.stirrups
	edge := c.result.Scenario.NominalCover() + stirrups.Diameter/2
	width := c.section.Bw - 2*edge
	height := c.section.H - 2*edge
	stroke := max(leastStroke, stirrups.Diameter*c.scale)
	pen := fmt.Sprintf(`%s stroke-width="%.1f" rx="%.1f"`, stirrupPen, stroke, bendRadius*c.scale)

	c.rect(pen, c.at(edge, edge), width*c.scale, height*c.scale)
	gaps := stirrups.Legs - 1
	for leg := 1; leg < gaps; leg++ {
		x := edge + width*float64(leg)/float64(gaps)
		c.rect(pen, c.at(x, edge), legWidth, height*c.scale)
	}
}

// drawBars fills each layer from the sides inward. Top layers keep the gap for the vibrator.
func (c *cut) drawBars(bars *beam.Layers, atTop bool) {
	s := c.section
	inLayer := min(bars.Count, bars.PerLayer)
	room := s.Bw - 2*bars.Outer
	step := room / float64(max(1, inLayer-1))
	vibratorStep := c.result.Scenario.VibratorGap + bars.Diameter
	if atTop && step < vibratorStep && inLayer > 2 {
		step = (room - vibratorStep) / float64(inLayer-2)
	}

	layerGaps := max(1, bars.Layers-1)
	for i := range bars.Count {
		layer := i / bars.PerLayer
		place := i % bars.PerLayer // the even ones are on the left
		x := bars.Outer + float64(place/2)*step
		if place%2 == 1 {
			x = s.Bw - x
		}

		depth := bars.Outer + (bars.Inner-bars.Outer)*float64(layer)/float64(layerGaps)
		if depth > s.H { // more bars were given than fit
			return
		}
		if !atTop {
			depth = s.H - depth
		}
		c.drawBar(barPen, c.at(x, depth), bars.Diameter/2)
	}
}

// skinDepths spaces the side-face bars of a section between its top and its bottom bars. They are from the top, in cm.
func skinDepths(r *study.Result, s *study.Section) (depths []float64) {
	skin := r.Details.Skin
	if skin.Area == 0 {
		return nil
	}
	top, bottom := faces(s)
	from, to := top.Inner, s.Section.H-bottom.Inner
	gaps := math.Ceil((to - from) / skin.Spacing)
	for i := 1.0; i < gaps; i++ {
		depths = append(depths, from+(to-from)*i/gaps)
	}
	return depths
}

func (c *cut) drawSkin(depths []float64) {
	const radius = 0.5 // cm, for show: only their area is designed
	edge := c.result.Scenario.NominalCover() + c.stirrups.Diameter + radius
	for _, depth := range depths {
		c.drawBar(skinPen, c.at(edge, depth), radius)
		c.drawBar(skinPen, c.at(c.section.Bw-edge, depth), radius)
	}
}

// drawBar takes the radius in cm.
func (c *cut) drawBar(pen string, centre point, radius float64) {
	c.circle(pen, centre, max(leastStroke, radius*c.scale))
}

// labelSteel names the stirrups at mid-height, and the bars level with their
// centroids unless that is too near the middle.
func (c *cut) labelSteel(top, bottom *beam.Layers) {
	const (
		gap      = 10 // from the concrete
		baseline = 4  // below the centre of a line of text

		// Baselines, from the middle of the section.
		lowestTopLabel     = -22
		stirrupLine        = -3
		legsLine           = 11
		highestBottomLabel = 28
	)
	s := c.section
	l := c.lang
	x := c.x(s.Bw+c.wing) + gap
	middle := c.y(s.H / 2)
	if top.Count > 0 {
		y := min(c.y(top.Centroid)+baseline, middle+lowestTopLabel)
		c.text(pt(x, y), anchorStart, glossary.Bars(top.Bars, l))
	}
	if bottom.Count > 0 {
		y := max(c.y(s.H-bottom.Centroid)+baseline, middle+highestBottomLabel)
		c.text(pt(x, y), anchorStart, glossary.Bars(bottom.Bars, l))
	}

	stirrups := c.stirrups
	c.text(pt(x, middle+stirrupLine), anchorStart, stirrupLabel(stirrups, l))
	c.text(pt(x, middle+legsLine), anchorStart, l.T("%d legs", "%d ramos", stirrups.Legs))
}

func stirrupLabel(s beam.Stirrups, l i18n.Lang) string {
	return l.T("Ø%v @ %v cm", "Ø%v c/ %v cm", s.Diameter/beam.MM, s.Spacing)
}
