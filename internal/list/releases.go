package list

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// Release is whose reading a list gets. One that an earlier release saved is read as it was then,
// so that it gives the rows that it gave.
type Release uint8

// The readings.
const (
	Current Release = iota
	Second          // 1.1.0, which trusted thousands, open quotes and what is not checked
	First           // 1.0.0, which also passed over whatever it did not know
)

// Earlier reports whether the list is read as some earlier release read it.
func (l *List) Earlier() bool { return l.Release != Current }

// First reports whether it is read as the first release read it. The caller then skips CheckUnread and CheckMeaning.
func (l *List) First() bool { return l.Release == First }

// Differing finds the items that another reading of the same file has not, or that are not the same in it.
func (l *List) Differing(other *List, same func(ours, theirs *Row) bool) (differing Lines, _ error) {
	next, stop := iter.Pull2(other.Rows())
	defer stop()

	theirs, theirErr, more := next()
	for ours, err := range l.Rows() {
		for more && theirErr == nil && theirs.Line < ours.Line {
			theirs, theirErr, more = next()
		}
		if err := cmp.Or(err, theirErr); err != nil {
			return Lines{}, err
		}
		paired := more && theirs.Line == ours.Line
		if !paired || !same(&ours, &theirs) {
			differing.Add(&ours.Row, ours.Text)
		}
	}
	return differing, nil
}

// firstReleaseRead reports whether the first release knew a field, which may be nil, in a unit.
func firstReleaseRead(f *Field, unit string) bool {
	laterUnit := slices.Contains([]string{"kgf", "MN", "kgf/m", "MN/m"}, unit)
	return f != nil && f.First && (!laterUnit || !f.numeric())
}

// firstScore ranks the rows that could be the header as it did.
func (l *List) firstScore(cells []string) int {
	points := 0
	for _, text := range cells {
		if firstReleaseRead(l.Table.Recognise(text)) || schedule.FirstNameRank(text) == 0 {
			points += 2
		}
	}
	return points
}

// readFirstUnits takes the row under the header into the heading, if under each field it holds a unit or nothing.
func (l *List) readFirstUnits() {
	for row, err := range l.file.Rows() {
		if err != nil { // learn will meet it
			return
		}
		if l.firstKindOf(&row) != itemRow {
			continue
		}

		columns := slices.Clone(l.file.Columns)
		found := false
		for i, c := range columns {
			f, headerUnit := l.Table.Recognise(c.Title)
			unit := strings.Trim(row.Cell(i), "()[] -")
			if unit == "" || !firstReleaseRead(f, headerUnit) {
				continue
			}
			if !f.TakesUnit(unit) {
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

// firstKindOf takes every row for an item, but the header again and a row of formulas with no values.
func (l *List) firstKindOf(row *spreadsheet.Row) rowKind {
	seen := func(i int) bool { return row.Look(i).Kind != spreadsheet.Uncomputed }
	switch {
	case slices.Equal(row.Cells, l.file.Header.Cells):
		return repeatRow
	case row.Amounts() == 0 && !slices.ContainsFunc(row.Filled(), seen):
		return remarkRow
	default:
		return itemRow
	}
}
