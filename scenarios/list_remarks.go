package scenarios

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// checkTitles judges what stands above the columns' titles.
func (g *Grid) checkTitles() error {
	l := g.list
	var errs []error
	for _, row := range l.file.Above {
		if slices.Contains(l.dropped, row.Line) {
			continue
		}
		if l.couldBeBeam(&row) {
			return l.lineFault(row.Line, i18n.New(
				"this looks like a %v, above the header of line %d; "+
					"put all the rows under one header, or each block in its own file. If it is none, add %s",
				"parece uma %v, acima do cabeçalho da linha %d; "+
					"ponha todas as linhas sob um só, ou cada bloco em um arquivo. Se não for, acrescente %s",
				l.item(), l.file.Header.Line, lineFlag(row.Line)))
		}
		errs = append(errs, g.checkRemark(&row))
	}

	for _, m := range schedule.Mentions(l.file.Worksheet) {
		if m.Subject == schedule.Supports && g.unsettled(m) {
			g.note(i18n.New(
				"the worksheet is named %q, but its beams are simply supported unless a column or --supports says so",
				"a aba se chama %q, mas suas vigas são biapoiadas, salvo se uma coluna ou a opção --apoios disser outra coisa",
				l.file.Worksheet))
		}
	}
	return errors.Join(errs...)
}

// couldBeBeam reports whether a row above the header has a beam's mark and a number, or numbers side by side.
func (l *list) couldBeBeam(row *spreadsheet.Row) bool {
	filled := row.Filled()
	for k := 1; k < len(filled); k++ {
		before := row.Cells[filled[k-1]]
		follows := number.IsAmount(before) || schedule.IsName(before)
		if follows && number.IsAmount(row.Cells[filled[k]]) {
			return true
		}
	}
	return false
}

// checkRemark refuses a title or a footnote that gives the beams something that the list does not.
func (g *Grid) checkRemark(row *spreadsheet.Row) error {
	l := g.list
	text := row.Text()
	if err := l.checkCalledCharacteristic(text, row.Line); err != nil {
		return err
	}
	if c := l.contradicted(text); c != nil {
		return l.lineFault(row.Line, i18n.New(
			"%q disagrees with column %q, which is read in %s; correct the header, or add %s if it is right",
			"%q não confere com a coluna %q, que é lida em %s; corrija o cabeçalho, ou acrescente %s se estiver certo",
			text, c.header, c.context.Unit, lineFlag(row.Line)))
	}

	p, value := g.settingIn(row)
	for _, m := range schedule.Mentions(strings.ReplaceAll(text, ";", "")) {
		if m.Subject.Unchecked() && l.concerns(m) {
			return l.lineFault(row.Line, disagreement(text, m, lineFlag(row.Line)))
		}
		if p == nil && g.unsettled(m) {
			p = named(m.Param)
			value = m.Value
			if p == nil || value == "" || m.Param == "load" || l.has(p) {
				return l.lineFault(row.Line, i18n.New(
					"%q is no %v, and would be ignored; put what it says in the list's columns, then add %s",
					"%q não é %v, e seria ignorado; ponha o que diz nas colunas da lista e acrescente %s",
					text, l.item(), lineFlag(row.Line)))
			}
		}
	}
	if p == nil {
		return nil
	}
	flag := i18n.New("%v %s", "%v %s", p.flag(), strings.ReplaceAll(value, " ", ""))
	return l.lineFault(row.Line, i18n.New(
		"%q is no %v, and would be ignored; if it holds for every row, add %s; to leave it out, %s",
		"%q não é %v, e seria ignorado; se vale para todas as linhas, acrescente %s; para deixar de fora, %s",
		text, l.item(), flag, lineFlag(row.Line)))
}

