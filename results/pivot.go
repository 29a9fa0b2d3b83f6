package results

import (
	"cmp"
	"strconv"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The bounds of the pivots of one [[table]].
const (
	maxTables       = 24
	maxTableRows    = 200
	maxTableColumns = 40
	maxTableCells   = 20000 // over all its tables
	usualColumns    = 12    // a default adds an axis across only while it fits a page
)

// tableAxes splits the axes into rows, columns and those that get a table for each value.
func tableAxes(rest axes, t scenarios.Table) (rows, columns, _ axes) {
	rows, columns = rest.takeNamed(t.Rows...), rest.takeNamed(t.Columns...)
	if t.Rows == nil {
		rows = rest.takeLead()
	}
	if t.Columns == nil {
		columns = rest.takeFirst(anyAxis, "span", "clear_span", "bw")
		fits := func(axis scenarios.Axis) bool {
			return axis.Param.Name() != "fck" && upTo(usualColumns/columns.size())(axis)
		}
		columns = append(columns, rest.takeFirst(fits, "bw")...)
	}
	return rows, columns, rest
}

func (a *arranger) pivots(spec scenarios.Table) {
	value := a.value("[[table]]", spec.Value)
	if value == nil {
		return
	}
	view := a.lang.T("tables of %s", "tabelas de %s", value.name)
	rowAxes, columnAxes, rest := tableAxes(a.grid.Axes(), spec)
	rows, columns := a.pick(rowAxes, maxTableRows, view), a.pick(columnAxes, maxTableColumns, view)
	for _, page := range a.pick(rest, min(maxTables, max(1, maxTableCells/(len(rows)*len(columns)))), view) {
		t := pivot(rows, columns, value.name, value.label(a.lang), a.lang)
		t.Name, t.Title = a.name("tables", value.name+page.stem()), titled(value.label(a.lang), page.label(a.lang))
		var marks legend
		for i, row := range rows {
			for _, column := range columns {
				t.Rows[i] = append(t.Rows[i], marks.cell(a.beam(page, row, column), value, a.lang))
			}
		}
		t.Notes, t.Basis = marks.notes(a.lang), a.basis()
		a.Tables = append(a.Tables, t)
	}
}

// pivot makes the header and the stub of a table.
func pivot(rows, columns []slice, value, label string, l i18n.Lang) Table {
	t := Table{Stub: len(rows[0].axes), Rows: make([][]Cell, len(rows))}
	for i, axis := range rows[0].axes {
		p := axis.Param
		t.Columns = append(t.Columns, Heading{Key: p.Column(), Labels: []string{axisLabel(p, l)}, Left: !p.Numeric()})
		for j, row := range rows {
			cell := valueCell(p, row.values[i])
			if cell.Text = cmp.Or(p.Show(row.values[i], l.Tag()), "–"); !row.values[i].Given() {
				cell.Raw = cmp.Or(p.Text(row.values[i]), "none")
			}
			t.Rows[j] = append(t.Rows[j], cell)
		}
	}
	for _, column := range columns {
		heading := Heading{Key: cmp.Or(column.key(), value), Labels: column.labels(l)}
		if len(column.axes) == 0 {
			heading.Labels = []string{label}
		}
		t.Columns = append(t.Columns, heading)
	}
	return t
}

// legend remembers the marks that a table uses.
type legend struct{ proviso, noSolution, deep bool }

// cell shows a value only for a beam that passes, so that a table cannot mislead.
func (m *legend) cell(r *study.Result, value *column, l i18n.Lang) Cell {
	switch r.Status {
	case study.NoSolution:
		m.noSolution = true
		return Cell{Raw: string(r.Status), Text: "–"}
	case study.DeepBeam:
		m.deep = true
		return Cell{Raw: string(r.Status), Text: l.T("deep", "parede")}
	case study.Fails:
		return Cell{Raw: string(r.Status), Text: glossary.Of(r.Status, l)}
	}
	row := NewRow(r)
	cell := numberCell(value.of(&row).Number, value.decimals, l)
	if r.HasProviso() {
		m.proviso = true
		cell.Text = "*" + cell.Text
	}
	return cell
}

func (m *legend) notes(l i18n.Lang) (notes []string) {
	if m.proviso {
		notes = append(notes, l.T("* passes only provided that a warning is put right: support width, anchorage or exposure class",
			"* só atende se um aviso for resolvido: largura do apoio, ancoragem ou classe de agressividade"))
	}
	if m.noSolution {
		notes = append(notes, l.T("– no height up to max_height passes", "– nenhuma altura até max_height atende"))
	}
	if m.deep {
		notes = append(notes, l.T("deep: it would be a deep beam, which these rules do not cover", "parede: seria viga-parede, fora destas regras"))
	}
	return notes
}

// numberCell shows as many decimals as the value has if decimals is -1.
func numberCell(n Number, decimals int, l i18n.Lang) Cell {
	if !n.Valid {
		return Cell{}
	}
	return Cell{Number: n, Text: l.Decimal(strconv.FormatFloat(n.Value, 'f', decimals, 64))}
}

func textCell(raw, text string) Cell { return Cell{Raw: raw, Text: text} }
