package results

import (
	"cmp"
	"math"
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
	maxCarried = 12 // columns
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
	var costs []Cell
	var labels [][]string
	a.eachListed(func(tag scenarios.Tag, r *study.Result) {
		if r.Status != study.OK || !r.Fits() {
			t.Failing = append(t.Failing, len(t.Rows))
		}
		t.Rows = append(t.Rows, listRow(tag.Name, r, params, &marks, l))
		costs = append(costs, a.costCell(r))
		labels = append(labels, tag.Labels)
		if len(names) < maxCharted {
			a.proviso = marks.proviso // the chart's note is about its own beams
			height := Number{Value: r.Height, Valid: r.Status == study.OK}
			heights = append(heights, Point{X: float64(len(names)), Y: height})
			names = append(names, i18n.OneLine(tag.Name))
		}
	})
	t.Notes = marks.notes(l)
	t.Basis = a.basis()
	a.Tables = append(a.Tables, t)
	a.Listing = withCosts(t, costs, l)
	a.addCarried(a.Listing, labels)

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

// costCell is empty for a beam that does not pass, which cannot be built at any cost.
func (a *arranger) costCell(r *study.Result) Cell {
	if r.Status != study.OK {
		return Cell{Text: noText}
	}
	cost := a.schema.number(knownColumn("cost_brl"), r)
	return Cell{Number: cost, Text: a.lang.Count(int64(math.Round(cost.Value)))}
}

// withCosts is a copy of a list's table with a cost after each height.
func withCosts(t Table, costs []Cell, l i18n.Lang) *Table {
	at := 1 + slices.IndexFunc(t.Columns, func(h Heading) bool { return h.Key == "h_cm" })
	t.Columns = slices.Insert(slices.Clone(t.Columns), at, numberHeading("cost_brl", knownColumn("cost_brl").label(l)))
	t.Rows = slices.Clone(t.Rows)
	for i, row := range t.Rows {
		t.Rows[i] = slices.Insert(slices.Clone(row), at, costs[i])
	}
	return &t
}

// addCarried appends the list's own columns. Those of an earlier run's results would pass for this one's, and stay out.
func (a *arranger) addCarried(t *Table, labels [][]string) {
	l := a.lang
	headers := a.grid.Labels()
	answers := a.schema.columns[:len(a.schema.columns)-len(headers)]
	rerun := slices.Contains(headers, "governs")
	own := 0
	for i, header := range headers {
		if rerun && slices.ContainsFunc(answers, func(c column) bool { return c.name == bareLabel(header) }) {
			continue
		}
		own++
		if own > maxCarried {
			continue
		}
		heading := Heading{Key: header, Labels: []string{l.T("From the list", "Da lista"), header}, Left: true}
		t.Columns = append(t.Columns, heading)
		for j, row := range t.Rows {
			t.Rows[j] = append(row, Cell{Raw: labels[j][i], Text: labels[j][i]})
		}
	}
	if own > maxCarried {
		t.Notes = append(slices.Clip(t.Notes), l.T(
			"These are the first %d of the list's %d own columns; the results file has them all.",
			"Estas são as primeiras %d das %d colunas próprias da lista; o arquivo de resultados tem todas.", maxCarried, own))
	}
}

// bareLabel is a carried header without the prefixes that earlier runs gave it.
func bareLabel(header string) string {
	for strings.HasPrefix(header, "input_") {
		header = strings.TrimPrefix(header, "input_")
	}
	return header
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
func (a *arranger) eachListed(use func(tag scenarios.Tag, r *study.Result)) {
	if a.grid.choosing() { // over every axis, which leaves one row
		best := a.beam()
		use(scenarios.Tag{Name: strconv.FormatInt(a.winners[0]+1, 10)}, best)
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
				tag.Name = cmp.Or(tag.Name, strconv.Itoa(i+1))
				use(tag, &r)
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
