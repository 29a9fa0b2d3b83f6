package answer

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/study"
)

// Summary is the least of an answer that is safe to act on, beside its alerts, its fit, its headline and its notices.
type Summary struct {
	Verdict string // with its provisos
	Why     explain.Fact
	Next    explain.Fact

	// Options are the best first: the remedies that Next leads into, or else what would better a beam that fits.
	Options []Alternative
	Needed  bool // one of the Options must be adopted

	Warnings explain.Fact   // all that bears on safety and is no proviso of the Verdict
	Bars     []explain.Fact // where they run; none unless the beam could be built as it is
}

// Summary shortens an answer. A given height that fails is sized again, to say what would pass.
func (a *Answer) Summary() *Summary {
	l := a.Lang
	s := &Summary{
		Verdict:  explain.Verdict(a.Result, l),
		Why:      explain.Fact{Label: l.T("Why", "Por quê"), Text: a.why()},
		Next:     explain.Fact{Label: l.T("Next", "E agora"), Text: a.next()},
		Warnings: explain.Fact{Label: l.T("Beware", "Atenção"), Text: strings.Join(a.briefWarnings(), " ")},
	}
	if all := a.Alternatives; all != nil {
		s.Needed = advice.NeedsRemedy(a.Result)
		s.Options = all.Remedies
		if !s.Needed {
			s.Options = all.worthALook()
		}
	}
	if a.Result.Fits() {
		s.Bars = a.Design.Runs
	}
	return s
}

func (a *Answer) why() string {
	r := a.Result
	switch {
	case r.Scenario.Height == 0:
		return a.Reason.Text
	case a.Design == nil: // the verdict has said it
		return ""
	default:
		return explain.Decisive(r, a.Whole, a.Lang)
	}
}

// next is the one thing to do about the beam.
func (a *Answer) next() string {
	r := a.Result
	l := a.Lang
	all := a.Alternatives
	switch {
	case all != nil && len(all.Remedies) > 0:
		return all.RemediesHow + l.T(", the least disruptive first:", ", da mais simples em diante:")
	case all != nil && all.NoRemedy != "":
		return all.NoRemedy
	case len(a.Alerts) > 0:
		return l.T("Check the input, as said above.", "Confira os dados, como dito acima.")
	case r.Status == study.Fails && a.Provisos != nil:
		return l.T("Give it that, and ask again.", "Informe isso nos dados e calcule de novo.")
	case r.Status != study.OK:
		return explain.Mend(r, l)
	case !r.Fits():
		return l.T("`study size`, without the height, finds what would fit.",
			"`study size`, sem a altura, procura o que caberia.")
	case explain.Cramped(r):
		return l.T("Give --min-headroom, to see what would fit.", "Informe --altura-livre-minima, para ver o que caberia.")
	case a.Provisos != nil:
		return l.T("Meet the provisos; add --report beam.html, and send it to the engineer.",
			"Cumpra as ressalvas; gere --relatório viga.html e envie ao engenheiro.")
	default:
		return l.T("Add --report beam.html, and send it to the engineer.",
			"Acrescente --relatório viga.html e envie ao engenheiro.")
	}
}

// briefWarnings leaves out only the warnings that the verdict gives as provisos.
func (a *Answer) briefWarnings() (texts []string) {
	r := a.Result
	l := a.Lang
	if explain.Cramped(r) {
		texts = append(texts, explain.BriefHeadroom(r, l))
	}
	if a.Design == nil {
		return texts
	}
	if provisos := glossary.Provisos(r, l); provisos != nil && a.Provisos == nil {
		texts = append(texts, l.T("It also needs %s.", "Exige também %s.", strings.Join(provisos, "; ")))
	}
	texts = slices.Concat(texts, explain.BriefWarnings(r, l), explain.Premises(r, l))
	if r.Fits() && advice.ExtraSteelOf(r).Added() {
		texts = append(texts, l.T("The bars of strength alone would fail.", "Só as barras da resistência não bastam."))
	}
	if a.deeperFails != "" {
		texts = append(texts, a.deeperFails)
	}
	return texts
}

// worthALook are the other best depths that fit, the beam under masonry, and then the changes that help.
func (a *Alternatives) worthALook() []Alternative {
	all := slices.Concat(a.Best[1:], a.Stricter, a.Help)
	return slices.DeleteFunc(all, func(each Alternative) bool { return each.Misfit || each.Cost == "" })
}
