package scenarios

import (
	"errors"
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// This file looks for rows whose every cell is valid, and which still are not the beam that was meant.

// spills reports whether a cell lies under no header of a file with commas, where a decimal comma would push it.
func (l *list) spills(index int) bool {
	return l.file.Separator == ',' && index >= len(l.file.Columns) && l.name != index && !l.takes(index)
}

// takes reports whether a column is read or carried.
func (l *list) takes(index int) bool {
	for _, c := range l.columns {
		if c.index == index {
			return true
		}
	}
	for _, u := range l.unread {
		if u.index == index {
			return true
		}
	}
	return false
}

// checkShift refuses a row whose cells a comma without quotes may have pushed to the right.
func (l *list) checkShift(row *listRow) error {
	for i, text := range row.Cells {
		headless := l.first() && l.header(i) == "" && row.Look(i).Kind != spreadsheet.Uncomputed
		if text == "" || !l.spills(i) && !headless {
			continue
		}
		if l.file.Separator != ',' {
			return l.fault(row.Line, i, i18n.New(
				"%q has no header; name its column", "%q não tem cabeçalho; dê nome à coluna", text))
		}
		return l.fault(row.Line, i, i18n.New("%q has no header; name its column, or put quotes round a decimal comma",
			"%q não tem cabeçalho; dê nome à coluna, ou ponha entre aspas o número com vírgula", text))
	}
	if l.file.Separator != ',' || l.first() {
		return nil
	}

	// The push may have gone into an empty cell at the end, or into a column of notes.
	last := len(row.Cells) - 1
	tooLong := row.Fields > l.file.Header.Fields
	if !tooLong && (!l.holdsNotes(last) || !number.IsAmount(row.Cells[last])) {
		return nil
	}
	split := l.splitNumber(row)
	if split < 0 {
		return nil
	}
	joined := row.Cells[split] + "," + row.Cells[split+1]
	return l.fault(row.Line, split, i18n.New(
		"%s may be one number, whose comma shifts the cells after it; put quotes round it, or write it with a dot. "+
			"If it is two, remove what follows the row's last value",
		"%s pode ser um só número, cuja vírgula desloca as células seguintes; ponha-o entre aspas, ou use ponto. "+
			"Se forem dois, remova o que vem depois do último valor da linha", joined))
}

// noteRaggedComma doubts a line that fits the header, but is longer than another, as a decimal comma would make it.
func (g *Grid) noteRaggedComma(row *listRow) {
	l := g.list
	if l.file.Separator != ',' || row.Fields == l.fewestFields || l.commaNoted {
		return
	}
	if split := l.splitNumber(row); split >= 0 {
		l.commaNoted = true
		g.note(l.fault(row.Line, split, i18n.New(
			"this line has more cells than another, and %s,%s is read as two of them; if it is one number, put quotes round it",
			"esta linha tem mais células que outra, e %s,%s foi lido como duas; se for um só número, ponha-o entre aspas",
			row.Cells[split], row.Cells[split+1])).Message)
	}
}

func (l *list) holdsNotes(index int) bool {
	for _, u := range l.unread {
		if u.index == index {
			return u.subject == schedule.Notes
		}
	}
	return false
}

// splitNumber is the index of the likeliest cell to be the whole part of the next, or -1.
// Joining the two must leave a cell for each main parameter.
func (l *list) splitNumber(row *listRow) int {
	const thousands = 3 // digits
	dotted := false
	for i, c := range l.columns {
		if c.param.isMain() && row.values[i] != "" && !startsWithDigit(row.Cell(c.index+1)) {
			return -1
		}
		dotted = dotted || strings.Contains(row.values[i], ".")
	}

	for _, c := range l.columns {
		whole, rest := row.Cell(c.index), row.Cell(c.index+1)
		digits := len(rest) - len(strings.TrimLeft(rest, "0123456789"))
		isWhole := !spreadsheet.IsBlank(whole) && strings.Trim(strings.TrimPrefix(whole, "-"), "0123456789") == ""
		if isWhole && digits > 0 && c.param.usuallyDecimal() && (!dotted || digits == thousands) {
			return c.index
		}
	}
	return -1
}

// checkSlips refuses a beam that is valid only by a slip.
func (g *Grid) checkSlips(s *Scenario, row *listRow) error {
	l := g.list
	errs := []error{g.checkSwallowed(row)}
	for i := range l.columns {
		c := &l.columns[i]
		if row.values[i] == "" || c.ignored {
			continue
		}
		if err := l.slip(c, row.values[i], s); err != nil {
			errs = append(errs, l.fault(row.Line, c.index, err))
			break
		}
		g.noteTinyLoad(c, row.values[i], row.Line)
	}
	return errors.Join(errs...)
}

func (l *list) slip(c *column, text string, s *Scenario) error {
	// A section that a unit of cm makes larger than any usual beam, and one of mm makes ordinary.
	wide := c.param.name == "bw" && s.Bw >= 150 && (s.Height == 0 || s.Height >= 200)
	deep := c.param.name == "height" && s.Height > 300
	if c.param.name == "d" {
		depth, _ := number.Scan(text)
		deep = depth.Value > 300
	}
	if (wide || deep) && c.context.Unit == "" && !hasUnit(text) {
		meaning := c.param.name
		if c.side != wholeCell {
			meaning = asSection
		}
		return i18n.New("%s has no unit, and is more like mm than cm; add %s or %s",
			"%s está sem unidade, e mais parece mm do que cm; acrescente %s ou %s",
			text, l.flag(c.index, withUnit(meaning, "mm")), l.flag(c.index, withUnit(meaning, "cm")))
	}

	const lowStorey = 240 // cm
	if c.param.name == "height" && s.Height >= lowStorey && number.M.Is(c.context.Unit) && !c.told {
		return i18n.New("%s m is more like the height of a storey than of a beam; add %s or %s",
			"%s m mais parece a altura de piso a piso do que a de uma viga; acrescente %s ou %s",
			text, l.flag(c.index, "floor_height"), l.flag(c.index, "height"))
	}

	if c.param.name == "supports" && s.Supports == beam.Propped && isMirrored(text) && !symmetric(s) {
		return i18n.New(
			"%q has its restraint on the right, and distances are taken from the restraint; "+
				"write engastada-apoiada, and measure from that end",
			"%q tem o engaste à direita, e as distâncias são medidas a partir do engaste; escreva "+
				"\"engastada-apoiada\" e meça a partir dele", text)
	}
	return nil
}

func hasUnit(text string) bool {
	r, _ := number.Scan(text)
	return r.Unit != ""
}

func symmetric(s *Scenario) bool {
	span := s.SpanAt(s.Height)
	alone := s.MoreLoads == nil && s.MoreFloors == nil && s.SecondPosition == Position{}
	return alone && s.Place(s.Position, span) == span.Length/2
}

// noteTinyLoad notes a load such as 1.400 that the file's decimal mark makes next to nothing.
func (g *Grid) noteTinyLoad(c *column, text string, line int) {
	var tiny float64
	switch {
	case c.doubted:
		return
	case c.param.name == "load":
		tiny = 10 // kN
	case c.param.name == "udl":
		tiny = 1 // kN/m
	default:
		return
	}
	r, _ := number.Scan(text)
	if !r.Ambiguous || r.Mark != c.context.Mark {
		return
	}
	v, _ := c.param.kind.parse(text, c.context)
	if v.number < tiny {
		c.doubted = true
		g.note(g.list.fault(line, c.index, i18n.New(
			"%q is read as %v, by the file's decimal mark; if it is %v, write it so",
			"%q foi lido como %v, pelo separador decimal do arquivo; se for %v, escreva assim",
			text, r.Value, 1000*r.Value)).Message)
	}
}

// sequence follows the beams down a list, for what only their neighbours show.
type sequence struct {
	name        string
	load        float64 // of the beam before
	block, all  sums    // since the last total, and from the top
	totals      lines   // beams that look like totals
	repeats     lines   // beams named as the one before
	labelsNames bool    // some beam has had a name
}

type sums struct {
	rows       int
	span, load float64
}

func (t *sums) add(span, load float64) {
	t.rows++
	t.span += span
	t.load += load
}

// match reports whether a beam's load is the sum of several, and so is its span unless it lacks a name.
func (t *sums) match(span, load float64, nameless bool) bool {
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-3*b }
	return t.rows > 1 && load > 0 && near(load, t.load) && (nameless || near(span, t.span))
}

