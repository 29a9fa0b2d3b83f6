// Package plots draws the charts of a study, and the drawings of one beam.
//
// A Figure is made from the data in package results, and written as PNG, SVG or
// PDF. Sections, Elevation, Truss and Diagram return SVG for a page.
//
// The two kinds share no geometry. A Figure is laid out in typographic points, with
// y upward. The drawing of a beam is a sketch in pixels, with y downward.
package plots

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"io"

	"golang.org/x/text/language"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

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

// dpi is that of a PNG, which is for screens and slides. Print takes the PDF or the SVG.
const dpi = 200

// Figure is a chart that is ready to write. It is safe for concurrent use.
type Figure struct {
	Name  string // fit for a file name
	Title string

	width, height vg.Length
	draw          func(draw.Canvas)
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
	if f == nil || f.draw == nil {
		return errors.New("plots: the figure is empty; make one with Chart, Map or All")
	}
	switch format {
	case PNG:
		c := vgimg.NewWith(vgimg.UseWH(f.width, f.height), vgimg.UseDPI(dpi))
		f.drawOutlined(c)
		encoder := png.Encoder{CompressionLevel: png.BestSpeed}
		return encoder.Encode(w, c.Image())
	case PDF:
		c := vgpdf.New(f.width, f.height)
		f.drawOutlined(c)
		_, err := c.WriteTo(w)
		return err
	case SVG:
		return f.writeSVG(w)
	}
	return fmt.Errorf("plots: %q is not a format; use png, svg or pdf", string(format))
}

// drawOutlined draws the figure with its text as outlines.
func (f *Figure) drawOutlined(c vg.Canvas) {
	f.draw(draw.NewCanvas(&outlines{Canvas: c}, f.width, f.height))
}

// writeSVG keeps text as text, and names fonts of the same metrics for readers who lack Liberation.
func (f *Figure) writeSVG(w io.Writer) error {
	c := vgsvg.New(f.width, f.height)
	page := draw.New(c)
	page.SetColor(paper)
	page.Fill(page.Path())
	f.draw(page)

	var svg bytes.Buffer
	if _, err := c.WriteTo(&svg); err != nil {
		return err
	}
	oneFont := []byte("font-family:Liberation Sans;")
	withFallbacks := []byte("font-family:" + fontFamily + ";")
	_, err := w.Write(bytes.ReplaceAll(svg.Bytes(), oneFont, withFallbacks))
	return err
}

const fontFamily = "Liberation Sans,Arial,Helvetica,sans-serif"