// contradicted is the column whose unit a remark on the units of forces and moments denies, or nil.
func (l *list) contradicted(remark string) *column {
	for i := range l.columns {
		c := &l.columns[i]
		var units []string
		switch c.param.name {
		case "load", "vsd":
			units = schedule.ForceUnitsIn(remark)
		case "md", "ma":
			units = schedule.MomentUnitsIn(remark)
		}
		if c == l.column(c.param) && c.contradicts(units) {
			return c
		}
	}
	return nil
}

// contradicts reports whether the heading gives the column a unit, and none of some others.
func (c *column) contradicts(units []string) bool {
	same := func(unit string) bool { return c.param.sameUnit(unit, c.context.Unit) }
	return len(units) > 0 && c.context.Unit != "" && !c.told && !slices.ContainsFunc(units, same)
}

// settingIn finds a parameter with a value, as in "Cobrimento: 5 cm", that is neither known nor the default.
func (g *Grid) settingIn(row *spreadsheet.Row) (_ *Param, value string) {
	parts := strings.FieldsFunc(row.Text(), func(r rune) bool { return strings.ContainsRune(";:=", r) })
	for i := 1; i < len(parts); i++ {
		p, unit := g.list.words.recognise(strings.TrimSpace(parts[i-1]))
		known := g.settings.gives(p) || g.list.has(p)
		if p == nil || known || !g.list.wants(p) || g.replaced(p) || !p.Numeric() && p.Choices() == nil {
			continue
		}
		v, err := p.kind.parse(strings.TrimSpace(parts[i]), number.Context{Unit: unit})
		if err == nil && v.Given() && p.Text(v) != p.Text(p.Of(defaults)) {
			return p, p.Text(v)
		}
	}
	return nil, ""
}

// unsettled reports whether a remark on the whole list says something that neither a setting nor a column does.
func (g *Grid) unsettled(m schedule.Mention) bool {
	if !g.list.concerns(m) {
		return false
	}
	if m.Param == asSection {
		return !g.knows("bw")
	}
	p := named(m.Param)
	c := g.list.column(p)
	switch {
	case m.Param == "load":
		return m.Insists
	case g.settings.gives(p),
		m.Overhang && (g.knows("left_overhang") || g.knows("right_overhang")),
		m.Neighbour && (g.knows("left_span") || g.knows("right_span")):
		return false
	case m.Param == "floor_load":
		return c == nil && g.knows("floors") || m.Adds
	case m.Param == "udl":
		return c == nil || m.Adds
	default:
		return (c == nil || c.blanks > 0) && !agrees(m, defaults)
	}
}

// checkNotes refuses a name or a note that gives its beam another load, section or support than the columns do.
func (g *Grid) checkNotes(s *Scenario, row *listRow) error {
	l := g.list
	var errs []error
	name := row.Cell(l.name)
	inName, _ := g.contradiction(schedule.Mentions(name), s)
	if inName.Insists && !l.nameTold && !l.isResults() {
		errs = append(errs, l.fault(row.Line, l.name, disagreement(name, inName, l.flag(l.name, asName))))
	}

	for i := range l.unread {
		u := &l.unread[i]
		text := row.Cell(u.index)
		m, ok := g.contradiction(u.mentions(text), s)
		switch {
		case !ok:
		case m.Insists:
			errs = append(errs, l.fault(row.Line, u.index, l.offer(u, text, m)))
		case !u.noted:
			u.noted = true
			g.note(l.fault(row.Line, u.index, i18n.New("%q is carried, and not applied to the %v",
				"o texto %q é só copiado, sem efeito na %v", text, l.item())).Message)
		}
	}
	return errors.Join(errs...)
}

// mentions are those in a cell that could be about the beam.
func (u *unread) mentions(text string) []schedule.Mention {
	if !u.watched || text == u.mute {
		return nil
	}
	mentions := slices.DeleteFunc(schedule.Mentions(text), func(m schedule.Mention) bool {
		elsewhere := m.Subject == schedule.Section || m.Subject == schedule.Concrete // of a column, or of a drawing
		return elsewhere && u.subject == schedule.Ordinary
	})
	if len(mentions) == 0 {
		u.mute = text
	}
	return mentions
}

