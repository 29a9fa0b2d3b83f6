package plots

import (
	"fmt"
	"math"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Section draws the main section of a beam to scale, with its bars, as SVG. Like
// the other drawings, it is empty for a beam that has no design.
func Section(r *study.Result, lang language.Tag) string {
	if !r.Designed() {
		return ""
	}
	return section(r, &r.Main, r.Span.Supports == beam.Cantilever, i18n.Of(lang))
}

// SupportSection is Section for a restrained end. It is empty if there is none.
func SupportSection(r *study.Result, lang language.Tag) string {
	if !r.Designed() || !r.Restrained() {
		return ""
	}
	return section(r, &r.Support, true, i18n.Of(lang))
}

// cut is a section being drawn. Its methods take cm from the top left of the web.
type cut struct {
	*sketch
	r                *study.Result
	b                *study.Bending
	scale, left, top float64
}

func (c *cut) x(cm float64) float64 { return c.left + cm*c.scale }
func (c *cut) y(cm float64) float64 { return c.top + cm*c.scale }

func section(r *study.Result, b *study.Bending, hogging bool, l i18n.Lang) string {
	const width, tallest, widest, labels = 340, 270, 170, 110
	s := &b.Section
	wing := min(s.Overhangs()/2, s.Bw/2) // a wide flange is cut short
	scale := min(tallest/s.H, widest/(s.Bw+2*wing))
	c := cut{r: r, b: b, scale: scale, left: (width-labels+45)/2 - s.Bw*scale/2, top: 22}
	c.sketch = newSketch(width, c.y(s.H)+40, l.T("Section %v × %v cm", "Seção %v × %v cm", s.Bw, s.H))

	x0, x1, x2, x3, slab := c.x(-wing), c.x(0), c.x(s.Bw), c.x(s.Bw+wing), c.y(s.Hf)
	c.path(concretePen, x0, c.top, x3, c.top, x3, slab, x2, slab, x2, c.y(s.H), x1, c.y(s.H), x1, slab, x0, slab, x0, c.top)
	if wing > 0 {
		c.text((x1+x2)/2, c.top-7, "middle", l.F("bf %.0f cm · hf %v cm", s.Bf, s.Hf))
	}
	c.across(x1, x2, c.y(s.H)+12, l.F("%v cm", s.Bw))
	c.path(dimensionPen, x0-16, c.top, x0-8, c.top, x0-12, c.top, x0-12, c.y(s.H), x0-16, c.y(s.H), x0-8, c.y(s.H))
	fmt.Fprintf(&c.Builder, `<g transform="translate(%.1f %.1f) rotate(-90)">`, x0-18, c.y(s.H/2))
	c.text(0, 0, "middle", l.F("%v cm", s.H))
	c.WriteString("</g>")

	top, bottom := &b.Layout.Compression, &b.Layout.Tension
	if hogging {
		top, bottom = bottom, top
	}
	c.stirrups()
	c.bars(top, true)
	c.bars(bottom, false)
	c.skin(top.Inner, s.H-bottom.Inner)

	stirrups, middle := r.Web.Stirrups, c.y(s.H/2)
	if top.Count > 0 {
		c.text(x3+10, min(c.y(top.Centroid)+4, middle-22), "start", barsLabel(top.Bars, l))
	}
	if bottom.Count > 0 {
		c.text(x3+10, max(c.y(s.H-bottom.Centroid)+4, middle+28), "start", barsLabel(bottom.Bars, l))
	}
	c.text(x3+10, middle-3, "start", stirrupLabel(stirrups, l))
	c.text(x3+10, middle+11, "start", l.T("%d legs", "%d ramos", stirrups.Legs))
	return c.done()
}

func barsLabel(b beam.Bars, l i18n.Lang) string { return l.F("%d Ø%v", b.Count, b.Diameter/beam.MM) }

func stirrupLabel(s beam.Stirrups, l i18n.Lang) string {
	return l.T("Ø%v @ %v cm", "Ø%v c/ %v cm", s.Diameter/beam.MM, s.Spacing)
}

func (c *cut) stirrups() {
	s, stirrups := &c.b.Section, c.r.Web.Stirrups
	edge := c.r.Scenario.NominalCover() + stirrups.Diameter/2
	pen := fmt.Sprintf(`%s stroke-width="%.1f" rx="%.1f"`, stirrupPen, max(1, stirrups.Diameter*c.scale), 1.5*c.scale)
	c.rect(c.x(edge), c.y(edge), (s.Bw-2*edge)*c.scale, (s.H-2*edge)*c.scale, pen)
	for leg := 1; leg < stirrups.Legs-1; leg++ {
		x := c.x(edge + (s.Bw-2*edge)*float64(leg)/float64(stirrups.Legs-1))
		c.rect(x, c.y(edge), 0.1, (s.H-2*edge)*c.scale, pen)
	}
}

// bars fills each layer from the sides inward. Top layers keep the gap for the vibrator.
func (c *cut) bars(l *beam.Layers, top bool) {
	s := &c.b.Section
	across := min(l.Count, l.PerLayer)
	room := s.Bw - 2*l.Outer
	step := room / float64(max(1, across-1))
	if gap := c.r.Scenario.VibratorGap + l.Diameter; top && step < gap && across > 2 {
		step = (room - gap) / float64(across-2)
	}
	for i := range l.Count {
		x := l.Outer + float64(i%l.PerLayer/2)*step
		if i%l.PerLayer%2 == 1 {
			x = s.Bw - x
		}
		depth := l.Outer + (l.Inner-l.Outer)*float64(i/l.PerLayer)/float64(max(1, l.Layers-1))
		if depth > s.H {
			return
		}
		if !top {
			depth = s.H - depth
		}
		c.circle(c.x(x), c.y(depth), max(1, l.Diameter/2*c.scale), barPen)
	}
}

// skin spaces the side-face bars between two depths.
func (c *cut) skin(from, to float64) {
	skin := c.b.Section.Skin()
	if skin.Area == 0 {
		return
	}
	edge := c.r.Scenario.NominalCover() + c.r.Web.Stirrups.Diameter + 0.5
	gaps := math.Ceil((to - from) / skin.Spacing)
	for i := 1.0; i < gaps; i++ {
		for _, x := range []float64{edge, c.b.Section.Bw - edge} {
			c.circle(c.x(x), c.y(from+(to-from)*i/gaps), max(1, 0.5*c.scale), skinPen)
		}
	}
}
