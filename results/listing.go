package results

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The bounds of the views of a list.
const (
	maxListed  = 500
	maxCharted = 30
)

// list shows the first beams of a list, a row each, and their heights.
func (a *arranger) list(charts bool) {
	l := a.lang
	params := a.listedParams()
	t := listTable(params, l)
	t.Name = a.fileName("tables", "beams")

	var marks legend
	var names []string
	var heights []Point
	a.eachListed(func(name string, r *study.Result) {
		t.Rows = append(t.Rows, listRow(name, r, params, &marks, l))
		if len(names) < maxCharted {
			a.proviso = marks.proviso // the chart's note is about its own beams
			height := Number{Value: r.Height, Valid: r.Status == study.OK}
			heights = append(heights, Point{X: float64(len(names)), Y: height})
			names = append(names, i18n.OneLine(name))
		}
	})
	t.Notes = marks.notes(l)
	t.Basis = a.basis()
	a.Tables = append(a.Tables, t)

	beams := a.grid.Len()
	if beams > maxListed {
		a.omit(l.T("table: the first %d of %s beams", "tabela: as primeiras %d de %s vigas", maxListed, l.Count(beams)))
	}
	if !charts {
		return
	}

	a.addChart(Chart{
		Name:   a.fileName("plots", "h_cm"),
		YLabel: knownColumn("h_cm").label(l),
		Panels: []Panel{{
			XLabel:     l.T("Beam", "Viga"),
			Categories: names,
			Series:     []Series{{Points: heights}},
		}},
	})
	if beams > maxCharted {
		a.omit(l.T("chart: the first %d of %s beams", "gráfico: as primeiras %d de %s vigas", maxCharted, l.Count(beams)))
	}
}

// listedParams are the inputs that get a column: those that vary, and the main ones that are set.
func (a *arranger) listedParams() (params []*scenarios.Param) {
	varying := a.grid.Varying()
	for _, p := range scenarios.Params() {
		if p.Name() == "height" { // it is among the results
			continue
		}
		_, constant := a.grid.Constant(p)
		if slices.Contains(varying, p) || (constant && a.mustShow(p)) {
			params = append(params, p)
		}
	}
	return params
}

// eachListed sizes the first beams, until an error. It names a beam by its id if the list does not.
func (a *arranger) eachListed(use func(name string, r *study.Result)) {
	if a.grid.choosing() { // over every axis, which leaves one row
		best := a.beam()
		use(strconv.FormatInt(a.winners[0]+1, 10), best)
		return
	}
	for batch, err := range a.grid.Batches(0, maxListed, maxListed) { // there is only one
		a.err = cmp.Or(a.err, err)
		for i := 0; i < batch.Len && a.err == nil; i++ {
			var s scenarios.Scenario
			tag, readErr := batch.Scenario(i, &s)
			r, sizeErr := study.Size(&s)
			a.err = cmp.Or(readErr, sizeErr, a.ctx.Err())
			if a.err == nil {
				id := strconv.Itoa(i + 1)
				use(cmp.Or(tag.Name, id), &r)
			}
		}
	}
}

// listTable has the columns that listRow fills.
func listTable(params []*scenarios.Param, l i18n.Lang) Table {
	columns := []Heading{textHeading("name", l.T("Beam", "Viga"))}
	for _, p := range params {
		columns = append(columns, paramHeading(p, l))
	}
	columns = append(columns,
		numberHeading("h_cm", l.T("Height (cm)", "Altura (cm)")),
		textHeading("status", l.T("Result", "Resultado")),
		textHeading("governs", l.T("Governs", "Determinante")),
		textHeading("warnings", l.T("Warnings", "Avisos")),
	)
	return Table{Title: l.T("Beams", "Vigas"), Stub: 1, Columns: columns}
}

func listRow(name string, r *study.Result, params []*scenarios.Param, marks *legend, l i18n.Lang) []Cell {
	cells := []Cell{{Raw: name, Text: name}}
	for _, p := range params {
		value := p.Of(&r.Scenario)
		cell := paramCell(p, value)
		cell.Text = p.Show(value, l.Tag())
		cells = append(cells, cell)
	}

	height := numberCell(positive(r.Height, exactDecimals), allDecimals, l)
	status := Cell{Raw: string(r.Status), Text: glossary.Of(r.Status, l)}
	if r.Status == study.OK && r.HasProviso() {
		marks.proviso = true
		status.Text += "*"
	}
	if r.Status == study.OK && !r.Fits() {
		status.Text += l.T(", but does not fit", ", mas não cabe")
	}
	governs := Cell{Raw: string(r.Governs), Text: glossary.Of(r.Governs, l)}
	return append(cells, height, status, governs, warningsCell(r, l))
}

func warningsCell(r *study.Result, l i18n.Lang) Cell {
	names := warningNames(r)
	var labels []string
	for name := range strings.FieldsSeq(names) {
		labels = append(labels, glossary.Of(name, l))
	}
	return Cell{Raw: names, Text: strings.Join(labels, ", ")}
}
