package study

import (
	"cmp"
	"sync"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/serviceability"
)

// model is the workspace for one scenario. It is reused, so that sizing allocates nothing.
type model struct {
	s         *scenarios.Scenario
	published bool

	specification beam.Specification
	materials     beam.Materials
	truss         beam.Truss
	cover         float64
	ages          [2]float64 // that xi was last found for
	xi, deltaXi   float64

	bars, stirrups []float64 // the diameters to try, thinnest first
	floor          floor
	scratch        beam.Section
	mostAsw        []float64 // that each of the stirrups can supply

	*height           // the one being tried
	heights [2]height // it and the one before, whose trials give the reason for the answer
}

var models = sync.Pool{New: func() any { return new(model) }}

// prepare derives all that does not depend on the height, from a valid scenario.
func (m *model) prepare(s *scenarios.Scenario) error {
	m.s, m.published, m.cover = s, s.Rules == scenarios.Published, s.NominalCover()
	m.height, m.heights[0].shape.H, m.heights[1].shape.H = &m.heights[0], 0, 0
	if specification := s.Specification(); specification != m.specification {
		materials, err := beam.NewMaterials(specification)
		if err != nil {
			return err
		}
		m.specification, m.materials = specification, materials
	}
	if ages := [2]float64{s.LoadAge, s.DesignAge}; ages != m.ages {
		m.ages, m.xi = ages, max(0, serviceability.Xi(s.DesignAge)-serviceability.Xi(s.LoadAge))
	}
	m.deltaXi = cmp.Or(s.DeltaXi, m.xi)
	m.chooseSizes()

	theta := 45.0
	if s.ShearModel == beam.ModelII {
		theta = s.Theta
	}
	var err error
	m.truss, err = beam.NewTruss(s.ShearModel, theta, 90)
	return err
}

// chooseSizes counts on a valid scenario having given steel only where it applies.
func (m *model) chooseSizes() {
	s := m.s
	m.bars, m.stirrups = s.AppendBarSizes(m.bars[:0]), s.AppendStirrupSizes(m.stirrups[:0])
	if s.Bars.Count > 0 && (s.SupportBars.Count > 0 || s.Supports.RestrainedEnds() == 0) {
		m.bars = m.bars[:1] // nothing is left to design
	}
	if s.Stirrups.Legs > 0 {
		m.stirrups = append(m.stirrups[:0], s.Stirrups.Diameter)
	}
	limits := m.stirrupLimits(1, 0)
	m.mostAsw = m.mostAsw[:0]
	for _, diameter := range m.stirrups {
		m.mostAsw = append(m.mostAsw, limits.Densest(diameter).Asw())
	}
}
