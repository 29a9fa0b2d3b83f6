package study

import "github.com/transferbeam/transferbeam/beam"

// findWarnings lists what the designer must see to. It completes e with what masonry would see.
func findWarnings(b *basis, f *forces, e *evaluation, d *Details) (w warnings) {
	warnOfLoads(b, f, &w)
	if b.Braced {
		stability := checkStability(f)
		w.wants(NeedsBracing, stability.Capacity, stability.Demand)
	}

	w.wants(SupportNode, b.SupportWidth, d.SupportLength)
	if b.ColumnLength > 0 {
		w.wants(ColumnNode, b.ColumnLength, d.Column.Length)
	}
	for i := range f.bearings {
		w.wants(EndRestraint, 0, f.bearings[i].hogging)
	}
	warnOfAnchorage(b, &e.sections[0], d.EndTie, &w)
	if f.truss.kind == Corbel {
		warnOfCorbel(b, f, &e.sections[0], d, &w)
	}

	// Sections stay plane only in a slender beam, loaded away from its supports (22.2). A truss does not need them to.
	if f.truss.kind == NoTruss {
		w.wants(Stocky, f.span.Reference()/f.shape.H, beam.Slender)
		w.wants(NearSupport, f.nearestColumn, 2*e.web.D)
	}

	warnOfExposure(b, e, &w)

	if !b.Masonry {
		describeWalls(b, f, &e.service, &e.walls)
		warnOfMasonry(checkMasonry(b, f, &e.service), &w)
	}
	return w
}

// warnOfLoads looks for what is most often a slip in the input.
func warnOfLoads(b *basis, f *forces, w *warnings) {
	w.wants(OverSupport, f.nearestColumn, b.SupportWidth/2)
	if !b.Loaded() {
		w.wants(Unloaded, 0, 1)
	}
}

// warnOfAnchorage looks at the tie that the span's bars, all of which get there, anchor at a support (18.3.2.4).
func warnOfAnchorage(b *basis, span *Bending, tie float64, w *warnings) {
	if tie <= 0 {
		return
	}
	bars := &span.Layout.Tension
	needed := tie / b.materials.Steel.Fyd
	w.wants(EndTie, bars.Area(), needed)
	length := b.materials.AnchorageLength(beam.Anchor{
		Diameter:  bars.Diameter,
		SideCover: bars.Outer - bars.Diameter/2,
		Usage:     min(1, needed/bars.Area()),
	})
	w.wants(Anchorage, b.SupportWidth-b.cover, length)
}

// warnOfCorbel always asks for the tie to be anchored beyond the column (22.5.1.4.1), since a corbel hangs on that.
func warnOfCorbel(b *basis, f *forces, root *Bending, d *Details, w *warnings) {
	bars := &root.Layout.Tension
	length := b.materials.AnchorageLength(beam.Anchor{
		Diameter: bars.Diameter,
		Top:      true,
		Usage:    min(1, root.Truss.Tie/b.materials.Steel.Fyd/bars.Area()),
	})
	var beyond float64
	if d.Column.Force > 0 {
		beyond = max(0, f.span.Length-d.Column.At-b.cover)
	}
	w[CorbelTie] = Warning{Cause: CorbelTie, Value: beyond, Needed: length}
}

// warnOfExposure compares the concrete and its cover with what the class and the bars ask (7.4).
func warnOfExposure(b *basis, e *evaluation, w *warnings) {
	durability := b.Exposure.Durability()
	w.wants(WeakConcrete, b.Fck, durability.LeastFck)
	if b.cover < durability.LeastCover(b.Fck)-slack {
		w.wants(ThinCover, b.cover, durability.Cover)
	}

	// A bar lies inside its stirrup, and needs its own diameter of concrete over it (7.4.7.5).
	for i := range e.sections {
		layout := &e.sections[i].Layout
		thickest := max(layout.Tension.Diameter, layout.Compression.Diameter)
		w.wants(BarCover, b.cover, thickest-e.web.Stirrups.Diameter)
	}
}

// warnOfMasonry passes on a failure of the check that was not asked for.
func warnOfMasonry(c Check, w *warnings) {
	if c.Passed() {
		return
	}
	cause := MasonryDeflection
	if c.Limit == WallRotation {
		cause = MasonryRotation
	}
	w[cause] = Warning{Cause: cause, Value: c.Demand, Needed: c.Capacity}
}
