package spreadsheet

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"iter"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
)

// text is a delimited file read with one separator.
type text struct {
	file      io.ReaderAt
	size      int64
	encoding  encoding.Encoding
	separator rune
	trusting  bool
}

// openText reads a file with the separator that gives the best header.
func openText(file *os.File, size int64, o Options) (*File, error) {
	enc, err := detectEncoding(io.NewSectionReader(file, 0, size))
	if err != nil {
		return nil, err
	}

	f := &File{closer: file}
	t := text{file: file, size: size, encoding: enc, trusting: o.Trusting}
	best := 0
	for _, separator := range t.separators() {
		t.separator = separator
		// A wrong separator may well trip over a quote; the right one reports it in Rows.
		found, _ := findNames(t, o)
		splitsMore := found.points == best && len(found.header.Cells) > len(f.Header.Cells)
		if found.points > best || splitsMore {
			best = found.points
			f.Header = found.header
			f.form = found.form
			f.Separator = separator
			f.source = t
		}
	}
	if best == 0 { // perhaps a quote took it in
		t.separator = t.commonest()
		_, err := findNames(t, o)
		return nil, cmp.Or(err, ErrNoHeader)
	}
	return f, nil
}

func (t text) open() io.Reader { return decode(io.NewSectionReader(t.file, 0, t.size), t.encoding) }

// separators is the one that a first line "sep=;" declares, or else the usual ones.
func (t text) separators() []rune {
	start := io.LimitReader(t.open(), 64)
	line, _ := bufio.NewReader(start).ReadString('\n')
	line = strings.ToLower(strings.Trim(line, "\"\n "))

	declared, ok := strings.CutPrefix(line, "sep=")
	if ok && declared != "" && strings.ContainsAny(declared[:1], ",;\t|:") {
		return []rune(declared[:1])
	}
	return []rune(",;\t|")
}

// commonest is the separator that the start of the file has most of.
func (t text) commonest() rune {
	start, _ := io.ReadAll(io.LimitReader(t.open(), 4096))
	count := func(separator rune) int { return bytes.Count(start, []byte{byte(separator)}) }
	return slices.MaxFunc(t.separators(), func(a, b rune) int { return cmp.Compare(count(a), count(b)) })
}

func (t text) rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		in := newTranscript(t.open())
		r := csv.NewReader(in)
		r.Comma = t.separator
		r.FieldsPerRecord = -1 // rows may differ in length
		r.TrimLeadingSpace = t.separator != '\t'
		r.LazyQuotes = true // a name such as 12" beam
		for {
			cells, err := r.Read()
			if errors.Is(err, io.EOF) && !in.overflowed {
				return
			}
			if err == nil || in.overflowed {
				err = in.check(r, cells, t.trusting)
			}
			if err != nil {
				yield(Row{}, err)
				return
			}

			line, _ := r.FieldPos(0)
			wraps := slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") })
			row := Row{Line: line, Cells: tidy(cells), Fields: len(cells), Wraps: wraps}
			if !t.trusting {
				row.markErrors()
			}
			if len(row.Cells) > 0 && !yield(row, nil) {
				return
			}
		}
	}
}
