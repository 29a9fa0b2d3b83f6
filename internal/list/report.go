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

// Report notes what of the file goes unread or unseen: columns, worksheets and rows.
func (l *List) Report() {
	if len(l.Unread) > 0 {
		l.caller.Note(l.CarriedNote())
	}
	if len(l.file.Skipped) > 0 || l.Sheet != "" {
		l.caller.Note(l.sheetNote(l.file.Skipped))
	}
	if l.file.IsForm() {
		l.caller.Note(i18n.New("the names run down the file, so it is read as one %v",
			"os nomes estão um abaixo do outro, então o arquivo é lido como uma só %v", l.Table.Item))
	}

	l.noteRows()
	l.noteZeros()
	if !l.First() {
		l.noteColumns()
	}
}

// sheetNote names the worksheet that was read and, unless the user chose it, how to read one of some others.
func (l *List) sheetNote(others []string) i18n.Message {
	if l.Sheet != "" {
		return i18n.New("read worksheet %q, as asked", "foi lida a aba %q, conforme pedido", l.Worksheet())
	}
	return i18n.New(
		"read worksheet %q and not %s; to read another, name it, as in --sheet %q",
		"foi lida a aba %q, e não %s; para ler outra, indique-a, como em --aba %q",
		l.Worksheet(), strings.Join(others, ", "), others[0])
}

func (l *List) noteRows() {
	if totals := &l.leftOut[totalRow]; totals.Count > 0 {
		l.caller.Note(i18n.New("left out as a total: %v", "fora do cálculo, por ser um total: %v", totals.Describe()))
	}
	if remarks := &l.leftOut[remarkRow]; remarks.Count > 0 {
		l.caller.Note(i18n.New("left out as a remark: %v", "fora do cálculo, por ser uma observação: %v", remarks.Describe()))
	}
	if l.hidden.Count > 0 {
		l.caller.Note(i18n.New("hidden in the workbook, and run all the same: %v; to leave one out, add %s",
			"linha oculta na planilha, mas calculada: %v; para deixar uma de fora, acrescente %s",
			l.hidden.Describe(), l.hidden.Flag()))
	}
}

// noteZeros notes the formulas that give 0, which is also what one that was never computed may store.
func (l *List) noteZeros() {
	for _, c := range l.Columns {
		if c.zeros.Count > 0 && !c.Ignored {
			l.caller.Note(i18n.New("a formula in column %q gives 0: %v; if it should not, %v",
				"uma fórmula da coluna %q dá 0: %v; se não deveria, %v", c.Header, c.zeros.Describe(), spreadsheet.Recalculate))
		}
	}
}

func (l *List) noteColumns() {
	for _, u := range l.Unread {
		if !u.Settled && u.Subject == schedule.Unknown && u.Cells.Measure() {
			l.caller.Note(i18n.New("column %q holds numbers that are not used; if that is right, %s says so",
				"a coluna %q tem números que não são usados; se estiver certo, confirme com %s",
				l.Header(u.Index), l.Flag(u.Index, None)))
		}
	}
	for _, c := range l.Columns {
		if c.IfEmpty != nil && c.Blanks > 0 && l.caller.Given(c.Name) == 0 {
			l.caller.Note(c.IfEmpty(c.Header, c.Blanks))
		}
		if c.absurd.line > 0 && !c.plainlyDecimal && !c.Context.Unsure && !c.Ignored {
			l.caller.Note(l.atCell(c.absurd.line, c.Index, i18n.New(
				"%q is read with three decimals, and so are any like it in its column: %v would be absurd for this %v",
				"%q foi lido com três casas decimais, como os semelhantes da coluna: %v seria absurdo para esta %v",
				c.absurd.text, c.absurd.grouped, l.Table.Item)))
		}
		if l.Heading(c.Index).Hidden && !c.Told {
			l.caller.Note(i18n.New("column %q is hidden in the workbook, and read all the same; to leave it unread, add %s",
				"a coluna %q está oculta na planilha, mas foi lida; para não lê-la, acrescente %s",
				c.Header, l.Flag(c.Index, None)))
		}
	}
}

