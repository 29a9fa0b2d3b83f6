package section

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/lone"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// restatedAs gives the key under which an answer may repeat an input.
var restatedAs = map[string]string{
	"bw": "bw_cm", "height": "h_cm", "bf": "bf_cm", "hf": "hf_cm", "d": "d_cm", "dprime": "dprime_cm",
	"fck": "fck_mpa", "fyk": "fyk_mpa", "fywk": "fywk_mpa", "as": "as_placed_cm2", "asc": "asc_placed_cm2",
	"md": "md_knm", "ma": "ma_knm", "vsd": "vsd_kn", "nsd": "nsd_kn",
}

// restated reports whether the answer shows an input.
func (list *List) restated(input string) bool {
	repeats := func(f figure) bool { return f.key == restatedAs[input] }
	return input == "rules" || slices.ContainsFunc(list.figures, repeats)
}

// carried are the list's own columns, and the inputs that the results would not otherwise show.
func (list *List) carried() []scenarios.SectionColumn {
	return slices.DeleteFunc(list.Columns(), func(c scenarios.SectionColumn) bool {
		return slices.ContainsFunc(c.Inputs, list.restated)
	})
}

// extraColumn is a column of results beyond the answer's own.
type extraColumn struct {
	field results.Field
	cell  func(*scenarios.SectionRow) results.Cell
}

// extras make the results run again as a list of the same sections: the flags, and what is carried.
func (list *List) extras() (extra []extraColumn) {
	if list.HasSeveralForces() {
		header := func(row *scenarios.SectionRow) results.Cell { return results.Cell{Raw: row.Force} }
		extra = append(extra, extraColumn{field: results.Field{Name: "from_column", Kind: results.TextField}, cell: header})
	}

	carried := list.carried()
	for _, input := range slices.Concat(lone.Params, list.question.columns) {
		inColumn := func(c scenarios.SectionColumn) bool { return slices.Contains(c.Inputs, input) }
		if list.flags.has(input) && !list.restated(input) && !slices.ContainsFunc(carried, inColumn) {
			extra = append(extra, list.flags.stated(input).column())
		}
	}

	for _, c := range carried {
		var filling string
		if len(c.Inputs) == 1 && list.flags.has(c.Inputs[0]) {
			filling = list.flags.stated(c.Inputs[0]).text
		}
		cell := func(row *scenarios.SectionRow) results.Cell {
			text := row.Text(c)
			if filling != "" && spreadsheet.IsBlank(text) {
				text = filling
			}
			return results.Cell{Raw: text}
		}
		extra = append(extra, extraColumn{field: results.Field{Name: c.Header, Kind: results.CarriedField}, cell: cell})
	}
	return extra
}

// statedFlag is the value of a flag, as a list takes it.
type statedFlag struct {
	header string
	number results.Number // in the unit of that header
	text   string         // with its own unit, for any header
}

func (in *Input) stated(input string) statedFlag {
	if o := lone.Named(input); o != nil {
		return statedNumber(input, o.Outside(in.options[input]), o.Units[0].Symbol)
	}
	p, _ := scenarios.Lookup(input) // what is no option is a parameter
	value := p.Of(&in.scenario)
	if n, ok := p.Number(value); ok {
		return statedNumber(p.Column(), n, p.Unit())
	}
	return statedFlag{header: p.Column(), text: p.Text(value)}
}

func statedNumber(header string, n float64, unit string) statedFlag {
	return statedFlag{header: header, number: results.Number{Value: n, Valid: true}, text: number.Exact(n) + unit}
}

func (f statedFlag) column() extraColumn {
	field := results.Field{Name: f.header, Kind: results.TextField}
	cell := results.Cell{Raw: f.text}
	if f.number.Valid {
		field.Kind = results.NumberField
		cell = results.Cell{Number: f.number}
	}
	return extraColumn{field: field, cell: func(*scenarios.SectionRow) results.Cell { return cell }}
}
