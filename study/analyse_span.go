package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// These analyse a span that stands alone, under its one design loading.

// findSections lists the main section and, if an end is restrained, the end that hogs most.
func (f *forces) findSections(b *basis) {
	f.sections = f.sections[:0]
	f.addSagging(b, MainSpan, f.shape)
	main := &f.sections[0]
	main.hogging = f.span.Supports == beam.Cantilever
	if f.truss.kind == DeepTruss {
		main.spread = beam.DeepTieSpread * f.shape.H
	}
	if f.span.Supports.RestrainedEnds() > 0 {
		f.sections = append(f.sections, f.hoggingSection(b))
	}
	for i := range f.sections {
		s := &f.sections[i]
		s.md, s.at = peakMoment(&f.ultimate, s.hogging)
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

func (f *forces) findShears() {
	d := &f.ultimate
	f.strutShear = d.PeakShear()
	if f.scenario.ReduceShear {
		f.strutShear = d.FaceShear(f.face)
	}

	f.shearSpans = f.shearSpans[:0]
	for from := 0.0; from < d.Length; {
		to := d.Next(from)
		shear := max(0, d.ShearAfter(from), -d.ShearBefore(to))
		f.shearSpans = append(f.shearSpans, shearSpan{
			from:         from,
			to:           to,
			shear:        shear,
			pastSupports: [2]float64{from, d.Length - to},
			truss:        &f.truss,
		})
		from = to
	}
}

// stirrupShear is the shear for the stirrups of a shear span, in a web of effective depth d.
func (f *forces) stirrupShear(s *shearSpan, d float64) float64 {
	switch {
	case !f.scenario.ReduceShear:
		return s.shear
	case f.continuous:
		return s.bay.reducedShear(s, f.face, d)
	default:
		return f.ultimate.ReducedShear(s.from, s.to, f.face, d)
	}
}

// peakStirrupShear is stirrupShear in the worst shear span.
func (f *forces) peakStirrupShear(d float64) float64 {
	if !f.scenario.ReduceShear {
		return f.strutShear
	}
	var peak float64
	for i := range f.shearSpans {
		peak = max(peak, f.stirrupShear(&f.shearSpans[i], d))
	}
	return peak
}

func (f *forces) findBearings() {
	d := &f.ultimate
	f.bearings = append(f.bearings[:0], bearing{reaction: d.RLeft, restraint: d.MLeft, shear: d.ShearAfter(0)})
	if d.Supports == beam.Cantilever {
		f.bearings[0].tied = none
	} else {
		f.bearings = append(f.bearings, bearing{
			at:        d.Length,
			side:      1,
			reaction:  d.RRight,
			restraint: d.MRight,
			shear:     -d.ShearBefore(d.Length),
		})
	}

	f.nearestColumn = nearestColumn(f.given, f.span)
	f.nearestUntrussed = math.MaxFloat64
	if f.truss.kind == NoTruss {
		f.nearestUntrussed = f.nearestColumn
	}
}

// findLeastReactions gives a span alone its reactions under the permanent loads, before any column is built.
func (f *forces) findLeastReactions() {
	whole := bay{span: f.span, given: f.given}
	d := f.span.Analyse(whole.appendLoads(nil, &f.loading, permanent(f.scenario), false))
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
// sagging of a restrained beam, a reduced shear, and everything on a clear span or in a frame.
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
	if !s.ReduceShear {
		least.strutShear = d.PeakShear()
	}
	return least
}
