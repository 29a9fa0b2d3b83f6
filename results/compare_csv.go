package results

import (
	"encoding/csv"
	"io"
	"strings"

	"github.com/gocarina/gocsv"

	"github.com/transferbeam/transferbeam/study"
)

// comparisonRow is one beam of comparison.csv. Our steel is at the printed height.
type comparisonRow struct {
	ID          int        `csv:"id"`
	Span        Number     `csv:"span_m"`
	Floors      int        `csv:"floors"`
	Load        Number     `csv:"load_kn"`
	Bw          Number     `csv:"bw_cm"`
	Fck         Number     `csv:"fck_mpa"`
	H           Number     `csv:"h_cm"`
	HPrinted    Number     `csv:"h_published_cm"`
	Difference  Number     `csv:"difference_cm"`
	As          Number     `csv:"as_cm2"`
	AsPrinted   Number     `csv:"as_published_cm2"`
	Asc         Number     `csv:"asc_cm2"`
	AscPrinted  Number     `csv:"asc_published_cm2"`
	Asw         Number     `csv:"asw_cm2_m"`
	AswPrinted  Number     `csv:"asw_published_cm2_m"`
	Check       study.Rule `csv:"check"`
	Demand      Number     `csv:"demand"`
	Capacity    Number     `csv:"capacity"`
	Unit        string     `csv:"unit"`
	Utilization Number     `csv:"utilization"`
	Reason      string     `csv:"reason"`
	Unfitted    Number     `csv:"h_unfitted_cm"`
	Current     Number     `csv:"h_nbr6118_2026_cm"`
	Rules       string     `csv:"rules"`
	Note        string     `csv:"note"`
	Least       Number     `csv:"h_least_cm"`
}

func newComparisonRow(id int, b *Compared) comparisonRow {
	printed := &b.Printed
	atPrinted := NewRow(&b.AtPrinted)
	row := comparisonRow{
		ID:         id,
		Span:       atPrinted.Span,
		Floors:     printed.Floors,
		Load:       atPrinted.Load,
		Bw:         atPrinted.Bw,
		Fck:        atPrinted.Fck,
		H:          exact(b.Ours.Height),
		HPrinted:   exact(printed.H),
		Difference: exact(b.Ours.Height - printed.H),
		As:         atPrinted.As,
		AsPrinted:  exact(printed.As),
		Asc:        atPrinted.Asc,
		AscPrinted: exact(printed.Asc),
		Asw:        atPrinted.Asw,
		AswPrinted: exact(printed.Asw),
		Unfitted:   exact(b.Unfitted.Height),
		Current:    exact(b.Current.Height),
		Rules:      atPrinted.Rules,
		Note:       printed.Note,
		Least:      exact(b.Least.Height),
	}

	check, reason := b.difference()
	if reason.Zero() {
		return row
	}
	unit := check.Unit()
	row.Check = check.Rule()
	row.Demand = round(check.Demand/unit.Scale, 3)
	row.Capacity = round(check.Capacity/unit.Scale, 3)
	row.Unit = unit.Symbol
	row.Utilization = round(check.Utilization(), 4)
	row.Reason = reason.Error()
	return row
}

// WriteCSV writes comparison.csv, which is in English whatever the language.
func (c *Comparison) WriteCSV(w io.Writer, d Dialect) error {
	rows := make([]comparisonRow, len(c.Beams))
	for i := range c.Beams {
		rows[i] = newComparisonRow(i+1, &c.Beams[i])
	}
	if err := d.mark(w); err != nil {
		return err
	}
	return gocsv.MarshalCSV(rows, numbersIn{Writer: d.writer(w), dialect: d})
}

// numbersIn writes the fields that are numbers in a dialect.
type numbersIn struct {
	*csv.Writer
	dialect Dialect
}

func (w numbersIn) Write(fields []string) error {
	for i, field := range fields {
		isNumber := strings.Trim(field, "-0123456789.") == ""
		if isNumber {
			fields[i] = w.dialect.decimal(field)
		}
	}
	return w.Writer.Write(fields)
}