// follow takes the next beam. It refuses one that is only the lower part of the beam above.
func (q *sequence) follow(l *list, s *Scenario, row *listRow) (err error) {
	span := s.Span + s.ClearSpan
	load := s.ColumnLoad() + s.UDL*beam.M
	name := row.Cell(l.name)
	nameless := name == "" && q.labelsNames

	summed := q.block.match(span, load, nameless) || q.all.match(span, load, nameless)
	if summed && !schedule.IsName(name) || l.sumIn(&row.Row) != schedule.NoSum {
		q.totals.add(&row.Row, row.Text)
		q.block = sums{}
	} else {
		q.block.add(span, load)
		q.all.add(span, load)
	}

	again := name != "" && name == q.name && !l.nameTold
	switch {
	case again && row.Look(l.name).FromAbove && load != q.load && l.sharesSpan(row):
		err = l.fault(row.Line, l.name, i18n.New(
			"%q and its span are merged over several rows, whose loads would each be sized alone; "+
				"give it one row, with more_loads if need be, or add %s if they are separate beams",
			"%q e seu vão estão mesclados em várias linhas, e cada carga seria dimensionada sozinha; use uma só "+
				"linha, com a coluna \"Outras cargas\" se preciso, ou acrescente %s se forem vigas distintas",
			name, l.flag(l.name, asName)))
	case again && !l.isResults():
		q.repeats.add(&row.Row, func() string { return name })
	}

	q.name = name
	q.load = load
	q.labelsNames = q.labelsNames || name != ""
	return err
}

func (l *list) sharesSpan(row *listRow) bool {
	for _, name := range []string{"span", "clear_span"} {
		if c := l.column(named(name)); c != nil && row.Look(c.index).FromAbove {
			return true
		}
	}
	return false
}

// noteSequence tells what follow found.
func (g *Grid) noteSequence(q *sequence) {
	if q.totals.count > 0 {
		g.note(i18n.New("run as a beam, although it looks like a total: %v; to leave one out, add %s",
			"linha calculada como viga, embora pareça um total: %v; para deixar uma de fora, acrescente %s",
			q.totals.describe(), lineFlag(q.totals.kept[0].number)))
	}
	if q.repeats.count > 0 {
		g.note(i18n.New(
			"named as the row above: %v; each row is a beam of its own, with no other row's loads and no continuity",
			"mesmo nome da linha anterior: %v; cada linha é uma viga isolada, sem as cargas das outras e sem continuidade",
			q.repeats.describe()))
	}
}
