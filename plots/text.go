package plots

import (
	"image/color"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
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

func textStyle(size vg.Length, colour color.Color) text.Style {
	return text.Style{
		Color:   colour,
		Font:    font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		Handler: plot.DefaultTextHandler,
	}
}

// inkStyle is plain text with an alignment.
func inkStyle(size vg.Length, x text.XAlignment, y text.YAlignment) text.Style {
	return aligned(textStyle(size, ink), x, y)
}

// headingStyle is bold text, centred below its point.
func headingStyle(size vg.Length) text.Style {
	s := inkStyle(size, text.XCenter, text.YTop)
	s.Font.Weight = xfont.WeightBold
	return s
}

func aligned(s text.Style, x text.XAlignment, y text.YAlignment) text.Style {
	s.XAlign = x
	s.YAlign = y
	return s
}

// wrap breaks a text into lines that fit a width. It never breaks a word.
func wrap(s text.Style, paragraph string, width vg.Length) (lines []string) {
	for word := range strings.FieldsSeq(paragraph) {
		last := len(lines) - 1
		fits := last >= 0 && s.Width(lines[last]+" "+word) <= width
		if fits {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// shorten cuts a label to at most so many characters, the last being an ellipsis.
func shorten(label string, most int) string {
	if runes := []rune(label); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return label
}
