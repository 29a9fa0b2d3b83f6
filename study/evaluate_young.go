package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// Concrete loaded before 28 days has only fckj (12.3.3). That is a proviso, and not a check, since
// a few more days on props cure it. Stiffness stays that of 28 days.

// warnOfYouth gives the first day on which a beam is strong enough, if it is loaded before that.
// It takes an evaluation that is complete. One that is too weak even at 28 days has failed already.
func warnOfYouth(b *basis, f *forces, e *evaluation, d *Details, w *warnings) {
	if b.LoadAge >= serviceability.MatureAge || !e.strong() {
		return
	}
	day := b.LoadAge
	for day < serviceability.MatureAge && !strongOn(day, b, f, e, d) {
		day = math.Floor(day) + 1
	}
	w.wants(EarlyLoading, b.LoadAge, day)
}

// strongOn makes the checks of strength again, with the concrete of some day. The nodes and
// the anchorage must do with the lengths given, or with those that a proviso asks for.
func strongOn(day float64, mature *basis, f *forces, e *evaluation, needs *Details) bool {
	b := *mature
	specification := b.Specification()
	specification.Maturity = b.Cement.Maturity(day, b.Fck, b.rules.edition)
	materials, err := beam.NewMaterials(specification)
	if err != nil {
		return false
	}
	b.materials = materials

	e.young = resized(e.young, len(e.sections))
	young := evaluation{sections: e.young}
	for i := range e.sections {
		evaluateSection(&b, &f.sections[i], e.sections[i].bars(), e.web.Stirrups.Diameter, &e.young[i], &young.verdict)
	}
	evaluateWeb(&b, f, e.web.Stirrups, &young)

	var d Details
	d.findLengths(&b, f, e.young)
	holds := func(needed, given, asked float64) bool { return needed <= max(given, asked)*(1+slack) }
	return young.strong() &&
		zonesHold(&b, mature, f, e) &&
		holds(d.SupportLength, b.SupportWidth, needs.SupportLength) &&
		holds(d.EndAnchorage, b.SupportWidth-b.cover, needs.EndAnchorage) &&
		(b.ColumnLength == 0 || holds(d.ColumnLength, b.ColumnLength, needs.ColumnLength))
}

// zonesHold reports whether the stirrups of every zone, which were cut to the need of mature concrete, do for young.
func zonesHold(young, mature *basis, f *forces, e *evaluation) bool {
	for i := range f.shearSpans {
		s := &f.shearSpans[i]
		placed := zone(mature, f, s, e.sections, &e.web).Stirrups
		shear, _ := spanShear(young, f, s, e.young, e.web.D)
		if shear.Asw() > placed.Asw()*(1+slack) {
			return false
		}
	}
	return true
}
