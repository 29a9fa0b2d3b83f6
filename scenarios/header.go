package scenarios

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/columns"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// column is a column of a list that holds a parameter. One of sections makes two.
type column struct {
	index   int
	header  string
	param   *Param
	context number.Context
	side    side // of a section such as 20x50
	told    bool // read_as chose the parameter
	negated bool // its loads are negative downward

	blanks    int64 // rows with neither this parameter nor its stand-in
	filled    int64
	negatives int64 // loads written with a sign
	bad       int64 // cells that were refused
	zeros     lines // whose formula gives 0
	ignored   bool  // a setting overrides it
	doubted   bool  // one of its cells has had a note
	lapsed    bool  // some row fills it in where it cannot apply
}

// side is which number of a section a column takes.
type side uint8

const (
	wholeCell side = iota
	firstSide
	secondSide
)

var (
	// mainParams are those that a beam should not silently take a default for.
	mainParams = []string{"span", "floors", "load", "bw", "fck"}
	// ownParams are those that a column, a wall or a slab has as well as a beam.
	ownParams = []string{"span", "clear_span", "bw", "height", "fck", "cover"}
	// inputColumns gives, for a column of results that is named like a parameter, the column of its input.
	inputColumns = map[string]string{
		"h_cm":       "height_cm",
		"bar_mm":     "bar",
		"stirrup_mm": "stirrup",
	}
)

func (p *Param) isMain() bool { return slices.Contains(mainParams, p.name) || p.name == "clear_span" }

// isOwn reports whether a header is marked as one not to be read.
func isOwn(header string) bool { return strings.HasPrefix(header, "#") }

// disowned reports whether it was the user who marked it, and not a formula that failed.
func (l *list) disowned(header string) bool {
	return isOwn(header) && (l.earlier() || !spreadsheet.IsError(header))
}

// recogniseUnder is recognise for a title under the name of a group, which may complete it or change its sense.
func (x lexicon) recogniseUnder(c spreadsheet.Column) (p *Param, unit string) {
	if c.Group == "" || isOwn(c.Title) {
		return x.recognise(c.Title)
	}
	group := schedule.Parse(c.Group)
	p, unit = x.recognise(strings.Join(group.Words, " ") + " " + c.Title)
	if p == nil {
		p, unit = x.recognise(c.Title)
		if p == nil || !group.Allows(slices.Contains(ownParams, p.name)) {
			return nil, ""
		}
	}

	measured := p.Numeric() && p.Unit() != ""
	if unit == "" && c.Unit == "" && (measured || p.takesUnit(group.Unit)) {
		unit = group.Unit
	}
	return p, unit
}

// unitSpelt finds the unit of the parameter that the last words of a header spell.
func (p *Param) unitSpelt(words []string) (symbol string, ok bool) {
	for _, u := range p.units() {
		if u.Ends(words) {
			return u.Symbol, true
		}
	}
	return "", false
}

func (p *Param) takesUnit(text string) bool { return p.sameUnit(text, text) }

// sameUnit reports whether two texts spell one unit of the parameter.
func (p *Param) sameUnit(a, b string) bool {
	return slices.ContainsFunc(p.units(), func(u number.Unit) bool { return u.Is(a) && u.Is(b) })
}

// namesake reports whether a unit shows that a header only shares the parameter's name, as
// "Alvenaria (kN/m)" and "Concreto (m³)" do.
func (p *Param) namesake(unit string) bool {
	dimension := number.DimensionOf(unit)
	switch {
	case dimension == number.NotAUnit || p.takesUnit(unit):
		return false
	case p.name == "more_loads", p.action() != schedule.NoAction:
		return false
	case p.Switch() || p.name == "supports" || p.name == "fck" && dimension != number.Stress:
		return true
	case p.Numeric():
		return dimension.IsLoad() && dimension != number.DimensionOf(p.Unit())
	default:
		return dimension != number.Length
	}
}

// scoreHeader gives 2 for each cell that names a parameter or the beam, and 1 for each that may,
// though not for one alone.
func (l *list) scoreHeader(cells []string) int {
	holdsNumbers := slices.ContainsFunc(cells, number.IsAmount)
	points := 0
	for _, text := range cells {
		switch {
		case text == "", spreadsheet.IsError(text):
		case l.surelyHeads(text):
			points += 2
		case holdsNumbers:
		case schedule.Judge(schedule.Parse(text), &schedule.AnyNumbers, l.hasNamed).Doubtful():
			points++
		}
	}
	if points == 1 {
		return 0
	}
	return points
}

func (l *list) surelyHeads(text string) bool {
	p, _ := l.words.recognise(text)
	told := func(r readAs) bool { return r.names(text) }
	return p != nil || schedule.NameRank(text) >= 0 || slices.ContainsFunc(l.readAs, told)
}

// header is how messages and results name a column: its title, with its group if another has that title too.
func (l *list) header(index int) string {
	c := l.file.Column(index)
	for i, other := range l.file.Columns {
		if i != index && other.Title == c.Title {
			return c.Full()
		}
	}
	return c.Title
}

// readHeader sorts the columns into parameters, the name and those that go unread.
func (l *list) readHeader() error {
	told, err := l.applyReadAs()
	errs := []error{err}
	if l.name < 0 {
		l.name = l.findName(told)
	}
	for i := range l.file.Columns {
		if i == l.name || slices.Contains(told, i) {
			continue
		}
		if err := l.addColumn(i); err != nil {
			errs = append(errs, l.headerFault(i, err))
		}
	}
	l.sortColumns()
	return errors.Join(errs...)
}

