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

// StudyAlerts is Alerts for a whole study.
func StudyAlerts(s *results.Summary, l i18n.Lang) []string {
	var alerts []string
	for _, count := range s.Warnings.Counts() {
		if isAlert(count.Key) {
			alerts = append(alerts, l.T("In %s: %s", "Em %s: %s", Beams(count.Beams, l), Advice(count.Key, l)))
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

// Advice says, for a whole study, what the warning of that name means and what to do about it.
func Advice(warning string, l i18n.Lang) string { return adviceFor[warning].In(l) }

var adviceFor = map[string]i18n.Message{
	"needs_bracing": i18n.New(
		"A slab or cross beams must hold these beams sideways (15.10).",
		"Uma laje ou vigas transversais devem travar estas vigas lateralmente (15.10)."),
	"support_node": i18n.New(
		"The concrete over the support is overstressed (22.3.2). These beams are adequate only with wider supports.",
		"O concreto sobre o apoio fica com tensão excessiva (22.3.2). Estas vigas só atendem com apoios maiores."),
	"anchorage": i18n.New(
		"The bottom bars need more length, or more area, than they have at the support (9.4.2, 18.3.2.4). "+
			"A corbel's top bars always need anchoring beyond the column (22.5). "+
			"These beams are adequate only once they get it.",
		"As barras inferiores precisam de mais comprimento, ou mais área, do que têm no apoio (9.4.2, 18.3.2.4). O "+
			"tirante de um consolo sempre exige ancoragem além do pilar (22.5). Estas vigas só atendem depois dessa "+
			"correção."),
	"end_restraint": i18n.New(
		"The columns must resist the moment at the ends. That of a fixed end is more than an ordinary column can.",
		"Os pilares devem resistir ao momento dos apoios. O de um engaste supera o que um pilar comum resiste."),
	"uplift": i18n.New(
		"A support must pull the beam down. These beams are adequate only once they are tied down there.",
		"Há reação negativa em um apoio. Estas vigas só atendem se forem ancoradas nele."),
	"stocky": i18n.New(
		"The span is under three heights, or a column is within twice the effective depth of a support (22.2), and "+
			"no truss was applied: it is restrained, continuous or a cantilever, or strut and tie is off. A "+
			"strut-and-tie model should confirm these beams.",
		"O vão é menor que o triplo da altura, ou há pilar a menos de duas vezes a altura útil de um apoio (22.2), "+
			"e a treliça não foi aplicada: a viga é engastada, contínua ou em balanço, ou a opção \"Bielas e "+
			"tirantes\" está desligada. Estas vigas devem ser verificadas com um modelo de bielas e tirantes."),
	"column_node": i18n.New(
		"The concrete under a carried column is overstressed (22.3.2). "+
			"These beams are adequate only with a column as long as column_needed_cm.",
		"O concreto sob o pilar que nasce na viga fica com tensão excessiva (22.3.2). Estas vigas só atendem com "+
			"um pilar do comprimento dado na coluna `column_needed_cm` dos resultados."),
	"over_support": i18n.New(
		"A column stands over a support, so the beam takes only a share of its load, or none. "+
			"A position with no unit is a share of the span: for one metre, write 1m.",
		"Há um pilar sobre um apoio, logo a viga recebe só parte da carga dele, ou nada. "+
			"Uma posição sem unidade é uma fração do vão: para um metro, escreva 1m."),
	"early_loading": i18n.New(
		"The concrete is too young for the load (12.3.3). These beams are adequate only if they stay propped for longer.",
		"O concreto ainda não resiste à carga na idade do carregamento (12.3.3). Estas vigas só atendem se ficarem "+
			"escoradas por mais tempo."),
	"no_load": i18n.New(
		"There is no load but, at most, self weight. Give the floors, a column load, a uniform load or further loads.",
		"Não há carga aplicada; atua no máximo o peso próprio. Informe o número de pavimentos, a carga do pilar, "+
			"uma carga distribuída ou outras cargas."),
	"masonry_deflection": i18n.New(
		"Masonry walls above could crack (13.3). Size with --masonry if there are any.",
		"Paredes de alvenaria acima podem fissurar (13.3). Se houver, ative a opção \"Alvenaria acima\" (--alvenaria)."),
	"exposure_class": i18n.New(
		"The concrete or the cover is below what the exposure class, or the size of the bars, asks (7.4). "+
			"These beams are adequate only once it is raised.",
		"O concreto ou o cobrimento está abaixo do que a classe de agressividade, ou a bitola, exige (7.4). Estas "+
			"vigas só atendem depois dessa correção."),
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
