package scenarios

import (
	"cmp"
	"errors"
	"iter"
	"reflect"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// A list that an earlier release saved is still read as it was then, so that it gives
// the rows that it gave, with a warning for what is now read otherwise.

// earlier reports whether the list is read as some earlier release read it.
func (l *list) earlier() bool { return l.release != "" }

// first reports whether it is read as the first release read it.
func (l *list) first() bool { return l.release == firstRelease }

// isEarlierResults reports whether the list has the columns of the results of an earlier release.
func (l *list) isEarlierResults() bool {
	header := l.file.Header.Cells
	return l.isResults() && slices.Contains(header, "steel_ratio_pct") && !slices.Contains(header, "steel_ratio_max_pct")
}

// openAsSaved opens the list as the release that saved it, or its study, did.
func (g *Grid) openAsSaved() (*list, error) {
	if g.settings.fromEarlierRelease() {
		return g.openAs(g.settings.Release)
	}
	l, err := g.openAs("")
	if err != nil || !l.isEarlierResults() {
		return l, err
	}
	if err := l.file.Close(); err != nil {
		return nil, err
	}
	return g.openAs(secondRelease)
}

// noteTodaysReading reads the list again as a new one, and warns of what would then be refused or differ.
func (g *Grid) noteTodaysReading() error {
	const mostWarnings = 12
	today := &Grid{settings: *g.settings.With(nil), reach: map[*Param]reach{}, laxity: newLaxity()}
	for p := range g.settings.given {
		writtenOut := g.repeatsDefault(p) && (!g.list.has(p) || !p.isMain())
		if writtenOut && g.list.first() { // it would override a column that only today's reading finds
			delete(today.settings.given, p)
		}
	}
	defer today.Close()

	if err := today.layOut(); err != nil {
		return err
	}
	l, err := today.openAs("")
	if err == nil {
		err = today.readList(l)
	}
	if _, failed := errors.AsType[spreadsheet.TempError](err); failed {
		return err
	}
	if err == nil {
		return g.noteDifference(today)
	}

	refusals := leaves(err)
	for _, refusal := range refusals[:min(len(refusals), mostWarnings)] {
		g.note(i18n.New("warning: the list is read as release %s read it, but would now be refused: %v",
			"aviso: a lista é lida como na versão %s, mas hoje seria recusada: %v", g.list.release, refusal))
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

// noteDifference warns of the rows that today's reading makes other beams of, or none.
func (g *Grid) noteDifference(today *Grid) error {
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
			g.list.release, differing.describe(), g.list.path))
	}
	return nil
}
