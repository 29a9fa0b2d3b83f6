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

// BriefWarnings words in about a line each warning that is neither a proviso nor an alert.
func BriefWarnings(r *study.Result, l i18n.Lang) (texts []string) {
	for _, w := range r.Warnings() {
		if text := glossary.BriefWarning(r, w, l); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}
