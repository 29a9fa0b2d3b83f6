package answer

import (
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// Check is a check in words.
type Check struct {
	Source study.Check

	Name     string // of its rule, in lower case
	Clause   string
	Compares string // the inequality, and its Place
	Place    string // the section, bay or stretch; empty for a section alone

	Demand, Capacity string // without the unit
	Unit             string
	Figures          string // the demand against the capacity, as a phrase
	Utilization      string
	Outcome          string // one word
}

// placedChecks words the checks of a designed beam, each with its place.
func placedChecks(r *study.Result, whole *study.Whole, l i18n.Lang) []Check {
	checks := Checks(r.Checks(), l)
	for i := range checks {
		c := &checks[i]
		c.Place = explain.CheckPlace(r, whole, c.Source, l)
		c.Compares += ", " + c.Place
	}
	return checks
}

// Checks words the checks of a section alone.
func Checks(checks []study.Check, l i18n.Lang) []Check {
	worded := make([]Check, len(checks))
	for i, c := range checks {
		demand, capacity := explain.Amounts(c, l)
		worded[i] = Check{
			Source:      c,
			Name:        glossary.Of(c.Rule(), l),
			Clause:      c.Clause(),
			Compares:    glossary.Compares(c.Limit).In(l),
			Demand:      demand,
			Capacity:    capacity,
			Unit:        number.Printed(c.Unit().Symbol),
			Figures:     explain.Figures(c, l),
			Utilization: explain.Utilization(c, l),
			Outcome:     explain.Outcome(c, l),
		}
	}
	return worded
}

// CheckTable gives each check a row.
func CheckTable(checks []Check, l i18n.Lang) *results.Table {
	t := explain.Table(
		explain.WordColumn(l.T("Check", "Verificação")),
		explain.WordColumn(l.T("Clause", "Item")),
		explain.NumberColumn(l.T("Demand", "Solicitação")),
		explain.NumberColumn(l.T("Capacity", "Limite")),
		explain.WordColumn(""), // the unit
		explain.NumberColumn(l.T("Utilization", "Utilização")),
		explain.WordColumn(""), // the outcome
	)
	for _, c := range checks {
		explain.AddRow(t, c.Name+": "+c.Compares, c.Clause, c.Demand, c.Capacity, c.Unit, c.Utilization, c.Outcome)
	}
	return t
}
