package explain

import (
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Warnings words each warning, with what would cure it. The alerts most often mean a slip in the input.
func Warnings(r *study.Result, whole *study.Whole, l i18n.Lang) (alerts, others []string) {
	for _, w := range r.Warnings() {
		text := glossary.Warning(r, whole, w, l)
		if glossary.IsAlert(w.Name()) {
			alerts = append(alerts, text)
		} else {
			others = append(others, text)
		}
	}
	return alerts, others
}
