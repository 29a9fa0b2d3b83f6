package section

import (
	"context"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Records are the results: a row for each section, with the keys of its JSON.
func (list *List) Records(ctx context.Context) results.Records {
	extra := list.extras()
	fields := list.fields(extra)
	rows := func(yield func([]results.Cell, error) bool) {
		var id int64
		for row, err := range list.Rows() {
			var cells []results.Cell
			if err == nil {
				id++
				cells, err = list.record(id, row, extra)
			}
			if ctx.Err() != nil {
				err = ctx.Err()
			}
			if !yield(cells, err) || err != nil {
				return
			}
		}
		if id != list.Len() {
			yield(nil, errChanged)
		}
	}
	return results.Records{Fields: fields, Len: list.Len(), Rows: rows}
}

var errChanged = i18n.New(
	"the list changed while it was read; run again",
	"a lista mudou durante a leitura; execute de novo")

// fields are the columns that record fills.
func (list *List) fields(extra []extraColumn) []results.Field {
	fields := []results.Field{
		{Name: "id", Kind: results.CountField},
		{Name: "name", Kind: results.TextField},
		{Name: "status", Kind: results.TextField},
		{Name: "failing_check", Kind: results.TextField},
		{Name: "rules", Kind: results.TextField},
	}
	for _, f := range list.figures {
		kind := results.TextField
		if f.kind == amount {
			kind = results.NumberField
		}
		fields = append(fields, results.Field{Name: f.key, Kind: kind})
	}
	for _, c := range extra {
		fields = append(fields, c.field)
	}
	return fields
}

func (list *List) record(id int64, row *scenarios.SectionRow, extra []extraColumn) ([]results.Cell, error) {
	in, a := list.answer(row)
	if in.refused() {
		return nil, errChanged
	}
	cells := []results.Cell{
		{Number: results.Number{Value: float64(id), Valid: true}},
		{Raw: row.Name},
		{Raw: string(a.status())},
		{Raw: string(a.failing())},
		{Raw: a.Scenario.Rules.String()},
	}
	cells = slices.Grow(cells, len(a.figures)+len(extra))
	for _, f := range a.figures {
		cells = append(cells, results.Cell{Number: f.value, Raw: f.text})
	}
	for _, c := range extra {
		cells = append(cells, c.cell(row))
	}
	return cells, nil
}
