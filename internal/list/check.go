package list

import (
	"errors"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// MaxFaults is how many bad rows are spelt out; the rest are counted.
const MaxFaults = 1000

// Check reports every bad row at once. It judges the titles, the remarks and the shape of each line,
// and passes check each item whose cells are in their own columns.
func (l *List) Check(check func(*Row) error) error {
	var errs []error
	if !l.First() {
		errs = append(errs, l.checkTitles())
	}

	bad := 0
	for row, err := range l.allRows() {
		var fault error
		switch {
		case err != nil:
			return err
		case row.kind == itemRow:
			fault = l.checkShift(&row)
			if fault == nil {
				fault = check(&row)
			}
		case row.kind == remarkRow:
			fault = l.checkRemark(&row.Row)
		}
		if fault == nil {
			continue
		}
		l.blame(fault)
		if row.kind == itemRow && row.Amounts() == 0 {
			hint := i18n.New("if this row is no %v, add %s", "se esta linha não for %v, acrescente %s",
				l.Table.Item, LineFlag(row.Line))
			fault = errors.Join(fault, l.LineFault(row.Line, hint))
		}
		bad++
		if bad <= MaxFaults {
			errs = append(errs, fault)
		}
	}
	if bad > MaxFaults {
		errs = append(errs, i18n.New("and %d more bad rows", "e mais %d linhas com erro", bad-MaxFaults))
	}
	errs = append(errs, l.columnHints()...)
	return errors.Join(errs...)
}

// blame counts the refused cells of each column.
func (l *List) blame(fault error) {
	for _, err := range Faults(fault) {
		inCell, ok := errors.AsType[cellError](err)
		for i := range l.Columns {
			if ok && l.Columns[i].Index == inCell.index {
				l.Columns[i].bad++
			}
		}
	}
}

// columnHints say how to settle a whole column, if none of its cells could be read.
func (l *List) columnHints() (hints []error) {
	for _, c := range l.Columns {
		switch {
		case c.bad == 0 || c.side == secondSide || c.Told:
		case c.negatives > 0 && c.negatives == c.bad:
			hints = append(hints, i18n.New("if the downward loads of column %q are negative, add %s",
				"se as cargas para baixo da coluna %q são negativas, acrescente %s", c.Header, l.Flag(c.Index, "-"+c.Name)))
		case c.bad < c.filled:
		case c.Context.Unit == "" && c.NeedsUnit:
			hints = append(hints, i18n.New("to give column %q its unit, add %s or %s",
				"para dar a unidade da coluna %q, acrescente %s ou %s", c.Header,
				l.Flag(c.Index, WithUnit(c.Name, c.Units[0].Symbol)), l.Flag(c.Index, WithUnit(c.Name, c.Units[1].Symbol))))
		case !c.main && !c.Signed:
			hints = append(hints, i18n.New(
				"column %q is read as %s; if it is something else, add %s",
				"a coluna %q é lida como \"%s\"; se for outra coisa, acrescente %s",
				c.Header, c.Spoken, l.Flag(c.Index, None)))
		}
	}
	return hints
}

// CheckFilled refuses the empty cells of a row that must not take a default.
func (l *List) CheckFilled(row *Row) error {
	var errs []error
	for i := range l.Columns {
		c := &l.Columns[i]
		refused := !spreadsheet.IsBlank(row.Cell(c.Index))
		if row.values[i] != "" || refused || !l.mustFill(row, c) || l.Column(c.Name) != c {
			continue
		}
		errs = append(errs, l.Fault(row.Line, c.Index, c.EmptyCell()))
	}
	return errors.Join(errs...)
}

// EmptyCell refuses a cell that gives the field no value.
func (f *Field) EmptyCell() error {
	return i18n.New("the cell is empty; fill it in (%v), or give %s",
		"a célula está vazia; preencha-a (%v), ou use a opção %s", f.Allowed, f.Flag)
}

// mustFill reports whether a row leaves a field that has no default with no value.
func (l *List) mustFill(row *Row, c *Column) bool {
	needed := c.main || l.IsAsked(c.Field)
	if !needed || l.Supplies(row, c.Name) || l.Supplies(row, c.Instead) {
		return false
	}
	// Of two empty columns that stand in for each other, only one is reported.
	return !l.Has(c.Instead) || c.Name < c.Instead
}

// Item is what the caller has built from a row whose cells are all valid.
type Item interface {
	// Slip refuses a cell whose value is valid, and surely not what was meant.
	Slip(c *Column, text string) error
	// Agrees reports whether the item has what a note mentions, in that amount.
	Agrees(schedule.Mention) bool
	// Lacks reports whether it has nothing of the kind, which makes even a passing mention a fault.
	Lacks(schedule.Mention) bool
}

// CheckMeaning refuses a valid item that is not the one that its row describes, and notes one that may not be.
func (l *List) CheckMeaning(row *Row, item Item) error {
	l.noteRaggedComma(row)
	return errors.Join(l.checkSwallowed(row), l.checkSlips(row, item), l.checkNotes(row, item))
}

// checkSlips reports only the first slip of a row, since one wrong unit may cause them all.
func (l *List) checkSlips(row *Row, item Item) error {
	for i := range l.Columns {
		c := &l.Columns[i]
		if row.values[i] == "" || c.Ignored {
			continue
		}
		if err := item.Slip(c, row.values[i]); err != nil {
			return l.Fault(row.Line, c.Index, err)
		}
		l.noteTiny(c, row.values[i], row.Line)
	}
	return nil
}

// noteTiny notes, once a column, a value such as 1.400 that the file's decimal mark makes next to nothing.
func (l *List) noteTiny(c *Column, text string, line int) {
	if c.doubted || c.Tiny == 0 {
		return
	}
	r, _ := number.Scan(text)
	if !r.Ambiguous || r.Mark != c.Context.Mark {
		return
	}
	v, _ := c.Parse(text, c.Context)
	if v < c.Tiny {
		c.doubted = true
		l.caller.Note(l.atCell(line, c.Index, i18n.New(
			"%q is read as %v, by the file's decimal mark; if it is %v, write it so",
			"%q foi lido como %v, pelo separador decimal do arquivo; se for %v, escreva assim",
			text, r.Value, 1000*r.Value)))
	}
}
