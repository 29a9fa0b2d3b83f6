package explain

import (
	"strings"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Beams counts beams.
func Beams(n int64, l i18n.Lang) string {
	if n == 1 {
		return l.T("1 beam", "1 viga")
	}
	return l.T("%s beams", "%s vigas", l.Count(n))
}

// Axes lists what varies in a grid.
func Axes(g *scenarios.Grid, l i18n.Lang) []Fact {
	var facts []Fact
	for _, axis := range g.Axes() {
		count := l.Count(int64(len(axis.Values)))
		facts = append(facts, Fact{
			Label: i18n.Pair(axis.Param.Name(), axis.Param.Label(l.Tag())).In(l),
			Text:  l.T("%s (%s values)", "%s (%s valores)", axis.Describe(l.Tag()), count),
		})
	}
	return facts
}

// Kept says which beams of a grid get a row. It is nil if all do.
func Kept(g *scenarios.Grid, l i18n.Lang) []Fact {
	best := g.DescribeBest(l.Tag())
	if best == "" {
		return nil
	}
	text := l.T("%s, one of every %s: %s", "%s, uma de cada %s: %s", Beams(g.Rows(), l), l.Count(g.GroupLen()), best)
	return []Fact{{Label: l.T("Kept", "Mantidas"), Text: text}}
}

// Rules names the rule sets of a grid, with the cautions that they and its settings need.
func Rules(g *scenarios.Grid, l i18n.Lang) string {
	var names []string
	var cautions string
	for _, rules := range g.Rules() {
		name := rules.String()
		edition := glossary.Edition(name, l)
		if rules == scenarios.Published {
			name = l.T("published", "publicadas")
			cautions = ". " + glossary.Published.In(l)
		}
		names = append(names, name+" ("+edition+")")
	}
	if lax := laxCaution(g.Lax(), l); lax != "" {
		cautions = strings.TrimSuffix(cautions, ".") + ". " + lax
	}
	return l.List(names) + cautions
}

// Summary words what a study found, after its alerts.
func Summary(s *results.Summary, l i18n.Lang) []Fact {
	var facts []Fact
	for _, alert := range StudyAlerts(s, l) {
		facts = append(facts, Fact{Label: l.T("Check the input", "Confira os dados"), Text: alert})
	}
	return append(facts, tallies(s, l)...)
}

// StudyAlerts words the warnings of a study that most often mean a slip in the input.
func StudyAlerts(s *results.Summary, l i18n.Lang) []string {
	var alerts []string
	for _, count := range s.Warnings.Counts() {
		if glossary.IsAlert(count.Key) {
			alerts = append(alerts, l.T("In %s: %s", "Em %s: %s", Beams(count.Beams, l), glossary.Advice(count.Key, l)))
		}
	}
	return alerts
}

// tallies counts the beams of a study by their outcome, their reason and their warnings.
func tallies(s *results.Summary, l i18n.Lang) []Fact {
	outcome := tally(&s.Statuses, l)
	if s.Provisos > 0 {
		outcome += l.T("; of those that pass, %s only provided that a warning is put right",
			"; das que atendem, %s com ressalvas", l.Count(s.Provisos))
	}
	facts := []Fact{{Label: l.T("Outcome", "Resultado"), Text: outcome}}
	if s.Misfits > 0 {
		misfits := l.T("too little under %s of those that pass; see the column fits",
			"insuficiente sob %s das que atendem; veja a coluna `fits`", l.Count(s.Misfits))
		facts = append(facts, Fact{Label: l.T("Headroom", "Altura livre"), Text: misfits})
	}
	if s.Highest > 0 {
		heights := l.T("%v to %v cm", "%v a %v cm", s.Lowest, s.Highest)
		facts = append(facts, Fact{Label: l.T("Heights", "Alturas"), Text: heights})
	}
	facts = append(facts, Fact{Label: l.T("Governs", "Determinante"), Text: tally(&s.Governs, l)})
	if warnings := tally(&s.Warnings, l); warnings != "" {
		facts = append(facts, Fact{Label: l.T("Warnings", "Avisos"), Text: warnings})
	}
	return facts
}

func tally[K ~string](t *results.Tally[K], l i18n.Lang) string {
	var parts []string
	for _, count := range t.Counts() {
		parts = append(parts, glossary.Of(count.Key, l)+" ("+l.Count(count.Beams)+")")
	}
	return strings.Join(parts, ", ")
}

// Score words how the engine compares with the published tables.
func Score(c *results.Comparison, l i18n.Lang) []Fact {
	score := c.Score()
	agreement := func(a results.Agreement) string {
		return l.T("%d of %d heights match, and %d are within one 5 cm step",
			"%d das %d alturas coincidem, e %d ficam a até um passo de 5 cm", a.Exact, len(c.Beams), a.WithinStep)
	}
	facts := []Fact{
		{Label: l.T("Published rules", "Regras publicadas"), Text: agreement(score.Fitted)},
		{Label: l.T("Without the fitted constant", "Sem a constante ajustada"), Text: agreement(score.Unfitted)},
	}
	return append(facts, BeyondAgreement(c, l)...)
}

// BeyondAgreement is the part of Score that Agreement does not say.
func BeyondAgreement(c *results.Comparison, l i18n.Lang) []Fact {
	score := c.Score()
	failing := l.T("%d fail a check under the published rules, the worst by %.1f %%",
		"%d falham em alguma verificação com as regras publicadas, a pior delas por %.1f %%",
		score.Failing, 100*(score.WorstFailure-1))
	current := l.T(
		"like for like, with no extra steel or truss: %.1f cm (%.1f %%) deeper than printed on average, %v cm at most; "+
			"%d beams are deeper and %d shallower",
		"nas mesmas condições, sem armadura adicional nem treliça: as vigas ficam em média %.1f cm (%.1f %%) mais "+
			"altas que as impressas, no máximo %v cm; %d vigas ficam mais altas e %d mais baixas",
		score.Mean, score.MeanPercent, score.Most, score.Deeper, score.Shallower)
	least := l.T(
		"extra steel lowers %d of those heights, by up to %v cm, with the truss applied; "+
			"then %d beams are deeper than printed and %d shallower",
		"a armadura adicional reduz %d dessas alturas, em até %v cm, com a treliça aplicada; "+
			"então %d vigas ficam mais altas que as impressas e %d mais baixas",
		score.Least.Lowered, score.Least.MostSaved, score.Least.Deeper, score.Least.Shallower)
	fitted := l.T("ξ(t) − ξ(t0) = %v for creep, which the source does not describe",
		"ξ(t) − ξ(t0) = %v para a fluência, cujo cálculo a fonte não descreve", scenarios.New(scenarios.Published).DeltaXi)
	source := l.T("%s, computed with Eberick V9", "%s, calculadas com o Eberick V9", results.Source(l.Tag()))
	return []Fact{
		{Label: l.T("Printed heights", "Alturas impressas"), Text: failing},
		{Label: l.T("Current edition", "Edição atual"), Text: current},
		{Label: l.T("True least", "Menor altura real"), Text: least},
		{Label: l.T("Fitted constant", "Constante ajustada"), Text: fitted},
		{Label: l.T("Source", "Fonte"), Text: source},
	}
}
