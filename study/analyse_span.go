package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// These analyse a span that stands alone, under its one design loading.

// layOutSpan lists the one bay, its main section and, if an end is restrained, one section for the end that hogs most.
func (f *forces) layOutSpan(b *basis) {
	main := f.addSagging(b, MainSpan, f.shape)
	if f.deep {
		f.sections[main].spread = beam.DeepTieSpread * f.shape.H
	}
	sagging, hogging := main, [2]int{none, none}
	if f.span.Supports == beam.Cantilever {
		f.sections[main].hogging = true
		sagging, hogging[0] = none, main
	}
	if ends := f.span.Supports.RestrainedEnds(); ends > 0 {
		f.sections = append(f.sections, f.hoggingSection(b))
		for end := range ends {
			hogging[end] = len(f.sections) - 1
		}
	}
	y := f.addBay(MainSpan, 0, f.span.Length, sagging, hogging)
	y.span = f.span
}

// findMoments solves the span under its one pattern.
func (f *forces) findMoments() {
	y := &f.bays[0]
	y.patterns = resized(y.patterns, 1)
	y.patterns[0] = f.solve(y.ultimate(f.scenario), &f.ultimateLoads)
	for i := range f.sections {
		s := &f.sections[i]
		s.md, s.at = peakMoment(&y.patterns[0], s.hogging)
	}
}

func (f *forces) findServiceMoments() {
	for i := range f.sections {
		s := &f.sections[i]
		s.sustained, _ = peakMoment(&f.sustained, s.hogging)
		s.frequent = s.sustained
	}

	// With no live load, the two service combinations are the same.
	if f.scenario.LiveShare > 0 {
		frequent := f.solve(Frequent.factors(f.scenario), &f.frequentLoads)
		for i := range f.sections {
			s := &f.sections[i]
			s.frequent, _ = peakMoment(&frequent, s.hogging)
		}
	}
}

// peakMoment returns the largest moment of one sign, and its place.
func peakMoment(d *beam.Diagram, hogging bool) (moment, at float64) {
	if !hogging {
		return d.PeakSagging()
	}
	if d.MRight > d.MLeft {
		at = d.Length
	}
	return d.PeakHogging(), at
}

func (f *forces) findBearings() {
	y := &f.bays[0]
	d := &y.patterns[0]
	f.bearings = append(f.bearings[:0], bearing{
		reaction:  d.RLeft,
		restraint: d.MLeft,
		shear:     y.seats[0].shear(d.ShearAfter(0), 0),
	})
	if d.Supports == beam.Cantilever {
		f.bearings[0].tied = none
	} else {
		f.bearings = append(f.bearings, bearing{
			at:        d.Length,
			side:      1,
			reaction:  d.RRight,
			restraint: d.MRight,
			shear:     y.seats[1].shear(-d.ShearBefore(d.Length), 0),
		})
	}
}

// findLeastReactions gives a span alone its reactions under the permanent loads, before any column is built.
func (f *forces) findLeastReactions() {
	d := f.span.Analyse(f.bays[0].appendLoads(nil, &f.loading, permanent(f.scenario), false))
	for i := range f.bearings {
		f.bearings[i].least = [2]float64{d.RLeft, d.RRight}[i]
	}
}

func (f *forces) findSag() {
	f.moments = serviceability.NewMoments(&f.sustained)
	f.sag, f.sagAt = f.sustained.PeakDeflection()

	// Shear strain follows the moments that the span would have without its restraints.
	f.shearSag = f.sections[0].sustained
	if f.span.Supports.RestrainedEnds() > 0 {
		f.shearSag = f.sustained.PeakShearDeflection()
	}
}

// leastForces are forces that every height has at least.
type leastForces struct {
	shape      beam.Shape // with no height
	md         float64    // of the applied loads
	mdPerCM    float64    // of the web's own weight, for each cm of height
	strutShear float64
}

// analyseLeast leaves at 0 whatever self weight or a change of span could lower: the
// sagging of a restrained beam, a reduced shear or that of a column over a
// support, and everything on a clear span or in a frame.
func analyseLeast(s *scenarios.Scenario, weightless *loading, memory *[]beam.Load) leastForces {
	least := leastForces{shape: beam.Shape{Bw: s.Bw}}
	if s.ClearSpan > 0 || s.Continuous() {
		return least
	}
	weightless.place(s, s.SpanAt(0))
	d := weightless.solve(Ultimate.factors(s), memory)
	least.md = d.PeakHogging()
	if s.Supports == beam.Simple {
		var x float64
		least.shape = s.ShapeAt(weightless.span, 0)
		least.md, x = d.PeakSagging()
		if s.SelfWeight {
			least.mdPerCM = s.GammaSelfWeight * s.UnitWeight * s.Bw * x * (d.Length - x) / 2
		}
	}
	if !s.ReduceShear && weightless.seated == 0 {
		least.strutShear = d.PeakShear()
	}
	return least
}
