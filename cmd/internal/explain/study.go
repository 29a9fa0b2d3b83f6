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

// ParamName is a name by which the user can give a parameter: in Portuguese, its first alias.
func ParamName(p *scenarios.Param, l i18n.Lang) string {
	aliases := p.Aliases()
	if l == i18n.PT && len(aliases) > 0 && p.Name() != "fck" { // fck is the trade's word in both languages
		return aliases[0]
	}
	return p.Name()
}

// Axes lists what varies in a grid.
func Axes(g *scenarios.Grid, l i18n.Lang) []Fact {
	var facts []Fact
	for _, axis := range g.Axes() {
		count := l.Count(int64(len(axis.Values)))
		facts = append(facts, Fact{
			Label: ParamName(axis.Param, l),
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
		names = append(names, name+" ("+glossary.Edition(name, l)+")")
		if rules == scenarios.Published {
			cautions = ". " + glossary.Published.In(l)
		}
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
	return append(facts, Tallies(s, l)...)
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

// Tallies counts the beams of a study by their outcome, their reason and their warnings.
func Tallies(s *results.Summary, l i18n.Lang) []Fact {
	outcome := tally(&s.Statuses, l)
	if s.Provisos > 0 {
		outcome += l.T("; of those that pass, %s only provided that a warning is put right",
			"; das que atendem, %s só se um aviso for resolvido", l.Count(s.Provisos))
	}
	facts := []Fact{{Label: l.T("Outcome", "Resultado"), Text: outcome}}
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
		"As barras inferiores precisam de mais comprimento, ou mais área, do que têm no apoio (9.4.2, 18.3.2.4). "+
			"O tirante de um consolo sempre exige ancoragem além do pilar (22.5). "+
			"Estas vigas só atendem depois de corrigido."),
	"end_restraint": i18n.New(
		"The columns must resist the moment at the ends. That of a fixed end is more than an ordinary column can.",
		"Os pilares devem resistir ao momento dos apoios. O de um engaste é mais do que um pilar comum consegue."),
	"uplift": i18n.New(
		"A support must pull the beam down. These beams are adequate only once they are tied down there.",
		"Um apoio deve puxar a viga para baixo. Estas vigas só atendem se forem ancoradas nele."),
	"stocky": i18n.New(
		"The span is under three heights, or a column is within twice the effective depth of a support (22.2), "+
			"and no truss was applied: it is restrained, continuous or a cantilever, or strut_and_tie is false. "+
			"A strut-and-tie model should confirm these beams.",
		"O vão é menor que três alturas, ou há pilar a menos de duas alturas úteis de um apoio (22.2), "+
			"e a treliça não foi aplicada: é engastada, contínua ou em balanço, ou strut_and_tie é false. "+
			"Um modelo de bielas e tirantes deve confirmar estas vigas."),
	"column_node": i18n.New(
		"The concrete under the carried column is overstressed (22.3.2). "+
			"These beams are adequate only with a column as long as column_needed_cm.",
		"O concreto sob o pilar que nasce na viga fica com tensão excessiva (22.3.2). "+
			"Estas vigas só atendem com um pilar do comprimento de column_needed_cm."),
	"over_support": i18n.New(
		"A column stands over a support, so the beam transfers none of its load. "+
			"A position with no unit is a share of the span: for one metre, write 1m.",
		"Há um pilar sobre um apoio, logo a viga não transfere a carga dele. "+
			"Uma posição sem unidade é uma fração do vão: para um metro, escreva 1m."),
	"no_load": i18n.New(
		"There is no load but, at most, self weight. Give floors, load, udl or more_loads.",
		"Não há carga além, no máximo, do peso próprio. Informe floors, load, udl ou more_loads."),
	"masonry_deflection": i18n.New(
		"Masonry walls above could crack (13.3). Size with masonry = true if there are any.",
		"Paredes de alvenaria acima podem fissurar (13.3). Se houver, dimensione com masonry = true."),
	"exposure_class": i18n.New(
		"The concrete or the cover is below what the exposure class, or the size of the bars, asks (7.4). "+
			"These beams are adequate only once it is raised.",
		"O concreto ou o cobrimento está abaixo do que a classe de agressividade, ou a bitola, exige (7.4). "+
			"Estas vigas só atendem depois de corrigido."),
}

// Score words how the engine compares with the published tables.
func Score(c *results.Comparison, l i18n.Lang) []Fact {
	score := c.Score()
	agreement := func(a results.Agreement) string {
		return l.T("%d of %d heights match, and %d are within one 5 cm step",
			"%d das %d alturas coincidem, e %d ficam a até um passo de 5 cm", a.Exact, len(c.Beams), a.WithinStep)
	}
	current := l.T(
		"like for like, with no extra steel or truss: %.1f cm (%.1f %%) deeper than printed on average, %v cm at most; "+
			"%d beams are deeper and %d shallower",
		"na mesma base, sem armadura adicional nem treliça: em média %.1f cm (%.1f %%) mais altas que as impressas, "+
			"no máximo %v cm; %d vigas ficam mais altas e %d mais baixas",
		score.Mean, score.MeanPercent, score.Most, score.Deeper, score.Shallower)
	least := l.T(
		"extra steel lowers %d of those heights, by up to %v cm, with the truss applied; "+
			"then %d beams are deeper than printed and %d shallower",
		"a armadura adicional reduz %d dessas alturas, em até %v cm, com a treliça aplicada; "+
			"então %d vigas ficam mais altas que as impressas e %d mais baixas",
		score.Least.Lowered, score.Least.MostSaved, score.Least.Deeper, score.Least.Shallower)
	fitted := l.T("ξ(t) − ξ(t0) = %v for creep, which the source does not describe",
		"ξ(t) − ξ(t0) = %v para a fluência, que a fonte não descreve", scenarios.New(scenarios.Published).DeltaXi)
	source := l.T(
		"a 2016 monograph from Centro Universitário Univates, Tables 13, 15, 18 and 21, computed with Eberick V9",
		"monografia de 2016 do Centro Universitário Univates, Tabelas 13, 15, 18 e 21, calculadas com o Eberick V9")
	return []Fact{
		{Label: l.T("Published rules", "Regras published"), Text: agreement(score.Fitted)},
		{Label: l.T("Without the fitted constant", "Sem a constante ajustada"), Text: agreement(score.Unfitted)},
		{Label: l.T("Current edition", "Edição atual"), Text: current},
		{Label: l.T("True least", "Altura mínima real"), Text: least},
		{Label: l.T("Fitted constant", "Constante ajustada"), Text: fitted},
		{Label: l.T("Source", "Fonte"), Text: source},
	}
}
