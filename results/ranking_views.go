package results

import (
	"slices"
	"strconv"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// RankingName is the Name of the table and the bars of a Ranking.
const RankingName = "ranking"

// Bars is the data of a figure of ranked shares, with its words.
type Bars struct {
	Name   string // fit for a file name
	Title  string
	XLabel string
	Bars   []Bar // from the top
	Notes  []string
}

// Bar is one share.
type Bar struct {
	Label   string
	Percent float64
	Text    string // the share for people
	Rest    bool   // it is what the others leave
}

var (
	togetherLabel = i18n.New("Axes acting together", "Interação entre parâmetros")
	shareLabel    = i18n.New("Share (%%)", "Parcela (%%)")

	trendLabels = map[Trend]i18n.Message{
		Rises:     i18n.New("rises", "cresce"),
		Falls:     i18n.New("falls", "decresce"),
		Turns:     i18n.New("turns", "muda de sentido"),
		Flat:      i18n.New("flat", "constante"),
		Unordered: i18n.Plain(noText),
	}
)

func (r *Ranker) ranksCost() bool { return r.value.name == "cost_brl" }

func (r *Ranker) title() string {
	if r.ranksCost() {
		return r.lang.T("Share of each axis in the variation in cost", "Parcela de cada parâmetro na variação do custo")
	}
	return r.lang.T("Share of each axis in the variation in height", "Parcela de cada parâmetro na variação da altura")
}

func (r *Ranker) table(k *Ranking) *Table {
	l := r.lang
	t := &Table{
		Name:    RankingName,
		Title:   r.title(),
		Stub:    1,
		Columns: r.headings(),
		Basis:   slices.Concat(r.method(k), r.caveats(k), r.basis),
	}
	for _, e := range k.Effects {
		row := []Cell{
			{Raw: e.Param.Column(), Text: e.Param.Label(l.Tag())},
			e.cell(l),
			{Raw: string(e.Trend), Text: trendLabels[e.Trend].In(l)},
		}
		t.Rows = append(t.Rows, append(row, r.meanCells(&e)...))
	}

	rest := make([]Cell, len(t.Columns))
	rest[0] = Cell{Raw: "interactions", Text: togetherLabel.In(l)}
	rest[1] = k.Together.cell(l)
	t.Rows = append(t.Rows, rest)
	return t
}

// meanCells are the least mean and the greatest, each with its place, and their difference.
func (r *Ranker) meanCells(e *Effect) []Cell {
	if e.Skewed {
		none := Cell{Text: noText}
		return []Cell{none, none, none, none, none}
	}
	decimals := 1
	if r.ranksCost() {
		decimals = 0
	}
	cell := func(value float64) Cell { return numberCell(round(value, decimals), decimals, r.lang) }
	least := cell(e.Least.Mean)
	greatest := cell(e.Greatest.Mean)
	difference := cell(greatest.Number.Value - least.Number.Value)
	return []Cell{least, e.place(e.Least), greatest, e.place(e.Greatest), difference}
}

func (r *Ranker) headings() []Heading {
	l := r.lang
	name := r.value.name
	unit := r.value.unit
	least := l.T("Least mean", "Menor média")
	greatest := l.T("Greatest mean", "Maior média")
	at := l.T("at", "com")
	return []Heading{
		textHeading("axis", l.T("Axis", "Parâmetro")),
		numberHeading("share_pct", shareLabel.In(l)),
		textHeading("trend", l.T("Trend", "Tendência")),
		{Key: "least_mean_" + name, Labels: []string{least, unit}},
		{Key: "least_at", Labels: []string{least, at}, Left: true},
		{Key: "greatest_mean_" + name, Labels: []string{greatest, unit}},
		{Key: "greatest_at", Labels: []string{greatest, at}, Left: true},
		numberHeading("difference_"+name, withUnit(l.T("Difference", "Diferença"), unit)),
	}
}

func (s Share) cell(l i18n.Lang) Cell { return numberCell(exact(s.Percent), 1, l) }

// place shows where on its axis a level is. A flat effect has no such place.
func (e *Effect) place(level Level) Cell {
	if e.Trend == Flat {
		return Cell{Text: noText}
	}
	if value, err := strconv.ParseFloat(level.Key, 64); err == nil {
		return Cell{Number: exact(value), Text: level.Label}
	}
	return Cell{Raw: level.Key, Text: level.Label}
}

func (r *Ranker) bars(k *Ranking) *Bars {
	l := r.lang
	bar := func(label string, s Share) Bar {
		return Bar{Label: label, Percent: s.Percent, Text: s.cell(l).Text}
	}
	b := &Bars{
		Name:   RankingName,
		Title:  r.title(),
		XLabel: shareLabel.In(l),
		Notes:  slices.Concat(r.caveats(k), r.basis),
	}
	for _, e := range k.Effects {
		b.Bars = append(b.Bars, bar(e.Param.Label(l.Tag()), e.Share))
	}
	rest := bar(togetherLabel.In(l), k.Together)
	rest.Rest = true
	b.Bars = append(b.Bars, rest)
	return b
}

// method says what the numbers of the table are.
func (r *Ranker) method(k *Ranking) []string {
	l := r.lang
	notes := []string{l.T(
		"An axis's share is the part of the variance that it explains alone; the rest arises where the effect "+
			"of one axis depends on another. A mean is over all the other axes, and the trend is as the axis grows.",
		"A parcela de um parâmetro é a parte da variância que ele explica sozinho; o restante surge onde o efeito "+
			"de um parâmetro depende de outro. Cada média abrange todos os demais parâmetros, e a tendência é a da "+
			"média quando o parâmetro aumenta.")}
	if k.LeftOut > 0 {
		notes = append(notes, l.T(
			"The means are of the beams that pass, which are not the same ones at every value.",
			"As médias são das vigas que atendem, que não são as mesmas em todos os valores."))
	}
	if slices.ContainsFunc(k.Effects, func(e Effect) bool { return e.Skewed }) {
		notes = append(notes, l.T(
			"Where that would mislead, no mean is given, and the trend is with the other axes equal.",
			"Onde isso induziria a erro, as médias são omitidas, e a tendência vale com os demais parâmetros fixos."))
	}
	for i := range r.factors {
		if f := &r.factors[i]; f.pooled() {
			notes = append(notes, l.T(
				"%s: its %s values are pooled into %d classes; what varies within a class counts with the rest.",
				"%s: seus %s valores são agrupados em %d classes; o que varia dentro de uma classe conta no restante.",
				f.Param.Label(l.Tag()), l.Count(int64(len(f.Values))), len(f.classes)))
		}
	}
	return notes
}

// caveats are what a reader of the shares must know, in the table or in the picture.
func (r *Ranker) caveats(k *Ranking) []string {
	l := r.lang
	notes := []string{l.T(
		"A share depends on the range given to each axis: widen a range, and its share tends to grow.",
		"A parcela depende da faixa dada a cada parâmetro: com uma faixa mais ampla, ela tende a crescer.")}
	if k.LeftOut > 0 {
		notes = append(notes, l.T(
			"Left out, since they do not pass: %s of the %s beams. That understates an axis that makes beams "+
				"fail. What several axes explain alike is split between them.",
			"Ficam de fora, por não atenderem: %s das %s vigas. Com isso, subestima-se o parâmetro que leva vigas "+
				"a não atender. O que vários parâmetros explicam em comum é repartido entre eles.",
			l.Count(k.LeftOut), l.Count(r.grid.Rows())))
	}
	if k.Confounded {
		notes = append(notes, l.T(
			"Among the beams that pass, some axes vary together, so their effects cannot be told apart.",
			"Entre as vigas que atendem, alguns parâmetros variam juntos, e não é possível separar os seus efeitos."))
	}
	for _, e := range k.Effects {
		if r.grid.Lapses(e.Param) {
			notes = append(notes, l.T(
				"%s: it applies only to some beams, so part of its effect counts as axes acting together.",
				"%s: só se aplica a algumas vigas, logo parte do seu efeito conta como interação.",
				e.Param.Label(l.Tag())))
		}
	}
	return notes
}
