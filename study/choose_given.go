package study

// orAsDesigned stands behind a search that does not try every layout. Steel that the user gives sends such a search
// down another path, which can miss the very design from which that steel came. So if it found nothing, this designs
// the beam freely, puts the user's steel in the place of its own, and returns that design if it passes.
//
// The steel may have come from a design in thicker bars, so each of those gets the same trial. That is so
// whatever the SpareSteel, which must not change a status.
func (w *search) orAsDesigned(found *design) *design {
	if found != nil || !w.givenInPart() {
		return found
	}
	free := w.freeDesign()
	if free == nil {
		return nil
	}

	lightestBar := free.bars[0].tension.Diameter
	found = w.withGivenSteel(free)
	for _, bar := range w.open.basis.barSizes {
		if found == nil && bar > lightestBar {
			found = w.withGivenSteel(w.basis.strategy.lightestOfSize(w.open, bar, anySteel))
		}
	}
	return found
}

// withGivenSteel puts the user's steel into a free design, if there is one, and returns the result if it passes.
func (w *search) withGivenSteel(free *design) *design {
	b, f := &w.basis, &w.level.forces
	if free == nil {
		return nil
	}
	for i := range f.sections {
		if b.barsGiven(&f.sections[i]) {
			free.bars[i] = b.placedBars(&f.sections[i])
		}
	}
	for _, stirrup := range b.stirrupSizes {
		if w.proposeLayout(free.bars, stirrup) && !w.checkProposal().failed {
			return w.keepTrial()
		}
	}
	return nil
}

// givenInPart reports whether the user gave some of the steel, and left some bars to design.
func (w *search) givenInPart() bool {
	return (w.basis.stirrupsGiven() || w.basis.anyBarsGiven()) && w.designsBars()
}

// freeDesign is the lightest design of the same beam and height with no steel given, or nil.
func (w *search) freeDesign() *design {
	if w.open == nil {
		w.open = newSearch()
	}
	open := w.basis.LeftToDesign()
	open.Height = w.level.shape.H
	if w.open.prepare(&open) != nil {
		return nil
	}
	return w.open.lightestAt(open.Height)
}
