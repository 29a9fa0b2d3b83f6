package answer

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

const provisoMark = "*"

// Alternatives are the chosen beam beside its variants.
type Alternatives struct {
	Best     []Alternative // by each objective, the chosen beam first; those of one height share a row
	Stricter []Alternative // the same beam, with more asked of it

	Help     []Alternative // the changes that do better by the objective
	HelpsHow string        // the heading of Help

	// Where no beam was found or it does not fit, these take the place of Stricter and Help.
	Remedies    []Alternative // the few least disruptive, best first; each gives a beam that fits
	RemediesHow string        // the heading of Remedies
	NoRemedy    string        // what it calls for, if there are no Remedies or none keeps the layout
	Further     []Group       // the other remedies, for whoever asks for the details

	Footnote string // explains the costs and the marks of All
}

// Alternative is a variant in words. One that has no adequate beam says why in its Note.
type Alternative struct {
	Label   string
	Section string // marked with * if it has a proviso
	Change  string // of depth, from the chosen beam
	Steel   string // its ratio
	Cost    string
	Carbon  string // only if that is the objective
	Note    string // what else it changes, and what it asks for that the chosen beam does not
	Misfit  bool   // it takes too much headroom, as its Note says
	wider   bool   // it is a remedy that needs wider supports

	// Settings adopt it: by parameter name, as text that reads back. There are none if
	// it has no adequate beam, or if it changes nothing.
	Settings map[string]string
	Height   float64 // that those give
}

// WithAlternatives words the chosen beam and its variants.
func WithAlternatives(found *advice.Advice, l i18n.Lang) *Answer {
	all := &Alternatives{Best: best(found, l)}
	if advice.NeedsRemedy(&found.Chosen) {
		all.addRemedies(found, l)
	} else {
		all.addVariants(found, l)
	}
	all.Footnote = Footnote(&found.Chosen.Scenario, all.All(), l)

	a := New(&found.Chosen, l)
	a.Alternatives = all
	a.deeperFails = explain.BriefDeeper(found, l)
	a.Firmness = explain.Filled(
		explain.Fact{Label: l.T("How firm", "Se a carga mudar"), Text: explain.Firmness(found, l)},
		explain.Fact{Label: l.T("If deeper", "Se for mais alta"), Text: explain.Deeper(found, l)},
		explain.Fact{Label: l.T("Assumes", "Premissas"), Text: explain.Assumptions(found, l)},
	)
	return a
}

// addVariants gives a beam that fits its stricter twin, and the changes that help.
func (a *Alternatives) addVariants(found *advice.Advice, l i18n.Lang) {
	if !found.Chosen.Scenario.Masonry {
		a.Stricter = append(a.Stricter, compared(found.Masonry.Label.In(l), &found.Masonry, found, l))
	}
	a.HelpsHow = helpsHow(found, l)
	for _, o := range found.Help {
		if found.Helps(&o) {
			a.Help = append(a.Help, compared(o.Label.In(l), &o, found, l))
		}
	}
}

// All are the alternatives in the order shown.
func (a *Alternatives) All() []Alternative {
	return slices.Concat(a.Best, a.Stricter, a.Help, a.Remedies)
}

// Group is some rows of a table of alternatives. The first has no heading.
type Group struct {
	Heading string
	Rows    []Alternative
}

// Groups are All under their headings. None is empty.
func (a *Alternatives) Groups() []Group {
	groups := []Group{
		{Rows: slices.Concat(a.Best, a.Stricter)},
		{Heading: a.HelpsHow, Rows: a.Help},
		{Heading: a.RemediesHow, Rows: a.Remedies},
	}
	return slices.DeleteFunc(groups, func(g Group) bool { return len(g.Rows) == 0 })
}

// Carbon reports whether a table of them needs that column.
func (a *Alternatives) Carbon() bool {
	return slices.ContainsFunc(a.All(), func(each Alternative) bool { return each.Carbon != "" })
}

// best sets the chosen beam beside the least and the most economical. A beam that needs a remedy stands alone.
func best(found *advice.Advice, l i18n.Lang) []Alternative {
	chosen := &found.Chosen
	if chosen.Height == 0 {
		return nil
	}
	_, own := explain.Best(chosen, l)
	rows := []Alternative{alone(own, chosen, found, l)}
	heights := []float64{chosen.Height}
	add := func(label string, o *advice.Option) {
		if i := slices.Index(heights, o.Height); i >= 0 {
			rows[i].Label += l.T(" and ", " e ") + label
			return
		}
		rows = append(rows, compared(label, o, found, l))
		heights = append(heights, o.Height)
	}

	if !advice.NeedsRemedy(chosen) {
		for _, o := range []*advice.Option{&found.Least, &found.Cheapest} {
			itself := chosen.Scenario.Height == 0 && o.Scenario.Objective == chosen.Scenario.Objective
			if !itself && o.Height > 0 {
				_, label := explain.Best(&o.Result, l)
				add(label, o)
			}
		}
		if o := &found.CheapestThatFits; o.Height > 0 && o.Height != chosen.Height {
			add(l.T("most economical that fits", "mais econômica que cabe"), o)
		}
	}
	for i := range rows {
		rows[i].Label = i18n.Capital(rows[i].Label)
	}
	return rows
}

