package scenarios

import (
	"cmp"
	"strings"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// This file learns the decimal mark of each column.

// provedMark is the decimal mark that a value proves, or 0.
func (l *list) provedMark(c *column, text string) number.Mark {
	n, ok := number.Scan(text)
	if !ok || n.Ambiguous || !c.param.Numeric() {
		return 0
	}
	// A workbook stores every number with a dot, which says nothing of its text.
	if n.Mark == number.Dot && l.file.Worksheet != "" {
		return 0
	}
	return n.Mark
}

// thousandthsMark is the mark of a value that surely has three decimals or more, such as 0.125 or 1400.250, or 0.
func (l *list) thousandthsMark(c *column, text string) number.Mark {
	const thousandths = 3
	n, _ := number.Scan(text)
	if n.Decimals < thousandths {
		return 0
	}
	// This program groups no digits, and ends no decimals with a zero.
	if (l.isResults() || l.isSectionResults()) && !strings.HasSuffix(text, "0") {
		return n.Mark
	}
	if _, err := c.param.kind.parse(text, number.Context{Unit: c.context.Unit, Mark: n.Mark, Unsure: true}); err != nil {
		return 0
	}
	return n.Mark
}

// settleMarks gives each column its own decimal mark, or else that of the file. A file that shows both has none.
// People who type 6.2 also type 2.150 for thousands, so only a column with three decimals elsewhere is sure of those.
func (l *list) settleMarks(lesson *lesson) {
	inFile := lesson.inFile
	mixed := inFile.Both() && !l.first()
	if l.file.Separator == ';' && inFile.Only() == number.Dot {
		inFile.Add(number.Comma) // semicolons hint at decimal commas, so one column's dots settle no other
	}
	for i := range l.columns {
		c := &l.columns[i]
		c.context.Mark = cmp.Or(lesson.inColumn[i].Only(), inFile.Only())
		if mixed {
			c.context.Mark = 0
		}
		// Of a section, only a force that is read too small flatters it.
		matters := !l.words.ofSections || c.param.action() != schedule.NoAction
		c.context.Unsure = matters && !l.earlier() && lesson.thousandths[i].Only() != c.context.Mark
	}
}
