package list

import (
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// This file judges free text: titles and footnotes against the whole list, and names and notes against their row.

// checkTitles judges what stands above the columns' titles.
func (l *List) checkTitles() error {
	var errs []error
	for _, row := range l.file.Above {
		if slices.Contains(l.dropped, row.Line) {
			continue
		}
		if l.couldBeItem(&row) {
			return l.LineFault(row.Line, i18n.New(
				"this looks like a %v, above the header of line %d; "+
					"put all the rows under one header, or each block in its own file. If it is none, add %s",
				"parece uma %v, acima do cabeçalho da linha %d; "+
					"ponha todas as linhas sob um só, ou cada bloco em um arquivo. Se não for, acrescente %s",
				l.Table.Item, l.file.Header.Line, LineFlag(row.Line)))
		}
		errs = append(errs, l.checkRemark(&row))
	}

	return errors.Join(errs...)
}

// couldBeItem reports whether a row above the header has a member's mark and a number, or numbers side by side.
func (l *List) couldBeItem(row *spreadsheet.Row) bool {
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

// checkRemark refuses a title or a footnote that gives the items something that the list does not.
func (l *List) checkRemark(row *spreadsheet.Row) error {
	text := row.Text()
	if err := l.caller.CheckRemark(text, row.Line); err != nil {
		return err
	}
	if c := l.contradicted(text); c != nil {
		return l.LineFault(row.Line, i18n.New(
			"%q disagrees with column %q, which is read in %s; correct the header, or add %s if it is right",
			"%q não confere com a coluna %q, que é lida em %s; corrija o cabeçalho, ou acrescente %s se estiver certo",
			text, c.Header, c.Context.Unit, LineFlag(row.Line)))
	}

	f, value := l.settingIn(row)
	for _, m := range schedule.Mentions(strings.ReplaceAll(text, ";", "")) {
		if !l.concerns(m) {
			continue
		}
		if m.Subject.Unchecked() {
			return l.LineFault(row.Line, disagreement(text, m, LineFlag(row.Line)))
		}
		if f == nil && l.caller.Unsettled(m) {
			f = l.Table.Lookup(m.Param)
			value = m.Setting()
			if f == nil || value == "" || l.Has(f.Name) {
				return l.LineFault(row.Line, i18n.New(
					"%q is no %v, and would be ignored; put what it says in the list's columns, then add %s",
					"%q não é %v, e seria ignorado; ponha o que diz nas colunas da lista e acrescente %s",
					text, l.Table.Item, LineFlag(row.Line)))
			}
		}
	}
	if f == nil {
		return nil
	}
	flag := i18n.New("%v %s", "%v %s", f.Flag, strings.ReplaceAll(value, " ", ""))
	return l.LineFault(row.Line, i18n.New(
		"%q is no %v, and would be ignored; if it holds for every row, add %s; to leave it out, %s",
		"%q não é %v, e seria ignorado; se vale para todas as linhas, acrescente %s; para deixar de fora, %s",
		text, l.Table.Item, flag, LineFlag(row.Line)))
}

// concerns reports whether what a text mentions could change an item. Earlier releases ignored what is not checked.
func (l *List) concerns(m schedule.Mention) bool {
	ignored := m.Subject.Unchecked() && l.Earlier()
	return !ignored && l.caller.Concerns(m)
}

// contradicted is the column whose unit a remark such as "Cargas em tf" denies, or nil.
func (l *List) contradicted(remark string) *Column {
	for i := range l.Columns {
		c := &l.Columns[i]
		if c.StatedUnits != nil && c == l.Column(c.Name) && c.contradicts(c.StatedUnits(remark)) {
			return c
		}
	}
	return nil
}

// contradicts reports whether the heading gives the column a unit, and none of some others.
func (c *Column) contradicts(units []string) bool {
	same := func(unit string) bool { return c.sameUnit(unit, c.Context.Unit) }
	return len(units) > 0 && c.Context.Unit != "" && !c.Told && !slices.ContainsFunc(units, same)
}

// settingIn finds a field with a value, as in "Cobrimento: 5 cm", that is neither known nor the default.
func (l *List) settingIn(row *spreadsheet.Row) (_ *Field, value string) {
	parts := strings.FieldsFunc(row.Text(), func(r rune) bool { return strings.ContainsRune(";:=", r) })
	for i := 1; i < len(parts); i++ {
		f, unit := l.Table.Recognise(strings.TrimSpace(parts[i-1]))
		if f == nil || l.Knows(f.Name) || l.Knows(f.Instead) || !l.Wants(f.Name) {
			continue
		}
		if value := l.caller.Departure(f, strings.TrimSpace(parts[i]), unit); value != "" {
			return f, value
		}
	}
	return nil, ""
}

// TrustNames keeps CheckMeaning from judging the name of an item as it does a note.
func (l *List) TrustNames() { l.namesTrusted = true }

// checkNotes refuses a name or a note that gives its item something other than the columns do.
// A note that only mentions it in passing gets a note, once a column.
func (l *List) checkNotes(row *Row, item Item) error {
	var errs []error
	name := row.Cell(l.NameColumn)
	inName, _ := l.contradiction(schedule.Mentions(name), item)
	if inName.Insists && !l.NameTold && !l.namesTrusted {
		errs = append(errs, l.Fault(row.Line, l.NameColumn, disagreement(name, inName, l.Flag(l.NameColumn, AsName))))
	}

	for i := range l.Unread {
		u := &l.Unread[i]
		text := row.Cell(u.Index)
		m, ok := l.contradiction(u.mentions(text), item)
		switch {
		case !ok:
		case m.Insists:
			errs = append(errs, l.Fault(row.Line, u.Index, l.offer(u, text, m)))
		case !u.noted:
			u.noted = true
			l.caller.Note(l.atCell(row.Line, u.Index, i18n.New("%q is carried, and not applied to the %v",
				"o texto %q é só copiado, sem efeito na %v", text, l.Table.Item)))
		}
	}
	return errors.Join(errs...)
}

// mentions are those in a cell that could be about the item.
func (u *Unread) mentions(text string) []schedule.Mention {
	if !u.watched || text == u.mute {
		return nil
	}
	mentions := slices.DeleteFunc(schedule.Mentions(text), func(m schedule.Mention) bool {
		elsewhere := m.Subject == schedule.Section || m.Subject == schedule.Concrete // of a column, or of a drawing
		return elsewhere && u.Subject == schedule.Ordinary
	})
	if len(mentions) == 0 {
		u.mute = text
	}
	return mentions
}

// offer is disagreement, with the flag that reads the column if its cell holds nothing else.
func (l *List) offer(u *Unread, text string, m schedule.Mention) error {
	err := disagreement(text, m, l.Flag(u.Index, None))
	if !m.Fills(text) {
		return err
	}
	return i18n.New("%v; to read it, %s", "%v; para lê-la, %s", err, l.Flag(u.Index, m.Param))
}

func disagreement(text string, m schedule.Mention, flag i18n.Message) error {
	if m.Subject.Unchecked() {
		return notChecked(i18n.New("%q speaks of", "%q indica", text), m.Subject, flag)
	}
	return i18n.New(
		"%q gives %v that the row as read does not have; put it in its own column, or add %s to ignore it",
		"%q indica %v que a linha, como foi lida, não tem; ponha em coluna própria, ou acrescente %s para ignorar",
		text, m.Subject.Noun(), flag)
}

// contradiction finds the weightiest thing that a text says and an item lacks.
func (l *List) contradiction(mentions []schedule.Mention, item Item) (worst schedule.Mention, found bool) {
	var confirmed []string // "Raised from 120 tf to 140 tf" agrees with a load of 140 tf
	for _, m := range mentions {
		if !m.Subject.Unchecked() && !slices.Contains(confirmed, m.Param) && item.Agrees(m) {
			confirmed = append(confirmed, m.Param)
		}
	}
	for _, m := range mentions {
		if !l.concerns(m) || l.overrides(m) || !m.Adds && slices.Contains(confirmed, m.Param) {
			continue
		}
		m.Insists = m.Insists || item.Lacks(m)
		if !found || m.Insists && !worst.Insists {
			worst = m
			found = true
		}
	}
	return worst, found
}

// overrides reports whether the user means to try other values than the list's.
func (l *List) overrides(m schedule.Mention) bool {
	return slices.ContainsFunc(l.Table.fieldsOf(m.Param), func(name string) bool {
		c := l.Column(name)
		return l.caller.Given(name) > 1 || c != nil && c.Ignored
	})
}
