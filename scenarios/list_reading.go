package scenarios

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Reading says how a list was read, in words for its user.
type Reading struct {
	Columns  []string // each that was read, with its parameter and unit
	Carried  []string // the headers of the others
	Defaults []string // the main parameters that nothing gives, and any taken for empty cells
	LeftOut  []string // the rows that are not beams, in order; of each kind, the first 1000
	Omitted  int64    // how many rows were left out in all

	First     Scenario // the first beam
	FirstName string
	FirstLine int
}

// opening is the first beam of a list.
type opening struct {
	scenario Scenario
	name     string
	line     int
}

// Reading describes how the list was read. It is nil if there is no list.
func (g *Grid) Reading(lang language.Tag) *Reading {
	l := g.list
	if l == nil {
		return nil
	}
	r := l.reading(lang)
	r.Defaults = g.describeDefaults(lang)
	r.First = l.opening.scenario
	r.FirstName = l.opening.name
	r.FirstLine = l.opening.line
	return r
}

// reading describes the columns, and the rows that were left out.
func (l *list) reading(lang language.Tag) *Reading {
	r := &Reading{Columns: l.describeColumns(i18n.Of(lang)), Carried: l.labels()}

	type entry struct {
		line int
		text string
	}
	var entries []entry
	for kind, rows := range l.leftOut {
		r.Omitted += rows.count
		for _, n := range rows.kept {
			text := i18n.Of(lang).T("%v, %v", "%v, %v", n.describe(), rowNames[kind])
			entries = append(entries, entry{line: n.number, text: text})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.line, b.line) })
	for _, e := range entries {
		r.LeftOut = append(r.LeftOut, e.text)
	}
	return r
}

var rowNames = [rowKinds]i18n.Message{
	titleRow:   i18n.New("above the header", "acima do cabeçalho"),
	repeatRow:  i18n.New("part of the header", "parte do cabeçalho"),
	totalRow:   i18n.New("a total", "um total"),
	remarkRow:  i18n.New("a remark", "uma observação"),
	droppedRow: i18n.New("as asked", "conforme pedido"),
}

func (l *list) describeColumns(lang i18n.Lang) []string {
	var texts []string
	if l.name >= 0 {
		texts = append(texts, lang.T("%s → name", "%s → nome", l.header(l.name)))
	}
	for i := range l.columns {
		c := &l.columns[i]
		text := c.header + " → " + c.meaning(lang, l.column(c.param) != c)
		if c.side == secondSide {
			texts[len(texts)-1] += " × " + c.meaning(lang, false)
			continue
		}
		texts = append(texts, text)
	}
	return texts
}

// meaning is the parameter of a column, with the unit of a number that has none of its own.
func (c *column) meaning(lang i18n.Lang, added bool) string {
	p := c.param
	text := p.spoken().In(lang)
	if c.negated {
		text = "−" + text
	}
	if added {
		text = "+ " + text
	}

	unit := cmp.Or(c.context.Unit, p.Unit())
	for _, u := range p.units() {
		if u.Is(unit) {
			unit = number.Printed(u.Symbol)
		}
	}
	switch {
	case c.ignored:
		return lang.T("%s, overridden", "%s (coluna substituída)", text)
	case !p.Numeric() || unit == "":
		return text
	case c.context.Unit == "" && p.kind.quantity().NeedsUnit:
		return lang.T("%s in each cell's unit", "%s na unidade de cada célula", text)
	default:
		return lang.T("%s in %s", "%s em %s", text, unit)
	}
}

// shownDefaults are the parameters that describe a beam, as against the method that checks it.
var shownDefaults = []string{
	"supports", "support_width", "tributary_area", "floor_load", "position", "udl", "self_weight", "gamma_f",
	"bw", "height", "fck", "exposure",
}

func (g *Grid) describeDefaults(lang language.Tag) []string {
	l := i18n.Of(lang)
	var texts []string
	for _, p := range table() {
		c := g.list.column(p)
		unasked := c == nil && !slices.Contains(shownDefaults, p.name)
		if unasked || g.neverApplies(p) || c != nil && c.blanks == 0 || g.settings.gives(p) || g.replaced(p) {
			continue
		}

		value, agreed := g.defaultOf(p)
		shown := cmp.Or(p.Describe(value, lang), l.T("none", "nenhum"))
		if !agreed {
			shown = l.T("as in each beam's rules", "conforme a norma de cada viga")
		}
		text := l.T("%v %s", "%v: %s", p.spoken(), shown)
		if c != nil {
			text = l.T("%s where the cell is empty (%d)", "%s onde a célula está vazia (%d)", text, c.blanks)
		}
		texts = append(texts, text)
	}
	return texts
}

