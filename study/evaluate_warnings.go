package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
)

// findWarnings lists what the designer must see to. It takes an evaluation that is complete.
func findWarnings(b *basis, f *forces, e *evaluation, d *Details) (w warnings) {
	warnOfLoads(b, f, &w)
	if b.Braced {
		stability := checkStability(f)
		w.wants(NeedsBracing, stability.Capacity, stability.Demand)
	}

	w.wants(SupportNode, b.SupportWidth, d.SupportLength)
	if b.ColumnLength > 0 {
		w.wants(ColumnNode, b.ColumnLength, d.ColumnLength)
	}
	for i := range f.bearings {
		at := &f.bearings[i]
		w.wants(EndRestraint, 0, at.restraint)
		w.wants(Uplift, 0, -at.least)
		if at.anchors(b, e.sections) {
			span := &e.sections[at.tied]
			warnOfAnchorage(b, span, endTie(b, at, span), at.room(b), &w)
		}
	}
	warnOfTrusses(b, f, e, &w)
	warnOfExposure(b, e, &w)
	warnOfYouth(b, f, e, d, &w)

	if !b.Masonry {
		warnOfMasonry(checkMasonry(b, &e.service), &w)
	}
	return w
}

// warnOfTrusses looks at each corbel, and at what is stocky but has no truss. Sections
// stay plane only in a slender beam, loaded away from its supports (22.2).
func warnOfTrusses(b *basis, f *forces, e *evaluation, w *warnings) {
	nearest := math.MaxFloat64
	for i := range f.bays {
		y := &f.bays[i]
		switch y.truss.kind {
		case Corbel:
			warnOfCorbel(b, y, &e.sections[y.own()], w)
		case NoTruss:
			nearest = min(nearest, f.nearestColumn(y))
			if y.place == MainSpan {
				w.wants(Stocky, y.span.Reference()/f.shape.H, beam.Slender)
			}
		default:
		}
	}
	w.wants(NearSupport, nearest, 2*e.web.D)
}

// warnOfLoads looks for what is most often a slip in the input.
func warnOfLoads(b *basis, f *forces, w *warnings) {
	for i := range f.columns {
		if c := &f.columns[i]; c.OverSupport {
			support, _ := f.supportUnder(beam.PointLoad(c.Load, c.At))
			w.wants(OverSupport, math.Abs(c.At-support), b.SupportWidth/2)
		}
	}
	if !b.Loaded() {
		w.wants(Unloaded, 0, 1)
	}
}

// warnOfAnchorage looks at the tie that the span's bars, all of which get there, anchor at a support (18.3.2.4).
func warnOfAnchorage(b *basis, span *Bending, tie, room float64, w *warnings) {
	if tie <= 0 {
		return
	}
	w.wants(EndTie, span.Layout.Tension.Area(), tie/b.materials.Steel.Fyd)
	w.wants(Anchorage, room, endAnchorage(b, span, tie))
}

// warnOfCorbel always asks for the tie to be anchored beyond the column (22.5.1.4.1), since a corbel hangs on that.
func warnOfCorbel(b *basis, y *bay, root *Bending, w *warnings) {
	span, loads := y.span, y.given
	bars := &root.Layout.Tension
	length := b.materials.AnchorageLength(beam.Anchor{
		Diameter: bars.Diameter,
		Top:      true,
		Usage:    min(1, root.Truss.Tie/b.materials.Steel.Fyd/bars.Area()),
	})
	var beyond float64 // the outermost column
	if firstColumn(loads) <= span.Length {
		beyond = span.Length
	}
	for _, load := range loads {
		if load.Point() {
			beyond = min(beyond, max(0, span.Length-load.From-b.cover))
		}
	}
	if length > w[CorbelTie].Needed {
		w[CorbelTie] = Warning{Cause: CorbelTie, Value: beyond, Needed: length}
	}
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
