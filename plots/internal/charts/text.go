package charts

import (
	"image/color"
	"strings"
	"unicode"

	xfont "golang.org/x/image/font"
	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// The sizes of text in a figure.
const (
	titleSize      vg.Length = 10.5
	axisLabelSize  vg.Length = 9
	panelTitleSize vg.Length = 8.5
	legendSize     vg.Length = 8.5
	tickSize       vg.Length = 8
	tileSize       vg.Length = 7.5
	noteSize       vg.Length = 7
	pointLabelSize vg.Length = 6.5
	narrowTileSize vg.Length = 6
)

// How many characters of a text are shown. Longer ones are shortened.
const (
	longestPanelTitle  = 80 // in a map
	longestLegendLabel = 70
	longestPointLabel  = 48
	longestRowName     = 40
	longestTickName    = 22
)

func textStyle(size vg.Length, colour color.Color, x text.XAlignment, y text.YAlignment) text.Style {
	return text.Style{
		Color:   colour,
		Font:    font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		XAlign:  x,
		YAlign:  y,
		Handler: plot.DefaultTextHandler,
	}
}

// inkStyle is plain text with an alignment.
func inkStyle(size vg.Length, x text.XAlignment, y text.YAlignment) text.Style {
	return textStyle(size, ink, x, y)
}

// headingStyle is bold text, centred below its point.
func headingStyle(size vg.Length) text.Style {
	s := inkStyle(size, text.XCenter, text.YTop)
	s.Font.Weight = xfont.WeightBold
	return s
}

// wrap breaks a text into lines that fit a width, and at its own line breaks.
// It breaks a word only if that is longer than a line.
func wrap(s text.Style, paragraphs string, width vg.Length) (lines []string) {
	for paragraph := range strings.Lines(paragraphs) {
		first := len(lines)
		for word := range strings.FieldsSeq(i18n.OneLine(norm.NFC.String(paragraph))) {
			last := len(lines) - 1
			fits := last >= first && s.Width(lines[last]+" "+word) <= width
			if fits {
				lines[last] += " " + word
			} else {
				lines = append(lines, breakWord(s, word, width)...)
			}
		}
	}
	return lines
}

func breakWord(s text.Style, word string, width vg.Length) []string {
	if s.Width(word) <= width {
		return []string{word}
	}
	var pieces []string
	for _, r := range word {
		last := len(pieces) - 1
		if last >= 0 && s.Width(pieces[last]+string(r)) <= width {
			pieces[last] += string(r)
		} else {
			pieces = append(pieces, string(r))
		}
	}
	return pieces
}

// drawLines writes lines downward from a point, a pitch apart.
func drawLines(c draw.Canvas, style text.Style, top vg.Point, pitch vg.Length, lines []string) {
	for _, line := range lines {
		c.FillText(style, top, line)
		top.Y -= pitch
	}
}

// checkGlyphs refuses a character that would be drawn as an empty box.
func checkGlyphs(texts []string) error {
	style := noteStyle()
	face := style.Handler.Cache().Lookup(style.Font, noteSize).Face
	for _, r := range i18n.OneLine(norm.NFC.String(strings.Join(texts, " "))) {
		glyph, err := face.GlyphIndex(nil, r)
		missing := err != nil || glyph == 0
		if missing && !unicode.IsSpace(r) {
			return i18n.New(
				"the font of the figures has no %q; take it out of the title and the notes",
				"a fonte das figuras não tem %q; tire esse caractere do título e das notas", string(r))
		}
	}
	return nil
}

// shorten cuts a label to at most so many characters, the last being an ellipsis.
func shorten(label string, most int) string {
	if runes := []rune(label); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return label
}
