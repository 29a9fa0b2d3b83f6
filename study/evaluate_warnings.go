package study

import "github.com/transferbeam/transferbeam/beam"

// findWarnings lists what the designer must see to. It completes e with what masonry would see.
func findWarnings(b *basis, f *forces, e *evaluation) (w warnings) {
	if b.Braced {
		stability := checkStability(f)
		w.wants(NeedsBracing, stability.Capacity, stability.Demand)
	}

	for i := range f.bearings {
		at := &f.bearings[i]
		w.wants(SupportNode, b.SupportWidth, at.reaction/(b.Bw*b.materials.NodeStrength()))
		w.wants(EndRestraint, 0, at.hogging)
		if at.anchors {
			warnOfAnchorage(b, at, &e.sections[0], &w)
		}
	}

	// Sections stay plane only in a slender beam, loaded away from its supports (22.2).
	const slender = 3
	w.wants(Stocky, f.span.Reference()/f.shape.H, slender)
	w.wants(NearSupport, f.nearestColumn, 2*e.web.D)

	warnOfExposure(b, &w)

	if !b.Masonry {
		describeWalls(b, f, &e.service, &e.walls)
		warnOfMasonry(checkMasonry(b, f, &e.service), &w)
	}
	return w
}

// warnOfAnchorage looks at the tie that the span's bars, all of which get there, anchor at a bearing (18.3.2.4).
func warnOfAnchorage(b *basis, at *bearing, span *Bending, w *warnings) {
	d := span.Section.D
	shear := b.materials.Shear(&b.truss, b.Bw, d, max(0, at.shear))
	moment := -at.hogging
	if b.rules.tieAddsMoment {
		moment = at.faceMoment
	}
	needed := beam.TieForce(shear, d, moment) / b.materials.Steel.Fyd
	if needed <= 0 {
		return
	}

	bars := &span.Layout.Tension
	w.wants(EndTie, bars.Area(), needed)
	length := b.materials.AnchorageLength(beam.Anchor{
		Diameter:  bars.Diameter,
		SideCover: bars.Outer - bars.Diameter/2,
		Usage:     min(1, needed/bars.Area()),
	})
	w.wants(Anchorage, b.SupportWidth-b.cover, length)
}

// warnOfExposure compares the concrete and its cover with what the class asks (7.4).
func warnOfExposure(b *basis, w *warnings) {
	const coverTolerance = 5 * beam.MM // that strict control of the work may spare, 7.4.7.4
	durability := b.Exposure.Durability()
	w.wants(WeakConcrete, b.Fck, durability.LeastFck)
	if b.cover < durability.Cover-coverTolerance-slack {
		w.wants(ThinCover, b.cover, durability.Cover)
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
