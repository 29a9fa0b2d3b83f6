// Package explain puts results into plain words, a phrase at a time.
//
// A fact is a labelled line of a description. A warning is something to put right or to
// confirm, and a proviso is a warning without whose cure the beam is not adequate. A
// caution is about the rules and the settings, whatever the beam. A notice stands beside the
// verdict, which would mislead without it.
//
// The shape of a beam is read from its study.Whole, in which a lone span is one bay. A section
// or a bay is named only if there are several. What the engine does in more than one way comes
// from study.Method.
//
// Package answer gathers the phrases about one beam.
package explain

import (
	"slices"

	"github.com/transferbeam/transferbeam/results"
)

// Fact is a line of a description.
type Fact struct{ Label, Text string }

// Filled drops the facts that have no text.
func Filled(facts ...Fact) []Fact {
	return slices.DeleteFunc(slices.Clone(facts), func(f Fact) bool { return f.Text == "" })
}

// Table starts a table that is only for people. Its first column names the row.
func Table(columns ...results.Heading) *results.Table {
	return &results.Table{Columns: columns, Stub: 1}
}

// WordColumn is set to the left.
func WordColumn(label string) results.Heading {
	return results.Heading{Labels: []string{label}, Left: true}
}

// NumberColumn is set to the right.
func NumberColumn(label string) results.Heading {
	return results.Heading{Labels: []string{label}}
}

// AddRow adds a text for each column.
func AddRow(t *results.Table, texts ...string) {
	cells := make([]results.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	t.Rows = append(t.Rows, cells)
}
