package scenarios

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// checkSwallowed refuses a cell that holds rows of the list, as one does between two stray quotes or ditto marks.
// If the user has said that its column is text, the first such cell gets a note.
func (g *Grid) checkSwallowed(row *listRow) error {
	l := g.list
	if !row.Wraps || l.earlier() {
		return nil
	}
	for i, text := range row.Cells {
		inner := l.rowWithin(text)
		if inner == "" {
			continue
		}
		doubt := l.fault(row.Line, i, i18n.New("the quotes round this cell take in %q, which looks like a row",
			"as aspas desta célula engolem %q, que parece uma linha da lista", inner))
		meaning, told := l.asText(i)
		if !told {
			return i18n.New("%v; remove them, or add %s if it is text", "%v; remova-as, ou acrescente %s se for texto",
				doubt, l.flag(i, meaning))
		}
		if !l.quotesNoted {
			l.quotesNoted = true
			g.note(doubt.Message)
		}
	}
	return nil
}

// asText is the meaning that says that a column is text, and whether it has been said.
func (l *list) asText(index int) (meaning string, told bool) {
	if index == l.name {
		return asName, l.nameTold
	}
	return none, slices.ContainsFunc(l.unread, func(u unread) bool { return u.index == index && u.settled })
}

// rowWithin is the first line of a text that has numbers where the list reads them, or "".
func (l *list) rowWithin(text string) string {
	for inner := range strings.Lines(text) {
		cells := strings.Split(inner, string(l.file.Separator))
		amounts := 0
		for _, c := range l.columns {
			if number.IsAmount(strings.TrimSpace(cell(cells, c.index))) {
				amounts++
			}
		}
		if len(cells) > 1 && amounts >= min(2, len(l.columns)) {
			return strings.TrimSpace(inner)
		}
	}
	return ""
}
