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
	var params []*scenarios.Param
	varying := a.grid.Varying()
	for _, p := range scenarios.Params() {
		if _, constant := a.grid.Constant(p); p.Name() != "height" && (slices.Contains(varying, p) || constant && isMain(p)) {
			params = append(params, p)
		}
	}
	t := listTable(params, l)
	t.Name = a.name("tables", "beams")
	panel := Panel{XLabel: l.T("Beam", "Viga"), Series: make([]Series, 1)}
	var marks legend
	a.eachListed(func(name string, r *study.Result) {
		t.Rows = append(t.Rows, listRow(name, r, params, &marks, l))
		if n := len(panel.Categories); n < maxCharted {
			a.proviso = marks.proviso
			panel.Categories = append(panel.Categories, i18n.OneLine(name))
			panel.Series[0].Points = append(panel.Series[0].Points, Point{X: float64(n), Y: Number{r.Height, r.Status == study.OK}})
		}
	})
	t.Notes, t.Basis = marks.notes(l), a.basis()
	a.Tables = append(a.Tables, t)
	if n := a.grid.Len(); n > maxListed {
		a.omit(l.T("table: the first %d of %s beams", "tabela: as primeiras %d de %s vigas", maxListed, l.Count(n)))
	}
	if !charts {
		return
	}
	a.addChart(Chart{Name: a.name("plots", "h_cm"), YLabel: a.value("", "").label(l), Panels: []Panel{panel}})
	if n := a.grid.Len(); n > maxCharted {
		a.omit(l.T("chart: the first %d of %s beams", "gráfico: as primeiras %d de %s vigas", maxCharted, l.Count(n)))
	}
}

func isMain(p *scenarios.Param) bool {
	return slices.Contains([]string{"span", "clear_span", "floors", "load", "bw", "fck"}, p.Name())
}

// eachListed names a beam by its id if the list does not.
func (a *arranger) eachListed(use func(name string, r *study.Result)) {
	for batch, err := range a.grid.Batches(0, maxListed, maxListed) {
		a.err = err
		for i := 0; i < batch.Len && a.err == nil; i++ {
			var s scenarios.Scenario
			tag, err := batch.Scenario(i, &s)
			r, sizeErr := study.Size(&s)
			if a.err = cmp.Or(err, sizeErr, a.ctx.Err()); a.err == nil {
				use(cmp.Or(tag.Name, strconv.Itoa(i+1)), &r)
			}
		}
	}
}

func listTable(params []*scenarios.Param, l i18n.Lang) Table {
	t := Table{Title: l.T("Beams", "Vigas"), Stub: 1, Columns: []Heading{{"name", []string{l.T("Beam", "Viga")}, true}}}
	for _, p := range params {
		t.Columns = append(t.Columns, Heading{p.Column(), []string{axisLabel(p, l)}, !p.Numeric()})
	}
	t.Columns = append(t.Columns,
		Heading{"h_cm", []string{l.T("Height (cm)", "Altura (cm)")}, false},
		Heading{"status", []string{l.T("Result", "Resultado")}, true},
		Heading{"governs", []string{l.T("Governs", "Determinante")}, true},
		Heading{"warnings", []string{l.T("Warnings", "Avisos")}, true},
	)
	return t
}

func listRow(name string, r *study.Result, params []*scenarios.Param, marks *legend, l i18n.Lang) []Cell {
	cells := []Cell{textCell(name, name)}
	for _, p := range params {
		value := p.Of(&r.Scenario)
		cell := valueCell(p, value)
		cell.Text = p.Show(value, l.Tag())
		cells = append(cells, cell)
	}
	status := glossary.Of(r.Status, l)
	if r.Status == study.OK && r.HasProviso() {
		marks.proviso, status = true, status+"*"
	}
	names := warningNames(r)
	var warnings []string
	for name := range strings.FieldsSeq(names) {
		warnings = append(warnings, glossary.Of(name, l))
	}
	return append(cells, numberCell(positive(r.Height, 6), -1, l), textCell(string(r.Status), status),
		textCell(string(r.Governs), glossary.Of(r.Governs, l)), textCell(names, strings.Join(warnings, ", ")))
}
