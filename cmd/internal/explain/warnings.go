package explain

import (
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Alerts words the warnings that most often mean a slip in the input. They go before the answer.
func Alerts(r *study.Result, l i18n.Lang) []string { return warnings(r, true, l) }

// Warnings words each of the other warnings, with what would cure it.
func Warnings(r *study.Result, l i18n.Lang) []string { return warnings(r, false, l) }

func warnings(r *study.Result, alerts bool, l i18n.Lang) (texts []string) {
	for _, w := range r.Warnings() {
		if glossary.IsAlert(w.Name()) == alerts {
			texts = append(texts, glossary.Warning(r, w, l))
		}
	}
	return texts
}
