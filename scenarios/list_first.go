package scenarios

import (
	"cmp"
	"errors"
	"iter"
	"reflect"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// firstRelease passed over whatever it did not know in a list. A study that it saved is still read
// in that way, so that it gives the rows that it gave, with a warning for what is now read otherwise.
const firstRelease = "1.0.0"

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

// noteTodaysReading reads the list again as a new one, and warns of what would then be refused or differ.
func (g *Grid) noteTodaysReading() error {
	const mostWarnings = 12
	today := &Grid{settings: *g.settings.With(nil), reach: map[*Param]reach{}, laxity: newLaxity()}
	for p := range g.settings.given {
		if g.repeatsDefault(p) && (!g.list.has(p) || !p.isMain()) { // the study file wrote it out
			delete(today.settings.given, p)
		}
	}
	defer today.Close()

	err := today.layOut()
	if err == nil {
		err = today.readList(false)
	}
	if _, failed := errors.AsType[spreadsheet.TempError](err); failed {
		return err
	}
	if err == nil {
		return g.noteFirstDifference(today)
	}

	refusals := leaves(err)
	for _, refusal := range refusals[:min(len(refusals), mostWarnings)] {
		g.note(i18n.New("warning: the list is read as release %s read it, but would now be refused: %v",
			"aviso: a lista é lida como na versão %s, mas hoje seria recusada: %v", firstRelease, refusal))
	}
	return nil
}

// leaves takes joined errors apart.
func leaves(err error) (all []error) {
	joined, ok := err.(interface{ Unwrap() []error })
	_, worded := err.(interface{ In(i18n.Lang) string })
	if !ok || worded {
		return []error{err}
	}
	for _, each := range joined.Unwrap() {
		all = append(all, leaves(each)...)
	}
	return all
}

// noteFirstDifference warns of the rows that today's reading makes other beams of, or none.
func (g *Grid) noteFirstDifference(today *Grid) error {
	next, stop := iter.Pull2(today.list.rows())
	defer stop()

	var differing lines
	var then, now Scenario
	other, otherErr, more := next()
	for row, err := range g.list.rows() {
		for more && otherErr == nil && other.Line < row.Line {
			other, otherErr, more = next()
		}
		if err := cmp.Or(err, otherErr); err != nil {
			return err
		}
		paired := more && other.Line == row.Line
		if paired {
			err = errors.Join(g.build(&then, &row, 0), today.build(&now, &other, 0))
		}
		if !paired || err != nil || !reflect.DeepEqual(then, now) {
			differing.add(&row.Row, row.Text)
		}
	}

	if differing.count > 0 {
		g.note(i18n.New(
			"warning: the list is read as release %s read it, which misread %v; run %s itself to have it read as it is now",
			"aviso: a lista é lida como na versão %s, que leu errado: %v; execute o próprio %s para a leitura atual",
			firstRelease, differing.describe(), g.list.path))
	}
	return nil
}
