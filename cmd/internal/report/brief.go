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
	*answer.Alternatives
	Columns []string // the first is the heading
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
	if a.Alternatives == nil {
		return nil
	}
	l := a.Lang
	columns := []string{
		l.T("Options", "Opções"), l.T("Section", "Seção"), l.T("Change", "Variação"),
		l.T("Steel", "Aço"), l.T("Cost", "Custo"),
	}
	if a.Alternatives.Carbon() {
		columns = append(columns, "CO₂")
	}
	return &options{Alternatives: a.Alternatives, Columns: columns}
}
