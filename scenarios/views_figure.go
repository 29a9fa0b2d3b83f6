package scenarios

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// figureSide is the width or the height of a figure.
var figureSide = number.Between(3, 50, number.CM, number.MM)

// The most characters of a figure's own words.
const (
	longestTitle = 300
	longestNotes = 2000
)

// The words that drop a title or the notes, and those that keep the usual ones.
var (
	dropWords = []string{"", "false", "falso", "no", "nao", none, "nenhum", "nenhuma"}
	keepWords = []string{"true", "verdadeiro", "yes", "sim", auto}
)

// readWords reads a text, a list of texts, or a yes or no. It gives nil for the usual words, and no text for none.
func readWords(value any, longest int) ([]string, error) {
	if on, isSwitch := value.(bool); isSwitch {
		value = fmt.Sprint(on)
	}
	if text, isText := value.(string); isText {
		word := spelling.Fold(strings.TrimSpace(text))
		if slices.Contains(keepWords, word) {
			return nil, nil
		}
		if slices.Contains(dropWords, word) {
			return []string{}, nil
		}
	}

	texts, err := asTexts(value)
	if err != nil {
		return nil, i18n.New("%v is not a text; write one in quotes, or false for none",
			"%v não é um texto; escreva um entre aspas, ou \"não\" para omitir", value)
	}
	if length := utf8.RuneCountInString(strings.Join(texts, "")); length > longest {
		return nil, i18n.New("it has %d characters; use at most %d", "tem %d caracteres; use até %d", length, longest)
	}
	return slices.DeleteFunc(texts, func(text string) bool { return strings.TrimSpace(text) == "" }), nil
}

// readTitle takes a list for the lines of the title.
func (c *Chart) readTitle(value any) error {
	lines, err := readWords(value, longestTitle)
	c.Title = strings.Join(lines, "\n")
	c.NoTitle = lines != nil && len(lines) == 0
	return err
}

func (c *Chart) readNotes(value any) (err error) {
	c.Notes, err = readWords(value, longestNotes)
	return err
}

// sizeKey reads a number, or a text such as "8,5" or "85 mm".
func sizeKey(en, pt string, into *float64) viewKey {
	return viewKey{name: i18n.Pair(en, pt), read: func(value any) (err error) {
		context := number.Context{Mark: number.Dot}
		if _, isText := value.(string); isText {
			context = number.Context{}
		}
		*into, err = figureSide.Parse(fmt.Sprint(value), context)
		return err
	}}
}

// checkSize is for a Chart that a program filled in.
func (c *Chart) checkSize() error {
	for _, side := range []float64{c.Width, c.Height} {
		if side != 0 && !figureSide.Allows(side) {
			return i18n.At("[[chart]]", i18n.NotAllowed(fmt.Sprint(side), figureSide.Allowed()))
		}
	}
	return nil
}

// tomlFigure is the lines for the title, the notes and the size, where they are set.
func (c *Chart) tomlFigure() string {
	var b strings.Builder
	word := spelling.Fold(strings.TrimSpace(c.Title))
	switch {
	case c.NoTitle:
		b.WriteString("title = false\n")
	case c.Title != "" && slices.Contains(slices.Concat(dropWords, keepWords), word): // in a list it is only a text
		b.WriteString(tomlList("title", []string{c.Title}))
	default:
		b.WriteString(tomlText("title", c.Title))
	}
	b.WriteString(tomlList("notes", c.Notes))
	if c.Width != 0 {
		fmt.Fprintf(&b, "width_cm = %v\n", c.Width)
	}
	if c.Height != 0 {
		fmt.Fprintf(&b, "height_cm = %v\n", c.Height)
	}
	return b.String()
}
