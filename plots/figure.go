//go:build !js

package plots

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"

	"golang.org/x/text/language"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/transferbeam/transferbeam/internal/i18n"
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

// dpi is that of a PNG for screens and slides.
const dpi = 200

// Figure is a chart that is ready to write. It is safe for concurrent use.
type Figure struct {
	Name  string // fit for a file name
	Title string

	width, height vg.Length
	draw          func(draw.Canvas)
	caption       []string
	printDPI      int   // of the PNG, if the figure has a set size
	err           error // why it cannot be drawn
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
	if f == nil || f.draw == nil {
		return errors.New("plots: the figure is empty; make one with Chart, Map or All")
	}
	switch format {
	case PNG:
		return f.writePNG(w)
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

// writePNG records the resolution of a figure for print, so that a word processor places it at its size.
func (f *Figure) writePNG(w io.Writer) error {
	c := vgimg.NewWith(vgimg.UseWH(f.width, f.height), vgimg.UseDPI(cmp.Or(f.printDPI, dpi)))
	f.drawOutlined(c)
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	if f.printDPI == 0 {
		return encoder.Encode(w, c.Image())
	}

	var encoded bytes.Buffer
	if err := encoder.Encode(&encoded, c.Image()); err != nil {
		return err
	}
	const header = 33 // bytes of the signature and the IHDR chunk
	_, err := w.Write(slices.Insert(encoded.Bytes(), header, resolutionChunk(f.printDPI)...))
	return err
}

// resolutionChunk is a PNG's pHYs chunk.
func resolutionChunk(perInch int) []byte {
	const (
		inch     = 0.0254 // m
		inMetres = 1
		length   = 9
	)
	perMetre := uint32(math.Round(float64(perInch) / inch))
	body := binary.BigEndian.AppendUint32([]byte("pHYs"), perMetre)
	body = binary.BigEndian.AppendUint32(body, perMetre)
	body = append(body, inMetres)
	chunk := append(binary.BigEndian.AppendUint32(nil, length), body...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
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
