package glossary

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// warning is the wording of one name in results.
type warning struct {
	label  i18n.Message
	advice i18n.Message // for a whole study: what it means, and what to do about it
	alert  bool         // it most often means a slip in the input, and so goes before the answer
	causes []cause      // that have this name
}

// cause is the wording of a study.Cause, for one beam.
type cause struct {
	cause     study.Cause
	text      func(stated) string // with what would cure it
	brief     func(stated) string // in about a line; a proviso has its need instead, and an alert is never cut short
	need      *need               // of a proviso
	addsCover bool                // that need is for the Needed of the warning and the cover
}

// need is what a proviso asks for. Causes that share one are merged, and the greatest amount counts.
type need struct {
	order int                 // in a list of them, from 1 to mostNeeds; each has its own
	words func(stated) string // complete "provided that it has …", from the figures alone
}

// stated is a warning on a beam, in a language. Its figures are in the unit that people read.
type stated struct {
	i18n.Lang
	r             *study.Result
	whole         *study.Whole // for the text of a warning; a need has none
	value, needed float64
}

func state(r *study.Result, w study.Warning, l i18n.Lang) stated {
	return stated{Lang: l, r: r, value: w.Value / w.Unit().Scale, needed: w.Needed / w.Unit().Scale}
}

// warningNamed is zero for a name that is not a warning's.
func warningNamed(name string) warning {
	for _, w := range warnings {
		if (study.Warning{Cause: w.causes[0].cause}).Name() == name {
			return w
		}
	}
	return warning{}
}

func causeOf(w study.Warning) cause {
	causes := warningNamed(w.Name()).causes
	return causes[slices.IndexFunc(causes, func(c cause) bool { return c.cause == w.Cause })]
}

// Advice says, for a whole study, what the warning of a name means and what to do about it.
func Advice(name string, l i18n.Lang) string { return warningNamed(name).advice.In(l) }

// IsAlert reports whether the warning of a name most often means a slip in the input.
func IsAlert(name string) bool { return warningNamed(name).alert }

// Warning words one of a beam's warnings, with what would cure it.
func Warning(r *study.Result, whole *study.Whole, w study.Warning, l i18n.Lang) string {
	figures := state(r, w, l)
	figures.whole = whole
	return causeOf(w).text(figures)
}

// BriefWarning is Warning in about a line. It is empty for a proviso, which Provisos words, and for an alert.
func BriefWarning(r *study.Result, w study.Warning, l i18n.Lang) string {
	if brief := causeOf(w).brief; brief != nil {
		return brief(state(r, w, l))
	}
	return ""
}

// Provisos lists what must be built for a beam to be adequate. Each completes "provided that it has …".
func Provisos(r *study.Result, l i18n.Lang) []string { return needs(r, r.Warnings(), l) }

func needs(r *study.Result, warnings []study.Warning, l i18n.Lang) []string {
	var all Needs
	all.Add(r, warnings)
	return all.Words(l)
}

// RoundUp rounds a need up, so that the number shown does cure it.
func RoundUp(x float64) float64 { return math.Ceil(x - 1e-9) }

// RoundUpToTenth is RoundUp to one decimal.
func RoundUpToTenth(x float64) float64 { return RoundUp(10*x) / 10 }
