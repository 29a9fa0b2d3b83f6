package advice

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// The toll of a change grows with the number of people who must agree to it.
const (
	ofBeam      = 0.0 // the engineer
	ofMaterials = 0.1 // and the builder
	ofStorey    = 0.3 // and the architect, who redraws a section
	ofPlan      = 0.6 // or every plan
	ofBrief     = 1.0 // and the client, who gets less building
)

// change is one thing that a remedy alters. Its size is a share of the most that anyone would build.
type change struct{ toll, size float64 }

// changes is the definition of disruptive. These are judgements of what gets built, and no rule of the code.
func changes(from, to *scenarios.Scenario) []change {
	const (
		widestBand  = 120 * beam.CM // or half as wide again, if that is more
		tallerBy    = 1 * beam.M
		parapet     = 110 * beam.CM // that an upstand can hide in
		columnShift = 2 * beam.M
		mostCut     = 1.0 / 3 // of the span, the floors or the load
		slight      = 0.05    // the size of a change that is all or nothing
	)
	cut := func(before, after float64) float64 {
		if after >= before {
			return 0
		}
		return (1 - after/before) / mostCut
	}
	either := func(changed bool) float64 {
		if changed {
			return slight
		}
		return 0
	}
	floors := cut(float64(mostFloors(from)), float64(mostFloors(to)))
	return []change{
		{toll: ofBeam, size: (to.Bw - from.Bw) / max(widestBand-from.Bw, from.Bw/2)},
		{toll: ofBeam, size: either(to.Hf != from.Hf)},
		{toll: ofMaterials, size: either(to.Fck != from.Fck)},
		{toll: ofStorey, size: either(to.Supports != from.Supports)},
		{toll: ofStorey, size: (to.MaxHeight - from.MaxHeight) / Deepest},
		{toll: ofStorey, size: (to.FloorHeight - from.FloorHeight) / tallerBy},
		{toll: ofStorey, size: (to.Upstand - from.Upstand) / parapet},
		{toll: ofPlan, size: cut(givenSpan(from), givenSpan(to))},
		{toll: ofPlan, size: columnsMoved(from, to) / columnShift},
		{toll: ofBrief, size: max(floors, cut(from.ColumnLoad(), to.ColumnLoad()))},
	}
}

// columnsMoved is the farthest that a carried column moves along a span that stays. A shorter span counts for itself.
func columnsMoved(from, to *scenarios.Scenario) (farthest float64) {
	if givenSpan(from) != givenSpan(to) {
		return 0
	}
	depth, _ := from.AvailableDepth()
	span := from.SpanAt(depth)
	first := from.Place(from.Position, span) - to.Place(to.Position, span)
	second := from.Place(from.SecondPosition, span) - to.Place(to.SecondPosition, span)
	return max(math.Abs(first), math.Abs(second))
}

// Remedy is an option that fits, with how much it disturbs the project.
type Remedy struct {
	Option
	Disruption float64 // the tolls and the sizes of its changes, added up
	Drastic    bool    // some change is more than anyone would build
	Leading    bool    // it is among the few that are shown first
}

func weigh(from *scenarios.Scenario, o *Option) Remedy {
	r := Remedy{Option: *o}
	for _, c := range changes(from, &o.Scenario) {
		if c.size > 0 {
			r.Disruption += c.toll + c.size
			r.Drastic = r.Drastic || number.Clean(c.size) > 1
		}
	}
	return r
}

// Ranked are all the remedies: the leading ones, then the others that could be built, then the drastic ones.
// Each group has the least disruptive first.
func (a *Advice) Ranked() []Remedy {
	const (
		mostLeading = 4
		mostWider   = 2 // of those, so that one idea does not crowd out the others
	)
	from := &a.Chosen.Scenario
	var all []Remedy
	for _, o := range a.Remedies.All() {
		all = append(all, weigh(from, &o))
	}
	slices.SortStableFunc(all, func(a, b Remedy) int { return cmp.Compare(a.Disruption, b.Disruption) })

	var leading, others, drastic []Remedy
	widened := 0
	for _, r := range all {
		wider := r.Scenario.Bw > from.Bw
		switch {
		case r.Drastic:
			drastic = append(drastic, r)
		case len(leading) == mostLeading, wider && widened == mostWider:
			others = append(others, r)
		default:
			r.Leading = true
			leading = append(leading, r)
			if wider {
				widened++
			}
		}
	}
	return slices.Concat(leading, others, drastic)
}
