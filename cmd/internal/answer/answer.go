// Package answer builds all that is said about one beam, once and in one language.
//
// An Answer has a headline, which is the section, and a verdict, which says whether it is adequate.
// Its findings follow from the height, its Design is the bars and the checks, and its surroundings
// are what it asks of the building. An Alternative is a variant from package advice, in words.
// A Summary is the least of it that is safe to act on.
//
// The terminal, the page and the calculation sheet only lay an Answer out. A fact added to
// its Findings, or to the Steel of its Design, appears wherever that list is shown.
package answer

import (
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Answer is one beam in words.
type Answer struct {
	Result *study.Result // what the words are about, for drawings and working
	Whole  *study.Whole  // its shape; nil if it has no height
	Lang   i18n.Lang

	Alerts []string // what looks like a slip in the input; shown before all else

	Fit      string // whether it leaves the headroom needed; it stands first, and is empty if none was asked for
	Headline string // the section, or that there is none
	Claim    string // what its height is the best of; empty unless the height was found
	Verdict  string
	Provisos []string // what to build; the Verdict leads into them
	Notices  []string // what the Verdict must not be read without, and so is shown beside it
	Tone     Tone

	Beam, Load explain.Fact   // the question, restated
	Reason     explain.Fact   // why this height; it has no text if the height was given
	Findings   []explain.Fact // what follows from the height, each with a text

	Firmness []explain.Fact // how far to trust the height; only from WithAlternatives

	Surroundings []explain.Fact // what it asks of the supports, the column and the slab

	Warnings []string // each with its cure
	Cautions []string // the rules used, and the limit of the tool

	Design       *Design       // nil if there is no section to describe, or it is hopeless
	Alternatives *Alternatives // nil unless the answer comes from WithAlternatives

	deeperFails string // for the Summary: where a deeper section stops passing, if that is near
}

// Design is the detail of a section, adequate or not.
type Design struct {
	Runs       []explain.Fact // where the main bars run
	Steel      []explain.Fact // the longitudinal bars, section by section
	Stirrups   *results.Table // stretch by stretch
	Checks     []Check
	Deflection explain.Fact
	Quantities explain.Fact
}

// Tone is how a verdict is coloured. Its values are classes of the style sheets.
type Tone string

// The tones.
const (
	Good Tone = "good"
	Wary Tone = "wary" // adequate with a proviso, an alert, little headroom or a loose top, or not by the code
	Bad  Tone = "bad"  // not adequate, or it does not fit
)

// New words a beam that was sized or checked.
func New(r *study.Result, l i18n.Lang) *Answer {
	whole := r.Whole()
	claim, _ := explain.Best(r, l)
	verdict, provisos := explain.ListedVerdict(r, whole, l)
	alerts, warnings := explain.Warnings(r, whole, l)
	a := &Answer{
		Result:   r,
		Whole:    whole,
		Lang:     l,
		Alerts:   alerts,
		Fit:      explain.Fit(r, l),
		Headline: explain.Headline(r, l),
		Claim:    claim,
		Verdict:  verdict,
		Provisos: provisos,
		Notices:  explain.Notices(r, whole, l),
		Tone:     toneOf(r),
		Beam:     explain.Fact{Label: l.T("Beam", "Viga"), Text: explain.Beam(r, whole, l)},
		Load:     explain.Fact{Label: l.T("Load", "Carga"), Text: explain.Load(&r.Scenario, r.Height, l)},
		Reason:   explain.Fact{Label: l.T("Why", "Por quê"), Text: explain.Reason(r, whole, l)},
		Findings: explain.Filled(
			explain.Fact{Label: l.T("Bars", "Armadura"), Text: explain.TooSmall(r, l)},
			explain.Kind(r, whole, l),
			explain.Root(&r.Scenario, l),
			explain.Fact{Label: l.T("Extra steel", "Armadura adicional"), Text: explain.ExtraSteel(r, l)},
			explain.Fact{Label: l.T("Headroom", "Altura livre"), Text: explain.Headroom(r, l)},
			explain.Fact{Label: l.T("Upstand", "Viga invertida"), Text: explain.Upstand(r, l)},
		),
		Cautions: []string{explain.Edition(&r.Scenario, l)},
	}
	if r.Designed() && !advice.Hopeless(r) {
		a.Warnings = warnings
		a.Design = newDesign(r, whole, l)
		a.Surroundings = explain.Surroundings(r, whole, l)
	}
	if a.Tone == Good && len(a.Alerts) > 0 {
		a.Tone = Wary
	}
	return a
}

func newDesign(r *study.Result, whole *study.Whole, l i18n.Lang) *Design {
	return &Design{
		Runs:       explain.Runs(whole, l),
		Steel:      explain.Steel(r, whole, l),
		Stirrups:   explain.Zones(r, l),
		Checks:     placedChecks(r, whole, l),
		Deflection: explain.Fact{Label: l.T("Deflection", "Flecha"), Text: explain.Deflections(r, whole, l)},
		Quantities: explain.Fact{Label: l.T("Quantities", "Quantitativos"), Text: explain.Quantities(r, l)},
	}
}

func toneOf(r *study.Result) Tone {
	headroom, known := r.Headroom()
	switch {
	case !r.Fits(), known && headroom <= 0:
		return Bad
	case r.HasProviso(), explain.Cramped(r), explain.LooseTop(r), r.Scenario.Rules == scenarios.Published:
		return Wary
	case len(r.Scenario.Lax()) > 0:
		return Wary
	default:
		return Good
	}
}
