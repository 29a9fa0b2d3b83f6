package results

import (
	"slices"

	"github.com/transferbeam/transferbeam/scenarios"
)

// addAsked is addChart, with the title, the notes and the size that a [[chart]] asks for.
// The usual words that these displace go to the Caption, so that no caveat is lost.
func (a *arranger) addAsked(c Chart, spec scenarios.Chart) {
	if !a.explain(&c) {
		return
	}
	c.Width = spec.Width
	c.Height = spec.Height

	page := c.Title // the values that tell this chart from the others of its [[chart]]
	switch {
	case spec.NoTitle:
		c.Title = ""
		if page != "" {
			c.Caption = []string{page}
		}
	case spec.Title != "":
		c.Title = titled(spec.Title, page)
		c.Subject = c.Title
	}
	if spec.Notes != nil {
		c.Caption = append(c.Caption, c.Notes...)
		c.Notes = slices.Clone(spec.Notes)
	}
	a.Charts = append(a.Charts, c)
}

// addChart keeps no chart that would be empty.
func (a *arranger) addChart(c Chart) { a.addAsked(c, scenarios.Chart{}) }

// explain says why a curve is broken, and what the chart rests on. It reports whether there is anything to draw.
func (a *arranger) explain(c *Chart) bool {
	drawn, missing := c.countPoints()
	closing := a.closingNotes()
	if drawn == 0 {
		a.omit(a.lang.T(
			"chart %s: no beam in it passes, or none has such a value",
			"gráfico %s: nenhuma viga dele atende, ou nenhuma tem esse valor", c.Name))
		return false
	}
	if missing > 0 {
		c.Notes = append(c.Notes, a.lang.T(
			"A missing point is a beam that does not pass, or has no such value.",
			"Um ponto ausente é uma viga que não atende, ou que não tem esse valor."))
	}
	c.Notes = append(c.Notes, closing...)
	return true
}

func (c *Chart) countPoints() (drawn, missing int) {
	for p := range c.points {
		if p.Y.Valid {
			drawn++
		} else {
			missing++
		}
	}
	return drawn, missing
}

// points yields those of every series.
func (c *Chart) points(yield func(*Point) bool) {
	for _, panel := range c.Panels {
		for _, s := range panel.Series {
			for i := range s.Points {
				if !yield(&s.Points[i]) {
					return
				}
			}
		}
	}
}

// seriesLabels names the series. In a figure of a set size, a parameter is named once, and then only its values.
func (a *arranger) seriesLabels(series []slice, spec scenarios.Chart) (heading string, labels []string) {
	sized := spec.Width > 0 || spec.Height > 0
	brief := sized && len(series[0].axes) == 1
	for _, s := range series {
		if brief {
			heading = axisLabel(s.axes[0].Param, a.lang)
			labels = append(labels, valueLabel(s.axes[0].Param, s.values[0], a.lang))
		} else {
			labels = append(labels, s.label(a.lang))
		}
	}
	return heading, labels
}
