package results

import (
	"cmp"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// Summary counts what a study found.
type Summary struct {
	Beams           int64
	Provisos        int64   // beams that are OK only provided that a warning is put right
	Misfits         int64   // beams that are OK but do not leave the headroom asked for
	Lowest, Highest float64 // heights of the beams that are OK, in cm
	Statuses        Tally[study.Status]
	Governs         Tally[study.Rule]
	Warnings        Tally[string] // by name

	needs glossary.Needs // of the beams that are OK
}

// Needs words the most that the proviso of any beam asks for, of each kind: "supports 45 cm long".
func (s *Summary) Needs(lang language.Tag) []string { return s.needs.Words(i18n.Of(lang)) }

// Tally counts beams by a key.
type Tally[K ~string] struct{ counts []Count[K] }

// Count is how many beams have a key.
type Count[K ~string] struct {
	Key   K
	Beams int64
}

// Counts lists the keys that occur, the most frequent first.
func (t *Tally[K]) Counts() []Count[K] {
	return slices.SortedFunc(slices.Values(t.counts), func(a, b Count[K]) int {
		return cmp.Or(cmp.Compare(b.Beams, a.Beams), cmp.Compare(a.Key, b.Key))
	})
}

// add searches a slice, which is quicker than a map for so few keys.
func (t *Tally[K]) add(key K, beams int64) {
	for i := range t.counts {
		if t.counts[i].Key == key {
			t.counts[i].Beams += beams
			return
		}
	}
	t.counts = append(t.counts, Count[K]{Key: key, Beams: beams})
}

func (t *Tally[K]) merge(other *Tally[K]) {
	for _, c := range other.counts {
		t.add(c.Key, c.Beams)
	}
}

func (s *Summary) add(r *study.Result) {
	s.Beams++
	s.Statuses.add(r.Status, 1)
	s.Governs.add(r.Governs, 1)

	var room [warningRoom]string
	for _, name := range appendWarningNames(room[:0], r) {
		s.Warnings.add(name, 1)
	}

	if r.Status == study.OK {
		s.includeHeights(r.Height, r.Height)
		if r.HasProviso() {
			var room [warningRoom]study.Warning
			s.Provisos++
			s.needs.Add(r, r.AppendWarnings(room[:0]))
		}
		if !r.Fits() {
			s.Misfits++
		}
	}
}

// includeHeights widens the range of heights. Here and in the summary, 0 means that no beam is OK.
func (s *Summary) includeHeights(lowest, highest float64) {
	if highest <= 0 {
		return
	}
	if s.Lowest == 0 || lowest < s.Lowest {
		s.Lowest = lowest
	}
	s.Highest = max(s.Highest, highest)
}

func (s *Summary) merge(other *Summary) {
	s.Beams += other.Beams
	s.Provisos += other.Provisos
	s.Misfits += other.Misfits
	s.includeHeights(other.Lowest, other.Highest)
	s.Statuses.merge(&other.Statuses)
	s.Governs.merge(&other.Governs)
	s.Warnings.merge(&other.Warnings)
	s.needs.Merge(&other.needs)
}
