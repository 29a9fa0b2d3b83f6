package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// These analyse a span that stands alone, in closed form, under its one design loading.

// loneForces is what the deflection of a span alone needs.
type loneForces struct {
	sustained beam.Diagram
	moments   serviceability.Moments // of sustained, for the stiffness

	sag, sagAt float64 // the peak of the sustained elastic line, times EI, and its place
	shearSag   float64 // the same from shear strain, times G A

	// The diagrams keep their loads here, so that analysing allocates nothing.
	ultimateLoads, sustainedLoads, frequentLoads []beam.Load
}

func (loneSpan) tooDeep(b *basis, span beam.Span, h float64) bool {
	switch {
	case !b.strutAndTie || span.Supports.RestrainedEnds() > 0:
		return span.Deep(h)
	case span.Supports == beam.Cantilever:
		return false // however short, it is a corbel
	default:
		return span.Length < h-slack
	}
}

// layOut lists the one bay, its main section and, if an end is restrained, one section for the end that hogs most.
func (loneSpan) layOut(b *basis, f *forces) {
	if f.span.Supports == beam.Simple {
		f.deep = b.strutAndTie && f.span.Deep(f.shape.H)
		f.compressedWidth += f.shape.Overhangs() // a flange steadies only a beam that it is compressed all along
	}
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

func (loneSpan) findMoments(_ *basis, f *forces) {
	y := &f.bays[0]
	y.patterns = resized(y.patterns, 1)
	y.patterns[0] = f.solve(y.ultimate(f.scenario), &f.lone.ultimateLoads)
	for i := range f.sections {
		s := &f.sections[i]
		s.md, s.at = peakMoment(&y.patterns[0], s.hogging)
	}
}

func (loneSpan) finish(_ *basis, f *forces) {
	f.lone.sustained = f.solve(QuasiPermanent.factors(f.scenario), &f.lone.sustainedLoads)
	f.findServiceMoments()
	f.findBearings()
	f.findSag()
}

func (loneSpan) working(f *forces) Working {
	ultimate := &f.bays[0].patterns[0]
	return Working{
		RLeft: ultimate.RLeft, RRight: ultimate.RRight,
		MLeft: ultimate.MLeft, MRight: ultimate.MRight,
		Sag: f.lone.sag, SagAt: f.lone.sagAt,
	}
}

func (loneSpan) diagram(r *Result, c Combination) beam.Diagram { return r.Span.Analyse(r.Loads(c)) }

func (f *forces) findServiceMoments() {
	for i := range f.sections {
		s := &f.sections[i]
		s.sustained, _ = peakMoment(&f.lone.sustained, s.hogging)
		s.frequent = s.sustained
	}

	// With no live load, the two service combinations are the same.
	if f.scenario.LiveShare > 0 {
		frequent := f.solve(Frequent.factors(f.scenario), &f.lone.frequentLoads)
		for i := range f.sections {
			s := &f.sections[i]
			s.frequent, _ = peakMoment(&frequent, s.hogging)
		}
	}
}

// peakMoment returns the largest moment of one sign, and its place.
func peakMoment(d *beam.Diagram, hogging bool) (moment, at float64) {
	if hogging {
		return d.PeakHoggingAt()
	}
	return d.PeakSagging()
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
func (loneSpan) findLeastReactions(f *forces) {
	d := f.span.Analyse(f.bays[0].appendLoads(nil, &f.loading, permanent(f.scenario), false))
	for i := range f.bearings {
		f.bearings[i].least = [2]float64{d.RLeft, d.RRight}[i]
	}
}

func (f *forces) findSag() {
	f.lone.moments = serviceability.NewMoments(&f.lone.sustained)
	f.lone.sag, f.lone.sagAt = f.lone.sustained.PeakDeflection()

	// Shear strain follows the moments that the span would have without its restraints.
	f.lone.shearSag = f.sections[0].sustained
	if f.span.Supports.RestrainedEnds() > 0 {
		f.lone.shearSag = f.lone.sustained.PeakShearDeflection()
	}
}
