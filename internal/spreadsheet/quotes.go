package spreadsheet

import (
	"bytes"
	"encoding/csv"
	"io"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// longestRowMiB keeps a quote that never closes from taking a whole file into memory.
const longestRowMiB = 4

// transcript keeps the text of the record being read. With LazyQuotes,
// a csv.Reader does not tell whether a quote closed, and only that text does.
type transcript struct {
	in         io.Reader
	kept       bytes.Buffer
	offset     int64 // of what is kept
	overflowed bool  // the text was ended early, in a record that is too long
}

// newTranscript adds a line end, which a quote left open in the last line will take in.
func newTranscript(in io.Reader) *transcript {
	return &transcript{in: io.MultiReader(in, strings.NewReader("\n"))}
}

func (t *transcript) Read(p []byte) (int, error) {
	if t.kept.Len() > longestRowMiB<<20 {
		t.overflowed = true
		return 0, io.EOF
	}
	n, err := t.in.Read(p)
	t.kept.Write(p[:n])
	return n, err
}

// check refuses the record that r has just read, if it is too long or has an open quote.
func (t *transcript) check(r *csv.Reader, cells []string, trusting bool) error {
	written := t.kept.Next(int(r.InputOffset() - t.offset))
	t.offset = r.InputOffset()

	if i := unclosed(cells, written, r.Comma); i >= 0 && !trusting {
		line, _ := r.FieldPos(i)
		return i18n.New(
			"line %d, column %s: a quote (\") opens this cell and none closes it, so it takes in what follows; "+
				"close it at the cell's end and double any quote inside, or remove it",
			"linha %d, coluna %s: as aspas (\") que abrem esta célula não se fecham, e engolem o que vem depois; "+
				"feche-as no fim da célula e duplique as que houver dentro, ou remova-as", line, Letters(i))
	}
	if t.overflowed {
		return i18n.New("a row has more than %d MiB; give a text file with one row a line",
			"há uma linha com mais de %d MiB; informe um arquivo de texto com um item por linha", longestRowMiB)
	}
	return nil
}

// unclosed is the index of the first cell that takes in a separator or a line end without sound quotes, or -1.
func unclosed(cells []string, written []byte, separator rune) int {
	for i, cell := range cells {
		if !strings.ContainsRune(cell, separator) && !strings.Contains(cell, "\n") {
			continue
		}
		quoted := `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		_, rest, closed := bytes.Cut(written, []byte(quoted))
		if !closed {
			return i
		}
		written = rest
	}
	return -1
}
