package list

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// This file finds the lines of a text file that a stray comma or quote has cut in the wrong places.

// spills reports whether a cell lies under no header of a file with commas, where a decimal comma would push it.
func (l *List) spills(index int) bool {
	return l.file.Separator == ',' && index >= len(l.file.Columns) && l.isLoose(index)
}

// isLoose reports whether a column has no title, and is neither read, carried nor the name.
func (l *List) isLoose(index int) bool {
	if l.Heading(index).Title != "" || index == l.NameColumn {
		return false
	}
	_, carried := l.findUnread(index)
	return !carried && !slices.ContainsFunc(l.Columns, func(c Column) bool { return c.Index == index })
}

// checkShift refuses a row whose cells a comma without quotes may have pushed to the right.
func (l *List) checkShift(row *Row) error {
	for i, text := range row.Cells {
		headless := l.First() && l.Header(i) == "" && row.Look(i).Kind != spreadsheet.Uncomputed
		if text == "" || !l.spills(i) && !headless {
			continue
		}
		if l.file.Separator != ',' {
			return l.Fault(row.Line, i, i18n.New(
				"%q has no header; name its column", "%q não tem cabeçalho; dê nome à coluna", text))
		}
		return l.Fault(row.Line, i, i18n.New("%q has no header; name its column, or put quotes round a decimal comma",
			"%q não tem cabeçalho; dê nome à coluna, ou ponha entre aspas o número com vírgula", text))
	}
	if l.file.Separator != ',' || l.First() {
		return nil
	}

	// The push may have gone into an empty cell at the end, or into a column of notes.
	last := len(row.Cells) - 1
	tooLong := row.Fields > l.file.Header.Fields
	at, carried := l.findUnread(last)
	intoNotes := carried && l.Unread[at].Subject == schedule.Notes && number.IsAmount(row.Cells[last])
	if !tooLong && !intoNotes {
		return nil
	}
	split := l.splitNumber(row)
	if split < 0 {
		return nil
	}
	joined := row.Cells[split] + "," + row.Cells[split+1]
	return l.Fault(row.Line, split, i18n.New(
		"%s may be one number, whose comma shifts the cells after it; put quotes round it, or write it with a dot. "+
			"If it is two, remove what follows the row's last value",
		"%s pode ser um só número, cuja vírgula desloca as células seguintes; ponha-o entre aspas, ou use ponto. "+
			"Se forem dois, remova o que vem depois do último valor da linha", joined))
}

// noteRaggedComma doubts a line that fits the header, but is longer than another, as a decimal comma would make it.
func (l *List) noteRaggedComma(row *Row) {
	if l.file.Separator != ',' || row.Fields == l.fewestFields || l.commaNoted {
		return
	}
	if split := l.splitNumber(row); split >= 0 {
		l.commaNoted = true
		l.caller.Note(l.atCell(row.Line, split, i18n.New(
			"this line has more cells than another, and %s,%s is read as two of them; if it is one number, put quotes round it",
			"esta linha tem mais células que outra, e %s,%s foi lido como duas; se for um só número, ponha-o entre aspas",
			row.Cells[split], row.Cells[split+1])))
	}
}

// splitNumber is the index of the likeliest cell to be the whole part of the next, or -1.
// Joining the two must leave a cell for each main field.
func (l *List) splitNumber(row *Row) int {
	const thousands = 3 // digits
	dotted := false
	for i, c := range l.Columns {
		if c.main && row.values[i] != "" && leadingDigits(row.Cell(c.Index+1)) == 0 {
			return -1
		}
		dotted = dotted || strings.Contains(row.values[i], ".")
	}

	for _, c := range l.Columns {
		whole := row.Cell(c.Index)
		digits := leadingDigits(row.Cell(c.Index + 1))
		isWhole := !spreadsheet.IsBlank(whole) && strings.Trim(strings.TrimPrefix(whole, "-"), "0123456789") == ""
		if isWhole && digits > 0 && c.Decimal && (!dotted || digits == thousands) {
			return c.Index
		}
	}
	return -1
}

func leadingDigits(text string) int { return len(text) - len(strings.TrimLeft(text, "0123456789")) }

// checkSwallowed refuses a cell that holds rows of the list, as one does between two stray quotes or ditto marks.
// If the user has said that its column is text, the first such cell gets a note.
func (l *List) checkSwallowed(row *Row) error {
	if !row.Wraps || l.Earlier() {
		return nil
	}
	for i, text := range row.Cells {
		inner := l.rowWithin(text)
		if inner == "" {
			continue
		}
		doubt := l.atCell(row.Line, i, i18n.New("the quotes round this cell take in %q, which looks like a row",
			"as aspas desta célula engolem %q, que parece uma linha da lista", inner))
		meaning, told := l.asText(i)
		if !told {
			return cellError{index: i, Message: i18n.New("%v; remove them, or add %s if it is text",
				"%v; remova-as, ou acrescente %s se for texto", doubt, l.Flag(i, meaning))}
		}
		if !l.quotesNoted {
			l.quotesNoted = true
			l.caller.Note(doubt)
		}
	}
	return nil
}

// asText is the meaning that says that a column is text, and whether it has been said.
func (l *List) asText(index int) (meaning string, told bool) {
	if index == l.NameColumn {
		return AsName, l.NameTold
	}
	at, carried := l.findUnread(index)
	return None, carried && l.Unread[at].Settled
}

// rowWithin is the first line of a text that has numbers where the list reads them, or "".
func (l *List) rowWithin(text string) string {
	for inner := range strings.Lines(text) {
		row := spreadsheet.Row{Cells: strings.Split(inner, string(l.file.Separator))}
		amounts := 0
		for _, c := range l.Columns {
			if number.IsAmount(strings.TrimSpace(row.Cell(c.Index))) {
				amounts++
			}
		}
		if len(row.Cells) > 1 && amounts >= min(2, len(l.Columns)) {
			return strings.TrimSpace(inner)
		}
	}
	return ""
}
