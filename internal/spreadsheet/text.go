package spreadsheet

import (
	"bufio"
	"encoding/csv"
	"errors"
	"io"
	"iter"
	"os"
	"strings"

	"golang.org/x/text/encoding"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// text is a delimited file read with one separator.
type text struct {
	file      io.ReaderAt
	size      int64
	encoding  encoding.Encoding
	separator rune
}

// openText reads a file with the separator that gives the best header.
func openText(file *os.File, size int64, o Options) (*File, error) {
	enc, err := detectEncoding(io.NewSectionReader(file, 0, size))
	if err != nil {
		return nil, err
	}

	f := &File{closer: file}
	t := text{file: file, size: size, encoding: enc}
	best := 0
	for _, separator := range t.separators() {
		t.separator = separator
		// A wrong separator may well trip over a quote; the right one reports it in Rows.
		header, points, _ := findHeader(t, o.Score)
		splitsMore := points == best && len(header.Cells) > len(f.Header.Cells)
		if points > best || splitsMore {
			best = points
			f.Header = header
			f.Separator = separator
			f.source = t
		}
	}
	if best == 0 {
		return nil, ErrNoHeader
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

func (t text) rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		r := csv.NewReader(t.open())
		r.Comma = t.separator
		r.FieldsPerRecord = -1 // rows may differ in length
		r.TrimLeadingSpace = t.separator != '\t'
		r.LazyQuotes = true // a name such as 12" beam; swallowed rows are caught below
		for {
			cells, err := r.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			if err == nil {
				err = t.checkQuotes(r, cells)
			}
			if err != nil {
				yield(Row{}, err)
				return
			}

			fields := len(cells)
			cells = tidy(cells)
			if len(cells) == 0 {
				continue
			}
			line, _ := r.FieldPos(0)
			if !yield(Row{Line: line, Cells: cells, Fields: fields}, nil) {
				return
			}
		}
	}
}

// checkQuotes catches a quote left open, which would swallow the rows below into one cell.
func (t text) checkQuotes(r *csv.Reader, cells []string) error {
	for i, cell := range cells {
		_, below, spans := strings.Cut(cell, "\n")
		if !spans {
			continue
		}
		next, _, _ := strings.Cut(strings.TrimLeft(below, "\n"), "\n")
		looksLikeRow := strings.Count(next, string(t.separator)) >= max(1, len(cells)-1)
		if looksLikeRow {
			line, _ := r.FieldPos(i)
			return i18n.New("line %d, column %d: a quote (\") opens and takes in the next rows; close or remove it",
				"linha %d, coluna %d: há aspas (\") abertas, que engolem as linhas seguintes; feche-as ou remova-as", line, i+1)
		}
	}
	return nil
}