// noteList notes the main defaults that the beams take, and what of the file goes unread or unseen.
func (g *Grid) noteList() {
	for _, name := range []string{"bw", "fck"} {
		if g.knows(name) {
			continue
		}
		p := named(name)
		g.note(i18n.New(
			"the list has no %s, so every beam takes the default, %v %s",
			"a lista não informa \"%s\", então todas as vigas usam o padrão, %v %s",
			p.spoken(), p.Of(defaults).number, p.Unit()))
	}
	g.noteFile()
}

// noteFile notes what of the file goes unread or unseen.
func (g *Grid) noteFile() {
	l := g.list
	if len(l.unread) > 0 {
		g.note(l.carriedNote())
	}
	if len(l.file.Skipped) > 0 {
		skipped := strings.Join(l.file.Skipped, ", ")
		g.note(i18n.New("read worksheet %q and not %s", "foi lida a aba %q, e não %s", l.file.Worksheet, skipped))
	}

	g.noteRows()
	g.noteZeros()
	if !l.first() {
		g.noteColumns()
	}
}

func (g *Grid) noteRows() {
	l := g.list
	if totals := &l.leftOut[totalRow]; totals.count > 0 {
		g.note(i18n.New("left out as a total: %v", "fora do cálculo, por ser um total: %v", totals.describe()))
	}
	if remarks := &l.leftOut[remarkRow]; remarks.count > 0 {
		g.note(i18n.New("left out as a remark: %v", "fora do cálculo, por ser uma observação: %v", remarks.describe()))
	}
	if l.hidden.count > 0 {
		g.note(i18n.New("hidden in the workbook, and run all the same: %v; to leave one out, add %s",
			"linha oculta na planilha, mas calculada: %v; para deixar uma de fora, acrescente %s",
			l.hidden.describe(), lineFlag(l.hidden.kept[0].number)))
	}
}

// noteZeros notes the formulas that give 0, which is also what one that was never computed may store.
func (g *Grid) noteZeros() {
	for _, c := range g.list.columns {
		if c.zeros.count > 0 && !c.ignored {
			g.note(i18n.New("a formula in column %q gives 0: %v; if it should not, %v",
				"uma fórmula da coluna %q dá 0: %v; se não deveria, %v", c.header, c.zeros.describe(), spreadsheet.Recalculate))
		}
	}
}

func (g *Grid) noteColumns() {
	l := g.list
	for _, u := range l.unread {
		if !u.settled && u.subject == schedule.Unknown && u.cells.Measure() {
			g.note(i18n.New("column %q holds numbers that are not used; if that is right, %s says so",
				"a coluna %q tem números que não são usados; se estiver certo, confirme com %s",
				l.header(u.index), l.flag(u.index, none)))
		}
	}
	for _, c := range l.columns {
		// A text file keeps a merged cell's value only in its first row.
		if c.param.name == "supports" && c.blanks > 0 && !g.settings.gives(c.param) {
			g.note(i18n.New("a beam whose cell in column %q is empty is simply supported (%d), whatever the row above says",
				"a viga com célula vazia na coluna %q é biapoiada (%d), seja qual for a linha acima", c.header, c.blanks))
		}
		if l.file.Column(c.index).Hidden && !c.told {
			g.note(i18n.New("column %q is hidden in the workbook, and read all the same; to leave it unread, add %s",
				"a coluna %q está oculta na planilha, mas foi lida; para não lê-la, acrescente %s",
				c.header, l.flag(c.index, none)))
		}
	}
}

func (l *list) carriedNote() i18n.Message {
	labels := strings.Join(l.labels(), ", ")
	return i18n.New("columns carried through unread: %s", "colunas copiadas sem serem lidas: %s", labels)
}

// Doubts are the Notes without the routine one, which lists a list's own columns.
func (g *Grid) Doubts(lang language.Tag) []string {
	return slices.DeleteFunc(g.Notes(lang), func(note string) bool {
		return g.list != nil && note == g.list.carriedNote().In(i18n.Of(lang))
	})
}
