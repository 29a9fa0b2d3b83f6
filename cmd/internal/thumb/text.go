package thumb

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Heading introduces the Formulas of a part that has a rule.
func (s *Study) Heading(part *fit.Part) string {
	if len(part.Rule) == 1 {
		return s.Lang.T("The height in cm is about:", "A altura em cm é aproximadamente:")
	}
	return s.Lang.T("The height in cm is about the greatest of:", "A altura em cm é aproximadamente a maior entre:")
}

// Formulas are a line for each law, with what governs its beams.
func (s *Study) Formulas(part *fit.Part) []string {
	l := s.Lang
	names := symbolsOf(part)
	var lines []string
	width := 0
	for _, law := range part.Rule {
		line := l.Decimal(digits(law.Constant))
		for i, exponent := range law.Exponents {
			if exponent != 0 {
				line += " × " + names[i].text + "^" + l.Decimal(digits(exponent))
			}
		}
		lines = append(lines, line)
		width = max(width, utf8.RuneCountInString(line))
	}
	for i, law := range part.Rule {
		lines[i] = fmt.Sprintf("%-*s   %s", width, lines[i], s.lawName(law))
	}
	return lines
}

// lawName is the check of a law, unless none governs most of its beams.
func (s *Study) lawName(law fit.Law) string {
	if law.Mixed() {
		return s.Lang.T("several checks", "várias verificações")
	}
	return glossary.Of(law.Governs, s.Lang)
}

// Ranges say what each symbol stands for, and over what range the rule holds.
func (s *Study) Ranges(part *fit.Part) (facts []explain.Fact) {
	for i, name := range symbolsOf(part) {
		facts = append(facts, explain.Fact{Label: name.text, Text: s.rangeOf(part, i)})
	}
	return facts
}

func (s *Study) rangeOf(part *fit.Part, variable int) string {
	l := s.Lang
	v := &part.Variables[variable]
	unit := v.Param.Unit()
	if isPosition(*v) {
		unit = l.T("of the span", "do vão")
	}
	words := v.Param.Words(l.Tag())
	if v.Param.Name() == "fck" { // whose words are only its symbol
		words = l.T("concrete strength", "resistência do concreto")
	}
	text := strings.TrimSpace(l.T("%s, %v to %v %s", "%s, de %v a %v %s", words, v.Min, v.Max, unit))
	if !part.Rule.Uses(variable) {
		text += l.T("; the rule does without it", "; a fórmula não depende deste valor")
	}
	return text
}

func isPosition(v fit.Variable) bool { return strings.HasSuffix(v.Param.Name(), "position") }

// Findings say how good the rule of a part is.
func (s *Study) Findings(part *fit.Part) []explain.Fact {
	l := s.Lang
	accuracy := fit.Measure(part.Tested)
	return []explain.Fact{
		{Label: l.T("Poor fit", "Ajuste ruim"), Text: s.poor(part, accuracy)},
		{Label: l.T("Error", "Erro"), Text: s.errorOf(part, accuracy)},
		{Label: l.T("Too shallow", "Baixa demais"), Text: s.shallow(accuracy)},
		{Label: l.T("Fitted to", "Ajustada a"), Text: s.fittedTo(part)},
		{Label: l.T("Left out", "Fora do ajuste"), Text: s.leftOut(part)},
		{Label: l.T("Governs", "Determinante"), Text: s.governs(part)},
	}
}

// poor is "" for a good fit.
func (s *Study) poor(part *fit.Part, a fit.Accuracy) string {
	l := s.Lang
	if !a.Poor() {
		return ""
	}
	text := l.T(
		"Power laws do not describe these beams well. Narrow the range, or give the axes more values.",
		"Leis de potência não descrevem bem estas vigas. Reduza a faixa, ou dê mais valores aos parâmetros.")
	if slices.ContainsFunc(part.Variables, isPosition) {
		text += " " + l.T(
			"The height rises and then falls as a column moves along the span: fit each side of the peak apart.",
			"A altura sobe e depois desce conforme o pilar percorre o vão: ajuste cada lado do pico à parte.")
	}
	return text
}

// testedOn names the beams on which the error was measured.
func (s *Study) testedOn(part *fit.Part) string {
	l := s.Lang
	beams := explain.Beams(int64(len(part.Tested)), l)
	if part.CrossValidated {
		return l.T(
			"the %s fitted, each estimated by a rule fitted without it (%d-fold cross-validation)",
			"%s do ajuste, cada uma estimada por uma fórmula ajustada sem ela (validação cruzada em %d partes)",
			beams, fit.Folds)
	}
	return l.T(
		"%s sized at random between the grid's points, and not used in the fit",
		"%s sorteadas entre os pontos da grade, e não usadas no ajuste",
		beams)
}

func (s *Study) errorOf(part *fit.Part, a fit.Accuracy) string {
	return s.Lang.T(
		"%v %% within 5 cm or 5 %%, on %s. The error is %v cm on average and %v cm at worst.",
		"%v %% a até 5 cm ou 5 %%, em %s. O erro médio é de %v cm, e o maior, de %v cm.",
		percentDown(a.Within), s.testedOn(part), tenthUp(a.Mean), tenthUp(a.Worst))
}

