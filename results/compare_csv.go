package results

import "io"

// keyedCell is a value with the name of its column.
type keyedCell struct {
	key    string
	number Number
	text   string
}

// comparisonRow is one beam of comparison.csv. Our steel is at the printed height.
func comparisonRow(id int, b *Compared) []keyedCell {
	printed := &b.Printed
	atPrinted := NewRow(&b.AtPrinted)
	check, reason := b.difference()
	differs := !reason.Zero()
	unit := check.Unit()
	return []keyedCell{
		{key: "id", number: count(id)},
		{key: "span_m", number: atPrinted.Span},
		{key: "floors", number: count(printed.Floors)},
		{key: "load_kn", number: atPrinted.Load},
		{key: "bw_cm", number: atPrinted.Bw},
		{key: "fck_mpa", number: atPrinted.Fck},
		{key: "h_cm", number: exact(b.Ours.Height)},
		{key: "h_published_cm", number: exact(printed.H)},
		{key: "difference_cm", number: exact(b.Ours.Height - printed.H)},
		{key: "as_cm2", number: atPrinted.As},
		{key: "as_published_cm2", number: exact(printed.As)},
		{key: "asc_cm2", number: atPrinted.Asc},
		{key: "asc_published_cm2", number: exact(printed.Asc)},
		{key: "asw_cm2_m", number: atPrinted.Asw},
		{key: "asw_published_cm2_m", number: exact(printed.Asw)},
		{key: "check", text: string(check.Rule())},
		{key: "demand", number: roundIf(differs, check.Demand/unit.Scale, 3)},
		{key: "capacity", number: roundIf(differs, check.Capacity/unit.Scale, 3)},
		{key: "unit", text: unit.Symbol},
		{key: "utilization", number: roundIf(differs, check.Utilization(), 4)},
		{key: "reason", text: reason.Error()},
		{key: "h_unfitted_cm", number: exact(b.Unfitted.Height)},
		{key: "h_nbr6118_2026_cm", number: exact(b.Current.Height)},
		{key: "rules", text: atPrinted.Rules},
		{key: "note", text: printed.Note},
		{key: "h_least_cm", number: exact(b.Least.Height)},
	}
}

// WriteCSV writes comparison.csv, which is in English whatever the language.
func (c *Comparison) WriteCSV(w io.Writer, d Dialect) error {
	t := Table{Rows: make([][]Cell, len(c.Beams))}
	for _, cell := range comparisonRow(0, new(Compared)) { // every beam has the same keys
		t.Columns = append(t.Columns, Heading{Key: cell.key})
	}
	for i := range c.Beams {
		for _, cell := range comparisonRow(i+1, &c.Beams[i]) {
			t.Rows[i] = append(t.Rows[i], Cell{Number: cell.number, Raw: cell.text})
		}
	}
	return t.WriteCSV(w, d)
}
