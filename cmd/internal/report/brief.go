package report

import (
	"html/template"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/plots"
)

// brief is the first page of a sheet: what an architect sends to the engineer.
type brief struct {
	*answer.Answer

	Title, Units  string
	Project, Date explain.Fact
	Drawings      []template.HTML
	Facts         []explain.Fact
	Options       *options // nil if there are none

	WarningsHeading string
	Overleaf        string // what follows

	Points float64 // the size of its type in print
}

// options are the alternatives, as a table.
type options struct {
	Columns  []string // the first is the heading
	Groups   []optionGroup
	Carbon   bool // it has a column
	NoRemedy string
	Footnote string
}

// optionGroup is some rows, perhaps under a heading.
type optionGroup struct {
	Heading string
	Rows    []answer.Alternative
}

func newBrief(a *answer.Answer, stamp *Stamp) *brief {
	l := a.Lang
	b := &brief{
		Answer:          a,
		Title:           l.T("Transfer beam: pre-dimensioning", "Viga de transição: pré-dimensionamento"),
		Project:         explain.Fact{Label: l.T("Project", "Projeto"), Text: strings.TrimSpace(stamp.Project)},
		Date:            explain.Fact{Label: l.T("Date", "Data"), Text: stamp.day(l)},
		Drawings:        Drawings(plots.Storey(a.Result, l.Tag())),
		Facts:           slices.Concat(explain.Filled(a.Reason, a.Beam, a.Load), a.Findings, a.Firmness),
		Options:         newOptions(a),
		WarningsHeading: l.T("Warnings", "Avisos"),
		Overleaf:        l.T("The calculation sheet follows.", "Segue a memória de cálculo."),
	}
	if a.Result.Height > 0 {
		b.Units = l.T("(width × depth)", "(largura × altura)")
	}
	b.Points = b.largestType()
	return b
}

func newOptions(a *answer.Answer) *options {
	l, all := a.Lang, a.Alternatives
	if all == nil {
		return nil
	}
	o := &options{
		Columns: []string{
			l.T("Options", "Opções"), l.T("Section", "Seção"), l.T("Change", "Variação"),
			l.T("Steel", "Aço"), l.T("Cost", "Custo"),
		},
		Carbon:   slices.ContainsFunc(all.All(), func(each answer.Alternative) bool { return each.Carbon != "" }),
		NoRemedy: all.NoRemedy,
		Footnote: all.Footnote,
	}
	if o.Carbon {
		o.Columns = append(o.Columns, "CO₂")
	}
	for _, group := range []optionGroup{
		{Rows: slices.Concat(all.Best, all.Stricter)},
		{Heading: all.HelpsHow, Rows: all.Help},
		{Heading: all.RemediesHow, Rows: all.Remedies},
	} {
		if len(group.Rows) > 0 {
			o.Groups = append(o.Groups, group)
		}
	}
	return o
}
