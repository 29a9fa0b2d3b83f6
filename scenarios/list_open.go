package scenarios

import (
	"cmp"
	"errors"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// openList reads the list of the settings, as the release that saved them did.
func (g *Grid) openList() error {
	l, err := g.openAsSaved()
	if err != nil {
		return err
	}
	if err := g.readList(l); err != nil || !l.earlier() {
		return err
	}
	return g.noteTodaysReading()
}

// openAs opens the list of the settings as a release did, or as a new one for "".
func (g *Grid) openAs(release string) (*list, error) {
	l := &list{path: g.settings.Beams, readAs: g.settings.readAs, release: release, words: beamLexicon(), name: -1}
	return l, l.open()
}

// readList goes through the list to learn what its columns hold and how it writes numbers, then to validate it.
func (g *Grid) readList(l *list) error {
	g.list = l

	headerErr, err := l.readColumns()
	g.settings.readAs = l.readAs
	if err != nil {
		return errors.Join(headerErr, err)
	}
	if !l.first() {
		mayHaveLoad, pointer := g.pointToSection()
		if pointer != nil && !mayHaveLoad {
			return pointer
		}
		headerErr = errors.Join(headerErr, l.checkSpanNumbers(), l.checkUnread(), pointer)
	}
	if headerErr != nil {
		return headerErr
	}

	err = cmp.Or(checkSize(float64(l.count)*float64(g.points)), g.meetList(), g.checkSpanAndLoad())
	if err != nil {
		return err
	}
	g.noteList()
	return g.checkRows()
}

// readColumns settles what each column holds. After headerErr the list can still be read, and after err not.
func (l *list) readColumns() (headerErr, err error) {
	headerErr = l.readHeader()
	err = l.learn()
	if err == nil && !l.first() && l.readSure() {
		err = l.learn()
	}
	return headerErr, err
}

func (l *list) open() (err error) {
	options := spreadsheet.Options{Score: l.scoreHeader, Trusting: l.earlier()}
	if l.first() {
		options.Score = firstScore
		options.AsStored = true
	}
	l.file, err = spreadsheet.Open(l.path, options)
	if errors.Is(err, spreadsheet.ErrNoHeader) && l.words.ofSections {
		return i18n.New("%s: no header row found; name the columns, for example name, Md (kN·m), bw, h, d, fck",
			"%s: não há linha de cabeçalho; dê nome às colunas, por exemplo Viga, Md (kN·m), b (cm), h, d, fck",
			l.path)
	}
	if errors.Is(err, spreadsheet.ErrNoHeader) {
		return i18n.New("%s: no header row found; name the columns, for example name, span, load (tf), bw, fck",
			"%s: não há linha de cabeçalho; dê nome às colunas, por exemplo Viga, Vão (m), Carga (tf), Largura (cm), fck",
			l.path)
	}
	if err == nil && l.first() {
		l.readFirstUnits()
	}
	return err
}

// lesson is what a pass down a list finds besides what the list keeps.
type lesson struct {
	inFile      number.Marks
	inColumn    []number.Marks
	thousandths []number.Marks // by column: those that it is seen to put before three decimals
	taken       []bool         // by index: the column is read, carried, or the name
	spans       schedule.Cells
}

// learn counts the rows, sums up the unread columns and finds the decimal marks.
func (l *list) learn() error {
	lesson := l.startLesson()
	for row, err := range l.allRows() {
		switch {
		case err != nil:
			return err
		case row.kind == headingRow:
			return l.lineFault(row.Line, i18n.New(
				"a second header, unlike that of line %d; put all the rows under one header, or each block in its own file",
				"segundo cabeçalho, diferente do da linha %d; ponha todas as linhas sob um só, ou cada bloco em um arquivo",
				l.file.Header.Line))
		case row.kind == beamRow:
			l.learnColumns(&row, lesson)
			l.learnUnread(&row, lesson)
		default:
			l.leftOut[row.kind].add(&row.Row, row.Text)
		}
	}
	if l.count == 0 && l.words.ofSections {
		return i18n.New(
			"%s has a header but no sections; add a row for each",
			"%s tem cabeçalho, mas nenhuma seção; inclua uma linha para cada uma",
			l.path)
	}
	if l.count == 0 {
		return i18n.New(
			"%s has a header but no beams; add a row for each",
			"%s tem cabeçalho, mas nenhuma viga; inclua uma linha para cada uma",
			l.path)
	}

	l.sortColumns()
	l.settleMarks(lesson)
	l.spansCount = lesson.spans.Counts()
	return l.checkDropped()
}

// startLesson forgets any earlier pass.
func (l *list) startLesson() *lesson {
	l.count = 0
	l.hidden = lines{}
	l.leftOut = [rowKinds]lines{}
	for _, row := range l.file.Above {
		kind := titleRow
		if slices.Contains(l.dropped, row.Line) {
			kind = droppedRow
		}
		l.leftOut[kind].add(&row, row.Text)
	}

	lesson := &lesson{
		inColumn:    make([]number.Marks, len(l.columns)),
		thousandths: make([]number.Marks, len(l.columns)),
	}
	for i, c := range l.file.Columns {
		if c.Title != "" {
			lesson.take(i)
		}
	}
	lesson.take(l.name)
	for i := range l.columns {
		l.columns[i].blanks = 0
		l.columns[i].filled = 0
		l.columns[i].negatives = 0
		l.columns[i].zeros = lines{}
		lesson.take(l.columns[i].index)
	}
	for i := range l.unread {
		l.unread[i].cells = schedule.Cells{}
		lesson.take(l.unread[i].index)
	}
	return lesson
}

// take marks a column, and reports whether it was free.
func (s *lesson) take(index int) (free bool) {
	for len(s.taken) <= index {
		s.taken = append(s.taken, false)
	}
	if index < 0 || s.taken[index] {
		return false
	}
	s.taken[index] = true
	return true
}

func (l *list) learnColumns(row *listRow, lesson *lesson) {
	if l.count == 0 || row.Fields < l.fewestFields {
		l.fewestFields = row.Fields
	}
	l.count++
	if row.Hidden {
		l.hidden.add(&row.Row, func() string { return row.Shown(l.name) })
	}
	for i := range l.columns {
		c := &l.columns[i]
		text := row.values[i]
		if text == "" {
			if _, negative := cutNegative(row.Cell(c.index)); negative && c.param.addsUp() && len(row.faults) > 0 {
				c.negatives++
			}
			if !l.gives(row, c.param) && !l.gives(row, c.param.standIn()) {
				c.blanks++
			}
			continue
		}

		c.filled++
		if row.GivesZero(c.index) {
			c.zeros.add(&row.Row, func() string { return row.Shown(l.name) })
		}
		mark := cmp.Or(l.provedMark(c, text), l.thousandthsMark(c, text))
		lesson.inColumn[i].Add(mark)
		lesson.inFile.Add(mark)
		lesson.thousandths[i].Add(l.thousandthsMark(c, text))
		if c.param.name == "span" && c.context.Unit == "" && !c.told {
			lesson.spans.Add(text)
		}
	}
}

// learnUnread also finds the notes that stand beside the table, under no header.
func (l *list) learnUnread(row *listRow, lesson *lesson) {
	if l.first() {
		return
	}
	for i, text := range row.Cells {
		if !spreadsheet.IsBlank(text) && !l.spills(i) && lesson.take(i) {
			l.carry(i, false)
		}
	}
	for i := range l.unread {
		u := &l.unread[i]
		text := row.Cell(u.index)
		if u.settled || spreadsheet.IsBlank(text) {
			continue
		}
		switch look := row.Look(u.index); {
		case look.IsUnknown(), row.GivesZero(u.index) && !l.earlier():
			text = "1.5" // any number
		case look.IsDate() || look.Kind == spreadsheet.Boolean:
			text = row.Shown(u.index)
		case row.FormatUnit(u.index) != "":
			text += " " + row.FormatUnit(u.index)
		}
		u.cells.Add(text)
	}
}

// checkDropped refuses to leave out a line that holds nothing to leave out.
func (l *list) checkDropped() error {
	found := l.leftOut[droppedRow]
	for _, n := range l.dropped {
		met := slices.ContainsFunc(found.kept, func(kept line) bool { return kept.number == n })
		if !met && found.count <= mostKeptLines {
			return l.lineFault(n, i18n.New("this line is blank or part of the header; remove %s",
				"esta linha está em branco ou faz parte do cabeçalho; remova %s", lineFlag(n)))
		}
	}
	return nil
}

// checkSpanNumbers refuses a span with no unit that runs 1, 2, 3, as the spans of a continuous beam are numbered.
func (l *list) checkSpanNumbers() error {
	if !l.spansCount {
		return nil
	}
	index := l.column(named("span")).index
	return l.headerFault(index, i18n.New(
		"this looks like the number of each span, and not its length; if it is metres, add %s; if not, %s",
		"parece o número de cada vão, e não o comprimento; se forem metros, acrescente %s; se não, %s",
		l.flag(index, "span (m)"), l.flag(index, none)))
}

// meetList settles what the settings and the columns both give: one value fills
// a column's empty cells if it has any, and otherwise the setting overrides it.
func (g *Grid) meetList() error {
	for i := range g.list.columns {
		c := &g.list.columns[i]
		p := c.param
		if !g.settings.gives(p) {
			p = p.standIn()
		}
		values := g.settings.given[p].values
		switch {
		case len(values) == 1 && c.blanks > 0:
			g.note(i18n.New(
				"%s fills the empty cells of column %q (%d); the others keep their values",
				"o valor informado para \"%s\" preenche as células vazias da coluna %q (%d); as demais mantêm seus valores",
				p.spoken(), c.header, c.blanks))
		case len(values) == 1 && c.told && p.Text(values[0]) == p.Text(p.Of(defaults)): // as a saved study writes it
			return g.settings.fault(p, i18n.New(
				"this would override column %q, which is to be read as %s; remove one of the two",
				"isto substituiria a coluna %q, que deve ser lida como \"%s\"; remova um dos dois", c.header, c.param.spoken()))
		case len(values) > 0:
			c.ignored = true
			g.note(i18n.New(
				"%s overrides column %q",
				"o valor informado para \"%s\" prevalece sobre a coluna %q",
				p.spoken(), c.header))
		}
	}
	return nil
}

// knows reports whether a parameter has a setting or a column.
func (g *Grid) knows(name string) bool { return g.settings.Has(name) || g.list.hasNamed(name) }

// checkSpanAndLoad refuses a list that lacks what has no default.
func (g *Grid) checkSpanAndLoad() error {
	switch {
	case !g.knows("span") && !g.knows("clear_span"):
		return i18n.New(
			"%s has no span; add a column span or Vão (m), or give --span",
			"%s não tem o vão; inclua a coluna \"Vão (m)\", ou use a opção --vão",
			g.list.path)
	case !slices.ContainsFunc(loadNames, g.knows):
		return i18n.New(
			"%s has no load; add a column floors or load (tf), or give --floors or --load",
			"%s não tem a carga; inclua a coluna \"Pavimentos\" ou \"Carga (tf)\", ou use a opção --pavimentos ou --carga",
			g.list.path)
	}
	return nil
}
