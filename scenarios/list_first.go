package scenarios

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// This file reads a list as the first release did, which passed over whatever it did not know.

// firstParams are the parameters that it had.
var firstParams = strings.Fields(`rules span clear_span supports fixity support_width floors load tributary_area
	column_spacing floor_load position udl more_loads self_weight live_share occupancy gamma_f gamma_self_weight
	bw hf bf beam_distance slab_overhang height min_height max_height step floor_height fck aggregate aggregate_size
	steel stirrup_steel gamma_c gamma_s unit_weight exposure cover bar max_bar stirrup max_stirrup min_stirrup_spacing
	vibrator_gap max_steel_ratio compression_steel bars top_bars support_bars support_bottom_bars stirrups
	shear_model theta reduce_shear braced strict deflection_limit masonry load_before_walls shear_deformation creep
	load_age design_age delta_xi humidity slump cement concrete_price concrete_price_per_mpa steel_price
	formwork_price concrete_co2 concrete_co2_per_mpa steel_co2`)

// firstReleaseRead reports whether it knew a parameter, which may be nil, in a unit.
func firstReleaseRead(p *Param, unit string) bool {
	laterUnit := slices.Contains([]string{"kgf", "MN", "kgf/m", "MN/m"}, unit)
	return p != nil && slices.Contains(firstParams, p.name) && (!laterUnit || !p.Numeric())
}

// firstNameRank is 0 for the headers that it took for the name, and otherwise -1.
func firstNameRank(header string) int {
	headers := []string{"name", "nome", "viga", "beam", "nomedaviga", "beamname"}
	return min(0, slices.Index(headers, spelling.Key(header)))
}

// firstScore ranks the rows that could be the header as it did.
func firstScore(cells []string) int {
	points := 0
	for _, text := range cells {
		if firstReleaseRead(recognise(text)) || firstNameRank(text) == 0 {
			points += 2
		}
	}
	return points
}

// readFirstUnits takes the row under the header into the heading, if under each parameter it holds a unit or nothing.
func (l *list) readFirstUnits() {
	for row, err := range l.file.Rows() {
		if err != nil { // learn will meet it
			return
		}
		if l.firstKindOf(&row) != beamRow {
			continue
		}

		columns := slices.Clone(l.file.Columns)
		found := false
		for i, c := range columns {
			p, headerUnit := recognise(c.Title)
			unit := strings.Trim(row.Cell(i), "()[] -")
			if unit == "" || !firstReleaseRead(p, headerUnit) {
				continue
			}
			if !p.takesUnit(unit) {
				return
			}
			columns[i].Unit = unit
			found = true
		}
		if found {
			l.file.Columns = columns
			l.file.Heading = append(l.file.Heading, row)
		}
		return
	}
}

// firstKindOf takes every row for a beam, but the header again and a row of formulas with no values.
func (l *list) firstKindOf(row *spreadsheet.Row) rowKind {
	seen := func(i int) bool { return row.Look(i).Kind != spreadsheet.Uncomputed }
	switch {
	case slices.Equal(row.Cells, l.file.Header.Cells):
		return repeatRow
	case row.Amounts() == 0 && !slices.ContainsFunc(row.Filled(), seen):
		return remarkRow
	default:
		return beamRow
	}
}
