package spreadsheet

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"
	"time"
)

// worksheet is one sheet of a workbook.
type worksheet struct {
	book       *workbook
	name, path string
	layout     layout
}

func (w *worksheet) rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		if err := w.walk(yield); err != nil {
			yield(Row{}, damaged(err))
		}
	}
}

func (w *worksheet) walk(yield func(Row, error) bool) error {
	part, err := w.book.open(w.path)
	if err != nil {
		return err
	}
	defer part.Close()

	decoder := xml.NewDecoder(part)
	merges := merger{waiting: w.layout.merges}
	line := 0
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		start, ok := token.(xml.StartElement)
		if !ok || start.Name.Local != "row" {
			continue
		}

		line = wholeAttribute(start, "r", line+1)
		row := Row{Line: line, Hidden: isOn(attribute(start, "hidden")) || attribute(start, "ht") == "0"}
		if err := w.readCells(decoder, &row); err != nil {
			return err
		}
		if !w.book.trusting {
			row.markErrors()
		}
		if merges.fill(&row) && !yield(row, nil) {
			return nil
		}
	}
}

// readCells reads to the end of a row. A cell need not give its name.
func (w *worksheet) readCells(decoder *xml.Decoder, row *Row) error {
	column := -1
	for {
		token, err := decoder.Token()
		if err != nil {
			return err
		}
		if _, ended := token.(xml.EndElement); ended {
			return nil
		}
		start, ok := token.(xml.StartElement)
		if !ok {
			continue
		}

		column++
		if name := attribute(start, "r"); name != "" {
			column, err = columnOf(name)
		}
		stored, readErr := readCell(decoder, start)
		text, look, textErr := w.book.interpret(stored)
		if err := errors.Join(err, readErr, textErr); err != nil {
			return err
		}
		text = trim(text)
		if text != "" {
			row.put(column, text, look)
		}
	}
}

// columnOf is the column, from 0, of a cell such as C7.
func columnOf(name string) (int, error) {
	column, err := columnNumber(strings.TrimRight(name, "0123456789"))
	return column - 1, err
}

// put sets a cell, and makes the row long enough for it.
func (r *Row) put(i int, text string, look Look) {
	for len(r.Cells) <= i {
		r.Cells = append(r.Cells, "")
		r.looks = append(r.looks, Look{})
	}
	r.Cells[i] = text
	r.looks[i] = look
}

// storedCell is a cell as the file has it.
type storedCell struct {
	kind                 string
	style                int
	value                string
	hasValue, hasFormula bool
}

// readCell reads to the end of a cell.
func readCell(decoder *xml.Decoder, start xml.StartElement) (storedCell, error) {
	c := storedCell{kind: attribute(start, "t"), style: wholeAttribute(start, "s", 0)}
	inValue := false
	for {
		token, err := decoder.Token()
		switch t := token.(type) {
		case xml.StartElement:
			inValue = t.Name.Local == "v"
			c.hasValue = c.hasValue || inValue || t.Name.Local == "is"
			c.hasFormula = c.hasFormula || t.Name.Local == "f"
			if t.Name.Local == "is" {
				c.value, err = richText(decoder)
			} else if !inValue {
				err = decoder.Skip()
			}
		case xml.CharData:
			if inValue {
				c.value += string(t)
			}
		case xml.EndElement:
			if !inValue {
				return c, nil
			}
			inValue = false
		}
		if err != nil {
			return c, err
		}
	}
}

// isoDate stands for the format of a cell that stores a date as text.
var isoDate = builtIn(14, &printer{})

// interpret gives the text of a cell, and how it looks.
func (b *workbook) interpret(c storedCell) (string, Look, error) {
	style := &style{}
	if c.style >= 0 && c.style < len(b.styles) {
		style = b.styles[c.style]
	}

	text := c.value
	look := Look{Formula: c.hasFormula}
	var err error
	switch {
	case b.uncomputed(c):
		return "=", Look{Kind: Uncomputed}, nil
	case text == "":
	case c.isNumber():
		look.Kind = Number
		look.format = style.of(text)
		if word := look.format.word(); word != "" && !isZero(text) {
			return word, Look{}, nil
		}
	case c.kind == "b" && b.trusting:
		look.Kind = Boolean
	case c.kind == "b":
		text = truth(text)
	case c.kind == "d":
		text = text[:min(len(text), len(time.DateOnly))]
		look = Look{Kind: Number, format: isoDate}
	case c.kind == "e" && !b.trusting:
		look.Kind = Failed
	case c.kind == "s":
		text, err = b.texts.at(text)
	case c.kind == "str":
		text = unescape(text)
	}

	if look.Kind == Text && style.text != nil && !IsBlank(text) {
		text = style.text.before + text + style.text.after
	}
	return text, look, err
}

func (c storedCell) isNumber() bool { return c.kind == "" || c.kind == "n" }

// uncomputed reports whether a cell is a formula with only what a program that computes nothing leaves.
func (b *workbook) uncomputed(c storedCell) bool {
	switch {
	case !c.hasFormula:
		return false
	case !c.hasValue, c.isNumber() && c.value == "":
		return true
	case b.trusting:
		return b.stale && c.isNumber() && c.value == "0"
	default:
		return b.stale && c.kind != "s" && (c.value == "" || isZero(c.value))
	}
}

func isZero(stored string) bool {
	value, err := strconv.ParseFloat(stored, 64)
	return err == nil && value == 0
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func wholeAttribute(element xml.StartElement, name string, otherwise int) int {
	text := attribute(element, name)
	if text == "" {
		return otherwise
	}
	n, err := strconv.Atoi(text)
	if err != nil {
		return otherwise
	}
	return n
}

func isOn(value string) bool { return value == "1" || value == "true" }
