package scenarios

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// openList reads the list twice: to learn how it writes numbers, then to validate it.
func (g *Grid) openList() error {
	path := g.settings.Beams
	file, err := spreadsheet.Open(path, scoreHeader)
	if errors.Is(err, spreadsheet.ErrNoHeader) {
		return i18n.New("%s: no header row found; name the columns, for example name, span, load (tf), bw, fck",
			"%s: não há linha de cabeçalho; dê nome às colunas, por exemplo Viga, Vão (m), Carga (tf), Largura (cm), fck", path)
	}
	if err != nil {
		return err
	}

	l := &list{path: path, file: file, name: -1}
	g.list = l
	if err := l.readHeader(); err != nil {
		return err
	}
	if err := l.learn(); err != nil {
		return err
	}
	if err := checkSize(float64(l.count) * float64(g.points)); err != nil {
		return err
	}

	g.meetList()
	g.noteList()
	if err := g.checkSpanAndLoad(); err != nil {
		return err
	}
	return g.checkRows()
}

// marks is which decimal marks some cells prove.
type marks struct{ dot, comma bool }

// only is the decimal mark, if just one is proved, or else 0.
func (m marks) only() number.Mark {
	switch {
	case m.dot == m.comma:
		return 0
	case m.dot:
		return number.Dot
	default:
		return number.Comma
	}
}

func (m *marks) add(mark number.Mark) {
	switch mark {
	case number.Dot:
		m.dot = true
	case number.Comma:
		m.comma = true
	}
}

// provedMark is the decimal mark that a cell proves, or 0.
func (l *list) provedMark(c *column, row *listRow) number.Mark {
	n, ok := number.Scan(cell(row.Cells, c.index))
	if !ok || n.Ambiguous || !c.param.Numeric() {
		return 0
	}
	// A workbook stores every number with a dot, which says nothing of its text.
	if n.Mark == number.Dot && l.file.Worksheet != "" {
		return 0
	}
	return n.Mark
}

// learn counts the rows and finds the decimal mark: that of the column, or else of the whole file.
func (l *list) learn() error {
	var inFile marks
	inColumn := make([]marks, len(l.columns))
	for row, err := range l.rows() {
		if err != nil {
			return err
		}
		if l.count == 0 && l.unitsLine == 0 {
			l.readUnits(row.Row)
			if l.unitsLine != 0 {
				continue
			}
		}

		l.count++
		for i := range l.columns {
			c := &l.columns[i]
			if !l.gives(&row, c.param) && !l.gives(&row, c.param.standIn()) {
				c.blanks++
			}
			mark := l.provedMark(c, &row)
			inColumn[i].add(mark)
			inFile.add(mark)
		}
	}
	if l.count == 0 {
		return i18n.New(
			"%s has a header but no beams; add a row for each",
			"%s tem cabeçalho, mas nenhuma viga; inclua uma linha para cada uma",
			l.path)
	}

	// Semicolons hint at decimal commas, so there one column's dots settle no other.
	if l.file.Semicolons && inFile.dot {
		inFile.comma = true
	}
	for i := range l.columns {
		l.columns[i].context.Mark = cmp.Or(inColumn[i].only(), inFile.only())
	}
	return nil
}

// meetList settles what the settings and the columns both give: one value fills
// a column's empty cells if it has any, and otherwise the setting overrides it.
func (g *Grid) meetList() {
	for i := range g.list.columns {
		c := &g.list.columns[i]
		p := c.param
		if !g.settings.gives(p) {
			p = p.standIn()
		}
		values := len(g.settings.given[p].values)
		switch {
		case values == 1 && c.blanks > 0:
			g.note(i18n.New("%s fills the empty cells of column %q (%d); the others keep their values",
				"%s preenche as células vazias da coluna %q (%d); as demais mantêm seus valores", p.name, c.header, c.blanks))
		case values > 0:
			c.ignored = true
			g.note(i18n.New("%s overrides column %q", "%s substitui a coluna %q", p.name, c.header))
		}
	}
}

// knows reports whether a parameter has a setting or a column.
func (g *Grid) knows(name string) bool { return g.settings.Has(name) || g.list.has(named(name)) }

// noteList notes the main defaults that the beams take, and what of the file goes unread.
func (g *Grid) noteList() {
	l := g.list
	for _, name := range []string{"bw", "fck"} {
		if g.knows(name) {
			continue
		}
		p := named(name)
		g.note(i18n.New(
			"the list has no %s, so every beam takes the default, %v %s",
			"a lista não tem %s, então toda viga usa o padrão, %v %s",
			name, p.Of(defaults).number, p.Unit()))
	}
	if len(l.labels) > 0 {
		labels := strings.Join(l.labels, ", ")
		g.note(i18n.New("columns carried through unread: %s", "colunas copiadas sem serem lidas: %s", labels))
	}
	if len(l.file.Skipped) > 0 {
		skipped := strings.Join(l.file.Skipped, ", ")
		g.note(i18n.New("read worksheet %q and not %s", "foi lida a aba %q, e não %s", l.file.Worksheet, skipped))
	}
}

// checkSpanAndLoad refuses a list that lacks what has no default.
func (g *Grid) checkSpanAndLoad() error {
	switch {
	case !g.knows("span") && !g.knows("clear_span"):
		return i18n.New(
			"%s has no span; add a column span or Vão (m), or give --span",
			"%s não tem o vão; inclua a coluna Vão (m), ou informe --span",
			g.list.path)
	case !slices.ContainsFunc(loadNames, g.knows):
		return i18n.New("%s has no load; add a column floors or load (tf), or give --floors or --load",
			"%s não tem a carga; inclua a coluna Pavimentos ou Carga (tf), ou informe --floors ou --load", g.list.path)
	}
	return nil
}
