package scenarios

import (
	"math"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// restatement is an option that a section's results state beside the parameter that gave it.
type restatement struct {
	option, source string
	implied        func(*Scenario) float64 // in kN and cm
}

var restatements = []restatement{
	{option: "as", source: "bars", implied: func(s *Scenario) float64 { return s.Bars.Area() }},
	{option: "asc", source: "top_bars", implied: func(s *Scenario) float64 { return s.TopBars.Area() }},
	{option: "fyk", source: "steel", implied: func(s *Scenario) float64 { return s.Steel.Yield() }},
	{option: "fywk", source: "stirrup_steel", implied: func(s *Scenario) float64 { return s.StirrupSteel.Yield() }},
}

// dropRestated takes from a row of this program's own results the options that only restate its bars or its grade.
// If the two differ, one was edited, and the row is refused.
func (l *list) dropRestated(r *SectionRow) (errs []error) {
	const rounding = 0.01 // in the option's own unit: a spreadsheet may save two decimals

	for _, each := range restatements {
		option := l.words.named(each.option)
		source := named(each.source)
		if !l.gives(&r.row, option) || !l.gives(&r.row, source) {
			continue
		}

		quantity := option.kind.quantity()
		stated := quantity.Outside(r.Options[each.option])
		implied := quantity.Outside(each.implied(&r.Scenario))
		delete(r.Options, each.option)
		if math.Abs(stated-implied) > rounding {
			errs = append(errs, l.fault(r.Line, l.column(option).index, i18n.New(
				"%q differs from %q in column %q; empty the cell that does not hold",
				"%q difere de %q, na coluna %q; esvazie a célula que não vale",
				l.valueOf(&r.row, option), l.valueOf(&r.row, source), l.column(source).header)))
		}
	}
	return errs
}
