package study

import (
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// forces is what a beam of one height must resist. The kind of support ends
// here: later steps see sections that sag or hog, shear spans, and bearings.
type forces struct {
	loading
	shape beam.Shape

	sections   []section   // the main one first
	shearSpans []shearSpan // from left to right
	bearings   []bearing   // from left to right

	truss trussForces

	strutShear      float64 // the design shear on the struts
	face            float64 // from the end of the span to the face of its support
	compressedWidth float64 // of the face that could buckle sideways
	nearestColumn   float64 // the least distance from a point load to a support

	sag, sagAt  float64 // the peak of the sustained elastic line, times EI, and its place
	shearSag    float64 // the same from shear strain, times G A
	countsShear bool    // shear strain is part of the deflections that are checked

	ultimate, sustained beam.Diagram
	moments             serviceability.Moments // of sustained, for the stiffness

	// The diagrams keep their loads here, so that analysing allocates nothing.
	ultimateLoads, sustainedLoads, frequentLoads []beam.Load
}

// section is a critical section. Its moments are magnitudes.
type section struct {
	shape     beam.Shape
	at        float64
	hogging   bool    // the tension face is the top
	atSupport bool    // a restrained end, beside the main section
	trussed   bool    // its bars are the tie of a truss that may have some weight
	spread    float64 // the depth over which its tension bars must lie, or 0

	md        float64
	minimum   beam.Minimum
	sustained float64 // the quasi-permanent moment
	frequent  float64
}

// moment is the moment that the section must resist.
func (s *section) moment() float64 { return max(s.md, s.minimum.Md) }

// shearSpan is a stretch between two changes of loading.
type shearSpan struct {
	from, to float64
	shear    float64 // the largest design shear in it
}

// bearing is a support, with the design forces in the beam beside it.
type bearing struct {
	side     int // 0 at the left end of the span, 1 at the right
	reaction float64
	shear    float64
	hogging  float64 // at the end of the span
	anchors  bool    // the main section's bars end here
}

// analyse finds the forces at height h, in the memory of f.
func analyse(b *basis, h float64, f *forces) {
	s := b.Scenario
	f.scenario = s
	f.span = s.SpanAt(h)
	f.shape = shapeAt(s, f.span, h)
	f.face = beam.FaceDistance(s.SupportWidth, h)
	f.selfWeight = 0
	if s.SelfWeight {
		f.selfWeight = s.UnitWeight * f.shape.Area()
	}

	f.truss.kind = f.trussKind(b)
	f.truss.gammaN = 1
	if b.strutAndTie {
		f.truss.gammaN = max(1, s.GammaN)
	}
	f.gammaN = 1
	if f.truss.kind == Corbel {
		f.truss.gammaN = max(f.truss.gammaN, beam.CorbelGammaN)
		f.gammaN = f.truss.gammaN
	}

	f.ultimate = f.solve(f.factors(Ultimate), &f.ultimateLoads)
	f.sustained = f.solve(f.factors(QuasiPermanent), &f.sustainedLoads)
	f.findSections(b)
	f.findShears()
	f.findBearings()
	f.findSag()
	f.findTruss(b)

	f.sections[0].trussed = f.truss.weighs
	f.countsShear = s.ShearDeformation
	if f.truss.kind == DeepTruss {
		f.sections[0].spread = beam.DeepTieSpread * h
		f.countsShear = true
	}

	// A flange steadies the beam only if it is compressed along the whole span.
	f.compressedWidth = f.shape.Bw
	if f.span.Supports == beam.Simple {
		f.compressedWidth += f.shape.Overhangs()
	}
}

func shapeAt(s *scenarios.Scenario, span beam.Span, h float64) beam.Shape {
	if s.Hf > 0 {
		if bf := s.FlangeWidth(span); bf > 0 {
			return beam.Shape{Bw: s.Bw, H: h, Bf: bf, Hf: s.Hf}
		}
	}
	return beam.Shape{Bw: s.Bw, H: h}
}

// findSections lists the main section and, if an end is restrained, the end that hogs most.
func (f *forces) findSections(b *basis) {
	f.sections = append(f.sections[:0], section{shape: f.shape, hogging: f.span.Supports == beam.Cantilever})
	if f.span.Supports.RestrainedEnds() > 0 {
		// The flange is in tension there, so it adds no strength.
		web := beam.Shape{Bw: f.shape.Bw, H: f.shape.H}
		f.sections = append(f.sections, section{shape: web, hogging: true, atSupport: true})
	}
	for i := range f.sections {
		s := &f.sections[i]
		s.minimum = b.materials.Minimum(&s.shape)
		if s.hogging && f.shape.Hf > 0 && !b.rules.bareConcrete {
			s.minimum = b.materials.HoggingMinimum(&f.shape)
		}
		s.md, s.at = peakMoment(&f.ultimate, s.hogging)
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
		f.shearSpans = append(f.shearSpans, shearSpan{from: from, to: to, shear: shear})
		from = to
	}
}

// stirrupShear is the shear for the stirrups of a shear span, in a web of effective depth d.
func (f *forces) stirrupShear(s *shearSpan, d float64) float64 {
	if f.scenario.ReduceShear {
		return f.ultimate.ReducedShear(s.from, s.to, f.face, d)
	}
	return s.shear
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
	free := d.Supports == beam.Cantilever // at its right end
	f.bearings = append(f.bearings[:0], bearing{
		reaction: d.RLeft,
		shear:    d.ShearAfter(0),
		hogging:  d.MLeft,
		anchors:  !free,
	})
	if !free {
		f.bearings = append(f.bearings, bearing{
			side:     1,
			reaction: d.RRight,
			shear:    -d.ShearBefore(d.Length),
			hogging:  d.MRight,
			anchors:  true,
		})
	}

	f.nearestColumn = math.MaxFloat64
	for _, load := range f.ultimateLoads {
		if !load.Point() {
			continue
		}
		f.nearestColumn = min(f.nearestColumn, load.From)
		if !free {
			f.nearestColumn = min(f.nearestColumn, d.Length-load.From)
		}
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

// sagAtPlace is the sustained elastic line at x: from bending, times EI, and from shear strain, times G A.
func (f *forces) sagAtPlace(x float64) (bending, shear float64) {
	d := &f.sustained
	if d.Supports == beam.Cantilever {
		return d.Deflection(x), d.Moment(x) + d.MLeft
	}
	restraint := d.MLeft + (d.MRight-d.MLeft)*x/d.Length
	return d.Deflection(x), d.Moment(x) + restraint
}

// leastForces are forces that every height has at least.
type leastForces struct {
	shape      beam.Shape // with no height
	md         float64    // of the applied loads
	mdPerCM    float64    // of the web's own weight, for each cm of height
	strutShear float64
}

// analyseLeast leaves at 0 whatever self weight or a change of span could lower: the
// sagging of a restrained beam, a reduced shear, and everything on a clear span.
func analyseLeast(s *scenarios.Scenario, memory *[]beam.Load) leastForces {
	least := leastForces{shape: beam.Shape{Bw: s.Bw}}
	if s.ClearSpan > 0 {
		return least
	}
	weightless := loading{scenario: s, span: s.SpanAt(0)}
	d := weightless.solve(Ultimate.factors(s), memory)
	least.md = d.PeakHogging()
	if s.Supports == beam.Simple {
		var x float64
		least.shape = shapeAt(s, weightless.span, 0)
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