// offer is disagreement, with the flag that reads the column if its cell holds nothing else.
func (l *list) offer(u *unread, text string, m schedule.Mention) error {
	err := disagreement(text, m, l.flag(u.index, none))
	whole := m.Param == asSection || m.Param == "supports" && schedule.SupportsIn(text) != "" || number.IsAmount(text)
	if !whole || m.Subject.Unchecked() {
		return err
	}
	return i18n.New("%v; to read it, %s", "%v; para lê-la, %s", err, l.flag(u.index, m.Param))
}

func disagreement(text string, m schedule.Mention, flag i18n.Message) error {
	if m.Subject.Unchecked() {
		return notChecked(i18n.New("%q speaks of", "%q indica", text), m.Subject, flag)
	}
	return i18n.New(
		"%q gives %v that the row as read does not have; put it in its own column, or add %s to ignore it",
		"%q indica %v que a linha, como foi lida, não tem; ponha em coluna própria, ou acrescente %s para ignorar",
		text, subjects[m.Subject], flag)
}

// contradiction finds the weightiest thing that a text says and a beam lacks.
func (g *Grid) contradiction(mentions []schedule.Mention, s *Scenario) (worst schedule.Mention, found bool) {
	var confirmed []string // "Raised from 120 tf to 140 tf" agrees with a load of 140 tf
	for _, m := range mentions {
		if !m.Subject.Unchecked() && !slices.Contains(confirmed, m.Param) && agrees(m, s) {
			confirmed = append(confirmed, m.Param)
		}
	}
	for _, m := range mentions {
		if !g.list.concerns(m) || g.overrides(m) || !m.Adds && slices.Contains(confirmed, m.Param) {
			continue
		}
		unloaded := m.Param == "udl" && s.UDL == 0 && s.MoreLoads == nil
		m.Insists = m.Insists || unloaded
		if !found || m.Insists && !worst.Insists {
			worst = m
			found = true
		}
	}
	return worst, found
}

// overrides reports whether the user means to try other values than the list's.
func (g *Grid) overrides(m schedule.Mention) bool {
	names := []string{m.Param}
	if m.Param == asSection {
		names = []string{"bw", "height"}
	}
	return slices.ContainsFunc(names, func(name string) bool {
		c := g.list.column(named(name))
		return g.settings.varies(named(name)) || c != nil && c.ignored
	})
}

// agrees reports whether a beam has what a text mentions.
func agrees(m schedule.Mention, s *Scenario) bool {
	switch {
	case m.Param == asSection:
		sides, _ := schedule.SidesIn(m.Value)
		return holds(s, "bw", sides.First) && holds(s, "height", sides.Second)
	case m.Overhang && s.LeftOverhang+s.RightOverhang > 0, m.Neighbour && s.LeftSpan+s.RightSpan > 0:
		return true
	case m.Param == "supports" && m.Value == "": // some restraint
		return s.Supports != defaults.Supports
	case m.Param == "load":
		loaded := *s
		loaded.Load = s.ColumnLoad()
		return holds(&loaded, m.Param, m.Value)
	default:
		return holds(s, m.Param, m.Value)
	}
}

// holds reports whether a text, with either decimal mark, is a scenario's value of a parameter.
func holds(s *Scenario, name, text string) bool {
	const rounding = 0.005
	p := named(name)
	contexts := []number.Context{{Mark: number.Dot}, {Mark: number.Comma}}
	if p.Unit() == number.CM.Symbol {
		contexts = append(contexts, number.Context{Unit: "mm"}, number.Context{Unit: "m"})
	}
	return slices.ContainsFunc(contexts, func(c number.Context) bool {
		v, err := p.kind.parse(text, c)
		return err == nil && math.Abs(v.number-p.Of(s).number) <= rounding*v.number
	})
}

// isMirrored reports whether a cell puts the restraint on the right, where this program has it on the left.
func isMirrored(supports string) bool { return spelling.Key(supports) == "apoiadaengastada" }