func (l *list) sortColumns() {
	slices.SortStableFunc(l.columns, func(a, b column) int { return cmp.Compare(a.index, b.index) })
	slices.SortFunc(l.unread, func(a, b unread) int { return cmp.Compare(a.index, b.index) })
}

// findName is the column that most surely names the beams, or -1.
func (l *list) findName(taken []int) int {
	name := -1
	best := 0
	for i, c := range l.file.Columns {
		rank := schedule.NameRank(c.Title)
		if l.first() {
			rank = firstNameRank(c.Title)
		}
		ours := !isOwn(c.Title) && !schedule.Parse(c.Group).OfAnotherMember() && !slices.Contains(taken, i)
		if rank >= 0 && ours && (name < 0 || rank < best) {
			name = i
			best = rank
		}
	}
	return name
}

func (l *list) addColumn(index int) error {
	c := l.file.Column(index)
	header := l.header(index)
	p, unit := l.words.recogniseUnder(c)
	unreadable := p == nil || p.namesake(cmp.Or(unit, c.Unit)) || l.withholds(index, p)
	if l.first() {
		unreadable = !firstReleaseRead(p, unit)
	}

	switch {
	case l.wasCarried(header):
		l.carry(index, true)
		return nil
	case header == "": // learn finds whether it holds anything
		return nil
	case unreadable:
		l.carry(index, l.disowned(header) || columns.IsResult(header) && !l.words.ofSections)
		return nil
	case l.shadowed(header), l.has(p) && l.column(p).told && !p.addsUp():
		l.carry(index, true)
		return nil
	case l.has(p) && !l.column(p).told:
		return l.secondColumn(index, p)
	case l.first():
		return l.bind(column{index: index, param: p}, cmp.Or(c.Unit, unit))
	case unit != "" && c.Unit != "" && p.Numeric() && !p.sameUnit(unit, c.Unit):
		return i18n.New("the header says %q and the row of units %q; correct one, or add %s",
			"o cabeçalho diz %q e a linha de unidades, %q; corrija um deles, ou acrescente %s",
			unit, c.Unit, l.flag(index, withUnit(p.name, c.Unit)))
	}
	return l.bind(column{index: index, param: p}, cmp.Or(unit, c.Unit))
}

// bind adds a column that is written in a unit, which may be "".
func (l *list) bind(c column, unit string) error {
	p := c.param
	if unit != "" && p.Numeric() && !p.takesUnit(unit) {
		return i18n.New("%q is not a unit of %s; use %v. If the column is something else, add %s",
			"%q não é unidade de \"%s\"; use %v. Se a coluna for outra coisa, acrescente %s",
			unit, p.spoken(), p.kind.allowed(), l.flag(c.index, none))
	}
	c.header = cmp.Or(l.header(c.index), spreadsheet.Letters(c.index))
	c.context.Unit = unit
	l.columns = append(l.columns, c)
	return nil
}

// bindSection reads a column such as 20x50 as the width and the height.
func (l *list) bindSection(c column, unit string) error {
	sides := []string{"bw", "height"}
	if _, heightFirst := schedule.Parse(l.file.Column(c.index).Full()).IsSection(); heightFirst {
		slices.Reverse(sides)
	}
	for i, name := range sides {
		c.param = named(name)
		c.side = firstSide + side(i)
		if err := l.bind(c, unit); err != nil {
			return err
		}
	}
	return nil
}

func (l *list) secondColumn(index int, p *Param) error {
	names := func(c spreadsheet.Column) bool { return c.Title == l.file.Column(l.name).Title }
	if l.name >= 0 && l.name < index && slices.ContainsFunc(l.file.Columns[l.name+1:index], names) {
		return i18n.New("a second table beside the first; move its rows under the first",
			"segunda tabela ao lado da primeira; mova suas linhas para baixo da primeira")
	}
	if p.addsUp() {
		return i18n.New(
			"a second column for %s; to add it to the first, add %s; to carry it unread, %s",
			"segunda coluna para \"%s\"; para somá-la à primeira, acrescente %s; para copiá-la sem ler, %s",
			p.spoken(), l.flag(index, p.name), l.flag(index, none))
	}
	return i18n.New(
		"a second column for %s; to read it in place of %q, add %s; to carry it unread, %s",
		"segunda coluna para \"%s\"; para lê-la no lugar de %q, acrescente %s; para copiá-la sem ler, %s",
		p.spoken(), l.column(p).header, l.flag(index, p.name), l.flag(index, none))
}

// addsUp reports whether several columns may be read as the parameter.
func (p *Param) addsUp() bool {
	return p.name == "load" || p.name == "udl" || p.name == "more_loads" || p.name == "floor_load"
}

// isResults reports whether this program wrote the list.
func (l *list) isResults() bool { return slices.Contains(l.file.Header.Cells, "governs") }

// shadowed reports whether a column of a results file is an answer that is named like an input, and is not read.
// The height is read, and so checked, unless its input has a column too. The sizes of bar are those of one
// section alone, and are read only in the files of releases that did not write every input.
func (l *list) shadowed(header string) bool {
	input, ok := inputColumns[header]
	oneOfMany := header != "h_cm" && !l.earlier()
	return ok && l.isResults() && (oneOfMany || slices.Contains(l.file.Header.Cells, input))
}
