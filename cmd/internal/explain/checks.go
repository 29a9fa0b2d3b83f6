package explain

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

// Failure says in plain words what failing a check would mean.
func Failure(c study.Check, l i18n.Lang) string {
	if c.Rule() == study.SteelRatio && math.Abs(c.Capacity-codeSteelRatio) > 1e-9 {
		return l.T("the steel would exceed the limit that was set", "a armadura passaria do limite adotado")
	}
	return glossary.Failure(c.Limit).In(l)
}

// Amounts writes the demand and the capacity, with enough decimals to tell them apart if the check fails.
func Amounts(c study.Check, l i18n.Lang) (demand, capacity string) {
	const mostDecimals = 6
	scale := c.Unit().Scale
	for decimals := usualDecimals(c.Capacity / scale); ; decimals++ {
		demand = l.F("%.*f", decimals, c.Demand/scale)
		capacity = l.F("%.*f", decimals, c.Capacity/scale)
		if c.Passed() || demand != capacity || decimals == mostDecimals {
			return demand, capacity
		}
	}
}

// usualDecimals gives a value about three significant figures, and at least one decimal.
func usualDecimals(value float64) int {
	switch {
	case value < 1:
		return 3
	case value < 10:
		return 2
	default:
		return 1
	}
}

// Figures sets the demand against the capacity.
func Figures(c study.Check, l i18n.Lang) string {
	demand, capacity := Amounts(c, l)
	unit := strings.TrimRight(" "+number.Printed(c.Unit().Symbol), " ") // a ratio has none
	return l.T("%s%s against %s%s", "%s%s contra %s%s", demand, unit, capacity, unit)
}

// Utilization never rounds a failing check down to 100 %.
func Utilization(c study.Check, l i18n.Lang) string {
	const (
		mostShown    = 1e6 // a capacity of zero would give infinity
		leastFailing = 100.1
	)
	percent := min(100*c.Utilization(), mostShown)
	if !c.Passed() {
		percent = max(percent, leastFailing)
	}
	return l.F("%.1f %%", percent)
}

// Outcome is one word.
func Outcome(c study.Check, l i18n.Lang) string {
	if c.Passed() {
		return "ok"
	}
	return l.T("FAILS", "NÃO ATENDE")
}
