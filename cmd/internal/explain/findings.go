package explain

import (
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// Findings are the few sentences that sum up a study. The ranking is nil if it has none.
func Findings(s *results.Summary, k *results.Ranking, l i18n.Lang) []string {
	return slices.Concat([]string{passing(s, l)}, shortfalls(s, l), influences(k, l), []string{governing(s, l)})
}

// passes counts the beams that pass.
func passes(s *results.Summary) int64 {
	for _, count := range s.Statuses.Counts() {
		if count.Key == study.OK {
			return count.Beams
		}
	}
	return 0
}

// passing says how many beams pass, and how high they are.
func passing(s *results.Summary, l i18n.Lang) string {
	passed := passes(s)
	heights := l.T("with heights from %v to %v cm", "com alturas de %v a %v cm", s.Lowest, s.Highest)
	if s.Lowest == s.Highest {
		heights = l.T("with a height of %v cm", "com altura de %v cm", s.Lowest)
	}

	all := l.Count(s.Beams)
	switch {
	case passed == 0:
		return l.T("No beam passes.", "Nenhuma viga atende.")
	case s.Beams == 1:
		return l.T("The beam passes, %s.", "A viga atende, %s.", heights)
	case passed == s.Beams:
		return l.T("All %s beams pass, %s.", "Todas as %s vigas atendem, %s.", all, heights)
	case passed == 1:
		return l.T("Of the %s beams, one passes, %s.", "Das %s vigas, uma atende, %s.", all, heights)
	default:
		return l.T("Of the %s beams, %s pass, %s.", "Das %s vigas, %s atendem, %s.", all, l.Count(passed), heights)
	}
}

// shortfalls count the beams that pass only with a proviso or without the headroom, and those that do not pass.
func shortfalls(s *results.Summary, l i18n.Lang) (sentences []string) {
	if s.Provisos > 0 {
		sentences = append(sentences, l.T(
			"For %s, passing depends on putting a warning right: see Warnings.",
			"Há ressalvas a corrigir em %s: veja Avisos.", Beams(s.Provisos, l)))
	}
	if s.Misfits > 0 {
		sentences = append(sentences, l.T(
			"Under %s of those that pass, the headroom is less than asked for.",
			"Sob %s das que atendem, a altura livre é menor que a exigida.", l.Count(s.Misfits)))
	}
	for _, count := range s.Statuses.Counts() {
		beams := Beams(count.Beams, l)
		switch count.Key {
		case study.NoSolution:
			sentences = append(sentences, l.T(
				"For %s, no height passes, up to the greatest allowed.",
				"Em %s, nenhuma altura atende, até a máxima permitida.", beams))
		case study.DeepBeam:
			sentences = append(sentences, l.T(
				"For %s, the answer would be a deep beam that these rules do not cover.",
				"Em %s, a solução seria uma viga-parede fora destas regras.", beams))
		case study.Fails:
			sentences = append(sentences, l.T(
				"For %s, a check fails.",
				"Em %s, alguma verificação não é atendida.", beams))
		}
	}
	return sentences
}

// governing counts the beams by the check that governs.
func governing(s *results.Summary, l i18n.Lang) string {
	scope := l.T("by number of beams", "por número de vigas")
	if passes(s) < s.Beams {
		scope = l.T("counting the beams that do not pass too", "contando também as vigas que não atendem")
	}
	return l.T("What governs, %s: %s.", "Critério determinante, %s: %s.", scope, tally(&s.Governs, l))
}

// notable is the least share, in per cent, that a summary speaks of.
const notable = 5

// leading are the first effect and up to two more that are notable.
func leading(k *results.Ranking) []results.Effect {
	const most = 3
	n := 1
	for n < min(most, len(k.Effects)) && k.Effects[n].Percent >= notable {
		n++
	}
	return k.Effects[:n]
}

// influences say which axes matter most, and which way.
func influences(k *results.Ranking, l i18n.Lang) []string {
	if k == nil || k.Beams < 2 {
		return nil
	}
	r := resultOf(k)
	if k.Effects == nil {
		return []string{l.T("No axis changes %v of the beams that pass.",
			"Nenhum parâmetro altera %v das vigas que atendem.", r.name)}
	}
	if len(k.Effects) == 1 {
		e := &k.Effects[0]
		return []string{e.Param.Label(l.Tag()) + ": " + r.direction(r.name, e, l) + "."}
	}
	if k.Confounded {
		return []string{l.T("Too few beams pass to tell the effects of the axes apart.",
			"Poucas vigas atendem, e não é possível separar os efeitos dos parâmetros.")}
	}

	mean := r.mean
	if k.LeftOut > 0 {
		mean = i18n.New("%v of the beams that pass", "%v das vigas que atendem", mean)
	}
	var sentences []string
	for i, e := range leading(k) {
		share := l.F("%.1f %%", e.Percent)
		if i == 0 {
			share = l.T("%s of %v, over the ranges given", "%s da %v, nas faixas estudadas", share, r.variation)
		}
		change := r.direction(mean, &e, l)
		if e.Skewed {
			change = r.bareTrend(&e, l)
		}
		sentences = append(sentences, e.Param.Label(l.Tag())+": "+share+". "+i18n.Capital(change)+".")
	}
	if k.Together.Percent >= notable {
		sentences = append(sentences, l.T(
			"Axes acting together: %.1f %%. The effect of one depends on the others.",
			"Interação entre parâmetros: %.1f %%. O efeito de um depende dos outros.", k.Together.Percent))
	}
	return sentences
}

// ranked words the result that a ranking is of.
type ranked struct {
	name, mean, variation i18n.Message
	amount                func(float64, i18n.Lang) string
}

func resultOf(k *results.Ranking) ranked {
	if k.Column == "cost_brl" {
		return ranked{
			name:      i18n.New("the cost", "o custo"),
			mean:      i18n.New("the mean cost", "o custo médio"),
			variation: i18n.New("the variation in cost", "variação do custo"),
			amount:    Money,
		}
	}
	return ranked{
		name:      i18n.New("the height", "a altura"),
		mean:      i18n.New("the mean height", "a altura média"),
		variation: i18n.New("the variation in height", "variação da altura"),
		amount:    func(v float64, l i18n.Lang) string { return l.F("%v cm", math.Round(10*v)/10) },
	}
}

// bareTrend stands in for direction where the means would mislead.
func (r ranked) bareTrend(e *results.Effect, l i18n.Lang) string {
	switch e.Trend {
	case results.Rises:
		return l.T("with the other axes equal, %v tends to rise as this one grows",
			"com os demais parâmetros fixos, %v tende a subir quando este aumenta", r.name)
	case results.Falls:
		return l.T("with the other axes equal, %v tends to fall as this one grows",
			"com os demais parâmetros fixos, %v tende a cair quando este aumenta", r.name)
	default:
		return l.T("no mean is given, since different beams pass at each value",
			"as médias são omitidas, pois as vigas que atendem mudam a cada valor")
	}
}

// direction says how the subject changes along an axis.
func (r ranked) direction(subject i18n.Message, e *results.Effect, l i18n.Lang) string {
	least := r.amount(e.Least.Mean, l)
	greatest := r.amount(e.Greatest.Mean, l)
	switch e.Trend {
	case results.Rises:
		return l.T("from %s to %s, %v rises from %s to %s", "de %s para %s, %v sobe de %s para %s",
			e.Least.Label, e.Greatest.Label, subject, least, greatest)
	case results.Falls:
		return l.T("from %s to %s, %v falls from %s to %s", "de %s para %s, %v cai de %s para %s",
			e.Greatest.Label, e.Least.Label, subject, greatest, least)
	case results.Flat:
		return l.T("%v is %s at every value", "%v é de %s com qualquer valor", subject, least)
	default:
		return l.T("%v ranges from %s (%s) to %s (%s)", "%v vai de %s (%s) a %s (%s)",
			subject, least, e.Least.Label, greatest, e.Greatest.Label)
	}
}

// Shares is a line on the axes that matter most. It is nil unless two or more can be told apart.
func Shares(k *results.Ranking, l i18n.Lang) []Fact {
	if k == nil || len(k.Effects) < 2 || k.Confounded {
		return nil
	}
	var parts []string
	for _, e := range leading(k) {
		parts = append(parts, l.F("%s (%.1f %%)", e.Param.Words(l.Tag()), e.Percent))
	}
	text := l.T("%s of %v", "%s da %v", strings.Join(parts, ", "), resultOf(k).variation)
	return []Fact{{Label: l.T("Matters most", "Mais influentes"), Text: text}}
}

// Agreement is the main finding of a comparison with the published tables.
func Agreement(c *results.Comparison, l i18n.Lang) string {
	score := c.Score()
	return l.T(
		"Of the %d heights printed by %s, %d are matched exactly and %d to within one 5 cm step. "+
			"That takes one fitted constant; without it the counts are %d and %d. "+
			"The findings below are of the heights computed here, not the printed ones.",
		"Das %d alturas impressas em %s, %d coincidem e %d ficam a até um passo de 5 cm. "+
			"Isso exige uma constante ajustada; sem ela, são %d e %d. "+
			"As conclusões abaixo referem-se às alturas calculadas aqui, e não às impressas.",
		len(c.Beams), results.SourceName, score.Fitted.Exact, score.Fitted.WithinStep,
		score.Unfitted.Exact, score.Unfitted.WithinStep)
}
