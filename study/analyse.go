package study

import (
	"github.com/transferbeam/transferbeam/beam"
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

	continuous bool    // it is a frame, and not a span alone
	frame      frame   // if so
	shift      float64 // of a frame's tension diagram, at most

	truss       trussForces // of a span alone
	trussHasSay bool        // some shear span's stirrups may depend on a truss

	strutShear       float64 // the design shear on the struts
	face             float64 // from the end of the span to the face of its support
	compressedWidth  float64 // of the face that could buckle sideways
	nearestColumn    float64 // the least distance from a point load to a support
	nearestUntrussed float64 // the same, where no truss applies

	// The rest is of a span alone, but for countsShear.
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
	place     Place
	shape     beam.Shape
	from, to  float64 // in a frame, where the envelope has its sign
	at        float64
	hogging   bool         // the tension face is the top
	atSupport bool         // it hogs beside a span
	truss     *trussForces // of which its bars are the tie, if that may have some weight
	spread    float64      // the depth over which its tension bars must lie, or 0

	md        float64
	minimum   beam.Minimum
	sustained float64 // the quasi-permanent moment
	frequent  float64
}

// moment is the moment that the section must resist.
func (s *section) moment() float64 { return max(s.md, s.minimum.Md) }

// slot is where a Result keeps the bars of a section.
func (s *section) slot() Place {
	if s.atSupport && s.place == MainSpan {
		return LeftSupport
	}
	return s.place
}

// shearSpan is a stretch between two changes of loading.
type shearSpan struct {
	from, to float64
	shear    float64 // the largest design shear in it

	bay          *bay         // nil in a span alone
	pastSupports [2]float64   // from the start of its bay to its own, and from its end to the bay's
	truss        *trussForces // of its bay
	tie          int          // the index of the section whose bars are that truss's tie
}

// bearing is a support, with the design forces in the beam beside it.
type bearing struct {
	at        float64
	side      int     // 0 at the left end of a span alone, 1 at its right
	reaction  float64 // at most
	least     float64 // the reaction, at least
	restraint float64 // the moment that a restrained end takes, or each of its columns
	tied      int     // the index of the section whose bars end here, or none
	shear     float64 // beside it, if they do
	sagging   float64 // the moment there, which framed columns can reverse
	overhang  float64 // into which those bars can go on
}

// analyse finds the forces at height h, in the memory of f.
func analyse(b *basis, h float64, f *forces) {
	analyseStrength(b, h, f)
	if f.continuous {
		f.findReach(b)
		f.findFrameShears()
		f.findFrameBearings(b)
		f.findFrameTrusses()
		f.findServiceCases()
		return
	}

	f.sustained = f.solve(f.factors(QuasiPermanent), &f.sustainedLoads)
	f.findServiceMoments()
	f.findShears()
	f.findBearings()
	f.findSag()
	f.findTruss(b)
}

// analyseStrength is the first part of analyse. It finds the critical sections and their design moments.
func analyseStrength(b *basis, h float64, f *forces) {
	s := b.Scenario
	f.place(s, s.SpanAt(h))
	f.continuous = s.Continuous()
	f.shape = s.ShapeAt(f.span, h)
	f.face = beam.FaceDistance(s.SupportWidth, h)
	f.selfWeight = 0
	if s.SelfWeight {
		f.selfWeight = s.UnitWeight * f.shape.Area()
	}
	f.truss.kind = f.trussKind(b)
	f.gammaN = f.truss.begin(b, f.span, f)
	f.countsShear = s.ShearDeformation || f.truss.kind == DeepTruss

	// A flange steadies the beam only if it is compressed along the whole of it.
	f.compressedWidth = f.shape.Bw
	if f.span.Supports == beam.Simple && !f.continuous {
		f.compressedWidth += f.shape.Overhangs()
	}

	if f.continuous {
		f.layOut(b)
		f.findEnvelope(b)
		return
	}
	f.ultimate = f.solve(f.factors(Ultimate), &f.ultimateLoads)
	f.findSections(b)
}

// hoggingSection is the section over a support. The flange is in tension there, so it adds no strength.
func (f *forces) hoggingSection(b *basis) section {
	s := section{shape: beam.Shape{Bw: f.shape.Bw, H: f.shape.H}, hogging: true, atSupport: true}
	s.minimum = b.materials.Minimum(&s.shape)
	if f.shape.Hf > 0 && !b.rules.bareConcrete {
		s.minimum = b.materials.HoggingMinimum(&f.shape)
	}
	return s
}
