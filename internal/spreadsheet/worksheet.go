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
var isoDate = newFormat(14, "", &printer{})

// interpret gives the text of a cell, and how it looks.
func (b *workbook) interpret(c storedCell) (string, Look, error) {
	isNumber := c.kind == "" || c.kind == "n"
	placeholder := c.value == "" || b.stale && c.value == "0" // what a program that computes nothing leaves
	switch {
	case c.hasFormula && (!c.hasValue || isNumber && placeholder):
		return "=", Look{Kind: Uncomputed}, nil
	case c.value == "":
		return "", Look{}, nil
	case c.kind == "s":
		text, err := b.texts.at(c.value)
		return text, Look{}, err
	case c.kind == "b":
		return c.value, Look{Kind: Boolean}, nil
	case c.kind == "d":
		day := c.value[:min(len(c.value), len(time.DateOnly))]
		return day, Look{Kind: Number, format: isoDate}, nil
	case !isNumber:
		return c.value, Look{}, nil
	}

	look := Look{Kind: Number}
	if c.style >= 0 && c.style < len(b.formats) {
		look.format = b.formats[c.style]
	}
	return c.value, look, nil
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
