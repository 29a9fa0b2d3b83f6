package list

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// tally is what a pass down the list finds in a column that is read.
type tally struct {
	filled    int64
	negatives int64          // loads written with a sign
	zeros     Lines          // whose formula gives 0
	cells     schedule.Cells // of a Defining field, if neither a unit nor the user confirms it

	marks       number.Marks // the decimal marks that its cells prove
	thousandths number.Marks // those that it is seen to put before three decimals

	// What shows that it has three decimals: a number such as 0.125, or one whose other reading is absurd.
	plainlyDecimal bool
	absurd         absurdity // the first
}

// absurdity is a cell such as 310.125, whose item could not take the value that thousands would give it.
type absurdity struct {
	line    int
	text    string
	grouped float64
}

// learn counts the rows, sums up the unread columns and finds the decimal marks.
func (l *List) learn() error {
	l.forget()
	var inFile number.Marks
	for row, err := range l.allRows() {
		switch {
		case err != nil:
			return err
		case row.kind == headingRow:
			return l.LineFault(row.Line, i18n.New(
				"a second header, unlike that of line %d; put all the rows under one header, or each block in its own file",
				"segundo cabeçalho, diferente do da linha %d; ponha todas as linhas sob um só, ou cada bloco em um arquivo",
				l.file.Header.Line))
		case row.kind == itemRow:
			l.learnColumns(&row, &inFile)
			l.learnUnread(&row)
		default:
			l.leftOut[row.kind].Add(&row.Row, row.Text)
		}
	}
	if l.Len == 0 {
		return i18n.New("%s has a header but no %vs; add a row for each",
			"%s tem cabeçalho, mas nenhuma %v; inclua uma linha para cada uma", l.Path, l.Table.Item)
	}

	l.settleMarks(inFile)
	return l.checkDropped()
}

// forget clears what any earlier pass found.
func (l *List) forget() {
	l.Len = 0
	l.hidden = Lines{}
	l.leftOut = [rowKinds]Lines{}
	for _, row := range l.file.Above {
		kind := titleRow
		if slices.Contains(l.dropped, row.Line) {
			kind = droppedRow
		}
		l.leftOut[kind].Add(&row, row.Text)
	}

	for i := range l.Columns {
		l.Columns[i].Blanks = 0
		l.Columns[i].tally = tally{}
	}
	for i := range l.Unread {
		l.Unread[i].Cells = schedule.Cells{}
	}
}

// learnColumns counts an item, and what its cells show of each column that is read.
func (l *List) learnColumns(row *Row, inFile *number.Marks) {
	if l.Len == 0 || row.Fields < l.fewestFields {
		l.fewestFields = row.Fields
	}
	l.Len++
	if row.Hidden {
		l.hidden.Add(&row.Row, func() string { return row.Shown(l.NameColumn) })
	}
	for i := range l.Columns {
		c := &l.Columns[i]
		text := row.values[i]
		if text == "" {
			if _, negative := cutNegative(row.Cell(c.Index)); negative && c.AddsUp && len(row.faults) > 0 {
				c.negatives++
			}
			if !l.Gives(row, c.Name) && !l.Gives(row, c.Instead) {
				c.Blanks++
			}
			continue
		}

		c.filled++
		if row.GivesZero(c.Index) {
			c.zeros.Add(&row.Row, func() string { return row.Shown(l.NameColumn) })
		}
		thousandths := l.thousandthsMark(row, c, text)
		mark := cmp.Or(l.provedMark(c, text), thousandths)
		c.marks.Add(mark)
		inFile.Add(mark)
		c.thousandths.Add(thousandths)
		if c.Defining && c.Context.Unit == "" && !c.Told {
			c.cells.Add(text)
		}
	}
}

// learnUnread also finds the notes that stand beside the table, under no header.
func (l *List) learnUnread(row *Row) {
	if l.First() {
		return
	}
	for i, text := range row.Cells {
		if !spreadsheet.IsBlank(text) && l.isLoose(i) && !l.spills(i) {
			l.carry(i, false)
		}
	}
	for i := range l.Unread {
		u := &l.Unread[i]
		text := row.Cell(u.Index)
		if u.Settled || spreadsheet.IsBlank(text) {
			continue
		}
		switch look := row.Look(u.Index); {
		case look.IsUnknown(), row.GivesZero(u.Index) && !l.Earlier():
			text = "1.5" // any number
		case look.IsDate() || look.Kind == spreadsheet.Boolean:
			text = row.Shown(u.Index)
		case row.FormatUnit(u.Index) != "":
			text += " " + row.FormatUnit(u.Index)
		}
		u.Cells.Add(text)
	}
}

// checkDropped refuses to leave out a line that holds nothing to leave out.
func (l *List) checkDropped() error {
	found := l.leftOut[droppedRow]
	for _, n := range l.dropped {
		met := slices.ContainsFunc(found.kept, func(kept line) bool { return kept.number == n })
		if !met && found.Count <= mostKeptLines {
			return l.LineFault(n, i18n.New("this line is blank or part of the header; remove %s",
				"esta linha está em branco ou faz parte do cabeçalho; remova %s", LineFlag(n)))
		}
	}
	return nil
}

// provedMark is the decimal mark that a value proves, or 0.
func (l *List) provedMark(c *Column, text string) number.Mark {
	n, ok := number.Scan(text)
	if !ok || n.Ambiguous || !c.numeric() {
		return 0
	}
	// A workbook stores every number with a dot, which says nothing of its text.
	if n.Mark == number.Dot && l.file.Worksheet != "" {
		return 0
	}
	return n.Mark
}

// thousandthsMark is the mark of a value that surely has three decimals or more, such as 0.125 or 1400.250, or 0.
func (l *List) thousandthsMark(row *Row, c *Column, text string) number.Mark {
	const thousandths = 3
	n, _ := number.Scan(text)
	if n.Decimals < thousandths {
		return 0
	}
	// This program groups no digits, and ends no decimals with a zero.
	if l.isResults() && !strings.HasSuffix(text, "0") {
		return n.Mark
	}
	unsure := number.Context{Unit: c.Context.Unit, Mark: n.Mark, Unsure: true}
	if n.Ambiguous {
		unsure.Most = l.caller.Most(row, c)
	}
	if _, err := c.Parse(text, unsure); err != nil {
		return 0
	}

	c.plainlyDecimal = c.plainlyDecimal || !n.Ambiguous
	if unsure.Most > 0 && c.absurd.line == 0 {
		c.absurd = absurdity{line: row.Line, text: text, grouped: number.Clean(1000 * n.Value)}
	}
	return n.Mark
}

// settleMarks gives each column its own decimal mark, or else that of the file. A file that shows both has none.
// People who type 6.2 also type 2.150 for thousands, so only a column with three decimals elsewhere is sure of those.
func (l *List) settleMarks(inFile number.Marks) {
	mixed := inFile.Both() && !l.First()
	if l.file.Separator == ';' && inFile.Only() == number.Dot {
		inFile.Add(number.Comma) // semicolons hint at decimal commas, so one column's dots settle no other
	}
	for i := range l.Columns {
		c := &l.Columns[i]
		c.Context.Mark = cmp.Or(c.marks.Only(), inFile.Only())
		if mixed {
			c.Context.Mark = 0
		}
		c.Context.Unsure = !c.SafeIfSmall && !l.Earlier() && c.thousandths.Only() != c.Context.Mark
	}
}