func helpsHow(found *advice.Advice, l i18n.Lang) string {
	adequate := found.Chosen.Status == study.OK
	objective := found.Chosen.Scenario.Objective
	switch {
	case adequate && objective == scenarios.LeastCost:
		return l.T("What would help the cost", "O que reduziria o custo")
	case adequate && objective == scenarios.LeastCarbon:
		return l.T("What would help the carbon", "O que reduziria o carbono")
	default:
		return l.T("What would help", "O que ajudaria")
	}
}

// alone words a beam without comparing it to another.
func alone(label string, r *study.Result, found *advice.Advice, l i18n.Lang) Alternative {
	if r.Status != study.OK {
		return Alternative{Label: label, Section: "–", Note: glossary.Of(r.Status, l)}
	}
	alternative := Alternative{
		Label:   label,
		Section: explain.Headline(r, l),
		Steel:   explain.SteelRatio(r, l),
		Cost:    explain.Cost(r, l),
	}
	if r.HasProviso() {
		alternative.Section += provisoMark
	}
	if !r.Fits() {
		alternative.Misfit = true
		alternative.Note = l.T("does not fit", "não cabe")
	}
	if found.Chosen.Scenario.Objective == scenarios.LeastCarbon {
		alternative.Carbon = explain.Carbon(r, l)
	}
	return alternative
}

// compared words an option against the chosen beam.
func compared(label string, o *advice.Option, found *advice.Advice, l i18n.Lang) Alternative {
	alternative := alone(label, &o.Result, found, l)
	if o.Status == study.OK {
		alternative.Change = changeOfDepth(&o.Result, &found.Chosen, l)
		notes := slices.Concat(explain.AlsoChanges(o, &found.Chosen, l), newDemands(&o.Result, &found.Chosen, l))
		alternative.Note = cmp.Or(alternative.Note, strings.Join(notes, "; "))
		alternative.Settings = found.Changes(o)
		alternative.Height = o.Height
	}
	return alternative
}

func changeOfDepth(r, chosen *study.Result, l i18n.Lang) string {
	change := r.Height - chosen.Height
	switch {
	case chosen.Height == 0: // there is nothing to compare with
		return ""
	case change == 0:
		return l.T("same", "igual")
	case change > 0:
		return l.F("+%v cm", change)
	default:
		return l.F("%v cm", change)
	}
}

// newDemands says what a variant asks of the building that the chosen beam does not.
func newDemands(r, chosen *study.Result, l i18n.Lang) (demands []string) {
	if r.Scenario.Supports != chosen.Scenario.Supports {
		moment := math.Ceil(columnMoment(r) / beam.KNm)
		demands = append(demands,
			l.T("each column must take up to %v kN·m", "cada pilar deve resistir a até %v kN·m", moment))
	}
	if r.Scenario.Upstand > 0 && chosen.Scenario.Upstand == 0 {
		demands = append(demands, explain.UpstandNeeds(l))
	}
	provisos := glossary.Provisos(r, l)
	if provisos != nil && !chosen.HasProviso() {
		demands = append(demands, l.T("needs %s", "exige %s", strings.Join(provisos, "; ")))
	}
	return demands
}

// columnMoment is the most that a column takes from a designed beam.
func columnMoment(r *study.Result) (moment float64) {
	for _, at := range r.Whole().Reactions {
		moment = max(moment, at.Moment)
	}
	return moment
}

// Footnote explains the costs and the marks of some alternatives to a beam.
func Footnote(s *scenarios.Scenario, rows []Alternative, l i18n.Lang) string {
	if len(rows) == 0 {
		return ""
	}
	costs := l.T("Costs are indicative only%s.", "Os custos são apenas indicativos%s.", explain.DepthPrice(s, l))
	return strings.TrimSpace(costs + " " + Remarks(rows, l))
}

// Remarks is a Footnote without its word on costs. It may be empty.
func Remarks(rows []Alternative, l i18n.Lang) string {
	var remarks []string
	if slices.ContainsFunc(rows, func(each Alternative) bool { return each.wider }) {
		remarks = append(remarks,
			l.T("A wider beam needs supports as wide.", "Uma viga mais larga exige apoios da mesma largura."))
	}
	if slices.ContainsFunc(rows, func(each Alternative) bool { return strings.HasSuffix(each.Section, provisoMark) }) {
		remarks = append(remarks, l.T("* Adequate only with a proviso.", "* Atende com ressalvas."))
	}
	return strings.Join(remarks, " ")
}
