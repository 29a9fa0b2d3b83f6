package spreadsheet

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
)

// layout is what a worksheet says of its cells outside its rows.
type layout struct {
	merges []block // by their top lines
	hidden []block // of columns
}

// block is a range of cells: lines from 1 and columns from 0, with both ends.
type block struct{ top, bottom, left, right int }

func (l *layout) hides(column int) bool {
	return slices.ContainsFunc(l.hidden, func(b block) bool { return b.left <= column && column <= b.right })
}

// readLayout finds the merged cells, which a worksheet lists after all its rows, and the hidden
// columns. It decodes only those tags, which is many times quicker than a pass over the rows.
func (w *worksheet) readLayout() error {
	part, err := w.book.open(w.path)
	if err != nil {
		return err
	}
	defer part.Close()

	in := bufio.NewReaderSize(part, 1<<16)
	for {
		tag, err := in.ReadSlice('<') // from after one < to the next
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return err
		}
		if err := w.layout.add(tag); err != nil {
			return err
		}
	}
	slices.SortFunc(w.layout.merges, func(a, b block) int { return cmp.Compare(a.top, b.top) })
	return nil
}

// add takes any tag, without its opening bracket.
func (l *layout) add(tag []byte) error {
	name := tag[:max(0, bytes.IndexAny(tag, " \t\r\n>"))]
	name = name[bytes.IndexByte(name, ':')+1:]
	if tag[0] == '/' || string(name) != "col" && string(name) != "mergeCell" {
		return nil
	}
	token, err := xml.NewDecoder(strings.NewReader("<" + string(tag))).RawToken()
	if err != nil {
		return err
	}
	element, _ := token.(xml.StartElement)

	if element.Name.Local == "mergeCell" {
		return l.addMerge(attribute(element, "ref"))
	}
	if isOn(attribute(element, "hidden")) || attribute(element, "width") == "0" {
		columns := block{left: wholeAttribute(element, "min", 0) - 1, right: wholeAttribute(element, "max", 0) - 1}
		l.hidden = append(l.hidden, columns)
	}
	return nil
}

// addMerge takes a range such as D2:D3.
func (l *layout) addMerge(reference string) error {
	first, last, _ := strings.Cut(reference, ":")
	left, top, firstErr := coordinates(first)
	right, bottom, lastErr := coordinates(cmp.Or(last, first))
	l.merges = append(l.merges, block{
		top:    min(top, bottom),
		bottom: max(top, bottom),
		left:   min(left, right) - 1,
		right:  max(left, right) - 1,
	})
	return cmp.Or(firstErr, lastErr)
}

// merger fills merged cells during one pass down a worksheet.
type merger struct {
	waiting []block
	open    []merge
}

// merge is a merged range, with the content of its first cell.
type merge struct {
	block
	text string
	look Look
}

// fill gives each cell of a merged range the content of its first. It reports
// whether the row has anything of its own, and is not just the lower part of the one above.
func (m *merger) fill(row *Row) (own bool) {
	for len(m.waiting) > 0 && m.waiting[0].top <= row.Line {
		next := merge{block: m.waiting[0]}
		m.waiting = m.waiting[1:]
		if next.top == row.Line {
			next.text = row.Cell(next.left)
			next.look = row.Look(next.left)
		}
		m.open = append(m.open, next)
	}
	m.open = slices.DeleteFunc(m.open, func(o merge) bool { return o.bottom < row.Line })

	for _, o := range m.open {
		for i := o.left; i <= o.right; i++ {
			look := o.look
			look.FromAbove = row.Line > o.top
			look.FromLeft = i > o.left
			if o.text != "" || i < len(row.Cells) { // a covered cell may store a value that nobody sees
				row.put(i, o.text, look)
			}
		}
	}

	for i, text := range row.Cells {
		if text != "" && !row.Look(i).FromAbove {
			return true
		}
	}
	return false
}