func (s *Study) shallow(a fit.Accuracy) string {
	if a.Shallow == 0 {
		return s.Lang.T("For none of those beams.", "Em nenhuma dessas vigas.")
	}
	far := s.Lang.T("never", "nunca")
	if a.FarShallow > 0 {
		far = s.Lang.T("for %v %%,", "em %v %%,", percentUp(a.FarShallow))
	}
	return s.Lang.T(
		"For %v %% of those beams, by %v cm on average and %v cm at worst; %s by more than both 5 cm and 5 %%.",
		"Em %v %% dessas vigas, por %v cm em média e %v cm no pior caso; %s por mais de 5 cm e de 5 %% ao mesmo tempo.",
		percentUp(a.Shallow), tenthUp(a.MeanShallow), tenthUp(a.WorstShallow), far)
}

func (s *Study) fittedTo(part *fit.Part) string {
	l := s.Lang
	beams := explain.Beams(int64(len(part.Fitted.Beams)), l)
	if part.Sampled() {
		beams += l.T(", a random sample of the grid's %s", ", uma amostra aleatória das %s da grade", l.Count(part.Points))
	} else {
		beams += l.T(" of the grid", " da grade")
	}
	if added := len(part.Added.Beams); added > 0 {
		beams += l.T(" and, since it is coarse, %d more drawn between its points",
			" e, por ela ser esparsa, mais %d sorteadas entre os seus pontos", added)
	}
	a := fit.Measure(part.Rule.Estimate(part.Beams()))
	return l.T(
		"%s. On those, %v %% within 5 cm or 5 %%; the worst error is %v cm, and the most too shallow %v cm.",
		"%s. Nessas, %v %% a até 5 cm ou 5 %%; o maior erro é de %v cm, e o maior para menos, de %v cm.",
		beams, percentDown(a.Within), tenthUp(a.Worst), tenthUp(a.WorstShallow))
}

// leftOut is "" if every beam that was sized counts.
func (s *Study) leftOut(part *fit.Part) string {
	l := s.Lang
	var sentences []string
	add := func(where string, sample fit.Sample) {
		var counts []string
		if sample.NoSolution > 0 {
			counts = append(counts, l.T("%d with no solution", "%d sem solução", sample.NoSolution))
		}
		if sample.AtLeast > 0 {
			counts = append(counts, l.T("%d at the least height tried", "%d na altura mínima testada", sample.AtLeast))
		}
		if counts != nil {
			sentences = append(sentences, where+", "+l.And(counts)+".")
		}
	}
	add(l.T("Of the grid", "Da grade"), part.Fitted)
	add(l.T("Of those added", "Das acrescentadas"), part.Added)
	add(l.T("Of those drawn for the test", "Das sorteadas para o teste"), part.Between)
	if part.Fitted.NoSolution+part.Added.NoSolution+part.Between.NoSolution > 0 {
		sentences = append(sentences, l.T(
			"The rule gives a height even where no beam works.",
			"A fórmula dá uma altura mesmo onde nenhuma viga atende."))
	}
	return strings.Join(sentences, " ")
}

// governs says how true each law's name is.
func (s *Study) governs(part *fit.Part) string {
	l := s.Lang
	var sentences []string
	for i, law := range part.Rule {
		var counts []string
		for _, reason := range law.Reasons {
			counts = append(counts, fmt.Sprintf("%s (%s)", glossary.Of(reason.Check, l), l.Count(int64(reason.Beams))))
		}
		sentence := strings.Join(counts, ", ") + "."
		if len(part.Rule) > 1 {
			sentence = l.T("Where line %d is the greatest: %s", "Onde a linha %d é a maior: %s", i+1, sentence)
		}
		sentences = append(sentences, sentence)
	}
	if s.notLeastHeight(part) {
		sentences = append(sentences, l.T(
			"Cost or carbon chose these heights, so that is only the check nearest its limit.",
			"O custo ou o carbono escolheu estas alturas, então essa é só a verificação mais próxima do limite."))
	}
	return strings.Join(sentences, " ")
}

func (s *Study) notLeastHeight(part *fit.Part) bool {
	objective, _ := scenarios.Lookup("objective")
	value, given := s.Grid.Settings().Value(objective)
	for _, when := range part.When {
		if when.Param == objective {
			value = when.Value
		}
	}
	return given && objective.Text(value) != "height"
}

// Basis is what holds for every part.
func (s *Study) Basis() []explain.Fact {
	l := s.Lang
	return []explain.Fact{
		{Label: l.T("Each beam", "Cada viga"), Text: s.Grid.DescribeBest(l.Tag())},
		{Label: l.T("Fixed", "Dados fixos"), Text: s.Fixed()},
		{Label: l.T("Rules", "Norma"), Text: explain.Rules(s.Grid, l)},
	}
}

// Apart says why there are several rules. It is "" if there is one.
func (s *Study) Apart() string {
	l := s.Lang
	var names []string
	for _, when := range s.Parts[0].When {
		names = append(names, when.Param.Words(l.Tag()))
	}
	if names == nil {
		return ""
	}
	return l.T(
		"A power law takes only plain numbers above zero, so each value of %s is fitted apart.",
		"Uma lei de potência só aceita números simples maiores que zero, então cada valor de %s é ajustado à parte.",
		l.And(names))
}
