package section

import (
	"context"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// restatedAs gives the key under which an answer may repeat an input.
var restatedAs = map[string]string{
	"bw": "bw_cm", "height": "h_cm", "bf": "bf_cm", "hf": "hf_cm", "d": "d_cm", "dprime": "dprime_cm",
	"fck": "fck_mpa", "fyk": "fyk_mpa", "fywk": "fywk_mpa", "as": "as_placed_cm2", "asc": "asc_placed_cm2",
	"md": "md_knm", "ma": "ma_knm", "vsd": "vsd_kn", "nsd": "nsd_kn",
}

// carried are the list's own columns, and the inputs that the results would not otherwise show.
func (list *List) carried() []scenarios.SectionColumn {
	restated := func(input string) bool {
		repeats := func(f figure) bool { return f.key == restatedAs[input] }
		return input == "rules" || slices.ContainsFunc(list.figures, repeats)
	}
	return slices.DeleteFunc(list.Columns(), func(c scenarios.SectionColumn) bool {
		return slices.ContainsFunc(c.Inputs, restated)
	})
}

// Records are the results: a row for each section, with the keys of its JSON.
func (list *List) Records(ctx context.Context) results.Records {
	carried := list.carried()
	fields := list.fields(carried)
	rows := func(yield func([]results.Cell, error) bool) {
		var id int64
		for row, err := range list.Rows() {
			var cells []results.Cell
			if err == nil {
				id++
				cells, err = list.record(id, row, carried)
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
func (list *List) fields(carried []scenarios.SectionColumn) []results.Field {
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
	for _, c := range carried {
		fields = append(fields, results.Field{Name: c.Header, Kind: results.CarriedField})
	}
	return fields
}

func (list *List) record(
	id int64, row *scenarios.SectionRow, carried []scenarios.SectionColumn,
) ([]results.Cell, error) {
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
	cells = slices.Grow(cells, len(a.figures)+len(carried))
	for _, f := range a.figures {
		cells = append(cells, results.Cell{Number: f.value, Raw: f.text})
	}
	for _, c := range carried {
		cells = append(cells, results.Cell{Raw: row.Text(c)})
	}
	return cells, nil
}
