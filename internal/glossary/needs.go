package glossary

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// mostNeeds is the greatest order of a need.
const mostNeeds = 16

// Needs holds the greatest amount of each thing that the provisos of some beams ask for. The zero value is empty.
type Needs struct{ byOrder [mostNeeds + 1]amount }

// amount is the figures of a warning, in the unit that people read.
type amount struct {
	need          *need
	value, needed float64
}

// Add takes the warnings of a beam.
func (n *Needs) Add(r *study.Result, warnings []study.Warning) {
	for _, w := range warnings {
		c := causeOf(w)
		figures := state(r, w, i18n.EN)
		if c.addsCover {
			figures.needed += r.Scenario.NominalCover()
		}
		n.raise(amount{need: c.need, value: figures.value, needed: figures.needed})
	}
}

// Merge takes the needs of other beams.
func (n *Needs) Merge(other *Needs) {
	for _, a := range other.byOrder {
		n.raise(a)
	}
}

func (n *Needs) raise(a amount) {
	if a.need != nil && a.needed > n.byOrder[a.need.order].needed {
		n.byOrder[a.need.order] = a
	}
}

// Words lists the needs. Each completes "provided that it has …".
func (n *Needs) Words(l i18n.Lang) (items []string) {
	for _, a := range n.byOrder {
		if a.need != nil {
			items = append(items, a.need.words(stated{Lang: l, value: a.value, needed: a.needed}))
		}
	}
	return items
}
