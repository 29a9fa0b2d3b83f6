package results

import (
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

// tableAxes splits the axes into rows, columns, and pages, which get a table for each value.
// It chooses the rows or the columns that spec leaves open.
func tableAxes(all axes, spec scenarios.Table) (rows, columns, pages axes) {
	rest := all
	rows = rest.takeNamed(spec.Rows...)
	columns = rest.takeNamed(spec.Columns...)
	if spec.Rows == nil {
		rows = rest.takeLead()
	}
	if spec.Columns == nil {
		columns = rest.takeFirst(anyAxis, "span", "clear_span", "bw")
		fitsPage := upTo(usualColumns / columns.size())
		suits := func(axis scenarios.Axis) bool { return axis.Param.Name() != "fck" && fitsPage(axis) }
		columns = append(columns, rest.takeFirst(suits, "bw")...)
	}
	return rows, columns, rest
}

// pivots adds the tables of one [[table]].
func (a *arranger) pivots(spec scenarios.Table) {
	value := a.value("[[table]]", spec.Value)
	if value == nil {
		return
	}

	l := a.lang
	view := l.T("tables of %s", "tabelas de \"%s\"", i18n.Pair(value.name, value.label(l)))
	rowAxes, columnAxes, pageAxes := tableAxes(a.grid.Axes(), spec)
	rows := a.pick(rowAxes, maxTableRows, view)
	columns := a.pick(columnAxes, maxTableColumns, view)
	pagesThatFit := max(1, maxTableCells/(len(rows)*len(columns)))
	pages := a.pick(pageAxes, min(maxTables, pagesThatFit), view)

	for _, page := range pages {
		t := stubbed(rows, l)
		t.Name = a.fileName("tables", value.name+page.stem())
		t.Title = titled(value.label(l), page.label(l))
		for _, column := range columns {
			heading := column.heading(l)
			if len(column.axes) == 0 { // the only column, which the value then names
				heading = numberHeading(value.name, value.label(l))
			}
			t.Columns = append(t.Columns, heading)
		}

		var marks legend
		for i, row := range rows {
			for _, column := range columns {
				r := a.beam(page, row, column)
				t.Rows[i] = append(t.Rows[i], marks.cell(r, a.schema.number(value, r), value.decimals, l))
			}
		}
		t.Notes = marks.notes(l)
		t.Basis = a.basis()
		a.Tables = append(a.Tables, t)
		a.winnerTables(&t, value, page, rows, columns)
	}
}

// stubbed starts a table with only its stub: the columns that name the rows, one for each axis.
func stubbed(rows []slice, l i18n.Lang) Table {
	rowAxes := rows[0].axes
	t := Table{Stub: len(rowAxes), Rows: make([][]Cell, len(rows))}
	for i, axis := range rowAxes {
		p := axis.Param
		t.Columns = append(t.Columns, paramHeading(p, l))
		for j, row := range rows {
			t.Rows[j] = append(t.Rows[j], valueCell(p, row.values[i], l))
		}
	}
	return t
}

// heading names the column of a table that holds the slice.
func (s *slice) heading(l i18n.Lang) Heading {
	return Heading{Key: s.key(), Labels: s.labels(l)}
}

// legend remembers the marks that a table uses.
type legend struct{ proviso, noSolution, deep bool }

// cell shows a value only for a beam that passes, so that a table cannot mislead.
func (m *legend) cell(r *study.Result, value Number, decimals int, l i18n.Lang) Cell {
	switch r.Status {
	case study.NoSolution:
		m.noSolution = true
		return Cell{Raw: string(r.Status), Text: noText}
	case study.DeepBeam:
		m.deep = true
		return Cell{Raw: string(r.Status), Text: l.T("deep", "parede")}
	case study.Fails:
		return Cell{Raw: string(r.Status), Text: glossary.Of(r.Status, l)}
	}

	cell := numberCell(value, decimals, l)
	if r.HasProviso() {
		m.proviso = true
		cell.Text = "*" + cell.Text
	}
	return cell
}

// notes explain the marks that were used.
func (m *legend) notes(l i18n.Lang) (notes []string) {
	if m.proviso {
		notes = append(notes, l.T(
			"* passes only provided that a warning is put right: support, column, anchorage, uplift or exposure class",
			"* atende com ressalvas quanto a apoio, pilar, ancoragem, reação negativa ou classe de agressividade"))
	}
	if m.noSolution {
		notes = append(notes, l.T(
			"– no height up to the greatest passes",
			"– nenhuma altura até a máxima atende"))
	}
	if m.deep {
		notes = append(notes, l.T(
			"deep: it would be a deep beam, which these rules do not cover",
			"parede: seria viga-parede, fora destas regras"))
	}
	return notes
}
