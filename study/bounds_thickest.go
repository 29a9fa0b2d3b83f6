package study

import "github.com/transferbeam/transferbeam/scenarios"

// Most beams end with the thickest bars, so the lightest layout of all need seldom be found. The thickest size is
// walked first. A thinner one then counts only if it is lighter by more than the spare steel; if none is, the
// thickest is within that of the least. The height is the same, since some layout passes either way.

// headStart is that share of steel, or 0 where the lightest layout has a say in the height or the status: under
// Strict, and for a cost or carbon. It is 0 for a given height too, whose beams best_over ranks by cost.
func (x *bounds) headStart(b *basis) float64 {
	leastHeight := b.Height == 0 && b.Objective == scenarios.LeastHeight
	walks := b.ExtraSteel && !b.rules.countsRequiredSteel && !b.Continuous()
	if x.off || b.Strict || !leastHeight || !walks {
		return 0
	}
	return b.SpareSteel
}

// surelyAddsNoProviso reports whether the lightest layout, whatever it is, has every proviso of some warnings.
// It knows only of a node that is too short for the reaction alone, to which a truss can only add.
func surelyAddsNoProviso(b *basis, f *forces, w *warnings) bool {
	var ofAnyLayout warnings
	for i := range f.bearings {
		ofAnyLayout.wants(SupportNode, b.SupportWidth, sectionalNode(b, &f.bearings[i]))
	}
	return !w.addProvisoTo(&ofAnyLayout)
}
