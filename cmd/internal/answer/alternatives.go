package answer

import (
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Alternatives are the least beam beside its variants.
type Alternatives struct {
	Least    Alternative
	Stricter []Alternative // the same beam, with more asked of it
	Help     []Alternative // the changes that could make it shallower
	Footnote string        // explains the costs and the marks
}

// Alternative is a variant in words. One that has no adequate beam says why in its Note.
type Alternative struct {
	Label   string
	Section string // marked with * if it has a proviso
	Change  string // of depth, from the least beam
	Cost    string
	Note    string // what it asks for that the least beam does not

	// Settings adopt it: by parameter name, as text that reads back. There are none if
	// it has no adequate beam, or if it changes nothing.
	Settings map[string]string
}

// WithAlternatives words the least beam and its variants.
func WithAlternatives(found *advice.Advice, l i18n.Lang) *Answer {
	a := New(&found.Least, l)
	a.Alternatives = &Alternatives{
		Least:    alone(l.T("Least", "Mínima"), &found.Least, l),
		Stricter: compared(found, l, found.Comfortable, found.Masonry),
		Help:     compared(found, l, found.Help...),
		Footnote: footnote(found, l),
	}
	return a
}

// alone words a beam without comparing it to another.
func alone(label string, r *study.Result, l i18n.Lang) Alternative {
	if r.Status != study.OK {
		return Alternative{Label: label, Section: "–", Note: glossary.Of(r.Status, l)}
	}
	section := explain.Headline(r, l)
	if marked(r) {
		section += "*"
	}
	return Alternative{Label: label, Section: section, Cost: explain.Cost(r, l)}
}

// compared words each option against the least beam.
func compared(found *advice.Advice, l i18n.Lang, options ...advice.Option) []Alternative {
	var all []Alternative
	for _, o := range options {
		alternative := alone(o.Label.In(l), &o.Result, l)
		if o.Status == study.OK {
			alternative.Change = changeOfDepth(&o.Result, &found.Least, l)
			alternative.Note = newDemands(&o.Result, &found.Least, l)
			alternative.Settings = found.Changes(&o)
		}
		all = append(all, alternative)
	}
	return all
}

func changeOfDepth(r, least *study.Result, l i18n.Lang) string {
	change := r.Height - least.Height
	switch {
	case least.Height == 0: // there is nothing to compare with
		return ""
	case change == 0:
		return l.T("same", "igual")
	case change > 0:
		return l.F("+%v cm", change)
	default:
		return l.F("%v cm", change)
	}
}

// newDemands says what a variant asks of the building that the least beam does not.
func newDemands(r, least *study.Result, l i18n.Lang) string {
	var demands []string
	if r.Restrained() && !least.Restrained() {
		moment := math.Ceil(r.Support.Md / beam.KNm)
		demands = append(demands,
			l.T("each column must take up to %v kNm", "cada pilar deve resistir a até %v kNm", moment))
	}
	provisos := explain.Provisos(r, l)
	if provisos != "" && !least.HasProviso() {
		demands = append(demands, l.T("provided that %s", "desde que %s", provisos))
	}
	return strings.Join(demands, "; ")
}

func footnote(found *advice.Advice, l i18n.Lang) string {
	note := l.T("Costs are indicative only.", "Os custos são apenas indicativos.")
	optionMarked := slices.ContainsFunc(found.Options(), func(o advice.Option) bool { return marked(&o.Result) })
	if optionMarked || marked(&found.Least) {
		note += l.T(" * Adequate only with a proviso.", " * Atende com ressalvas.")
	}
	return note
}

// marked reports whether a beam's Section gets a *.
func marked(r *study.Result) bool { return r.Status == study.OK && r.HasProviso() }
