package charts

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"
)

// dpi is that of a PNG for screens and slides.
const dpi = 200

// fontFamily names fonts of the same metrics as the one that lays a picture out.
const fontFamily = "Liberation Sans,Arial,Helvetica,sans-serif"

// Picture is a chart that is laid out, and ready to write. It is safe for concurrent use.
type Picture struct {
	width, height vg.Length
	draw          func(draw.Canvas)
	printDPI      int // of the PNG, if the picture has a set size
}

// WritePDF holds the text as outlines.
func (p *Picture) WritePDF(w io.Writer) error {
	c := vgpdf.New(p.width, p.height)
	p.drawOutlined(c)
	_, err := c.WriteTo(w)
	return err
}

// drawOutlined draws the picture with its text as outlines.
func (p *Picture) drawOutlined(c vg.Canvas) {
	p.draw(draw.NewCanvas(&outlines{Canvas: c}, p.width, p.height))
}

// WritePNG records the resolution of a figure for print, so that a word processor places it at its size.
func (p *Picture) WritePNG(w io.Writer) error {
	c := vgimg.NewWith(vgimg.UseWH(p.width, p.height), vgimg.UseDPI(cmp.Or(p.printDPI, dpi)))
	p.drawOutlined(c)
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	if p.printDPI == 0 {
		return encoder.Encode(w, c.Image())
	}

	var encoded bytes.Buffer
	if err := encoder.Encode(&encoded, c.Image()); err != nil {
		return err
	}
	const header = 33 // bytes of the signature and the IHDR chunk
	_, err := w.Write(slices.Insert(encoded.Bytes(), header, resolutionChunk(p.printDPI)...))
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

// WriteSVG keeps text as text, and names fonts of the same metrics for readers who lack Liberation.
func (p *Picture) WriteSVG(w io.Writer) error {
	c := vgsvg.New(p.width, p.height)
	page := draw.New(c)
	page.SetColor(paper)
	page.Fill(page.Path())
	p.draw(page)

	var svg bytes.Buffer
	if _, err := c.WriteTo(&svg); err != nil {
		return err
	}
	oneFont := []byte("font-family:Liberation Sans;")
	withFallbacks := []byte("font-family:" + fontFamily + ";")
	_, err := w.Write(bytes.ReplaceAll(svg.Bytes(), oneFont, withFallbacks))
	return err
}
