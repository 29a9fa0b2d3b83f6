package study

import (
	"cmp"
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// basis is what holds at every height of one scenario. The steps only read it.
type basis struct {
	*scenarios.Scenario
	strategy    strategy
	rules       ruleSet
	strutAndTie bool // the scenario asks for it, and the rules have it

	materials beam.Materials
	truss     beam.Truss
	theta     float64 // of the struts, in degrees
	cover     float64
	deltaXi   float64

	barSizes     []float64 // thinnest first
	stirrupSizes []float64 // likewise
	mostAsw      []float64 // that each size of stirrup can supply

	// Neighbours in a grid mostly share these, whose roots and logarithms are slow.
	derived     []derivedMaterials
	lastAges    ages
	lastDeltaXi float64
}

// derivedMaterials is what beam.NewMaterials gave for a specification, on which alone it depends.
type derivedMaterials struct {
	specification beam.Specification
	materials     beam.Materials
}

type ages struct{ load, design float64 }

// prepare derives the basis of a valid scenario, in the memory of the last one.
func (b *basis) prepare(s *scenarios.Scenario) error {
	b.Scenario = s
	b.strategy = strategyOf(s)
	b.rules = ruleSets[s.Rules]
	b.strutAndTie = s.StrutAndTie && !b.rules.sectionsOnly
	b.cover = s.NominalCover()
	b.prepareCreep()
	err := cmp.Or(b.prepareMaterials(), b.prepareTruss())
	b.prepareSizes()
	return err
}

func (b *basis) prepareMaterials() error {
	specification := b.Specification()
	for i := range b.derived {
		if known := &b.derived[i]; known.specification == specification {
			b.materials = known.materials
			return nil
		}
	}
	materials, err := beam.NewMaterials(specification)
	if err != nil {
		return err
	}
	b.materials = materials

	const mostKept = 16 // there are 15 classes of concrete
	if len(b.derived) == mostKept {
		b.derived = b.derived[:0]
	}
	b.derived = append(b.derived, derivedMaterials{specification: specification, materials: materials})
	return nil
}

func (b *basis) prepareTruss() (err error) {
	const vertical = 90
	b.theta = 45
	if b.ShearModel == beam.ModelII {
		b.theta = b.Theta
	}
	b.truss, err = beam.NewTruss(b.ShearModel, b.theta, vertical)
	return err
}

func (b *basis) prepareCreep() {
	now := ages{load: b.LoadAge, design: b.DesignAge}
	if now != b.lastAges {
		b.lastAges = now
		b.lastDeltaXi = max(0, serviceability.Xi(now.design)-serviceability.Xi(now.load))
	}
	b.deltaXi = cmp.Or(b.DeltaXi, b.lastDeltaXi)
}

func (b *basis) prepareSizes() {
	b.barSizes = b.AppendBarSizes(b.barSizes[:0])
	b.stirrupSizes = b.AppendStirrupSizes(b.stirrupSizes[:0])
	if b.stirrupsGiven() {
		b.stirrupSizes = append(b.stirrupSizes[:0], b.Stirrups.Diameter)
	}

	// The densest arrangement depends on neither the depth nor the shear.
	limits := stirrupLimits(b, 1, 0)
	b.mostAsw = b.mostAsw[:0]
	for _, diameter := range b.stirrupSizes {
		b.mostAsw = append(b.mostAsw, limits.Densest(diameter).Asw())
	}
}

// heightOf is the height at a step of the search, rounded so that 20 + 3 × 0.1 is 20.3.
func (b *basis) heightOf(step int) float64 {
	return math.Round((b.MinHeight+float64(step)*b.Step)*1e6) / 1e6
}

func (b *basis) tooDeep(h float64) bool { return b.strategy.tooDeep(b, b.SpanAt(h), h) }

// allFlange reports whether a height leaves no web under the flange.
func (b *basis) allFlange(h float64) bool { return h <= b.Hf && b.FlangeWidth(b.SpanAt(h)) > 0 }

// trussGammaN is the further factor that the scenario puts on the forces of a truss.
func (b *basis) trussGammaN() float64 {
	if !b.strutAndTie {
		return 1
	}
	return max(1, b.GammaN)
}

// trussFloors reports whether the truss is the least that a reduced shear may leave for the stirrups.
func (b *basis) trussFloors() bool { return b.strutAndTie && b.ReduceShear }

func (b *basis) stirrupsGiven() bool { return b.Stirrups.Legs > 0 }

// givenBars are the user's bars for a section. They have no tension bars if there are none.
func (b *basis) givenBars(s *section) sectionBars {
	given := scenarios.Steel{Tension: b.Bars, Compression: b.TopBars}
	switch {
	case s.place == RightSupport:
		given = b.RightSupportSteel()
	case s.atSupport: // on a span alone, it stands for both ends
		given = b.LeftSupportSteel()
	case s.place == LeftSpan:
		given = scenarios.Steel{Tension: b.LeftSpanBars, Compression: b.LeftSpanTopBars}
	case s.place == RightSpan:
		given = scenarios.Steel{Tension: b.RightSpanBars, Compression: b.RightSpanTopBars}
	}
	return sectionBars{tension: given.Tension, compression: given.Compression}
}

// placedBars are givenBars as they are laid: with hangers opposite, if the user gave none there.
func (b *basis) placedBars(s *section) sectionBars {
	bars := b.givenBars(s)
	if b.rules.countsRequiredSteel { // those rules place no hangers
		bars.compression.Diameter = cmp.Or(bars.compression.Diameter, bars.tension.Diameter)
	} else {
		bars.compression = cmp.Or(bars.compression, beam.Hangers())
	}
	return bars
}

// barsGiven reports whether the user gave the bars of a section.
func (b *basis) barsGiven(s *section) bool { return b.givenBars(s).tension.Count > 0 }

// anyBarsGiven is barsGiven for any section, before they are known.
func (b *basis) anyBarsGiven() bool {
	inSpans := b.Bars.Count + b.LeftSpanBars.Count + b.RightSpanBars.Count
	atSupports := b.SupportBars.Count + b.LeftSupportBars.Count + b.RightSupportBars.Count
	return inSpans+atSupports > 0
}

// setCage overwrites c with the room that a section leaves for its bars, inside a stirrup.
func (b *basis) setCage(c *beam.Cage, s *section, stirrup float64) {
	c.Shape = s.shape
	c.Cover = b.cover
	c.Stirrup = stirrup
	c.Aggregate = b.AggregateSize
	c.VibratorGap = b.VibratorGap
	c.Hogging = s.hogging
	c.Spread = s.spread
	if b.rules.layingStirrup > 0 {
		c.Stirrup = b.rules.layingStirrup
	}
	if b.rules.noVibratorGap {
		c.VibratorGap = 0
	}
}
