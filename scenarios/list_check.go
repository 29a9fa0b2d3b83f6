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

// maxFaults is how many bad rows are spelt out; the rest are counted.
const maxFaults = 1000

// openList reads the list twice: to learn how it writes numbers, then to validate it.
func (g *Grid) openList() error {
	path := g.settings.Beams
	file, err := spreadsheet.Open(path, scoreHeader)
	if errors.Is(err, spreadsheet.ErrNoHeader) {
		return i18n.New("%s: no header row found; name the columns, for example name, span, load (tf), bw, fck",
			"%s: não há linha de cabeçalho; dê nome às colunas, por exemplo Viga, Vão (m), Carga (tf), Largura (cm), fck", path)
	} else if err != nil {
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
	if err := cmp.Or(checkSize(float64(l.count)*float64(g.points)), g.meetList()); err != nil {
		return err
	}
	return g.checkRows()
}

// marks is which decimal marks some cells prove.
type marks struct{ dot, comma bool }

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

// learn counts the rows and finds the decimal mark: that of the column, or else of the whole file.
func (l *list) learn() error {
	var file marks
	columns := make([]marks, len(l.columns))
	for row, err := range l.rows() {
		if err != nil {
			return err
		}
		if l.count == 0 && l.unitsLine == 0 && l.readUnits(row.Cells) {
			l.unitsLine = row.Line
			continue
		}
		l.count++
		for i := range l.columns {
			c := &l.columns[i]
			if !l.gives(&row, c.param) && !l.gives(&row, c.param.standIn()) {
				c.blanks++
			}
			if n, ok := number.Scan(cell(row.Cells, c.index)); ok && !n.Ambiguous && c.param.Numeric() {
				// A workbook stores every number with a dot, which says nothing of its text.
				columns[i].dot = columns[i].dot || n.Mark == number.Dot && l.file.Worksheet == ""
				columns[i].comma = columns[i].comma || n.Mark == number.Comma
				file = marks{file.dot || columns[i].dot, file.comma || columns[i].comma}
			}
		}
	}
	if l.file.Semicolons && file.dot { // such a file hints at commas, so one column's dots settle no other
		file.comma = true
	}
	for i := range l.columns {
		l.columns[i].context.Mark = cmp.Or(columns[i].only(), file.only())
	}
	if l.count == 0 {
		return i18n.New("%s has a header but no beams; add a row for each", "%s tem cabeçalho, mas nenhuma viga; inclua uma linha para cada uma", l.path)
	}
	return nil
}

// meetList settles what the settings and the columns both give: one value fills
// a column's empty cells if it has any, and otherwise the setting overrides it.
func (g *Grid) meetList() error {
	l := g.list
	for i := range l.columns {
		c := &l.columns[i]
		p := c.param
		if _, ok := g.settings.given[p]; !ok {
			p = p.standIn()
		}
		switch values := len(g.settings.given[p].values); {
		case values == 1 && c.blanks > 0:
			g.note(i18n.New("%s fills the empty cells of column %q (%d); the others keep their values",
				"%s preenche as células vazias da coluna %q (%d); as demais mantêm seus valores", p.name, c.header, c.blanks))
		case values > 0:
			c.ignored = true
			g.note(i18n.New("%s overrides column %q", "%s substitui a coluna %q", p.name, c.header))
		}
	}
	known := func(name string) bool { return g.settings.Has(name) || l.has(named(name)) }
	for _, name := range []string{"bw", "fck"} {
		if p := named(name); !known(name) {
			g.note(i18n.New("the list has no %s, so every beam takes the default, %v %s", "a lista não tem %s, então toda viga usa o padrão, %v %s",
				name, p.Of(defaults).number, p.Unit()))
		}
	}
	if len(l.labels) > 0 {
		g.note(i18n.New("columns carried through unread: %s", "colunas copiadas sem serem lidas: %s", strings.Join(l.labels, ", ")))
	}
	if len(l.file.Skipped) > 0 {
		g.note(i18n.New("read worksheet %q and not %s", "foi lida a aba %q, e não %s", l.file.Worksheet, strings.Join(l.file.Skipped, ", ")))
	}
	switch {
	case !known("span") && !known("clear_span"):
		return i18n.New("%s has no span; add a column span or Vão (m), or give --span", "%s não tem o vão; inclua a coluna Vão (m), ou informe --span", l.path)
	case !slices.ContainsFunc(loadNames, known):
		return i18n.New("%s has no load; add a column floors or load (tf), or give --floors or --load",
			"%s não tem a carga; inclua a coluna Pavimentos ou Carga (tf), ou informe --floors ou --load", l.path)
	}
	return nil
}

// checkRows reports every bad row at once.
func (g *Grid) checkRows() error {
	var (
		errs []error
		bad  int
		s    Scenario
	)
	reaches := make([]reach, len(table()))
	for row, err := range g.list.rows() {
		if err != nil {
			return err
		}
		err = g.checkCells(&row)
		for point := range g.points {
			if err = errors.Join(err, g.build(&s, &row, point)); err == nil {
				err = g.checkBeam(&s, &row)
			}
			if err != nil {
				break
			}
			g.use(s.Rules)
			g.noteSurprises(&s)
			for i, p := range table() {
				reaches[i] = reaches[i].with(p.Applies(&s))
			}
		}
		if err != nil {
			if bad++; bad <= maxFaults {
				errs = append(errs, err)
			}
		}
	}
	if bad > maxFaults {
		errs = append(errs, i18n.New("and %d more bad rows", "e mais %d linhas com erro", bad-maxFaults))
	}
	for i, p := range table() {
		g.reach[p] = reaches[i]
	}
	return errors.Join(errs...)
}

// checkCells refuses cells that would be lost, and empty ones that must not take a default.
func (g *Grid) checkCells(row *listRow) error {
	l := g.list
	var errs []error
	for i, text := range row.Cells {
		if text != "" && cell(l.file.Header.Cells, i) == "" {
			errs = append(errs, l.fault(row.Line, i, i18n.New("%q has no header; name its column, or put quotes round a decimal comma",
				"%q não tem cabeçalho; dê nome à coluna, ou ponha entre aspas o número com vírgula", text)))
			break
		}
	}
	for _, i := range row.uncomputed {
		errs = append(errs, l.fault(row.Line, i, i18n.New("a formula with no stored value; open the workbook and save it again",
			"fórmula sem valor salvo; abra a planilha e salve-a de novo")))
	}
	for _, c := range l.columns {
		p, other := c.param, c.param.standIn()
		_, given := g.settings.given[p]
		_, otherGiven := g.settings.given[other]
		needed := slices.Contains(mainParams, p.name) || p.name == "clear_span"
		if needed && !given && !otherGiven && !l.gives(row, p) && !l.gives(row, other) && (!l.has(other) || p.name < other.name) {
			errs = append(errs, l.fault(row.Line, c.index, i18n.New("the cell is empty; fill it in (%v), or give --%s",
				"a célula está vazia; preencha-a (%v), ou informe --%s", p.kind.allowed(), strings.ReplaceAll(p.name, "_", "-"))))
		}
	}
	return errors.Join(errs...)
}

// checkBeam applies the rules between parameters to a row, and notes cells that cannot apply.
func (g *Grid) checkBeam(s *Scenario, row *listRow) error {
	l := g.list
	var errs []error
	for _, rule := range conflicts {
		err := rule.check(s)
		if err == nil {
			continue
		}
		if c := l.column(named(rule.reads[0])); c != nil {
			errs = append(errs, l.fault(row.Line, c.index, err))
		} else {
			errs = append(errs, i18n.New("%s, line %d: %s: %v", "%s, linha %d: %s: %v", l.path, row.Line, rule.reads[0], err))
		}
	}
	if s.ColumnLoad() == 0 && s.UDL == 0 && s.MoreLoads == nil &&
		!slices.ContainsFunc(loadNames, func(name string) bool { return g.settings.Has(name) || l.gives(row, named(name)) }) {
		errs = append(errs, i18n.New("%s, line %d: %s: %v", "%s, linha %d: %s: %v", l.path, row.Line, "load", errNoLoad))
	}
	for i := range l.columns {
		if c := &l.columns[i]; !c.lapsed && l.gives(row, c.param) && !c.param.Applies(s) {
			c.lapsed = true
			g.note(i18n.New("%s is not used in some rows, first in line %d: it applies only %v",
				"%s não é usado em algumas linhas, a começar pela %d: só se aplica %v", c.param.name, row.Line, c.param.only.text))
		}
	}
	return errors.Join(errs...)
}
