package results

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/study"
)

// Summary counts what a study found.
type Summary struct {
	Beams           int64
	Provisos        int64   // beams that are OK only provided that a warning is put right
	Lowest, Highest float64 // heights of the beams that are OK, in cm
	Statuses        Tally[study.Status]
	Governs         Tally[study.Rule]
	Warnings        Tally[string] // by name
}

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

func (t *Tally[K]) add(key K, beams int64) {
	for i := range t.counts {
		if t.counts[i].Key == key {
			t.counts[i].Beams += beams
			return
		}
	}
	t.counts = append(t.counts, Count[K]{key, beams})
}

func (t *Tally[K]) merge(other *Tally[K]) {
	for _, c := range other.counts {
		t.add(c.Key, c.Beams)
	}
}

func (s *Summary) reset() {
	s.Beams, s.Provisos, s.Lowest, s.Highest = 0, 0, 0, 0
	s.Statuses.counts, s.Governs.counts, s.Warnings.counts = s.Statuses.counts[:0], s.Governs.counts[:0], s.Warnings.counts[:0]
}

func (s *Summary) add(r *study.Result) {
	s.Beams++
	s.Statuses.add(r.Status, 1)
	s.Governs.add(r.Governs, 1)
	var found [16]study.Warning
	last := ""
	for _, w := range r.AppendWarnings(found[:0]) {
		if w.Name() != last {
			last = w.Name()
			s.Warnings.add(last, 1)
		}
	}
	if r.Status == study.OK {
		if s.span(r.Height, r.Height); r.HasProviso() {
			s.Provisos++
		}
	}
}

func (s *Summary) span(lowest, highest float64) {
	if highest > 0 {
		s.Lowest, s.Highest = min(cmp.Or(s.Lowest, lowest), lowest), max(s.Highest, highest)
	}
}

func (s *Summary) merge(other *Summary) {
	s.Beams += other.Beams
	s.Provisos += other.Provisos
	s.span(other.Lowest, other.Highest)
	s.Statuses.merge(&other.Statuses)
	s.Governs.merge(&other.Governs)
	s.Warnings.merge(&other.Warnings)
}
