package study

import (
	"github.com/transferbeam/transferbeam/beam"
)

// forces is what a beam of one height must resist. The kind of support ends
// here: later steps see bays, sections that sag or hog, shear spans, and bearings.
type forces struct {
	loading
	shape beam.Shape

	bays       []bay       // from left to right; a span alone is one
	sections   []section   // the main one first
	shearSpans []shearSpan // from left to right
	bearings   []bearing   // likewise
	columns    []Column    // likewise; found only if one is over a support, until the beam is described

	// What only one strategy finds.
	lone  loneForces
	frame frame

	deep        bool // it is designed as a deep beam
	countsShear bool // shear strain is part of the deflections that are checked
	trussHasSay bool // some shear span's stirrups may depend on a truss

	strutShear      float64 // the design shear on the struts
	face            float64 // from the end of the span to the face of its support
	compressedWidth float64 // of the face that could buckle sideways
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
func (s *section) moment() float64 {
	if s.minimum.Md > s.md {
		return s.minimum.Md
	}
	return s.md
}

// shearSpan is a stretch between two changes of loading.
type shearSpan struct {
	from, to float64
	shear    float64 // the largest design shear in it

	bay          *bay
	pastSupports [2]float64 // from the start of its bay to its own, and from its end to the bay's
	seated       bool       // it lies under a column that is over a support
}

// bearing is a support, with the design forces in the beam beside it.
type bearing struct {
	at        float64
	side      int     // 0 at the left end of a span alone, 1 at its right
	reaction  float64 // at most
	onNode    float64 // the same, with all of any column that is over it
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
	finishAnalysis(b, f)
}

// finishAnalysis is the second part of analyse.
func finishAnalysis(b *basis, f *forces) {
	f.findShears()
	f.findTrusses(b)
	b.strategy.finish(b, f)
	f.loadNodes()
}

// analyseStrength is the first part of analyse. It finds the critical sections and their design moments.
func analyseStrength(b *basis, h float64, f *forces) {
	s := b.Scenario
	f.place(s, s.SpanAt(h))
	f.shape = s.ShapeAt(f.span, h)
	f.face = beam.FaceDistance(s.SupportWidth, h)
	f.selfWeight = 0
	if s.SelfWeight {
		f.selfWeight = s.UnitWeight * f.shape.Area()
	}
	f.deep = false
	f.compressedWidth = f.shape.Bw

	f.bays = f.bays[:0]
	f.sections = f.sections[:0]
	b.strategy.layOut(b, f)
	f.countsShear = s.ShearDeformation || f.deep
	for i := range f.bays {
		f.loadBay(b, &f.bays[i])
	}
	if f.seated > 0 {
		f.findColumns(b)
	}

	b.strategy.findMoments(b, f)
	f.raiseToSeats()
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

func (f *forces) addSagging(b *basis, place Place, shape beam.Shape) int {
	f.sections = append(f.sections, section{place: place, shape: shape, minimum: b.materials.Minimum(&shape)})
	return len(f.sections) - 1
}
