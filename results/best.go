package results

import (
	"slices"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// keptGrid is a grid as its views see it: by the rows that a run keeps, and the axes that tell them apart.
type keptGrid struct{ *scenarios.Grid }

func (g keptGrid) Axes() []scenarios.Axis { return g.RowAxes() }

func (g keptGrid) Len() int64 { return g.Rows() }

// choosing reports whether each row is the best of several beams.
func (g keptGrid) choosing() bool { return g.GroupLen() > 1 }

// kept is the index of the beam that a run keeps of the group of the beam at an index.
func (a *arranger) kept(index int64) (int64, error) {
	if !a.grid.choosing() {
		return index, nil
	}
	if winner, known := a.winners[index]; known {
		return winner, nil
	}
	best, err := study.Best(a.ctx, a.grid.Grid, index)
	if err != nil {
		return 0, err
	}
	a.winners[index] = best.ID - 1
	return best.ID - 1, nil
}

// winnerTables add, for each axis that was chosen over, a table like t of the value that won.
func (a *arranger) winnerTables(t *Table, shown *column, page slice, rows, columns []slice) {
	l := a.lang
	for _, axis := range a.grid.BestOver() {
		p := axis.Param
		name := "best_" + p.Column() + page.stem()
		alreadyShown := p.Name() == "height" && shown.name == "h_cm"
		if alreadyShown || slices.Contains(a.names, "tables"+name) {
			continue
		}

		w := stubbed(rows, l)
		w.Name = a.fileName("tables", name)
		w.Title = titled(l.T("Best choice: %s", "Melhor escolha: %s", axisLabel(p, l)), page.label(l))
		w.Columns = slices.Clone(t.Columns)
		if len(columns[0].axes) == 0 { // the only column, which the value names
			w.Columns[w.Stub] = paramHeading(p, l)
		}
		var marks legend
		for i, row := range rows {
			for _, column := range columns {
				r := a.beam(page, row, column)
				w.Rows[i] = append(w.Rows[i], a.winnerCell(p, r, &marks))
			}
		}
		w.Notes = marks.notes(l)
		w.Basis = t.Basis
		a.Tables = append(a.Tables, w)
	}
}

// winnerCell shows the value of a parameter, or else why no value won.
func (a *arranger) winnerCell(p *scenarios.Param, r *study.Result, marks *legend) Cell {
	height := marks.cell(r, exact(r.Height), allDecimals, a.lang)
	if r.Status != study.OK {
		return height
	}
	cell := valueCell(p, p.Of(&r.Scenario), a.lang)
	if r.HasProviso() {
		cell.Text = "*" + cell.Text
	}
	return cell
}