// CarriedNote is the routine note of Report, which lists the unread columns.
func (l *List) CarriedNote() i18n.Message {
	labels := strings.Join(l.Labels(), ", ")
	return i18n.New("columns carried through unread: %s", "colunas copiadas sem serem lidas: %s", labels)
}

// Labels are the headers of Unread, with one made up for a column that has none.
func (l *List) Labels() []string {
	var labels []string
	for _, u := range l.Unread {
		labels = append(labels, cmp.Or(l.Header(u.Index), "column_"+spreadsheet.Letters(u.Index)))
	}
	return labels
}

// LeftOut describes the rows that are not items, in order: of each kind, the first 1000. Count is of them all.
func (l *List) LeftOut(lang i18n.Lang) (texts []string, count int64) {

	var all []line
	for kind, rows := range l.leftOut {
		count += rows.Count
		for _, n := range rows.kept {
			text := lang.T("%v, %v", "%v, %v", n.describe(), rowNames[kind])
			all = append(all, line{number: n.number, text: text})
		}
	}
	slices.SortFunc(all, func(a, b line) int { return a.number - b.number })
	for _, n := range all {
		texts = append(texts, n.text)
	}
	return texts, count
}

var rowNames = [rowKinds]i18n.Message{
	titleRow:   i18n.New("above the header", "acima do cabeçalho"),
	repeatRow:  i18n.New("part of the header", "parte do cabeçalho"),
	totalRow:   i18n.New("a total", "um total"),
	remarkRow:  i18n.New("a remark", "uma observação"),
	droppedRow: i18n.New("as asked", "conforme pedido"),
}

// DescribeColumns says what each column was read as.
func (l *List) DescribeColumns(lang i18n.Lang) []string {
	var texts []string
	if l.NameColumn >= 0 {
		texts = append(texts, lang.T("%s → name", "%s → nome", l.Header(l.NameColumn)))
	}
	for i := range l.Columns {
		c := &l.Columns[i]
		text := c.Header + " → " + c.describe(lang, c.AddsUp && l.Column(c.Name) != c)
		if c.side == secondSide {
			texts[len(texts)-1] += " × " + c.describe(lang, false)
			continue
		}
		texts = append(texts, text)
	}
	return texts
}

// describe is the field of a column, with the unit of a number that has none of its own.
func (c *Column) describe(lang i18n.Lang, added bool) string {
	f := c.Field
	text := f.Spoken.In(lang)
	if c.Negated {
		text = "−" + text
	}
	if added {
		text = "+ " + text
	}

	unit := cmp.Or(c.Context.Unit, f.unit())
	for _, u := range f.Units {
		if u.Is(unit) {
			unit = number.Printed(u.Symbol)
		}
	}
	switch {
	case c.Ignored:
		return lang.T("%s, overridden", "%s (coluna substituída)", text)
	case !f.numeric() || unit == "":
		return text
	case c.Context.Unit == "" && f.NeedsUnit:
		return lang.T("%s in each cell's unit", "%s na unidade de cada célula", text)
	default:
		return lang.T("%s in %s", "%s em %s", text, unit)
	}
}

// carriedPrefix marks, in results, a list's own column that would otherwise pass for one of the program's.
const carriedPrefix = "input_"

// CarriedHeaders are the Labels for a file of results, with a prefix on any that would be read back as a field.
func (l *List) CarriedHeaders() []string {
	headers := l.Labels()
	for i, header := range headers {
		f, unit := l.Table.Recognise(header)
		if f != nil && l.Wants(f.Name) && !f.isNamesake(unit) {
			headers[i] = carriedPrefix + header
		}
	}
	return headers
}

// wasCarried reports whether the list is a file of results, and CarriedHeaders made one of its headers.
func (l *List) wasCarried(header string) bool {
	return strings.HasPrefix(header, carriedPrefix) && l.isResults()
}

// ReadBackAs is a header under which a column is read as it is now, with no ReadAs.
func (l *List) ReadBackAs(c *Column) string {
	f, unit := l.Table.Recognise(c.Header)
	sameUnit := unit == c.Context.Unit || c.sameUnit(unit, c.Context.Unit)
	if c.side != wholeCell || f == c.Field && sameUnit {
		return c.Header
	}
	return WithUnit(c.Name, c.Context.Unit)
}
