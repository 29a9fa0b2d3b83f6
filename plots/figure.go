//go:build !js

package plots

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots/internal/charts"
	"github.com/transferbeam/transferbeam/results"
)

// Format is a file format, named by its extension.
type Format string

// The formats.
const (
	PNG Format = "png"
	SVG Format = "svg"
	PDF Format = "pdf"
)

// Figure is a chart that is ready to write. It is safe for concurrent use.
type Figure struct {
	Name  string // fit for a file name
	Title string

	picture *charts.Picture
	caption []string
	err     error // why it cannot be drawn
}

// Caption is what belongs beside the figure, since it was asked not to show it.
func (f *Figure) Caption() []string { return slices.Clone(f.caption) }

// Err says why the figure cannot be drawn as it was asked for, such as a size too small for its panels.
func (f *Figure) Err() error {
	if f == nil || f.err == nil {
		return nil
	}
	return i18n.At("[[chart]] "+f.Name, f.err)
}

// Chart draws curves, or a scatter of options, in one or more panels.
func Chart(c *results.Chart, lang language.Tag) *Figure {
	c = cmp.Or(c, new(results.Chart))
	title := cmp.Or(c.Subject, strings.Trim(c.YLabel+" — "+c.Title, " —")) // either of these may be empty
	picture, err := charts.Curves(c, i18n.Of(lang))
	return &Figure{Name: c.Name, Title: title, picture: picture, caption: c.Caption, err: err}
}

// Map draws which check governs each beam.
func Map(m *results.Map) *Figure {
	m = cmp.Or(m, new(results.Map))
	return &Figure{Name: m.Name, Title: m.Title, picture: charts.Map(m)}
}

// Bars draws shares as horizontal bars, on a scale from 0 to 100 %.
func Bars(b *results.Bars) *Figure {
	b = cmp.Or(b, new(results.Bars))
	return &Figure{Name: b.Name, Title: b.Title, picture: charts.Bars(b)}
}

// Band is how far an estimate may lie from a true value, either way.
type Band struct {
	Label string
	Reach func(value float64) float64 // nil for no band
}

// Parity draws estimates, along y, against the true values, with both on one scale.
// Each series is of one check. Every panel must have the same series, though some may be empty.
func Parity(c *results.Chart, band Band, lang language.Tag) *Figure {
	c = cmp.Or(c, new(results.Chart))
	return &Figure{Name: c.Name, Title: c.Title, picture: charts.Parity(c, charts.Band(band), i18n.Of(lang))}
}

// All makes a figure of each chart and map.
func All(v *results.Views, lang language.Tag) []*Figure {
	if v == nil {
		return nil
	}
	var figures []*Figure
	for i := range v.Charts {
		figures = append(figures, Chart(&v.Charts[i], lang))
	}
	for i := range v.Maps {
		figures = append(figures, Map(&v.Maps[i]))
	}
	return figures
}

// Write draws the figure in a format.
func (f *Figure) Write(w io.Writer, format Format) error {
	if err := f.Err(); err != nil {
		return err
	}
	if f == nil || f.picture == nil {
		return errors.New("plots: the figure is empty; make one with Chart, Map or All")
	}
	switch format {
	case PNG:
		return f.picture.WritePNG(w)
	case PDF:
		return f.picture.WritePDF(w)
	case SVG:
		return f.picture.WriteSVG(w)
	}
	return fmt.Errorf("plots: %q is not a format; use png, svg or pdf", string(format))
}
